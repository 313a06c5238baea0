import type { WriteStream } from 'node:tty'
import type { Env } from '../shared/context.js'
import { oneLine } from '../shared/errors.js'
import type { Screen } from '../shared/progress/board.js'
import { figures, plainLine, type Reading } from '../shared/progress/words.js'

const BAR_CELLS = 20
/** What is kept free for the figures, so that a bar holds its width while they change. */
const FIGURES_WIDTH = 45

/** Bars at the foot of the stream, if a person is watching it. */
export async function openScreen(stream: WriteStream, env: Env): Promise<Screen | undefined> {
  if (!stream.isTTY || env.TERM === 'dumb' || env.CI) return undefined
  const { createLogUpdate } = await import('log-update')
  // The cursor is never hidden, so no way of ending can leave it so.
  const update = createLogUpdate(stream, { showCursor: true })
  let isBlank = true
  return {
    show(readings) {
      const width = (stream.columns || 80) - 1
      if (readings.length > 0) update(readings.map((reading) => row(reading, width, !env.NO_COLOR)).join('\n'))
      else if (!isBlank) update.clear()
      isBlank = readings.length === 0
    },
  }
}

/** On a narrow terminal the bar shrinks, and then gives way. */
function row(reading: Reading, width: number, coloured: boolean): string {
  const { title, done = 0, total } = reading
  const cells = Math.min(BAR_CELLS, width - title.length - FIGURES_WIDTH - 2)
  if (!total || cells < 5) return oneLine(plainLine(reading)).slice(0, width)
  const filled = Math.floor(cells * Math.min(done / total, 1))
  const text = oneLine(`${title} ${'█'.repeat(filled).padEnd(cells, '░')} ${figures(reading)}`).slice(0, width)
  return coloured ? text.replace(/█+/, '\x1b[36m$&\x1b[39m') : text
}
