// Predictions for one trip, or for a CSV file of trips.
import type { Context } from '../../shared/context.js'
import { Failure, quoted, UsageError } from '../../shared/errors.js'
import { InvalidValueError } from '../../shared/text/cells.js'
import { counted } from '../../shared/text/numbers.js'
import { type DateOrder, inNewYork, parseLocalTime } from '../../shared/text/times.js'
import type { Zone } from '../lake/zones.js'
import { fareTotal, LAST_ZONE, type Model, WEEKDAYS, waitMinutes } from './model.js'
import { estimate, type Trip } from './predictor.js'
import { describeMissingRange, describeRange, fareRange, thinDataWarning } from './quote.js'
import { type PredictionColumns, parseCompany, readTripCsv, rounded, withPredictions } from './trip-csv.js'
import { zoneId, zoneLabel } from './zone-names.js'

export interface PredictionRequest {
  from?: string
  to?: string
  at?: string
  dateOrder?: DateOrder
  passengers?: number
  distance?: number
  company?: string
  /** Use the reference fare model instead of the default model. */
  reference?: boolean
}

export interface PredictionContext extends Context {
  model: Model
  zones: Zone[]
}

export interface Prediction {
  data: unknown
  text: string
}

const NO_REFERENCE_RANGE = 'The reference model gives no range.'

export function predictTrip(request: PredictionRequest, context: PredictionContext): Prediction {
  const { model, zones, clock } = context
  const zone = (flag: 'from' | 'to') => fromFlag(flag, request[flag], (typed) => zoneId(typed, zones))
  const [from, to] = [zone('from'), zone('to')]
  if (from === undefined || (to === undefined && model.kind === 'fare')) {
    throw new UsageError(
      `--${from === undefined ? 'from' : 'to'} is missing. Give a zone's id or name, or a file as --input.`,
    )
  }
  const time = fromFlag('at', request.at, (typed) => parseLocalTime(typed, request.dateOrder)) ?? inNewYork(clock.now())
  const trip = { from, to, hour: time.hour, weekday: time.weekday, ...tripDefaults(request, model) }
  warnOfUnknownZones([trip], context)

  const answers = Object.entries(predictionColumns(request, context)).map(
    ([name, answer]) => [name, rounded(answer(trip))] as const,
  )
  const [first, second] = answers.map(([, value]) => Number(value).toFixed(2))
  const when = `on ${WEEKDAYS[time.weekday - 1]} ${time.text}`
  const sentence =
    model.kind === 'fare'
      ? `$${first} from ${zoneLabel(from, zones)} to ${zoneLabel(to ?? from, zones)} ${when}, ` +
        (trip.distance ? `for ${trip.distance} miles` : 'with the distance unknown')
      : `${first} minutes is the median wait for ${trip.company ?? 'any company'} in ${zoneLabel(from, zones)} ${when}; ` +
        `9 in 10 are picked up within ${second}`
  const warning = warningFor(trip, context)
  const range = model.kind === 'fare' && (request.reference ? NO_REFERENCE_RANGE : describeRange(model, trip))
  return {
    text: [`${sentence} (${model.service} model of ${model.month})`, range, warning].filter(Boolean).join('\n'),
    data: {
      ...Object.fromEntries(answers),
      prediction_warning: warning ?? null,
      pickup_datetime: time.text,
      pu_location_id: from,
      do_location_id: to,
      passenger_count: trip.passengers,
      trip_distance: trip.distance,
      company: trip.company,
      model: { service: model.service, month: model.month },
    },
  }
}

/** Predicts every row of a CSV file. `what` is the name of the file, for messages. */
export function predictFile(
  bytes: Uint8Array,
  what: string,
  request: PredictionRequest,
  context: PredictionContext,
): Prediction {
  const { model, zones, log } = context
  const defaults = tripDefaults(request, model)
  const csvFile = readTripCsv(bytes, { what, model, zones, log, defaults, dateOrder: request.dateOrder })
  const trips = csvFile.rows.map(({ trip }) => trip)
  warnOfUnknownZones(trips, context)
  if (model.kind === 'fare' && trips.length > 0 && !trips.some(({ distance }) => distance)) {
    log.info(`${what} has no trip_distance, so the totals are predicted from the zones and the time.`)
  }
  if (model.kind === 'fare' && !model.range) log.info(describeMissingRange(model))
  const thin = csvFile.rows.filter(({ trip }) => thinDataWarning(model, trip, String))
  if (thin[0]) {
    log.warn(
      `${what}: the model saw too few trips like those in ${counted(thin.length, 'row')}, first on line ${thin[0].line}. ` +
        'Their predictions are only rough guesses.',
    )
  }
  const { csv, records } = withPredictions(csvFile, predictionColumns(request, context))
  return { data: records, text: csv.replace(/\n$/, '') }
}

function tripDefaults(
  { passengers, distance, company }: PredictionRequest,
  model: Model,
): Pick<Trip, 'passengers' | 'distance' | 'company'> {
  if (model.kind === 'fare') return { passengers, distance }
  return { company: fromFlag('company', company, (typed) => parseCompany(typed, model)) }
}

const warningFor = (trip: Trip, { model, zones }: PredictionContext): string | undefined =>
  thinDataWarning(model, trip, (id) => zoneLabel(id, zones))

function predictionColumns({ reference }: PredictionRequest, context: PredictionContext): PredictionColumns {
  const { model } = context
  if (model.kind === 'wait') {
    return {
      predicted_median_wait_min: (trip) => waitMinutes(model, trip).median,
      predicted_p90_wait_min: (trip) => waitMinutes(model, trip).p90,
    }
  }
  return {
    predicted_total(trip) {
      if (!reference) return fareTotal(model, trip)
      if (trip.distance !== undefined) return estimate(model.reference, trip)
      throw new Failure('The reference model needs the distance of every trip. Give it, or leave out --reference.')
    },
    ...(model.range &&
      !reference && {
        predicted_total_low: (trip) => fareRange(model, trip)?.[0] ?? '',
        predicted_total_high: (trip) => fareRange(model, trip)?.[1] ?? '',
        prediction_warning: (trip) => warningFor(trip, context) ?? '',
      }),
  }
}

function fromFlag<T>(flag: string, typed: string | undefined, read: (typed: string) => T): T | undefined {
  try {
    return typed === undefined ? undefined : read(typed)
  } catch (error) {
    throw error instanceof InvalidValueError ? new UsageError(`--${flag} is ${quoted(typed)}, ${error.message}`) : error
  }
}

function warnOfUnknownZones(trips: Trip[], { zones, log }: PredictionContext): void {
  const listed = new Set(zones.map(({ id }) => id))
  const used = new Set(trips.flatMap(({ from, to = from }) => [from, to]))
  const unknown = [...used].filter((id) => (listed.size > 0 ? !listed.has(id) : id < 1 || id > LAST_ZONE))
  if (unknown.length > 0) {
    log.warn(`TLC lists no zone ${unknown.slice(0, 10).join(', ')}. The prediction uses a typical zone instead.`)
  }
}
