// Builds Markdown for GitHub, in which the text of users and of their data stays text.

/** Text that is safe to put in a job summary or a README. Only this module creates such text, and it escapes every part. */
export interface Markdown {
  readonly markdown: string
}

export type Inline = string | number | null | undefined | Markdown

function render(part: Inline): string {
  if (part && typeof part === 'object') return part.markdown
  return String(part ?? '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\`*[\]|~$#]|(?<![a-z0-9])_|_(?![a-z0-9])/gi, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
}

export function heading(text: string, level = 3): Markdown {
  return { markdown: `${'#'.repeat(level)} ${render(text)}` }
}

export function paragraph(...parts: Inline[]): Markdown {
  return { markdown: parts.map(render).join('') }
}

export function link(text: string, url: string): Markdown {
  const target = url.replace(/[\s()<>|\\]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`)
  return { markdown: `[${render(text)}](${target})` }
}

export function table(header: string[], rows: Inline[][]): Markdown {
  const line = (cells: Inline[]): string => `| ${cells.map(render).join(' | ')} |`
  return { markdown: [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n') }
}

export function codeBlock(text: string, language = 'text'): Markdown {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return { markdown: `${fence}${language}\n${text.trimEnd()}\n${fence}` }
}
