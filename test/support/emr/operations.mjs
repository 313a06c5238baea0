// The operations of the EMR stand-in, with the limits that EMR documents.
import { Cluster, stepSummary } from './cluster.mjs'

export class ServiceError extends Error {
  constructor(type, message, status = 400) {
    super(message)
    Object.assign(this, { type, status })
  }
}

function demand(holds, message, type = 'ValidationException') {
  if (!holds) throw new ServiceError(type, message)
}

const visible = (model, items) => items.filter(({ visibleAt }) => visibleAt <= model.now())

function find(model, id, type = 'InvalidRequestException') {
  const cluster = visible(model, model.clusters).find((cluster) => cluster.id === id)
  demand(cluster, `Cluster id '${id}' is not valid.`, type)
  return cluster
}

/** A marker is the last id of its page, so that an item which comes or goes does not shift the rest. */
function page(model, name, items, Marker) {
  const sorted = name === 'Steps' ? items.toReversed() : items
  const rest = sorted.filter(({ Id }) => !Marker || (name === 'Steps' ? Id < Marker : Id > Marker))
  const shown = rest.slice(0, model.pageSize)
  return { [name]: shown, Marker: rest.length > shown.length ? shown.at(-1).Id : undefined }
}

function checkStep({ Name, HadoopJarStep: { Jar, Args = [] }, ActionOnFailure }, concurrency = 1) {
  demand(Name?.length <= 256, 'The step name must have at most 256 characters.')
  demand(Jar.length + Args.join('').length <= 10_240, 'Size of step parameter length exceeded the maximum allowed.')
  demand(
    concurrency === 1 || ActionOnFailure === 'CONTINUE',
    'ActionOnFailure must be CONTINUE when steps are concurrent.',
  )
}

function checkCluster({ Name, Instances, Tags = [], AutoTerminationPolicy, ServiceRole, JobFlowRole, ReleaseLabel }) {
  const idle = AutoTerminationPolicy?.IdleTimeout ?? 60
  demand(/^[^<>$|`]{1,256}$/.test(Name), 'The cluster name is not valid.')
  demand(
    ServiceRole && JobFlowRole && ReleaseLabel,
    'A service role, an InstanceProfile and a release label are required.',
  )
  demand(!(Instances.InstanceGroups && Instances.InstanceFleets), 'Give instance groups or instance fleets, not both.')
  demand(!Instances.Ec2SubnetIds || Instances.InstanceFleets, 'Ec2SubnetIds needs instance fleets.')
  demand(idle >= 60 && idle <= 604_800, 'The idle timeout is out of range.')
  demand(Tags.length <= 50, 'There are too many tags.')
  for (const { Key, Value = '' } of Tags) {
    demand(/^(?!aws:)[\p{L}\p{N} _.:/=+@-]+$/u.test(Key + Value), `The tag ${Key} is not valid.`)
  }
}

export const operations = {
  RunJobFlow(model, request) {
    checkCluster(request)
    for (const step of request.Steps ?? []) checkStep(step, request.StepConcurrencyLevel)
    const cluster = new Cluster(model, request)
    model.clusters.push(cluster)
    for (const step of request.Steps ?? []) cluster.add(step)
    return {
      JobFlowId: cluster.id,
      ClusterArn: `arn:aws:elasticmapreduce:us-east-1:123456789012:cluster/${cluster.id}`,
    }
  },

  DescribeCluster: (model, { ClusterId }) => ({ Cluster: find(model, ClusterId).description() }),

  ListClusters(model, { ClusterStates, CreatedAfter = 0, Marker }) {
    // A request carries a time as seconds, unless the test skips the SDK.
    const since = typeof CreatedAfter === 'number' ? CreatedAfter * 1000 : CreatedAfter
    const wanted = visible(model, model.clusters).filter(
      ({ state, createdAt }) => (ClusterStates?.includes(state) ?? true) && createdAt >= since,
    )
    return page(
      model,
      'Clusters',
      wanted.map((cluster) => cluster.summary()),
      Marker,
    )
  },

  ListInstances: (model, { ClusterId, Marker }) => page(model, 'Instances', find(model, ClusterId).instances(), Marker),

  AddJobFlowSteps(model, { JobFlowId, Steps, ExecutionRoleArn }) {
    const cluster = find(model, JobFlowId, 'ValidationException')
    const active = cluster.steps.filter(({ endedAt }) => endedAt === undefined)
    demand(cluster.alive, 'A job flow that is shutting down, terminated, or finished may not be modified.')
    demand(active.length + Steps.length <= 256, 'Maximum number of active steps for cluster exceeded.')
    for (const step of Steps) checkStep(step, cluster.request.StepConcurrencyLevel)
    return { StepIds: Steps.map((step) => cluster.add(step, ExecutionRoleArn)) }
  },

  DescribeStep(model, { ClusterId, StepId }) {
    const step = visible(model, find(model, ClusterId).steps).find(({ id }) => id === StepId)
    demand(step, `Step id '${StepId}' is not valid.`, 'InvalidRequestException')
    return { Step: stepSummary(step) }
  },

  ListSteps(model, { ClusterId, StepIds, StepStates, Marker }) {
    demand(!StepIds || StepIds.length <= 10, 'At most 10 step ids can be given.')
    const steps = visible(model, find(model, ClusterId).steps).filter(
      ({ id, state }) => (StepIds?.includes(id) ?? true) && (StepStates?.includes(state) ?? true),
    )
    return page(model, 'Steps', steps.map(stepSummary), Marker)
  },

  CancelSteps(model, { ClusterId, StepIds, StepCancellationOption = 'SEND_INTERRUPT' }) {
    const cluster = find(model, ClusterId)
    const cancel = (StepId) => {
      const step = cluster.steps.find(({ id }) => id === StepId)
      return { StepId, Status: step && cluster.cancel(step, StepCancellationOption) ? 'SUBMITTED' : 'FAILED' }
    }
    return { CancelStepsInfoList: StepIds.map(cancel) }
  },

  TerminateJobFlows(model, { JobFlowIds }) {
    demand(JobFlowIds.length <= 10, 'At most 10 clusters can be given.')
    for (const cluster of JobFlowIds.map((id) => find(model, id, 'ValidationException'))) {
      demand(!cluster.request.Instances.TerminationProtected, 'Could not shut down a termination protected job flow.')
      cluster.terminate(model.now(), { Code: 'USER_REQUEST', Message: 'Terminated by user request' })
    }
    return {}
  },
}
