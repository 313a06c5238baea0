import type { Env } from '../../shared/context.js'
import { setting } from '../../shared/settings.js'
import type { LakeAccess, LakeKind } from '../../shared/storage/open.js'
import { text } from '../../shared/text/fields.js'
import { actionAws, awsInputs } from '../support/aws.js'
import { GITHUB_TOKEN, readInputs, workspace } from '../support/inputs.js'
import { mask } from '../support/log.js'
import type { ActionContext } from '../support/run.js'

/** There is no default folder, because a variable that was never set would then send the results to the runner's disk. */
export const lakeInput = {
  lake: setting(
    text(
      "a folder, an s3://bucket/prefix URL or branch:NAME, here or in the job's TLC_LAKE; if it comes from a variable, set that",
    ),
    {
      description:
        'The lake, which is where the trips and all results are stored: a folder, an `s3://bucket/prefix` URL, `branch:NAME` in this repository, or `git+URL#BRANCH`.',
      jobVariable: 'TLC_LAKE',
    },
  ),
}

/** For the actions that cannot work on a git branch. */
export const folderOrS3Input = {
  lake: setting(lakeInput.lake, {
    description:
      'The lake, which is where the trips and all results are stored: a folder or an `s3://bucket/prefix` URL.',
  }),
}

/** The inputs that `lakeAccess` reads. */
export const accessInputs = {
  token: setting(text().optional(), {
    description: 'The GitHub token for a lake on a branch.',
    actionDefault: GITHUB_TOKEN,
  }),
  ...awsInputs,
}

/** Whether the job runs on changes that have not been merged. */
export const isPullRequest = (env: Env): boolean => /^(pull_request|merge_group)/.test(env.GITHUB_EVENT_NAME ?? '')

/** Whether a step's inputs can add, change or delete custom tables. */
export const changesTables = ({ tableFolder, dropTables }: { tableFolder?: string; dropTables?: unknown }): boolean =>
  tableFolder !== undefined || dropTables !== undefined

/** On a pull request, nothing is pushed to a lake on a branch. With `protectS3`, a lake on S3 is not changed either. */
export function lakeAccess(context: ActionContext, protectS3 = false): LakeAccess {
  const { token } = readInputs({ token: accessInputs.token })
  // The second value is the form in which git sends the token.
  if (token) mask(token, Buffer.from(`x-access-token:${token}`).toString('base64'))
  const shared: LakeKind[] = protectS3 ? ['branch', 's3'] : ['branch']
  const limits = isPullRequest(context.env) ? { dryRunOn: shared, confinedTo: workspace() } : {}
  return { ...context, aws: actionAws(), token, ...limits }
}
