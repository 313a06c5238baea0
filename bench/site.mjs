import { once } from 'node:events'
import { createReadStream, statSync } from 'node:fs'
import { createServer } from 'node:http'
import { basename } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { setTimeout } from 'node:timers/promises'

/**
 * Lends `use` the URL of a site on loopback that has these files. All its downloads together keep to `bytesASecond`.
 * @template T
 * @param {string[]} paths
 * @param {(url: string) => Promise<T>} use
 */
export async function withSite(paths, use, bytesASecond = Number.POSITIVE_INFINITY) {
  let freeAt = 0
  /** @param {AsyncIterable<Buffer>} chunks */
  async function* paced(chunks) {
    for await (const chunk of chunks) {
      // A little credit makes up for timers that fire late.
      freeAt = Math.max(freeAt, performance.now() - 50) + (1000 * chunk.length) / bytesASecond
      if (freeAt > performance.now()) await setTimeout(freeAt - performance.now())
      yield chunk
    }
  }
  const server = createServer(({ method, url = '' }, response) => {
    const path = paths.find((path) => basename(path) === basename(url))
    if (!path) return response.writeHead(403).end()
    response.writeHead(200, { 'content-length': statSync(path).size, etag: '"1"' })
    if (method === 'HEAD') return response.end()
    return pipeline(createReadStream(path, { highWaterMark: 1 << 20 }), paced, response).catch(() => {})
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address())
  return use(`http://127.0.0.1:${port}`).finally(() => server.close().closeAllConnections())
}
