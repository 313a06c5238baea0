// The input `profile` against the EMR stand-in on a fake clock, with logs that real Spark wrote.
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { createCluster } from '../../../src/emr/cluster/create.js'
import { decompress } from '../../../src/emr/profile/codecs.js'
import { FolderLake } from '../../../src/shared/storage/folder-lake.js'
import { CREATE, fakeEmr, requestFor, SCRIPT_ERROR, SERVERLESS, submitTo } from '../../support/emr.js'

const SKEWED = await buffer(decompress(new FolderLake(join(import.meta.dirname, 'logs')).stream('skew-3.5.zstd')))
const job = { script: 's3://bucket/job.py', profile: true }
const kinds = ({ results }) => results.map(({ state, profile }) => [state, profile?.findings.map(({ kind }) => kind)])
const dirOf = ({ args }) => /^spark\.eventLog\.dir=(.*)/m.exec(args.join('\n'))?.[1]

/** Each step writes `eventLog` where Spark would, and then ends as `outcome` says. */
async function world(target, eventLog, outcome = {}) {
  const fake = fakeEmr()
  fake.model.runStep = (step) => {
    const dir = dirOf(step)
    const id = target === 'cluster' ? `application_1767607200000_${step.id.slice(-4)}` : step.id
    if (dir && eventLog) fake.logs.set(`${dir}/eventlog_v2_${id}/events_1_${id}`, eventLog)
    return { seconds: 60, eventLog: dir ? undefined : eventLog, ...outcome }
  }
  const emr = await fake.connect({ credentials: async () => ({ accessKeyId: 'key' }), signed: false })
  const cluster = () => createCluster(emr, requestFor(), { ...CREATE, keep: true })
  const where = target === 'cluster' ? { clusterId: (await cluster()).id } : SERVERLESS
  const warnings = () => fake.lines.filter((line) => line.startsWith('warning'))
  return { ...fake, emr, warnings, run: (settings) => submitTo(emr, { ...where, ...settings }) }
}

describe.each(['cluster', 'serverless'])('on the target %s', (target) => {
  test('only the steps that ask for a profile get one', async () => {
    const { run, warnings } = await world(target, SKEWED)
    const steps = [job, { name: 'other', script: job.script }]
    expect(kinds(await run({ steps: JSON.stringify(steps) }))).toEqual([
      ['COMPLETED', ['skew']],
      ['COMPLETED', undefined],
    ])
    expect(warnings()).toEqual([])
  })

  test('a step that failed is profiled too', async () => {
    expect(kinds(await (await world(target, SKEWED, SCRIPT_ERROR)).run(job))).toEqual([['FAILED', ['skew']]])
  })

  test('attach profiles a detached step', async () => {
    const { run, emr, warnings } = await world(target, SKEWED)
    const { handle } = await run({ ...job, wait: false })
    expect(kinds(await submitTo(emr, { attach: handle, profile: true }))).toEqual([['COMPLETED', ['skew']]])
    expect(warnings()).toEqual([])
  })

  test("the step's log is picked from the other logs in the user's own folder", async () => {
    const { run, logs, warnings } = await world(target, SKEWED)
    logs.set('s3://history/logs/spark-zzz', Buffer.from('the log of another application'))
    const report = await run({ ...job, sparkConf: 'spark.eventLog.dir=s3://history/logs' })
    expect([kinds(report), warnings()]).toEqual([[['COMPLETED', ['skew']]], []])
  })

  test.each([
    ['is missing', undefined, {}, /Its event log is not in s3:/],
    ['is no event log', Buffer.from('text\n'), {}, /is not a Spark event log/],
    ['is on HDFS', SKEWED, { sparkConf: 'spark.eventLog.dir=hdfs:///logs' }, /hdfs.*Use an s3:\/\/ URL/],
  ])('a log that %s is a warning, and the step still succeeds', async (_, eventLog, settings, message) => {
    const { run, warnings } = await world(target, eventLog)
    expect(kinds(await run({ ...job, ...settings }))).toEqual([['COMPLETED', undefined]])
    expect(warnings()).toEqual([expect.stringMatching(message)])
  })
})

test.each([
  [{ ...job, sparkConf: 'spark.eventLog.enabled=false' }, /spark\.eventLog\.enabled to false/],
  [{ command: 's3-dist-cp', profile: true }, /profile, which does not apply to a command/],
])('a profile that cannot be made is refused before any step starts (%#)', async (settings, message) => {
  const { run, model } = await world('cluster', SKEWED)
  await expect(run(settings)).rejects.toThrow(message)
  expect(model.steps).toEqual([])
})
