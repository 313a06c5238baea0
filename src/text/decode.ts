/** Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. Lines end in LF. */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n|\r/g, '\n')
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes)
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    // As a stream, because some versions of Node otherwise take a shortcut that reads it as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true })
  }
}
