// Finds the exception that ended a Python script, from the script's output.
import { javaError } from './java.js'
import type { Frame, ParsedException } from './log-text.js'
import { JAVA_FRAME, LOG_LINE, lastLines, simplifyError, withoutJavaFrames } from './log-text.js'

const FRAME = /^ {2}File "(.+)", line (\d+)(?:, in (.+))?/
const HEADING = /Traceback \(most recent call last\):\s*$/
const LIBRARY =
  /\/(pyspark|py4j[^/]*)\.zip\/|\.jar\/|\/(site-|dist-|tlc-|tlc-project-)packages\/|\btlc_entry_point\.py$|\.(pyx|pxi|pxd)$|\/lib(64)?\/python[\d.]*\/|^</
const CHAINED = /^(The above exception was the direct cause|During handling of the above exception)/
const FROM_WORKER = /PythonException: Traceback|thrown from the Python worker/
const NO_JVM = /^(Py4J(Network)?Error|Connection(Refused|Reset)Error: \[Errno)/
const FROM_SPARK = /^(py4j|pyspark)\./
/** Matches the lines that libraries print while the interpreter shuts down. */
const NOISE = /^(INFO|DEBUG|WARNING):|py4j\.(clientserver|java_gateway)|^Command exiting|^\s*$/
/** Matches a continuation line of a Spark error message: a query plan, SQL, or a Java stack trace. */
const SPARK_DETAIL = /^([\s'!:+*=^(-]|Caused by|Driver stacktrace|JVM stacktrace|[a-z]+(\.\w+){2,}|[A-Z][a-z]+[A-Z [])/
const ONE_LINE_ERRORS =
  /^(KeyError|IndexError|ZeroDivisionError|AttributeError|NameError|TypeError|StopIteration|ModuleNotFoundError|FileNotFoundError|PermissionError|OSError|(json\.decoder\.)?JSONDecodeError|ValueError: (invalid literal|could not convert|time data))\b/
const SHOWN_MESSAGE = 20

/** One traceback. `stack` holds its frames, and `after` holds its message and all output up to the next traceback. */
interface Block {
  stack: string[]
  after: string[]
}

/** Returns the exception that ended the script, or undefined if the script handled its last exception and continued. */
export function fatalTraceback(log: string, exitStatus?: number): ParsedException | undefined {
  const blocks = blocksOf(log)
  const last = blocks.findLastIndex((_, at) => !isShutdownError(blocks, at))
  let first = last
  while (first > 0 && (isChained(blocks[first - 1]) || quotesWorkerTraceback(blocks[first - 1]))) first--
  const chain = blocks.slice(Math.max(first, 0), last + 1)
  if (chain.length === 0 || continuedAfter(chain, exitStatus ?? 1)) return undefined

  const all = exceptionsOf(chain).toReversed()
  // If the JVM has died, cleaning up after an error fails too. Those later errors are skipped.
  const main = Math.max(
    all.findIndex(({ error }) => !NO_JVM.test(error)),
    0,
  )
  const [outer, ...causes] = all.slice(main) as [ParsedException, ...ParsedException[]]
  const root = causes.at(-1)
  const repeats = !root || outer.error.includes(root.error.replace(/^\S+: /, '')) || NO_JVM.test(outer.error)
  const error = repeats ? outer.error : `${outer.error.replace(/\.$/, '')}, after ${root.error}`
  // An exception that was merely being handled when another was raised is not used to pick a remedy.
  const related = repeats || chain.some(({ after }) => after.some((line) => line.includes('the direct cause')))
  return {
    // An uncaught exception exits with status 1, so only other statuses are worth mentioning.
    error: (exitStatus ?? 1) === 1 ? error : `It exited with status ${exitStatus} after ${error}`,
    messages: [...(related ? causes.toReversed() : []), outer].flatMap(({ messages }) => messages),
    frames: [outer, ...causes].flatMap(({ frames }) => frames),
    inWorker: all.some(({ inWorker }) => inWorker),
    text: lastLines(chain.map(formatBlock).join('\n')),
  }
}

/** Returns the last line that the script itself printed. */
export function lastPrinted(log: string): string | undefined {
  return log.split('\n').findLast((line) => !NOISE.test(line) && !LOG_LINE.test(line) && !JAVA_FRAME.test(line))
}

function blocksOf(log: string): Block[] {
  const blocks: Block[] = []
  let previous = ''
  for (const line of log.split('\n').map(stripGroupMargin)) {
    const block = blocks.at(-1)
    const inStack = block?.after.length === 0
    if (FRAME.test(line) && !inStack) {
      // A syntax error in the script itself has no "Traceback" heading.
      blocks.push({ stack: HEADING.test(previous) ? ['Traceback (most recent call last):', line] : [line], after: [] })
      if (/^\s*Traceback/.test(previous)) block?.after.pop()
    } else if (inStack && /^(\s|$)/.test(line)) block.stack.push(line)
    else if (!LOG_LINE.test(line)) block?.after.push(line)
    previous = line
  }
  return blocks.filter(({ after }) => after.length > 0)
}

/** Removes the margin that Python draws around the tracebacks of an exception group. */
const stripGroupMargin = (line: string): string => line.replace(/^ +(\| |\+ Exception Group (?=Traceback))/, '')

/** Whether the next traceback comes from a worker and is quoted in this block's message. */
const quotesWorkerTraceback = (block: Block | undefined): boolean => FROM_WORKER.test(block?.after.at(-1) ?? '')
const isChained = (block: Block | undefined): boolean =>
  CHAINED.test(block?.after.findLast((line) => line.trim()) ?? '')

/** Whether Python reported this traceback during shutdown, after the script had already ended. */
const isShutdownError = (blocks: Block[], at: number): boolean =>
  /^(Exception ignored|Error in atexit)/.test(blocks[at - 1]?.after.at(-1) ?? '')

/** Returns the lines after the first line of a message, up to the end of the script's own output. */
function linesAfter([, ...rest]: string[]): string[] {
  const end = rest.findIndex((line) => /^(Exception ignored|Error in atexit)/.test(line))
  return rest.slice(0, end < 0 ? undefined : end).filter((line) => !NOISE.test(line) && !CHAINED.test(line))
}

/** Whether the script printed more output after the message of its last exception. */
function continuedAfter(chain: Block[], exitStatus: number): boolean {
  const { stack, after } = chain.at(-1) as Block
  const [head = ''] = after
  const last = linesAfter(after).at(-1)
  if (last === undefined || /^\s/.test(last)) return false
  // The traceback of a handled exception starts at the function that caught it.
  const outermost = chain.findLast((_, at) => !quotesWorkerTraceback(chain[at - 1])) as Block
  const [, path = '', , entry] = outermost.stack.map((line) => FRAME.exec(line)).find(Boolean) ?? []
  if (FROM_SPARK.test(head)) return isPastSparksMessage(after, last)
  if (exitStatus !== 1 || (entry && entry !== '<module>' && !path.includes('runpy'))) return true
  const source = stack.findLast((line) => /^ {4}\s*[^\s^~]/.test(line)) ?? ''
  if (/^\s*raise\b/.test(source)) return /\(f?(["'])[^\\]*\1\)( from \w+)?$/.test(source) && !/:\s*$/.test(head)
  return ONE_LINE_ERRORS.test(head)
}

/**
 * Whether `last` is the script's own output. Spark's messages span many lines, so this is true only if the message has
 * clearly ended.
 */
function isPastSparksMessage(after: string[], last: string): boolean {
  const at = after.lastIndexOf(last)
  const [before = '', endsInBlank] = [after[at - 1], after[at + 1] === '' && after[at + 2] === '']
  if (SPARK_DETAIL.test(last) || endsInBlank) return false
  return before === '' || JAVA_FRAME.test(before) || (at === 1 && /[.;]$/.test(before))
}

/**
 * Lists the exceptions in the order they were raised. A worker's exception replaces the driver's exception that wraps
 * it.
 */
function exceptionsOf(chain: Block[]): ParsedException[] {
  const found: ParsedException[] = []
  for (const [at, block] of chain.entries()) {
    const thrown = exceptionOf(block)
    const wrapper = quotesWorkerTraceback(chain[at - 1]) ? found.pop() : undefined
    found.push({ ...thrown, inWorker: wrapper !== undefined, frames: [...thrown.frames, ...(wrapper?.frames ?? [])] })
  }
  return found
}

function exceptionOf({ stack, after }: Block): ParsedException {
  const [head = '', ...rest] = after.filter((line) => !CHAINED.test(line))
  const frames = userFrames(stack)
  // Py4J prints the Java exception on the next line, after a colon.
  if (rest[0]?.startsWith(': ')) return { ...javaError([rest[0].slice(2), ...rest.slice(1)]), frames }
  const next = rest.find((line) => line.trim()) ?? ''
  // A single further line is either the rest of the message, or the script's reason for exiting after it handled the
  // exception.
  const [then, ...others] = FROM_SPARK.test(head) ? [] : linesAfter(after)
  const whole = then && others.length === 0 && /^\S/.test(then) ? `${head.replace(/\.$/, '')}; then: ${then}` : head
  const error = /:\s*$/.test(head) ? `${head.trim()} ${next.trim()}` : whole
  const causes = rest.filter((line) => line.startsWith('Caused by: ')).toReversed()
  // A socket error concerns the JVM only if it was raised inside PySpark or Py4J.
  const isJvmConnection = NO_JVM.test(head) && /py4j|pyspark/.test(stack.findLast((line) => FRAME.test(line)) ?? '')
  return {
    error: simplifyError(error),
    messages: [...causes, isJvmConnection ? `Py4JNetworkError: ${error}` : error],
    frames,
    text: '',
  }
}

function userFrames(stack: string[]): Frame[] {
  return stack.toReversed().flatMap((text) => {
    const [, path, line] = FRAME.exec(text) ?? []
    if (!path || LIBRARY.test(path)) return []
    return [
      {
        file: /(?:\.zip|\.egg|\.whl|\btlc-project)\/(.+)/.exec(path)?.[1] ?? path.replace(/.*\//, ''),
        line: Number(line),
      },
    ]
  })
}

function formatBlock({ stack, after }: Block): string {
  const lines = withoutJavaFrames(after)
  const kept = lines.filter((line, at) => at < SHOWN_MESSAGE || /^Caused by: /.test(line) || CHAINED.test(line))
  return [...stack, ...kept].join('\n')
}
