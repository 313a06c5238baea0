// A card is a chart with its title, its legend, and buttons to view or download its data.
import { onChoicesChange, saveChoices, savedChoices } from './address.js'
import { chart } from './chart.js'
import { el } from './dom.js'
import { downloadButton, slug, type TableData, tableOf } from './table.js'

/** The scope in the page's address that says which cards show their table. */
const OPEN_TABLES = 'table'

export type Legend = [name: string, colour: string][]

/** `rows` must hold what the chart shows, with the column that is drawn near the front. */
export interface Card extends TableData {
  /** A sentence below the title that explains the chart. */
  note?: string
  legend?: Legend
  /** Goes below the chart. */
  footnote?: HTMLElement
  /** Called again whenever the card's width changes. */
  draw(width: number): Element
}

export function card(content: Card): HTMLElement {
  const { title, note, rows, legend, footnote, draw } = content
  const caption = el('figcaption', {}, el('h3', {}, title), note && el('p', {}, note))
  if (rows.length === 0) return el('figure', {}, caption, el('p', { class: 'empty' }, 'Nothing to show.'))
  const drawing = chart(`${title}. Its data follows as a table.`, draw)
  const [toggle, table] = tableToggle(content)
  const tools = el('div', { class: 'tools' }, toggle, downloadButton(content))
  return el('figure', {}, caption, legend && legendOf(legend), drawing, footnote, tools, table)
}

function legendOf(legend: Legend): HTMLElement {
  const items = legend.map(([name, colour]) => el('li', {}, el('i', { style: `background: ${colour}` }), name))
  return el('ul', { class: 'legend' }, ...items)
}

/** Returns the button that opens and closes a card's table, and the element that the table goes into. */
function tableToggle(data: TableData): [button: HTMLElement, place: HTMLElement] {
  const scope = `${OPEN_TABLES}.${slug(data.title)}`
  const button = el('button', { type: 'button', 'aria-label': `Table: ${data.title}` }, 'Table')
  const place = el('div')
  const isOpen = () => 'open' in savedChoices(scope)
  const update = (): void => {
    button.setAttribute('aria-expanded', `${isOpen()}`)
    place.replaceChildren(...(isOpen() ? [tableOf(data)] : []))
  }
  button.addEventListener('click', () => {
    saveChoices(scope, { open: isOpen() ? undefined : '1' }, { push: false, anchor: button.closest('[id]')?.id })
    update()
  })
  onChoicesChange(scope, update)
  update()
  return [button, place]
}
