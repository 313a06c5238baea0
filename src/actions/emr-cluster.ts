import { endLaunch } from '../emr/cluster/launch.js'
import { terminateClusters } from '../emr/cluster/terminate.js'
import { clusterFields, clusterId, clusterName, hourlyPrice } from '../emr/job/settings.js'
import { flag, oneOf } from '../shared/text/fields.js'
import { actionEmr, actionOwner } from './emr/connect.js'
import { create, launchState } from './emr/create.js'
import { reap } from './emr/reap.js'
import { endedSummary } from './emr/summaries.js'
import { readInputs } from './support/inputs.js'
import { setOutputs } from './support/outputs.js'
import type { ActionContext } from './support/run.js'
import { writeSummary } from './support/summary.js'

const priceInput = { hourlyPrice: hourlyPrice.optional() }

export async function main(context: ActionContext): Promise<void> {
  const { operation } = readInputs({ operation: oneOf('create', 'terminate', 'reap').default('create') })
  await { create, terminate, reap }[operation](context)
}

async function terminate(context: ActionContext): Promise<void> {
  const inputs = readInputs({
    ...priceInput,
    clusterId: clusterId.optional(),
    name: clusterName.optional(),
    force: flag.default(false),
  })
  // An id alone means that cluster alone: another job of the run may be using the default name too.
  const name = inputs.clusterId ? inputs.name : clusterFields.name.parse(inputs.name)
  const emr = await actionEmr(context)
  const terminated = await terminateClusters(emr, { ...inputs, name, owner: actionOwner(context.env) })
  setOutputs({ terminated })
  await writeSummary(...(await endedSummary(emr, terminated, inputs.hourlyPrice)))
}

export async function post(context: ActionContext): Promise<void> {
  const launch = launchState.load()
  if (!launch) return
  const emr = await actionEmr(context)
  const ended = await endLaunch(emr, launch)
  await writeSummary(...(await endedSummary(emr, ended, readInputs(priceInput).hourlyPrice)))
}
