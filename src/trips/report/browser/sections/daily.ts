import type { Row } from '../../../lake/tables/rows.js'
import { type Packed, unpack } from '../../packed.js'
import { serviceName } from '../../words.js'
import type { Legend } from '../card.js'
import { hue } from '../colours.js'
import { type Choice, choosing, serviceChoice } from '../controls.js'
import { grid } from '../dom.js'
import { dollars, type Lines, linesCard } from '../lines.js'

const DAY_MS = 86_400_000
const BEFORE = '52 weeks before'

export function dailySection(table: Packed): Node[] {
  const all = unpack(table)
  const rowsOf = (service: string, year = '') =>
    all.filter((row) => row.service === service && `${row.date}`.startsWith(year))
  const years: Choice = {
    label: 'Year',
    options(service) {
      const held = new Set(rowsOf(service).map(({ date }) => `${date}`.slice(0, 4)))
      return ['', ...[...held].reverse()].map((year) => [year, year || 'All years'])
    },
  }
  return choosing([serviceChoice(all), years], (service, year) => {
    const series = serviceName(service)
    // 52 weeks, so that a Monday is held against a Monday.
    const byDate = new Map(year ? rowsOf(service).map((row) => [Date.parse(`${row.date}`) + 364 * DAY_MS, row]) : [])
    const before = (row: Row) => byDate.get(Date.parse(`${row.date}`))
    const compared: Legend = rowsOf(service, year).some(before) ? [[BEFORE, 'var(--before)']] : []
    const daily = (column: string, title: string, note: string, unit?: Lines['unit']) =>
      linesCard({
        title,
        note,
        unit,
        rows: rowsOf(service, year),
        legend: [...compared, [series, hue(0)]],
        points: (row) => [
          { when: row.date, series, value: row[column] },
          { when: row.date, series: BEFORE, value: before(row)?.[column] },
        ],
      })
    return [
      grid(
        daily('trips', 'Trips by day', 'Those with a distance and a fare.'),
        daily('revenue', 'Revenue by day', 'Fares before tolls, tips, taxes and fees.', dollars),
      ),
    ]
  })
}
