// Simulated lifetimes of jobs that retry, resume or are detached, on a cluster and on Serverless.
import { describe, expect, test } from 'vitest'
import { createCluster, terminateLaunch } from '../../../src/emr/cluster/create.js'
import { reapClusters } from '../../../src/emr/cluster/reap.js'
import { terminateClusters } from '../../../src/emr/cluster/terminate.js'
import { jobOutputsOf, requireCompleted } from '../../../src/emr/job/results.js'
import { reapRuns } from '../../../src/emr/serverless/reap.js'
import { stopUnfinished } from '../../../src/emr/submission.js'
import { CREATE, fakeEmr, OWNER, requestFor, SCRIPT_ERROR, SERVERLESS, SLOW_DOWN, submitTo } from '../../support/emr.js'
import { attempt, playAll, seeded, unreliable } from '../lifetimes.js'

// No cluster idles out here, so that the timeout hides no leak.
const REQUEST = requestFor({ idleTimeoutMinutes: 10_000 })
const NAMES = ['s0', 's1', 's2']
const LIMIT_SECONDS = 600
const SIZE = { seeds: 80, killedSeeds: 3, atLeast: 120 }

const stepList = (dependent) =>
  JSON.stringify(
    NAMES.map((name, n) => ({ script: `s3://bucket/${name}.py`, needs: dependent && n ? 's0' : undefined })),
  )
const isActive = ({ endedAt }) => endedAt === undefined
const isCompleted = ({ state }) => state === 'COMPLETED' || state === 'SUCCESS'

function unreliableWorld(target, random, tally, fates) {
  const fake = fakeEmr({
    quota: 100,
    timing: { launch: 45, schedule: 20, visible: random.pick([0, 10, 25]), logs: 20 },
  })
  const { model, clock } = fake
  const { connect, fault } = unreliable(fake, random, tally)
  const runs = () => (target === 'cluster' ? model.steps : model.runs)
  const seen = { duplicate: false }
  model.runStep = ({ id }) => ({
    seconds: random.pick([5, 40, 100]),
    stdout: `::job-output id=${id}\n`,
    ...random.pick(fates),
  })
  model.fault = (call) => {
    const active = runs().filter(({ state }) => !/CANCEL|FAILED|COMPLETED|SUCCESS/.test(state))
    seen.duplicate ||= new Set(active.map(({ name }) => name)).size < active.length
    return fault(call)
  }
  return {
    clock,
    connect,
    model,
    runs,
    seen,
    /** A workflow job: `emr-cluster` if the target needs it, and then `emr-step`. */
    job: (settings, keep) => async (emr, job) => {
      const onLaunch = (launch) => Object.assign(job, { launch })
      const needsCluster = target === 'cluster' && !settings.attach
      const cluster = needsCluster && (await createCluster(emr, REQUEST, { ...CREATE, keep, onLaunch }))
      if (keep) onLaunch(undefined)
      const where = settings.attach ? {} : cluster ? { clusterId: cluster.id } : SERVERLESS
      const onUnfinished = (unfinished) => Object.assign(job, { unfinished })
      job.report = await submitTo(emr, { ...where, ...settings }, { onUnfinished })
      requireCompleted(job.report.results, job.report.where)
    },
    async postSteps({ unfinished, launch }) {
      if (unfinished) await stopUnfinished(unfinished, { owner: OWNER, connect })
      if (launch) await terminateLaunch(await connect(), launch)
    },
    async reap() {
      const options = { repository: OWNER.repository, maxAgeHours: 0.01, hasEnded: async () => true }
      await (target === 'cluster' ? reapClusters : reapRuns)(await connect(), options)
    },
    leftRunning: () =>
      model.live.length > 0 || runs().some(({ state }) => !/CANCEL|FAILED|COMPLETED|SUCCESS/.test(state)),
  }
}

/** The only fault that exhausts the retries of a call is four unclear replies in a row to a call that creates. */
const gaveUp = ({ end }) => /EMR (RunJobFlow|AddJobFlowSteps) failed/.test(end.message ?? '')

