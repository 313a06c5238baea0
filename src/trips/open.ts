// Turns parsed settings into what the core works with.
import { sep } from 'node:path'
import { UsageError } from '../shared/errors.js'
import { openLake } from '../shared/storage/open.js'
import type { Surroundings } from '../shared/surroundings.js'
import type { Fields } from '../shared/text/fields.js'
import type { AnalysisRequest } from './analysis/survey.js'
import type { FetchContext } from './fetch/compare.js'
import { openSource, TLC_SITE } from './fetch/open-source.js'
import type { PlanRequest } from './fetch/plan.js'
import { openCatalog } from './lake/catalog/open.js'
import { lastWholeMonth, yearOf } from './lake/datasets/month.js'
import type { Selection } from './lake/datasets/selection.js'
import { firstMonth, SERVICES } from './lake/datasets/services.js'
import { readFormat } from './lake/format.js'
import type { catalogFields, lakeFields, planFields, sourceFields, storedFields, tableFields } from './settings.js'

type FetchSettings = Fields<typeof lakeFields & typeof catalogFields & typeof sourceFields>

export async function openFetch(settings: FetchSettings, around: Surroundings): Promise<FetchContext> {
  const { env } = around
  const useProxy = Boolean(env.HTTPS_PROXY || env.https_proxy || env.HTTP_PROXY || env.http_proxy)
  const source = openSource(settings.source ?? TLC_SITE, { stallMs: settings.stallSeconds * 1000, useProxy }, around)
  const lake = await openLake(settings.lake, around.aws)
  const catalog = await openCatalog(settings.catalog, lake)
  if ((await readFormat(lake))?.generated && !`${source.location}${sep}`.startsWith(`${lake.url()}${sep}`)) {
    throw new UsageError(
      `The lake ${lake.url()} holds the demo's generated trips. Give real trips a lake of their own.`,
    )
  }
  return { ...around, source, lake, catalog, retryMs: settings.retrySeconds * 1000 }
}

export function selectionOf({ service, year, month }: Fields<typeof storedFields>): Selection {
  return { services: service ?? SERVICES, years: year, months: month }
}

export function analysisRequest(settings: Fields<typeof storedFields & typeof tableFields>): AnalysisRequest {
  return { ...selectionOf(settings), tables: settings.tables, force: settings.force }
}

/** Refuses a year or a month for which none of the services can have a file. */
export function planRequest(settings: Fields<typeof planFields>, now: number): PlanRequest {
  const first = settings.service.map(firstMonth).sort()[0] ?? ''
  const thisYear = `${new Date(now).getUTCFullYear()}`
  const early = [
    ...(settings.year ?? []).filter((year) => year < yearOf(first)),
    ...(settings.month ?? []).filter((month) => month < first),
  ]
  if (early.length > 0) {
    const services = settings.service.join(' and ')
    throw new UsageError(
      `${early.join(', ')} is before ${first}, the first month of ${services} that can be read. Give a later one.`,
    )
  }
  const future = [...(settings.year ?? []), ...(settings.month ?? [])].filter((named) => yearOf(named) > thisYear)
  if (future.length > 0)
    throw new UsageError(`${future.join(', ')} is in the future. Give ${lastWholeMonth(now)} or earlier.`)
  return { ...selectionOf(settings), since: settings.since, batch: settings.batch }
}
