// Users' SQL as each engine spells quotes. Lines stay where they are, so that a message can name one.

const TOKEN =
  /--[^\n]*|\/\*[\s\S]*?\*\/|'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|;|\bAS\s+(?:VARCHAR|TEXT)(?=\s*\))/gi

const inside = (token: string): string => token.slice(1, -1).replaceAll(token.charAt(0).repeat(2), token.charAt(0))

export const sparkName = (name: string): string => `\`${name.replaceAll('`', '``')}\``

/** Names may be in backticks too. */
export const withDuckDbQuotes = (sql: string): string =>
  sql.replace(TOKEN, (token) => (token.startsWith('`') ? `"${inside(token).replaceAll('"', '""')}"` : token))

/** Spark takes double quotes for text, `'O''Hare'` for two texts, and a backslash for an escape. */
export const withSparkQuotes = (sql: string): string =>
  sql.replace(TOKEN, (token) => {
    if (token.startsWith('"')) return sparkName(inside(token))
    if (token.startsWith("'")) return `'${inside(token).replace(/['\\]/g, '\\$&')}'`
    return /^as/i.test(token) ? 'AS STRING' : token
  })

export const withoutSemicolons = (sql: string): string => sql.replace(TOKEN, (token) => (token === ';' ? ' ' : token))

/** Where each statement starts, past any comments. */
export function statementStarts(sql: string): number[] {
  const bare = sql.replace(TOKEN, (token) =>
    token === ';' ? token : (/^[-/]/.test(token) ? ' ' : 'x').repeat(token.length),
  )
  return [...bare.matchAll(/[^;\s][^;]*/g)].map(({ index }) => index)
}

export const lineAt = (sql: string, index: number): number => sql.slice(0, index).split('\n').length
