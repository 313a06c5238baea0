// One round of all the Spark steps, on a lake that DuckDB began, with every kind of file in it.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { root } from '../../../../scripts/project.mjs'
import { pythonEnv } from '../../../../scripts/tools.mjs'
import { FolderLake } from '../../../../src/shared/storage/folder-lake.js'
import { tableNamed } from '../../../../src/trips/lake/tables/definitions.js'
import { fromCsv } from '../../../../src/trips/lake/tables/rows.js'
import { readTable } from '../../../../src/trips/lake/tables/stored.js'
import { tempFolder } from '../../../support/context.js'
import { analysed, pipeline } from '../../../support/pipeline.js'
import { runOk, tlc, tlcOk } from '../../../support/processes.js'
import { sparkEnv } from '../../../support/spark.js'
import { allResults, DATA, REAL_SOURCE, rowsOf } from '../../../support/tables.js'
import { generatedSource, tripFile } from '../../../support/trips.js'
import { adopt, customRows, KEY, TRICKY } from '../../custom-tables/support.js'
import { CASES, writeCases } from '../cases.js'
import { writeDirty } from '../dirty.js'

const DIRTY = [
  'fhvhv_tripdata_2021-03',
  'fhvhv_tripdata_2021-11',
  'fhvhv_tripdata_2021-12',
  'fhvhv_tripdata_2022-01',
  'yellow_tripdata_2021-03',
]
const NULL_TYPES = `
import sys, pyarrow as pa, pyarrow.parquet as pq
table = pq.read_table(sys.argv[1])
for name in ("on_scene_datetime", "tips", "DOLocationID"):
    table = table.set_column(table.column_names.index(name), name, pa.nulls(len(table)))
pq.write_table(table, sys.argv[1])`

const source = tempFolder()
const env = { ...(await sparkEnv()), TZ: 'America/Sao_Paulo' }
const run = pipeline(source, { lake: new FolderLake(join(tempFolder(), 'a lake [é] 100%')) })
let progress: string

beforeAll(async () => {
  if (DATA) cpSync(join(REAL_SOURCE, 'trip-data'), join(source, 'trip-data'), { recursive: true })
  await writeCases(source)
  await generatedSource(['fhv_tripdata_2024-01'], 500, join(source, 'more'))
  cpSync(join(source, 'more/trip-data'), join(source, 'trip-data'), { recursive: true })
  await writeDirty(source, DIRTY, 20_240_101, 1000)
  await runOk(join(await pythonEnv('test'), 'python'), [
    '-c',
    NULL_TYPES,
    join(source, `trip-data/${DIRTY[2]}.parquet`),
  ])
  await run.fetch({ services: ['fhvhv'], months: ['2022-01'] })
  await run.analyze()
  const args = ['--service', 'fhvhv,yellow,green,fhv', '--batch', '99', '--source', source, '--lake', run.lake.url()]
  progress = (await tlcOk(['run', ...args, '--engine', 'spark'], { env })).stderr
})

test('both engines agree on random dirty months, null-typed columns and all the other files', async () => {
  expect(await allResults(run.lake)).toEqual(await allResults((await analysed(source)).lake))
})

for (const [name, check] of Object.entries(CASES)) test(`on Spark, ${name}`, () => check(run.lake))

test('DuckDB finds nothing left to do, and Spark leaves nothing aside', async () => {
  expect((await run.analyze()).computed).toEqual([])
  expect(await run.lake.list('output/staging')).toEqual([])
})

test('all built-in tables take one application, with an event log, and it stores no copy of the trips', async () => {
  expect(progress.match(/^Spark: \S+ started/gm)).toEqual(['Spark: built-in-tables started'])
  expect(readdirSync(run.lake.url('logs')).filter((name) => name.includes('local-'))).toHaveLength(1)
  const stored = (await run.lake.list('output/preprocess')).map(({ key }) => key)
  expect(stored.filter((key) => key.endsWith('/_rollups/zone_counts')).length).toBeGreaterThan(10)
  expect(stored.filter((key) => key.endsWith('.parquet'))).toEqual([])
})

