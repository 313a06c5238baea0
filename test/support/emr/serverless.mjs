// The EMR Serverless part of the stand-in, with the states and limits that the service documents.
import { ServiceError } from './operations.mjs'

const NEVER = Number.POSITIVE_INFINITY
const ARN = 'arn:aws:emr-serverless:us-east-1:123456789012:/applications'
const MOST_GB = { 1: 8, 2: 16, 4: 30, 8: 60, 16: 120, 32: 244 }
const LOG_REFRESH_SECONDS = 15
const ROUTES = [
  ['POST', /^\/applications$/, 'CreateApplication'],
  ['GET', /^\/applications$/, 'ListApplications'],
  ['GET', /^\/applications\/(\w+)$/, 'GetApplication'],
  ['POST', /^\/applications\/(\w+)\/jobruns$/, 'StartJobRun'],
  ['GET', /^\/applications\/(\w+)\/jobruns$/, 'ListJobRuns'],
  ['GET', /^\/applications\/(\w+)\/jobruns\/(\w+)$/, 'GetJobRun'],
  ['DELETE', /^\/applications\/(\w+)\/jobruns\/(\w+)$/, 'CancelJobRun'],
]

const seconds = (ms) => (ms === undefined ? undefined : ms / 1000)
const visible = (model, items) => items.filter(({ visibleAt }) => visibleAt <= model.now())

function demand(holds, message, type = 'ValidationException', status = 400) {
  if (!holds) throw new ServiceError(type, message, status)
}

/** The operation and the input of a REST request. */
export function route(method, url, body) {
  const [, pattern, operation] = ROUTES.find(([verb, path]) => verb === method && path.test(url.pathname)) ?? []
  const [, applicationId, jobRunId] = pattern?.exec(url.pathname) ?? []
  const states = url.searchParams.getAll('states')
  const query = {
    nextToken: url.searchParams.get('nextToken') ?? undefined,
    states: states.length > 0 ? states : undefined,
    createdAtAfter: url.searchParams.get('createdAtAfter') ?? undefined,
  }
  return { operation, input: { applicationId, jobRunId, ...query, ...JSON.parse(body || '{}') } }
}

class Application {
  runs = []
  deleted = false

  constructor(model, request) {
    Object.assign(this, { model, request, id: model.newId('00app').replace('-', ''), tags: request.tags ?? {} })
    this.arn = `${ARN}/${this.id}`
    this.createdAt = model.now()
    this.visibleAt = this.createdAt + model.timing.visible * 1000
  }

  get state() {
    const { model, runs, request } = this
    if (this.deleted) return 'TERMINATED'
    if (runs.length === 0) return model.now() < this.createdAt + model.timing.create * 1000 ? 'CREATING' : 'CREATED'
    const { enabled = true, idleTimeoutMinutes = 15 } = request.autoStopConfiguration ?? {}
    const idleSince = Math.max(...runs.map(({ endedAt = NEVER }) => endedAt))
    return enabled && model.now() > idleSince + idleTimeoutMinutes * 60_000 ? 'STOPPED' : 'STARTED'
  }

  description() {
    const { clientToken: _, ...request } = this.request
    const { id, arn, state } = this
    return {
      architecture: 'X86_64',
      ...request,
      type: request.type === 'SPARK' ? 'Spark' : 'Hive',
      id,
      applicationId: id,
      arn,
      state,
    }
  }
}

class Run {
  state = 'SUBMITTED'

  constructor(model, application, request) {
    const { entryPoint, entryPointArguments = [], sparkSubmitParameters } = request.jobDriver.sparkSubmit
    const own = (list = []) => list.find(({ classification }) => classification === 'spark-defaults')?.properties
    Object.assign(this, {
      model,
      application,
      request,
      id: model.newId('00run').replace('-', ''),
      tags: request.tags ?? {},
    })
    this.name = request.name.replace(/ \[\w+\]$/, '')
    this.arn = `${application.arn}/jobruns/${this.id}`
    this.conf =
      own(request.configurationOverrides?.applicationConfiguration) ??
      own(application.request.runtimeConfiguration) ??
      {}
    const settings = Object.entries(this.conf).flatMap(([key, value]) => ['--conf', `${key}=${value}`])
    this.args = [
      'spark-submit',
      ...settings,
      ...(sparkSubmitParameters?.split(' ') ?? []),
      entryPoint,
      ...entryPointArguments,
    ]
    this.createdAt = model.now()
    this.visibleAt = this.createdAt + model.timing.visible * 1000
  }

