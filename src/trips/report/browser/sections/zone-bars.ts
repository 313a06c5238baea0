import * as Plot from '@observablehq/plot'
import { format, range } from 'd3'
import type { Row } from '../../../lake/tables/rows.js'
import { zoneName } from '../../labels.js'
import { type Card, card } from '../card.js'

const ROW_HEIGHT = 36
const LETTER_WIDTH = 12

/** Draws a bar for each zone. The name goes above the bar, where a long name fits even on a phone. */
export function barsCard(content: Omit<Card, 'draw'>, column: 'trips' | 'share_change_pp', fill: string): HTMLElement {
  const { rows } = content
  const size = (row: Row) => Math.abs(Number(row[column]))
  const figure = (row: Row) =>
    format(column === 'trips' ? ',' : size(row) < 0.01 ? '+.1r' : '+.2f')(Number(row[column]))
  const y = (_: Row, at: number) => at
  const draw = (width: number) =>
    Plot.plot({
      width,
      height: rows.length * ROW_HEIGHT + 8,
      margin: 0,
      marginTop: 8,
      axis: null,
      y: { domain: range(rows.length), padding: 0 },
      marks: [
        Plot.barX(rows, { y, x: size, fill, insetTop: 19, insetBottom: 7, rx: 3 }),
        Plot.text(rows, {
          y,
          text: zoneName,
          frameAnchor: 'left',
          dy: -9,
          lineWidth: (width - 70) / LETTER_WIDTH,
          textOverflow: 'ellipsis',
          fill: 'var(--ink)',
        }),
        Plot.text(rows, { y, text: figure, frameAnchor: 'right', dy: -9, fontVariant: 'tabular-nums' }),
      ],
    })
  return card({ ...content, draw })
}
