import { isKind } from '../client/errors.js'
import { isOwnedBy, type Owner } from '../client/ownership.js'
import { call } from '../client/retries.js'
import type { Emr } from '../client/session.js'
import { type Cluster, describeCluster, isAlive, liveClusters } from './find.js'
import { detachedSteps } from './steps/detached.js'

/** Asks EMR to terminate a cluster, whoever owns it. This does not wait, because termination takes minutes. */
export async function terminate(emr: Emr, id: string): Promise<void> {
  const send = (): Promise<unknown> => call(emr, 'TerminateJobFlows', { JobFlowIds: [id] })
  await send().catch(async (error) => {
    if (!isKind(error, 'refused')) throw error
    // The cluster may be too new for EMR to know it, or it may have terminated already.
    const cluster = await describeCluster(emr, id).catch(() => Promise.reject(error))
    if (cluster && isAlive(cluster)) await send()
  })
  emr.log.info(`Terminating cluster ${id}`)
}

export interface TerminateOptions {
  owner: Owner
  clusterId?: string
  /** Also terminates every cluster with this name that the owner's workflow run created. */
  name?: string
  /** Terminates `clusterId` even if it is shared or belongs to another repository, and any cluster with detached steps. */
  force?: boolean
  /** Returns the ids without terminating anything. */
  dryRun?: boolean
}

/** Returns the ids of the clusters that were terminated. A cluster that has already terminated is not an error. */
export async function terminateClusters(emr: Emr, options: TerminateOptions): Promise<string[]> {
  const { owner, clusterId, name } = options
  const ended: string[] = []
  const errors: unknown[] = []
  const keep = (error: unknown): never[] => {
    errors.push(error)
    return []
  }
  const end = async (ids: string[]): Promise<void> => {
    for (const id of ids.filter((id) => !ended.includes(id))) {
      if (options.dryRun) ended.push(id)
      else await terminate(emr, id).then(() => ended.push(id), keep)
    }
  }
  if (clusterId) await end(await idsAllowedToTerminate(emr, clusterId, options).catch(keep))
  const sameNamed = name ? await liveClusters(emr, name).catch(keep) : []
  for (const cluster of sameNamed.filter((cluster) => isOwnedBy(cluster, owner) && !ended.includes(cluster.Id))) {
    await end(await unlessDetached(emr, cluster, options).catch(keep))
  }
  if (errors.length > 0) throw errors[0]
  return ended
}

async function idsAllowedToTerminate(emr: Emr, id: string, options: TerminateOptions): Promise<string[]> {
  const { owner, force } = options
  const cluster = await describeCluster(emr, id)
  if (!cluster) emr.log.warn(`There is no cluster ${id} in ${emr.region}. If there should be, check the region.`)
  else if (!isAlive(cluster)) emr.log.info(`Cluster ${id} is ${cluster.Status?.State} already`)
  else if (force || isOwnedBy(cluster, { repository: owner.repository })) return unlessDetached(emr, cluster, options)
  else emr.log.warn(`Cluster ${id} is left running: it is shared, or not this repository's. To end it, set force.`)
  return []
}

/** Returns the cluster's id, or no id if a detached step still needs the cluster. */
async function unlessDetached(emr: Emr, cluster: Cluster, { force }: TerminateOptions): Promise<string[]> {
  const [step] = force ? [] : (await detachedSteps(emr, cluster)).inTime
  if (!step) return [cluster.Id]
  emr.log.warn(`Cluster ${cluster.Id} is left running, because step ${step.id} is detached. To end it, set force.`)
  return []
}
