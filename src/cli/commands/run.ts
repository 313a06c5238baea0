import { explain, isBug } from '../../shared/errors.js'
import type { Surroundings } from '../../shared/surroundings.js'
import type { Fields } from '../../shared/text/fields.js'
import { analyze } from '../../trips/analysis/analyze.js'
import { analysisRequest, openFetch, planRequest } from '../../trips/open.js'
import { checkFields, parseWebhook } from '../../trips/quality/settings.js'
import { tableFields } from '../../trips/settings.js'
import { command, type Outcome } from '../command.js'
import { engineFields, openEngine } from '../engines.js'
import { analysisOutcome } from './analyze.js'
import { checkStage } from './check.js'
import { fetchFields, fetchStage } from './fetch.js'
import { reportStage } from './report.js'

export const runFields = { ...fetchFields, ...tableFields, ...engineFields, ...checkFields }

export const runCommand = command({
  name: 'run',
  summary: 'plan, fetch, analyze, check and report',
  fields: runFields,
  run: runStages,
})

/** A month that fails in one stage keeps no other month from the next. */
export async function runStages(settings: Fields<typeof runFields>, around: Surroundings): Promise<Outcome> {
  const request = planRequest(settings, around.clock.now())
  parseWebhook(settings.webhook) // refused now, rather than after hours of work
  const context = { ...around, ...(await openFetch(settings, around)) }
  const engine = await openEngine(settings, context)
  const stages: Record<string, Outcome> = {
    fetch: await fetchStage(request, context),
    analyze: analysisOutcome(await analyze(analysisRequest(settings), engine, context)),
  }
  try {
    const { whole, outcome } = await checkStage(settings, context)
    if (whole.held.length > 0) {
      stages.check = outcome
      stages.report = await reportStage(whole, context)
    }
  } catch (error) {
    // What the stages before have to say must not be lost.
    if (isBug(error)) throw error
    stages.report = { data: null, text: '', errors: [`There is no new report. ${explain(error)}`] }
  }
  const outcomes = Object.values(stages)
  return {
    data: Object.fromEntries(Object.entries(stages).map(([name, { data }]) => [name, data])),
    text: outcomes.flatMap(({ text }) => text || []).join('\n'),
    errors: outcomes.flatMap(({ errors = [] }) => errors),
  }
}
