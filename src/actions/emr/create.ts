import { createCluster } from '../../emr/cluster/create.js'
import type { Launch } from '../../emr/cluster/launch.js'
import { clusterRequest } from '../../emr/cluster/request/build.js'
import { readClusterConfig } from '../../emr/cluster/request/config.js'
import { clusterFields, clusterId, hourlyPrice } from '../../emr/job/settings.js'
import { flag } from '../../shared/text/fields.js'
import { readInputs, workspace } from '../support/inputs.js'
import { group } from '../support/log.js'
import { maskSecretFields } from '../support/mask.js'
import { setOutputs } from '../support/outputs.js'
import type { ActionContext } from '../support/run.js'
import { type SavedState, savedState } from '../support/state.js'
import { heading, paragraph, writeSummary } from '../support/summary.js'
import { actionEmr, actionOwner } from './connect.js'
import { clusterLink } from './summaries.js'

/** What the post step is to end. */
export const launchState: SavedState<Launch> = savedState('launch')

export const createInputs = {
  ...clusterFields,
  clusterId: clusterId.optional(),
  keep: flag.default(false),
  shared: flag.default(false),
  hourlyPrice: hourlyPrice.optional(),
}

export async function create(context: ActionContext): Promise<void> {
  const inputs = readInputs(createInputs)
  const config = await readClusterConfig(inputs.config, workspace())
  maskSecretFields(config)
  const request = clusterRequest(inputs, config)
  const emr = await actionEmr(context)
  const options = { ...inputs, owner: actionOwner(context.env), onLaunch: launchState.save }
  const { id, launch } = await group(`Cluster ${inputs.name}`, () => createCluster(emr, request, options))
  setOutputs({ clusterId: id, created: launch !== undefined })
  if (inputs.keep || inputs.shared) launchState.save(undefined)
  const idleMinutes = (request.AutoTerminationPolicy?.IdleTimeout ?? 0) / 60
  const end = inputs.keep || inputs.shared ? `after ${idleMinutes} idle minutes at the latest` : 'with this job'
  const facts = launch ? ` is ready, with ${request.ReleaseLabel}. It ends ${end}.` : ' was running already.'
  await writeSummary(heading('EMR cluster'), paragraph(clusterLink(emr, id), facts))
}
