// spark-submit runs only files, so an entry point is run through a small generated script.
import { quoted, UsageError } from '../../../shared/errors.js'
import type { Step } from '../settings.js'
import { stepLabel } from '../spark-options.js'
import type { Project } from './project.js'

/** The script's folder is first on Python's path, so its name must not be that of any package. */
export const LAUNCHER = 'tlc_entry_point.py'

const DOTTED_NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*`
const REFERENCE = new RegExp(String.raw`^\s*(${DOTTED_NAME})\s*:\s*(${DOTTED_NAME})\s*(?:\[.*\])?$`, 'u')

/** Returns a script that calls the step's entry point in the way that an installed console script does. */
export function launcherFor(step: Step, project: Project | undefined): string {
  const { entryPoint = '' } = step
  if (!project) {
    throw new UsageError(
      `${stepLabel(step)} has an entry-point and no project. Give project, the folder with the pyproject.toml.`,
    )
  }
  const names = Object.keys(project.scripts)
  const [, module, attributes] =
    REFERENCE.exec((names.includes(entryPoint) && project.scripts[entryPoint]) || entryPoint) ?? []
  if (!module || !attributes) {
    const scripts = names.length > 0 ? `, or one of the project's scripts: ${names.join(', ')}` : ''
    throw new UsageError(`entry-point is ${quoted(entryPoint)}. Give package.module:function${scripts}.`)
  }
  return `import importlib
import sys

if __name__ == "__main__":
    sys.exit(importlib.import_module("${module}").${attributes}())
`
}
