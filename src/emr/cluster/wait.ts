import { Failure } from '../../shared/errors.js'
import { type Emr, MINUTE, pause } from '../client/session.js'
import { lastLines, readLog } from '../job/read-log.js'
import { type Cluster, endReason, isAlive, isReady, requireCluster, whyEnded } from './find.js'

/** Waits until the cluster is no longer starting: it is then ready, or dead. */
export async function waitForLaunch(emr: Emr, id: string, timeoutMinutes: number): Promise<Cluster> {
  const deadline = emr.clock.now() + timeoutMinutes * MINUTE
  let shown: string | undefined
  for (;;) {
    const cluster = await requireCluster(emr, id)
    const state = cluster.Status?.State
    if (state !== shown) emr.log.info(`Cluster ${id} is ${state}`)
    shown = state
    if (isReady(cluster) || !isAlive(cluster)) return cluster
    if (emr.clock.now() >= deadline) {
      throw new Failure(
        `Cluster ${id} is still ${state} after ${timeoutMinutes} minutes. ` +
          'Check its bootstrap actions and that its subnet reaches S3, or raise launch-timeout-minutes.',
      )
    }
    await pause(emr)
  }
}

export async function waitUntilReady(emr: Emr, id: string, timeoutMinutes: number): Promise<Cluster> {
  const cluster = await waitForLaunch(emr, id, timeoutMinutes)
  if (isReady(cluster)) return cluster
  throw await deadClusterFailure(emr, cluster)
}

/** Says why, and shows what a failed bootstrap action wrote if that has reached S3. */
export async function deadClusterFailure(emr: Emr, cluster: Cluster): Promise<Failure> {
  const [, node, action] = /\((i-\w+)\), bootstrap action (\d+)/.exec(endReason(cluster)) ?? []
  if (node && cluster.LogUri) {
    const key = `${cluster.Id}/node/${node}/bootstrap-actions/${action}/stderr.gz`
    const text = await emr
      .open(cluster.LogUri)
      .then((logs) => readLog(logs, key))
      .catch(() => '')
    if (text) emr.log.detail(`Bootstrap action ${action} on ${node} wrote:`, lastLines(text))
  }
  return new Failure(whyEnded(cluster))
}
