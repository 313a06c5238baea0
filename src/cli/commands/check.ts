import { openLake } from '../../shared/storage/open.js'
import type { Fields } from '../../shared/text/fields.js'
import { counted } from '../../shared/text/numbers.js'
import { openCatalog } from '../../trips/lake/catalog/open.js'
import { selectionOf } from '../../trips/open.js'
import { type CheckContext, type CheckResult, checkLake, narrowed, refuseNothing } from '../../trips/quality/check.js'
import { describeCheck } from '../../trips/quality/describe.js'
import { describeFinding } from '../../trips/quality/finding.js'
import { checkFields, parseWebhook } from '../../trips/quality/settings.js'
import { tellWebhook } from '../../trips/quality/webhook.js'
import { analysisFields, catalogFields, lakeFields, storedFields } from '../../trips/settings.js'
import { command, type Outcome } from '../command.js'
import { unusedFields } from '../unused-flags.js'

const fields = {
  ...storedFields,
  year: analysisFields.year,
  ...checkFields,
  ...lakeFields,
  ...unusedFields,
  ...catalogFields,
}

export const checkCommand = command({
  name: 'check',
  summary: 'look for missing months, damaged files and odd numbers',
  fields,
  async run(settings, around) {
    const lake = await openLake(settings.lake, around.aws)
    const context = { ...around, lake, catalog: await openCatalog(settings.catalog, lake) }
    const { whole, outcome } = await checkStage(settings, context)
    refuseNothing(lake, narrowed(whole, selectionOf(settings)))
    return outcome
  },
})

/** `whole` is about all of the lake, and `outcome` about the months asked for. */
export async function checkStage(
  settings: Fields<typeof fields>,
  context: CheckContext,
): Promise<{ whole: CheckResult; outcome: Outcome }> {
  const [selection, webhook] = [selectionOf(settings), parseWebhook(settings.webhook)]
  const whole = await checkLake(context, settings.accept && { names: settings.accept, selection })
  const result = narrowed(whole, selection)
  const { generated, findings, accepted, held } = result
  for (const found of findings) context.log.warn(describeFinding(found, settings))
  if (webhook) await tellWebhook(webhook, whole, settings, context)
  const fails = settings.strict && findings.length > 0
  return {
    whole,
    outcome: {
      data: { generated, months: held.length, findings, accepted },
      text: describeCheck(result),
      errors: fails
        ? [`--strict allows no findings. Mend or accept the ${counted(findings.length, 'finding')} above.`]
        : [],
    },
  }
}
