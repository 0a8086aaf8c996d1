import { parameterWords } from '../formula/parameter-words'
import { joined } from '../project/wording'
import type { StudySpec } from './spec'

const MOST_NAMED = 4

/** Its own name, or one from what it compares, such as "Compare tower cranes and crews". */
export function studyTitle({ name, vary = {}, scenarios = [], optimize }: StudySpec): string {
  if (name?.trim()) return name
  const varied = Object.keys(vary).map(parameterWords)
  const rest = varied.length > MOST_NAMED ? varied.splice(MOST_NAMED - 1) : []
  const subjects = [
    ...varied,
    ...(rest.length > 0 ? [`${rest.length} more`] : []),
    ...(scenarios.length > 0 ? ['scenarios'] : []),
  ]
  if (subjects.length === 0) return 'New study'
  return `${optimize ? 'Optimise' : 'Compare'} ${joined(subjects)}`
}

/** Of studies that are listed together. Where two would read the same, the later has a number. */
export function studyTitles(specs: readonly StudySpec[]): string[] {
  const counts = new Map<string, number>()
  return specs.map(studyTitle).map((title) => {
    const count = (counts.get(title) ?? 0) + 1
    counts.set(title, count)
    return count > 1 ? `${title} (${count})` : title
  })
}
