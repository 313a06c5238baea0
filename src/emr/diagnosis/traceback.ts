import { lastLines } from '../job/read-log.js'

const FRAME = /^ {2}File "(.+)", line (\d+)/
const LIBRARY = /\/(pyspark|py4j[^/]*)\.zip\/|\/(site|dist)-packages\/|\/lib(64)?\/python[\d.]*\/|^</
const SPARK_LOG_LINE = /^\d\d\/\d\d\/\d\d \d\d:/
const MESSAGE_LINES = 200

export interface Frame {
  /** Its path inside its archive, or else its base name: the folder is the cluster's own. */
  file: string
  line: number
}

export interface Traceback {
  text: string
  /** As in `ValueError: no such month`. */
  error: string
  /** Those in the user's own code, the innermost first. */
  frames: Frame[]
}

/** The last Python traceback in a log. A syntax error in the script itself counts, though it has no heading. */
export function findTraceback(log: string): Traceback | undefined {
  const lines = log.split('\n')
  const lastFrame = lines.findLastIndex((line) => FRAME.test(line))
  const errorAt = lines.findIndex((line, index) => index > lastFrame && /^\S/.test(line))
  if (lastFrame < 0 || errorAt < 0) return undefined
  const before = lines.findLastIndex((line, index) => index < lastFrame && !line.startsWith('  '))
  const stack = lines.slice(lines[before]?.includes('Traceback') ? before : before + 1, errorAt)
  const rest = lines.slice(errorAt, errorAt + MESSAGE_LINES)
  const logAt = rest.findIndex((line, index) => index > 0 && SPARK_LOG_LINE.test(line))
  const message = rest.slice(0, logAt < 0 ? undefined : logAt).filter((line) => !/^\s+at /.test(line))
  // Py4J puts the error that matters on the next line, behind a colon.
  const error = message[1]?.startsWith(': ') ? `${message[0]} ${message[1].slice(2)}` : (message[0] ?? '')
  return { text: lastLines([...stack, ...message.slice(0, 20)].join('\n')), error, frames: ownFrames(stack) }
}

function ownFrames(stack: string[]): Frame[] {
  return stack.toReversed().flatMap((text) => {
    const [, path, line] = FRAME.exec(text) ?? []
    if (!path || LIBRARY.test(path)) return []
    return [{ file: /\.(?:zip|egg|whl)\/(.+)/.exec(path)?.[1] ?? path.replace(/.*\//, ''), line: Number(line) }]
  })
}
