import { UNITS } from '../../../models/metrics.js'
import type { ModelsData, ShownModel } from '../../data/models.js'
import { serviceName } from '../../labels.js'
import { hues } from '../colours.js'
import { type Dropdown, withControls } from '../controls.js'
import { grid, valuesOf } from '../dom.js'
import { dollars, minutes } from '../format.js'
import { linesCard } from '../lines.js'
import { quoteForm } from './quote-form.js'

const HELD_OUT = { fare: 'a fifth of its month’s trips', wait: 'the last week of its month' }

export function modelsSection({ models, zones }: ModelsData): Node[] {
  const which: Dropdown = {
    label: 'Model',
    options: () => models.map(({ model }) => [model.service, `${serviceName(model.service)}: ${model.kind}`]),
  }
  return withControls('models', { service: which }, ({ service }) =>
    models
      .filter(({ model }) => model.service === service)
      .map((shown) => grid(quoteForm(shown.model, zones), ...errorCards(shown))),
  )
}

function errorCards({ model: { kind }, errors }: ShownModel): HTMLElement[] {
  const cards = [
    ['held out', 'Error on held-out trips', `${HELD_OUT[kind]}, which it was not trained on`],
    ['next month', 'Error on the following month', 'the following month, if the lake had that month at training time'],
  ]
  return cards.flatMap(([scoredOn, title = '', trips]) => {
    const rows = errors.filter((row) => row.scored_on === scoredOn)
    if (rows.length === 0) return []
    return linesCard({
      title,
      note: `Mean absolute error in ${UNITS[kind]} of each month’s model, on ${trips}.`,
      rows,
      unit: kind === 'fare' ? dollars : minutes,
      legend: hues(valuesOf(rows, 'model')),
      points: (row) => ({ when: row.trained_on, series: row.model, value: row.mae }),
    })
  })
}
