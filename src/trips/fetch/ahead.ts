// A month that is downloaded before its turn. Until then neither its file nor a record of it shows in the lake, so the
// month in work is analysed, committed and dropped as if it were alone.
import { Failure } from '../../shared/errors.js'
import type { Catalog } from '../lake/catalog/catalog.js'
import type { FetchContext } from './compare.js'
import { type FetchResult, fetchDatasets } from './fetch.js'
import type { PlannedDataset } from './plan.js'

export class FetchAhead {
  private readonly stop = new AbortController()
  private readonly results: Promise<FetchResult[]>
  /** Whether the download may be stored. It settles when the month is taken or given up. */
  private readonly cleared: Promise<boolean>
  private decide: (taken: boolean) => void = () => {}
  private hasTurn = false

  constructor(
    readonly dataset: PlannedDataset,
    private readonly context: FetchContext,
  ) {
    const turn = new Promise<boolean>((resolve) => {
      this.decide = resolve
    })
    const before = this.lastFetched()
    // On a branch, another run's copy of the month may have been pulled in meanwhile.
    this.cleared = Promise.all([before, turn])
      .then(async ([known, taken]) => taken && known === (await this.lastFetched()))
      .catch(() => false)
    this.results = before.then(() =>
      fetchDatasets([dataset], {
        ...context,
        signal: AbortSignal.any([this.stop.signal, ...(context.signal ? [context.signal] : [])]),
        catalog: this.holdingBack(context.catalog),
        beforeStoring: async () => {
          if (!(await this.cleared)) throw new Failure('The download is no longer wanted.')
        },
      }),
    )
    this.results.catch(() => {}) // `take` throws it
  }

  /** Lets the month into the lake. */
  async take(): Promise<FetchResult[]> {
    this.hasTurn = true
    this.decide(true)
    if (await this.cleared) return this.results
    await this.giveUp()
    return fetchDatasets([this.dataset], this.context)
  }

  /** Leaves no trace of it. */
  async giveUp(): Promise<void> {
    this.decide(false)
    this.stop.abort()
    await this.results.catch(() => {})
  }

  private async lastFetched(): Promise<string> {
    return JSON.stringify((await this.context.catalog.entry(this.dataset))?.receipt ?? null)
  }

  private holdingBack(catalog: Catalog): Catalog {
    const held: Parameters<Catalog['record']>[] = []
    return {
      register: (listings, at) => catalog.register(listings, at),
      entries: () => catalog.entries(),
      entry: (dataset) => catalog.entry(dataset),
      history: (dataset) => catalog.history(dataset),
      record: async (dataset, event, receipt) => {
        held.push([dataset, event, receipt])
        if (event.state === 'fetching' && !this.hasTurn) return
        if (await this.cleared) for (const record of held.splice(0)) await catalog.record(...record)
      },
    }
  }
}
