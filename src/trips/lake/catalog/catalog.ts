import type { Dataset } from '../datasets/dataset.js'

/** What was stored. */
export interface Receipt {
  link: string
  size: number
  sha256: string
  rows: number
  /**
   * The source's ETag, or failing that its modification time. It only tells of change; `sha256` is the identity.
   * For a file on disk that was converted, a space and that file's own SHA-256 follow.
   */
  etag?: string
  /** Column names and types from the Parquet footer, such as `timestamp[ns]`. */
  columns: Record<string, string>
  /** Set if the source had to be converted. `size` and `sha256` are then those of the Parquet file made from it. */
  converted?: { from: 'csv' | 'csv.gz' | 'parquet' | 'parquet.gz' | 'parts'; size: number }
  fetchedAt: string
}

export type State = 'missing' | 'fetching' | 'fetched' | 'failed'

export interface CatalogEvent {
  state: State
  at: string
  error?: string
}

export interface CatalogEntry extends CatalogEvent {
  dataset: string
  /** The last good copy. It outlives later attempts that fail. */
  receipt?: Receipt
  /** A link that somebody put in the place of the source's own. */
  editedLink?: string
}

export interface Listing {
  dataset: Dataset
  link: string
}

export interface Catalog {
  /** Makes months known with their links, where the catalog keeps such a list. Edited links stay. */
  register(listings: Listing[], at: string): Promise<void>
  entries(): Promise<Map<string, CatalogEntry>>
  entry(dataset: Dataset): Promise<CatalogEntry | undefined>
  /** Sets the state of a registered dataset, and adds the event to its log. */
  record(dataset: Dataset, event: CatalogEvent, receipt?: Receipt): Promise<void>
  /** Oldest first. */
  history(dataset: Dataset): Promise<CatalogEvent[]>
}
