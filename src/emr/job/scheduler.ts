import { isKind } from '../client/errors.js'
import type { Owner } from '../client/ownership.js'
import { cleanUp, type Emr, MINUTE, pause } from '../client/session.js'
import { ACTIVE, addStep, listSteps, pollSteps } from '../cluster/steps/calls.js'
import { interrupt, type Submitted, stopSteps } from '../cluster/steps/cancel.js'
import { isActive, type Outcome, observe, type StepRun } from './progress.js'
import type { RunSettings } from './settings.js'

export interface RunOptions extends RunSettings {
  owner: Owner
  /** Told what `stopSteps` would need, before each step is sent and whenever that changes. */
  onSubmitted?(submitted: Submitted | undefined): void
}

/** Takes steps to their end, in the order of their needs and priorities. EMR itself knows neither. */
export class Scheduler {
  constructor(
    private readonly emr: Emr,
    private readonly clusterId: string,
    private readonly runs: StepRun[],
    private readonly options: RunOptions,
  ) {}

  async run(): Promise<void> {
    try {
      await this.attach()
      await this.submitReady()
      while (this.runs.some(isActive)) {
        await pause(this.emr)
        await this.poll()
        await this.enforceDeadlines()
        await this.submitReady()
      }
    } catch (error) {
      await cleanUp(this.emr, (emr) => interrupt(emr, this.clusterId, this.activeIds()))
      throw error
    }
  }

  /** If an earlier attempt left steps going, carries on from there, and repeats none that it completed. */
  private async attach(): Promise<void> {
    const active = await listSteps(this.emr, this.clusterId, { states: ACTIVE })
    if (!active.some(({ Name }) => this.runs.some(({ config }) => config.Name === Name))) return
    const earlier = [...active, ...(await listSteps(this.emr, this.clusterId))]
    for (const run of this.runs) {
      const listed = earlier.find(({ Name }) => Name === run.config.Name)
      const state = listed?.Status?.State
      if (!listed || !state || ![...ACTIVE, 'COMPLETED'].includes(state)) continue
      run.since = this.emr.clock.now()
      observe(run, listed, run.since)
      this.emr.log.info(`${run.step.name}: attached to ${run.id} of an earlier attempt, which is ${state}`)
    }
    this.report()
  }

  private async submitReady(): Promise<void> {
    for (let run = this.next(); run; run = this.next()) {
      run.sent = true
      this.report()
      try {
        run.id = await addStep(this.emr, this.clusterId, run.config)
        run.since = this.emr.clock.now()
        this.emr.log.info(`${run.step.name}: submitted as ${run.id}`)
        this.report()
      } catch (error) {
        if (!isKind(error, 'refused')) throw error
        this.end(run, 'REFUSED', error.message)
      }
    }
  }

  private next(): StepRun | undefined {
    if (this.runs.filter(isActive).length >= this.options.maxParallel) return undefined
    const completed = this.runs.filter(({ outcome }) => outcome === 'COMPLETED').map(({ step }) => step.name)
    return this.runs
      .filter(({ sent, step }) => !sent && (step.needs ?? []).every((need) => completed.includes(need)))
      .sort((a, b) => (b.step.priority ?? 0) - (a.step.priority ?? 0))[0]
  }

  private async poll(): Promise<void> {
    for (const listed of await pollSteps(this.emr, this.clusterId, this.activeIds())) {
      const run = this.runs.find(({ id }) => id === listed.Id)
      if (!run || !observe(run, listed, this.emr.clock.now())) continue
      this.emr.log.info(`${run.step.name}: ${listed.Status?.State}`)
      if (run.outcome) this.report()
    }
  }

  private async enforceDeadlines(): Promise<void> {
    const polledAt = this.emr.clock.now()
    for (const run of this.runs.filter(isActive)) {
      const queued = (run.listed?.Status?.State ?? 'PENDING') === 'PENDING'
      const { queueTimeoutMinutes, runTimeoutMinutes, owner } = this.options
      const limit = queued ? queueTimeoutMinutes : (run.step.runTimeoutMinutes ?? runTimeoutMinutes)
      if (polledAt - run.since < limit * MINUTE) continue
      this.emr.log.info(`${run.step.name}: past its deadline`)
      await stopSteps(this.emr, this.submitted([run]), owner)
      const cause = queued
        ? `It was still queued after ${limit} minutes. Free the cluster, or raise queue-timeout-minutes.`
        : `It was still running after ${limit} minutes. Give it more resources, or raise run-timeout-minutes.`
      this.end(run, 'TIMED_OUT', cause)
    }
  }

  private end(run: StepRun, outcome: Outcome, cause: string): void {
    Object.assign(run, { outcome, since: this.emr.clock.now(), diagnosis: { cause } })
    this.emr.log.info(`${run.step.name}: ${outcome}`)
    this.report()
  }

  private activeIds(): string[] {
    return this.runs.filter(isActive).flatMap(({ id }) => id ?? [])
  }

  private submitted(runs: StepRun[]): Submitted {
    return { clusterId: this.clusterId, steps: runs.map(({ config, id }) => ({ name: config.Name ?? '', id })) }
  }

  private report(): void {
    const active = this.runs.filter(isActive)
    this.options.onSubmitted?.(active.length > 0 ? this.submitted(active) : undefined)
  }
}
