import { lastWholeMonth, monthsBetween } from '../../lake/datasets/month.js'
import { SERVICES } from '../../lake/datasets/services.js'
import { commandLine } from '../../lake/locations.js'
import type { Row } from '../../lake/tables/rows.js'
import { RULES } from '../../quality/counts.js'
import type { PackedTable } from '../packed.js'
import type { ReportSource } from '../source.js'

export interface QualityData {
  table?: PackedTable
  rules: string[]
  /** `month` is the last month that a finding is about, if it is about months. */
  findings: { message: string; month?: string; command: string }[]
  accepted: string[]
}

export async function qualityData({ packed, check, lake }: ReportSource): Promise<QualityData | undefined> {
  const table = await packed('data_quality')
  const findings = check.findings.map((found) => ({
    message: found.message,
    month: found.months.at(-1),
    command: commandLine(found, { lake: lake.url() }),
  }))
  if (!table && findings.length === 0) return undefined
  return { table, rules: RULES, findings, accepted: check.accepted.map(({ message }) => message) }
}

/** Returns a row for each service in the lake. */
export async function freshnessData({ check, clock }: ReportSource): Promise<Row[] | undefined> {
  const rows = SERVICES.flatMap((service) => {
    const held = check.held.filter((dataset) => dataset.service === service)
    const [first, newest] = [held[0]?.month, held.at(-1)?.month]
    if (!first || !newest) return []
    const fetched = held.flatMap(({ fetchedAt }) => fetchedAt?.slice(0, 10) ?? []).sort()
    return {
      service,
      first_month: first,
      newest_month: newest,
      months_behind: monthsBetween(newest, lastWholeMonth(clock.now())).slice(1).length,
      months_held: held.length,
      months_missing: monthsBetween(first, newest).length - held.length,
      last_fetched: fetched.at(-1) ?? null,
    }
  })
  return rows.length > 0 ? rows : undefined
}
