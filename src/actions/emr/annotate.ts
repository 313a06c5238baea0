import { existsSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import type { Frame } from '../../emr/diagnosis/traceback.js'
import { localPaths } from '../../emr/job/local-files.js'
import type { StepResult } from '../../emr/job/progress.js'
import { describeResult } from '../../emr/job/run.js'
import type { Step } from '../../emr/job/settings.js'
import { workspace } from '../support/inputs.js'
import { annotateError, type Place } from '../support/log.js'

/** An error for each step that failed, beside the innermost line of its traceback that is in the checkout. */
export function annotateFailures(steps: Step[], results: StepResult[], sourceFolder: string | undefined): void {
  for (const [index, result] of results.entries()) {
    const { diagnosis, state, name } = result
    if (!diagnosis || state === 'SKIPPED') continue
    const paths = [...localPaths(steps[index] as Step), ...(sourceFolder ? [sourceFolder] : [])]
    const place = diagnosis.frames?.map((frame) => locate(frame, paths)).find(Boolean)
    const traceback = diagnosis.frames ? `\n\n${diagnosis.excerpt}` : ''
    annotateError(`${describeResult(result)}${traceback}`, { title: `EMR step ${name}`, ...place })
  }
}

function locate({ file, line }: Frame, paths: string[]): Place | undefined {
  const candidates = paths
    .map((path) => resolve(workspace(), path))
    .flatMap((path) => [
      join(path, file),
      ...(basename(path) === file.split('/')[0] ? [join(dirname(path), file)] : []),
    ])
  const found = candidates.find(existsSync)
  return found ? { file: relative(workspace(), found).replaceAll(sep, '/'), line } : undefined
}
