import { readFile } from 'node:fs/promises'
import { join, posix } from 'node:path'
import { parseS3Url } from '../../shared/aws/s3-url.js'
import type { RunContext } from '../../shared/context.js'
import { quoted, UsageError } from '../../shared/errors.js'
import { withScratch } from '../../shared/scratch.js'
import { FolderLake } from '../../shared/storage/folder-lake.js'
import { openLake } from '../../shared/storage/open.js'
import type { Job } from '../job/job.js'
import { filePaths, isUrl, type LocalFiles } from '../job/local-files.js'
import { DEFAULT_RELEASE, warnIfUnknown } from '../job/releases.js'
import type { Report } from '../job/results.js'
import { type RunOptions, runSteps } from '../job/run.js'
import type { Step } from '../job/settings.js'
import { type Conf, mebibytes, stepLabel } from '../job/spark-options.js'
import { stageFiles } from '../job/stage.js'
import { refuseSettings } from '../job/step-list.js'
import { localBackend } from './backend.js'
import { submitCommand } from './command.js'
import { prepareEventLog } from './event-logs.js'
import { installLocally, sparkOfRelease } from './install.js'
import { jobFolder } from './job-folder.js'
import { optionalS3 } from './s3.js'

export interface LocalOptions extends RunOptions {
  release?: string
  /** The folder that the job's relative paths start from. */
  checkout: string
  /** Secret Spark settings. */
  conf?: Conf
}

/**
 * Runs a job with Spark on this machine. Its files are staged in the same way as for EMR, so that an import that would
 * fail on EMR fails here too.
 */
export async function runLocally(job: Job, options: LocalOptions, context: RunContext): Promise<Report> {
  const { release = DEFAULT_RELEASE, checkout, conf } = options
  for (const step of job.steps) {
    refuseSettings(step, ['command', 'dockerImage'], 'needs a cluster')
    refuseSettings(step, ['tags', 'maxVcpu'], 'needs the target serverless')
    if (step.deployMode === 'cluster') refuseSettings(step, ['deployMode'], 'cannot be cluster on this machine')
  }
  warnIfUnknown(release, context.log)
  const files = new Map([...job.files, ...(await fetchFiles(job.steps, context))])
  const spark = await sparkOfRelease(release, context)
  const s3 = await optionalS3(spark, job, context)
  const steps = await installLocally(job, spark, release, context)
  const env = { SPARK_LOCAL_IP: '127.0.0.1', ...context.env }
  return withScratch(async (scratch) => {
    const staged = await stageFiles(steps, files, new FolderLake(join(scratch, 'files')), {
      ...context.log,
      info: () => {},
    })
    const commandFor = async (given: Step, folder: string) => {
      const { step, eventLogs } = await prepareEventLog(given, { spark, env, conf }, folder, context)
      return {
        ...(await submitCommand(inOneJvm(step), { spark, env, s3, conf }, folder)),
        ...(await jobFolder(step, checkout, folder)),
        eventLogs,
      }
    }
    return {
      where: 'this machine',
      results: await runSteps(localBackend(scratch, commandFor, context), staged, options, context),
    }
  })
}

/**
 * Adapts a step to local mode. The driver is also the executor, so it gets the larger of their sizes and the variables
 * of both.
 */
function inOneJvm(step: Step): Step {
  const { sparkConf = {} } = step
  const cores = Math.max(step.driverCores ?? 0, step.executorCores ?? 0)
  const heap = Math.max(mebibytes(step.driverMemory) ?? 0, mebibytes(step.executorMemory) ?? 0)
  const variables = Object.entries(sparkConf).flatMap(([key, value]) => {
    const name = /^spark\.(?:yarn\.appMasterEnv|emr-serverless\.driverEnv)\.(\w+)$/.exec(key)?.[1]
    return name ? [[name, value]] : []
  })
  return {
    ...step,
    // Spark is not given the archives, because they are already unpacked in the job's folder.
    archives: undefined,
    env: { ...Object.fromEntries(variables), ...step.env },
    sparkConf: {
      'spark.master': `local[${cores || '*'}]`,
      ...sparkConf,
      ...(heap > 0 && { 'spark.driver.memory': `${heap}m` }),
    },
  }
}

/** Fetches the files that the steps give as URLs. */
async function fetchFiles(steps: Step[], { aws }: RunContext): Promise<LocalFiles> {
  const files: LocalFiles = new Map()
  for (const step of steps) {
    for (const url of filePaths(step).filter(isUrl)) {
      const [s3, path] = [parseS3Url(url), /^(?:local|file):\/*(\/.*)/.exec(url)?.[1]]
      const body = s3
        ? await (await openLake(`s3://${s3.bucket}`, aws)).read(s3.key)
        : path && (await readFile(path).catch(() => undefined))
      if (!body)
        throw new UsageError(
          `${stepLabel(step)} names ${quoted(url)}, which cannot be found. Give a local file or an s3:// URL.`,
        )
      files.set(url, { name: posix.basename(url), body })
    }
  }
  return files
}
