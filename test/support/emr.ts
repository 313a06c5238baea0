// The EMR stand-in for tests: on loopback, or in this process on a fake clock.
import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import { connectEmr } from '../../src/emr/client/session.js'
import { clusterRequest } from '../../src/emr/cluster/request/build.js'
import { clusterFields, runFields } from '../../src/emr/job/settings.js'
import { parseS3Url } from '../../src/shared/aws/s3-url.js'
import { parseFields } from '../../src/shared/text/fields.js'
import { testContext } from './context.js'
import { EmrModel } from './emr/model.mjs'
import { operations } from './emr/operations.mjs'
import { serveEmr } from './emr/server.mjs'
import { sparkEnv } from './spark.js'

/** On loopback, really running each step with spark-submit against the S3 server. `env` points a process at both. */
export async function startEmr(s3, options = {}) {
  const emr = await serveEmr({ s3Url: s3.url, sparkEnv: await sparkEnv(s3), ...options })
  return { ...emr, env: { ...s3.env, ...emr.env } }
}

export const OWNER = { repository: 'acme/trips', runId: '1001', job: 'job' }
export const CREATE = { ...parseFields(clusterFields, () => undefined), owner: OWNER }
export const RUN = { ...parseFields(runFields, () => undefined), owner: OWNER }

export const requestFor = (typed = {}, config?) =>
  clusterRequest(
    parseFields(clusterFields, (key) => ({ logUri: 's3://bucket/logs', ...typed })[key]),
    config,
  )

/** With EMR's own pace and rate limits. The real SDK talks to it, through a request handler instead of a socket. */
export function fakeEmr({ timing = {}, ...options } = {}) {
  const context = testContext()
  const logs = new Map()
  const model = new EmrModel({
    now: context.clock.now,
    rateLimits: true,
    timing: { launch: 420, terminate: 120, visible: 20, cancel: 20, logs: 240, ...timing },
    writeLog: (url, text) => logs.set(url, gzipSync(text)),
    ...options,
  })
  const requestHandler = {
    async handle({ headers, body }) {
      const reply = model.handle(headers, new TextDecoder().decode(body))
      if (!reply) throw Object.assign(new Error('socket hang up'), { code: 'ECONNRESET' })
      return { response: { statusCode: reply.status, headers: {}, body: Readable.from([Buffer.from(reply.body)]) } }
    },
  }
  return {
    ...context,
    model,
    logs,
    /** A session, as a new process would have. */
    async connect({ signal, credentials } = {}) {
      const emr = await connectEmr({ requestHandler, credentials }, { ...context, signal })
      return { ...emr, open: async (url) => logFolder(url, logs, model) }
    },
    /** Sends a request as someone else would, past any faults. */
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

/** The part of a lake that logs are read through. */
function logFolder(root, logs, model) {
  const { bucket, key: prefix } = parseS3Url(root)
  const url = (key) => `s3://${bucket}/${prefix}/${key}`
  const keys = () => {
    model.advance()
    return [...logs.keys()].sort().map((name) => name.slice(url('').length))
  }
  return {
    url,
    stat: async (key) => (keys().includes(key) ? { key } : undefined),
    list: async (folder) => keys().flatMap((key) => (key.startsWith(`${folder}/`) ? [{ key }] : [])),
    stream: (key) => Readable.from([logs.get(url(key))]),
  }
}

/** A `fault` for the model: the first calls of one operation fail so. */
export function failing(operation, fault, times = 1) {
  let left = times
  return (call) => (call.operation === operation && left-- > 0 ? fault : undefined)
}
