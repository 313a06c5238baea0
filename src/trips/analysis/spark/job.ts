// A Spark job: the files that tell the steps what to compute. The steps write into the job's own folder, and store.ts
// moves their output into the tables. Workflows and DAGs do these parts in different processes.

import { randomUUID } from 'node:crypto'
import { stringify } from 'csv-stringify/sync'
import { Failure, quoted } from '../../../shared/errors.js'
import { readJson, writeJson } from '../../../shared/storage/json.js'
import type { Lake } from '../../../shared/storage/lake.js'
import { FOLDERS } from '../../../shared/storage/paths.js'
import { DAY_MS } from '../../../shared/time.js'
import { TABLES, type Table } from '../../lake/tables/definitions.js'
import type { Zone } from '../../lake/zones.js'
import type { AnalysisContext, Task } from '../engine.js'
import { sparkDefinition } from './custom-tables.js'

export const PREPROCESS = 'preprocess'
/** GitHub lets a run be repeated for 30 days. */
const KEPT_MS = 31 * DAY_MS

export interface SparkJob {
  /** It starts with the time, in milliseconds. */
  id: string
  force: boolean
  /** For each table with work, in order of priority: the fingerprint of each stale dataset's inputs. */
  tables: Record<string, Record<string, string>>
}

export const jobFolder = ({ id }: Pick<SparkJob, 'id'>): string => `${FOLDERS.sparkJobs}/${id}`

const orderOf = (table: Table): number => (table.kind === 'custom' ? TABLES.length : TABLES.indexOf(table))
const inOrder = (a: Table, b: Table): number => orderOf(a) - orderOf(b)

/** The file in which preprocessing lists the months that it could not read, with the reasons. */
export const unreadableKey = (job: SparkJob): string => `${jobFolder(job)}/unreadable.json`

/** Writes down what the steps are to do. */
export async function prepareJob(
  tasks: Task[],
  zones: Zone[],
  force: boolean,
  context: AnalysisContext,
): Promise<SparkJob> {
  const { lake, clock } = context
  await pruneJobs(lake, clock.now() - KEPT_MS)
  const job: SparkJob = { id: `${clock.now()}-${randomUUID().slice(0, 8)}`, force, tables: {} }
  const write = (name: string, text: string) => lake.write(`${jobFolder(job)}/${name}`, text)
  const lines = (names: string[]) => `${[...new Set(names)].join('\n')}\n`
  for (const table of [...new Set(tasks.map((task) => task.table))].sort(inOrder)) {
    const ofTable = tasks.filter((task) => task.table === table)
    if (table.kind === 'custom')
      await write(`${table.name}.table.json`, JSON.stringify(await sparkDefinition(lake, table)))
    job.tables[table.name] = Object.fromEntries(ofTable.map(({ dataset, inputs }) => [dataset.name, inputs]))
    await write(`${table.name}.txt`, lines(ofTable.map(({ dataset }) => dataset.name)))
  }
  await write(
    `${PREPROCESS}.txt`,
    lines(tasks.flatMap(({ dataset, previous }) => [dataset.name, previous?.name ?? []].flat())),
  )
  await write(
    'zones.csv',
    stringify([['LocationID', 'Borough', 'Zone'], ...zones.map(({ id, borough, zone }) => [id, borough, zone])]),
  )
  await writeJson(lake, unreadableKey(job), {})
  await writeJson(lake, `${jobFolder(job)}/job.json`, job)
  return job
}

export async function readJob(lake: Lake, id: string): Promise<SparkJob> {
  const job = /^[\w-]+$/.test(id) ? await readJson<SparkJob>(lake, `${jobFolder({ id })}/job.json`) : undefined
  if (!job)
    throw new Failure(`${lake.url()} has no Spark job ${quoted(id)}. Start the analysis again from its first step.`)
  return job
}

async function pruneJobs(lake: Lake, before: number): Promise<void> {
  const ids = new Set((await lake.list(FOLDERS.sparkJobs)).map(({ key }) => key.split('/')[2] ?? ''))
  for (const id of ids) if (Number.parseInt(id, 10) < before) await lake.removeFolder(jobFolder({ id }))
}
