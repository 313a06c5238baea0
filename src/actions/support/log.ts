import * as core from '@actions/core'
import type { Logger } from '../../shared/context.js'
import { oneLine } from '../../shared/errors.js'

/** The runner obeys `::command` at the start of a line, and the older `##[command]` anywhere in one. */
function inert(line: string): string {
  return line.replaceAll('##[', '## [').replace(/^(\s*):(?=:)/, '$1: ')
}

/** Each line behind a bar, with no control character that could start another. */
function fenced(text: string): string {
  return text
    .trimEnd()
    .split(/\r\n|[\n\r\u0085\u2028\u2029]/)
    .map((line) => inert(`| ${line.replace(/[^\P{Cc}\t]/gu, '')}`))
    .join('\n')
}

export const actionLog: Logger = {
  info: (message) => core.info(inert(oneLine(message))),
  warn: (message) => core.warning(inert(oneLine(message))),
  detail: (title, text) => core.info(`${inert(oneLine(title))}\n${fenced(text)}`),
}

export interface Place {
  title?: string
  /** Relative to the repository. */
  file?: string
  line?: number
}

/** An error on the run's page, and beside the line of a file if one is given. */
export function annotateError(message: string, { title, file, line }: Place = {}): void {
  core.error(inert(message), { title: title && inert(title), file, startLine: line })
}

export function notice(message: string): void {
  core.notice(inert(oneLine(message)))
}

/** Folds what `work` logs under a title. Groups do not nest. */
export function group<T>(title: string, work: () => Promise<T>): Promise<T> {
  return core.group(inert(oneLine(title)), work)
}
