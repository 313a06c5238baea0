import { appendFile } from 'node:fs/promises'
import { messageOf } from '../../shared/errors.js'
import type { Markdown } from '../../shared/text/markdown.js'
import { actionLog } from './log.js'

export * from '../../shared/text/markdown.js'

/** GitHub drops a step's whole summary if it is larger than 1 MiB. */
const MAX_BYTES = 1_000_000

/** Adds blocks to the job summary, as many as fit. A summary that cannot be written never fails the job. */
export async function writeSummary(...blocks: (Markdown | undefined)[]): Promise<void> {
  const file = process.env.GITHUB_STEP_SUMMARY
  if (!file) return
  let room = MAX_BYTES
  const kept = blocks.flatMap((block) => {
    if (!block) return []
    const size = Buffer.byteLength(block.markdown) + 2
    if (size > room) return ['(Left out: too long for a summary.)']
    room -= size
    return [block.markdown]
  })
  await appendFile(file, `${kept.join('\n\n')}\n\n`).catch((error) =>
    actionLog.warn(`Cannot write the job summary: ${messageOf(error)}`),
  )
}
