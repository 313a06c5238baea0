// Works out each table and test from its SQL file: its kind, its columns, and what it reads.
import { createTable, type Database } from '../../shared/duckdb/database.js'
import { UsageError } from '../../shared/errors.js'
import { fingerprint } from '../../shared/hash.js'
import { decodeText } from '../../shared/text/decode.js'
import { refuseSideEffects } from '../analysis/duckdb/sandbox.js'
import { bind, type Dialect, type ParsedQuery, parseQuery, SqlError } from '../analysis/duckdb/user-sql.js'
import type { CustomTables, View } from '../lake/tables/custom.js'
import {
  type AnyTable,
  type CustomQuery,
  type CustomTable,
  type DataTest,
  type DerivedTable,
  sqlTypesOf,
  TABLES,
} from '../lake/tables/definitions.js'
import type { FolderFile } from './folder.js'
import { Header } from './header.js'
import { columnsOf, tryOnSample, withTrialDatabase } from './trial.js'

type Definitions = Pick<CustomTables, 'tables' | 'derived' | 'tests'>

interface SqlFile extends FolderFile {
  sql: string
  header: Header
  database: Database
  parsed: ParsedQuery
}

/** `views` are keyed by name. A mistake is a `UsageError` with the file and the line. */
export async function defineTables(
  files: FolderFile[],
  views: Map<string, View>,
  signal?: AbortSignal,
): Promise<Definitions> {
  const texts = files.map((file) => {
    const sql = decodeText(file.bytes, file.path)
    return { ...file, sql, header: new Header(sql) }
  })
  const dialects: Dialect[] = []
  for (const file of texts) dialects.push(await inFile(file, async () => file.header.dialect))
  const tableNames = [...TABLES, ...files.filter(({ kind }) => kind === 'table')].map(({ name }) => name)
  const options = { views, signal, hasCleanTrips: ![...tableNames, ...views.keys()].includes('clean_trips') }

  const defineOn = async (databases: Record<Dialect, Database>) => {
    const parsed: SqlFile[] = []
    for (const file of texts) {
      const database = databases[file.header.dialect]
      parsed.push({
        ...file,
        database,
        parsed: await inFile(file, () => parseSafely(database, file.sql, file.header.dialect)),
      })
    }
    const definitions = await new Definer(new Set(Object.values(databases)), tableNames, options).defineAll(parsed)
    signal?.throwIfAborted()
    return definitions
  }
  return withTrialDatabase('spark', options, (spark) =>
    dialects.includes('duckdb')
      ? withTrialDatabase('duckdb', options, (duckdb) => defineOn({ spark, duckdb }))
      : defineOn({ spark, duckdb: spark }),
  )
}

async function parseSafely(database: Database, sql: string, dialect: Dialect): Promise<ParsedQuery> {
  const parsed = await parseQuery(database, sql, dialect)
  await refuseSideEffects(database, parsed.typed)
  return parsed
}

function inFile<T>({ path }: FolderFile, work: () => Promise<T>): Promise<T> {
  return work().catch((error) => {
    throw error instanceof SqlError ? new UsageError(`${path}, line ${error.line}: ${error.message}`) : error
  })
}

const ONE_MONTH_WINDOW =
  'this window cannot look across months, because a query that reads trips sees one month at a time. ' +
  'Count by month here, and put the window into a derived table that reads this one.'

class Definer {
  constructor(
    private readonly databases: Set<Database>,
    private readonly tableNames: string[],
    private readonly folder: { views: Map<string, View>; hasCleanTrips: boolean },
  ) {}

  async defineAll(files: SqlFile[]): Promise<Definitions> {
    const [tables, derived, tests]: [CustomTable[], DerivedTable[], DataTest[]] = [[], [], []]
    const others: SqlFile[] = []
    for (const file of files.filter(({ kind }) => kind === 'table')) {
      if (await inFile(file, async () => this.isMonthly(file)))
        tables.push(await inFile(file, () => this.monthly(file)))
      else others.push(file)
    }
    // Only now can a query read the other tables, so a monthly one that tried has been refused.
    for (const table of [...TABLES, ...tables]) await this.addEmpty(table)
    for (const file of inDependencyOrder(others)) {
      const table = await inFile(file, () => this.derived(file))
      await this.addEmpty(table)
      derived.push(table)
    }
    for (const file of files.filter(({ kind }) => kind === 'test'))
      tests.push(await inFile(file, () => this.test(file)))
    return { tables, derived, tests }
  }

  private readsTrips({ parsed }: SqlFile): boolean {
    return parsed.reads.includes('trips') || (this.folder.hasCleanTrips && parsed.reads.includes('clean_trips'))
  }

  private tablesRead({ parsed }: SqlFile): string[] {
    return parsed.reads.filter((name) => this.tableNames.includes(name))
  }

  /** A query that reads only CSV files could be either. It is monthly if its key allows that. */
  private isMonthly(file: SqlFile): boolean {
    return this.readsTrips(file) || (this.tablesRead(file).length === 0 && !file.header.monthlyKeyFault)
  }

