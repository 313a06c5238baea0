// Some steps are not settled when they end. The logs of a failed step decide whether it is retried, and the logs of a
// completed step must hold its outputs. Logs can take minutes to arrive, so a review never waits for them: the scheduler
// polls it, and keeps running the other steps in between.
import { createDiagnosis, type Diagnosis, diagnose } from '../diagnosis/diagnose.js'
import type { TargetAdvice } from '../diagnosis/known-causes.js'
import type { StepStatus } from './backend.js'
import { pickOutputs } from './job-outputs.js'
import { diagnosisFrom, failureLogPoller, type LogWait, logPoller, logsPendingNote } from './step-logs.js'

export interface Verdict {
  /** Present if the step has failed. */
  diagnosis?: Diagnosis
  outputs?: Record<string, string>
  /** Set if the step has failed only because its logs could not be read. */
  logsMissing?: boolean
}

/** Reads the logs once. It returns undefined until enough of them has arrived. */
export type Review = () => Promise<Verdict | undefined>

export function reviewFailure(status: StepStatus, wait: LogWait): Review {
  const poll = failureLogPoller(status, wait)
  return async () => {
    const logs = await poll()
    return logs === undefined ? undefined : { diagnosis: diagnosisFrom(logs, status, wait) }
  }
}

/** A refused step has no logs, so the service's message decides whether the cause is transient. */
export function reviewRefusal(diagnosis: Diagnosis, advice: TargetAdvice): Review {
  const { transient } = diagnose({ advice, serviceReason: diagnosis.error })
  return async () => ({ diagnosis: { ...diagnosis, transient } })
}

export function reviewOutputs(names: string[], status: StepStatus, wait: LogWait): Review {
  const poll = logPoller(status, wait)
  const unreadable = (note: string): Verdict => ({
    diagnosis: { ...createDiagnosis('It completed, but its outputs could not be read from its logs'), note },
    logsMissing: true,
  })
  return async () => {
    const logs = await poll()
    if (logs === undefined) return undefined
    if (typeof logs === 'string') return unreadable(logs)
    // EMR uploads the log files one at a time, and the file with the outputs may be the last.
    if (!logs.output && wait.context.clock.now() < wait.deadline) return undefined
    // Incomplete logs are not trusted, because the job may have printed a newer value after them.
    return logs.arrived === 'partial' || !logs.output
      ? unreadable(logsPendingNote(logs))
      : pickOutputs(names, logs.output.printed)
  }
}
