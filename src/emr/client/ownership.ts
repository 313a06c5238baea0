import type { Tag } from '@aws-sdk/client-emr'
import type { Env } from '../../shared/context.js'
import { quoted, UsageError } from '../../shared/errors.js'

const TAG_PREFIX = 'tlc-actions:'
const NOT_IN_A_TAG = /[^\p{L}\p{N} _.:/=+@-]/gu
const FORMAT = '1'
/** AWS allows 50 tags, and the ownership tags take up to five of them. */
const MAX_TAGS = 45

/** The workflow job that a cluster or a step belongs to. A retried job must produce the same values. */
export interface Owner {
  /** The GitHub repository, as `owner/name`. The `reap` operation only touches its own repository's clusters. */
  repository: string
  runId: string
  /** Distinguishes the jobs of one workflow run, including the jobs of a matrix. */
  job: string
}

/**
 * Reads the owner from GitHub's variables. The attempt number is left out, so that a retried job finds its earlier
 * work.
 */
export function ownerIn(env: Env, job: string): Owner {
  return { repository: env.GITHUB_REPOSITORY ?? 'local', runId: env.GITHUB_RUN_ID ?? 'local', job }
}

export interface Ownership {
  repository: string
  runId: string
  /** An idempotency key: every request to create this cluster has the same one. */
  key: string
  shared: boolean
  /** Whether the cluster outlives the workflow job that created it, without being shared. */
  keep?: boolean
}

const asTag = (text: string): string => text.replace(NOT_IN_A_TAG, '_').slice(0, 256)

export function ownershipTags({ repository, runId, key, shared, keep }: Ownership): Tag[] {
  const lifetime = shared ? { shared: 'true' } : keep && { keep: 'true' }
  const values = { format: FORMAT, repository, 'run-id': runId, key, ...lifetime }
  return Object.entries(values).map(([name, value]) => ({ Key: `${TAG_PREFIX}${name}`, Value: asTag(value) }))
}

/** Checks the user's own tags. `invalid` finds a character that the service does not take. */
export function checkTags(tags: Tag[], invalid = NOT_IN_A_TAG): void {
  if (tags.length > MAX_TAGS) throw new UsageError(`There are ${tags.length} tags. Give at most ${MAX_TAGS}.`)
  for (const { Key = '', Value = '' } of tags) {
    if (/^aws:/i.test(Key) || Key.startsWith(TAG_PREFIX)) {
      throw new UsageError(`The tag ${quoted(Key)} has a reserved prefix. Give it another key.`)
    }
    if (!Key || Key.length > 128 || Value.length > 256 || `${Key}${Value}`.search(invalid) >= 0) {
      throw new UsageError(
        `The tag ${quoted(`${Key}=${Value}`)} is not valid for EMR. ` +
          'Use letters, digits, spaces and _ . : / = + - @, up to 128 in the key and 256 in the value.',
      )
    }
  }
}

/** Converts tags to the mapping that EMR Serverless uses. */
export const tagMapping = (tags: Tag[]): Record<string, string> =>
  Object.fromEntries(tags.map(({ Key, Value }) => [Key, Value]))

export const tagList = (tags: Record<string, string> = {}): { Tags: Tag[] } => ({
  Tags: Object.entries(tags).map(([Key, Value]) => ({ Key, Value })),
})

/** Reads the ownership tags. Returns undefined if they are missing or have a newer format than this version knows. */
export function ownershipOf({ Tags = [] }: { Tags?: Tag[] }): Ownership | undefined {
  const tag = (name: string): string | undefined => Tags.find(({ Key }) => Key === `${TAG_PREFIX}${name}`)?.Value
  const [repository, runId, key] = [tag('repository'), tag('run-id'), tag('key')]
  if (tag('format') !== FORMAT || !repository || !runId || !key) return undefined
  return { repository, runId, key, shared: tag('shared') !== undefined, keep: tag('keep') !== undefined }
}

/** Whether the repository created the cluster, either for a single workflow run or as a shared cluster. */
export const isCreatedBy = (cluster: { Tags?: Tag[] }, repository: string): boolean =>
  ownershipOf(cluster)?.repository.toLowerCase() === asTag(repository).toLowerCase()

/**
 * Whether the repository created the cluster for a single workflow run, and may therefore terminate it. If `runId` is
 * given, it must be that run.
 */
export function isOwnedBy(
  cluster: { Tags?: Tag[] },
  { repository, runId }: { repository: string; runId?: string },
): boolean {
  const found = ownershipOf(cluster)
  if (!found || found.shared || !isCreatedBy(cluster, repository)) return false
  return runId === undefined || found.runId === asTag(runId)
}
