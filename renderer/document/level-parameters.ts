// Levels may have parameters of the same name, so each is followed through the whole project.
import { scopedName } from '../../engine/formula/scoped-names'
import type { Slot } from '../../engine/formula/slots'
import type { Holds } from '../../engine/formula/understand'
import { timeParameters, usesIn } from '../../engine/formula/uses'
import type { Project } from '../../engine/project/project'
import { levelKeys, levelProject } from '../../engine/submodels/levels'

interface LevelParameter {
  readonly holds: Holds
  readonly uses: readonly Slot[]
}

/** The parameters of a sub-model's definition, or with no key the project's own. */
export function parametersOf(project: Project, key?: string): Map<string, LevelParameter> {
  const allUses = usesIn(project)
  const times = timeParameters(project, allUses)
  const entries = Object.keys(levelProject(project, key).parameters).map((name) => {
    const known = slotName(project, key, name)
    const uses = allUses.get(known) ?? []
    const other = uses.length > 0 ? 'mixed' : 'unused'
    return [name, { holds: times.has(known) ? 'time' : other, uses }] as const
  })
  return new Map(entries)
}

/** What a level's parameter is called in the formulas of slots. */
function slotName(project: Project, key: string | undefined, name: string): string {
  return key === undefined ? name : scopedName(name, levelKeys(project).indexOf(key))
}
