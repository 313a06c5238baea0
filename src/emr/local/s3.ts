import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { delimiter, join } from 'node:path'
import type { Context, Env, RunContext } from '../../shared/context.js'
import { Failure, messageOf } from '../../shared/errors.js'
import { which } from '../../shared/files.js'
import type { Job } from '../job/job.js'
import { resolveJars } from '../job/packages/maven.js'
import { projectFiles } from '../job/packages/source-hash.js'
import { defaultsFile, type SparkInstall } from './install.js'

const CREDENTIAL_VARIABLES = /^AWS_(ACCESS_KEY_ID|PROFILE|WEB_IDENTITY_TOKEN_FILE|CONTAINER_CREDENTIALS_\w+)$/

/** The jars, settings and variables that let a local Spark read and write S3. */
export interface S3Access {
  /** Maven coordinates for Spark to download itself, on a machine without Maven. */
  packages: string[]
  jars: string[]
  conf: Record<string, string>
  env: Env
}

/**
 * Sets up S3 access if possible. A job that needs no S3 must run without AWS, so credentials are looked up only if the
 * job mentions S3 or the machine appears to have some.
 */
export async function optionalS3(spark: SparkInstall, job: Job, context: RunContext): Promise<S3Access | undefined> {
  const { env, aws, log } = context
  const texts = [JSON.stringify(job.steps), ...[...job.files.values()].map(({ body }) => Buffer.from(body))]
  const mentioned = texts.some(mentionsS3) || (await projectsMentionS3(job))
  const file = env.AWS_SHARED_CREDENTIALS_FILE ?? join(homedir(), '.aws', 'credentials')
  const mayHaveCredentials =
    aws.credentials || existsSync(file) || Object.keys(env).some((name) => env[name] && CREDENTIAL_VARIABLES.test(name))
  // Without Maven, Spark downloads the jars itself and fails if it cannot, so that is risked only for a job that
  // mentions S3.
  if (!mentioned && !(mayHaveCredentials && which('mvn', env))) return undefined
  return s3Access(spark, true, context).catch((error) => {
    context.signal?.throwIfAborted()
    log[mentioned ? 'warn' : 'info'](`The job cannot read S3. ${messageOf(error)}`)
    return undefined
  })
}

const mentionsS3 = (text: string | Buffer): boolean => text.includes('s3://') || text.includes('s3a://')

async function projectsMentionS3({ projects }: Job): Promise<boolean> {
  for (const folder of [...projects.values()].flatMap(({ folders }) => folders)) {
    for (const name of await projectFiles(folder)) if (mentionsS3(await readFile(join(folder, name)))) return true
  }
  return false
}

/** Hadoop supports neither AWS profiles nor single sign-on, so it is given the credentials that the AWS SDK found. */
export async function s3Access(spark: SparkInstall, isLocal: boolean, runContext: RunContext): Promise<S3Access> {
  const { s3Client } = await import('../../shared/aws/s3.js')
  const { accessKeyId, secretAccessKey, sessionToken } = await (await s3Client(runContext.aws)).config.credentials()
  const { s3Endpoint } = runContext.aws
  const classes = await s3Jars(spark, isLocal, runContext.env, runContext)
  return {
    packages: [],
    jars: [],
    ...classes,
    conf: {
      'spark.hadoop.fs.s3.impl': 'org.apache.hadoop.fs.s3a.S3AFileSystem',
      ...(s3Endpoint && {
        'spark.hadoop.fs.s3a.endpoint': s3Endpoint,
        'spark.hadoop.fs.s3a.path.style.access': 'true',
      }),
    },
    env: {
      ...classes.env,
      AWS_ACCESS_KEY_ID: accessKeyId,
      AWS_SECRET_ACCESS_KEY: secretAccessKey,
      AWS_SESSION_TOKEN: sessionToken,
    },
  }
}

/** Provides the S3 jars that match Spark's Hadoop version, unless Spark already has them. */
async function s3Jars(spark: SparkInstall, isLocal: boolean, env: Env, context: Context): Promise<Partial<S3Access>> {
  const { home } = spark
  const own = home && existsSync(join(home, 'jars')) ? readdirSync(join(home, 'jars')).join('\n') : ''
  const defaults = defaultsFile(spark, env)
  const hadoop = /^hadoop-client-api-([\d.]+)\.jar$/m.exec(own)?.[1]
  if (!hadoop || `${own}${existsSync(defaults) ? readFileSync(defaults) : ''}`.includes('hadoop-aws')) return {}
  const packages = [`org.apache.hadoop:hadoop-aws:${hadoop}`]
  if (!which('mvn', env)) return { packages }
  const jars = await resolveJars(packages, { ...context, env }).catch((error) => {
    if (!(error instanceof Failure)) throw error
    throw new Failure(`Maven could not get hadoop-aws ${hadoop}. Put it and its AWS SDK bundle in ${home}/jars.`)
  })
  return isLocal
    ? { env: { SPARK_DIST_CLASSPATH: [env.SPARK_DIST_CLASSPATH ?? [], jars].flat().join(delimiter) } }
    : { jars }
}
