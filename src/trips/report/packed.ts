// Tables travel to the page column by column, which compresses far better than row by row. The browser runs this too.
import type { Cell, Row } from '../lake/tables/rows.js'

export type Packed = Record<string, Cell[]>

export function pack(rows: Row[], columns = Object.keys(rows[0] ?? {})): Packed {
  return Object.fromEntries(columns.map((name) => [name, rows.map((row) => row[name] ?? null)]))
}

export function unpack(packed: Packed): Row[] {
  const columns = Object.entries(packed)
  return (columns[0]?.[1] ?? []).map((_, at) =>
    Object.fromEntries(columns.map(([name, cells]) => [name, cells[at] ?? null])),
  )
}
