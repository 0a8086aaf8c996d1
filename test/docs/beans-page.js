// Writes the text of docs/beans.md from the beans' descriptors.
import { singleProperties } from '../../bean-library/descriptor'

const INTRODUCTION = `# Beans

A model is drawn from these beans. Each property has the label that the Inspector shows, and a name
for [project files](project-file.md#beans) and [the API](api.md). A number may be a
[formula](values.md), and a duration may be a [distribution](distributions.md) too. In a file, times
are in the project's unit and beans go by their ids. Only a required property must be given.

[Rules of a run](rules.md#how-units-move) says
how units move, and [Results](results.md#figures) what each figure means.

<!-- Generated from the descriptors. To write it anew: npm test -- test/docs/beans -u -->`

/** Where the manual has the rules of a bean, by its type. */
const RULES = {
  queue: '[Resources](resources.md)',
  combi: '[Rules of a run](rules.md#one-instant) and [interrupted work](rules.md#interrupted-work)',
  branch: '[Branches](conditions.md#branches)',
  source: '[Priority and due date](conditions.md#priority-and-due-date)',
  transport: '[Transport](haul-roads.md#transport)',
  facility: '[Facility](haul-roads.md#facility)',
  signal: '[Signal](haul-roads.md#signal)',
}

const UNITS = { time: 'Time', moneyPerHour: 'Money an hour', kgPerHour: 'kg an hour' }

const code = (text) => `\`${text}\``
const row = (cells) => `| ${cells.join(' | ')} |`

function numberTaken({ isCondition, whole, measure, min }) {
  if (isCondition) return '[Condition](conditions.md#start-conditions)'
  const kind = UNITS[measure] ?? (whole ? 'Whole number' : 'Number')
  return min === undefined ? kind : `${kind}, from ${min}`
}

function taken(property) {
  switch (property.kind) {
    case 'number':
      return numberTaken(property)
    case 'duration':
      return property.measure === 'speed' ? 'Number or distribution' : 'Duration'
    case 'choice':
      return Object.entries(property.choices)
        .map(([value, label]) => (value === label ? code(value) : `${code(value)} (${label})`))
        .join(', ')
    case 'flag':
      return '`true`, `false`'
    case 'name':
      return `A name in ${code(property.of)}`
    case 'text':
      return 'Text'
    default:
      throw new Error(`The page has no words for a property of the kind "${property.kind}".`)
  }
}

function whenLeftOut(name, property) {
  if (property.default !== undefined) return code(property.default)
  if (property.initial === undefined) return property.whenEmpty ?? ''
  const [group, inner] = name.split('.')
  return inner ? `required in ${code(group)}` : 'required'
}

function rowsOf({ properties }) {
  return singleProperties(properties).map(([name, property]) => ({
    mention: `${property.label} (${code(name)})`,
    text: row([
      property.label,
      code(name),
      taken(property),
      whenLeftOut(name, property),
      property.help,
    ]),
  }))
}

/** A row that an earlier bean has word for word is only named. */
function propertiesOf(bean, earlier) {
  const firstWith = ({ text }) =>
    earlier.find((other) => rowsOf(other).some((theirs) => theirs.text === text))
  const rows = rowsOf(bean)
  const own = rows.filter((one) => !firstWith(one)).map(({ text }) => text)
  const shared = earlier.flatMap((other) => {
    const names = rows.filter((one) => firstWith(one) === other).map(({ mention }) => mention)
    const link = `[${other.label}](#${other.label.toLowerCase()})`
    return names.length > 0 ? [`As in ${link}: ${names.join(', ')}.`] : []
  })
  const heading = ['Property', 'Name', 'Takes', 'Default', 'Meaning']
  const table = [row(heading), row(heading.map(() => '-')), ...own].join('\n')
  return own.length > 0 ? [table, ...shared] : shared
}

function section(bean, index, beans) {
  const { type, label, summary, outputs, figures } = bean
  const introduction = [
    `${summary}. Its type is ${code(type)}.`,
    outputs.includes('overflow') ? 'It may have an overflow link.' : '',
    RULES[type] ? `See ${RULES[type]}.` : '',
  ]
  const names = Object.entries(figures).map(([name, figure]) => `${figure.label} (${code(name)})`)
  return [
    `### ${label}`,
    introduction.filter(Boolean).join(' '),
    ...propertiesOf(bean, beans.slice(0, index)),
    `Figures: ${names.join(', ')}.`,
  ]
}

export function beansPage(beans) {
  const sections = new Map(beans.map((bean, index) => [bean, section(bean, index, beans)]))
  const groups = [...new Set(beans.map(({ group }) => group))].flatMap((group) => [
    `## ${group}`,
    ...beans.filter((bean) => bean.group === group).flatMap((bean) => sections.get(bean)),
  ])
  return [INTRODUCTION, ...groups].join('\n\n')
}
