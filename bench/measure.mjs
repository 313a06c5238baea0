import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { root } from '../scripts/project.mjs'

/** Runs a whole process. Gives its wall-clock seconds and, for `tlc`, its peak resident megabytes. */
export async function timed(program, args, env = {}) {
  const start = performance.now()
  const { stdout, stderr } = await promisify(execFile)(program, args, {
    env: { ...process.env, ...env },
    maxBuffer: 1 << 28,
  })
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: /peak memory: (\d+)/.exec(stderr)?.[1] / 1e6,
    stdout,
  }
}

export function tlc(args, { node = process.execPath, env } = {}) {
  return timed(node, ['--import', join(root, 'bench/peak-memory.mjs'), join(root, 'lib/cli/main.js'), ...args], env)
}

/** Runs the contenders in turn, round after round, and gives the median run of each. */
export async function medians(rounds, contenders) {
  const runs = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) runs[name].push(await run())
  }
  const median = (all) => all.sort((a, b) => a.seconds - b.seconds)[rounds >> 1]
  return Object.fromEntries(Object.entries(runs).map(([name, all]) => [name, median(all)]))
}

export const seconds = (...runs) => runs.map((run) => `${run.seconds.toFixed(run.seconds < 10 ? 2 : 1)} s`).join(' / ')

/** Prints a row of the results. `met` says whether the figure meets the target. */
export function report(measure, figure, behind, target, met) {
  console.log(`| ${measure} | ${figure} | ${behind} | ${target} | ${met ? 'met' : 'MISSED'} |`)
}
