import type { JobFlowInstancesConfig, RunJobFlowInput } from '@aws-sdk/client-emr'

const EXECUTOR_CORES = 2
/** A container is this much larger than its heap on EMR. */
const OVERHEAD = 1.1875
/** EMR gives YARN a little more than this share of a node's memory. */
const YARN_SHARE = 0.7
const MIB_PER_CORE: Record<string, number> = { c: 2048, r: 8192 }

interface Nodes {
  role?: string
  type?: string
  count: number
}

/**
 * Spark settings that leave each of the concurrent steps its share of the cluster. By default the first application
 * takes all of it, and the second is "running" while it waits. Empty if the nodes' size cannot be told from their type.
 */
export function executorSizing(request: RunJobFlowInput): Record<string, string> {
  const all = nodesOf(request.Instances ?? {})
  const core = all.find(({ role }) => role === 'CORE') ?? all[0]
  const [, family = '', multiple] = /^([a-z])[^.]*\.(\d*)xlarge$/.exec(core?.type ?? '') ?? []
  if (!core || !family) return {}
  const steps = request.StepConcurrencyLevel ?? 1
  const cores = 4 * Number(multiple || 1)
  const yarnMib = cores * (MIB_PER_CORE[family] ?? 4096) * YARN_SHARE
  const driverMib = yarnMib < 8192 ? 1024 : 2048
  const perNode = cores / EXECUTOR_CORES
  const room = yarnMib - Math.ceil(steps / Math.max(core.count, 1)) * driverMib * OVERHEAD
  const workers = all.filter(({ role }) => role !== 'MASTER').reduce((sum, { count }) => sum + count, 0)
  const mostWorkers = request.ManagedScalingPolicy?.ComputeLimits?.MaximumCapacityUnits ?? Math.max(workers, 1)
  return {
    'spark.driver.memory': `${driverMib}m`,
    'spark.executor.cores': `${EXECUTOR_CORES}`,
    'spark.executor.memory': `${Math.max(Math.floor(room / perNode / OVERHEAD), 1024)}m`,
    'spark.dynamicAllocation.maxExecutors': `${Math.max(Math.floor((mostWorkers * perNode) / steps), 1)}`,
  }
}

function nodesOf({ InstanceGroups = [], InstanceFleets = [], ...plain }: JobFlowInstancesConfig): Nodes[] {
  return [
    ...InstanceGroups.map((group) => ({
      role: group.InstanceRole,
      type: group.InstanceType,
      count: group.InstanceCount ?? 0,
    })),
    ...InstanceFleets.map(({ InstanceTypeConfigs: [first] = [], ...fleet }) => ({
      role: fleet.InstanceFleetType,
      type: first?.InstanceType,
      count: ((fleet.TargetOnDemandCapacity ?? 0) + (fleet.TargetSpotCapacity ?? 0)) / (first?.WeightedCapacity || 1),
    })),
    ...(plain.InstanceCount ? [{ role: 'CORE', type: plain.SlaveInstanceType, count: plain.InstanceCount - 1 }] : []),
  ]
}
