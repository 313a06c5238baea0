// Waits for the logs of a step that has ended, and reads them. A problem with the logs never hides the step's failure.
import { type Context, withStatus } from '../../shared/context.js'
import { messageOf } from '../../shared/errors.js'
import { type Diagnosis, diagnose, logExcerpt } from '../diagnosis/diagnose.js'
import type { StepBackend, StepLogs, StepStatus } from './backend.js'

export interface LogWait {
  backend: Pick<StepBackend, 'advice' | 'logs' | 'eventLogs' | 'pause' | 'newOutput'>
  context: Context
  deadline: number
}

/** The logs, or a sentence that explains why they cannot be read. */
type LogsRead = StepLogs | string
/** Reads the logs once. It returns undefined if it is worth waiting for more of them. */
type LogPoller = () => Promise<LogsRead | undefined>

const hasText = ({ output, driver, submitter }: StepLogs): boolean =>
  [output, driver, submitter].some((log) => log?.text.trim())

export const logsPendingNote = ({ folder }: StepLogs): string =>
  `Its logs have not reached ${folder} yet: look there, or raise log-wait-minutes.`

export async function diagnoseFailure(step: StepStatus, wait: LogWait): Promise<Diagnosis> {
  return diagnosisFrom(await waitForLogs(step, wait, failureLogPoller(step, wait)), step, wait)
}

export function failureLogPoller(step: StepStatus, wait: LogWait): LogPoller {
  const { advice } = wait.backend
  // Once the driver's last line and its fatal exception have arrived, another poll would add nothing.
  return logPoller(
    step,
    wait,
    (seen) => seen.arrived === 'almost-complete' && diagnose({ ...seen, advice }).frames !== undefined,
  )
}

export function diagnosisFrom(logs: LogsRead, step: StepStatus, { backend: { advice } }: LogWait): Diagnosis {
  if (typeof logs === 'string') return { ...diagnose({ advice, serviceReason: step.reason }), note: logs }
  return { ...diagnose({ ...logs, advice }), note: logs.arrived === 'partial' ? logsPendingNote(logs) : undefined }
}

/**
 * Returns the end of a stopped step's log. Such a log is never completed, so the wait ends as soon as it has any text.
 */
export async function logTail(step: StepStatus, wait: LogWait): Promise<Partial<Diagnosis>> {
  const poll = logPoller(step, wait, ({ output, driver }) => Boolean(output?.text.trim() || driver?.text.trim()))
  const logs = await waitForLogs(step, wait, poll)
  if (typeof logs === 'string') return { note: logs }
  return hasText(logs) ? logExcerpt(logs) : { note: logsPendingNote(logs) }
}

export async function showOutput(name: string, step: StepStatus, wait: LogWait): Promise<void> {
  const { backend, context } = wait
  const logs = await waitForLogs(step, wait, logPoller(step, wait))
  if (typeof logs === 'string') return context.log.warn(`${name}: ${logs}`)
  const text = backend.newOutput ? await backend.newOutput(step.id) : logs.output?.text
  if (text?.trim()) context.log.detail(`${name} printed:`, text)
  if (logs.arrived === 'partial') context.log.warn(`${name}: ${logsPendingNote(logs)}`)
  else if (!logs.output?.text.trim()) context.log.info(`${name} printed nothing`)
}

export function logPoller(
  step: StepStatus,
  { backend, context, deadline }: LogWait,
  isEnough: (logs: StepLogs) => boolean = () => false,
): LogPoller {
  let before: StepLogs['arrived'] | undefined
  return async () => {
    try {
      const logs = await backend.logs(step)
      const complete = logs.arrived === 'complete' || before === 'almost-complete'
      if (complete || isEnough(logs) || context.clock.now() >= deadline) return logs
      if (!before && logs.arrived === 'partial') context.log.info(`Waiting for the logs to reach ${logs.folder}`)
      before = logs.arrived
      return undefined
    } catch (error) {
      context.signal?.throwIfAborted()
      return `Its logs cannot be read. ${messageOf(error)}`
    }
  }
}

function waitForLogs(step: StepStatus, { backend, context }: LogWait, poll: LogPoller): Promise<LogsRead> {
  return withStatus(context.log, step.name, 'waiting for its logs', async () => {
    for (;;) {
      const logs = await poll()
      if (logs !== undefined) return logs
      await backend.pause()
    }
  })
}
