import { Failure } from '../../../shared/errors.js'
import { parseFields } from '../../../shared/text/fields.js'
import type { Owner } from '../../client/ownership.js'
import { pollUntilFound } from '../../client/retries.js'
import type { Emr } from '../../client/session.js'
import { describeResult } from '../../job/results.js'
import { runSteps } from '../../job/run.js'
import { runFields, type Step, WEEK_MINUTES } from '../../job/settings.js'
import type { Cluster } from '../find.js'
import { clusterBackend, toStepStatus } from './backend.js'
import { listSteps } from './calls.js'

/** Waits for the steps in the cluster's `config`. If one does not complete, it is diagnosed like any other step. */
export async function awaitInitialSteps(emr: Emr, cluster: Cluster, count: number, owner: Owner): Promise<void> {
  if (count === 0) return
  const listed = await pollUntilFound(emr, async () => {
    const all = await listSteps(emr, cluster.Id)
    return all.length >= count ? all.slice(-count).toReversed() : undefined
  })
  if (!listed) throw new Failure(`Cluster ${cluster.Id} does not show the Steps of config. Run it again.`)
  const seen = listed.map(toStepStatus).map((step, at, all) => {
    const isDuplicate = all.findIndex(({ name }) => name === step.name) < at
    return isDuplicate ? { ...step, name: `${step.name} (${step.id})` } : step
  })
  const backend = {
    ...clusterBackend(emr, cluster, { owner, hasPostStep: true }),
    submittedName: ({ name }: Step) => name,
  }
  const limits = {
    ...parseFields(runFields, () => undefined),
    queueTimeoutMinutes: WEEK_MINUTES,
    runTimeoutMinutes: WEEK_MINUTES,
    submitted: seen,
  }
  const results = await runSteps(
    backend,
    seen.map(({ name }) => ({ name })),
    limits,
    emr,
  )
  const failed = results.find(({ state }) => state === 'FAILED') ?? results.find(({ state }) => state !== 'COMPLETED')
  if (failed) throw new Failure(describeResult(failed))
}
