import { type Owner, ownerIn } from '../../emr/client/ownership.js'
import { connectEmr, type Emr } from '../../emr/client/session.js'
import { pollSeconds } from '../../emr/job/settings.js'
import type { Env } from '../../shared/context.js'
import { parseFields, text } from '../../shared/text/fields.js'
import { actionAws } from '../support/aws.js'
import { readInputs } from '../support/inputs.js'
import type { ActionContext } from '../support/run.js'

export function actionEmr(context: ActionContext): Promise<Emr> {
  const shape = { pollSeconds: pollSeconds.optional() }
  const fallback = (): number | undefined =>
    parseFields(
      shape,
      () => context.env.TLC_EMR_POLL_SECONDS,
      () => 'TLC_EMR_POLL_SECONDS',
    ).pollSeconds
  return connectEmr(actionAws(), context, readInputs(shape).pollSeconds ?? fallback())
}

export function actionOwner(env: Env): Owner {
  const { jobKey } = readInputs({ jobKey: text().default('') })
  return ownerIn(env, `${env.GITHUB_JOB} ${jobKey}`)
}
