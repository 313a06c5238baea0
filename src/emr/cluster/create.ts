import type { RunJobFlowInput } from '@aws-sdk/client-emr'
import { fingerprint } from '../../shared/hash.js'
import { isKind } from '../client/errors.js'
import { type Owner, ownershipOf, ownershipTags } from '../client/ownership.js'
import { type Created, call, createOnce, pollUntilFound } from '../client/retries.js'
import { cleanUp, type Emr } from '../client/session.js'
import { NO_CAPACITY } from '../diagnosis/service-remedies.js'
import { warnIfUnknown } from '../job/releases.js'
import {
  type Cluster,
  describeCluster,
  describeTermination,
  endReason,
  isAlive,
  isReady,
  liveClusterIds,
  liveClusters,
} from './find.js'
import type { ClusterSettings } from './settings.js'
import { detachedSteps } from './steps/detached.js'
import { awaitInitialSteps } from './steps/initial-steps.js'
import { terminate } from './terminate.js'
import { clusterUsage, describeUsage } from './usage.js'
import { terminatedClusterFailure, waitForLaunch, waitUntilReady } from './wait.js'

export interface CreateOptions extends Pick<ClusterSettings, 'launchTimeoutMinutes' | 'launchAttempts'> {
  owner: Owner
  /** An existing cluster to use. If it has terminated, a new cluster is created. */
  clusterId?: string
  /**
   * Whether all runs share the cluster. Any live cluster with the name is reused, and a new one is never terminated or
   * reaped.
   */
  shared?: boolean
  /** Whether the cluster is left running when its job ends. Only such a cluster, or a shared one, takes detached steps. */
  keep?: boolean
  /** Receives what `terminateLaunch` would need, before anything is billed and again whenever it changes. */
  onLaunch?(launch: Launch | undefined): void
}

export interface ReadyCluster {
  id: string
  /** Absent if an existing cluster was reused, in which case the caller must not terminate it. */
  launch?: Launch
}

/** Returns a cluster that is ready for steps. Before it throws, it tries to terminate any cluster that it started. */
export async function createCluster(emr: Emr, request: RunJobFlowInput, options: CreateOptions): Promise<ReadyCluster> {
  const { owner, shared = false, keep, onLaunch } = options
  const name = request.Name ?? ''
  const key = fingerprint(owner.repository, owner.runId, owner.job, request)
  const existing =
    (await stillAlive(emr, options.clusterId)) ??
    (shared ? (await liveClusterIds(emr, name))[0] : undefined) ??
    (keep ? await withDetachedSteps(emr, { name, key }) : undefined)
  if (existing) return { id: (await waitUntilReady(emr, existing, options.launchTimeoutMinutes)).Id }

  warnIfUnknown(request.ReleaseLabel ?? '', emr.log)
  const tagged = { ...request, Tags: [...(request.Tags ?? []), ...ownershipTags({ ...owner, key, shared, keep })] }
  let launch: Launch | undefined
  const track = (now: Launch | undefined): void => {
    launch = now
    onLaunch?.(now)
  }
  try {
    for (let attempt = 1; ; attempt++) {
      const { id, resent } = await start(emr, tagged, { name, key }, track)
      const cluster = await waitForLaunch(emr, id, options.launchTimeoutMinutes)
      if (resent) await terminateDuplicates(emr, { name, key, id })
      if (isReady(cluster) || /^STEP_FAILURE/.test(endReason(cluster))) {
        await awaitInitialSteps(emr, cluster, request.Steps?.length ?? 0, owner)
      }
      if (isReady(cluster)) return { id, launch }
      track(undefined)
      if (attempt >= options.launchAttempts || !isTransientLaunchFailure(cluster))
        throw await terminatedClusterFailure(emr, cluster)
      emr.log.warn(`${describeTermination(cluster)} Trying again.`)
    }
  } catch (error) {
    await cleanUp(emr, async (session) => {
      if (launch && (await terminateLaunch(session, launch)).length > 0) track(undefined)
    })
    throw error
  }
}

