// A handle identifies the steps that `wait: false` started, so that `attach` can find them again:
//
//     tlc1.serverless.00fabcdef0123456.00run1.00run2_726f7773.1565c2
//
// Its parts are the format version, the target, the cluster or application, the steps, and a checksum that reveals a
// handle that was cut short. After a step's id come the names of its outputs, in hexadecimal.
//
// GitHub drops a job output that contains a masked value. A handle therefore has no bucket, account, region, step name
// or JSON punctuation, and everything else about a step is read from EMR.
import type { z } from 'zod'
import { refuseNewer, UsageError } from '../../shared/errors.js'
import { sha256 } from '../../shared/hash.js'
import { asText, field } from '../../shared/text/fields.js'

const VERSION = 1
const FORM = /^(tlc1\.([a-z]+)\.([\w-]+)\.([\w.-]+))\.([0-9a-f]{6})$/

export interface JobHandle {
  target: string
  /** The id of the cluster or the application. */
  resourceId: string
  steps: { id: string; outputs?: string[] }[]
}

const checksum = (text: string): string => sha256(text).slice(0, 6)

export function formatHandle({ target, resourceId, steps }: JobHandle): string {
  const parts = steps.map(({ id, outputs = [] }) => [id, ...outputs.map((name) => Buffer.from(name).toString('hex'))])
  const body = [`tlc${VERSION}`, target, resourceId, ...parts.map((part) => part.join('_'))].join('.')
  return `${body}.${checksum(body)}`
}

function parseHandle(given: unknown): JobHandle | undefined {
  const text = asText(given)?.trim() ?? ''
  refuseNewer('The handle in attach', Number(/^tlc(\d+)\./.exec(text)?.[1]), VERSION)
  const [, body = '', target = '', resourceId = '', parts = '', sum] = FORM.exec(text) ?? []
  if (sum !== checksum(body)) return undefined
  const steps = parts.split('.').map((part) => {
    const [id = '', ...names] = part.split('_')
    return names.length > 0 ? { id, outputs: names.map((name) => Buffer.from(name, 'hex').toString()) } : { id }
  })
  return { target, resourceId, steps }
}

/** Throws if the setting `name` selects another cluster or application than the handle does. */
export function refuseOtherResource({ resourceId }: JobHandle, given: string | undefined, name: string): void {
  if (given && given !== resourceId) {
    throw new UsageError(`${name} is ${given}, but the handle in attach is for ${resourceId}. Leave ${name} out.`)
  }
}

export const jobHandle: z.ZodType<JobHandle> = field(
  'the whole handle that a step with wait: false returned, which starts with tlc1',
  parseHandle,
)
