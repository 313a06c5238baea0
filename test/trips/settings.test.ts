import { expect, test } from 'vitest'
import { parseFields } from '../../src/shared/text/fields.js'
import { analysisFields, fetchFields, keepFields } from '../../src/trips/settings.js'

const read = (key, typed) => parseFields({ ...fetchFields, ...keepFields }, (name) => (name === key ? typed : ''))[key]

test.each([
  ['year', '2019-2021', ['2019', '2020', '2021']],
  ['year', '2019 .. 2020, 2020 – 2021 2024', ['2019', '2020', '2021', '2024']],
  ['month', '2023-11..2024-1,2024-06', ['2023-11', '2023-12', '2024-01', '2024-06']],
  ['month', '2024-03 .. 2024-03', ['2024-03']],
  ['batch', 'ALL', Infinity],
  ['keepTrips', 'all', Infinity],
  ['keepTrips', '0', 0],
  ['timeLimit', '0,5', 0.5],
])('%s %j', (key, typed, wanted) => {
  expect(read(key, typed)).toEqual(wanted)
})

test.each([
  ['year', '2024-2019', 'a rising range'],
  ['year', '2024-01', 'as in 2019-2024'],
  ['month', '2024-06..2024-01', 'a rising range'],
  ['month', '2024-01..', '2024-01..2024-06'],
  ['month', '2024-01..2024-02..2024-03', '2024-01..2024-06'],
  ['month', '2024-01-2024-06', '2024-01..2024-06'],
  ['batch', '0', 'or all'],
  ['keepTrips', '-1', 'from 0'],
  ['timeLimit', '1h', 'a number'],
])('%s %j is refused', (key, typed, message) => {
  expect(() => read(key, typed)).toThrow(message)
})

test('a range of years goes with latest', () => {
  expect(analysisFields.year.parse('2019-2020,latest')).toEqual(['2019', '2020', 'latest'])
})
