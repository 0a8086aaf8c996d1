/**
 * Three trucks and one loader. Loading takes 5 min, and hauling there and back 20.
 *
 * By hand: the trucks load at 0, 5 and 10, and each comes round every 25 min, so none waits again.
 * Loads are counted on the way back, at 25, 30, 35, 50, 55, 60, 75, 80, 85 and 100: ten in 100 min.
 * The loader works 12 × 5 = 60 of the 100 min. The trucks wait 5 + 10 = 15 of their 300 min.
 */
export function truckCycle(run = { stopTime: 100 }, changes = {}) {
  const beans = [
    { id: 'trucks', type: 'queue', name: 'Trucks', units: 3, costBusy: 60, costIdle: 60 },
    { id: 'loader', type: 'queue', name: 'Loader', units: 1, costBusy: 120, costIdle: 120 },
    { id: 'load', type: 'combi', name: 'Load', duration: 5 },
    { id: 'haul', type: 'normal', name: 'Haul', duration: 20 },
    { id: 'loads', type: 'counter', name: 'Loads', quantity: 10, unit: 'm³' },
  ]
  const ways = [
    'trucks load',
    'load haul',
    'haul loads',
    'loads trucks',
    'loader load',
    'load loader',
  ]
  return {
    format: 'sitecycle',
    version: 1,
    name: 'Truck cycle',
    timeUnit: 'min',
    currency: '$',
    parameters: {},
    beans: beans.map((bean) => ({ ...bean, ...changes[bean.id] })),
    links: ways.map((way) => way.split(' ')).map(([from, to]) => ({ from, to })),
    run,
  }
}

/** Hundreds of millions of events, so that it is still going whenever a test looks. */
export function endlessTruckCycle() {
  return truckCycle({ stopTime: 8e9, replications: 1000 })
}
