// A form that predicts a fare or a wait in the page, with the same code as `tlc predict`.
import { range } from 'd3'
import { parseNumber } from '../../../../shared/text/numbers.js'
import type { Zone } from '../../../lake/zones.js'
import {
  companiesOf,
  type DefaultFareModel,
  fareTotal,
  LAST_ZONE,
  MAX_MILES,
  MAX_PASSENGERS,
  type WaitModel,
  WEEKDAYS,
  waitMinutes,
} from '../../../models/model.js'
import type { Trip } from '../../../models/predictor.js'
import { describeRange, thinDataWarning } from '../../../models/quote.js'
import { zoneLabel } from '../../../models/zone-names.js'
import { monthName } from '../../labels.js'
import { type Dropdown, type Options, withControls } from '../controls.js'
import { el } from '../dom.js'

/** The form's id, and its scope in the page's address. */
const SCOPE = 'quote'
const ANY_COMPANY = 'any'
/** LaGuardia to Times Square, on a Monday morning. */
const INITIAL = { from: '138', to: '230', hour: '8' }

const dropdown = (label: string, options: Options, initial?: string): Dropdown => ({
  label,
  options: () => options,
  initial,
})

const WHEN = {
  weekday: dropdown(
    'Day',
    WEEKDAYS.map((name, at) => [`${at + 1}`, name]),
  ),
  hour: dropdown(
    'Hour',
    range(24).map((hour) => [`${hour}`, `${`${hour}`.padStart(2, '0')}:00`]),
    INITIAL.hour,
  ),
}

export function quoteForm(model: DefaultFareModel | WaitModel, zones: Zone[]): HTMLElement {
  const [controls, notice, answer] = model.kind === 'fare' ? fareControls(model, zones) : waitControls(model, zones)
  return el(
    'div',
    { class: 'panel quote', id: SCOPE },
    el('h3', {}, model.kind === 'fare' ? 'Get a quote' : 'How long is the wait?'),
    el('p', { class: 'note' }, `From the model of ${monthName(model.month)}.`),
    controls,
    notice,
    el('output', {}, answer),
  )
}

function fareControls(model: DefaultFareModel, zones: Zone[]): HTMLElement[] {
  const places = zoneOptions(zones)
  const controls = {
    from: dropdown('From', places, INITIAL.from),
    to: dropdown('To', places, INITIAL.to),
    ...WHEN,
    passengers: dropdown(
      'Passengers',
      range(1, MAX_PASSENGERS + 1).map((number) => [`${number}`, `${number}`]),
    ),
    miles: { label: 'Miles', placeholder: 'unknown' },
  }
  return withControls(SCOPE, controls, ({ miles, to, passengers, ...start }) => {
    const distance = miles.trim() ? parseNumber(miles) : 0
    if (distance === undefined || distance < 0 || distance > MAX_MILES) {
      return [warning(`Give from 0 to ${MAX_MILES} miles, such as 2.5, or leave the field empty.`)]
    }
    const trip = { ...tripFrom(start), to: Number(to), passengers: Number(passengers), distance }
    const basis = distance ? `for ${distance} miles` : 'with the distance unknown'
    return [
      headline(`$${fareTotal(model, trip).toFixed(2)}`, `in total ${basis}, including tolls and a typical tip.`),
      el('p', {}, describeRange(model, trip)),
      ...thinData(model, trip, zones),
    ]
  })
}

function waitControls(model: WaitModel, zones: Zone[]): HTMLElement[] {
  const companies: Options = companiesOf(model).map((name) => [name, name])
  const controls = {
    from: dropdown('From', zoneOptions(zones), INITIAL.from),
    company: dropdown('Company', [[ANY_COMPANY, 'Any'], ...companies]),
    ...WHEN,
  }
  return withControls(SCOPE, controls, ({ company, ...start }) => {
    const trip = { ...tripFrom(start), company: company === ANY_COMPANY ? undefined : company }
    const { median, p90 } = waitMinutes(model, trip)
    return [
      headline(`${median.toFixed(2)} min`, `is the median; 9 in 10 are picked up within ${p90.toFixed(2)} min.`),
      ...thinData(model, trip, zones),
    ]
  })
}

function zoneOptions(zones: Zone[]): Options {
  const ids = zones.length > 0 ? zones.map(({ id }) => id) : range(1, LAST_ZONE + 1)
  const options: Options = ids.map((id) => [`${id}`, zoneLabel(id, zones)])
  const { compare } = new Intl.Collator('en', { numeric: true })
  return options.sort(([, a], [, b]) => compare(a, b))
}

const tripFrom = ({ from, weekday, hour }: Record<'from' | 'weekday' | 'hour', string>): Trip => ({
  from: Number(from),
  weekday: Number(weekday),
  hour: Number(hour),
})

const headline = (figure: string, words: string): HTMLElement => el('p', {}, el('strong', {}, figure), ` ${words}`)

const warning = (text: string): HTMLElement => el('p', { class: 'warning' }, text)

function thinData(model: DefaultFareModel | WaitModel, trip: Trip, zones: Zone[]): HTMLElement[] {
  const text = thinDataWarning(model, trip, (id) => zoneLabel(id, zones))
  return text ? [warning(text)] : []
}
