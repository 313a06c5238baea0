import type { Instance } from '@aws-sdk/client-emr'
import { messageOf } from '../../shared/errors.js'
import type { Emr } from '../client/session.js'
import { MINUTE } from '../job/settings.js'
import { listInstances } from './find.js'

/** On-demand prices in dollars per hour, for EC2 and EMR together, without storage. */
const PRICES: Record<string, number> = { 'us-east-1 m5.xlarge': 0.24 }

export interface Usage {
  instanceHours: number
  /** Absent unless the price of every instance is known. Spot instances count at their on-demand price. */
  dollars?: number
}

export interface UsageOptions {
  /** Counts only the usage after this time, in milliseconds since the epoch. */
  since?: number
  /** Counts only the usage before this time. */
  until?: number
  /** The price of one instance, in dollars per hour. */
  hourlyPrice?: number
}

/** Returns a cluster's usage so far. If EMR cannot list the instances, returns undefined instead of failing the run. */
export async function clusterUsage(
  emr: Emr,
  id: string,
  { since = 0, until = Number.POSITIVE_INFINITY, hourlyPrice }: UsageOptions = {},
): Promise<Usage | undefined> {
  let instances: Instance[]
  try {
    instances = await listInstances({ ...emr, retryTimeoutMs: MINUTE / 2 }, id)
  } catch (error) {
    emr.log.info(`No cost estimate. ${messageOf(error)}`)
    return undefined
  }
  const now = emr.clock.now()
  let [instanceHours, dollars] = [0, 0]
  for (const { InstanceType, Status } of instances) {
    const { CreationDateTime: start, EndDateTime: end } = Status?.Timeline ?? {}
    const hours = (Math.min(end?.getTime() ?? now, until) - Math.max(start?.getTime() ?? now, since)) / (60 * MINUTE)
    if (hours <= 0) continue
    instanceHours += hours
    dollars += hours * (hourlyPrice ?? PRICES[`${emr.region} ${InstanceType}`] ?? Number.NaN)
  }
  return { instanceHours, dollars: Number.isNaN(dollars) ? undefined : dollars }
}

export const costOf = ({ dollars }: Usage): string | undefined => dollars?.toFixed(2)

export function describeUsage(usage: Usage): string {
  const cost = costOf(usage)
  const estimate = cost ? `about $${cost} without storage` : 'give hourly-price for a cost estimate'
  return `${usage.instanceHours.toFixed(2)} instance-hours; ${estimate}`
}
