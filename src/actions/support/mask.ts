import { unescape as decodePercents } from 'node:querystring'
import { setSecret } from '@actions/core'

/** Hides values in the rest of the job's log. */
export function mask(...secrets: (string | undefined)[]): void {
  for (const secret of new Set(secrets)) if (secret) setSecret(secret)
}

/** Hides the password in a URL, as typed and decoded, even if the URL is malformed. */
export function maskUrlPassword(url: string | undefined): void {
  const password = /:\/\/[^:/@]*:(.+)@/s.exec(url ?? '')?.[1]
  if (password) mask(password, decodePercents(password))
}
