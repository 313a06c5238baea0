import { addMonths } from '../../lake/datasets/month.js'
import { tripsADay } from '../../lake/tables/per-day.js'
import type { Row } from '../../lake/tables/rows.js'
import { serviceName } from '../labels.js'
import { type PackedTable, pack } from '../packed.js'
import type { ReportSource } from '../source.js'

/** Returns the trips per day in each month for each taxi service and ride app, and the change from a year earlier. */
export async function overviewData({ rows }: ReportSource): Promise<PackedTable | undefined> {
  const apps = (await rows('market_share')).map((row) => ({ name: `${row.company}`, row }))
  const hasApps = ({ service, year_month }: Row) =>
    service === 'fhvhv' && apps.some(({ row }) => row.year_month === year_month)
  const services = (await rows('data_quality')).flatMap((row) =>
    hasApps(row) ? [] : { name: serviceName(`${row.service}`), row },
  )
  const all = [...services, ...apps]
  const byMonth = new Map(all.map(({ name, row }) => [`${name} ${row.year_month}`, tripsADay(row)]))
  const points = all.map(({ name, row }) => {
    const before = byMonth.get(`${name} ${addMonths(`${row.year_month}`, -12)}`)
    return {
      year_month: `${row.year_month}`,
      name,
      trips_a_day: Number(tripsADay(row).toFixed(1)),
      trips_a_day_year_before: before === undefined ? null : Number(before.toFixed(1)),
      change_on_year_pct: before ? Number((100 * (tripsADay(row) / before - 1)).toFixed(1)) : null,
    }
  })
  return points.length > 0 ? pack(points) : undefined
}
