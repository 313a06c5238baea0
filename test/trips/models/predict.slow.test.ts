import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readZones } from '../../../src/trips/lake/zones.js'
import { predictTrip } from '../../../src/trips/models/predict.js'
import { tempFolder, testContext } from '../../support/context.js'
import { start, TLC, tlc } from '../../support/processes.js'
import { fareModel, lakeWith, WAIT_MODEL } from './support.js'

const lake = await lakeWith(fareModel(), WAIT_MODEL)
const zones = await readZones(lake)
const MONDAY = '2024-06-03 08:30'

function ask(request, model = fareModel(), now?) {
  const context = testContext(now)
  return { ...predictTrip({ at: MONDAY, ...request }, { ...context, model, zones }), lines: context.lines }
}

test.each([
  [{ from: '74', to: '75', distance: 2 }, 10],
  [{ from: '132', to: '75', distance: 2, at: '2024-06-03 16:00' }, 18],
  [{ from: '74', to: '75', distance: 2, at: '2024-06-02 08:00', passengers: 3 }, 11.25],
  [{ from: '74', to: '75', distance: 0.01 }, 4.5],
  [{ from: '74', to: '75', distance: 2.2, reference: true }, 10.5],
  [{ from: '230', to: '132' }, 65],
  [{ from: '230', to: '132', distance: 0 }, 65],
  [{ from: '74', to: '74' }, 8],
])('the fare of %j is %d', (request, total) => {
  expect(ask(request).data.predicted_total).toBe(total)
})

test('a zone that the model never saw gets the usual fare, with a warning if TLC has no such zone', () => {
  expect(ask({ from: '1', to: '56' })).toMatchObject({ data: { predicted_total: 15 }, lines: [] })
  expect(ask({ from: '999', to: '56' })).toMatchObject({
    data: { predicted_total: 15 },
    lines: [expect.stringContaining('no zone 999')],
  })
})

test.each([
  ['jfk', 132],
  ['TIMES SQ / theatre district', 230],
  ['harlem south', 75],
  ['Murray Hill', 170],
  ['murray hill, queens', 171],
  ['74.0', 74],
])('%s is zone %d', (from, id) => {
  expect(ask({ from, to: '1' }).data.pu_location_id).toBe(id)
})

test.each([
  [{ from: 'airport' }, 'matches 2 zones. Give one of them: Newark Airport (1), JFK Airport (132).'],
  [{ from: 'Corona' }, 'Corona (56), Corona (57)'],
  [{ from: 'Atlantis' }, `--from is "Atlantis", which is not the name of a zone`],
  [{ to: '-3' }, '--to is "-3", which is not a zone.'],
  [{ to: undefined }, '--to is missing'],
  [{ at: '03/06/2024 08:30' }, 'Give --date-order mdy or dmy'],
  [{ reference: true }, 'needs the distance'],
])('%j is refused', (request, message) => {
  expect(() => ask({ from: '74', to: '75', ...request })).toThrow(message)
})

test('without --at, the prediction is for the current time in New York', () => {
  const { data } = ask({ from: '74', to: '75', at: undefined }, fareModel(), '2024-06-03T02:30:00Z')
  expect(data).toMatchObject({ pickup_datetime: '2024-06-02 22:30', predicted_total: 18 })
})

test('a wait has a median and a 90th percentile, for one company or for any', () => {
  const wait = (request) => Object.values(ask(request, WAIT_MODEL).data).slice(0, 2)
  expect(wait({ from: '74' })).toEqual([4, 9])
  expect(wait({ from: 'jfk' })).toEqual([9, 19])
  expect(wait({ from: '74', company: 'via' })).toEqual([6.5, 14])
  expect(() => wait({ from: '74', company: 'constructor' })).toThrow('Give one of Uber, Via')
})

test('the command answers with no Spark or Java, whatever the time zone', async () => {
  const env = { PATH: '', TZ: 'Asia/Tokyo', TLC_LAKE: lake.url() }
  expect(await tlc(['predict', 'fare', '--from', 'JFK', '--to', 'Times Sq', '--at', MONDAY], { env })).toEqual({
    code: 0,
    stderr: '',
    stdout:
      '$65.00 from JFK Airport (132) to Times Sq/Theatre District (230) on Monday 2024-06-03 08:30, ' +
      'with the distance unknown (green model of 2022-05)\n' +
      'This model gives no range, and cannot tell when it knows too little, because an earlier release trained it. ' +
      'To get both, train the green fare model of 2022-05 again with tlc train.\n',
  })
  const piped = start(process.execPath, [TLC, 'predict', 'wait', '--input', '-'], { env, stdio: 'pipe' })
  piped.child.stdin.end(`request_datetime,PULocationID,company\n${MONDAY},74,Via\n${MONDAY},132,\n`)
  expect((await piped.done).stdout).toBe(
    'request_datetime,PULocationID,company,predicted_median_wait_min,predicted_p90_wait_min\n' +
      `${MONDAY},74,Via,6.50,14.00\n${MONDAY},132,,9.00,19.00\n`,
  )
})

test('the command says what is missing', async () => {
  const workbook = join(tempFolder(), 'trips.xlsx')
  writeFileSync(workbook, 'PK\x03\x04')
  const both = await lakeWith(fareModel(), { ...fareModel(), service: 'yellow' })
  const cases = [
    [lake, ['--input', 'absent.csv'], 2, 'does not exist'],
    [lake, ['--input', workbook], 1, 'is a zip file or a workbook. Unpack it, or save it as CSV.'],
    [lake, ['--input', workbook, '--from', '1'], 2, '--from is for one trip'],
    [lake, ['--service', 'yellow'], 1, 'Run: tlc train fare --service yellow'],
    [both, [], 2, 'Both yellow and green'],
  ]
  for (const [where, args, code, message] of cases) {
    const result = await tlc(['predict', 'fare', '--lake', where.url(), ...args])
    expect(result).toEqual({ code, stdout: '', stderr: expect.stringMatching(new RegExp(`^error: .*${message}.*\n$`)) })
  }
})
