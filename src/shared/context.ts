import { setTimeout } from 'node:timers/promises'

export interface Logger {
  info(message: string): void
  warn(message: string): void
  /** Many lines from another program, such as a traceback. They are shown as they are and never acted on. */
  detail(title: string, text: string): void
}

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
