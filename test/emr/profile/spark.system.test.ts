import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../../../scripts/project.mjs'
import { pythonEnv } from '../../../scripts/tools.mjs'
import { FolderLake } from '../../../src/shared/storage/folder-lake.js'
import { folderWith } from '../../support/action.js'
import { tempFolder } from '../../support/context.js'
import { ROLE, startEmr } from '../../support/emr.js'
import { runOk, tlcOk } from '../../support/processes.js'
import { startS3 } from '../../support/s3.js'
import { sparkEnv } from '../../support/spark.js'

test('the command profiles the rolling, compressed log that Spark has just written, from a folder and from S3', async () => {
  const logs = new FolderLake(tempFolder())
  const settings = ['enabled=true', `dir=file://${logs.url()}`, 'compress=true', 'rolling.enabled=true']
  const flags = ['--master=local[2,3]', ...settings.map((setting) => `--conf=spark.eventLog.${setting}`)]
  const job = [join(root, 'test/emr/profile/jobs.py'), 'retried_tasks']
  await runOk(join(await pythonEnv('test'), 'spark-submit'), [...flags, ...job], {
    cwd: tempFolder(),
    env: await sparkEnv(),
  })
  const { stdout } = await tlcOk(['profile', logs.url()])
  expect(stdout).toMatch(
    /^retried-tasks: 2 tasks of stage 0 \(count at jobs\.py:\d+\).*ConnectionError: the service is busy/m,
  )

  const s3 = await startS3()
  onTestFinished(s3.stop)
  const copy = await s3.newLake('logs')
  for (const { key } of await logs.list('')) await copy.write(key, await logs.read(key))
  const profile = JSON.parse((await tlcOk(['profile', '--json', copy.url()], { env: s3.env })).stdout)
  expect(profile.stages).toMatchObject([{ id: 0, tasks: 8, failedTasks: 2 }])
  expect(profile.findings).toEqual([{ kind: 'retried-tasks', stage: 0, message: expect.any(String) }])
})

const JOB =
  'from pyspark.sql import SparkSession\n\nSparkSession.builder.getOrCreate().sparkContext.range(9, numSlices=3).collect()\n'
const PROFILED = { profile: { application: { finished: true }, stages: [{ line: 'collect at job.py:3', tasks: 3 }] } }

test('on this machine, each step gets the profile of its own log, in a folder that the user chose too', async () => {
  const [cwd, own] = [folderWith({ 'job.py': JOB }), tempFolder()]
  writeFileSync(join(own, 'local-9999999999999'), 'the log of another application')
  const steps = [
    { name: 'plain', script: 'job.py' },
    { name: 'chosen', script: 'job.py', 'spark-conf': { 'spark.eventLog.dir': own } },
  ]
  const args = ['submit', '--profile', '--json', '--steps', JSON.stringify(steps)]
  const { stdout } = await tlcOk(args, { cwd, env: await sparkEnv() })
  expect(JSON.parse(stdout).results).toMatchObject([PROFILED, PROFILED])
  expect([readdirSync(cwd), readdirSync(own).length]).toEqual([['job.py'], 2])
})

test('on Serverless, the command prints the profile of the log that the service kept', async () => {
  const s3 = await startS3()
  const [emr, lake] = [await startEmr(s3), await s3.newLake()]
  onTestFinished(() => Promise.all([emr.stop(), s3.stop()]))
  const where = ['--target', 'serverless', '--execution-role', ROLE, '--log-uri', lake.url('logs')]
  const { stdout } = await tlcOk(['submit', ...where, '--profile', 'job.py'], {
    cwd: folderWith({ 'job.py': JOB }),
    env: emr.env,
  })
  expect(stdout).toMatch(/^Profile of job:\n.* with 1 stage and 3 tasks[\s\S]*collect at job\.py:3/m)
})
