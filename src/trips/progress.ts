// What a run did, in words.
import { counted } from '../shared/text/numbers.js'
import type { FetchResult } from './fetch/fetch.js'
import { type Dataset, describeMonths } from './lake/datasets/dataset.js'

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

export const describeLeft = (left: Dataset[]): string =>
  left.length > 0
    ? `The time limit left ${counted(left.length, 'month')} for the next run: ${describeMonths(left)}.`
    : ''
