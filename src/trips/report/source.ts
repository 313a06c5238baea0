import type { Context } from '../../shared/context.js'
import type { Lake } from '../../shared/storage/lake.js'
import { tableNamed } from '../lake/tables/definitions.js'
import type { Row } from '../lake/tables/rows.js'
import { readTable } from '../lake/tables/stored.js'
import type { CheckResult } from '../quality/check.js'
import { type Packed, pack } from './packed.js'

/** What the data part of a section works from. */
export interface ReportSource extends Context {
  lake: Lake
  check: CheckResult
  /** A summary table for all years. It is read once, however many sections ask. */
  rows(table: string): Promise<Row[]>
  /** The same, ready for the page. Undefined if it has no rows. */
  packed(table: string): Promise<Packed | undefined>
}

export function reportSource(context: Context & { lake: Lake }, check: CheckResult): ReportSource {
  const read = new Map<string, Promise<Row[]>>()
  const rows = (name: string): Promise<Row[]> => {
    const table = read.get(name) ?? readTable(context.lake, tableNamed(name))
    read.set(name, table)
    return table
  }
  const packed = async (name: string) => ((await rows(name)).length > 0 ? pack(await rows(name)) : undefined)
  return { ...context, check, rows, packed }
}
