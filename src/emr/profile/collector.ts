// Adds up an application's events. It keeps a few numbers for each task, so a log of any usual size fits in memory.
import { type SparkEvent, SQL_START, type StageInfo, type TaskEnd } from './events.js'
import { errorOf, operationsOf, shortened, userLine } from './labels.js'
import { Timeline } from './timeline.js'

/** One attempt at a stage. Times are in milliseconds, and are summed over its tasks unless they name a moment. */
export interface Stage {
  id: number
  attempt: number
  name: string
  /** The user's own line, such as `collect at job.py:12`, if the log has it. */
  line?: string
  /** What the stage does, such as `Scan parquet` and `Exchange`. */
  operations: string[]
  status: 'completed' | 'failed' | 'running'
  /** The number of tasks that Spark planned. */
  tasks: number
  start: number
  end: number
  /** When its first task was launched. Until then, the stage waited for a free core. */
  firstTaskAt?: number
  /** From each task's launch to its end. `runMs` leaves out the time that it took to schedule and start the task. */
  taskMs: number
  runMs: number
  gcMs: number
  inputBytes: number
  outputBytes: number
  shuffleReadBytes: number
  shuffleWriteBytes: number
  /** The spilled data's size on disk, and its size in memory before that. */
  spilledBytes: number
  spilledMemoryBytes: number
  failedTasks: number
  failedMs: number
  /** The tasks that ran again, not counting speculative copies. */
  retries: number
  firstError?: string
  /** Set if the stage asked for other resources than the default, so that the application's cores do not apply. */
  hasOwnResources: boolean
  /** Set if its tasks run Python functions on an RDD. */
  usesPython: boolean
  /** The run times of the tasks that succeeded, and the rows that they read. */
  spread: Spread
}

export interface Spread {
  succeeded: number
  medianMs: number
  longestMs: number
  /** The tasks that took more than half as long as the longest. */
  slowTasks: number
  medianRows: number
  rowsOfLongest: number
}

export interface Application {
  name?: string
  id?: string
  sparkVersion?: string
  start: number
  end: number
  isFinished: boolean
  /** A streaming query waits for its data by design. */
  isStreaming: boolean
  /** Set if the log lacks some of the application's events, so that an empty period proves nothing. */
  isPartial: boolean
  /** When the first executor was added. */
  firstExecutorAt?: number
  /** In the order in which they were submitted. */
  stages: Stage[]
  timeline: Timeline
}

/** Spark stops a task for these reasons when another copy has finished, or when the job no longer needs it. */
const NOT_FAILURES = ['Success', 'TaskKilled', 'TaskCommitDenied']
/** A stage is submitted soon after its query starts, so only the newest queries' descriptions are kept. */
const MAX_QUERIES = 1000

export class Collector {
  private readonly application: Partial<Application> = {}
  private readonly stages = new Map<string, Stage>()
  /** The run time and the rows of each task that succeeded, for the stages that are still running. */
  private readonly samples = new Map<Stage, { ms: number[]; rows: number[] }>()
  private readonly running = new Map<number, { stage?: Stage; launch: number }>()
  private readonly tasks = { starts: [] as number[], ends: [] as number[] }
  private readonly executors = new Map<string, number>()
  private readonly coreChanges: [time: number, cores: number][] = []
  private readonly queries = new Map<string, string | undefined>()
  private coresPerTask = 1
  private first = Infinity
  private last = 0

