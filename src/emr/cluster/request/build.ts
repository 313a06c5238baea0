import { posix } from 'node:path'
import type { RunJobFlowInput } from '@aws-sdk/client-emr'
import { parseS3Url } from '../../../shared/aws/s3-url.js'
import { UsageError } from '../../../shared/errors.js'
import { checkTags } from '../../client/ownership.js'
import { releaseLabel } from '../../job/releases.js'
import { refuseMoreThanMaximum } from '../../job/spark-options.js'
import type { ClusterSettings } from '../settings.js'
import { classifications, propertiesOf } from './classifications.js'
import type { ClusterConfig } from './config.js'
import { merged } from './config.js'
import { managedScaling, network, nodes, nodesOf } from './nodes.js'
import { executorSizing } from './sizing.js'

/** Builds the RunJobFlow request from the settings, and merges `config` over it. Ownership tags are added later. */
export function clusterRequest(
  settings: ClusterSettings & { shared?: boolean },
  config: ClusterConfig = {},
): RunJobFlowInput {
  const { Configurations, ...rest } = config
  const request = merged(baseRequest(settings, config), rest)
  const all = nodesOf(request.Instances ?? {})
  const spotTasks = all.some(({ role, spot }) => role === 'TASK' && spot) && all.some(({ role }) => role === 'CORE')
  const userConf = propertiesOf(Configurations, 'spark-defaults')
  refuseMoreThanMaximum(userConf, 'config')
  const leftToEmr = /^true$/i.test(propertiesOf(Configurations, 'spark').maximizeResourceAllocation ?? '')
  const defaults = classifications(settings, leftToEmr ? {} : executorSizing(request, userConf), spotTasks)
  request.Configurations = merged(defaults, Configurations, 'Configurations')
  // Without ActionOnFailure, a failed step would terminate the cluster, and EMR refuses that when steps run
  // concurrently.
  request.Steps &&= request.Steps.map((step) => ({ ActionOnFailure: 'CONTINUE', ...step }))
  refuseUnsafe(request, settings)
  checkTags(request.Tags ?? [])
  return request
}

function baseRequest(settings: ClusterSettings, { Instances: own = {} }: ClusterConfig): RunJobFlowInput {
  const layout = own.InstanceGroups || own.InstanceFleets || own.InstanceCount ? own : nodes(settings)
  const fleets = layout.InstanceFleets !== undefined
  const tags = { 'for-use-with-amazon-emr-managed-policies': 'true', ...settings.tags }
  return {
    Name: settings.name,
    ReleaseLabel: settings.release,
    LogUri: settings.logUri && `${settings.logUri}/`,
    Applications: settings.applications.map((Name) => ({ Name })),
    Instances: {
      ...layout,
      ...network(own.Ec2SubnetId || own.Ec2SubnetIds ? { ...settings, subnetId: [] } : settings, fleets),
      KeepJobFlowAliveWhenNoSteps: true,
      TerminationProtected: false,
    },
    ManagedScalingPolicy: managedScaling(settings, fleets),
    AutoTerminationPolicy: { IdleTimeout: settings.idleTimeoutMinutes * 60 },
    StepConcurrencyLevel: settings.stepConcurrency,
    ServiceRole: settings.serviceRole,
    JobFlowRole: settings.instanceProfile,
    BootstrapActions: settings.bootstrapActions.map(([Path = '', ...Args], index) => ({
      Name: `${index + 1} ${posix.basename(Path)}`,
      ScriptBootstrapAction: { Path, Args },
    })),
    Tags: Object.entries(tags).map(([Key, Value]) => ({ Key, Value })),
  }
}

/** Refuses a request that could leave a cluster running, lose track of it, or hide why a step failed. */
function refuseUnsafe(
  { Name, LogUri, Instances = {}, ...request }: RunJobFlowInput,
  { name, shared }: { name: string; shared?: boolean },
): void {
  const primaries = nodesOf(Instances)
    .filter(({ role }) => role === 'MASTER')
    .reduce((sum, { count }) => sum + count, 0)
  const idle = request.AutoTerminationPolicy?.IdleTimeout ?? 0
  const steps = request.StepConcurrencyLevel ?? 1
  const faults: [unknown, string][] = [
    [!LogUri, 'log-uri is missing or empty. Give an s3://bucket/prefix URL: without logs no failure can be explained.'],
    [!parseS3Url(LogUri ?? ''), 'config.LogUri is not on S3. Give an s3://bucket/prefix URL.'],
    [
      !releaseLabel.safeParse(request.ReleaseLabel).success,
      'config.ReleaseLabel is not a release label. Give a label such as emr-7.14.0.',
    ],
    [
      primaries > 1 && !shared,
      `config has ${primaries} primary nodes, for which EMR forces termination protection on, so nothing could end the cluster. Use one primary node, or set shared.`,
    ],
    [
      steps > 1 && request.Steps?.some(({ ActionOnFailure }) => ActionOnFailure !== 'CONTINUE'),
      'config.Steps has an ActionOnFailure that EMR refuses where steps run side by side. Give CONTINUE, or a step-concurrency of 1.',
    ],
    [Name !== name, 'config sets Name, which is needed to find the cluster again. Give it as name instead.'],
    [Instances.TerminationProtected, 'config sets TerminationProtected, so nothing could end the cluster. Remove it.'],
    [
      !Instances.KeepJobFlowAliveWhenNoSteps,
      'config turns KeepJobFlowAliveWhenNoSteps off, so the cluster would end before its first step. Remove it.',
    ],
    [idle < 60 || idle > 604_800, `config.AutoTerminationPolicy.IdleTimeout is ${idle}. Give 60 to 604800 seconds.`],
    [!Number.isInteger(steps) || steps < 1 || steps > 256, `config.StepConcurrencyLevel is ${steps}. Give 1 to 256.`],
    [Instances.InstanceGroups && Instances.InstanceFleets, 'config has InstanceGroups and InstanceFleets. Keep one.'],
  ]
  const fault = faults.find(([found]) => found)
  if (fault) throw new UsageError(fault[1])
}
