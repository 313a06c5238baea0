import { type AnalysisResult, nothingToAnalyze } from '../../analysis/analyze.js'
import { describeAnalysis, failureLines } from '../../analysis/describe.js'
import type { AnalysisRequest } from '../../analysis/survey.js'
import { Failure } from '../../base/errors.js'
import { asksOnlyLatest } from '../../datasets/selection.js'
import type { Lake } from '../../lake/lake.js'
import { annotateError, notice } from '../support/log.js'
import { heading, paragraph, table, writeSummary } from '../support/summary.js'

export function noTrips(lake: Lake, request: AnalysisRequest): void {
  if (!asksOnlyLatest(request)) throw nothingToAnalyze(lake, request)
  notice(`${lake.url()} holds no trips yet, so there is nothing to analyse.`)
}

/** Writes the summary, and throws if any table failed. */
export async function reportAnalysis(result: AnalysisResult): Promise<void> {
  const rows = result.computed.map(({ dataset, tables }) => [dataset, tables.join(', ')])
  const errors = failureLines(result)
  await writeSummary(
    heading('Analysis'),
    paragraph(describeAnalysis(result)),
    rows.length > 0 ? table(['dataset', 'tables'], rows) : undefined,
    ...errors.map((line) => paragraph(line)),
  )
  for (const line of errors.slice(0, -1)) annotateError(line)
  if (errors.length > 0) throw new Failure(errors.at(-1))
}
