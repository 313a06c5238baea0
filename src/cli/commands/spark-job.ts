// The parts of an analysis on EMR, for a scheduler that creates the cluster and runs the steps itself.

import { clusterId } from '../../emr/cluster/settings.js'
import { SECRET_CONFIG } from '../../emr/job/secrets.js'
import { DEFAULT_POLL_SECONDS, runFields } from '../../emr/job/settings.js'
import { UsageError } from '../../shared/errors.js'
import { fingerprint } from '../../shared/hash.js'
import { setting } from '../../shared/settings.js'
import { openLake } from '../../shared/storage/open.js'
import { parseFields, text } from '../../shared/text/fields.js'
import { counted } from '../../shared/text/numbers.js'
import { registerTables } from '../../trips/custom-tables/register.js'
import { chooseCluster, emrFields } from '../../trips/engines.js'
import { asksOnlyLatest } from '../../trips/lake/datasets/selection.js'
import { planRequest } from '../../trips/open.js'
import { describeAnalysis } from '../../trips/pipeline/describe.js'
import { nothingToAnalyze } from '../../trips/run.js'
import { analysisFields, customTableFields, lakeFields, tableFields } from '../../trips/settings.js'
import { command, commandGroup } from '../command.js'

// The scheduler submits the steps itself, to a cluster.
const { emrExecutionRole: _role, emrApplicationId: _application, ...clusterFlags } = emrFields
const limits = parseFields(runFields, () => undefined)

const prepare = command({
  name: 'prepare',
  summary:
    'Record the out-of-date tables as a job. With `--json`, print the EMR requests for the cluster and the steps.',
  fields: { ...analysisFields, ...customTableFields, ...lakeFields, ...clusterFlags },
  async run(settings, context) {
    const [{ planJob }, { jobSteps }, { deployedStep, deployScripts }, { stepConfig }, { killApplicationsConfig }] =
      await Promise.all([
        import('../../trips/pipeline/spark-job.js'),
        import('../../trips/analysis/spark/steps.js'),
        import('../../trips/analysis/spark/scripts.js'),
        import('../../emr/cluster/steps/command.js'),
        import('../../emr/cluster/steps/cancel.js'),
      ])
    if (context.env[SECRET_CONFIG]?.trim() && !settings.emrClusterName) {
      throw new UsageError(
        `${SECRET_CONFIG} is set, and prepare prints the cluster's request. Unset it for this command.`,
      )
    }
    const lake = await openLake(settings.lake, context.aws)
    const cluster = await chooseCluster(settings, lake, { log: context.log })
    await registerTables(settings, { ...context, lake })
    const request = planRequest(settings, lake)
    const { years, job, errors } = await planJob(request, { ...context, lake })
    if (years.length === 0) {
      if (!asksOnlyLatest(request)) throw nothingToAnalyze(lake, request)
      context.log.info(`${lake.url()} holds no trips yet, so there is nothing to analyse.`)
    }
    if (!job)
      return {
        data: { job: null, years, steps: [] },
        text: years.length > 0 ? 'Spark has nothing to compute.' : '',
        errors,
      }
    const { hash } = await deployScripts(lake)
    const tag = (name: string): string => `tlc-actions-${fingerprint(job.id, name)}`
    const steps = jobSteps(job, (key) => lake.url(key)).map((step) => ({
      name: step.name,
      needs: step.needs,
      priority: step.priority,
      config: stepConfig({ ...deployedStep(step, lake, hash), sparkConf: { 'spark.yarn.tags': tag(step.name) } }),
      afterCancel: killApplicationsConfig([tag(step.name)]),
    }))
    const where = typeof cluster === 'string' ? { clusterName: cluster } : { cluster: cluster.request }
    const waits = {
      pollSeconds: settings.emrPollSeconds ?? DEFAULT_POLL_SECONDS,
      launchMinutes: limits.launchTimeoutMinutes,
      stepMinutes: limits.queueTimeoutMinutes + limits.runTimeoutMinutes,
    }
    return {
      data: { job: job.id, years, ...where, steps, waits },
      text: `Job ${job.id} has ${counted(steps.length, 'step')}.`,
    }
  },
})

const store = command({
  name: 'store',
  summary: "Move the results of a job's steps into the tables.",
  fields: {
    job: setting(text('the job id that prepare printed'), {
      description: 'The job id that `prepare` printed.',
      placeholder: 'id',
    }),
    tables: tableFields.tables,
    ...lakeFields,
  },
  async run(settings, context) {
    const [{ readJob }, { storeJob }] = await Promise.all([
      import('../../trips/analysis/spark/job.js'),
      import('../../trips/pipeline/spark-job.js'),
    ])
    const lake = await openLake(settings.lake, context.aws)
    const { analysis, errors } = await storeJob(await readJob(lake, settings.job), settings.tables, {
      ...context,
      lake,
    })
    return { data: analysis, text: analysis.years.length > 0 ? describeAnalysis({ analysis }) : '', errors }
  },
})

const explain = command({
  name: 'explain',
  summary: "Explain why a cluster or one of its steps failed, with the driver's traceback.",
  fields: {
    cluster: setting(clusterId, { description: 'The id of the cluster.', placeholder: 'id' }),
    step: setting(text('the id of a step, as in s-2AXXXXXXGAPLF', /^s-[A-Z0-9]+$/).optional(), {
      description: 'The id of the step that failed.',
      placeholder: 'id',
    }),
    emrPollSeconds: emrFields.emrPollSeconds,
  },
  async run(settings, context) {
    const [{ explainFailure }, { connectEmr }] = await Promise.all([
      import('../../emr/cluster/explain.js'),
      import('../../emr/client/session.js'),
    ])
    const emr = await connectEmr(context.aws, context, settings.emrPollSeconds)
    const cause = await explainFailure(emr, settings.cluster, settings.step, limits.logWaitMinutes)
    return { data: { cause: cause ?? null }, text: cause ?? 'EMR reports no failure.' }
  },
})

export const sparkJobCommand = commandGroup(
  'spark-job',
  'Run an analysis on EMR in separate parts, from a scheduler such as Airflow.',
  [prepare, store, explain],
)
