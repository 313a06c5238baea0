import { readFileSync } from 'node:fs'
import { packageFile } from '../../../shared/package-files.js'
import { columnKey } from '../../../shared/text/sheet.js'
import type { Month } from './month.js'

export const SERVICES = ['fhvhv', 'yellow', 'green'] as const
export type Service = (typeof SERVICES)[number]
export type RawType = 'STRING' | 'TIMESTAMP' | 'DOUBLE'

interface ServiceSchema {
  firstMonth: Month
  /** TLC's name for each raw column that the service has. */
  columns: Record<string, string>
  /** A file must have every column of one of these. The first is today's. */
  layouts: [string[], ...string[][]]
}

/** spark_scripts/services.json, which the Spark scripts read too. */
export const schema: { types: Record<string, RawType>; services: Record<Service, ServiceSchema> } = JSON.parse(
  readFileSync(packageFile('spark_scripts', 'services.json'), 'utf8'),
)

export const firstMonth = (service: Service): Month => schema.services[service].firstMonth

/** A column that only this service's files have. */
const markOf = (service: Service): string => schema.services[service].layouts[0][0]?.toLowerCase() ?? ''

/** The columns that are read, as TLC spells them, each with its type if it has one. */
export function knownColumn(service: Service, typed: string): { name: string; type?: RawType } | undefined {
  const { columns, layouts } = schema.services[service]
  const name = [...Object.values(columns), ...layouts.flat()].find((own) => columnKey(own) === columnKey(typed))
  const raw = Object.keys(columns).find((key) => columns[key] === name)
  return name ? { name, type: schema.types[raw ?? ''] } : undefined
}

export const pickupColumn = (service: Service): string => schema.services[service].columns.pickup_at ?? ''

/** Why a file with these columns cannot be read as the service's, if it cannot. Letter case is ignored. */
export function layoutFault(service: Service, columns: string[]): string | undefined {
  const present = new Set(columns.map((name) => name.toLowerCase()))
  const lacking = schema.services[service].layouts.map((layout) =>
    layout.filter((name) => !present.has(name.toLowerCase())),
  )
  if (lacking.some((names) => names.length === 0)) return undefined
  if (!present.has('pulocationid') && columns.some((name) => /^(pickup_?longitude|start_lon)$/i.test(name))) {
    return "it has TLC's early layout, with coordinates and no zones. Use TLC's Parquet file for the month, which has zones."
  }
  const other = SERVICES.find((name) => name !== service && present.has(markOf(name)))
  if (other) return `it has the columns of a ${other} file, not a ${service} one. Correct its name.`
  return `it has no column ${lacking[0]?.join(', ')}, which a ${service} file needs`
}
