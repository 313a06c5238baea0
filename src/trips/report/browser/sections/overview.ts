import { addMonths } from '../../../lake/datasets/month.js'
import type { Row } from '../../../lake/tables/rows.js'
import { serviceName } from '../../labels.js'
import { type PackedTable, unpack } from '../../packed.js'
import type { Legend } from '../card.js'
import { companyHues } from '../colours.js'
import { type Dropdown, type Option, type Options, withControls } from '../controls.js'
import { valuesOf, withColumns } from '../dom.js'
import { percent } from '../format.js'
import { linesCard } from '../lines.js'

const SERVICE_HUES: Legend = ['yellow', 'green', 'fhv'].map((service) => [serviceName(service), `var(--${service})`])
const ALL_SERVICES = 'all-services'
const ALL_YEARS = 'all-years'
const PERIODS_IN_YEARS = [2, 5, 10]
const SCALES: Options = [
  ['linear', 'Linear'],
  ['log', 'Logarithmic'],
]

export function overviewSection(table: PackedTable): Node[] {
  const all = unpack(table)
  const names = valuesOf(all, 'name')
  const services = SERVICE_HUES.filter(([name]) => names.includes(name))
  const legend = [...services, ...companyHues(names.filter((name) => !services.some(([service]) => service === name)))]
  const rowsOf = (show: string) => all.filter(({ name }) => show === ALL_SERVICES || name === show)
  const period: Dropdown<'show'> = {
    label: 'Period',
    options({ show }) {
      const rows = rowsOf(show)
      const shorter = PERIODS_IN_YEARS.filter((years) => lastYears(rows, years).length < rows.length)
      return [
        [ALL_YEARS, 'All years'],
        ...shorter.map((years): Option => [`${years}-years`, `The newest ${years} years`]),
      ]
    },
  }
  const shown: Options = [[ALL_SERVICES, 'All services'], ...legend.map(([name]): Option => [name, name])]
  const controls = {
    show: { label: 'Show', options: () => shown },
    period,
    scale: { label: 'Scale', options: () => SCALES },
  }
  return withControls('overview', controls, ({ show, period, scale }) => {
    const rows = period === ALL_YEARS ? rowsOf(show) : lastYears(rowsOf(show), Number.parseInt(period, 10))
    const compared = rows.filter((row) => row.change_on_year_pct !== null)
    return [volumeCard(rows, legend, scale === 'log'), ...(compared.length > 0 ? [changeCard(compared, legend)] : [])]
  })
}

function lastYears(rows: Row[], years: number): Row[] {
  const before = addMonths(valuesOf(rows, 'year_month').sort().at(-1) ?? '', -12 * years)
  return rows.filter(({ year_month }) => `${year_month}` > before)
}

const legendFor = (rows: Row[], legend: Legend): Legend =>
  legend.filter(([name]) => rows.some((row) => row.name === name))

function volumeCard(rows: Row[], legend: Legend, isLog: boolean): HTMLElement {
  const mixed = rows.some(({ name, year_month }) => name === serviceName('fhv') && `${year_month}` < '2019-02')
  return linesCard({
    title: 'Trips per day',
    note: `Each month’s average.${mixed ? ' Until January 2019, the ride apps’ trips are counted with the liveries and black cars.' : ''}`,
    rows: withColumns(rows, ['year_month', 'name', 'trips_a_day']),
    legend: legendFor(rows, legend),
    // A logarithmic scale has no place for 0.
    points: (row) => ({
      when: row.year_month,
      series: row.name,
      value: isLog ? row.trips_a_day || null : row.trips_a_day,
    }),
    y: isLog ? { type: 'log', zero: false } : undefined,
  })
}

function changeCard(rows: Row[], legend: Legend): HTMLElement {
  const hasHugeRise = rows.some((row) => Number(row.change_on_year_pct) > 200)
  return linesCard({
    title: 'Change on the same month a year before',
    note: `In trips per day.${hasHugeRise ? ' A rise of over 200% is drawn at the top.' : ''}`,
    rows: withColumns(rows, ['year_month', 'name', 'change_on_year_pct', 'trips_a_day', 'trips_a_day_year_before']),
    legend: legendFor(rows, legend),
    unit: percent,
    points: (row) => ({ when: row.year_month, series: row.name, value: row.change_on_year_pct }),
    y: hasHugeRise ? { domain: [-100, 200], clamp: true } : undefined,
  })
}
