import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'csv-parse/sync'
import { expect } from 'vitest'
import { parquetFile, withDuckDb } from '../../src/shared/duckdb/database.js'
import { SUMMARY_TABLES, tableNamed } from '../../src/trips/lake/tables/definitions.js'
import { readTable } from '../../src/trips/lake/tables/stored.js'
import { LAST_PLACE } from './last-place.mjs'

/** The folder with TLC's real files (`tlc/`) and the tables that they must give (`expected/`), if there is one. */
export const DATA = process.env.TLC_TEST_DATA
export const REAL_SOURCE = join(DATA ?? '', 'tlc')
export const REAL_YEARS = ['2019', '2020', '2021', '2022', '2023']

const EXPECTED = ['market_share', 'avg_elapsed_by_month', 'popular_location', 'daily_metrics', 'data_quality']

export const rowsOf = (lake, name) => readTable(lake, tableNamed(name))

/** Runs a query on each file of the ETA set, as the view `eta`. Gives the rows by month. */
export async function queryEta(lake, sql) {
  const files = (await lake.list('output/analyze')).filter(({ key }) =>
    /elapsed_for_eta_prediction\/.*\.parquet$/.test(key),
  )
  return withDuckDb(async (database) => {
    const months = {}
    for (const { key } of files) {
      months[/(\d{4}-\d\d)\.parquet$/.exec(key)[1]] = await lake.withFile(key, async (path) => {
        await database.run(`CREATE OR REPLACE VIEW eta AS FROM ${parquetFile(path)}`)
        return (await database.runAndReadAll(sql)).getRowObjectsJson()
      })
    }
    return months
  })
}

/** Every result in a lake, in a form that compares equal if two lakes agree. */
export async function allResults(lake) {
  const tables = await Promise.all(SUMMARY_TABLES.map(async (table) => [table.name, await readTable(lake, table)]))
  const eta = await queryEta(
    lake,
    'SELECT count(*) AS rows, sum(hash(eta)) AS digest, any_value(typeof(eta)) AS types FROM eta',
  )
  return { ...Object.fromEntries(tables), eta }
}

/** The lake has the expected rows and no others: counts exactly, decimals to one in the last place. */
export async function expectRealTables(lake, covers = (_service, _month) => true, { eta = true } = {}) {
  const expectedRows = (name) =>
    parse(readFileSync(join(DATA, 'expected', `${name}.csv`)), { columns: true }).filter((row) =>
      covers(row.service ?? 'fhvhv', (row.year_month ?? row.date).slice(0, 7)),
    )
  for (const name of EXPECTED) {
    const { key, columns } = tableNamed(name)
    const keyOf = (row) => key.map((column) => row[column]).join()
    const wanted = new Map(expectedRows(name).map((row) => [keyOf(row), row]))
    const rows = await rowsOf(lake, name)
    expect(rows.map(keyOf).sort(), name).toEqual([...wanted.keys()].sort())
    const wrong = rows.flatMap((row) =>
      Object.entries(wanted.get(keyOf(row))).flatMap(([column, text]) => {
        const close =
          text !== '' && row[column] !== null && Math.abs(row[column] - Number(text)) <= LAST_PLACE[columns[column]]
        return close || `${row[column] ?? ''}` === text ? [] : `${keyOf(row)}: ${column} is ${row[column]}, not ${text}`
      }),
    )
    expect(wrong, name).toEqual([])
  }
  const totals = await queryEta(lake, 'SELECT count(*) AS rows, sum(wait_seconds) AS wait_seconds FROM eta')
  expect(Object.entries(totals).map(([year_month, [row]]) => ({ year_month, ...row }))).toEqual(
    eta ? expectedRows('eta_totals') : [],
  )
}
