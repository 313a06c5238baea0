// The steps that carry out a Spark job, and their arguments.
import { readJson, writeJson } from '../../../shared/storage/json.js'
import type { Lake } from '../../../shared/storage/lake.js'
import { FOLDERS } from '../../../shared/storage/paths.js'
import { type BuiltInTable, rollupsOf, steps, TABLES } from '../../lake/tables/definitions.js'
import { jobFolder, PREPROCESS, type SparkJob, unreadableKey } from './job.js'
import type { SparkRunner, SparkStep } from './runner.js'

/** No custom table can have this name. */
const BUILT_IN_STEP = 'built-in-tables'

type UrlOf = (key: string) => string

const builtInsOf = (job: SparkJob): BuiltInTable[] => TABLES.filter(({ name }) => name in job.tables)
const customNamesOf = (job: SparkJob): string[] =>
  Object.keys(job.tables).filter((name) => !TABLES.some((table) => table.name === name))

/**
 * A step for preprocessing and one for each table, for a scheduler to submit. `url` returns the URL at which Spark finds
 * a key of the lake. Scripts that are not this release's may not know `--rollups`, so they store the trips too.
 */
export function jobSteps(job: SparkJob, url: UrlOf, areOwnScripts = true): SparkStep[] {
  const preprocess = preprocessArgs(job, url, areOwnScripts)
  const builtInStep = ({ name, script, priority }: BuiltInTable): SparkStep => ({
    name,
    script: script ?? 'analyze_table.py',
    args: [...builtInArgs(job, name, url), ...(script ? [] : ['--table', name])],
    needs: [PREPROCESS],
    priority,
  })
  return [
    { name: PREPROCESS, script: steps.preprocess, args: preprocess, needs: [], priority: 0 },
    ...builtInsOf(job).map(builtInStep),
    ...customNamesOf(job).map((name) => ({ ...customStep(job, name, url), needs: [PREPROCESS] })),
  ]
}

/**
 * Runs the job with one step for all built-in tables, which saves starting Spark for each. A custom table has a step of
 * its own, so that a query that exhausts the memory harms no other table. Returns the reason for each table that failed.
 */
export async function runJob(job: SparkJob, runner: SparkRunner, lake: Lake): Promise<Map<string, string>> {
  const { url } = runner
  const names = builtInsOf(job).map(({ name }) => name)
  const [stepsKey, finishedKey] = [`${jobFolder(job)}/steps.json`, `${jobFolder(job)}/finished.json`]
  await writeJson(lake, stepsKey, {
    [PREPROCESS]: preprocessArgs(job, url, true),
    ...Object.fromEntries(names.map((name) => [name, builtInArgs(job, name, url)])),
  })
  const args = ['--steps', url(stepsKey), '--finished', url(finishedKey)]
  const reasons = await runner.run([
    ...(names.length > 0 ? [{ name: BUILT_IN_STEP, script: 'analyze_tables.py', args, needs: [], priority: 1 }] : []),
    ...customNamesOf(job).map((name) => customStep(job, name, url)),
  ])
  const reason = reasons.get(BUILT_IN_STEP)
  if (!reason) return reasons
  const finished = (await readJson<string[]>(lake, finishedKey)) ?? []
  return new Map([
    ...reasons,
    ...names.filter((name) => !finished.includes(name)).map((name) => [name, reason] as const),
  ])
}

function preprocessArgs(job: SparkJob, url: UrlOf, onlyRollups: boolean): string[] {
  const rollups = [...new Set(builtInsOf(job).flatMap(rollupsOf))]
  return [
    ...['--src', url(FOLDERS.trips), '--output', url(FOLDERS.preprocessed)],
    ...['--datasets', url(`${jobFolder(job)}/${PREPROCESS}.txt`), '--unreadable', url(unreadableKey(job))],
    ...(onlyRollups ? ['--rollups', rollups.join(',') || 'none'] : []),
    ...(job.force ? ['--force'] : []),
  ]
}

function tableArgs(job: SparkJob, name: string, src: string, url: UrlOf): string[] {
  const inJob = (name: string) => url(`${jobFolder(job)}/${name}`)
  return ['--src', url(src), '--output', inJob(name), '--datasets', inJob(`${name}.txt`), '--zones', inJob('zones.csv')]
}

function builtInArgs(job: SparkJob, name: string, url: UrlOf): string[] {
  return [...tableArgs(job, name, FOLDERS.preprocessed, url), '--unreadable', url(unreadableKey(job))]
}

function customStep(job: SparkJob, name: string, url: UrlOf): SparkStep {
  const args = [
    ...tableArgs(job, name, FOLDERS.trips, url),
    '--definition',
    url(`${jobFolder(job)}/${name}.table.json`),
  ]
  return { name, script: 'analyze_own_table.py', args, needs: [], priority: 0 }
}
