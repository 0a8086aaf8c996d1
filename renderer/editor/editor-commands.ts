import type { Command } from '../../engine/host/commands'
import type { Bean } from '../../engine/model/model'
import { alignBeans, clearBends, layOut, spaceBeans } from '../document/arranging'
import type { Edit } from '../document/edits'
import { allParts } from '../document/parts'
import { host } from '../host/host'
import { isSharedPage } from '../share/this-page'
import { useEditor } from '../stores/editor'
import { useMessages } from '../stores/messages'
import { usePreferences } from '../stores/preferences'
import { useLevel } from '../stores/level'
import { useSelection } from '../stores/selection'
import { useWorkspace } from '../stores/workspace'
import { closeSubmodel, groupSelection, openSubmodel, ungroupBean } from '../submodels/grouping'
import { openSideBySide, selectedSubmodels } from '../submodels/side-by-side'
import { insertProject } from '../submodels/inserting'
import { definitionInHand, useLibrary } from '../submodels/library'
import { isSubmodel, namedPorts } from '../submodels/port-rules'
import { addBend, removeBend, selectedLink } from './bending'
import { canCopy, duplicate } from './clipboard'
import { giveResource, nameBean, offerBeans, offerLinkedBeans } from './drawing'
import { placeNote, withOutput, writeNote } from './drawing'
import { showsMinimap } from './minimap'
import { placeOfSelection, showSelectedBeans } from './navigation'
import { highlightNextRoute, homesHere, isHome, resourcesAtSelection } from './routes'
import { findAnything, linkTargets, poolPartners, type Search } from './searches'

const ZOOM_STEP = 1.25

interface EditorCommand {
  run(): unknown
  /** Where this is left out, it always is. */
  isPossible?(): boolean
}

/** A command for the one selected bean, if that is of the right kind. */
function onBean(suits: (bean: Bean) => boolean, run: (bean: Bean) => unknown): EditorCommand {
  function suitable(): Bean | undefined {
    const { bean } = useSelection()
    return bean && suits(bean) ? bean : undefined
  }
  return {
    isPossible: () => suitable() !== undefined,
    run() {
      const bean = suitable()
      if (bean) run(bean)
    },
  }
}

function onBeans(fewest: number, edit: (ids: ReadonlySet<string>) => Edit): EditorCommand {
  return {
    isPossible: () => useSelection().parts.beans.size >= fewest,
    run: () => useLevel().edit(edit(useSelection().parts.beans)),
  }
}

const hasOutput = (bean: Bean): boolean =>
  (isSubmodel(bean) ? namedPorts(bean, 'out') : bean.descriptor.outputs).length > 0
const hasBeans = (): boolean => useLevel().project.beans.length > 0
const ask = (search: Search): void => void (useEditor().search = search)

function removeSelected(): void {
  const selection = useSelection()
  const link = selectedLink()
  if (link && selection.bend !== undefined) removeBend(link, selection.bend)
  else selection.remove()
  useWorkspace().canvas?.focus()
}

function selectAll(): void {
  const field = document.activeElement
  if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) field.select()
  else {
    useSelection().select(allParts(useLevel().project))
    useWorkspace().canvas?.focus()
  }
}

function rename(): void {
  const { beanId, noteIndex } = useSelection()
  if (beanId !== undefined) nameBean(beanId)
  else if (noteIndex !== undefined) writeNote(noteIndex)
}

/** The bent links that are selected, or that join selected beans. */
function bentLinks(): Set<number> {
  const { beans, links } = useSelection().parts
  const bent = useLevel().project.links.flatMap(({ from, to, bends }, at) =>
    bends && (links.has(at) || (beans.has(from) && beans.has(to))) ? at : [],
  )
  return new Set(bent)
}

/** Lays out the selection, if it is of several beans, or else the whole model. */
function layOutBeans(): void {
  const document = useLevel()
  const { beans } = useSelection().parts
  const isPart = beans.size > 1 && beans.size < document.project.beans.length
  document.edit(layOut(isPart ? beans : undefined))
  if (isPart) showSelectedBeans()
  else useWorkspace().canvas?.zoomToFit()
}

/** Zooms in on the selection, as that is what the user is looking at. */
function zoom(factor: number): void {
  const { canvas } = useWorkspace()
  const place = (factor > 1 ? placeOfSelection() : undefined) ?? canvas?.centre()
  if (!canvas || !place) return
  const { k } = canvas.view.value
  const passesNaturalSize = (k - 1) * (k * factor - 1) < 0
  canvas.centreOn(place, passesNaturalSize ? 1 : k * factor)
}

