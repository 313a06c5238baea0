// Findings in a service's tables.
import type { Lake } from '../../shared/storage/lake.js'
import { survey } from '../analysis/survey.js'
import { type Month, monthRuns, yearOf } from '../lake/datasets/month.js'
import type { Service } from '../lake/datasets/services.js'
import { tableNamed } from '../lake/tables/definitions.js'
import { readTable } from '../lake/tables/stored.js'
import { emptyDays, ruleJumps, volumeChanges } from './counts.js'
import { type Finding, finding } from './finding.js'

/** Only rows that were computed from the files as they are now are judged. */
export async function checkTables(service: Service, lake: Lake, damaged: Month[]): Promise<Finding[]> {
  const table = tableNamed('data_quality')
  const { tasks } = await survey(lake, { services: [service], tables: [table] })
  const monthsThat = (are: boolean) => tasks.flatMap(({ current, dataset }) => (current === are ? dataset.month : []))
  const rowsOf = async (name: string, months: Month[]) =>
    (await readTable(lake, tableNamed(name), [...new Set(months.map(yearOf))])).filter((row) => row.service === service)

  const current = monthsThat(true)
  const rows = (await rowsOf(table.name, current)).filter((row) => current.includes(String(row.year_month)))
  const holed = rows.flatMap((row) => (row.days_without_trips ? String(row.year_month) : []))
  const stale = monthRuns(monthsThat(false).filter((month) => !damaged.includes(month)))
  const says = 'is in the lake, but its tables are missing or out of date'
  return [
    ...stale.map((months) => finding('unanalysed', service, months, { says, mend: ['analyze'] })),
    ...emptyDays(service, rows, await rowsOf('daily_metrics', holed)),
    ...volumeChanges(service, rows),
    ...ruleJumps(service, rows),
  ]
}
