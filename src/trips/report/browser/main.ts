// The page's script. The build bundles it, with the charting libraries, into report-page.js.
import { DAY_MS } from '../../../shared/time.js'
import type { PageData, SectionData, SectionName } from '../sections.js'
import { followAddress, goTo } from './address.js'
import { keepChartsDrawn } from './chart.js'
import { el } from './dom.js'
import { SECTIONS } from './sections.js'

/** TLC publishes every month, so a page older than this has probably missed a month. */
const STALE_AFTER_DAYS = 45

/** Shows how old the page is. A schedule that has stopped raises no alert, so this may be the only sign of it. */
export function showPageAge(now: number): void {
  const time = document.querySelector<HTMLTimeElement>('.last-run time')
  const days = Math.floor((now - Date.parse(time?.dateTime ?? '')) / DAY_MS)
  if (days >= 2)
    time?.after(`, ${days} days ago`, days > STALE_AFTER_DAYS ? '. If it has a schedule, that may have stopped.' : '')
  if (days > STALE_AFTER_DAYS) time?.parentElement?.classList.add('stale')
}

async function readData(): Promise<PageData> {
  const bytes = Uint8Array.from(atob(document.getElementById('report-data')?.textContent ?? ''), (char) =>
    char.charCodeAt(0),
  )
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json()
}

function addSection<K extends SectionName>(name: K, data: SectionData[K] | undefined, page: PageData): void {
  if (data === undefined) return
  const { title, render } = SECTIONS[name]
  const link = el('a', { 'data-section': name }, title)
  // A click on the link to the current address changes no history entry, and should still scroll.
  link.addEventListener('click', () => goTo(name))
  document.querySelector('nav')?.append(link)
  const section = el('section', { id: name }, el('h2', {}, title), ...render(data, page.descriptions))
  document.querySelector('main')?.append(section)
}

/** Paper cannot be clicked, so whatever is folded away is unfolded while the page is printed. */
function unfoldForPrint(): void {
  addEventListener('beforeprint', () => {
    for (const details of document.querySelectorAll<HTMLDetailsElement>('details:not([open])')) {
      details.open = true
      addEventListener('afterprint', () => details.removeAttribute('open'), { once: true })
    }
  })
}

showPageAge(Date.now())
unfoldForPrint()
readData().then((page) => {
  for (const name of Object.keys(SECTIONS) as SectionName[]) addSection(name, page.sections[name], page)
  keepChartsDrawn()
  followAddress()
})
