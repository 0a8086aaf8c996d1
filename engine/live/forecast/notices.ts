// What a forecaster has to say of its own settings.
import type { Time } from '../../../bean-library/time'
import type { Model } from '../../model/model'
import { shortened } from '../../project/wording'
import { wallClockOf } from '../../results/wall-clock'
import type { Control } from '../view'
import type { Refits } from './jobs'
import { instantText, timeText } from './reading'

export function nameOf(model: Model, task: string): string {
  return model.beans.find(({ id }) => id === task)?.name ?? shortened(task)
}

export function instantIn(model: Model, time: Time): string {
  return instantText(time, { ...model.project, clock: wallClockOf(model) })
}

export function refitNotices(model: Model, refits: Refits): Control['accepted'] {
  return refits.map(({ task, label, mean, count }) => ({
    task,
    message: `Trials use a refitted duration for "${nameOf(model, task)}": ${label}, with a mean of ${timeText(mean, model.project)}, from ${count} observed.`,
  }))
}

export function pastHorizonNotice(model: Model, until: Time): string {
  return `The site is past the horizon of ${instantIn(model, until)}. Choose a later one.`
}
