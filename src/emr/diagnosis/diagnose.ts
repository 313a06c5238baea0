// Works out from a step's logs why it failed. A wrong cause is worse than none, so only the error that ended the job is
// matched against the known causes.
import { fatalJavaError } from './java.js'
import {
  type FailureContext,
  heapFull,
  type KnownCause,
  killed,
  knownCause,
  nodeLost,
  overheadExceeded,
  type Side,
  serviceFailure,
  type TargetAdvice,
} from './known-causes.js'
import type { Frame, ParsedException } from './log-text.js'
import { firstLine, LOG_LINE, lastLines, simplifyError, withoutJavaFrames } from './log-text.js'
import { fatalTraceback, lastPrinted } from './python.js'

export interface Log {
  url: string
  text: string
}

export interface DiagnosisInput {
  advice: TargetAdvice
  spot?: boolean
  /** The driver's standard output, which holds Python's traceback. */
  output?: Log
  /** The driver's standard error, which holds Spark's log. */
  driver?: Log
  /** The output of spark-submit, if the driver ran in a separate container. */
  submitter?: Log
  /** The reason that the service gave for the failure. */
  serviceReason?: string
}

export interface Diagnosis {
  error: string
  /** What the user should change. */
  remedy?: string
  /** The error and the remedy together, in under 200 characters. */
  cause: string
  /** Whether the cause may pass by itself, as a lost node does, so that running the step again can succeed. */
  transient: boolean
  /** Further information, such as where the logs will appear. */
  note?: string
  /** The traceback, or else the end of the driver's output. */
  excerpt?: string
  logUrl?: string
  frames?: Frame[]
}

/** Errors that a script sees only because its JVM or its executors have already died. */
const SECONDARY_ERRORS =
  /Py4J(Network)?Error(?!.*(Py4JException|does not exist))|SparkContext (was|has been) shut ?down|stopped SparkContext|unread block data|TaskResultLost|FetchFailed|ExecutorLostFailure|ExecutorDeadException|executor failures/
const SHUTDOWN_LINE = /Final app status|ShutdownHookManager|^Command exiting/
const NO_SESSION = 'Exit code 13 means that no Spark session started on YARN'

export function createDiagnosis(error: string, remedy?: string, transient = false): Diagnosis {
  return { error, remedy, cause: firstLine(error, remedy), transient }
}

export function diagnose(input: DiagnosisInput): Diagnosis {
  const { output, driver, submitter, serviceReason = '' } = input
  const reports = [driver?.text, submitter?.text, serviceReason].join('\n')
  const status = exitStatus(input, reports)
  const python = firstOf([output], (text) => fatalTraceback(text, status === undefined ? undefined : Number(status)))
  const thrown = python ?? firstOf([driver, submitter], fatalJavaError) ?? commandTraceback(input)
  const found =
    explainKilledDriver(input) ??
    (thrown && explainException(thrown, input, thrown === python)) ??
    explainWithoutException(input, reports, status)
  const diagnosis = createDiagnosis(found.error ?? '', found.remedy, found.transient)
  if (!thrown) return { ...diagnosis, ...logExcerpt(input) }
  return { ...diagnosis, excerpt: thrown.text, logUrl: thrown.url, frames: thrown.frames }
}

/** Returns the end of the driver's output and log. If the driver has no log, the log of spark-submit is used. */
export function logExcerpt({
  output,
  driver,
  submitter,
}: Omit<DiagnosisInput, 'advice'>): Pick<Diagnosis, 'excerpt' | 'logUrl'> {
  const written = (...logs: (Log | undefined)[]): Log[] => logs.flatMap((log) => (log?.text.trim() ? log : []))
  const logs = written(output, written(driver)[0] ?? submitter)
  const parts = logs.map(({ url, text }) => (logs.length > 1 ? `==> ${url}\n` : '') + lastLines(text))
  return logs.length > 0 ? { excerpt: parts.join('\n\n'), logUrl: logs[0]?.url } : {}
}

