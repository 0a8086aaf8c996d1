import { computed, ref, shallowRef, watch } from 'vue'
import { diagramOf } from '../../engine/diagram/diagram'
import type { Diagram, DrawnBean, DrawnLink } from '../../engine/diagram/diagram'
import { boxAround, overlaps, type Box, type Point } from '../../engine/diagram/geometry'
import type { DrawnNote } from '../../engine/diagram/notes'
import type { Parts } from '../document/parts'
import type { Popup } from '../editor/popup'
import type { Search } from '../editor/searches'
import type { Port } from '../editor/wiring'
import { useLevel } from './level'
import { useProject } from './project'
import { perSheet } from './sheets'

/** What is being dragged, drawn where it is for now. The project changes when it is put down. */
export interface Lifted {
  readonly beans: readonly DrawnBean[]
  readonly links: readonly DrawnLink[]
  readonly notes: readonly DrawnNote[]
  /** Lines to the beans that it has lined up with. */
  readonly guides: readonly (readonly [Point, Point])[]
}

/** What is being typed on the diagram itself: a bean's name, or a note. */
type Typing = { readonly bean: string } | { readonly note: number }

/** A sheet's diagram, and what the user is in the middle of doing to it. */
export const useEditor = perSheet((sheet) => {
  const document = useLevel(sheet)
  const whole = useProject()
  const diagram = computed((earlier?: Diagram) => diagramOf(document.model, earlier))
  const beansById = computed(() => diagram.value.lookup.beanById)
  const linksByIndex = computed(() => diagram.value.lookup.linkByIndex)

  const lifted = shallowRef<Lifted>()
  /** The same parts as `lifted`, but it stays as it is for the whole drag. */
  const leftBehind = shallowRef<Parts>()
  const selectionBox = shallowRef<Box>()
  /** Where the link that is being drawn began. */
  const wireStart = shallowRef<Port>()
  /** The bean under the pointer. */
  const pointedAt = ref<string>()
  const typing = shallowRef<Typing>()
  const popup = shallowRef<Popup>()
  const search = shallowRef<Search>()

  /** The run's id for a home of the resource whose route stands out. */
  const highlighted = ref<string>()
  const route = computed(() => {
    if (highlighted.value === undefined) return undefined
    const at = whole.model.resources.findIndex(({ homes }) =>
      homes.some(({ id }) => id === highlighted.value),
    )
    return at < 0 ? undefined : document.model.resources[at]
  })

  const highlight = computed(() => {
    if (!route.value) return undefined
    const { id, beans, links } = route.value
    return {
      beans: new Set([...beans].map((bean) => bean.id)),
      links: new Set([...links].map((link) => link.index)),
      colour: diagram.value.legend.find((entry) => entry.id === id)?.colour,
    }
  })

  const faulty = computed(() => {
    const ofBeans = document.errors.filter(({ link }) => link === undefined)
    return {
      beans: new Set(ofBeans.flatMap(({ beans = [] }) => beans)),
      links: new Set(document.errors.map(({ link }) => link)),
    }
  })

  function beanAt(point: Point): DrawnBean | undefined {
    const spot = boxAround([point], 4)
    return diagram.value.beans.findLast(({ box }) => overlaps(box, spot))
  }

  function forget(): void {
    typing.value = highlighted.value = pointedAt.value = undefined
  }
  watch(() => whole.loads, forget, { flush: 'sync' })

  /** What they offer was true of the project as it was when they opened. */
  function closeLists(): void {
    popup.value = search.value = undefined
  }
  watch(() => document.project, closeLists, { flush: 'sync' })

  return {
    diagram,
    beansById,
    linksByIndex,
    lifted,
    leftBehind,
    selectionBox,
    wireStart,
    pointedAt,
    typing,
    popup,
    search,
    highlighted,
    route,
    highlight,
    faulty,
    beanAt,
  }
})
