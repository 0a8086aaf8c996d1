// Loads the modules that a user has named. Nothing in a project ever leads here.
import { readFile, realpath } from 'node:fs/promises'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { BeanDescriptor } from '../../bean-library/descriptor'
import { readDefinitions } from '../custom/read-definitions'
import { error, InputError, messageOf } from '../project/problem'
import { fileFault } from './files'
import { identify, type ModuleIdentity } from './module-fingerprint'

/** What a worker thread is told, so that it runs the very code that its owner does. */
export interface ModuleFile {
  readonly file: string
  readonly fingerprint: string
}

export interface BeanModule extends ModuleFile, ModuleIdentity {
  readonly beans: readonly BeanDescriptor[]
}

export function beansIn(modules: readonly BeanModule[]): BeanDescriptor[] {
  return modules.flatMap(({ beans }) => beans)
}

export async function loadModules(files: readonly string[] = []): Promise<BeanModule[]> {
  const modules: BeanModule[] = []
  for (const file of new Set(files.map((one) => path.resolve(one)))) {
    modules.push(await loadModule(file, modules))
  }
  return modules
}

/** Throws an `InputError` that names the module. */
export async function loadModule(
  file: string,
  earlier: readonly BeanModule[],
): Promise<BeanModule> {
  const name = path.basename(file)
  function refuse(reason: string): never {
    throw new InputError([error(`The bean module "${file}" cannot be loaded: ${reason}`)])
  }
  await readFile(file).catch((thrown) => refuse(`${fileFault(thrown)}.`))
  if (!/\.[cm]?js$/i.test(file))
    refuse('it must be JavaScript, in a file that ends in .mjs, .js or .cjs.')

  const real = await realpath(file)
  const explain = (thrown: unknown): string => withLine(thrown, real)
  const identity = await identify(real)
  const exported = await defaultExportOf(real).catch((thrown) => refuse(explain(thrown)))
  const definitions = exported === undefined ? [] : [exported].flat()
  if (definitions.length === 0) refuse('its default export must be a bean, or a list of beans.')
  const beans = readDefinitions(definitions, beansIn(earlier), { file: name, explain })
  return { file, ...identity, beans }
}

async function defaultExportOf(file: string): Promise<unknown> {
  let giveUp = (): void => undefined
  // Node would end with no word at all, as nothing is left for it to do.
  const stalled = new Promise<never>((_, reject) => {
    giveUp = () => reject(new Error('it awaits something that never happens.'))
  })
  process.once('beforeExit', giveUp)
  try {
    const loading = import(pathToFileURL(file).href) as Promise<{ default?: unknown }>
    return (await Promise.race([loading, stalled])).default
  } finally {
    process.off('beforeExit', giveUp)
  }
}

/** A sentence, with the line of the module that was running, where the stack has it. */
function withLine(thrown: unknown, file: string): string {
  const stack = (thrown instanceof Error && thrown.stack) || ''
  const lines = [pathToFileURL(file).href, file].map((name) => stack.split(`${name}:`).at(1))
  const line = parseInt(lines.find(Boolean) ?? '')
  const kind = thrown instanceof Error && thrown.name !== 'Error' ? `${thrown.name}: ` : ''
  const message = kind + messageOf(thrown).replace(/\.$/, '')
  return Number.isNaN(line) ? `${message}.` : `${message} (line ${line}).`
}
