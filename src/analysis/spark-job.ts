// Spark's share of an analysis. The steps only compute: they write into a folder of the job's own, and what they wrote
// reaches the tables through `storeStep`. Workflows and DAGs do the parts in different processes.
import { randomUUID } from 'node:crypto'
import { stringify } from 'csv-stringify/sync'
import { Failure, quoted } from '../base/errors.js'
import { SERVICES } from '../datasets/services.js'
import type { Claim } from '../lake/claim.js'
import { readJson, writeJson } from '../lake/json.js'
import type { Lake } from '../lake/lake.js'
import type { SparkStep } from '../spark/runner.js'
import { steps, TABLES, type Table, tableNamed } from '../tables/definitions.js'
import { fromCsv } from '../tables/rows.js'
import { parquetKey } from '../tables/stored.js'
import type { AnalysisContext } from './analyze.js'
import { byDataset } from './ledger.js'
import { type Survey, survey, type Task } from './survey.js'

export const PREPROCESS = 'preprocess'
const STAGING = 'output/staging'
/** GitHub lets a run be repeated for 30 days. */
const KEPT_MS = 31 * 86_400_000

export interface SparkJob {
  /** It starts with the time, in milliseconds. */
  id: string
  force: boolean
  /** For each table with work, in order of priority: the fingerprint of each stale dataset's inputs. */
  tables: Record<string, Record<string, string>>
}

export const jobFolder = ({ id }: Pick<SparkJob, 'id'>): string => `${STAGING}/${id}`

/** Writes down what the steps are to do. */
export async function prepareJob(
  { tasks, zones }: Survey,
  force: boolean,
  context: AnalysisContext,
): Promise<SparkJob> {
  const { lake, clock } = context
  await pruneJobs(lake, clock.now() - KEPT_MS)
  const job: SparkJob = { id: `${clock.now()}-${randomUUID().slice(0, 8)}`, force, tables: {} }
  const write = (name: string, text: string) => lake.write(`${jobFolder(job)}/${name}`, text)
  const lines = (names: string[]) => `${[...new Set(names)].join('\n')}\n`
  for (const table of TABLES) {
    const own = tasks.filter((task) => task.table === table)
    if (own.length === 0) continue
    job.tables[table.name] = Object.fromEntries(own.map(({ dataset, inputs }) => [dataset.name, inputs]))
    await write(`${table.name}.txt`, lines(own.map(({ dataset }) => dataset.name)))
  }
  await write(
    `${PREPROCESS}.txt`,
    lines(tasks.flatMap(({ dataset, previous }) => [dataset.name, previous?.name ?? []].flat())),
  )
  await write(
    'zones.csv',
    stringify([['LocationID', 'Borough', 'Zone'], ...zones.map(({ id, borough, zone }) => [id, borough, zone])]),
  )
  await writeJson(lake, `${jobFolder(job)}/job.json`, job)
  return job
}

export async function readJob(lake: Lake, id: string): Promise<SparkJob> {
  const job = /^[\w-]+$/.test(id) ? await readJson<SparkJob>(lake, `${jobFolder({ id })}/job.json`) : undefined
  if (!job)
    throw new Failure(`${lake.url()} has no Spark job ${quoted(id)}. Start the analysis again from its first step.`)
  return job
}

/** `url` gives the URL at which Spark finds a key of the lake. */
export function jobSteps(job: SparkJob, url: (key: string) => string): SparkStep[] {
  const own = (name: string) => url(`${jobFolder(job)}/${name}`)
  const args = (name: string, src: string, output: string) => [
    '--src',
    src,
    '--output',
    output,
    '--datasets',
    own(`${name}.txt`),
  ]
  const preprocess = [...args(PREPROCESS, url('source'), url('output/preprocess')), ...(job.force ? ['--force'] : [])]
  return [
    { name: PREPROCESS, script: steps.preprocess, args: preprocess, needs: [], priority: 0 },
    ...Object.keys(job.tables)
      .map(tableNamed)
      .map(({ name, script, priority }) => ({
        name,
        script: script ?? 'analyze_table.py',
        args: [
          ...args(name, url('output/preprocess'), own(name)),
          '--zones',
          own('zones.csv'),
          ...(script ? [] : ['--table', name]),
        ],
        needs: [PREPROCESS],
        priority,
      })),
  ]
}

/** Moves a finished step's output into its table, and gives the datasets stored. */
export async function storeStep(
  job: SparkJob,
  table: Table,
  claim: Claim,
  { lake, log }: AnalysisContext,
): Promise<string[]> {
  const planned = job.tables[table.name] ?? {}
  const folder = `${jobFolder(job)}/${table.name}`
  const { tasks } = await survey(lake, { services: SERVICES, tables: [table] })
  const own = tasks.filter(({ dataset }) => dataset.name in planned)
  const fresh = own.filter(({ dataset, inputs }) => planned[dataset.name] === inputs)
  for (const { dataset } of own.filter((task) => !fresh.includes(task))) {
    log.warn(`${table.name}: the inputs of ${dataset.name} changed while Spark ran, so the next run takes it again`)
  }
  await claim.confirm()
  await (table.format ? storeFiles : storeRows)(lake, table, folder, fresh)
  await lake.removeFolder(folder)
  return fresh.map(({ dataset }) => dataset.name)
}

async function storeFiles(lake: Lake, table: Table, folder: string, tasks: Task[]): Promise<void> {
  for (const { dataset, inputs, ledger, current } of tasks) {
    const key = `${folder}/${dataset.name}.parquet`
    if (await lake.stat(key)) await lake.move(key, parquetKey(table, dataset))
    else if (!current) throw notWritten(lake, key)
    await ledger.save([{ dataset, inputs }])
  }
}

async function storeRows(lake: Lake, table: Table, folder: string, tasks: Task[]): Promise<void> {
  const key = `${folder}/${table.name}.csv`
  const csv = await lake.read(key)
  if (!csv && tasks.every(({ current }) => current)) return
  if (!csv) throw notWritten(lake, key)
  const rows = byDataset(table, fromCsv(table, csv, lake.url(key)))
  for (const ledger of new Set(tasks.map((task) => task.ledger))) {
    const year = tasks.filter((task) => task.ledger === ledger)
    await ledger.save(year.map(({ dataset, inputs }) => ({ dataset, inputs, rows: rows.get(dataset.name) })))
  }
}

const notWritten = (lake: Lake, key: string): Failure =>
  new Failure(`Spark did not write ${lake.url(key)}. Check that its step ran, and that Spark sees the same lake.`)

async function pruneJobs(lake: Lake, before: number): Promise<void> {
  const ids = new Set((await lake.list(STAGING)).map(({ key }) => key.split('/')[2] ?? ''))
  for (const id of ids) if (Number.parseInt(id, 10) < before) await lake.removeFolder(jobFolder({ id }))
}
