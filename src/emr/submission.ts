// The core of `emr-step` and `tlc submit`: reads and checks their settings, and hands the job to the selected target.
// This file is loaded whenever `tlc` starts, so it imports heavy modules only inside its functions.

import type { Configuration } from '@aws-sdk/client-emr'
import { quoted, UsageError } from '../shared/errors.js'
import { defaultOf, infoOf, setting, withInfo } from '../shared/settings.js'
import {
  asText,
  type Fields,
  field,
  flag,
  kebabCase,
  oneOfOrAlias,
  parseFields,
  type Shape,
} from '../shared/text/fields.js'
import { expandSteps } from './job/for-each.js'
import { formatHandle, type JobHandle, jobHandle } from './job/handle.js'
import type { Job } from './job/job.js'
import type { Report } from './job/results.js'
import { SECRET_CONFIG, secretsIn } from './job/secrets.js'
import { controlFields, jobFields, LONG_JOBS, runFields, type Step, stepFields, WHAT_TO_RUN } from './job/settings.js'
import { TARGETS } from './registry.js'
import type { StopContext, Target, TargetContext, TargetRequest } from './target.js'

const targetsThatTake = (key: string): string[] => TARGETS.filter(({ fields }) => key in fields).map(({ name }) => name)

/** The settings that only some targets take. Each description gets a sentence that names those targets. */
const targetFields: Shape = Object.fromEntries(
  TARGETS.flatMap(({ fields }) => Object.entries(fields)).map(([key, schema]) => {
    const targets = targetsThatTake(key).map((name) => `\`${name}\``)
    const description = `${infoOf(schema).description} Only for the target ${targets.join(' or ')}.`
    return [key, setting(schema, { description })]
  }),
)

const targetName = oneOfOrAlias(
  TARGETS.map(({ name }) => name),
  Object.fromEntries(TARGETS.flatMap(({ name, aliases = [] }) => aliases.map((alias) => [alias, name]))),
)

