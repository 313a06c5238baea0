// The events that a profile needs, with the fields that Spark's JsonProtocol writes, and a parser for a log's lines.

export interface StageInfo {
  'Stage ID': number
  'Stage Attempt ID': number
  'Stage Name': string
  'Number of Tasks': number
  'Submission Time'?: number
  'Completion Time'?: number
  'Failure Reason'?: string
  'Resource Profile Id'?: number
  'RDD Info'?: { Name?: string; Scope?: string; Callsite?: string }[]
}

export interface TaskInfo {
  'Task ID': number
  Attempt: number
  Speculative: boolean
  'Launch Time': number
  'Finish Time': number
}

export interface TaskEnd {
  Event: 'SparkListenerTaskEnd'
  'Stage ID': number
  'Stage Attempt ID': number
  'Task End Reason': { Reason: string; 'Class Name'?: string; Description?: string; 'Loss Reason'?: string }
  'Task Info': TaskInfo
  /** A task that failed may have none. Times are in milliseconds. */
  'Task Metrics'?: {
    'Executor Run Time'?: number
    'JVM GC Time'?: number
    'Memory Bytes Spilled'?: number
    'Disk Bytes Spilled'?: number
    'Input Metrics'?: { 'Bytes Read': number; 'Records Read': number }
    'Output Metrics'?: { 'Bytes Written': number }
    'Shuffle Read Metrics'?: { 'Remote Bytes Read': number; 'Local Bytes Read': number; 'Total Records Read': number }
    'Shuffle Write Metrics'?: { 'Shuffle Bytes Written': number }
  }
}

export type SparkEvent =
  | TaskEnd
  | { Event: 'SparkListenerLogStart'; 'Spark Version': string }
  | { Event: 'SparkListenerEnvironmentUpdate'; 'Spark Properties'?: Record<string, string> }
  | { Event: 'SparkListenerApplicationStart'; 'App Name': string; 'App ID'?: string; Timestamp: number }
  | { Event: 'SparkListenerApplicationEnd'; Timestamp: number }
  | {
      Event: 'SparkListenerExecutorAdded'
      Timestamp: number
      'Executor ID': string
      'Executor Info': { 'Total Cores': number }
    }
  | { Event: 'SparkListenerExecutorRemoved'; Timestamp: number; 'Executor ID': string }
  | { Event: 'SparkListenerStageSubmitted'; 'Stage Info': StageInfo; Properties?: Record<string, string> }
  | { Event: 'SparkListenerStageCompleted'; 'Stage Info': StageInfo }
  | { Event: 'SparkListenerTaskStart'; 'Stage ID': number; 'Stage Attempt ID': number; 'Task Info': TaskInfo }
  | { Event: typeof SQL_START; executionId: number; description?: string }

export const SQL_START = 'org.apache.spark.sql.execution.ui.SparkListenerSQLExecutionStart'

const NEEDED =
  /^SparkListener(LogStart|EnvironmentUpdate|Application(Start|End)|Executor(Added|Removed)|Stage(Submitted|Completed)|Task(Start|End))$/
const EVENT_NAME = /^\{\s*"Event"\s*:\s*"([^"]+)"/
const NAME_BYTES = 160
/** A query's plan can take hundreds of megabytes, so only the start of such a line is kept. */
const PLAN_LINE_BYTES = 1 << 16
const MAX_LINE_BYTES = 32 << 20
const NEWLINE = 10

/** Splits bytes into lines, and passes on the events that a profile needs. */
export class EventParser {
  /** The lines that were Spark's own events, whether or not they were needed. A plugin can add events with other names. */
  events = 0
  /** The lines that were neither events nor empty. */
  badLines = 0
  private pieces: Buffer[] = []
  private length = 0
  private limit = MAX_LINE_BYTES

  constructor(private readonly take: (event: SparkEvent) => void) {}

  push(bytes: Uint8Array): void {
    const chunk = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    let start = 0
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      if (!this.parse(this.lineEndingWith(chunk.subarray(start, end)))) this.badLines++
      start = end + 1
    }
    if (start === chunk.length || this.length > this.limit) return
    this.pieces.push(chunk.subarray(start))
    this.length += chunk.length - start
    const name = this.length > PLAN_LINE_BYTES && nameOf(Buffer.concat(this.pieces, NAME_BYTES))
    if (name && !NEEDED.test(name)) this.limit = PLAN_LINE_BYTES
  }

  /** Call this at the end of each file. A last line that Spark had not finished writing is not counted as bad. */
  end(): void {
    this.parse(this.lineEndingWith(Buffer.alloc(0)))
  }

  private lineEndingWith(last: Buffer): Buffer {
    if (this.length === 0) return last
    const line = Buffer.concat([...this.pieces, last])
    this.pieces = []
    this.length = 0
    this.limit = MAX_LINE_BYTES
    return line
  }

  /** Returns false if the line is neither an event nor empty. */
  private parse(line: Buffer): boolean {
    let name = nameOf(line)
    try {
      if (name === SQL_START) this.take(queryStart(line))
      else if (!name || NEEDED.test(name)) {
        // Trimming also removes a byte order mark.
        const text = line.toString().trim()
        if (!text) return true
        const event = JSON.parse(text)
        if (typeof event.Event !== 'string') return false
        this.take(event)
        name = event.Event
      }
    } catch (error) {
      // These come from text that is not JSON, and from an event that lacks a field.
      if (error instanceof SyntaxError || error instanceof TypeError) return false
      throw error
    }
    if (name?.includes('SparkListener')) this.events++
    return true
  }
}

const nameOf = (line: Buffer): string | undefined => EVENT_NAME.exec(line.toString('latin1', 0, NAME_BYTES))?.[1]

/** Reads the two fields that come before the query's plan. */
function queryStart(line: Buffer): SparkEvent {
  const head = line.toString('utf8', 0, PLAN_LINE_BYTES)
  const description = /"description"\s*:\s*("(?:[^"\\]|\\.)*")/.exec(head)?.[1]
  const executionId = Number(/"executionId"\s*:\s*(\d+)/.exec(head)?.[1])
  return { Event: SQL_START, executionId, description: description && JSON.parse(description) }
}
