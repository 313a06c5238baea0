// Writes one table, with all its years, as output/tables/NAME.csv. The rows are streamed, so memory does not grow with them.
import { z } from 'zod'
import type { Lake } from '../../shared/storage/lake.js'
import { keys } from '../../shared/storage/paths.js'
import { counted } from '../../shared/text/numbers.js'
import { fingerprintsOf } from '../analysis/fingerprints.js'
import { type AnyTable, type CustomTable, type TableDescription, tableFields } from '../lake/tables/definitions.js'
import { storedShape } from '../lake/tables/derived.js'
import { earlierColumns, hasRows, TableManifest } from '../lake/tables/manifest.js'
import { BATCH_ROWS, byKey, type Cell, type Row, toCsv, toCsvLines } from '../lake/tables/rows.js'
import { FittingType, streamTable } from '../lake/tables/stored.js'

/** GitHub warns about a file over 50 MB, and refuses one over 100 MB. */
export const MAX_FILE_BYTES = 50_000_000
export const TOO_LARGE = 'over 50 MB, so stored only by year'
const SAMPLE_ROWS = 10
const SAMPLE_CELL_LENGTH = 100

/** What is known about a table's file once it is written. */
export const tableFile = z.object({
  columns: tableFields.shape.columns,
  /** It is empty unless the table's key is unique and has no null in these rows. */
  key: z.array(z.string()),
  rows: z.number(),
  /** Set if the table has no file because of its size. `rows` is then 0. */
  isTooLarge: z.boolean().optional(),
  /** How many months still have the rows of an earlier version of the table's query. */
  earlierMonths: z.number().optional(),
  /** For the user's own tables: the newest rows, or the first rows of a table that has no months. */
  sample: z.array(z.array(z.union([z.string(), z.number(), z.null()]))).optional(),
})
export type TableFile = z.infer<typeof tableFile>

export interface DescribedFile extends TableFile {
  name: string
  described: TableDescription
  /** Set if the table's SQL file was removed, so that its rows are no longer updated. */
  retired: boolean
}

export const hasMonths = ({ columns }: Pick<TableFile, 'columns'>): boolean =>
  'year_month' in columns || 'date' in columns

/** Returns the table's description, followed by anything that a reader of its rows must know. */
export function explainFile({ described, retired, earlierMonths }: DescribedFile): string {
  const sentences = [
    described.description?.replace(/[\p{L}\d]$/u, '$&.'),
    retired && 'Its query was removed, so it is no longer updated.',
    earlierMonths && `The rows of ${counted(earlierMonths, 'month')} were computed by an earlier version of its query.`,
  ]
  return sentences.filter(Boolean).join(' ')
}

export interface TableSource {
  table: AnyTable
  /** The years that have a CSV file, oldest first, and the total size of those files. */
  years: string[]
  bytes: number
  /** The custom tables as release 1.0.0 stored them. */
  legacyTables: CustomTable[]
}

/** Writes the file, or removes it if the table has outgrown `maxBytes`. */
export async function writeTableFile(lake: Lake, source: TableSource, maxBytes: number): Promise<TableFile> {
  const table = source.table.kind === 'derived' ? await storedShape(lake, source.table) : source.table
  const { names, earlierMonths } =
    table.kind === 'custom' ? await inspectCustomTable(lake, table, source) : { names: Object.keys(table.columns) }
  const rowsOf = (years: string[]) =>
    mergeByKey(
      table,
      years.map((year) => streamTable(lake, table, [year])),
    )

  if (source.bytes <= maxBytes) {
    const survey = new RowSurvey(table, names)
    let bytes = 0
    async function* chunks(): AsyncIterable<Uint8Array> {
      yield Buffer.from(toCsv(names, []))
      for await (const batch of rowsOf(source.years)) {
        const chunk = Buffer.from(toCsvLines(names, survey.add(batch)))
        // A year's file may lack columns that other years have, so this file can be larger than all of them together.
        bytes += chunk.length
        if (bytes > maxBytes) throw new Error('The file is too large')
        yield chunk
      }
    }
    try {
      await lake.writeStream(keys.tableFile(table.name), chunks())
      return { ...survey.result(), earlierMonths }
    } catch (error) {
      if (bytes <= maxBytes) throw error
    }
  }
  // The file of an earlier run would look current, and never be updated again.
  await lake.remove(keys.tableFile(table.name))
  const survey = new RowSurvey(table, names)
  for await (const batch of rowsOf(source.years.slice(-1))) survey.add(batch)
  return { ...survey.result(), rows: 0, isTooLarge: true, earlierMonths }
}

