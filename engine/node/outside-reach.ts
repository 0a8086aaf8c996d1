// Tells from its text whether code may depend on more than itself and the code that it imports by
// name. A false alarm, as from a comment, costs only a run.

/** Such as './rates.json'. The fingerprint follows these. */
const OWN_FILE = String.raw`['"]\.\.?/[^'"\\\n]*\.(?:[cm]?js|json)['"]`
/** As in a comment for the type checker: import('sitecycle').Bean. */
const OUR_TYPE = String.raw`['"]sitecycle['"]\)\.[A-Z]`

const WAYS_OUT = [
  // Packages and Node's modules, without which no file can be read.
  new RegExp(String.raw`\b(?:from|import)\s*(?=['"])(?!${OWN_FILE})`),
  new RegExp(String.raw`\bimport\s*\((?!\s*${OWN_FILE}\s*[,)]|${OUR_TYPE})`),
  new RegExp(String.raw`\brequire\b(?!\(\s*${OWN_FILE}\s*\))`),
  // A bean's own `process` is a method or a key, and prose may end a sentence with the word.
  /\bprocess(?:\s*\??\.\w|\[)|[=(,]\s*process\s*[;)\r\n]/,
  /\b(?:globalThis|fetch|eval|Function|Intl|navigator|performance|crypto)\b|\bglobal[.[]/,
  /\bMath\.random\b|\bnew Date\b|\bDate(?:\.\w|\()|\bTemporal\./,
]

export function reachesOutside(code: string): boolean {
  return WAYS_OUT.some((way) => way.test(code))
}