  add(event: SparkEvent): void {
    const { application } = this
    switch (event.Event) {
      case 'SparkListenerLogStart':
        application.sparkVersion = event['Spark Version']
        break
      case 'SparkListenerEnvironmentUpdate':
        this.coresPerTask = Number(event['Spark Properties']?.['spark.task.cpus']) || 1
        break
      case 'SparkListenerApplicationStart':
        Object.assign(application, {
          name: shortened(event['App Name']),
          id: event['App ID'],
          start: this.seen(event.Timestamp),
        })
        break
      case 'SparkListenerApplicationEnd':
        application.end = this.seen(event.Timestamp)
        break
      case 'SparkListenerExecutorAdded':
        application.firstExecutorAt ??= event.Timestamp
        this.setCores(event['Executor ID'], event['Executor Info']['Total Cores'], event.Timestamp)
        break
      case 'SparkListenerExecutorRemoved':
        this.setCores(event['Executor ID'], 0, event.Timestamp)
        break
      case SQL_START:
        this.queries.set(`${event.executionId}`, userLine(event.description))
        this.queries.delete(`${event.executionId - MAX_QUERIES}`)
        break
      case 'SparkListenerStageSubmitted':
        this.stageOf(event['Stage Info'], event.Properties)
        break
      case 'SparkListenerStageCompleted':
        this.completeStage(event['Stage Info'])
        break
      case 'SparkListenerTaskStart': {
        const task = event['Task Info']
        this.running.set(task['Task ID'], {
          stage: this.stages.get(keyOf(event)),
          launch: this.seen(task['Launch Time']),
        })
        break
      }
      case 'SparkListenerTaskEnd':
        this.endTask(event)
    }
  }

  /** Call this once, after the last event. */
  finish(isPartial = false): Application {
    const { application, last, tasks } = this
    const isFinished = application.end !== undefined
    for (const { stage, launch } of this.running.values()) {
      // A task with no end ran until its stage did. Either the log stops here, or Spark dropped the event.
      const end = Math.max(launch, stage && stage.status !== 'running' ? stage.end : last)
      tasks.starts.push(launch)
      tasks.ends.push(end)
      if (stage) stage.taskMs += end - launch
    }
    for (const stage of [...this.samples.keys()]) this.close(stage, last)
    const start = application.start ?? Math.min(this.first, last)
    const stages = [...this.stages.values()]
    // Spark drops events when its queue is full, and a completed stage then has fewer tasks than it planned.
    const lacksTasks = stages.some(
      ({ status, spread, tasks }) => status === 'completed' && spread.succeeded < 0.9 * tasks,
    )
    return {
      ...application,
      start,
      end: last,
      isFinished,
      isStreaming: application.isStreaming ?? false,
      isPartial: isPartial || lacksTasks || application.start === undefined,
      stages,
      timeline: new Timeline(tasks, this.coreChanges, this.coresPerTask),
    }
  }

  private seen(time = this.last): number {
    if (time > 0) this.first = Math.min(this.first, time)
    if (time > this.last) this.last = time
    return time
  }

  private setCores(executor: string, cores: number, time: number): void {
    this.coreChanges.push([this.seen(time), cores - (this.executors.get(executor) ?? 0)])
    this.executors.set(executor, cores)
  }

  private stageOf(info: StageInfo, properties: Record<string, string> = {}): Stage {
    const known = this.stages.get(keyOf(info))
    if (known) return known
    if (properties['sql.streaming.queryId'] || properties['spark.streaming.internal.batchTime'])
      this.application.isStreaming = true
    const rdds = info['RDD Info'] ?? []
    const start = this.seen(info['Submission Time'])
    const stage: Stage = {
      id: info['Stage ID'],
      attempt: info['Stage Attempt ID'],
      name: shortened(properties['spark.job.description'] || info['Stage Name']),
      line:
        userLine(info['Stage Name']) ??
        this.queries.get(properties['spark.sql.execution.id'] ?? '') ??
        userLine(properties['callSite.short']) ??
        rdds.map(({ Callsite }) => userLine(Callsite)).find(Boolean),
      operations: operationsOf(rdds),
      status: 'running',
      tasks: info['Number of Tasks'],
      start,
      end: start,
      taskMs: 0,
      runMs: 0,
      gcMs: 0,
      inputBytes: 0,
      outputBytes: 0,
      shuffleReadBytes: 0,
      shuffleWriteBytes: 0,
      spilledBytes: 0,
      spilledMemoryBytes: 0,
      failedTasks: 0,
      failedMs: 0,
      retries: 0,
      hasOwnResources: Boolean(info['Resource Profile Id']),
      usesPython: rdds.some(({ Name }) => Name === 'PythonRDD'),
      spread: spreadOf([], []),
    }
    this.stages.set(keyOf(info), stage)
    this.samples.set(stage, { ms: [], rows: [] })
    return stage
  }

