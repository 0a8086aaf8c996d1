// Works out the figures in docs/validation.md. The engine is TypeScript, so it is bundled first.
import { execFileSync } from 'node:child_process'
import { inRoot } from '../../build/paths.js'
import { bundle } from '../support/bundle.js'

const PROGRAM = await bundle('test/validation/tables.js', 'validation')
execFileSync(process.execPath, [PROGRAM], { cwd: inRoot('.'), stdio: 'inherit' })
