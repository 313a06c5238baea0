import { statusOf } from '../../shared/aws/status.js'
import { codeOf, Failure, messageOf } from '../../shared/errors.js'
import { sentence } from '../diagnosis/log-text.js'
import { callRemedy } from '../diagnosis/service-remedies.js'

/**
 * A request that failed as `busy`, `expired` or `refused` had no effect. An `unclear` request may have taken effect.
 */
export type ErrorKind = 'busy' | 'expired' | 'refused' | 'unclear'

class EmrError extends Failure {
  constructor(
    message: string,
    readonly kind: ErrorKind,
    readonly status: number | undefined,
    cause: unknown,
  ) {
    super(message, { cause })
  }
}

export function isKind(error: unknown, kind: ErrorKind): error is EmrError {
  return error instanceof EmrError && error.kind === kind
}

/** Whether EMR does not know an id, or does not know it yet. For clusters, EMR reports this as an invalid request. */
export function isNotFound(error: unknown): boolean {
  return isKind(error, 'refused') && /^(InvalidRequest|ResourceNotFound)Exception$/.test((error.cause as Error).name)
}

export function isDenied(error: unknown): boolean {
  return isKind(error, 'refused') && /^AccessDenied/.test((error.cause as Error).name)
}

/** Whether an idempotency token has already been used for a different request. */
export function isConflict(error: unknown): boolean {
  return isKind(error, 'refused') && (error.cause as Error).name === 'ConflictException'
}

export function emrError(operation: string, input: object, error: unknown): EmrError {
  const { ClusterId, JobFlowId, JobFlowIds, applicationId } = input as Record<string, unknown>
  const cluster = ClusterId ?? JobFlowId ?? JobFlowIds
  const subject = cluster ? ` for cluster ${cluster}` : applicationId ? ` for application ${applicationId}` : ''
  const cause = messageOf(error)
  const remedy = error instanceof Failure ? undefined : callRemedy(`${(error as Error).name} ${cause}`)
  const message = `EMR ${operation} failed${subject}: ${sentence(cause, remedy)}`
  return new EmrError(message, kindOf(error), statusOf(error), error)
}

function kindOf(error: unknown): ErrorKind {
  const { name } = error as Error
  const status = statusOf(error) ?? 0
  if (error instanceof Failure || name === 'CredentialsProviderError') return 'refused'
  if (/Throttl|RequestLimitExceeded/.test(name) || status === 429) return 'busy'
  if (/^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN)$/.test(codeOf(error) ?? '')) return 'busy'
  if (/ExpiredToken/.test(name)) return 'expired'
  return status >= 400 && status < 500 && status !== 408 && !/^InternalServer/.test(name) ? 'refused' : 'unclear'
}
