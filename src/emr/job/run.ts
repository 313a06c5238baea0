import { Failure } from '../../shared/errors.js'
import { type Emr, MINUTE } from '../client/session.js'
import { type Cluster, describeCluster, isAlive, whyEnded } from '../cluster/find.js'
import { type Diagnosis, diagnose } from '../cluster/steps/logs.js'
import { waitUntilReady } from '../cluster/wait.js'
import { newRun, resultOf, type StepResult, type StepRun } from './progress.js'
import { type RunOptions, Scheduler } from './scheduler.js'
import type { Step } from './settings.js'
import { checkSteps } from './step-list.js'

/**
 * Runs steps whose files are on S3, and gives a result for each, in their order. A step that fails stops only those
 * that need it, and is no error here: see `requireCompleted`. On a cancel or an error, the steps are cancelled.
 */
export async function runSteps(emr: Emr, clusterId: string, steps: Step[], options: RunOptions): Promise<StepResult[]> {
  checkSteps(steps)
  const cluster = await waitUntilReady(emr, clusterId, options.launchTimeoutMinutes)
  const runs = steps.map((step) => newRun(step, cluster, options.owner))
  await new Scheduler(emr, clusterId, runs, options).run()
  const failed = runs.filter(({ outcome }) => outcome !== 'COMPLETED')
  if (failed.length === 0) return runs.map(resultOf)

  // Only now, so that waiting for one step's logs holds up no other step.
  const now = (await describeCluster(emr, clusterId).catch(() => undefined)) ?? cluster
  for (const run of failed) {
    run.diagnosis = await explain(emr, now, run, runs, options.logWaitMinutes)
    const { excerpt, logUrl } = run.diagnosis
    if (excerpt) emr.log.detail(`${run.step.name}, from ${logUrl}:`, excerpt)
  }
  return runs.map(resultOf)
}

async function explain(emr: Emr, cluster: Cluster, run: StepRun, runs: StepRun[], wait: number): Promise<Diagnosis> {
  const { outcome, listed, step } = run
  if (!outcome) {
    const unmet = runs.filter((other) => step.needs?.includes(other.step.name) && other.outcome !== 'COMPLETED')
    return { cause: `It needs ${unmet.map((other) => other.step.name).join(' and ')}.` }
  }
  const ended = isAlive(cluster) ? undefined : whyEnded(cluster)
  if (outcome === 'FAILED' && listed) {
    const found = await diagnose(emr, cluster, listed, run.since + wait * MINUTE)
    return ended && !found.frames ? { ...found, cause: `${found.cause} ${ended}` } : found
  }
  if (ended && outcome !== 'TIMED_OUT') return { cause: ended }
  return (
    run.diagnosis ?? { cause: listed?.Status?.StateChangeReason?.Message ?? 'Something outside this run stopped it.' }
  )
}

export function describeResult({ name, state, diagnosis }: StepResult): string {
  return `Step ${name} ${state.toLowerCase().replace('_', ' ')}: ${diagnosis?.cause}`
}

/** Success means that every step completed. */
export function requireCompleted(results: StepResult[], clusterId: string): void {
  const unfinished = results.filter(({ state }) => state !== 'COMPLETED').map(({ name }) => name)
  if (unfinished.length > 0) throw new Failure(`Not completed on cluster ${clusterId}: ${unfinished.join(', ')}.`)
}
