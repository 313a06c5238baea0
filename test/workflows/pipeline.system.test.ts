// The workflows and examples that use AWS, under act. The first tests follow one lake, so each builds on the one before.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, expect, test } from 'vitest'
import { TABLES } from '../../src/trips/lake/tables/definitions.js'
import { ownRepository, repository, repositoryWith } from '../support/act.js'
import { runAction } from '../support/action.js'
import { tempFolder } from '../support/context.js'
import { operations } from '../support/emr/operations.mjs'
import { requestFor } from '../support/emr.js'
import { PASSWORD, startMariaDb } from '../support/mariadb.js'
import { analysed, pipeline } from '../support/pipeline.js'
import { editTable } from '../support/results.js'
import { serve } from '../support/serve.mjs'
import { allResults, DATA, expectRealTables, rowsOf } from '../support/tables.js'
import { generatedSource } from '../support/trips.js'
import { LONG_TRIPS } from '../trips/custom-tables/support.js'
import { startWorld } from './world.js'

const [world, db, repo] = await Promise.all([startWorld(), startMariaDb(), ownRepository()])
const { model } = world.emr
const { runStep } = model
const lake = await world.s3.newLake()
const calls = []
/** The dead man's switch, and a Pages site that still serves an earlier deployment. */
const web = await serve(({ url }) => ({ body: calls.push(url.pathname) && 'pages-0-1' }))
afterAll(() => Promise.all([db.stop(), web.stop()]))
afterEach(() => {
  world.pages.url = ''
  model.runStep = runStep
  model.clusters.length = calls.length = 0
})

const run = (workflow, options = {}, from = repo) =>
  world.run(from, workflow, lake, {
    servers: [db.port, web.url],
    ...options,
    secrets: { TLC_CATALOG: db.url(), TLC_HEARTBEAT: `${web.url}/secret-key`, ...options.secrets },
  })
/** Takes one month out of these tables. */
const lose = (month, ...tables) =>
  Promise.all(
    tables.map((name) =>
      editTable(lake, name, month.slice(0, 4), (rows) =>
        rows.filter((row) => !(row.year_month ?? row.date).startsWith(month)),
      ),
    ),
  )

test('a fork with nothing configured skips its scheduled run with a notice', async () => {
  const { code, log, jobs } = await run('download.yml', { event: 'schedule', vars: { TLC_LAKE: '' } })
  expect([code, jobs], log).toEqual([0, { Plan: 'success' }])
  expect(log).toContain('::notice::Skipped')
})

test('called from another repository, with no variable, a year is fetched and analysed on the runner, then reported and published', async () => {
  const caller = `
on: workflow_dispatch
jobs:
  tlc:
    uses: OWNER/tlc-actions/.github/workflows/download.yml@v1
    secrets: inherit
    with:
      year: "2022"
      service: green
      engine: duckdb
      table-folder: tables
      pages: true
      lake: ${lake.url()}
      source: ${world.site.url}
      aws-region: us-east-1
      role-to-assume: arn:aws:iam::123456789012:role/tlc`
  const vars = { TLC_LAKE: '', TLC_SOURCE: '', AWS_REGION: '', AWS_ROLE_ARN: '' }
  world.pages.url = `${web.url}/`
  const result = await run(
    'caller.yml',
    // The wait for Pages is cut out.
    {
      vars,
      secrets: { TLC_MYSQL: db.url('published'), TLC_PAGES_TOKEN: 'writer' },
      env: { 'BASH_FUNC_sleep%%': '() { :; }' },
    },
    await repository({ '.github/workflows/caller.yml': caller, 'tables/long_trips.sql': LONG_TRIPS }),
  )
  expect([result.code, result.failed, model.clusters], result.log).toEqual([0, [], []])
  expect(await db.query("SELECT id FROM tlc_taxi.dataset_meta WHERE state = 'fetched'")).toHaveLength(12)
  expect(await db.query('SELECT * FROM published.daily_metrics')).toHaveLength(365)
  expect(await db.query('SELECT * FROM published.long_trips')).toHaveLength(12)
  await pipeline(tempFolder(), { lake }).analyze({
    dropTables: [{ name: 'long_trips' }],
    tables: [{ name: 'daily_metrics' }],
  })
  expect(existsSync(join(result.artifacts, 'report-1/report/index.html'))).toBe(true)
  expect(result.jobs['Put the report on Pages']).toBe('success')
  expect([world.pages.served, world.pages.deployments]).toEqual([1234, [world.pages.head]])
  expect(readFileSync(join(result.artifacts, 'pages-1-1/report/deployment.txt'), 'utf8')).toBe('pages-1-1\n')
  expect(result.log).toMatch(/\] +🚧 +::warning::Pages still serves the report of an earlier run/)
  expect(calls.at(-1)).toBe('/secret-key')
  for (const secret of [PASSWORD, 'secret-key']) expect(result.log).not.toContain(secret)
})

