import type { CreateApplicationRequest, Application as Described } from '@aws-sdk/client-emr-serverless'
import { withProgress } from '../../shared/context.js'
import { Failure, UsageError } from '../../shared/errors.js'
import { fingerprint } from '../../shared/hash.js'
import { isConflict, isDenied, isNotFound } from '../client/errors.js'
import { ownershipOf, ownershipTags, tagList, tagMapping } from '../client/ownership.js'
import { call, pages, pollUntilFound } from '../client/retries.js'
import { type Emr, pause } from '../client/session.js'
import { MINUTE } from '../job/settings.js'

export type Application = Described & { applicationId: string }

const MAXIMUM = { cpu: '200vCPU', memory: '1600GB' }
const IDLE_MINUTES = 5
const MAX_DELETED = 100

/** Returns undefined if the service still does not know the id after a brief wait. */
export function describeApplication(emr: Emr, applicationId: string): Promise<Application | undefined> {
  return pollUntilFound(emr, async () => {
    try {
      return (await call(emr, 'GetApplication', { applicationId })).application as Application
    } catch (error) {
      if (isNotFound(error)) return undefined
      throw error
    }
  })
}

/** Waits until the application accepts runs. A stopped application is ready, because a new run starts it. */
export async function readyApplication(emr: Emr, id: string, timeoutMinutes: number): Promise<Application> {
  const deadline = emr.clock.now() + timeoutMinutes * MINUTE
  let note: string | undefined
  const currentProgress = () => ({ note })
  return withProgress(emr.log, `Application ${id}`, currentProgress, async () => {
    for (;;) {
      const application = await describeApplication(emr, id)
      if (!application || application.state === 'TERMINATED') {
        throw new Failure(`There is no application ${id} in ${emr.region}. Check the id, the region and the account.`)
      }
      const { type = '', state } = application
      if (type.toUpperCase() !== 'SPARK') throw new UsageError(`Application ${id} is for ${type}. Give one for Spark.`)
      if (state !== 'CREATING' && state !== 'STOPPING') return application
      if (emr.clock.now() >= deadline) {
        throw new Failure(
          `Application ${id} is still ${state} after ${timeoutMinutes} minutes. Raise launch-timeout-minutes.`,
        )
      }
      note = state
      await pause(emr, Math.min(emr.pollMs, 3000))
    }
  })
}

/**
 * Returns the id of this repository's application for a release. If there is none, it is created, with `tags` besides
 * the ownership tags.
 */
export async function findOrCreateApplication(
  emr: Emr,
  repository: string,
  releaseLabel: string,
  tags: Record<string, string> = {},
): Promise<string> {
  const key = fingerprint(repository.toLowerCase(), releaseLabel)
  const request = {
    name: `tlc-actions-${releaseLabel}-${key}`,
    type: 'SPARK',
    releaseLabel,
    autoStartConfiguration: { enabled: true },
    autoStopConfiguration: { enabled: true, idleTimeoutMinutes: IDLE_MINUTES },
    maximumCapacity: MAXIMUM,
    // Without this, AWS's bill shows only the application, and the tags of its runs allocate no cost.
    jobLevelCostAllocationConfiguration: { enabled: true },
    tags: tagMapping(ownershipTags({ repository, runId: 'all', key, shared: true })),
  }
  const find = () => findByOwnershipKey(emr, request.name, key)
  return (await find()) ?? create(emr, request, tags, find)
}

async function findByOwnershipKey(emr: Emr, name: string, key: string): Promise<string | undefined> {
  const sameNamed: string[] = []
  for await (const { applications = [] } of pages(emr, 'ListApplications', {})) {
    for (const found of applications)
      if (found.name === name && found.state !== 'TERMINATED') sameNamed.push(found.id ?? '')
  }
  for (const id of sameNamed.sort()) {
    // A role that may see only its own repository's applications is denied access to another one with the same name.
    const application = await describeApplication(emr, id).catch((error) =>
      isDenied(error) ? undefined : Promise.reject(error),
    )
    if (application && ownershipOf(tagList(application.tags))?.key === key) return id
  }
  return undefined
}

/**
 * Creates the application. Jobs that start together send the same idempotency token, so they get the same application.
 * If their tags differ, the service refuses all but the first, and the others `find` the first job's application. If a
 * token belongs to an application that was deleted, every job moves on to the same next token.
 */
async function create(
  emr: Emr,
  request: Omit<CreateApplicationRequest, 'clientToken'>,
  userTags: Record<string, string>,
  find: () => Promise<string | undefined>,
): Promise<string> {
  const tags = { ...userTags, ...request.tags }
  for (let deleted = 0; deleted < MAX_DELETED; deleted++) {
    const clientToken = `${fingerprint(request)}-${deleted}`
    const created = await call(emr, 'CreateApplication', { ...request, tags, clientToken }).catch((error) =>
      isConflict(error) ? undefined : Promise.reject(error),
    )
    if (!created) {
      const found = await pollUntilFound(emr, find)
      if (found) return found
      continue
    }
    const { applicationId = '' } = created
    const application = await describeApplication(emr, applicationId)
    if (!application || application.state === 'TERMINATED') continue
    emr.log.info(`Created application ${applicationId} for ${request.releaseLabel}`)
    return applicationId
  }
  throw new Failure(
    'EMR Serverless keeps returning applications that have been deleted. Create an application yourself, and give its application-id.',
  )
}
