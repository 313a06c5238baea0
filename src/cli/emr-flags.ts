import { type ClusterSettings, clusterFields, clusterName, pollSeconds } from '../emr/job/settings.js'
import type { Lake } from '../shared/storage/lake.js'
import { requireS3 } from '../shared/storage/open.js'
import { type Fields, parseFields } from '../shared/text/fields.js'
import type { ClusterChoice } from '../trips/analysis/spark/on-emr.js'
import { described } from '../trips/settings.js'

const { release, instanceType, coreCount, subnetId, serviceRole, instanceProfile, logUri, config } = clusterFields

/** The most used inputs of the action emr-cluster, with its defaults. */
export const emrFields = {
  emrClusterName: described(clusterName.optional(), 'a shared cluster to run on, instead of a new one', 'name'),
  emrRelease: described(release, 'the release label of a new cluster', 'label'),
  emrInstanceType: described(instanceType, 'the EC2 type of its nodes', 'type'),
  emrCoreCount: described(coreCount, 'how many core nodes it has', 'n'),
  emrSubnetId: described(subnetId, 'its subnet', 'id'),
  emrServiceRole: described(serviceRole, "EMR's service role", 'role'),
  emrInstanceProfile: described(instanceProfile, "the nodes' instance profile", 'profile'),
  emrLogUri: described(logUri, "where its logs go (default: the lake's logs/emr)", 's3://...'),
  emrConfig: described(config, 'any other RunJobFlow fields', 'json|yaml|file'),
  emrPollSeconds: described(pollSeconds.optional(), 'seconds between two looks at EMR', 'seconds'),
}

/** The shared cluster's name, or the checked request for a new one. */
export async function chooseCluster(flags: Fields<typeof emrFields>, lake: Lake): Promise<ClusterChoice> {
  requireS3(lake)
  if (flags.emrClusterName) return flags.emrClusterName
  const [{ readClusterConfig }, { clusterRequest }] = await Promise.all([
    import('../emr/cluster/request/config.js'),
    import('../emr/cluster/request/build.js'),
  ])
  const settings: ClusterSettings = {
    ...parseFields(clusterFields, () => undefined),
    release: flags.emrRelease,
    instanceType: flags.emrInstanceType,
    coreCount: flags.emrCoreCount,
    subnetId: flags.emrSubnetId,
    serviceRole: flags.emrServiceRole,
    instanceProfile: flags.emrInstanceProfile,
    logUri: flags.emrLogUri ?? lake.url('logs/emr'),
  }
  return { settings, request: clusterRequest(settings, await readClusterConfig(flags.emrConfig)) }
}
