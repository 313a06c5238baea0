import { duckDbEngine } from '../trips/analysis/duckdb/engine.js'
import { describeLeft, runWarnings, tableErrors } from '../trips/pipeline/describe.js'
import { analyzeFields, runAnalysis } from '../trips/run.js'
import { readInputs } from './support/inputs.js'
import { group, maskUrlPassword, notice } from './support/log.js'
import { setOutputs } from './support/outputs.js'
import type { ActionContext, ActionMetadata } from './support/run.js'
import { noticeNoTrips, reportAnalysis, reportDryRun } from './taxi/analysis-outcome.js'
import { accessInputs, changesTables, lakeAccess, lakeInput } from './taxi/lake-access.js'

const fields = { ...analyzeFields, ...lakeInput }

export const metadata: ActionMetadata = {
  name: 'Analyze TLC trips',
  description: "Brings a lake's tables up to date with DuckDB, on the runner itself.",
  inputs: { ...fields, ...accessInputs },
  outputs: {
    years:
      'The years that were checked for out-of-date tables, with commas between them. It is empty for an empty lake.',
    count: { type: 'integer', description: 'The number of months whose tables were computed.' },
  },
  branding: { icon: 'bar-chart-2', color: 'yellow' },
}

export async function main(action: ActionContext): Promise<void> {
  const inputs = readInputs(fields)
  maskUrlPassword(inputs.source)
  const access = lakeAccess(action, changesTables(inputs))
  const result = await group('Analysing', () =>
    runAnalysis(inputs, ['duckdb', async (context) => duckDbEngine(context)], access, { allowEmpty: true }),
  )
  if ('actions' in result) {
    setOutputs({ years: '', count: 0 })
    return reportDryRun(result, inputs.dryRun, action.log)
  }
  const { analysis, left, locations } = result
  setOutputs({ years: analysis.years.join(','), count: analysis.computed.length })
  for (const warning of runWarnings(result)) action.log.warn(warning)
  if (left.length > 0) notice(describeLeft(left))
  if (analysis.years.length === 0) noticeNoTrips(locations.lake)
  else await reportAnalysis(result, tableErrors(result, { ...locations, force: inputs.force }))
}
