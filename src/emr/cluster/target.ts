import { UsageError } from '../../shared/errors.js'
import { setting } from '../../shared/settings.js'
import type { StepHandle } from '../job/backend.js'
import { refuseOtherResource } from '../job/handle.js'
import { sharedTargetFields, type Target } from '../target.js'
import { clusterId, clusterName, hourlyPrice } from './settings.js'
import type { UnfinishedSteps } from './steps/cancel.js'

const fields = {
  clusterId: setting(clusterId.optional(), {
    description: 'The id of the cluster to run on. Give this or `--cluster-name`.',
    placeholder: 'id',
  }),
  clusterName: setting(clusterName.optional(), {
    description: 'The name of a shared cluster to run on. The cluster is left running afterwards.',
    placeholder: 'name',
  }),
  hourlyPrice,
  executionRole: sharedTargetFields.executionRole,
  stagingUri: sharedTargetFields.stagingUri,
}

/** Runs steps on an existing EMR cluster, which is given by its id or its name. */
export const clusterTarget: Target<typeof fields, UnfinishedSteps> = {
  name: 'cluster',
  aliases: ['emr'],
  description: 'an existing EMR cluster',
  fields,
  canResume: true,

  validate({ clusterId, clusterName }) {
    if (clusterId && clusterName) throw new UsageError('Both cluster-id and cluster-name are given. Give one.')
    if (!clusterId && !clusterName) {
      throw new UsageError(
        'Both cluster-id and cluster-name are empty. Give one. ' +
          "If the value is another job's output, check that job: GitHub drops an output that contains a secret.",
      )
    }
  },

  async run({ settings, job }, context) {
    const [{ stepConfig }, { findCluster }, { runOnCluster, usageOfSteps }] = await Promise.all([
      import('./steps/command.js'),
      import('./find.js'),
      import('./run.js'),
    ])
    // Building each request now refuses a step that EMR would not accept, before any call to AWS.
    for (const step of job.steps) stepConfig(step)
    // The cluster already has the secret settings. They are read only to mask them, because its logs may repeat them.
    await context.secretClassifications()
    const { executionRole, hourlyPrice } = settings
    const { owner, env, saveUnfinished } = context
    const [emr, since] = [await context.connect(), context.clock.now()]
    const clusterId = settings.clusterId ?? (await findCluster(emr, settings.clusterName ?? ''))
    context.onResolved?.({ clusterId })
    const onActive = (steps: StepHandle[]): void =>
      saveUnfinished?.(steps.length > 0 ? { clusterId, executionRole, steps } : undefined)
    const hasPostStep = saveUnfinished !== undefined
    const isFirstAttempt = env.GITHUB_RUN_ATTEMPT === '1'
    const options = { ...settings, owner, env, onActive, hasPostStep, isFirstAttempt }
    const report = await runOnCluster(emr, clusterId, job, options)
    return settings.wait ? { ...report, ...(await usageOfSteps(emr, clusterId, { since, hourlyPrice })) } : report
  },

  async attach(handle, settings, context) {
    refuseOtherResource(handle, settings.clusterId, 'cluster-id')
    const { attachOnCluster } = await import('./run.js')
    await context.secretClassifications()
    context.onResolved?.({ clusterId: handle.resourceId })
    return attachOnCluster(await context.connect(), handle, { ...settings, owner: context.owner })
  },

  async stop(unfinished, { connect, owner }) {
    const { stopSteps } = await import('./steps/cancel.js')
    await stopSteps(await connect(), unfinished, owner)
  },
}
