import { messageOf } from '../../../shared/errors.js'
import { keys } from '../../../shared/storage/paths.js'
import { readZones, ZONE_SHAPES, type Zone } from '../../lake/zones.js'
import { type PackedTable, pack } from '../packed.js'
import type { ReportSource } from '../source.js'
import type { Shape } from './shapes.js'

const SHAPES_KEY = keys.reference(ZONE_SHAPES)

export interface ZonesData {
  table: PackedTable
  shapes?: Shape[]
  /** The lake's zone list, which also names the zones on the map that had no pickups. */
  zones: Zone[]
}

export async function zonesData(source: ReportSource): Promise<ZonesData | undefined> {
  const rows = await source.rows('popular_location')
  if (!rows[0]) return undefined
  // This table is most of the page's size, so its shares and ranks are left out and the browser recomputes them.
  const columns = ['service', 'year_month', 'location_id', 'zone', 'borough', 'trips']
  return { table: pack(rows, columns), shapes: await readShapes(source), zones: await readZones(source.lake) }
}

async function readShapes({ lake, log }: ReportSource): Promise<Shape[] | undefined> {
  const zip = await lake.read(SHAPES_KEY)
  if (!zip) return undefined
  const { parseShapes } = await import('./shapes.js')
  return parseShapes(zip).catch((error) => {
    log.warn(
      `The report has no map, as ${lake.url(SHAPES_KEY)} cannot be read (${messageOf(error)}). Delete it, and fetch again.`,
    )
    return undefined
  })
}
