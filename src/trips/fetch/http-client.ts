import type { Dispatcher } from 'undici'
import type { Context } from '../../shared/context.js'
import { codeOf, Failure, messageOf, oneLine } from '../../shared/errors.js'
import { Refused, shown, Transient } from './source.js'

const GAP_MS = { HEAD: 50, GET: 500 }
const DEADLINE_MS = 2 * 3_600_000
const TELLING_HEADERS = ['server', 'content-type', 'x-cache', 'x-amzn-waf-action', 'retry-after']

export type Reply = Dispatcher.ResponseData

export interface HttpOptions {
  stallMs: number
  /** Go through the proxy that the usual variables name. */
  useProxy?: boolean
  /** Sent to this origin alone. */
  login?: { origin: string; authorization: string }
}

/** Paced requests with deadlines, whose failures are sorted into those worth another try and the rest. */
export class HttpClient {
  private readonly nextAt = { HEAD: 0, GET: 0 }
  private dispatcher?: Dispatcher

  constructor(
    private readonly options: HttpOptions,
    private readonly context: Context,
  ) {}

  async request(method: 'HEAD' | 'GET', link: string, headers: Record<string, string> = {}): Promise<Reply> {
    if (!URL.canParse(link)) throw new Failure(`${shown(link)} is not a valid URL`)
    const { stallMs, useProxy, login } = this.options
    const { request, Agent, EnvHttpProxyAgent } = await import('undici')
    this.dispatcher ??= useProxy ? new EnvHttpProxyAgent() : new Agent()
    await this.pace(method)
    const authorization = login?.origin === new URL(link).origin ? login.authorization : undefined
    try {
      const reply = await request(link, {
        method,
        dispatcher: this.dispatcher,
        headers: { 'user-agent': 'tlc-actions', 'accept-encoding': 'identity', authorization, ...headers },
        maxRedirections: 5,
        headersTimeout: stallMs,
        bodyTimeout: stallMs,
        signal: this.context.signal,
      })
      const deadline = setTimeout(
        () => reply.body.destroy(new Failure(`${shown(link)} took over two hours`)),
        DEADLINE_MS,
      ).unref()
      reply.body.on('error', () => {}).on('close', () => clearTimeout(deadline))
      return reply
    } catch (error) {
      throw this.broken(link, error)
    }
  }

  /** The failure for a connection that could not be made, broke or fell silent. */
  broken(link: string, error: unknown): Failure {
    if (error instanceof Failure) return error
    const code = codeOf(error) ?? ''
    const cause = /(HEADERS|BODY)_TIMEOUT/.test(code)
      ? `stalled for ${this.options.stallMs / 1000} s`
      : messageOf(error)
    return new (/CERT|SIGNATURE/.test(code) ? Failure : Transient)(`${shown(link)}: ${cause}`)
  }

  private async pace(method: 'HEAD' | 'GET'): Promise<void> {
    const { clock, signal } = this.context
    const wait = this.nextAt[method] - clock.now()
    this.nextAt[method] = clock.now() + Math.max(wait, 0) + GAP_MS[method]
    if (wait > 0) await clock.sleep(wait, signal)
  }
}

export const header = ({ headers }: Reply, name: string): string | undefined => [headers[name]].flat()[0]

/** The failure for a reply with an unwanted status, with what helps to tell why. */
export async function rejection(link: string, reply: Reply): Promise<Failure> {
  const status = reply.statusCode
  const facts = TELLING_HEADERS.filter((name) => header(reply, name)).map((name) => `${name}: ${header(reply, name)}`)
  const first = await reply.body[Symbol.asyncIterator]()
    .next()
    .catch(() => undefined)
  reply.body.destroy()
  if (first?.value) facts.push(`body: ${String(first.value.subarray(0, 120))}`)
  const message = oneLine(`${shown(link)} answered ${status}${facts.length ? ` [${facts.join('; ')}]` : ''}`)
  if (header(reply, 'x-amzn-waf-action')) return new Transient(`${message}: its firewall is blocking this machine`)
  if (status === 403 || status === 404 || status === 410) return new Refused(message, status === 403)
  return status < 300 || status === 408 || status === 429 || status >= 500
    ? new Transient(message)
    : new Failure(message)
}
