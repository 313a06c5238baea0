// The core of `emr-step` and `tlc submit`: reads and checks their settings, and hands the job to the selected target.
// This file is loaded whenever `tlc` starts, so it imports heavy modules only inside its functions.

import type { Configuration } from '@aws-sdk/client-emr'
import { UsageError } from '../shared/errors.js'
import { infoOf, setting, withInfo } from '../shared/settings.js'
import { asText, field, flag, kebabCase, oneOfOrAlias, parseFields, type Shape } from '../shared/text/fields.js'
import type { Report } from './job/results.js'
import { SECRET_CONFIG, secretsIn } from './job/secrets.js'
import { jobFields, runFields, stepFields, WHAT_TO_RUN } from './job/settings.js'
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
          'A list of steps to run instead of one script, as JSON, YAML or the path of a file. Each step has `script`, `entry-point` or `command`. It may also have `name`, `args`, `needs`, `priority` (the highest starts first), `run-timeout-minutes`, and any of the settings for files, packages and Spark.',
        placeholder: 'json|yaml|file',
      }),
    },
  ),
  showOutput: setting(flag.default(false), {
    description: "Wait for the driver's output and print it even when the step succeeds.",
  }),
  ...runFields,
}

export interface Submission extends TargetRequest {
  target: Target
}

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
  const target = targetNamed(settings.target)
  refuseOtherTargetsSettings(target, settings, label)
  target.validate?.(settings, label)

  const { name, script, entryPoint, command, steps: list } = settings
  const given = (['script', 'entryPoint', 'steps', 'command'] as const)
    .filter((key) => settings[key] !== undefined)
    .map(kebabCase)
  if (given.length === 0) throw new UsageError('None of script, entry-point, steps and command is given. Give one.')
  if (given.length > 1) throw new UsageError(`Both ${given[0]} and ${given[1]} are given. Give one.`)
  const [{ readJob }, { readSteps, toStep }] = await Promise.all([import('./job/job.js'), import('./job/step-list.js')])
  const defaults = parseFields(jobFields, get, label)
  const single = command ? { ...defaults, name, command } : { name, script, entryPoint }
  const steps = list ? await readSteps(list, defaults, checkout, hide) : [toStep(single, defaults)]
  hide(secretsIn(steps))
  return { target, settings, checkout, job: await readJob(steps, checkout) }
}

export async function submit({ target, ...request }: Submission, context: SubmitContext): Promise<Report> {
  const { onUnfinished } = context
  const { checkMavenPackages } = await import('./job/job.js')
  await checkMavenPackages(request.job, request.settings, context)
  return target.run(request, {
    ...context,
    secretClassifications: () => secretClassifications(context),
    saveUnfinished:
      onUnfinished && ((state) => onUnfinished(state === undefined ? undefined : { target: target.name, state })),
  })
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
