import { posix } from 'node:path'
import type { StepConfig } from '@aws-sdk/client-emr'
import { UsageError } from '../../../shared/errors.js'
import { isUrl } from '../../job/local-files.js'
import type { Step } from '../../job/settings.js'
import {
  type Conf,
  chosenPython,
  fileOptions,
  refuseMoreThanMaximum,
  stepLabel,
  withShippedPackages,
} from '../../job/spark-options.js'
import { refuseSettings } from '../../job/step-list.js'
import { asArgument, DRIVER_ENV, variableConf, withSafeVariables } from './yarn-escaping.js'

const JAR = 'command-runner.jar'
const MAX_CHARACTERS = 10_240

/** Converts a step to the form that AddJobFlowSteps takes. */
export function stepConfig(step: Step): StepConfig {
  refuseSettings(step, ['tags'], 'EMR can put only on a whole cluster, through emr-cluster')
  refuseSettings(step, ['maxVcpu'], 'needs the target serverless')
  const Args = step.command ? [...withEnv(step), ...step.command, ...(step.args ?? [])] : sparkSubmit(step)
  if (Args.includes('')) {
    throw new UsageError(`${stepLabel(step)} has an empty argument, which EMR would drop. Fill or remove it.`)
  }
  const size = JAR.length + Args.join('').length
  if (size > MAX_CHARACTERS) {
    throw new UsageError(
      `${stepLabel(step)} has a command of ${size} characters, and EMR takes ${MAX_CHARACTERS}. ` +
        'Pass long values in a file.',
    )
  }
  // CONTINUE is the only action that EMR accepts when steps run concurrently.
  return { Name: step.name, ActionOnFailure: 'CONTINUE', HadoopJarStep: { Jar: JAR, Args } }
}

/** Returns the `env` prefix that passes the step's variables to a program on the primary node. */
function withEnv({ env = {} }: Step): string[] {
  const assignments = Object.entries(env).map(([name, value]) => `${name}=${value}`)
  return assignments.length > 0 ? ['env', ...assignments] : []
}

function sparkSubmit(given: Step): string[] {
  const step = withShippedPackages(given, DRIVER_ENV)
  const { script = '', args = [], deployMode = 'cluster', sparkConf = {} } = step
  const inContainer = deployMode === 'cluster'
  if (!inContainer) refuseSettings(step, ['requirements'], 'cannot reach the driver with deploy-mode client')
  if (inContainer && isUrl(script) && /[\s`$"'\\;&|<>(){}]/.test(posix.basename(script))) {
    throw new UsageError(`${stepLabel(step)} has a script whose name YARN would take for shell syntax. Rename it.`)
  }
  refuseMoreThanMaximum(sparkConf, stepLabel(step))
  const sizes = {
    '--driver-cores': step.driverCores,
    '--driver-memory': step.driverMemory,
    '--executor-cores': step.executorCores,
    '--executor-memory': step.executorMemory,
  }
  const conf = { ...dockerConf(step), ...variableConf(step.env ?? {}, inContainer), ...withSafeVariables(sparkConf) }
  return [
    ...(inContainer ? [] : withEnv(step)),
    ...['spark-submit', '--deploy-mode', deployMode, ...fileOptions(step)],
    ...Object.entries(sizes).flatMap(([option, value]) => (value ? [option, `${value}`] : [])),
    ...Object.entries(conf).flatMap(([key, value]) => ['--conf', `${key}=${value}`]),
    script,
    ...(inContainer ? args.map(asArgument) : args),
  ]
}

/**
 * Returns the settings for running in Docker. EMR's default Python path seldom exists in an image, so it is overridden.
 */
function dockerConf(step: Step): Conf {
  if (!step.dockerImage) return {}
  const python = chosenPython(step) ?? 'python3'
  const runtime = { YARN_CONTAINER_RUNTIME_TYPE: 'docker', YARN_CONTAINER_RUNTIME_DOCKER_IMAGE: step.dockerImage }
  return {
    ...variableConf({ ...runtime, PYSPARK_PYTHON: python }, true),
    [`${DRIVER_ENV}.PYSPARK_DRIVER_PYTHON`]: python,
  }
}
