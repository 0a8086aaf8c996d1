// What the fuzz test feeds to the product: formulas, and files that are damaged in every way.
import { Buffer } from 'node:buffer'
import fs from 'node:fs'
import fc from 'fast-check'
import { DISTRIBUTIONS } from '../../bean-library/distributions/kinds'
import { BEANS } from '../../bean-library/registry'
import { FUNCTIONS } from '../../engine/formula/functions'
import { distributionShape, LINK_SHAPE, PROJECT_SHAPE } from '../../engine/project/schema'
import { RUN_SHAPE } from '../../engine/project/schema'
import { EXAMPLE_FILES } from '../support/example-files.js'
import { objectsIn } from '../support/values.js'

const EXAMPLES = EXAMPLE_FILES.map((name) => fs.readFileSync(`examples/${name}`))
const oneOf = (values) => fc.constantFrom(...values)
const example = fc.nat(EXAMPLES.length - 1).map((at) => EXAMPLES[at])
const place = fc.noBias(fc.nat(100_000))

const INHERITED = ['__proto__', 'constructor', 'prototype', 'toString', 'valueOf', 'length', 'this']
const ODD_TEXTS = ['', ' ', '\ud800', 'a\udc00', '\0', '\u202e', '\u001b[2J', '装载机', '😀', '$&']
const HUGE = [9e9, 9e9 + 1, 1e15, 2 ** 53, 1e21, 1e160, 1e308, Number.MAX_VALUE, -1e308]
const TINY = [1e-6, 1e-7, 1e-12, 1e-160, 1e-308, 5e-324, -1e-9]
const number = fc.oneof(oneOf([0, 1, -1, 0.5, 2, 3, 100, 0.999999]), oneOf([...HUGE, ...TINY]))

const SIGNS = [...'+-*/%^()[]{},.;:?!~<>=&|"\'`\\$#@×−÷ \t\n', '**', '&&', '>>>', '1e', 'e9', '0x1']
const WORDS = ['trucks', 'a', 'b', 'min', 'h', 's', 'd', '1,5', '1 000', '2:30', ...INHERITED]
const token = fc.oneof(oneOf(SIGNS), oneOf(WORDS), oneOf(ODD_TEXTS), number.map(String))
const { sound } = fc.letrec((tie) => ({
  sound: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(number.map(String), oneOf(['a', 'b', 'trucks'])),
    fc.tuple(tie('sound'), oneOf([...'+-*/%^']), tie('sound')).map((parts) => parts.join(' ')),
    tie('sound').map((inner) => `-(${inner})`),
    fc
      .tuple(oneOf([...FUNCTIONS.keys()]), fc.array(tie('sound'), { maxLength: 3 }))
      .map(([name, values]) => `${name}(${values.join(', ')})`),
  ),
}))
const soup = fc.array(token, { maxLength: 8 }).map((tokens) => tokens.join(''))
/** A short pattern repeated to about the limit, which is what trips recursion and backtracking. */
const repeated = fc
  .tuple(fc.array(token, { minLength: 1, maxLength: 3 }), fc.nat(1010), soup)
  .map(([tokens, length, end]) => ''.padEnd(length, tokens.join('')) + end)
const damaged = fc
  .tuple(sound, place, token)
  .map(
    ([text, at, added]) => text.slice(0, at % text.length) + added + text.slice(at % text.length),
  )

export const formulas = fc.oneof(sound, soup, repeated, damaged, fc.string({ unit: 'binary' }))

const KEYS = [
  ...[PROJECT_SHAPE, RUN_SHAPE, LINK_SHAPE].flatMap(Object.keys),
  ...BEANS.flatMap(({ properties }) => Object.keys(properties)),
  ...INHERITED,
]
const TYPES = [...BEANS, ...DISTRIBUTIONS].map(({ type }) => type)
const text = oneOf([...ODD_TEXTS, ...INHERITED, ...TYPES, 'overflow', 'lifo', 'mrg32k3a', 'd'])
const anyValue = fc.oneof(number, text, formulas, fc.array(number), fc.jsonValue({ maxDepth: 2 }))

/** Each kind in the registry, from sound parameters, with a few set to anything. */
const distribution = oneOf(DISTRIBUTIONS).chain((kind) => {
  const names = Object.keys(distributionShape(kind)).filter(
    (name) => !['type', 'fittedTo'].includes(name),
  )
  const change = oneOf(names).chain((name) => {
    const value = kind.parameters[name]?.list ? fc.array(number, { maxLength: 3 }) : number
    return fc.tuple(fc.constant(name), value)
  })
  return fc
    .array(change, { maxLength: 3 })
    .map((changes) => ({ type: kind.type, ...kind.around(5), ...Object.fromEntries(changes) }))
})

const pick = (list, at) => list[at % list.length]

/** Plain assignment to `__proto__` would set no property. */
function put(owner, key, value) {
  if (!owner || (Array.isArray(owner) && !/^\d+$/.test(key))) return
  const own = {
    value: structuredClone(value),
    enumerable: true,
    writable: true,
    configurable: true,
  }
  Object.defineProperty(owner, key, own)
}

