import type { Emr } from '../client/session.js'
import { whyFailed } from '../job/aftermath.js'
import { describeResult } from '../job/results.js'
import { MINUTE } from '../job/settings.js'
import { isAlive, requireCluster, whyEnded } from './find.js'
import { pollSteps } from './steps/calls.js'
import { clusterPlace, sightingOf } from './steps/place.js'
import { deadClusterFailure } from './wait.js'

/** Nothing is submitted here. */
const NOBODY = { repository: '', runId: '', job: '' }

/** Why a cluster or a step that another scheduler started has failed. Undefined if neither has. */
export async function explainFailure(
  emr: Emr,
  clusterId: string,
  stepId: string | undefined,
  logWaitMinutes: number,
): Promise<string | undefined> {
  const cluster = await requireCluster(emr, clusterId)
  const [step] = stepId ? (await pollSteps(emr, clusterId, [stepId])).map(sightingOf) : []
  if (step?.state !== 'FAILED') return isAlive(cluster) ? undefined : (await deadClusterFailure(emr, cluster)).message
  const place = clusterPlace(emr, cluster, { owner: NOBODY })
  const diagnosis = await whyFailed(step, { place, context: emr, deadline: emr.clock.now() + logWaitMinutes * MINUTE })
  if (diagnosis.excerpt) emr.log.detail(`${step.name}, from ${diagnosis.logUrl}:`, diagnosis.excerpt)
  const ended = isAlive(cluster) || diagnosis.frames ? undefined : whyEnded(cluster)
  return [describeResult({ ...step, state: 'FAILED', diagnosis }), diagnosis.note, ended].filter(Boolean).join(' ')
}