function firstOf(
  logs: (Log | undefined)[],
  find: (text: string) => ParsedException | undefined,
): (ParsedException & { url: string }) | undefined {
  for (const log of logs) {
    const thrown = log && find(log.text)
    if (thrown) return { ...thrown, url: log.url }
  }
  return undefined
}

/**
 * Finds the traceback of a Python program that ran without Spark, which goes to standard error. A Spark log is skipped
 * if it mentions lost tasks, because it then quotes the tracebacks of tasks that were retried.
 */
function commandTraceback({ driver }: DiagnosisInput): (ParsedException & { url: string }) | undefined {
  return /Lost task/.test(driver?.text ?? '') ? undefined : firstOf([driver], fatalTraceback)
}

/** In a single JVM, the driver is also the executor, so every failure is the driver's. */
const contextFor = ({ advice, spot, output, driver }: DiagnosisInput, side: Side): FailureContext => ({
  advice,
  spot,
  serverless: [output, driver].some((log) => log?.url.includes('/SPARK_DRIVER/')),
  sparkVersion: /Running Spark version (\d+\.\d+\.\d+)/.exec(driver?.text ?? '')?.[1],
  side: advice.singleJvm ? 'driver' : side,
})

/**
 * Recognises a driver that was killed. Such a driver logs no error, and its earlier output is unrelated to the cause.
 */
