import type { Context, WorkProgress } from '../../shared/context.js'
import { Failure } from '../../shared/errors.js'
import { createDiagnosis, type Diagnosis } from '../diagnosis/diagnose.js'
import type { Profile } from '../profile/profile.js'
import { isFinished, type StepBackend, type StepHandle, StepRejectedError, type StepStatus } from './backend.js'
import { findEarlierRuns } from './earlier-steps.js'
import type { Outcome } from './results.js'
import { type Review, reviewFailure, reviewOutputs, reviewRefusal } from './review.js'
import { DEFAULT_RETRY_WAIT_SECONDS, MINUTE, type RunSettings, type Step } from './settings.js'
import { detachedMinutesIn } from './step-name.js'

const MAX_POLLS_UNTIL_VISIBLE = 6

export interface ScheduleOptions
  extends Pick<RunSettings, 'maxParallel' | 'queueTimeoutMinutes' | 'runTimeoutMinutes' | 'logWaitMinutes'> {
  /** Whether to skip the steps that an earlier attempt completed, even if that attempt left no step active. */
  resume?: boolean
  /** The status of each step, if all steps have been submitted already and only need to be waited for. */
  submitted?: StepStatus[]
  /** Receives the handles of the steps to cancel if this process is interrupted, whenever they change. */
  onActive?(handles: StepHandle[]): void
  /** Replaces the default log line for each submitted step and each change of state. */
  announce?(tracked: TrackedStep): void
}

/** A step together with everything that the scheduler knows about its latest run. */
export interface TrackedStep {
  step: Step
  handle: StepHandle
  /** How many times this process has submitted the step. */
  attempts: number
  /** When the step was first seen in its current state, by this process's clock. */
  since: number
  sent?: boolean
  status?: StepStatus
  outcome?: Outcome
  diagnosis?: Diagnosis
  outputs?: Record<string, string>
  profile?: Profile
  /** Whether an earlier attempt had completed the step. */
  resumed?: boolean
  /** Present while the step's outcome depends on logs that have not arrived. */
  review?: Review
  /** When a step that failed may be submitted again. */
  retryAt?: number
}

const isActive = ({ sent, outcome }: TrackedStep): boolean => Boolean(sent) && !outcome
const isQueued = ({ status }: TrackedStep): boolean => (status?.state ?? 'PENDING') === 'PENDING'
/** A run that an earlier attempt submitted counts as the first. */
const hasRetriesLeft = ({ step, attempts }: TrackedStep): boolean => (step.retries ?? 0) >= Math.max(attempts, 1)
/** Whether another process started the step with `wait: false`. Such a step is cancelled only at its time limit. */
const wasDetached = ({ attempts, handle }: TrackedStep): boolean =>
  attempts === 0 && detachedMinutesIn(handle.name) !== undefined

export const runLimitOf = ({ step, handle }: TrackedStep, options: ScheduleOptions): number =>
  detachedMinutesIn(handle.name) ?? step.runTimeoutMinutes ?? options.runTimeoutMinutes

export const runTimeoutDiagnosis = (minutes: number): Diagnosis =>
  createDiagnosis(
    `It was still running after ${Number(minutes.toFixed(2))} minutes`,
    'Give it more resources, or raise run-timeout-minutes.',
  )

/**
 * Runs steps in the order of their dependencies and priorities, retries them, and enforces their timeouts. Backends do
 * none of this.
 */
export class Scheduler {
  private readonly all: TrackedStep[]

  constructor(
    private readonly backend: StepBackend,
    steps: Step[],
    private readonly options: ScheduleOptions,
    private readonly context: Context,
  ) {
    this.all = steps.map((step) => ({ step, handle: { name: backend.submittedName(step) }, attempts: 0, since: 0 }))
  }

  /** Runs the steps to their end. `afterPoll` is called after each poll, with the steps that were active before it. */
  run(afterPoll: (polled: TrackedStep[]) => Promise<void>): Promise<TrackedStep[]> {
    return this.cancelOnError(async () => {
      await this.adoptEarlierSteps()
      await afterPoll(this.all.filter(wasDetached))
      for (;;) {
        await this.pollReviews()
        await this.submitReady(this.options.maxParallel)
        if (!this.all.some((tracked) => isActive(tracked) || tracked.review || tracked.retryAt)) return
        await this.pause()
        await this.poll(this.active(), afterPoll)
        await this.enforceDeadlines()
      }
    })
  }

  /** Submits all steps and leaves them running. If it cannot submit all of them, it cancels those that it submitted. */
  detach(): Promise<TrackedStep[]> {
    return this.cancelOnError(async () => {
      await this.adoptEarlierSteps()
      const awaited = this.active().find((tracked) => !wasDetached(tracked))
      if (!awaited) {
        await this.submitReady(Number.POSITIVE_INFINITY)
        await this.untilVisible()
        if (this.all.some(({ outcome }) => outcome === 'REFUSED')) await this.cancelSubmitted()
      }
      // From here on no step counts as active, so neither an error nor the post step cancels any.
      for (const tracked of this.active()) tracked.outcome = 'DETACHED'
      this.notifyActive()
      if (awaited) {
        throw new Failure(
          `Step ${awaited.step.name} is already running as ${awaited.handle.id}, and is not detached. Let it end first.`,
        )
      }
    })
  }

