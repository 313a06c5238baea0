import type { StepCancellationOption } from '@aws-sdk/client-emr'
import { isOwnedBy, type Owner } from '../../client/ownership.js'
import { call, lookFor } from '../../client/retries.js'
import type { Emr } from '../../client/session.js'
import { isAlive, requireCluster } from '../find.js'
import { terminate } from '../terminate.js'
import { ACTIVE, hasEnded, listSteps, pollSteps } from './calls.js'

/** Enough to find a job's unfinished steps again, even if the reply with an id never came. */
export interface Submitted {
  clusterId: string
  steps: { name: string; id?: string }[]
}

/** One call, which does not wait for the steps to stop. */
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

/** Cancels steps and confirms it. If they will not stop, the owner's cluster is ended; a shared one never is. */
export async function stopSteps(emr: Emr, submitted: Submitted, owner: Owner): Promise<void> {
  const { clusterId } = submitted
  const cluster = await requireCluster(emr, clusterId)
  const ids = isAlive(cluster) ? await idsOf(emr, submitted) : []
  if (ids.length === 0) return
  const stopped =
    (await stop(emr, clusterId, ids, 'SEND_INTERRUPT')) || (await stop(emr, clusterId, ids, 'TERMINATE_PROCESS'))
  if (!isOwnedBy(cluster, owner)) {
    emr.log.warn(
      `${ids.join(', ')} ${stopped ? 'stopped' : 'did not stop'}, and cluster ${clusterId} is shared, so it stays up. ` +
        'A YARN application can outlive its step: check with "yarn application -list" there.',
    )
  } else if (!stopped) {
    emr.log.warn(`${ids.join(', ')} did not stop, so its cluster is ended.`)
    await terminate(emr, clusterId)
  }
}

async function idsOf(emr: Emr, { clusterId, steps }: Submitted): Promise<string[]> {
  const ids: string[] = []
  for (const { name, id } of steps) {
    const find = async (): Promise<string | undefined> =>
      (await listSteps(emr, clusterId, { states: ACTIVE })).find(({ Name }) => Name === name)?.Id
    const found = id ?? (await lookFor(emr, find))
    if (found) ids.push(found)
  }
  return ids
}

async function stop(emr: Emr, clusterId: string, ids: string[], how: StepCancellationOption): Promise<boolean> {
  await interrupt(emr, clusterId, ids, how)
  const allEnded = async (): Promise<true | undefined> =>
    (await pollSteps(emr, clusterId, ids)).filter(hasEnded).length === ids.length || undefined
  return (await lookFor(emr, allEnded)) ?? false
}
