// Finds what made an application slow or wasteful. docs/profile.md lists the thresholds.
//
// A false alarm is worse than silence, so each rule has two conditions on a trouble's cost: it must be a real share of the
// application, which keeps large jobs quiet, and it must be more than a cold JVM causes, which keeps short jobs quiet.
import { count, counted } from '../../shared/text/numbers.js'
import type { Application, Stage } from './collector.js'
import { bytes, coreTime, duration, percent, stageLabel } from './format.js'
import type { Period } from './timeline.js'

export interface Finding {
  kind: 'skew' | 'spill' | 'driver-time' | 'idle-cores' | 'small-tasks' | 'gc' | 'retried-tasks'
  /** The id of the stage, or null if the finding is about the whole application. */
  stage: number | null
  /** What it cost, and what to change. */
  message: string
}

const SECOND = 1000
const MINUTE = 60 * SECOND
const MB = 1e6

const lengthOf = ({ start, end }: Period): number => end - start
const sum = <T>(items: T[], value: (item: T) => number): number => items.reduce((total, item) => total + value(item), 0)
const allTaskMs = ({ stages }: Application): number => sum(stages, ({ taskMs }) => taskMs)

/** How many tasks could run at once during a stage, on average. It is 0 if that is not known. */
const slotsOf = (stage: Stage, { timeline }: Application): number =>
  stage.hasOwnResources ? 0 : timeline.heldCoreMs(stage) / timeline.coresPerTask / (lengthOf(stage) || 1)

/** The part of a period's work that is this stage's. It keeps stages that ran side by side from counting twice. */
const shareOfWork = (stage: Stage, { timeline }: Application): number =>
  Math.min(1, (stage.taskMs * timeline.coresPerTask) / (timeline.busyCoreMs(stage) || 1))

/** A rule about stages. The costs of all stages are added up, because a loop spreads one trouble over many stages. */
interface StageRule {
  kind: Finding['kind']
  /** Returns 0 for a stage that does not have the trouble. */
  cost(stage: Stage, application: Application): number
  matters(totalCost: number, application: Application, stages: Stage[]): boolean
  message(stage: Stage, cost: number, application: Application): string
}

const skew: StageRule = {
  kind: 'skew',
  // The cost is how much sooner the stage would have ended with tasks of equal length.
  cost(stage, application) {
    const { succeeded, medianMs, longestMs, slowTasks } = stage.spread
    if (longestMs < 3 * medianMs || longestMs - medianMs < 4 * SECOND || slowTasks > Math.max(1, succeeded / 4))
      return 0
    const { timeline } = application
    const slots = Math.min(slotsOf(stage, application), stage.tasks)
    const evenMs = timeline.busyCoreMs(stage) / timeline.coresPerTask / slots
    const delay = Math.min(longestMs - Math.max(medianMs, stage.runMs / stage.tasks), lengthOf(stage) - evenMs)
    return delay >= 0.2 * lengthOf(stage) ? delay : 0
  },
  matters: (delay, application) => delay >= 2 * SECOND && delay >= 0.1 * lengthOf(workingPeriod(application)),
  message(stage, delay) {
    const { succeeded, medianMs, longestMs, slowTasks, medianRows, rowsOfLongest } = stage.spread
    const rows = `It read ${counted(rowsOfLongest, 'row')}, and the median task read ${count(medianRows)}.`
    const remedy =
      rowsOfLongest <= 2 * medianRows
        ? 'It read no more than twice as many rows as the median task, so look for rows that are costly or that a join multiplies. If a slow machine is the cause, set spark.speculation=true.'
        : stage.shuffleReadBytes > stage.inputBytes
          ? `${rows} Filter out the most common key (often null), add a random salt to the key, or broadcast the smaller side of the join.`
          : `${rows} Split the largest input files, or repartition after reading them.`
    return `${count(slowTasks)} of ${count(succeeded)} tasks held up ${stageLabel(stage)} by about ${duration(delay)}. The slowest took ${duration(longestMs)}, and the median task took ${duration(medianMs)}. ${remedy}`
  },
}

const spill: StageRule = {
  kind: 'spill',
  cost(stage) {
    const data = Math.max(stage.inputBytes, stage.shuffleReadBytes, stage.shuffleWriteBytes)
    const isLarge = stage.spilledBytes >= 16 * MB || stage.spilledMemoryBytes >= 64 * MB
    return isLarge && stage.spilledBytes >= 0.25 * data ? stage.taskMs : 0
  },
  matters: (taskMs, application) => taskMs >= 0.1 * allTaskMs(application),
  message: (stage) =>
    `The tasks of ${stageLabel(stage)} ran short of memory, so they wrote ${bytes(stage.spilledBytes)} to disk (${bytes(stage.spilledMemoryBytes)} in memory) and read it back. ` +
    `Split its data into more than ${counted(stage.tasks, 'partition')}, with repartition or spark.sql.shuffle.partitions, or raise spark.executor.memory.`,
}

