// Runs the SQL of `tlc query` on a lake. It never writes to the lake.

import type { DuckDBResult } from '@duckdb/node-api'
import pLimit from 'p-limit'
import type { RunContext } from '../../shared/context.js'
import { createTable, type Database, identifier, parquetFile, unionOf } from '../../shared/duckdb/database.js'
import { Failure, isBug, messageOf, UsageError } from '../../shared/errors.js'
import { withScratch } from '../../shared/scratch.js'
import { counted } from '../../shared/text/numbers.js'
import { createCleanTrips, lockDown, refuseSideEffects, withUserDatabase } from '../analysis/duckdb/sandbox.js'
import { bind, type ParsedQuery, parseQuery, SqlError } from '../analysis/duckdb/user-sql.js'
import { tripsQuery } from '../analysis/duckdb/views.js'
import type { AnalysisContext } from '../analysis/engine.js'
import { Header } from '../custom-tables/header.js'
import { copyToParquet, openTargetFile, writeTargetFile } from '../export/target.js'
import { datasetNamed, datasetOf, describeMonths } from '../lake/datasets/dataset.js'
import { type Selection, selects } from '../lake/datasets/selection.js'
import { SERVICES } from '../lake/datasets/services.js'
import type { StoredDataset } from '../lake/datasets/stored.js'
import { heldDatasets, isDropped } from '../lake/datasets/stored.js'
import { readFormat } from '../lake/format.js'
import { readCustomTables, readView } from '../lake/tables/custom.js'
import { type AnyTable, hasRowPerTrip, sqlTypesOf, TABLES } from '../lake/tables/definitions.js'
import { parquetKey } from '../lake/tables/manifest.js'
import { datasetOfRow, type Row } from '../lake/tables/rows.js'
import { readTableAsStored } from '../lake/tables/stored.js'
import { columnRepairs } from '../lake/trip-file/footer.js'
import { readZones } from '../lake/zones.js'
import { columnsRead, monthsRead, viewStandIns } from './plan.js'
import { type Staged, stage } from './staging.js'

const FILES_AT_ONCE = 8

/** Calls `use` with the result, which it can read a chunk at a time. */
export function query(
  text: string,
  selection: Selection,
  context: AnalysisContext,
  use: (result: DuckDBResult) => Promise<void>,
): Promise<void> {
  return withQuery({ text, selection }, context, async (database, sql) => use(await database.stream(sql)))
}

/** Writes the result to a Parquet file, which is a local path or an S3 URL. Returns the number of rows. */
export async function queryToParquet(
  text: string,
  selection: Selection,
  file: string,
  context: AnalysisContext & RunContext,
): Promise<number> {
  const { folder, name } = await openTargetFile(file, context)
  return writeTargetFile(folder, name, (output) =>
    withQuery({ text, selection, output }, context, async (database, sql) => {
      const result = `FROM (${sql}\n)`
      // A sum of whole numbers has 128 bits, and DuckDB would store it in Parquet as a floating-point number.
      const columns = (await database.runAndReadAll(`DESCRIBE ${result}`)).getRows().map(([column, type]) => {
        const quoted = identifier(`${column}`)
        return type === 'HUGEINT' ? `CAST(${quoted} AS BIGINT) AS ${quoted}` : quoted
      })
      return copyToParquet(database, `SELECT ${columns.join(', ')} ${result}`, output)
    }),
  )
}

interface QueryRequest {
  text: string
  selection: Selection
  /** The one file that the locked database may write. */
  output?: string
}

/** Calls `use` with a locked database that has the query's views, and with the query as DuckDB runs it. */
async function withQuery<T>(
  { text, selection, output }: QueryRequest,
  context: AnalysisContext,
  use: (database: Database, sql: string) => Promise<T>,
): Promise<T> {
  const { lake, signal } = context
  try {
    const { dialect } = new Header(text)
    const zones = /zones|clean_trips/i.test(text) ? await readZones(lake) : []
    return await withScratch((scratch) =>
      withUserDatabase({ dialect, zones, signal }, async (database) => {
        const parsed = await parseQuery(database, text, dialect)
        await refuseSideEffects(database, parsed.typed)
        await new Views(database, parsed, selection, scratch, context).create(output)
        return use(database, parsed.sql)
      }),
    )
  } catch (error) {
    signal?.throwIfAborted()
    if (error instanceof SqlError) throw new UsageError(`The query, line ${error.line}: ${error.message}`)
    if (!isBug(error) || !/^[\w ]+ Error: /.test(error.message)) throw error
    throw new Failure(`The query failed: ${messageOf(error).replace(/ LINE \d+:.*/, '')}`)
  }
}

/** Creates the views that a query reads, using only the files and columns that the query needs. */
class Views {
  private readonly staged: Staged[] = []

  constructor(
    private readonly database: Database,
    private readonly parsed: ParsedQuery,
    private readonly selection: Selection,
    private readonly scratch: string,
    private readonly context: AnalysisContext,
  ) {}

