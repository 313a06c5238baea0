import { type Database, identifier, literal, parquetFile } from '../../../shared/duckdb/database.js'
import { fingerprint } from '../../../shared/hash.js'
import type { Lake } from '../../../shared/storage/lake.js'
import { schema } from '../../lake/datasets/services.js'
import { checksumOf, type StoredDataset } from '../../lake/datasets/stored.js'
import { monthSql, sqlFile } from '../../lake/tables/definitions.js'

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
      const key = await this.keyOf(name, dataset)
      const load = (path: string) => this.create(name, dataset, `FROM ${parquetFile(path)}`)
      await this.lake.withFile(key, load).catch(() => {}) // a copy that is absent or damaged is computed again
    }
    return this.held.has(tableOf(name, dataset))
  }

  async store(name: string, dataset: StoredDataset): Promise<void> {
    const key = await this.keyOf(name, dataset)
    await this.lake.removeFolder(folderOf(name, dataset))
    await this.lake.writeFile(key, async (path) => {
      await this.database.run(`COPY ${tableOf(name, dataset)} TO ${literal(path)} (FORMAT parquet, USE_TMP_FILE false)`)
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

  private async keyOf(name: string, dataset: StoredDataset): Promise<string> {
    const recipe = [sqlFile(`shared/${name}`), schema]
    return `${folderOf(name, dataset)}/${fingerprint(await checksumOf(this.lake, dataset.file), recipe)}.parquet`
  }
}

const tableOf = (rollup: string, { name }: StoredDataset): string => identifier(`${rollup} of ${name}`)

const folderOf = (rollup: string, { name }: StoredDataset): string => `catalog/rollups/${name}/${rollup}`
