import { mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { withDuckDb } from '../../../src/shared/duckdb/database.js'
import { FolderLake } from '../../../src/shared/storage/folder-lake.js'
import { ScratchLake } from '../../../src/shared/storage/scratch-lake.js'
import { openTargetFolder } from '../../../src/trips/export/target.js'
import { exportTrips } from '../../../src/trips/export/trips.js'
import { openSource } from '../../../src/trips/fetch/open-source.js'
import { SERVICES } from '../../../src/trips/lake/datasets/services.js'
import { queryToParquet } from '../../../src/trips/query/query.js'
import { tempFolder, testContext } from '../../support/context.js'
import { tripFile } from '../../support/trips.js'
import { contentsOf, DECEMBER, FEBRUARY, JANUARY, setUp } from '../pipeline/support.js'

// December's trips are dropped, and the other months are kept.
const { lake, source, here, inLake, command } = setUp()
await here({ keepTrips: '2' })
const contextOf = () => ({
  ...testContext(),
  aws: {},
  env: {},
  lake: new ScratchLake(new FolderLake(lake), tempFolder()),
})

async function exported(folder, request = {}) {
  const context = contextOf()
  const target = await openTargetFolder(folder, context)
  const result = await exportTrips({ services: SERVICES, view: 'trips', target, ...request }, context)
  return { ...result, exported: result.exported.map(({ dataset }) => dataset), lines: context.lines }
}
const fromSource = () => ({ fetch: { source: openSource(source, { stallMs: 1000 }, testContext()), retryMs: 0 } })
const ask = (sql) => withDuckDb(async (database) => (await database.runAndReadAll(sql)).getRowsJson())

test('an export adds only what is missing, fetches dropped months if it has a source, and leaves the lake as it was', async () => {
  const [folder, before] = [join(tempFolder(), "it's here"), contentsOf(lake)]
  await expect(exported(folder, { years: ['2022'] })).rejects.toThrow(/nothing to export.*green 2022-12.*--source/)
  await expect(exported(folder, { years: ['2019'] })).rejects.toThrow('holds no such trips')
  expect(await exported(folder)).toMatchObject({ exported: [JANUARY, FEBRUARY], dropped: [DECEMBER] })
  rmSync(join(folder, 'service=green/year_month=2023-01'), { recursive: true })
  expect(await exported(folder, fromSource())).toMatchObject({ exported: [DECEMBER, JANUARY], skipped: [FEBRUARY] })
  expect(await exported(folder)).toMatchObject({ exported: [], dropped: [] })
  expect(contentsOf(lake)).toEqual(before)

  expect(
    await ask(`SELECT year_month, count(*) FROM '${folder.replace("'", "''")}/**/*.parquet' GROUP BY 1 ORDER BY 1`),
  ).toEqual(await ask(`SELECT year_month, trips FROM '${lake}/output/tables/data_quality.csv'`))
  await expect(exported(folder, { view: 'clean_trips' })).rejects.toThrow('holds an export of trips')
})

test('a target among the files of the lake is refused, even through a link', async () => {
  const link = join(tempFolder(), 'link')
  symlinkSync(lake, link)
  for (const folder of [lake, join(lake, 'source/new'), join(link, 'output/new')])
    await expect(exported(folder)).rejects.toThrow('is among the files of the lake')
  await expect(exported('branch:data')).rejects.toThrow('Cannot write to "branch:data"')
})

test('a target that cannot be written stops the export with one line', async () => {
  const folder = tempFolder()
  writeFileSync(join(folder, 'service=green'), '')
  const { code, stderr } = await command('export', folder)
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^error: Cannot write .*year_month=2023-01.*\.\n$/)])
})

test('a query is written as Parquet with whole numbers, and a failed one leaves the earlier file', async () => {
  const folder = tempFolder()
  const write = (sql, file = join(folder, 'result.parquet')) =>
    queryToParquet(sql, { services: SERVICES }, file, contextOf())
  expect(await write("SELECT service, sum(trips) AS n, '=1' AS n FROM data_quality GROUP BY 1; -- a comment")).toBe(1)
  await expect(write("SELECT error('no')")).rejects.toThrow('The query failed')
  await expect(write("FROM read_text('/etc/hostname')")).rejects.toThrow()
  expect(await ask(`SELECT service, typeof(n), n_1 FROM '${folder}/result.parquet'`)).toEqual([
    ['green', 'BIGINT', '=1'],
  ])
  expect(readdirSync(folder)).toEqual(['result.parquet'])
  mkdirSync(join(folder, 'folder'))
  await expect(write('SELECT 1', join(folder, 'folder'))).rejects.toThrow('is not a file')
  await expect(write('SELECT 1', inLake(JANUARY))).rejects.toThrow('is among the files of the lake')
})

test('a month that changed is exported again, and a damaged month does not stop the others', async () => {
  const folder = tempFolder()
  await exported(folder, { view: 'clean_trips' })
  await tripFile(source, FEBRUARY, [{ fare: -5 }], { types: { pu_zone: 'DOUBLE' } })
  await here({ keepTrips: '2' })
  writeFileSync(inLake(JANUARY), 'damaged')
  expect(await exported(folder, { view: 'clean_trips' })).toMatchObject({
    exported: [FEBRUARY],
    failed: [{ dataset: JANUARY }],
  })
  const file = (month) => `'${folder}/service=green/year_month=${month}/trips.parquet'`
  expect(await ask(`SELECT fare, pu_zone IS NULL FROM ${file('2023-02')}`)).toEqual([[null, false]])
  expect(await ask(`DESCRIBE FROM ${file('2023-02')}`)).toEqual(await ask(`DESCRIBE FROM ${file('2023-01')}`))
})
