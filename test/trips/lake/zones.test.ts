import { expect, test } from 'vitest'
import { parseZones } from '../../../src/trips/lake/zones.js'

const PLAIN = 'LocationID,Borough,Zone,service_zone\n1,EWR,Newark Airport,EWR\n2,Queens,"Café, Bay",Boro Zone\n'
const ZONES = [
  { id: 1, borough: 'EWR', zone: 'Newark Airport' },
  { id: 2, borough: 'Queens', zone: 'Café, Bay' },
]
const utf16 = Buffer.from(`\ufeff${PLAIN}`, 'utf16le')

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${PLAIN}`)],
  ['UTF-16', utf16],
  ['big-endian UTF-16', Buffer.from(utf16).swap16()],
  ['a Windows code page', Buffer.from(PLAIN, 'latin1')],
  ['CRLF', Buffer.from(PLAIN.replaceAll('\n', '\r\n'))],
  ['CR alone', Buffer.from(PLAIN.replaceAll('\n', '\r'))],
  [
    'semicolons and decimal commas',
    Buffer.from('LocationID;Borough;Zone\n1,0;EWR;Newark Airport\n2,0;Queens;Café, Bay\n'),
  ],
  ['other letter case and order', Buffer.from('zone,BOROUGH,location id\n"Café, Bay",Queens,2\nNewark Airport,EWR,1')],
  ['title and blank rows', Buffer.from(`Taxi zones,,,\n\n${PLAIN.replace('\n2', '\n,,,\n2')}\n`)],
])('a zone list with %s reads the same', (_, bytes) => {
  expect(parseZones(bytes, 'zones.csv')).toEqual(ZONES)
})

test.each([
  ['1,EWR,Newark', /no header row/],
  [`${PLAIN}x,A,B,C`, /line 4: LocationID "x"/],
  [`${PLAIN}2,A,B,C`, /zone 2 has two names/],
  [`${PLAIN}3,A,B,C,D`, /more cells than the header/],
])('a faulty zone list is refused with the cause', (text, message) => {
  expect(() => parseZones(Buffer.from(text), 'zones.csv')).toThrow(message)
})

test.each([
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from(PLAIN), Buffer.from('3,Bronx,Caf\xe9,x', 'latin1')])],
  ['another code page', Buffer.from(PLAIN.replace('Café', '\xb6\xcc\xbe\xa7'), 'latin1')],
])('a zone list in %s is refused, not misread', (_, bytes) => {
  expect(() => parseZones(bytes, 'zones.csv')).toThrow('Save it as UTF-8')
})
