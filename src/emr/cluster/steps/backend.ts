import type { StepConfig } from '@aws-sdk/client-emr'
import type { Lake } from '../../../shared/storage/lake.js'
import { isKind } from '../../client/errors.js'
import { type Owner, ownershipOf } from '../../client/ownership.js'
import { cleanUp, type Emr, pause } from '../../client/session.js'
import type { TargetAdvice } from '../../diagnosis/known-causes.js'
import { type StepBackend, type StepHandle, StepRejectedError, type StepStatus } from '../../job/backend.js'
import { newestRuns, RESUME_WINDOW_MS } from '../../job/earlier-steps.js'
import { MINUTE, type Step } from '../../job/settings.js'
import { executorsWanted, MAX_EXECUTORS } from '../../job/spark-options.js'
import { detachedMinutesIn, identityOf, keyedName } from '../../job/step-name.js'
import {
  type Cluster,
  describeCluster,
  describeTermination,
  isAlive,
  listInstances,
  sameNamedClusters,
} from '../find.js'
import { propertiesOf, SPARK_DEFAULTS } from '../request/classifications.js'
import { ACTIVE, addStep, type ListedStep, listSteps, pollSteps } from './calls.js'
import { addKillApplicationsStep, interrupt, stopSteps, type UnfinishedSteps, yarnTag } from './cancel.js'
import { stepConfig } from './command.js'
import { findEventLogs, prepareEventLog } from './event-logs.js'
import { readStepLogs } from './logs.js'

export const CLUSTER_ADVICE: TargetAdvice = {
  diskFull: () => 'Give the nodes larger EBS volumes, through config.',
  accessDenied: "Access was denied: allow it in the instance profile's role.",
}

export interface ClusterBackendOptions {
  owner: Owner
  /** The runtime role that the steps run as. */
  executionRole?: string
  /** Whether a post step will call `stopSteps` if this process is interrupted. */
  hasPostStep?: boolean
  /** Whether this is a workflow run's first attempt, which cannot have used another cluster. */
  isFirstAttempt?: boolean
}

export interface ClusterBackend extends StepBackend {
  /** Returns the cluster that a step ran on. That is an earlier cluster if `resume` found the step there. */
  clusterOf(stepId: string): Cluster
  /** Lists the completed steps of earlier clusters with the same name, newest first, until `isEnough` returns true. */
  earlierClusterSteps(isEnough: (steps: StepStatus[]) => boolean): Promise<StepStatus[]>
}

export function clusterBackend(
  emr: Emr,
  cluster: Cluster,
  { owner, executionRole, hasPostStep, isFirstAttempt }: ClusterBackendOptions,
): ClusterBackend {
  const clusterId = cluster.Id
  const submitted = (steps: StepHandle[]): UnfinishedSteps => ({ clusterId, executionRole, steps })
  const lakes = new Map<string, Lake>()
  const elsewhere = new Map<string, Cluster>()
  const clusterOf = (stepId: string): Cluster => elsewhere.get(stepId) ?? cluster
  const since = new Date(emr.clock.now() - RESUME_WINDOW_MS)
  let spot: boolean | undefined
  const earlierClusterSteps: ClusterBackend['earlierClusterSteps'] = async (isEnough) => {
    const found: StepStatus[] = []
    for await (const other of sameNamedClusters(emr, cluster, since)) {
      const steps = await listSteps(emr, other.Id, { states: ['COMPLETED'], since })
      for (const { Id } of steps) elsewhere.set(Id, other)
      found.push(...steps.map(toStepStatus))
      if (isEnough(found)) break
    }
    return found
  }
  const submittedName = (step: Step): string =>
    configFor(step, cluster, keyedName(step, [owner.repository, owner.runId, owner.job])).Name ?? ''
  const logs: StepBackend['logs'] = async (step) => {
    const { Id, LogUri } = clusterOf(step.id)
    if (LogUri && !lakes.has(Id)) lakes.set(Id, await emr.open(LogUri))
    if (step.state === 'FAILED') spot ??= await hasSpotNodes(emr, clusterId)
    return { ...(await readStepLogs(lakes.get(Id), Id, step)), spot }
  }
  return {
    advice: CLUSTER_ADVICE,
    clusterOf,
    earlierClusterSteps,
    submittedName,
    async findEarlierSteps(names, resume) {
      const wanted = names.map(identityOf)
      const active = await listSteps(emr, clusterId, { states: ACTIVE })
      if (!resume && !active.some(({ Name = '' }) => wanted.includes(identityOf(Name)))) return []
      const here = [...active, ...(await listSteps(emr, clusterId, resume ? { since } : {}))].map(listedStatus)
      const hasAll = (steps: StepStatus[]): boolean => {
        const seen = new Set([...here, ...steps].map(({ name }) => identityOf(name)))
        return wanted.every((name) => seen.has(name))
      }
      // A re-run usually has a new cluster, because the earlier attempt's cluster ended with its job.
      const before = resume && !isFirstAttempt && !hasAll([]) ? await earlierClusterSteps(hasAll) : []
      return newestRuns(names, [...here, ...before])
    },
    async submit(given) {
      const name = submittedName(given)
      const step = given.profile ? await prepareEventLog(emr, cluster, given, name) : given
      return addStep(emr, clusterId, configFor(step, cluster, name), executionRole).catch((error) => {
        throw isKind(error, 'refused') ? new StepRejectedError(error.message) : error
      })
    },
    poll: async (ids) => (await pollSteps(emr, clusterId, ids)).map(toStepStatus),
    cancel: (handles) => stopSteps(emr, submitted(handles), owner),
    requestCancel: (handles) =>
      cleanUp(emr, async (quickSession) => {
        const ids = handles.flatMap(({ id }) => id ?? [])
        await interrupt(quickSession, clusterId, ids)
        if (ids.length > 0 && !hasPostStep) await addKillApplicationsStep(quickSession, submitted(handles))
      }),
    logs,
    eventLogs: (step, status) => findEventLogs(emr, clusterOf(status.id), { step, status }, () => logs(status)),
    pause: () => pause(emr),
    async terminationReason() {
      const now = await describeCluster(emr, clusterId).catch(() => undefined)
      return now && !isAlive(now) ? describeTermination(now) : undefined
    },
  }
}

