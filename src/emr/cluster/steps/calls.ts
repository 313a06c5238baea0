// The EMR calls that list and add the steps of a cluster.
import type { StepConfig, StepState, StepSummary } from '@aws-sdk/client-emr'
import { call, createOnce, pages } from '../../client/retries.js'
import type { Emr } from '../../client/session.js'

export type ListedStep = StepSummary & { Id: string }

export const ACTIVE: StepState[] = ['PENDING', 'RUNNING']
const IDS_PER_CALL = 10
const MAX_HISTORY = 500

export const hasEnded = ({ Status }: StepSummary): boolean =>
  ['COMPLETED', 'FAILED', 'CANCELLED', 'INTERRUPTED'].includes(Status?.State ?? '')

/**
 * Lists steps, newest first. If `after` is given, only the steps that are newer than that step are listed. If `since` is
 * given, all the steps from that time on are listed, and otherwise only the most recent ones.
 */
export async function listSteps(
  emr: Emr,
  ClusterId: string,
  { states, after, since }: { states?: StepState[]; after?: string; since?: Date } = {},
): Promise<ListedStep[]> {
  const found: ListedStep[] = []
  for await (const { Steps = [] } of pages(emr, 'ListSteps', { ClusterId, StepStates: states })) {
    for (const step of Steps as ListedStep[]) {
      const tooOld = since
        ? Number(step.Status?.Timeline?.CreationDateTime) < Number(since)
        : found.length === MAX_HISTORY
      if (step.Id === after || tooOld) return found
      found.push(step)
    }
  }
  return found
}

/** Fetches steps by id, ten in each call. A step that was just added may be missing from the result. */
export async function pollSteps(emr: Emr, ClusterId: string, ids: string[]): Promise<ListedStep[]> {
  const found: ListedStep[] = []
  for (let start = 0; start < ids.length; start += IDS_PER_CALL) {
    const StepIds = ids.slice(start, start + IDS_PER_CALL)
    for await (const { Steps = [] } of pages(emr, 'ListSteps', { ClusterId, StepIds }))
      found.push(...(Steps as ListedStep[]))
  }
  return found
}

/** Adds a step exactly once and returns its id. No other step that is added at the same time may have the same name. */
export async function addStep(
  emr: Emr,
  clusterId: string,
  config: StepConfig,
  ExecutionRoleArn?: string,
): Promise<string> {
  const after = (await call(emr, 'ListSteps', { ClusterId: clusterId })).Steps?.[0]?.Id
  const added = async (): Promise<string[]> =>
    (await listSteps(emr, clusterId, { after })).filter(({ Name }) => Name === config.Name).map(({ Id }) => Id)
  const { id, resent } = await createOnce(
    emr,
    async () =>
      (await call(emr, 'AddJobFlowSteps', { JobFlowId: clusterId, Steps: [config], ExecutionRoleArn })).StepIds?.[0],
    async () => (await added())[0],
  )
  const duplicates = resent ? (await added()).filter((other) => other !== id) : []
  if (duplicates.length > 0) await call(emr, 'CancelSteps', { ClusterId: clusterId, StepIds: duplicates })
  return id
}
