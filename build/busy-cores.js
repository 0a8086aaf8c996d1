// Node's flags for the unit tests and CI's checks. V8 spends other cores' time to shorten its
// pauses, and there no core is idle. So it is to collect garbage seldom and on one thread, and to
// compile less.
export const WITH_EVERY_CORE_BUSY = [
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
  '--initial-old-space-size=1024',
  '--single-threaded-gc',
  '--no-flush-bytecode',
  '--max-inlined-bytecode-size-cumulative=200',
]
