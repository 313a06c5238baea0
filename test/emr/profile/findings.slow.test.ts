// The rules on applications of a production size, which cannot be recorded on one machine.
import { expect, test } from 'vitest'
import { Collector } from '../../../src/emr/profile/collector.js'
import { profileMarkdown, profileOf } from '../../../src/emr/profile/profile.js'

const [MINUTE, GB] = [60_000, 1e9]
const times = (count, task) => Array.from({ length: count }, (_, at) => (typeof task === 'function' ? task(at) : task))
/** Tasks of 20 to 40 seconds. */
const even = (count, more = {}) => times(count, (at) => ({ ms: 20_000 + ((at * 7919) % 20_000), ...more }))

/**
 * Schedules the steps in turn on `cores` cores, and returns the profile of their events. A step is a pause in
 * milliseconds, a stage's tasks, or `{ tasks }` with other facts about the stage.
 */
function simulate(steps, { cores = 100, settings = {}, executorAt = 15_000 } = {}) {
  const collector = new Collector()
  const add = (name, fields) => collector.add({ Event: `SparkListener${name}`, ...fields })
  add('EnvironmentUpdate', { 'Spark Properties': settings })
  add('ApplicationStart', { 'App Name': 'job', Timestamp: 1 })
  add('ExecutorAdded', { Timestamp: executorAt, 'Executor ID': '1', 'Executor Info': { 'Total Cores': cores } })
  let [now, taskId] = [20_000, 0]
  for (const [id, step] of steps.entries()) {
    if (typeof step === 'number') {
      now += step
      continue
    }
    const { tasks = step, attempt = 0, name = `count at /mnt/job.py:${id + 1}`, properties, isBeside, rdd } = step
    const ids = { 'Stage ID': id, 'Stage Attempt ID': attempt }
    const planned = tasks.filter(({ reason }) => !reason).length
    const info = {
      ...ids,
      'RDD Info': [{ Name: rdd }],
      'Stage Name': name,
      'Number of Tasks': step.planned ?? planned,
      'Submission Time': now,
    }
    add('StageSubmitted', { 'Stage Info': info, Properties: properties })
    const free = times(cores / (settings['spark.task.cpus'] ?? 1), Math.max(now, executorAt))
    for (const { ms, runMs = ms - 10, gcMs = 0, spilled = 0, reason = 'Success', retry = 0 } of tasks) {
      const launch = Math.min(...free)
      free[free.indexOf(launch)] += ms
      add('TaskEnd', {
        ...ids,
        'Task End Reason': { Reason: reason },
        'Task Info': { 'Task ID': taskId++, Attempt: retry, 'Launch Time': launch, 'Finish Time': launch + ms },
        'Task Metrics': {
          'Executor Run Time': runMs,
          'JVM GC Time': gcMs,
          'Disk Bytes Spilled': spilled,
          'Input Metrics': { 'Bytes Read': GB / 10, 'Records Read': runMs },
        },
      })
    }
    add('StageCompleted', { 'Stage Info': { ...info, 'Completion Time': Math.max(...free) } })
    if (!isBeside) now = Math.max(...free)
  }
  add('ApplicationEnd', { Timestamp: now + 1000 })
  return profileOf(collector.finish())
}

const MAIN = even(2000)
const failed = (count, reason) => [...times(count, { ms: 20_000, reason }), ...even(count, { retry: 1 })]
const STREAMING = { tasks: [{ ms: 30_000 }], properties: { 'sql.streaming.queryId': 'a' } }

test.each([
  [
    'a listing, a large stage, a one-task summary and a commit',
    [[{ ms: 9000 }], 20_000, MAIN, [{ ms: 30_000 }], 40_000],
  ],
  ['a last wave of one task', [even(101)]],
  ['one slow task in a stage that hardly matters', [MAIN, [{ ms: 20_000 }, ...times(199, { ms: 500 })]]],
  ['a slow task that ends before the others', [[{ ms: 5 * MINUTE }, ...MAIN]]],
  ['a little spill and 10% of garbage collection', [even(2000, { spilled: 1e6, gcMs: 3000 })]],
  ['a few retries among thousands of tasks', [[...failed(3, 'ExecutorLostFailure'), ...MAIN]]],
  ['speculative copies that were killed', [[...failed(100, 'TaskKilled'), ...MAIN]]],
  ['thousands of tiny tasks that take a moment', [MAIN, times(3000, { ms: 15 })]],
  ['thousands of short tasks that do real work', [times(5000, { ms: 150 })]],
  ['a streaming query that waits for data', times(20, (at) => (at % 2 ? MINUTE : STREAMING))],
  ['tasks that each take four cores', [even(100)], { settings: { 'spark.task.cpus': 4 } }],
  ['a long wait for the first executor', [even(200)], { executorAt: 5 * MINUTE }],
  [
    'narrow stages that run side by side',
    [...times(3, { tasks: even(25), isBeside: true }), times(25, { ms: 40_000 })],
  ],
  ['a log from which Spark dropped most tasks', [{ tasks: even(10), planned: 2000 }, 10 * MINUTE, even(100)]],
])('there is no finding for %s', (_, steps, options?) => {
  expect(simulate(steps, options).findings).toEqual([])
})

test.each([
  ['skew', 1, [MAIN, [{ ms: 15 * MINUTE }, { ms: 12 * MINUTE }, ...even(198)]]],
  ['spill', 0, [even(2000, { spilled: GB / 5 })]],
  ['gc', 0, [even(2000, { gcMs: 9000 })]],
  ['idle-cores', 1, [MAIN, [{ ms: 20 * MINUTE }]]],
  ['idle-cores', 0, times(200, [{ ms: 2000 }])],
  ['small-tasks', 0, [times(10_000, { ms: 80, runMs: 20 })]],
  ['small-tasks', 0, [{ tasks: times(5000, { ms: 150 }), rdd: 'PythonRDD' }]],
  ['retried-tasks', 0, [[...failed(100, 'ExecutorLostFailure'), ...MAIN]]],
  ['retried-tasks', 1, [MAIN, { tasks: even(200), attempt: 1 }]],
  ['driver-time', null, [MAIN, 15 * MINUTE, MAIN]],
  ['driver-time', null, [15 * MINUTE, MAIN]],
  ['driver-time', null, times(200, (at) => (at % 2 ? 3000 : times(100, { ms: 500 })))],
])('%s is found at stage %s, and nothing else (case %#)', (kind, stage, steps) => {
  expect(simulate(steps).findings).toMatchObject([{ kind, stage }])
})

test('a trouble that a loop spreads over many stages is one finding', () => {
  const { findings } = simulate(times(30, [{ ms: MINUTE }, ...times(199, { ms: 2000 })]))
  expect(findings).toMatchObject([{ kind: 'skew', message: expect.stringMatching(/job\.py:1\).*29 other stages\.$/) }])
})

test("a job's own text stays text in a summary", () => {
  const blocks = profileMarkdown(simulate([{ tasks: even(100), name: '<img src=x> | [a](b)\n::error::' }]))
  expect(blocks.at(-1).markdown).toContain('| &lt;img src=x> \\| \\[a\\](b) ::error:: |')
})

test("the time that a stage waited for its first core is not shown as the stage's own", () => {
  const profile = simulate([times(4, { ms: 5000 })], { executorAt: 80_000 })
  expect(profile.stages).toMatchObject([{ queuedMs: 60_000 }])
  expect(profileMarkdown(profile).at(-1).markdown).toMatch(/\| 0 \| 5\\?\.\d s \|/)
})
