// Arguments: the parts to run (default: all), and --rows for smaller months than 20 million trips.
import { mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { build, install } from './project.mjs'

install()
build()
await import('../test/support/offline.mjs')
const { dataFolder } = await import('../bench/data.mjs')
/** @type {Record<string, (place: import('../bench/measure.mjs').Place) => Promise<void>>} */
const parts = {
  ...(await import('../bench/analysis.mjs')),
  ...(await import('../bench/runs.mjs')),
  ...(await import('../bench/fetch.mjs')),
}
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rows: { type: 'string', default: '20000000' } },
})
const rows = Number(values.rows)
if (positionals.some((name) => !(name in parts)) || !Number.isInteger(rows) || rows < 100_000) {
  console.error(`Give any of ${Object.keys(parts).join(', ')}, and for --rows a whole number from 100000.`)
  process.exit(2)
}

console.log(
  `${rows.toLocaleString('en-US')} trips a month, ${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}\n`,
)
console.log('| measure | figure | behind it | target | |\n|---|---|---|---|---|')
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
  const scratch = mkdtempSync(join(await dataFolder(rows), 'scratch-'))
  await parts[name]?.({ scratch, rows }).finally(() => rmSync(scratch, { recursive: true }))
}
