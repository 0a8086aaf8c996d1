// Joint models in one process, with all messages going through JSON as they do over HTTP.
import { Misfit } from '../../engine/joint/contact'
import { readControl } from '../../engine/joint/control'
import { coordinate } from '../../engine/joint/coordinate'
import { Member } from '../../engine/joint/member/member'
import { InputError } from '../../engine/project/problem'
import { modelOf } from './models'
import { viaJson } from './values.js'

/** `'a.out > b.in'` stands for a link. */
export function hears(text, more) {
  const [, from, event, to, as] = /^(\w+)\.(\S+) > (\w+)\.(\S+)$/.exec(text)
  return { from, event, to, as, ...more }
}

/** A control file's content, for projects that are keyed by the member's name. */
export function controlFor(files, links, run = {}) {
  return {
    format: 'sitecycle-joint',
    version: 1,
    timeUnit: 'min',
    members: Object.entries(files).map(([name, { timeUnit, hoursPerDay, url }], at) => {
      return { name, url: url ?? `http://127.0.0.1:${at + 1}`, timeUnit, hoursPerDay }
    }),
    links: links.map((link) => (typeof link === 'string' ? hears(link) : link)),
    run,
  }
}

/** `through` stands between the two ends, to watch or change what they say. */
export async function joinAll(files, links, run, through = (ask, path, body) => ask(path, body)) {
  const control = readControl(JSON.stringify(controlFor(files, links, run)))
  let ids = 0
  function lineTo({ name }) {
    const member = new Member(modelOf(files[name]))
    const ask = (path, body) => viaJson(member.answer(path, viaJson(body)))
    return async (path, body) => {
      try {
        return through(ask, path, body, name)
      } catch (thrown) {
        throw thrown instanceof InputError ? new Misfit(thrown.message) : thrown
      }
    }
  }
  return (await coordinate(control, { lineTo, newId: () => String(++ids) })).results()
}

export async function joinOnce(...given) {
  const { replications, warnings } = await joinAll(...given)
  return { ...replications[0], warnings }
}

/** Cuts a project into members. A link between two becomes a sink, and a source that hears it. */
export function split(file, memberOf) {
  const files = {}
  for (const bean of file.beans) {
    files[memberOf(bean.id)] ??= { ...file, beans: [], links: [] }
    files[memberOf(bean.id)].beans.push(bean)
  }
  const links = []
  file.links.forEach((link, at) => {
    const [from, to] = [memberOf(link.from), memberOf(link.to)]
    if (from === to) return files[from].links.push(link)
    const { amount, ...leaving } = link
    files[from].beans.push({ id: `out${at}`, type: 'sink' })
    files[from].links.push({ ...leaving, to: `out${at}` })
    files[to].beans.push({ id: `in${at}`, type: 'source', interval: 1 })
    files[to].links.push({ from: `in${at}`, to: link.to, ...(amount && { amount }) })
    links.push(`${from}.out${at} > ${to}.in${at}`)
  })
  return { files, links }
}
