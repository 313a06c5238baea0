import { type WorkProgress, withProgress } from '../../../shared/context.js'
import { type Database, identifier, withDuckDb } from '../../../shared/duckdb/database.js'
import type { Lease } from '../../../shared/storage/lease.js'
import { counted } from '../../../shared/text/numbers.js'
import { isDropped, type StoredDataset } from '../../lake/datasets/stored.js'
import { type BuiltInTable, rollupsOf, sqlFile } from '../../lake/tables/definitions.js'
import { parquetKey } from '../../lake/tables/manifest.js'
import { cellOf, datasetOfRow, type Row } from '../../lake/tables/rows.js'
import type { Zone } from '../../lake/zones.js'
import { type AnalysisContext, type Engine, explainTaskError, type Failures, type OpenTask } from '../engine.js'
import { noteOtherMonths } from '../other-months.js'
import { computeCustomTable } from './custom-tables.js'
import { type OpenMonth, readAhead } from './read-ahead.js'
import { Rollups } from './rollups.js'
import { writeTripRows } from './trip-rows.js'
import { prepareDatabase, viewFile } from './views.js'

/** Works through the months in order, and saves each table as soon as it is done. */
export function duckDbEngine(context: AnalysisContext): Engine {
  return ({ tasks, zones }, lease) =>
    withDuckDb(async (database) => {
      await prepareDatabase(database, zones)
      const rollups = new Rollups(database, context.lake)
      const analyser = new MonthAnalyser(database, rollups, zones, lease, context)
      for await (const month of readAhead(tasks, rollups, context.lake)) {
        if (context.signal?.aborted) break
        const progress = () => analyser.progress(month.tasks, tasks)
        await withProgress(context.log, month.dataset.name, progress, () => analyser.analyse(month))
      }
      return analyser.failures
    }, context.signal)
}

class MonthAnalyser {
  readonly failures: Failures = new Map()
  private running?: OpenTask

  constructor(
    private readonly database: Database,
    private readonly rollups: Rollups,
    private readonly zones: Zone[],
    private readonly lease: Lease,
    private readonly context: AnalysisContext,
  ) {}

  /** How far the work has come through one month's tasks, and through `all` if there are other months. */
  progress(ofMonth: OpenTask[], all: OpenTask[]): WorkProgress {
    const done = this.running ? Math.max(ofMonth.indexOf(this.running), 0) : 0
    const months = [...new Set(all.map(({ dataset }) => dataset.name))]
    const month = `month ${months.indexOf(ofMonth[0]?.dataset.name ?? '') + 1} of ${months.length}`
    return { done, total: ofMonth.length, unit: 'tables', note: months.length > 1 ? month : ofMonth[done]?.table.name }
  }

  async analyse({ dataset, tasks, path }: OpenMonth): Promise<void> {
    const { log, clock } = this.context
    const start = clock.now()
    for (const task of tasks)
      await this.loadPreviousMonth(task).catch((error) => this.fail([task], task.previous ?? dataset, error))
    const open = tasks.filter((task) => !this.failures.has(task))
    await path.then((path) => this.computeEach(dataset, open, path)).catch((error) => this.fail(tasks, dataset, error))
    const done = tasks.filter((task) => !this.failures.has(task)).length
    if (done > 0)
      log.info(`${dataset.name}: ${counted(done, 'table')} in ${((clock.now() - start) / 1000).toFixed(1)} s`)
  }

  private async computeEach(dataset: StoredDataset, tasks: OpenTask[], path: string): Promise<void> {
    if (!isDropped(dataset)) await viewFile(this.database, dataset, path)
    for (const task of tasks) {
      this.running = task
      await this.compute(task, path).catch((error) => this.fail([task], task.dataset, error))
    }
  }

  private async loadPreviousMonth({ table, previous }: OpenTask): Promise<void> {
    if (!previous || table.kind === 'custom') return
    for (const name of rollupsOf(table)) {
      if (await this.rollups.load(name, previous)) continue
      await this.context.lake.withFile(previous.file.key, async (path) => {
        await viewFile(this.database, previous, path)
        await this.rollUp(name, previous, true)
      })
    }
  }

  /** Computes a rollup from the view `raw`, or loads the lake's copy if the trips were dropped. */
  private async rollUp(name: string, dataset: StoredDataset, keepCopy = false): Promise<void> {
    if (isDropped(dataset)) return void (await this.rollups.load(name, dataset))
    await this.rollups.compute(name, dataset)
    if (keepCopy) await this.rollups.store(name, dataset)
  }

  private async compute(task: OpenTask, path: string): Promise<void> {
    const { table, dataset, manifest } = task
    this.context.signal?.throwIfAborted()
    const rows =
      table.kind === 'custom'
        ? await computeCustomTable(table, dataset, path, this.zones, this.context)
        : await this.computeBuiltIn(table, task)
    await this.lease.confirm()
    await manifest.save([{ ...task, rows }])
  }

  /** Returns the rows, except for a Parquet table, whose file it writes. */
  private async computeBuiltIn(table: BuiltInTable, { dataset, previous }: OpenTask): Promise<Row[] | undefined> {
    const { database } = this
    const { lake } = this.context
    for (const name of rollupsOf(table)) {
      await this.rollUp(name, dataset, table.previousMonth)
      await this.rollups.show(name, previous ? [dataset, previous] : [dataset])
    }
    const columns = Object.entries(table.columns)
    const query = `SELECT ${columns.map(([name]) => identifier(name)).join(', ')} FROM (${sqlFile(table.name)}\n)`
    if (table.format) {
      await lake.writeFile(parquetKey(table, dataset), async (path) => {
        await writeTripRows(database, dataset, query, path)
        await this.lease.confirm()
      })
      return undefined
    }
    const rows = (await database.runAndReadAll(query))
      .getRowsJson()
      .map((values) => Object.fromEntries(columns.map(([name, type], at) => [name, cellOf(values[at], type)])))
      .filter((row) => datasetOfRow(table, row) === dataset.name)
    if (table.name === 'data_quality' && rows[0]) await noteOtherMonths(database, lake, dataset, rows[0])
    return rows
  }

  private fail(tasks: OpenTask[], beingRead: StoredDataset, error: unknown): void {
    for (const task of tasks) this.failures.set(task, explainTaskError(error, beingRead, this.context.lake))
  }
}
