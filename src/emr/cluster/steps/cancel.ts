// Cancelling an EMR step stops only its spark-submit process. The step's YARN application keeps running, so an extra
// step finds that application by its tag and kills it.
import type { StepCancellationOption, StepConfig } from '@aws-sdk/client-emr'
import { messageOf } from '../../../shared/errors.js'
import { isOwnedBy, type Owner } from '../../client/ownership.js'
import { call, pollUntilFound } from '../../client/retries.js'
import type { Emr } from '../../client/session.js'
import type { StepHandle } from '../../job/backend.js'
import { keyIn } from '../../job/step-name.js'
import { isAlive, requireCluster } from '../find.js'
import { terminate } from '../terminate.js'
import { ACTIVE, addStep, hasEnded, type ListedStep, listSteps, pollSteps } from './calls.js'
import { stepConfig } from './command.js'
import { detachedSteps } from './detached.js'

const KILL_STEP_NAME = 'End the applications of cancelled steps'
const KILL_TAGGED = `listed=$(yarn application -list -appTags "$1") || exit
for id in $(grep -o '^ *application_[0-9_]*' <<< "$listed"); do yarn application -kill "$id" || exit; done`

/** The steps of a job that are still active on a cluster. */
export interface UnfinishedSteps {
  clusterId: string
  executionRole?: string
  steps: StepHandle[]
}

/** Returns the YARN tag of the application that the step with this name starts. */
export const yarnTag = (name: string): string | undefined => keyIn(name) && `tlc-actions-${keyIn(name)}`

/** Asks EMR to cancel steps, without waiting for them to stop. */
export async function interrupt(
  emr: Emr,
  clusterId: string,
  ids: string[],
  how: StepCancellationOption = 'SEND_INTERRUPT',
): Promise<void> {
  if (ids.length === 0) return
  await call(emr, 'CancelSteps', { ClusterId: clusterId, StepIds: ids, StepCancellationOption: how })
  emr.log.info(`Cancelling ${ids.join(', ')} on cluster ${clusterId}`)
}

/** Builds the step that kills the YARN applications with these tags. */
export function killApplicationsConfig(tags: string[]): StepConfig {
  return stepConfig({
    name: `${KILL_STEP_NAME}: ${tags[0]}`,
    command: ['bash', '-c', KILL_TAGGED, 'sweep', tags.join(',')],
  })
}

/** Adds a step that kills the YARN applications of the given steps, and returns its id. */
export function addKillApplicationsStep(
  emr: Emr,
  { clusterId, executionRole, steps }: UnfinishedSteps,
): Promise<string> {
  return addStep(
    emr,
    clusterId,
    killApplicationsConfig(steps.flatMap(({ name }) => yarnTag(name) ?? [])),
    executionRole,
  )
}

/**
 * Cancels steps and confirms that they stopped. If they do not stop, the cluster is terminated, but only if it belongs
 * to the owner's workflow run and has no detached step to finish. A shared cluster is never terminated.
 */
export async function stopSteps(emr: Emr, submitted: UnfinishedSteps, owner?: Owner): Promise<void> {
  const { clusterId } = submitted
  const cluster = await requireCluster(emr, clusterId)
  const ids = isAlive(cluster) ? await idsOf(emr, submitted) : []
  if (ids.length === 0) return
  const stop = async (how: StepCancellationOption): Promise<ListedStep[] | undefined> => {
    await interrupt(emr, clusterId, ids, how)
    return untilEnded(emr, clusterId, ids)
  }
  const stopped = (await stop('SEND_INTERRUPT')) ?? (await stop('TERMINATE_PROCESS'))
  if (!stopped) {
    const ours = owner && isOwnedBy(cluster, owner)
    if (ours && (await detachedSteps(emr, cluster)).inTime.every(({ id = '' }) => ids.includes(id))) {
      emr.log.warn(`${ids.join(', ')} did not stop, so the cluster is being terminated.`)
      return terminate(emr, clusterId)
    }
    const why = owner && !ours ? 'is shared' : 'is still in use'
    emr.log.warn(`${ids.join(', ')} did not stop, and cluster ${clusterId} ${why}, so it is left running.`)
  }
  const steps = stopped?.filter(mayHaveLeftAnApplication).map(({ Name = '' }) => ({ name: Name })) ?? submitted.steps
  if (steps.some(({ name }) => yarnTag(name))) await endApplications(emr, { ...submitted, steps })
}

function mayHaveLeftAnApplication({ Status, Config }: ListedStep): boolean {
  const tagged = Config?.Args?.some((argument) => argument.startsWith('spark.yarn.tags=')) ?? true
  return tagged && Status?.State !== 'COMPLETED' && Status?.Timeline?.StartDateTime !== undefined
}

async function endApplications(emr: Emr, submitted: UnfinishedSteps): Promise<void> {
  const { clusterId } = submitted
  let problem: string
  try {
    const id = await addKillApplicationsStep(emr, submitted)
    const state = (await untilEnded(emr, clusterId, [id]))?.[0]?.Status?.State
    if (state === 'COMPLETED') return emr.log.info(`No YARN application of those steps is left on ${clusterId}`)
    problem = `Step ${id}, which kills it, ${state ? `is ${state}` : 'has not finished yet'}.`
  } catch (error) {
    emr.signal?.throwIfAborted()
    problem = messageOf(error)
  }
  emr.log.warn(
    `A YARN application can outlive its step: check with "yarn application -list" on ${clusterId}. ${problem}`,
  )
}

async function idsOf(emr: Emr, { clusterId, steps }: UnfinishedSteps): Promise<string[]> {
  const ids: string[] = []
  for (const { name, id } of steps) {
    const find = async (): Promise<string | undefined> =>
      (await listSteps(emr, clusterId, { states: ACTIVE })).find(({ Name }) => Name === name)?.Id
    const found = id ?? (await pollUntilFound(emr, find))
    if (found) ids.push(found)
  }
  return ids
}

function untilEnded(emr: Emr, clusterId: string, ids: string[]): Promise<ListedStep[] | undefined> {
  return pollUntilFound(emr, async () => {
    const ended = (await pollSteps(emr, clusterId, ids)).filter(hasEnded)
    return ended.length === ids.length ? ended : undefined
  })
}
