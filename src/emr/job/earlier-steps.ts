// Decides which steps of an earlier attempt a job takes over, instead of running them again.
import { parseS3Url } from '../../shared/aws/s3-url.js'
import type { Context } from '../../shared/context.js'
import { messageOf } from '../../shared/errors.js'
import type { Lake } from '../../shared/storage/lake.js'
import { isFinished, type StepStatus } from './backend.js'
import { filePaths } from './local-files.js'
import { MINUTE, type Step } from './settings.js'
import { identityOf } from './step-name.js'

/** How far back `resume` searches. This is the longest that a workflow run can last, with all its attempts. */
export const RESUME_WINDOW_MS = 35 * 24 * 60 * MINUTE

/** Returns the newest run of each name, if that run is active or completed. `history` must have the newest first. */
export function newestRuns(names: string[], history: StepStatus[]): StepStatus[] {
  const newest = new Map(history.toReversed().map((status) => [identityOf(status.name), status]))
  return names
    .flatMap((name) => newest.get(identityOf(name)) ?? [])
    .filter((status) => !isFinished(status) || status.state === 'COMPLETED')
}

/**
 * Removes the completed runs that are out of date. A run is out of date if a step that it needs is going to run again,
 * or has run again since.
 */
export function withoutOutdated(earlier: Map<Step, StepStatus>): Map<Step, StepStatus> {
  const byName = new Map([...earlier].map(([{ name }, status]) => [name, status]))
  const current = [...earlier].filter(
    ([{ needs = [] }, status]) =>
      !isFinished(status) ||
      needs.every((need) => {
        const needed = byName.get(need)
        return needed?.state === 'COMPLETED' && !(Number(needed.createdAt) > Number(status.createdAt))
      }),
  )
  return current.length === earlier.size ? earlier : withoutOutdated(new Map(current))
}

/**
 * Records the versions of the files that the steps name by an S3 URL, so that a changed file makes a step run again.
 * Uploaded files need no such record, because their URLs contain a hash of their content.
 */
export async function withFileVersions(
  steps: Step[],
  { open, log, signal }: Context & { open(url: string): Promise<Lake> },
): Promise<Step[]> {
  const versions = new Map<string, string | undefined>()
  for (const url of new Set(steps.flatMap(filePaths))) {
    const location = parseS3Url(url)
    try {
      if (location) versions.set(url, (await (await open(`s3://${location.bucket}`)).stat(location.key))?.version)
    } catch (error) {
      signal?.throwIfAborted()
      log.warn(`resume cannot tell whether ${url} has changed, and assumes that it has not. ${messageOf(error)}`)
    }
  }
  return steps.map((step) => ({ ...step, fileVersions: filePaths(step).flatMap((url) => versions.get(url) ?? []) }))
}
