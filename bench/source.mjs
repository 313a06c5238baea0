import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { withDuckDb } from '../lib/shared/duckdb/database.js'
import { writeTrips } from '../lib/trips/demo/trips.js'
import { datasetOf } from '../lib/trips/lake/datasets/dataset.js'

/**
 * Writes a source folder with generated fhvhv months.
 * @type {(folder: string, months: string[], rows: number) => Promise<string>}
 */
export async function sourceWith(folder, months, rows) {
  mkdirSync(folder)
  await withDuckDb(async (database) => {
    for (const dataset of months.map((month) => datasetOf('fhvhv', month)))
      await writeTrips(database, dataset, rows, join(folder, `${dataset.name}.parquet`))
  })
  return folder
}
