import type { BeanDescriptor, ChoiceProperty } from '../descriptor'
import { LIMITS, spelled } from '../limits'
import { RESOURCE_PROPERTIES } from '../resource-properties'
import { SYMBOLS } from '../symbols'
import { newQueue } from './queue'

export const DISCIPLINE: ChoiceProperty = {
  kind: 'choice',
  label: 'Order',
  help: 'Which waiting unit a combi takes first.',
  default: 'fifo',
  choices: {
    fifo: 'First in, first out',
    lifo: 'Last in, first out',
    priority: 'Lowest priority number first',
    due: 'Earliest due date first',
  },
  section: 'More',
}

export const queue: BeanDescriptor = {
  type: 'queue',
  label: 'Queue',
  summary: 'Units wait here',
  group: 'CYCLONE',
  symbol: SYMBOLS.queue,
  role: 'queue',
  outputs: ['out', 'overflow'],
  properties: {
    units: {
      kind: 'number',
      label: 'Units at the start',
      help: 'How many trucks, crews or items wait here at time 0.',
      default: 0,
      min: 0,
      max: LIMITS.units,
      whole: true,
    },
    ...RESOURCE_PROPERTIES,
    discipline: DISCIPLINE,
    capacity: {
      kind: 'number',
      label: 'Capacity',
      help: 'The most that may wait. Others are turned away. 0 means served now or not at all.',
      min: 0,
      max: LIMITS.units,
      whole: true,
      section: 'More',
    },
    resource: {
      kind: 'flag',
      label: 'May be the home of a resource',
      help: 'Turn this off for a stock of material that is mistaken for a resource.',
      default: true,
      section: 'More',
    },
  },
  tableHeading: 'Queues',
  figures: {
    arrived: { label: 'Arrived' },
    departed: { label: 'Departed' },
    rejected: { label: 'Rejected' },
    final: { label: 'At the end' },
    meanLength: { label: 'Mean length' },
    minLength: { label: 'Shortest' },
    maxLength: { label: 'Longest' },
    occupied: { label: 'Occupied', measure: 'share' },
    meanWait: { label: 'Mean wait', measure: 'time' },
    maxWait: { label: 'Longest wait', measure: 'time' },
  },
  caption(settings) {
    const units = settings.number('units', 0)
    return units === 0 ? '' : `${spelled(units)} at start`
  },
  create: newQueue,
}
