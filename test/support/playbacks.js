export function runTo(playback, time) {
  while (!playback.hasReached(time)) playback.advance(time)
  return playback
}

/** All that a run holds and shows, but the series, whose times depend on how far it has been run. */
export function stateOf(playback) {
  const { recorder, simulation } = playback
  const view = playback.view(['histograms', 'history'])
  return JSON.stringify([simulation.save(), recorder.save(false), view], (_, value) =>
    value instanceof Map ? [...value] : value,
  )
}