  /** Waits until the backend lists the new steps, so that a clean-up that follows at once can see them. */
  private async untilVisible(): Promise<void> {
    const ids = this.active().flatMap(({ handle }) => handle.id ?? [])
    for (
      let polls = 1;
      polls < MAX_POLLS_UNTIL_VISIBLE && (await this.backend.poll(ids)).length < ids.length;
      polls++
    ) {
      await this.backend.pause()
    }
  }

  private async cancelSubmitted(): Promise<void> {
    await this.backend.cancel(this.handles())
    for (const tracked of this.active().filter((active) => !wasDetached(active))) {
      this.end(tracked, 'CANCELLED', createDiagnosis('Another step was refused, so there is no handle to wait for'))
    }
  }

  private async cancelOnError(work: () => Promise<void>): Promise<TrackedStep[]> {
    const end = this.context.log.progress?.('Spark', () => this.workProgress())
    try {
      await work()
      return this.all
    } catch (error) {
      await this.backend.requestCancel(this.handles())
      throw error
    } finally {
      end?.()
    }
  }

  private workProgress(): WorkProgress {
    const states = this.all.flatMap((tracked) => {
      const { step, status, review, retryAt } = tracked
      if (review || retryAt) return `${step.name} is waiting for ${review ? 'its logs' : 'a retry'}`
      return isActive(tracked) ? `${step.name} is ${status?.state ?? 'PENDING'}` : []
    })
    const done = this.all.filter(({ outcome, review }) => outcome && !review).length
    return { done, total: this.all.length > 1 ? this.all.length : undefined, unit: 'steps', note: states.join(', ') }
  }

  /** Takes over the steps that an earlier attempt left active or completed, so that they are not run again. */
  private async adoptEarlierSteps(): Promise<void> {
    const { submitted, resume } = this.options
    const steps = this.all.map(({ step }) => step)
    const earlier = submitted ? undefined : await findEarlierRuns(this.backend, steps, resume, this.context.log)
    for (const [index, tracked] of this.all.entries()) {
      const status = submitted?.[index] ?? earlier?.get(tracked.step)
      if (!status) continue
      Object.assign(tracked, { handle: { name: status.name }, since: this.context.clock.now() })
      tracked.resumed = !submitted && isFinished(status)
      this.observe(tracked, status)
      const what = tracked.resumed
        ? `not run again, because it completed earlier as ${status.id}`
        : `attached to ${status.id}, which is ${status.state}`
      this.context.log.info(`${tracked.step.name}: ${what}`)
    }
    if (this.all.some(({ sent }) => sent)) this.notifyActive()
  }

  private async submitReady(maxParallel: number): Promise<void> {
    for (let tracked = this.next(); tracked && this.active().length < maxParallel; tracked = this.next()) {
      Object.assign(tracked, { sent: true, retryAt: undefined, attempts: tracked.attempts + 1 })
      this.notifyActive()
      try {
        tracked.handle.id = await this.backend.submit(tracked.step)
        tracked.since = this.context.clock.now()
        this.announce(tracked, `submitted as ${tracked.handle.id}`)
        this.notifyActive()
      } catch (error) {
        if (!(error instanceof StepRejectedError)) throw error
        const diagnosis = { ...createDiagnosis(error.message), note: error.message }
        this.end(tracked, 'REFUSED', diagnosis)
        if (hasRetriesLeft(tracked)) tracked.review = reviewRefusal(diagnosis, this.backend.advice)
      }
    }
  }

  private next(): TrackedStep | undefined {
    const now = this.context.clock.now()
    const completed = new Set(
      this.all.filter(({ outcome, review }) => outcome === 'COMPLETED' && !review).map(({ step }) => step.name),
    )
    return this.all
      .filter(({ sent, retryAt = now }) => !sent && retryAt <= now)
      .filter(({ step }) => (step.needs ?? []).every((need) => completed.has(need)))
      .sort((a, b) => (b.step.priority ?? 0) - (a.step.priority ?? 0))[0]
  }

  /** Waits until the next poll or, if there is nothing to poll, until the first retry is due. */
  private pause(): Promise<void> {
    if (this.all.some((tracked) => isActive(tracked) || tracked.review)) return this.backend.pause()
    const { clock, signal } = this.context
    const due = Math.min(...this.all.flatMap(({ retryAt }) => retryAt ?? []))
    return clock.sleep(Math.max(due - clock.now(), 0), signal)
  }

