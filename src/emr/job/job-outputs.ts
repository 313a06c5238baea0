// A job passes a value to its workflow by printing a line `::job-output NAME=VALUE`.
import { createDiagnosis, type Diagnosis } from '../diagnosis/diagnose.js'

const MARKER = '::job-output '
const MAX_LINE_BYTES = 64 << 10
const MAX_NAMES = 1000
const NEWLINE = 0x0a

/** The last value that a job printed for each name. The value is undefined if its line was too long. */
export type PrintedValues = Map<string, string | undefined>

/** Collects the values from a whole log, which is given in chunks and never held in memory. */
export class OutputScanner {
  private readonly values: PrintedValues = new Map()
  /** The start of the line that the last chunk ended in. */
  private rest = Buffer.alloc(0)

  add(chunk: Uint8Array): void {
    const bytes = Buffer.concat([this.rest, chunk])
    const end = bytes.lastIndexOf(NEWLINE) + 1
    for (let at = bytes.indexOf(MARKER); at >= 0 && at < end; at = bytes.indexOf(MARKER, at + 1)) {
      if (at === 0 || bytes[at - 1] === NEWLINE) this.addLine(bytes.subarray(at, bytes.indexOf(NEWLINE, at)))
    }
    this.rest = bytes.subarray(end, end + MAX_LINE_BYTES + 1)
  }

  finish(): PrintedValues {
    this.add(Uint8Array.of(NEWLINE))
    return this.values
  }

  private addLine(line: Buffer): void {
    const [, name, value] = /^([\w-]+)=(.*?)\r?$/s.exec(line.toString('utf8', MARKER.length, MAX_LINE_BYTES)) ?? []
    if (!name || (this.values.size >= MAX_NAMES && !this.values.has(name))) return
    this.values.set(name, line.length > MAX_LINE_BYTES ? undefined : value)
  }
}

/** Returns the values of the names that a step lists in `outputs`, or else the reason why the step has failed. */
export function pickOutputs(
  names: string[],
  printed: PrintedValues = new Map(),
): { outputs?: Record<string, string>; diagnosis?: Diagnosis } {
  const missing = names.find((name) => printed.get(name) === undefined)
  if (!missing) return { outputs: Object.fromEntries(names.map((name) => [name, printed.get(name) ?? ''])) }
  const diagnosis = printed.has(missing)
    ? createDiagnosis(
        `Its output ${missing} is over ${MAX_LINE_BYTES >> 10} KiB`,
        'Store it, and print its path instead.',
      )
    : createDiagnosis(
        `It did not print the output ${missing}`,
        `Print a line ${MARKER}${missing}=VALUE from the driver, or remove ${missing} from this step's outputs.`,
      )
  return { diagnosis }
}
