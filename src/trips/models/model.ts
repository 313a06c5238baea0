// The types of model.json, and the functions that predict from it. This file also runs in the report's page.
import type { FareRange } from './fare-range.js'
import { estimate, lookUp, type Predictor, type Trip } from './predictor.js'

export const MAX_MILES = 500
export const MAX_PASSENGERS = 9
/** The highest id in TLC's zone list. Used when the lake has no zone list. */
export const LAST_ZONE = 265
export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']

export interface FareModel {
  version: number
  kind: 'fare'
  service: string
  month: string
  /** The minimum total. Lower estimates are raised to this. */
  least: number
  /** For trips whose distance is known. */
  metered: Predictor
  /** For trips whose distance is not known. */
  quote: Predictor
  reference: Predictor
  /** From range.json, which the models of releases up to 1.0.0 do not have. */
  range?: FareRange
}

/** A fare model without the reference model, which the report's page does not need. */
export type DefaultFareModel = Omit<FareModel, 'reference'>

interface Offsets {
  byCompany: Record<string, number>
  otherwise: number
}

export interface WaitModel {
  version: number
  kind: 'wait'
  service: string
  month: string
  /** Predicts log(1 + minutes waited). */
  estimate: Predictor
  median: Offsets
  p90: Offsets
}

export type Model = FareModel | WaitModel
export type ModelKind = Model['kind']

/** Predicts the total in dollars. Meters record 0 when they have no distance, so 0 counts as unknown. */
export function fareTotal(model: DefaultFareModel, trip: Trip): number {
  return Math.max(model.least, estimate(trip.distance ? model.metered : model.quote, trip))
}

/** Predicts the minutes from request to pickup. If the trip has no company, the prediction is for any company. */
export function waitMinutes(model: WaitModel, trip: Trip): { median: number; p90: number } {
  const usual = estimate(model.estimate, trip)
  const minutes = ({ byCompany, otherwise }: Offsets) =>
    Math.max(0, Math.expm1(usual + (lookUp(byCompany, trip.company) ?? otherwise)))
  return { median: minutes(model.median), p90: minutes(model.p90) }
}

export const companiesOf = (model: WaitModel): string[] => Object.keys(model.median.byCompany)
