import type { Starter } from '../../bean-library/run'
import type { Ticks } from '../../bean-library/time'

interface Claim {
  readonly combi: Starter
  readonly since: Ticks
}

/** Negative when `first` starts before `second`: by priority, then longest wait, then file order. */
function compare(first: Claim, second: Claim): number {
  return (
    first.combi.priority - second.combi.priority ||
    first.since - second.since ||
    first.combi.index - second.combi.index
  )
}

/** Decides which combi starts next. Only those whose queues have grown are looked at. */
export class StartOrder {
  private readonly offered: Starter[] = []
  private count = 0

  offer(combi: Starter): void {
    if (combi.offered) return
    combi.offered = true
    this.offered[this.count++] = combi
  }

  clear(): void {
    while (this.count > 0) this.offered[--this.count].offered = false
  }

  /** Starts combis one at a time, until none can. */
  startAll(): void {
    const offered = this.offered
    let ready = 0
    for (let at = 0; at < this.count; at++) {
      const combi = offered[at]
      combi.offered = false
      if (combi.canStart()) offered[ready++] = combi
    }
    this.count = 0
    if (ready > 1) return this.startInTurn(offered.slice(0, ready))
    if (ready === 0) return
    const only = offered[0]
    do only.start()
    while (only.canStart())
  }

  /** A start only takes units, so it enables no other combi, and changes no other's place. */
  private startInTurn(combis: readonly Starter[]): void {
    const claims = combis.map((combi) => ({ combi, since: combi.waitingSince() }))
    claims.sort((first, second) => compare(second, first))
    for (let claim = claims.pop(); claim; claim = claims.pop()) {
      const { combi } = claim
      if (!combi.canStart()) continue
      combi.start()
      if (!combi.canStart()) continue
      const again = { combi, since: combi.waitingSince() }
      let place = claims.length
      while (place > 0 && compare(claims[place - 1], again) < 0) place--
      claims.splice(place, 0, again)
    }
  }
}