  async create(output?: string): Promise<void> {
    const { database, parsed, selection, context } = this
    const { lake, log } = context
    const [format, held, custom] = await Promise.all([readFormat(lake), heldDatasets(lake), readCustomTables(lake)])
    if (!format && held.size === 0)
      throw new Failure(`${lake.url()} holds no trips. Check the lake, or fill it with tlc run.`)
    if (format?.generated) log.info('These trips are generated, not real.')
    const datasets = [...held.values()].filter((dataset) => selects(selection, dataset))
    const tables = [...TABLES, ...custom.tables, ...custom.derived]
    const names = [...tables.map(({ name }) => name), ...Object.keys(custom.views)]
    const isRead = (name: string) => parsed.reads.includes(name)
    const readsCleanTrips = isRead('clean_trips') && !names.includes('clean_trips')
    const readsTrips = isRead('trips') || readsCleanTrips

    await database.run('SET preserve_insertion_order = true')
    await viewStandIns(database, readsTrips ? datasets : [])
    if (readsCleanTrips) await createCleanTrips(database)
    for (const table of tables) {
      if (isRead(table.name) || /\bshow\b/i.test(parsed.typed))
        await this.addTable(table, isRead(table.name) ? datasets : undefined)
    }
    for (const [name, id] of Object.entries(custom.views).filter(([name]) => isRead(name))) {
      const { types, rows } = await readView(lake, id)
      await createTable(database, name, types, rows)
    }
    const paths = [...datasets.map(({ file }) => lake.url(file.key)), ...this.staged.map(({ path }) => path)]
    await lockDown(database, output ? [...paths, output] : paths, [this.scratch])
    await bind(database, parsed, ['trips', 'clean_trips', 'zones', ...names])
    if (readsTrips) await this.addTrips(datasets)
    if (readsCleanTrips) await createCleanTrips(database)

    const wanted = this.staged.some(({ metadata }) => metadata) ? await columnsRead(database, parsed.sql) : () => true
    await pLimit(FILES_AT_ONCE).map(this.staged, (file) => file.fill(wanted))
  }

  private async addTrips(datasets: StoredDataset[]): Promise<void> {
    const { database, scratch } = this
    const { lake, log } = this.context
    const needed = await monthsRead(database, this.parsed.sql, datasets)
    this.tellOfDropped('trips', needed)
    if (datasets.length === 0) log.warn(`${lake.url()} holds no such trips. Check the service, the year and the month.`)
    const present = needed.filter((dataset) => !isDropped(dataset))
    const files = await pLimit(FILES_AT_ONCE).map(present, async (dataset) => ({
      dataset,
      file: await stage(lake, dataset.file, scratch),
    }))
    const parts: string[] = []
    for (const { dataset, file } of files) {
      // If a file stores times as text, their format must be detected before planning, so the whole file is downloaded.
      if (file.metadata && columnRepairs(file.metadata, dataset.service).length > 0) await file.fill(() => true)
      else this.staged.push(file)
      parts.push(await tripsQuery(database, dataset, file.path))
    }
    await database.run(`CREATE OR REPLACE TEMP VIEW trips AS ${unionOf(parts) || 'FROM hidden.no_trips'}`)
    for (const { name } of datasets) await database.run(`DROP TABLE ${identifier(name)}`)
  }

  private tellOfDropped(what: string, datasets: StoredDataset[]): void {
    const dropped = datasets.filter(isDropped)
    if (dropped.length === 0) return
    const lacks = `${counted(dropped.length, 'month')} whose trips were dropped: ${describeMonths(dropped)}`
    if (dropped.length === datasets.length) {
      const remedy = 'Query their summary tables, or fetch the months into a folder with tlc fetch.'
      throw new Failure(`There is nothing to read: ${what} lacks ${lacks}. ${remedy}`)
    }
    this.context.log.warn(`${what} lacks ${lacks}. Their summary tables are whole.`)
  }

  /** Without `datasets`, the table is created empty, which is enough for SHOW TABLES. */
  private async addTable(table: AnyTable, datasets?: StoredDataset[]): Promise<void> {
    const { database, selection, scratch } = this
    const { lake } = this.context
    const types = sqlTypesOf(table)
    if (!datasets) return createTable(database, table.name, types, [])
    if (table.kind !== 'derived' && hasRowPerTrip(table)) {
      const covered = datasets.filter(({ service }) => table.services.includes(service))
      this.tellOfDropped(table.name, covered)
      const found = await pLimit(FILES_AT_ONCE).map(covered, (dataset) => lake.stat(parquetKey(table, dataset)))
      const files = await pLimit(FILES_AT_ONCE).map(
        found.flatMap((file) => file ?? []),
        (file) => stage(lake, file, scratch),
      )
      this.staged.push(...files)
      if (files.length === 0) return createTable(database, table.name, types, [])
      await database.run(
        `CREATE TEMP VIEW ${table.name} AS ${unionOf(files.map(({ path }) => `FROM ${parquetFile(path)}`))}`,
      )
      return
    }
    const stored = await readTableAsStored(lake, table)
    const rows = stored.rows.filter((row) => {
      if (table.kind === 'derived') return isSelected(row, selection)
      const dataset = datasetNamed(datasetOfRow(table, row))
      return dataset && selects(selection, dataset)
    })
    await createTable(database, table.name, sqlTypesOf(stored.table), rows.map(Object.values))
  }
}

/** A derived table's rows are filtered by service and month only if the table has those columns. */
function isSelected(row: Row, { services, years, months }: Selection): boolean {
  const month = `${row.year_month ?? row.date}`.slice(0, 7)
  const service = SERVICES.find((name) => name === row.service)
  const inPeriod =
    !/^\d{4}-\d\d$/.test(month) || selects({ services: SERVICES, years, months }, datasetOf(SERVICES[0], month))
  return inPeriod && (!service || services.includes(service))
}
