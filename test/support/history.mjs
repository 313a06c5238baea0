// A lake with the tables of all of TLC's history, from made-up rows as large and as noisy as the real ones. The report's
// tests and its benchmark both use it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { randomLcg, range } from 'd3'
import { FolderLake } from '../../lib/shared/storage/folder-lake.js'
import { daysOf, monthsBetween } from '../../lib/trips/lake/datasets/month.js'
import { firstMonth } from '../../lib/trips/lake/datasets/services.js'
import { SUMMARY_TABLES } from '../../lib/trips/lake/tables/definitions.js'
import { csvKey } from '../../lib/trips/lake/tables/manifest.js'
import { toCsv } from '../../lib/trips/lake/tables/rows.js'

/** @typedef {import('../../lib/trips/lake/tables/rows.js').Row} Row */

export const YEARS = range(2009, 2027)
/**
 * Near each service's busiest month ever.
 * @type {Record<string, number>}
 */
const TRIPS = { fhvhv: 22e6, yellow: 15e6, green: 1.7e6, fhv: 23e6 }
const random = randomLcg(0.5)
/** @type {(value: number, places?: number) => number} */
const near = (value, places = 0) => Number((value * (0.85 + 0.3 * random())).toFixed(places))
const word = () => random().toString(36).slice(2, 8)
const NAMES = range(266).map(() => `${word()} ${word()} ${word()}`)

/** @param {number} trips */
function zones(trips) {
  return range(1, 266).map((id) => ({
    location_id: id,
    zone: NAMES[id] ?? null,
    borough: NAMES[id % 6] ?? null,
    trips: near(trips / 31 / (((id * 79) % 265) + 1) ** 0.5),
  }))
}

/**
 * For each table, the columns of a month's rows that must make sense. The other columns get random numbers.
 * @type {Record<string, (trips: number, month: string) => Row[]>}
 */
const ROWS = {
  popular_location: zones,
  demand_by_hour: (trips) =>
    range(168).map((at) => ({ weekday: 1 + Math.floor(at / 24), hour: at % 24, trips: near(trips / 168) })),
  daily_metrics: (trips, month) =>
    daysOf(month).map((date) => ({ date, trips: near(trips / 30), revenue: near(trips, 2) })),
  data_quality: (trips) => [{ trips: near(trips), file_rows: trips }],
}
const companies = () => ['Juno', 'Lyft', 'Uber', 'Via'].map((company) => ({ company }))

/**
 * Writes the tables into a folder, with TLC's zone shapes if TLC_TEST_DATA has them.
 * @param {string} folder
 */
export async function historyLake(folder) {
  const lake = new FolderLake(folder)
  for (const table of SUMMARY_TABLES) {
    const columns = Object.entries(table.columns)
    const figures = () => columns.map(([name, type]) => [name, type === 'integer' ? near(1e5) : near(20, 2)])
    /** @type {(service: string, year_month: string) => Row[]} */
    const rowsOf = (service, year_month) =>
      (ROWS[table.name] ?? companies)(TRIPS[service] ?? 0, year_month).map((row) => ({
        ...Object.fromEntries(figures()),
        service,
        year_month,
        ...row,
      }))
    for (const year of YEARS) {
      const rows = table.services.flatMap((service) =>
        monthsBetween(`${year}-01`, `${year}-12`).flatMap((month) =>
          month < firstMonth(service) ? [] : rowsOf(service, month),
        ),
      )
      await lake.write(csvKey(table, `${year}`), toCsv(Object.keys(table.columns), rows))
    }
  }
  const data = process.env.TLC_TEST_DATA
  if (data) await lake.write('reference/taxi_zones.zip', readFileSync(join(data, 'tlc/misc/taxi_zones.zip')))
  return lake
}
