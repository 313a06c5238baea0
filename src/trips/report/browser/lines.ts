// Line charts over time. A line breaks where a month or a day has no row.

import * as Plot from '@observablehq/plot'
import { group, utcFormat, utcMonth } from 'd3'
import { DAY_MS } from '../../../shared/time.js'
import type { Cell, Row } from '../../lake/tables/rows.js'
import { type Card, card, type Legend } from './card.js'
import { scaleOf } from './colours.js'
import { cellText, short } from './format.js'

const MONTH_MS = 30.5 * DAY_MS

export interface Point {
  /** A month or a date. */
  when: Cell | undefined
  series: Cell | undefined
  value: Cell | undefined
}

export interface Lines extends Omit<Card, 'draw'> {
  legend: Legend
  /** Returns the points to draw for a row. */
  points(row: Row): Point | Point[]
  /** Adds the unit to a formatted number. */
  unit?(figure: string): string
  /** Writes a value for the tooltip. By default, the value is written in full with its unit. */
  describe?(value: number): string
  y?: Plot.ScaleOptions
}

/** A point at a position `x` along the axis. */
export interface Vertex {
  x: number
  value: number
  series: string
}

export const Y_AXIS: Plot.ScaleOptions = { label: null, grid: true, zero: true, nice: true, ticks: 5, tickSize: 0 }

export function linesCard(lines: Lines): HTMLElement {
  const points = lines.rows.flatMap(lines.points)
  const hasValues = points.some(({ value }) => typeof value === 'number')
  return card({ ...lines, rows: hasValues ? lines.rows : [], draw: (width) => drawLines(points, lines, width) })
}

/**
 * Splits each series into runs of points that are about one `step` apart. Each run is drawn as its own line, so that
 * no line crosses a place that has no data.
 */
export function unbrokenRuns<V extends Vertex>(vertices: V[], step: number): V[][] {
  const runs: V[][] = []
  for (const series of group(vertices, ({ series }) => series).values()) {
    let previous = -Infinity
    for (const vertex of series.sort((a, b) => a.x - b.x)) {
      if (vertex.x - previous > 1.5 * step) runs.push([])
      runs.at(-1)?.push(vertex)
      previous = vertex.x
    }
  }
  return runs
}

/** Returns the marks for the runs. A run of one point draws no line, so it gets a dot even if `allDots` is false. */
export function lineMarks<V extends Vertex>(
  runs: V[][],
  { allDots, strokeWidth, title }: { allDots: boolean; strokeWidth: number; title(vertex: V): string },
): Plot.Markish[] {
  const vertices = runs.flat()
  // A missing value after each run breaks the line there.
  const broken = runs.flatMap((run) => [...run, { ...run[0], value: Number.NaN }])
  const xy = { x: 'x', y: 'value' }
  return [
    Plot.line(broken, { ...xy, z: 'series', stroke: 'series', strokeWidth }),
    Plot.dot(allDots ? vertices : runs.filter((run) => run.length === 1).flat(), { ...xy, fill: 'series', r: 3 }),
    Plot.tip(vertices, Plot.pointer({ ...xy, title })),
  ]
}

function drawLines(points: Point[], { legend, unit = String, describe, y }: Lines, width: number): Element {
  const times = new Map([...new Set(points.map(({ when }) => when))].map((when) => [when, Date.parse(`${when}`)]))
  const known = [...times.values()].filter(Number.isFinite).sort((a, b) => a - b)
  const [first = 0, last = 0] = [known[0], known.at(-1)]
  const daily = `${points[0]?.when}`.length === 10
  const step = daily ? DAY_MS : MONTH_MS
  const steps = Math.round((last - first) / step) + 1

  // The series are drawn in the order of the legend, so the last one is on top.
  const vertices = legend
    .flatMap(([name]) => points.filter(({ series, value }) => series === name && typeof value === 'number'))
    .map(({ when, series, value }) => ({ when, x: Number(times.get(when)), series: `${series}`, value: Number(value) }))
  const holes = gaps(known, step)
  const wide = holes.filter(({ from, to }) => (to - from) / (step * steps) > 70 / width)
  const room = Math.max(4, Math.floor(width / 110))
  return Plot.plot({
    width,
    height: 250,
    marginLeft: 52,
    marginTop: 12,
    marginBottom: 36,
    x: {
      type: 'utc',
      label: null,
      domain: [first - step / 2, last + step / 2],
      ...(daily || steps > 3 * room ? { ticks: room } : monthTicks(first, last, room)),
    },
    y: { ...Y_AXIS, tickFormat: (value) => unit(short(value)), ...y },
    color: scaleOf(legend),
    marks: [
      Plot.rect(holes, { x1: 'from', x2: 'to', fill: 'var(--gap)' }),
      Plot.text(wide, { x: ({ from, to }) => (from + to) / 2, text: () => 'no data' }),
      lineMarks(unbrokenRuns(vertices, step), {
        allDots: steps * 14 < width,
        strokeWidth: steps > width / 2 ? 1 : 2,
        title: ({ when, series, value }) => `${series}, ${when}\n${describe?.(value) ?? unit(cellText(value))}`,
      }),
    ],
  })
}

/** Puts the ticks on months. By default, Plot would mark a short axis in weeks. */
function monthTicks(first: number, last: number, room: number): Plot.ScaleOptions {
  const months = utcMonth.range(new Date(first), new Date(last + 1))
  const every = Math.ceil(months.length / (room + 1))
  return { ticks: months.filter((_, at) => at % every === 0), tickFormat: utcFormat('%b\n%Y') }
}

/** Returns the periods that have no rows. */
function gaps(times: number[], step: number): { from: number; to: number }[] {
  return times.flatMap((time, at) => {
    const next = times[at + 1] ?? time
    return next - time > 1.5 * step ? { from: time + step / 2, to: next - step / 2 } : []
  })
}
