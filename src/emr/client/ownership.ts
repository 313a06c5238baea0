import type { Tag } from '@aws-sdk/client-emr'
import type { Env } from '../../shared/context.js'

export const TAG_PREFIX = 'tlc-actions:'
export const NOT_IN_A_TAG = /[^\p{L}\p{N} _.:/=+@-]/gu
const FORMAT = '1'

/** Who a cluster or a step is for. A retried job must give the same values again. */
export interface Owner {
  /** `owner/name` on GitHub. The reaper of a repository sees its own clusters alone. */
  repository: string
  runId: string
  /** Tells the jobs of one run apart, the legs of a matrix included. */
  job: string
}

/** The workflow run that `env` tells of, if any. The attempt is left out, so that a job run again finds its work. */
export function ownerIn(env: Env, job: string): Owner {
  return { repository: env.GITHUB_REPOSITORY ?? 'local', runId: env.GITHUB_RUN_ID ?? 'local', job }
}

export interface Ownership {
  repository: string
  runId: string
  /** The same for every request to create this cluster. */
  key: string
  shared: boolean
}

const asTag = (text: string): string => text.replace(NOT_IN_A_TAG, '_').slice(0, 256)

export function ownershipTags({ repository, runId, key, shared }: Ownership): Tag[] {
  const values = { format: FORMAT, repository, 'run-id': runId, key, ...(shared && { shared: 'true' }) }
  return Object.entries(values).map(([name, value]) => ({ Key: `${TAG_PREFIX}${name}`, Value: asTag(value) }))
}

/** Serverless keeps tags as a mapping. */
export const tagMapping = (tags: Tag[]): Record<string, string> =>
  Object.fromEntries(tags.map(({ Key, Value }) => [Key, Value]))

export const tagList = (tags: Record<string, string> = {}): { Tags: Tag[] } => ({
  Tags: Object.entries(tags).map(([Key, Value]) => ({ Key, Value })),
})

/** Undefined for a cluster or a run that something else created, a later format of these tags included. */
export function ownershipOf({ Tags = [] }: { Tags?: Tag[] }): Ownership | undefined {
  const tag = (name: string): string | undefined => Tags.find(({ Key }) => Key === `${TAG_PREFIX}${name}`)?.Value
  const [repository, runId, key] = [tag('repository'), tag('run-id'), tag('key')]
  if (tag('format') !== FORMAT || !repository || !runId || !key) return undefined
  return { repository, runId, key, shared: tag('shared') !== undefined }
}

/** Whether this repository created the cluster for one run (for this one, if `runId` is given), and so may end it. */
export function isOwnedBy(
  cluster: { Tags?: Tag[] },
  { repository, runId }: { repository: string; runId?: string },
): boolean {
  const found = ownershipOf(cluster)
  if (!found || found.shared || found.repository.toLowerCase() !== asTag(repository).toLowerCase()) return false
  return runId === undefined || found.runId === asTag(runId)
}
