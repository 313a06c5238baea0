import type { Context } from '../../shared/context.js'
import { type Diagnosis, stated } from '../diagnosis/diagnose.js'
import { lastWords, showOutput, whyFailed } from './aftermath.js'
import type { Place } from './place.js'
import type { StepResult } from './results.js'
import { type Progress, pastDeadline, type ScheduleOptions, Scheduler } from './scheduler.js'
import { MINUTE, type RunSettings, type Step } from './settings.js'
import { checkSteps } from './step-list.js'

export interface RunOptions extends ScheduleOptions, Pick<RunSettings, 'logWaitMinutes'> {
  /** Waits for the driver's output after a success too, and prints it. */
  showOutput?: boolean
}

/**
 * Runs steps whose files are where the place can read them, and gives a result for each, in their order. A step that
 * fails stops only those that need it, and is no error here: see `requireCompleted`. On a cancel or an error, the steps
 * are cancelled.
 */
export async function runSteps(
  place: Place,
  steps: Step[],
  options: RunOptions,
  context: Context,
): Promise<StepResult[]> {
  checkSteps(steps)
  const follow = async (looked: Progress[]): Promise<void> => {
    for (const { step, seen } of looked) {
      // Output that cannot be read now is no reason to stop the step.
      const text = seen && seen.state !== 'PENDING' && (await place.newOutput?.(seen.id).catch(() => ''))
      if (text) context.log.detail(`${step.name} printed:`, text.replace(/^\tat .*\)\n/gm, ''))
    }
  }
  const all = await new Scheduler(place, steps, options, context).run(follow)

  // Only now, so that waiting for one step's logs holds up no other step.
  const gone = all.some(({ outcome }) => outcome !== 'COMPLETED') ? await place.whyGone?.() : undefined
  for (const progress of all) {
    const { step, seen, outcome, since } = progress
    const wait = { place, context, deadline: since + options.logWaitMinutes * MINUTE }
    if (outcome === 'COMPLETED') {
      if (options.showOutput && seen) await showOutput(step.name, seen, wait)
      continue
    }
    let found = explain(progress, all, options)
    if (outcome === 'FAILED' && seen) found = await whyFailed(seen, wait)
    if (outcome === 'TIMED_OUT' && seen && seen.state !== 'PENDING')
      found = { ...found, ...(await lastWords(seen, wait)) }
    const lostWithIt = gone && outcome && outcome !== 'TIMED_OUT' && !found.frames
    if (lostWithIt) found = { ...(outcome === 'FAILED' ? found : stated(gone)), note: gone }
    const shownLive = place.newOutput && found.frames && found.logUrl?.includes('stdout')
    if (found.excerpt && !shownLive) context.log.detail(`${step.name}, from ${found.logUrl}:`, found.excerpt)
    progress.diagnosis = found
  }
  return all.map(resultOf)
}

/** What can be said without the logs. */
function explain({ step, seen, outcome, diagnosis }: Progress, all: Progress[], options: RunOptions): Diagnosis {
  if (diagnosis) return diagnosis
  if (outcome === 'TIMED_OUT') return pastDeadline(step.runTimeoutMinutes ?? options.runTimeoutMinutes)
  if (outcome) return stated(seen?.reason || 'Something outside this run stopped it')
  const unmet = all.filter((other) => step.needs?.includes(other.step.name) && other.outcome !== 'COMPLETED')
  return stated(`It needs ${unmet.map((other) => other.step.name).join(' and ')}`)
}

function resultOf({ step, ticket, seen, outcome = 'SKIPPED', diagnosis, since }: Progress): StepResult {
  const { createdAt, startedAt, endedAt = new Date(since) } = seen ?? {}
  const seconds = (from?: Date, to?: Date): number | undefined =>
    from && to && Math.max(Math.round((to.getTime() - from.getTime()) / 1000), 0)
  return {
    name: step.name,
    id: ticket.id,
    state: outcome,
    queuedSeconds: seconds(createdAt, startedAt ?? endedAt),
    runSeconds: seconds(startedAt, endedAt),
    diagnosis,
  }
}
