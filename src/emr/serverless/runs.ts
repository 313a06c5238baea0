// The EMR Serverless calls that list and cancel the runs of an application.
import type { JobRun, JobRunState, JobRunSummary } from '@aws-sdk/client-emr-serverless'
import { Failure } from '../../shared/errors.js'
import { isDenied, isKind, isNotFound } from '../client/errors.js'
import { call, pages, pollUntilFound } from '../client/retries.js'
import type { Emr } from '../client/session.js'
import type { StepHandle } from '../job/backend.js'

export const ACTIVE_STATES: JobRunState[] = ['SUBMITTED', 'QUEUED', 'PENDING', 'SCHEDULED', 'RUNNING']
const MAX_HISTORY = 500

/** The runs of a job that are still active on an application. */
export interface UnfinishedRuns {
  applicationId: string
  steps: StepHandle[]
}

export const hasEnded = ({ state }: JobRun): boolean =>
  state === 'SUCCESS' || state === 'FAILED' || state === 'CANCELLED'

/** Lists runs, newest first. Without a filter, only the most recent runs are listed. */
export async function listRuns(
  emr: Emr,
  applicationId: string,
  states?: JobRunState[],
  createdAtAfter?: Date,
): Promise<JobRunSummary[]> {
  const found: JobRunSummary[] = []
  for await (const { jobRuns = [] } of pages(emr, 'ListJobRuns', { applicationId, states, createdAtAfter })) {
    found.push(...jobRuns)
    if (!states && !createdAtAfter && found.length >= MAX_HISTORY) break
  }
  return found.sort((a, b) => Number(b.createdAt) - Number(a.createdAt))
}

/** Returns undefined if the service does not know the run, or does not know it yet. */
export async function getRun(emr: Emr, applicationId: string, jobRunId: string): Promise<JobRun | undefined> {
  try {
    return (await call(emr, 'GetJobRun', { applicationId, jobRunId })).jobRun
  } catch (error) {
    if (isNotFound(error)) return undefined
    throw error
  }
}

/**
 * Asks the service to cancel a run, without waiting. The service refuses if the run has ended or is too new to be
 * known, and that is not treated as an error.
 */
export async function cancelRun(emr: Emr, applicationId: string, jobRunId: string): Promise<void> {
  try {
    await call(emr, 'CancelJobRun', { applicationId, jobRunId })
    emr.log.info(`Cancelling run ${jobRunId} of application ${applicationId}`)
  } catch (error) {
    if (!isNotFound(error) && (isDenied(error) || !isKind(error, 'refused') || !/cancellable/i.test(error.message)))
      throw error
  }
}

/** Cancels runs and confirms that they stopped. */
export async function stopRuns(emr: Emr, { applicationId, steps }: UnfinishedRuns): Promise<void> {
  let active = steps.flatMap(({ id }) => id ?? [])
  for (const id of active) await cancelRun(emr, applicationId, id)
  for (const { name } of steps.filter(({ id }) => !id)) {
    const find = async () => (await listRuns(emr, applicationId, ACTIVE_STATES)).find((run) => run.name === name)?.id
    active.push(...[await pollUntilFound(emr, find)].flatMap((id) => id ?? []))
  }
  const stopped = await pollUntilFound(emr, async () => {
    for (const id of active) {
      const run = await getRun(emr, applicationId, id)
      if (run && hasEnded(run)) active = active.filter((other) => other !== id)
      else if (run?.state !== 'CANCELLING') await cancelRun(emr, applicationId, id)
    }
    return active.length === 0 || undefined
  })
  if (stopped) return
  for (const id of active) {
    const state = (await getRun(emr, applicationId, id))?.state
    if (ACTIVE_STATES.some((name) => name === state))
      throw new Failure(`Run ${id} is still ${state}. Cancel it in AWS's console.`)
    if (state === 'CANCELLING') emr.log.warn(`Run ${id} is still being cancelled.`)
  }
}
