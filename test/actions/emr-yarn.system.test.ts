// The built actions against a real YARN and MinIO, with the cluster's own spark-defaults and EMR's Python.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { root } from '../../scripts/project.mjs'
import { act, repository } from '../support/act.js'
import { folderWith, runAction, startAction } from '../support/action.js'
import { tempFolder } from '../support/context.js'
import { startEmr } from '../support/emr.js'
import { until } from '../support/processes.js'
import { startMinio } from '../support/s3.js'
import { COMPILED, ICEBERG, offlineIndex, salesProject } from '../support/wheels.js'
import { startYarn, YARN_RELEASE } from '../support/yarn.js'

const s3 = await startMinio()
const yarn = await startYarn(s3)
const emr = await startEmr(s3, { yarn })
const lake = await s3.newLake()
afterAll(() => Promise.all([emr.stop(), yarn.stop(), s3.stop()]))

const PIECES = [
  '{{',
  '}}',
  '{',
  '}',
  '<CPS>',
  '<LOG_DIR>',
  '<ADD_OPENS>',
  '<',
  '>',
  '`',
  '`echo ran`',
  '$(echo ran)',
  '$HOME',
  '$',
  '\\',
  '"',
  "'",
  ' ',
  '\n',
  '\t',
  ';',
  '*',
  '#',
  '%',
  '!',
  '=',
  'é',
  '東',
  'a',
  '--arg',
]
const awkward = (count) =>
  fc.sample(
    fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 }).map((parts) => parts.join('')),
    { numRuns: count, seed: 6 },
  )

const ECHO = `import json, os, sys
import orjson
from pyspark.sql import SparkSession
from pyspark.sql.functions import udf

def seen(_=None):
    variables = {name: value for name, value in os.environ.items() if name.startswith("MY_")}
    facts = {"env": variables, "python": sys.version_info[:2], "rate": open("tables/rate.txt").read()}
    return orjson.dumps(facts).decode()

spark = SparkSession.builder.getOrCreate()
[[executor]] = spark.range(0, 1, 1, 1).select(udf(seen)("id")).collect()
report = {"args": sys.argv[1:], "driver": json.loads(seen()), "executor": json.loads(executor)}
for line in json.dumps(report).encode().hex(" ", 500).split():
    print("REPORT", line)
print(f"::job-output count={len(sys.argv) - 1}")
`

test('from a second repository, a job gets its compiled package, its archive, and every argument and variable as typed', async () => {
  const args = ['{"a": {"b": [1.10, "{{x}}"]}}', ...awkward(200)]
  const env = Object.fromEntries(['plain', '{"a":{"b":"$c"}}', ...awkward(30)].map((value, at) => [`MY_${at}`, value]))
  const pasted = {
    'spark.yarn.appMasterEnv.MY_CONF': '"{{a}}"',
    'spark.executorEnv.MY_CONF': '"{{a}}"',
    'spark.dynamicAllocation.initialExecutors': 3,
  }
  const example = readFileSync(join(root, 'examples/own-spark-job.yml'), 'utf8')
  const workflow = example
    .replace(/( +)log-uri: .*/, `$&\n$1release: ${YARN_RELEASE}`)
    .replace(
      /( +)script: [\s\S]*/,
      '$1steps: jobs/steps.json\n$1requirements: jobs/requirements.txt\n$1show-output: true\n$1outputs: count\n',
    )
  const repo = await repository({
    '.github/workflows/job.yml': workflow,
    'jobs/steps.json': JSON.stringify([
      { script: 'jobs/echo (1).py', args, env, archives: 'jobs/tables', 'spark-conf': pasted },
    ]),
    'jobs/echo (1).py': ECHO,
    'jobs/requirements.txt': `${COMPILED}\npyspark==3.5.1\n`,
    'jobs/tables/rate.txt': '0.25',
  })
  const options = {
    vars: { TLC_LAKE: lake.url(), AWS_REGION: 'us-east-1' },
    env: { ...emr.env, ...(await offlineIndex()) },
    servers: [s3.url, emr.url],
  }
  const { code, log } = await act(repo, 'job.yml', options)
  expect([code, emr.model.live], log).toEqual([0, []])
  const report = JSON.parse(
    Buffer.from([...log.matchAll(/REPORT (\w+)/g)].map(([, hex]) => hex).join(''), 'hex').toString(),
  )
  const side = { env: { ...env, MY_CONF: '"{{a}}"' }, python: [3, 9], rate: '0.25' }
  expect(report).toEqual({ args, driver: side, executor: side })
  expect(log).toContain(`job-outputs={"count":"${args.length}"}`)
})

