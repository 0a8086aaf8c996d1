import { Combi } from '../../bean-library/beans/combi'
import { Queue } from '../../bean-library/beans/queue'
import { PLAIN } from '../../bean-library/entity'
import type { ModelBean } from '../../bean-library/model-bean'
import type { Run, Starter } from '../../bean-library/run'
import type { Ticks } from '../../bean-library/time'
import { isCombi, type Bean, type Link, type Model } from '../model/model'
import { isFraction } from '../resources/resource'
import type { Fleets } from './fleets'
import type { Job, Jobs } from './jobs'
import { needsOf, SoundUnits } from './needs'
import type { SiteObserver } from './site-observer'

/** The links by which less urgent combis take a resource from a home that the urgent one needs too. */
export function loansFor(urgent: Bean, { resources }: Pick<Model, 'resources'>): Link[] {
  const priority = urgent.settings.number('priority')
  return [...needsOf(urgent.inputs).keys()].flatMap((queue) => {
    const resource = resources.find(({ homes }) => homes.includes(queue))
    if (!resource || resource.faults.length > 0) return []
    return queue.outputs.filter(
      (link) =>
        isCombi(link.to) &&
        resource.links.has(link) &&
        !isFraction(resource.weights.get(link.to) ?? 0) &&
        link.to.settings.number('priority') > priority &&
        link.to.settings.text('onInterrupt') !== 'finish',
    )
  })
}

interface Loan {
  readonly slot: number
  readonly link: Link
}

interface PreemptionSetup {
  readonly model: Model
  readonly run: Run
  readonly beans: readonly ModelBean[]
  readonly jobs: Jobs
  readonly fleets: Fleets
  readonly observer?: SiteObserver
}

/** Gives urgent combis the units of less urgent work, and that work its units back. */
export class Preemption {
  private readonly claims: { bean: Bean; needs: Map<Bean, number>; lenders: Link[] }[]
  private readonly reclaimers: Reclaimer[]

  constructor(
    urgent: readonly Bean[],
    private readonly site: PreemptionSetup,
  ) {
    this.claims = urgent.map((bean) => ({
      bean,
      needs: needsOf(bean.inputs),
      lenders: loansFor(bean, site.model),
    }))
    const victims = new Set(this.claims.flatMap(({ lenders }) => lenders.map(({ to }) => to)))
    this.reclaimers = [...victims].map((victim) => new Reclaimer(victim, site))
  }

  offerStarts(): void {
    for (const reclaimer of this.reclaimers) {
      if (!reclaimer.offered && reclaimer.canStart()) this.site.run.offerStart(reclaimer)
    }
  }

  /** Starts the most urgent combi that can start by interrupting others, and says if there was one. */
  interruptForOne(): boolean {
    for (const { bean, needs, lenders } of this.claims) {
      const combi = this.site.beans[bean.index]
      const loans = this.loansToCover(needs, lenders)
      if (!loans || !(combi instanceof Combi)) continue
      if (!combi.shutGates().every((gate) => gate instanceof SoundUnits)) continue
      this.site.run.countStep(bean)
      for (const loan of loans) this.lend(loan)
      // At once, or work that may not pre-empt could get the units.
      combi.start()
      return true
    }
    return false
  }

  private loansToCover(needs: Map<Bean, number>, lenders: readonly Link[]): Loan[] | undefined {
    const lacks = [...needs]
      .map(([queue, amount]) => ({ queue, lack: amount - this.site.fleets.soundIn(queue, amount) }))
      .filter(({ lack }) => lack > 0)
    if (!lacks.every(({ queue }) => lenders.some(({ from }) => from === queue))) return undefined
    const loans: Loan[] = []
    for (const { queue, lack } of lacks) {
      const found = enoughOf(this.offeredTo(queue, lenders), lack)
      if (!found) return undefined
      loans.push(...found)
    }
    return loans
  }

  /** The least urgent first, and of equals the one that began last. */
  private offeredTo(queue: Bean, lenders: readonly Link[]): Loan[] {
    const { jobs, fleets } = this.site
    const loans = jobs.all().flatMap((job) => {
      const kept = jobs.taskOf(job).inputs.filter((_, at) => !job.lent.includes(at))
      const links = kept.filter((link) => link.from === queue && lenders.includes(link))
      if (links.length === 0 || fleets.hasDownIn(job.slot, queue)) return []
      return links.map((link) => ({ slot: job.slot, link }))
    })
    const priorityOf = ({ link }: Loan): number => link.to.settings.number('priority')
    return loans.reverse().sort((first, second) => priorityOf(second) - priorityOf(first))
  }

  private lend({ slot, link }: Loan): void {
    const { jobs, fleets, beans, observer } = this.site
    const job = jobs.at(slot)
    if (!job) return
    jobs.hold(job, job.cause ?? 'preempted', [...job.lent, link.to.inputs.indexOf(link)])
    fleets.lend(link, slot)
    observer?.lent(link, slot)
    beans[link.from.index].input(link.amount).receive(PLAIN)
  }
}

/** The first loans that add up to what is lacking, less any that the later ones make needless. */
function enoughOf(offered: readonly Loan[], lack: number): Loan[] | undefined {
  const chosen: Loan[] = []
  let spare = -lack
  for (const loan of offered) {
    if (spare >= 0) break
    chosen.unshift(loan)
    spare += loan.link.amount
  }
  if (spare < 0) return undefined
  return chosen.filter(({ link }) => {
    if (link.amount > spare) return true
    spare -= link.amount
    return false
  })
}

export function lentLinks(job: Job, task: Bean): Link[] {
  return job.lent.map((at) => task.inputs[at])
}

/** Competes for the units that a combi's work has lent, ahead of new work of the same priority. */
class Reclaimer implements Starter {
  readonly id: string
  readonly name: string
  readonly index: number
  readonly priority: number
  offered = false
  claimedSince: Ticks = -1

  constructor(
    private readonly task: Bean,
    private readonly site: PreemptionSetup,
  ) {
    this.id = task.id
    this.name = task.name
    this.index = task.index
    this.priority = task.settings.number('priority')
  }

  canStart(): boolean {
    return this.firstAble() !== undefined
  }

  waitingSince(): Ticks {
    return -1
  }

  start(): void {
    const { jobs, fleets, beans, observer } = this.site
    const job = this.firstAble()
    if (!job) return
    const links = lentLinks(job, this.task)
    new SoundUnits(links, fleets).beforeStart()
    for (const link of links) {
      const queue = beans[link.from.index]
      if (queue instanceof Queue) queue.take(link.amount)
      fleets.reclaim(link, job.slot)
      observer?.reclaimed(link, job.slot)
    }
    jobs.resume(job)
  }

  private firstAble(): Job | undefined {
    const { jobs, fleets } = this.site
    return jobs
      .held()
      .filter(({ task, cause }) => task === this.index && cause === 'preempted')
      .find((job) => new SoundUnits(lentLinks(job, this.task), fleets).isOpen())
  }
}
