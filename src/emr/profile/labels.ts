// Turns Spark's call sites, operation names and errors into short texts for a profile.
import { oneLine } from '../../shared/errors.js'
import type { StageInfo, TaskEnd } from './events.js'

const MAX_TEXT = 160
const MAX_OPERATIONS = 5

export function shortened(text: string): string {
  const line = oneLine(`${text}`.slice(0, 10 * MAX_TEXT))
  // The copy lets go of the original text, which a slice would keep in memory.
  return Buffer.from(line.length > MAX_TEXT ? `${line.slice(0, MAX_TEXT)}...` : line).toString()
}

/** The files that Spark names as a call site when the call came through Python or from one of its own threads. */
const NOT_THE_USERS =
  /^(\w*Method(Handle)?Accessor\w*|Method|FutureTask|CompletableFuture|Thread(PoolExecutor)?|ForkJoin\w+)\.java$|^(PythonRDD|SQLExecution|ThreadUtils|Future|Promise|SerDeUtil)\.scala$/

/** Turns a call site such as `collect at /mnt/job.py:12` into `collect at job.py:12`, if it is in the user's code. */
export function userLine(site = ''): string | undefined {
  const [, call, path = '', line] = /^(\S+) at (.+\.(?:py|scala|java|kt|R)):([1-9]\d*)$/.exec(site) ?? []
  const file = path.split(/[/\\]/).at(-1) ?? ''
  if (
    !call ||
    NOT_THE_USERS.test(file) ||
    /(^|\/)(pyspark|py4j)[^/]*\/(sql\/|ml\/|core\/|rdd\.py|java_gateway)/.test(path)
  )
    return undefined
  return shortened(`${call} at ${file}:${line}`)
}

/** Spark lists a stage's last step first, and gives each step's name inside a JSON text. */
export function operationsOf(rdds: NonNullable<StageInfo['RDD Info']>): string[] {
  const names = rdds.flatMap(({ Scope = '' }) => /"name":"([^"]+)"/.exec(Scope)?.[1]?.trim() ?? [])
  const telling = names.filter((name) => !/^(WholeStageCodegen|mapPartitions|AQEShuffleRead)/.test(name))
  return [...new Set(telling.reverse())].slice(0, MAX_OPERATIONS)
}

export function errorOf({ Reason, Description = '', ...reason }: TaskEnd['Task End Reason']): string {
  if (Reason === 'ExecutorLostFailure')
    return shortened(`an executor was lost: ${reason['Loss Reason'] ?? 'no reason is given'}`)
  if (Reason === 'FetchFailed' || Reason === 'Resubmitted')
    return "an earlier task's output was lost, usually with its executor"
  // A Python traceback ends with its error.
  const name = reason['Class Name'] ?? Reason
  const pythonError = name.endsWith('PythonException') && Description?.trim().split('\n').at(-1)
  return shortened(pythonError || [name, Description].filter(Boolean).join(': '))
}
