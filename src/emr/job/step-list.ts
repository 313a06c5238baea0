import { posix } from 'node:path'
import { quoted, UsageError } from '../../shared/errors.js'
import { readConfig } from '../../shared/text/config.js'
import { type Fields, isMapping, kebabCase, parseFields } from '../../shared/text/fields.js'
import { withKnownKeys } from '../../shared/text/keys.js'
import { stepConfig } from '../cluster/steps/command.js'
import { type jobFields, type Step, stepFields } from './settings.js'

/** As many as EMR lets wait on one cluster. */
const MAX_STEPS = 256

type Defaults = Partial<Fields<typeof jobFields>>

/** Reads the setting `steps`: a JSON or YAML list, in place or in a file below `folder`. */
export async function readSteps(textOrPath: string, defaults: Defaults, folder?: string): Promise<Step[]> {
  const given = await readConfig(textOrPath, 'steps', folder)
  const items = isMapping(given) ? [given] : given
  if (!Array.isArray(items)) throw new UsageError('steps is not a list. Give one, as in [{"script": "job.py"}].')
  const steps = items.map((item, index) => {
    const label = `steps[${index}]`
    const values = withKnownKeys(item, Object.keys(stepFields).map(kebabCase), label)
    const get = (key: string): unknown => values[kebabCase(key)]
    return toStep(
      parseFields(stepFields, get, (key) => `${label}.${kebabCase(key)}`),
      defaults,
    )
  })
  checkSteps(steps)
  return steps
}

/** A step with its gaps filled from `defaults`. Without a name, it is called after its script. */
export function toStep(own: Partial<Step> & { script: string }, defaults: Defaults): Step {
  const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined))
  const name = own.name ?? posix.parse(own.script).name
  return { ...defaults, ...given, name, script: own.script, sparkConf: { ...defaults.sparkConf, ...own.sparkConf } }
}

/** Refuses a list that could not run to its end, before any of it starts. */
export function checkSteps(steps: Step[]): void {
  if (steps.length > MAX_STEPS) throw new UsageError(`There are ${steps.length} steps. Give at most ${MAX_STEPS}.`)
  const names = steps.map(({ name }) => name)
  for (const [index, step] of steps.entries()) {
    const label = `Step ${quoted(step.name)}`
    if (names.indexOf(step.name) < index) throw new UsageError(`${label} comes twice. Give each step its own name.`)
    const unknown = step.needs?.find((need) => !names.includes(need))
    if (unknown) throw new UsageError(`${label} needs ${quoted(unknown)}. Name one of ${quoted(names)}.`)
    stepConfig(step)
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
