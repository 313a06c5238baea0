// A fare quote with its range, and the sentences that say how far to trust a prediction. `tlc predict` and the report's
// page both use this file, so they always say the same.
import { counted } from '../../shared/text/numbers.js'
import { FEW_TRIPS, rangeAround, tripsSeen } from './fare-range.js'
import { type DefaultFareModel, fareTotal, type WaitModel } from './model.js'
import type { Trip } from './predictor.js'

/** Returns the ends of the trip's range in dollars, or undefined if the model has no range. */
export const fareRange = (model: DefaultFareModel, trip: Trip): [low: number, high: number] | undefined =>
  model.range && rangeAround(fareTotal(model, trip), trip, model.range)

export function describeRange(model: DefaultFareModel, trip: Trip): string {
  const [low, high] = fareRange(model, trip)?.map((end) => end.toFixed(2)) ?? []
  return low ? `About 8 in 10 such trips cost from $${low} to $${high}.` : describeMissingRange(model)
}

export const describeMissingRange = ({ service, month }: DefaultFareModel): string =>
  'This model gives no range, and cannot tell when it knows too little, because an earlier release trained it. ' +
  `To get both, train the ${service} fare model of ${month} again with tlc train.`

/** Returns a warning if the model saw too few trips like this one. `zoneLabel` names a zone. */
export function thinDataWarning(
  model: DefaultFareModel | WaitModel,
  trip: Trip,
  zoneLabel: (id: number) => string,
): string | undefined {
  const saw = (what: string) => `This is only a rough guess: the model saw ${what}.`
  const { from, to = from, distance } = trip
  if (model.kind === 'wait') {
    // The regression has an effect for every pickup zone that it saw.
    return model.estimate.effects.pickup?.[from] === undefined ? saw(`no trips from ${zoneLabel(from)}`) : undefined
  }
  if (!model.range) return undefined
  const { pickup, dropoff, route } = tripsSeen(trip, model.range)
  const few = (trips: number) => (trips === 0 ? 'no trips' : `only ${counted(trips, 'trip')}`)
  const gaps = [
    ...(pickup < FEW_TRIPS.zone ? [`${few(pickup)} from ${zoneLabel(from)}`] : []),
    ...(dropoff < FEW_TRIPS.zone ? [`${few(dropoff)} to ${zoneLabel(to)}`] : []),
  ]
  // With a distance, the fare depends little on the route.
  if (gaps.length === 0 && !distance && route < FEW_TRIPS.route) {
    gaps.push(`${few(route)} ${from === to ? 'within this zone' : 'between these zones'}`)
  }
  if (distance && distance > model.range.longestMiles) {
    gaps.push(`hardly any trips of over ${counted(model.range.longestMiles, 'mile')}`)
  }
  if (gaps.length === 0) return undefined
  const advice = distance ? '' : ' The fare may be far outside the range. Give the distance for a better quote.'
  return `${saw(gaps.join(', and '))}${advice}`
}
