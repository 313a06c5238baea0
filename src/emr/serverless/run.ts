import type { Env } from '../../shared/context.js'
import { UsageError } from '../../shared/errors.js'
import { consoleUrl, type Emr, folderUrl } from '../client/session.js'
import { type Job, upload } from '../job/job.js'
import { DEFAULT_RELEASE, warnIfUnknown } from '../job/releases.js'
import type { Report } from '../job/results.js'
import { type RunOptions, runSteps } from '../job/run.js'
import type { RunSettings } from '../job/settings.js'
import { ownApplication, readyApplication } from './application.js'
import { runFolder } from './logs.js'
import { type ServerlessUse, serverlessPlace } from './place.js'
import { runRequest } from './request.js'
import { describeBill } from './usage.js'

export interface ServerlessOptions extends RunOptions, ServerlessUse, Pick<RunSettings, 'launchTimeoutMinutes'> {
  applicationId?: string
  release?: string
  stagingUri?: string
  /** For the programs that install packages. */
  env?: Env
  /** Told the application, before anything runs on it. */
  onApplication?(id: string): void
}

const NO_LOGS = 'log-uri is missing or empty. Give an s3://bucket/prefix URL: without logs no failure can be explained.'

export const applicationUrl = (emr: Emr, id: string): string => consoleUrl(emr, `serverless/applications/${id}`)

/** Uploads a job, and runs it on the application that is named, or else on the repository's own. */
export async function runOnServerless(emr: Emr, job: Job, options: ServerlessOptions): Promise<Report> {
  if (!options.logUri && !options.applicationId) throw new UsageError(NO_LOGS)
  for (const step of job.steps) runRequest(step, options)
  const id =
    options.applicationId ?? (await ownApplication(emr, options.owner.repository, options.release ?? DEFAULT_RELEASE))
  const application = await readyApplication(emr, id, options.launchTimeoutMinutes)
  const { releaseLabel: release = DEFAULT_RELEASE, architecture = 'X86_64', runtimeConfiguration = [] } = application
  if (options.release && options.release !== release) {
    throw new UsageError(`release is ${options.release}, and application ${id} has ${release}. Leave one of them out.`)
  }
  const logUri =
    options.logUri ?? application.monitoringConfiguration?.s3MonitoringConfiguration?.logUri?.replace(/\/+$/, '')
  if (!logUri) throw new UsageError(NO_LOGS)
  warnIfUnknown(release, emr.log)
  options.onApplication?.(id)

  const staging = () => emr.open(options.stagingUri ?? `${logUri}/staging`)
  const processor = async () => (architecture === 'ARM64' ? 'aarch64' : 'x86_64')
  const steps = await upload(job, { release, staging, processor }, { ...emr, env: options.env ?? {} })
  const inherited = runtimeConfiguration.find(({ classification }) => classification === 'spark-defaults')?.properties
  const place = serverlessPlace(emr, id, await emr.open(logUri), { ...options, logUri, inherited })
  return {
    where: `application ${id}`,
    results: await runSteps(place, steps, options, emr),
    consoleUrl: applicationUrl(emr, id),
    logsUrl: (runId) => folderUrl(emr, `${logUri}/${runFolder(id, runId)}`),
    usage: describeBill([...place.runs.values()], architecture, emr.region),
  }
}
