// The EMR stand-in for tests: on loopback, or in this process on a fake clock.
import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import { afterAll } from 'vitest'
import { connectEmr } from '../../src/emr/client/session.js'
import { clusterRequest } from '../../src/emr/cluster/request/build.js'
import { runOnCluster } from '../../src/emr/cluster/run.js'
import { clusterFields } from '../../src/emr/cluster/settings.js'
import { runFields } from '../../src/emr/job/settings.js'
import { runOnServerless } from '../../src/emr/serverless/run.js'
import { readSubmission, submit } from '../../src/emr/submission.js'
import { parseS3Url } from '../../src/shared/aws/s3-url.js'
import { kebabCase, parseFields } from '../../src/shared/text/fields.js'
import { testContext } from './context.js'
import { EmrModel } from './emr/model.mjs'
import { operations } from './emr/operations.mjs'
import { serveEmr } from './emr/server.mjs'
import { checkCallsAgainstTheRole } from './iam.js'
import { sparkEnv } from './spark.js'

afterAll(checkCallsAgainstTheRole)

/** Serves the stand-in on loopback, where steps really run with spark-submit. `env` points a process at EMR and S3. */
export async function startEmr(s3, options = {}) {
  const emr = await serveEmr({ s3Url: s3.url, sparkEnv: await sparkEnv(s3), ...options })
  return { ...emr, env: { ...s3.env, ...emr.env } }
}

export const OWNER = { repository: 'acme/trips', runId: '1001', job: 'job' }
export const CREATE = { ...parseFields(clusterFields, () => undefined), owner: OWNER }
const RUN = { ...parseFields(runFields, () => undefined), owner: OWNER }

export const ROLE = 'arn:aws:iam::123456789012:role/job'

const jobOf = (steps) => ({ steps, files: new Map(), requirements: new Map() })

/** The results of steps whose files are on S3. */
export const onCluster = async (emr, id, steps, options = {}) =>
  (await runOnCluster(emr, id, jobOf(steps), { ...RUN, ...options })).results

export const onServerless = (emr, steps, options = {}) =>
  runOnServerless(emr, jobOf(steps), { ...RUN, executionRole: ROLE, logUri: 's3://bucket/logs', ...options })

/** Does what `emr-step` and `tlc submit` do with these settings, on a connection to the stand-in. */
export async function submitTo(emr, settings, context = {}) {
  const hide = () => {}
  const submission = await readSubmission({ get: (key) => settings[key], label: kebabCase, hide }, '.')
  return submit(submission, { ...emr, env: {}, aws: {}, hide, owner: OWNER, connect: async () => emr, ...context })
}

export const SERVERLESS = { target: 'serverless', executionRole: ROLE, logUri: 's3://bucket/logs' }

/** What a step of the model returns if it fails for a transient cause, and if it fails by its own fault. */
const traceback = (error) => `Traceback (most recent call last):\n  File "job.py", line 3, in <module>\n${error}\n`
export const SLOW_DOWN = {
  code: 1,
  stdout: traceback(
    'OSError: Please reduce your request rate. (Service: Amazon S3; Status Code: 503; Error Code: SlowDown)',
  ),
}
export const SCRIPT_ERROR = { code: 1, stdout: traceback("KeyError: 'day'") }

export const requestFor = (typed = {}, config?) =>
  clusterRequest(
    { ...parseFields(clusterFields, (key) => ({ logUri: 's3://bucket/logs', ...typed })[key]), shared: typed.shared },
    config,
  )

/** A stand-in with EMR's timing and rate limits. The real SDK reaches it through a request handler instead of a socket. */
export function fakeEmr({ timing = {}, ...options } = {}) {
  const context = testContext()
  const logs = new Map()
  const model = new EmrModel({
    now: context.clock.now,
    rateLimits: true,
    timing: {
      launch: 420,
      terminate: 120,
      visible: 20,
      cancel: 20,
      logs: 240,
      create: 5,
      schedule: 60,
      refresh: 1,
      ...timing,
    },
    fileVersions: {},
    writeLog: (url, text) => logs.set(url, gzipSync(text)),
    ...options,
  })
  const requestHandler = {
    async handle({ method, path, query, headers, body }) {
      const pairs = Object.entries(query ?? {}).flatMap(([key, values]) => [values].flat().map((value) => [key, value]))
      const url = { pathname: path, searchParams: new URLSearchParams(pairs) }
      const reply = model.handle({
        method,
        url,
        headers,
        body: typeof body === 'string' ? body : new TextDecoder().decode(body),
      })
      if (!reply) throw Object.assign(new Error('socket hang up'), { code: 'ECONNRESET' })
      return { response: { statusCode: reply.status, headers: {}, body: Readable.from([Buffer.from(reply.body)]) } }
    },
  }
  return {
    ...context,
    model,
    logs,
    /** A session, as a new process would have. */
    async connect({ signal, credentials, signed = true } = {}) {
      const emr = await connectEmr({ requestHandler, credentials }, { ...context, signal })
      if (!signed) skipTheSdk(emr.api, model, credentials)
      return { ...emr, open: async (url) => logFolder(url, logs, model) }
    },
    /** Sends a request as another client would, bypassing any injected faults. */
    async create(request) {
      operations.RunJobFlow(model, request)
      const cluster = model.clusters.at(-1)
      await context.clock.sleep(model.timing.launch * 1000)
      model.advance()
      return cluster
    },
    count: (operation) => model.calls.filter((call) => call.operation === operation).length,
  }
}

/** Skips serialising and signing requests, which would take nearly all the time of a test with many calls. */
function skipTheSdk(api, model, credentials) {
  let signedIn = credentials()
  const withDates = (key, value) => (/(DateTime|At)$/.test(key) ? new Date(value * 1000) : value)
  api.resetCredentials = () => {
    signedIn = credentials()
  }
  api.clientFor = (operation) => ({
    async send({ input }) {
      const reply = model.answer({ operation, input, accessKey: (await signedIn).accessKeyId })
      if (!reply) throw Object.assign(new Error('socket hang up'), { code: 'ECONNRESET' })
      const output = JSON.parse(reply.body, withDates)
      if (reply.status === 200) return output
      throw Object.assign(new Error(output.message), {
        name: output.__type,
        $metadata: { httpStatusCode: reply.status },
      })
    },
  })
}

/** The part of a lake that logs and the versions of files are read through. */
function logFolder(root, logs, model) {
  const { bucket, key: prefix } = parseS3Url(root)
  const url = (key = '') => `s3://${bucket}/${prefix && `${prefix}/`}${key}`
  const list = async (folder) => {
    model.advance()
    const names = [...logs.keys()].filter((name) => name.startsWith(url(folder && `${folder}/`))).sort()
    return names.map((name) => ({ key: name.slice(url().length), size: logs.get(name).length }))
  }
  return {
    url,
    list,
    write: async (key, body) => void logs.set(url(key), Buffer.from(body)),
    stat: async (key) => ({ key, version: model.fileVersions[key] }),
    stream: (key) => Readable.from([logs.get(url(key))]),
  }
}

/** A `fault` for the model: the first calls of one operation fail in the given way. */
export function failing(operation, fault, times = 1) {
  let left = times
  return (call) => (call.operation === operation && left-- > 0 ? fault : undefined)
}
