import type { JobRun } from '@aws-sdk/client-emr-serverless'
import type { Env } from '../../shared/context.js'
import { UsageError } from '../../shared/errors.js'
import { pollUntilFound } from '../client/retries.js'
import { consoleUrl, type Emr, folderUrl } from '../client/session.js'
import { withFilesVersions } from '../job/earlier-steps.js'
import type { JobHandle } from '../job/handle.js'
import { type Job, upload } from '../job/job.js'
import { DEFAULT_RELEASE, warnIfUnknown } from '../job/releases.js'
import type { Report, StepResult } from '../job/results.js'
import { attachToSteps, goneFailure, type RunOptions, runSteps } from '../job/run.js'
import type { RunSettings, Step } from '../job/settings.js'
import { type Application, describeApplication, findOrCreateApplication, readyApplication } from './application.js'
import { type ServerlessBackend, type ServerlessBackendOptions, serverlessBackend } from './backend.js'
import { runFolder } from './logs.js'
import { runRequest } from './request.js'
import { getRun } from './runs.js'
import { shareVcpu, warnOfVcpuLimits } from './vcpu-limit.js'

export interface ServerlessOptions
  extends RunOptions,
    ServerlessBackendOptions,
    Pick<RunSettings, 'launchTimeoutMinutes'> {
  applicationId?: string
  release?: string
  stagingUri?: string
  /** Tags for every run, and for the application if it has to be created. */
  tags?: Record<string, string>
  /** The most vCPUs that all steps together may use at once. */
  maxVcpu?: number
  /** The environment of the programs that install Python packages. */
  env?: Env
  /** Receives the application's id before anything runs on it. */
  onApplication?(id: string): void
}

const NO_LOGS = 'log-uri is missing or empty. Give an s3://bucket/prefix URL: without logs no failure can be explained.'

const applicationUrl = (emr: Emr, id: string): string => consoleUrl(emr, `serverless/applications/${id}`)

/** Uploads a job and runs it on the given application. Without an id, the repository's own application is used. */
export async function runOnServerless(emr: Emr, given: Job, options: ServerlessOptions): Promise<Report> {
  if (!options.logUri && !options.applicationId) throw new UsageError(NO_LOGS)
  const tagged = given.steps.map((step) => ({ ...step, tags: { ...options.tags, ...step.tags } }))
  const job = { ...given, steps: shareVcpu(tagged, options) }
  for (const step of job.steps) runRequest(step, options)
  const id =
    options.applicationId ??
    (await findOrCreateApplication(emr, options.owner.repository, options.release ?? DEFAULT_RELEASE, options.tags))
  const application = await readyApplication(emr, id, options.launchTimeoutMinutes)
  const { releaseLabel: release = DEFAULT_RELEASE, architecture = 'X86_64', runtimeConfiguration = [] } = application
  if (options.release && options.release !== release) {
    throw new UsageError(
      `release is ${options.release}, and application ${id} has ${release}. Leave out release or application-id.`,
    )
  }
  const logUri = options.logUri ?? logUriOf(application)
  if (!logUri) throw new UsageError(NO_LOGS)
  warnIfUnknown(release, emr.log)
  warnIfTagsAreNotBilled(job.steps, application, emr)
  options.onApplication?.(id)

  const staging = () => emr.open(options.stagingUri ?? `${logUri}/staging`)
  const processor = async () => (architecture === 'ARM64' ? 'aarch64' : 'x86_64')
  const versioned = options.resume ? await withFilesVersions(job.steps, emr) : job.steps
  const steps = await upload(
    { ...job, steps: versioned },
    { release, staging, processor },
    { ...emr, env: options.env ?? {} },
  )
  const inherited = runtimeConfiguration.find(({ classification }) => classification === 'spark-defaults')?.properties
  warnOfVcpuLimits(steps, { inherited, maximum: application.maximumCapacity?.cpu }, emr.log)
  const backend = serverlessBackend(emr, id, await emr.open(logUri), { ...options, logUri, inherited })
  return reportOf(emr, { application, backend, logUri }, await runSteps(backend, steps, options, emr))
}

