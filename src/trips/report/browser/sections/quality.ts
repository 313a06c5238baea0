import { sum } from 'd3'
import type { Row } from '../../../lake/tables/rows.js'
import type { QualityData } from '../../data/quality.js'
import { unpack } from '../../packed.js'
import { serviceName } from '../../words.js'
import { hue, hues } from '../colours.js'
import { choosing, serviceChoice } from '../controls.js'
import { el, grid, tableOf } from '../dom.js'
import { linesCard, percent } from '../lines.js'

const RULES_DRAWN = 8

export function qualitySection({ table, rules, findings, accepted }: QualityData): Node[] {
  const items = findings.map(({ message, command }) => el('li', {}, message, el('code', {}, command)))
  const kept = el('ul', {}, ...accepted.map((message) => el('li', {}, message)))
  const found = el(
    'div',
    { class: 'panel' },
    el('h3', {}, 'Findings'),
    items.length > 0 ? el('ul', { class: 'findings' }, ...items) : el('p', {}, 'The check has nothing to warn of.'),
    accepted.length > 0 ? el('details', {}, el('summary', {}, `${accepted.length} accepted`), kept) : undefined,
  )
  if (!table) return [found]
  const all = unpack(table)
  const charts = (service: string) => {
    const rows = all.filter((row) => row.service === service)
    return [grid(volume(rows, serviceName(service)), brokenRules(rows, rules))]
  }
  return [found, ...choosing([serviceChoice(all)], charts)]
}

function volume(rows: Row[], series: string): HTMLElement {
  return linesCard({
    title: 'Trips by month',
    note: 'Rows whose pickup lies in their file’s month.',
    rows,
    legend: [[series, hue(0)]],
    points: (row) => ({ when: row.year_month, series, value: row.trips }),
  })
}

function brokenRules(rows: Row[], rules: string[]): HTMLElement {
  const total = (rule: string) => sum(rows, (row) => Number(row[rule]))
  const drawn = rules
    .filter(total)
    .sort((a, b) => total(b) - total(a))
    .slice(0, RULES_DRAWN)
  return linesCard({
    title: 'Rows that break a rule',
    note: 'A bad value keeps a trip only from the measure that it spoils.',
    rows,
    unit: percent,
    legend: hues(drawn),
    points: (row) =>
      drawn.map((rule) => ({
        when: row.year_month,
        series: rule,
        value: (100 * Number(row[rule])) / Number(row.file_rows),
      })),
  })
}

export function freshnessSection(rows: Row[]): Node[] {
  const named = rows.map((row) => ({ ...row, service: serviceName(`${row.service}`) }))
  const note =
    'Months behind counts from the last month that had ended when this page was written. TLC usually takes two.'
  return [el('div', { class: 'panel' }, tableOf(named, 'Freshness'), el('p', { class: 'note' }, note))]
}
