// Decides whether to terminate a cluster or cancel a Serverless run that a workflow run left behind.
import { messageOf } from '../../shared/errors.js'
import { MINUTE } from '../job/settings.js'
import type { Emr } from './session.js'

export interface ReapOptions {
  repository: string
  maxAgeHours: number
  dryRun: boolean
  /** Whether the workflow run has ended. Throws if that cannot be determined. */
  hasEnded(runId: string): Promise<boolean>
}

export interface ReapResult {
  id: string
  /** Present only for a Serverless run. */
  applicationId?: string
  name?: string
  runId?: string
  ageHours?: number
  outcome: 'terminated' | 'would be terminated' | 'kept' | 'failed'
  reason: string
}

export interface ReapCandidate extends Pick<ReapResult, 'id' | 'name' | 'applicationId'> {
  runId: string
  createdAt?: Date
  /** Why the resource must be kept, whatever its age and its workflow run. */
  keptBecause?: string
  end(): Promise<unknown>
}

/**
 * Ends the resource that `find` returns if its workflow run has ended or it is too old. An error is returned as a
 * result instead of thrown, so that the remaining resources are still handled.
 */
export async function reapOne(
  emr: Emr,
  id: string,
  find: () => Promise<ReapCandidate | undefined>,
  options: ReapOptions,
): Promise<ReapResult[]> {
  try {
    const candidate = await find()
    if (!candidate) return []
    const { end, createdAt, keptBecause, ...details } = candidate
    const ageHours = (emr.clock.now() - (createdAt?.getTime() ?? emr.clock.now())) / (60 * MINUTE)
    const [due, reason] = keptBecause
      ? [false, keptBecause]
      : await shouldReap(emr, { runId: details.runId, ageHours }, options)
    if (due && !options.dryRun) await end()
    const outcome = due ? (options.dryRun ? 'would be terminated' : 'terminated') : 'kept'
    emr.log.info(`${id}: ${outcome} (${reason})`)
    return [{ ...details, ageHours, outcome, reason }]
  } catch (error) {
    emr.signal?.throwIfAborted()
    emr.log.info(`${id}: failed (${messageOf(error)})`)
    return [{ id, outcome: 'failed', reason: messageOf(error) }]
  }
}

async function shouldReap(
  emr: Emr,
  { runId, ageHours }: { runId: string; ageHours: number },
  { maxAgeHours, hasEnded }: ReapOptions,
): Promise<[due: boolean, reason: string]> {
  if (ageHours > maxAgeHours) return [true, `older than ${maxAgeHours} hours`]
  try {
    return (await hasEnded(runId)) ? [true, 'its run has ended'] : [false, 'its run is still going']
  } catch (error) {
    emr.log.warn(`Cannot tell whether run ${runId} has ended: ${messageOf(error)}`)
    return [false, 'the state of its run is unknown']
  }
}
