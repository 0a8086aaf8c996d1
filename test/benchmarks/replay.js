// `npm run bench:replay`: what a seek costs beside the whole run, and memory at two lengths of run.
import { execFileSync } from 'node:child_process'
import { inRoot } from '../../build/paths.js'
import { bundle } from '../support/bundle.js'

const PROGRAM = await bundle('test/benchmarks/replay-run.js', 'replay-benchmark')

/** Each length has a process of its own, so that neither's memory counts toward the other's. */
function measured(events) {
  const args = ['--expose-gc', PROGRAM, inRoot('examples/earthmoving.sitecycle'), String(events)]
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }))
}

const [short, long] = [measured(1e6), measured(1e7)]
const row = (first, second, unit) => ({
  ratio: Number((first / second).toPrecision(2)),
  figures: `${Number(first.toPrecision(3))} / ${Number(second.toPrecision(3))} ${unit}`,
})
const seekRows = (name, { mean, p95, slowest }) => ({
  [`${name} / the run: mean`]: row(mean, long.run, 'ms'),
  [`${name}: 95th percentile`]: row(p95, long.run, 'ms'),
  [`${name}: slowest`]: row(slowest, long.run, 'ms'),
})
console.log(`The runs had ${short.events} and ${long.events} events.`)
console.table({
  ...seekRows('A seek', long.seek),
  ...seekRows('A seek with trace and timeline', long.withHistory),
  'Recording / the run at full speed': row(long.recording, long.run, 'ms'),
  'Memory held, ten million / one million events': row(long.held, short.held, 'MB'),
  'Peak of the process, ten million / one million': row(long.peak, short.peak, 'MB'),
})
