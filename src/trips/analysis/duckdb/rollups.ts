import { type Database, identifier, literal, parquetFile } from '../../../shared/duckdb/database.js'
import type { Lake } from '../../../shared/storage/lake.js'
import type { StoredDataset } from '../../lake/datasets/stored.js'
import { monthSql } from '../../lake/tables/definitions.js'
import { copyFolder, copyKey } from '../rollup-copies.js'

/** The rollups in memory, each a table of its own, and the copies in the lake that spare the next month a scan. */
export class Rollups {
  private readonly held = new Set<string>()

  constructor(
    private readonly database: Database,
    private readonly lake: Lake,
  ) {}

  /** From the view `raw`, which must show this dataset. */
  async compute(name: string, dataset: StoredDataset): Promise<void> {
    if (!this.held.has(tableOf(name, dataset))) await this.create(name, dataset, monthSql(name, dataset))
  }

  /** Whether it is in memory, or could be loaded from the lake. */
  async recall(name: string, dataset: StoredDataset): Promise<boolean> {
    if (!this.held.has(tableOf(name, dataset))) {
      const key = await copyKey(this.lake, name, dataset)
      const load = (path: string) => this.create(name, dataset, `FROM ${parquetFile(path)}`)
      // A copy that is absent or damaged is computed again.
      await this.lake.withFile(key, load).catch(() => this.lake.remove(key))
    }
    return this.held.has(tableOf(name, dataset))
  }

  async store(name: string, dataset: StoredDataset): Promise<void> {
    const key = await copyKey(this.lake, name, dataset)
    await this.lake.removeFolder(copyFolder(name, dataset))
    await this.lake.writeFile(key, async (path) => {
      await this.database.run(
        `COPY ${tableOf(name, dataset)} TO ${literal(path)} (FORMAT parquet, COMPRESSION zstd, USE_TMP_FILE false)`,
      )
    })
  }

  /** Makes these months the view that a table's SQL reads. */
  async show(name: string, datasets: StoredDataset[]): Promise<void> {
    const parts = datasets.map((dataset) => `FROM ${tableOf(name, dataset)}`)
    await this.database.run(`CREATE OR REPLACE TEMP VIEW ${name} AS ${parts.join(' UNION ALL ')}`)
  }

  async dropAllBut({ name }: StoredDataset): Promise<void> {
    for (const table of [...this.held].filter((table) => !table.includes(name))) {
      await this.database.run(`DROP TABLE ${table}`)
      this.held.delete(table)
    }
  }

  private async create(name: string, dataset: StoredDataset, query: string): Promise<void> {
    await this.database.run(`CREATE TEMP TABLE ${tableOf(name, dataset)} AS ${query}`)
    this.held.add(tableOf(name, dataset))
  }
}

const tableOf = (rollup: string, { name }: StoredDataset): string => identifier(`${rollup} of ${name}`)
