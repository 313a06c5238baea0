// Measures the analysis against Polars, ClickHouse, release 1.0.0 and a conventional Spark pipeline, and over a whole year.
import { rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { root } from '../scripts/project.mjs'
import { pythonEnv } from '../scripts/tools.mjs'
import { expectSameAnswers } from './answers.mjs'
import { FIRST_MONTH, linkMonths, MONTHS, SHAPES, tablesIn, YEAR } from './data.mjs'
import { medians, python, report, reportRatio, seconds, timed, tlc } from './measure.mjs'
import { releaseCheckout } from './release.mjs'

const FOUR_TABLES = ['elapsed_for_eta_prediction', 'avg_elapsed_by_month', 'market_share', 'popular_location']
const FIVE_TABLES = [...FOUR_TABLES.slice(1), 'daily_metrics', 'data_quality']
const SEVEN_TABLES = [...FIVE_TABLES, 'demand_by_hour', 'driver_pay']
/** The rows in TLC's files of all services up to mid-2023, from a survey of their footers. */
const TRIPS_IN_HISTORY = { older: 3.25e9, newer: 0.12e9 }
/** @param {number} ratio */
const times = (ratio) => `${ratio.toFixed(2)} x`

/**
 * Fills a lake with these months. `tlc status` caches their checksums, as a fetch would, so that hashing is not timed.
 * @param {string} lake
 * @param {string[]} months
 * @param {number} rows
 * @param {import('./data.mjs').Shape} [shape]
 * @param {string} [checkout] The release that will read the lake, if it is an earlier one.
 */
async function lakeWith(lake, months, rows, shape, checkout) {
  const files = await linkMonths(join(lake, 'source', YEAR), months, rows, shape)
  await tlc(['status', '--lake', lake], { checkout })
  return files
}

/**
 * @param {string} lake
 * @param {string[]} tables
 * @param {string[]} [flags]
 * @param {NodeJS.ProcessEnv} [env]
 */
function analyze(lake, tables, flags = [], env = {}) {
  return tlc(['analyze', '--lake', lake, '--tables', tables.join(), ...flags], { env })
}

/** @param {import('./measure.mjs').Setup} setup */
export async function summaries({ scratch, rows, shapes }) {
  for (const shape of shapes) {
    const [lake = '', fromPolars = '', fromChdb = ''] = ['lake', 'polars', 'chdb'].map((name) =>
      join(scratch, shape, name),
    )
    const files = await lakeWith(lake, MONTHS.slice(0, 3), rows, shape)
    const { ours, floor, polars, chdb } = await medians(3, {
      ours: () => analyze(lake, FIVE_TABLES, ['--force']),
      floor: () => timed(process.execPath, [join(root, 'bench/floor.mjs'), ...files]),
      polars: () => python('with_polars.py', [fromPolars, ...files]),
      chdb: () => python('with_chdb.py', [fromChdb, ...files]),
    })
    for (const theirs of [fromPolars, fromChdb]) await expectSameAnswers(tablesIn(lake), theirs, FIVE_TABLES)
    reportRatio(`five summary tables of three ${shape} months, against Polars' time`, ours, polars, 0.8)
    reportRatio("the same, against chdb's time", ours, chdb)
    reportRatio('the same, against decoding alone', ours, floor, 3)
  }
}

/** @param {import('./measure.mjs').Setup} setup */
export async function release({ scratch, rows, shapes }) {
  const [months, checkout] = [MONTHS.slice(0, 3), await releaseCheckout('1.0.0')]
  let historySeconds = 0
  for (const shape of shapes) {
    const [lake, theirs] = [join(scratch, shape, 'lake'), join(scratch, shape, 'release')]
    await lakeWith(lake, months, rows, shape)
    await lakeWith(theirs, months, rows, shape, checkout)
    const { ours, released } = await medians(3, {
      ours: () => analyze(lake, SEVEN_TABLES, ['--force']),
      released: () => tlc(['analyze', '--lake', theirs, '--tables', SEVEN_TABLES.join(), '--force'], { checkout }),
    })
    await expectSameAnswers(tablesIn(lake), tablesIn(theirs), SEVEN_TABLES)
    const measure = `the seven summary tables of three ${shape} months, against release 1.0.0`
    reportRatio(measure, ours, released, shape === 'older' ? 0.6 : 1)
    const theirPeak = `release 1.0.0: ${Math.round(released.megabytes)} MB`
    report('their peak memory', `${Math.round(ours.megabytes)} MB`, theirPeak, 'under 500 MB', ours.megabytes < 500)
    historySeconds += (ours.seconds * TRIPS_IN_HISTORY[shape]) / (months.length * rows)
  }
  if (shapes.length < SHAPES.length) return
  const mix = SHAPES.map((shape) => `${TRIPS_IN_HISTORY[shape] / 1e9} billion ${shape} trips`).join(' and ')
  report("the same tables for TLC's history to mid-2023, estimated", `${Math.round(historySeconds / 60)} minutes`, mix)
}

/** @param {import('./measure.mjs').Setup} setup */
export async function spark({ scratch, rows, shapes }) {
  const env = { PATH: `${await pythonEnv('test')}${delimiter}${process.env.PATH}`, SPARK_DRIVER_MEMORY: '2g' }
  for (const shape of shapes) {
    const [duckLake = '', sparkLake = '', theirs = ''] = ['duckdb', 'spark', 'usual'].map((name) =>
      join(scratch, shape, name),
    )
    await lakeWith(duckLake, MONTHS.slice(0, 3), rows, shape)
    const duck = await analyze(duckLake, FOUR_TABLES)

    const usual = { seconds: 0 }
    for (const job of ['preprocess', ...FOUR_TABLES]) {
      const src = job === 'preprocess' ? join(duckLake, 'source', YEAR) : join(theirs, 'preprocess')
      const args = [join(root, 'bench/usual_design.py'), job, src, join(theirs, job)]
      usual.seconds += (await timed('spark-submit', args, env)).seconds
    }
    await expectSameAnswers(tablesIn(duckLake), theirs, FOUR_TABLES)
    /** @type {(measure: string, run: { seconds: number }, least: number) => void} */
    const reportSpeed = (measure, run, least) => {
      const speed = usual.seconds / run.seconds
      report(measure, times(speed), seconds(run, usual), `at least ${least}`, speed >= least)
    }
    reportSpeed(`four tables of three ${shape} months on DuckDB, against the usual design's speed`, duck, 10)

    await lakeWith(sparkLake, MONTHS.slice(0, 3), rows, shape)
    const cold = await analyze(sparkLake, FOUR_TABLES, ['--engine', 'spark'], env)
    await expectSameAnswers(tablesIn(duckLake), tablesIn(sparkLake), FOUR_TABLES)
    reportSpeed('the same on our Spark scripts, from cold', cold, 1.8)

    // Forcing a month is a little more work than adding it, because the rollups of the month before are redone too.
    const third = ['--engine', 'spark', '--force', '--month', `${MONTHS[2]}`]
    const oneNew = await analyze(sparkLake, FOUR_TABLES, third, env)
    await expectSameAnswers(tablesIn(duckLake), tablesIn(sparkLake), FOUR_TABLES)
    reportSpeed('the same, when one month is new', oneNew, 2)
    rmSync(join(scratch, shape), { recursive: true })
  }
}

/** @param {import('./measure.mjs').Setup} setup */
export async function year({ scratch, rows }) {
  const [source, small, full] = [join(scratch, 'source'), join(scratch, 'one'), join(scratch, 'twelve')]
  /** @param {string} lake */
  const run = (lake, months = ['--year', YEAR]) => tlc(['run', ...months, '--source', source, '--lake', lake])
  await linkMonths(source, MONTHS.slice(0, 11), rows)
  const eleven = await run(full)
  await linkMonths(source, MONTHS.slice(11), rows)
  const first = await run(small, ['--month', FIRST_MONTH])
  const twelfth = await run(full)
  rmSync(small, { recursive: true })
  const { idle } = await medians(3, { idle: () => run(full) })
  const whole = await tlc(['analyze', '--lake', full, '--force'])

  const growth = twelfth.seconds / first.seconds
  report(
    "adding a twelfth month, against the first's time",
    times(growth),
    seconds(twelfth, first),
    'at most 1.3',
    growth <= 1.3,
  )
  report(
    'a run with nothing new',
    seconds(idle),
    `eleven new months: ${seconds(eleven)}`,
    'under 2 s',
    idle.seconds < 2,
  )
  const peaks = `${Math.round(whole.megabytes)} MB / ${Math.round(first.megabytes)} MB`
  const flat = whole.megabytes < 500 && whole.megabytes <= 1.2 * first.megabytes
  report(
    'peak memory, twelve months and one',
    peaks,
    `analysing twelve: ${seconds(whole)}`,
    'under 500 MB, within 20%',
    flat,
  )
}
