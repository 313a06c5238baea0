// The treemap and the map of one month's zones.
import * as Plot from '@observablehq/plot'
import { group, type HierarchyRectangularNode, hierarchy, treemap } from 'd3'
import { counted } from '../../../../shared/text/numbers.js'
import type { Row } from '../../../lake/tables/rows.js'
import type { Zone } from '../../../lake/zones.js'
import type { Shape } from '../../data/shapes.js'
import { boroughName, zoneName } from '../../labels.js'
import { card } from '../card.js'
import { HAS_TIP, shapeTip } from '../chart.js'
import { hues, scaleOf, shades } from '../colours.js'
import type { TableData } from '../table.js'

const LABEL = { size: 11, letter: 6.4, line: 13, margin: 5 }

interface Branch {
  row?: Row
  children?: Branch[]
}
type Tile = HierarchyRectangularNode<Branch>

/** The zones of one month that had pickups. */
type Places = Pick<TableData, 'rows' | 'descriptions'>

const heightFor = (width: number): number => Math.min(width, 480)
const described = (row: Row): string => `${zoneName(row)}\n${counted(Number(row.trips), 'trip')}, rank ${row.rank}`

/** `boroughs` lists the boroughs of all months, so that a borough keeps its colour when the month changes. */
export function treemapCard(places: Places, boroughs: string[]): HTMLElement {
  const groups = group(places.rows, boroughName)
  const legend = hues(boroughs).filter(([name]) => groups.has(name))
  const tree = { children: [...groups.values()].map((zones) => ({ children: zones.map((row) => ({ row })) })) }
  const draw = (width: number) => {
    const height = heightFor(width)
    const root = hierarchy<Branch>(tree)
      .sum(({ row }) => Number(row?.trips ?? 0))
      .sort((a, b) => (b.value ?? 0) - (a.value ?? 0))
    const tiles = treemap<Branch>().size([width, height]).paddingInner(1).round(true)(root).leaves()
    const box = { x1: 'x0', x2: 'x1', y1: 'y0', y2: 'y1' }
    const fill = ({ data }: Tile) => boroughName(data.row ?? {})
    const title = ({ data }: Tile) => described(data.row ?? {})
    const at = { x: 'x0', y: 'y0', dx: LABEL.margin, dy: LABEL.margin, textAnchor: 'start', lineAnchor: 'top' } as const
    return Plot.plot({
      width,
      height,
      margin: 0,
      axis: null,
      x: { domain: [0, width] },
      y: { domain: [height, 0] },
      color: scaleOf(legend),
      marks: [
        Plot.rect(tiles, { ...box, fill, fillOpacity: 0.45, ...HAS_TIP }),
        Plot.text(tiles, {
          ...at,
          text: labelOf,
          fontSize: LABEL.size,
          lineHeight: 1.15,
          fill: 'var(--ink)',
          pointerEvents: 'none',
        }),
        shapeTip(tiles, title),
      ],
    })
  }
  const note = 'Each zone’s area is its number of pickups.'
  return card({ title: 'Zones by borough', note, ...places, legend, draw })
}

/** Wraps the zone's name to fit its tile. Returns undefined if the name does not fit. */
function labelOf({ x0, x1, y0, y1, data }: Tile): string | undefined {
  const letters = Math.floor((x1 - x0 - LABEL.margin) / LABEL.letter)
  const lines: string[] = []
  for (const word of zoneName(data.row ?? {}).split(/(?<=[\s/])/)) {
    const joined = `${lines.at(-1)}${word}`
    if (lines.length > 0 && joined.trim().length <= letters) lines[lines.length - 1] = joined
    else lines.push(word)
  }
  const fits =
    lines.every((line) => line.trim().length <= letters) && lines.length * LABEL.line < y1 - y0 - LABEL.margin
  return fits ? lines.join('\n') : undefined
}

export function mapCard(places: Places, shapes: Shape[], zones: Zone[]): HTMLElement {
  const { color, legend } = shades(places.rows.map(({ trips }) => Number(trips)))
  const byId = new Map(places.rows.map((row) => [row.location_id, row]))
  const areas = shapes.map(({ id, rings }) => ({ type: 'Polygon' as const, coordinates: rings, id, row: byId.get(id) }))
  type Area = (typeof areas)[number]
  const title = ({ id, row }: Area) =>
    row
      ? described(row)
      : `${zoneName({ location_id: id, zone: zones.find((zone) => zone.id === id)?.zone ?? null })}\nNo pickups`
  const draw = (width: number) =>
    Plot.plot({
      width,
      height: heightFor(width),
      projection: { type: 'reflect-y', domain: { type: 'GeometryCollection', geometries: areas } },
      color: { ...color, unknown: 'var(--line)' },
      marks: [
        Plot.geo(areas, { stroke: 'var(--card)', strokeWidth: 0.5, fill: ({ row }: Area) => row?.trips, ...HAS_TIP }),
        shapeTip(areas, title),
      ],
    })
  return card({ title: 'Map of pickups', note: 'Grey zones had no pickups.', ...places, legend, draw })
}
