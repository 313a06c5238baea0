// Colours are CSS variables, so charts follow dark mode without being redrawn.
import type { ScaleOptions } from '@observablehq/plot'
import { quantileSorted } from 'd3'
import type { Legend } from './card.js'
import { short } from './format.js'

const HUES = 8
const SHADES = 6
/** The fourth hue is skipped, because it is too close to the colour of yellow taxis. */
const COMPANIES = ['Uber', 'Lyft', 'Via', '', 'Juno']

export const hue = (at: number): string => `var(--hue-${at % HUES})`

export const hues = (names: string[]): Legend => names.map((name, at) => [name, hue(at)])

/** A company has the same colour in every chart. */
export const companyHues = (names: string[]): Legend =>
  hues([...new Set([...COMPANIES, ...names])]).filter(([name]) => names.includes(name))

export const scaleOf = (legend: Legend): ScaleOptions => ({
  type: 'categorical',
  domain: legend.map(([name]) => name),
  range: legend.map(([, colour]) => colour),
})

/**
 * Builds a colour scale for the values. Its thresholds are rounded quantiles, chosen so that the highest values stand
 * out.
 */
export function shades(values: number[]): { color: ScaleOptions; legend: Legend } {
  const sorted = values.toSorted((a, b) => a - b)
  const rounded = [0.2, 0.4, 0.6, 0.8, 0.93].map((part) => Number((quantileSorted(sorted, part) ?? 0).toPrecision(2)))
  const cuts = [...new Set(rounded)]
  const range = [0, ...cuts].map((_, at) => `var(--shade-${Math.round((at * (SHADES - 1)) / cuts.length)})`)
  const names = [`under ${short(cuts[0] ?? 0)}`, ...cuts.map((cut) => `${short(cut)}+`)]
  return {
    color: { type: 'threshold', domain: cuts, range },
    legend: range.map((colour, at) => [names[at] ?? '', colour]),
  }
}
