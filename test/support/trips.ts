// Trip files for tests: a few rows spelled out, or generated months.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { DuckDBInstance } from '@duckdb/node-api'
import { identifier, literal } from '../../src/shared/duckdb/database.js'
import { zoneList } from '../../src/trips/demo/source.js'
import { writeTrips } from '../../src/trips/demo/trips.js'
import { datasetNamed } from '../../src/trips/lake/datasets/dataset.js'
import { schema } from '../../src/trips/lake/datasets/services.js'
import { tempFolder } from './context.js'

const database = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect()

function place(folder, name) {
  const path = join(folder, 'trip-data', `${name}.parquet`)
  mkdirSync(dirname(path), { recursive: true })
  return path
}

/**
 * Writes `trip-data/<name>.parquet` with TLC's column names. Rows use the names of services.json, and what they leave
 * out is that of an ordinary trip on the 10th. `types` overrides a column's type, `rename` its name (null drops it),
 * and `extra` is more SQL for the select list.
 */
export async function tripFile(folder, name, rows, { types = {}, rename = {}, extra = '', codec = 'zstd' } = {}) {
  const { service, month } = datasetNamed(name)
  const usual = {
    license: 'HV0003',
    request_at: `${month}-10 07:55:00`,
    pickup_at: `${month}-10 08:00:00`,
    dropoff_at: `${month}-10 08:20:00`,
    pu_zone: 1,
    do_zone: 2,
    distance: 2,
    fare: 10,
  }
  const isWanted = (raw) => raw in schema.types || rows.some((row) => raw in row)
  const columns = Object.entries({ ...schema.services[service].columns, ...rename }).filter(
    ([raw, column]) => column && isWanted(raw),
  )
  const typeOf = (raw) => types[raw] ?? (/_zone|trip_time/.test(raw) ? 'BIGINT' : (schema.types[raw] ?? 'DOUBLE'))
  const cell = (value) => (value === null || value === undefined ? 'NULL' : literal(String(value)))
  const values = rows.map((row) => `(${columns.map(([raw]) => cell({ ...usual, ...row }[raw]))})`)
  const select = columns.map(([raw, column]) => `CAST(${raw} AS ${typeOf(raw)}) AS ${identifier(column)}`)
  const path = place(folder, name)
  await database.run(`COPY (SELECT ${select}${extra && `, ${extra}`} FROM (VALUES ${values}) AS given(${columns.map(([raw]) => raw)}))
    TO ${literal(path)} (FORMAT parquet, COMPRESSION ${codec})`)
  return path
}

export function writeZones(folder, text = zoneList()) {
  mkdirSync(join(folder, 'misc'), { recursive: true })
  writeFileSync(join(folder, 'misc/taxi_zone_lookup.csv'), text)
}

/** A source folder with generated trips for these datasets, and a zone list. */
export async function generatedSource(names, rows = 2000, folder = tempFolder()) {
  for (const name of names) await writeTrips(database, datasetNamed(name), rows, place(folder, name))
  writeZones(folder)
  return folder
}
