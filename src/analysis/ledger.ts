import { fingerprint } from '../base/hash.js'
import type { Dataset } from '../datasets/dataset.js'
import { readJson, writeJson } from '../lake/json.js'
import type { Lake } from '../lake/lake.js'
import type { Table } from '../tables/definitions.js'
import { DamagedTable, datasetOfRow, type Row, sortedByKey, toCsv } from '../tables/rows.js'
import { csvKey, parquetKey, readTable } from '../tables/stored.js'

interface Entry {
  /** The fingerprint of all that the result was computed from. */
  inputs?: string
  /** The fingerprint of the result itself, so that one that was lost or edited is computed again. */
  result?: string
  /** Why the last attempt failed. */
  error?: string
}

export interface Result {
  dataset: Dataset
  inputs: string
  /** Absent for a Parquet table, whose file is already in place. */
  rows?: Row[]
}

/** One year of one table, and what each month in it was computed from. To write, hold the analysis claim. */
export class Ledger {
  private constructor(
    private readonly lake: Lake,
    private readonly table: Table,
    private readonly year: string,
    private readonly entries: Record<string, Entry>,
    private readonly rows: Map<string, Row[]>,
  ) {}

  static async open(lake: Lake, table: Table, year: string): Promise<Ledger> {
    const [entries, rows] = await Promise.all([
      readJson<Record<string, Entry>>(lake, keyOf(table, year)),
      table.format ? [] : readTable(lake, table, [year]).catch(noneIfDamaged),
    ])
    return new Ledger(lake, table, year, entries ?? {}, byDataset(table, rows))
  }

  async isCurrent(dataset: Dataset, inputs: string): Promise<boolean> {
    const entry = this.entries[dataset.name]
    return entry?.inputs === inputs && entry.result === (await this.resultOf(dataset))
  }

  errorOf({ name }: Dataset): string | undefined {
    return this.entries[name]?.error
  }

  /** The table is written first, so a run that dies in between only costs these months again. */
  async save(results: Result[]): Promise<void> {
    const { lake, table, year } = this
    if (!table.format) {
      for (const { dataset, rows = [] } of results) this.rows.set(dataset.name, sortedByKey(table, rows))
      const rows = sortedByKey(table, [...this.rows.values()].flat())
      await lake.write(csvKey(table, year), toCsv(Object.keys(table.columns), rows))
    }
    for (const { dataset, inputs } of results) {
      this.entries[dataset.name] = { inputs, result: await this.resultOf(dataset) }
    }
    await writeJson(lake, keyOf(table, year), this.entries)
  }

  /** The last good rows stay. */
  async saveFailure({ name }: Dataset, error: string): Promise<void> {
    this.entries[name] = { ...this.entries[name], error }
    await writeJson(this.lake, keyOf(this.table, this.year), this.entries)
  }

  private async resultOf(dataset: Dataset): Promise<string> {
    if (this.table.format) return fingerprint((await this.lake.stat(parquetKey(this.table, dataset)))?.size)
    return fingerprint(this.rows.get(dataset.name) ?? [])
  }
}

const keyOf = ({ name }: Table, year: string): string => `catalog/analysis/${year}/${name}.json`

export function byDataset(table: Table, rows: Row[]): Map<string, Row[]> {
  const groups = new Map<string, Row[]>()
  for (const row of rows) {
    const name = datasetOfRow(table, row)
    const group = groups.get(name) ?? []
    group.push(row)
    groups.set(name, group)
  }
  return groups
}

function noneIfDamaged(error: unknown): Row[] {
  if (error instanceof DamagedTable) return []
  throw error
}
