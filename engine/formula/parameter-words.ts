// A parameter's name for reading. Formulas, --set and JSON know only the name itself.

/** A symbol such as `kWh` or `pH` is no run of words. */
const LONGEST_SYMBOL = 3
/** Before a capital that follows a small letter, or that ends an abbreviation: `craneTBMShift`. */
const WORD_BREAK = /_+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u

/** For a sentence: `towerCranes` gives "tower cranes". A sub-model's path stays before it. */
export function parameterWords(name: string): string {
  return name.replace(/[^/]+$/, (own) => {
    const words = own.split(WORD_BREAK).filter(Boolean)
    if (own.length <= LONGEST_SYMBOL || words.length < 2) return own
    return words.map((word, at) => (at > 0 ? lowered(word) : word)).join(' ')
  })
}

/** For a heading: `towerCranes` gives "Tower cranes". */
export function parameterLabel(name: string): string {
  if (name.includes('/')) return parameterWords(name)
  return parameterWords(name).replace(/^\p{Ll}(?=\p{Ll}{2}|\p{Ll}.* )/u, (first) =>
    first.toUpperCase(),
  )
}

/** "TBMs" and the "A" of `crewA` keep their capitals. */
function lowered(word: string): string {
  return /^\p{Lu}\p{Ll}/u.test(word) ? word.toLowerCase() : word
}
