import type { Input, Operation, Output } from './api.js'
import { isKind } from './errors.js'
import { type Emr, pause } from './session.js'

/** These have no idempotency token: sent twice, they act twice. */
const CREATES: Operation[] = ['RunJobFlow', 'AddJobFlowSteps']
/** A cancel lets these finish, as their reply says what there is to clean up. */
const STARTS: Operation[] = [...CREATES, 'StartJobRun']
const TRIES_BEFORE_ANY_REPLY = 4
const LOOKS = 6
const SENDS = 4

/** One call, which waits out throttling and outages, and signs in again if its credentials have expired. */
export async function call<O extends Operation>(emr: Emr, operation: O, input: Input<O>): Promise<Output<O>> {
  const creates = CREATES.includes(operation)
  const deadline = emr.clock.now() + emr.patienceMs
  let justSignedIn = false
  for (let tries = 1; ; tries++) {
    emr.signal?.throwIfAborted()
    try {
      return await emr.api.send(operation, input, STARTS.includes(operation) ? undefined : emr.signal)
    } catch (error) {
      justSignedIn = isKind(error, 'expired') && !justSignedIn
      if (justSignedIn) {
        emr.api.signInAgain()
        continue
      }
      const passing = isKind(error, 'busy') || (isKind(error, 'unclear') && !creates)
      const hopeful = emr.api.reached ? emr.clock.now() < deadline : tries < TRIES_BEFORE_ANY_REPLY
      if (!passing || !hopeful) throw error
      if (tries === TRIES_BEFORE_ANY_REPLY) emr.log.info(`${error.message} Still trying.`)
      await pause(emr, Math.min(500 * 2 ** tries, 2 * emr.pollMs))
    }
  }
}

export async function* pages<
  O extends 'ListClusters' | 'ListInstances' | 'ListSteps' | 'ListApplications' | 'ListJobRuns',
>(emr: Emr, operation: O, input: Input<O>): AsyncGenerator<Output<O>> {
  let next: { Marker?: string; nextToken?: string } = {}
  do {
    const page = await call(emr, operation, { ...input, ...next })
    yield page
    const { Marker, nextToken } = page as typeof next
    next = { Marker, nextToken }
  } while (next.Marker || next.nextToken)
}

/** Looks several times, because what was just created may not show at once. */
export async function lookFor<T>(emr: Emr, look: () => Promise<T | undefined>): Promise<T | undefined> {
  for (let looks = 1; ; looks++) {
    const found = await look()
    if (found !== undefined || looks === LOOKS) return found
    await pause(emr)
  }
}

export interface Created {
  id: string
  /** The request went out more than once, so a twin may yet turn up. */
  resent: boolean
}

/** Creates something once: after a lost reply, the request goes out again only if `find` finds nothing. */
export async function createOnce(
  emr: Emr,
  create: () => Promise<string | undefined>,
  find: () => Promise<string | undefined>,
): Promise<Created> {
  for (let sends = 1; ; sends++) {
    try {
      return { id: (await create()) ?? '', resent: sends > 1 }
    } catch (error) {
      if (!isKind(error, 'unclear')) throw error
      emr.log.info(`${error.message} Checking whether it took effect.`)
      const id = await lookFor(emr, find)
      if (id) return { id, resent: sends > 1 }
      if (sends === SENDS) throw error
    }
  }
}
