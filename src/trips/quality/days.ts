// Findings about single days, in a service's rows of daily_metrics.
import { addMonths, daysOf, type Month } from '../lake/datasets/month.js'
import type { Service } from '../lake/datasets/services.js'
import type { Row } from '../lake/tables/rows.js'
import { type Finding, finding } from './finding.js'
import { differsSignificantly, median } from './statistics.js'

/**
 * Days look duplicated when their trips, as a multiple of the usual trips, reach `times` on one day and `beside` on the
 * rest of the run, and the days next to the run are below `step` of its level. Real demand does not jump like that.
 */
const DOUBLED = { times: 1.7, beside: 1.45, step: 0.66 }
/**
 * A day has too few trips when it is under this share of its usual trips. The limits are for runs of one, two, and
 * three or more such days. They stay below the blizzard of 2021-02-01, which left green taxis a tenth of their trips,
 * and four tenths on the next day.
 */
const THIN = [0.07, 0.15, 0.25]
/**
 * A day is near a baseline if it is `within` this share of it. A baseline is used only if enough of the month's days
 * are near it: `ofOtherMonth` for a neighbouring month's baseline, and `ofOwnMonth` for the month's own.
 */
const NEAR = { within: 0.2, ofOtherMonth: 0.25, ofOwnMonth: 0.4 }
/** With fewer usual trips on a day than this, even an empty day counts as near the baseline, so it shows nothing. */
const LEAST_USUAL = 3

interface Day {
  date: string
  trips: number
  usual: number
}

type UsualTrips = (date: string) => number

const ratioToUsual = ({ trips, usual }: Day): number => trips / usual
const medianRatio = (days: Day[]): number => median(days.map(ratioToUsual)) ?? 0
const weekdayOf = (date: string): number => new Date(date).getUTCDay()

export function unusualDays(service: Service, months: Month[], daily: Row[]): Finding[] {
  const trips = new Map(daily.map((row) => [String(row.date), Number(row.trips)]))
  return months.flatMap((month) => {
    const days = withUsualTrips(month, months, trips)
    const [doubled, thin] = [doubledRuns(days), thinRuns(days)]
    const twice = `has ${medianRatio(doubled.flat()).toFixed(1)} times the usual trips on ${describeRuns(doubled)}, which may be there twice`
    const few = `has only ${Math.max(1, Math.round(100 * medianRatio(thin.flat())))}% of the usual trips on ${describeRuns(thin)}`
    return [
      doubled.length > 0 ? finding('doubled', service, [month], { says: twice }) : [],
      thin.length > 0 ? finding('thin', service, [month], { says: few }) : [],
    ].flat()
  })
}

/**
 * Returns the month's days, each with its usual number of trips. A neighbouring month is the preferred baseline,
 * because it reveals a problem that covers most of this month. If no baseline fits, as when the city shut down in 2020,
 * this returns no days and leaves the month to the check on volume.
 */
function withUsualTrips(month: Month, held: Month[], trips: Map<string, number>): Day[] {
  const under = (week: UsualTrips) =>
    daysOf(month).map((date) => ({ date, trips: trips.get(date) ?? 0, usual: week(date) }))
  const nearShare = (days: Day[]) => {
    const near = days.filter(({ trips, usual }) => Math.abs(trips - usual) <= NEAR.within * usual + Math.sqrt(usual))
    return near.length / days.length
  }
  const neighbours = [addMonths(month, -1), addMonths(month, 1)].filter((other) => held.includes(other))
  const baselines = [
    ...neighbours.map((other) => ({ days: under(weekdayMedians(other, trips)), needs: NEAR.ofOtherMonth })),
    { days: under(weekdayMedians(month, trips)), needs: NEAR.ofOwnMonth },
  ]
  const fits = baselines.filter(
    ({ days, needs }) => days.every(({ usual }) => usual >= LEAST_USUAL) && nearShare(days) >= needs,
  )
  // Prefer a baseline that fits nearly every day. A steady month is not a finding just because its neighbour differs.
  return (fits.find(({ days }) => nearShare(days) >= 0.9) ?? fits[0])?.days ?? []
}

/** Returns the median trips for each weekday, ignoring days that are far from the month's median. */
function weekdayMedians(month: Month, trips: Map<string, number>): UsualTrips {
  const days = daysOf(month).flatMap((date) => (trips.get(date) ? { date, trips: trips.get(date) ?? 0 } : []))
  const level = median(days.map((day) => day.trips)) ?? 0
  const ordinary = days.filter((day) => day.trips > 0.4 * level && day.trips < 1.6 * level)
  return (date) =>
    median(ordinary.flatMap((day) => (weekdayOf(day.date) === weekdayOf(date) ? day.trips : []))) ?? level
}

function runsOf(days: Day[], holds: (day: Day) => boolean): Day[][] {
  const runs: Day[][] = [[]]
  for (const day of days) {
    if (holds(day)) runs.at(-1)?.push(day)
    else runs.push([])
  }
  return runs.filter((run) => run.length > 0)
}

const isSignificant = (run: Day[]): boolean =>
  differsSignificantly(
    run.reduce((sum, day) => sum + day.trips, 0),
    run.reduce((sum, day) => sum + day.usual, 0),
  )

function doubledRuns(days: Day[]): Day[][] {
  const standsOut = (run: Day[]) => {
    const first = days.findIndex((day) => run.includes(day))
    const sides = [days.slice(0, first).slice(-3), days.slice(first + run.length).slice(0, 3)]
    return sides.some((side) => side.length > 0 && medianRatio(side) < DOUBLED.step * medianRatio(run))
  }
  return runsOf(days, (day) => ratioToUsual(day) >= DOUBLED.beside).filter(
    (run) => run.some((day) => ratioToUsual(day) >= DOUBLED.times) && standsOut(run) && isSignificant(run),
  )
}

/**
 * Days with no trips count towards the length of a run, but are left out of the result because `emptyDays` reports
 * them.
 */
function thinRuns(days: Day[]): Day[][] {
  const thin = THIN.flatMap((share, at) =>
    runsOf(days, (day) => ratioToUsual(day) < share).filter((run) => run.length > at && isSignificant(run)),
  ).flat()
  return runsOf(days, (day) => day.trips > 0 && thin.includes(day))
}

const describeRuns = (runs: Day[][]): string =>
  runs.map((run) => [...new Set([run[0]?.date, run.at(-1)?.date])].join(' to ')).join(', ')
