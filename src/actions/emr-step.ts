import { findCluster } from '../emr/cluster/find.js'
import { type Submitted, stopSteps } from '../emr/cluster/steps/cancel.js'
import { clusterUsage } from '../emr/cluster/usage.js'
import { requireCompleted, runSteps } from '../emr/job/run.js'
import { stageFiles } from '../emr/job/stage.js'
import { annotateFailures } from './emr/annotate.js'
import { actionEmr, actionOwner } from './emr/connect.js'
import { readStepRequest } from './emr/step-inputs.js'
import { stepsSummary } from './emr/summaries.js'
import { group } from './support/log.js'
import { setOutputs } from './support/outputs.js'
import type { ActionContext } from './support/run.js'
import { savedState } from './support/state.js'
import { writeSummary } from './support/summary.js'

const submittedState = savedState<Submitted>('submitted')

export async function main(context: ActionContext): Promise<void> {
  const { inputs, steps, files } = await readStepRequest()
  const emr = await actionEmr(context)
  const since = context.clock.now()
  const clusterId = inputs.clusterId ?? (await findCluster(emr, inputs.clusterName ?? ''))
  setOutputs({ clusterId })
  const options = { ...inputs, owner: actionOwner(context.env), onSubmitted: submittedState.save }
  const results = await group(`Steps on ${clusterId}`, async () =>
    runSteps(emr, clusterId, await stageFiles(emr, clusterId, steps, files, inputs.stagingUri), options),
  )
  setOutputs({ stepId: results[0]?.id ?? '', results: results.map(({ diagnosis: _, ...result }) => result) })
  annotateFailures(steps, results, inputs.sourceFolder)
  const usage = await clusterUsage(emr, clusterId, { since, hourlyPrice: inputs.hourlyPrice })
  await writeSummary(...stepsSummary(emr, clusterId, results, usage))
  requireCompleted(results, clusterId)
}

/** Has work to do only if the main step was cut short. */
export async function post(context: ActionContext): Promise<void> {
  const submitted = submittedState.load()
  if (submitted) await stopSteps(await actionEmr(context), submitted, actionOwner(context.env))
}
