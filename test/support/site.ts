// A stand-in for TLC's site: it serves a folder, and answers 403 for whatever it does not have.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { listen } from './serve.mjs'

export function deny(response) {
  response.writeHead(403, { 'content-type': 'application/xml', server: 'AmazonS3', 'x-cache': 'Error from cloudfront' })
  response.end('<Error><Code>AccessDenied</Code></Error>')
}

/** Set `fault` to a function of `{ method, path, headers, response, body, etag }` that gives true if it has answered. */
export async function startSite(folder) {
  const site = {
    requests: [],
    fault: undefined,
    downloads: () => site.requests.filter(({ method, path }) => method === 'GET' && path.includes('trip-data')),
  }
  const server = createServer(({ method, url, headers }, response) => {
    const path = decodeURIComponent(url.split('?')[0])
    site.requests.push({ method, path, headers })
    const body = existsSync(join(folder, path)) ? readFileSync(join(folder, path)) : undefined
    // As on S3 after a multipart upload, the ETag is no checksum of the file.
    const etag = body && `"${createHash('sha1').update(body).digest('hex').slice(0, 32)}-94"`
    if (site.fault?.({ method, path, headers, response, body, etag })) return
    if (!body) return deny(response)
    const from = headers['if-range'] === etag ? Number(/^bytes=(\d+)-$/.exec(headers.range)?.[1] ?? 0) : 0
    const range = from ? { 'content-range': `bytes ${from}-${body.length - 1}/${body.length}` } : {}
    response.writeHead(from ? 206 : 200, { etag, 'content-length': body.length - from, ...range })
    response.end(body.subarray(from))
  })
  return Object.assign(site, await listen(server))
}
