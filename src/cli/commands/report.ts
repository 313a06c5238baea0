import { fileURLToPath } from 'node:url'
import { packageFile } from '../../shared/package-files.js'
import { openLake } from '../../shared/storage/open.js'
import { openCatalog } from '../../trips/lake/catalog/open.js'
import { type CheckResult, checkLake } from '../../trips/quality/check.js'
import {
  REPORT_KEY,
  type ReportContext,
  refuseNoLake,
  reportIsCurrent,
  writeReport,
} from '../../trips/report/report.js'
import { catalogFields, lakeFields } from '../../trips/settings.js'
import { command, type Outcome } from '../command.js'
import { unusedFields, wholeLakeFields } from '../unused-flags.js'

const build: ReportContext['build'] = fileURLToPath(import.meta.url).startsWith(packageFile('dist')) ? 'dist' : 'lib'

export const reportCommand = command({
  name: 'report',
  summary: 'write the report, a web page in one file',
  fields: { ...lakeFields, ...wholeLakeFields, ...unusedFields, ...catalogFields },
  async run(settings, around) {
    const lake = await openLake(settings.lake, around.aws)
    const check = await checkLake({ ...around, lake, catalog: await openCatalog(settings.catalog, lake) })
    await refuseNoLake(lake, check)
    return reportStage(check, { ...around, lake }, true)
  },
})

export async function reportStage(
  check: CheckResult,
  around: Omit<ReportContext, 'build'>,
  force = false,
): Promise<Outcome> {
  const context = { ...around, build }
  const written = force || !(await reportIsCurrent(check, context))
  if (written) await writeReport(check, context)
  const path = context.lake.url(REPORT_KEY)
  return {
    data: { path, written, generated: check.generated },
    text: `The report${check.generated ? ' on the generated trips' : ''} is ${path}`,
  }
}
