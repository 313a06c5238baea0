import type { ClusterState, ClusterSummary, Cluster as Described, Instance } from '@aws-sdk/client-emr'
import { Failure, quoted } from '../../shared/errors.js'
import { isNotFound } from '../client/errors.js'
import { call, pages, pollUntilFound } from '../client/retries.js'
import { consoleUrl, type Emr } from '../client/session.js'
import { sentence } from '../diagnosis/log-text.js'
import { clusterRemedy } from '../diagnosis/service-remedies.js'

export type Cluster = Described & { Id: string }

const READY: ClusterState[] = ['RUNNING', 'WAITING']
const ALIVE: ClusterState[] = ['STARTING', 'BOOTSTRAPPING', ...READY]

export const isReady = ({ Status }: Cluster): boolean => READY.some((state) => state === Status?.State)
export const isAlive = ({ Status }: Cluster): boolean => ALIVE.some((state) => state === Status?.State)

/** Returns undefined if EMR still does not know the id after a brief wait. */
export function describeCluster(emr: Emr, id: string): Promise<Cluster | undefined> {
  return pollUntilFound(emr, async () => {
    try {
      return { ...(await call(emr, 'DescribeCluster', { ClusterId: id })).Cluster, Id: id }
    } catch (error) {
      if (isNotFound(error)) return undefined
      throw error
    }
  })
}

export async function requireCluster(emr: Emr, id: string): Promise<Cluster> {
  const cluster = await describeCluster(emr, id)
  if (cluster) return cluster
  throw new Failure(`There is no cluster ${id} in ${emr.region}. Check the id, the region and the account.`)
}

export async function liveClusterIds(emr: Emr, name?: string): Promise<string[]> {
  const ids = new Set<string>()
  for await (const { Clusters = [] } of pages(emr, 'ListClusters', { ClusterStates: ALIVE })) {
    for (const { Id, Name } of Clusters) if (Id && (name === undefined || Name === name)) ids.add(Id)
  }
  return [...ids]
}

/** Returns the live clusters with a name. Each is described separately, because ListClusters returns no tags. */
export async function liveClusters(emr: Emr, name: string): Promise<Cluster[]> {
  const clusters: Cluster[] = []
  for (const id of await liveClusterIds(emr, name)) {
    const cluster = await describeCluster(emr, id)
    if (cluster && isAlive(cluster)) clusters.push(cluster)
  }
  return clusters
}

/** Yields the other clusters that have this cluster's name and were created after a time, newest first. */
export async function* sameNamedClusters(emr: Emr, cluster: Cluster, CreatedAfter: Date): AsyncGenerator<Cluster> {
  const others: ClusterSummary[] = []
  for await (const { Clusters = [] } of pages(emr, 'ListClusters', { CreatedAfter })) {
    others.push(...Clusters.filter(({ Id, Name }) => Name === cluster.Name && Id !== cluster.Id))
  }
  const createdAt = ({ Status }: ClusterSummary): number => Number(Status?.Timeline?.CreationDateTime)
  for (const { Id = '' } of others.sort((a, b) => createdAt(b) - createdAt(a))) {
    const described = await describeCluster(emr, Id)
    if (described) yield described
  }
}

/** Returns the id of the only live cluster with this name, whoever created it. */
export async function findCluster(emr: Emr, name: string): Promise<string> {
  // A cluster that changes state during a listing can be missing from it, so an empty listing is repeated.
  const first = await liveClusterIds(emr, name)
  const [id, ...others] = first.length > 0 ? first : await liveClusterIds(emr, name)
  if (!id) throw new Failure(`No live cluster in ${emr.region} is named ${quoted(name)}. Check the name, or start it.`)
  if (others.length === 0) return id
  throw new Failure(
    `Several live clusters are named ${quoted(name)}: ${[id, ...others].join(', ')}. Give the id of one of them.`,
  )
}

/** Returns the reason that EMR gives for a cluster's termination. */
export function endReason({ Status = {} }: Cluster): string {
  const { Code, Message } = Status.StateChangeReason ?? {}
  const details = (Status.ErrorDetails ?? []).map(({ ErrorMessage }) => ErrorMessage)
  return [...new Set([Code, Message, ...details])].filter(Boolean).join(': ') || 'no reason given'
}

export function describeTermination(cluster: Cluster): string {
  const reason = endReason(cluster)
  return sentence(`Cluster ${cluster.Id} is ${cluster.Status?.State} (${reason})`, clusterRemedy(reason))
}

/** Lists the cluster's instances, including terminated ones. */
export async function listInstances(emr: Emr, ClusterId: string): Promise<Instance[]> {
  const instances: Instance[] = []
  for await (const { Instances = [] } of pages(emr, 'ListInstances', { ClusterId })) instances.push(...Instances)
  return instances
}

/** Returns the cluster's log URI as `s3://`. EMR reports it with Hadoop's `s3n://` or `s3a://` scheme. */
export const logRoot = ({ LogUri }: Cluster): string | undefined =>
  LogUri?.replace(/^s3[an]:/, 's3:').replace(/\/+$/, '')

export const clusterUrl = (emr: Emr, id: string): string => consoleUrl(emr, `clusterDetails/${id}`)
