import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { codeOf, UsageError } from '../../shared/errors.js'
import { setting } from '../../shared/settings.js'
import { lakeAt } from '../../shared/storage/open.js'
import { decodeText } from '../../shared/text/decode.js'
import { flag, text } from '../../shared/text/fields.js'
import { counted } from '../../shared/text/numbers.js'
import { selectionOf } from '../../trips/open.js'
import { lakeFields, storedFields } from '../../trips/settings.js'
import { command, json } from '../command.js'
import { unusedFields } from '../unused-flags.js'

export const queryCommand = command({
  name: 'query',
  summary: 'Run an SQL query on the trips, the zones and the tables.',
  argument: ['sql', 'The query, in quotes. `-` reads it from standard input.'],
  fields: {
    ...storedFields,
    ...lakeFields,
    csv: setting(flag.default(false), { description: 'Print the result as CSV.' }),
    json,
    parquet: setting(text('a file or an s3:// URL').optional(), {
      description: 'Write the result to this Parquet file, which is a local path or an `s3://` URL.',
      placeholder: 'file',
    }),
    ...unusedFields,
  },
  async run(settings, runContext, typed) {
    if (settings.csv && settings.json) throw new UsageError('Give --csv or --json, not both.')
    if (settings.csv && settings.parquet) throw new UsageError('Give --csv or --parquet, not both.')
    const sql = typed === '-' ? decodeText(await buffer(process.stdin), 'The query') : typed
    const [{ query, queryToParquet }, { formatted }] = await Promise.all([
      import('../../trips/query/query.js'),
      import('../../trips/query/output.js'),
    ])
    const format = settings.csv ? 'csv' : settings.json ? 'json' : 'text'
    const context = { ...runContext, lake: await lakeAt(settings.lake, runContext) }
    // The rows may go to the same terminal, so the progress display must end before the first row.
    const end = runContext.log.progress?.('The query', () => ({ note: 'running' }))
    if (settings.parquet) {
      const file = settings.parquet
      const rows = await queryToParquet(sql, selectionOf(settings), file, context).finally(end)
      return { data: { file, rows }, text: `Wrote ${counted(rows, 'row')} to ${file}` }
    }
    await query(sql, selectionOf(settings), context, (result) => {
      end?.()
      return pipeline(formatted(result, format), process.stdout, { end: false }).catch((error) => {
        if (codeOf(error) !== 'EPIPE') throw error // A reader such as `head` has closed the pipe.
      })
    }).finally(end)
    return { data: undefined, text: '' }
  },
})
