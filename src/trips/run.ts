// What the commands `run` and `analyze` do, for the command line and for the actions.

import { explain, Failure, isBug } from '../shared/errors.js'
import { parseHeartbeat } from '../shared/heartbeat.js'
import { setting } from '../shared/settings.js'
import { withCommitRetry } from '../shared/storage/commit.js'
import type { Lake } from '../shared/storage/lake.js'
import { type LakeAccess, lakeAt, withDryRun } from '../shared/storage/open.js'
import type { Fields } from '../shared/text/fields.js'
import type { Engine } from './analysis/engine.js'
import { registerTables } from './custom-tables/register.js'
import { updateTableFiles } from './export/table-files.js'
import type { FetchContext } from './fetch/compare.js'
import { fetchReference } from './fetch/reference.js'
import type { Dataset } from './lake/datasets/dataset.js'
import { asksOnlyLatest, LATEST } from './lake/datasets/selection.js'
import type { Locations } from './lake/locations.js'
import { TABLES } from './lake/tables/definitions.js'
import {
  batching,
  deadlineOf,
  fetchRequest,
  locationsOf,
  openFetch,
  openSourceForChecks,
  planRequest,
  selectionOf,
} from './open.js'
import { derivedWarnings } from './pipeline/derived.js'
import { type DryRun, describePlan, type RunResult } from './pipeline/describe.js'
import { executePlan } from './pipeline/executor.js'
import { actionsOf, type FetchAction, refuseDuckDbDialect } from './pipeline/planner.js'
import { policyFor } from './pipeline/policy.js'
import { planRun, unpublishedMonths } from './pipeline/prepare.js'
import { coveredYears, type TaskRequest } from './pipeline/staleness.js'
import { type CheckResult, checkLake, narrowed } from './quality/check.js'
import type { Finding } from './quality/finding.js'
import { checkFields, parseWebhook } from './quality/settings.js'
import { notifyWebhook } from './quality/webhook.js'
import { type Report, type ReportContext, updateReport } from './report/report.js'
import {
  analysisFields,
  catalogFields,
  customTableFields,
  dryRunFields,
  fetchFields,
  GROUPS,
  heartbeatFields,
  keepFields,
  lakeFields,
  sourceFields,
  tableFields,
  timeFields,
} from './settings.js'

export const pipelineFields = {
  ...fetchFields,
  ...tableFields,
  force: setting(tableFields.force, {
    description:
      'Compute the tables again even if they are up to date. Trip files that were deleted are fetched again.',
  }),
  ...customTableFields,
  ...keepFields,
  ...dryRunFields,
  ...checkFields,
  ...heartbeatFields,
}

export const analyzeFields = {
  ...analysisFields,
  ...customTableFields,
  ...keepFields,
  ...timeFields,
  ...dryRunFields,
  ...lakeFields,
  catalog: setting(catalogFields.catalog, {
    description:
      'The `mysql://` URL of the database that records the fetched months. It is used only with `--keep-trips`, to check that a month has another copy.',
  }),
  source: setting(sourceFields.source, {
    description:
      'The URL of a mirror, or a folder of trip files. It is used only with `--keep-trips`, to check that a month has another copy.',
    group: GROUPS.storage,
    defaultText: 'the source that the month was fetched from',
  }),
}

/** An engine's name, and how to open it. */
export type EngineChoice = [name: string, open: (context: LakeAccess & { lake: Lake }) => Promise<Engine>]

export interface PipelineOptions {
  engine: EngineChoice
  build: ReportContext['build']
  /** When no year or month is named, let the lake and the source say which months to take. */
  follow?: boolean
}

export interface AnalysisRun extends RunResult {
  locations: Locations & { lake: string }
}

export interface PipelineResult extends AnalysisRun {
  context: FetchContext
  /** The downloads that were planned. */
  fetches: FetchAction[]
  /** Recent months that TLC has yet to publish. */
  unpublished: Dataset[]
  /** `whole` is about all of the lake, and `asked` about the months asked for. `strict` has what that flag fails on. */
  check?: { whole: CheckResult; asked: CheckResult; strict: Finding[] }
  report?: Report
  /** Why there is no check and no report. */
  error?: string
}

/**
 * Brings the tables up to date with the trips that the lake holds. With `allowEmpty`, it is no failure to ask for the
 * latest year of a lake that has none yet.
 */
