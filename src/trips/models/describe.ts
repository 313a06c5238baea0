import { count } from '../../shared/text/numbers.js'
import { formatTable } from '../../shared/text/table.js'
import { type Evaluation, gainPct, SCORE_NAMES, UNITS } from './metrics.js'
import type { TrainingResult } from './train.js'

const DROPPED = {
  outsideMonth: 'outside the month',
  total: 'with a total out of range',
  distance: 'with a distance out of range',
  noPassengerCount: 'with no passenger count',
  passengers: 'with 4 or more passengers',
}

export function describeTraining(trained: TrainingResult): string {
  const { kind, service, month, counts, heldOut, later, rangeCoveragePct: covered } = trained
  const dropped = Object.entries(DROPPED).map(([name, why]) => `${count(counts[name] ?? 0)} ${why}`)
  const tests = later ? [heldOut, later] : [heldOut]
  const label = (test: Evaluation) => (test === heldOut ? `${test.period}, held out` : test.period)
  const rows = tests.flatMap((test) =>
    Object.entries(test.scores).map(([name, { mae, rmse, r2 }]) => [
      label(test),
      test.trips,
      SCORE_NAMES[name],
      mae.toFixed(2),
      rmse.toFixed(2),
      r2?.toFixed(3),
    ]),
  )
  return [
    `The ${kind} model of ${service} ${month}${trained.skipped ? ' is up to date. It' : ''} learned from ${count(counts.train ?? 0)} trips.`,
    ...(counts.rows ? [`Of ${count(counts.rows)} rows, it dropped ${dropped.join(', ')}.`] : []),
    formatTable(['scored on', 'trips', `errors in ${UNITS[kind]}`, 'MAE', 'RMSE', 'R²'], rows),
    ...tests.map((test) => `${label(test)}: ${describeGain(test)}.`),
    ...(later && covered
      ? [
          `${later.period}: the quote's range, which is meant to hold 80% of the totals, held ${covered.metered.toFixed(1)}% ` +
            `with the distance and ${covered.quote.toFixed(1)}% without.`,
        ]
      : []),
    trained.verdict,
    `The model is saved in ${trained.url}`,
  ].join('\n')
}

function describeGain(test: Evaluation): string {
  const gain = gainPct(test) ?? 0
  const against = test.scores.reference ? "the reference model's" : "the overall median's"
  const covered =
    test.coveragePct === undefined ? '' : `, and the 90th percentile covers ${test.coveragePct.toFixed(1)}%`
  return `the MAE is ${Math.abs(gain).toFixed(1)}% ${gain < 0 ? 'above' : 'below'} ${against}${covered}`
}
