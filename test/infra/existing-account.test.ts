// The policies in infra/policies/, filled in with the command that docs/existing-account.md gives.
import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { generatePolicies } from '../../scripts/generate-policies.mjs'
import { root } from '../../scripts/project.mjs'
import { tempFolder } from '../support/context.js'
import { allows } from '../support/iam.js'

const policiesIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, JSON.parse(readFileSync(join(folder, name), 'utf8'))]))

const cwd = tempFolder()
cpSync(join(root, 'infra/policies'), join(cwd, 'policies'), { recursive: true })
const [, fillIn] = /```sh\n(perl [^`]*)```/.exec(readFileSync(join(root, 'docs/existing-account.md'), 'utf8'))
execFileSync('sh', ['-c', fillIn], { cwd })
const filled = policiesIn(join(cwd, 'policies'))

const TAGS = Object.fromEntries(
  ['Request', 'Resource'].map((side) => [`aws:${side}Tag/tlc-actions:repository`, 'acme/sales']),
)
const APPLICATION = 'arn:aws:emr-serverless:us-east-1:123456789012:/applications/app'
const OBJECT = 'arn:aws:s3:::acme-data/spark/logs/a'
const pass = (role, service) => [
  'iam:PassRole',
  `arn:aws:iam::123456789012:role/${role}`,
  { 'iam:PassedToService': `${service}.amazonaws.com` },
]
const STORAGE = [
  ['s3:PutObject', OBJECT],
  ['s3:GetObject', OBJECT],
  ['s3:ListBucket', 'arn:aws:s3:::acme-data'],
  ['kms:Decrypt', 'arn:aws:kms:us-east-1:123456789012:key/KEY-ID', { 'kms:ViaService': 's3.us-east-1.amazonaws.com' }],
]
const SERVERLESS = [
  ['emr-serverless:CreateApplication', '*', TAGS],
  ['emr-serverless:StartJobRun', APPLICATION, TAGS],
  ['emr-serverless:CancelJobRun', `${APPLICATION}/jobruns/run`, TAGS],
  pass('sales-job', 'emr-serverless'),
]
const CLUSTER = [
  ['elasticmapreduce:RunJobFlow', '*', TAGS],
  ['elasticmapreduce:AddJobFlowSteps', 'arn:aws:elasticmapreduce:us-east-1:123456789012:cluster/j-1', TAGS],
  pass('sales-emr', 'elasticmapreduce'),
  pass('sales-nodes', 'ec2'),
]
const DATA = [
  ['s3:DeleteObject', OBJECT],
  ['glue:UpdateTable', 'arn:aws:glue:us-east-1:123456789012:table/sales/orders'],
]

test('the policies are those of the stack: if this fails, run node scripts/generate-policies.mjs', () => {
  expect(policiesIn(join(root, 'infra/policies'))).toEqual(generatePolicies())
})

test("the guide's command leaves no placeholder", () => {
  expect(JSON.stringify(filled).match(/\b[A-Z][A-Z_]{4,}\b/g)).toBeNull()
})

test.each([
  ['workflow-serverless.json', SERVERLESS, [...CLUSTER, ...DATA]],
  ['workflow-cluster.json', CLUSTER, [...SERVERLESS, ...DATA]],
  ['workflow-pipeline.json', DATA, [...SERVERLESS, ...CLUSTER]],
  ['job.json', DATA, [...SERVERLESS, ...CLUSTER]],
])('%s allows what its role needs, and not what the other roles need', async (name, needed, others) => {
  for (const question of [...needed, ...STORAGE])
    expect(await allows([filled[name]], question), `${question}`).toBe(true)
  for (const question of [...others, ['s3:GetObject', 'arn:aws:s3:::acme-data/payroll/a']])
    expect(await allows([filled[name]], question), `${question}`).toBe(false)
})