/** After an edit, a custom table keeps the rows and columns of its earlier query until each month is computed again. */
async function inspectCustomTable(
  lake: Lake,
  table: CustomTable,
  { years, legacyTables }: TableSource,
): Promise<{ names: string[]; earlierMonths?: number }> {
  const { definition, legacyDefinition } = fingerprintsOf(table, [], legacyTables)
  const names = new Set(Object.keys(table.columns))
  let earlierMonths = 0
  for (const year of years) {
    const manifest = await TableManifest.open(lake, table, year)
    const earlier = manifest.entries.filter(
      ([, entry]) => hasRows(entry) && (entry.definition ?? legacyDefinition) !== definition,
    )
    earlierMonths += earlier.length
    for await (const batch of manifest.rows()) {
      // Every row of a file has the same fields, so the first row shows whether the file has any other columns.
      if (Object.keys(batch[0] ?? {}).every((name) => names.has(name))) break
      for (const name of earlierColumns(table, batch)) names.add(name)
    }
  }
  return { names: [...names], earlierMonths: earlierMonths || undefined }
}

/** Merges streams that are each sorted by the table's key. */
async function* mergeByKey(table: AnyTable, streams: AsyncIterable<Row[]>[]): AsyncIterable<Row[]> {
  const compare = byKey(table)
  const readers = streams.map((stream) => ({
    batches: stream[Symbol.asyncIterator](),
    rows: [] as Row[],
    at: 0,
    done: false,
  }))
  try {
    let merged: Row[] = []
    for (;;) {
      let least: { row: Row; reader: (typeof readers)[number] } | undefined
      for (const reader of readers) {
        while (!reader.done && reader.at === reader.rows.length) {
          const { done = false, value = [] } = await reader.batches.next()
          Object.assign(reader, { rows: value, at: 0, done })
        }
        const row = reader.rows[reader.at]
        if (row && (!least || compare(row, least.row) < 0)) least = { row, reader }
      }
      if (!least) return yield merged
      least.reader.at++
      if (merged.push(least.row) < BATCH_ROWS) continue
      yield merged
      merged = []
    }
  } finally {
    for (const { batches } of readers) await batches.return?.()
  }
}

/** Collects the facts of a `TableFile` from the rows as they pass. */
class RowSurvey {
  private readonly types: [string, FittingType][]
  private rows = 0
  private last?: Row
  private isKeyValid = true
  private newest: Row[] = []

  constructor(
    private readonly table: AnyTable,
    names: string[],
  ) {
    this.types = names.map((name) => [name, new FittingType(table.columns[name])])
  }

  /** Returns the batch, in which a table of one service now names that service if other rows name theirs. */
  add(batch: Row[]): Row[] {
    const { table } = this
    const compare = byKey(table)
    const service = table.kind === 'custom' && this.types.some(([name]) => name === 'service') && table.services[0]
    for (const row of batch) {
      if (service) row.service ??= service
      for (const [name, type] of this.types) type.add(row[name] ?? null)
      if (table.key.some((name) => row[name] === null) || (this.last && compare(this.last, row) >= 0))
        this.isKeyValid = false
      this.last = row
    }
    this.rows += batch.length
    if (table.kind !== 'built-in') this.newest = [...this.newest, ...batch].sort(newestFirst).slice(0, SAMPLE_ROWS)
    return batch
  }

  result(): TableFile {
    const { table, types, rows } = this
    const shortened = (cell: Cell = null) =>
      typeof cell === 'string' && cell.length > SAMPLE_CELL_LENGTH ? `${cell.slice(0, SAMPLE_CELL_LENGTH)}...` : cell
    return {
      columns: Object.fromEntries(types.map(([name, { type }]) => [name, type])),
      key: this.isKeyValid ? table.key : [],
      rows,
      sample:
        table.kind === 'built-in' ? undefined : this.newest.map((row) => types.map(([name]) => shortened(row[name]))),
    }
  }
}

function newestFirst(a: Row, b: Row): number {
  const [first, second] = [a.date ?? a.year_month ?? '', b.date ?? b.year_month ?? '']
  return first === second ? 0 : first > second ? -1 : 1
}
