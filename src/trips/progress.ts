// What a run did, in words.
import { counted } from '../shared/text/numbers.js'
import type { FetchResult } from './fetch/fetch.js'
import type { Dataset } from './lake/datasets/dataset.js'
import { monthRuns } from './lake/datasets/month.js'

export function describeFetch(results: FetchResult[]): string {
  const having = (wanted: FetchResult['outcome']) =>
    new Set(results.flatMap(({ dataset, outcome }) => (outcome === wanted ? dataset : []))).size
  const [fetched, failed] = [having('fetched'), having('failed')]
  if (fetched + failed === 0) return 'Nothing new to fetch.'
  return `Fetched ${counted(fetched, 'month')}${failed ? `; ${failed} failed` : ''}.`
}

export const fetchErrors = (results: FetchResult[]): string[] =>
  results.flatMap(({ dataset, error }) => (error ? `${dataset}: ${error}` : []))

export const describeDropped = (names: string[]): string =>
  names.length > 0 ? `Dropped the trips of ${counted(new Set(names).size, 'month')}.` : ''

export function describeLeft(left: Dataset[]): string {
  const spans = [...new Set(left.map(({ service }) => service))].flatMap((name) =>
    monthRuns(left.flatMap(({ service, month }) => (service === name ? month : [])).sort()).map(
      (months) => `${name} ${[...new Set([months[0], months.at(-1)])].join(' to ')}`,
    ),
  )
  if (left.length === 0) return ''
  return `The time limit left ${counted(left.length, 'month')} for the next run: ${spans.join(', ')}.`
}
