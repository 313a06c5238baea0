import { withCommitRetry } from '../shared/storage/commit.js'
import { lakeAt } from '../shared/storage/open.js'
import { keys } from '../shared/storage/paths.js'
import { updateTableFiles } from '../trips/export/table-files.js'
import { openCatalog } from '../trips/lake/catalog/open.js'
import { checkLake } from '../trips/quality/check.js'
import { refuseNoLake, updateReport } from '../trips/report/report.js'
import { catalogFields } from '../trips/settings.js'
import { readInputs } from './support/inputs.js'
import { setOutputs } from './support/outputs.js'
import type { ActionContext, ActionMetadata } from './support/run.js'
import { writeSummary } from './support/summary.js'
import { accessInputs, lakeAccess, lakeInput } from './taxi/lake-access.js'
import { copyReport, fileOutput, pathInput, reportMarkdown } from './taxi/report-outcome.js'

const fields = { ...lakeInput, ...catalogFields, ...pathInput }

export const metadata: ActionMetadata = {
  name: 'TLC report',
  description: "Writes a lake's report as one web page, and puts the headline tables in the job summary.",
  inputs: { ...fields, ...accessInputs },
  outputs: {
    key: 'The path of the report inside the lake.',
    ...fileOutput,
  },
  branding: { icon: 'bar-chart-2', color: 'orange' },
}

export async function main(action: ActionContext): Promise<void> {
  const inputs = readInputs(fields)
  const lake = await lakeAt(inputs.lake, lakeAccess(action))
  const context = { ...action, lake, catalog: await openCatalog(inputs.catalog, lake) }
  const { check, report } = await withCommitRetry('Update the report', context, async () => {
    const check = await checkLake(context)
    await refuseNoLake(lake, check)
    await updateTableFiles(context)
    return { check, report: await updateReport(check, { ...context, build: 'dist' }, true) }
  })
  action.log.info(`The report is ${lake.url(keys.report)}`)
  const file = await copyReport(report, inputs.path)
  setOutputs({ key: keys.report, file })
  await writeSummary(...(await reportMarkdown(report, check, lake, action.env)))
}
