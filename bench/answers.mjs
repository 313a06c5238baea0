// A time counts only if the contender gave the same answers.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'csv-parse/sync'
import { literal, withDuckDb } from '../lib/shared/duckdb/database.js'
import { tableNamed } from '../lib/trips/lake/tables/definitions.js'
import { LAST_PLACE } from '../test/support/last-place.mjs'

/** The contenders have no zone list, and generated files have nothing to cast. */
const NOT_COMPUTED = ['zone', 'borough', 'lossy_casts']

function rowsIn(folder, { key }) {
  const file = readdirSync(folder).find((name) => name.endsWith('.csv'))
  return new Map(
    parse(readFileSync(join(folder, file)), { columns: true }).map((row) => [key.map((name) => row[name]).join(), row]),
  )
}

function digest(folder, { columns }) {
  const query = `SELECT count(*), sum(hash(${Object.keys(columns)})) FROM read_parquet(${literal(`${folder}/*.parquet`)})`
  return withDuckDb(async (database) => (await database.runAndReadAll(query)).getRowsJson())
}

/** Both folders hold a folder for each table. Counts must be equal, and decimals to one in the last place. */
export async function expectSameAnswers(ours, theirs, names) {
  for (const table of names.map(tableNamed)) {
    const [a, b] = await Promise.all(
      [ours, theirs].map((folder) => (table.format ? digest : rowsIn)(join(folder, table.name), table)),
    )
    if (table.format) {
      assert.deepEqual(b, a, `${table.name} differs in ${theirs}`)
      continue
    }
    assert.deepEqual([...b.keys()].sort(), [...a.keys()].sort(), `${table.name} has other rows in ${theirs}`)
    for (const [key, row] of a) {
      for (const [column, type] of Object.entries(table.columns).filter(([name]) => !NOT_COMPUTED.includes(name))) {
        const [x, y] = [row[column], b.get(key)[column]]
        assert(
          x === y || (x && y && Math.abs(x - y) <= LAST_PLACE[type]),
          `${table.name} ${key}: ${column} is ${x}, and ${y} in ${theirs}`,
        )
      }
    }
  }
}
