// How a profile writes its numbers and names its stages.
import { formatDuration } from '../../shared/progress/format.js'
import type { Stage } from './collector.js'

export function duration(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)} ms`
  return ms < 10_000 ? `${(ms / 1000).toFixed(1)} s` : formatDuration(ms)
}

/** Formats milliseconds that were added up over cores. */
export function coreTime(ms: number): string {
  const [size, unit] = ms < 120_000 ? [1000, 'seconds'] : ms < 7_200_000 ? [60_000, 'minutes'] : [3_600_000, 'hours']
  return `${(ms / size).toFixed(1)} core-${unit}`
}

export function bytes(size: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, size)) / 3))
  return `${(size / 1000 ** power).toFixed(power && 1)} ${['B', 'KB', 'MB', 'GB', 'TB'][power]}`
}

export const percent = (part: number, whole: number): string => `${Math.round((100 * part) / (whole || 1))}%`

type Named = Pick<Stage, 'name' | 'line' | 'operations'>

/** Says where a stage comes from: the user's line, or else the job's description, or else what the stage does. */
export function stageOrigin({ name, line, operations }: Named): string {
  if (line) return line
  const [, call] = /^(\S+) at \S+:\d+$/.exec(name) ?? []
  if (!call) return name
  return [...(/^(\$|run$|call$)/.test(call) ? [] : [call]), ...operations].join(', ') || name
}

export const stageLabel = (stage: Named & Pick<Stage, 'id'>): string => `stage ${stage.id} (${stageOrigin(stage)})`