const idleCores: StageRule = {
  kind: 'idle-cores',
  // The cost is the core time that no task used while the stage ran.
  cost(stage, application) {
    const { timeline, isPartial, isStreaming } = application
    if (isPartial || isStreaming || stage.tasks > 0.55 * slotsOf(stage, application)) return 0
    const held = timeline.heldCoreMs(stage)
    const idle = held - timeline.busyCoreMs(stage)
    return idle >= 0.45 * held ? idle * shareOfWork(stage, application) : 0
  },
  matters(idle, application, stages) {
    // The first stages of any job are slow and often have one task, so short stages count only if there are very many.
    const longMs = sum(stages, ({ taskMs, tasks, spread }) => {
      const ms = Math.max(spread.longestMs, spread.succeeded < tasks ? taskMs / tasks : 0)
      return ms >= 4 * SECOND ? ms : 0
    })
    const isLong = longMs >= 8 * SECOND || sum(stages, lengthOf) >= 2 * MINUTE
    return isLong && idle >= 0.25 * application.timeline.heldCoreMs(workingPeriod(application))
  },
  message(stage, idle, application) {
    const slots = Math.round(slotsOf(stage, application))
    return (
      `The executors could run ${count(slots)} tasks at once, but ${stageLabel(stage)} had only ${count(stage.tasks)} for ${duration(lengthOf(stage))}. That left ${coreTime(idle)} unused. ` +
      `Repartition its data into at least ${count(slots)} parts, or ask for fewer executors. The usual causes are coalesce(1), a gzip file, a JDBC read, and a window with no PARTITION BY.`
    )
  },
}

const smallTasks: StageRule = {
  kind: 'small-tasks',
  cost(stage, application) {
    const { succeeded, medianMs } = stage.spread
    if (succeeded < Math.max(100, 4 * slotsOf(stage, application))) return 0
    // Spark counts some set-up as run time: a few milliseconds of each task, and a tenth of a second or more for Python.
    const isMostlyOverhead =
      (medianMs <= 100 && stage.taskMs >= 2 * stage.runMs) ||
      stage.taskMs / succeeded <= 20 ||
      (stage.usesPython && succeeded >= 1000 && medianMs <= 250)
    return isMostlyOverhead ? lengthOf(stage) * shareOfWork(stage, application) : 0
  },
  matters: (ms, application, stages) =>
    sum(stages, ({ spread }) => spread.succeeded) >= 1000 &&
    ms >= 2 * SECOND &&
    ms >= 0.2 * lengthOf(workingPeriod(application)),
  message: (stage, _, application) =>
    `It took ${duration(lengthOf(stage))} to run ${stageLabel(stage)}, whose ${count(stage.spread.succeeded)} tasks are so short (the median is ${duration(stage.spread.medianMs)}) that much of that time went on scheduling and starting them. ` +
    `Use about ${count(Math.max(2, 2 * Math.round(slotsOf(stage, application))))} partitions: coalesce the data, lower spark.sql.shuffle.partitions, or merge small input files.`,
}

const gc: StageRule = {
  kind: 'gc',
  cost: ({ gcMs, runMs }) => (gcMs >= 0.2 * runMs ? gcMs : 0),
  matters: (gcMs, application) => gcMs >= 3 * SECOND && gcMs >= 0.1 * allTaskMs(application),
  message: (stage) =>
    `Garbage collection took ${percent(stage.gcMs, stage.runMs)} of the tasks' time in ${stageLabel(stage)}, which is ${coreTime(stage.gcMs)}. ` +
    'Raise spark.executor.memory, run fewer cores in each executor, or cache less data in memory.',
}

const retriedTasks: StageRule = {
  kind: 'retried-tasks',
  // One retry among thousands of tasks is normal. The cost is the work that was thrown away, and at least 1 ms.
  cost(stage, application) {
    if (stage.attempt > 0) return Math.max(1, stage.taskMs)
    const isCommon = stage.failedTasks >= 0.01 * stage.tasks
    const isCostly = () => stage.failedMs >= 0.02 * allTaskMs(application)
    return stage.retries > 0 && stage.failedTasks > 0 && (isCommon || isCostly()) ? Math.max(1, stage.failedMs) : 0
  },
  matters: (lostMs, application, stages) =>
    lostMs >= 0.02 * allTaskMs(application) ||
    sum(stages, ({ attempt, tasks, failedTasks }) => (attempt > 0 ? tasks : failedTasks)) >=
      0.01 * sum(application.stages, ({ tasks }) => tasks),
  message(stage, lostMs, { stages }) {
    const error =
      stage.firstError ?? stages.findLast((other) => other.firstError && other.start <= stage.start)?.firstError
    const what =
      stage.attempt > 0
        ? `Spark had to run ${counted(stage.tasks, 'task')} of ${stageLabel(stage)} in a new attempt at the stage`
        : `${counted(stage.failedTasks, 'task')} of ${stageLabel(stage)} failed, and Spark tried again`
    const remedy = /executor/.test(error ?? 'executor')
      ? 'If executors run out of memory, raise spark.executor.memoryOverhead. If Spot nodes are taken back, use more On-Demand nodes.'
      : 'Fix that error, because a task that fails too often ends the job.'
    return `${what}, which cost ${coreTime(lostMs)}. ${error ? `The first error was: ${error.replace(/\.$/, '')}. ` : ''}${remedy}`
  },
}

