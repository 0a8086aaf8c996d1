import type { Slot } from '../../bean-library/run'
import type { Bean, Link } from '../model/model'
import type { Resource } from '../resources/resource'

/** Why work stands still. Where several hold, it is the first of these. */
export type Cause = 'offDuty' | 'down' | 'weather' | 'preempted'

/** Is told of what happens on a site, and changes nothing. Units are numbered from 0 in each resource. */
export interface SiteObserver {
  interrupted(task: Bean, slot: Slot, cause: Cause): void
  resumed(task: Bean, slot: Slot, afresh: boolean): void
  /** Interrupted work has given back what it took by a link from a queue. */
  lent(link: Link, slot: Slot): void
  reclaimed(link: Link, slot: Slot): void
  dutyChanged(resource: Resource, isOn: boolean): void
  brokeDown(resource: Resource, unit: number): void
  repaired(resource: Resource, unit: number): void
}
