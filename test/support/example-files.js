import fs from 'node:fs'

const FOLDER = new URL('../../examples/', import.meta.url)

/** The names of the projects in `examples/`. Its folders hold the parts of joint models. */
export const EXAMPLE_FILES = fs.readdirSync(FOLDER).filter((name) => name.endsWith('.sitecycle'))

export function exampleText(file) {
  return fs.readFileSync(new URL(file, FOLDER), 'utf8')
}

/** The file's JSON, as it stands. */
export function exampleJson(file) {
  return JSON.parse(exampleText(file))
}