/** From the first stage to the end, which leaves out Spark's own start. */
const workingPeriod = ({ stages, start, end }: Application): Period => ({ start: stages[0]?.start ?? start, end })

/** How long Spark may take to plan its first query, before the time counts as the script's. */
const [MIN_START_UP_MS, MAX_START_UP_MS] = [10 * SECOND, 40 * SECOND]
/** Planning takes a cold JVM a second or two for each query, so shorter pauses count only if there are very many. */
const LONG_PAUSE_MS = 4 * SECOND

/** The application without Spark's own start, which ends at the first task or after the time that it may take. */
function afterStartUp({ timeline, stages, start, end, firstExecutorAt = start }: Application): Period {
  // With dynamic allocation, the first executor may come only after the first stage has asked for one.
  const isLazy = stages[0] !== undefined && stages[0].start < firstExecutorAt
  // A machine that is slow to start its first executor is also slow to plan the first query.
  const allowed = Math.min(MAX_START_UP_MS, Math.max(MIN_START_UP_MS, 8 * (firstExecutorAt - start)))
  const firstTaskAt = timeline.periodsWithoutTasks({ start, end })[0]?.end ?? start
  return { start: Math.min(firstTaskAt, isLazy ? start + MAX_START_UP_MS : firstExecutorAt + allowed), end }
}

function driverTime(application: Application): Finding[] {
  const { timeline, stages } = application
  if (application.isPartial || application.isStreaming) return []
  const period = afterStartUp(application)
  const isLong = (gap: Period) => lengthOf(gap) >= LONG_PAUSE_MS
  const gaps = timeline.periodsWithoutTasks(period).flatMap((gap) => {
    // Once a stage has been submitted, it is waiting for executors and not for the driver.
    const waiting = isLong(gap) && stages.find((stage) => stage.start < gap.end && stage.end >= gap.end)
    if (!waiting) return gap
    return waiting.start > gap.start ? { start: gap.start, end: waiting.start } : []
  })
  const [longMs, allMs] = [sum(gaps.filter(isLong), lengthOf), sum(gaps, lengthOf)]
  const hasLongPauses = longMs >= 8 * SECOND && longMs >= 0.3 * lengthOf(period)
  if (!hasLongPauses && !(allMs >= 2 * MINUTE && allMs >= 0.5 * lengthOf(period))) return []

  const longest = gaps.reduce((most, gap) => (lengthOf(gap) > lengthOf(most) ? gap : most))
  const [before, after] = [
    stages.findLast((stage) => stage.start < longest.start),
    stages.find((stage) => stage.start >= longest.end),
  ]
  const place = [before && `after ${stageLabel(before)}`, after && `before ${stageLabel(after)}`]
    .filter(Boolean)
    .join(' and ')
  const message =
    `The executors waited for the driver for ${duration(allMs)} of the application's ${duration(lengthOf(application))}, which left ${coreTime(sum(gaps, (gap) => timeline.heldCoreMs(gap)))} unused. ` +
    `The longest pause was ${duration(lengthOf(longest))}${place && `, ${place}`}. ` +
    'Look there for work that only the driver does, such as a loop over collected rows, toPandas, listing many files or waiting for a service. Move that work into Spark, or do it outside the Spark session.'
  return [{ kind: 'driver-time', stage: null, message }]
}

function applyRule(rule: StageRule, application: Application): Finding[] {
  const found = application.stages
    .map((stage) => ({ stage, cost: rule.cost(stage, application) }))
    .filter(({ cost }) => cost > 0)
    .sort((a, b) => b.cost - a.cost)
  const total = sum(found, ({ cost }) => cost)
  if (
    total === 0 ||
    !rule.matters(
      total,
      application,
      found.map(({ stage }) => stage),
    )
  )
    return []
  const worst = found.filter(({ cost }, at) => at === 0 || cost > total / 4)
  const others = found.length - worst.length
  return worst.map(({ stage, cost }, at) => {
    const more = others > 0 && at === worst.length - 1 ? ` The same happened in ${counted(others, 'other stage')}.` : ''
    return { kind: rule.kind, stage: stage.id, message: rule.message(stage, cost, application) + more }
  })
}

export function findTroubles(application: Application): Finding[] {
  const rules = [skew, spill, idleCores, smallTasks, gc, retriedTasks]
  return [...rules.flatMap((rule) => applyRule(rule, application)), ...driverTime(application)]
}
