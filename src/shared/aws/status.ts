/** The HTTP status behind an SDK error. Names are no guide: a HEAD has no body to take one from. */
export function statusOf(error: unknown): number | undefined {
  return (error as { $metadata?: { httpStatusCode?: number } } | undefined)?.$metadata?.httpStatusCode
}
