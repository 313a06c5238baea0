// Names and figures as the page writes them. The browser runs this too.
import type { Row } from '../lake/tables/rows.js'

const SERVICE_NAMES: Record<string, string> = {
  fhvhv: 'Ride apps',
  yellow: 'Yellow taxis',
  green: 'Green taxis',
  fhv: 'Liveries and black cars',
}
const MONTH_NAME = new Intl.DateTimeFormat('en-US', { month: 'long', year: 'numeric', timeZone: 'UTC' })

export const SERVICE_ORDER = Object.keys(SERVICE_NAMES)

export const serviceName = (service: string): string => SERVICE_NAMES[service] ?? service

export const monthName = (month: string): string => MONTH_NAME.format(new Date(month))

/** A lake need not have the list of zones. */
export const zoneName = ({ zone, location_id }: Row): string => `${zone ?? `Zone ${location_id}`}`

/** The places whose share of the trips grew, fastest first. In points of share, so a tiny zone that doubles is no news. */
export function risers(zones: Row[], direction: 1 | -1 = 1): Row[] {
  const gain = (row: Row) => direction * Number(row.share_change_pp)
  return zones.filter((row) => row.rank !== null && gain(row) > 0).sort((a, b) => gain(b) - gain(a))
}
