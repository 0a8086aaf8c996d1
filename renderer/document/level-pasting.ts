// Copying and pasting where either end is a sub-model, or a sub-model's bean is among what is copied.
import type { Point } from '../../engine/diagram/geometry'
import { refuse } from '../../engine/project/problem'
import type { Project } from '../../engine/project/project'
import { definitionName, definitionsUsedBy, isInstance } from '../../engine/submodels/definitions'
import { mergeDefinitions } from '../../engine/submodels/embed'
import { neededParameters } from './clipping'
import { withField, type Edit } from './edits'
import { inLevel } from './level-edits'
import { pasteClipping } from './pasting'

/** Pastes into the level `key`. It throws where a sub-model would come to contain itself. */
export function pasteInLevel(
  key: string | undefined,
  copied: Project,
  by: Point,
  name: string,
): Edit {
  function apply(into: Project): Project {
    const { project, clipping } = withDefinitionsMoved(into, copied)
    if (key === undefined) return pasteClipping(clipping, by, name).apply(project)
    if (definitionsUsedBy(project, clipping.beans).has(key)) {
      refuse(`The sub-model "${definitionName(project, key)}" cannot contain itself.`)
    }
    // A sub-model sees the project's parameters, and its own copy of one would hide that.
    const others = Object.entries(clipping.parameters).filter(
      ([parameter]) => !Object.hasOwn(project.parameters, parameter),
    )
    const rest = { ...clipping, parameters: Object.fromEntries(others) }
    return inLevel(key, pasteClipping(rest, by)).apply(project)
  }
  return { name, apply }
}

/** The project takes the clipping's definitions, and the parameters that those read from the top. */
function withDefinitionsMoved(
  into: Project,
  copied: Project,
): { project: Project; clipping: Project } {
  if (!copied.submodels) return { project: into, clipping: copied }
  const { project, keys } = mergeDefinitions(into, copied)
  const read = neededParameters({ ...copied, beans: [], links: [] }, project.parameters)
  const beans = copied.beans.map((bean) =>
    isInstance(bean) ? { ...bean, of: keys.get(bean.of) ?? bean.of } : bean,
  )
  return {
    project: { ...project, parameters: { ...project.parameters, ...read } },
    clipping: withField({ ...copied, beans }, 'submodels', undefined),
  }
}