test('with nothing new, download.yml starts no cluster and succeeds', async () => {
  const result = await run('download.yml', { inputs: { year: '2022', service: 'green' } })
  expect([result.code, model.clusters], result.log).toEqual([0, []])
  expect(Object.keys(result.jobs).filter((name) => name.startsWith('Fetch'))).toEqual([])
  expect(calls).toEqual(['/secret-key'])
})

test('called-workflows.yml finds nothing new from a second repository, and reaps', async () => {
  const options = { inputs: { year: '2022' }, vars: { TLC_SERVICE: 'green', TLC_PAGES: 'true' } }
  const { code, log, jobs } = await run('example.yml', options, await repositoryWith('called-workflows.yml'))
  expect([code, jobs.Reap, jobs['Put the report on Pages'], calls], log).toEqual([
    0,
    'success',
    'success',
    ['/secret-key'],
  ])
  expect(log).toMatch(/\[Reap\].*Success - Main .*emr-cluster/)
})

test('a scheduled run analyses on EMR although one month failed, and finishes what another year was left with', async () => {
  await lose('2022-03', 'popular_location')
  world.site.fault = ({ path, response }) => path.includes('2019-03') && Boolean(response.writeHead(404).end())
  const result = await run('download.yml', { event: 'schedule' })
  expect([result.code, result.failed], result.log).toEqual([
    1,
    [expect.stringContaining('Fetch fhvhv_tripdata_2019-03')],
  ])
  expect([model.clusters.length, model.live.length, model.peak, calls]).toEqual([1, 0, 2, []])
  expect(model.steps.map(({ name }) => name).sort()).toEqual(['preprocess', ...TABLES.map(({ name }) => name)].sort())
  expect(
    model.steps
      .slice(1, 3)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['avg_elapsed_by_month', 'elapsed_for_eta_prediction'])

  const direct = pipeline(world.source)
  await direct.fetch({ services: ['fhvhv', 'green'], years: ['2019', '2022'] })
  await direct.analyze()
  expect(await allResults(lake)).toEqual(await allResults(direct.lake))
  if (DATA) await expectRealTables(lake, (_, month) => /^(2019|2022)/.test(month))
})

test('one failed analysis stops no other, says why, and leaves no cluster', async () => {
  await lose('2022-03', 'popular_location', 'daily_metrics', 'data_quality')
  model.runStep = ({ name }) =>
    name === 'popular_location' ? { code: 1, stdout: 'java.lang.OutOfMemoryError: Java heap space' } : {}
  const result = await run('analyze.yml', { inputs: { year: '', engine: 'default' } })
  expect(result.code).toBe(1)
  expect(result.log).toMatch(/::error.*Step popular_location failed.*memory/i)
  expect(model.steps.map(({ name, state }) => `${name} ${state}`).sort()).toEqual([
    'daily_metrics COMPLETED',
    'data_quality COMPLETED',
    'popular_location FAILED',
    'preprocess COMPLETED',
  ])
  expect([model.clusters.length, model.live.length, result.jobs['Terminate the cluster']], result.log).toEqual([
    1,
    0,
    'success',
  ])
  expect(world.issues.issues.at(-1).body).toContain('2022')
})

