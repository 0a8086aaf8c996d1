// A project as a TypeScript script against the package's API.
import { isCustomType } from '../../bean-library/custom/kind'
import type { BeanSpec, LinkSpec, Project } from '../project/project'
import { call, literal } from './literals'

/** A module of the user's beans. Its path is from the script's folder. */
interface BeanSource {
  readonly path: string
  readonly beans: readonly { readonly type: string }[]
}

const HEADING = `// A SiteCycle model. It needs the sitecycle package, and runs with: npx tsx THIS_FILE`

const ENDING = `export const results = await model.run()

for (const { message } of results.warnings) console.warn(message)
console.log('End time:', results.summary.endTime.mean)
for (const group of [results.summary.resources, results.summary.beans]) {
  for (const [id, figures] of Object.entries(group)) {
    const means = Object.entries(figures).map(([name, { mean }]) => [name, mean])
    console.log({ id, ...Object.fromEntries(means) })
  }
}`

/** It knows no field but those of the format itself, so whatever a file can hold, a script holds. */
export function scriptOf(project: Project, sources: readonly BeanSource[] = []): string {
  const { beans, links } = project
  const isSetting = ([name, value]: [string, unknown]): boolean =>
    !['format', 'version', 'beans', 'links'].includes(name) && literal(value) !== '{}'
  const settings = Object.fromEntries(Object.entries(project).filter(isSetting))
  const { imports, options } = customBeans(project, sources)
  const paragraphs = [
    [HEADING, "import { createModel } from 'sitecycle'", ...imports],
    [call('export const model = createModel', [], settings, options)],
    beans.map(beanLine),
    links.map(linkLine),
    [ENDING],
  ]
  const texts = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'))
  return `${texts.join('\n\n')}\n`
}

function beanLine({ type, id, x, y, ...properties }: BeanSpec): string {
  return call('model.add', [type, id], { ...properties, x, y })
}

function linkLine({ from, to, ...properties }: LinkSpec): string {
  return call('model.link', [from, to], properties)
}

function typesIn(project: Project): Set<string> {
  const levels = [project, ...Object.values(project.submodels ?? {})]
  return new Set(levels.flatMap(({ beans }) => beans.map(({ type }) => type)))
}

export function sourcesUsedBy(project: Project, sources: readonly BeanSource[]): BeanSource[] {
  const types = typesIn(project)
  return sources.filter(({ beans }) => beans.some(({ type }) => types.has(type)))
}

function customBeans(
  project: Project,
  sources: readonly BeanSource[],
): { imports: string[]; options?: string } {
  const used = sourcesUsedBy(project, sources)
  const known = new Set(used.flatMap(({ beans }) => beans.map(({ type }) => type)))
  // Such a type is of letters, digits, dashes and a dot, so it cannot end the comment.
  const missing = [...typesIn(project)].filter((type) => isCustomType(type) && !known.has(type))
  const names = used.map((_, at) => `beans${at + 1}`)
  const imports = [
    ...used.map(({ path }, at) => `import ${names[at]} from ${literal(specifierOf(path))}`),
    ...missing.map(
      (type) => `// Import the bean ${type}, and give it to createModel: { beans: [it] }`,
    ),
  ]
  return {
    imports,
    options: used.length > 0 ? `{ beans: [${names.join(', ')}].flat() }` : undefined,
  }
}

/** An import names a URL, in which these signs would mean something else. */
function specifierOf(path: string): string {
  const escaped = path.replace(/[%#?]/g, encodeURIComponent)
  return escaped.startsWith('../') ? escaped : `./${escaped}`
}
