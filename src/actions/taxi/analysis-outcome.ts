import { Failure } from '../../shared/errors.js'
import type { Lake } from '../../shared/storage/lake.js'
import { type AnalysisResult, nothingToAnalyze } from '../../trips/analysis/analyze.js'
import { describeAnalysis, failureLines, type Typed } from '../../trips/analysis/describe.js'
import type { AnalysisRequest } from '../../trips/analysis/survey.js'
import { asksOnlyLatest } from '../../trips/lake/datasets/selection.js'
import { annotateError, notice } from '../support/log.js'
import { heading, paragraph, table, writeSummary } from '../support/summary.js'

export function noTrips(lake: Lake, request: AnalysisRequest): void {
  if (!asksOnlyLatest(request)) throw nothingToAnalyze(lake, request)
  notice(`${lake.url()} holds no trips yet, so there is nothing to analyse.`)
}

/** Writes the summary, and throws if any table failed. */
export async function reportAnalysis(result: AnalysisResult, typed?: Typed): Promise<void> {
  const rows = result.computed.map(({ dataset, tables }) => [dataset, tables.join(', ')])
  const errors = failureLines(result, typed)
  await writeSummary(
    heading('Analysis'),
    paragraph(describeAnalysis(result)),
    rows.length > 0 ? table(['dataset', 'tables'], rows) : undefined,
    ...errors.map((line) => paragraph(line)),
  )
  for (const line of errors.slice(0, -1)) annotateError(line)
  if (errors.length > 0) throw new Failure(errors.at(-1))
}