  /** The vCPUs and GB of one worker. */
  size(side) {
    const [, amount, unit] = /^(\d+)([mg])/i.exec(this.conf[`spark.${side}.memory`] ?? '14g')
    const heap = Number(amount) / (/m/i.test(unit) ? 1024 : 1)
    return { cores: Number(this.conf[`spark.${side}.cores`] ?? 4), gigabytes: heap + Math.max(heap / 10, 0.375) }
  }

  total(key) {
    const executors =
      this.conf['spark.dynamicAllocation.initialExecutors'] ?? this.conf['spark.executor.instances'] ?? 3
    return this.size('driver')[key] + Number(executors) * this.size('executor')[key]
  }

  advance() {
    const { model, request } = this
    const [now, startsAt] = [model.now(), this.createdAt + model.timing.schedule * 1000]
    if (this.endedAt !== undefined) return
    if (this.startedAt === undefined && this.stopsAt === undefined) {
      this.state = now < (this.createdAt + startsAt) / 2 ? 'PENDING' : 'SCHEDULED'
      if (now >= startsAt) this.start(startsAt)
    }
    if (this.endedAt !== undefined) return
    const limit = (this.startedAt ?? NEVER) + (request.executionTimeoutMinutes ?? 720) * 60_000
    const ends = [
      [this.finishesAt ?? NEVER, this.result?.code ? 'FAILED' : 'SUCCESS'],
      [Math.min(this.stopsAt ?? NEVER, limit), 'CANCELLED'],
    ]
    const [at, state] = ends.sort(([a], [b]) => (a < b ? -1 : 1))[0]
    if (at <= now) this.end(state, at)
    else if (this.job && now >= this.pushedAt + LOG_REFRESH_SECONDS * 1000 * model.timing.refresh)
      this.push(this.soFar(), now)
  }

  start(at) {
    const others = this.model.applications.flatMap(({ runs }) => runs).filter(({ state }) => state === 'RUNNING')
    if ([this, ...others].reduce((sum, run) => sum + run.total('cores'), 0) > this.model.quota) {
      this.result = {
        details: 'Job failed as account has reached the service limit on the maximum vCPU it can use concurrently.',
      }
      return this.end('FAILED', at)
    }
    Object.assign(this, { state: 'RUNNING', startedAt: at, pushedAt: at })
    const job = this.model.runStep(this, this.application)
    Object.defineProperty(this, 'job', { value: job })
    if (!job.done) Object.assign(this, { result: job, finishesAt: at + (job.seconds ?? 0) * 1000 })
    else job.done.then((result) => Object.assign(this, { result, finishesAt: this.model.now() }))
  }

  soFar() {
    return this.job?.soFar?.() ?? { stdout: this.job?.early }
  }

  end(state, at) {
    Object.assign(this, { state, endedAt: at })
    if (this.job && !this.result?.noLogs) {
      const stderr = `${this.result?.stderr ?? ''}26/01/05 10:00:00 INFO ShutdownHookManager: Shutdown hook called\n`
      this.push(state === 'CANCELLED' ? this.soFar() : { ...this.result, stdout: this.result.stdout ?? '', stderr }, at)
    }
    this.job?.stop?.()
  }

  push({ stdout, stderr, eventLog }, at) {
    const { configurationOverrides } = this.request
    const monitoring =
      configurationOverrides?.monitoringConfiguration ?? this.application.request.monitoringConfiguration
    const root = monitoring?.s3MonitoringConfiguration?.logUri?.replace(/\/$/, '')
    this.pushedAt = at
    const files = {
      'SPARK_DRIVER/stdout.gz': stdout,
      'SPARK_DRIVER/stderr.gz': stderr,
      [`sparklogs/eventlog_v2_${this.id}/events_0_${this.id}`]: eventLog,
    }
    for (const [name, text] of Object.entries(root ? files : {})) {
      if (text !== undefined)
        this.model.writeLog(`${root}/applications/${this.application.id}/jobs/${this.id}/${name}`, text)
    }
  }

  description() {
    const { id, arn, state, tags, request, result, startedAt, endedAt } = this
    const failure = `Job failed, please check complete logs in configured logging destination. ExitCode: ${result?.code}.`
    const hours = Math.max(endedAt - startedAt, 60_000) / 3_600_000
    return {
      ...{ id, jobRunId: id, arn, state, tags, name: request.name, applicationId: this.application.id },
      configurationOverrides: request.configurationOverrides,
      stateDetails: state === 'FAILED' ? (result.details ?? failure) : '',
      executionTimeoutMinutes: request.executionTimeoutMinutes ?? 720,
      createdAt: seconds(this.createdAt),
      startedAt: seconds(startedAt),
      endedAt: seconds(endedAt),
      billedResourceUtilization: hours
        ? { vCPUHour: hours * this.total('cores'), memoryGBHour: hours * this.total('gigabytes'), storageGBHour: 0 }
        : undefined,
    }
  }
}

