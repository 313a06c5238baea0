import { UsageError } from '../errors.js'

/** Western text has neither UTF-8's pairs of bytes nor long runs of accented letters. */
const NOT_WINDOWS_1252 = /[\xc2\xc3][\x80-\xbf]|[\x80-\xff]{4}/

/**
 * Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. Lines end in LF.
 * `what` names it in messages.
 */
export function decodeText(bytes: Uint8Array, what: string): string {
  return decode(bytes, what)
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n|\r/g, '\n')
}

function decode(bytes: Uint8Array, what: string): string {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes)
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    if (NOT_WINDOWS_1252.test(Buffer.from(bytes).toString('latin1'))) {
      throw new UsageError(`${what} mixes encodings, or has one that cannot be told from its bytes. Save it as UTF-8.`)
    }
    // As a stream, because some versions of Node otherwise take a shortcut that reads it as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true })
  }
}