export async function runAnalysis(
  settings: Fields<typeof analyzeFields>,
  [engineName, openEngine]: EngineChoice,
  access: LakeAccess,
  { allowEmpty = false }: { allowEmpty?: boolean } = {},
): Promise<AnalysisRun | DryRun> {
  const deadline = deadlineOf(settings, access.clock.now())
  const lake = await lakeAt(settings.lake, withDryRun(access, settings.dryRun))
  const request = planRequest({ ...settings, engine: engineName }, lake)
  const deletesFiles = policyFor(lake).keepsTrips && request.keepTrips !== Infinity
  const context = deletesFiles ? await openSourceForChecks(settings, { ...access, lake }) : { ...access, lake }
  await registerTables(settings, context)
  const engine = await openEngine({ ...access, lake })
  const run = await planRun(request, context)
  if (engineName !== 'duckdb') refuseDuckDbDialect(run.plan)
  const isEmpty = coveredYears(run.state, run.request).length + actionsOf(run.plan, 'delete-table').length === 0
  if (isEmpty && !(allowEmpty && asksOnlyLatest(request))) throw nothingToAnalyze(lake, request)
  if (lake.isScratch) return describePlan(run)
  const result = await executePlan(run, { engine, ...batching(run, engineName, deadline) }, context)
  for (const warning of result.derived ? derivedWarnings(result.derived) : []) access.log.warn(warning)
  await withCommitRetry('Update the table files', context, () => updateTableFiles(context))
  return { ...result, locations: locationsOf(settings, lake) }
}

/** The failure for an analysis that finds no month to work on. */
export function nothingToAnalyze(lake: Lake, { services, years, months, tables }: TaskRequest): Failure {
  const covers = (name: string, service: Dataset['service']) =>
    TABLES.find((table) => table.name === name)?.services.includes(service) ?? true
  const usable = services.filter((service) => tables?.some(({ name }) => covers(name, service)) ?? true)
  if (usable.length === 0) {
    const names = tables?.map(({ name }) => name).join(' or ')
    return new Failure(`There is no ${names} of ${services.join(' or ')} trips. Name another table or service.`)
  }
  const when = [...(years ?? []), ...(months ?? [])].filter((period) => period !== LATEST).join(', ')
  return new Failure(
    `${lake.url()} holds no ${usable.join(' or ')} trips${when && ` for ${when}`}. ` +
      'Fetch them first, or check the lake, the service and the year.',
  )
}

/** Fetches, analyses, checks and reports. A month that fails in one stage keeps no other month from the next stage. */
export async function runPipeline(
  settings: Fields<typeof pipelineFields>,
  { engine: [engineName, openEngine], build, follow }: PipelineOptions,
  access: LakeAccess,
): Promise<PipelineResult | DryRun> {
  const start = access.clock.now()
  const months = { ...fetchRequest(settings, start), follow }
  // A wrong URL is refused now, rather than after hours of work.
  const webhook = parseWebhook(settings.webhook)
  parseHeartbeat(settings.heartbeat)
  const context = { ...access, ...(await openFetch(settings, withDryRun(access, settings.dryRun))) }
  const request = planRequest({ ...settings, engine: engineName }, context.lake)
  await registerTables(settings, context)
  const engine = await openEngine(context)
  // The zones come before the plan, as a new zone list makes results stale.
  await withCommitRetry('Update the taxi zones', context, () => fetchReference(context))

  const run = await planRun(request, context, months)
  if (engineName !== 'duckdb') refuseDuckDbDialect(run.plan)
  const unpublished = unpublishedMonths(run)
  if (context.lake.isScratch) return describePlan(run)
  const progress = await executePlan(
    run,
    { engine, ...batching(run, engineName, deadlineOf(settings, start)) },
    context,
  )
  const fetches = actionsOf(run.plan, 'fetch')
  const done = { ...progress, context, fetches, unpublished, locations: locationsOf(settings, context.lake) }

  try {
    const selection = selectionOf(settings)
    const { whole, report } = await withCommitRetry('Update the report', context, async () => {
      const whole = await checkLake(context, settings.accept && { names: settings.accept, selection })
      await updateTableFiles(context)
      return { whole, report: whole.held.length > 0 ? await updateReport(whole, { ...context, build }) : undefined }
    })
    if (webhook)
      await withCommitRetry('Note the alert', context, () => notifyWebhook(webhook, whole, done.locations, context))
    const asked = narrowed(whole, selection)
    const strict = settings.strict ? asked.findings.filter((found) => !isAbout(found, progress.left)) : []
    return { ...done, check: { whole, asked, strict }, report }
  } catch (error) {
    // The results of the earlier stages must still be reported.
    if (isBug(error)) throw error
    return { ...done, error: `There is no new report. ${explain(error)}` }
  }
}

/** Whether a finding only says that the time limit left a month, which is no failure. */
const isAbout = ({ kind, service, months }: Finding, left: Dataset[]): boolean =>
  ['missing', 'late', 'unanalysed', 'mixed'].includes(kind) &&
  left.some((dataset) => dataset.service === service && months.includes(dataset.month))
