import type { Context } from '../../shared/context.js'
import { Failure } from '../../shared/errors.js'
import { createDiagnosis, type Diagnosis } from '../diagnosis/diagnose.js'
import type { StepBackend, StepStatus } from './backend.js'
import type { JobHandle } from './handle.js'
import type { StepResult } from './results.js'
import { runLimitOf, runTimeoutDiagnosis, type ScheduleOptions, Scheduler, type TrackedStep } from './scheduler.js'
import { MINUTE, type Step } from './settings.js'
import { checkSteps } from './step-list.js'
import { diagnoseFailure, logTail, showOutput } from './step-logs.js'
import { withoutKey } from './step-name.js'
import { profileStep } from './step-profile.js'

export interface RunOptions extends ScheduleOptions {
  /** With `false`, the steps are only submitted. */
  wait?: boolean
  /** Whether to wait for the driver's output and print it after a success too. */
  showOutput?: boolean
  /** Whether to profile the steps of a handle. A step that is started here has its own setting. */
  profile?: boolean
}

/**
 * Runs steps and returns a result for each, in the order given. Their files must already be where the backend can read
 * them. A failed step only skips the steps that need it, and does not make this function throw: use `requireCompleted`
 * for that. After a cancellation or an error, the active steps are cancelled.
 */
export async function runSteps(
  backend: StepBackend,
  steps: Step[],
  options: RunOptions,
  context: Context,
): Promise<StepResult[]> {
  checkSteps(steps)
  return options.wait === false ? detach(backend, steps, options, context) : waitFor(backend, steps, options, context)
}

/** Waits for the steps of a handle. `statuses` are those that `where`, such as `cluster j-1`, has of these steps. */
export function attachToSteps(
  backend: StepBackend,
  { handle, statuses, where }: { handle: JobHandle; statuses: StepStatus[]; where: string },
  options: RunOptions,
  context: Context,
): Promise<StepResult[]> {
  const submitted = handle.steps.map(({ id }) => {
    const status = statuses.find((candidate) => candidate.id === id)
    if (!status) throw goneFailure(`the step ${id}, which ${where} does not have`)
    return status
  })
  const steps = submitted.map(({ name }, index) => ({
    name: withoutKey(name),
    outputs: handle.steps[index]?.outputs,
    profile: options.profile,
  }))
  return waitFor({ ...backend, submittedName: ({ name }) => name }, steps, { ...options, submitted }, context)
}

/** `what` completes the sentence "The handle names ...". */
export const goneFailure = (what: string): Failure =>
  new Failure(`The handle names ${what}. Check the region and the account, or start the job again.`)

async function detach(
  backend: StepBackend,
  steps: Step[],
  options: RunOptions,
  context: Context,
): Promise<StepResult[]> {
  const { maxParallel, runTimeoutMinutes } = options
  if (steps.length > maxParallel) {
    context.log.warn(`With wait: false, all ${steps.length} steps are submitted at once, whatever max-parallel is.`)
  }
  if (options.showOutput) context.log.warn('With wait: false, show-output has no effect. Give it together with attach.')
  const detached = steps.map((step) => ({ ...step, detachedMinutes: step.runTimeoutMinutes ?? runTimeoutMinutes }))
  const all = await new Scheduler(backend, detached, options, context).detach()
  for (const tracked of all.filter(({ outcome }) => outcome === 'DETACHED')) {
    const minutes = Number(runLimitOf(tracked, options).toFixed(2))
    context.log.info(`${tracked.step.name}: detached, and may run for ${minutes} minutes (run-timeout-minutes)`)
  }
  return all.map((tracked) => resultOf(tracked.outcome === 'DETACHED' ? { ...tracked, status: undefined } : tracked))
}

async function waitFor(
  backend: StepBackend,
  steps: Step[],
  options: RunOptions,
  context: Context,
): Promise<StepResult[]> {
  const follow = async (polled: TrackedStep[]): Promise<void> => {
    for (const { step, status } of polled) {
      // A failure to read live output is ignored, because it is no reason to stop the step.
      const text = status && status.state !== 'PENDING' && (await backend.newOutput?.(status.id).catch(() => ''))
      if (text) context.log.detail(`${step.name} printed:`, text.replace(/^\tat .*\)\n/gm, ''))
    }
  }
  const all = await new Scheduler(backend, steps, options, context).run(follow)

  // The remaining logs are read only now, so that waiting for one step's logs never delays another step.
  const backendFailure = all.some(({ outcome }) => outcome !== 'COMPLETED')
    ? await backend.terminationReason?.()
    : undefined
  for (const tracked of all) {
    const { step, status, outcome, since, diagnosis } = tracked
    const wait = { backend, context, deadline: since + options.logWaitMinutes * MINUTE }
    if (step.profile && status && status.state !== 'PENDING' && !tracked.resumed)
      tracked.profile = await profileStep(step, status, wait)
    if (outcome === 'COMPLETED') {
      if (options.showOutput && status) await showOutput(step.name, status, wait)
      continue
    }
    let found = explainWithoutLogs(tracked, all, options)
    if (outcome === 'FAILED' && status && !diagnosis) found = await diagnoseFailure(status, wait)
    if (outcome === 'TIMED_OUT' && status && status.state !== 'PENDING')
      found = { ...found, ...(await logTail(status, wait)) }
    const lostWithBackend =
      backendFailure && outcome && outcome !== 'TIMED_OUT' && status?.state !== 'COMPLETED' && !found.frames
    if (lostWithBackend)
      found = { ...(outcome === 'FAILED' ? found : createDiagnosis(backendFailure)), note: backendFailure }
    const shownLive = backend.newOutput && found.frames && found.logUrl?.includes('stdout')
    if (found.excerpt && !shownLive) context.log.detail(`${step.name}, from ${found.logUrl}:`, found.excerpt)
    tracked.diagnosis = found
  }
  return all.map(resultOf)
}

/** Explains why a step did not complete, using only what the scheduler knows. */
function explainWithoutLogs(tracked: TrackedStep, all: TrackedStep[], options: RunOptions): Diagnosis {
  const { step, status, outcome, diagnosis } = tracked
  if (diagnosis) return diagnosis
  if (outcome === 'TIMED_OUT') return runTimeoutDiagnosis(runLimitOf(tracked, options))
  if (outcome) return createDiagnosis(status?.reason || 'Something outside this run stopped it')
  const unmet = all.filter((other) => step.needs?.includes(other.step.name) && other.outcome !== 'COMPLETED')
  return createDiagnosis(`It needs ${unmet.map((other) => other.step.name).join(' and ')}, which did not complete`)
}

function resultOf(tracked: TrackedStep): StepResult {
  const { step, handle, status, outcome = 'SKIPPED', attempts, resumed, outputs, profile, diagnosis, since } = tracked
  const { createdAt, startedAt, endedAt = new Date(since) } = status ?? {}
  const seconds = (from?: Date, to?: Date): number | undefined =>
    from && to && Math.max(Math.round((to.getTime() - from.getTime()) / 1000), 0)
  return {
    name: step.name,
    id: handle.id,
    state: outcome,
    queuedSeconds: seconds(createdAt, startedAt ?? endedAt),
    runSeconds: seconds(startedAt, endedAt),
    ...(attempts > 1 && { attempts }),
    ...(resumed && { resumed }),
    ...(outputs && { outputs }),
    ...(profile && { profile }),
    diagnosis,
  }
}
