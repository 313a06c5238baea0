/** Formats a number with thousands separators. */
export const count = (value: number): string => value.toLocaleString('en-US')

export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`

/** Formats a number with its noun, such as `1 month` or `2 months`. */
export const counted = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? '' : 's'}`

/** Reads a typed number. It accepts a decimal comma, unless the comma could be a thousands separator, as in 1,500. */
export function parseNumber(text: string): number | undefined {
  const typed = text.trim()
  const clear = /^[+-]?(\d+([.,]\d*)?|\.\d+)$/.test(typed) && !/^[+-]?[1-9]\d{0,2},\d{3}$/.test(typed)
  return clear ? Number(typed.replace(',', '.')) : undefined
}
