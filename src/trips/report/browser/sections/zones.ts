import { group, range } from 'd3'
import { addMonths, monthsBetween } from '../../../lake/datasets/month.js'
import type { Row } from '../../../lake/tables/rows.js'
import { canRankZones, changedSince, knownZonePct, monthsToCompare, ranked, risers } from '../../compare.js'
import type { ZonesData } from '../../data/zones.js'
import { boroughName, monthName, zoneName } from '../../labels.js'
import { unpack } from '../../packed.js'
import type { Descriptions } from '../../sections.js'
import { hues } from '../colours.js'
import { type Dropdown, monthOptions, type Options, serviceDropdown, withControls } from '../controls.js'
import { el, grid, withColumns } from '../dom.js'
import { linesCard } from '../lines.js'
import { mapCard, treemapCard } from './zone-areas.js'
import { barsCard } from './zone-bars.js'

const TOP = 8
const HISTORY_MONTHS = 24
const COLUMNS = {
  places: ['service', 'year_month', 'zone', 'trips', 'rank', 'share_pct', 'borough', 'location_id'],
  ranks: ['service', 'year_month', 'zone', 'rank', 'trips', 'location_id'],
  movers: [
    ...['service', 'year_month', 'compared_with', 'zone', 'share_change_pp', 'trips', 'earlier_trips'],
    ...['share_pct', 'earlier_share_pct', 'rank', 'rank_change', 'borough', 'location_id'],
  ],
}

export function zonesSection({ table, shapes, zones }: ZonesData, { popular_location = {} }: Descriptions): Node[] {
  // The stored changes are always since the previous month, so their descriptions do not fit the page's.
  const { rank_change: _, share_change_pp: __, ...descriptions } = popular_location
  const all = unpack(table)
  const byService = group(
    all,
    ({ service }) => `${service}`,
    ({ year_month }) => `${year_month}`,
  )
  const boroughs = [...new Set(all.map(boroughName))]
  const monthsOf = (service: string) => [...(byService.get(service)?.keys() ?? [])]
  const month: Dropdown<'service'> = { label: 'Month', options: ({ service }) => monthOptions(monthsOf(service)) }
  const compare: Dropdown<'service' | 'month'> = {
    label: 'Compared with',
    options({ service, month }) {
      const options: Options = monthsToCompare(month, monthsOf(service)).map((other) =>
        other === addMonths(month, -1) ? ['month-before', 'The month before'] : ['year-before', 'A year before'],
      )
      return options.length > 0 ? options : [['none', 'No earlier month']]
    },
  }
  const controls = { service: serviceDropdown(byService.keys()), month, compare }
  return withControls('zones', controls, ({ service, month, compare }) => {
    const zonesIn = (wanted: string) => ranked(byService.get(service)?.get(wanted) ?? [])
    const now = zonesIn(month)
    const partial = `Only ${knownZonePct(now).toFixed(0)}% of this month’s trips have a pickup zone`
    if (!canRankZones(now)) return [el('p', { class: 'notice' }, `${partial}, which is too few to rank zones by.`)]

    const byRank = now.filter((row) => row.rank !== null).sort((a, b) => Number(a.rank) - Number(b.rank))
    const places = { rows: withColumns(byRank, COLUMNS.places), descriptions }
    const top = places.rows.slice(0, TOP)
    const busiest = { title: 'Busiest zones', note: `Pickups in ${monthName(month)}.`, rows: top, descriptions }
    const history = monthsBetween(addMonths(month, 1 - HISTORY_MONTHS), month).map(zonesIn)
    const earlier = addMonths(month, compare === 'year-before' ? -12 : -1)
    return [
      ...(knownZonePct(now) < 90
        ? [el('p', { class: 'notice' }, `${partial}, and these charts show only those trips.`)]
        : []),
      grid(barsCard(busiest, 'trips', 'var(--hue-0)'), ranking(history.filter(canRankZones).flat(), top, descriptions)),
      grid(treemapCard(places, boroughs), shapes && mapCard(places, shapes, zones)),
      grid(...moverCards(now, zonesIn(earlier), monthName(earlier), descriptions)),
    ]
  })
}

function moverCards(now: Row[], before: Row[], since: string, descriptions: Record<string, string>): HTMLElement[] {
  const changes = canRankZones(before) ? changedSince(now, before) : []
  let note = `Change in the share of trips since ${since}, in percentage points.`
  if (before.length === 0) note = `There is no ${since} to compare with.`
  else if (changes.length === 0) note = `Too few trips of ${since} have a pickup zone to compare with.`
  const movers = (title: string, direction: 1 | -1, fill: string) => {
    const rows = withColumns(risers(changes, direction).slice(0, TOP), COLUMNS.movers)
    return barsCard({ title, note, rows, descriptions }, 'share_change_pp', fill)
  }
  return [movers('Fastest risers', 1, 'var(--rise)'), movers('Fastest fallers', -1, 'var(--fall)')]
}

function ranking(history: Row[], top: Row[], descriptions: Record<string, string>): HTMLElement {
  // Some zones share a name.
  const isShared = (row: Row) => top.filter((other) => zoneName(other) === zoneName(row)).length > 1
  const names = new Map(
    top.map((row) => [row.location_id, `${zoneName(row)}${isShared(row) ? ` (${row.location_id})` : ''}`]),
  )
  const rows = history.filter(({ location_id }) => names.has(location_id))
  const worst = Math.max(TOP, ...rows.map(({ rank }) => Number(rank)))
  const ticks =
    worst > 2 * TOP ? [1, 3, 10, 30, 100].filter((rank) => rank <= worst) : range(1, worst + 1, worst > TOP ? 2 : 1)
  return linesCard({
    title: 'Their ranks over time',
    note: 'The ranks of the busiest zones, for up to two years before the chosen month.',
    rows: withColumns(rows, COLUMNS.ranks),
    descriptions,
    legend: hues([...names.values()]),
    points: (row) => ({ when: row.year_month, series: names.get(row.location_id), value: row.rank }),
    unit: (figure) => `No. ${figure}`,
    y: { type: worst > 2 * TOP ? 'log' : 'linear', domain: [worst, 1], zero: false, nice: false, ticks, inset: 6 },
  })
}
