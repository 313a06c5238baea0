// Stores the definitions in the user's table folder in the lake. It deletes no rows: an edited table's rows stay until
// each month is computed again, and those of a table whose file is gone stay until drop-tables names it.

import { readFileSync } from 'node:fs'
import { UsageError } from '../../shared/errors.js'
import { fingerprint, sha256 } from '../../shared/hash.js'
import { packageFile } from '../../shared/package-files.js'
import { withCommitRetry } from '../../shared/storage/commit.js'
import type { Lake } from '../../shared/storage/lake.js'
import type { LakeAccess } from '../../shared/storage/open.js'
import { keys } from '../../shared/storage/paths.js'
import type { Fields } from '../../shared/text/fields.js'
import { type AnalysisContext, withAnalysisLease } from '../analysis/engine.js'
import { ensureFormat } from '../lake/format.js'
import {
  type CustomTables,
  chosenTables,
  readCustomTables,
  type View,
  writeCustomTables,
} from '../lake/tables/custom.js'
import {
  type AnyTable,
  type CustomTable,
  type DerivedTable,
  sqlFile,
  type TableChoice,
} from '../lake/tables/definitions.js'
import type { customTableFields } from '../settings.js'
import { type FolderFile, readFolder } from './folder.js'
import { readViewFile } from './view-file.js'

export type RegisterSettings = Partial<Fields<typeof customTableFields>> & { tables?: TableChoice[] }
type RegisterContext = AnalysisContext & Pick<LakeAccess, 'confinedTo'>

interface Definitions extends Omit<CustomTables, 'legacyTables' | 'converted'> {
  /** The views by their fingerprints. */
  contents: Map<string, View>
}

/** Without a table folder, the lake keeps the tables that it has. This also checks the names in the other settings. */
export async function registerTables(settings: RegisterSettings, context: RegisterContext): Promise<void> {
  const { tableFolder, tables, dropTables = [] } = settings
  if (tableFolder !== undefined) await registerFolder(tableFolder, settings, context)
  if (tables) await chosenTables(context.lake, tables)
  const custom = await readCustomTables(context.lake)
  const all = [...custom.tables, ...custom.derived]
  for (const { query } of [...all.filter(({ retired }) => !retired), ...custom.tests])
    for (const warning of query.warnings ?? []) context.log.warn(warning)
  for (const { name } of dropTables.filter(({ name }) => !all.some((table) => table.name === name)))
    context.log.warn(`Nothing was dropped for ${name}: the lake has no custom table of that name.`)
}

async function registerFolder(folder: string, settings: RegisterSettings, context: RegisterContext): Promise<void> {
  const { lake, log } = context
  const files = readFolder(folder, log, context.confinedTo)
  const dropTables = (settings.dropTables ?? []).flatMap(({ name, service }) => (service ? [] : name))
  const stillThere = files.find(({ kind, name }) => kind === 'table' && dropTables.includes(name))
  if (stillThere)
    throw new UsageError(
      `drop-tables names ${stillThere.name}, but ${stillThere.path} is still there. Delete it first.`,
    )
  if (files.every(({ kind }) => kind === 'view')) log.warn(`${folder} has no .sql file, so it adds no table.`)
  const stored = await readCustomTables(lake)
  // A folder that has not changed costs no start of DuckDB.
  if (fingerprintOf(files) === stored.madeFrom && (await hasAllViews(lake, stored))) return
  const definitions = await define(files, context)
  await withCommitRetry('Update the custom tables', context, async () => {
    await ensureFormat(lake)
    await withAnalysisLease(context, () => store(definitions, dropTables, context))
  })
}

async function hasAllViews(lake: Lake, { views }: CustomTables): Promise<boolean> {
  const found = await Promise.all(Object.values(views).map((id) => lake.stat(keys.customView(id))))
  return found.every(Boolean)
}

function fingerprintOf(files: FolderFile[]): string {
  const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'))
  const contents = files.map(({ file, bytes }) => [file, sha256(bytes)])
  // The SQL that comes with a release decides the columns' types, and how a query is rewritten.
  const ourSql = ['shared/all_trips', 'clean_trips', 'duckdb_user_macros'].map(sqlFile)
  return fingerprint(version, ourSql, contents)
}

async function define(files: FolderFile[], { log, signal }: AnalysisContext): Promise<Definitions> {
  const ofKind = (wanted: FolderFile['kind']) => files.filter(({ kind }) => kind === wanted)
  const views = new Map(ofKind('view').map(({ name, path, bytes }) => [name, readViewFile(bytes, path, log)]))
  const { defineTables } = await import('./define.js')
  return {
    madeFrom: fingerprintOf(files),
    ...(await defineTables([...ofKind('table'), ...ofKind('test')], views, signal)),
    views: Object.fromEntries([...views].map(([name, view]) => [name, fingerprint(view)])),
    contents: new Map([...views.values()].map((view) => [fingerprint(view), view])),
  }
}

async function store({ contents, ...now }: Definitions, dropTables: string[], context: AnalysisContext): Promise<void> {
  const { lake, log } = context
  const before = await readCustomTables(lake)
  const defined = [...now.tables, ...now.derived]
  const successorOf = (old: AnyTable) => defined.find(({ name }) => name === old.name)
  const retire = <T extends CustomTable | DerivedTable>(tables: T[]): T[] =>
    tables
      .filter((old) => !successorOf(old))
      .map((old) => {
        if (!old.retired && !dropTables.includes(old.name))
          log.warn(`${old.query.file} is gone. Its results stay as they are, until drop-tables names ${old.name}.`)
        return { ...old, retired: true }
      })
  const changedKind = [...before.tables, ...before.derived].filter((old) => (successorOf(old) ?? old).kind !== old.kind)
  const converted = [...new Set([...before.converted, ...changedKind.map(({ name }) => name)])]
  const [tables, derived] = [
    [...now.tables, ...retire(before.tables)],
    [...retire(before.derived), ...now.derived],
  ]
  await writeCustomTables(lake, { ...before, ...now, tables, derived, converted }, contents)
}
