// The sentences that open the report: each service's newest month, against the calendar month before it.

import { count, counted } from '../../shared/text/numbers.js'
import { addMonths } from '../lake/datasets/month.js'
import { SERVICES } from '../lake/datasets/services.js'
import type { Row } from '../lake/tables/rows.js'
import { tripsADay } from '../quality/counts.js'
import type { ReportSource } from './source.js'
import { monthName, risers, serviceName, zoneName } from './words.js'

export async function news({ rows, check }: ReportSource): Promise<string[]> {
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

/** The rows of the newest month, the largest first, and those of the month before. */
function lastTwo(rows: Row[]): { when: string; now: Row[]; before: Row[] } {
  const month = rows.reduce((newest, { year_month }) => (`${year_month}` > newest ? `${year_month}` : newest), '')
  const of = (wanted: string) => rows.filter(({ year_month }) => year_month === wanted)
  if (!month) return { when: '', now: [], before: [] }
  const now = of(month).sort((a, b) => Number(b.trips) - Number(a.trips))
  return { when: monthName(month), now, before: of(addMonths(month, -1)) }
}

/** `up 1.5 points`, or `unchanged` for what rounds to nothing. */
function moved(change: number, unit: string): string {
  const size = Math.abs(change).toFixed(1)
  return Number(size) === 0 ? 'unchanged' : `${change > 0 ? 'up' : 'down'} ${size}${unit}`
}

function volume(rows: Row[]): string | undefined {
  const {
    when,
    now: [row],
    before: [old],
  } = lastTwo(rows)
  if (!row) return undefined
  const made = `${serviceName(`${row.service}`)} made ${counted(Number(row.trips), 'trip')} in ${when}`
  if (!old?.trips) return `${made}; there are no figures for the month before.`
  const change = moved(100 * (tripsADay(row) / tripsADay(old) - 1), '%')
  return `${made}: ${count(Math.round(tripsADay(row)))} a day, ${change} on the month before.`
}

function share(rows: Row[]): string | undefined {
  const {
    when,
    now: [leader],
    before,
  } = lastTwo(rows)
  if (!leader) return undefined
  const old = before.find(({ company }) => company === leader.company)
  const change = old ? `, ${moved(Number(leader.share_pct) - Number(old.share_pct), ' points')}` : ''
  return `${leader.company} led the ride apps in ${when} with ${Number(leader.share_pct).toFixed(1)}% of their trips${change}.`
}

function waits(rows: Row[]): string | undefined {
  const { now, before } = lastTwo(rows.filter((row) => row.median_pickup_min !== null))
  const parts = now.slice(0, 2).map(({ company, median_pickup_min: minutes }) => {
    const old = before.find((row) => row.company === company)
    const change = old ? ` (${moved(Number(minutes) - Number(old.median_pickup_min), '')})` : ''
    return `${Number(minutes).toFixed(1)} minutes with ${company}${change}`
  })
  return parts.length > 0 ? `The median wait for a pickup was ${parts.join(' and ')}.` : undefined
}

/** For the largest service among those with the newest month. */
function zones(rows: Row[]): string | undefined {
  const { when, now } = lastTwo(rows.filter(({ rank }) => rank !== null))
  const [top] = now
  if (!top) return undefined
  const [riser] = risers(now.filter(({ service }) => service === top.service))
  const rise = riser
    ? `; ${zoneName(riser)} gained the most share, ${Number(riser.share_change_pp).toFixed(2)} points`
    : ''
  return `${zoneName(top)} was the busiest pickup zone for ${serviceName(`${top.service}`).toLowerCase()} in ${when}${rise}.`
}
