// `npm run bench:optimiser`: how near the search comes to the best of every fleet, and at what cost.
import { spawnSync } from 'node:child_process'
import { inRoot } from '../../build/paths.js'
import { bundle } from '../support/bundle.js'

const PROGRAM = await bundle('test/benchmarks/optimiser/compare.js', 'optimiser-benchmark')

const args = [PROGRAM, ...process.argv.slice(2)]
const { status } = spawnSync(process.execPath, args, { cwd: inRoot('.'), stdio: 'inherit' })
process.exitCode = status ?? 1
