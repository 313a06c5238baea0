import { type Emr, MINUTE } from '../client/session.js'
import { isAlive, requireCluster, whyEnded } from './find.js'
import { pollSteps } from './steps/calls.js'
import { diagnose } from './steps/logs.js'
import { deadClusterFailure } from './wait.js'

/** Why a cluster or a step that another scheduler started has failed. Undefined if neither has. */
export async function explainFailure(
  emr: Emr,
  clusterId: string,
  stepId: string | undefined,
  logWaitMinutes: number,
): Promise<string | undefined> {
  const cluster = await requireCluster(emr, clusterId)
  const [step] = stepId ? await pollSteps(emr, clusterId, [stepId]) : []
  if (step?.Status?.State !== 'FAILED') {
    return isAlive(cluster) ? undefined : (await deadClusterFailure(emr, cluster)).message
  }
  const found = await diagnose(emr, cluster, step, emr.clock.now() + logWaitMinutes * MINUTE)
  if (found.excerpt) emr.log.detail(`${step.Name}, from ${found.logUrl}:`, found.excerpt)
  const ended = isAlive(cluster) || found.frames ? '' : ` ${whyEnded(cluster)}`
  return `Step ${step.Name} failed: ${found.cause}${ended}`
}
