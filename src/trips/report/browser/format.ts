// How the page writes numbers and column names.
import { format } from 'd3'
import type { Cell } from '../../lake/tables/rows.js'

/** The tables store at most twelve significant digits in a fraction, so this rounds no stored value. */
const EXACT = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 15 })
/** Matches the columns whose numbers are names, such as a year or an id, and so take no thousands separator. */
const IDENTIFIER = /(^|_)(year|yr|id|code|zip|zipcode)$/i

export const spaced = (column: string): string => column.replaceAll('_', ' ')

export const isIdentifier = (column: string): boolean => IDENTIFIER.test(column)

/** Writes a value in full. A missing value is empty. */
export const cellText = (value: Cell | undefined, asIdentifier = false): string =>
  typeof value === 'number' && !asIdentifier ? EXACT.format(value) : `${value ?? ''}`

/** Formats a number briefly, such as `12k`, `1.5M`, `0.25` or `2e-6`. */
export function short(value: number): string {
  const size = Math.abs(value)
  if (size >= 1000) return format('.3~s')(value).replace('G', 'B')
  return format(size > 0 && size < 1e-5 ? '.3~e' : '.3~r')(value)
}

export const percent = (figure: string): string => `${figure}%`
export const dollars = (figure: string): string => `$${figure.replace(/\.\d$/, '$&0')}`
export const minutes = (figure: string): string => `${figure} min`
