// A stand-in for EMR, on any clock. server.mjs puts it on loopback; ../emr.ts puts it on a fake clock.
import { logFiles } from './log-files.mjs'
import { operations, ServiceError } from './operations.mjs'

/** Burst and refill per second. */
const QUOTAS = { DescribeCluster: [10, 1], ListClusters: [20, 0.5], all: [25, 5], other: [10, 0.5] }

const FAULTS = {
  throttle: () => new ServiceError('ThrottlingException', 'Rate exceeded'),
  error: () => new ServiceError('InternalServerError', 'Internal failure', 500),
  expired: () => new ServiceError('ExpiredTokenException', 'The security token included in the request is expired'),
  denied: (operation) =>
    new ServiceError('AccessDeniedException', `User is not authorized to perform: elasticmapreduce:${operation}`),
}

export class EmrModel {
  clusters = []
  /** Every request, in order. */
  calls = []
  now = Date.now
  pageSize = 50
  rateLimits = false
  /** In seconds: to be ready, to be gone, to show after being created, to stop a step, and for logs to reach S3. */
  timing = { launch: 0.2, terminate: 0.2, visible: 0, cancel: 0.1, logs: 0 }
  /** A cluster's fate: nothing, 'hang', or the `{ Code, Message }` that its launch fails with. */
  launch = (_request) => undefined
  /** `{ seconds, ignores, ...what logFiles takes }`, or `{ done, stop }` where `done` is a promise of the latter. */
  runStep = (_step, _cluster) => ({})
  /** A key of FAULTS or a ServiceError; 'drop', 'lose-reply' or 'error-after', where the last two take effect. */
  fault = (_call) => undefined
  writeLog = (_url, _text) => {}
  logFiles = logFiles
  #ids = 0
  #buckets = new Map()

  constructor({ timing, ...options } = {}) {
    Object.assign(this, options)
    Object.assign(this.timing, timing)
  }

  newId(prefix) {
    return `${prefix}-${String(++this.#ids).padStart(13, '0')}`
  }

  advance() {
    for (const cluster of this.clusters) cluster.advance()
  }

  get live() {
    this.advance()
    return this.clusters.filter(({ alive }) => alive)
  }

  get steps() {
    this.advance()
    return this.clusters.flatMap(({ steps }) => steps)
  }

  /** The most steps that ever ran together on one cluster. */
  get peak() {
    return Math.max(0, ...this.clusters.map(({ peak }) => peak))
  }

  /** Answers a JSON 1.1 request. Undefined means that the connection breaks instead. */
  handle(headers, body) {
    const operation = headers['x-amz-target']?.replace('ElasticMapReduce.', '')
    const accessKey = /Credential=([^/]+)/.exec(headers.authorization)?.[1]
    const call = { operation, input: JSON.parse(body || '{}'), accessKey, at: this.now() }
    this.calls.push(call)
    this.advance()
    const fault = this.fault(call) ?? (this.withinQuota(operation) ? undefined : 'throttle')
    try {
      if (fault === 'drop') return undefined
      if (fault instanceof ServiceError) throw fault
      if (FAULTS[fault]) throw FAULTS[fault](operation)
      if (!accessKey) throw new ServiceError('MissingAuthenticationTokenException', 'Missing Authentication Token')
      if (!operations[operation]) throw new ServiceError('UnknownOperationException', `${operation} is not modelled`)
      const output = operations[operation](this, call.input)
      if (fault === 'error-after') throw FAULTS.error()
      return fault === 'lose-reply' ? undefined : { status: 200, body: JSON.stringify(output) }
    } catch (error) {
      if (!(error instanceof ServiceError)) throw error
      return { status: error.status, body: JSON.stringify({ __type: error.type, message: error.message }) }
    }
  }

  withinQuota(operation) {
    const take = (name) => {
      const [burst, refill] = QUOTAS[name] ?? QUOTAS.other
      const { tokens = burst, at = this.now() } = this.#buckets.get(name) ?? {}
      const left = Math.min(burst, tokens + ((this.now() - at) / 1000) * refill)
      this.#buckets.set(name, { tokens: left >= 1 ? left - 1 : left, at: this.now() })
      return left >= 1
    }
    return !this.rateLimits || (take(operation) && take('all'))
  }
}
