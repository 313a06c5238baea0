import { randomUUID } from 'node:crypto'
import type { JobRun } from '@aws-sdk/client-emr-serverless'
import { fingerprint } from '../../shared/hash.js'
import type { Lake } from '../../shared/storage/lake.js'
import { isKind } from '../client/errors.js'
import { type Owner, ownershipTags, tagMapping } from '../client/ownership.js'
import { call } from '../client/retries.js'
import { cleanUp, type Emr, pause } from '../client/session.js'
import { keyedName, keyIn, type Place, Refusal, type Sighting } from '../job/place.js'
import { MINUTE, type Step } from '../job/settings.js'
import { RunLogs } from './logs.js'
import { type RunContext, runRequest } from './request.js'
import { cancelRun, GOING, getRun, hasEnded, listRuns, stopRuns } from './runs.js'

export interface ServerlessUse extends RunContext {
  owner: Owner
  executionRole: string
  /** Whether something will call `stopRuns` after this process, if it is cut short. */
  followedUp?: boolean
}

export interface ServerlessPlace extends Place {
  /** Each run as it was last seen, by its id. */
  runs: Map<string, JobRun>
}

export function serverlessPlace(emr: Emr, applicationId: string, lake: Lake, use: ServerlessUse): ServerlessPlace {
  const { owner, executionRole } = use
  const runs = new Map<string, JobRun>()
  const logs = new RunLogs(lake, applicationId, emr)
  const nameOf = (step: Step): string =>
    keyedName(step.name, fingerprint(owner.repository, owner.runId, owner.job, step.name, runRequest(step, use)))
  const look = async (ids: string[]): Promise<Sighting[]> => {
    for (const id of ids) {
      const run = await getRun(emr, applicationId, id)
      if (run) runs.set(id, run)
    }
    return ids.flatMap((id) => runs.get(id) ?? []).map(sightingOf)
  }
  return {
    runs,
    nameOf,
    look,
    async earlier(names) {
      const going = await listRuns(emr, applicationId, GOING)
      if (!going.some(({ name = '' }) => names.includes(name))) return []
      const all = [...going, ...(await listRuns(emr, applicationId))]
      const newest = names.flatMap((name) => all.find((run) => run.name === name) ?? [])
      return look(newest.flatMap(({ id = '', state }) => ([...GOING, 'SUCCESS'].includes(state ?? '') ? id : [])))
    },
    async submit(step) {
      const name = nameOf(step)
      const tags = tagMapping(ownershipTags({ ...owner, key: keyIn(name) ?? '', shared: false }))
      // The token makes a resent request harmless. It is new for each attempt, or a failed run would only be replayed.
      const request = {
        ...runRequest(step, use),
        applicationId,
        name,
        tags,
        executionRoleArn: executionRole,
        clientToken: randomUUID(),
      }
      const { jobRunId = '' } = await call(emr, 'StartJobRun', request).catch((error) => {
        throw isKind(error, 'refused') ? new Refusal(error.message) : error
      })
      return jobRunId
    },
    async cancel(steps) {
      await stopRuns(emr, { applicationId, steps })
      await look(steps.flatMap(({ id }) => id ?? [])) // for what they were billed
    },
    async abandon(steps) {
      if (!use.followedUp) return cleanUp(emr, (hurried) => stopRuns(hurried, { applicationId, steps }))
      const cancel = (id: string) => cleanUp(emr, (hurried) => cancelRun(hurried, applicationId, id))
      await Promise.all(steps.flatMap(({ id }) => (id ? cancel(id) : [])))
    },
    logs: (step) => logs.read(step),
    newOutput: (id) => logs.newOutput(id, hasEnded(runs.get(id) as JobRun)),
    pause: () => pause(emr),
  }
}

function sightingOf(run: JobRun): Sighting {
  const { jobRunId = '', name = '', stateDetails, createdAt, startedAt } = run
  const endedAt = hasEnded(run) ? (run.endedAt ?? run.updatedAt) : undefined
  return { id: jobRunId, name, state: stateOf(run, endedAt), reason: stateDetails, createdAt, startedAt, endedAt }
}

function stateOf(run: JobRun, endedAt: Date | undefined): Sighting['state'] {
  const { state, stateDetails = '', executionTimeoutMinutes, createdAt, queuedDurationMilliseconds = 0 } = run
  if (state === 'SUCCESS') return 'COMPLETED'
  if (state === 'FAILED') return state
  if (state !== 'CANCELLED') return state === 'RUNNING' || state === 'CANCELLING' ? 'RUNNING' : 'PENDING'
  // The service calls a run that passed its time limit cancelled.
  const lasted = Number(endedAt) - Number(createdAt) - queuedDurationMilliseconds
  const pastLimit = executionTimeoutMinutes && lasted >= executionTimeoutMinutes * MINUTE
  return pastLimit || /time(d )?out/i.test(stateDetails) ? 'TIMED_OUT' : 'CANCELLED'
}
