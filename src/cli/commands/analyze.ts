import { openLake } from '../../shared/storage/open.js'
import { type AnalysisResult, analyze, nothingToAnalyze } from '../../trips/analysis/analyze.js'
import { describeAnalysis, failureLines } from '../../trips/analysis/describe.js'
import { analysisRequest } from '../../trips/open.js'
import { analysisFields, lakeFields } from '../../trips/settings.js'
import { command, type Outcome } from '../command.js'
import { engineFields, openEngine } from '../engines.js'
import { unusedFields } from '../unused-flags.js'

export const analyzeCommand = command({
  name: 'analyze',
  summary: 'bring the tables up to date with the trips that the lake holds',
  fields: { ...analysisFields, ...lakeFields, ...engineFields, ...unusedFields },
  async run(settings, around) {
    const context = { ...around, lake: await openLake(settings.lake, around.aws) }
    const request = analysisRequest(settings)
    const result = await analyze(request, await openEngine(settings, context), context)
    if (result.years.length === 0) throw nothingToAnalyze(context.lake, request)
    return analysisOutcome(result)
  },
})

export function analysisOutcome(result: AnalysisResult): Outcome {
  return { data: result, text: result.years.length > 0 ? describeAnalysis(result) : '', errors: failureLines(result) }
}
