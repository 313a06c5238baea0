// One real training of each kind: the fare models on local Spark, the wait model on the EMR stand-in.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { root } from '../../../scripts/project.mjs'
import { FolderLake } from '../../../src/shared/storage/folder-lake.js'
import { describeTraining } from '../../../src/trips/models/describe.js'
import { gainPct } from '../../../src/trips/models/metrics.js'
import { tempFolder } from '../../support/context.js'
import { startEmr } from '../../support/emr.js'
import { runOk, tlcOk } from '../../support/processes.js'
import { startS3 } from '../../support/s3.js'
import { sparkEnv } from '../../support/spark.js'
import { generatedSource } from '../../support/trips.js'

const DATA = process.env.TLC_TEST_DATA
const lake = new FolderLake(tempFolder())
const json = async (args, env?) => JSON.parse((await tlcOk([...args, '--json'], { env })).stdout)
const env = await sparkEnv()
const NAMES = ['green_tripdata_2022-05', 'green_tripdata_2022-06', 'fhvhv_tripdata_2019-02']
const source = DATA ? join(DATA, 'tlc') : await generatedSource(NAMES, 20_000)

async function trainFare() {
  const flags = ['--lake', lake.url(), '--service', 'green']
  await tlcOk(['fetch', ...flags, '--source', source, '--month', '2022-05,2022-06'])
  return (
    await json(
      [
        'train',
        'fare',
        ...flags,
        '--month',
        '2022-05',
        '--master',
        'local[2]',
        '--spark-conf',
        'spark.eventLog.enabled=false',
      ],
      env,
    )
  ).models[0]
}

/** Trains on the EMR stand-in, and then copies the models from S3 into the folder lake. */
async function trainWait() {
  const s3 = await startS3()
  const emr = await startEmr(s3)
  try {
    const bucket = await s3.newLake()
    const emrEnv = { ...emr.env, TLC_LAKE: bucket.url() }
    await tlcOk(['fetch', '--source', source, '--month', '2019-02'], { env: emrEnv })
    const { models } = await json(['train', 'wait', '--engine', 'emr', '--emr-poll-seconds', '1'], emrEnv)
    for (const { key } of await bucket.list('output/models')) await lake.write(key, await bucket.read(key))
    const url = models[0].url.replace(bucket.url(), lake.url())
    return { ...models[0], url, clusters: emr.model.clusters.length, live: emr.model.live.length }
  } finally {
    await Promise.all([emr.stop(), s3.stop()])
  }
}

const wait = await trainWait()
const fare = await trainFare()

test('every row is kept or counted under one filter, and a fifth of those kept is held out', () => {
  const { rows, kept, train, ...dropped } = fare.counts
  expect(Object.keys(dropped)).toEqual(['outsideMonth', 'total', 'distance', 'noPassengerCount', 'passengers'])
  expect(Object.values(dropped).reduce((sum, some) => sum + some, kept)).toBe(rows)
  expect(train + fare.heldOut.trips).toBe(kept)
  expect(fare.heldOut.trips / kept).toBeCloseTo(0.2, 1)
})

test('the reference model is the best of 25 settings in 5 folds of a tenth of the trips', () => {
  const { folds, trips, tried, best } = fare.parameters.reference
  expect(folds).toBe(5)
  expect(Math.abs(trips / fare.counts.train - 0.1)).toBeLessThan(0.01)
  expect(new Set(tried.map(({ rmse }) => rmse)).size).toBe(25)
  expect(best.rmse).toBe(Math.min(...tried.map(({ rmse }) => rmse)))
})

test('the fare model is scored on the following month, where it beats the reference', () => {
  expect(fare).toMatchObject({ isDefault: true, later: { period: '2022-06' } })
  expect(gainPct(fare.later)).toBeGreaterThan(0)
  expect(fare.later.scores.quote.mae).toBeGreaterThan(fare.later.scores.default.mae)
})

test('the wait model is scored on the last week, and its cluster is ended', () => {
  expect(wait).toMatchObject({ clusters: 1, live: 0, heldOut: { period: '2019-02-22 to 2019-02-28' } })
  expect(wait.counts.train + wait.heldOut.trips).toBe(wait.counts.kept)
  expect(wait.heldOut.coveragePct).toBeGreaterThanOrEqual(87)
  expect(wait.heldOut.coveragePct).toBeLessThanOrEqual(93)
})

describe.skipIf(!DATA)('on real trips', () => {
  test("the default fare model's MAE is at least 12% below the reference's, and a quote beats the pair's median", () => {
    const { reference, quote, pairMedian } = fare.later.scores
    expect(fare.counts).toMatchObject({ rows: 76_891, kept: 63_640 })
    expect(reference.mae).toBeCloseTo(4.34, 1)
    expect(gainPct(fare.later)).toBeGreaterThanOrEqual(12)
    expect(quote.mae).toBeLessThan(Math.min(pairMedian.mae, 4.83))
  })

  test("the quote's range holds about 8 in 10 of the following month's totals", () => {
    for (const pct of [fare.rangeCoveragePct.metered, fare.rangeCoveragePct.quote]) expect(pct).toBeCloseTo(80, -1)
    expect(describeTraining(fare)).toMatch(/2022-06: the quote's range, .* held [\d.]+% with the distance/)
  })

  test('the wait model beats the overall median', () => {
    expect(wait.heldOut.scores.overallMedian.mae).toBeCloseTo(2.21, 2)
    expect(wait.heldOut.scores.default.mae).toBeCloseTo(2.11, 2)
  })
})

test('the saved pipelines load in plain Spark, and tlc predict agrees with them to a cent', async () => {
  const zones = [74, 75, 41, 132, 7, 1, 264, 44, 999]
  const rows = Array.from({ length: 500 }, (_, id) => {
    const [day, hour] = [6 + (id % 7), id % 24]
    const time = `2022-06-${`${day}`.padStart(2, '0')} ${`${hour}`.padStart(2, '0')}:15:00`
    const [from, to] = [zones[id % 9], zones[Math.floor(id / 9) % 9]]
    return [id, time, from, to, id % 5 ? id % 4 : '', id % 3 ? id / 25 : '', ['Uber', 'Lyft', '', ''][id % 4]]
  })
  const header = 'id,pickup_datetime,pu_location_id,do_location_id,passenger_count,trip_distance,company'
  const input = join(tempFolder(), 'trips.csv')
  writeFileSync(input, [header, ...rows].join('\n'))
  const folders = [join(fare.url, 'pipeline'), join(fare.url, 'reference_pipeline'), join(wait.url, 'pipeline')]
  const script = join(root, 'test/trips/models/load_pipelines.py')
  const { stdout } = await runOk('spark-submit', ['--master', 'local[1]', script, input, ...folders], {
    env,
    cwd: tempFolder(),
  })
  const spark = JSON.parse(stdout)

  for (const [at, args] of [['fare'], ['fare', '--reference', '--distance', '0'], ['wait']].entries()) {
    const records = await json(['predict', ...args, '--lake', lake.url(), '--input', input])
    const ours = records.flatMap(({ predicted_total, ...rest }) => predicted_total ?? Object.values(rest).slice(7))
    expect(ours).toEqual(spark[at].flat().map((value) => expect.closeTo(value, 1.99)))
    expect(new Set(ours).size).toBeGreaterThan(200)
  }
})
