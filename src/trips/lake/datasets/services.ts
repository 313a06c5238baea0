import { readFileSync } from 'node:fs'
import { packageFile } from '../../../shared/package-files.js'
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

/** Why a file with these columns cannot be read as the service's, if it cannot. Letter case is ignored. */
export function layoutFault(service: Service, columns: string[]): string | undefined {
  const present = new Set(columns.map((name) => name.toLowerCase()))
  const lacking = schema.services[service].layouts.map((layout) =>
    layout.filter((name) => !present.has(name.toLowerCase())),
  )
  if (lacking.some((names) => names.length === 0)) return undefined
  return `it has no column ${lacking[0]?.join(', ')}, which a ${service} file needs`
}
