import { columns } from '../../shared/text/columns.js'
import { flag } from '../../shared/text/fields.js'
import { counted } from '../../shared/text/numbers.js'
import { yearsToAnalyze } from '../../trips/analysis/survey.js'
import type { FetchContext } from '../../trips/fetch/compare.js'
import { type FetchResult, fetchDatasets } from '../../trips/fetch/fetch.js'
import { type PlanRequest, planFetch } from '../../trips/fetch/plan.js'
import { fetchReference } from '../../trips/fetch/reference.js'
import { yearsOf } from '../../trips/lake/datasets/dataset.js'
import { openFetch, planRequest } from '../../trips/open.js'
import { catalogFields, described, lakeFields, planFields, sourceFields } from '../../trips/settings.js'
import { command, type Outcome } from '../command.js'

export const fetchFields = { ...planFields, ...sourceFields, ...lakeFields, ...catalogFields }

export const planCommand = command({
  name: 'plan',
  summary: 'list the months that a fetch would take',
  fields: fetchFields,
  async run(settings, around) {
    const request = planRequest(settings, around.clock.now())
    const context = await openFetch(settings, around)
    const { datasets, unpublished } = await planFetch(request, context)
    for (const { name } of unpublished) around.log.info(`${name}: not published yet`)
    const rows = datasets.map(({ name, reason }) => [name, reason])
    return {
      data: {
        datasets,
        count: datasets.length,
        years: yearsOf(datasets),
        yearsToAnalyze: await yearsToAnalyze(context.lake, request, datasets),
        unpublished: unpublished.map(({ name }) => name),
      },
      text: rows.length > 0 ? columns(['dataset', 'why'], rows) : 'Nothing to fetch.',
    }
  },
})

export const fetchCommand = command({
  name: 'fetch',
  summary: 'bring missing and reissued months into the lake',
  fields: { ...fetchFields, force: described(flag.default(false), 'download what is up to date too') },
  async run(settings, around) {
    const request = { ...planRequest(settings, around.clock.now()), force: settings.force }
    return fetchStage(request, await openFetch(settings, around))
  },
})

export async function fetchStage(request: PlanRequest, context: FetchContext): Promise<Outcome> {
  const { datasets, unpublished } = await planFetch(request, context)
  for (const { name } of unpublished) context.log.info(`${name}: not published yet`)
  const results = await fetchDatasets(datasets, context, request.force)
  context.signal?.throwIfAborted()
  await fetchReference(context)
  const having = (wanted: FetchResult['outcome']) => results.filter(({ outcome }) => outcome === wanted)
  const [fetched, failed] = [having('fetched').length, having('failed')]
  return {
    data: { datasets: [...results, ...unpublished.map(({ name }) => ({ dataset: name, outcome: 'unpublished' }))] },
    text:
      fetched + failed.length === 0
        ? 'Nothing new to fetch.'
        : `Fetched ${counted(fetched, 'month')}${failed.length ? `; ${failed.length} failed` : ''}.`,
    errors: failed.map(({ dataset, error }) => `${dataset}: ${error}`),
  }
}
