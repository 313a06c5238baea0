import type { Configuration as Classification } from '@aws-sdk/client-emr'
import type { Configuration, StartJobRunRequest } from '@aws-sdk/client-emr-serverless'
import { UsageError } from '../../shared/errors.js'
import { checkTags, tagList } from '../client/ownership.js'
import { isUrl } from '../job/local-files.js'
import type { Step } from '../job/settings.js'
import { type Conf, fileOptions, stepLabel, withShippedPackages } from '../job/spark-options.js'
import { refuseSettings } from '../job/step-list.js'
import { sizesWithinLimit } from './vcpu-limit.js'

const DRIVER_ENV = 'spark.emr-serverless.driverEnv'
const MAX_PROPERTIES = 100
const MAX_LENGTH = 1024
const MAX_ARGUMENTS = 1024
const NOT_IN_A_TAG = /[^\w /.:=+@-]/

export type RunRequest = Pick<StartJobRunRequest, 'jobDriver' | 'configurationOverrides' | 'executionTimeoutMinutes'>

export interface RunRequestOptions {
  logUri?: string
  runTimeoutMinutes: number
  /** The application's Spark settings. They are repeated in each run, because a run's settings replace them. */
  inherited?: Conf
  /** The secret settings, in the form that a cluster takes. */
  classifications?: Classification[]
}

/** Builds the StartJobRun fields for a step. Spark settings go in a classification, where they need no quoting. */
export function runRequest(
  given: Step,
  { logUri, runTimeoutMinutes, inherited, classifications = [] }: RunRequestOptions,
): RunRequest {
  refuseSettings(given, ['command', 'dockerImage'], 'needs a cluster')
  if (given.deployMode === 'client') refuseSettings(given, ['deployMode'], 'cannot be client on Serverless')
  const own = Object.entries(given.sparkConf ?? {}).map(([key, value]) => [
    key.replace('spark.yarn.appMasterEnv', DRIVER_ENV),
    value,
  ])
  const step = withShippedPackages({ ...given, sparkConf: Object.fromEntries(own) }, DRIVER_ENV)
  const overrides = classifications.map(converted)
  const secret = overrides.find(({ classification }) => classification === 'spark-defaults')
  const variables = Object.entries(step.env ?? {}).flatMap(([name, value]) =>
    [DRIVER_ENV, 'spark.executorEnv'].map((side) => [`${side}.${name}`, value]),
  )
  const conf: Conf = { ...inherited, ...secret?.properties, ...Object.fromEntries(variables), ...step.sparkConf }
  const properties = { ...conf, ...sizesWithinLimit(step, conf) }
  const options = fileOptions({ ...step, sparkConf: conf })
  check(step, properties, options)
  checkTags(tagList(step.tags).Tags, NOT_IN_A_TAG)
  return {
    jobDriver: {
      sparkSubmit: {
        entryPoint: step.script,
        entryPointArguments: step.args,
        sparkSubmitParameters: options.join(' ') || undefined,
      },
    },
    configurationOverrides: {
      applicationConfiguration: [
        { classification: 'spark-defaults', properties },
        ...overrides.filter((other) => other !== secret),
      ],
      monitoringConfiguration: logUri ? { s3MonitoringConfiguration: { logUri: `${logUri}/` } } : undefined,
    },
    // The service enforces this limit even if this process has died.
    executionTimeoutMinutes: Math.ceil(step.runTimeoutMinutes ?? runTimeoutMinutes),
  }
}

function converted({ Classification, Properties, Configurations }: Classification): Configuration {
  return { classification: Classification, properties: Properties, configurations: Configurations?.map(converted) }
}

function check(step: Step, properties: Conf, options: string[]): void {
  const entries = Object.entries(properties)
  const key = (test: (key: string, value: string) => boolean): string | undefined =>
    entries.find((entry) => test(...entry))?.[0]
  const yarn = key((name) => name === 'spark.master' || name.startsWith('spark.yarn.'))
  const [blank, long] = [key((_, value) => !value.trim()), key((_, value) => value.length > MAX_LENGTH)]
  const spaced = options.flatMap((list) => list.split(',')).find((path) => isUrl(path) && /[\s"']/.test(path))
  const faults: [unknown, string][] = [
    [yarn, `sets ${yarn}, which does not apply to Serverless. Remove it.`],
    [blank, `leaves ${blank} blank, which Serverless does not take. Fill or remove it.`],
    [long, `gives ${long} over ${MAX_LENGTH} characters, which Serverless does not take. Pass it in a file.`],
    [
      entries.length > MAX_PROPERTIES,
      `has ${entries.length} Spark settings, with two for each of env, and Serverless takes ${MAX_PROPERTIES}. Pass some in a file.`,
    ],
    [(step.args?.length ?? 0) > MAX_ARGUMENTS, `has over ${MAX_ARGUMENTS} arguments. Pass them in a file.`],
    [spaced, `names ${spaced}, and Serverless takes no space or quote there. Rename it.`],
  ]
  const fault = faults.find(([found]) => found)
  if (fault) throw new UsageError(`${stepLabel(step)} ${fault[1]}`)
}
