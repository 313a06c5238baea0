// Runs inside the network namespace: offers the tests' own servers on their usual loopback ports, then runs act.
// Arguments: a folder with a Unix socket named after each port, then act's command line.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { networkInterfaces } from 'node:os'
import { join } from 'node:path'
import { relay } from './relay.mjs'

const [sockets, program, ...args] = process.argv.slice(2)
execFileSync(process.env.IP_PROGRAM, ['link', 'set', 'lo', 'up'])
if (Object.keys(networkInterfaces()).join() !== 'lo') throw new Error('act may run only where there is loopback alone')
for (const port of readdirSync(sockets))
  await relay({ port: Number(port), host: '127.0.0.1' }, { path: join(sockets, port) })
const [code] = await once(spawn(program, args, { stdio: 'inherit' }), 'close')
process.exit(code ?? 1)