/** Waits for the runs of a handle. `logUri` is needed only if neither the runs nor the application name one. */
export async function attachOnServerless(
  emr: Emr,
  handle: JobHandle,
  options: RunOptions & Pick<ServerlessOptions, 'owner' | 'logUri'>,
): Promise<Report> {
  const id = handle.resourceId
  const application = await describeApplication(emr, id)
  if (!application) throw goneFailure(`the application ${id}, which does not exist in ${emr.region}`)
  const ids = handle.steps.map((step) => step.id)
  // The last run is the newest. Once the service shows that run, it shows them all.
  const last = await pollUntilFound(emr, () => getRun(emr, id, ids.at(-1) ?? ''))
  const logUri = logUriOf(last?.configurationOverrides) ?? options.logUri ?? logUriOf(application)
  const logs = logUri ? await emr.open(logUri) : undefined
  const backend = serverlessBackend(emr, id, logs, { ...options, executionRole: '' })
  const found = { handle, statuses: await backend.poll(ids), where: `application ${id}` }
  return reportOf(emr, { application, backend, logUri }, await attachToSteps(backend, found, options, emr))
}

const logUriOf = (settings?: Pick<Application, 'monitoringConfiguration'>): string | undefined =>
  settings?.monitoringConfiguration?.s3MonitoringConfiguration?.logUri?.replace(/\/+$/, '')

function warnIfTagsAreNotBilled(steps: Step[], application: Application, { log }: Emr): void {
  const { applicationId, jobLevelCostAllocationConfiguration: allocation } = application
  if (allocation?.enabled || steps.every(({ tags = {} }) => Object.keys(tags).length === 0)) return
  log.warn(
    `The runs get their tags, but AWS's bill will not show them. Turn on job-level cost allocation for application ${applicationId}.`,
  )
}

function reportOf(
  emr: Emr,
  { application, backend, logUri }: { application: Application; backend: ServerlessBackend; logUri?: string },
  results: StepResult[],
): Report {
  const { applicationId: id, architecture = 'X86_64' } = application
  // A run that an earlier attempt completed is on that attempt's bill, and a detached run has no bill yet.
  const billedElsewhere = results.filter(({ resumed, state }) => resumed || state === 'DETACHED').map(({ id }) => id)
  const runs = [...backend.runs.values()].filter(({ jobRunId }) => !billedElsewhere.includes(jobRunId))
  return {
    where: `application ${id}`,
    resourceId: id,
    results,
    consoleUrl: applicationUrl(emr, id),
    logsUrl: (runId) => logUri && folderUrl(emr, `${logUri}/${runFolder(id, runId)}`),
    ...describeBill(runs, architecture, emr.region),
  }
}

/** Prices in us-east-1, in dollars per hour, for one vCPU, one GB of memory and one GB of disk. */
const PRICES = {
  X86_64: [0.052624, 0.0057785, 0.000111],
  ARM64: [0.042094, 0.004628, 0.000111],
} as const

/** Describes what the service billed for these runs. The result is empty if it reports no usage for any of them. */
function describeBill(
  runs: JobRun[],
  architecture: keyof typeof PRICES,
  region: string,
): Pick<Report, 'usage' | 'cost'> {
  const billed = runs.flatMap(({ billedResourceUtilization }) => billedResourceUtilization ?? [])
  if (billed.length === 0) return {}
  const [cpu = 0, memory = 0, disk = 0] = (['vCPUHour', 'memoryGBHour', 'storageGBHour'] as const).map((key) =>
    billed.reduce((sum, hours) => sum + (hours[key] ?? 0), 0),
  )
  const [perCpu, perMemory, perDisk] = PRICES[architecture]
  const dollars = cpu * perCpu + memory * perMemory + disk * perDisk
  const which = billed.length < runs.length ? ` for ${billed.length} of ${runs.length} runs` : ''
  const cost = dollars.toFixed(dollars < 1 ? 3 : 2)
  const usage =
    `Billed${which}: ${cpu.toFixed(3)} vCPU-hours, ${memory.toFixed(3)} GB-hours of memory and ${disk.toFixed(3)} of disk; ` +
    `about $${cost}${region === 'us-east-1' ? '' : " at us-east-1's prices"}.`
  return { usage, cost }
}
