import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { findTraceback } from '../../../src/emr/diagnosis/traceback.js'
import { MAX_LOG_BYTES, readLog } from '../../../src/emr/job/read-log.js'
import { runSteps } from '../../../src/emr/job/run.js'
import { fakeEmr, RUN, requestFor } from '../../support/emr.js'

const HOME = '/mnt/yarn/usercache/hadoop/appcache/application_1_0001/container_1_0001_01_000001'
const traceback = (error) => `Traceback (most recent call last):
  File "${HOME}/job.py", line 12, in <module>
    main()
  File "${HOME}/shared.zip/shared/io.py", line 3, in read
    return spark.read.parquet(path)
           ^^^^^^^^^^^^^^^^^^^^^^^^
  File "${HOME}/pyspark.zip/pyspark/sql/readwriter.py", line 544, in parquet
${error}
`

async function fail(job, { step = {}, request = requestFor(), prepare = (_world, emr) => emr } = {}) {
  const world = fakeEmr({ runStep: () => ({ seconds: 60, code: 1, ...job }) })
  const { id } = await world.create(request)
  const emr = prepare(world, await world.connect())
  const [{ state, diagnosis }] = await runSteps(emr, id, [{ name: 'job', script: 's3://bucket/job.py', ...step }], RUN)
  expect(state).toBe('FAILED')
  return { ...diagnosis, waitedMinutes: (world.clock.now() - world.model.steps[0].endedAt) / 60_000 }
}

test.each(['cluster', 'client'])('C9: in %s mode the traceback is waited for, and no longer', async (deployMode) => {
  const found = await fail({ stdout: `working\n${traceback('ValueError: no month')}` }, { step: { deployMode } })
  expect(found).toMatchObject({
    cause: 'ValueError: no month.',
    excerpt: traceback('ValueError: no month').trimEnd(),
    logUrl: expect.stringMatching(deployMode === 'cluster' ? /_01_000001\/stdout\.gz$/ : /steps\/s-\d+\/stdout\.gz$/),
    frames: [
      { file: 'shared/io.py', line: 3 },
      { file: 'job.py', line: 12 },
    ],
  })
  expect(found.waitedMinutes).toBeLessThan(4.5)
})

test.each([
  [{ stdout: traceback("ModuleNotFoundError: No module named 'numpy'"), code: 13 }, /'numpy'\. A module is missing/],
  [{ stdout: traceback('AnalysisException: [PATH_NOT_FOUND] Path does not exist: s3://b/x.') }, /A path is missing/],
  [
    {
      stdout: traceback(
        'Py4JJavaError: An error occurred.\n: java.io.IOException: Access Denied\n\tat a.B.c(B.java:1)',
      ),
    },
    /IOException: Access Denied\. Access was denied/,
  ],
  [{ stderr: 'java.lang.OutOfMemoryError: Java heap space\n\tat a.B.c(B.java:1)\n' }, /heap space\. Out of memory/],
  [{ code: 137, diagnostics: 'Container killed on request. Exit code is 137' }, /Out of memory/],
  [
    { stdout: traceback('py4j.protocol.Py4JError: An error occurred'), stderr: 'java.lang.OutOfMemoryError\n' },
    /Py4JError.* Out of memory/,
  ],
  [{ stdout: traceback('AnalysisException: [PATH_ALREADY_EXISTS] Path s3://b/x exists.') }, /The output exists/],
  [
    { code: 13, stderr: "command: java -XX:OnOutOfMemoryError='kill %p'\n" },
    /Exit code 13 means .* create the session first/,
  ],
  [{ rejected: 'Error: Failed to load class com.acme.Main.' }, /com\.acme\.Main\. A class is missing/],
])('C8: %j is recognised without waiting for the deadline', async (job, cause) => {
  const found = await fail(job)
  expect(found.cause).toMatch(cause)
  expect(found.waitedMinutes).toBeLessThan(5)
})

test("C9: logs that never come, or cannot be read, leave EMR's own reason in place", async () => {
  const details = { Reason: 'Access denied.', Message: 'Status Code: 403' }
  const late = await fail({ noLogs: true, details })
  expect(late.cause).toMatch(
    /^Access denied\. Status Code: 403\. Access was denied.* not reached s3:\/\/bucket\/logs\/j-/,
  )
  expect(late.waitedMinutes).toBeLessThan(9)
  const prepare = (_world, emr) => ({ ...emr, open: () => Promise.reject(new Error('No way in')) })
  expect((await fail({ details }, { prepare })).cause).toMatch(/^Access denied\..* No way in/)
  expect((await fail({}, { request: { ...requestFor(), LogUri: undefined } })).cause).toContain('keeps no logs')
})

test("C9: a driver's log that is there but unfinished is read again", async () => {
  const container = 'containers/application_1767607200000_0002/container_1767607200000_0002_01_000001'
  const prepare = ({ model }, emr) => {
    model.writeLog(
      's3://bucket/logs/j-0000000000001/steps/s-0000000000002/stderr.gz',
      'Submitted application application_1767607200000_0002',
    )
    model.writeLog(`s3://bucket/logs/j-0000000000001/${container}/stdout.gz`, 'working\n')
    return emr
  }
  expect((await fail({ stdout: traceback('KeyError: 1') }, { prepare })).cause).toBe('KeyError: 1.')
})

test('the last of several tracebacks counts, and a syntax error has none', () => {
  const chained = `${traceback('KeyError: 1')}\nDuring handling, another exception occurred:\n\n${traceback('OSError: 2')}`
  expect(findTraceback(chained).text).toBe(traceback('OSError: 2').trimEnd())
  const syntax = `  File "${HOME}/job.py", line 2\n    def (\n        ^\nSyntaxError: invalid syntax\n26/01/05 10:00:00 INFO Bye\n`
  expect(findTraceback(syntax)).toMatchObject({
    error: 'SyntaxError: invalid syntax',
    frames: [{ file: 'job.py', line: 2 }],
  })
  expect(findTraceback(syntax).text).not.toContain('Bye')
  expect(findTraceback('all is well\n')).toBeUndefined()
})

test('of a long log the end is kept, of a cut one what there is, and an endless one is given up', async () => {
  const read = (chunks) => readLog({ stat: async () => ({}), stream: () => Readable.from(chunks) }, 'stdout.gz')
  const mebibyte = gzipSync(`${'x'.repeat(1023)}\n`.repeat(1024))
  const long = await read([mebibyte, mebibyte, gzipSync('the end')])
  expect(long.endsWith('x...\nthe end')).toBe(true)
  expect(long.length).toBeLessThan(600_000)
  expect(await read([gzipSync('cut short').subarray(0, -8)])).toBe('cut short')
  function* endless() {
    for (;;) yield mebibyte
  }
  expect(await read(endless())).toContain(`Only the first ${MAX_LOG_BYTES >> 20} MiB`)
})