test('with plain spark-submit and a year folder, the scripts find the December before and the zone names', async () => {
  const submit = (script, src, output, ...more) =>
    runOk('spark-submit', [join(root, 'spark_scripts', script), '--src', src, '--output', output, ...more], {
      env,
      cwd: tempFolder(),
    })
  const [trips, output] = [run.lake.url('output/preprocess/2025'), tempFolder()]
  const { stdout } = await submit('preprocess_data.py', run.lake.url('source/2025'), trips, '--months', '2025-01')
  expect(stdout).toContain('yellow_tripdata_2025-01: preprocessed 12 rows')
  const pointer = JSON.parse(readFileSync(join(trips, '_yellow_tripdata_2025-01.json'), 'utf8'))
  expect(pointer).toMatchObject({ version: 2, parts: [expect.stringMatching(/\.parquet$/)] })

  // The other months have no copy of their trips. A rollup that such a month lacks is computed from its trip file.
  const rollups = (await run.lake.list('output/preprocess/2024')).filter(({ key }) => /-12\..*zone_counts$/.test(key))
  expect(rollups).not.toEqual([])
  for (const { key } of rollups) await run.lake.remove(key)
  await submit('analyze_popular_location.py', trips, output)
  const table = tableNamed('popular_location')
  const written = readFileSync(join(output, 'popular_location.csv'))
  expect(fromCsv(table, written, 'it')).toEqual(await readTable(run.lake, table, ['2025']))
  expect(written.equals(await run.lake.read('output/analyze/2025/popular_location/popular_location.csv'))).toBe(true)
})

test('a second analysis reuses the rollups, and a month that has a copy of its trips keeps it', async () => {
  const before = await run.lake.list('output/preprocess/2025')
  await run.lake.removeFolder('output/analyze/2025/market_share')
  const args = ['--engine', 'spark', '--year', '2025', '--tables', 'market_share', '--lake', run.lake.url()]
  expect((await tlcOk(['analyze', ...args], { env })).stderr).toContain('built-in-tables done')
  expect(await run.lake.list('output/preprocess/2025')).toEqual(before)
})

test('custom tables come out as on DuckDB, a month at a time, and one that fails in a month spoils no other', async () => {
  const own = tempFolder()
  await generatedSource(['yellow_tripdata_2024-01', 'yellow_tripdata_2024-02', 'fhvhv_tripdata_2024-01'], 500, own)
  const [duck, spark] = [await analysed(own), await analysed(own)]
  const repeating = `${KEY}SELECT DISTINCT service, year_month, if(year_month = '2024-02', pu_location_id, 0) AS zone FROM trips`
  const clean = `-- key: service, year_month, pu_borough, payment_type_name
    WITH good AS (SELECT * FROM clean_trips WHERE fare IS NOT NULL)
    SELECT service, year_month, pu_borough, payment_type_name, count(distance) AS trips FROM good GROUP BY 1, 2, 3, 4`
  const derived = '-- key: service\nSELECT service, sum(trips) AS trips FROM clean GROUP BY 1'
  const files = { ...TRICKY, 'repeating.sql': repeating, 'clean.sql': clean, 'derived.sql': derived }
  for (const one of [duck, spark]) await adopt(one, files)
  await duck.analyze()
  const { stderr } = await tlc(['analyze', '--engine', 'spark', '--lake', spark.lake.url()], { env })
  expect(stderr.match(/^error: .*/gm)).toEqual([expect.stringMatching(/2024-02.*repeating\.sql: its key repeats/)])
  for (const name of ['tricky', 'first_two', 'repeating', 'clean', 'derived']) {
    expect((await customRows(spark.lake, name)).length).toBeGreaterThan(1)
    expect(await customRows(spark.lake, name)).toEqual(await customRows(duck.lake, name))
  }
})

test('a file that cannot be read fails its own month by name, keeps its last good rows, and stops no other', async () => {
  const before = await rowsOf(run.lake, 'market_share')
  writeFileSync(run.lake.url('source/2025/fhvhv_tripdata_2025-03.parquet'), 'rubbish')
  const other = await tripFile(tempFolder(), 'fhvhv_tripdata_2025-06', [{}])
  for (const month of ['06', '08']) cpSync(other, run.lake.url(`source/2025/fhvhv_tripdata_2025-${month}.parquet`))
  const { code, stderr } = await tlc(
    ['analyze', '--engine', 'spark', '--tables', 'market_share', '--lake', run.lake.url()],
    { env },
  )
  expect([code, stderr.match(/^error: .*/gm)]).toEqual([
    1,
    [
      expect.stringContaining('fhvhv_tripdata_2025-03 cannot be preprocessed'),
      expect.stringContaining('no trips of 2025-08: its rows are 1 of 2025-06'),
    ],
  ])
  const after = await rowsOf(run.lake, 'market_share')
  expect(after.filter(({ year_month }) => year_month !== '2025-06')).toEqual(before)
  expect(after).toHaveLength(before.length + 1)

  const alone = await tlc(
    ['analyze', '--engine', 'spark', '--month', '2025-03', '--tables', 'market_share', '--lake', run.lake.url()],
    { env },
  )
  expect([alone.code, existsSync(run.lake.url('logs/failed/built-in-tables.log'))]).toEqual([1, true])
})
