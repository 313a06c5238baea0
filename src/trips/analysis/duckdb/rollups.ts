import {
  type Database,
  identifier,
  literal,
  parquetFile,
  withAnotherConnection,
} from '../../../shared/duckdb/database.js'
import { Failure, messageOf } from '../../../shared/errors.js'
import type { Lake } from '../../../shared/storage/lake.js'
import { keys } from '../../../shared/storage/paths.js'
import { checksumOf, isDropped, type StoredDataset } from '../../lake/datasets/stored.js'
import { monthSql, sqlFile } from '../../lake/tables/definitions.js'
import { rollupCopyKey } from '../fingerprints.js'
import { oneScan } from './one-scan.js'
import { viewRaw } from './views.js'

/**
 * A rollup is a month's trips counted by a few columns, from which the summary tables are made. This holds the rollups
 * in memory, each as a table. The lake keeps a copy of those that the next month is compared with.
 */
export class Rollups {
  private readonly held = new Set<string>()

  constructor(
    private readonly database: Database,
    private readonly lake: Lake,
  ) {}

  /** Computes a rollup from the view `raw`, which must show this dataset, unless the rollup is in memory. */
  async compute(name: string, dataset: StoredDataset): Promise<void> {
    if (!this.held.has(tableOf(name, dataset))) await this.create(name, dataset, monthSql(name, dataset))
  }

  /** Computes rollups in one scan of a trip file. It has its own connection, so other queries can run meanwhile. */
  scan(names: string[], dataset: StoredDataset, path: string, unread: string[]): Promise<void> {
    return withAnotherConnection(this.database, async (database) => {
      const { scan, rollups } = oneScan(names, dataset)
      await database.run(sqlFile('duckdb_macros'))
      await viewRaw(database, dataset, path, unread)
      await database.run(`CREATE TEMP TABLE scanned AS ${scan}`)
      for (const [name, query] of rollups) await this.create(name, dataset, query, database)
    })
  }

  /**
   * Loads a month's rollup from the lake's copy, unless it is in memory. Returns false if it has to be computed from
   * the trips instead. If the trips were dropped, the copy is the only one, and a failure to read it is an error.
   */
  async load(name: string, dataset: StoredDataset): Promise<boolean> {
    if (this.held.has(tableOf(name, dataset))) return true
    const key = await this.keyOf(name, dataset)
    try {
      await this.lake.withFile(key, (path) => this.create(name, dataset, `FROM ${parquetFile(path)}`))
      return true
    } catch (error) {
      if (!isDropped(dataset)) return false
      const cause = messageOf(error).replace(/ LINE \d+:.*|\.$/, '')
      throw new Failure(
        `Cannot read ${this.lake.url(key)}, which holds the counts of the dropped month ${dataset.name}: ${cause}. ` +
          'Run again. If the file is damaged, restore it, or delete it so that the month is downloaded again.',
      )
    }
  }

  /** Stores the lake's copy, and only then removes the copies of the month's earlier trip files. */
  async store(name: string, dataset: StoredDataset): Promise<void> {
    const key = await this.keyOf(name, dataset)
    await this.lake.writeFile(key, async (path) => {
      await this.database.run(
        `COPY ${tableOf(name, dataset)} TO ${literal(path)} (FORMAT parquet, COMPRESSION zstd, USE_TMP_FILE false)`,
      )
    })
    const copies = await this.lake.list(keys.rollupFolder(dataset.name, name))
    for (const copy of copies) if (copy.key !== key) await this.lake.remove(copy.key)
  }

  /** Makes these months the view that a table's SQL reads. */
  async show(name: string, datasets: StoredDataset[]): Promise<void> {
    const parts = datasets.map((dataset) => `FROM ${tableOf(name, dataset)}`)
    await this.database.run(`CREATE OR REPLACE TEMP VIEW ${name} AS ${parts.join(' UNION ALL ')}`)
  }

  async dropAllBut(datasets: StoredDataset[]): Promise<void> {
    for (const table of [...this.held].filter((table) => !datasets.some(({ name }) => table.includes(name)))) {
      await this.database.run(`DROP TABLE ${table}`)
      this.held.delete(table)
    }
  }

  private async keyOf(name: string, dataset: StoredDataset): Promise<string> {
    return rollupCopyKey(name, dataset, await checksumOf(this.lake, dataset.file))
  }

  private async create(name: string, dataset: StoredDataset, query: string, database = this.database): Promise<void> {
    await database.run(`CREATE TABLE ${tableOf(name, dataset)} AS ${query}`)
    this.held.add(tableOf(name, dataset))
  }
}

const tableOf = (rollup: string, { name }: StoredDataset): string => identifier(`${rollup} of ${name}`)
