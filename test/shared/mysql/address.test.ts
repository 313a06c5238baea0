import { expect, test } from 'vitest'
import { parseMySqlUrl } from '../../../src/shared/mysql/address.js'

test.each([
  ['p%40ss%2Fw%C3%B6rd', 'p@ss/wörd'],
  ['100%', '100%'],
  ['100%^sure;=ö', '100%^sure;=ö'],
])('the password %s in a MySQL URL is %s', (typed, password) => {
  expect(parseMySqlUrl(`mysql://tlc:${typed}@127.0.0.1/tlc_taxi`, 'catalog').password).toBe(password)
})
