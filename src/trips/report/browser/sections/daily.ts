import { type Packed, unpack } from '../../packed.js'
import { serviceName } from '../../words.js'
import { hue } from '../colours.js'
import { type Choice, choosing, serviceChoice } from '../controls.js'
import { grid } from '../dom.js'
import { dollars, type Lines, linesCard } from '../lines.js'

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
    const daily = (column: string, title: string, note: string, unit?: Lines['unit']) =>
      linesCard({
        title,
        note,
        unit,
        rows: rowsOf(service, year),
        legend: [[series, hue(0)]],
        points: (row) => ({ when: row.date, series, value: row[column] }),
      })
    return [
      grid(
        daily('trips', 'Trips by day', 'Those with a distance and a fare.'),
        daily('revenue', 'Revenue by day', 'Fares before tolls, tips, taxes and fees.', dollars),
      ),
    ]
  })
}
