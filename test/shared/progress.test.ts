import { expect, test } from 'vitest'
import { showing } from '../../src/shared/context.js'
import { Board } from '../../src/shared/progress/board.js'
import { testContext } from '../support/context.js'

function setUp() {
  const { log, clock, lines } = testContext()
  const board = new Board(log, clock)
  async function pass(seconds, each = () => {}) {
    for (let second = 0; second < seconds; second++) {
      await clock.sleep(1000)
      each()
      board.tick()
    }
  }
  return { board, log: board.log, lines, pass }
}

test('a download gets a line every 30 s, with the speed of the last seconds', async () => {
  const { log, lines, pass } = setUp()
  let done = 0
  const end = log.progress('May', () => ({ done, total: 500e6, unit: 'bytes' }))
  await pass(30, () => {
    done += 2e6
  })
  await pass(30)
  end()
  await pass(40)
  expect(lines).toEqual([
    'May: 60.0 of 500.0 MB, 2.0 MB/s, 3 min 40 s left',
    'May: 60.0 of 500.0 MB, 0.0 MB/s, 1 min 0 s so far',
  ])
})

test('work that fails is shown no longer, and no silence lasts a minute', async () => {
  const { log, lines, pass } = setUp()
  const look = () => ({ done: 1, total: 3, unit: 'steps', note: 'clean is RUNNING' })
  await expect(showing(log, 'Spark', look, () => pass(35).then(() => Promise.reject(new Error('No'))))).rejects.toThrow(
    'No',
  )
  await pass(100)
  expect(lines).toEqual([
    'Spark: 1 of 3 steps, clean is RUNNING, 30 s so far',
    'Still working, after 1 min 20 s',
    'Still working, after 2 min 10 s',
  ])
})

test('a screen takes the place of those lines, and is blank while the log is written', async () => {
  const { board, log, lines, pass } = setUp()
  board.screen = { show: (readings) => lines.push(readings.map(({ title }) => title)) }
  const end = log.progress('May', () => ({}))
  await pass(90)
  expect(new Set(lines.splice(0).flat())).toEqual(new Set(['May']))
  log.warn('Slow')
  end()
  expect(lines).toEqual([[], 'warning: Slow', ['May'], []])
})
