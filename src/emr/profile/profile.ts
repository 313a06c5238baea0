// The profile of a Spark application, which `tlc profile --json` prints, and its text and Markdown forms.
import { heading, type Markdown, paragraph, table } from '../../shared/text/markdown.js'
import { count, counted } from '../../shared/text/numbers.js'
import { formatTable } from '../../shared/text/table.js'
import type { Application, Stage } from './collector.js'
import { type Finding, findTroubles } from './findings.js'
import { bytes, coreTime, duration, percent, stageOrigin } from './format.js'

const STAGES_SHOWN = 10

export interface Profile {
  application: {
    name: string | null
    id: string | null
    sparkVersion: string | null
    /** False if the application was still running, or was killed. */
    finished: boolean
    durationMs: number
    /** The time during which no task ran, including Spark's own start. */
    noTaskMs: number
    peakCores: number
    /** The executors' cores multiplied by the time for which they were held, and the part of that which ran tasks. */
    heldCoreMs: number
    usedCoreMs: number
  }
  /** Each attempt at a stage, in the order in which they were submitted. */
  stages: ReturnType<typeof stageProfile>[]
  findings: Finding[]
  /** Sentences about what the log lacks. */
  notes: string[]
}

function stageProfile(stage: Stage) {
  const { id, attempt, name, line, operations, status, tasks, failedTasks, taskMs, gcMs } = stage
  const { inputBytes, outputBytes, shuffleReadBytes, shuffleWriteBytes, spilledBytes } = stage
  return {
    ...{ id, attempt, name, line, operations, status, tasks, failedTasks },
    durationMs: stage.end - stage.start,
    queuedMs: Math.max(0, Math.min(stage.firstTaskAt ?? stage.start, stage.end) - stage.start),
    taskMs,
    medianTaskMs: stage.spread.medianMs,
    longestTaskMs: stage.spread.longestMs,
    ...{ gcMs, inputBytes, outputBytes, shuffleReadBytes, shuffleWriteBytes, spilledBytes },
  }
}

export function profileOf(application: Application): Profile {
  const { name = null, id = null, sparkVersion = null, isFinished, isPartial, timeline } = application
  const notes = [
    !isFinished &&
      'The log has no end, so the application is still running or was killed. The figures cover the log so far.',
    isPartial &&
      'The log lacks some events, so the figures are too low, and driver time and idle cores were not checked.',
  ]
  return {
    application: {
      name,
      id,
      sparkVersion,
      finished: isFinished,
      durationMs: application.end - application.start,
      noTaskMs: timeline.periodsWithoutTasks(application).reduce((total, { start, end }) => total + end - start, 0),
      peakCores: timeline.peakCores,
      heldCoreMs: timeline.heldCoreMs(application),
      usedCoreMs: timeline.busyCoreMs(application),
    },
    stages: application.stages.map(stageProfile),
    findings: findTroubles(application),
    notes: notes.flatMap((note) => note || []),
  }
}

function overview({ application, stages, notes }: Profile): string[] {
  const { name, sparkVersion, durationMs, noTaskMs, peakCores, heldCoreMs, usedCoreMs } = application
  const tasks = stages.reduce((total, stage) => total + stage.tasks, 0)
  const used = percent(Math.min(usedCoreMs, heldCoreMs), heldCoreMs)
  return [
    `${name ?? 'The application'} ran for ${duration(durationMs)}${sparkVersion ? ` on Spark ${sparkVersion}` : ''}, with ${counted(stages.length, 'stage')} and ${counted(tasks, 'task')}. No task ran for ${duration(noTaskMs)} of that time.`,
    ...(heldCoreMs > 0
      ? [`It held up to ${counted(peakCores, 'core')}, for ${coreTime(heldCoreMs)} in all. Tasks used ${used} of that.`]
      : []),
    ...notes,
  ]
}

const HEADER = ['stage', 'time', 'tasks', 'median task', 'longest task', 'read', 'written', 'spilled', 'from']

/** The longest stages, with a sentence that introduces them. */
function longestStages({ stages }: Profile): { title: string; rows: string[][] } {
  const size = (value: number) => (value > 0 ? bytes(value) : '')
  // A short stage that waited behind a long one did not take the application's time.
  const runMs = ({ durationMs, queuedMs }: Profile['stages'][number]) => durationMs - queuedMs
  const rows = stages
    .toSorted((a, b) => runMs(b) - runMs(a))
    .slice(0, STAGES_SHOWN)
    .map((stage) => [
      `${stage.id}${stage.attempt > 0 ? ` (attempt ${stage.attempt + 1})` : ''}${stage.status === 'completed' ? '' : ` (${stage.status})`}`,
      duration(runMs(stage)),
      count(stage.tasks),
      duration(stage.medianTaskMs),
      duration(stage.longestTaskMs),
      size(stage.inputBytes + stage.shuffleReadBytes),
      size(stage.outputBytes + stage.shuffleWriteBytes),
      size(stage.spilledBytes),
      stageOrigin(stage),
    ])
  return {
    title: rows.length < stages.length ? `The ${rows.length} longest stages:` : 'The stages, longest first:',
    rows,
  }
}

const findingLines = ({ findings }: Profile): string[] =>
  findings.length > 0 ? findings.map(({ kind, message }) => `${kind}: ${message}`) : ['There are no findings.']

/** Formats a profile for a terminal or a log. */
export function profileText(profile: Profile): string {
  const { title, rows } = longestStages(profile)
  const stages = rows.length > 0 ? [`${title}\n${formatTable(HEADER, rows)}`] : []
  return [overview(profile).join('\n'), ...stages, ...findingLines(profile)].join('\n\n')
}

/** Formats a profile for a job summary, with the findings before the stages. */
export function profileMarkdown(profile: Profile, title = 'Profile'): Markdown[] {
  const stages = longestStages(profile)
  return [
    heading(title, 4),
    paragraph(overview(profile).join(' ')),
    ...findingLines(profile).map((line) => paragraph(line)),
    ...(stages.rows.length > 0 ? [paragraph(stages.title), table(HEADER, stages.rows)] : []),
  ]
}
