import { DAY_MS } from '../../../shared/time.js'

/** A month in the form `YYYY-MM`, so that months can be compared and sorted as text. */
export type Month = string

const indexOf = (month: Month): number => Number(month.slice(0, 4)) * 12 + Number(month.slice(5)) - 1

export function addMonths(month: Month, count: number): Month {
  const index = indexOf(month) + count
  return `${Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, '0')}`
}

/** Lists the months from `first` to `last`, including both. */
export function monthsBetween(first: Month, last: Month): Month[] {
  return Array.from({ length: indexOf(last) - indexOf(first) + 1 }, (_, offset) => addMonths(first, offset))
}

/** Splits sorted months into runs of consecutive months. */
export function monthRuns(months: Month[]): Month[][] {
  const starts = months.flatMap((month, at) => (months[at - 1] === addMonths(month, -1) ? [] : at))
  return starts.map((start, at) => months.slice(start, starts[at + 1]))
}

/** Lists the days of the month, each as `YYYY-MM-DD`. */
export function daysOf(month: Month): string[] {
  const length = (Date.parse(addMonths(month, 1)) - Date.parse(month)) / DAY_MS
  return Array.from({ length }, (_, at) => `${month}-${String(at + 1).padStart(2, '0')}`)
}

export const yearOf = (month: Month): string => month.slice(0, 4)

/** The newest month that has ended. */
export const lastWholeMonth = (now: number): Month => addMonths(new Date(now).toISOString().slice(0, 7), -1)

/** The newest month that TLC should have published by now. TLC usually takes two months, and has taken four. */
export const lastOverdueMonth = (now: number): Month => addMonths(lastWholeMonth(now), -5)
