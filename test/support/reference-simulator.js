// A second simulator, as naive as can be, to compare the engine with. It shares no code with it:
// every unit is an object, every list is searched whole, and figures are worked out from logs.
// Durations must be fixed numbers that add up exactly, such as wholes and halves.

const MOST_STEPS = 3000

/** The model is a runaway, or too large for this simulator. */
export class TooBusy extends Error {}

/** `homes` are the ids of resource homes. `chance(id)` gives a branch its next number in 0..1. */
export function simulate(file, homes, chance) {
  const { stopTime = Infinity } = file.run
  const beans = file.beans.map((spec) => ({ ...spec, held: [], log: [], total: 0 }))
  const byId = (id) => beans.find((bean) => bean.id === id)
  const linksFrom = (bean) => file.links.filter((link) => link.from === bean.id)
  const linksTo = (bean) => file.links.filter((link) => link.to === bean.id)
  const agenda = []
  const history = []
  let now = 0
  let events = 0
  let steps = 0

  function note(bean, what, value) {
    if (++steps > MOST_STEPS) throw new TooBusy()
    bean.log.push({ time: now, what, value })
  }

  function send(links, born) {
    for (const link of links) {
      for (let unit = 0; unit < (link.amount ?? 1); unit++) receive(byId(link.to), born)
    }
  }

  function startTask(bean, born) {
    note(bean, 'started')
    agenda.push({ time: now + bean.duration, bean, born })
  }

  function receive(bean, born) {
    note(bean, 'arrived', born === Infinity ? undefined : now - born)
    bean.total++
    const links = linksFrom(bean)
    if (bean.type === 'queue') {
      bean.held.push({ since: now, born: homes.includes(bean.id) ? Infinity : born })
    } else if (bean.type === 'normal') {
      startTask(bean, born)
    } else if (bean.type === 'counter') {
      send(links, born)
    } else if (bean.type === 'generate') {
      for (let copy = 0; copy < bean.count; copy++) send(links, born)
    } else if (bean.type === 'consolidate') {
      bean.held.push({ born })
      if (bean.held.length === bean.count) send(links, earliestBorn(bean.held.splice(0)))
    } else if (bean.type === 'branch') {
      let left = chance(bean.id)
      send([links.find((link) => (left -= link.probability) < 0)], born)
    }
  }

  function finishAllDue() {
    for (;;) {
      const at = agenda.findIndex((event) => event.time === now)
      if (at < 0) return
      const [{ bean, born }] = agenda.splice(at, 1)
      const isSource = bean.type === 'source'
      events++
      note(bean, isSource ? 'arrived' : 'finished', bean.duration)
      send(linksFrom(bean), isSource ? now : born)
      if (isSource && ++bean.total !== bean.limit) agenda.push({ time: now + bean.interval, bean })
    }
  }

  function canStart(combi) {
    const needs = linksTo(combi)
    const needed = (id) => sum(needs.map((link) => (link.from === id ? (link.amount ?? 1) : 0)))
    return needs.every((link) => byId(link.from).held.length >= needed(link.from))
  }

  function waitingSince(combi) {
    const isOwn = (queue) =>
      linksFrom(queue).every((link) => link.port === 'overflow' || link.to === combi.id)
    const queues = linksTo(combi).map((link) => byId(link.from))
    const oldest = queues.filter(isOwn).map((queue) => queue.held[0].since)
    return oldest.length > 0 ? Math.max(...oldest) : now
  }

  function startOne() {
    const ready = beans.filter((bean) => bean.type === 'combi' && canStart(bean))
    const priority = (combi) => combi.priority ?? 10
    // Sorting is stable, so what is still tied stays in file order.
    ready.sort((a, b) => priority(a) - priority(b) || waitingSince(a) - waitingSince(b))
    if (ready.length === 0) return false
    const taken = []
    for (const link of linksTo(ready[0])) {
      const queue = byId(link.from)
      for (let count = 0; count < (link.amount ?? 1); count++) {
        const unit = queue.discipline === 'lifo' ? queue.held.pop() : queue.held.shift()
        note(queue, 'departed', now - unit.since)
        taken.push(unit)
      }
    }
    startTask(ready[0], earliestBorn(taken))
    return true
  }

  function turnOneAway() {
    const full = beans.find((bean) => bean.type === 'queue' && bean.held.length > bean.capacity)
    if (!full) return false
    note(full, 'rejected')
    const overflows = linksFrom(full).filter((link) => link.port === 'overflow')
    send(overflows, full.held.pop().born)
    return true
  }

  function levelOf(bean) {
    if (bean.type === 'queue') return bean.held.length
    return agenda.filter((event) => event.bean === bean).length
  }

  function runToEnd() {
    for (;;) {
      finishAllDue()
      if (beans.some((bean) => bean.type === 'counter' && bean.total >= bean.limit)) return 'count'
      if (now === stopTime) return 'time'
      while (startOne());
      if (agenda.some((event) => event.time === now)) continue
      if (turnOneAway()) continue
      if (agenda.length === 0) return 'idle'
      const next = Math.min(stopTime, ...agenda.map((event) => event.time))
      history.push({ from: now, to: next, levels: beans.map(levelOf) })
      now = next
    }
  }

  for (const bean of beans) {
    for (let unit = 0; unit < (bean.units ?? 0); unit++)
      bean.held.push({ since: 0, born: Infinity })
    if (bean.type === 'source' && bean.limit !== 0) agenda.push({ time: bean.first ?? 0, bean })
  }
  const stopReason = runToEnd()
  const { warmUp = 0 } = file.run
  const figures = beans.map((bean, at) => {
    const spans = history.map(({ from, to, levels }) => ({
      level: levels[at],
      length: to - Math.max(from, warmUp),
    }))
    const measured = spans.filter((span) => span.length > 0)
    const all = figuresOf(bean, measured, warmUp)
    if (warmUp > 0 && now <= warmUp) for (const name of Object.keys(all)) all[name] = null
    return [bean.id, all]
  })
  return { endTime: now, stopReason, events, beans: Object.fromEntries(figures) }
}

