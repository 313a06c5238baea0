import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { withDuckDb } from '../../../src/shared/duckdb/database.js'
import { oneScan } from '../../../src/trips/analysis/duckdb/one-scan.js'
import { prepareDatabase, viewRaw } from '../../../src/trips/analysis/duckdb/views.js'
import { datasetNamed } from '../../../src/trips/lake/datasets/dataset.js'
import { monthSql, steps } from '../../../src/trips/lake/tables/definitions.js'
import { tempFolder } from '../../support/context.js'
import { pipeline } from '../../support/pipeline.js'
import { rowsOf } from '../../support/tables.js'
import { generatedSource } from '../../support/trips.js'
import { writeDirty } from './dirty.js'

test.for(['fhvhv_tripdata_2021-03', 'yellow_tripdata_2021-11'])(
  'one scan of %s gives the same rollups as a scan for each',
  async (name) => {
    const [source, dataset] = [tempFolder(), datasetNamed(name)]
    await writeDirty(source, [name], 7, 1000)
    await withDuckDb(async (database) => {
      await prepareDatabase(database, [])
      await viewRaw(database, dataset, join(source, 'trip-data', `${name}.parquet`))
      const rows = async (query) => (await database.runAndReadAll(`FROM (${query}) ORDER BY ALL`)).getRowsJson()
      const { scan, rollups } = oneScan(steps.rollups, dataset)
      await database.run(`CREATE TABLE scanned AS ${scan}`)
      expect((await rows(rollups.get('trip_counts'))).length).toBeGreaterThan(100)
      for (const rollup of steps.rollups)
        expect(await rows(rollups.get(rollup))).toEqual(await rows(monthSql(rollup, dataset)))
    })
  },
)

test('each file is opened once, three at most together, and a damaged one fails only its own month', async () => {
  const months = ['01', '02', '03', '04', '05'].map((month) => `2024-${month}`)
  const run = pipeline(await generatedSource(months.map((month) => `green_tripdata_${month}`)))
  await run.fetch({ services: ['green'], months })
  writeFileSync(run.lake.url('source/2024/green_tripdata_2024-03.parquet'), 'rubbish')
  const opened: string[] = []
  let [open, mostOpen] = [0, 0]
  vi.spyOn(run.lake, 'withFile').mockImplementation(async (key, use) => {
    opened.push(key)
    mostOpen = Math.max(mostOpen, ++open)
    return use(run.lake.url(key)).finally(() => open--)
  })
  const { failed } = await run.analyze({ tables: [{ name: 'data_quality' }, { name: 'daily_metrics' }] })
  expect([opened.length, mostOpen, open]).toEqual([5, 3, 0])
  expect(new Set(failed.map(({ dataset }) => dataset))).toEqual(new Set(['green_tripdata_2024-03']))
  expect((await rowsOf(run.lake, 'data_quality')).map((row) => row.year_month)).toEqual(months.toSpliced(2, 1))
})
