import pLimit from 'p-limit'
import { diskRemedy, Failure, messageOf } from '../../shared/errors.js'
import { type Claim, withClaim } from '../../shared/storage/claim.js'
import { count, megabytes } from '../../shared/text/numbers.js'
import type { Receipt, State } from '../lake/catalog/catalog.js'
import { type Dataset, sourceKey } from '../lake/datasets/dataset.js'
import { ensureFormat } from '../lake/format.js'
import { Backoff } from './backoff.js'
import { compare, type FetchContext, linkOf } from './compare.js'
import { Refused } from './source.js'
import { store } from './store.js'

const MONTHS_AT_ONCE = 2

export interface FetchResult {
  dataset: string
  /** `skipped`: the lake already had it. */
  outcome: 'fetched' | 'skipped' | 'unpublished' | 'failed'
  receipt?: Receipt
  error?: string
}

/** Fetches each dataset that the lake lacks or that has changed. One that fails does not stop the others. */
export async function fetchDatasets(datasets: Dataset[], context: FetchContext, force = false): Promise<FetchResult[]> {
  const { source, lake, catalog, clock } = context
  if (datasets.length === 0) return []
  await ensureFormat(lake)
  const listings = datasets.map((dataset) => ({ dataset, link: source.tripLink(dataset) }))
  await catalog.register(listings, new Date(clock.now()).toISOString())
  return pLimit(MONTHS_AT_ONCE).map(datasets, async (dataset) => {
    try {
      context.signal?.throwIfAborted()
      return await withClaim(lake, dataset.name, context, (claim) => fetchClaimed(dataset, claim, force, context))
    } catch (error) {
      return { dataset: dataset.name, outcome: 'failed', error: withRemedy(error) }
    }
  })
}

async function fetchClaimed(
  dataset: Dataset,
  claim: Claim,
  force: boolean,
  context: FetchContext,
): Promise<FetchResult> {
  const { source, lake, catalog, clock, log } = context
  const { name } = dataset
  const record = (state: State, error?: string, receipt?: Receipt) =>
    catalog.record(dataset, { state, at: new Date(clock.now()).toISOString(), error }, receipt)
  const retries = new Backoff(name, context.retryMs, context, (error) => record('fetching', messageOf(error)))
  const entry = await catalog.entry(dataset)
  const file = await lake.stat(sourceKey(dataset))
  try {
    const standing = await retries.run(() => compare(dataset, entry, file, context))
    const settled = standing === 'unpublished' || standing === 'withdrawn' || (standing === 'current' && !force)
    if (settled) {
      const state = standing === 'unpublished' ? 'missing' : 'fetched'
      if (((await catalog.entry(dataset))?.state ?? 'missing') !== state) await record(state)
      log.info(`${name}: ${standing === 'unpublished' ? 'not published yet' : 'already in the lake'}`)
      return { dataset: name, outcome: standing === 'unpublished' ? standing : 'skipped', receipt: entry?.receipt }
    }
    log.info(`${name}: fetching${standing === 'changed' ? ' again, as it changed at the source' : ''}`)
    await record('fetching')
    const receipt = await retries.run(() =>
      store({ dataset, link: linkOf(source, dataset, entry), claim, retries }, context),
    )
    await record('fetched', undefined, receipt)
    log.info(`${name}: fetched ${count(receipt.rows)} rows, ${megabytes(receipt.size)}`)
    return { dataset: name, outcome: 'fetched', receipt }
  } catch (error) {
    await record('failed', withRemedy(error)).catch((other) => log.warn(`${name}: ${messageOf(other)}`))
    throw error
  }
}

function withRemedy(error: unknown): string {
  const message = messageOf(error)
  if (message.endsWith('.')) return message
  const cause = error instanceof Failure && error.cause ? error.cause : error
  if (cause instanceof Refused && cause.ambiguous) {
    return `${message}. The month should exist, so this machine may be blocked: try later, or give a mirror as the source.`
  }
  return `${message}. ${diskRemedy(message) ?? 'Check the source; the next run takes this month again.'}`
}
