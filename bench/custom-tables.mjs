// Measures derived tables, the preview, and the memory of a large custom table.
import assert from 'node:assert/strict'
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { monthsBetween } from '../lib/trips/lake/datasets/month.js'
import { medians, report, seconds, timed, tlc } from './measure.mjs'
import { sourceWith } from './source.mjs'

const KEY = '-- key: service, year_month'

/** @type {(folder: string, files: Record<string, string>) => string} */
function tableFolder(folder, files) {
  mkdirSync(folder, { recursive: true })
  for (const [name, sql] of Object.entries(files)) writeFileSync(join(folder, `${name}.sql`), sql)
  return folder
}

/** @param {import('./measure.mjs').Setup} setup */
export async function derived({ scratch }) {
  const months = monthsBetween('2019-02', '2026-07')
  const source = await sourceWith(join(scratch, 'source'), months.slice(0, -1), 5000)
  const newest = await sourceWith(join(scratch, 'newest'), months.slice(-1), 5000)
  const inputs = ['data_quality', 'popular_location', 'demand_by_hour']
  const queries = Array.from({ length: 10 }, (_, at) => [
    `rolling_${at}`,
    `${KEY}\nSELECT service, year_month, sum(sum(trips)) OVER (ORDER BY year_month ROWS ${at + 1} PRECEDING) AS trips
     FROM ${inputs[at] ?? `rolling_${at - inputs.length}`} GROUP BY 1, 2`,
  ])
  const folder = tableFolder(join(scratch, 'tables'), Object.fromEntries(queries))

  /** @type {(name: string, from: string, ...flags: string[]) => ReturnType<typeof tlc>} */
  const run = (name, from, ...flags) =>
    tlc(['run', '--batch=all', `--source=${from}`, `--lake=git+${pathToFileURL(join(scratch, name))}#data`, ...flags])
  /** @type {(from: string, to: string) => void} */
  const copy = (from, to) => {
    rmSync(join(scratch, to), { recursive: true, force: true })
    cpSync(join(scratch, from), join(scratch, to), { recursive: true })
  }
  await timed('git', ['init', '--quiet', '--bare', join(scratch, 'plain')])
  await run('plain', source)
  copy('plain', 'derived')
  await run('derived', source, `--table-folder=${folder}`)

  /** @type {(name: string, ...flags: string[]) => ReturnType<typeof tlc>} */
  const addMonth = (name, ...flags) => {
    copy(name, 'in-use')
    return run('in-use', newest, ...flags)
  }
  const { without, withTen } = await medians(5, {
    without: () => addMonth('plain'),
    withTen: () => addMonth('derived', `--table-folder=${folder}`),
  })
  assert.match(withTen.stdout, /Computed 10 derived tables/)
  const added = { seconds: withTen.seconds - without.seconds }
  const measure = `what ten derived tables add to the run that brings month ${months.length} to a branch`
  report(measure, seconds(added), seconds(withTen, without), 'under 2 s', added.seconds < 2)
}

/** @param {import('./measure.mjs').Setup} setup */
export async function preview({ scratch, rows }) {
  const [source, lake] = [await sourceWith(join(scratch, 'source'), ['2024-01'], rows), join(scratch, 'lake')]
  /** @param {number} miles */
  const withLimit = (miles) => {
    const sql = `${KEY}, pu_location_id\nSELECT service, year_month, pu_location_id, count(*) AS trips
      FROM trips WHERE distance > ${miles} GROUP BY 1, 2, 3`
    return [`--table-folder=${tableFolder(join(scratch, 'tables'), { long_trips: sql })}`, `--lake=${lake}`]
  }
  await tlc(['run', `--source=${source}`, '--tables=long_trips', ...withLimit(5)])
  const runs = await medians(5, {
    preview: () => tlc(['preview', ...withLimit(6)]),
    compute: () => tlc(['analyze', '--force', '--tables=long_trips', ...withLimit(5)]),
  })
  assert.match(runs.preview.stdout, /First changed rows/)
  const added = { seconds: runs.preview.seconds - runs.compute.seconds }
  const measure = 'what a preview takes beyond computing its month'
  report(measure, seconds(added), seconds(runs.preview, runs.compute), 'at most 3 s', added.seconds <= 3)
}

/** @param {import('./measure.mjs').Setup} setup */
export async function largeTable({ scratch }) {
  const months = monthsBetween('2023-01', '2024-12')
  const source = await sourceWith(join(scratch, 'source'), months, 190_000)
  const sql = `${KEY}, id\nSELECT service, year_month, row_number() OVER () AS id, pu_location_id, do_location_id, distance, fare
    FROM trips`
  const flags = [`--source=${source}`, `--table-folder=${tableFolder(join(scratch, 'tables'), { large: sql })}`]
  const one = await tlc(['run', ...flags, '--month=2023-01', `--lake=${join(scratch, 'one')}`])
  const all = await tlc(['run', ...flags, '--batch=all', `--lake=${join(scratch, 'all')}`])
  const measure = `peak memory with a custom table of 190,000 rows a month, for ${months.length} months`
  const behind = `${one.megabytes.toFixed(0)} MB for one month; ${seconds(all)} in all`
  report(measure, `${all.megabytes.toFixed(0)} MB`, behind, 'under 600 MB', all.megabytes < 600)
}
