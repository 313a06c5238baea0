import { jobOutputsOf, requireCompleted } from '../emr/job/results.js'
import { jobFields } from '../emr/job/settings.js'
import { readSubmission, stopUnfinished, submit, submitFields, type Unfinished } from '../emr/submission.js'
import { setting } from '../shared/settings.js'
import { kebabCase, text } from '../shared/text/fields.js'
import {
  actionEmr,
  actionOwner,
  connectAndSaveCredentials,
  connectionInputs,
  withMainStepCredentials,
} from './emr/connect.js'
import { annotateFailures, stepsSummary } from './emr/step-results.js'
import { actionAws } from './support/aws.js'
import { rawInput, readInputs, workspace } from './support/inputs.js'
import { group, maskAll } from './support/log.js'
import { savedState, setOutputs } from './support/outputs.js'
import type { ActionContext, ActionMetadata } from './support/run.js'
import { writeSummary } from './support/summary.js'

const unfinishedState = savedState<Unfinished>('submitted')

const sourceFolderInput = {
  sourceFolder: setting(text().optional(), {
    description:
      'The folder in the checkout that has the source of scripts given as URLs. It lets the action show an error beside the line that failed.',
  }),
}

export const metadata: ActionMetadata = {
  name: 'EMR step',
  description:
    'Runs PySpark scripts or jars on an Amazon EMR cluster, on EMR Serverless or on the runner, waits for them, and says why one failed.',
  inputs: { ...submitFields, ...jobFields, ...sourceFolderInput, ...connectionInputs },
  outputs: {
    clusterId: 'The id of the cluster that the steps ran on.',
    applicationId: 'The id of the Serverless application that the steps ran on.',
    stepId: 'The id of the step. With `steps`, the id of the first step in the list.',
    results:
      "A JSON list with each step's `name`, `id`, `state`, `queuedSeconds` and `runSeconds`. Where they apply, a step also has `attempts`, `resumed` and `outputs`.",
    jobOutputs: 'A JSON object with the values that the job printed for the names in `outputs`.',
    handle: 'With `wait: false`, the value to give to `attach` in a later job or workflow run. It holds no secret.',
    cost: "The summary's cost estimate in dollars, such as `0.020`. It is empty if there is no estimate.",
  },
  branding: { icon: 'zap', color: 'orange' },
}

export async function main(context: ActionContext): Promise<void> {
  const raw = { get: rawInput, label: (key: string) => `Input ${kebabCase(key)}`, hide: maskAll }
  const submission = await readSubmission(raw, workspace())
  const { sourceFolder } = readInputs(sourceFolderInput)
  const owner = actionOwner(context.env)
  const report = await group('Steps', () =>
    submit(submission, {
      ...context,
      hide: maskAll,
      aws: actionAws(),
      // GITHUB_ACTION tells apart two uses of this action in one job, so that neither resumes the other's steps.
      owner: { ...owner, job: `${owner.job} ${context.env.GITHUB_ACTION ?? ''}`.trimEnd() },
      connect: () => connectAndSaveCredentials(context),
      onResolved: setOutputs,
      onUnfinished: unfinishedState.save,
    }),
  )
  const { results, where, handle = '', cost = '' } = report
  setOutputs({
    stepId: results[0]?.id ?? '',
    results: results.map(({ diagnosis: _, profile: _profile, ...result }) => result),
  })
  setOutputs({ jobOutputs: jobOutputsOf(results), handle, cost })
  annotateFailures(submission.job?.steps ?? [], results, sourceFolder)
  await writeSummary(...stepsSummary(report))
  requireCompleted(results, where)
}

/** Cancels the steps that are still active. There are none unless the main step was interrupted. */
export async function post(context: ActionContext): Promise<void> {
  const unfinished = unfinishedState.load()
  if (!unfinished) return
  const stopContext = { owner: actionOwner(context.env), connect: () => actionEmr(context) }
  await withMainStepCredentials(context, () => stopUnfinished(unfinished, stopContext))
}
