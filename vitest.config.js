import { defineConfig } from 'vitest/config'
import { WITH_EVERY_CORE_BUSY } from './build/busy-cores.js'

// On a desktop's one display, two apps would take the focus and the clipboard from each other.
const SHARING_A_DISPLAY = { fileParallelism: false, sequence: { groupOrder: 1 } }

// No test measures speed, so the time limits are only there to end one that hangs.
export default defineConfig({
  test: {
    // Vitest would otherwise leave a core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.js'],
          exclude: ['test/end-to-end/**'],
          // Vitest would otherwise give an empty text for a style sheet that is imported as text.
          css: { include: [/\.css\?raw$/] },
          // Loading the engine anew for each file takes longer than most files' tests.
          isolate: false,
          execArgv: WITH_EVERY_CORE_BUSY,
          testTimeout: 120_000,
        },
      },
      {
        test: {
          name: 'end-to-end',
          include: ['test/end-to-end/**/*.test.js'],
          setupFiles: ['test/end-to-end/support/own-display.js'],
          // Each test starts an app and a profile of its own, so Playwright is loaded only once.
          isolate: false,
          // Playwright mostly waits, so optimising its code costs more than it saves.
          execArgv: ['--no-opt'],
          testTimeout: 180_000,
          hookTimeout: 180_000,
          expect: { poll: { timeout: 30_000 } },
          ...(process.env.SITECYCLE_XVFB ? {} : SHARING_A_DISPLAY),
        },
      },
    ],
  },
})
