import { readFileSync } from 'node:fs'
import { Command } from 'commander'
import type { RunContext } from '../shared/context.js'
import { packageFile } from '../shared/package-files.js'
import { ENVIRONMENT_HELP } from './command.js'
import { analyzeCommand } from './commands/analyze.js'
import { checkCommand } from './commands/check.js'
import { demoCommand } from './commands/demo.js'
import { deployScriptsCommand } from './commands/deploy-scripts.js'
import { exportCommand } from './commands/export.js'
import { fetchCommand, planCommand } from './commands/fetch.js'
import { predictCommand } from './commands/predict.js'
import { previewCommand } from './commands/preview.js'
import { profileCommand } from './commands/profile.js'
import { publishCommand } from './commands/publish.js'
import { queryCommand } from './commands/query.js'
import { reportCommand } from './commands/report.js'
import { runCommand } from './commands/run.js'
import { sparkJobCommand } from './commands/spark-job.js'
import { statusCommand } from './commands/status.js'
import { submitCommand } from './commands/submit.js'
import { trainCommand } from './commands/train.js'

const COMMANDS = [
  demoCommand,
  runCommand,
  planCommand,
  fetchCommand,
  analyzeCommand,
  previewCommand,
  checkCommand,
  reportCommand,
  publishCommand,
  statusCommand,
  queryCommand,
  exportCommand,
  trainCommand,
  predictCommand,
  deployScriptsCommand,
  sparkJobCommand,
  submitCommand,
  profileCommand,
]

export function createProgram(context: RunContext): Command {
  const { version, description } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'))
  const program = new Command('tlc')
    .description(description)
    .version(version, undefined, 'Print the version.')
    .helpOption('-h, --help', 'Show this help.')
    .helpCommand('help [command]', 'Show the help of a command.')
    .exitOverride()
    .configureOutput({
      outputError: (text, write) =>
        write(
          `${text
            .trim()
            .replaceAll('\n', ' ')
            .replace(/\/\/\S*@/g, '//')}\n`,
        ),
    })
    .configureHelp({ minWidthToWrap: 30, styleDescriptionText: (text) => text.replaceAll('`', '') })
    .addHelpText('after', `\nRun tlc COMMAND --help to see the flags of a command.${ENVIRONMENT_HELP}`)
  for (const add of COMMANDS) add(program, context)
  return program
}
