import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { tableNamed } from '../../../../src/trips/lake/tables/definitions.js'
import { tempFolder } from '../../../support/context.js'
import { operations } from '../../../support/emr/operations.mjs'
import { serveEmr } from '../../../support/emr/server.mjs'
import { ROLE, requestFor } from '../../../support/emr.js'
import { startMariaDb } from '../../../support/mariadb.js'
import { pipeline } from '../../../support/pipeline.js'
import { freePort, start, startServer, TLC, tlc, tlcOk, until } from '../../../support/processes.js'
import { startS3 } from '../../../support/s3.js'
import { sparkEnv, sparkHome } from '../../../support/spark.js'
import { allResults } from '../../../support/tables.js'
import { generatedSource } from '../../../support/trips.js'
import { startWarmEmr } from '../../../support/warm-spark.js'

const [s3, db] = await Promise.all([startS3(), startMariaDb()])
const source = await generatedSource(['fhvhv_tripdata_2022-12', 'fhvhv_tripdata_2023-01'])
const emr = await startWarmEmr(s3)
const stops = [s3.stop, db.stop, emr.stop]
afterAll(() => Promise.all(stops.map((stop) => stop())))

const runArgs = (lake, tables, ...more) => [
  'run',
  '--source',
  source,
  '--lake',
  lake.url(),
  '--tables',
  tables.join(),
  ...more,
]

async function expectSameAsDuckDb(lake, tables) {
  const run = pipeline(source)
  await run.fetch({ services: ['fhvhv'] })
  await run.analyze({ tables: tables.map(tableNamed) })
  expect(await allResults(lake)).toEqual(await allResults(run.lake))
}

/** A standalone master and two workers of one core each. */
async function startStandalone(env) {
  const home = await sparkHome()
  const options = {
    env: { ...env, SPARK_HOME: home, SPARK_SCALA_VERSION: '2.12', SPARK_DAEMON_JAVA_OPTS: '-XX:TieredStopAtLevel=1' },
  }
  const daemon = async (name, ...args) => {
    const [port, page] = [await freePort(), await freePort()]
    const own = ['--host', '127.0.0.1', '--port', `${port}`, '--webui-port', `${page}`]
    const server = await startServer(
      join(home, 'bin/spark-class'),
      [`org.apache.spark.deploy.${name}`, ...own, ...args],
      page,
      options,
    )
    stops.push(server.stop)
    return { url: `spark://127.0.0.1:${port}`, output: server.output }
  }
  const master = await daemon('master.Master')
  const worker = () => daemon('worker.Worker', '--cores', '1', '--memory', '1g', '--work-dir', tempFolder(), master.url)
  return { url: master.url, workers: await Promise.all([worker(), worker()]) }
}

test('the scripts run on a standalone master with two workers, on S3 with MariaDB', async () => {
  const env = await sparkEnv()
  const { url, workers } = await startStandalone(env)
  const [lake, tables] = [await s3.newLake(), ['elapsed_for_eta_prediction', 'popular_location']]
  const spark = ['--engine', 'spark', '--master', url, '--spark-conf', 'spark.cores.max=2']
  await tlcOk(runArgs(lake, tables, ...spark), { env: { ...env, ...s3.env, TLC_CATALOG: db.url() } })
  await expectSameAsDuckDb(lake, tables)
  for (const { output } of workers) expect(output.stderr).toContain('Asked to launch executor')
  const logs = (await lake.list('logs')).filter(({ key }) => key.startsWith('logs/app-'))
  expect(logs).toHaveLength(1)
  expect(String(await lake.read(logs[0].key))).not.toContain(process.env.AWS_SECRET_ACCESS_KEY)
})

test('--engine emr creates a cluster, runs the steps there and terminates it', async () => {
  const lake = await s3.newLake()
  const args = runArgs(lake, ['demand_by_hour'], '--engine', 'emr', '--emr-core-count', '5')
  await tlcOk(args, { env: emr.env })
  await expectSameAsDuckDb(lake, ['demand_by_hour'])
  await tlcOk(args, { env: emr.env })
  expect(emr.model.clusters.map(({ request }) => request.Instances.InstanceGroups[1].InstanceCount)).toEqual([5])
  expect(emr.model.clusters[0].request.StepConcurrencyLevel).toBe(1)
  expect(emr.model.live).toEqual([])
})

test('--engine serverless runs the same steps on an application of its own, and says what they cost', async () => {
  const lake = await s3.newLake()
  const args = runArgs(lake, ['market_share'], '--engine', 'serverless')
  expect(await tlc(args, { env: emr.env })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--emr-execution-role'),
  })
  const { stderr } = await tlcOk([...args, '--emr-execution-role', ROLE], { env: emr.env })
  await expectSameAsDuckDb(lake, ['market_share'])
  expect([emr.model.live, emr.model.runs.map(({ state }) => state)]).toEqual([[], ['SUCCESS']])
  expect(stderr).toMatch(/^Billed: .* about \$0/m)
})

async function emrWhere(runStep) {
  const emr = await serveEmr({ s3Url: s3.url, runStep })
  stops.push(emr.stop)
  return { model: emr.model, env: { ...s3.env, ...emr.env } }
}

test('a step that fails on a shared cluster is explained, and the cluster stays', async () => {
  const { model, env } = await emrWhere(() => ({ code: 1, stdout: 'java.lang.OutOfMemoryError: Java heap space' }))
  const lake = await s3.newLake()
  operations.RunJobFlow(model, requestFor({ name: 'ours', logUri: lake.url('logs') }))
  const { code, stderr } = await tlc(runArgs(lake, ['market_share'], '--engine', 'emr', '--emr-cluster-name', 'ours'), {
    env,
  })
  expect([code, model.clusters.length, model.live.length]).toEqual([1, 1, 1])
  expect(stderr).toMatch(/^error: .*market_share.*Step built-in-tables failed.*memory/im)
})

test('Ctrl-C ends the cluster', async () => {
  const { model, env } = await emrWhere(() => ({ seconds: 3600 }))
  const { child, done } = start(
    process.execPath,
    [TLC, ...runArgs(await s3.newLake(), ['market_share'], '--engine', 'emr')],
    { env },
  )
  await until('a step', () => model.steps.length > 0)
  child.kill('SIGINT')
  expect(await done).toMatchObject({ code: 1, stderr: expect.stringContaining('cancelled') })
  expect(model.live).toEqual([])
})