function figuresOf(bean, spans, warmUp) {
  const log = bean.log.filter((entry) => warmUp === 0 || entry.time > warmUp)
  const values = (what) => log.filter((entry) => entry.what === what).map((entry) => entry.value)
  const minutes = sum(spans.map((span) => span.length))
  const overTime = (of) => ratio(sum(spans.map((span) => of(span.level) * span.length)), minutes)
  const levels = spans.map((span) => span.level)
  const count = values('arrived').length

  if (bean.type === 'queue') {
    const waits = values('departed')
    return {
      arrived: count,
      departed: waits.length,
      rejected: values('rejected').length,
      final: bean.held.length,
      meanLength: overTime((level) => level),
      minLength: levels.length > 0 ? Math.min(...levels) : null,
      maxLength: levels.length > 0 ? Math.max(...levels) : null,
      occupied: overTime(Math.sign),
      meanWait: mean(waits),
      maxWait: waits.length > 0 ? Math.max(...waits) : null,
    }
  }
  if (bean.type === 'combi' || bean.type === 'normal') {
    return {
      started: values('started').length,
      finished: values('finished').length,
      meanDuration: mean(values('finished')),
      meanActive: overTime((level) => level),
      busy: overTime(Math.sign),
    }
  }
  if (bean.type === 'counter') {
    const quantity = count * (bean.quantity ?? 1)
    return { count, quantity, perHour: ratio(quantity, minutes / 60) }
  }
  if (bean.type !== 'sink') return { count }
  return { count, meanTimeInSystem: mean(values('arrived').filter((time) => time !== undefined)) }
}

const earliestBorn = (units) => Math.min(...units.map((unit) => unit.born))
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0)
const ratio = (part, whole) => (whole > 0 ? part / whole : null)
const mean = (numbers) => ratio(sum(numbers), numbers.length)
