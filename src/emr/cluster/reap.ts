import { isCreatedBy, isOwnedBy, ownershipOf } from '../client/ownership.js'
import { type ReapCandidate, type ReapOptions, type ReapResult, reapOne } from '../client/reaping.js'
import type { Emr } from '../client/session.js'
import { describeCluster, isAlive, liveClusterIds } from './find.js'
import { stopSteps } from './steps/cancel.js'
import { detachedSteps } from './steps/detached.js'
import { terminate } from './terminate.js'

/**
 * Terminates this repository's clusters that are too old or whose workflow run has ended, unless a detached step still
 * needs them. Detached steps that are past their time limits are cancelled, on the repository's shared clusters too.
 */
export async function reapClusters(emr: Emr, options: ReapOptions): Promise<ReapResult[]> {
  const results: ReapResult[] = []
  for (const id of await liveClusterIds(emr)) {
    results.push(...(await reapOne(emr, id, () => reapableCluster(emr, id, options), options)))
  }
  return results
}

async function reapableCluster(
  emr: Emr,
  id: string,
  { repository, dryRun }: ReapOptions,
): Promise<ReapCandidate | undefined> {
  const cluster = await describeCluster(emr, id)
  if (!cluster || !isAlive(cluster) || !isCreatedBy(cluster, repository)) return undefined
  const { inTime, overdue } = await detachedSteps(emr, cluster)
  for (const step of overdue) emr.log.info(`The detached step ${step.id} on ${id} is past its time limit`)
  if (overdue.length > 0 && !dryRun) await stopSteps(emr, { clusterId: id, steps: overdue })
  if (!isOwnedBy(cluster, { repository })) return undefined
  return {
    id,
    name: cluster.Name,
    runId: ownershipOf(cluster)?.runId ?? '',
    createdAt: cluster.Status?.Timeline?.CreationDateTime,
    keptBecause: inTime[0] && `step ${inTime[0].id} is detached, and within its time limit`,
    end: () => terminate(emr, id),
  }
}
