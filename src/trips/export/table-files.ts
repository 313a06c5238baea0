// Keeps output/tables/ and a branch's README in step with the stored tables. A call that finds nothing new reads no table
// and writes nothing, so it adds no commit to a branch.
import { z } from 'zod'
import { withStatus } from '../../shared/context.js'
import { fingerprint } from '../../shared/hash.js'
import { readJson, writeJson } from '../../shared/storage/json.js'
import type { Lake, LakeEntry } from '../../shared/storage/lake.js'
import { withLease } from '../../shared/storage/lease.js'
import { FOLDERS, keys } from '../../shared/storage/paths.js'
import type { AnalysisContext } from '../analysis/engine.js'
import { meaningOf } from '../analysis/fingerprints.js'
import { readFormat } from '../lake/format.js'
import { chosenTables, readCustomTables } from '../lake/tables/custom.js'
import { type AnyTable, type ColumnType, describeTable, SUMMARY_TABLES } from '../lake/tables/definitions.js'
import { csvKey } from '../lake/tables/manifest.js'
import { DamagedTable } from '../lake/tables/rows.js'
import { policyFor } from '../pipeline/policy.js'
import { updateReadme } from './readme.js'
import {
  type DescribedFile,
  explainFile,
  MAX_FILE_BYTES,
  type TableSource,
  TOO_LARGE,
  tableFile,
  writeTableFile,
} from './table-file.js'

const VERSION = 1

const indexSchema = z.object({
  tables: z.record(
    z.string(),
    tableFile.extend({
      /** The fingerprint of the stored files and of the definition that the file was made from. */
      inputs: z.string(),
      /** The version of the file as it was written, which shows when it was edited or deleted. */
      fileVersion: z.string().optional(),
    }),
  ),
})
type Index = Map<string, z.infer<typeof indexSchema>['tables'][string]>

async function readIndex(lake: Lake): Promise<Index> {
  const format = {
    version: VERSION,
    schema: indexSchema,
    ifDeleted: 'the next run writes the files in output/tables again',
  }
  const stored = await readJson<z.infer<typeof indexSchema>>(lake, keys.tableFileIndex, format)
  return new Map(Object.entries(stored?.tables ?? {}))
}

/** Returns the tables as `updateTableFiles` last wrote them: the built-in tables, and then the user's. */
export async function readTableFiles(lake: Lake): Promise<DescribedFile[]> {
  const [index, tables] = await Promise.all([readIndex(lake), chosenTables(lake)])
  return tables.flatMap((table) => {
    const file = index.get(table.name)
    const retired = table.kind !== 'built-in' && table.retired === true
    return file ? { ...file, name: table.name, described: describeTable(table), retired } : []
  })
}

/** On a branch, call this inside `withCommitRetry`. */
export async function updateTableFiles(context: AnalysisContext, maxBytes = MAX_FILE_BYTES): Promise<void> {
  const { lake, log } = context
  const { stale, gone } = await findChanges(lake)
  if (stale.length + gone.length > 0) {
    const write = () => withStatus(log, 'The table files', 'writing', () => writeChanges(context, maxBytes))
    await withLease(lake, 'table-files', context, write)
  }
  const [files, format, stored] = await Promise.all([
    readTableFiles(lake),
    readFormat(lake),
    lake.read(keys.dataPackage),
  ])
  const text = `${JSON.stringify(dataPackage(files, format?.generated), null, 2)}\n`
  // A data package must have at least one file.
  if (files.some(({ isTooLarge }) => !isTooLarge)) {
    if (`${stored}` !== text) await lake.write(keys.dataPackage, text)
  } else if (stored) await lake.remove(keys.dataPackage)
  if (policyFor(lake).commitsPerMonth && files.length > 0) await updateReadme(files, context)
}

interface Changes {
  index: Index
  stale: (TableSource & { inputs: string })[]
  /** The tables that were deleted. Any other file in output/tables is the user's, and stays. */
  gone: string[]
}

