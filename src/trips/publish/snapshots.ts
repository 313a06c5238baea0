// A snapshot is a Parquet copy of a whole table, for Glue. Each has its own folder, because Athena reads every file in
// a table's folder.

import { parquetWriteBuffer, type SchemaElement } from 'hyparquet-writer'
import type { Lake } from '../../shared/storage/lake.js'
import { FOLDERS } from '../../shared/storage/paths.js'
import { DAY_MS } from '../../shared/time.js'
import type { ColumnType } from '../lake/tables/definitions.js'
import { describeLoad, type TableLoad, timestampName } from './target.js'

const TYPES: Record<ColumnType, Partial<SchemaElement>> = {
  text: { type: 'BYTE_ARRAY', converted_type: 'UTF8' },
  date: { type: 'INT32', converted_type: 'DATE' },
  integer: { type: 'INT64' },
  decimal: { type: 'DOUBLE' },
  percent: { type: 'DOUBLE' },
  real: { type: 'DOUBLE' },
}

/** The snapshots of one table. Each Glue database has its own, so pruning for one database never breaks another. */
export class Snapshots {
  private readonly folder: string

  constructor(
    private readonly lake: Lake,
    database: string,
    private readonly load: TableLoad,
  ) {
    this.folder = `${FOLDERS.snapshots}/${database}/${load.table.name}`
  }

  /** Returns the URL of each snapshot's folder, newest first. */
  async locations(): Promise<string[]> {
    return (await this.folders()).map((folder) => this.locationOf(folder))
  }

  /** Writes a new snapshot, and returns the URL of its folder. */
  async write(now: number): Promise<string> {
    const folder = `${this.folder}/${timestampName(now)}`
    await this.lake.write(`${folder}/${this.load.table.name}.parquet`, toParquet(this.load))
    return this.locationOf(folder)
  }

  /** Deletes the oldest snapshots until `keep` remain. The snapshot in use is always one of those. */
  async prune(inUse: string, keep: number): Promise<void> {
    const others = (await this.folders()).filter((folder) => this.locationOf(folder) !== inUse)
    for (const folder of others.slice(keep - 1)) await this.lake.removeFolder(folder)
  }

  private locationOf(folder: string): string {
    return `${this.lake.url(folder)}/`
  }

  private async folders(): Promise<string[]> {
    const files = await this.lake.list(this.folder)
    return [
      ...new Set(files.flatMap(({ key }) => /^(.*\/\d{8}t\d{9}z)\/[^/]+\.parquet$/.exec(key)?.[1] ?? [])),
    ].reverse()
  }
}

function toParquet(load: TableLoad): Uint8Array {
  const columns = Object.entries(load.table.columns)
  const columnData = columns.map(([name, type]) => ({
    name,
    data: load.rows.map(({ [name]: cell = null }) => {
      if (cell === null) return null
      return type === 'integer' ? BigInt(cell) : type === 'date' ? Date.parse(`${cell}`) / DAY_MS : cell
    }),
  }))
  const schema: SchemaElement[] = [
    { name: 'root', num_children: columns.length },
    ...columns.map(([name, type]) => ({ name, repetition_type: 'OPTIONAL' as const, ...TYPES[type] })),
  ]
  const kvMetadata = [{ key: 'description', value: describeLoad(load) }]
  return new Uint8Array(parquetWriteBuffer({ columnData, schema, kvMetadata }))
}