function explainKilledDriver(input: DiagnosisInput): KnownCause | undefined {
  const { output, driver, submitter, serviceReason = '' } = input
  const where = contextFor(input, 'driver')
  if (/^# java\.lang\.OutOfMemoryError/m.test(output?.text ?? '')) return heapFull(where)
  const code = ([...(submitter?.text ?? '').matchAll(/AM Container for \S+ exited with\s+exitCode: (-?\d+)/g)].at(-1) ??
    /Final app status: FAILED, exitCode: (137)$/m.exec(driver?.text ?? '') ??
    /ExitCode: (137)\b(?!.*[Ee]xecutor)/.exec(serviceReason))?.[1]
  if (/final status: KILLED/.test(submitter?.text ?? ''))
    return { error: 'Something outside this run killed its YARN application' }
  if (code === '-104') return overheadExceeded(where)
  if (code === '-100') return nodeLost(where)
  return code === '137' ? killed(where, code) : undefined
}

function explainException(
  { error, messages, frames, inWorker, text }: ParsedException,
  input: DiagnosisInput,
  isPython: boolean,
): KnownCause {
  const all = messages.join('\n')
  const inTask = inWorker || /Lost task|ExecutorLostFailure|TASK_WRITE_FAILED|Task failed while/.test(all)
  const where = { ...contextFor(input, inTask ? 'executor' : 'driver'), traceback: text }
  const known = messages.map((message) => knownCause(message, where)).find(Boolean)
  const found = known ?? (SECONDARY_ERRORS.test(all) ? lastSeriousError(input) : undefined)
  const line = !isPython && frames[0] ? ` (${frames[0].file.replace(/.*\//, '')}:${frames[0].line})` : ''
  return { ...found, error: found?.error ?? error.replace(/[.;]+$/, '') + line }
}

/**
 * Finds the last serious error in Spark's log: the driver running out of memory, or the loss of an executor or a task.
 */
function lastSeriousError(input: DiagnosisInput): KnownCause | undefined {
  const entries: string[] = []
  for (const line of (input.driver?.text ?? '').split('\n')) {
    if (LOG_LINE.test(line) || entries.length === 0) entries.push(line)
    else entries[entries.length - 1] += `\n${line}`
  }
  for (const entry of entries.toReversed()) {
    const ofExecutor = /Lost (task|executor)|YarnAllocator|remove executor/.test(entry.split('\n')[0] ?? '')
    if (!ofExecutor && /\bOutOfMemoryError\b/.test(entry)) return heapFull(contextFor(input, 'driver'))
    const known = ofExecutor ? knownCause(`ExecutorLostFailure ${entry}`, contextFor(input, 'executor')) : undefined
    if (known?.error) return known
  }
  return undefined
}

/** Explains the failure of a job whose logs hold no exception. */
function explainWithoutException(input: DiagnosisInput, reports: string, status: string | undefined): KnownCause {
  const { output, driver, submitter, serviceReason = '' } = input
  const where = contextFor(input, 'driver')
  if (/Max number of executor failures/.test(reports)) {
    return lastSeriousError(input) ?? { error: 'Too many executors failed, and the logs do not say why' }
  }
  const printed = lastPrintedLine(input)
  const logged = withoutJavaFrames(driver?.text.split('\n') ?? []).findLast(
    (line) => line.trim() && !SHUTDOWN_LINE.test(line),
  )
  if ([printed, logged].some((line) => /^[\w.]*OutOfMemoryError\b/.test(line ?? ''))) return heapFull(where)
  if (status && printed && !/killed|exceeded|Unable to push/i.test(serviceReason)) {
    return { error: `It exited with status ${status} after printing: ${printed}` }
  }
  const known = knownCause(serviceReason, where) ?? serviceFailure(serviceReason)
  if (known) return { error: simplifyError(serviceReason), ...known }
  if (status && output) return { error: `It exited with status ${status}, and printed nothing` }

  if (/User did not initialize spark context|exit ?code:? 13\b/i.test(reports)) {
    return /SparkContext: (Running Spark version|Successfully stopped)/.test(driver?.text ?? '')
      ? { error: `${NO_SESSION}, as the script sets its own master`, remedy: 'Remove .master() from the code.' }
      : { error: NO_SESSION, remedy: 'In the script, create the session first, before it can exit.' }
  }
  const launch = driver?.text.trim() ? undefined : launchFailure(submitter?.text ?? '', where)
  return launch ?? { error: serviceReason ? simplifyError(serviceReason) : 'The cause is unknown: its logs name none' }
}

/**
 * Returns the exit status of the user's script or command. If the driver ran in a container, the step's own status is
 * only that of spark-submit, so the script's status is preferred.
 */
function exitStatus({ driver }: DiagnosisInput, reports: string): string | undefined {
  const ofScript = /User application exited with (?:status )?(\d+)|ExitCode: (\d+)/.exec(reports)
  return (ofScript ?? /^Command exiting with ret '(\d+)'/m.exec(driver?.text ?? ''))?.slice(1).find(Boolean)
}

/** Returns the program's last printed line. Standard error is preferred, unless it holds Spark's log. */
function lastPrintedLine({ output, driver }: DiagnosisInput): string | undefined {
  const isSpark = driver?.text.split('\n').some((line) => LOG_LINE.test(line) || /default log level/.test(line))
  return (isSpark ? undefined : lastPrinted(driver?.text ?? '')) ?? lastPrinted(output?.text ?? '')
}

/** Explains why YARN could not start the driver, from YARN's diagnostics. */
function launchFailure(submitter: string, where: FailureContext): KnownCause | undefined {
  const diagnostics = /Failing this attempt\.Diagnostics: (?:\[.*?\])?([\s\S]*?)For more detailed/.exec(submitter)?.[1]
  if (!diagnostics) {
    const refusal = /Application diagnostics message: (.+)/.exec(submitter)?.[1]
    return refusal && !/AM Container|User application/.test(refusal)
      ? { error: `YARN ended it: ${refusal}` }
      : undefined
  }
  const lines = diagnostics.split('\n').filter((line) => line.trim())
  const recognised = lines.find((line) => knownCause(line, where))
  if (recognised) return { error: simplifyError(recognised), ...knownCause(recognised, where) }
  return {
    error: `YARN could not start the driver: ${lines.findLast((line) => !/^Last \d+ bytes|^\[/.test(line)) ?? lines[0]}`,
  }
}
