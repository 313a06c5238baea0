import type { Table } from '../lake/tables/definitions.js'
import type { Row } from '../lake/tables/rows.js'

/** Of the tables, indexes and snapshots that are published. Each carries it, and by it is known as ours. */
export const FORMAT = 1

/** A summary table with its rows for all years. */
export interface Load {
  table: Table
  rows: Row[]
  generated: boolean
  /** The fingerprint of all the above. */
  content: string
}

export interface Target {
  /** For messages, so with no password. */
  name: string
  /** Gives the loads that the target did not already have. */
  publish(loads: Load[]): Promise<Load[]>
}

export const describeLoad = ({ generated }: Load): string =>
  generated ? 'Generated trips, not real ones' : 'From the trip records of the NYC Taxi and Limousine Commission'

/** `20240615t120000000z`, which sorts by time and may be part of any name. */
export const stampOf = (now: number): string => new Date(now).toISOString().replace(/\W/g, '').toLowerCase()

export const inBatches = <T>(items: T[], size: number): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size))
