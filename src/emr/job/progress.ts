import type { StepConfig } from '@aws-sdk/client-emr'
import { fingerprint } from '../../shared/hash.js'
import { type Owner, ownershipOf } from '../client/ownership.js'
import type { Cluster } from '../cluster/find.js'
import { SPARK_DEFAULTS } from '../cluster/request/classifications.js'
import { hasEnded, type Listed } from '../cluster/steps/calls.js'
import { stepConfig } from '../cluster/steps/command.js'
import type { Diagnosis } from '../cluster/steps/logs.js'
import type { Step } from './settings.js'

/** EMR's final states, and ours: past a deadline, not accepted by EMR, or not started as a step it needs failed. */
export type Outcome = 'COMPLETED' | 'FAILED' | 'CANCELLED' | 'INTERRUPTED' | 'TIMED_OUT' | 'REFUSED' | 'SKIPPED'

export interface StepResult {
  name: string
  /** Absent if it never reached the cluster. */
  id?: string
  state: Outcome
  queuedSeconds?: number
  runSeconds?: number
  /** Present unless it completed. */
  diagnosis?: Diagnosis
}

/** One step on its way through a cluster. */
export interface StepRun {
  step: Step
  config: StepConfig
  sent?: boolean
  id?: string
  listed?: Listed
  /** When it was first seen to be queued, running or over, by our own clock. */
  since: number
  outcome?: Outcome
  diagnosis?: Diagnosis
}

/** The name on EMR ends in a key that only this job would give this command, so that the job can find it again. */
export function newRun(step: Step, cluster: Cluster, { repository, runId, job }: Owner): StepRun {
  const defaults = ownershipOf(cluster) ? {} : SPARK_DEFAULTS
  const config = stepConfig({ ...step, sparkConf: { ...defaults, ...step.sparkConf } })
  const key = fingerprint(repository, runId, job, config).slice(0, 12)
  return { step, config: { ...config, Name: `${step.name} [${key}]` }, since: 0 }
}

export const isActive = (run: StepRun): boolean => Boolean(run.sent) && !run.outcome

/** Takes in what EMR says of the step, and tells whether its state changed. */
export function observe(run: StepRun, listed: Listed, now: number): boolean {
  const changed = listed.Status?.State !== (run.listed?.Status?.State ?? 'PENDING')
  Object.assign(run, { sent: true, id: listed.Id, listed })
  if (changed) run.since = now
  if (hasEnded(listed)) run.outcome = listed.Status?.State as Outcome
  return changed
}

export function resultOf({ step, id, listed, outcome = 'SKIPPED', diagnosis, since }: StepRun): StepResult {
  const { CreationDateTime: added, StartDateTime: started, EndDateTime } = listed?.Status?.Timeline ?? {}
  const ended = EndDateTime ?? new Date(since)
  const seconds = (from?: Date, to?: Date): number | undefined =>
    from && to && Math.max(Math.round((to.getTime() - from.getTime()) / 1000), 0)
  return {
    name: step.name,
    id,
    state: outcome,
    queuedSeconds: seconds(added, started ?? ended),
    runSeconds: seconds(started, ended),
    diagnosis,
  }
}
