import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/** Listens at one address and passes each connection on to another. */
export async function relay(from, to) {
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    const far = connect({ ...to, allowHalfOpen: true, noDelay: true })
    near.on('error', () => far.destroy()).pipe(far)
    far.on('error', () => near.destroy()).pipe(near)
  })
  await once(server.listen(from), 'listening')
  return server.unref()
}
