import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync } from 'node:fs'
import { mkdir, open } from 'node:fs/promises'
import { join } from 'node:path'
import type { Context, Env } from '../../shared/context.js'
import { FolderLake } from '../../shared/storage/folder-lake.js'
import type { TargetAdvice } from '../diagnosis/known-causes.js'
import type { StepBackend, StepHandle, StepStatus } from '../job/backend.js'
import type { EventLogs } from '../job/event-logs.js'
import { KEPT_BYTES, LogFollower, readLog } from '../job/read-log.js'
import type { Step } from '../job/settings.js'

const POLL_MS = 1000
const GRACE_MS = 3000

export const LOCAL_ADVICE: TargetAdvice = {
  singleJvm: true,
  diskFull: () => 'Free some disk space, or set spark.local.dir in spark-conf.',
  accessDenied: 'Access was denied: check the AWS credentials.',
}

export interface Command {
  program: string
  args: string[]
  env: Env
  cwd: string
  /** With `profile`, finds the event log of the step. */
  eventLogs?(status: StepStatus): Promise<EventLogs>
  /** Called after the program has exited. */
  after?(): Promise<void>
}

interface Running {
  status: StepStatus
  child: ChildProcess
  ended: Promise<void>
  follower: LogFollower
  command: Command
  cancelled?: boolean
}

/**
 * Runs each step as a process on this machine. Each step gets a folder under `scratch`, which holds its logs and is
 * passed to `commandFor`.
 */
export function localBackend(
  scratch: string,
  commandFor: (step: Step, folder: string) => Promise<Command>,
  { clock, signal }: Context,
): StepBackend {
  const all = new Map<string, Running>()
  const files = new FolderLake(scratch)
  const stop = async (handles: StepHandle[]): Promise<void> => {
    await Promise.all(handles.flatMap(({ id = '' }) => all.get(id) ?? []).map(cancel))
  }
  return {
    advice: LOCAL_ADVICE,
    submittedName: ({ name }) => name,
    findEarlierSteps: async () => [],
    async submit(step) {
      signal?.throwIfAborted()
      const id = `local-${all.size + 1}`
      await mkdir(join(scratch, id))
      const command = await commandFor(step, join(scratch, id))
      const now = new Date(clock.now())
      const status: StepStatus = { id, name: step.name, state: 'RUNNING', createdAt: now, startedAt: now }
      const child = start(command, join(scratch, id))
      const ended = outcomeOf(child, command).then((reason) => {
        const state = running.cancelled ? 'CANCELLED' : reason ? 'FAILED' : 'COMPLETED'
        running.status = { ...status, state, reason, endedAt: new Date(clock.now()) }
      })
      const running: Running = { status, child, ended, command, follower: new LogFollower() }
      all.set(id, running)
      return id
    },
    poll: async (ids) => ids.flatMap((id) => all.get(id)?.status ?? []),
    cancel: stop,
    requestCancel: stop,
    async logs({ id, name, reason }) {
      // The log files are deleted after the run, so they are shown by name instead of by path.
      const read = async (stream: string) => ({
        ...(await readLog(files, `${id}/${stream}`)),
        url: `${name}'s ${stream}`,
      })
      return {
        output: await read('stdout'),
        driver: await read('stderr'),
        serviceReason: reason,
        folder: scratch,
        arrived: 'complete',
      }
    },
    eventLogs: async (_, status) => all.get(status.id)?.command.eventLogs?.(status),
    async newOutput(id) {
      const { follower, status } = all.get(id) as Running
      const file = await open(files.url(`${id}/stdout`))
      try {
        const { size } = await file.stat()
        const bytes = Buffer.alloc(Math.min(size, KEPT_BYTES))
        await file.read(bytes, 0, bytes.length, size - bytes.length)
        return follower.take({ bytes, size }, status.state !== 'RUNNING')
      } finally {
        await file.close()
      }
    },
    async pause() {
      const ends = [...all.values()].filter(({ status }) => status.state === 'RUNNING').map(({ ended }) => ended)
      const woken = new AbortController()
      const slept = clock.sleep(POLL_MS, AbortSignal.any([woken.signal, ...(signal ? [signal] : [])])).catch(() => {})
      if (ends.length > 0) await Promise.race([slept, ...ends])
      woken.abort()
      signal?.throwIfAborted()
    },
  }
}

/** Starts the program in its own process group, so that the JVM and its Python workers can be killed together. */
function start({ program, args, env, cwd }: Command, folder: string): ChildProcess {
  const logs = ['stdout', 'stderr'].map((name) => openSync(join(folder, name), 'w'))
  try {
    return spawn(program, args, { cwd, env, detached: true, stdio: ['ignore', ...logs] })
  } finally {
    for (const log of logs) closeSync(log)
  }
}

/** Waits for the process to exit. Returns undefined after a success, and otherwise the reason for the failure. */
async function outcomeOf(child: ChildProcess, { after }: Command): Promise<string | undefined> {
  const kill = (): void => signalGroup(child, 'SIGKILL')
  process.once('exit', kill)
  try {
    const [code, signal] = await once(child, 'exit')
    await after?.()
    if (code === 0) return undefined
    return code || signal === 'SIGKILL' ? `ExitCode: ${code ?? 137}` : `It was killed by ${signal}`
  } catch (error) {
    return (error as Error).message
  } finally {
    process.off('exit', kill)
    kill()
  }
}

async function cancel(running: Running): Promise<void> {
  if (running.status.state !== 'RUNNING') return
  running.cancelled = true
  signalGroup(running.child, 'SIGTERM')
  const timer = setTimeout(() => signalGroup(running.child, 'SIGKILL'), GRACE_MS)
  await running.ended
  clearTimeout(timer)
}

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (pid) process.kill(-pid, signal)
  } catch {
    // The process group has already exited.
  }
}
