// By default, a cluster keeps its event logs on HDFS, where no runner can read them. So a step with `profile` writes its
// log to a folder of its own below the cluster's log URI.
import { Failure, messageOf } from '../../../shared/errors.js'
import type { Emr } from '../../client/session.js'
import type { StepLogs, StepStatus } from '../../job/backend.js'
import { EVENT_LOG_DIR, type EventLogs, openEventLogDir, withEventLog } from '../../job/event-logs.js'
import type { Step } from '../../job/settings.js'
import { keyIn } from '../../job/step-name.js'
import { type Cluster, logRoot } from '../find.js'
import { propertiesOf } from '../request/classifications.js'

function usersDir(step: Step, cluster: Cluster): string | undefined {
  return step.sparkConf?.[EVENT_LOG_DIR] ?? propertiesOf(cluster.Configurations, 'spark-defaults')[EVENT_LOG_DIR]
}

function ownDir(cluster: Cluster, submittedName: string): string {
  if (!cluster.LogUri) throw new Failure('The cluster keeps no logs: start it with a log URI.')
  return `${logRoot(cluster)}/${cluster.Id}/events/${keyIn(submittedName)}`
}

/** Returns the step with its event log turned on. If the log's folder cannot be made, the step runs without it. */
export async function prepareEventLog(emr: Emr, cluster: Cluster, step: Step, submittedName: string): Promise<Step> {
  if (usersDir(step, cluster)) return withEventLog(step)
  try {
    const dir = ownDir(cluster, submittedName)
    // Spark does not start unless the folder exists, and on S3 a folder exists only if it holds a file.
    await (await emr.open(dir)).write('folder-marker', '')
    return withEventLog(step, dir)
  } catch (error) {
    emr.signal?.throwIfAborted()
    emr.log.warn(`${step.name} will have no profile, because its event log has no folder. ${messageOf(error)}`)
    return step
  }
}

/** The driver writes the log itself, so the log has arrived when the step ends. */
export async function findEventLogs(
  emr: Emr,
  cluster: Cluster,
  { step, status }: { step: Step; status: StepStatus },
  readLogs: () => Promise<StepLogs>,
): Promise<EventLogs | undefined> {
  const dir = usersDir(step, cluster)
  const logs = { ...(await openEventLogDir(dir ?? ownDir(cluster, status.name), emr.open)), hasArrived: true }
  if (!dir) return logs
  const { applicationId } = await readLogs()
  return applicationId ? { ...logs, isOfStep: (name) => name.includes(applicationId) } : undefined
}
