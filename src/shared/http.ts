import type { Context, Env } from './context.js'
import { Failure, messageOf } from './errors.js'
import { proxyFor } from './proxy.js'

const TRIES = 5
const TIMEOUT_MS = 120_000
const BUSY = [429, 502, 503, 504]

export interface Reply {
  status: number
  text: string
}

/** Waits longer each time. False once the tries are used up. */
export async function backOff(tried: number, { clock, signal }: Context): Promise<boolean> {
  if (tried < TRIES) await clock.sleep(250 * 2 ** tried, signal)
  return tried < TRIES
}

/**
 * A call to a small API, made again while the server is busy or out of reach. Redirects are not followed.
 * `name` stands for the server in messages, since a URL may hold a secret.
 */
export async function callApi(
  name: string,
  url: URL,
  init: RequestInit,
  context: Context & { env?: Env },
): Promise<Reply> {
  const route = await routeTo(url, context.env ?? {})
  for (let tried = 1; ; tried++) {
    const signal = AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), ...(context.signal ? [context.signal] : [])])
    try {
      const response = await fetch(url, { ...init, ...route, signal, redirect: 'manual' })
      const reply = { status: response.status, text: await response.text() }
      if (!BUSY.includes(reply.status) || !(await backOff(tried, context))) return reply
    } catch (error) {
      context.signal?.throwIfAborted()
      const cause = messageOf((error as Error).cause ?? error)
      const untrusted = /certificate/i.test(cause)
      if (!untrusted && !signal.aborted && (await backOff(tried, context))) continue
      const remedy = untrusted ? "Put its authority's PEM file in NODE_EXTRA_CA_CERTS" : 'Check the address'
      throw new Failure(`Cannot reach ${name}: ${cause}. ${remedy}, and run again.`, { cause: error })
    }
  }
}

/** Node's `fetch` by itself knows of no proxy. */
async function routeTo(url: URL, env: Env): Promise<object> {
  const proxy = proxyFor(url, env)
  return proxy ? { dispatcher: new (await import('undici')).ProxyAgent(proxy.href) } : {}
}
