import { messageOf } from '../../shared/errors.js'
import { isOwnedBy, ownershipOf } from '../client/ownership.js'
import { type Emr, MINUTE } from '../client/session.js'
import { type Cluster, describeCluster, isAlive, liveClusterIds } from './find.js'
import { terminate } from './terminate.js'

export interface ReapOptions {
  repository: string
  maxAgeHours: number
  dryRun: boolean
  /** Throws if it cannot say. */
  hasEnded(runId: string): Promise<boolean>
}

export interface Verdict {
  id: string
  name?: string
  runId?: string
  ageHours?: number
  outcome: 'terminated' | 'would be terminated' | 'kept' | 'failed'
  reason: string
}

/** Ends this repository's clusters whose run is over or that are too old. One failure does not stop the rest. */
export async function reapClusters(emr: Emr, options: ReapOptions): Promise<Verdict[]> {
  const verdicts: Verdict[] = []
  for (const id of await liveClusterIds(emr)) {
    const verdict = await reapOne(emr, id, options).catch((error): Verdict => {
      emr.signal?.throwIfAborted()
      return { id, outcome: 'failed', reason: messageOf(error) }
    })
    if (!verdict) continue
    emr.log.info(`Cluster ${id}: ${verdict.outcome} (${verdict.reason})`)
    verdicts.push(verdict)
  }
  return verdicts
}

async function reapOne(emr: Emr, id: string, options: ReapOptions): Promise<Verdict | undefined> {
  const cluster = await describeCluster(emr, id)
  if (!cluster || !isAlive(cluster) || !isOwnedBy(cluster, { repository: options.repository })) return undefined
  const facts = { id, name: cluster.Name, runId: ownershipOf(cluster)?.runId ?? '', ageHours: ageInHours(emr, cluster) }
  const [due, reason] = await judge(emr, facts, options)
  if (!due) return { ...facts, outcome: 'kept', reason }
  if (options.dryRun) return { ...facts, outcome: 'would be terminated', reason }
  await terminate(emr, id)
  return { ...facts, outcome: 'terminated', reason }
}

async function judge(
  emr: Emr,
  { runId, ageHours }: { runId: string; ageHours: number },
  { maxAgeHours, hasEnded }: ReapOptions,
): Promise<[due: boolean, reason: string]> {
  if (ageHours > maxAgeHours) return [true, `older than ${maxAgeHours} hours`]
  try {
    return (await hasEnded(runId)) ? [true, 'its run has ended'] : [false, 'its run is still going']
  } catch (error) {
    emr.log.warn(`Cannot tell whether run ${runId} has ended: ${messageOf(error)}`)
    return [false, 'the state of its run is unknown']
  }
}

function ageInHours({ clock }: Emr, { Status }: Cluster): number {
  return (clock.now() - (Status?.Timeline?.CreationDateTime?.getTime() ?? clock.now())) / (60 * MINUTE)
}
