// The logs in logs/ were recorded from real Spark by record.py.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { decompress } from '../../../src/emr/profile/codecs.js'
import { newestProfileIn, profileAt } from '../../../src/emr/profile/read.js'
import { FolderLake } from '../../../src/shared/storage/folder-lake.js'
import { tempFolder, testContext } from '../../support/context.js'

const LOGS = new FolderLake(join(dirname(new URL(import.meta.url).pathname), 'logs'))
const context = { ...testContext(), aws: {}, env: {} }
const recorded = (name) => readFileSync(LOGS.url(name))

async function* inPieces(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size)
}
const TEXT = `${await buffer(decompress(LOGS.stream('retried_tasks-4.0.zstd')))}`
const LINES = TEXT.split(/(?<=\n)/)
const WHOLE = await profileAt(LOGS.url('retried_tasks-4.0.zstd'), context)

function written(files) {
  const folder = tempFolder()
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}
const profileOfFile = (content) => profileAt(join(written({ log: content }), 'log'), context)

test.each(readdirSync(LOGS.url()))('%s gets the finding that it is named after, and no other', async (name) => {
  const { findings, application, notes } = await profileAt(LOGS.url(name), context)
  const [job, version] = name.replace(/\.\w+$/, '').split('-')
  expect([...new Set(findings.map(({ kind }) => kind))]).toEqual(job.startsWith('sound') ? [] : [job.replace('_', '-')])
  expect([application.name, application.sparkVersion.slice(0, 3), notes]).toEqual([job, version, []])
  expect(application.usedCoreMs).toBeLessThanOrEqual(
    application.peakCores * (application.durationMs - application.noTaskMs),
  )
})

test.each(['3.5', '4.0'])(
  "a stage of Spark %s has the user's line, and its tasks add up to Spark's own totals",
  async (version) => {
    const name = `skew-${version}.zstd`
    const { stages } = await profileAt(LOGS.url(name), context)
    const events = `${await buffer(decompress(LOGS.stream(name)))}`
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
    const totals = events
      .filter(({ Event }) => Event === 'SparkListenerStageCompleted')
      .map(
        (event) =>
          event['Stage Info'].Accumulables.find(({ Name }) => Name.endsWith('shuffle.write.bytesWritten'))?.Value ?? 0,
      )
    expect(stages.map(({ shuffleWriteBytes }) => shuffleWriteBytes)).toEqual(totals)
    for (const { line } of stages) expect(line).toMatch(/^collect at jobs\.py:\d+$/)
  },
)

test.each(['zstd', 'lz4', 'snappy', 'lzf', 'gzip'])(
  '%s is read in pieces of any size, and as far as it was written',
  async (codec) => {
    const bytes = codec === 'gzip' ? gzipSync(TEXT) : recorded(`retried_tasks-4.0.${codec}`)
    for (const size of [1, 7, 1000]) expect(`${await buffer(decompress(inPieces(bytes, size)))}`).toBe(TEXT)
    const { application, stages, notes } = await profileOfFile(bytes.subarray(0, bytes.length - 200))
    expect([application.finished, stages.length, notes]).toEqual([false, 1, [expect.stringContaining('has no end')]])
  },
)

test('a log that stops during a stage counts the tasks that were running', async () => {
  const end = LINES.findIndex((line) => line.includes('"SparkListenerTaskEnd"')) + 1
  const { stages, application } = await profileOfFile(LINES.slice(0, end).join('') + LINES[end].slice(0, 50))
  expect([stages[0].status, application.finished]).toEqual(['running', false])
  expect(application.usedCoreMs).toBeGreaterThan(1.5 * stages[0].longestTaskMs)
})

test('a rolling log is read in the order of its numbers, and a missing or compacted part is noted', async () => {
  const parts = LINES.map((line, at) => [`eventlog_v2_app-1/events_${at + 1}_app-1`, line])
  const others = { 'eventlog_v2_app-1/appstatus_app-1.inprogress': '', 'eventlog_v2_app-1/.events_1_app-1.crc': 'crc' }
  const folder = written({ ...Object.fromEntries(parts), ...others })
  for (const location of [folder, `file://${folder}/eventlog_v2_app-1/`])
    expect(await profileAt(location, context)).toEqual(WHOLE)

  const compacted = {
    ...Object.fromEntries(parts),
    'eventlog_v2_app-1/events_20_app-1.compact': LINES.slice(0, 20).join(''),
  }
  for (const files of [compacted, Object.fromEntries(parts.slice(1))])
    expect(await profileAt(written(files), context)).toMatchObject({
      stages: WHOLE.stages,
      notes: [expect.stringContaining('lacks some events')],
    })
})

test('a folder with several applications gives the profile of the newest, and the command asks for one', async () => {
  const folder = written({
    'logs/application_1_0001_1.inprogress': TEXT,
    'logs/local-2.gz': gzipSync(TEXT),
    'logs/stderr': 'x',
  })
  expect(await newestProfileIn(new FolderLake(folder), 'logs', context)).toEqual(WHOLE)
  await expect(newestProfileIn(new FolderLake(folder), 'missing', context)).rejects.toThrow(/is not in .*missing/)
  await expect(profileAt(folder, context)).rejects.toThrow(/logs of 2 applications.*local-2\.gz$/)
})

test('a huge plan, unknown events, other spacing and Windows line ends change nothing', async () => {
  const plan = {
    Event: 'org.apache.spark.sql.execution.ui.SparkListenerSQLExecutionStart',
    executionId: 0,
    plan: 'x'.repeat(3e6),
  }
  const lines = [plan, { Event: 'com.example.OwnEvent' }, ...LINES.map((line) => JSON.parse(line))]
  const text = lines.map((event) => JSON.stringify(event, null, 1).replace(/\n */g, ' ')).join('\r\n')
  expect(await profileOfFile(`\uFEFF${LINES[0]}${text}`)).toEqual(WHOLE)
})

test('a line that cannot be read is noted', async () => {
  const { stages, notes } = await profileOfFile(
    LINES.toSpliced(5, 0, '{"Event":"SparkListenerTaskEnd"}\n', 'garbage\n').join(''),
  )
  expect([stages, notes.at(-1)]).toEqual([WHOLE.stages, '2 lines of the log could not be read.'])
})

test.each([
  [
    "a driver's output",
    '24/01/01 10:00:00 INFO SparkContext: Running Spark version 3.5.0\n',
    'is not a Spark event log',
  ],
  ['other JSON', '{"Event":"click"}\n{"Event":"click"}\n', 'is not a Spark event log'],
  ['JSON that is no object', 'null', 'is not a Spark event log'],
  ['compressed text', gzipSync('hello'), 'is not a Spark event log'],
  ['an empty file', '', 'is empty'],
  ['a damaged block', recorded('retried_tasks-4.0.lz4').fill(255, 100, 3000), 'The file is damaged'],
])('%s gets one line', async (_, content, message) => {
  await expect(profileOfFile(content)).rejects.toMatchObject({
    name: 'Failure',
    message: expect.stringContaining(message),
  })
})

test('a place with no log is named', async () => {
  await expect(profileAt(tempFolder(), context)).rejects.toThrow('There is no Spark event log in')
  await expect(profileAt(join(tempFolder(), 'log'), context)).rejects.toThrow('does not exist')
  await expect(profileAt('hdfs:///var/log/spark', context)).rejects.toThrow('Copy the log to this machine')
})
