import { posix } from 'node:path'
import { quoted, UsageError } from '../../shared/errors.js'
import { readConfig, withKnownKeys } from '../../shared/text/config.js'
import { type Fields, isMapping, kebabCase, parseFields } from '../../shared/text/fields.js'
import { EVENT_LOG_ENABLED } from './event-logs.js'
import { expandSteps } from './for-each.js'
import { MAX_STEPS } from './for-each-values.js'
import { splitAlias } from './local-files.js'
import { secretsIn } from './secrets.js'
import { type controlFields, jobFields, type Step, stepFields } from './settings.js'

const SPARK_ONLY = Object.keys(jobFields).filter((key) => key !== 'args' && key !== 'env') as (keyof Step)[]

type Defaults = Partial<Fields<typeof jobFields & typeof controlFields> & Pick<Step, 'profile'>>

/** Reads the `steps` setting, which is a JSON or YAML list, or the path of such a file relative to `folder`. */
export async function readSteps(
  textOrPath: string,
  defaults: Defaults,
  folder?: string,
  hide?: (secrets: string[]) => void,
): Promise<Step[]> {
  const given = await readConfig(textOrPath, 'steps', folder)
  hide?.(secretsIn(given))
  const items = isMapping(given) ? [given] : given
  if (!Array.isArray(items)) throw new UsageError('steps is not a list. Give a list, as in [{"script": "job.py"}].')
  const steps = items.map((item, index) => {
    const label = `steps[${index}]`
    if (!isMapping(item)) throw new UsageError(`${label} is not a mapping. Give a mapping, as in {"script": "job.py"}.`)
    const values = withKnownKeys(item, Object.keys(stepFields).map(kebabCase), label)
    const get = (key: string): unknown => values[kebabCase(key)]
    return toStep(
      parseFields(stepFields, get, (key) => `${label}.${kebabCase(key)}`),
      defaults,
      label,
    )
  })
  const expanded = expandSteps(steps, defaults.forEach)
  checkSteps(expanded)
  return expanded
}

/**
 * Fills in a step's missing settings from `defaults`. A step without a name is named after what it runs.
 */
export function toStep(own: Partial<Step>, defaults: Defaults, label = 'The step'): Step {
  const { script, command, entryPoint } = own
  if (script && command) throw new UsageError(`${label} has both a script and a command. Give one.`)
  if (entryPoint && (script || command)) {
    throw new UsageError(`${label} has both an entry-point and a ${script ? 'script' : 'command'}. Give one.`)
  }
  const name = entryPoint ?? posix.parse(script ?? command?.[0] ?? '').name
  if (!name) throw new UsageError(`${label}.script is missing or empty. Give a script, an entry-point or a command.`)
  const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined))
  const named = { name, ...given, env: { ...defaults.env, ...own.env } }
  const { forEach: _, ...inherited } = defaults
  // A command inherits none of the other defaults, because they describe a Spark job.
  if (command) return { retries: defaults.retries, retryWaitSeconds: defaults.retryWaitSeconds, ...named }
  return {
    ...inherited,
    ...named,
    ...mergedLists(defaults, own),
    sparkConf: { ...defaults.sparkConf, ...own.sparkConf },
  }
}

/** The name under which a job sees a file. A job cannot have two files with the same name. */
function visibleName(given: string): string {
  const [path, alias] = splitAlias(given)
  return alias ?? posix.basename(path)
}

/** For each list that a step adds to, the part of an entry that makes the step's entry replace a shared entry. */
const LISTS = {
  pyFiles: (path: string) => (/\.\w+$/.test(path) ? visibleName(path) : posix.normalize(`${path}/`)),
  jars: visibleName,
  files: visibleName,
  archives: visibleName,
  packages: (coordinate: string) => coordinate.split(':', 2).join(':'),
}

function mergedLists(defaults: Defaults, own: Partial<Step>): Partial<Step> {
  const merged = Object.entries(LISTS).flatMap(([key, identity]) => {
    const [shared, added] = [defaults, own].map((settings) => settings[key as keyof typeof LISTS])
    if (!shared || !added) return []
    return [[key, [...shared.filter((entry) => !added.map(identity).includes(identity(entry))), ...added]]]
  })
  return Object.fromEntries(merged)
}

/** Throws if the step has any of these settings. `why` completes the sentence "Step X has SETTING, which ...". */
export function refuseSettings(step: Step, keys: (keyof Step)[], why: string): void {
  const given = keys.find((key) => step[key] !== undefined)
  if (given) throw new UsageError(`Step ${quoted(step.name)} has ${kebabCase(given)}, which ${why}. Leave it out.`)
}

/** Checks, before any step starts, that the whole list can run to its end. */
export function checkSteps(steps: Step[]): void {
  if (steps.length > MAX_STEPS) throw new UsageError(`There are ${steps.length} steps. Give at most ${MAX_STEPS}.`)
  const names = steps.map(({ name }) => name)
  for (const [index, step] of steps.entries()) {
    const label = `Step ${quoted(step.name)}`
    if (names.indexOf(step.name) < index)
      throw new UsageError(`${label} appears twice. Give each step a different name.`)
    const unknown = step.needs?.find((need) => !names.includes(need))
    if (unknown) throw new UsageError(`${label} needs ${quoted(unknown)}. Name one of ${quoted(names)}.`)
    if (step.command) refuseSettings(step, SPARK_ONLY, 'does not apply to a command')
    if (step.profile && step.command) refuseSettings(step, ['profile'], 'does not apply to a command')
    if (step.profile && /^false$/i.test(step.sparkConf?.[EVENT_LOG_ENABLED] ?? ''))
      throw new UsageError(
        `${label} sets ${EVENT_LOG_ENABLED} to false, so it can have no profile. Leave one of them out.`,
      )
    if (/\\u0000/.test(JSON.stringify([step.args, step.command, step.env]).replaceAll('\\\\', ''))) {
      throw new UsageError(`${label} has a NUL character, which no program can be given. Remove it.`)
    }
  }
  refuseCycle(steps)
}

function refuseCycle(waiting: Step[]): void {
  const names = new Set(waiting.map(({ name }) => name))
  const blocked = waiting.filter(({ needs = [] }) => needs.some((need) => names.has(need)))
  if (blocked.length === 0) return
  if (blocked.length === waiting.length) {
    throw new UsageError(`The steps ${quoted([...names])} wait for each other. Remove one of their needs.`)
  }
  refuseCycle(blocked)
}
