// A stand-in for GitHub's API and for its OIDC token service. Plain Node can import this file.
import { serve } from './serve.mjs'

const REQUEST_TOKEN = 'test-oidc-request-token'
const NOT_FOUND = { status: 404, body: { message: 'Not Found' } }

/**
 * `runs` maps a run's id to its status, or to an HTTP status to fail with. `route` serves further endpoints: it takes
 * `{ method, url, headers, body }`, and gives `{ status, body }` or undefined.
 */
export async function startGitHub({
  runs = {},
  route = (_request) => undefined,
  repository = 'acme/trips',
  port = 0,
} = {}) {
  const requests = []
  const server = await serve(async (request) => {
    const { url, headers } = request
    requests.push(request)
    if (url.pathname === '/oidc') return oidcToken(request, repository)
    if (!/^(token|bearer) \S/i.test(headers.authorization ?? '')) {
      return { status: 401, body: { message: 'Requires authentication' } }
    }
    const [, name, id] = /^\/repos\/(.+)\/actions\/runs\/(\d+)$/.exec(url.pathname) ?? []
    const status = name === repository ? runs[id] : undefined
    if (typeof status === 'number') return { status, body: { message: 'Server Error' } }
    return status ? { body: { id: Number(id), status } } : ((await route(request)) ?? NOT_FOUND)
  }, port)
  const env = {
    GITHUB_API_URL: server.url,
    ACTIONS_ID_TOKEN_REQUEST_URL: `${server.url}/oidc?api-version=2.0`,
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: REQUEST_TOKEN,
  }
  return { ...server, runs, requests, env }
}

function oidcToken({ url, headers }, repository) {
  if (headers.authorization !== `Bearer ${REQUEST_TOKEN}`) return { status: 401, body: { message: 'Bad credentials' } }
  const claims = { aud: url.searchParams.get('audience'), sub: `repo:${repository}:ref:refs/heads/main` }
  const parts = [{ alg: 'none' }, claims, 'unsigned'].map((part) =>
    Buffer.from(JSON.stringify(part)).toString('base64url'),
  )
  return { body: { value: parts.join('.') } }
}