test('an analysis whose first cluster is gone, as in "Re-run failed jobs", gets a new one', async () => {
  await pipeline(world.source, { lake }).analyze()
  await lose('2022-03', 'daily_metrics')
  // The months are preprocessed already. The cluster goes once that step has been seen to end.
  model.runStep = (step, cluster) => (step.name === 'preprocess' ? {} : runStep(step, cluster))
  model.fault = ({ operation }) => {
    const [first] = model.clusters
    if (operation === 'DescribeCluster' && first?.alive && first.steps[0]?.state === 'COMPLETED')
      first.terminate(model.now(), {})
  }
  const Configurations = [{ Classification: 'spark-defaults', Properties: { 'spark.mine.login': 'open-sesame' } }]
  const secrets = { EMR_SECRET_CONFIG: JSON.stringify({ Configurations }) }
  const result = await run('analyze.yml', { inputs: { year: '2022', engine: 'emr' }, secrets })
  model.fault = () => undefined
  expect([result.code, model.clusters.length, model.live.length], result.log).toEqual([0, 2, 0])
  expect((await rowsOf(lake, 'daily_metrics')).filter(({ service }) => service === 'green')).toHaveLength(365)
  const hasSecret = (value) => JSON.stringify(value).includes('open-sesame')
  expect([...model.clusters.map(({ request }) => request), result.log].map(hasSecret)).toEqual([true, true, false])
})

test('with the engine serverless, the stale tables are computed with no cluster', async () => {
  await lose('2022-03', 'daily_metrics')
  const vars = { TLC_ENGINE: 'serverless', EMR_EXECUTION_ROLE: 'arn:aws:iam::123456789012:role/job' }
  const result = await run('analyze.yml', { vars })
  expect([result.code, model.clusters, model.runs.map(({ state }) => state)], result.log).toEqual([0, [], ['SUCCESS']])
  expect((await rowsOf(lake, 'daily_metrics')).filter(({ service }) => service === 'green')).toHaveLength(365)
})

test('a shared cluster is used and never terminated', async () => {
  await lose('2022-03', 'daily_metrics')
  model.runStep = () => ({ code: 1 })
  operations.RunJobFlow(model, requestFor({ name: 'ours', logUri: lake.url('logs') }))
  const result = await run('analyze.yml', { inputs: { engine: 'emr' }, vars: { EMR_CLUSTER_NAME: 'ours' } })
  expect([result.code, model.clusters.length, model.live.length, model.steps.length], result.log).toEqual([1, 1, 1, 1])
})

async function runExample(name, lake, options, files = {}) {
  const result = await world.run(await repositoryWith(name, files), 'example.yml', lake, options)
  expect([result.code, model.live], result.log).toEqual([0, []])
}

test('whole-pipeline.yml fetches a month, and computes on EMR what the lake lacks', async () => {
  const source = await generatedSource(['green_tripdata_2022-12'], 500, tempFolder())
  const lake = await world.s3.newLake()
  const begun = pipeline(source, { lake })
  await begun.fetch()
  await generatedSource(['green_tripdata_2023-01'], 500, source)
  await runExample('whole-pipeline.yml', lake, {
    event: 'schedule',
    vars: { TLC_SOURCE: source, TLC_SERVICE: 'green' },
  })
  const direct = pipeline(source)
  await direct.fetch()
  await direct.analyze()
  expect(await allResults(lake)).toEqual(await allResults(direct.lake))
  expect(model.peak).toBe(2)
})

test("own-spark-job.yml runs the repository's own script", async () => {
  const job = `import sys
from pyspark.sql import SparkSession
SparkSession.builder.getOrCreate().range(1, 4).selectExpr("sum(id)").write.csv(sys.argv[2])
`
  const lake = await world.s3.newLake()
  await runExample('own-spark-job.yml', lake, {}, { 'jobs/job.py': job })
  const part = (await lake.list('my-job')).find(({ key }) => key.endsWith('.csv'))
  expect(String(await lake.read(part.key))).toBe('6\n')
})

test('the action at the root keeps no trips on S3 with EMR, and fetches a month again when the one before it arrives', async () => {
  const source = await generatedSource(['green_tripdata_2022-12', 'green_tripdata_2023-01'], 500)
  const own = await world.s3.newLake()
  const inputs = { lake: own.url(), source, service: 'green', engine: 'emr', 'keep-trips': 0, issue: false }
  const action = (more) => runAction('..', { ...inputs, ...more }, { env: world.emr.env })
  await action({ month: '2023-01', engine: 'duckdb' })
  await own.removeFolder('catalog/rollups') // as after a run on Spark, which leaves no counts
  const { code, stdout, summary } = await action({ month: '2022-12' })
  expect([code, model.live, await own.list('source'), await own.list('output/preprocess')], stdout).toEqual([
    0,
    [],
    [],
    [],
  ])
  expect(summary).toContain('| green_tripdata_2023-01 | fetched again for its tables | 500 | popular_location |')
  expect(await allResults(own)).toEqual(await allResults((await analysed(source)).lake))
})
