import { createHash } from 'node:crypto'
import { gzipSync } from 'node:zlib'

export interface Page {
  generated: boolean
  sentences: string[]
  /** The data of each section, which the page's script draws. */
  data: unknown
  script: string
  style: string
  /** The fingerprint of everything that the page was made from. */
  stamp: string
  now: number
  /** Whether the page's date is that of the last run, or of the last run that changed the data. */
  dated: 'run' | 'change'
}

const escaped = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)

export const stampTag = (stamp: string): string => `<meta name="tlc-report" content="${stamp}">`

/**
 * Renders the report as one HTML file. Its content security policy allows only this script, and no network requests.
 */
export function renderPage({ generated, sentences, data, script, style, stamp, now, dated }: Page): string {
  const title = generated ? 'Generated trips' : 'New York taxi and ride app trips'
  const hash = createHash('sha256').update(script).digest('base64')
  const items = sentences.map((sentence) => `<li>${escaped(sentence)}</li>`).join('\n')
  const today = new Date(now).toISOString().slice(0, 10)
  const credit = generated ? 'Made up by tlc demo' : 'Data: New York City Taxi and Limousine Commission'
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
${stampTag(stamp)}
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${style}</style>
</head>
<body${generated ? ' data-generated' : ''}>
<header>
<h1>${title}</h1>
<p class="last-run">${dated === 'run' ? 'Last run' : 'Last run with anything new'}: <time datetime="${today}">${today}</time></p>
${generated ? '<p class="notice">These trips are generated, not real. So are the names of the zones.</p>' : ''}
${items ? `<h2>The newest month of each service</h2>\n<ul class="highlights">\n${items}\n</ul>` : '<p>This lake has no tables yet. Run <code>tlc run</code>.</p>'}
</header>
<nav aria-label="Sections"></nav>
<main><noscript>The charts need JavaScript.</noscript></main>
<footer>${credit}. Times are New York's. Written by tlc-actions on ${new Date(now).toISOString().slice(0, 16).replace('T', ' at ')} UTC.</footer>
<script id="report-data" type="application/gzip">${gzipSync(JSON.stringify(data)).toString('base64')}</script>
<script>${script}</script>
</body>
</html>
`
}
