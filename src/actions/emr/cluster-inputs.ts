// The inputs of each operation of emr-cluster.
import { clusterFields, clusterId, clusterName, hourlyPrice } from '../../emr/cluster/settings.js'
import { setting } from '../../shared/settings.js'
import { decimal, flag, text } from '../../shared/text/fields.js'
import { GITHUB_TOKEN } from '../support/inputs.js'

const existingCluster = setting(clusterId.optional(), {
  description:
    'For `create`: a cluster to reuse if it is still running. Otherwise a new cluster is created. For `terminate`: the cluster to terminate. An empty value, or a cluster that has already ended, is not an error.',
})

const dryRun = setting(flag.default(false), {
  description:
    'Launch and terminate nothing. `create` shows its request, and the other operations list what they would terminate.',
})

export const createInputs = {
  ...clusterFields,
  name: setting(clusterFields.name, {
    description:
      'The name of the cluster. `terminate` ends every cluster of this name that the workflow run created, so use different names for clusters that should end at different times.',
    // `terminate` must be able to tell whether a name was given.
    actionDefault: false,
  }),
  logUri: setting(clusterFields.logUri, { description: "The `s3://` prefix for EMR's logs. `create` requires it." }),
  clusterId: existingCluster,
  keep: setting(flag.default(false), {
    description: 'Leave the cluster running for later jobs. Otherwise it is terminated when this job ends.',
  }),
  shared: setting(flag.default(false), {
    description:
      'Reuse any running cluster of this name, or create one that all workflow runs share. A shared cluster ends only by its idle timeout, or by `terminate` with `force`.',
  }),
  dryRun,
  hourlyPrice,
}

export const terminateInputs = {
  clusterId: existingCluster,
  name: clusterName.optional(),
  force: setting(flag.default(false), {
    description:
      'For `terminate`: terminate `cluster-id` even if it is shared, or this repository did not create it, or a step that was started with `wait: false` is still running on it.',
  }),
  dryRun,
  hourlyPrice,
}

export const reapInputs = {
  maxAgeHours: setting(decimal(0.01, 24 * 35).default(12), {
    description:
      'For `reap`: terminate a cluster that is older than this many hours, even if its workflow run is still going. A step that was started with `wait: false` keeps its cluster until the step ends or reaches its own time limit.',
  }),
  dryRun,
  githubToken: setting(text('a token that may read workflow runs'), {
    description:
      'For `reap`: the GitHub token for looking up workflow runs. The job needs the permission `actions: read`.',
    actionDefault: GITHUB_TOKEN,
  }),
}
