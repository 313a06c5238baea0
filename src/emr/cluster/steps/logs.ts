// Finds a step's logs on S3. EMR copies the log files there one at a time, every five minutes.
import { Failure } from '../../../shared/errors.js'
import type { Lake } from '../../../shared/storage/lake.js'
import type { Log } from '../../diagnosis/diagnose.js'
import type { StepLogs, StepStatus } from '../../job/backend.js'
import { readListed } from '../../job/read-log.js'

const EXITED = /Command exiting with ret/
/** Signs that the driver's log will never be completed, because the driver was killed or never started. */
const NO_MORE = /AM Container for \S+ exited with\s+exitCode: (?!1[0-6]\b)|final status: KILLED/

export async function readStepLogs(lake: Lake | undefined, clusterId: string, step: StepStatus): Promise<StepLogs> {
  if (!lake) throw new Failure('The cluster keeps no logs: start it with a log URI.')
  const folder = `${clusterId}/steps/${step.id}`
  const files = await lake.list(folder)
  const own = (name: string): Promise<Log | undefined> => readListed(lake, files, `${folder}/${name}`)
  const [stderr, controller] = [await own('stderr'), await own('controller')]
  const text = stderr?.text ?? ''
  const ended = EXITED.test(text) || /Step (succeeded|failed) with exitCode/.test(controller?.text ?? '')
  const application = /\bapplication_\d+_\d+/.exec(text)?.[0]
  const base = { folder: lake.url(`${folder}/`), serviceReason: step.reason, applicationId: application }

  const isSpark = /Submitted application|Application report for/.test(text) && !/mapreduce\.Job/.test(text)
  if (!application || !isSpark || isClientMode(text)) {
    const driver = text.trim() ? stderr : await own('syslog')
    return {
      ...base,
      output: await own('stdout'),
      driver,
      submitter: controller,
      arrived: ended ? 'almost-complete' : 'partial',
    }
  }
  const containers = await lake.list(`${clusterId}/containers/${application}`)
  // The driver is the first container of YARN's last attempt.
  const first = containers.flatMap(({ key }) => /^.*_0*1(?=\/[^/]+$)/.exec(key)?.[0] ?? []).at(-1)
  const output = await readListed(lake, containers, `${first}/stdout`)
  const driver = await readListed(lake, containers, `${first}/stderr`)
  const whole = /Final app status/.test(driver?.text ?? '') || NO_MORE.test(text) || (ended && neverLaunched(text))
  return { ...base, output, driver, submitter: stderr, arrived: whole ? 'almost-complete' : 'partial' }
}

/**
 * In client mode, Spark's own lines come before YARN's first report. In cluster mode, they can only be quoted after it.
 */
const isClientMode = (text: string): boolean =>
  / (SparkContext|YarnClientSchedulerBackend): /.test(text.split('Application report for', 1)[0] ?? '')

const neverLaunched = (text: string): boolean =>
  /\(state: FAILED\)/.test(text) && !/state: RUNNING|AM [Cc]ontainer/.test(text)
