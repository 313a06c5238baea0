import { openLake } from '../shared/storage/open.js'
import { analyze } from '../trips/analysis/analyze.js'
import { duckDbEngine } from '../trips/analysis/duckdb/engine.js'
import { analysisRequest } from '../trips/open.js'
import { analysisFields } from '../trips/settings.js'
import { actionAws } from './support/aws.js'
import { readInputs } from './support/inputs.js'
import { group } from './support/log.js'
import { setOutputs } from './support/outputs.js'
import type { ActionContext } from './support/run.js'
import { noTrips, reportAnalysis } from './taxi/analysis-outcome.js'
import { lakeInput } from './taxi/surroundings.js'

export async function main(action: ActionContext): Promise<void> {
  const inputs = readInputs({ ...analysisFields, ...lakeInput })
  const context = { ...action, lake: await openLake(inputs.lake, actionAws()) }
  const request = analysisRequest(inputs)
  const result = await group('Analysing', () => analyze(request, duckDbEngine(context), context))
  setOutputs({ years: result.years.join(','), count: result.computed.length })
  if (result.years.length === 0) noTrips(context.lake, request)
  else await reportAnalysis(result)
}
