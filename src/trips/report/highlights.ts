// The sentences at the top of the report. They compare each service's newest month with the same month a year earlier,
// or with the previous month if the lake does not have that.

import { count, counted } from '../../shared/text/numbers.js'
import { addMonths } from '../lake/datasets/month.js'
import { SERVICES } from '../lake/datasets/services.js'
import { tripsADay } from '../lake/tables/per-day.js'
import type { Row } from '../lake/tables/rows.js'
import { canRankZones, changedSince, hasLowCoverage, monthsToCompare, risers } from './compare.js'
import { monthName, serviceName, zoneName } from './labels.js'
import type { ReportSource } from './source.js'

export async function highlights({ rows, check }: ReportSource): Promise<string[]> {
  const quality = await rows('data_quality')
  const { length } = check.findings
  return [
    ...SERVICES.map((service) => volume(quality.filter((row) => row.service === service))),
    share(await rows('market_share')),
    waits(await rows('avg_elapsed_by_month')),
    zones(await rows('popular_location')),
    length > 0 ? `The check of the data has ${counted(length, 'open finding')}, listed under Data quality.` : undefined,
  ].filter((sentence) => sentence !== undefined)
}

/**
 * Returns the newest month's rows (`now`, most trips first) and the rows of the month to compare it with (`before`).
 * `when` and `on` name the two months for use in a sentence.
 */
function newestAndBaseline(rows: Row[]): { when: string; on: string; now: Row[]; before: Row[] } {
  const month = rows.reduce((newest, { year_month }) => (`${year_month}` > newest ? `${year_month}` : newest), '')
  const of = (wanted?: string) => rows.filter(({ year_month }) => year_month === wanted)
  if (!month) return { when: '', on: '', now: [], before: [] }
  const [other] = monthsToCompare(
    month,
    rows.map(({ year_month }) => `${year_month}`),
  )
  const on = other === addMonths(month, -12) ? ` on ${monthName(other)}` : ' on the month before'
  return {
    when: monthName(month),
    on,
    now: of(month).sort((a, b) => Number(b.trips) - Number(a.trips)),
    before: of(other),
  }
}

/** Returns text such as `up 1.5 points`, or `unchanged` if the change rounds to zero. */
function moved(change: number, unit: string): string {
  const size = Math.abs(change).toFixed(1)
  return Number(size) === 0 ? 'unchanged' : `${change > 0 ? 'up' : 'down'} ${size}${unit}`
}

function volume(rows: Row[]): string | undefined {
  const {
    when,
    on,
    now: [row],
    before: [old],
  } = newestAndBaseline(rows)
  if (!row) return undefined
  const made = `${serviceName(`${row.service}`)} made ${counted(Number(row.trips), 'trip')} in ${when}`
  if (!old?.trips) return `${made}; there are no figures for a year before, or for the month before.`
  const change = moved(100 * (tripsADay(row) / tripsADay(old) - 1), '%')
  return `${made}: ${count(Math.round(tripsADay(row)))} a day, ${change}${on}.`
}

function share(rows: Row[]): string | undefined {
  const {
    when,
    on,
    now: [leader],
    before,
  } = newestAndBaseline(rows)
  if (!leader) return undefined
  const old = before.find(({ company }) => company === leader.company)
  const change = old ? `, ${moved(Number(leader.share_pct) - Number(old.share_pct), ' points')}${on}` : ''
  return `${leader.company} led the ride apps in ${when} with ${Number(leader.share_pct).toFixed(1)}% of their trips${change}.`
}

function waits(rows: Row[]): string | undefined {
  const { when, on, now, before } = newestAndBaseline(
    rows.filter((row) => row.median_pickup_min !== null && !hasLowCoverage(row, 'pickup_trips')),
  )
  const parts = now.slice(0, 2).map(({ company, median_pickup_min: minutes }) => {
    const old = before.find((row) => row.company === company)
    const change = old ? ` (${moved(Number(minutes) - Number(old.median_pickup_min), '')}${on})` : ''
    return `${Number(minutes).toFixed(1)} minutes with ${company}${change}`
  })
  return parts.length > 0 ? `The median wait for a pickup in ${when} was ${parts.join(' and ')}.` : undefined
}

/** Names the busiest zone in the newest month, and the zone of the same service that gained the most share. */
function zones(rows: Row[]): string | undefined {
  const newest = newestAndBaseline(rows).now
  const hasEnoughCoverage = ({ service }: Row) => canRankZones(newest.filter((row) => row.service === service))
  const top = newest.find((row) => row.rank !== null && hasEnoughCoverage(row))
  if (!top) return undefined
  const { when, on, now, before } = newestAndBaseline(rows.filter(({ service }) => service === top.service))
  const [riser] = canRankZones(before) ? risers(changedSince(now, before)) : []
  const rise = riser
    ? `; ${zoneName(riser)} gained the most share${on}, ${Number(riser.share_change_pp).toFixed(2)} points`
    : ''
  return `${zoneName(top)} was the busiest pickup zone for ${serviceName(`${top.service}`).toLowerCase()} in ${when}${rise}.`
}
