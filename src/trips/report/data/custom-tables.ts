import { gzipSync } from 'node:zlib'
import type { Lake } from '../../../shared/storage/lake.js'
import { readCustomTables } from '../../lake/tables/custom.js'
import { type AnyTable, type ColumnType, describeTable } from '../../lake/tables/definitions.js'
import { storedShape } from '../../lake/tables/derived.js'
import type { Row } from '../../lake/tables/rows.js'
import { fitted, streamTable } from '../../lake/tables/stored.js'
import { type PackedTable, pack } from '../packed.js'
import type { ReportSource } from '../source.js'

/** The limit on the compressed size of all custom tables together. */
const MAX_BYTES = 450_000
const MAX_ROWS = 50_000

export interface CustomTableData {
  name: string
  description?: string
  key: string[]
  columns: Record<string, ColumnType>
  /** The descriptions of those columns that have one. */
  descriptions: Record<string, string>
  retired: boolean
  /** The rows to show. If not all fit in the page, these are the newest. */
  table: PackedTable
  allRows: number
}

export async function customTablesData({ lake }: ReportSource): Promise<CustomTableData[] | undefined> {
  const custom = await readCustomTables(lake)
  const tables = [...custom.tables, ...(await Promise.all(custom.derived.map((table) => storedShape(lake, table))))]
  const all: CustomTableData[] = []
  for (const defined of tables) {
    const { newest, allRows } = await newestRows(lake, defined)
    const { table, rows } = fitted(defined, newest)
    const { name, key, columns } = table
    const packed = (some: Row[]) => pack(some, Object.keys(columns))
    let shown = rows
    while (shown.length > 1 && gzipSync(JSON.stringify(packed(shown))).length > MAX_BYTES / tables.length)
      shown = newerHalf(shown)
    const { description, columns: descriptions } = describeTable(defined)
    const retired = defined.retired ?? false
    all.push({ name, description, key, columns, descriptions, retired, table: packed(shown), allRows })
  }
  return all.length > 0 ? all : undefined
}

/** Reads the table in batches and keeps no more rows than can be shown, however many it has. */
async function newestRows(lake: Lake, table: AnyTable): Promise<{ newest: Row[]; allRows: number }> {
  let [newest, allRows, firstMonth] = [[] as Row[], 0, '']
  for await (const batch of streamTable(lake, table)) {
    allRows += batch.length
    newest.push(...batch.filter((row) => monthOf(row) >= firstMonth))
    while (newest.length > MAX_ROWS) {
      newest = newerHalf(newest)
      firstMonth = monthsOf(newest)[0] ?? ''
    }
  }
  return { newest, allRows }
}

const monthOf = (row: Row): string => `${row.year_month ?? row.date ?? ''}`.slice(0, 7)
const monthsOf = (rows: Row[]): string[] => [...new Set(rows.map(monthOf))].sort()

/** Leaves out the older half of the months or, if there is only one month, the second half of the rows. */
function newerHalf(rows: Row[]): Row[] {
  const months = monthsOf(rows)
  const middle = months[months.length >> 1] ?? ''
  return months.length > 1 ? rows.filter((row) => monthOf(row) >= middle) : rows.slice(0, rows.length >> 1)
}
