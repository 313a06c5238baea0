import { DAGS, digests, type Files } from './release.js'

export interface Change {
  /** Relative to the DAGs folder. */
  file: string
  change: 'added' | 'changed' | 'removed'
}

/** What differs, by content, in the part of two releases that Airflow sees. */
export function changesBetween(before: Files, after: Files): Change[] {
  const [old, now] = [digests(before), digests(after)]
  return [...new Set([...old.keys(), ...now.keys()])]
    .filter((name) => name.startsWith(`${DAGS}/`) && old.get(name) !== now.get(name))
    .sort()
    .map((name) => ({
      file: name.slice(DAGS.length + 1),
      change: !old.has(name) ? 'added' : now.has(name) ? 'changed' : 'removed',
    }))
}
