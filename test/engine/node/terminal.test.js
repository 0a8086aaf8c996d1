import { describe, expect, test } from 'vitest'
import { tableText, wrapped } from '../../../engine/node/cli/terminal'
import { CLI, spawn } from '../../support/command-line'

describe('a table', () => {
  const table = {
    heading: 'Queues',
    columns: ['In', 'Wait'],
    rows: [
      { name: 'Trucks', cells: [{ value: '120' }, { value: '2.5', interval: '± 0.1' }] },
      { name: '起重机', cells: [{ value: '7' }, { value: '–' }] },
    ],
  }

  test('lines up its columns, wide characters too', () => {
    expect(tableText(table, 22).split('\n')).toEqual([
      'Queues   In       Wait',
      '──────────────────────',
      'Trucks  120  2.5 ± 0.1',
      '起重机    7          –',
    ])
  })

  test.each([21, 1])('is cut into blocks to fit %d columns, and loses nothing', (width) => {
    expect(tableText(table, width).split('\n\n')).toEqual([
      'Queues   In\n───────────\nTrucks  120\n起重机    7',
      'Queues       Wait\n─────────────────\nTrucks  2.5 ± 0.1\n起重机          –',
    ])
  })
})

test('a sentence breaks between words', () => {
  expect(wrapped('The run ended at the stop time.', 13)).toBe('The run ended\nat the stop\ntime.')
})

// The `script` of util-linux gives a command a real terminal.
const hasScript = spawn('script', ['--version']).stdout?.includes('util-linux')

describe.skipIf(!hasScript)('on a terminal', () => {
  const ERASE_LINE = '\u001b[1G\u001b[2K'

  function shown(columns, more) {
    const line = `stty cols ${columns}; "$NODE" "$CLI" run examples/earthmoving.sitecycle ${more}`
    const { status, stdout } = spawn('script', ['-qec', line, '/dev/null'], {
      NODE: process.execPath,
      CLI,
      SHELL: 'sh',
    })
    expect(status).toBe(0)
    return stdout
  }

  test.each([1, 2])(
    'a progress bar is drawn and erased before the results (%d workers)',
    (workers) => {
      const [progress, results] = shown(72, `--workers ${workers}`).split(ERASE_LINE)
      expect(progress).toMatch(/^(\rRunning [█░]{30} \d+%)+$/)
      expect(results).toMatch(/^Earthmoving\r\n/)
      expect(results.split('\r\n').filter((line) => line.length > 72)).toEqual([])
    },
  )

  test('the bar fits a narrow terminal, and stays out of redirected results', () => {
    const [progress, rest] = shown(24, '--json > /dev/null').split(ERASE_LINE)
    expect(progress).toMatch(/^(\rRunning [█░]{10} \d+%)+$/)
    expect(rest).toBe('')
  })
})
