// The action at the root of the repository.

import { secretsIn } from '../emr/job/secrets.js'
import { Failure } from '../shared/errors.js'
import { parseHeartbeat, sendHeartbeat } from '../shared/heartbeat.js'
import { infoOf, setting } from '../shared/settings.js'
import { kindAt } from '../shared/storage/open.js'
import { engineFields, openEngine } from '../trips/engines.js'
import { selectionOf } from '../trips/open.js'
import { describeLeft, runWarnings } from '../trips/pipeline/describe.js'
import { describeFinding } from '../trips/quality/finding.js'
import { type PipelineOptions, pipelineFields, runPipeline } from '../trips/run.js'
import { awsInputs } from './support/aws.js'
import { readInputs } from './support/inputs.js'
import { annotateError, group, mask, maskUrlPassword, notice } from './support/log.js'
import { setOutputs } from './support/outputs.js'
import type { ActionContext, ActionMetadata } from './support/run.js'
import { writeSummary } from './support/summary.js'
import { reportDryRun } from './taxi/analysis-outcome.js'
import { findingsOutputs, issueInputs, requireToken, syncIssue } from './taxi/findings.js'
import { isPullRequest, lakeAccess, lakeInput } from './taxi/lake-access.js'
import { pipelineErrors, pipelineLines, pipelineMarkdown, pipelineOutputs } from './taxi/pipeline-outcome.js'
import { previewPullRequest } from './taxi/pull-request.js'
import { copyReport, fileOutput, pathInput } from './taxi/report-outcome.js'

const pipelineInputs = {
  ...pipelineFields,
  lake: setting(lakeInput.lake.default('branch:tlc-data'), {
    description: `${infoOf(lakeInput.lake).description} For a branch, the job needs the permission \`contents: write\`.`,
  }),
  year: setting(pipelineFields.year, {
    description:
      'The years to work on, such as `2024` or `2019-2024`. Without `--year`, `--month` or `--since`, the first run takes the newest 13 published months. Later runs take every month that is missing since the first month in the lake.',
  }),
  batch: setting(pipelineFields.batch.unwrap().default(Infinity), infoOf(pipelineFields.batch)),
  ...issueInputs,
  ...pathInput,
  ...engineFields,
}

export const metadata: ActionMetadata = {
  name: 'TLC trip data pipeline',
  description:
    "Fetches New York's TLC trip records, and keeps their tables and report current on a branch of your repository.",
  inputs: { ...pipelineInputs, ...awsInputs },
  outputs: {
    changed: { type: 'boolean', description: '`true` if any table was computed.' },
    datasets: 'The months whose tables were computed, such as `fhvhv_tripdata_2024-01`, with commas between them.',
    left: 'The months that `time-limit` left for the next run, in the same form as `datasets`.',
    commit: "For a lake on a branch, the SHA of the branch's newest commit after the run.",
    ...findingsOutputs,
    ...fileOutput,
  },
  branding: { icon: 'bar-chart-2', color: 'yellow' },
}

const NO_CHANGE = { changed: false, datasets: '', left: '', findings: [] }

export async function main(action: ActionContext): Promise<void> {
  const { log, env } = action
  mask(...secretsIn([env['INPUT_EMR-CONFIG'], env['INPUT_SPARK-CONF']]))
  const inputs = readInputs(pipelineInputs)
  mask(inputs.webhook, inputs.heartbeat)
  maskUrlPassword(inputs.source)
  // The issue is about the merged data, so a pull request leaves it alone.
  const issue = inputs.issue && !isPullRequest(env)
  requireToken({ ...inputs, issue: issue && !inputs.dryRun })
  const access = lakeAccess(action, true)
  const { tableFolder, dropTables, dryRun } = inputs
  if (tableFolder !== undefined && !dryRun && access.dryRunOn?.includes(kindAt(inputs.lake))) {
    setOutputs(NO_CHANGE)
    const request = { ...selectionOf(inputs), tableFolder, dropTables, newestOnly: true }
    return previewPullRequest(request, inputs, access, action)
  }

  const engine: PipelineOptions['engine'] = [inputs.engine, (context) => openEngine(inputs, context)]
  const result = await group('Fetching and analysing', () =>
    runPipeline(inputs, { engine, build: 'dist', follow: true }, access),
  )
  if ('actions' in result) {
    setOutputs(NO_CHANGE)
    return reportDryRun(result, inputs.dryRun, log)
  }

  const { check, locations, left } = result
  for (const warning of runWarnings(result)) log.warn(warning)
  for (const found of check?.asked.findings ?? []) log.warn(describeFinding(found, locations))
  for (const line of pipelineLines(result)) log.info(line)
  if (left.length > 0) notice(describeLeft(left))
  const issueUrl = issue && check ? await syncIssue(check.whole, { ...inputs, ...locations }, action) : ''
  setOutputs({ ...pipelineOutputs(result), issueUrl, file: await copyReport(result.report, inputs.path) })
  await writeSummary(...(await pipelineMarkdown(result, issueUrl, env)))

  const errors = pipelineErrors(result)
  for (const line of errors.slice(0, -1)) annotateError(line)
  if (errors.length > 0) throw new Failure(errors.at(-1))
  const heartbeat = parseHeartbeat(inputs.heartbeat)
  if (heartbeat) await sendHeartbeat(heartbeat, action)
}
