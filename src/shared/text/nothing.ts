/** What spreadsheets, pandas, R and database exports write for an empty cell, in lower case. */
export const NOTHING = ['', 'null', 'none', 'na', 'n/a', '#n/a', '<na>', 'nan', 'nat', '\\n', '-']

export const meansNothing = (cell: string): boolean => NOTHING.includes(cell.toLowerCase())
