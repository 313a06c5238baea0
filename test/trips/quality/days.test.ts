import { describe, expect, test } from 'vitest'
import { daysOf } from '../../../src/trips/lake/datasets/month.js'
import { missingCompanies } from '../../../src/trips/quality/companies.js'
import { unusualDays } from '../../../src/trips/quality/days.js'

const messages = (findings) => findings.map(({ message }) => message)

describe('days', () => {
  const WEEK = [0.7, 0.9, 1, 1.05, 1.1, 1.2, 1]
  /** `factor` scales the days of March. */
  function found(factor, { months = ['2024-02', '2024-03'], level = 2000 } = {}) {
    const daily = months.flatMap(daysOf).map((date, at) => {
      const usual = level * WEEK[new Date(date).getUTCDay()] * (1 + 0.08 * Math.sin(at * 5))
      return { date, trips: Math.round(usual * (date > '2024-03' ? factor(Number(date.slice(8))) : 1)) }
    })
    return messages(unusualDays('green', months, daily))
  }
  const on = (first, last, factor) => (day) => (day >= first && day <= last ? factor : 1)

  test.each([
    ['a week', on(1, 7, 2), '2024-03-01 to 2024-03-07', {}],
    ['a week of a month with no neighbour', on(1, 7, 2), '2024-03-01 to 2024-03-07', { months: ['2024-03'] }],
    ['one quiet Sunday', on(10, 10, 2), '2024-03-10', {}],
    ['most of the month', on(1, 20, 2), '2024-03-01 to 2024-03-20', {}],
  ])('duplicated trips are found: %s', (_, factor, days, options) => {
    expect(found(factor, options)).toEqual([
      expect.stringMatching(`^green 2024-03 .* on ${days}, which may be there twice`),
    ])
  })

  test.each([
    [on(25, 31, 0.01), '1% of the usual trips on 2024-03-25 to 2024-03-31'],
    [on(12, 12, 0.04), '4% of the usual trips on 2024-03-12'],
    [on(10, 31, 0.2), '20% of the usual trips on 2024-03-10 to 2024-03-31'],
  ])('days with too few trips are named (%#)', (factor, says) =>
    expect(found(factor)).toEqual([`green 2024-03 has only ${says}.`]),
  )

  test.each([
    ['a holiday weekend', on(24, 27, 0.4), {}],
    ['a blizzard', (day) => ({ 5: 0.09, 6: 0.35 })[day] ?? 1, {}],
    ['a steady recovery', (day) => 1 + day / 31, {}],
    ['a sample of another size', () => 2, {}],
    ['the first lines of a file', (day) => (day < 6 ? 12 : day % 2), { level: 1, months: ['2024-03'] }],
    ['a small sample', (day) => ({ 5: 0.2, 6: 2.2 })[day] ?? 1, { level: 8 }],
  ])('%s is not a finding', (_, factor, options) => expect(found(factor, options)).toEqual([]))
})

describe('companies', () => {
  const found = (...months) =>
    missingCompanies(
      months.flatMap((companies, at) =>
        Object.entries(companies).map(([company, trips]) => {
          const share_pct = (100 * trips) / Object.values(companies).reduce((a, b) => a + b)
          return { year_month: `2024-0${at + 1}`, company, trips, share_pct }
        }),
      ),
    )

  test('a large company that is gone is one finding, for as long as it stays away', () => {
    expect(
      found({ Uber: 750, Lyft: 250 }, { Uber: 750 }, { Uber: 750, Lyft: 1 }, { Uber: 750, Lyft: 250 }),
    ).toMatchObject([
      {
        id: 'company:fhvhv:2024-02:lyft',
        message: 'fhvhv 2024-02 to 2024-03 has next to no trips of Lyft, which had 25.0% of them in 2024-01.',
      },
    ])
  })

  test('a small company may leave, and a small sample may miss any', () => {
    expect(found({ Uber: 9500, Juno: 500 }, { Uber: 9500 })).toEqual([])
    expect(found({ Uber: 9, Lyft: 3 }, { Uber: 12 })).toEqual([])
  })
})
