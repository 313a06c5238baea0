// The names of services, months and zones as the page shows them. This file also runs in the browser.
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

/** Falls back to the zone's id, because a lake may have no zone list. */
export const zoneName = ({ zone, location_id }: Row): string => `${zone ?? `Zone ${location_id}`}`

export const boroughName = ({ borough }: Row): string => `${borough ?? 'Borough not known'}`
