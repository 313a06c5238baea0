// The targets local and serverless with real Spark: from a terminal, and as the example runs them under act.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { root } from '../../scripts/project.mjs'
import { resolveJars } from '../../src/emr/job/packages/maven.js'
import { readRequirements } from '../../src/emr/job/packages/requirements.js'
import { shipPackages } from '../../src/emr/job/packages/ship.js'
import { FolderLake } from '../../src/shared/storage/folder-lake.js'
import { act, repository } from '../support/act.js'
import { folderWith } from '../support/action.js'
import { tempFolder, testContext } from '../support/context.js'
import { ROLE, startEmr } from '../support/emr.js'
import { runOk, tlc } from '../support/processes.js'
import { startMinio } from '../support/s3.js'
import { sparkEnv, sparkHome } from '../support/spark.js'
import { COMPILED, ICEBERG, offlineIndex, salesProject } from '../support/wheels.js'

const s3 = await startMinio()
const [emr, lake, index] = await Promise.all([startEmr(s3), s3.newLake(), offlineIndex()])
afterAll(() => Promise.all([emr.stop(), s3.stop()]))

const NO_AWS = {
  AWS_ACCESS_KEY_ID: '',
  AWS_SECRET_ACCESS_KEY: '',
  AWS_REGION: '',
  AWS_SHARED_CREDENTIALS_FILE: '/absent',
}
const ON_AWS = {
  vars: { TLC_LAKE: lake.url(), AWS_REGION: 'us-east-1', EMR_EXECUTION_ROLE: ROLE },
  env: { ...index, ...emr.env },
  servers: [s3.url, emr.url],
}

const JOB = `import sys
import orjson
from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
rows = spark.sparkContext.parallelize([{"n": 6}], 1).map(lambda row: orjson.dumps(row).decode())
print("computed", rows.first())
rows.saveAsTextFile(sys.argv[2])
`

test('the example runs a job on the runner for a pull request, with no AWS, and on Serverless for main', async () => {
  const repo = await repository({
    '.github/workflows/job.yml': readFileSync(join(root, 'examples/local-then-serverless.yml'), 'utf8'),
    'jobs/job.py': JOB,
    'jobs/requirements.txt': COMPILED,
  })
  const { PATH: _, ...spark } = await sparkEnv()
  const tried = await act(repo, 'job.yml', {
    event: 'pull_request',
    env: { ...index, ...NO_AWS, ...spark, SPARK_HOME: await sparkHome() },
  })
  expect(tried.jobs, tried.log).toEqual({ 'On the runner': 'success' })

  const ran = await act(repo, 'job.yml', { ...ON_AWS, event: 'push' })
  expect(ran.jobs, ran.log).toEqual({ 'On Serverless': 'success' })
  for (const { log } of [tried, ran]) expect(log).toContain('| computed {"n":6}')
  expect(String(await lake.read('my-job/part-00000'))).toBe('{"n":6}\n')
})

test('the nightly example runs a locked project with Iceberg and no network, for a pull request and as a backfill', async () => {
  // No stand-in has Glue, so the backfill calls a function that starts no Spark session.
  const workflow = readFileSync(join(root, 'examples/nightly-project.yml'), 'utf8')
    .replace(/daily(?=\s+for-each)/, 'sales.daily:show')
    .replace(/.*iceberg-aws-bundle.*\n/, '')
  const repo = await repository({ '.github/workflows/job.yml': workflow, ...(await salesProject()) })
  // This fills Maven's own repository, which is all that Maven can read under act.
  await resolveJars([ICEBERG], { ...testContext(), env: { ...process.env, RUNNER_TOOL_CACHE: tempFolder() } })
  const { PATH: _, ...spark } = await sparkEnv()
  const env = { ...index, ...NO_AWS, ...spark, SPARK_HOME: await sparkHome() }
  const tried = await act(repo, 'job.yml', { event: 'pull_request', env })
  expect(tried.jobs, tried.log).toEqual({ 'On the runner': 'success' })
  expect(tried.log).toContain('| table has 2026-01-01 {"rate":1}')

  const ran = await act(repo, 'job.yml', { ...ON_AWS, inputs: { days: '2026-02-28..2026-02-28' } })
  expect(ran.jobs, ran.log).toEqual({ 'On Serverless': 'success' })
  expect(ran.log).toContain('| 2026-02-28 {"rate":1}')
  expect(emr.model.runs.at(-1).tags).toMatchObject({ team: 'sales' })
})

test('tlc submit gives a job its files, S3 and secret settings, and names its failure without them', async () => {
  await lake.write('in.txt', 'from S3')
  const cwd = folderWith({
    'job.py': `import os, sys
from pyspark.sql import SparkSession
spark = SparkSession.builder.getOrCreate()
text = spark.sparkContext.textFile(sys.argv[1]).collect()[0]
parts = [text, open("r/rate.txt").read(), open("c.txt").read(), open("data/own.txt").read(), os.environ["A"], sys.argv[2]]
open("result.txt", "w").write("|".join(parts + [str(spark.sparkContext.defaultParallelism)]))
raise ValueError("refused " + spark.conf.get("spark.licence"))
`,
    'rates/rate.txt': 'rate',
    'conf/a.txt': 'conf',
    'data/own.txt': 'own',
  })
  const EMR_SECRET_CONFIG = '[{Classification: spark-defaults, Properties: {spark.licence: "ABCD\\\\1234"}}]'
  const flags = ['--archives', 'rates#r', '--files', 'conf/a.txt#c.txt', '--env', 'A=`a` $b', '--executor-cores', '3']
  const env = { ...(await sparkEnv()), ...s3.env, EMR_SECRET_CONFIG }
  const { code, stdout, stderr } = await tlc(['submit', ...flags, 'job.py', '--', lake.url('in.txt'), '--x'], {
    cwd,
    env,
  })
  expect([code, stderr]).toEqual([
    1,
    expect.stringContaining('error: Step job failed: ValueError: refused ***.\n  at job.py, line 7'),
  ])
  expect(stdout + stderr).not.toContain('ABCD')
  expect(readFileSync(join(cwd, 'result.txt'), 'utf8')).toBe('from S3|rate|conf|own|`a` $b|--x|3')
  expect(readdirSync(cwd).sort()).toEqual(['conf', 'data', 'job.py', 'rates', 'result.txt'])
})

test('requirements are packed once and reproducibly, for the release and the processor, and one with no wheel is named', async () => {
  const cwd = folderWith({ 'r.txt': '-r more.txt\npyspark\n', 'more.txt': COMPILED, 'source.txt': 'docopt==0.6.2' })
  const lines = []
  const host = { ...testContext(), env: process.env, log: { info: (line) => lines.push(line), detail() {} } }
  const ship = async (file, staging) =>
    shipPackages(
      await readRequirements(file, cwd),
      '3.9',
      { release: 'emr-7.5.0', processor: 'aarch64', staging },
      host,
    )
  const [one, other] = [new FolderLake(tempFolder()), new FolderLake(tempFolder())]
  const [first, second, again] = [await ship('r.txt', one), await ship('r.txt', other), await ship('r.txt', one)]
  expect(readFileSync(first).equals(readFileSync(second))).toBe(true)
  expect([again, lines.filter((line) => line.startsWith('Installing')).length]).toEqual([first, 2])
  const { stdout } = await runOk('tar', ['tzf', first])
  expect(stdout).toContain('cpython-39-aarch64-linux-gnu.so')
  expect(stdout).not.toMatch(/pyspark|py4j/)
  await expect(ship('source.txt', one)).rejects.toThrow('docopt has no wheel for Python 3.9 on aarch64 Linux')
})
