import { getIDToken } from '@actions/core'
import { type AwsCredentials, type AwsSettings, awsSettings } from '../../shared/aws/settings.js'
import { Failure, messageOf, UsageError } from '../../shared/errors.js'
import { text } from '../../shared/text/fields.js'
import { readInputs } from './inputs.js'
import { mask } from './mask.js'

const awsInputs = {
  roleToAssume: text(
    'the ARN of a role, as in arn:aws:iam::123456789012:role/NAME',
    /^arn:[\w-]+:iam::\d{12}:role\/\S+$/,
  ).optional(),
  awsRegion: text('a region, such as us-east-1', /^[a-z]{2,}(-[a-z]+)+-\d+$/).optional(),
}

/** AWS access by the inputs `role-to-assume` and `aws-region`, or else by the SDK's usual environment. */
export function actionAws(): AwsSettings {
  const { env } = process
  const { roleToAssume, awsRegion } = readInputs(awsInputs)
  const region = awsRegion || env.AWS_REGION || env.AWS_DEFAULT_REGION
  if (region) env.AWS_REGION = region
  if (!roleToAssume) return awsSettings(env)
  if (!env.ACTIONS_ID_TOKEN_REQUEST_URL) {
    throw new UsageError('Input role-to-assume needs an OIDC token. Give the job the permission "id-token: write".')
  }
  return { ...awsSettings(env), credentials: () => signIn(roleToAssume, region || 'us-east-1') }
}

async function signIn(roleArn: string, region: string): Promise<AwsCredentials> {
  const { assumeRole } = await import('../../shared/aws/web-identity.js')
  const sessionName = `tlc-actions-${process.env.GITHUB_RUN_ID ?? 'run'}`
  const credentials = await assumeRole({ roleArn, region, sessionName, token })
  mask(credentials.accessKeyId, credentials.secretAccessKey, credentials.sessionToken)
  return credentials
}

function token(): Promise<string> {
  return getIDToken('sts.amazonaws.com').catch((error) => {
    throw new Failure(`GitHub gave no OIDC token (${messageOf(error)}). Run the job again.`)
  })
}
