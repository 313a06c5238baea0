import { steps as definitions } from '../../lake/tables/definitions.js'
import type { SparkStep } from './runner.js'

/** Starts each step once those that it needs have succeeded. `run` gives the reason if a step fails. */
export async function runInOrder(
  steps: SparkStep[],
  run: (step: SparkStep) => Promise<string | undefined>,
): Promise<Map<string, string>> {
  const failures = new Map<string, string>()
  const waiting = steps.toSorted((a, b) => b.priority - a.priority)
  const running = new Map<string, Promise<void>>()
  const unfinished = (name: string) => running.has(name) || waiting.some((step) => step.name === name)
  while (waiting.length > 0 || running.size > 0) {
    const step = running.size < definitions.parallel ? waiting.find(({ needs }) => !needs.some(unfinished)) : undefined
    if (!step) {
      await Promise.race(running.values())
      continue
    }
    waiting.splice(waiting.indexOf(step), 1)
    const blocked = step.needs.map((name) => failures.get(name)).find(Boolean)
    const ended = (failure?: string) => {
      if (failure) failures.set(step.name, failure)
      running.delete(step.name)
    }
    if (blocked) ended(blocked)
    else running.set(step.name, run(step).then(ended))
  }
  return failures
}
