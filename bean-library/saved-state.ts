/**
 * Copies run state to plain data and back. State is made of class instances, arrays, typed arrays
 * and values that never change (numbers and plain objects such as entities), which are shared.
 */
export type SavedState = { readonly [field: string]: unknown }

export function saveState(state: object): SavedState {
  const saved: Record<string, unknown> = {}
  for (const [field, value] of Object.entries(state)) {
    if (isList(value)) saved[field] = value.slice()
    else saved[field] = isInstance(value) ? saveState(value) : value
  }
  return saved
}

/** Writes into the objects that are there, as beans hold on to them. */
export function restoreState(state: object, saved: SavedState): void {
  const fields = state as Record<string, unknown>
  for (const [field, value] of Object.entries(saved)) {
    const present = fields[field]
    if (isList(value)) fields[field] = value.slice()
    else if (isInstance(present)) restoreState(present, value as SavedState)
    else fields[field] = value
  }
}

function isList(value: unknown): value is { slice(): unknown } {
  return Array.isArray(value) || ArrayBuffer.isView(value)
}

function isInstance(value: unknown): value is object {
  return typeof value === 'object' && value !== null && value.constructor !== Object
}
