// The lake's copy of the custom tables' definitions and of the CSV files that they join. With it, no later run or
// reader needs the user's table folder.
import { z } from 'zod'
import { Failure, quoted, UsageError } from '../../../shared/errors.js'
import { readJson, writeJson } from '../../../shared/storage/json.js'
import type { Lake } from '../../../shared/storage/lake.js'
import { FOLDERS, keys } from '../../../shared/storage/paths.js'
import { sameName } from '../../../shared/text/fields.js'
import {
  type AnyTable,
  type CustomQuery,
  type CustomTable,
  type DataTest,
  type DerivedTable,
  TABLES,
  type TableChoice,
  tableFields,
} from './definitions.js'

const VERSION = 1

/** A CSV file that a query can join. Each cell is text that SQL can cast to its column's type. */
export interface View {
  types: Record<string, string>
  rows: (string | null)[][]
}

export interface CustomTables {
  /** The fingerprint of the table folder that these definitions were read from. */
  madeFrom?: string
  tables: CustomTable[]
  /** In dependency order: each table comes after the tables that it reads. */
  derived: DerivedTable[]
  tests: DataTest[]
  /** The tables that went from monthly to derived or back, and may still have the rows of their earlier kind. */
  converted: string[]
  /** The fingerprint of each view, by its name. */
  views: Record<string, string>
  /** The tables as release 1.0.0 last stored them. The months that it computed can only be recognised with these. */
  legacyTables: CustomTable[]
}

/** A table as the index stores it. */
interface StoredTable extends z.infer<typeof tableFields>, Pick<CustomTable, 'description' | 'columnDescriptions'> {
  own: CustomQuery & Pick<CustomTable, 'retired'>
}

interface Index extends Partial<Omit<CustomTables, 'tables' | 'legacyTables'>> {
  tables: StoredTable[]
  /** Release 1.0.0 did not write this field. */
  legacyTables?: StoredTable[]
}

const fingerprints = z.record(z.string(), z.string())
const query = z.object({ sql: z.string(), duckdbSql: z.string(), reads: z.array(z.string()), views: fingerprints })
const storedTables = z.array(tableFields.extend({ own: query }))
const INDEX_FORMAT = {
  version: VERSION,
  schema: z.object({
    tables: storedTables,
    views: fingerprints,
    legacyTables: storedTables.optional(),
    derived: z.array(tableFields.omit({ services: true }).extend({ query })).optional(),
    tests: z.array(z.object({ name: z.string(), query })).optional(),
  }),
  ifDeleted: 'run with your table folder to define the custom tables again; their rows stay',
}

function fromStored({
  name,
  services,
  key,
  columns,
  description,
  columnDescriptions,
  own: { retired, ...query },
}: StoredTable): CustomTable {
  return { kind: 'custom', name, services, key, columns, description, columnDescriptions, query, retired }
}

function toStored({
  name,
  services,
  key,
  columns,
  description,
  columnDescriptions,
  query,
  retired,
}: CustomTable): StoredTable & { priority: 0 } {
  return { name, priority: 0, services, key, columns, description, columnDescriptions, own: { ...query, retired } }
}

export async function readCustomTables(lake: Lake): Promise<CustomTables> {
  const index = await readJson<Index>(lake, keys.customTableIndex, INDEX_FORMAT)
  const {
    madeFrom,
    views = {},
    tables = [],
    legacyTables = tables,
    derived = [],
    tests = [],
    converted = [],
  } = index ?? {}
  const monthly = { tables: tables.map(fromStored), legacyTables: legacyTables.map(fromStored) }
  return { madeFrom, views, ...monthly, derived, tests, converted }
}

/**
 * `views` are keyed by fingerprint. They are written before the index, so that the index never names a missing view.
 * Views that the index no longer names are deleted last.
 */
export async function writeCustomTables(lake: Lake, custom: CustomTables, views: Map<string, View>): Promise<void> {
  for (const [id, view] of views) await lake.write(keys.customView(id), JSON.stringify(view))
  const [tables, legacyTables] = [custom.tables.map(toStored), custom.legacyTables.map(toStored)]
  await writeJson(lake, keys.customTableIndex, { version: VERSION, ...custom, tables, legacyTables })
  const named = Object.values(custom.views).map(keys.customView)
  for (const { key } of await lake.list(FOLDERS.customViews)) if (!named.includes(key)) await lake.remove(key)
}

export async function readView(lake: Lake, fingerprint: string): Promise<View> {
  const key = keys.customView(fingerprint)
  const remedy = 'run with your table folder to store it again'
  const schema = z.object({ types: fingerprints, rows: z.array(z.unknown()) })
  const view = await readJson<View>(lake, key, { schema, ifDeleted: remedy })
  if (view) return view
  throw new Failure(`${lake.url(key)}, the lake's copy of a joined CSV file, is gone: ${remedy}.`)
}

/** Returns the built-in tables followed by the custom tables. If `asked` is given, only those tables are returned. */
export async function chosenTables(lake: Lake, asked?: TableChoice[]): Promise<AnyTable[]> {
  const { tables, derived } = await readCustomTables(lake)
  return chooseTables([...TABLES, ...tables, ...derived], asked)
}

export function chooseTables(all: AnyTable[], asked?: TableChoice[]): AnyTable[] {
  const names = all.map(({ name }) => name)
  const chosen = asked?.map(({ name }) => {
    const found = names.includes(name) ? name : sameName(name, names)
    if (found) return found
    throw new UsageError(`--tables is ${quoted(name)}. Give one or more of ${names.join(', ')}.`)
  })
  return all.filter(({ name }) => chosen?.includes(name) ?? true)
}
