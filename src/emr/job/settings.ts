// What users can set, as fields that every front door parses alike. This file loads no SDK.
import type { z } from 'zod'
import { parseS3Url } from '../../shared/aws/s3-url.js'
import {
  asNumber,
  asText,
  decimal,
  type Fields,
  field,
  flag,
  list,
  oneOf,
  pairs,
  text,
  wholeNumber,
} from '../../shared/text/fields.js'
import { splitWords, words } from '../../shared/text/words.js'

export const DEFAULT_POLL_SECONDS = 15
const WEEK_MINUTES = 7 * 24 * 60

export const s3Url: z.ZodType<string> = field('an s3://bucket/prefix URL', (value) => {
  const location = parseS3Url(asText(value)?.trim() ?? '')
  return location && `s3://${location.bucket}/${location.key}`.replace(/\/$/, '')
})

const memory = field('an amount with its unit, such as 4g or 512m', (value) => {
  const [, amount, unit] = /^([\d.,]+) ?([mg])i?b?$/i.exec(asText(value)?.trim() ?? '') ?? []
  const mebibytes = Math.round((asNumber(amount) ?? 0) * (unit?.toLowerCase() === 'g' ? 1024 : 1))
  if (mebibytes === 0) return undefined
  return mebibytes % 1024 === 0 ? `${mebibytes / 1024}g` : `${mebibytes}m`
})

const commands = field('an s3:// script and its arguments on each line', (value) => {
  const lines = (asText(value) ?? '').split('\n').filter((line) => line.trim())
  const split = lines.map((line) => splitWords(line) ?? [])
  return split.length > 0 && split.every(([path]) => parseS3Url(path ?? '')) ? split : undefined
})

const INSTANCE_TYPE = /^[a-z][a-z0-9-]*\.[a-z0-9-]+$/
const instanceType = text('an EC2 type, such as m5.xlarge', INSTANCE_TYPE)
const roleName = text('the name or the ARN of a role', /^[\w+=,.@:/-]+$/)
const minutes = decimal(0.01, WEEK_MINUTES)

export const clusterId: z.ZodType<string> = text('the id of a cluster, as in j-2AXXXXXXGAPLF', /^j-[A-Z0-9]+$/)
export const clusterName: z.ZodType<string> = text(
  'up to 256 characters, without < > $ | or `',
  /^[^<>$|`\p{Cc}]{1,256}$/u,
)
export const pollSeconds: z.ZodType<number> = decimal(0.01, 600)
export const hourlyPrice: z.ZodType<number> = decimal(0, 1000)

export const clusterFields = {
  name: clusterName.default('tlc-actions'),
  logUri: s3Url.optional(),
  release: text('a release label, such as emr-7.14.0', /^emr-(spark-)?\d+\.\d+\.\d+$/).default('emr-7.14.0'),
  applications: list('names such as Spark, Hive', /^\w+$/).default(['Spark']),
  instanceType: instanceType.default('m5.xlarge'),
  primaryInstanceType: instanceType.optional(),
  coreCount: wholeNumber(0, 1000).default(2),
  spotTaskCount: wholeNumber(0, 1000).default(0),
  maxNodes: wholeNumber(1, 2000).optional(),
  stepConcurrency: wholeNumber(1, 256).default(2),
  subnetId: list('ids such as subnet-0123abcd', /^subnet-[0-9a-z]+$/).default([]),
  securityGroups: list('ids such as sg-0123abcd', /^sg-[0-9a-z]+$/).default([]),
  keyPair: text('the name of an EC2 key pair').optional(),
  serviceRole: roleName.default('EMR_DefaultRole'),
  instanceProfile: roleName.default('EMR_EC2_DefaultRole'),
  tags: pairs.default({}),
  bootstrapActions: commands.default([]),
  trustedRegistries: list('hosts of Docker registries', /^[\w.:/-]+$/).default([]),
  glueCatalog: flag.default(false),
  idleTimeoutMinutes: wholeNumber(1, WEEK_MINUTES).default(30),
  launchTimeoutMinutes: minutes.default(30),
  launchAttempts: wholeNumber(1, 5).default(2),
  /** JSON, YAML or a file's path: see `readClusterConfig`. Untrimmed, as its indent matters. */
  config: field('JSON, YAML or the path of a file', asText).optional(),
}
export type ClusterSettings = Fields<typeof clusterFields>

/** How one job is run. In a list of steps, the same fields given for the whole list are each step's defaults. */
export const jobFields = {
  args: words.optional(),
  pyFiles: list().optional(),
  jars: list().optional(),
  files: list().optional(),
  mainClass: text('the full name of a class', /^[\w.$]+$/).optional(),
  deployMode: oneOf('cluster', 'client').optional(),
  driverCores: wholeNumber(1, 1024).optional(),
  driverMemory: memory.optional(),
  executorCores: wholeNumber(1, 1024).optional(),
  executorMemory: memory.optional(),
  sparkConf: pairs.optional(),
  dockerImage: text('an image, as in registry/name:tag', /^\w[\w.:/@-]*$/).optional(),
}

export const stepFields = {
  name: text('up to 200 characters on one line', /^\P{Cc}{1,200}$/u).optional(),
  script: text('an s3:// URL or the path of a file', /^[^-]/),
  needs: list('names of steps').optional(),
  priority: wholeNumber(-1_000_000, 1_000_000).optional(),
  runTimeoutMinutes: minutes.optional(),
  ...jobFields,
}
export type Step = Partial<Fields<typeof stepFields>> & { name: string; script: string }

export const runFields = {
  maxParallel: wholeNumber(1, 256).default(2),
  launchTimeoutMinutes: clusterFields.launchTimeoutMinutes,
  queueTimeoutMinutes: minutes.default(120),
  runTimeoutMinutes: minutes.default(240),
  logWaitMinutes: decimal(0, 60).default(8),
}
export type RunSettings = Fields<typeof runFields>
