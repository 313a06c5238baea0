import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { root } from '../../scripts/project.mjs'

/** Starts a program with `env` added to this process's own. `done` gives its exit code and output. */
export function start(program, args, { env = {}, ...options } = {}) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options, env: { ...process.env, ...env } })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text
    })
  }
  return { child, output, done: once(child, 'close').then(([code]) => ({ code, ...output })) }
}

export const run = (program, args, options?) => start(program, args, options).done

/** As `run`, but throws with the output unless the program succeeds. */
export async function runOk(program, args, options?) {
  const result = await run(program, args, options)
  if (result.code !== 0)
    throw new Error(`${program} ${args.join(' ')}: exit ${result.code}\n${result.stdout}${result.stderr}`)
  return result
}

export const TLC = join(root, 'lib/cli/main.js')
/** Loading the machine's extra certificates adds 0.1 s to each start of Node, and tlc calls only loopback in tests. */
const withoutCertificates = (options) => ({ ...options, env: { NODE_EXTRA_CA_CERTS: undefined, ...options?.env } })
export const tlc = (args, options?) => run(process.execPath, [TLC, ...args], withoutCertificates(options))
export const tlcOk = (args, options?) => runOk(process.execPath, [TLC, ...args], withoutCertificates(options))

export async function until(what, holds, seconds = 120) {
  const deadline = Date.now() + seconds * 1000
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`)
    await setTimeout(50)
  }
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

const accepts = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(Boolean(socket.destroy()))).on('error', () =>
      resolve(false),
    )
  })

/** Starts a server and waits for its port. `stop` kills it and all its children. */
export async function startServer(program, args, port, options = {}) {
  const { child, output, done } = start(program, args, { ...options, detached: true })
  const kill = () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL')
  }
  process.once('exit', kill)
  await until(`${program} on port ${port}`, () => {
    if (child.exitCode !== null) throw new Error(`${program} ended:\n${output.stdout}${output.stderr}`)
    return accepts(port)
  })
  return {
    output,
    async stop() {
      kill()
      await done
    },
  }
}
