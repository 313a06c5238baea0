// Types and helpers for parsing logs, and for shortening an error to one line or a log to a short excerpt.
import { oneLine } from '../../shared/errors.js'

const MAX_LINE = 199
const MIN_ERROR_LENGTH = 60
const SHOWN_LINES = 60
const SHOWN_LENGTH = 1000

export const JAVA_FRAME = /^\s+(at \S+\(|\.\.\. \d+ (more|common frames))/
/** Matches a line of Spark's log, in the default layout or in the layouts of EMR and Spark 4. */
export const LOG_LINE = /^(\d\d\/\d\d\/\d\d \d\d:|\d{4}-\d\d-\d\d[ T]\d\d:\S+ (INFO|WARN|ERROR) |\{"ts":)/

/** Ends the cause with a full stop, and appends the remedy if there is one. */
export function sentence(cause: string, remedy?: string): string {
  const trimmed = cause.replace(/[.:;\s]+$/, '')
  return `${trimmed}${/[?!]$/.test(trimmed) ? '' : '.'}${remedy ? ` ${remedy}` : ''}`
}

/**
 * Joins `opening`, the error and the remedy in under 200 characters. A long error is cut in the middle, because the end
 * of a path is its most useful part.
 */
export function firstLine(error: string, remedy?: string, opening = ''): string {
  const text = oneLine(error)
  const room = Math.max(MAX_LINE - opening.length - (remedy ? remedy.length + 2 : 1), MIN_ERROR_LENGTH)
  const tail = Math.floor(room / 3)
  const fitted = text.length <= room ? text : `${text.slice(0, room - tail - 3)}...${text.slice(-tail)}`
  return opening + sentence(fitted, remedy)
}

/** Removes the noise from an exception's text: its package name, request ids and SQL state. Other classes keep their packages. */
export function simplifyError(error: string): string {
  return error
    .replace(/^(?:[a-z_]\w*\.)+(?=[A-Z][\w$]*$)/, '')
    .replace(/(^|: )(?:[a-z_]\w*\.)+(?=[A-Z][\w$]*(?::|(?:Exception|Error)$))/g, '$1')
    .replace(/ ?\(Service: [^)]*?(?:Error Code: (\w+)[^)]*)?\).*/, (_, code) => (code ? ` (${code})` : ''))
    .replace(/ SQLSTATE: \w+/, '')
    .replace(/\.(?=\(line |; line )/, ' ')
    .replace(/ ; line/, '; line')
    .trim()
}

/** Returns the last lines of a log, without Java's stack frames, which would crowd out the message. */
export function lastLines(text: string): string {
  return withoutJavaFrames(text.trimEnd().split('\n')).slice(-SHOWN_LINES).join('\n')
}

export function withoutJavaFrames(lines: string[]): string[] {
  return lines
    .filter((line) => !JAVA_FRAME.test(line))
    .map((line) => (line.length > SHOWN_LENGTH ? `${line.slice(0, SHOWN_LENGTH)}...` : line))
}

export interface Frame {
  /**
   * The file's path inside its archive or package. For other files, only the base name, because the folder is the
   * cluster's.
   */
  file: string
  line: number
}

/** A Python or Java exception that was found in a log. */
export interface ParsedException {
  /** The error to show the user, such as `ValueError: no such month`. */
  error: string
  /** The full message of each exception in the chain, deepest cause first. */
  messages: string[]
  /** The stack frames in the user's own code, innermost first. */
  frames: Frame[]
  /** Whether the exception was raised in a Python worker and passed on to the driver. */
  inWorker?: boolean
  /** The traceback as it is shown to the user. */
  text: string
}
