// Decides which steps of an earlier attempt a job takes over, instead of running them again.

import { parseS3Url } from '../../shared/aws/s3-url.js'
import type { Context, Logger } from '../../shared/context.js'
import { messageOf } from '../../shared/errors.js'
import { fingerprint } from '../../shared/hash.js'
import type { Lake } from '../../shared/storage/lake.js'
import { DAY_MS } from '../../shared/time.js'
import { isFinished, type StepBackend, type StepStatus } from './backend.js'
import { filePaths } from './local-files.js'
import type { Step } from './settings.js'
import { filesVersionIn, identityOf } from './step-name.js'

/** How far back `resume` searches. This is the longest that a workflow run can last, with all its attempts. */
export const RESUME_WINDOW_MS = 35 * DAY_MS

/** Returns the newest run of each name, if that run is active or completed. `history` must have the newest first. */
export function newestRuns(names: string[], history: StepStatus[]): StepStatus[] {
  const newest = new Map(history.toReversed().map((status) => [identityOf(status.name), status]))
  return names
    .flatMap((name) => newest.get(identityOf(name)) ?? [])
    .filter((status) => !isFinished(status) || status.state === 'COMPLETED')
}

/** Finds the runs of an earlier attempt that a job can take over. */
export async function findEarlierRuns(
  backend: StepBackend,
  steps: Step[],
  resume: boolean | undefined,
  log: Logger,
): Promise<Map<Step, StepStatus>> {
  const names = steps.map((step) => backend.submittedName(step))
  const found = await backend.findEarlierSteps(names, resume)
  const pairs = steps.flatMap((step, index): [Step, StepStatus][] => {
    const status = found.find(({ name }) => identityOf(name) === identityOf(names[index] ?? ''))
    return status ? [[step, status]] : []
  })
  const current = withoutOutdated(new Map(pairs))
  if ([...current].some(([{ filesVersion }, { name }]) => filesVersion && !filesVersionIn(name))) {
    log.warn(
      'The earlier attempt did not record the versions of its s3:// files, so resume assumes that they are unchanged.',
    )
  }
  return current
}

/**
 * Removes the completed runs that are out of date. A run is out of date if its files on S3 have changed, or if a step
 * that it needs is going to run again or has run again since.
 */
function withoutOutdated(earlier: Map<Step, StepStatus>): Map<Step, StepStatus> {
  const byName = new Map([...earlier].map(([{ name }, status]) => [name, status]))
  const current = [...earlier].filter(([{ needs = [], filesVersion }, status]) => {
    if (!isFinished(status)) return true
    if (filesVersion && filesVersion !== (filesVersionIn(status.name) ?? filesVersion)) return false
    return needs.every((need) => {
      const needed = byName.get(need)
      return needed?.state === 'COMPLETED' && !(Number(needed.createdAt) > Number(status.createdAt))
    })
  })
  return current.length === earlier.size ? earlier : withoutOutdated(new Map(current))
}

/**
 * Records the versions of the files that the steps name by an S3 URL, so that a changed file makes a step run again.
 * Call this before local files are uploaded. Their URLs contain a hash of their content, so they need no version.
 */
export async function withFilesVersions(
  steps: Step[],
  { open, log, signal }: Context & { open(url: string): Promise<Lake> },
): Promise<Step[]> {
  const urlsOf = (step: Step): string[] => filePaths(step).filter(parseS3Url)
  const versions = new Map<string, string | undefined>()
  for (const url of new Set(steps.flatMap(urlsOf))) {
    const { bucket, key = '' } = parseS3Url(url) ?? {}
    try {
      versions.set(url, (await (await open(`s3://${bucket}`)).stat(key))?.version)
    } catch (error) {
      signal?.throwIfAborted()
      log.warn(`resume cannot tell whether ${url} has changed, and assumes that it has not. ${messageOf(error)}`)
    }
  }
  return steps.map((step) => {
    const urls = urlsOf(step)
    if (urls.length === 0 || !urls.every((url) => versions.has(url))) return step
    return { ...step, filesVersion: fingerprint(urls.map((url) => versions.get(url))).slice(0, 8) }
  })
}
