import { messageOf } from '../../shared/errors.js'
import { isDenied } from '../client/errors.js'
import { isOwnedBy, ownershipOf, tagList } from '../client/ownership.js'
import { type ReapCandidate, type ReapOptions, type ReapResult, reapOne } from '../client/reaping.js'
import { pages } from '../client/retries.js'
import type { Emr } from '../client/session.js'
import { MINUTE } from '../job/settings.js'
import { detachedMinutesIn, keyIn } from '../job/step-name.js'
import { ACTIVE_STATES, cancelRun, getRun, hasEnded, listRuns } from './runs.js'

/** Ignores an access-denied error, because a resource that the role cannot see belongs to another repository. */
const unlessDenied = (error: unknown): undefined => {
  if (!isDenied(error)) throw error
}

/** Cancels this repository's runs, on any application, that are too old or whose workflow run has ended. */
export async function reapRuns(emr: Emr, options: ReapOptions): Promise<ReapResult[]> {
  const results: ReapResult[] = []
  for (const applicationId of await busyApplications(emr)) {
    const runs = (await listRuns(emr, applicationId, ACTIVE_STATES).catch(unlessDenied)) ?? []
    for (const { id = '' } of runs.filter(({ name = '' }) => keyIn(name))) {
      results.push(...(await reapOne(emr, id, () => reapableRun(emr, applicationId, id, options.repository), options)))
    }
  }
  return results
}

/**
 * Lists the applications. Errors are only logged, because a role that was set up for clusters may lack this permission,
 * and some regions have no EMR Serverless.
 */
async function busyApplications(emr: Emr): Promise<string[]> {
  const ids: string[] = []
  try {
    const quickSession = { ...emr, retryTimeoutMs: Math.min(8 * emr.pollMs, 2 * MINUTE) }
    for await (const { applications = [] } of pages(quickSession, 'ListApplications', {})) {
      ids.push(...applications.flatMap(({ id = '', state }) => (state === 'TERMINATED' ? [] : id)))
    }
  } catch (error) {
    emr.signal?.throwIfAborted()
    emr.log[isDenied(error) ? 'info' : 'warn'](`Serverless runs were not checked. ${messageOf(error)}`)
  }
  return ids
}

async function reapableRun(
  emr: Emr,
  applicationId: string,
  id: string,
  repository: string,
): Promise<ReapCandidate | undefined> {
  const run = await getRun(emr, applicationId, id).catch(unlessDenied)
  const tags = tagList(run?.tags)
  if (!run || hasEnded(run) || !isOwnedBy(tags, { repository })) return undefined
  const { name = '', createdAt } = run
  return {
    id,
    applicationId,
    name,
    createdAt,
    keptBecause: detachedMinutesIn(name) === undefined ? undefined : 'it is detached, and EMR enforces its time limit',
    runId: ownershipOf(tags)?.runId ?? '',
    end: () => cancelRun(emr, applicationId, id),
  }
}
