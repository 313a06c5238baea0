import { keys } from '../../../shared/storage/paths.js'
import { addMonths, type Month, monthRuns, yearOf } from './month.js'
import { SERVICES, type Service } from './services.js'

/** One service in one month. */
export interface Dataset {
  /** The name of TLC's file without its extension, such as `fhvhv_tripdata_2024-01`. */
  name: string
  service: Service
  month: Month
}

const NAME = new RegExp(`^(${SERVICES.join('|')})_tripdata_(\\d{4}-(?:0[1-9]|1[0-2]))$`)

export function datasetOf(service: Service, month: Month): Dataset {
  return { name: `${service}_tripdata_${month}`, service, month }
}

export function datasetNamed(name: string): Dataset | undefined {
  const [, service, month] = NAME.exec(name) ?? []
  return month ? datasetOf(service as Service, month) : undefined
}

/** Sorts datasets by service, and then by month. */
export const byName = (a: Dataset, b: Dataset): number => Number(a.name > b.name) - Number(a.name < b.name)

export const previousDataset = ({ service, month }: Dataset): Dataset => datasetOf(service, addMonths(month, -1))

export const nextDataset = ({ service, month }: Dataset): Dataset => datasetOf(service, addMonths(month, 1))

export const sourceKey = ({ name, month }: Dataset): string => keys.tripFile(yearOf(month), name)

export const yearsOf = (datasets: Dataset[]): string[] =>
  [...new Set(datasets.map(({ month }) => yearOf(month)))].sort()

/** Describes months for a message, such as `green 2022-01 to 2022-03, yellow 2020-01`. */
export const describeMonths = (datasets: Dataset[]): string =>
  [...new Set(datasets.map(({ service }) => service))]
    .flatMap((name) =>
      monthRuns(datasets.flatMap(({ service, month }) => (service === name ? month : [])).sort()).map(
        (months) => `${name} ${[...new Set([months[0], months.at(-1)])].join(' to ')}`,
      ),
    )
    .join(', ')
