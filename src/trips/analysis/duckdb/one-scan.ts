// Merges the scans of several rollups into one, so that each column of a trip file is decompressed only once.
import type { Dataset } from '../../lake/datasets/dataset.js'
import { monthSql } from '../../lake/tables/definitions.js'

/** How every rollup begins: `WITH counted AS (SELECT columns FROM rows GROUP BY keys)`. The other steps follow. */
const FIRST_STEP = /^WITH counted AS \(\s+SELECT\s(.+?)\sFROM ROWS\s+GROUP BY ([\w, ]+)\s+\)(.+)/ms

export interface OneScan {
  /** A query of the view `raw`, with a grouping set for each rollup. */
  scan: string
  /** For each rollup's name, a query that finishes the rollup from the table `scanned`, which holds the scan's rows. */
  rollups: Map<string, string>
}

export function oneScan(names: string[], dataset: Dataset): OneScan {
  const rows = monthSql('rollup_rows', dataset).trim()
  const parts = names.map((name) => {
    const [, columns, keys, rest] = FIRST_STEP.exec(monthSql(name, dataset).replace(rows, 'ROWS')) ?? []
    if (!keys) throw new Error(`sql/shared/${name}.sql does not begin as rollup_rows.sql describes`)
    return { name, columns, keys, rest }
  })
  const rollupOfRow = parts.map(({ name, keys }) => `WHEN grouping(${keys}) = 0 THEN '${name}'`).join(' ')
  return {
    scan: `SELECT ${parts.map(({ columns }) => columns).join('\n,')}\n, CASE ${rollupOfRow} END AS rollup_name
      FROM ${rows} GROUP BY GROUPING SETS (${parts.map(({ keys }) => `(${keys})`).join(', ')})`,
    rollups: new Map(
      parts.map(({ name, rest }) => [name, `WITH counted AS (FROM scanned WHERE rollup_name = '${name}')${rest}`]),
    ),
  }
}
