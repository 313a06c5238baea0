import { fileURLToPath } from 'node:url'
import { packageFile } from '../../shared/package-files.js'
import { withCommitRetry } from '../../shared/storage/commit.js'
import type { Lake } from '../../shared/storage/lake.js'
import { lakeAt } from '../../shared/storage/open.js'
import { keys } from '../../shared/storage/paths.js'
import { updateTableFiles } from '../../trips/export/table-files.js'
import { openCatalog } from '../../trips/lake/catalog/open.js'
import { type CheckResult, checkLake } from '../../trips/quality/check.js'
import { type Report, type ReportContext, refuseNoLake, updateReport } from '../../trips/report/report.js'
import { catalogFields, lakeFields } from '../../trips/settings.js'
import { command, type Outcome } from '../command.js'
import { unusedFields, wholeLakeFields } from '../unused-flags.js'

export const build: ReportContext['build'] = fileURLToPath(import.meta.url).startsWith(packageFile('dist'))
  ? 'dist'
  : 'lib'

export const reportCommand = command({
  name: 'report',
  summary: 'Write the report, which is a web page in one file.',
  fields: { ...lakeFields, ...wholeLakeFields, ...unusedFields, ...catalogFields },
  async run(settings, runContext) {
    const lake = await lakeAt(settings.lake, runContext)
    const context = { ...runContext, lake, build, catalog: await openCatalog(settings.catalog, lake) }
    return withCommitRetry('Update the report', context, async () => {
      const check = await checkLake(context)
      await refuseNoLake(lake, check)
      await updateTableFiles(context)
      return reportOutcome(await updateReport(check, context, true), check, lake)
    })
  },
})

export function reportOutcome({ written }: Report, { generated }: CheckResult, lake: Lake): Outcome {
  const path = lake.url(keys.report)
  return {
    data: { path, written, generated },
    text: `The report${generated ? ' on the generated trips' : ''} is ${path}`,
  }
}