function find(model, items, id) {
  const found = visible(model, items).find((item) => item.id === id)
  demand(found, `${id} does not exist`, 'ResourceNotFoundException', 404)
  return found
}

const runOf = (model, { applicationId, jobRunId }) =>
  find(model, find(model, model.applications, applicationId).runs, jobRunId)

/** Returns what an earlier request with this token created, if there was one. */
function replayed(items, request) {
  demand(/^[A-Za-z0-9._-]{1,64}$/.test(request.clientToken ?? ''), 'clientToken is not valid')
  for (const [key, value] of Object.entries(request.tags ?? {}))
    demand(/^[A-Za-z0-9 /_.:=+@-]+$/.test(key + value), `The tag ${key} is not valid`)
  demand(Object.keys(request.tags ?? {}).length <= 50, 'There are too many tags')
  const earlier = items.find((item) => item.request.clientToken === request.clientToken)
  const same = !earlier || JSON.stringify(earlier.request) === JSON.stringify(request)
  demand(same, 'Request did not match the original', 'ConflictException', 409)
  return earlier
}

function page(model, name, items, { states, nextToken, createdAtAfter = 0 }) {
  const recent = visible(model, items).filter(({ createdAt }) => createdAt >= new Date(createdAtAfter))
  const wanted = recent.filter(({ state }) => states?.includes(state) ?? state !== 'TERMINATED')
  const rest = wanted.toReversed().filter(({ id }) => !nextToken || id < nextToken)
  const shown = rest.slice(0, model.pageSize)
  const summaries = shown.map((item) => ({
    ...item.description(),
    tags: undefined,
    jobRunId: undefined,
    configurationOverrides: undefined,
  }))
  return { [name]: summaries, nextToken: rest.length > shown.length ? shown.at(-1).id : undefined }
}

function checkRun(run) {
  const { jobDriver, executionRoleArn, executionTimeoutMinutes = 720 } = run.request
  const entries = Object.entries(run.conf)
  demand(/^arn:aws:iam::\d{12}:role\//.test(executionRoleArn ?? ''), 'executionRoleArn is not valid')
  demand(jobDriver.sparkSubmit.sparkSubmitParameters?.trim() !== '', 'sparkSubmitParameters must not be blank')
  demand(
    Number.isInteger(executionTimeoutMinutes) && executionTimeoutMinutes <= 10_080,
    'executionTimeoutMinutes is not valid',
  )
  demand(
    entries.length <= 100 && entries.every(([, value]) => value.trim() && value.length <= 1024),
    'properties are not valid',
  )
  demand(!run.conf['spark.master'], "Option 'spark.master' is not supported")
  for (const { cores, gigabytes } of ['driver', 'executor'].map((side) => run.size(side))) {
    demand(gigabytes <= MOST_GB[cores], `${gigabytes} GB is not supported with ${cores} vCPU`)
  }
}

export const serverless = {
  CreateApplication(model, request) {
    demand(/^[A-Za-z0-9._/#-]{1,64}$/.test(request.name), 'name is not valid')
    demand(
      /^emr-(6|7|spark-8)\./.test(request.releaseLabel),
      'Type is not supported for the release label or release label does not exist',
    )
    const application = replayed(model.applications, request) ?? new Application(model, request)
    if (!model.applications.includes(application)) model.applications.push(application)
    return { applicationId: application.id, arn: application.arn, name: request.name }
  },

  GetApplication: (model, { applicationId }) => ({
    application: find(model, model.applications, applicationId).description(),
  }),

  ListApplications: (model, input) => page(model, 'applications', model.applications, input),

  StartJobRun(model, request) {
    const application = find(model, model.applications, request.applicationId)
    demand(
      /^(CREATED|STARTED|STOPPED)$/.test(application.state),
      `Application ${application.id} is ${application.state}`,
    )
    const run = replayed(application.runs, request) ?? new Run(model, application, request)
    checkRun(run)
    if (!application.runs.includes(run)) application.runs.push(run)
    return { applicationId: application.id, jobRunId: run.id, arn: run.arn }
  },

  GetJobRun: (model, input) => ({ jobRun: runOf(model, input).description() }),

  ListJobRuns: (model, input) =>
    page(model, 'jobRuns', find(model, model.applications, input.applicationId).runs, input),

  CancelJobRun(model, input) {
    const run = runOf(model, input)
    demand(run.state !== 'SUCCESS' && run.state !== 'FAILED', 'Job run is not in a cancellable state')
    if (run.endedAt === undefined)
      Object.assign(run, { state: 'CANCELLING', stopsAt: run.stopsAt ?? model.now() + model.timing.cancel * 1000 })
    return { applicationId: input.applicationId, jobRunId: run.id }
  },
}
