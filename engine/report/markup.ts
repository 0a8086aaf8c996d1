/** HTML that is safe to put in a page, because only `html` makes it. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[]

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

const FIRST_CONTROL_PICTURE = 0x2400

/** XML cannot hold most control characters, so they are shown by their signs, such as ␀. */
export function legible(text: string): string {
  return text.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (unfit) => {
    const code = unfit.charCodeAt(0)
    return code < 0x20 ? String.fromCharCode(FIRST_CONTROL_PICTURE + code) : '\uFFFD'
  })
}

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u
/** At the start, at the end of a name, at a figure that follows a currency, and after a unit. */
const OUR_WORDS_RESUME = /^|(?=["”·]|[:=] \d)|(?<=[ \u00A0])(?=[\d.,]+ ±)|(?<=[^\d%] )(?=± )/g
const LEFT_TO_RIGHT_MARK = '\u200E'

/**
 * For our own words round a user's name. A name that reads from right to left would draw the
 * figures after it into its own order, and show "10 → 11" as "11 → 10".
 */
export function inReadingOrder(sentence: string): string {
  const text = sentence.replace(/[\u202A-\u202E\u2066-\u2069]/g, '')
  if (!RIGHT_TO_LEFT.test(text)) return text
  return text.replace(OUR_WORDS_RESUME, LEFT_TO_RIGHT_MARK)
}

function textOf(content: Content): string {
  if (content instanceof Markup) return content.text
  if (content === false || content === undefined) return ''
  if (typeof content === 'object') return content.map(textOf).join('')
  return legible(String(content)).replace(/[&<>"']/g, (sign) => ESCAPES[sign])
}

/** A template tag that escapes every value put in it, so that users' text stays text. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, at) => part + textOf(values[at])).join(''))
}

/** A coordinate, without digits that nobody could see. */
export function px(value: number): number {
  return Math.round(value * 10) / 10
}
