// A short way to write models in tests, and to run them.
import { checkProject, runnable } from '../../engine/model/check'
import { projectFrom } from '../../engine/project/read'
import { replicateAll, resultsOf } from '../../engine/results/experiment'

export const queue = (units, more) => ({ type: 'queue', units, ...more })
export const combi = (duration, more) => ({ type: 'combi', duration, ...more })
export const normal = (duration) => ({ type: 'normal', duration })
export const generate = (count) => ({ type: 'generate', count })
export const consolidate = (count) => ({ type: 'consolidate', count })
export const counter = (more) => ({ type: 'counter', ...more })
export const branch = () => ({ type: 'branch' })
export const source = (interval, more) => ({ type: 'source', interval, ...more })
export const sink = () => ({ type: 'sink' })
/** A source that makes one unit, at `time`. */
export const oneAt = (time) => source(1, { first: time, limit: 1 })

export const uniform = (min, max) => ({ type: 'uniform', min, max })
export const triangular = (min, mode, max) => ({ type: 'triangular', min, mode, max })
export const exponential = (mean) => ({ type: 'exponential', mean })
export const gaussian = (mean, sd) => ({ type: 'normal', mean, sd })

export const link = (from, to, more) => ({ from, to, ...more })
export const chance = (from, to, probability) => link(from, to, { probability })
export const overflow = (from, to) => link(from, to, { port: 'overflow' })

/** `'a > b > c'` stands for two plain links. */
function linksOf(chain) {
  if (typeof chain !== 'string') return [chain]
  const ids = chain.split(' > ')
  return ids.slice(1).map((to, at) => link(ids[at], to))
}

/** A project file's content. `beans` are keyed by id, in file order. Time is in minutes. */
export function project({ beans = {}, links = [], ...rest }) {
  return {
    format: 'sitecycle',
    version: 1,
    timeUnit: 'min',
    beans: Object.entries(beans).map(([id, bean]) => ({ id, ...bean })),
    links: links.flatMap(linksOf),
    ...rest,
  }
}

/** One crew that does one task over and over, and counts each time. */
export function crewLoop({ crew = queue(1), work = combi(1), done = counter(), ...rest } = {}) {
  const links = ['crew > work > done > crew']
  return project({ beans: { crew, work, done }, links, run: { stopTime: 10 }, ...rest })
}

export function modelOf(file) {
  return runnable(projectFrom(file)).model
}

/** The errors and warnings that are found before a run. */
export function problemsIn(file) {
  return checkProject(projectFrom(file)).problems
}

export function runAll(file) {
  const checked = runnable(projectFrom(file))
  return resultsOf(checked, replicateAll(checked.model))
}

/** The first replication's figures, with the run's warnings. */
export function runOnce(file) {
  const { replications, warnings } = runAll(file)
  return { ...replications[0], warnings }
}

/** What `action` throws. It is a failure if it throws nothing. */
export function thrownBy(action) {
  try {
    action()
  } catch (thrown) {
    return thrown
  }
  throw new Error('Nothing was thrown.')
}

export function messagesOf(problems) {
  return problems.map((problem) => problem.message).join('\n')
}
