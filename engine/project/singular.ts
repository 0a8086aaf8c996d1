// English plurals, for names that users type. A word that is not plainly a plural stays as it is.

/** The first that fits applies. Those that put back what they match keep a word from the rest. */
const RULES: readonly (readonly [plural: RegExp, singular: string])[] = [
  [/^(series|species|lens|news|means|bellows|works)$/i, '$1'],
  [/^(f)eet$/i, '$1oot'],
  [/^(lb|pc|yd|kg|km|hr)s$/i, '$1'],
  [/(bus|gas|lens|canvas|cargo)es$/i, '$1'],
  [/^(shel|hal)ves$/i, '$1f'],
  [/^(tranche|niche|cache|bogie|.ie|.*-.ie|crosstie)s$/i, '$1'],
  [/([^aeiou])ies$/, '$1y'],
  [/(ch|sh|ss|x)es$/, '$1'],
  // Not "glass", "bus", "axis" or "gas", and no symbol such as "ms" or "m³s".
  [/^([ -~]{2,}[b-hj-rtv-zA-Z])s$/, '$1'],
]

/** "Tower cranes" gives "Tower crane". */
export function singular(name: string): string {
  const words = name.split(' ')
  const at = words.length - 1
  const rule = RULES.find(([plural]) => plural.test(words[at]))
  if (!rule || /\b(and|per)\b|[/&]/.test(name)) return name
  words[at] = words[at].replace(...rule)
  return words.join(' ')
}
