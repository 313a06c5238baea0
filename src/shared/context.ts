import { setTimeout } from 'node:timers/promises'

/** How far a piece of work has come. */
export interface Standing {
  done?: number
  total?: number
  /** What those count, in the plural. `bytes` also get a speed and the time left. */
  unit?: string
  note?: string
}

export interface Logger {
  info(message: string): void
  warn(message: string): void
  /** Many lines from another program, such as a traceback. They are shown as they are and never acted on. */
  detail(title: string, text: string): void
  /** Shows work that is under way, until the function that it gives is called. It calls `look` whenever it likes. */
  progress?(title: string, look: () => Standing): () => void
}

/** Shows `work` as under way for as long as it lasts. */
export async function showing<T>(log: Logger, title: string, look: () => Standing, work: () => Promise<T>): Promise<T> {
  const end = log.progress?.(title, look)
  try {
    return await work()
  } finally {
    end?.()
  }
}

/** The same for work that has nothing to count. */
export const doing = <T>(log: Logger, title: string, note: string, work: () => Promise<T>): Promise<T> =>
  showing(log, title, () => ({ note }), work)

export interface Clock {
  /** Milliseconds since the epoch. */
  now(): number
  /** Rejects if `signal` aborts first. */
  sleep(ms: number, signal?: AbortSignal): Promise<void>
}

/** What a front door hands to the core. */
export interface Context {
  log: Logger
  clock: Clock
  /** Aborts when the user cancels the run. */
  signal?: AbortSignal
}

/** Environment variables, as a front door passes them on for child processes. */
export type Env = Record<string, string | undefined>

export const systemClock: Clock = {
  now: () => Date.now(),
  sleep: (ms, signal) => setTimeout(ms, undefined, { signal }),
}
