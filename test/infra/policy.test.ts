// Checks that the roles in infra/ allow the calls that src/ makes, and deny the calls that they must not allow.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../scripts/project.mjs'
import { policiesOf } from '../../scripts/stack.mjs'
import { isAllowed, stack } from '../support/iam.js'

const PREFIXES = { emr: 'elasticmapreduce' }

/** The calls that are not authorised by one action of their own name. */
const ACTIONS = {
  's3:HeadObject': ['s3:GetObject', 's3:ListBucket'],
  's3:ListObjectsV2': ['s3:ListBucket'],
  's3:CopyObject': ['s3:GetObject', 's3:PutObject'],
  's3:DeleteObjects': ['s3:DeleteObject'],
  's3:CreateMultipartUpload': ['s3:PutObject'],
  's3:UploadPart': ['s3:PutObject'],
  's3:CompleteMultipartUpload': ['s3:PutObject'],
  'sts:AssumeRoleWithWebIdentity': [],
  'emr-serverless:StartJobRun': ['emr-serverless:StartJobRun', 'emr-serverless:TagResource', 'iam:PassRole'],
  'elasticmapreduce:RunJobFlow': [
    'elasticmapreduce:RunJobFlow',
    'elasticmapreduce:AddTags',
    'elasticmapreduce:PutAutoTerminationPolicy',
    'elasticmapreduce:PutManagedScalingPolicy',
    'iam:PassRole',
    'iam:CreateServiceLinkedRole',
  ],
}

