import { type Command, Option } from 'commander'
import type { z } from 'zod'
import type { RunContext } from '../shared/context.js'
import { quoted, UsageError } from '../shared/errors.js'
import { defaultOf, infoOf, setting, variableName } from '../shared/settings.js'
import { type Fields, flag, kebabCase, parseFields, type Shape } from '../shared/text/fields.js'

/** A command with more flags than this lists them under headings. */
const MAX_UNGROUPED_FLAGS = 10

/** The result of a command. */
export interface Outcome {
  /** This is printed with `--json`, and `text` is printed otherwise. */
  data: unknown
  text: string
  /** One line for each thing that failed. The exit code is 1 if there is any. */
  errors?: string[]
}

export interface CommandSpec<S extends Shape> {
  name: string
  summary: string
  /** Each setting becomes a flag and an environment variable: `retrySeconds` is `--retry-seconds` and TLC_RETRY_SECONDS. */
  fields: S
  /** The name and the description of the command's positional argument. */
  argument?: [name: string, help: string]
  /** The command reads only its flags, and no TLC_* variables. */
  ignoresEnv?: boolean
  /** Import heavy modules inside this function, so that the other commands start quickly. */
  run(settings: Fields<S>, context: RunContext, argument: string): Promise<Outcome>
}

/** A function that adds a command to its parent. */
export type CliCommand = (parent: Command, context: RunContext) => void

export const json = setting(flag.default(false), { description: 'Print the result as JSON.' })

export function command<S extends Shape>(spec: CommandSpec<S>): CliCommand {
  return (parent, context) => {
    const subcommand = parent.command(spec.name).description(spec.summary)
    addFlags(subcommand, { ...spec.fields, json })
    if (!spec.ignoresEnv) subcommand.addHelpText('after', ENVIRONMENT_HELP)
    // Unknown options are checked below instead, because SQL may start with a comment, which looks like a flag.
    if (spec.argument)
      subcommand.argument(`<${spec.argument[0]}>`, spec.argument[1]).allowUnknownOption().allowExcessArguments()
    subcommand.action(async () => {
      const flags: Record<string, unknown> = subcommand.opts()
      const [argument = '', ...more] = subcommand.args
      const unknown = subcommand.args.find((word) => /^-\S+$/.test(word))
      if (unknown) throw new UsageError(`unknown option ${quoted(unknown)}. See tlc ${spec.name} --help.`)
      if (more.length > 0) throw new UsageError(`${spec.name} takes one argument. Put it in quotes.`)
      refuseBlankFlags(flags)
      const fromEnv = (key: string) => (spec.ignoresEnv || key in flags ? undefined : context.env[variableName(key)])
      const label = (key: string) => (fromEnv(key) ? variableName(key) : `--${kebabCase(key)}`)
      const get = (key: string) => flags[key] ?? fromEnv(key)
      const asJson = parseFields({ json }, get, label).json
      show(await spec.run(parseFields(spec.fields, get, label), context, argument), asJson)
    })
  }
}

export const ENVIRONMENT_HELP =
  '\nA flag can also be set in the environment: TLC_LAKE sets --lake, TLC_JSON=true sets --json, and so on.'

/** Adds a flag for each setting. Commander only collects the text, and `parseFields` validates it later. */
export function addFlags(command: Command, fields: Shape): void {
  const isLong = Object.values(fields).filter((schema) => !infoOf(schema).hidden).length > MAX_UNGROUPED_FLAGS
  // Commander orders the headings by their first flags, so the flags without a group are added last.
  const hasGroup = ([, schema]: [string, z.ZodType]): number => Number(isLong && Boolean(infoOf(schema).group))
  for (const [key, schema] of Object.entries(fields).sort((a, b) => hasGroup(b) - hasGroup(a))) {
    const { group, hidden = false, repeatable } = infoOf(schema)
    // `--flag a b` gives two values, unless `b` could be a positional argument of the command.
    const isVariadic = repeatable && command.registeredArguments.length === 0
    const placeholder = placeholderOf(schema)
    const value = placeholder && ` <${placeholder}${isVariadic ? '...' : ''}>`
    const option = new Option(`--${kebabCase(key)}${value}`, helpOf(key, schema)).hideHelp(hidden)
    if (repeatable && !isVariadic) option.argParser((next, before?: string) => (before ? `${before}\n${next}` : next))
    if (isLong && group) option.helpGroup(`${group}:`)
    command.addOption(option)
    if (isOnByDefault(schema)) {
      const negated = new Option(`--no-${kebabCase(key)}`, `The same as \`--${kebabCase(key)} false\`.`)
      command.addOption(isLong && group ? negated.helpGroup(`${group}:`) : negated)
    }
  }
}

const isOnByDefault = (schema: z.ZodType): boolean => defaultOf(schema) === 'true'

/** Returns an empty string for a switch that is off by default, which takes no value. */
function placeholderOf(schema: z.ZodType): string {
  const { placeholder, valueType } = infoOf(schema)
  if (valueType?.type === 'boolean') return isOnByDefault(schema) ? 'true|false' : ''
  if (valueType?.type === 'enum') return placeholder ?? valueType.values.join('|')
  return placeholder ?? (valueType?.type === 'integer' ? 'n' : 'value')
}

/** Returns a flag's help in Markdown. `createProgram` removes the backticks for the terminal. */
function helpOf(key: string, schema: z.ZodType): string {
  const { description, defaultText, repeatable, secret, valueType } = infoOf(schema)
  const value = valueType?.type === 'boolean' && !isOnByDefault(schema) ? '' : defaultOf(schema)
  const byDefault = value ? `\`${value}\`` : defaultText
  const sentences = [
    description,
    repeatable && 'You can repeat this flag.',
    secret && `Set \`${variableName(key)}\` instead to keep it out of the process list.`,
    byDefault && `Default: ${byDefault}.`,
  ]
  return sentences.filter(Boolean).join(' ')
}

/** A flag that an unset shell variable left blank must not silently get its default. */
export function refuseBlankFlags(flags: Record<string, unknown>): void {
  const blank = Object.keys(flags).find((key) => String(flags[key]).trim() === '')
  if (blank) throw new UsageError(`--${kebabCase(blank)} is empty. Give it a value, or leave it out.`)
}

/** Declares a command that only has subcommands, as `train` has `fare` and `wait`. */
export function commandGroup(name: string, summary: string, commands: CliCommand[]): CliCommand {
  return (parent, context) => {
    const group = parent.command(name).description(summary)
    for (const add of commands) add(group, context)
  }
}

export function show({ data, text, errors = [] }: Outcome, asJson: boolean): void {
  const output = asJson ? JSON.stringify(data, null, 2) : text
  if (output) process.stdout.write(`${output}\n`)
  for (const error of errors) process.stderr.write(`error: ${error}\n`)
  process.exitCode = errors.length > 0 ? 1 : 0
}
