// The shipped download.yml and analyze.yml under act. The tests follow one lake, so each builds on the one before.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, expect, test } from 'vitest'
import { TABLES } from '../../src/trips/lake/tables/definitions.js'
import { ownRepository } from '../support/act.js'
import { operations } from '../support/emr/operations.mjs'
import { requestFor } from '../support/emr.js'
import { PASSWORD, startMariaDb } from '../support/mariadb.js'
import { pipeline } from '../support/pipeline.js'
import { allResults, DATA, expectRealTables, rowsOf } from '../support/tables.js'
import { startWorld } from './world.js'

const [world, db, repo] = await Promise.all([startWorld(), startMariaDb(), ownRepository()])
const { model } = world.emr
const { runStep } = model
const lake = await world.s3.newLake()
afterAll(() => db.stop())
afterEach(() => {
  model.runStep = runStep
  model.clusters.length = 0
})

const run = (workflow, options = {}) =>
  world.run(repo, workflow, lake, {
    servers: [db.port],
    ...options,
    secrets: { TLC_CATALOG: db.url(), ...options.secrets },
  })
const failedJobs = ({ jobs }) =>
  Object.keys(jobs)
    .filter((name) => jobs[name] !== 'success')
    .sort()
const lose = (year, ...tables) => Promise.all(tables.map((name) => lake.removeFolder(`output/analyze/${year}/${name}`)))

test('a fork with nothing configured skips its scheduled run with a notice', async () => {
  const { code, log, jobs } = await run('download.yml', { event: 'schedule', vars: { TLC_LAKE: '' } })
  expect([code, jobs], log).toEqual([0, { Plan: 'success' }])
  expect(log).toContain('::notice::Skipped')
})

test('a year is fetched on request and analysed on the runner, then reported and published', async () => {
  const result = await run('download.yml', {
    inputs: { year: '2022', service: 'green' },
    vars: { TLC_ENGINE: 'runner', TLC_PAGES: 'true' },
    secrets: { TLC_MYSQL: db.url('published') },
  })
  expect([result.code, failedJobs(result), model.clusters], result.log).toEqual([0, [], []])
  expect(await db.query("SELECT id FROM tlc_taxi.dataset_meta WHERE state = 'fetched'")).toHaveLength(12)
  expect(await db.query('SELECT * FROM published.daily_metrics')).toHaveLength(365)
  expect(existsSync(join(result.artifacts, 'report-1/report/index.html'))).toBe(true)
  expect(result.jobs['Put the report on Pages']).toBe('success')
  expect(result.log).not.toContain(PASSWORD)
})

test('D3: with nothing new, it starts no cluster and ends green', async () => {
  const result = await run('download.yml', { inputs: { year: '2022', service: 'green' } })
  expect([result.code, model.clusters], result.log).toEqual([0, []])
  expect(Object.keys(result.jobs).filter((name) => name.startsWith('Fetch'))).toEqual([])
})

test('D5: a scheduled run analyses on EMR although one month failed, and finishes what another year was left with', async () => {
  await lose(2022, 'popular_location')
  const result = await run('download.yml', { event: 'schedule' })
  expect([result.code, failedJobs(result)], result.log).toEqual([
    1,
    [expect.stringContaining('Fetch fhvhv_tripdata_2019-03')],
  ])
  expect([model.clusters.length, model.live.length, model.peak]).toEqual([1, 0, 2])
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
  await lose(2022, 'popular_location', 'daily_metrics', 'data_quality')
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

test('D1: an analysis whose first cluster is gone, as in "Re-run failed jobs", gets a new one', async () => {
  await pipeline(world.source, { lake }).analyze()
  await lose(2022, 'daily_metrics')
  // The months are preprocessed already. The cluster goes once that step has been seen to end.
  model.runStep = (step, cluster) => (step.name === 'preprocess' ? {} : runStep(step, cluster))
  model.fault = ({ operation }) => {
    const [first] = model.clusters
    if (operation === 'DescribeCluster' && first?.alive && first.steps[0]?.state === 'COMPLETED')
      first.terminate(model.now(), {})
  }
  const result = await run('analyze.yml', { inputs: { year: '2022', engine: 'emr' } })
  model.fault = () => undefined
  expect([result.code, model.clusters.length, model.live.length], result.log).toEqual([0, 2, 0])
  expect((await rowsOf(lake, 'daily_metrics')).filter(({ service }) => service === 'green')).toHaveLength(365)
})

test('a shared cluster is used and never terminated', async () => {
  await lose(2022, 'daily_metrics')
  model.runStep = () => ({ code: 1 })
  operations.RunJobFlow(model, requestFor({ name: 'ours', logUri: lake.url('logs') }))
  const result = await run('analyze.yml', { inputs: { engine: 'emr' }, vars: { EMR_CLUSTER_NAME: 'ours' } })
  expect([result.code, model.clusters.length, model.live.length, model.steps.length], result.log).toEqual([1, 1, 1, 1])
})
