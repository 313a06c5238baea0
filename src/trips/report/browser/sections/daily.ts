import { group, mean, rollup } from 'd3'
import { DAY_MS } from '../../../../shared/time.js'
import type { Row } from '../../../lake/tables/rows.js'
import { serviceName } from '../../labels.js'
import { type PackedTable, unpack } from '../../packed.js'
import type { Descriptions } from '../../sections.js'
import { hue } from '../colours.js'
import { type Dropdown, serviceDropdown, withControls, yearOptions } from '../controls.js'
import { grid, withColumns } from '../dom.js'
import { dollars } from '../format.js'
import { type Lines, linesCard } from '../lines.js'

const ALL_YEARS = 'all-years'
/** With more days than this, a line of days is a blur, so each month's average day is drawn instead. */
const MAX_DAYS = 1100
/** A year is compared with 52 weeks earlier rather than one year earlier, so that the weekdays match. */
const WEEKS_52_MS = 364 * DAY_MS
const BEFORE = '52 weeks before'

const FIGURES = [
  {
    column: 'trips',
    title: 'Trips by day',
    note: 'Only trips with a distance and a fare above 0, so these counts are lower than those in TLC’s monthly report.',
  },
  {
    column: 'revenue',
    title: 'Revenue by day',
    note: 'Fares alone, without tolls, tips, taxes, surcharges or fees. This is lower than the farebox in TLC’s monthly report.',
    unit: dollars,
  },
]
type Figure = (typeof FIGURES)[number]

export function dailySection(table: PackedTable, { daily_metrics: descriptions }: Descriptions): Node[] {
  const byService = group(
    unpack(table),
    ({ service }) => `${service}`,
    ({ date }) => `${date}`.slice(0, 4),
  )
  const yearsOf = (service: string) => [...(byService.get(service)?.keys() ?? [])]
  const year: Dropdown<'service'> = {
    label: 'Year',
    options: ({ service }) => [[ALL_YEARS, 'All years'], ...yearOptions(yearsOf(service))],
  }
  return withControls('daily', { service: serviceDropdown(byService.keys()), year }, ({ service, year }) => {
    const daysIn = (years: string[]) => years.flatMap((one) => byService.get(service)?.get(one) ?? [])
    const days = daysIn(year === ALL_YEARS ? yearsOf(service) : [year])
    const yearBefore = year === ALL_YEARS ? [] : daysIn([`${Number(year) - 1}`])
    // The last day or two of a year are 52 weeks after the first days of the same year.
    const earlier = yearBefore.length > 0 ? [...yearBefore, ...days] : []
    const series = serviceName(service)
    const lines = (figure: Figure) =>
      days.length > MAX_DAYS ? byMonth(figure, series, days) : byDay(figure, series, days, earlier)
    return [grid(...FIGURES.map((figure) => linesCard({ ...lines(figure), descriptions })))]
  })
}

function byDay(figure: Figure, series: string, days: Row[], earlier: Row[]): Lines {
  const { column } = figure
  const earlierColumn = `${column}_52_weeks_before`
  const byLaterDate = new Map(earlier.map((row) => [Date.parse(`${row.date}`) + WEEKS_52_MS, row]))
  const rows = days.map((row) => {
    const before = byLaterDate.get(Date.parse(`${row.date}`))
    return { ...row, [earlierColumn]: before?.[column] ?? null, date_52_weeks_before: before?.date ?? null }
  })
  const compared = rows.some((row) => row.date_52_weeks_before)
  return {
    ...figure,
    rows: withColumns(rows, ['service', 'date', column, ...(compared ? [earlierColumn, 'date_52_weeks_before'] : [])]),
    legend: [...(compared ? [[BEFORE, 'var(--before)'] as [string, string]] : []), [series, hue(0)]],
    points: (row) => [
      { when: row.date, series: BEFORE, value: row[earlierColumn] },
      { when: row.date, series, value: row[column] },
    ],
  }
}

function byMonth(figure: Figure, series: string, days: Row[]): Lines {
  const average = `${figure.column}_a_day`
  const months = rollup(
    days,
    (same) => mean(same, (row) => row[figure.column] as number | null),
    ({ date }) => `${date}`.slice(0, 7),
  )
  const service = days[0]?.service ?? null
  return {
    ...figure,
    note: `Each month’s average day. Choose a year to see single days. ${figure.note}`,
    rows: [...months].map(([year_month, value]) => ({
      service,
      year_month,
      [average]: value === undefined ? null : Number(value.toFixed(2)),
    })),
    legend: [[series, hue(0)]],
    points: (row) => ({ when: row.year_month, series, value: row[average] }),
  }
}
