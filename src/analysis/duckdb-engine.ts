import { diskRemedy, messageOf } from '../base/errors.js'
import type { StoredDataset } from '../datasets/stored.js'
import { type Database, identifier, literal, withDuckDb } from '../duckdb/database.js'
import type { Claim } from '../lake/claim.js'
import { monthSql, rollupsOf, sqlFile, type Table } from '../tables/definitions.js'
import { cellOf, datasetOfRow, type Row } from '../tables/rows.js'
import { parquetKey } from '../tables/stored.js'
import { counted } from '../text/numbers.js'
import type { AnalysisContext, Engine, Failures } from './analyze.js'
import { prepareDatabase, viewFile } from './duckdb-views.js'
import type { Task } from './survey.js'

/** Works through the months in order, with one file at hand at a time, and saves each table as soon as it is done. */
export function duckDbEngine(context: AnalysisContext): Engine {
  return ({ tasks, zones }, claim) =>
    withDuckDb(async (database) => {
      context.signal?.addEventListener('abort', () => database.interrupt(), { once: true })
      await prepareDatabase(database, zones)
      const months = new Months(database, claim, context)
      for (const dataset of new Set(tasks.map((task) => task.dataset))) {
        if (context.signal?.aborted) break
        await months.analyse(
          dataset,
          tasks.filter((task) => task.dataset === dataset),
        )
      }
      return months.failures
    })
}

class Months {
  readonly failures: Failures = new Map()
  /** The rollups in memory, each a table named after its dataset. */
  private readonly rollups = new Set<string>()

  constructor(
    private readonly database: Database,
    private readonly claim: Claim,
    private readonly context: AnalysisContext,
  ) {}

  async analyse(dataset: StoredDataset, tasks: Task[]): Promise<void> {
    const { log, clock } = this.context
    const start = clock.now()
    for (const task of tasks) await this.lookBack(task).catch((error) => this.fail([task], task.previous, error))
    await this.withViews(dataset, async () => {
      for (const task of tasks.filter((task) => !this.failures.has(task))) {
        await this.compute(task).catch((error) => this.fail([task], dataset, error))
      }
    }).catch((error) => this.fail(tasks, dataset, error))
    await this.keepRollupsOf(dataset)
    const done = tasks.filter((task) => !this.failures.has(task)).length
    if (done > 0)
      log.info(`${dataset.name}: ${counted(done, 'table')} in ${((clock.now() - start) / 1000).toFixed(1)} s`)
  }

  private async lookBack({ table, previous }: Task): Promise<void> {
    if (!previous || rollupsOf(table).every((name) => this.rollups.has(rollupTable(name, previous)))) return
    await this.withViews(previous, () => this.rollUp(table, previous))
  }

  private async compute({ table, dataset, previous, inputs, ledger }: Task): Promise<void> {
    const { database, claim } = this
    this.context.signal?.throwIfAborted()
    await this.rollUp(table, dataset)
    for (const name of rollupsOf(table)) {
      const parts = [dataset, previous ?? []].flat().map((month) => `SELECT * FROM ${rollupTable(name, month)}`)
      await database.run(`CREATE OR REPLACE TEMP VIEW ${name} AS ${parts.join(' UNION ALL ')}`)
    }
    const query = `SELECT ${Object.keys(table.columns).map(identifier).join(', ')} FROM (${sqlFile(table.name)}\n)`
    let rows: Row[] | undefined
    if (table.format) {
      await this.context.lake.writeFile(parquetKey(table, dataset), async (path) => {
        await database.run(
          `COPY (${query}) TO ${literal(path)} (FORMAT parquet, USE_TMP_FILE false, WRITE_BLOOM_FILTER false)`,
        )
        await claim.confirm()
      })
    } else {
      rows = (await this.select(table, query)).filter((row) => datasetOfRow(table, row) === dataset.name)
      await claim.confirm()
    }
    await ledger.save([{ dataset, inputs, rows }])
  }

  private async select(table: Table, query: string): Promise<Row[]> {
    const columns = Object.entries(table.columns)
    return (await this.database.runAndReadAll(query))
      .getRowsJson()
      .map((values) => Object.fromEntries(columns.map(([name, type], at) => [name, cellOf(values[at], type)])))
  }

  private withViews(dataset: StoredDataset, work: () => Promise<void>): Promise<void> {
    return this.context.lake.withFile(dataset.file.key, async (path) => {
      await viewFile(this.database, dataset, path)
      await work()
    })
  }

  private async rollUp(table: Table, dataset: StoredDataset): Promise<void> {
    for (const name of rollupsOf(table)) {
      const rollup = rollupTable(name, dataset)
      if (this.rollups.has(rollup)) continue
      await this.database.run(`CREATE TEMP TABLE ${rollup} AS ${monthSql(name, dataset)}`)
      this.rollups.add(rollup)
    }
  }

  private async keepRollupsOf({ name }: StoredDataset): Promise<void> {
    for (const rollup of [...this.rollups].filter((rollup) => !rollup.includes(name))) {
      await this.database.run(`DROP TABLE ${rollup}`)
      this.rollups.delete(rollup)
    }
  }

  private fail(tasks: Task[], culprit: StoredDataset | undefined, error: unknown): void {
    const cause = messageOf(error)
      .replace(/ LINE \d+:.*/, '')
      .replace(/\.$/, '')
      .slice(0, 400)
    const remedy =
      diskRemedy(cause) ??
      `If the file is damaged, run: tlc fetch --service ${culprit?.service} --month ${culprit?.month} --force`
    for (const task of tasks) this.failures.set(task, `${cause}. ${remedy}`)
  }
}

const rollupTable = (rollup: string, { name }: StoredDataset): string => identifier(`${rollup} of ${name}`)
