import { toTime } from '../../../bean-library/time'
import type { CheckedProject } from '../../model/check'
import { givesDueDates, limitedCounters, type Model } from '../../model/model'
import { error, InputError } from '../../project/problem'
import { hasCalendars } from '../../project/project'
import { outcomeOf, type Outcome } from '../../results/experiment'
import { labelWithUnit, unitOf } from '../../results/format'
import type { GroupName, Replication } from '../../results/results'
import { summarise } from '../../results/summary'
import { tableLayouts } from '../../results/tables'
import { dateAt } from '../../site/site-plan'
import { firstFault, PROTOCOL, REQUESTS } from '../protocol'
import type { Answers, Path, Requests, Step, TableSpec } from '../protocol'
import { joinedModel } from './joined-model'
import { MemberSimulation } from './member-simulation'

/** A request belongs to a replication that is not the one under way. */
export class OtherRun extends Error {}

export interface MemberOptions {
  /** Gives the coordinator no figures and no warnings. */
  readonly isPrivate?: boolean
  ended?(checked: CheckedProject, outcome: Outcome, replication: number): void
}

interface Run {
  readonly id: string
  readonly checked: CheckedProject
  readonly simulation: MemberSimulation
}

/** Answers a coordinator for one model, in one replication at a time. */
export class Member {
  private run: Run | undefined

  constructor(
    private readonly model: Model,
    private readonly options: MemberOptions = {},
  ) {}

  /** Throws an `InputError` for a request that does not fit, and a `RunError` if the model fails. */
  answer<P extends Path>(path: P, body: unknown): Answers[P] {
    const parsed = REQUESTS[path].safeParse(body)
    if (parsed.success) return this.handlers[path](parsed.data as Requests[P])
    throw new InputError([error(`The request breaks the protocol at ${firstFault(parsed.error)}.`)])
  }

  private readonly handlers: { [P in Path]: (request: Requests[P]) => Answers[P] } = {
    describe: () => this.describe(),
    begin: (settings) => this.begin(settings),
    finish: (request) => this.step(request, ({ kernel }) => kernel.finish(request.id)),
    proceed: (request) => this.step(request, ({ kernel }) => kernel.proceed(request.phase)),
    receive: ({ name, count, unit, ...at }) =>
      this.step(at, (one) => one.receive(name, count, unit)),
    end: (request) => this.end(request),
  }

  private describe(): Answers['describe'] {
    const { model } = this
    return {
      protocol: PROTOCOL,
      timeUnit: model.project.timeUnit,
      hoursPerDay: model.hoursPerDay,
      stopTime: model.run.stopTime < Infinity ? toTime(model.run.stopTime) : undefined,
      hasLimit: limitedCounters(model).length > 0,
      start: (model.site && dateAt(0, model.site.clock)) ?? undefined,
      hasCalendar: hasCalendars(model.project),
      warmUp: toTime(model.run.warmUp),
      dueDates: givesDueDates(model),
    }
  }

  private begin(settings: Requests['begin']): Step {
    const { run: id, replication, events, inputs } = settings
    const checked = joinedModel(this.model, settings, this.options.isPrivate ?? false)
    const heard = events.map(({ name }) => name)
    const simulation = new MemberSimulation(checked.model, replication, heard, inputs)
    this.run = { id, checked, simulation }
    return simulation.kernel.endStep()
  }

  /** The run is given up until the step has gone well, as one that failed halfway cannot go on. */
  private take({ run: id, time }: { run: string; time: number }): Run {
    const { run } = this
    if (run?.id !== id) {
      throw new OtherRun('This run is over, or another has begun. A member is in one at a time.')
    }
    this.run = undefined
    run.simulation.moveTo(time)
    return run
  }

  private step(at: { run: string; time: number }, act: (one: MemberSimulation) => void): Step {
    const run = this.take(at)
    act(run.simulation)
    const step = run.simulation.kernel.endStep()
    this.run = run
    return step
  }

  private end(request: Requests['end']): Answers['end'] {
    const { checked, simulation } = this.take(request)
    simulation.kernel.end(request.reason)
    const outcome = outcomeOf(simulation)
    this.options.ended?.(checked, outcome, simulation.replication)
    if (this.options.isPrivate) return {}
    const { endDate, cost, co2, ...figures } = outcome.figures
    return {
      figures: {
        ...figures,
        endDate: endDate ?? undefined,
        cost: cost ?? undefined,
        co2: co2 ?? undefined,
      },
      warnings: [
        ...checked.problems.map(({ message }) => ({ message })),
        ...outcome.warnings.map(({ topic, problem }) => ({ topic, message: problem.message })),
      ],
      tables: tableSpecs(checked.model, outcome.figures),
    }
  }
}

function tableSpecs(model: Model, figures: Replication): TableSpec[] {
  return tableLayouts(model, summarise([figures])).map(({ heading, columns, rows }) => ({
    heading,
    columns: Object.entries(columns).map(([figure, { label, measure }]) => ({
      figure,
      label: labelWithUnit(label, unitOf(measure, model.project)),
      isShare: measure === 'share',
    })),
    rows: rows.map(({ name, unit = '', path }) => {
      if (path === undefined) return { name }
      const [group, ...id] = path.split('.')
      return { name: labelWithUnit(name, unit), group: group as GroupName, id: id.join('.') }
    }),
  }))
}
