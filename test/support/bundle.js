import * as esbuild from 'esbuild'
import { inRoot } from '../../build/paths.js'

/** Makes a program for Node of a script that imports the engine's TypeScript. Gives its path. */
export async function bundle(script, name) {
  const outfile = inRoot(`.cache/${name}.cjs`)
  await esbuild.build({
    entryPoints: [inRoot(script)],
    outfile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
  })
  return outfile
}
