/** A failure that the user can mend. It is shown as one line with no stack, and means exit 1. */
export class Failure extends Error {
  override name = 'Failure'
}

/** A wrong call: exit 2. The message names the input, its value and the form wanted. */
export class UsageError extends Failure {
  override name = 'UsageError'
}

/** One line for anything thrown, including the message-less errors of a refused connection. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return oneLine(String(error))
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0])
  return oneLine(error.message || codeOf(error) || error.name)
}

/** The `code` of a system or driver error, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code
  return typeof code === 'string' ? code : undefined
}

/** What to show for an error that ends the program: only a bug gets a stack. */
export function explain(error: unknown): string {
  if (isBug(error) && error.stack) return error.stack
  const message = messageOf(error)
  const remedy = diskRemedy(message)
  return remedy && !message.includes(remedy) ? `${message}. ${remedy}` : message
}

/** Neither a `Failure` nor a refusal by the operating system. */
export function isBug(error: unknown): error is Error {
  return error instanceof Error && !(error instanceof Failure) && !('syscall' in error)
}

/** The remedy, if a message says that a disk is full or closed to us. */
export function diskRemedy(message: string): string | undefined {
  if (/no space left|quota exceeded/i.test(message)) return 'Free some disk space and run again.'
  if (/\b(EACCES|EROFS)\b/.test(message)) return "Check that folder's permissions."
  return undefined
}

export function oneLine(text: string): string {
  return text.replace(/\s*[\p{Cc}\u2028\u2029][\s\p{Cc}]*/gu, ' ').trim()
}

/** A user's value, quoted and shortened for a message. */
export function quoted(value: unknown): string {
  const text = JSON.stringify(value) ?? String(value)
  return text.length > 200 ? `${text.slice(0, 200)}...` : text
}

/** Refuses what a later release wrote, before it is misread or overwritten. */
export function refuseNewer(what: string, version: number, known: number): void {
  if (version > known) {
    throw new Failure(`${what} has format ${version}, and this release knows format ${known}. Upgrade tlc-actions.`)
  }
}
