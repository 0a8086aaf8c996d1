import { LINK_PROPERTIES, linkProperties, refuseLink } from '../../bean-library/link-rules'
import type { LinkProperty } from '../../bean-library/link-rules'
import { error, type Problem } from '../project/problem'
import type { LinkSpec } from '../project/project'
import { suggestion } from '../project/wording'
import type { Bean, Link } from './model'
import type { ValueReader } from './values'

const MISPLACED: Record<LinkProperty, string> = {
  amount: 'only a link into a queue, or from a queue to a combi, can have an amount',
  probability: 'only a link out of a branch can have a probability',
}

/** Joins the beans by the project's links. Illegal ones are reported and left out. */
export function linkBeans(
  beans: readonly Bean[],
  specs: readonly LinkSpec[],
  reader: ValueReader,
  problems: Problem[],
): Link[] {
  const byId = new Map(beans.map((bean) => [bean.id, bean]))

  function find(id: string, property: string, spec: LinkSpec, index: number): Bean | undefined {
    const bean = byId.get(id)
    if (bean) return bean
    const hint = problems.length < 100 ? suggestion(id, byId.keys()) : ''
    const message = `The link from "${spec.from}" to "${spec.to}" names "${id}", and no bean has that id.${hint}`
    problems.push(error(message, { beans: [spec.from, spec.to], link: index, property }))
    return undefined
  }

  function read(spec: LinkSpec, index: number): Link | undefined {
    const from = find(spec.from, 'from', spec, index)
    const to = find(spec.to, 'to', spec, index)
    for (const id of spec.carries ?? []) find(id, 'carries', spec, index)
    if (!from || !to) return undefined

    const port = spec.port ?? 'out'
    const place = { beans: [from.id, to.id], link: index }
    const refusal = refuseLink(from, to, port)
    if (refusal) {
      problems.push(error(refusal, place))
      return undefined
    }

    const label = `The link from "${from.name}" to "${to.name}"`
    const allowed = linkProperties(from.descriptor, to.descriptor)
    for (const property of Object.keys(MISPLACED) as LinkProperty[]) {
      if (spec[property] === undefined || allowed.includes(property)) continue
      problems.push(error(`${label}: ${MISPLACED[property]}.`, { ...place, property }))
    }
    const properties = Object.fromEntries(allowed.map((key) => [key, LINK_PROPERTIES[key]]))
    const given = { amount: spec.amount, probability: spec.probability }
    const settings = reader.settings(properties, given, { label, place })
    const amount = settings.number('amount', 1)
    const probability = settings.number('probability', allowed.includes('probability') ? NaN : 1)
    return { index, from, to, port, amount, probability, carries: spec.carries }
  }

  const links = specs.flatMap((spec, index) => read(spec, index) ?? [])
  for (const link of links) {
    link.from.outputs.push(link)
    link.to.inputs.push(link)
  }
  return links
}
