// Compares a month with an earlier month, and decides whether enough trips report a figure to show it. This file also
// runs in the browser.
import { addMonths, type Month } from '../lake/datasets/month.js'
import type { Row } from '../lake/tables/rows.js'

/** A figure is not drawn or quoted if less than this percentage of the trips report it. */
export const MIN_COVERAGE_PCT = 20
/** The ids that TLC uses for an unknown zone and for a place outside the city. */
const UNKNOWN_ZONES = [264, 265]

/** `counted` is the column that holds how many of the row's trips report the figure. */
export const hasLowCoverage = (row: Row, counted: string): boolean =>
  100 * Number(row[counted]) < MIN_COVERAGE_PCT * Number(row.trips)

/**
 * Returns the `available` months to compare `month` with. Trips are seasonal, so the same month a year earlier comes
 * first.
 */
export const monthsToCompare = (month: Month, available: Month[]): Month[] =>
  [-12, -1].map((back) => addMonths(month, back)).filter((other) => available.includes(other))

const tripsIn = (rows: Row[]): number => rows.reduce((sum, { trips }) => sum + Number(trips), 0)
const isKnownZone = ({ location_id }: Row): boolean => !UNKNOWN_ZONES.includes(Number(location_id))
const rounded = (percent: number): number => (Math.sign(percent) * Math.round(Math.abs(percent) * 1e4)) / 1e4 + 0

/** The percentage of a month's trips whose pickup zone is known. */
export const knownZonePct = (zones: Row[]): number => (100 * tripsIn(zones.filter(isKnownZone))) / tripsIn(zones)

/**
 * Adds the shares and ranks of popular_location to one month's zones. They are recomputed here to keep the page small.
 */
export function ranked(zones: Row[]): Row[] {
  const [all, places] = [tripsIn(zones), zones.filter(isKnownZone).map(({ trips }) => Number(trips))]
  places.sort((a, b) => b - a)
  return zones.map((row) => ({
    ...row,
    share_pct: rounded((100 * Number(row.trips)) / all),
    rank: isKnownZone(row) ? places.indexOf(Number(row.trips)) + 1 : null,
  }))
}

/** Whether enough of a month's trips have a pickup zone to rank the zones. False for a month with no rows. */
export const canRankZones = (zones: Row[]): boolean => knownZonePct(zones) >= MIN_COVERAGE_PCT

/**
 * Returns every zone that has trips in either month, with its figures of the earlier month and its change since then.
 * A zone has no row in a month without trips, and counts as 0 trips there.
 */
export function changedSince(zones: Row[], earlier: Row[]): Row[] {
  const [all, allBefore] = [tripsIn(zones), tripsIn(earlier)]
  const byId = (rows: Row[]) => new Map(rows.map((row) => [row.location_id, row]))
  const [now, before] = [byId(zones), byId(earlier)]
  const emptied = earlier
    .filter(({ location_id }) => !now.has(location_id))
    .map((old): Row => ({ ...old, year_month: zones[0]?.year_month ?? null, trips: 0, share_pct: 0, rank: null }))
  return [...zones, ...emptied].map((row) => {
    const old = before.get(row.location_id)
    return {
      ...row,
      compared_with: earlier[0]?.year_month ?? null,
      earlier_trips: old?.trips ?? 0,
      earlier_share_pct: old?.share_pct ?? 0,
      rank_change: old?.rank && row.rank ? Number(old.rank) - Number(row.rank) : null,
      share_change_pp: rounded(100 * (Number(row.trips) / all - Number(old?.trips ?? 0) / allBefore)),
    }
  })
}

/**
 * Returns the zones whose share of the trips grew, largest gain first, or those whose share fell if `direction` is -1.
 * The gain is in percentage points, so a tiny zone that doubles does not lead the list.
 */
export function risers(zones: Row[], direction: 1 | -1 = 1): Row[] {
  const gain = (row: Row) => direction * Number(row.share_change_pp)
  return zones.filter((row) => isKnownZone(row) && gain(row) > 0).sort((a, b) => gain(b) - gain(a))
}
