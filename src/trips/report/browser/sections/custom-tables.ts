// The section for custom tables. A table's key decides its chart: lines over time if the key has few series, and
// otherwise a chart of one month.
import { descending, group } from 'd3'
import { yearOf } from '../../../lake/datasets/month.js'
import type { Row } from '../../../lake/tables/rows.js'
import type { CustomTableData } from '../../data/custom-tables.js'
import { unpack } from '../../packed.js'
import { type Control, monthOptions, serviceDropdown, withControls, yearOptions } from '../controls.js'
import { el, valuesOf } from '../dom.js'
import { cellText, spaced } from '../format.js'
import { downloadButton, tableOf } from '../table.js'
import { hasFewSeries, monthCard, timeCard } from './custom-charts.js'

const NOT_A_SERIES = ['service', 'year_month', 'date']
/** A table with more days than this is drawn a year at a time, so that its lines stay legible and quick to draw. */
const MAX_DAYS = 750

const monthOf = (row: Row): string => `${row.year_month ?? row.date}`.slice(0, 7)
const timeOf = (row: Row): string => `${row.date ?? row.year_month}`

export const customTablesSection = (tables: CustomTableData[]): Node[] => tables.map(customTablePanel)

function customTablePanel(data: CustomTableData): HTMLElement {
  const { name, retired, allRows } = data
  const rows = unpack(data.table)
  const notes = [
    data.description ?? '',
    retired ? 'Its SQL file is gone, so it is no longer computed.' : '',
    rows.length < allRows
      ? `The page has room for the newest ${cellText(rows.length)} of its ${cellText(allRows)} rows.`
      : '',
    allRows === 0 ? 'It has no rows yet.' : '',
  ]
  const id = `own.${name}`
  return el(
    'div',
    { class: 'custom-table', id },
    el('h3', {}, name),
    el('p', { class: 'note' }, notes.join(' ').trim()),
    ...(rows.length > 0 ? chartAndTable(id, data, rows) : []),
  )
}

function chartAndTable(scope: string, data: CustomTableData, all: Row[]): Node[] {
  const { name, key, columns, descriptions } = data
  const measures = Object.keys(columns).filter(
    (column) => !key.includes(column) && !['text', 'date'].includes(`${columns[column]}`),
  )
  const splits = key.filter((column) => !NOT_A_SERIES.includes(column))
  // A derived table's key need not have a service or a month.
  const hasTime = (key.includes('year_month') || key.includes('date')) && all.every((row) => Date.parse(monthOf(row)))
  const overTime = hasTime && hasFewSeries(all, splits)
  const byService = group(all, (row) => (key.includes('service') ? cellText(row.service) : undefined))

  const controls: Record<string, Control<string>> = {}
  if (key.includes('service')) controls.service = serviceDropdown([...byService.keys()].map(String))
  if (hasTime && !overTime) {
    controls.month = {
      label: 'Month',
      options: ({ service }) => monthOptions(new Set(byService.get(service)?.map(monthOf))),
    }
  }
  if (overTime && key.includes('date') && valuesOf(all, 'date').length > MAX_DAYS) {
    controls.year = {
      label: 'Year',
      options: ({ service }) => yearOptions(new Set(byService.get(service)?.map((row) => yearOf(monthOf(row))))),
    }
  }
  if (measures.length > 0) {
    controls.figure = { label: 'Figure', options: () => measures.map((column) => [column, spaced(column)]) }
  }

  return withControls(scope, controls, ({ service, month, year, figure }) => {
    const rows = (byService.get(service) ?? []).filter((row) => monthOf(row).startsWith(month ?? year ?? ''))
    const newestFirst = () => rows.toSorted((a, b) => descending(timeOf(a), timeOf(b)))
    const table = { title: name, rows: overTime ? newestFirst() : rows, key, descriptions }
    const panel = el('div', { class: 'panel' }, tableOf(table), el('div', { class: 'tools' }, downloadButton(table)))
    if (!figure) return [panel]
    if (overTime) return [timeCard({ data, rows, splits, figure }), panel]
    // A chart of one month needs one row for each value of `splits`.
    const fitsOneMonth = splits.length > 0 && !key.includes('date')
    return fitsOneMonth ? [monthCard({ data, rows, splits, figure }), panel] : [panel]
  })
}
