// How many cores an application held, and how many of them were running a task, at each moment.

export interface Period {
  start: number
  end: number
}

/** A count that changes over time, such as the number of running tasks. */
class StepFunction {
  /** The count from each time on, and the area under the function up to that time. */
  private readonly counts: Float64Array
  private readonly areas: Float64Array

  /** `times` is sorted, and the count changes by `changes[i]` at `times[i]`. `limit` caps the count at a time. */
  constructor(
    private readonly times: Float64Array,
    changes: ArrayLike<number>,
    limit: (time: number) => number = () => Infinity,
  ) {
    this.counts = new Float64Array(times.length)
    this.areas = new Float64Array(times.length)
    let [count, area, before] = [0, 0, times[0] ?? 0]
    for (const [at, time] of times.entries()) {
      area += (this.counts[at - 1] ?? 0) * (time - before)
      count += changes[at] ?? 0
      before = time
      this.counts[at] = Math.min(count, limit(time))
      this.areas[at] = area
    }
  }

  area({ start, end }: Period): number {
    return this.areaUntil(end) - this.areaUntil(start)
  }

  get peak(): number {
    return this.counts.reduce((most, count) => Math.max(most, count), 0)
  }

  /** The parts of a period in which the count is 0. */
  zeroPeriods({ start, end }: Period): Period[] {
    const periods: Period[] = []
    for (let at = -1; at < this.times.length; at++) {
      const period = { start: Math.max(start, this.times[at] ?? start), end: Math.min(end, this.times[at + 1] ?? end) }
      if (!this.counts[at] && period.end > period.start) periods.push(period)
    }
    return periods
  }

  countAt(time: number): number {
    return this.counts[this.lastChange(time)] ?? 0
  }

  private areaUntil(time: number): number {
    const at = this.lastChange(time)
    return (this.areas[at] ?? 0) + (this.counts[at] ?? 0) * (time - (this.times[at] ?? 0))
  }

  /** Returns the index of the last change up to a time, or -1 if there is none. */
  private lastChange(time: number): number {
    let [low, high] = [0, this.times.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((this.times[middle] ?? 0) <= time) low = middle + 1
      else high = middle
    }
    return low - 1
  }
}

export class Timeline {
  private readonly cores: StepFunction
  private readonly tasks: StepFunction

  constructor(
    tasks: { starts: number[]; ends: number[] },
    coreChanges: [time: number, change: number][],
    readonly coresPerTask: number,
  ) {
    const changes = coreChanges.toSorted(([a], [b]) => a - b)
    this.cores = new StepFunction(
      Float64Array.from(changes, ([time]) => time),
      changes.map(([, change]) => change),
    )

    const [starts, ends] = [Float64Array.from(tasks.starts).sort(), Float64Array.from(tasks.ends).sort()]
    const [times, steps] = [new Float64Array(2 * starts.length), new Int8Array(2 * starts.length)]
    for (let started = 0, ended = 0; ended < ends.length; ) {
      const isStart = (starts[started] ?? Infinity) <= (ends[ended] ?? 0)
      steps[started + ended] = isStart ? 1 : -1
      times[started + ended] = (isStart ? starts[started++] : ends[ended++]) ?? 0
    }
    // Spark gives a core its next task before it records the end of the last, so more tasks than cores can seem to run.
    this.tasks = new StepFunction(
      times,
      steps,
      (time) => Math.floor(this.cores.countAt(time) / coresPerTask) || Infinity,
    )
  }

  get peakCores(): number {
    return this.cores.peak
  }

  /** The executors' cores, multiplied by the milliseconds for which they were held in the period. */
  heldCoreMs(period: Period): number {
    return this.cores.area(period)
  }

  /** The same for the cores that were running a task of any stage. */
  busyCoreMs(period: Period): number {
    return this.tasks.area(period) * this.coresPerTask
  }

  periodsWithoutTasks(period: Period): Period[] {
    return this.tasks.zeroPeriods(period)
  }
}
