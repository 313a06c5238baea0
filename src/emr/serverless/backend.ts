import { randomUUID } from 'node:crypto'
import type { JobRun, JobRunSummary } from '@aws-sdk/client-emr-serverless'
import type { Lake } from '../../shared/storage/lake.js'
import { isKind } from '../client/errors.js'
import { type Owner, ownershipTags, tagMapping } from '../client/ownership.js'
import { call } from '../client/retries.js'
import { cleanUp, type Emr, pause } from '../client/session.js'
import type { TargetAdvice } from '../diagnosis/known-causes.js'
import { type StepBackend, StepRejectedError, type StepStatus } from '../job/backend.js'
import { newestRuns, RESUME_WINDOW_MS } from '../job/earlier-steps.js'
import { EVENT_LOG_DIR, withEventLog } from '../job/event-logs.js'
import { MINUTE, type Step } from '../job/settings.js'
import { identityOf, keyedName, keyIn } from '../job/step-name.js'
import { RunLogs } from './logs.js'
import { type RunRequestOptions, runRequest } from './request.js'
import { ACTIVE_STATES, cancelRun, getRun, hasEnded, listRuns, stopRuns } from './runs.js'

const SERVERLESS_ADVICE: TargetAdvice = {
  diskFull: (side) => `Raise spark.emr-serverless.${side}.disk in spark-conf.`,
  accessDenied: 'Access was denied: allow it in the execution role.',
}

export interface ServerlessBackendOptions extends RunRequestOptions {
  owner: Owner
  executionRole: string
  /** Whether a post step will call `stopRuns` if this process is interrupted. */
  hasPostStep?: boolean
}

export interface ServerlessBackend extends StepBackend {
  /** The latest state of each run, keyed by its id. */
  runs: Map<string, JobRun>
}

export function serverlessBackend(
  emr: Emr,
  applicationId: string,
  lake: Lake | undefined,
  options: ServerlessBackendOptions,
): ServerlessBackend {
  const { owner, executionRole } = options
  const runs = new Map<string, JobRun>()
  const logs = new RunLogs(lake, applicationId, emr)
  const submittedName = (step: Step): string =>
    keyedName(step, [owner.repository, owner.runId, owner.job, options.logUri])
  const poll = async (ids: string[]): Promise<StepStatus[]> => {
    for (const id of ids) {
      const run = await getRun(emr, applicationId, id)
      if (run) runs.set(id, run)
    }
    return ids.flatMap((id) => runs.get(id) ?? []).map(toStepStatus)
  }
  return {
    advice: SERVERLESS_ADVICE,
    runs,
    submittedName,
    poll,
    async findEarlierSteps(names, resume) {
      const active = await listRuns(emr, applicationId, ACTIVE_STATES)
      const wanted = names.map(identityOf)
      if (!resume && !active.some(({ name = '' }) => wanted.includes(identityOf(name)))) return []
      const since = resume ? new Date(emr.clock.now() - RESUME_WINDOW_MS) : undefined
      const history = [...active, ...(await listRuns(emr, applicationId, undefined, since))]
      return poll(newestRuns(names, history.map(listedStatus)).map(({ id }) => id))
    },
    async submit(step) {
      const name = submittedName(step)
      const tags = { ...step.tags, ...tagMapping(ownershipTags({ ...owner, key: keyIn(name) ?? '', shared: false })) }
      // The token makes it safe to resend the request. Each attempt gets a new token, because an old token would only
      // return the earlier, failed run.
      const request = {
        ...runRequest(step.profile ? withEventLog(step) : step, options),
        applicationId,
        name,
        tags,
        executionRoleArn: executionRole,
        clientToken: randomUUID(),
      }
      const { jobRunId = '' } = await call(emr, 'StartJobRun', request).catch((error) => {
        throw isKind(error, 'refused') ? new StepRejectedError(error.message) : error
      })
      return jobRunId
    },
    async cancel(steps) {
      await stopRuns(emr, { applicationId, steps })
      // One more poll records what the cancelled runs were billed.
      await poll(steps.flatMap(({ id }) => id ?? []))
    },
    async requestCancel(steps) {
      if (!options.hasPostStep) return cleanUp(emr, (quickSession) => stopRuns(quickSession, { applicationId, steps }))
      const cancel = (id: string) => cleanUp(emr, (quickSession) => cancelRun(quickSession, applicationId, id))
      await Promise.all(steps.flatMap(({ id }) => (id ? cancel(id) : [])))
    },
    logs: (step) => logs.read(step),
    eventLogs: (step, status) => {
      const secret = options.classifications?.find(({ Classification }) => Classification === 'spark-defaults')
      return logs.eventLogs(status, { ...options.inherited, ...secret?.Properties, ...step.sparkConf }[EVENT_LOG_DIR])
    },
    newOutput: (id) => logs.newOutput(id, hasEnded(runs.get(id) as JobRun)),
    pause: () => pause(emr),
  }
}

/** A listing tells only whether a run is worth taking over. A run that is being cancelled is not. */
function listedStatus({ id = '', name = '', state }: JobRunSummary): StepStatus {
  const active = ACTIVE_STATES.some((candidate) => candidate === state)
  return { id, name, state: active ? 'RUNNING' : state === 'SUCCESS' ? 'COMPLETED' : 'FAILED' }
}

function toStepStatus(run: JobRun): StepStatus {
  const { jobRunId = '', name = '', stateDetails, createdAt, startedAt } = run
  const endedAt = hasEnded(run) ? (run.endedAt ?? run.updatedAt) : undefined
  return { id: jobRunId, name, state: stateOf(run, endedAt), reason: stateDetails, createdAt, startedAt, endedAt }
}

function stateOf(run: JobRun, endedAt: Date | undefined): StepStatus['state'] {
  const { state, stateDetails = '', executionTimeoutMinutes, createdAt, queuedDurationMilliseconds = 0 } = run
  if (state === 'SUCCESS') return 'COMPLETED'
  if (state === 'FAILED') return state
  if (state !== 'CANCELLED') return state === 'RUNNING' || state === 'CANCELLING' ? 'RUNNING' : 'PENDING'
  // The service reports a run that exceeded its time limit as cancelled.
  const lasted = Number(endedAt) - Number(createdAt) - queuedDurationMilliseconds
  const pastLimit = executionTimeoutMinutes && lasted >= executionTimeoutMinutes * MINUTE
  return pastLimit || /time(d )?out/i.test(stateDetails) ? 'TIMED_OUT' : 'CANCELLED'
}
