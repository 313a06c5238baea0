// `max-vcpu` limits how many vCPUs a job uses at once. EMR Serverless has no such limit for a run, so it is turned into
// the maximum number of executors.
import type { Logger } from '../../shared/context.js'
import { UsageError } from '../../shared/errors.js'
import type { Step } from '../job/settings.js'
import { type Conf, executorsWanted, MAX_EXECUTORS, stepLabel } from '../job/spark-options.js'
import { sizes } from './sizes.js'

/**
 * Divides the job's `max-vcpu` equally among the steps that can run at the same time. A step with its own `max-vcpu`
 * keeps that.
 */
export function shareVcpu(
  steps: Step[],
  { maxVcpu, maxParallel, wait }: { maxVcpu?: number; maxParallel: number; wait?: boolean },
): Step[] {
  if (!maxVcpu) return steps
  const ancestors = new Map<string, Set<string>>()
  const ancestorsOf = (name: string): Set<string> => {
    const needs = steps.find((step) => step.name === name)?.needs ?? []
    const all = ancestors.get(name) ?? new Set(needs.flatMap((need) => [need, ...ancestorsOf(need)]))
    ancestors.set(name, all)
    return all
  }
  return steps.map((step) => {
    const beside = steps.filter(({ name }) => !ancestorsOf(name).has(step.name) && !ancestorsOf(step.name).has(name))
    const sharing = wait === false ? beside.length : Math.min(beside.length, maxParallel)
    return step.maxVcpu ? step : { ...step, maxVcpu: Math.floor(maxVcpu / sharing), sharesVcpuWith: sharing - 1 }
  })
}

const coresIn = (sized: Conf): { driver: number; executor: number } => ({
  driver: Number(sized['spark.driver.cores']),
  executor: Number(sized['spark.executor.cores']),
})

/** Returns a step's size settings, with as many executors as its `max-vcpu` allows. */
export function sizesWithinLimit(step: Step, conf: Conf): Conf {
  const unlimited = sizes(step, conf)
  const { maxVcpu, sharesVcpuWith: others } = step
  if (maxVcpu === undefined) return unlimited
  const { driver, executor } = coresIn(unlimited)
  const allowed = Math.floor((maxVcpu - driver) / executor)
  // A maximum that comes from the application is only a default, so max-vcpu replaces it.
  const ownMaximum = Number(step.sparkConf?.[MAX_EXECUTORS]) || undefined
  const wanted = Math.max(executorsWanted(conf), ownMaximum ?? 1)
  if (wanted > allowed) {
    const shared = others ? `, as ${others + 1} steps share it` : ''
    throw new UsageError(
      `${stepLabel(step)} needs ${driver + wanted * executor} vCPUs for its driver and ${wanted === 1 ? 'one executor' : `${wanted} executors`}, and max-vcpu allows it ${maxVcpu}${shared}. Raise max-vcpu, or ask for less.`,
    )
  }
  const fixed = conf['spark.dynamicAllocation.enabled'] === 'false' && { 'spark.executor.instances': `${allowed}` }
  return sizes(step, { ...fixed, ...conf, [MAX_EXECUTORS]: `${ownMaximum ?? allowed}` })
}

/**
 * Warns if large workers leave a step with a single executor by default, or if `max-vcpu` is above `maximum`, the
 * application's own limit, such as `200 vCPU`.
 */
export function warnOfVcpuLimits(
  steps: Step[],
  { inherited, maximum = '' }: { inherited?: Conf; maximum?: string },
  log: Logger,
): void {
  const warnings = steps.flatMap((step) => {
    if (step.maxVcpu !== undefined) {
      if (!(step.maxVcpu > Number.parseFloat(maximum))) return []
      return `max-vcpu allows more than the application's maximum of ${maximum}. Lower it, or give the application-id of a larger application.`
    }
    const conf = { ...inherited, ...step.sparkConf }
    const sized = sizes(step, conf)
    if (conf[MAX_EXECUTORS] || executorsWanted(conf) > 0 || sized[MAX_EXECUTORS] !== '1') return []
    const { driver, executor } = coresIn(sized)
    return `With ${driver} vCPUs for the driver and ${executor} for each executor, a step gets only one executor by default. For more, set max-vcpu: ${driver + 3 * executor} allows three.`
  })
  for (const warning of new Set(warnings)) log.warn(warning)
}
