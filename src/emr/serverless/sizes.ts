// Chooses and validates the worker sizes of a run on EMR Serverless.
import { UsageError } from '../../shared/errors.js'
import type { Side } from '../diagnosis/known-causes.js'
import type { Step } from '../job/settings.js'
import {
  type Conf,
  executorsWanted,
  MAX_EXECUTORS,
  mebibytes,
  refuseMoreThanMaximum,
  stepLabel,
} from '../job/spark-options.js'

/** The maximum memory for each number of vCPUs, in GB and including the overhead. */
const WORKERS: [cores: number, gigabytes: number][] = [
  [1, 8],
  [2, 16],
  [4, 30],
  [8, 60],
  [16, 120],
  [32, 244],
]
const CORES = 2
/** In MiB. Together with the overhead, this is just under 4 GB. */
const HEAP_PER_CORE = 3584
/** In GB. A worker with 32 vCPUs comes only with 60, 120 or 244 GB, so its default must not go just over 120. */
const LARGEST_DEFAULT = 120
const MIN_OVERHEAD = 384
/** Half of a new account's vCPU quota, so that two steps can run at the same time. */
const CORES_PER_STEP = 8

/** Returns all size settings of a step. The step's own sizes come first, then those in `conf`, then the defaults. */
export function sizes(step: Step, conf: Conf): Conf {
  refuseMoreThanMaximum(conf, stepLabel(step))
  const [driver, executor] = [worker('driver', step, conf), worker('executor', step, conf)]
  const wanted = executorsWanted(conf)
  const share = Math.max(Math.floor((CORES_PER_STEP - driver.cores) / executor.cores), 1)
  const maximum = Number(conf[MAX_EXECUTORS]) || Math.max(share, wanted)
  const first = `${wanted || Math.min(share, maximum)}`
  return {
    'spark.driver.cores': `${driver.cores}`,
    'spark.driver.memory': `${driver.heap}m`,
    'spark.executor.cores': `${executor.cores}`,
    'spark.executor.memory': `${executor.heap}m`,
    'spark.executor.instances': conf['spark.executor.instances'] ?? first,
    'spark.dynamicAllocation.initialExecutors': conf['spark.dynamicAllocation.initialExecutors'] ?? first,
    [MAX_EXECUTORS]: `${maximum}`,
  }
}

function worker(side: Side, step: Step, conf: Conf): { cores: number; heap: number } {
  const refuse = (what: string, remedy: string): never => {
    throw new UsageError(`${stepLabel(step)} has ${what}, which Serverless does not take. ${remedy}`)
  }
  const givenCores = step[`${side}Cores`] ?? conf[`spark.${side}.cores`]
  const givenHeap = step[`${side}Memory`] ?? conf[`spark.${side}.memory`]
  const requestedHeap = mebibytes(givenHeap)
  if (givenHeap && !requestedHeap) refuse(`spark.${side}.memory=${givenHeap}`, 'Give a size such as 4g.')
  const fixed = mebibytes(conf[`spark.${side}.memoryOverhead`])
  const factor = Number(
    conf[`spark.${side}.memoryOverheadFactor`] ?? conf['spark.emr-serverless.memoryOverheadFactor'] ?? 0.1,
  )
  const total = (heap: number): number => heap + (fixed ?? Math.max(heap * factor, MIN_OVERHEAD))
  const smallestWorkerFor = (heap: number) =>
    WORKERS.find(([cores, maximum]) => cores >= CORES && total(heap) <= maximum * 1024)

  const cores = givenCores === undefined ? (smallestWorkerFor(requestedHeap ?? 0)?.[0] ?? 32) : Number(givenCores)
  const [nearest, maximum] = WORKERS.toSorted(([a], [b]) => Math.abs(a - cores) - Math.abs(b - cores) || b - a)[0] ?? [
    CORES,
    0,
  ]
  if (nearest !== cores) refuse(`${side}-cores ${givenCores}`, `The nearest that it takes is ${nearest}.`)
  const largestHeapIn = (gigabytes: number): number =>
    Math.floor(fixed === undefined ? gigabytes / (1 + factor) : gigabytes - fixed / 1024)
  const heap = requestedHeap ?? Math.min(cores * HEAP_PER_CORE, Math.max(largestHeapIn(LARGEST_DEFAULT), 1) * 1024)
  if (total(heap) <= maximum * 1024) return { cores, heap }
  const largest = largestHeapIn(maximum)
  const larger = smallestWorkerFor(heap)?.[0]
  return refuse(
    `${side}-memory ${givenHeap ?? `${heap}m`} with ${side}-cores ${cores}`,
    `The nearest that it takes is ${largest}g${larger ? `, or ${side}-cores ${larger}` : ''}.`,
  )
}
