import type { z } from 'zod'
import { UsageError } from '../../shared/errors.js'
import { setting } from '../../shared/settings.js'
import { text } from '../../shared/text/fields.js'
import { refuseOtherResource } from '../job/handle.js'
import { s3Url, stepFields } from '../job/settings.js'
import { sharedTargetFields, type Target } from '../target.js'
import type { UnfinishedRuns } from './runs.js'

export const applicationId: z.ZodType<string | undefined> = setting(
  text('the id of an application, as in 00fabcdef0123456', /^[0-9a-z]{1,64}$/).optional(),
  {
    description: 'The id of the EMR Serverless application to run on.',
    placeholder: 'id',
    defaultText: 'an application for the EMR release, which is created on first use',
  },
)

const fields = {
  applicationId,
  logUri: setting(s3Url.optional(), {
    description: "The `s3://` prefix for the job's logs. It is required unless the application has its own.",
    placeholder: 'url',
  }),
  release: sharedTargetFields.release,
  executionRole: sharedTargetFields.executionRole,
  stagingUri: sharedTargetFields.stagingUri,
  tags: stepFields.tags,
  maxVcpu: stepFields.maxVcpu,
}

/** Runs each step as a job run of an EMR Serverless application. */
export const serverlessTarget: Target<typeof fields, UnfinishedRuns> = {
  name: 'serverless',
  description: 'EMR Serverless',
  fields,
  canResume: true,

  validate({ executionRole }, label) {
    if (!executionRole) {
      throw new UsageError(
        `${label('executionRole')} is missing or empty. Give the ARN of the role that the job runs as.`,
      )
    }
  },

  async run({ settings, job }, context) {
    const { runOnServerless } = await import('./run.js')
    const { owner, env, saveUnfinished } = context
    let applicationId = ''
    return runOnServerless(await context.connect(), job, {
      ...settings,
      executionRole: settings.executionRole ?? '',
      classifications: await context.secretClassifications(),
      owner,
      env,
      hasPostStep: saveUnfinished !== undefined,
      onApplication(id) {
        applicationId = id
        context.onResolved?.({ applicationId })
      },
      onActive: (steps) => saveUnfinished?.(steps.length > 0 ? { applicationId, steps } : undefined),
    })
  },

  async attach(handle, settings, context) {
    refuseOtherResource(handle, settings.applicationId, 'application-id')
    const { attachOnServerless } = await import('./run.js')
    // The secret settings are read only to mask them, because the logs may repeat them.
    await context.secretClassifications()
    context.onResolved?.({ applicationId: handle.resourceId })
    return attachOnServerless(await context.connect(), handle, { ...settings, owner: context.owner })
  },

  async stop(unfinished, { connect }) {
    const { stopRuns } = await import('./runs.js')
    await stopRuns(await connect(), unfinished)
  },
}
