import { existsSync } from 'node:fs'
import { basename, join, relative, resolve, sep } from 'node:path'
import type { Frame } from '../../emr/diagnosis/log-text.js'
import { localPaths } from '../../emr/job/local-files.js'
import { describeResult, describeState, type Report, type StepResult } from '../../emr/job/results.js'
import type { Step } from '../../emr/job/settings.js'
import { UNSAFE_IN_A_NAME } from '../../emr/job/stage.js'
import { profileMarkdown } from '../../emr/profile/profile.js'
import { workspace } from '../support/inputs.js'
import { type Annotation, annotateError } from '../support/log.js'
import { codeBlock, heading, link, type Markdown, paragraph, table } from '../support/summary.js'

/** Annotates each failed step with an error, at the innermost traceback line that belongs to a file in the checkout. */
export function annotateFailures(steps: Step[], results: StepResult[], sourceFolder: string | undefined): void {
  for (const [index, result] of results.entries()) {
    const { diagnosis, state, name } = result
    if (!diagnosis || state === 'SKIPPED') continue
    const paths = [...localPaths(steps[index] ?? { name }), ...(sourceFolder ? [sourceFolder] : [])]
    const location = diagnosis.frames?.map((frame) => locate(frame, paths)).find(Boolean)
    const more = [diagnosis.note, diagnosis.frames && diagnosis.excerpt].filter(Boolean)
    annotateError([describeResult(result), ...more].join('\n\n'), { title: `EMR step ${name}`, ...location })
  }
}

function locate({ file, line }: Frame, given: string[]): Annotation | undefined {
  const paths = given.map((path) => resolve(workspace(), path))
  const candidates = file.match(/\.(scala|java|kt)$/)
    ? jvmSources(file, [...paths, workspace()])
    : pythonSources(file, paths)
  const found = candidates.find(existsSync)
  return found ? { file: relative(workspace(), found).replaceAll(sep, '/'), line } : undefined
}

function pythonSources(file: string, paths: string[]): string[] {
  const [top = '', ...below] = file.split('/')
  const isTop = (path: string): boolean => basename(path).replace(UNSAFE_IN_A_NAME, '_') === top
  return paths.flatMap((path) => [join(path, file), ...(isTop(path) ? [join(path, ...below)] : [])])
}

/** Lists where Maven, Gradle or sbt would keep a source file: in the jar's project, or at the top of the checkout. */
function jvmSources(file: string, paths: string[]): string[] {
  const roots = paths.map((path) => path.replace(/[\\/](target|build)[\\/].*\.jar$/, ''))
  const folders = ['', 'src/main/scala', 'src/main/java', 'src/main/kotlin']
  return roots.flatMap((root) =>
    folders.flatMap((folder) => [file, basename(file)].map((name) => join(root, folder, name))),
  )
}

function duration(seconds: number | undefined): string {
  if (seconds === undefined) return ''
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`
}

export function stepsSummary({ where, results, consoleUrl, logsUrl, usage, handle }: Report): (Markdown | undefined)[] {
  const links = (id: string | undefined) => {
    const logs = id && logsUrl?.(id)
    return consoleUrl ? [id && link(id, consoleUrl), logs && link('logs', logs)] : []
  }
  const rows = results.map((result) => [
    result.name,
    describeState(result),
    duration(result.queuedSeconds),
    duration(result.runSeconds),
    ...links(result.id),
  ])
  const outputs = results.flatMap(({ name, outputs = {} }) => Object.entries(outputs).map((pair) => [name, ...pair]))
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
    outputs.length > 0 ? table(['step', 'output', 'value'], outputs) : undefined,
    ...(handle ? [paragraph('To wait for these steps, give this handle to the input attach:'), codeBlock(handle)] : []),
    ...failures,
    ...results.flatMap(({ name, profile }) => (profile ? profileMarkdown(profile, `Profile of ${name}`) : [])),
  ]
}
