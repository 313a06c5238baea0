import { getState, saveState } from '@actions/core'

export interface SavedState<T> {
  /** Takes effect at once, so it holds even if the process is killed next. Undefined clears it. */
  save(value: T | undefined): void
  load(): T | undefined
}

/** A value that an action's main step leaves for its post step. */
export function savedState<T>(name: string): SavedState<T> {
  return {
    save: (value) => saveState(name, JSON.stringify({ version: 1, value })),
    load: () => (JSON.parse(getState(name) || '{}') as { value?: T }).value,
  }
}
