// Holds the role in infra/ against the calls that src/ makes.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { root } from '../../scripts/project.mjs'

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

const { Resources } = parse(readFileSync(join(root, 'infra/tlc-actions.yml'), 'utf8'), { logLevel: 'error' })
const { Policies, ManagedPolicyArns } = Resources.WorkflowRole.Properties
const policies = [...Policies, ...ManagedPolicyArns.map((name) => Resources[name].Properties)]
const statements = policies.flatMap(({ PolicyDocument }) => PolicyDocument.Statement)
const allowed = statements.flatMap(({ Action }) => Action)

test('the role allows every call that the code makes', () => {
  expect(calls).toEqual(expect.arrayContaining(['elasticmapreduce:CancelSteps', 's3:ListObjectsV2']))
  expect([...needed].filter((action) => !allowed.includes(action))).toEqual([])
})

test('of the services that the code calls, it allows nothing more', () => {
  const services = new Set([...needed].map((action) => action.split(':')[0]))
  expect(allowed.filter((action) => services.has(action.split(':')[0]) && !needed.has(action))).toEqual([])
})

test("it can end, and run steps on, only the repository's own clusters", () => {
  const changing = statements.filter(({ Action }) => /Terminate|AddJobFlowSteps|CancelSteps/.test(Action))
  expect(changing.map(({ Condition }) => Object.keys(Condition.StringEquals))).toEqual([
    ['aws:ResourceTag/tlc-actions:repository'],
  ])
})

test('B6: the bucket aborts unfinished uploads', () => {
  const { Rules } = Resources.Bucket.Properties.LifecycleConfiguration
  expect(Rules.filter((rule) => rule.AbortIncompleteMultipartUpload && !rule.Prefix)).toMatchObject([
    { Status: 'Enabled' },
  ])
})
