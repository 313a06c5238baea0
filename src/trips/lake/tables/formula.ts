/** Text that a spreadsheet would run, or that looks like such text once guarded. */
const FORMULA = /^'*[=+\-@\t\r]/

/** With an apostrophe before it, if a spreadsheet would otherwise run it. */
export const guarded = <T>(cell: T): T | string => (typeof cell === 'string' && FORMULA.test(cell) ? `'${cell}` : cell)

export const unguarded = (text = ''): string => (text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text)
