import type { Context } from '../../shared/context.js'
import { Failure, messageOf } from '../../shared/errors.js'
import { Refused, type Retrier, Transient } from './source.js'

/** Waits 2, 4, 8, 16 s and so on, up to a total. It is not p-retry because a resumed download shares and resets it. */
export class Backoff implements Retrier {
  private waited = 0
  private tries = 1

  constructor(
    private readonly what: string,
    private readonly totalMs: number,
    private readonly context: Context,
    private readonly onRetry: (error: unknown) => Promise<void> = async () => {},
  ) {}

  async after(error: unknown): Promise<void> {
    this.context.signal?.throwIfAborted()
    if (!(error instanceof Transient) || (error instanceof Refused && !error.ambiguous)) throw error
    const wait = Math.min(1000 * 2 ** this.tries, 60_000, this.totalMs - this.waited)
    if (wait <= 0)
      throw new Failure(`${error.message} (tried ${this.tries === 1 ? 'once' : `${this.tries} times`})`, {
        cause: error,
      })
    this.context.log.warn(`${this.what}: ${messageOf(error)}; trying again in ${wait / 1000} s`)
    await this.onRetry(error)
    this.waited += wait
    this.tries++
    await this.context.clock.sleep(wait, this.context.signal)
  }

  reset(): void {
    this.waited = 0
    this.tries = 1
  }

  async run<T>(attempt: () => Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await attempt()
      } catch (error) {
        await this.after(error)
      }
    }
  }
}
