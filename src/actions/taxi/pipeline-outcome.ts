import type { Env } from '../../shared/context.js'
import { count, counted } from '../../shared/text/numbers.js'
import { formatTable } from '../../shared/text/table.js'
import type { FailedTest } from '../../trips/pipeline/derived.js'
import {
  describeAnalysis,
  describeFetch,
  describeLeft,
  fetchErrors,
  runWarnings,
  tableErrors,
} from '../../trips/pipeline/describe.js'
import type { PipelineResult } from '../../trips/run.js'
import { codeBlock, heading, type Inline, link, type Markdown, paragraph, table } from '../support/summary.js'
import { findingsMarkdown } from './findings.js'
import { branchLink, reportMarkdown } from './report-outcome.js'

const REASONS = {
  missing: 'new',
  failed: 'fetched after an earlier failure',
  changed: 'reissued',
  unchecked: 'reissued',
  forced: 'fetched again',
  stale: 'fetched again for its tables',
}

export const pipelineLines = (result: PipelineResult): string[] => [
  describeFetch(result.fetched),
  ...(result.analysis.years.length > 0 ? [describeAnalysis(result)] : []),
  `The lake is ${result.context.lake.url()}`,
]

export function pipelineErrors(result: PipelineResult): string[] {
  const { fetched, check, error } = result
  const { length = 0 } = check?.strict ?? {}
  const strict = `Input strict allows no findings. Fix or accept the ${counted(length, 'finding')} above.`
  return [...fetchErrors(fetched), ...tableErrors(result), error ?? [], length > 0 ? strict : []].flat()
}

export function pipelineOutputs({ analysis, derived, left, check, context }: PipelineResult): Record<string, unknown> {
  return {
    commit: context.lake.headCommit?.(),
    changed: analysis.computed.length + (derived?.computed.length ?? 0) > 0,
    datasets: analysis.computed.map(({ dataset }) => dataset).join(','),
    left: left.map(({ name }) => name).join(','),
    findings: check?.asked.findings ?? [],
  }
}

export async function pipelineMarkdown(result: PipelineResult, issueUrl: string, env: Env): Promise<Markdown[]> {
  const { fetched, analysis, left, check, report, locations, context } = result
  const rows = changes(result)
  const said = [describeFetch(fetched), analysis.years.length > 0 && describeAnalysis(result), describeLeft(left)]
  return [
    heading('What changed'),
    paragraph(said.filter(Boolean).join(' ')),
    ...[...pipelineErrors(result), ...runWarnings(result)].map((line) => paragraph(line)),
    ...(result.derived?.failedTests ?? []).flatMap(failedTestMarkdown),
    ...(rows.length > 0 ? [table(['dataset', 'state', 'rows', 'tables computed'], rows)] : []),
    paragraph('The results are in ', branchLink(context.lake, env) ?? context.lake.url(), '.'),
    ...(check ? [heading('Data quality'), ...findingsMarkdown(check.asked, locations)] : []),
    ...(issueUrl ? [link('The issue', issueUrl)] : []),
    ...(check && report ? await reportMarkdown(report, check.whole, context.lake, env) : []),
  ]
}

const failedTestMarkdown = ({ query, result }: FailedTest): Markdown[] =>
  result.error
    ? []
    : [paragraph(`The first rows that ${query.file} returned:`), codeBlock(formatTable(result.columns, result.sample))]

function changes({ fetches, unpublished, fetched, analysis }: PipelineResult): Inline[][] {
  const arrived = fetched.filter(({ outcome }) => outcome !== 'skipped')
  const names = new Set([...arrived, ...analysis.computed].map(({ dataset }) => dataset))
  const rows = [...names].sort().map((name) => {
    const { outcome, receipt } = arrived.findLast(({ dataset }) => dataset === name) ?? {}
    const reason = fetches.find(({ dataset }) => dataset.name === name)?.cause ?? 'stale'
    const tables = analysis.computed.find(({ dataset }) => dataset === name)?.tables.join(', ')
    return [
      name,
      outcome === 'fetched' ? REASONS[reason] : (outcome ?? 'computed again'),
      receipt && count(receipt.rows),
      tables,
    ]
  })
  return [...rows, ...unpublished.map(({ name }) => [name, 'not published yet', '', ''])]
}
