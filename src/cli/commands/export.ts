import { setting, withInfo } from '../../shared/settings.js'
import { lakeAt, withDryRun } from '../../shared/storage/open.js'
import { flag } from '../../shared/text/fields.js'
import { counted } from '../../shared/text/numbers.js'
import { openSourceAt, selectionOf } from '../../trips/open.js'
import { catalogFields, lakeFields, sourceFields, storedFields } from '../../trips/settings.js'
import { command } from '../command.js'

export const exportCommand = command({
  name: 'export',
  summary: 'Write the trips as Parquet files that all have the same columns, in a folder for each service and month.',
  argument: ['target', 'The folder or `s3://bucket/prefix` URL to write to.'],
  fields: {
    ...storedFields,
    ...lakeFields,
    clean: setting(flag.default(false), {
      description:
        'Export the view `clean_trips` instead of `trips`. It has null for impossible values, and names for zones and codes.',
    }),
    ...sourceFields,
    source: setting(sourceFields.source, {
      description:
        "Where to fetch the months whose trips the lake has dropped: the URL of TLC's site or of a mirror, or a folder.",
      defaultText: 'those months are left out',
    }),
    ...withInfo({ hidden: true }, catalogFields),
  },
  async run(settings, runContext, location) {
    const [{ exportTrips }, { openTargetFolder }] = await Promise.all([
      import('../../trips/export/trips.js'),
      import('../../trips/export/target.js'),
    ])
    const context = { ...runContext, lake: await lakeAt(settings.lake, withDryRun(runContext, true)) }
    const target = await openTargetFolder(location, context)
    const view = settings.clean ? 'clean_trips' : 'trips'
    const fetch = settings.source
      ? { source: openSourceAt(settings, context), retryMs: settings.retrySeconds * 1000 }
      : undefined
    const result = await exportTrips({ ...selectionOf(settings), view, target, fetch }, context)
    const { exported, skipped, failed } = result
    const trips = counted(
      exported.reduce((sum, { rows }) => sum + rows, 0),
      'trip',
    )
    const already = skipped.length > 0 ? ` It already had ${counted(skipped.length, 'month')}.` : ''
    return {
      data: { target: target.url(), view, ...result },
      text: `Exported ${counted(exported.length, 'month')} (${trips}) of ${view} to ${target.url()}.${already}`,
      errors: failed.map(({ dataset, error }) => `${dataset} was not exported: ${error}`),
    }
  },
})
