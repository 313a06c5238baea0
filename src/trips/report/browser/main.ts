// The page's script. The build bundles it, with the charting libraries, into report-page.js.
import type { SectionData, SectionName } from '../sections.js'
import { el } from './dom.js'
import { SECTIONS } from './sections.js'
import { showSilence } from './silence.js'

async function readData(): Promise<Partial<SectionData>> {
  const bytes = Uint8Array.from(atob(document.getElementById('report-data')?.textContent ?? ''), (char) =>
    char.charCodeAt(0),
  )
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json()
}

function addSection<K extends SectionName>(name: K, data: SectionData[K] | undefined): void {
  if (data === undefined) return
  const { title, render } = SECTIONS[name]
  document.querySelector('nav')?.append(el('a', { href: `#${name}` }, title))
  document.querySelector('main')?.append(el('section', { id: name }, el('h2', {}, title), ...render(data)))
}

showSilence(Date.now())
readData().then((data) => {
  for (const name of Object.keys(SECTIONS) as SectionName[]) addSection(name, data[name])
  // The browser looked for the section that a link names before there was one.
  requestAnimationFrame(() => setTimeout(() => document.getElementById(location.hash.slice(1))?.scrollIntoView()))
})
