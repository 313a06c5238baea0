import { parseS3Url } from '../../aws/s3-url.js'
import { UsageError } from '../../base/errors.js'
import { SERVICES } from '../../datasets/services.js'
import { FolderLake } from '../../lake/folder-lake.js'
import { ensureFormat, readFormat } from '../../lake/format.js'
import type { Lake } from '../../lake/lake.js'
import { openLake } from '../../lake/open.js'
import { described } from '../../settings/fields.js'
import { headlines } from '../../tables/headlines.js'
import { columns } from '../../text/columns.js'
import { parseFields, text } from '../../text/fields.js'
import { command } from '../command.js'
import { runFields, runStages } from './run.js'

const NOTICE = 'These trips are generated, not real. For real ones: npm start -- run --year 2024'

export const demoCommand = command({
  name: 'demo',
  summary: 'the whole flow on generated trips, offline, in a lake of its own',
  fields: { lake: described(text().default('./demo-lake'), 'a folder for it (default: ./demo-lake)', 'folder') },
  ignoresEnv: true,
  async run(settings, around) {
    const lake = await openDemoLake(settings.lake)
    const { DEMO_MONTHS, generateSource } = await import('../../demo/source.js')
    const source = new FolderLake(lake.url('generated'))
    around.log.info("Generating trips in TLC's schema. Nothing is downloaded.")
    await generateSource(source, around)
    const given: Record<string, unknown> = {
      service: SERVICES,
      month: DEMO_MONTHS,
      source: source.url(),
      lake: lake.url(),
      // The generated files change their schema on purpose, as TLC's did.
      accept: 'schema',
    }
    const outcome = await runStages(
      parseFields(runFields, (key) => given[key]),
      around,
    )
    const tables = await headlines(lake)
    const shown = tables.map(({ title, header, rows }) => `${title} (generated data)\n${columns(header, rows)}`)
    return {
      data: { generated: true, lake: lake.url(), stages: outcome.data, headlines: tables },
      text: ['', ...shown, `${outcome.text}\nThe tables are in ${lake.url('output/analyze')}\n${NOTICE}`]
        .join('\n\n')
        .slice(1),
      errors: outcome.errors,
    }
  },
})

async function openDemoLake(location: string): Promise<Lake> {
  if (parseS3Url(location)) throw new UsageError(`--lake is ${location}, and the demo stays offline. Give a folder.`)
  const lake = await openLake(location, {})
  const format = await readFormat(lake)
  if (format ? !format.generated : (await lake.list('source')).length > 0) {
    throw new UsageError(`--lake ${location} is a lake of real trips. Give the demo a new folder.`)
  }
  await ensureFormat(lake, true)
  return lake
}