async function findChanges(lake: Lake): Promise<Changes> {
  const [index, custom, ...listings] = await Promise.all([
    readIndex(lake),
    readCustomTables(lake),
    ...[FOLDERS.tables, FOLDERS.manifests, FOLDERS.tableFiles].map((folder) => lake.list(folder)),
  ])
  const entries = new Map(listings.flat().map((entry) => [entry.key, entry]))
  const allYears = [...new Set(listings[0]?.map(({ key }) => key.split('/')[2] ?? ''))]
  const sourceOf = (table: AnyTable) => {
    // A table that changed from monthly to derived, or back, has the files of both kinds for a time.
    const ofKind = allYears.filter((year) => /^\d{4}$/.test(year) === (table.kind !== 'derived'))
    const years = ofKind.filter((year) => entries.has(csvKey(table, year)))
    const found = (key: (year: string) => string): LakeEntry[] => years.flatMap((year) => entries.get(key(year)) ?? [])
    const files = found((year) => csvKey(table, year))
    const definition = table.kind !== 'built-in' && [meaningOf(table), found((year) => keys.manifest(year, table.name))]
    const inputs = fingerprint(files, table.key, table.columns, definition)
    return {
      table,
      years,
      inputs,
      bytes: files.reduce((sum, { size }) => sum + size, 0),
      legacyTables: custom.legacyTables,
    }
  }
  const sources = [...SUMMARY_TABLES, ...custom.tables, ...custom.derived]
    .map(sourceOf)
    .filter(({ years }) => years.length > 0)
  const stale = sources.filter(({ table: { name }, inputs }) => {
    const recorded = index.get(name)
    return recorded?.inputs !== inputs || recorded.fileVersion !== entries.get(keys.tableFile(name))?.version
  })
  return { index, stale, gone: [...index.keys()].filter((name) => !sources.some(({ table }) => table.name === name)) }
}

/** Looks for the changes again, because another run may have made them while this one waited for the lease. */
async function writeChanges({ lake, log, signal }: AnalysisContext, maxBytes: number): Promise<void> {
  const { index, stale, gone } = await findChanges(lake)
  for (const source of stale) {
    signal?.throwIfAborted()
    const { name } = source.table
    try {
      const file = await writeTableFile(lake, source, maxBytes)
      if (file.isTooLarge && !index.get(name)?.isTooLarge)
        log.warn(`${name} has no file in ${FOLDERS.tableFiles}: it is ${TOO_LARGE}.`)
      index.set(name, { inputs: source.inputs, fileVersion: (await lake.stat(keys.tableFile(name)))?.version, ...file })
    } catch (error) {
      if (!(error instanceof DamagedTable)) throw error
      log.warn(`${keys.tableFile(name)} was not updated. ${error.message}`)
    }
  }
  for (const name of gone) {
    await lake.remove(keys.tableFile(name))
    index.delete(name)
  }
  await writeJson(lake, keys.tableFileIndex, { version: VERSION, tables: Object.fromEntries(index) })
}

const FIELD_TYPES: Record<ColumnType, string> = {
  text: 'string',
  date: 'date',
  integer: 'integer',
  decimal: 'number',
  percent: 'number',
  real: 'number',
}

/** Describes the files in version 1 of the Frictionless Data Package format, which readers of version 2 also accept. */
function dataPackage(files: DescribedFile[], generated = false): object {
  const source = { title: 'TLC Trip Record Data', path: 'https://www.nyc.gov/site/tlc/about/tlc-trip-record-data.page' }
  return {
    profile: 'tabular-data-package',
    name: 'tlc-trips',
    title: generated ? 'Tables of generated trips, not real ones' : "Tables of New York City's taxi and ride app trips",
    description: 'An empty field means null. Text that a spreadsheet would run as a formula has a leading apostrophe.',
    sources: generated ? undefined : [source],
    resources: files
      .filter(({ isTooLarge }) => !isTooLarge)
      .map((file) => ({
        profile: 'tabular-data-resource',
        name: file.name,
        path: `${file.name}.csv`,
        description: explainFile(file) || undefined,
        format: 'csv',
        mediatype: 'text/csv',
        encoding: 'utf-8',
        dialect: { delimiter: ',', doubleQuote: true, lineTerminator: '\n', skipInitialSpace: false },
        schema: {
          fields: Object.entries(file.columns).map(([name, type]) => ({
            name,
            type: FIELD_TYPES[type],
            description: Object.hasOwn(file.described.columns, name) ? file.described.columns[name] : undefined,
          })),
          primaryKey: file.key.length > 0 ? file.key : undefined,
        },
      })),
  }
}
