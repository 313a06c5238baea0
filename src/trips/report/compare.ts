// Holding a month against an earlier one, and telling a solid figure from a sliver. The browser runs this too.
import { addMonths, type Month } from '../lake/datasets/month.js'
import type { Row } from '../lake/tables/rows.js'

/** A figure that rests on less than this share of the trips is neither drawn nor quoted. */
export const SLIVER_PCT = 20
const NO_PLACES = [264, 265]

/** `counted` is the column that says how many of the row's trips are behind a figure. */
export const isSliver = (row: Row, counted: string): boolean =>
  100 * Number(row[counted]) < SLIVER_PCT * Number(row.trips)

/** Trips are seasonal, so the same month a year before comes first. */
export const monthsToCompare = (month: Month, rows: Row[]): Month[] =>
  [-12, -1].map((back) => addMonths(month, back)).filter((other) => rows.some(({ year_month }) => year_month === other))

const tripsIn = (rows: Row[]): number => rows.reduce((sum, { trips }) => sum + Number(trips), 0)
const isPlace = ({ location_id }: Row): boolean => !NO_PLACES.includes(Number(location_id))
const rounded = (percent: number): number => (Math.sign(percent) * Math.round(Math.abs(percent) * 1e4)) / 1e4 + 0

/** The share of a month's trips whose pickup is in a known place. */
export const placedPct = (zones: Row[]): number => (100 * tripsIn(zones.filter(isPlace))) / tripsIn(zones)

/** One month's zones with their shares and ranks, as popular_location has them. The page is lighter without. */
export function ranked(zones: Row[]): Row[] {
  const [all, places] = [tripsIn(zones), zones.filter(isPlace).map(({ trips }) => Number(trips))]
  places.sort((a, b) => b - a)
  return zones.map((row) => ({
    ...row,
    share_pct: rounded((100 * Number(row.trips)) / all),
    rank: isPlace(row) ? places.indexOf(Number(row.trips)) + 1 : null,
  }))
}

/** Ranked zones with their changes since another month's. */
export function changedSince(zones: Row[], earlier: Row[]): Row[] {
  const [all, allThen] = [tripsIn(zones), tripsIn(earlier)]
  return zones.map((row) => {
    const old = earlier.find(({ location_id }) => location_id === row.location_id)
    return {
      ...row,
      rank_change: old?.rank && row.rank ? Number(old.rank) - Number(row.rank) : null,
      share_change_pp: old ? rounded(100 * (Number(row.trips) / all - Number(old.trips) / allThen)) : null,
    }
  })
}
