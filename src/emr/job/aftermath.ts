// What a step's logs say once it has ended. They are waited for, and never replace the failure itself.
import type { Context } from '../../shared/context.js'
import { messageOf } from '../../shared/errors.js'
import { type Diagnosis, diagnose, ends } from '../diagnosis/diagnose.js'
import type { Place, Sighting, StepLogs } from './place.js'

export interface Wait {
  place: Pick<Place, 'logs' | 'pause' | 'newOutput'>
  context: Context
  deadline: number
}

const hasText = ({ output, driver, submitter }: StepLogs): boolean =>
  [output, driver, submitter].some((log) => log?.text.trim())

const notYet = ({ folder }: StepLogs): string =>
  `Its logs have not reached ${folder} yet: look there, or raise log-wait-minutes.`

export async function whyFailed(step: Sighting, wait: Wait): Promise<Diagnosis> {
  // With the driver's last line and the exception that ended it, another look would add nothing.
  const logs = await waitForLogs(step, wait, (seen) => seen.arrived === 'nearly' && diagnose(seen).frames !== undefined)
  if (typeof logs === 'string') return { ...diagnose({ target: 'cluster', told: step.reason }), note: logs }
  return { ...diagnose(logs), note: logs.arrived === 'partly' ? notYet(logs) : undefined }
}

/** The end of the log of a step that was stopped. Such a log has no proper end to wait for. */
export async function lastWords(step: Sighting, wait: Wait): Promise<Partial<Diagnosis>> {
  const logs = await waitForLogs(step, wait, ({ output, driver }) =>
    Boolean(output?.text.trim() || driver?.text.trim()),
  )
  if (typeof logs === 'string') return { note: logs }
  return hasText(logs) ? ends(logs) : { note: notYet(logs) }
}

export async function showOutput(name: string, step: Sighting, wait: Wait): Promise<void> {
  const { place, context } = wait
  const logs = await waitForLogs(step, wait)
  if (typeof logs === 'string') return context.log.warn(`${name}: ${logs}`)
  const text = place.newOutput ? await place.newOutput(step.id) : logs.output?.text
  if (text?.trim()) context.log.detail(`${name} printed:`, text)
  if (logs.arrived === 'partly') context.log.warn(`${name}: ${notYet(logs)}`)
  else if (!logs.output?.text.trim()) context.log.info(`${name} printed nothing`)
}

/** The logs, or why they cannot be had. */
async function waitForLogs(
  step: Sighting,
  { place, context, deadline }: Wait,
  enough: (logs: StepLogs) => boolean = () => false,
): Promise<StepLogs | string> {
  const end = context.log.progress?.(step.name, () => ({ note: 'waiting for its logs' }))
  try {
    for (let looks = 1, nearly = false; ; looks++) {
      const logs = await place.logs(step)
      if (logs.arrived === 'wholly' || nearly || enough(logs) || context.clock.now() >= deadline) return logs
      nearly = logs.arrived === 'nearly'
      if (looks === 1 && !nearly) context.log.info(`Waiting for the logs to reach ${logs.folder}`)
      await place.pause()
    }
  } catch (error) {
    context.signal?.throwIfAborted()
    return `Its logs cannot be read. ${messageOf(error)}`
  } finally {
    end?.()
  }
}
