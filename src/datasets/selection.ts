import type { Dataset } from './dataset.js'
import { type Month, yearOf } from './month.js'
import type { Service } from './services.js'

/** What the user asked to work on. With neither years nor months, every month of the services. */
export interface Selection {
  services: readonly Service[]
  years?: string[]
  months?: Month[]
}

export const isNamed = ({ years, months }: Selection): boolean => years !== undefined || months !== undefined

export function selects(selection: Selection, { service, month }: Dataset): boolean {
  const named = selection.years?.includes(yearOf(month)) || selection.months?.includes(month)
  return selection.services.includes(service) && (named || !isNamed(selection))
}
