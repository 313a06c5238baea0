// A step that was started with `wait: false` is detached: no workflow job waits for it. Clean-up must leave its cluster
// alone until the step has ended or is past its time limit.
import { UsageError } from '../../../shared/errors.js'
import { ownershipOf } from '../../client/ownership.js'
import type { Emr } from '../../client/session.js'
import type { StepHandle } from '../../job/backend.js'
import { MINUTE } from '../../job/settings.js'
import { detachedMinutesIn } from '../../job/step-name.js'
import type { Cluster } from '../find.js'
import { ACTIVE, type ListedStep, listSteps } from './calls.js'

/** Whether the post step of `emr-cluster` terminates the cluster when the job that created it ends. */
function endsWithItsJob(cluster: Cluster): boolean {
  const ownership = ownershipOf(cluster)
  return ownership !== undefined && !ownership.shared && !ownership.keep
}

export function refuseDetaching(cluster: Cluster): void {
  if (!endsWithItsJob(cluster)) return
  throw new UsageError(
    `wait is false, but cluster ${cluster.Id} is terminated when the job that created it ends. Give emr-cluster keep: true, or leave wait out.`,
  )
}

/** Lists a cluster's active detached steps: those that are within their time limits, and those that are past them. */
export async function detachedSteps(emr: Emr, cluster: Cluster): Promise<Record<'inTime' | 'overdue', StepHandle[]>> {
  const active = endsWithItsJob(cluster) ? [] : await listSteps(emr, cluster.Id, { states: ACTIVE })
  const detached = active.filter(({ Name = '' }) => detachedMinutesIn(Name) !== undefined)
  const running = active.filter(({ Status }) => Status?.State === 'RUNNING')
  const startOf = ({ Status }: ListedStep): number => Number(Status?.Timeline?.StartDateTime)
  // A queued step has not begun to use its time. But if it is queued behind steps that an ended workflow run abandoned,
  // those could keep the cluster running for ever, so their time counts.
  const blocked = running.length > 0 && ownershipOf(cluster)?.keep && !running.some((step) => detached.includes(step))
  const queuedSince = blocked ? Math.max(...running.map(startOf)) : emr.clock.now()
  const isOverdue = (step: ListedStep): boolean => {
    const createdAt = Number(step.Status?.Timeline?.CreationDateTime)
    const since = running.includes(step) ? startOf(step) : Math.max(queuedSince, createdAt)
    return emr.clock.now() - since >= (detachedMinutesIn(step.Name ?? '') ?? 0) * MINUTE
  }
  const handles = (steps: ListedStep[]): StepHandle[] => steps.map(({ Id, Name = '' }) => ({ id: Id, name: Name }))
  return { inTime: handles(detached.filter((step) => !isOverdue(step))), overdue: handles(detached.filter(isOverdue)) }
}
