import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { StepBackend } from '../../../emr/job/backend.js'
import { readRequirements } from '../../../emr/job/packages/requirements.js'
import { captureOutput } from '../../../emr/job/packages/uv.js'
import { DEFAULT_RELEASE } from '../../../emr/job/releases.js'
import { describeResult, type StepResult } from '../../../emr/job/results.js'
import { runSteps } from '../../../emr/job/run.js'
import type { TrackedStep } from '../../../emr/job/scheduler.js'
import type { Step } from '../../../emr/job/settings.js'
import { localBackend } from '../../../emr/local/backend.js'
import { type LocalSpark, submitCommand } from '../../../emr/local/command.js'
import { findInstalledSpark, localPackages, pythonOf, sparkOfRelease } from '../../../emr/local/install.js'
import { s3Access } from '../../../emr/local/s3.js'
import type { RunContext } from '../../../shared/context.js'
import { packageFile } from '../../../shared/package-files.js'
import { withScratch } from '../../../shared/scratch.js'
import type { Lake } from '../../../shared/storage/lake.js'
import { isOnS3 } from '../../../shared/storage/open.js'
import { FOLDERS, keys } from '../../../shared/storage/paths.js'
import { failuresOf, LIMITS, type SparkRunner, type SparkStep } from './runner.js'
import { PY_FILES, packageScripts } from './scripts.js'

const HAS_REQUIREMENTS = 'import numpy, setuptools'

export interface LocalSparkOptions {
  lake: Lake
  master?: string
  /** Further `--conf` settings, which override the defaults. */
  conf?: Record<string, string>
}

/** Returns a runner that uses this machine's spark-submit. */
export function localSpark(options: LocalSparkOptions, context: RunContext): SparkRunner {
  const { lake } = options
  const announce = ({ step, status, outcome }: TrackedStep): void => {
    const seconds = Math.round((Number(status?.endedAt) - Number(status?.startedAt)) / 1000)
    if (!status) context.log.info(`Spark: ${step.name} started`)
    else if (outcome === 'COMPLETED') context.log.info(`Spark: ${step.name} done in ${seconds} s`)
  }
  return {
    url: (key) => (isOnS3(lake) ? s3aUrl(lake, key) : `file:${lake.url(key)}`),
    run: (steps) =>
      withScratch(async (scratch) => {
        const spark = await prepareSpark(options, context)
        const backend = localBackend(scratch, (step, folder) => submitCommand(step, spark, folder), context)
        const quiet = { ...context, log: { ...context.log, detail: () => {} } }
        const limits = { ...LIMITS, runTimeoutMinutes: Number.POSITIVE_INFINITY, announce }
        const results = await runSteps(backend, await localSteps(steps, spark, scratch, context), limits, quiet)
        return failuresOf(steps, results, (result) => keepLog(result, backend, lake))
      }),
  }
}

const s3aUrl = (lake: Lake, key: string): string => lake.url(key).replace('s3:', 's3a:')

async function prepareSpark({ lake, master, conf }: LocalSparkOptions, context: RunContext): Promise<LocalSpark> {
  const spark = (await findInstalledSpark(context)) ?? (await sparkOfRelease(DEFAULT_RELEASE, context))
  // Spark fails if the folder for its event logs does not exist.
  await lake.write(`${FOLDERS.logs}/.keep`, '')
  return {
    spark,
    env: context.env,
    s3: isOnS3(lake) ? await s3Access(spark, master?.startsWith('local') ?? true, context) : undefined,
    conf: {
      'spark.eventLog.enabled': 'true',
      'spark.eventLog.dir': isOnS3(lake) ? s3aUrl(lake, FOLDERS.logs) : pathToFileURL(lake.url(FOLDERS.logs)).href,
      ...conf,
      ...(master && { 'spark.master': master }),
    },
  }
}

async function localSteps(
  steps: SparkStep[],
  { spark, env }: LocalSpark,
  scratch: string,
  context: RunContext,
): Promise<Step[]> {
  const pyFiles = [join(scratch, PY_FILES)]
  await writeFile(join(scratch, PY_FILES), packageScripts().files.get(PY_FILES) ?? '')
  const wanted = steps.find(({ requirements }) => requirements)?.requirements
  const python = wanted ? pythonOf(spark, env) : ''
  const lacking =
    wanted &&
    !(await captureOutput(python, ['-c', HAS_REQUIREMENTS], context).then(
      () => true,
      () => false,
    ))
  const packages = lacking ? await readRequirements(wanted, scratch) : undefined
  const installed = packages && {
    python,
    folders: [{ name: packages.folderName, location: await localPackages(packages, python, context) }],
  }
  return steps.map(({ script, ...step }) => ({
    ...step,
    script: packageFile('spark_scripts', script),
    pyFiles,
    installed,
  }))
}

async function keepLog(result: StepResult, backend: StepBackend, lake: Lake): Promise<string> {
  const { id = '', name } = result
  const { driver, output } = await backend.logs({ id, name, state: 'FAILED' })
  const key = keys.failedStepLog(name)
  // If the log cannot be saved, the cause of the failure is still reported.
  await lake.write(key, `${driver?.text}\n${output?.text}`).catch(() => {})
  return `${describeResult(result)} Its output is in ${lake.url(key)}`
}