function configFor(given: Step, cluster: Cluster, name: string): StepConfig {
  const step = given.command ? given : { ...given, sparkConf: { ...settingsFor(given, cluster), ...given.sparkConf } }
  const tags = [step.sparkConf?.['spark.yarn.tags'], yarnTag(name)].filter(Boolean).join(',')
  return stepConfig({ ...step, name, sparkConf: { ...step.sparkConf, 'spark.yarn.tags': tags } })
}

/**
 * Returns the Spark settings to add to a step: this project's defaults if someone else created the cluster, and a
 * higher executor maximum if the step asks for more executors than the cluster's maximum.
 */
function settingsFor({ sparkConf = {} }: Step, cluster: Cluster): Record<string, string> {
  const ours = ownershipOf(cluster) !== undefined
  const defaults = propertiesOf(cluster.Configurations, 'spark-defaults')
  const wanted = executorsWanted(sparkConf)
  const raise = wanted > Number(defaults[MAX_EXECUTORS] ?? (ours && !cluster.Configurations ? 0 : wanted))
  return { ...(ours ? {} : SPARK_DEFAULTS), ...(raise && { [MAX_EXECUTORS]: `${wanted}` }) }
}

/** A step that is being cancelled is not worth taking over, so it counts as cancelled already. */
const listedStatus = (step: ListedStep): StepStatus => ({
  ...toStepStatus(step),
  ...(step.Status?.State === 'CANCEL_PENDING' && { state: 'CANCELLED' }),
})

export function toStepStatus({ Id, Name = '', Status = {} }: ListedStep): StepStatus {
  const { State = 'PENDING', FailureDetails = {}, StateChangeReason, Timeline = {} } = Status
  const messages = [FailureDetails.Reason, FailureDetails.Message, StateChangeReason?.Message]
  // Whoever cancels a detached step at its time limit, EMR reports only that it was cancelled.
  const minutes = (Number(Timeline.EndDateTime) - Number(Timeline.StartDateTime)) / MINUTE
  const timedOut = State === 'CANCELLED' && minutes >= (detachedMinutesIn(Name) ?? Number.POSITIVE_INFINITY)
  return {
    id: Id,
    name: Name,
    state: timedOut ? 'TIMED_OUT' : State === 'CANCEL_PENDING' ? 'RUNNING' : State,
    reason: messages.filter((text) => text && !/^Unknown Error/i.test(text)).join(' '),
    createdAt: Timeline.CreationDateTime,
    startedAt: Timeline.StartDateTime,
    endedAt: Timeline.EndDateTime,
  }
}

async function hasSpotNodes(emr: Emr, clusterId: string): Promise<boolean> {
  const instances = await listInstances(emr, clusterId).catch(() => [])
  return instances.some(({ Market }) => Market === 'SPOT')
}
