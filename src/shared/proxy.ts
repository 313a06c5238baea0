import type { Env } from './context.js'
import { UsageError } from './errors.js'

/** The proxy that the usual variables name for a URL, unless NO_PROXY exempts its host. */
export function proxyFor(url: URL, env: Env): URL | undefined {
  const variable = (name: string) => (env[name.toLowerCase()] || env[name])?.trim()
  const name = url.protocol === 'https:' && variable('HTTPS_PROXY') ? 'HTTPS_PROXY' : 'HTTP_PROXY'
  const typed = variable(name)
  if (!typed || (variable('NO_PROXY') ?? '').split(/[\s,]+/).some((entry) => exempts(entry, url))) return undefined
  const proxy = typed.includes('://') ? typed : `http://${typed}`
  if (/^https?:/i.test(proxy) && URL.canParse(proxy)) return new URL(proxy)
  // The value is left out, as it may hold a password.
  throw new UsageError(`${name} is not the URL of an HTTP proxy. Give one, as in http://proxy.example.com:3128.`)
}

/** An entry is `*`, or a host with its subdomains, and may name a port. */
function exempts(entry: string, { hostname, port, protocol }: URL): boolean {
  if (entry === '*' || `[${entry}]` === hostname) return true
  const [, host, onlyPort] = /^(?:\*?\.)?(.+?)(?::(\d+))?$/.exec(entry.toLowerCase()) ?? []
  if (!host || (onlyPort && onlyPort !== (port || (protocol === 'https:' ? '443' : '80')))) return false
  return hostname === host || hostname.endsWith(`.${host}`)
}
