// The range of a fare quote, and the warning when the model saw too few trips.
import { expect, test } from 'vitest'
import { parseZones } from '../../../src/trips/lake/zones.js'
import { measureRange } from '../../../src/trips/models/fare-range.js'
import { predictFile, predictTrip } from '../../../src/trips/models/predict.js'
import { testContext } from '../../support/context.js'
import { fareModel, heldOutTrips, RANGE_SAMPLE, WAIT_MODEL, withRange, ZONES } from './support.js'

const contextOf = (model) => ({ ...testContext(), model, zones: parseZones(Buffer.from(ZONES), 'zones') })
const ask = (request, model = withRange(fareModel())) =>
  predictTrip({ at: '2024-06-03 08:30', ...request }, contextOf(model))

test('the range holds the middle 8 in 10 of the held-out trips that the model knows equally well', () => {
  const { text, data } = ask({ from: '74', to: '75' })
  expect(text.split('\n').slice(1)).toEqual(['About 8 in 10 such trips cost from $12.60 to $17.40.'])
  expect(data).toMatchObject({ predicted_total_low: 12.6, predicted_total_high: 17.4, prediction_warning: null })
  expect(ask({ from: '1', to: '230' }).data).toMatchObject({ predicted_total_low: 5.4, predicted_total_high: 24.6 })
})

test('a kind of trip with too few held-out trips gets the widest range', () => {
  expect(ask({ from: '74', to: '230' }).data).toMatchObject({ predicted_total_low: 5.4, predicted_total_high: 24.6 })
})

test('the following month tests the range and does not change it', () => {
  const { laterCoveragePct, ...range } = measureRange({ ...RANGE_SAMPLE, later: heldOutTrips(74, 75, 5) })
  expect(range).toEqual(measureRange(RANGE_SAMPLE))
  expect(laterCoveragePct.quote).toBeCloseTo(32, -0.5)
})

test.each([
  [{ from: '1', to: '230' }, 'saw only 3 trips from Newark Airport (1). The fare may be far outside the range.'],
  [{ from: '56', to: '132', distance: 3 }, 'saw no trips from Corona (56), and no trips to JFK Airport (132).'],
  [{ from: '74', to: '230' }, 'saw no trips between these zones.'],
  [{ from: '74', to: '74' }, 'saw no trips within this zone.'],
  [{ from: '74', to: '75', distance: 185 }, 'saw hardly any trips of over 26 miles.'],
])('a quote for %j is called a rough guess', (request, reason) => {
  const { text, data } = ask(request)
  expect(data.prediction_warning).toContain(`This is only a rough guess: the model ${reason}`)
  expect(text).toContain(data.prediction_warning)
})

test('a new route between known zones is no guess if the distance is known', () => {
  expect(ask({ from: '74', to: '230', distance: 4 }).data.prediction_warning).toBeNull()
})

test('a wait in a zone that the model never saw is called a rough guess', () => {
  expect(ask({ from: '56' }, WAIT_MODEL).text).toContain('rough guess: the model saw no trips from Corona (56).')
})

test('a file gets the range and the warning as columns, which a model with no range removes', () => {
  const header = 'pickup_datetime,pu_location_id,do_location_id'
  const predicted = (file, model) => {
    const context = contextOf(model)
    return { ...predictFile(Buffer.from(file), 'trips.csv', {}, context), log: context.lines.join('\n') }
  }
  const { text, log } = predicted(`${header}\n2024-06-03 08:30,74,75\n2024-06-03 08:30,1,230`, withRange(fareModel()))
  expect(text.split('\n')).toEqual([
    `${header},predicted_total,predicted_total_low,predicted_total_high,prediction_warning`,
    '2024-06-03 08:30,74,75,15.00,12.60,17.40,',
    expect.stringContaining('1,230,15.00,5.40,24.60,This is only a rough guess'),
  ])
  expect(log).toContain('too few trips like those in 1 row, first on line 3')
  expect(predicted(text, withRange(fareModel())).text).toBe(text)
  expect(predicted(text, fareModel())).toMatchObject({
    text: expect.stringContaining(`${header},predicted_total\n`),
    log: expect.stringContaining('This model gives no range'),
  })
})
