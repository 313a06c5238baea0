import type { Row } from '../../lake/tables/rows.js'
import { SERVICE_ORDER, serviceName } from '../words.js'
import { el } from './dom.js'

export interface Choice {
  label: string
  /** Values and their names, given what was chosen in the lists before this one. The first is the default. */
  options(...before: string[]): [value: string, name: string][]
}

export function serviceChoice(rows: Row[]): Choice {
  const held = SERVICE_ORDER.filter((service) => rows.some((row) => row.service === service))
  return { label: 'Service', options: () => held.map((service) => [service, serviceName(service)]) }
}

/** Lists to choose from, and below them what `render` makes of the choices. The lists stay, and so keep the focus. */
export function choosing(choices: Choice[], render: (...chosen: string[]) => Node[]): Node[] {
  const lists = choices.map((choice) => ({ ...choice, select: el('select', { 'aria-label': choice.label }) }))
  const body = el('div')
  const update = (changed: number): void => {
    const chosen: string[] = []
    for (const [at, { select, options }] of lists.entries()) {
      if (at > changed) {
        const kept = select.value
        select.replaceChildren(
          ...options(...chosen).map(([value, name]) => new Option(name, value, false, value === kept)),
        )
      }
      chosen.push(select.value)
    }
    // Charts are drawn a moment later, and the page must not jump in between.
    body.style.minHeight = `${body.offsetHeight}px`
    body.replaceChildren(...render(...chosen))
    requestAnimationFrame(() => setTimeout(() => body.style.removeProperty('min-height')))
  }
  for (const [at, { select }] of lists.entries()) select.addEventListener('change', () => update(at))
  update(-1)
  return [el('div', { class: 'controls' }, ...lists.map(({ label, select }) => el('label', {}, label, select))), body]
}
