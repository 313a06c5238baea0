// What a table is, and the built-in tables as spark_scripts/steps.json and spark_scripts/sql/ define them.
import { readFileSync } from 'node:fs'
import { z } from 'zod'
import { Failure } from '../../../shared/errors.js'
import { packageFile } from '../../../shared/package-files.js'
import type { Dataset } from '../datasets/dataset.js'
import { SERVICES } from '../datasets/services.js'

/** A `decimal` has two decimal places, a `percent` has four, and a `real` has twelve significant digits. */
const columnType = z.enum(['text', 'date', 'integer', 'decimal', 'percent', 'real'])
export type ColumnType = z.infer<typeof columnType>

/** The same type names work in both engines. */
export const SQL_TYPES: Record<ColumnType, string> = {
  text: 'STRING',
  date: 'DATE',
  integer: 'BIGINT',
  decimal: 'DOUBLE',
  percent: 'DOUBLE',
  real: 'DOUBLE',
}

/** The fields that built-in and custom tables both have. */
export const tableFields = z.object({
  name: z.string().regex(/^[a-z][a-z0-9_]*$/),
  services: z.tuple([z.enum(SERVICES)], z.enum(SERVICES)),
  key: z.array(z.string()),
  columns: z.record(z.string(), columnType),
})

const builtInTable = z
  .strictObject({
    ...tableFields.shape,
    /** Raise it when the table's results change, and only then: every stored month is then computed again. */
    version: z.int().positive(),
    /** The Spark script that computes it. The default is analyze_table.py. */
    script: z.string().optional(),
    /** A table with a higher priority is computed first. */
    priority: z.int(),
    /** Set if it has a row for each trip. It is then a Parquet file for each month, not a CSV file for each year. */
    format: z.literal('parquet').optional(),
    /** Set if it compares a month with the month before. */
    previousMonth: z.boolean().optional(),
    /** Set if it reads only rollups and not `trips`, so that its Spark step has little to do. */
    rollupsOnly: z.boolean().optional(),
  })
  .refine(({ key, columns }) => key.every((name) => name in columns), { path: ['key'], error: 'it names no column' })

const stepsFile = z.strictObject({
  parallel: z.int().positive(),
  pool: z.string(),
  preprocess: z.string(),
  rollups: z.array(z.string()),
  /** The versions of the views that custom tables read, and of the rollups that the lake stores. See `version` above. */
  versions: z.object({ all_trips: z.int().positive(), clean_trips: z.int().positive() }).catchall(z.int().positive()),
  tables: z.array(builtInTable),
})

/** An entry of spark_scripts/steps.json. Its SQL is in `sql/<name>.sql`. */
export interface BuiltInTable extends z.infer<typeof builtInTable> {
  kind: 'built-in'
}

/** The fields that monthly custom tables and derived tables both have. */
interface UserTable extends Omit<z.infer<typeof tableFields>, 'services'> {
  query: CustomQuery
  description?: string
  /** What the query's `-- column NAME: TEXT` lines say, by column. */
  columnDescriptions?: Record<string, string>
  /** Set if the table's SQL file was removed. Its results then stay as they are. */
  retired?: true
}

/** A table of the user's that is computed from the trips, one month of one service at a time. */
export interface CustomTable extends UserTable, Pick<BuiltInTable, 'services'> {
  kind: 'custom'
}

/** A table of the user's that is computed from other tables, and sees all their months. */
export interface DerivedTable extends UserTable {
  kind: 'derived'
}

/** A query over the tables that returns the rows which are wrong. */
export interface DataTest {
  name: string
  query: CustomQuery
  severity: 'error' | 'warn'
}

export interface CustomQuery {
  /** The name of its file, for messages. */
  file: string
  /** The query as the user wrote it. */
  sql: string
  /** The query as DuckDB runs it. */
  duckdbSql: string
  /** Set if it is DuckDB's own SQL, and not Spark's. */
  dialect?: 'duckdb'
  /** The names of the views and tables that it reads. */
  reads: string[]
  /** The fingerprint of each CSV file that the query reads, by name. */
  views: Record<string, string>
  /** Set if it reads the built-in view clean_trips, and not a file of that name. */
  readsCleanTrips?: true
  /** Warnings about SQL that may give wrong results. Each names the file and the line. */
  warnings?: string[]
}

/** A table that is stored month by month. */
export type Table = BuiltInTable | CustomTable

export type AnyTable = Table | DerivedTable

/** A table that the user named. Only the lake can say whether a custom table has that name. */
export type TableChoice = Pick<Table, 'name'>