const EDITOR_COMMANDS = {
  duplicate: { run: duplicate, isPossible: canCopy },
  delete: { run: removeSelected, isPossible: () => useSelection().count > 0 },
  selectAll: { run: selectAll },
  rename: {
    run: rename,
    isPossible: () => (useSelection().beanId ?? useSelection().noteIndex) !== undefined,
  },
  find: { run: () => ask(findAnything()) },

  addBean: { run: () => offerBeans() },
  addNext: onBean(hasOutput, (bean) => withOutput(bean, offerLinkedBeans)),
  addResource: onBean(
    ({ descriptor }) => descriptor.role === 'combi',
    ({ id }) => giveResource(id),
  ),
  addNote: { run: () => placeNote() },
  linkTo: onBean(hasOutput, (bean) => withOutput(bean, (port) => ask(linkTargets(bean, port)))),
  overflowTo: onBean(
    ({ settings }) => settings.has('capacity'),
    (bean) => ask(linkTargets(bean, { bean: bean.id, name: 'overflow' })),
  ),
  highlightRoute: { run: highlightNextRoute, isPossible: () => resourcesAtSelection().length > 0 },
  poolWith: onBean(
    (bean) => isHome(bean) && homesHere().length > 1,
    (bean) => ask(poolPartners(bean)),
  ),

  group: { run: groupSelection, isPossible: () => useSelection().parts.beans.size > 0 },
  ungroup: onBean(isSubmodel, ({ id }) => ungroupBean(id)),
  openSubmodel: onBean(isSubmodel, ({ id }) => openSubmodel(useLevel().flatId(id))),
  openBeside: { run: openSideBySide, isPossible: () => selectedSubmodels().length > 0 },
  closeSubmodel: { run: closeSubmodel, isPossible: () => useLevel().definition !== undefined },
  saveToLibrary: {
    run: () => useLibrary().save(),
    isPossible: () => !isSharedPage && definitionInHand() !== undefined,
  },
  insertProject: { run: () => insertProject(host.openFile()) },

  alignRow: onBeans(2, (ids) => alignBeans(ids, 'y', 0)),
  alignColumn: onBeans(2, (ids) => alignBeans(ids, 'x', 0)),
  alignLeft: onBeans(2, (ids) => alignBeans(ids, 'x', -1)),
  alignRight: onBeans(2, (ids) => alignBeans(ids, 'x', 1)),
  alignTop: onBeans(2, (ids) => alignBeans(ids, 'y', -1)),
  alignBottom: onBeans(2, (ids) => alignBeans(ids, 'y', 1)),
  spaceAcross: onBeans(3, (ids) => spaceBeans(ids, 'x')),
  spaceDown: onBeans(3, (ids) => spaceBeans(ids, 'y')),
  addBend: {
    isPossible: () => selectedLink() !== undefined,
    run() {
      const link = selectedLink()
      if (link) addBend(link)
    },
  },
  clearBends: {
    isPossible: () => bentLinks().size > 0,
    run() {
      useSelection().bend = undefined
      useLevel().edit(clearBends(bentLinks()))
    },
  },
  layOut: { run: layOutBeans, isPossible: hasBeans },
  snap: { run: () => (usePreferences().snapsToGrid = !usePreferences().snapsToGrid) },

  zoomIn: { run: () => zoom(ZOOM_STEP) },
  zoomOut: { run: () => zoom(1 / ZOOM_STEP) },
  zoomToFit: { run: () => useWorkspace().canvas?.zoomToFit() },
  minimap: { run: () => (usePreferences().minimap = showsMinimap() ? 'off' : 'on') },
} satisfies Partial<Record<Command, EditorCommand>>

/** A menu greys out what cannot be done. A key has no such way to show it, so it says why. */
const NEEDS: Partial<Record<EditorCommandName, string>> = {
  addNext: 'To add the next bean, select one bean that units can leave.',
  addResource: 'To add a resource, select one combi.',
  linkTo: 'To draw a link, select one bean that units can leave.',
  overflowTo: 'To link an overflow, select one queue and give it a capacity, under More.',
  highlightRoute: 'To highlight a route, select something that a resource passes through.',
  poolWith: 'To pool, select the home queue of one of two or more resources.',
  group: 'To group, select the beans that are to become one.',
  ungroup: 'To ungroup, select one sub-model.',
  openSubmodel: 'To open a sub-model, select its bean.',
  alignRow: 'To align, select two or more beans.',
  alignColumn: 'To align, select two or more beans.',
  addBend: 'To add a bend, select one link.',
}

export type EditorCommandName = keyof typeof EDITOR_COMMANDS

export function isEditorCommand(command: Command): command is EditorCommandName {
  return command in EDITOR_COMMANDS
}

export function isPossible(command: EditorCommandName): boolean {
  const known: EditorCommand = EDITOR_COMMANDS[command]
  return known.isPossible?.() ?? true
}

/** The user sees what a command does, even one chosen from a menu while the report was in front. */
export function runEditorCommand(command: EditorCommandName): unknown {
  const [messages, need] = [useMessages(), NEEDS[command]]
  if (!isPossible(command)) {
    // A slip of the finger must not wipe out an alert, such as of a failed save.
    if (need && !messages.notice?.isAlert) messages.tell(need)
    return undefined
  }
  if (need && messages.notice?.text === need) messages.dismiss()
  useWorkspace().show('model')
  // Zooming helps to reach the far end of a link. Anything else gives the link up.
  if (!command.startsWith('zoom')) useWorkspace().canvas?.cancelWiring()
  // An open menu would take the keyboard from whatever the command opens.
  if (useEditor().popup) {
    useWorkspace().canvas?.focus()
    useEditor().popup = undefined
  }
  return EDITOR_COMMANDS[command].run()
}
