import type { Row } from '../../lake/tables/rows.js'

type Child = Node | string | undefined

/** Creates an element. String children become text nodes, and are never parsed as HTML. */
export function el<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value)
  element.append(...children.filter((child) => child !== undefined))
  return element
}

/** Lays cards out side by side, if there is room. */
export const grid = (...cards: Child[]): HTMLElement => el('div', { class: 'grid' }, ...cards)

/** Lists terms, each with its meaning. */
export const definitions = (terms: [term: string, meaning: string][]): HTMLElement =>
  el('dl', {}, ...terms.map(([term, meaning]) => el('div', {}, el('dt', {}, term), ' ', el('dd', {}, meaning))))

/** Returns a column's distinct values, in order of first appearance. */
export const valuesOf = (rows: Row[], column: string): string[] => [...new Set(rows.map((row) => `${row[column]}`))]

/** Returns the rows with only these columns, in this order. */
export const withColumns = (rows: Row[], columns: string[]): Row[] =>
  rows.map((row) => Object.fromEntries(columns.map((name) => [name, row[name] ?? null])))