  private completeStage(info: StageInfo): void {
    const stage = this.stageOf(info)
    stage.status = info['Failure Reason'] === undefined ? 'completed' : 'failed'
    this.close(stage, this.seen(info['Completion Time']))
  }

  private close(stage: Stage, end: number): void {
    const samples = this.samples.get(stage)
    if (samples) stage.spread = spreadOf(samples.ms, samples.rows)
    stage.end = Math.max(stage.start, end)
    this.samples.delete(stage)
  }

  private endTask(event: TaskEnd): void {
    const { 'Task Info': task, 'Task End Reason': reason, 'Task Metrics': metrics } = event
    const stage = this.stages.get(keyOf(event))
    const launch = this.seen(task['Launch Time'])
    const ms = Math.max(0, this.seen(task['Finish Time']) - launch)
    if (stage && !NOT_FAILURES.includes(reason.Reason)) {
      stage.failedTasks++
      stage.failedMs += ms
      stage.firstError ??= errorOf(reason)
    }
    // Spark reports a finished task a second time if its output was lost with its executor.
    if (reason.Reason === 'Resubmitted') return
    this.running.delete(task['Task ID'])
    this.tasks.starts.push(launch)
    this.tasks.ends.push(launch + ms)
    if (!stage) return
    const [input, shuffle] = [metrics?.['Input Metrics'], metrics?.['Shuffle Read Metrics']]
    const runMs = metrics?.['Executor Run Time'] ?? ms
    stage.firstTaskAt = Math.min(stage.firstTaskAt ?? launch, launch)
    stage.taskMs += ms
    stage.runMs += runMs
    stage.gcMs += metrics?.['JVM GC Time'] ?? 0
    stage.inputBytes += input?.['Bytes Read'] ?? 0
    stage.outputBytes += metrics?.['Output Metrics']?.['Bytes Written'] ?? 0
    stage.shuffleReadBytes += (shuffle?.['Remote Bytes Read'] ?? 0) + (shuffle?.['Local Bytes Read'] ?? 0)
    stage.shuffleWriteBytes += metrics?.['Shuffle Write Metrics']?.['Shuffle Bytes Written'] ?? 0
    stage.spilledBytes += metrics?.['Disk Bytes Spilled'] ?? 0
    stage.spilledMemoryBytes += metrics?.['Memory Bytes Spilled'] ?? 0
    if (task.Attempt > 0 && !task.Speculative) stage.retries++
    const samples = reason.Reason === 'Success' ? this.samples.get(stage) : undefined
    samples?.ms.push(runMs)
    samples?.rows.push((input?.['Records Read'] ?? 0) + (shuffle?.['Total Records Read'] ?? 0))
  }
}

const keyOf = (ids: Pick<StageInfo, 'Stage ID' | 'Stage Attempt ID'>): string =>
  `${ids['Stage ID']}.${ids['Stage Attempt ID']}`

function spreadOf(ms: number[], rows: number[]): Spread {
  const median = (values: number[]) => Float64Array.from(values).sort()[(values.length - 1) >> 1] ?? 0
  const longestMs = ms.reduce((longest, one) => Math.max(longest, one), 0)
  return {
    succeeded: ms.length,
    medianMs: median(ms),
    longestMs,
    slowTasks: ms.filter((one) => one > longestMs / 2).length,
    medianRows: median(rows),
    rowsOfLongest: rows[ms.indexOf(longestMs)] ?? 0,
  }
}
