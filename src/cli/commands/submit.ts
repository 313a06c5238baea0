import { hostname } from 'node:os'
import { ownerIn } from '../../emr/client/ownership.js'
import { describeResult, describeState, jobOutputsOf, type Report } from '../../emr/job/results.js'
import { SecretMasker } from '../../emr/job/secret-masker.js'
import { jobFields, LIMITS, pollSeconds } from '../../emr/job/settings.js'
import { profileText } from '../../emr/profile/profile.js'
import { readSubmission, submit, submitFields } from '../../emr/submission.js'
import type { RunContext } from '../../shared/context.js'
import { UsageError } from '../../shared/errors.js'
import { defaultOf, setting } from '../../shared/settings.js'
import { kebabCase, parseFields } from '../../shared/text/fields.js'
import { addFlags, type CliCommand, json, type Outcome, refuseBlankFlags, show } from '../command.js'

type Flags = Record<string, unknown>

const { script: _positional, ...inputsOfEmrStep } = { ...submitFields, ...jobFields }

const fields = {
  ...inputsOfEmrStep,
  target: submitFields.target.default('local'),
  pollSeconds: setting(pollSeconds, { group: LIMITS }),
  json,
}

export const submitCommand: CliCommand = (parent, runContext) => {
  const subcommand = parent
    .command('submit')
    .description('Run your own Spark job, on this machine or on EMR, as the action `emr-step` does.')
    .usage('[options] SCRIPT [-- ARGS]')
    .argument('[script]', 'A Python script or a jar.')
    .argument('[args...]', "The script's arguments, after `--`.")
  addFlags(subcommand, fields)
  subcommand.action(async (first: string | undefined, rest: string[], flags: Flags) => {
    refuseBlankFlags(flags)
    // An entry point takes the place of the script, so all the positional arguments are then its own.
    const [script, args] = flags.entryPoint && first !== undefined ? [undefined, [first, ...rest]] : [first, rest]
    if (args.length > 0 && flags.args)
      throw new UsageError('There are arguments both in --args and after the script. Keep one.')
    const typed = { target: defaultOf(fields.target), script, ...(args.length > 0 && { args }), ...flags }
    const masker = new SecretMasker()
    show(await masker.guard(() => run(typed, runContext, masker)), flags.json === true)
  })
}

async function run(typed: Flags, runContext: RunContext, { hide, logTo, scrub }: SecretMasker): Promise<Outcome> {
  const label = (key: string): string => (key === 'script' ? 'The script' : `--${kebabCase(key)}`)
  const submission = await readSubmission({ get: (key) => typed[key], label, hide }, process.cwd())
  const poll = parseFields({ pollSeconds }, (key) => typed[key] ?? runContext.env.TLC_EMR_POLL_SECONDS, label)
  const context = { ...runContext, log: logTo(runContext.log) }
  const connect = async () =>
    (await import('../../emr/client/session.js')).connectEmr(runContext.aws, context, poll.pollSeconds)
  // The same command in the same place is another attempt of the same job, which lets `--resume` find its steps.
  const { GITHUB_JOB, GITHUB_ACTION } = runContext.env
  const job = GITHUB_JOB ? `${GITHUB_JOB} ${GITHUB_ACTION}` : `${hostname()} ${process.cwd()}`
  const report = await submit(submission, { ...context, hide, connect, owner: ownerIn(runContext.env, job) })
  return JSON.parse(JSON.stringify(outcomeOf(report), (_, value) => (typeof value === 'string' ? scrub(value) : value)))
}

function outcomeOf({ where, results, usage, cost, handle }: Report): Outcome {
  const lines = results.flatMap((result) => [
    `${result.name}: ${describeState(result)}${result.runSeconds === undefined ? '' : ` after ${result.runSeconds} s`}`,
    ...Object.entries(result.outputs ?? {}).map(([name, value]) => `  ${name}=${value}`),
  ])
  const errors = results.flatMap((result) => {
    const { frames: [frame] = [], note } = result.diagnosis ?? {}
    const more = [frame && `at ${frame.file}, line ${frame.line}`, note].flatMap((line) => (line ? `  ${line}` : []))
    return result.diagnosis && result.state !== 'SKIPPED' ? [describeResult(result), ...more].join('\n') : []
  })
  const profiles = results.flatMap(({ name, profile }) =>
    profile ? `\nProfile of ${name}:\n${profileText(profile)}\n` : [],
  )
  const data = results.map(({ diagnosis, ...result }) => ({ ...result, cause: diagnosis?.cause }))
  const jobOutputs = results.some(({ outputs }) => outputs) ? jobOutputsOf(results) : undefined
  return {
    data: { where, results: data, usage, cost: cost && Number(cost), handle, jobOutputs },
    text: [...lines, ...profiles, usage, handle && `To wait for the job, run: tlc submit --attach ${handle}`]
      .filter(Boolean)
      .join('\n'),
    errors,
  }
}
