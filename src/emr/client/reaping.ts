// When the reaper ends something that a workflow run left behind.
import { messageOf } from '../../shared/errors.js'
import { MINUTE } from '../job/settings.js'
import type { Emr } from './session.js'

export interface ReapOptions {
  repository: string
  maxAgeHours: number
  dryRun: boolean
  /** Throws if it cannot say. */
  hasEnded(runId: string): Promise<boolean>
}

export interface Verdict {
  id: string
  /** Set for a Serverless run. */
  applicationId?: string
  name?: string
  runId?: string
  ageHours?: number
  outcome: 'terminated' | 'would be terminated' | 'kept' | 'failed'
  reason: string
}

export interface Leftover extends Pick<Verdict, 'id' | 'name' | 'applicationId'> {
  runId: string
  createdAt?: Date
  end(): Promise<unknown>
}

/** Ends what `find` finds, if its run is over or it is too old. A failure is a verdict too, so that the rest is seen to. */
export async function reapOne(
  emr: Emr,
  id: string,
  find: () => Promise<Leftover | undefined>,
  options: ReapOptions,
): Promise<Verdict[]> {
  try {
    const leftover = await find()
    if (!leftover) return []
    const { end, createdAt, ...facts } = leftover
    const ageHours = (emr.clock.now() - (createdAt?.getTime() ?? emr.clock.now())) / (60 * MINUTE)
    const [due, reason] = await judge(emr, { runId: facts.runId, ageHours }, options)
    if (due && !options.dryRun) await end()
    const outcome = due ? (options.dryRun ? 'would be terminated' : 'terminated') : 'kept'
    emr.log.info(`${id}: ${outcome} (${reason})`)
    return [{ ...facts, ageHours, outcome, reason }]
  } catch (error) {
    emr.signal?.throwIfAborted()
    emr.log.info(`${id}: failed (${messageOf(error)})`)
    return [{ id, outcome: 'failed', reason: messageOf(error) }]
  }
}

async function judge(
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
