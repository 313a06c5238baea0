/**
 * How far two right answers may differ, by column type: one in the last place.
 * @type {Record<string, number>}
 */
export const LAST_PLACE = { decimal: 0.0100001, percent: 0.0001001 }
