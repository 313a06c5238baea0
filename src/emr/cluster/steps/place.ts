import type { StepConfig } from '@aws-sdk/client-emr'
import { fingerprint } from '../../../shared/hash.js'
import type { Lake } from '../../../shared/storage/lake.js'
import { isKind } from '../../client/errors.js'
import { type Owner, ownershipOf } from '../../client/ownership.js'
import { cleanUp, type Emr, pause } from '../../client/session.js'
import { keyedName, type Place, Refusal, type Sighting, type Ticket } from '../../job/place.js'
import type { Step } from '../../job/settings.js'
import { executorsWanted, MAX_EXECUTORS } from '../../job/spark-options.js'
import { type Cluster, describeCluster, isAlive, listInstances, whyEnded } from '../find.js'
import { propertiesOf, SPARK_DEFAULTS } from '../request/classifications.js'
import { ACTIVE, addStep, type Listed, listSteps, pollSteps } from './calls.js'
import { interrupt, type Submitted, stopSteps, sweep, yarnTag } from './cancel.js'
import { stepConfig } from './command.js'
import { readStepLogs } from './logs.js'

export interface ClusterUse {
  owner: Owner
  /** A runtime role for the steps. */
  executionRole?: string
  /** Whether something will call `stopSteps` after this process, if it is cut short. */
  followedUp?: boolean
}

export function clusterPlace(emr: Emr, cluster: Cluster, { owner, executionRole, followedUp }: ClusterUse): Place {
  const clusterId = cluster.Id
  const submitted = (steps: Ticket[]): Submitted => ({ clusterId, executionRole, steps })
  let logs: Lake | undefined
  let spot: boolean | undefined
  return {
    nameOf: (step) => configFor(step, cluster, owner).Name ?? '',
    async earlier(names) {
      const active = await listSteps(emr, clusterId, { states: ACTIVE })
      if (!active.some(({ Name = '' }) => names.includes(Name))) return []
      const all = [...active, ...(await listSteps(emr, clusterId))]
      const newest = names.flatMap((name) => all.find(({ Name }) => Name === name) ?? [])
      return newest.filter(({ Status }) => [...ACTIVE, 'COMPLETED'].includes(Status?.State ?? '')).map(sightingOf)
    },
    submit: (step) =>
      addStep(emr, clusterId, configFor(step, cluster, owner), executionRole).catch((error) => {
        throw isKind(error, 'refused') ? new Refusal(error.message) : error
      }),
    look: async (ids) => (await pollSteps(emr, clusterId, ids)).map(sightingOf),
    cancel: (tickets) => stopSteps(emr, submitted(tickets), owner),
    abandon: (tickets) =>
      cleanUp(emr, async (hurried) => {
        const ids = tickets.flatMap(({ id }) => id ?? [])
        await interrupt(hurried, clusterId, ids)
        if (ids.length > 0 && !followedUp) await sweep(hurried, submitted(tickets))
      }),
    async logs(step) {
      if (cluster.LogUri) logs ??= await emr.open(cluster.LogUri)
      if (step.state === 'FAILED') spot ??= await hasSpotNodes(emr, clusterId)
      return { ...(await readStepLogs(logs, clusterId, step)), spot }
    },
    pause: () => pause(emr),
    async whyGone() {
      const now = await describeCluster(emr, clusterId).catch(() => undefined)
      return now && !isAlive(now) ? whyEnded(now) : undefined
    },
  }
}

function configFor(given: Step, cluster: Cluster, { repository, runId, job }: Owner): StepConfig {
  const step = given.command ? given : { ...given, sparkConf: { ...settingsFor(given, cluster), ...given.sparkConf } }
  const name = keyedName(step.name, fingerprint(repository, runId, job, stepConfig(step)))
  const tags = [step.sparkConf?.['spark.yarn.tags'], yarnTag(name)].filter(Boolean).join(',')
  return stepConfig({ ...step, name, sparkConf: { ...step.sparkConf, 'spark.yarn.tags': tags } })
}

/** What a cluster of ours has in its defaults, and a maximum that allows the executors which the step asks for. */
function settingsFor({ sparkConf = {} }: Step, cluster: Cluster): Record<string, string> {
  const ours = ownershipOf(cluster) !== undefined
  const defaults = propertiesOf(cluster.Configurations, 'spark-defaults')
  const wanted = executorsWanted(sparkConf)
  const raise = wanted > Number(defaults[MAX_EXECUTORS] ?? (ours && !cluster.Configurations ? 0 : wanted))
  return { ...(ours ? {} : SPARK_DEFAULTS), ...(raise && { [MAX_EXECUTORS]: `${wanted}` }) }
}

export function sightingOf({ Id, Name = '', Status = {} }: Listed): Sighting {
  const { State = 'PENDING', FailureDetails = {}, StateChangeReason, Timeline = {} } = Status
  const told = [FailureDetails.Reason, FailureDetails.Message, StateChangeReason?.Message]
  return {
    id: Id,
    name: Name,
    state: State === 'CANCEL_PENDING' ? 'RUNNING' : State,
    reason: told.filter((text) => text && !/^Unknown Error/i.test(text)).join(' '),
    createdAt: Timeline.CreationDateTime,
    startedAt: Timeline.StartDateTime,
    endedAt: Timeline.EndDateTime,
  }
}

async function hasSpotNodes(emr: Emr, clusterId: string): Promise<boolean> {
  const instances = await listInstances(emr, clusterId).catch(() => [])
  return instances.some(({ Market }) => Market === 'SPOT')
}
