// Highlighting, correcting and pooling the routes of resources.
import { initialUnits, type Bean, type Link } from '../../engine/model/model'
import { RATES, type Resource } from '../../engine/resources/resource'
import { relativeId } from '../../engine/submodels/ids'
import { setLinkProperty } from '../document/edits'
import { poolHomes } from '../document/route-edits'
import { useEditor } from '../stores/editor'
import { useMessages } from '../stores/messages'
import { useLevel } from '../stores/level'
import { useProject } from '../stores/project'
import { useSelection } from '../stores/selection'

const MOST_OFFERED = 12
const POOL = 'Pool'

export function selectedModelLink(): Link | undefined {
  const { linkIndex } = useSelection()
  return useLevel().model.links.find(({ index }) => index === linkIndex)
}

/** The resources that pass the selected bean or link. */
export function resourcesAtSelection(): Resource[] {
  const { resources } = useLevel().model
  const { bean, linkIndex } = useSelection()
  if (bean) return resources.filter(({ beans }) => beans.has(bean))
  const link = linkIndex === undefined ? undefined : selectedModelLink()
  return link ? resources.filter(({ links }) => links.has(link)) : []
}

/** Goes through the routes at the selection one by one, and then to none. */
export function highlightNextRoute(): void {
  const editor = useEditor()
  const routes = resourcesAtSelection()
  editor.highlighted = routes[routes.findIndex((route) => route === editor.route) + 1]?.id
}

export function toggleHighlight(id: string): void {
  const editor = useEditor()
  editor.highlighted = editor.route?.id === id ? undefined : id
}

interface Cargo {
  /** Of a home. */
  readonly id: string
  readonly name: string
  readonly isCarried: boolean
}

/** What the link carries and what it might: the queues with units that are nearest to it. */
export function cargoesOf(drawn: Link): Cargo[] {
  // A route runs through sub-models, so it is followed in the model as that runs.
  const { beans, links, resources } = useProject().model
  const flatIndex = useLevel().flatLink(drawn.index)
  const link = links.find(({ index }) => index === flatIndex)
  if (!link) return []
  const inferred = resources.filter((route) => route.links.has(link)).flatMap(({ homes }) => homes)
  const carried = new Set(link.carries ?? inferred.map(({ id }) => id))
  const near = new Set(stockedQueuesNear(link.from))
  return beans
    .filter((bean) => carried.has(bean.id) || near.has(bean))
    .map(({ id, name }) => ({ id, name, isCarried: carried.has(id) }))
}

function stockedQueuesNear(start: Bean): Bean[] {
  const reached = new Set([start])
  const stocked: Bean[] = []
  for (const bean of reached) {
    if (initialUnits(bean) > 0 && stocked.push(bean) === MOST_OFFERED) break
    for (const { from, to } of [...bean.inputs, ...bean.outputs]) reached.add(from).add(to)
  }
  return stocked
}

export function toggleCargo(link: Link, home: string): void {
  const carried = cargoesOf(link).filter(({ id, isCarried }) => isCarried !== (id === home))
  const document = useLevel()
  document.endGesture()
  const homes = carried.map(({ id }) => relativeId(document.instance, id))
  document.edit(setLinkProperty(link.index, 'carries', homes))
}

/** The homes that are drawn on the sheet in front. */
export function homesHere(): Bean[] {
  const { beans, resources } = useLevel().model
  return resources.flatMap(({ homes }) => homes).filter((home) => beans[home.index] === home)
}

export function isHome(bean: Bean | undefined): boolean {
  return useLevel().model.resources.some(({ homes }) => homes.some((home) => home === bean))
}

export function refusePool(kept: Bean, added: Bean): string | undefined {
  const limited = [kept, added].find(({ settings }) => settings.has('capacity'))
  return limited && `"${limited.name}" has a capacity, which a pool cannot keep to.`
}

/** One queue has one set of rates, so the user is asked before any are dropped. */
export async function pool(kept: Bean, added: Bean): Promise<void> {
  const differs = (rate: string): boolean =>
    kept.settings.number(rate, 0) !== added.settings.number(rate, 0)
  if (RATES.some(differs)) {
    const choice = await useMessages().ask({
      title: `Pool “${added.name}” with “${kept.name}”?`,
      lines: [`Their cost or CO₂ rates differ. All units will have the rates of “${kept.name}”.`],
      choices: [POOL, 'Cancel'],
    })
    if (choice !== POOL) return
  }
  useLevel().edit(poolHomes(kept.id, added.id))
  useEditor().highlighted = useLevel().flatId(kept.id)
}
