import { Failure } from '../../../shared/errors.js'
import type { Row } from '../../lake/tables/rows.js'
import { readZones, type Zone } from '../../lake/zones.js'
import { SCORE_NAMES } from '../../models/metrics.js'
import type { DefaultFareModel, ModelKind, WaitModel } from '../../models/model.js'
import { ModelRegistry } from '../../models/registry.js'
import type { ReportSource } from '../source.js'

export interface ShownModel {
  /** The default model. */
  model: DefaultFareModel | WaitModel
  /** One row for each combination of training month, test set and model. */
  errors: Row[]
}

export interface ModelsData {
  models: ShownModel[]
  zones: Zone[]
}

export async function modelsData({ lake, log }: ReportSource): Promise<ModelsData | undefined> {
  const ofKind = async (kind: ModelKind) => {
    try {
      return await Promise.all((await ModelRegistry.openWithModels(lake, kind)).map(shown))
    } catch (error) {
      if (!(error instanceof Failure)) throw error
      log.warn(`The report has no ${kind} model. ${error.message}`)
      return []
    }
  }
  const models = [...(await ofKind('fare')), ...(await ofKind('wait'))]
  return models.length > 0 ? { models, zones: await readZones(lake) } : undefined
}

async function shown(registry: ModelRegistry): Promise<ShownModel> {
  const months = await Promise.all(registry.months.map(({ folder }) => registry.metrics(folder)))
  const errors = months.flatMap(({ month, heldOut, later }) =>
    Object.entries({ 'held out': heldOut, 'next month': later }).flatMap(([scored_on, test]) =>
      Object.entries(test?.scores ?? {}).map(([name, score]) => ({
        scored_on,
        trained_on: month,
        model: SCORE_NAMES[name] ?? name,
        ...score,
        trips: test?.trips ?? 0,
        ...(registry.kind === 'wait' && { p90_coverage_pct: (name === 'default' && test?.coveragePct) || null }),
      })),
    ),
  )
  const model = await registry.model(registry.default?.folder ?? '')
  if (model.kind === 'wait') return { model, errors }
  const { reference: _, ...defaultModel } = model
  return { model: defaultModel, errors }
}