test('a locked project writes and reads an Iceberg table, with every jar and package taken from S3, and is profiled', async () => {
  const [options, downloads] = [{ env: emr.env, workspace: folderWith(await salesProject()) }, tempFolder()]
  const cluster = await runAction('emr-cluster', { release: YARN_RELEASE, 'log-uri': lake.url('logs') }, options)
  const conf = `spark.sql.catalog.lake=org.apache.iceberg.spark.SparkCatalog
spark.sql.catalog.lake.type=hadoop
spark.sql.catalog.lake.warehouse=${lake.url('warehouse')}
spark.jars.ivy=${downloads}`
  const job = { project: '.', 'entry-point': 'daily', packages: ICEBERG, args: '2026-01-05', 'spark-conf': conf }
  const { stdout, summary } = await runAction(
    'emr-step',
    { ...job, 'cluster-id': cluster.outputs['cluster-id'], 'show-output': true, profile: true },
    options,
  )
  await cluster.post()
  expect(stdout).toContain('table has 2026-01-05 {"rate":1}')
  expect(summary).toMatch(/#### Profile of daily\n\n.* on Spark 3\\?\.5.*, with \d+ stages/)
  expect(await lake.stat('warehouse/tlc_sales/prices/metadata/v1.metadata.json')).toBeDefined()
  expect([readdirSync(downloads), emr.model.live]).toEqual([[], []])
})

const WORKSPACE = {
  'broken.py': 'from pyspark.sql import SparkSession\n\nSparkSession.builder.getOrCreate().sql("SELECT 1 GROUP x")\n',
  'hangs.py': `import sys, time
from tlc_spark.session import spark_session
from tlc_spark.storage import Storage

with spark_session("hangs") as spark:
    storage, folder = Storage(spark), sys.argv[1]
    storage.write_text(f"{folder}/_a/old.txt", "old")
    storage.write_text(f"{folder}/_a/old.txt", "older")
    storage.write_text(f"{folder}/new.txt", "new")
    storage.move(f"{folder}/new.txt", f"{folder}/_a/old.txt")
    time.sleep(2)
    age = time.time() - storage.newest_file_ms(folder) / 1000
    storage.write_text(f"{folder}.json", f'[{spark.conf.get("spark.sql.shuffle.partitions")}, {int(age >= 2)}]')
    time.sleep(900)
`,
}

test('a failure is named from real logs; a cancel ends the application on a shared cluster', async () => {
  const options = { env: emr.env, workspace: folderWith(WORKSPACE) }
  await runAction('emr-cluster', { name: 'team', shared: true, 'log-uri': lake.url('logs') }, options)
  const own = { 'cluster-name': 'team', 'py-files': join(root, 'spark_scripts/tlc_spark') }
  const hanging = await startAction('emr-step', { ...own, script: 'hangs.py', args: lake.url('written') }, options)
  const steps = '[{script: broken.py}, {command: [printenv, MY], env: MY=$HOME}]'
  const { commands, stdout } = await runAction('emr-step', { ...own, steps, 'show-output': true }, options)
  expect(commands.find(({ name }) => name === 'error')).toMatchObject({
    message: expect.stringMatching(
      /^Step broken failed: ParseException: \[PARSE_SYNTAX_ERROR\] Syntax error at or near 'x'/,
    ),
    properties: { file: 'broken.py', line: '3' },
  })
  expect(stdout).toContain('printenv printed:\n| $HOME\n')

  await until('the job', () => lake.stat('written.json'))
  expect(JSON.parse(await lake.read('written.json'))).toEqual([64, 1])
  expect([(await lake.list('written')).length, String(await lake.read('written/_a/old.txt'))]).toEqual([1, 'new'])
  hanging.child.kill('SIGINT')
  const cancelled = await hanging.done
  const states = async () => (await yarn.applications()).map(({ state }) => state).sort()
  expect(await states()).toContain('RUNNING')
  expect(await cancelled.post({ TLC_EMR_POLL_SECONDS: '4' })).toMatchObject({ code: 0, warnings: [] })
  expect((await states()).filter((state) => state !== 'FINISHED')).toEqual(['KILLED'])
  expect(emr.model.live).toHaveLength(1)
})
