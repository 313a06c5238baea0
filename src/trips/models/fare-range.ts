// The range around a fare quote, which is stored as range.json beside model.json. The range comes from the model's
// errors on held-out trips, which are measured separately for the trips that the model knows well and for those that it
// hardly saw. This file also runs in the report's page.
import { routeKey, type Trip } from './predictor.js'

export const RANGE_VERSION = 1
/** The range leaves out this share of the held-out trips at each end, and so holds 8 in 10. */
const TAIL = 0.1
/** With fewer training trips than these, a zone or a route counts as one that the model hardly saw. */
export const FEW_TRIPS = { zone: 20, route: 5 }
/** The fewest held-out trips on which a range is measured. */
const MIN_HELD_OUT = 50
/** A distance counts as unusually long if less than this share of the held-out trips were longer. */
const LONG_TRIP_SHARE = 0.001

const GROUPS = ['rareZone', 'newRoute', 'rareRoute', 'sameZone', 'usual'] as const
type Group = (typeof GROUPS)[number]

/** The numbers to multiply a quote by, to get the two ends of its range. */
type Factors = [low: number, high: number]

/** How many training trips started in each zone, ended in each zone, and ran between two zones in either direction. */
type TrainingCounts = Record<'pickups' | 'dropoffs' | 'routes', Record<string, number>>

export interface FareRange extends TrainingCounts {
  version: number
  /** Hardly any trip was longer than this. */
  longestMiles: number
  /** For trips whose distance is known. */
  metered: Record<Group, Factors>
  /** For trips whose distance is not known. */
  quote: Record<Group, Factors>
  /** The percentage of the following month's trips that were inside their range, if the lake had that month. */
  laterCoveragePct?: { metered: number; quote: number }
}

/** A trip with its real total, and the model's predictions with (`total`) and without (`quote`) the distance. */
export type ScoredTrip = Trip & Record<'actual' | 'total' | 'quote', number>

export interface RangeSample {
  /** The number of training trips for each pair of zones. */
  pairs: [from: number, to: number, trips: number][]
  heldOut: ScoredTrip[]
  /** Trips of the following month. They only test the range. */
  later?: ScoredTrip[]
}

export function measureRange({ pairs, heldOut, later }: RangeSample): FareRange {
  const counts: TrainingCounts = { pickups: {}, dropoffs: {}, routes: {} }
  for (const [from, to, trips] of pairs) {
    const add = (table: Record<string, number>, key: string | number) => {
      table[key] = (table[key] ?? 0) + trips
    }
    add(counts.pickups, from)
    add(counts.dropoffs, to)
    add(counts.routes, routeKey(from, to))
  }
  const withDistance = heldOut.filter(({ distance }) => distance)
  const quote = factorsByGroup(heldOut, 'quote', counts)
  const range = {
    version: RANGE_VERSION,
    ...counts,
    longestMiles: Math.ceil(
      quantile(
        withDistance.map(({ distance = 0 }) => distance),
        1 - LONG_TRIP_SHARE,
      ) ?? 0,
    ),
    metered: withDistance.length >= MIN_HELD_OUT ? factorsByGroup(withDistance, 'total', counts) : quote,
    quote,
  }
  return later ? { ...range, laterCoveragePct: coveragePct(range, later) } : range
}

/** Returns the ends of the range around `total`, which is the model's prediction for the trip. */
export function rangeAround(total: number, trip: Trip, range: FareRange): [low: number, high: number] {
  const [low, high] = range[trip.distance ? 'metered' : 'quote'][groupOf(trip, range)]
  return [total * low, total * high]
}

/** Returns how many training trips shared the trip's pickup zone, its drop-off zone, and its route. */
export function tripsSeen({ from, to = from }: Trip, { pickups, dropoffs, routes }: TrainingCounts) {
  return { pickup: pickups[from] ?? 0, dropoff: dropoffs[to] ?? 0, route: routes[routeKey(from, to)] ?? 0 }
}

function groupOf(trip: Trip, counts: TrainingCounts): Group {
  const { pickup, dropoff, route } = tripsSeen(trip, counts)
  if (Math.min(pickup, dropoff) < FEW_TRIPS.zone) return 'rareZone'
  if (route < FEW_TRIPS.route) return route === 0 ? 'newRoute' : 'rareRoute'
  // A trip that ends where it began may be a few blocks or a long round trip.
  return trip.from === trip.to ? 'sameZone' : 'usual'
}

/** A group with too few held-out trips gets the widest range that was measured, so that it never looks more certain. */
function factorsByGroup(trips: ScoredTrip[], predicted: 'total' | 'quote', counts: TrainingCounts) {
  const factorsOf = (some: ScoredTrip[]): Factors => {
    const ratios = some.filter((trip) => trip[predicted] > 0).map((trip) => trip.actual / trip[predicted])
    const factor = (share: number) => Number((quantile(ratios, share) ?? 1).toFixed(3))
    // The range always includes the quote itself.
    return [Math.min(1, factor(TAIL)), Math.max(1, factor(1 - TAIL))]
  }
  const measured = new Map(
    GROUPS.flatMap((group) => {
      const members = trips.filter((trip) => groupOf(trip, counts) === group)
      return members.length >= MIN_HELD_OUT ? [[group, factorsOf(members)] as const] : []
    }),
  )
  const ends = [factorsOf(trips), ...measured.values()].flat()
  const widest: Factors = [Math.min(...ends), Math.max(...ends)]
  return Object.fromEntries(GROUPS.map((group) => [group, measured.get(group) ?? widest])) as Record<Group, Factors>
}

function coveragePct(range: FareRange, trips: ScoredTrip[]): FareRange['laterCoveragePct'] {
  const isInside = (total: number, trip: ScoredTrip) => {
    const [low, high] = rangeAround(total, trip, range)
    return low <= trip.actual && trip.actual <= high
  }
  const pct = (inside: ScoredTrip[]) => Number(((100 * inside.length) / trips.length).toFixed(1))
  return {
    metered: pct(trips.filter((trip) => isInside(trip.total, trip))),
    quote: pct(trips.filter((trip) => isInside(trip.quote, { ...trip, distance: undefined }))),
  }
}

const quantile = (values: number[], share: number): number | undefined =>
  values.toSorted((a, b) => a - b)[Math.floor(share * values.length)]