  private async poll(active: TrackedStep[], afterPoll: (polled: TrackedStep[]) => Promise<void>): Promise<void> {
    const statuses = await this.backend.poll(active.flatMap(({ handle }) => handle.id ?? []))
    const changed = statuses.flatMap((status) => {
      const tracked = active.find(({ handle }) => handle.id === status.id)
      return tracked && this.observe(tracked, status) ? tracked : []
    })
    const ended = changed.filter(({ outcome }) => outcome)
    if (ended.length > 0) this.notifyActive()
    // This order makes a step's output appear in the log after its start and before its end.
    for (const tracked of changed.filter(isActive)) this.announce(tracked, tracked.status?.state ?? '')
    await afterPoll(active)
    for (const tracked of ended) this.announce(tracked, tracked.status?.state ?? '')
  }

  /** Records a step's new status, and returns whether its state changed. */
  private observe(tracked: TrackedStep, status: StepStatus): boolean {
    const changed = status.state !== (tracked.status?.state ?? 'PENDING')
    Object.assign(tracked, { sent: true, status, handle: { ...tracked.handle, id: status.id } })
    if (changed) tracked.since = this.context.clock.now()
    if (!isFinished(status)) return changed
    tracked.outcome = status.state as Outcome
    const { backend, context, options } = this
    const wait = { backend, context, deadline: tracked.since + options.logWaitMinutes * MINUTE }
    const { outputs = [] } = tracked.step
    if (status.state === 'COMPLETED' && outputs.length > 0) tracked.review = reviewOutputs(outputs, status, wait)
    if (status.state === 'FAILED' && hasRetriesLeft(tracked)) tracked.review = reviewFailure(status, wait)
    return changed
  }

  private async pollReviews(): Promise<void> {
    const { log, clock } = this.context
    for (const tracked of this.all) {
      const verdict = await tracked.review?.()
      if (!verdict) continue
      const { diagnosis, outputs, logsMissing } = verdict
      const { name, retries, retryWaitSeconds = DEFAULT_RETRY_WAIT_SECONDS } = tracked.step
      Object.assign(tracked, { review: undefined, diagnosis, outputs })
      if (!diagnosis) continue
      if (tracked.resumed && !logsMissing) {
        log.info(`${name}: its earlier run lacks an output, so it runs again`)
        this.reset(tracked, 0)
      } else if (tracked.outcome === 'COMPLETED') {
        this.end(tracked, 'FAILED', diagnosis)
      } else if (!diagnosis.transient) {
        log.info(`${name}: not retried, because the cause is not known to be transient`)
      } else if (!(await this.backend.terminationReason?.())) {
        const attempts = Math.max(tracked.attempts, 1)
        log.warn(`${name}: retry ${attempts} of ${retries} in ${retryWaitSeconds} s. It failed: ${diagnosis.cause}`)
        Object.assign(this.reset(tracked, attempts), { retryAt: clock.now() + retryWaitSeconds * 1000 })
      }
    }
  }

  /** Forgets a step's latest run, so that the step is submitted again. */
  private reset(tracked: TrackedStep, attempts: number): TrackedStep {
    const handle = { name: this.backend.submittedName(tracked.step) }
    const forgotten = { sent: false, resumed: false, status: undefined, outcome: undefined, diagnosis: undefined }
    return Object.assign(tracked, forgotten, { handle, attempts })
  }

  private async enforceDeadlines(): Promise<void> {
    const polledAt = this.context.clock.now()
    const anyRunning = !this.active().every(isQueued)
    for (const tracked of this.active()) {
      const [queued, detached] = [isQueued(tracked), wasDetached(tracked)]
      // Detached steps are all submitted at once, so the time that they spend behind each other is not counted.
      if (detached && queued && anyRunning) tracked.since = polledAt
      const since = (detached && !queued && tracked.status?.startedAt?.getTime()) || tracked.since
      const limit = queued ? this.options.queueTimeoutMinutes : runLimitOf(tracked, this.options)
      if (polledAt - since < limit * MINUTE) continue
      this.context.log.info(`${tracked.step.name}: timed out, so it is being cancelled`)
      await this.backend.cancel([tracked.handle])
      const stillQueued = createDiagnosis(
        `It was still queued after ${limit} minutes`,
        'Free some capacity, or raise queue-timeout-minutes.',
      )
      this.end(tracked, 'TIMED_OUT', queued ? stillQueued : runTimeoutDiagnosis(limit))
    }
  }

  private end(tracked: TrackedStep, outcome: Outcome, diagnosis: Diagnosis): void {
    Object.assign(tracked, { outcome, diagnosis, since: this.context.clock.now() })
    this.announce(tracked, outcome)
    this.notifyActive()
  }

  private announce(tracked: TrackedStep, message: string): void {
    if (this.options.announce) this.options.announce(tracked)
    else this.context.log.info(`${tracked.step.name}: ${message}`)
  }

  private active(): TrackedStep[] {
    return this.all.filter(isActive)
  }

  private handles(): StepHandle[] {
    return this.active().flatMap((tracked) => (wasDetached(tracked) ? [] : { ...tracked.handle }))
  }

  private notifyActive(): void {
    this.options.onActive?.(this.handles())
  }
}
