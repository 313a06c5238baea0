import { analyze } from '../analysis/analyze.js'
import { duckDbEngine } from '../analysis/duckdb-engine.js'
import { openLake } from '../lake/open.js'
import { analysisFields } from '../settings/fields.js'
import { analysisRequest } from '../settings/open.js'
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
