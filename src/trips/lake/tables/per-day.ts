import { daysOf } from '../datasets/month.js'
import type { Row } from './rows.js'

/** Of a row with `year_month` and `trips`. The browser runs this too. */
export const tripsADay = (row: Row): number => Number(row.trips) / daysOf(`${row.year_month}`).length
