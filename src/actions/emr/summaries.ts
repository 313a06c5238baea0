import type { Emr } from '../../emr/client/session.js'
import { consoleUrl } from '../../emr/cluster/find.js'
import type { Verdict } from '../../emr/cluster/reap.js'
import { clusterUsage, describeUsage, type Usage } from '../../emr/cluster/usage.js'
import type { StepResult } from '../../emr/job/progress.js'
import { codeBlock, heading, link, type Markdown, paragraph, table } from '../support/summary.js'

type Blocks = (Markdown | undefined)[]

export const clusterLink = (emr: Emr, id: string): Markdown => link(id, consoleUrl(emr, id))

function duration(seconds: number | undefined): string {
  if (seconds === undefined) return ''
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`
}

export function stepsSummary(emr: Emr, clusterId: string, results: StepResult[], usage: Usage | undefined): Blocks {
  const rows = results.map(({ name, id, state, queuedSeconds, runSeconds }) => [
    name,
    state,
    duration(queuedSeconds),
    duration(runSeconds),
    id && link(id, consoleUrl(emr, clusterId)),
  ])
  const failures = results.flatMap(({ name, diagnosis }): Blocks => {
    if (!diagnosis) return []
    const { cause, excerpt, logUrl } = diagnosis
    return [heading(name, 4), paragraph(cause), ...(excerpt ? [codeBlock(excerpt), paragraph('From ', logUrl)] : [])]
  })
  return [
    heading(`EMR steps on ${clusterId}`),
    table(['step', 'state', 'queued', 'ran', 'console'], rows),
    usage && paragraph(`The whole cluster, meanwhile: ${describeUsage(usage)}.`),
    ...failures,
  ]
}

export async function endedSummary(emr: Emr, ids: string[], hourlyPrice: number | undefined): Promise<Blocks> {
  const blocks: Blocks = []
  for (const id of ids) {
    const usage = await clusterUsage(emr, id, { hourlyPrice })
    blocks.push(paragraph('Terminated ', clusterLink(emr, id), usage && ` after ${describeUsage(usage)}`, '.'))
  }
  return [heading('EMR cluster'), ...(ids.length > 0 ? blocks : [paragraph('There was no cluster to terminate.')])]
}

export function reapSummary(emr: Emr, verdicts: Verdict[]): Blocks {
  const rows = verdicts.map(({ id, name, runId, ageHours, outcome, reason }) => [
    clusterLink(emr, id),
    name,
    runId,
    ageHours?.toFixed(1),
    outcome,
    reason,
  ])
  return [
    heading('EMR clusters of this repository'),
    rows.length > 0
      ? table(['cluster', 'name', 'run', 'hours', 'outcome', 'why'], rows)
      : paragraph('None is running.'),
  ]
}
