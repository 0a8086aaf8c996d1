import path from 'node:path'
import { describe, expect } from 'vitest'
import { DiskStore } from '../../engine/node/store/disk-store'
import { truckCycle } from '../projects/truck-cycle.js'
import { sitecycle } from '../support/command-line.js'
import { REDIS, startRedis, startWorker } from '../support/queue.js'
import { inDesktop, writeFile } from './support/fixtures.js'

describe.skipIf(!REDIS)('with Redis', () => {
  inDesktop(
    "the app's study runs on a worker, and its results are kept",
    async ({ launch, folder }) => {
      const redis = await startRedis()
      const project = {
        ...truckCycle({ stopTime: 100 }, { trucks: { units: 'trucks' } }),
        parameters: { trucks: 3 },
        studies: [{ vary: { trucks: '1..3' }, maximize: 'beans.loads.perHour' }],
      }
      const [studio] = await Promise.all([launch(project), startWorker(redis)])
      await studio.showPanel('Run settings')
      await studio.page.getByText('Other computers', { exact: true }).click()
      await studio.field('Address of Redis').fill(redis.url)
      await studio.click('Connect')
      await studio.page.getByText('Ready: 1 worker').waitFor()

      await studio.showPanel('Study')
      await studio.click('Run 3 scenarios')
      await studio.button('Replay the best').waitFor()
      // Three trucks bring 10 loads of 10 m³ in 100 min.
      const answer = studio.page.getByRole('region', { name: 'Answer' })
      expect(await answer.innerText()).toMatch(/trucks 3[^]*60(\.0+)?\s*m³\/h/)
      // Only a worker's answers are pushed so.
      expect(await redis.client.info('commandstats')).toContain('cmdstat_rpush:calls=3,')

      const store = path.join(folder, 'profile', 'results.sqlite')
      const kept = new DiskStore({ file: store, modules: [], warn: () => undefined })
      await expect.poll(async () => (await kept.contents())?.runs.length).toBe(3)
      const wider = ['study', writeFile(folder, project), '--vary', 'trucks=1..4', '--json']
      const counts = JSON.parse(sitecycle(...wider, '--store', store).stdout)
      expect(counts).toMatchObject({ simulated: 1, reused: 3 })
    },
  )
})
