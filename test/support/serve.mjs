import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'

/** Serves on loopback. `answer` gives `{ status, body, type }`, or undefined to break the connection. */
export function serve(answer, port = 0) {
  const server = createServer(async (request, response) => {
    const { method, headers } = request
    const url = new URL(request.url, 'http://127.0.0.1')
    const body = await text(request).catch(() => undefined)
    const reply = body !== undefined && (await answer({ method, headers, url, body }))
    if (!reply) return response.destroy()
    response.writeHead(reply.status ?? 200, { 'content-type': reply.type ?? 'application/json' })
    response.end(typeof reply.body === 'string' ? reply.body : JSON.stringify(reply.body))
  })
  return listen(server, port)
}

/** Starts an HTTP server on loopback, by default on a free port. */
export async function listen(server, port = 0) {
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async stop() {
      server.closeAllConnections()
      await once(server.close(), 'close')
    },
  }
}
