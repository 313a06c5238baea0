// Waits for the event log of a step that has ended, and profiles it. A problem with the log is only a warning.
import { withStatus } from '../../shared/context.js'
import { messageOf } from '../../shared/errors.js'
import type { Profile } from '../profile/profile.js'
import type { StepStatus } from './backend.js'
import type { Step } from './settings.js'
import type { LogWait } from './step-logs.js'

export async function profileStep(step: Step, status: StepStatus, wait: LogWait): Promise<Profile | undefined> {
  const { log, signal } = wait.context
  try {
    return await withStatus(log, step.name, 'waiting for its event log', () => waitForProfile(step, status, wait))
  } catch (error) {
    signal?.throwIfAborted()
    log.warn(`${step.name} has no profile. ${messageOf(error)}`)
    return undefined
  }
}

async function waitForProfile(step: Step, status: StepStatus, wait: LogWait): Promise<Profile> {
  const { backend, context, deadline } = wait
  const { newestProfileIn } = await import('../profile/read.js')
  for (;;) {
    const logs = await backend.eventLogs(step, status)
    // The log of a step that did not complete may never be finished, so whatever has arrived is used.
    const isLastTry = logs?.hasArrived || status.state !== 'COMPLETED' || context.clock.now() >= deadline
    try {
      if (!logs) throw new Error("The step's log does not name its application yet. Raise log-wait-minutes.")
      const profile = await newestProfileIn(logs.lake, logs.folder, context, logs.isOfStep)
      if (profile.application.finished || isLastTry) return profile
    } catch (error) {
      if (isLastTry || context.signal?.aborted) throw error
    }
    await backend.pause()
  }
}
