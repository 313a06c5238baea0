// What there is to train on.
import { Failure } from '../../shared/errors.js'
import type { Lake } from '../../shared/storage/lake.js'
import { datasetOf } from '../lake/datasets/dataset.js'
import { addMonths, type Month } from '../lake/datasets/month.js'
import type { Service } from '../lake/datasets/services.js'
import { type StoredDataset, storedDatasets } from '../lake/datasets/stored.js'
import type { Kind } from './model.js'
import { MODEL_SERVICES } from './shelf.js'

export interface Lesson {
  kind: Kind
  dataset: StoredDataset
  /** The following month, to score the model on. */
  later?: StoredDataset
}

export interface TrainingRequest {
  kind: Kind
  /** By default each that the lake holds. */
  services?: Service[]
  /** By default each service's newest. */
  months?: Month[]
}

/** In order of service and month. A month that is asked for and is not in the lake is a failure. */
export async function lessonsFor(lake: Lake, { kind, services, months }: TrainingRequest): Promise<Lesson[]> {
  const stored = await storedDatasets(lake)
  const chosen = (services ?? MODEL_SERVICES[kind]).flatMap((service) => {
    const own = [...stored.values()].filter((dataset) => dataset.service === service)
    return months ? own.filter(({ month }) => months.includes(month)) : own.slice(-1)
  })
  for (const group of services?.map((service) => [service]) ?? [MODEL_SERVICES[kind]]) {
    for (const month of months ?? [undefined]) {
      if (chosen.some((one) => group.includes(one.service) && one.month === (month ?? one.month))) continue
      throw new Failure(
        `${lake.url()} holds no ${group.join(' or ')} trips${month ? ` for ${month}` : ''}. ` +
          `Fetch them first: tlc fetch --service ${group[0]} --month ${month ?? 'YYYY-MM'}`,
      )
    }
  }
  const following = ({ service, month }: StoredDataset) => stored.get(datasetOf(service, addMonths(month, 1)).name)
  return chosen.map((dataset) => ({ kind, dataset, later: following(dataset) }))
}
