// What to fetch, by the source and by the tables.
import { type AnalysisRequest, tripsWanted } from './analysis/survey.js'
import type { FetchContext } from './fetch/compare.js'
import { type Plan, type PlannedDataset, type PlanRequest, planFetch } from './fetch/plan.js'
import type { Dataset } from './lake/datasets/dataset.js'

export const asStale = ({ name, service, month }: Dataset): PlannedDataset => ({
  name,
  service,
  month,
  reason: 'stale',
})

/** The months that the lake lacks or that were reissued, and those that it dropped and needs again for a stale table. */
export async function planMonths(
  request: PlanRequest,
  context: FetchContext,
  analysis: AnalysisRequest = { ...request, force: false },
): Promise<Plan> {
  const { datasets, unpublished } = await planFetch(request, context)
  const stale = (await tripsWanted(context.lake, analysis)).map(asStale)
  const isIn = (list: Dataset[], { name }: Dataset) => list.some((other) => other.name === name)
  return {
    datasets: [
      ...datasets.map((planned) =>
        planned.reason === 'unchecked' && isIn(stale, planned) ? asStale(planned) : planned,
      ),
      ...stale.filter((dataset) => !isIn(datasets, dataset)),
    ],
    unpublished,
  }
}
