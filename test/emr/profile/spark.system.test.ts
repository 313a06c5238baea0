import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../../../scripts/project.mjs'
import { pythonEnv } from '../../../scripts/tools.mjs'
import { FolderLake } from '../../../src/shared/storage/folder-lake.js'
import { tempFolder } from '../../support/context.js'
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
