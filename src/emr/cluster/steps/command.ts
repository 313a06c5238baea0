import type { StepConfig } from '@aws-sdk/client-emr'
import { quoted, UsageError } from '../../../shared/errors.js'
import type { Step } from '../../job/settings.js'

const JAR = 'command-runner.jar'
const MAX_CHARACTERS = 10_240

/** The step as AddJobFlowSteps takes it. */
export function stepConfig(step: Step): StepConfig {
  const Args = ['spark-submit', ...submitOptions(step), step.script, ...(step.args ?? [])]
  if (Args.includes('')) {
    throw new UsageError(`Step ${quoted(step.name)} has an empty argument, which EMR would drop. Fill or remove it.`)
  }
  const size = JAR.length + Args.join('').length
  if (size > MAX_CHARACTERS) {
    throw new UsageError(
      `Step ${quoted(step.name)} has a command of ${size} characters, and EMR takes ${MAX_CHARACTERS}. ` +
        'Pass long values in a file.',
    )
  }
  // The only choice that EMR accepts when steps run side by side.
  return { Name: step.name, ActionOnFailure: 'CONTINUE', HadoopJarStep: { Jar: JAR, Args } }
}

function submitOptions(step: Step): string[] {
  const options = {
    '--deploy-mode': step.deployMode ?? 'cluster',
    '--class': step.mainClass,
    '--driver-cores': step.driverCores,
    '--driver-memory': step.driverMemory,
    '--executor-cores': step.executorCores,
    '--executor-memory': step.executorMemory,
    '--py-files': step.pyFiles?.join(','),
    '--jars': step.jars?.join(','),
    '--files': step.files?.join(','),
  }
  const conf = { ...dockerConf(step.dockerImage), ...step.sparkConf }
  return [
    ...Object.entries(options).flatMap(([option, value]) => (value ? [option, `${value}`] : [])),
    ...Object.entries(conf).flatMap(([key, value]) => ['--conf', `${key}=${value}`]),
  ]
}

function dockerConf(image: string | undefined): Record<string, string> {
  if (!image) return {}
  return Object.fromEntries(
    ['spark.executorEnv', 'spark.yarn.appMasterEnv'].flatMap((side) => [
      [`${side}.YARN_CONTAINER_RUNTIME_TYPE`, 'docker'],
      [`${side}.YARN_CONTAINER_RUNTIME_DOCKER_IMAGE`, image],
    ]),
  )
}
