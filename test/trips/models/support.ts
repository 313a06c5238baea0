// Small models whose answers can be worked out by hand, and a runner that "trains" them.

import { FolderLake } from '../../../src/shared/storage/folder-lake.js'
import { writeJson } from '../../../src/shared/storage/json.js'
import { measureRange } from '../../../src/trips/models/fare-range.js'
import { predictionsOf } from '../../../src/trips/models/promotion.js'
import { ModelRegistry } from '../../../src/trips/models/registry.js'
import { train, workKey } from '../../../src/trips/models/train.js'
import { trainingSpecs } from '../../../src/trips/models/training-spec.js'
import { tempFolder, testContext } from '../../support/context.js'

export const ZONES = `LocationID,Borough,Zone
1,EWR,Newark Airport
56,Queens,Corona
57,Queens,Corona
74,Manhattan,East Harlem North
75,Manhattan,East Harlem South
132,Queens,JFK Airport
170,Manhattan,Murray Hill
171,Queens,Murray Hill-Queens
230,Manhattan,Times Sq/Theatre District
`

/** $4 and $3 a mile, $6 more from JFK, $2 more after 15:59, $1 more at weekends. With no distance, from $15. */
export function fareModel(month = '2022-05', extra = 0) {
  const trees = [
    ['hour', 15.5, 0, 2],
    ['weekday', 5.5, 0, ['passengers', 2.5, 1, 1.25]],
  ]
  return {
    version: 1,
    kind: 'fare',
    service: 'green',
    month,
    least: 4.5,
    metered: { intercept: 4 + extra, slopes: { distance: 3 }, effects: { pickup: { 132: 6 } }, trees },
    quote: { intercept: 15 + extra, slopes: {}, effects: { same_zone: { 1: -7 }, route: { '132 230': 50 } }, trees },
    reference: { intercept: 5, slopes: { distance: 2.5 }, effects: {}, trees: [] },
  }
}

/** 100 held-out trips whose totals are spread evenly around a quote of $10, up to `spread` dollars each way. */
export const heldOutTrips = (from, to, spread) =>
  Array.from({ length: 100 }, (_, at) => {
    const error = (spread * (at - 50)) / 50
    return { from, to, hour: 8, weekday: 1, distance: 1 + at / 4, quote: 10, total: 10, actual: 10 + error }
  })

/** The model knows Harlem and JFK to Times Square well, to within 16%. It hardly saw Newark, and is 64% off there. */
export const RANGE_SAMPLE = {
  pairs: [
    [74, 75, 500],
    [75, 74, 500],
    [132, 230, 300],
    [1, 230, 3],
  ],
  heldOut: [...heldOutTrips(74, 75, 2), ...heldOutTrips(1, 230, 8)],
}

export const withRange = (model) => ({ ...model, range: measureRange(RANGE_SAMPLE) })

/** 4 minutes, 9 at JFK; Via's median is 6.5 where that of any company is 4. */
export const WAIT_MODEL = {
  version: 1,
  kind: 'wait',
  service: 'fhvhv',
  month: '2019-02',
  estimate: { intercept: Math.log(5), slopes: {}, effects: { pickup: { 74: 0, 132: Math.log(2) } }, trees: [] },
  median: { byCompany: { Uber: 0, Via: Math.log(1.5) }, otherwise: 0 },
  p90: { byCompany: { Uber: Math.log(2), Via: Math.log(3) }, otherwise: Math.log(2) },
}

function metricsOf({ kind, service, month }) {
  const scores = { default: { mae: 3, rmse: 5, r2: 0.7 }, reference: { mae: 4, rmse: 6, r2: 0.6 } }
  return { version: 1, kind, service, month, counts: { train: 800 }, heldOut: { period: month, trips: 200, scores } }
}

async function writeModel(lake, folder, { range, ...model }) {
  if (range) await writeJson(lake, `${folder}/range.json`, range)
  await writeJson(lake, `${folder}/model.json`, model)
  await writeJson(lake, `${folder}/metrics.json`, metricsOf(model))
}

/** Creates a lake with these models. The last model of each kind and service is the default. */
export async function lakeWith(...models) {
  const lake = new FolderLake(tempFolder())
  await lake.write('reference/taxi_zone_lookup.csv', ZONES)
  for (const model of models) await register(lake, model)
  return lake
}

async function register(lake, model) {
  const registry = await ModelRegistry.open(lake, model.kind, model.service)
  const folder = `${model.month}/1-a`
  await writeModel(lake, registry.key(folder), model)
  await registry.add({ month: model.month, folder, inputs: '', verdict: '' }, true)
}

/** Trains green's `model.month`, with steps that write `model`. Trips cost what `fareModel()` says, give or take $1. */
export async function trainAs(
  lake,
  model,
  { force = false, sparkSays = model, sample = {}, during = async () => {} } = {},
) {
  const trips = Array.from({ length: 200 }, (_, at) => {
    const trip = { from: 74, to: 75, hour: at % 24, weekday: 1 + (at % 7), passengers: 1, distance: 1 + at / 20 }
    return {
      ...trip,
      ...predictionsOf(sparkSays, trip),
      actual: predictionsOf(fareModel(), trip).total + (at % 2 ? 1 : -1),
    }
  })
  const runner = {
    url: (key) => key,
    async run(steps) {
      const folder = steps.at(-1).args.at(-1)
      await lake.write(`${workKey(folder)}/prepared.json`, '{}')
      await writeModel(lake, folder, model)
      await writeJson(lake, `${folder}/sample.json`, { version: 1, trips, ...sample })
      return (await during()) ?? new Map()
    },
  }
  const source = `source/${model.month.slice(0, 4)}/green_tripdata_${model.month}.parquet`
  if (!(await lake.stat(source))) await lake.write(source, model.month)
  const [spec] = await trainingSpecs(lake, { kind: 'fare', months: [model.month] })
  const context = testContext()
  return { ...(await train(spec, force, { ...context, lake, runner })), lines: context.lines }
}
