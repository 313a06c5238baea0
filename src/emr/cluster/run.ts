import type { Env } from '../../shared/context.js'
import { UsageError } from '../../shared/errors.js'
import { pollUntilFound } from '../client/retries.js'
import { type Emr, folderUrl } from '../client/session.js'
import { withFilesVersions } from '../job/earlier-steps.js'
import type { JobHandle } from '../job/handle.js'
import { type Job, upload } from '../job/job.js'
import type { Processor } from '../job/packages/ship.js'
import { DEFAULT_RELEASE, warnIfUnknown } from '../job/releases.js'
import type { Report, StepResult } from '../job/results.js'
import { attachToSteps, goneFailure, type RunOptions, runSteps } from '../job/run.js'
import type { RunSettings } from '../job/settings.js'
import { clusterUrl, describeCluster, listInstances, logRoot } from './find.js'
import { type ClusterBackend, type ClusterBackendOptions, clusterBackend } from './steps/backend.js'
import { refuseDetaching } from './steps/detached.js'
import { clusterUsage, costOf, describeUsage, type UsageOptions } from './usage.js'
import { waitUntilReady } from './wait.js'

/** The names of Graviton instance types have a "g" after the generation number, as in m7g. */
const GRAVITON = /^(a1|[a-z]+\d+g[a-z-]*)\./

export interface ClusterRunOptions
  extends RunOptions,
    ClusterBackendOptions,
    Pick<RunSettings, 'launchTimeoutMinutes'> {
  stagingUri?: string
  /** The environment of the programs that install Python packages. */
  env?: Env
}

/** Uploads a job and runs it on a cluster. If the cluster is still starting, this waits for it. */
export async function runOnCluster(emr: Emr, clusterId: string, job: Job, options: ClusterRunOptions): Promise<Report> {
  const cluster = await waitUntilReady(emr, clusterId, options.launchTimeoutMinutes)
  const logs = logRoot(cluster)
  if (options.wait === false) refuseDetaching(cluster)
  const reader = job.steps.find(({ outputs, profile }) => outputs?.length || profile)
  if (!logs && reader) {
    const setting = reader.outputs?.length ? 'outputs' : 'profile'
    throw new UsageError(`Cluster ${clusterId} keeps no logs, so ${setting} cannot be read. Start it with a log URI.`)
  }
  const release = cluster.ReleaseLabel ?? DEFAULT_RELEASE
  if (job.requirements.size > 0) warnIfUnknown(release, emr.log)
  const staging = () => {
    if (options.stagingUri || logs) return emr.open(options.stagingUri ?? `${logs}/staging`)
    throw new UsageError(
      `Cluster ${clusterId} has no log URI, so there is no default folder for uploads. Give staging-uri.`,
    )
  }
  const processor = () => processorOf(emr, clusterId)
  const versioned = options.resume ? await withFilesVersions(job.steps, emr) : job.steps
  const steps = await upload(
    { ...job, steps: versioned },
    { release, staging, processor },
    { ...emr, env: options.env ?? {} },
  )
  const backend = clusterBackend(emr, cluster, options)
  return reportOf(emr, clusterId, backend, await runSteps(backend, steps, options, emr))
}

/** Waits for the steps of a handle. EMR remembers a cluster and its steps for two months after the cluster has ended. */
export async function attachOnCluster(
  emr: Emr,
  handle: JobHandle,
  options: RunOptions & ClusterBackendOptions & Pick<UsageOptions, 'hourlyPrice'>,
): Promise<Report> {
  const clusterId = handle.resourceId
  const cluster = await describeCluster(emr, clusterId)
  if (!cluster) throw goneFailure(`the cluster ${clusterId}, which does not exist in ${emr.region}`)
  const backend = clusterBackend(emr, cluster, options)
  const ids = handle.steps.map(({ id }) => id)
  const hasAll = (steps: { id: string }[]): boolean => ids.every((id) => steps.some((step) => step.id === id))
  const visible = async () => [await backend.poll(ids)].find(hasAll)
  const here = (await pollUntilFound(emr, visible)) ?? (await backend.poll(ids))
  // With `resume`, a handle also lists the steps that completed on an earlier cluster.
  const before = hasAll(here) ? [] : await backend.earlierClusterSteps((steps) => hasAll([...here, ...steps]))
  const found = { handle, statuses: [...here, ...before], where: `cluster ${clusterId}` }
  const results = await attachToSteps(backend, found, options, emr)

  const ended = await backend.poll(here.map(({ id }) => id))
  const since = Math.min(...ended.map(({ createdAt }) => Number(createdAt)))
  const until = Math.max(...ended.map(({ endedAt }) => Number(endedAt ?? emr.clock.now())))
  const usage = await usageOfSteps(emr, clusterId, { since, until, hourlyPrice: options.hourlyPrice })
  return { ...reportOf(emr, clusterId, backend, results), ...usage }
}

export async function usageOfSteps(
  emr: Emr,
  id: string,
  options: UsageOptions,
): Promise<Pick<Report, 'usage' | 'cost'>> {
  const usage = await clusterUsage(emr, id, options)
  if (!usage) return {}
  return { usage: `While the steps ran, the whole cluster used ${describeUsage(usage)}.`, cost: costOf(usage) }
}

function reportOf(emr: Emr, clusterId: string, backend: ClusterBackend, results: StepResult[]): Report {
  return {
    where: `cluster ${clusterId}`,
    resourceId: clusterId,
    results,
    consoleUrl: clusterUrl(emr, clusterId),
    logsUrl(stepId) {
      const cluster = backend.clusterOf(stepId)
      return cluster.LogUri && folderUrl(emr, `${logRoot(cluster)}/${cluster.Id}/steps/${stepId}`)
    },
  }
}

async function processorOf(emr: Emr, clusterId: string): Promise<Processor> {
  const live = (await listInstances(emr, clusterId)).filter(({ Status }) => Status?.State !== 'TERMINATED')
  const types = [...new Set(live.map(({ InstanceType = '' }) => InstanceType))]
  const graviton = types.filter((type) => GRAVITON.test(type))
  if (graviton.length === 0) return 'x86_64'
  if (graviton.length === types.length) return 'aarch64'
  throw new UsageError(
    `Cluster ${clusterId} mixes processors (${types.join(', ')}), but requirements can be installed for only one processor. Use only x86 or only Graviton types.`,
  )
}
