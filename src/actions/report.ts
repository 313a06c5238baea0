import { resolve } from 'node:path'
import { FolderLake } from '../shared/storage/folder-lake.js'
import { openLake } from '../shared/storage/open.js'
import { text } from '../shared/text/fields.js'
import { openCatalog } from '../trips/lake/catalog/open.js'
import { headlines } from '../trips/lake/tables/headlines.js'
import { checkLake } from '../trips/quality/check.js'
import { REPORT_KEY, refuseNoLake, writeReport } from '../trips/report/report.js'
import { catalogFields } from '../trips/settings.js'
import { actionAws } from './support/aws.js'
import { readInputs, workspace } from './support/inputs.js'
import { setOutputs } from './support/outputs.js'
import type { ActionContext } from './support/run.js'
import { heading, paragraph, table, writeSummary } from './support/summary.js'
import { lakeInput } from './taxi/surroundings.js'

const inputs = { ...lakeInput, ...catalogFields, path: text('a local folder', /^(?!\w{2,}:\/)/).optional() }

export async function main(action: ActionContext): Promise<void> {
  const settings = readInputs(inputs)
  const lake = await openLake(settings.lake, actionAws())
  const check = await checkLake({ ...action, lake, catalog: await openCatalog(settings.catalog, lake) })
  await refuseNoLake(lake, check)
  const { html, sentences } = await writeReport(check, { ...action, lake, build: 'dist' })
  action.log.info(`The report is ${lake.url(REPORT_KEY)}`)

  const copy = settings.path ? new FolderLake(resolve(workspace(), settings.path)) : undefined
  await copy?.write('index.html', html)
  setOutputs({ key: REPORT_KEY, file: copy?.url('index.html') ?? '' })
  const tables = (await headlines(lake)).flatMap(({ title, header, rows }) => [
    heading(title, 4),
    table(
      header,
      rows.map((row) => row.map((cell) => cell ?? '')),
    ),
  ])
  const title = check.generated ? 'Report on generated trips, not real ones' : 'Report'
  await writeSummary(heading(title), ...sentences.map((sentence) => paragraph(sentence)), ...tables)
}
