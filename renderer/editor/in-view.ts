// Only what is in view is drawn, and where that is too much to read, only its outlines are.
import { computed, type ComputedRef } from 'vue'
import type { DrawnBean, DrawnLink } from '../../engine/diagram/diagram'
import { boxAround, cornersOf, overlaps, type Box } from '../../engine/diagram/geometry'
import { useEditor } from '../stores/editor'
import { useSelection } from '../stores/selection'
import { encloses } from './boxes'
import type { Canvas } from './canvas'

/** Below this zoom a name is under five pixels high. */
const LEGIBLE_ZOOM = 0.36
/** A model of no more beans than this is always drawn whole, and in full. */
export const FEW_BEANS = 120
/** Of the view's width, on every side, so that a short pan draws nothing anew. */
const SPARE = 0.25

interface InView {
  /** Whether the diagram is drawn in outline, apart from the beans and links below. */
  readonly isOverview: ComputedRef<boolean>
  readonly beans: ComputedRef<readonly DrawnBean[]>
  readonly links: ComputedRef<readonly DrawnLink[]>
}

export function useInView(canvas: Canvas): InView {
  const [editor, selection] = [useEditor(), useSelection()]
  const isSmall = computed(() => editor.diagram.beans.length <= FEW_BEANS)
  const isOverview = computed(() => !isSmall.value && canvas.view.value.k < LEGIBLE_ZOOM)

  const area = computed<Box | undefined>((last) => {
    if (isSmall.value || isOverview.value) return undefined
    const view = canvas.visibleBox()
    const width = view.right - view.left
    const stillFits = last && encloses(last, view) && last.right - last.left < 2 * width
    return stillFits ? last : boxAround(cornersOf(view), SPARE * width)
  })

  /** What the user is working on keeps its element, wherever it is. */
  const inHand = computed(() => {
    const pointedAt = isOverview.value ? editor.pointedAt : undefined
    return new Set([selection.beanId, editor.wireStart?.bean, pointedAt])
  })

  const beans = computed(() => {
    if (isSmall.value) return editor.diagram.beans
    const [box, held] = [area.value, inHand.value]
    return editor.diagram.beans.filter(
      (drawn) => held.has(drawn.bean.id) || (box && overlaps(drawn.box, box)),
    )
  })

  const links = computed(() => {
    if (isSmall.value) return editor.diagram.links
    const [box, held] = [area.value, selection.linkIndex]
    return editor.diagram.links.filter(
      ({ index, points }) => index === held || (box && overlaps(boxAround(points, 20), box)),
    )
  })

  return { isOverview, beans, links }
}
