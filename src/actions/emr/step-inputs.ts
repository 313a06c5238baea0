import { type LocalFiles, readLocalFiles } from '../../emr/job/local-files.js'
import {
  clusterId,
  clusterName,
  hourlyPrice,
  jobFields,
  runFields,
  type Step,
  s3Url,
  stepFields,
} from '../../emr/job/settings.js'
import { checkSteps, readSteps, toStep } from '../../emr/job/step-list.js'
import { UsageError } from '../../shared/errors.js'
import { asText, type Fields, field, text } from '../../shared/text/fields.js'
import { readInputs, workspace } from '../support/inputs.js'
import { maskSecretFields } from '../support/mask.js'

export const stepInputs = {
  clusterId: clusterId.optional(),
  clusterName: clusterName.optional(),
  name: stepFields.name,
  script: stepFields.script.optional(),
  steps: field('JSON, YAML or the path of a file', asText).optional(),
  stagingUri: s3Url.optional(),
  sourceFolder: text().optional(),
  hourlyPrice: hourlyPrice.optional(),
  ...runFields,
}

export interface StepRequest {
  inputs: Fields<typeof stepInputs>
  steps: Step[]
  files: LocalFiles
}

/** Everything that can be checked without AWS. */
export async function readStepRequest(): Promise<StepRequest> {
  const inputs = readInputs(stepInputs)
  const { clusterId, clusterName, name, script, steps: list } = inputs
  if (clusterId && clusterName) throw new UsageError('Inputs cluster-id and cluster-name are both set. Give one.')
  if (!clusterId && !clusterName) {
    throw new UsageError(
      'Inputs cluster-id and cluster-name are both empty. Give one. ' +
        "If it is another job's output, check that job: GitHub drops an output that holds a secret.",
    )
  }
  if (script && list) throw new UsageError('Inputs script and steps are both set. Give one.')
  if (!script && !list) throw new UsageError('Inputs script and steps are both empty. Give one.')
  const defaults = readInputs(jobFields)
  const steps = script ? [toStep({ name, script }, defaults)] : await readSteps(list ?? '', defaults, workspace())
  maskSecretFields(steps.map(({ sparkConf }) => sparkConf))
  checkSteps(steps)
  return { inputs, steps, files: await readLocalFiles(steps, workspace()) }
}
