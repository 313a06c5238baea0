import { isOwnedBy, ownershipOf } from '../client/ownership.js'
import { type Leftover, type ReapOptions, reapOne, type Verdict } from '../client/reaping.js'
import type { Emr } from '../client/session.js'
import { describeCluster, isAlive, liveClusterIds } from './find.js'
import { terminate } from './terminate.js'

/** Ends this repository's clusters whose run is over or that are too old. */
export async function reapClusters(emr: Emr, options: ReapOptions): Promise<Verdict[]> {
  const verdicts: Verdict[] = []
  for (const id of await liveClusterIds(emr)) {
    verdicts.push(...(await reapOne(emr, id, () => ownCluster(emr, id, options.repository), options)))
  }
  return verdicts
}

async function ownCluster(emr: Emr, id: string, repository: string): Promise<Leftover | undefined> {
  const cluster = await describeCluster(emr, id)
  if (!cluster || !isAlive(cluster) || !isOwnedBy(cluster, { repository })) return undefined
  return {
    id,
    name: cluster.Name,
    runId: ownershipOf(cluster)?.runId ?? '',
    createdAt: cluster.Status?.Timeline?.CreationDateTime,
    end: () => terminate(emr, id),
  }
}
