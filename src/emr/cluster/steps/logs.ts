import { messageOf } from '../../../shared/errors.js'
import type { Lake } from '../../../shared/storage/lake.js'
import { type Emr, pause } from '../../client/session.js'
import { memoryRemedy, sentence, stepRemedy } from '../../diagnosis/remedies.js'
import { type Frame, findTraceback } from '../../diagnosis/traceback.js'
import { lastLines, readLog } from '../../job/read-log.js'
import type { Cluster } from '../find.js'
import type { Listed } from './calls.js'

export interface Diagnosis {
  /** One line, with the remedy if the cause is a usual one. */
  cause: string
  /** The Python traceback, or else the end of the most telling log. */
  excerpt?: string
  logUrl?: string
  frames?: Frame[]
}

interface Log {
  url: string
  text: string
}

/** The driver's logs exist only if the step ran in a YARN container. */
interface Logs {
  submitter: Log
  output: Log
  driver?: Log
}

const APPLICATION = /\bapplication_\d+_\d+/
const ERROR_LINE =
  /User class threw exception: .+|Diagnostics: .+|Exception in thread .+|^Error: .+|^\S*(Error|Exception)\b.*/m

/** Why a step failed, from logs that it waits for until `deadline`. Missing logs never replace the failure itself. */
export async function diagnose(emr: Emr, cluster: Cluster, step: Listed, deadline: number): Promise<Diagnosis> {
  const { Reason, Message } = step.Status?.FailureDetails ?? {}
  const told = [Reason, Message].filter((text) => text && !/^Unknown Error/i.test(text)).join(' ')
  const without = (why: string): Diagnosis => ({
    cause: `${sentence(told || 'EMR gives no reason', stepRemedy(told))} ${why}`,
  })
  if (!cluster.LogUri) return without('The cluster keeps no logs: start it with a log URI.')
  try {
    const lake = await emr.open(cluster.LogUri)
    const logs = await waitForLogs(emr, () => readLogs(lake, cluster.Id, step.Id), deadline)
    const folder = lake.url(`${cluster.Id}/steps/${step.Id}/`)
    return (
      interpret(logs, told) ??
      without(`Its logs have not reached ${folder} yet: look there, or raise log-wait-minutes.`)
    )
  } catch (error) {
    emr.signal?.throwIfAborted()
    return without(`Its logs cannot be read. ${messageOf(error)}`)
  }
}

async function waitForLogs(emr: Emr, read: () => Promise<Logs>, deadline: number): Promise<Logs> {
  let finalBefore = false
  for (let looks = 1; ; looks++) {
    const logs = await read()
    // The files arrive one by one, so the look that finds one of them finished is followed by another.
    if (findTraceback(logs.output.text) || finalBefore || emr.clock.now() >= deadline) return logs
    finalBefore = logs.driver ? /Final app status/.test(logs.driver.text) : isOver(logs.submitter.text)
    if (looks === 1) emr.log.info('Waiting for the logs, which EMR copies to S3 every five minutes')
    await pause(emr)
  }
}

/** Whether spark-submit ended with no driver's log to wait for. */
function isOver(submitter: string): boolean {
  const inContainer =
    APPLICATION.test(submitter) && /Application report for/.test(submitter) && !/SparkContext:/.test(submitter)
  return !inContainer && /Command exiting with ret/.test(submitter)
}

async function readLogs(lake: Lake, clusterId: string, stepId: string): Promise<Logs> {
  const read = async (key: string): Promise<Log> => ({ url: lake.url(key), text: await readLog(lake, key) })
  const submitter = await read(`${clusterId}/steps/${stepId}/stderr.gz`)
  const application = APPLICATION.exec(submitter.text)?.[0]
  const files =
    application && !/SparkContext:/.test(submitter.text)
      ? await lake.list(`${clusterId}/containers/${application}`)
      : []
  // The driver is the first container of YARN's last attempt.
  const container = files.flatMap(({ key }) => /^.*_0*1(?=\/[^/]+$)/.exec(key)?.[0] ?? []).at(-1)
  if (!container) return { submitter, output: await read(`${clusterId}/steps/${stepId}/stdout.gz`) }
  return { submitter, output: await read(`${container}/stdout.gz`), driver: await read(`${container}/stderr.gz`) }
}

function interpret({ submitter, output, driver }: Logs, told: string): Diagnosis | undefined {
  const ends = [output, driver, submitter].flatMap((log) =>
    log?.text.trim() ? [{ ...log, text: lastLines(log.text) }] : [],
  )
  if (ends.length === 0) return undefined
  const all = ends.map(({ text }) => text).join('\n')
  const traceback = findTraceback(output.text)
  if (traceback) {
    const { error, text, frames } = traceback
    // When the JVM runs out of memory, all that Python sees is a lost connection.
    const remedy = stepRemedy(text) ?? (/Py4J|Connection/.test(error) ? memoryRemedy(all) : undefined)
    return { cause: sentence(error, remedy), excerpt: text, logUrl: output.url, frames }
  }
  const error = ERROR_LINE.exec(all)?.[0] ?? (told || 'It left no traceback')
  return {
    cause: sentence(error, stepRemedy(`${all}\n${told}`)),
    excerpt: ends.map(({ url, text }) => (ends.length > 1 ? `==> ${url}\n${text}` : text)).join('\n\n'),
    logUrl: ends[0]?.url,
  }
}