/** A job with retries and `resume`, which is run again if its first attempt is killed or fails. */
const resumedLifetime = (target) => async (seed, killAt, tally) => {
  const random = seeded(seed)
  const world = unreliableWorld(target, random, tally, [{}, {}, {}, {}, {}, SLOW_DOWN, SLOW_DOWN, SCRIPT_ERROR])
  const { runs, clock } = world
  const work = world.job({ steps: stepList(true), retries: 1, retryWaitSeconds: 20, resume: true, outputs: 'id' })
  const first = await attempt(world, work, killAt, (seed + killAt) % 2 === 0)
  // A runner that is lost runs no post step, and the job may be run again before or after its steps have ended.
  if (first.end !== 'killed' || random.chance(0.5)) await world.postSteps(first)
  await clock.sleep(random.pick([30_000, 600_000]))
  const before = runs().length
  const job = first.end === 'succeeded' ? first : await attempt(world, work)
  if (job !== first) await world.postSteps(job)
  await clock.sleep(60_000)
  await world.reap()

  const runsOf = (name, from = 0, to?) =>
    runs()
      .slice(from, to)
      .filter((run) => run.name === name)
  const perAttempt = NAMES.flatMap((name) => [runsOf(name, 0, before), runsOf(name, before)])
  for (const { resumed, attempts } of job.report?.results ?? []) {
    if (resumed || attempts) tally[resumed ? 'resumed' : 'retried'] = (tally[resumed ? 'resumed' : 'retried'] ?? 0) + 1
  }
  const violations = {
    leftRunning: world.leftRunning(),
    duplicate: world.seen.duplicate,
    completedRanAgain: NAMES.some((name) => runsOf(name).slice(0, -1).some(isCompleted)),
    wrongRetry: perAttempt.some(([one, ...more]) => more.length > (one?.result?.stdout === SLOW_DOWN.stdout ? 1 : 0)),
    falseSuccess: job.end === 'succeeded' && !NAMES.every((name) => runsOf(name).some(isCompleted)),
    wrongOutput: job.end === 'succeeded' && jobOutputsOf(job.report.results).id !== runsOf('s2').at(-1)?.id,
    needlessFailure:
      job.end instanceof Error && !gaveUp(job) && !NAMES.some((name) => runsOf(name).at(-1)?.result?.code),
  }
  return { calls: first.calls, end: killAt ? first.end : job.end, lived: runs().length > 0, violations }
}

/** A job with `wait: false`. Every kind of clean-up runs while it is detached, and later jobs attach to it. */
const detachedLifetime = (target) => async (seed, killAt, tally) => {
  const random = seeded(seed)
  const long = { seconds: 400 }
  const world = unreliableWorld(target, random, tally, [{}, {}, {}, long, long, long, SCRIPT_ERROR, { seconds: 1e6 }])
  const { runs, clock, connect } = world
  const settings = { steps: stepList(false), wait: false, runTimeoutMinutes: LIMIT_SECONDS / 60, outputs: 'id' }
  const first = await attempt(world, world.job(settings, true), killAt, (seed + killAt) % 2 === 0)
  if (first.end !== 'killed' || random.chance(0.5)) await world.postSteps(first)
  await clock.sleep(first.end === 'succeeded' ? 0 : 60_000)
  const starter = first.end === 'succeeded' ? first : await attempt(world, world.job(settings, true))
  if (starter !== first) await world.postSteps(starter)
  if (target === 'cluster') await terminateClusters(await connect(), { owner: OWNER, name: REQUEST.Name })
  await world.reap()

  const attach = world.job({ attach: starter.report?.handle })
  const submitted = runs().length
  let job = starter
  if (starter.end === 'succeeded') {
    await world.postSteps(await attempt(world, attach, random.pick([1, 4, 9, 20])))
    await clock.sleep(random.pick([0, 300_000, 3_600_000]))
    await world.reap()
    job = await attempt(world, attach)
  }
  await clock.sleep(60_000)
  await world.reap()

  const detached = runs().filter(({ id }) => starter.report?.handle?.includes(id))
  const lasted = ({ startedAt, endedAt }) => (endedAt - startedAt) / 1000
  const violations = {
    leftRunning: starter.end === 'succeeded' && (world.leftRunning() || runs().some(isActive)),
    duplicate: world.seen.duplicate,
    attachSubmitted: runs().length > submitted,
    endedEarly: detached.some((run) => run.state === 'CANCELLED' && !(lasted(run) >= LIMIT_SECONDS)),
    falseSuccess: job.end === 'succeeded' && detached.filter(isCompleted).length < NAMES.length,
    wrongOutput: job.end === 'succeeded' && job.report.results.some(({ id, outputs }) => outputs.id !== id),
    needlessFailure: job.end instanceof Error && !gaveUp(job) && detached.every(isCompleted),
  }
  return { calls: first.calls, end: killAt ? first.end : job.end, lived: runs().length > 0, violations }
}

describe.each(['cluster', 'serverless'])('on the target %s', (target) => {
  test('retries and resume run no completed step again, retry no script error, and leave nothing running', async () => {
    const { retried, resumed } = await playAll(resumedLifetime(target), SIZE)
    expect(Math.min(retried, resumed)).toBeGreaterThan(20)
  })

  test('a detached job survives every clean-up until its time limit, and attach reports how it ended', async () => {
    await playAll(detachedLifetime(target), SIZE)
  })
})
