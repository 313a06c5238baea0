// The charts of a custom table: lines over time, lines along a number such as the hour, or bars.
import * as Plot from '@observablehq/plot'
import { min, pairs } from 'd3'
import type { Row } from '../../../lake/tables/rows.js'
import type { CustomTableData } from '../../data/custom-tables.js'
import { type Card, card } from '../card.js'
import { HAS_TIP, shapeTip } from '../chart.js'
import { hue, hues, scaleOf } from '../colours.js'
import { valuesOf, withColumns } from '../dom.js'
import { cellText, isIdentifier, short, spaced } from '../format.js'
import { lineMarks, linesCard, unbrokenRuns, Y_AXIS } from '../lines.js'

const MAX = { series: 8, bars: 20, positions: 60 }
/** Matches the columns in which every whole number is a position, even if no row has it. */
const CALENDAR_UNIT = /hour|day|week|month|quarter|year/

export interface CustomChart {
  data: CustomTableData
  rows: Row[]
  /** The key columns other than the service and the time. */
  splits: string[]
  /** The column to draw. */
  figure: string
}

const labelOf = (row: Row, names: string[]): string => names.map((name) => row[name] ?? 'none').join(', ')
const labelsOf = (rows: Row[], names: string[]): string[] => [...new Set(rows.map((row) => labelOf(row, names)))]

export const hasFewSeries = (rows: Row[], splits: string[]): boolean => labelsOf(rows, splits).length <= MAX.series

/** Names a row's series after its values of `names`. The only series of a chart is named after its figure. */
function seriesOf(row: Row, names: string[], figure: string): string {
  // A number says little without its column's name.
  const part = (name: string) => (typeof row[name] === 'string' ? row[name] : `${spaced(name)} ${row[name] ?? 'none'}`)
  return names.map(part).join(', ') || spaced(figure)
}

const legendOf = (rows: Row[], names: string[], figure: string) =>
  hues(
    [...new Set(rows.map((row) => seriesOf(row, names, figure)))].sort(
      new Intl.Collator('en', { numeric: true }).compare,
    ),
  )

/** Writes a column's name and value, for a tooltip. */
const named = (column: string, value: Row[string] | undefined, isKey = false): string =>
  `${spaced(column)}: ${cellText(value, isKey || isIdentifier(column)) || 'none'}`

const describeRow = (row: Row, { splits, figure }: CustomChart): string =>
  [...splits.map((name) => named(name, row[name], true)), named(figure, row[figure])].join('\n')

const tickFormatOf = (figure: string) => (isIdentifier(figure) ? String : short)

function contentOf({ data: { name, key, descriptions }, figure }: CustomChart, rows: Row[]): Omit<Card, 'draw'> {
  return { title: `${name}: ${spaced(figure)}`, rows: withColumns(rows, [...key, figure]), key, descriptions }
}

export function timeCard(chart: CustomChart): HTMLElement {
  const { data, rows, splits, figure } = chart
  const when = data.key.includes('date') ? 'date' : 'year_month'
  return linesCard({
    ...contentOf(chart, rows),
    legend: legendOf(rows, splits, figure),
    points: (row) => ({ when: `${row[when]}`.slice(0, 10), series: seriesOf(row, splits, figure), value: row[figure] }),
    describe: (value) => named(figure, value),
    y: { tickFormat: tickFormatOf(figure) },
  })
}

/**
 * Charts one month. If the last key column is a small numeric range, such as the hour, it draws lines along that
 * column. Otherwise it draws the largest rows as bars.
 */
export function monthCard(chart: CustomChart): HTMLElement {
  const { data, splits, figure } = chart
  const rows = chart.rows.filter((row) => row[figure] !== null)
  const [along = '', others] = [splits.at(-1), splits.slice(0, -1)]
  const isRange =
    !['text', 'date'].includes(`${data.columns[along]}`) &&
    !/id$|zone/.test(along) &&
    valuesOf(rows, along).length <= MAX.positions
  return isRange && hasFewSeries(rows, others)
    ? rangeCard({ ...chart, rows }, along, others)
    : barCard({ ...chart, rows })
}

function rangeCard(chart: CustomChart, along: string, others: string[]): HTMLElement {
  const { data, rows, figure } = chart
  const legend = legendOf(rows, others, figure)
  const vertices = rows
    .filter((row) => row[along] !== null)
    .map((row) => ({ row, x: Number(row[along]), value: Number(row[figure]), series: seriesOf(row, others, figure) }))
  const isWhole = data.columns[along] === 'integer'
  const step = isWhole && CALENDAR_UNIT.test(along) ? 1 : smallestStep(data.table[along] ?? [])
  const title = ({ row }: (typeof vertices)[number]) => describeRow(row, chart)
  const draw = (width: number) =>
    Plot.plot({
      width,
      height: 250,
      marginLeft: 52,
      x: { label: null, tickFormat: (x) => (isWhole && !Number.isInteger(x) ? '' : `${x}`), tickSize: 0 },
      y: { ...Y_AXIS, tickFormat: tickFormatOf(figure) },
      color: scaleOf(legend),
      marks: lineMarks(unbrokenRuns(vertices, step), { allDots: true, strokeWidth: 2, title }),
    })
  const unplaced = vertices.length < rows.length ? ` Rows with no ${spaced(along)} are only in the table.` : ''
  return card({ ...contentOf(chart, rows), note: `By ${spaced(along)}.${unplaced}`, legend, draw })
}

/** Returns the smallest difference between two of a column's values, such as 5 for buckets of five minutes. */
function smallestStep(cells: Row[string][]): number {
  const values = [...new Set(cells)].filter((cell) => typeof cell === 'number').sort((a, b) => a - b)
  return min(pairs(values, (a, b) => b - a)) ?? 1
}

function barCard(chart: CustomChart): HTMLElement {
  const { rows, splits, figure } = chart
  const top = rows.toSorted((a, b) => Number(b[figure]) - Number(a[figure])).slice(0, MAX.bars)
  const bars = { x: (row: Row) => row[figure], y: (row: Row) => labelOf(row, splits) }
  const draw = (width: number) =>
    Plot.plot({
      width,
      marginLeft: Math.min(220, width * 0.4),
      x: { label: null, grid: true, ticks: 4, tickFormat: tickFormatOf(figure) },
      y: { label: null, domain: top.map(bars.y) },
      marks: [
        Plot.axisY({ lineWidth: Math.min(20, width / 30), textOverflow: 'ellipsis', tickSize: 0 }),
        Plot.barX(top, { ...bars, fill: hue(0), ...HAS_TIP }),
        shapeTip(top, (row) => describeRow(row, chart)),
      ],
    })
  const note = `By ${splits.map(spaced).join(' and ')}.${rows.length > top.length ? ` The ${top.length} largest.` : ''}`
  return card({ ...contentOf(chart, top), note, draw })
}
