// Shows rows as a table, and saves them as a CSV file.
import { csvFormatRows } from 'd3'
import { guarded } from '../../lake/tables/formula.js'
import type { Row } from '../../lake/tables/rows.js'
import { definitions, el } from './dom.js'
import { cellText, isIdentifier, spaced } from './format.js'

/** A long table gets this many rows at first, and as many again whenever the reader scrolls near its end. */
const ROWS_AT_A_TIME = 50
const DATE = /^\d{4}-\d\d(-\d\d)?$/

export interface TableData {
  title: string
  rows: Row[]
  /** The descriptions of the columns, by name. */
  descriptions?: Record<string, string>
  /** The columns that identify a row. Their numbers take no thousands separator. */
  key?: string[]
}

export function tableOf({ title, rows, descriptions = {}, key = [] }: TableData): HTMLElement {
  const all = Object.keys(rows[0] ?? {})
  const constant = leadingConstants(rows, all)
  const columns = all.slice(constant.length)
  const text = (row: Row | undefined, name: string) => cellText(row?.[name], key.includes(name) || isIdentifier(name))
  const numeric = columns.filter((name) => rows.some((row) => typeof row[name] === 'number'))
  const kind = (name: string): Record<string, string> => (numeric.includes(name) ? { class: 'number' } : {})
  // Long names wrap to leave room for the figures, but a date must not break at its hyphens.
  const cell = (row: Row, name: string) =>
    el('td', DATE.test(`${row[name]}`) ? { class: 'unbroken' } : kind(name), text(row, name))

  const header = columns.map((name) => el('th', { scope: 'col', ...kind(name) }, spaced(name)))
  const body = el('tbody')
  const table = el('table', {}, el('thead', {}, el('tr', {}, ...header)), body)
  const scroller = el('div', { class: 'scroller', tabindex: '0', role: 'region', 'aria-label': title }, table)
  const progress = el('p', { class: 'note' })
  const hint = el('span', { class: 'screen-only' }, ' Scroll down for more, or download them all.')
  const addRows = (): void => {
    const more = rows.slice(body.rows.length, body.rows.length + ROWS_AT_A_TIME)
    body.append(...more.map((row) => el('tr', {}, ...columns.map((name) => cell(row, name)))))
    progress.hidden = body.rows.length === rows.length
    progress.replaceChildren(`These are ${cellText(body.rows.length)} of ${cellText(rows.length)} rows.`, hint)
  }
  scroller.addEventListener('scroll', () => {
    if (!progress.hidden && scroller.scrollTop + 3 * scroller.clientHeight > scroller.scrollHeight) addRows()
  })
  addRows()

  const shared = constant.map((name) => `${spaced(name)}: ${text(rows[0], name) || 'none'}`).join(' · ')
  const described = columns.filter((name) => Object.hasOwn(descriptions, name))
  return el(
    'div',
    { class: 'table' },
    shared ? el('p', { class: 'note shared' }, shared) : undefined,
    scroller,
    progress,
    described.length > 0 ? definitions(described.map((name) => [spaced(name), `${descriptions[name]}`])) : undefined,
  )
}

/**
 * Returns the first columns that are the same in every row. They are stated once above the table, which leaves room for
 * the figures on a phone. A single row is constant throughout, so it gives up only its service and month.
 */
function leadingConstants(rows: Row[], columns: string[]): string[] {
  const isConstant = (name: string) =>
    rows.length > 1 ? rows.every((row) => row[name] === rows[0]?.[name]) : ['service', 'year_month'].includes(name)
  const firstVarying = columns.findIndex((name) => !isConstant(name))
  return columns.slice(0, Math.max(0, firstVarying))
}

export const slug = (text: string): string => (text.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? []).join('-')

/** The file is named after the title and the reader's choices, as in `trips-by-day-green-2022.csv`. */
export function downloadButton({ title, rows }: TableData): HTMLElement {
  const button = el('button', { type: 'button', 'aria-label': `Download CSV: ${title}` }, 'Download CSV')
  button.addEventListener('click', () => {
    const generated = 'generated' in document.body.dataset ? 'generated' : ''
    const choices = button.closest<HTMLElement>('[data-choices]')?.dataset.choices?.split(' ') ?? []
    const notInTitle = choices.filter((choice) => !` ${title} `.includes(` ${spaced(choice)} `))
    download(`${slug([generated, title, ...notInTitle].join(' '))}.csv`, rows)
  })
  return button
}

function download(name: string, rows: Row[]): void {
  const columns = Object.keys(rows[0] ?? {})
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column]))]
  const csv = csvFormatRows(lines.map((cells) => cells.map((cell) => `${guarded(cell) ?? ''}`)))
  // Excel only reads the file as UTF-8 if it starts with a byte-order mark.
  const href = URL.createObjectURL(new Blob([`\ufeff${csv}\n`], { type: 'text/csv' }))
  el('a', { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
