// Runs the benchmark and prints its results as a Markdown table. The arguments name the parts to run (default: all).
// --rows sets the number of trips in each generated month (default: 20 million).
// --shape older or --shape newer limits the parts `release`, `summaries` and `spark` to one shape of file (default: both).
import { mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { build, install } from '../scripts/project.mjs'

install()
build()
// These modules import lib/, so they can be loaded only after the build.
await import('../test/support/offline.mjs')
const { dataFolder, SHAPES } = await import('./data.mjs')
/** @type {Record<string, (setup: import('./measure.mjs').Setup) => Promise<void>>} */
const parts = {
  ...(await import('./analysis.mjs')),
  ...(await import('./runs.mjs')),
  ...(await import('./custom-tables.mjs')),
  ...(await import('./fetch.mjs')),
  ...(await import('./zones.mjs')),
  ...(await import('./report.mjs')),
  ...(await import('./export.mjs')),
  ...(await import('./profile.mjs')),
}
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rows: { type: 'string', default: '20000000' }, shape: { type: 'string' } },
})
const rows = Number(values.rows)
const shapes = SHAPES.filter((shape) => shape === (values.shape ?? shape))
if (positionals.some((name) => !(name in parts)) || !Number.isInteger(rows) || rows < 100_000 || shapes.length === 0) {
  console.error(
    `The parts are ${Object.keys(parts).join(', ')}. --rows must be a whole number of at least 100000, and --shape must be ${SHAPES.join(' or ')}.`,
  )
  process.exit(2)
}

console.log(
  `${rows.toLocaleString('en-US')} trips a month, ${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}\n`,
)
console.log('| measure | figure | behind it | target | |\n|---|---|---|---|---|')
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
  const scratch = mkdtempSync(join(await dataFolder(rows), 'scratch-'))
  await parts[name]?.({ scratch, rows, shapes }).finally(() => rmSync(scratch, { recursive: true }))
}