async function stillAlive(emr: Emr, id: string | undefined): Promise<string | undefined> {
  if (!id) return undefined
  const cluster = await describeCluster(emr, id)
  if (cluster && isAlive(cluster)) return id
  emr.log.info(`Cluster ${id} is ${cluster?.Status?.State ?? 'unknown to EMR'}, so a new cluster replaces it`)
  return undefined
}

/**
 * Finds the cluster of an earlier attempt if detached steps are running on it. That cluster is reused instead of
 * adopted, so that no clean-up of this attempt terminates it.
 */
async function withDetachedSteps(emr: Emr, { name, key }: Launch): Promise<string | undefined> {
  const cluster = (await liveClusters(emr, name)).find((candidate) => ownershipOf(candidate)?.key === key)
  return cluster && (await detachedSteps(emr, cluster)).inTime.length > 0 ? cluster.Id : undefined
}

/** Adopts the cluster from an earlier attempt of this job, or else requests a new cluster. */
async function start(
  emr: Emr,
  request: RunJobFlowInput,
  launch: Launch,
  track: (launch: Launch | undefined) => void,
): Promise<Created> {
  const find = async (): Promise<string | undefined> => (await findLaunched(emr, launch))[0]
  const create = async (): Promise<string | undefined> => {
    track(launch)
    try {
      return (await call(emr, 'RunJobFlow', request)).JobFlowId
    } catch (error) {
      if (isKind(error, 'refused')) track(undefined)
      throw error
    }
  }
  const earlier = await find()
  const started = earlier ? { id: earlier, resent: false } : await createOnce(emr, create, find)
  track({ ...launch, id: started.id })
  emr.log.info(earlier ? `Adopted cluster ${earlier} from an earlier attempt` : `Created cluster ${started.id}`)
  return started
}

async function terminateDuplicates(emr: Emr, launch: Launch): Promise<void> {
  for (const id of await findLaunched(emr, launch)) if (id !== launch.id) await terminate(emr, id)
}

function isTransientLaunchFailure(cluster: Cluster): boolean {
  const reason = endReason(cluster)
  return NO_CAPACITY.test(reason) || /^(INTERNAL_ERROR|INSTANCE_FAILURE)/.test(reason)
}

/** Identifies a cluster that was requested, even if the reply with its id never arrived. */
export interface Launch {
  name: string
  key: string
  id?: string
}

async function findLaunched(emr: Emr, { name, key }: Launch): Promise<string[]> {
  const sameNamed = await liveClusters(emr, name)
  return sameNamed.filter((cluster) => ownershipOf(cluster)?.key === key).map(({ Id }) => Id)
}

/** Terminates the clusters of a launch and returns their ids. If the id is known, no lookup has to succeed first. */
export async function terminateLaunch(emr: Emr, launch: Launch): Promise<string[]> {
  const search = async (): Promise<string[] | undefined> => {
    const found = await findLaunched(emr, launch)
    return found.length > 0 ? found : undefined
  }
  const ids = launch.id ? [launch.id] : ((await pollUntilFound(emr, search)) ?? [])
  for (const id of ids) await terminate(emr, id)
  return ids
}

/** Creates a cluster for `use`, and terminates it afterwards, even after an error or a cancellation. */
export async function withCluster<T>(
  emr: Emr,
  request: RunJobFlowInput,
  options: CreateOptions,
  use: (clusterId: string) => Promise<T>,
): Promise<T> {
  const { id, launch } = await createCluster(emr, request, options)
  if (!launch || options.shared) return use(id)
  const end = async (session: Emr): Promise<void> => {
    await terminateLaunch(session, launch)
    const usage = await clusterUsage(session, id)
    if (usage) emr.log.info(`Cluster ${id} used ${describeUsage(usage)}`)
  }
  try {
    const result = await use(id)
    await end(emr)
    return result
  } catch (error) {
    await cleanUp(emr, end)
    throw error
  }
}
