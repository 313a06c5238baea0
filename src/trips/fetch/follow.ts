// The months of a run that names none and leaves the choice to the lake.
import { Failure } from '../../shared/errors.js'
import type { Dataset } from '../lake/datasets/dataset.js'
import { lastOverdueMonth, type Month } from '../lake/datasets/month.js'
import { Backoff } from './backoff.js'
import { type FetchContext, onlyRefusal } from './compare.js'
import { Refused } from './source.js'

/** A year, and the month that its first is compared with. */
const FIRST_RUN_MONTHS = 13

/**
 * Of one service's months, in order: the newest 13 that are published if the lake has tried none, and otherwise all
 * from its first, or from `since`, to the newest that is published.
 */
export async function followedMonths(
  all: Dataset[],
  known: Month[],
  since: Month | undefined,
  context: FetchContext,
): Promise<Dataset[]> {
  const { source, clock, log } = context
  const first = since ?? known[0]
  if (source.offers) return first ? all.filter(({ month }) => month >= first) : all.slice(-FIRST_RUN_MONTHS)
  if (!first) return newestPublished(all, context)

  const span = all.filter(({ month }) => month >= first)
  const overdue = lastOverdueMonth(clock.now())
  for (const dataset of span.toReversed()) {
    if (!known.includes(dataset.month) && !(await isServed(dataset, context))) continue
    if (dataset.month >= overdue) return span
    log.warn(`${source.location} has no ${dataset.service} month after ${dataset.month}, though TLC should by now`)
    return span.filter(({ month }) => month <= dataset.month)
  }
  // The fetch tells a month that is not out yet from a source that refuses everything.
  return span
}

async function newestPublished(all: Dataset[], context: FetchContext): Promise<Dataset[]> {
  const found: Dataset[] = []
  for (const dataset of all.toReversed()) {
    if (found.length < FIRST_RUN_MONTHS && (await isServed(dataset, context))) found.unshift(dataset)
  }
  if (found.length > 0) return found
  throw new Failure(
    `${context.source.location} refuses every ${all[0]?.service} month, so this machine may be blocked: ` +
      'try later, or give a mirror as the source.',
  )
}

function isServed(dataset: Dataset, context: FetchContext): Promise<boolean> {
  const link = context.source.tripLink(dataset)
  return new Backoff(dataset.name, context.retryMs, context).run(
    async () => !((await context.source.via(link).probe(link).catch(onlyRefusal)) instanceof Refused),
  )
}
