import { Failure } from '../../shared/errors.js'
import type { Dataset } from '../lake/datasets/dataset.js'

export const MAX_DOWNLOAD_BYTES = 20 * 2 ** 30

export interface RemoteFile {
  size?: number
  /** Changes when the file does. */
  etag?: string
}

export interface Download extends RemoteFile {
  chunks: AsyncIterable<Uint8Array>
}

/** How files are reached: over HTTP or on disk. */
export interface Transport {
  /** One try. Throws `Refused` if the file may not exist. */
  probe(link: string): Promise<RemoteFile>
  /** Starts a download. Where it can, it resumes by itself after a break, within the patience of `retries`. */
  open(link: string, retries: Retrier): Promise<Download>
}

export interface Retrier {
  /** Waits before another try, or throws if the error is permanent or patience has run out. */
  after(error: unknown): Promise<void>
  /** Progress was made, so patience starts anew. */
  reset(): void
}

/** TLC's site, a mirror or a folder. */
export interface Source {
  /** Without credentials. */
  location: string
  /** What a folder holds. A site cannot be listed, and is expected to have every month. */
  offers?: Dataset[]
  tripLink(dataset: Dataset): string
  referenceLink(name: string): string
  /** The transport for any link, since one edited in the catalog may point anywhere. */
  via(link: string): Transport
}

/** A failure that another try may not meet. */
export class Transient extends Failure {}

/** The bytes are not the file that was asked for. */
export class BadContent extends Failure {}

/** The source says no. With a 403, TLC means either "no such file" or "not for you". */
export class Refused extends Transient {
  constructor(
    message: string,
    readonly ambiguous: boolean,
  ) {
    super(message)
  }
}

export const isHttp = (link: string): boolean => /^https?:\/\//i.test(link)

/** A link as it may be logged and stored: without a password or a signature. */
export const shown = (link: string): string =>
  isHttp(link) ? link.replace(/\/\/[^/]*@/, '//').replace(/[?#].*/, '') : link
