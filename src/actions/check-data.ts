import { Failure, UsageError } from '../shared/errors.js'
import { openLake } from '../shared/storage/open.js'
import { flag, text } from '../shared/text/fields.js'
import { counted } from '../shared/text/numbers.js'
import { openCatalog } from '../trips/lake/catalog/open.js'
import { selectionOf } from '../trips/open.js'
import { checkLake, narrowed, refuseNothing } from '../trips/quality/check.js'
import { describeCheck } from '../trips/quality/describe.js'
import { describeFinding } from '../trips/quality/finding.js'
import { checkFields, parseWebhook } from '../trips/quality/settings.js'
import { tellWebhook } from '../trips/quality/webhook.js'
import { analysisFields, catalogFields, storedFields } from '../trips/settings.js'
import { findingsMarkdown } from './check/findings.js'
import { keepIssue } from './check/issue.js'
import { actionAws } from './support/aws.js'
import { readInputs } from './support/inputs.js'
import { mask } from './support/mask.js'
import { setOutputs } from './support/outputs.js'
import type { ActionContext } from './support/run.js'
import { heading, link, writeSummary } from './support/summary.js'
import { lakeInput } from './taxi/surroundings.js'

const inputs = {
  ...storedFields,
  year: analysisFields.year,
  ...checkFields,
  ...lakeInput,
  ...catalogFields,
  source: text().optional(),
  issue: flag.default(true),
  issueLabel: text('one label, with no comma', /^[^,]{1,50}$/).default('data-quality'),
  token: text().default(''),
}

export async function main(action: ActionContext): Promise<void> {
  mask(action.env.INPUT_WEBHOOK?.trim())
  const settings = readInputs(inputs)
  const [selection, webhook] = [selectionOf(settings), parseWebhook(settings.webhook)]
  if (settings.issue && !settings.token) throw new UsageError('Input token is empty. Give one, or set issue to false.')
  const lake = await openLake(settings.lake, actionAws())
  const context = { ...action, lake, catalog: await openCatalog(settings.catalog, lake) }
  const whole = await checkLake(context, settings.accept && { names: settings.accept, selection })
  const result = narrowed(whole, selection)
  refuseNothing(lake, result)

  const { findings } = result
  for (const found of findings) action.log.warn(describeFinding(found, settings))
  action.log.info(describeCheck(result))
  const issueUrl = settings.issue ? await keepIssue(whole, settings, action) : ''
  if (webhook) await tellWebhook(webhook, whole, settings, context)
  setOutputs({ count: findings.length, findings, issueUrl })
  const toIssue = issueUrl ? link('The issue', issueUrl) : undefined
  await writeSummary(heading('Data quality'), ...findingsMarkdown(result, settings), toIssue)
  if (settings.strict && findings.length > 0) {
    throw new Failure(
      `Input strict allows no findings. Mend or accept the ${counted(findings.length, 'finding')} above.`,
    )
  }
}