function fieldAt(file, at) {
  const fields = objectsIn(file).flatMap((owner) => Object.keys(owner).map((key) => [owner, key]))
  return pick(fields, at)
}

/** Those inside sub-models too. */
function allBeans(file) {
  return [file, ...Object.values(file.submodels ?? {})].flatMap(({ beans }) => beans)
}

/** A change is its name and its arguments, so that a failure prints as something to read. */
const CHANGES = {
  setNumber(file, at, which, value) {
    const bean = pick(allBeans(file), at)
    const properties = BEANS.find(({ type }) => type === bean.type)?.properties ?? {}
    const numeric = Object.keys(properties).filter((key) =>
      ['number', 'duration'].includes(properties[key].kind),
    )
    if (numeric.length > 0) bean[pick(numeric, which)] = value
  },
  setDuration(file, at, value) {
    const timed = allBeans(file).filter((bean) => 'duration' in bean || 'interval' in bean)
    const bean = pick(timed, at)
    bean['duration' in bean ? 'duration' : 'interval'] = structuredClone(value)
  },
  setRun: (file, key, value) => put(file.run, key, value),
  setParameter: (file, name, value) => put(file.parameters, name, value),
  setProduct(file, name) {
    for (const bean of file.beans) if (bean.type === 'counter') bean.product = name
  },
  renameBean(file, at, id) {
    const old = pick(file.beans, at).id
    for (const owner of [...file.beans, ...file.links]) {
      for (const key of ['id', 'from', 'to']) if (owner[key] === old) owner[key] = id
    }
  },
  addLink(file, from, to, more) {
    file.links.push({ from: pick(file.beans, from).id, to: pick(file.beans, to).id, ...more })
  },
  removeLink: (file, at) => file.links.splice(at % file.links.length, 1),
  setAmount: (file, at, amount) => put(pick(file.links, at), 'amount', amount),
  carry: (file, at, home) => put(pick(file.links, at), 'carries', [pick(file.beans, home).id]),
  replace: (file, at, value) => put(...fieldAt(file, at), value),
  add: (file, at, key, value) => put(pick(objectsIn(file), at), key, value),
  remove: (file, at) => Reflect.deleteProperty(...fieldAt(file, at)),
}

const change = (name, ...values) => fc.tuple(fc.constant(name), ...values)
const value = fc.oneof({ arbitrary: number, weight: 4 }, { arbitrary: formulas, weight: 1 })
const keepingForm = fc.oneof(
  { arbitrary: change('setNumber', place, place, value), weight: 4 },
  { arbitrary: change('setDuration', place, distribution), weight: 6 },
  change('setRun', oneOf(Object.keys(RUN_SHAPE)), value),
  change('setParameter', oneOf(['a', 'b', 'trucks', ...INHERITED]), value),
  change('setProduct', text),
  change('renameBean', place, text),
  change('addLink', place, place, oneOf([{}, { port: 'overflow' }, { probability: 0 }])),
  change('removeLink', place),
  change('setAmount', place, value),
  change('carry', place, place),
)
const breakingForm = fc.oneof(
  change('replace', place, anyValue),
  change('add', place, oneOf(KEYS), anyValue),
  change('remove', place),
)

function withChanges([bytes, ...lists]) {
  const file = { parameters: {}, ...JSON.parse(bytes) }
  for (const [name, ...values] of lists.flat()) CHANGES[name](file, ...values)
  return JSON.stringify(file)
}

const few = (item, minLength = 1) => fc.array(item, { minLength, maxLength: 3 })
export const changedModels = fc.tuple(example, few(keepingForm)).map(withChanges)
export const brokenForms = fc
  .tuple(example, few(keepingForm, 0), few(breakingForm))
  .map(withChanges)

function spliced(whole, [at, length, added]) {
  const start = at % whole.length
  return [...whole.slice(0, start), ...added, ...whole.slice(start + length)]
}

const JSON_TOKENS = [...'{}[]",:\\-0', '1e999', '-0', 'null', '\\ud800', '"__proto__": {},', '/*']
const textSplice = fc.tuple(place, fc.nat(8), oneOf([...JSON_TOKENS, ...ODD_TEXTS]))
export const brokenTexts = fc.oneof(
  fc
    .tuple(example, few(textSplice))
    .map(([bytes, cuts]) => cuts.reduce(spliced, `${bytes}`).join('')),
  fc.tuple(example, place).map(([bytes, at]) => `${bytes}`.slice(0, at % bytes.length)),
  fc.json(),
)

const encoded = fc
  .tuple(example, oneOf(['utf8', 'utf16le', 'latin1']))
  .map(([bytes, encoding]) => Buffer.from(`${bytes}`, encoding))
const byteSplice = fc.tuple(place, fc.nat(4), fc.uint8Array({ maxLength: 4 }))
export const brokenBytes = fc.oneof(
  fc
    .tuple(encoded, few(byteSplice))
    .map(([bytes, cuts]) => Uint8Array.from(cuts.reduce(spliced, bytes))),
  fc.uint8Array(),
)
