import * as Plot from '@observablehq/plot'
import { flatRollup, group, range, sum } from 'd3'
import { daysOf } from '../../../lake/datasets/month.js'
import type { Row } from '../../../lake/tables/rows.js'
import { type PackedTable, unpack } from '../../packed.js'
import { card } from '../card.js'
import { HAS_TIP, shapeTip } from '../chart.js'
import { shades } from '../colours.js'
import { type Dropdown, monthOptions, serviceDropdown, withControls } from '../controls.js'
import { cellText } from '../format.js'

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']
const ALL_MONTHS = 'all-months'

export function demandSection(table: PackedTable): Node[] {
  const byService = group(
    unpack(table),
    ({ service }) => `${service}`,
    ({ year_month }) => `${year_month}`,
  )
  const monthsOf = (service: string) => [...(byService.get(service)?.keys() ?? [])]
  const month: Dropdown<'service'> = {
    label: 'Month',
    options: ({ service }) => [[ALL_MONTHS, 'All months'], ...monthOptions(monthsOf(service))],
  }
  return withControls('demand', { service: serviceDropdown(byService.keys()), month }, ({ service, month }) => {
    const months = month === ALL_MONTHS ? monthsOf(service) : [month]
    const rows = averages(
      months.flatMap((one) => byService.get(service)?.get(one) ?? []),
      months,
    )
    const period = [...new Set([months[0], months.at(-1)])].join(' to ')
    return [heatmap(rows.map((row) => ({ service, months: period, ...row })))]
  })
}

/**
 * Averages the trips of each weekday and hour. Totals would mislead, as a month has four of some weekdays and five of
 * others.
 */
function averages(rows: Row[], months: string[]): Row[] {
  const days = months.flatMap(daysOf).map((day) => new Date(day).getUTCDay())
  const times = WEEKDAYS.map((_, at) => days.filter((day) => day === (at + 1) % 7).length)
  const totals = flatRollup(
    rows,
    (same) => sum(same, ({ trips }) => Number(trips)),
    ({ weekday }) => Number(weekday),
    ({ hour }) => Number(hour),
  )
  return totals
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])
    .map(([weekday, hour, trips]) => ({
      weekday: WEEKDAYS[weekday - 1] ?? null,
      hour,
      avg_trips: Number((trips / (times[weekday - 1] ?? 1)).toFixed(2)),
      trips,
    }))
}

function heatmap(rows: Row[]): HTMLElement {
  const { color, legend } = shades(rows.map(({ avg_trips }) => Number(avg_trips)))
  const title = (row: Row) => `${row.weekday} ${row.hour}:00\n${cellText(row.avg_trips)} pickups on average`
  return card({
    title: 'Pickups by weekday and hour',
    note: 'The average number of pickups in each hour of the week.',
    rows,
    legend,
    draw: (width) =>
      Plot.plot({
        width,
        height: 250,
        marginLeft: 36,
        marginTop: 4,
        padding: 0,
        x: {
          label: null,
          domain: range(24),
          ticks: range(0, 24, width < 700 ? 4 : 2),
          tickFormat: (hour) => `${hour}:00`,
          tickSize: 0,
        },
        y: { label: null, domain: WEEKDAYS, tickSize: 0 },
        color,
        marks: [
          Plot.cell(rows, { x: 'hour', y: 'weekday', fill: 'avg_trips', inset: 1, rx: 3, ...HAS_TIP }),
          shapeTip(rows, title),
        ],
      }),
  })
}
