// In a narrow window the panels close up while Help is beside them, so that it covers none.
import type { DockviewApi, DockviewGroupPanel } from 'dockview-vue'
import { describePanel, GROUPS } from './panel-layout'

/** Enough for a bean's symbol and its name. */
const LEAST_PALETTE_WIDTH = 136
const PALETTE: readonly string[] = GROUPS.beans
const NARROWED = ['beans', 'inspector', 'counters']

/** Narrows the side panels, and puts the charts in one group. What it returns takes that back. */
export function closeUpPanels(dock: DockviewApi, frame: HTMLElement): () => void {
  const groupOf = (id: string): DockviewGroupPanel | undefined => dock.getPanel(id)?.group
  // One that the user has docked with the model is no side panel.
  const narrowed = NARROWED.flatMap((id) => groupOf(id) ?? []).filter(
    (group) => group !== groupOf('model'),
  )
  const widths = narrowed.map(({ width }) => width)
  const palette = narrowed.find(({ panels }) => panels.every(({ id }) => PALETTE.includes(id)))
  palette?.api.setConstraints({ minimumWidth: LEAST_PALETTE_WIDTH })
  const partCharts = joinCharts(dock)
  setWidths(narrowed.map(({ minimumWidth }) => minimumWidth))

  function setWidths(wanted: readonly number[]): void {
    // By itself the dock learns of its new width some frames late, and would then scale these.
    dock.layout(frame.clientWidth, frame.clientHeight)
    for (const [at, group] of narrowed.entries()) {
      if (dock.groups.includes(group)) group.api.setSize({ width: wanted[at] })
    }
  }

  return () => {
    palette?.api.setConstraints({ minimumWidth: describePanel('beans').minimumWidth })
    partCharts?.()
    setWidths(widths)
  }
}

/** Only where they are side by side, as they usually are. */
function joinCharts(dock: DockviewApi): (() => void) | undefined {
  const [left, right] = ['utilization', 'production'].map((id) => dock.getPanel(id)?.group)
  if (!left || !right) return undefined
  const [one, other] = [left, right].map(({ element }) => element.getBoundingClientRect())
  if (one.top !== other.top || Math.abs(one.right - other.left) > 2) return undefined
  const moved = [...right.panels]
  for (const panel of moved) panel.api.moveTo({ group: left, skipSetActive: true })

  return () => {
    const [first, ...others] = moved.filter((panel) => left.panels.includes(panel))
    // The user may have moved them since, or put all panels back in their usual places.
    if (!dock.groups.includes(left) || others.length < moved.length - 1) return
    first.api.moveTo({ group: left, position: 'right' })
    for (const panel of others) panel.api.moveTo({ group: first.group, skipSetActive: true })
  }
}