function callsIn(source) {
  const imports = source.matchAll(/\{([^{}]*)\}\s*(?:from |= await import\()'@aws-sdk\/client-([\w-]+)'/g)
  return [...imports].flatMap(([, names, service]) =>
    [...names.matchAll(/(\w+)Command\b|\bpaginate(\w+)/g)].map(
      ([, command, paged]) => `${PREFIXES[service] ?? service}:${command ?? paged}`,
    ),
  )
}

const sources = readdirSync(join(root, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'))
const calls = sources.flatMap((name) => callsIn(readFileSync(join(root, 'src', name), 'utf8')))
const needed = new Set(calls.flatMap((call) => ACTIONS[call] ?? call))

const statements = policiesOf('WorkflowRole', stack()).flatMap(({ Statement }) => Statement)
const allowed = statements.flatMap(({ Effect, Action }) => (Effect === 'Allow' ? Action : []))

const CLUSTER = 'arn:aws:elasticmapreduce:us-east-1:123456789012:cluster/j-1'
const APPLICATION = 'arn:aws:emr-serverless:us-east-1:123456789012:/applications/app'
const role = (name) => `arn:aws:iam::123456789012:role/${name}`
const has = (repository) => (repository ? { 'aws:ResourceTag/tlc-actions:repository': repository } : {})
const OUR_TAG = { 'aws:RequestTag/tlc-actions:repository': 'acme/trips' }

test('the role allows every call that the code makes', () => {
  expect(calls).toEqual(
    expect.arrayContaining(['elasticmapreduce:CancelSteps', 's3:ListObjectsV2', 'emr-serverless:StartJobRun']),
  )
  expect([...needed].filter((action) => !allowed.includes(action))).toEqual([])
})

test('the role allows no other action of the services that the code calls', () => {
  const services = new Set([...needed].map((action) => action.split(':')[0]))
  expect(allowed.filter((action) => services.has(action.split(':')[0]) && !needed.has(action))).toEqual([])
})

test.each([
  ['elasticmapreduce:TerminateJobFlows', CLUSTER],
  ['elasticmapreduce:AddJobFlowSteps', CLUSTER],
  ['elasticmapreduce:CancelSteps', CLUSTER],
  ['elasticmapreduce:PutAutoTerminationPolicy', CLUSTER],
  ['elasticmapreduce:PutManagedScalingPolicy', CLUSTER],
  ['emr-serverless:StartJobRun', APPLICATION],
  ['emr-serverless:TagResource', APPLICATION],
  ['emr-serverless:CancelJobRun', `${APPLICATION}/jobruns/run`],
])("%s is allowed only on the repository's own resources", async (action, resource) => {
  const on = (repository) => isAllowed('WorkflowRole', [action, resource, { ...has(repository), ...OUR_TAG }])
  expect([await on('acme/trips'), await on('acme/other'), await on(undefined)]).toEqual([true, false, false])
})

test('the role cannot take over a cluster by tagging it, create one for another repository, or pass another role', async () => {
  for (const question of [
    ['elasticmapreduce:AddTags', CLUSTER, { ...has('acme/other'), ...OUR_TAG }],
    ['elasticmapreduce:AddTags', CLUSTER, OUR_TAG],
    ['elasticmapreduce:RunJobFlow', '*', { 'aws:RequestTag/tlc-actions:repository': 'acme/other' }],
    ['emr-serverless:CreateApplication', '*', {}],
    ['iam:PassRole', role('Admin'), { 'iam:PassedToService': 'emr-serverless.amazonaws.com' }],
    ['iam:PassRole', role('ExecutionRole'), { 'iam:PassedToService': 'lambda.amazonaws.com' }],
  ])
    expect(await isAllowed('WorkflowRole', question), JSON.stringify(question)).toBe(false)
})

test.each(['WorkflowRole', 'InstanceRole', 'ExecutionRole'])('%s reaches the bucket, and no other', async (name) => {
  for (const action of [...needed].filter((action) => action.startsWith('s3:'))) {
    const on = (bucket) =>
      isAllowed(name, [action, `arn:aws:s3:::${bucket}${action === 's3:ListBucket' ? '' : '/logs/a'}`])
    expect([await on('bucket'), await on('other')], action).toEqual([true, false])
  }
})

test.each([
  ['ServiceRole', 'spot.amazonaws.com', 'AWSServiceRoleForEC2Spot'],
  ['WorkflowRole', 'elasticmapreduce.amazonaws.com', 'AWSServiceRoleForEMRCleanup'],
  ['WorkflowRole', 'ops.emr-serverless.amazonaws.com', 'AWSServiceRoleForAmazonEMRServerless'],
])('in a new account, %s can create the role of %s', async (name, service, linked) => {
  const question = [
    'iam:CreateServiceLinkedRole',
    role(`aws-service-role/${service}/${linked}`),
    { 'iam:AWSServiceName': service },
  ]
  expect(await isAllowed(name, question)).toBe(true)
})

test('without clusters there is no network and no right to launch one, and Serverless still works', async () => {
  const alone = stack('acme/trips', { Clusters: 'false' })
  expect(Object.values(alone.resources).filter(({ Type }) => /EC2|InstanceProfile/.test(Type))).toEqual([])
  expect(Object.keys(alone.outputs)).toEqual(['Lake', 'Role', 'Region', 'ExecutionRole'])
  expect(await isAllowed('WorkflowRole', ['elasticmapreduce:RunJobFlow', '*', OUR_TAG], alone)).toBe(false)
  expect(await isAllowed('WorkflowRole', ['emr-serverless:StartJobRun', APPLICATION, has('acme/trips')], alone)).toBe(
    true,
  )
})

test('the role can tag an application or a run as it creates it, but not the run of another repository', async () => {
  const tag = (resource, repository?) =>
    isAllowed('WorkflowRole', ['emr-serverless:TagResource', resource, { ...has(repository), ...OUR_TAG }])
  const run = `${APPLICATION}/jobruns/run`
  expect([await tag(run), await tag(run, 'acme/trips'), await tag(run, 'acme/other')]).toEqual([true, true, false])
  // The simulator takes an asterisk in a request for a pattern, so the ARN of a new application is checked as text.
  const { NotResource } = statements.find(({ Sid }) => Sid === 'GainNoApplication')
  expect(NotResource).toContain(APPLICATION.replace('applications/app', () => '$' + '{*}'))
})

test.each(['InstanceRole', 'ExecutionRole'])(
  '%s can overwrite a table, but only in its own databases',
  async (name) => {
    for (const action of ['glue:DeleteTable', 'glue:BatchDeletePartition', 'glue:CreateTable']) {
      const on = (database) => isAllowed(name, [action, `arn:aws:glue:us-east-1:123456789012:table/${database}/t`])
      expect([await on('tlc_sales'), await on('finance')], action).toEqual([true, false])
    }
  },
)

test('with an existing bucket, key and subnet, the stack creates none, and its roles reach only the prefix', async () => {
  const KmsKeyArn = 'arn:aws:kms:us-east-1:123456789012:key/k'
  const within = stack('acme/trips', { ExistingBucket: 'team/data/spark', KmsKeyArn, ExistingSubnet: 'subnet-1a' })
  expect(Object.values(within.resources).filter(({ Type }) => /::(EC2|S3)::/.test(Type))).toEqual([])
  expect([within.outputs.Lake.Value, within.outputs.Subnet.Value]).toEqual(['s3://team/data/spark', 'subnet-1a'])
  const throughS3 = { 'kms:ViaService': 's3.us-east-1.amazonaws.com' }
  const questions = [
    [true, 's3:ListBucket', 'arn:aws:s3:::team'],
    [true, 's3:PutObject', 'arn:aws:s3:::team/data/spark/logs/staging/maven/a.jar'],
    [true, 's3:GetObject', 'arn:aws:s3:::team/data/spark/logs/events/a'],
    [false, 's3:GetObject', 'arn:aws:s3:::team/data/sparkle'],
    [true, 'kms:GenerateDataKey', KmsKeyArn, throughS3],
    [true, 'kms:Decrypt', KmsKeyArn, throughS3],
    [false, 'kms:Decrypt', KmsKeyArn],
  ]
  for (const name of ['WorkflowRole', 'InstanceRole', 'ExecutionRole'])
    for (const [expected, ...question] of questions)
      expect(await isAllowed(name, question, within), `${name} ${question}`).toBe(expected)
})

test('a new bucket is encrypted with the key, if one is given', () => {
  const encryption = (parameters) => stack('acme/trips', parameters).resources.Bucket.Properties.BucketEncryption
  expect(encryption({})).toBeUndefined()
  expect(JSON.stringify(encryption({ KmsKeyArn: 'the-key' }))).toContain('"KMSMasterKeyID":"the-key"')
})

test('the bucket aborts unfinished uploads', () => {
  const { Rules } = stack().resources.Bucket.Properties.LifecycleConfiguration
  expect(Rules.filter((rule) => rule.AbortIncompleteMultipartUpload && !rule.Prefix)).toMatchObject([
    { Status: 'Enabled' },
  ])
})
