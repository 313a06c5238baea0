import type { RunJobFlowInput } from '@aws-sdk/client-emr'
import { cleanUp, type Emr } from '../client/session.js'
import { type CreateOptions, createCluster } from './create.js'
import { endLaunch } from './launch.js'
import { clusterUsage, describeUsage } from './usage.js'

/** Lends `use` a new cluster, and ends it afterwards, also on an error or a cancel. */
export async function withCluster<T>(
  emr: Emr,
  request: RunJobFlowInput,
  options: CreateOptions,
  use: (clusterId: string) => Promise<T>,
): Promise<T> {
  const { id, launch } = await createCluster(emr, request, options)
  if (!launch || options.shared) return use(id)
  const end = async (session: Emr): Promise<void> => {
    await endLaunch(session, launch)
    const usage = await clusterUsage(session, id)
    if (usage) emr.log.info(`Cluster ${id} used ${describeUsage(usage)}`)
  }
  try {
    const result = await use(id)
    await end(emr)
    return result
  } catch (error) {
    await cleanUp(emr, end)
    throw error
  }
}
