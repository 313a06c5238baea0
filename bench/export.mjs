// Measures the memory of `tlc export`, and the size of a branch that has the table files and the README.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { monthsBetween } from '../lib/trips/lake/datasets/month.js'
import { linkMonths, MONTHS, YEAR } from './data.mjs'
import { report, seconds, timed, tlc } from './measure.mjs'
import { sourceWith } from './source.mjs'

/** @param {import('./measure.mjs').Setup} setup */
export async function exportMemory({ scratch, rows }) {
  const [lake, months] = [join(scratch, 'lake'), MONTHS.slice(0, 6)]
  await linkMonths(join(lake, 'source', YEAR), months, rows)
  /** @type {(name: string, some: string[]) => ReturnType<typeof tlc>} */
  const exported = (name, some) => tlc(['export', join(scratch, name), '--clean', `--month=${some}`, `--lake=${lake}`])
  const [one, all] = [await exported('one', months.slice(0, 1)), await exported('all', months)]
  assert.match(all.stdout, /Exported 6 months/)
  const ratio = all.megabytes / one.megabytes
  const behind = `${all.megabytes.toFixed(0)} MB / ${one.megabytes.toFixed(0)} MB; ${seconds(all, one)}`
  report(
    'peak memory of exporting six months, against one',
    `${ratio.toFixed(2)} x`,
    behind,
    'at most 1.25',
    ratio <= 1.25,
  )
}

/** @param {import('./measure.mjs').Setup} setup */
export async function branchSize({ scratch }) {
  const months = monthsBetween('2019-02', '2026-07')
  const [source, remote] = [await sourceWith(join(scratch, 'source'), months, 5000), join(scratch, 'remote.git')]
  await timed('git', ['init', '--quiet', '--bare', remote])
  // Each run rewrites the report, the README and the table files, so the last year arrives a month at a time.
  for (const some of [months.slice(0, -12), ...months.slice(-12)])
    await tlc(['run', `--month=${some}`, `--source=${source}`, `--lake=git+${pathToFileURL(remote)}#data`])
  await timed('git', ['-C', remote, 'gc', '--quiet'])
  const { stdout } = await timed('git', ['-C', remote, 'count-objects', '-v'])
  const megabytes = (Number(/size-pack: (\d+)/.exec(stdout)?.[1]) * 1024) / 1e6
  const measure = `the packed size of a branch of ${months.length} months, the last 12 from runs of their own`
  report(measure, `${megabytes.toFixed(1)} MB`, '', 'under 10 MB', megabytes < 10)
}