function describeTarget({ name, aliases = [], description }: Target): string {
  return `${[name, ...aliases].map((value) => `\`${value}\``).join(' or ')} is ${description}.`
}

export const submitFields = {
  ...withInfo(
    { group: 'Where to run' },
    {
      target: setting(targetName.default('cluster'), {
        description: `Where the steps run. ${TARGETS.map(describeTarget).join(' ')}`,
      }),
      ...targetFields,
    },
  ),
  ...withInfo(
    { group: WHAT_TO_RUN },
    {
      script: stepFields.script,
      entryPoint: stepFields.entryPoint,
      name: stepFields.name,
      command: stepFields.command,
      steps: setting(field('JSON, YAML or the path of a file', asText).optional(), {
        description:
          'A list of steps to run instead of one script, as JSON, YAML or the path of a file. Each step has `script`, `entry-point` or `command`. It may also have `name`, `args`, `needs`, `priority` (the highest starts first), `run-timeout-minutes`, `retries`, `retry-wait-seconds`, `for-each`, `outputs`, `profile`, `tags`, `max-vcpu`, and any of the settings for files, packages and Spark.',
        placeholder: 'json|yaml|file',
      }),
    },
  ),
  ...controlFields,
  ...withInfo(
    { group: LONG_JOBS },
    {
      resume: setting(flag.default(false), {
        description:
          'Skip the steps that an earlier attempt completed with the same code and arguments. An earlier attempt is the same workflow run before it was re-run or, outside a workflow, the same command in the same folder. Not for the target `local`.',
      }),
      wait: setting(flag.default(true), {
        description:
          'With `false`, start the steps and return a handle for `--attach`. The steps keep running for up to `--run-timeout-minutes`. Not for the target `local`, for steps with `needs` or `--retries`, or on a cluster that ends with its workflow job.',
      }),
      attach: setting(jobHandle.optional(), {
        description:
          'Wait for the steps of this handle instead of starting any. The handle selects the target. Cancelling the wait leaves the steps running.',
        placeholder: 'handle',
      }),
    },
  ),
  profile: stepFields.profile,
  showOutput: setting(flag.default(false), {
    description: "Wait for the driver's output and print it even when the step succeeds.",
  }),
  ...runFields,
}

type Settings = Fields<typeof submitFields>

/** The settings that have an effect together with `attach`. All others describe how to start steps. */
const USED_BY_ATTACH = [
  ...['attach', 'target', 'clusterId', 'applicationId', 'executionRole', 'logUri', 'hourlyPrice'],
  ...['outputs', 'profile', 'showOutput', 'queueTimeoutMinutes', 'logWaitMinutes'],
]

/** Either a job to start, or the handle of a job to wait for together with the settings that this leaves unused. */
export type Submission = Omit<TargetRequest, 'job'> & { target: Target } & (
    | { job: Job; handle?: undefined }
    | { job?: undefined; handle: JobHandle; unused: string[] }
  )

/** An entry point's settings as the user typed them. */
export interface RawSettings {
  get(key: string): unknown
  /** Returns the user's name for a setting, such as `--cluster-id`, to start a sentence with. */
  label(key: string): string
  /** Masks secrets in all later output. It is called before any setting is checked. */
  hide(secrets: string[]): void
}

/** The steps that are active on a target, as an action saves them for its post step. */
export interface Unfinished {
  target: string
  state: unknown
}

/** What an entry point provides to run a submission. */
export interface SubmitContext
  extends Omit<TargetContext, 'secretClassifications' | 'saveUnfinished'>,
    Pick<RawSettings, 'hide'> {
  /** Receives what `stopUnfinished` would need, before each step is sent and whenever the active steps change. */
  onUnfinished?(unfinished: Unfinished | undefined): void
}

/** Parses the settings, reads the job's files from `checkout`, and makes every check that needs no service. */
export async function readSubmission({ get, label, hide }: RawSettings, checkout: string): Promise<Submission> {
  hide(secretsIn(['sparkConf', 'env', 'args', 'command', 'steps'].map(get)))
  const settings = parseFields(submitFields, get, label)
  const given = (['script', 'entryPoint', 'steps', 'command', 'attach'] as const)
    .filter((key) => settings[key] !== undefined)
    .map(kebabCase)
  if (given.length > 1) throw new UsageError(`Both ${given[0]} and ${given[1]} are given. Give one.`)
  if (settings.attach) return { ...readAttach(settings.attach, settings, { get, label }), settings, checkout }
  const target = targetNamed(settings.target)
  refuseOtherTargetsSettings(target, settings, label)
  if (given.length === 0) {
    throw new UsageError(
      'None of script, entry-point, steps and command is given. Give one. To wait for a job, give its handle in attach.',
    )
  }
  target.validate?.(settings, label)

  const { name, script, entryPoint, command, steps: list, retries, retryWaitSeconds, forEach, outputs } = settings
  const [{ readJob }, { readSteps, toStep }] = await Promise.all([import('./job/job.js'), import('./job/step-list.js')])
  const defaults = {
    ...parseFields(jobFields, get, label),
    retries,
    retryWaitSeconds,
    outputs,
    profile: settings.profile,
  }
  const single = command ? { ...defaults, name, command } : { name, script, entryPoint }
  const steps = list
    ? await readSteps(list, { ...defaults, forEach }, checkout, hide)
    : expandSteps([toStep(single, defaults)], forEach)
  hide(secretsIn(steps))
  refuseUnsupported(target, settings, steps, label)
  return { target, settings, checkout, job: await readJob(steps, checkout) }
}

function readAttach(
  handle: JobHandle,
  { wait, outputs = [] }: Settings,
  { get, label }: Omit<RawSettings, 'hide'>,
): { target: Target; handle: JobHandle; unused: string[] } {
  if (!wait) throw new UsageError(`${label('wait')} is false, but attach only waits. Leave wait out.`)
  const target = TARGETS.find(({ name, attach }) => name === handle.target && attach)
  if (!target)
    throw new UsageError(`The handle is for the unknown target ${quoted(handle.target)}. Upgrade tlc-actions.`)
  const unused = Object.entries({ ...submitFields, ...jobFields }).flatMap(([key, schema]) => {
    const typed = String(get(key) ?? '').trim()
    const applies = USED_BY_ATTACH.includes(key) && (key in target.fields || !(key in targetFields))
    return typed && typed !== defaultOf(schema) && !applies ? label(key) : []
  })
  const steps = handle.steps.map(({ id, outputs: own = [] }) => ({ id, outputs: [...new Set([...own, ...outputs])] }))
  return { target, handle: { ...handle, steps }, unused }
}

/** Refuses the ways of retrying, resuming and detaching that cannot be honoured. */
function refuseUnsupported(
  target: Target,
  { resume, wait }: Settings,
  steps: Step[],
  label: RawSettings['label'],
): void {
  const others = (supports: (other: Target) => unknown): string =>
    `set target to ${TARGETS.filter(supports)
      .map(({ name }) => name)
      .join(' or ')}`
  const [dependent, retried] = [steps.find(({ needs }) => needs?.length), steps.find(({ retries }) => retries)]
  const faults: [unknown, string][] = [
    [
      resume && !target.canResume,
      `${label('resume')} has no effect on the target ${target.name}, which keeps no record of completed steps. Leave resume out, or ${others(({ canResume }) => canResume)}.`,
    ],
    [
      !wait && !target.attach,
      `${label('wait')} is false, but steps on the target ${target.name} end with this process. Leave wait out, or ${others(({ attach }) => attach)}.`,
    ],
    [
      !wait && dependent,
      `${label('wait')} is false, so nothing could start the step ${quoted(dependent?.name)} after its needs. Leave out wait or needs.`,
    ],
    [
      !wait && retried,
      `${label('wait')} is false, so nothing could retry the step ${quoted(retried?.name)}. Leave out wait or retries.`,
    ],
    [
      steps.some((step) => step.retryWaitSeconds !== undefined) && steps.every((step) => step.retries === undefined),
      'retry-wait-seconds has no effect without retries. Give retries, or leave retry-wait-seconds out.',
    ],
  ]
  const fault = faults.find(([found]) => found)
  if (fault) throw new UsageError(fault[1])
}

export async function submit(submission: Submission, submitContext: SubmitContext): Promise<Report> {
  const { target, settings, checkout } = submission
  const { onUnfinished, log } = submitContext
  const context: TargetContext = {
    ...submitContext,
    secretClassifications: () => secretClassifications(submitContext),
    saveUnfinished:
      onUnfinished && ((state) => onUnfinished(state === undefined ? undefined : { target: target.name, state })),
  }
  if (submission.handle) {
    for (const name of submission.unused) log.warn(`${name} has no effect together with attach. Leave it out.`)
    return (target as Required<Target>).attach(submission.handle, settings, context)
  }
  const { job } = submission
  const { checkMavenPackages } = await import('./job/job.js')
  await checkMavenPackages(job, settings, submitContext)
  const report = await target.run({ settings, job, checkout }, context)
  // A job that started only in part gets no handle, because waiting for that part could report a success.
  if (settings.wait || report.results.some(({ id }) => !id)) return report
  const steps = report.results.map(({ id = '' }, index) => ({ id, outputs: job.steps[index]?.outputs }))
  return { ...report, handle: formatHandle({ target: target.name, resourceId: report.resourceId ?? '', steps }) }
}

/** Cancels the steps that an interrupted job left active, and confirms that they have stopped. */
export async function stopUnfinished({ target, state }: Unfinished, context: StopContext): Promise<void> {
  await targetNamed(target).stop?.(state, context)
}

function targetNamed(name: string): Target {
  const target = TARGETS.find((candidate) => candidate.name === name)
  if (!target) throw new Error(`No target is registered as ${name}.`)
  return target
}

function refuseOtherTargetsSettings(
  target: Target,
  settings: Record<string, unknown>,
  label: RawSettings['label'],
): void {
  const key = Object.keys(targetFields).find((key) => settings[key] !== undefined && !(key in target.fields))
  if (!key) return
  throw new UsageError(
    `${label(key)} has no effect on the target ${target.name}. Leave ${kebabCase(key)} out, or set target to ${targetsThatTake(key).join(' or ')}.`,
  )
}

/** Only the classifications apply to a step. The other secret settings describe a cluster. */
async function secretClassifications({ env, hide }: SubmitContext): Promise<Configuration[]> {
  if (!env[SECRET_CONFIG]?.trim()) return []
  const { readClusterConfig } = await import('./cluster/request/config.js')
  return (await readClusterConfig(undefined, { env, hide })).Configurations ?? []
}
