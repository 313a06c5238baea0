// Which model becomes the default, and when. spark.system.test.ts tests the training itself.
import { expect, test } from 'vitest'
import { chooseModel } from '../../../src/trips/models/registry.js'
import { trainingSpecs } from '../../../src/trips/models/training-spec.js'
import { tlc } from '../../support/processes.js'
import { fareModel, lakeWith, RANGE_SAMPLE, trainAs, withRange } from './support.js'

const inUse = (lake, month?) => chooseModel(lake, 'fare', { month })
const files = async (lake) =>
  (await lake.list('output/models')).map(({ key }) =>
    key.replace('output/models/fare/green/', '').replace(/\/\d+-\w+/, ''),
  )

test('a newer model that is as good becomes the default, and the older model can still be used', async () => {
  const lake = await lakeWith(fareModel('2022-05'))
  const trained = await trainAs(lake, fareModel('2022-06', 0.5))
  expect(trained).toMatchObject({ isDefault: true, skipped: false })
  expect(trained.verdict).toContain('on the same 200 trips its MAE is 1.00, against 1.00 for the model of 2022-05')
  expect((await inUse(lake)).month).toBe('2022-06')
  expect(await inUse(lake, '2022-05')).toEqual(fareModel('2022-05'))
  await expect(inUse(lake, '2022-01')).rejects.toThrow('only of 2022-05, 2022-06')
})

test('a model that is clearly worse on the same trips is kept, but not as the default', async () => {
  const lake = await lakeWith(fareModel('2022-05'))
  const trained = await trainAs(lake, fareModel('2022-06', 3))
  expect(trained.isDefault).toBe(false)
  expect(trained.lines.at(-1)).toMatch(/^warning: .*did not become the default.* 3\.00, against 1\.00/)
  expect((await inUse(lake)).month).toBe('2022-05')
  expect(await inUse(lake, '2022-06')).toEqual(fareModel('2022-06', 3))
})

test('a worse model for the same month leaves the default model intact', async () => {
  const lake = await lakeWith(fareModel())
  await trainAs(lake, fareModel('2022-05', 3))
  expect(await inUse(lake)).toEqual(fareModel())
})

test('an older month never replaces a newer default', async () => {
  const lake = await lakeWith(fareModel('2022-05', 3))
  expect((await trainAs(lake, fareModel('2021-01'))).verdict).toContain('stayed the model of 2022-05')
  expect((await inUse(lake)).month).toBe('2022-05')
})

test('a model is trained again only if forced, if its trips changed, or if the next month arrived', async () => {
  const lake = await lakeWith()
  const skips = async (options?) => (await trainAs(lake, fareModel(), options)).skipped
  expect([await skips(), await skips(), await skips({ force: true })]).toEqual([false, true, false])
  for (const month of ['05', '06']) {
    await lake.write(`source/2022/green_tripdata_2022-${month}.parquet`, 'other trips')
    expect([await skips(), await skips()]).toEqual([false, true])
  }
  expect(await files(lake)).toEqual(['2022-05/metrics.json', '2022-05/model.json', 'index.json'])
})

test('a run is invisible until it is whole, and one that fails or was killed leaves nothing', async () => {
  const lake = await lakeWith(fareModel())
  const before = await files(lake)
  await lake.write('output/models/fare/green/2022-04/5-killed/model.json', '{')
  const during = async () => {
    expect((await inUse(lake)).month).toBe('2022-05')
    await expect(inUse(lake, '2022-06')).rejects.toThrow('no fare model of 2022-06')
    return new Map([['train_fare_model', 'Out of memory.']])
  }
  await expect(trainAs(lake, fareModel('2022-06'), { during })).rejects.toThrow('Out of memory.')
  expect(await files(lake)).toEqual(before)
})

test("a model.json whose predictions differ from Spark's by a cent is discarded", async () => {
  const lake = await lakeWith()
  await expect(trainAs(lake, fareModel(), { sparkSays: fareModel('2022-05', 0.01) })).rejects.toThrow(
    'where Spark gave',
  )
  expect(await files(lake)).toEqual([])
})

test('the range is measured in training and stored in its own file, whose newer formats are refused', async () => {
  const lake = await lakeWith()
  const { url } = await trainAs(lake, fareModel(), { sample: RANGE_SAMPLE })
  expect(await files(lake)).toContain('2022-05/range.json')
  expect(await inUse(lake)).toEqual(withRange(fareModel()))
  await lake.write(`${url.slice(url.indexOf('output/'))}/range.json`, '{"version": 2}')
  await expect(inUse(lake)).rejects.toThrow(/range.json has format 2.*Upgrade tlc-actions/)
})

test('a damaged model says how to replace it, and that works', async () => {
  const lake = await lakeWith(fareModel())
  await lake.write('output/models/fare/green/2022-05/1-a/model.json', '{"vers')
  await expect(inUse(lake)).rejects.toThrow('tlc train fare --service green --month 2022-05 --force')
  await trainAs(lake, fareModel(), { force: true })
  expect(await inUse(lake)).toEqual(fareModel())
})

test('a model of a later release is neither misread nor replaced', async () => {
  const lake = await lakeWith({ ...fareModel(), version: 2 })
  await expect(inUse(lake)).rejects.toThrow('Upgrade tlc-actions')
  await lake.write('output/models/fare/green/index.json', '{"version": 2}')
  await expect(trainAs(lake, fareModel('2022-06'))).rejects.toThrow('Upgrade tlc-actions')
})

test("with no month, each service's newest is taken", async () => {
  const lake = await lakeWith()
  for (const name of ['green_tripdata_2022-12', 'green_tripdata_2023-01', 'yellow_tripdata_2022-03']) {
    await lake.write(`source/${name.slice(-7, -3)}/${name}.parquet`, '')
  }
  const specs = async (request) =>
    (await trainingSpecs(lake, { kind: 'fare', ...request })).map(({ dataset, later }) => [dataset.name, later?.month])
  expect(await specs({})).toEqual([
    ['yellow_tripdata_2022-03', undefined],
    ['green_tripdata_2023-01', undefined],
  ])
  expect(await specs({ months: ['2022-12'] })).toEqual([['green_tripdata_2022-12', '2023-01']])
  await expect(specs({ services: ['yellow', 'green'], months: ['2022-12'] })).rejects.toThrow(
    'tlc fetch --service yellow --month 2022-12',
  )
})

test('a wrong call, or a machine with no Java, gets one line', async () => {
  const lake = await lakeWith()
  await lake.write('source/2022/green_tripdata_2022-05.parquet', '')
  const call = (args, env?) => tlc(['train', 'fare', '--lake', lake.url(), ...args], { env })
  expect(await call(['--service', 'fhvhv'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('yellow or green'),
  })
  const { code, stderr } = await call([], { PATH: '', JAVA_HOME: '', TLC_ENGINE: 'duckdb', TLC_SERVICE: 'fhvhv,green' })
  expect(code).toBe(1)
  expect(stderr).toMatch(/\nerror: green_tripdata_2022-05: Spark needs Java.*\n$/)
})