export const hasRowPerTrip = (table: AnyTable): boolean => table.kind === 'built-in' && table.format === 'parquet'

export const readsPreviousMonth = (table: Table): boolean => table.kind === 'built-in' && table.previousMonth === true

const read = (...parts: string[]): string => readFileSync(packageFile('spark_scripts', ...parts), 'utf8')

export function parseSteps(text: string): z.infer<typeof stepsFile> {
  const { data, error } = stepsFile.safeParse(JSON.parse(text))
  if (data) return data
  const [issue] = error.issues
  throw new Failure(`spark_scripts/steps.json is wrong at ${issue?.path.join('.')}: ${issue?.message}. Correct it.`)
}

export const steps = parseSteps(read('steps.json'))

/** In the order in which they are computed. */
export const TABLES: BuiltInTable[] = steps.tables
  .map((table) => ({ kind: 'built-in' as const, ...table }))
  .sort((a, b) => b.priority - a.priority)

export const SUMMARY_TABLES: BuiltInTable[] = TABLES.filter((table) => !hasRowPerTrip(table))

export function tableNamed(name: string): BuiltInTable {
  const table = TABLES.find((table) => table.name === name)
  if (!table) throw new Error(`steps.json has no table ${name}`)
  return table
}

/** What a table and its columns mean, in plain text. The user's tables may leave any of it out. */
export interface TableDescription {
  description?: string
  columns: Record<string, string>
}

/** Descriptions are no part of a table's fingerprint, so rewording one makes nothing stale. */
const DESCRIPTIONS: {
  /** The columns that mean the same in every table that does not describe them itself. */
  commonColumns: Record<string, string>
  tables: Record<string, TableDescription>
} = JSON.parse(read('descriptions.json'))

/** Returns the descriptions of a table and of its columns, in the columns' order. */
export function describeTable(table: AnyTable): TableDescription {
  const { service = '', year_month = '' } = DESCRIPTIONS.commonColumns
  // A custom table's `date` or `company` may mean anything, but these two columns must say which file a row is from.
  const { description, columns } =
    table.kind === 'built-in'
      ? {
          ...DESCRIPTIONS.tables[table.name],
          columns: { ...DESCRIPTIONS.commonColumns, ...DESCRIPTIONS.tables[table.name]?.columns },
        }
      : {
          description: table.description,
          columns: { ...(table.kind === 'custom' && { service, year_month }), ...table.columnDescriptions },
        }
  const texts = new Map(Object.entries(columns))
  const described = Object.keys(table.columns).filter((name) => texts.has(name))
  return { description, columns: Object.fromEntries(described.map((name) => [name, texts.get(name) ?? ''])) }
}

const INCLUDE = /\$\{(?!(?:year|month|dataset)\})(\w+)\}/g
const texts = new Map<string, string>()

/** Reads a file below sql/, and replaces each `${name}` in it with sql/shared/name.sql. See also `monthSql`. */
export function sqlFile(name: string): string {
  const text =
    texts.get(name) ??
    read('sql', `${name}.sql`)
      .replaceAll('\r\n', '\n')
      .replace(INCLUDE, (_, part) => sqlFile(`shared/${part}`).trim())
  texts.set(name, text)
  return text
}

/**
 * A file of sql/shared/, filled in for one month. `${dataset}` becomes the columns `service` and `year_month`. They are
 * constants, because grouping by a constant costs nothing.
 */
export function monthSql(name: string, { service, month }: Dataset): string {
  const dataset = `'${service}' AS service, '${month}' AS year_month`
  const values: Record<string, string> = { year: month.slice(0, 4), month: month.slice(5), dataset }
  return sqlFile(`shared/${name}`).replace(/\$\{(\w+)\}/g, (whole, key) => values[key] ?? whole)
}

/** Whether the table's SQL names this view or column outside its comments. */
export const reads = (table: Table, name: string): boolean =>
  table.kind === 'custom'
    ? table.query.reads.includes(name)
    : new RegExp(`\\b${name}\\b`).test(sqlFile(table.name).replace(/--.*/g, ''))

export const rollupsOf = (table: BuiltInTable): string[] => steps.rollups.filter((name) => reads(table, name))

export const sqlTypesOf = ({ columns }: Pick<AnyTable, 'columns'>): Record<string, string> =>
  Object.fromEntries(Object.entries(columns).map(([name, type]) => [name, SQL_TYPES[type]]))

/** The names of the tables that a derived table or a test reads. */
export const inputsOf = ({ reads, views }: CustomQuery): string[] =>
  reads.filter((name) => name !== 'zones' && !Object.hasOwn(views, name))
