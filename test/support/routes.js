import { modelOf, project, runOnce } from './models'

/** A run's figures, and under `routes` the ids of each resource's beans, sorted, as one text. */
export function runWithRoutes(beans, links, stopTime = 60) {
  const file = project({ beans, links, run: { stopTime } })
  const routes = modelOf(file).resources.map((resource) => {
    const ids = [...resource.beans].map((bean) => bean.id)
    return [resource.id, ids.sort().join(' ')]
  })
  return { ...runOnce(file), routes: Object.fromEntries(routes) }
}