  private async monthly(file: SqlFile): Promise<CustomTable> {
    const { header, parsed, database } = file
    if (header.monthlyKeyFault) throw new SqlError(header.keyLine, header.monthlyKeyFault)
    const shape = await this.shapeOf(file).catch((error) => {
      const [other] = this.tablesRead(file)
      if (!other || !(error instanceof SqlError) || !error.message.includes('no table')) throw error
      const remedy = `Count the trips in this file, and join ${other} in a derived table that reads both.`
      throw new SqlError(error.line, `a query that reads trips cannot read the table ${other} too. ${remedy}`)
    })
    const query = this.queryOf(file, [
      ...header.ignored('a table', ['key', 'services', 'description', 'dialect']),
      ...header.unknownColumns(shape.columns),
      ...parsed.windowsOverMonths.map((line) => ({ line, message: ONE_MONTH_WINDOW })),
    ])
    const table: CustomTable = { kind: 'custom', ...shape, services: header.services, query }
    await tryOnSample(database, table, header.keyLine)
    return table
  }

  private async derived(file: SqlFile): Promise<DerivedTable> {
    const { header } = file
    const shape = await this.shapeOf(file)
    const ignored = [
      ...header.ignored('a derived table', ['key', 'description', 'dialect']),
      ...header.unknownColumns(shape.columns),
    ]
    return { kind: 'derived', ...shape, query: this.queryOf(file, ignored) }
  }

  private async test(file: SqlFile): Promise<DataTest> {
    const { name, header } = file
    if (this.readsTrips(file))
      throw new SqlError(1, 'a test reads tables, not trips. Count the trips in a custom table, and test that table.')
    await this.bind(file)
    return {
      name,
      severity: header.severity,
      query: this.queryOf(file, header.ignored('a test', ['severity', 'description', 'dialect'])),
    }
  }

  private async shapeOf(
    file: SqlFile,
  ): Promise<Pick<DerivedTable, 'name' | 'key' | 'columns' | 'description' | 'columnDescriptions'>> {
    const { name, sql, header } = file
    const { key, description, columnDescriptions } = header
    const columns = columnsOf(await this.bind(file), sql)
    const lacking = key.find((column) => !Object.hasOwn(columns, column))
    if (!lacking) return { name, key, columns, description, columnDescriptions }
    const given = Object.keys(columns).join(', ')
    throw new SqlError(header.keyLine, `the key has ${lacking}, which the query does not give. It gives ${given}.`)
  }

  private bind(file: SqlFile): Promise<[string, string][]> {
    const tables = this.readsTrips(file) ? [] : this.tableNames.filter((name) => name !== file.name)
    return bind(file.database, file.parsed, ['trips', 'clean_trips', 'zones', ...this.folder.views.keys(), ...tables])
  }

  private queryOf(sqlFile: SqlFile, moreWarnings: ParsedQuery['warnings']): CustomQuery {
    const { file, sql, header, parsed } = sqlFile
    const { views, hasCleanTrips } = this.folder
    const readsCleanTrips = hasCleanTrips && parsed.reads.includes('clean_trips')
    const named = [...new Set([...parsed.reads, ...(readsCleanTrips ? ['trips', 'zones'] : [])])]
    const readable = ['zones', ...views.keys(), ...(this.readsTrips(sqlFile) ? ['trips'] : this.tableNames)]
    const reads = named.filter((name) => readable.includes(name))
    const joined = reads.filter((name) => views.has(name)).map((name) => [name, fingerprint(views.get(name))])
    const warnings = [...parsed.warnings, ...moreWarnings].map(
      ({ line, message }) => `${file}, line ${line}: ${message}`,
    )
    return {
      file,
      sql,
      duckdbSql: parsed.sql,
      dialect: header.dialect === 'duckdb' ? 'duckdb' : undefined,
      reads,
      views: Object.fromEntries(joined),
      readsCleanTrips: readsCleanTrips || undefined,
      warnings: warnings.length > 0 ? warnings : undefined,
    }
  }

  private async addEmpty(table: AnyTable): Promise<void> {
    for (const database of this.databases) await createTable(database, table.name, sqlTypesOf(table), [])
  }
}

/** Puts each file after those that it reads. */
function inDependencyOrder(files: SqlFile[]): SqlFile[] {
  const ordered = new Set<SqlFile>()
  const visit = (file: SqlFile, path: SqlFile[]): void => {
    if (ordered.has(file)) return
    if (path.includes(file)) {
      const cycle = [...path.slice(path.indexOf(file)), file].map(({ name }) => name).join(' reads ')
      throw new UsageError(`${file.path}: the tables form a cycle: ${cycle}. Remove one of those reads.`)
    }
    for (const input of files.filter(({ name }) => file.parsed.reads.includes(name))) visit(input, [...path, file])
    ordered.add(file)
  }
  for (const file of files) visit(file, [])
  return [...ordered]
}
