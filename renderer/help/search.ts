import type { Entry, Page, Section } from './manual'

interface Hit extends Entry {
  readonly pageTitle: string
  /** The text about the first word that was found in it. */
  readonly excerpt: { readonly before: string; readonly word: string; readonly after: string }
}

const MOST_HITS = 30
const LETTERS_BEFORE = 40
const LETTERS_AFTER = 110
/** What a word counts for in a page's title and in a heading, and at most in the text. */
const WEIGHT = { title: 4, heading: 8, text: 5 }
/** Words that stand together as they were typed count for more. */
const PHRASE_FACTOR = 4

/** The sections in which each of the query's words begins some word, the likeliest first. */
export function search(pages: readonly Page[], query: string): Hit[] {
  const words = (query.match(/[\p{L}\p{N}]+/gu) ?? []).map(patternOf)
  if (words.length === 0) return []
  const phrase = new RegExp(words.map(({ source }) => source).join(' '), 'giu')
  return pages
    .flatMap((page) => page.sections.map((section) => ({ page, section })))
    .map((found) => ({ ...found, score: scoreOf(found.page, found.section, words, phrase) }))
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score)
    .slice(0, MOST_HITS)
    .map(({ page, section }) => ({
      page: page.name,
      anchor: section.anchor,
      title: section.heading,
      pageTitle: page.title,
      excerpt: excerptOf(section.text, [phrase, ...words]),
    }))
}

/** "Trucks" also finds "truck", "optimize" finds "optimise", and "CO2" finds "CO₂". */
function patternOf(word: string): RegExp {
  const singular = word.toLowerCase().replace(/(?<=.{3})s$/, '')
  const spellings = singular.replace(/(?<=[iy])[sz]/g, '[sz]').replaceAll('2', '[2₂²]')
  return new RegExp(`(?<![\\p{L}\\p{N}])${spellings.replaceAll('3', '[3³]')}\\p{L}*`, 'giu')
}

function scoreOf(page: Page, section: Section, words: readonly RegExp[], phrase: RegExp): number {
  const scoreFor = (word: RegExp): number =>
    (page.title.match(word) ? WEIGHT.title : 0) +
    (section.heading.match(word) ? WEIGHT.heading : 0) +
    Math.min(section.text.match(word)?.length ?? 0, WEIGHT.text)
  const scores = words.map(scoreFor)
  if (scores.includes(0)) return 0
  return scores.reduce((sum, score) => sum + score) + PHRASE_FACTOR * scoreFor(phrase)
}

function excerptOf(text: string, words: readonly RegExp[]): Hit['excerpt'] {
  const [found] = words.flatMap((word) => [...text.matchAll(word)])
  const [start, word] = [found?.index ?? 0, found?.[0] ?? '']
  const [before, after] = [text.slice(0, start), text.slice(start + word.length)]
  const lead = before.slice(-LETTERS_BEFORE)
  const rest = after.slice(0, LETTERS_AFTER)
  return {
    before: lead === before ? before : lead.replace(/^\S*\s?/, '…'),
    word,
    after: rest === after ? after : rest.replace(/\s?\S*$/, '…'),
  }
}
