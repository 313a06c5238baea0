import type { Report } from '../../emr/job/results.js'
import { codeBlock, heading, link, type Markdown, paragraph, table } from '../support/summary.js'

function duration(seconds: number | undefined): string {
  if (seconds === undefined) return ''
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`
}

export function stepsSummary({ where, results, consoleUrl, logsUrl, usage }: Report): (Markdown | undefined)[] {
  const links = (id: string | undefined) => {
    const logs = id && logsUrl?.(id)
    return consoleUrl ? [id && link(id, consoleUrl), logs && link('logs', logs)] : []
  }
  const rows = results.map(({ name, id, state, queuedSeconds, runSeconds }) => [
    name,
    state,
    duration(queuedSeconds),
    duration(runSeconds),
    ...links(id),
  ])
  const failures = results.flatMap(({ name, diagnosis }) => {
    if (!diagnosis) return []
    const { cause, note, excerpt, logUrl } = diagnosis
    return [
      heading(name, 4),
      paragraph(cause),
      ...(note ? [paragraph(note)] : []),
      ...(excerpt ? [codeBlock(excerpt), paragraph('From ', logUrl)] : []),
    ]
  })
  return [
    heading(`Steps on ${where}`),
    table(['step', 'state', 'queued', 'ran', ...(consoleUrl ? ['console', 'logs'] : [])], rows),
    usage ? paragraph(usage) : undefined,
    ...failures,
  ]
}
