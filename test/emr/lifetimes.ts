// Whole workflow runs on a fake clock, with the service misbehaving throughout and the job killed at one API call.
import { afterAll, expect } from 'vitest'
import { Failure } from '../../src/shared/errors.js'

const FAULTS = ['lose-reply', 'error-after', 'drop', 'error', 'throttle']
const TOKEN_MS = 150_000

const { random: realRandom } = Math
afterAll(() => {
  Math.random = realRandom
})

/** Also stands in for Math.random, so that the jitter of the polls repeats too. */
export function seeded(seed) {
  let state = seed * 2654435761
  Math.random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.imul(state ^ (state >>> 15), 2246822519) / 2 ** 32 + 0.5
  }
  return { chance: (p) => Math.random() < p, pick: (items) => items[Math.floor(Math.random() * items.length)] }
}

/** A `fault` for the model, and a way to connect with credentials that soon expire. */
export function unreliable(world, { chance, pick }, tally) {
  const credentials = async () => ({ accessKeyId: `${world.clock.now()}`, secretAccessKey: 'secret' })
  return {
    connect: () => world.connect({ credentials, signed: false }),
    fault({ operation, accessKey }) {
      const expired = world.clock.now() - Number(accessKey) > TOKEN_MS
      const often = /^(Run|Add|Start|Create)/.test(operation)
      const fault = expired ? 'expired' : chance(often ? 0.3 : 0.1) ? pick(FAULTS) : undefined
      if (fault) tally[fault] = (tally[fault] ?? 0) + 1
      return fault
    },
  }
}

/** One attempt at a job. A kill comes just before or just after call number `killAt` takes effect. */
export async function attempt(world, work, killAt?, afterEffect?) {
  const emr = await world.connect()
  const send = emr.api.send.bind(emr.api)
  const job = { calls: 0 }
  const killed = new Promise((resolve) => {
    emr.api.send = async (...args) => {
      if (++job.calls !== killAt) return send(...args)
      if (afterEffect) await send(...args).catch(() => {})
      resolve('killed')
      return new Promise(() => {})
    }
  })
  const ended = work(emr, job).then(
    () => 'succeeded',
    (error) => (error instanceof Failure ? error : Promise.reject(error)),
  )
  job.end = await Promise.race([killed, ended])
  return job
}

/** Runs `lifetime` for a number of seeds, and repeats the first few with a kill at each of their calls. */
export async function playAll(lifetime, { seeds = 200, killedSeeds = 12, atLeast = 500 } = {}) {
  const tally = {}
  const found = []
  const play = async (seed, killAt) => {
    const { calls, end, lived, violations } = await lifetime(seed, killAt, tally)
    for (const name of [end instanceof Error ? 'failed' : end, ...(lived ? ['lifetimes'] : [])])
      tally[name] = (tally[name] ?? 0) + 1
    found.push(
      ...Object.keys(violations).flatMap((name) =>
        violations[name] ? `${name}: seed ${seed}, kill at ${killAt}` : [],
      ),
    )
    return calls
  }
  for (let seed = 1; seed <= seeds; seed++) {
    const calls = await play(seed, 0)
    for (let call = 1; seed <= killedSeeds && call <= calls; call++) await play(seed, call)
  }
  console.log(tally)
  expect(found).toEqual([])
  expect(tally.lifetimes).toBeGreaterThanOrEqual(atLeast)
  for (const name of [...FAULTS, 'expired', 'succeeded', 'failed', 'killed'])
    expect(tally[name], name).toBeGreaterThan(atLeast / 10)
  return tally
}
