import { Failure } from "./shared-errors.js";
import { setting } from "./shared-settings.js";
import { withCommitRetry } from "./trips-pipeline-planner.js";
import { lakeAt } from "./shared-storage-open.js";
import { text } from "./shared-text-fields.js";
import { counted } from "./shared-text-numbers.js";
import { openCatalog } from "./trips-lake-catalog-open.js";
import { heading, link } from "./shared-text-markdown.js";
import { locationsOf, selectionOf } from "./trips-open.js";
import { checkLake, describeFinding, narrowed, refuseNothing } from "./trips-quality-check.js";
import { checkFields, describeCheck, notifyWebhook, parseWebhook } from "./trips-quality-webhook.js";
import { analysisFields, catalogFields, storedFields } from "./trips-settings.js";
import { awsInputs } from "./actions-support-aws.js";
import { readInputs } from "./actions-support-inputs.js";
import { mask } from "./actions-support-log.js";
import { setOutputs } from "./actions-support-outputs.js";
import { writeSummary } from "./actions-support-summary.js";
import { findingsMarkdown, findingsOutputs, issueInputs, requireToken, syncIssue } from "./actions-taxi-findings.js";
import { isPullRequest, lakeAccess, lakeInput } from "./actions-taxi-lake-access.js";
// src/actions/check-data.ts
const fields = {
	...lakeInput,
	...catalogFields,
	service: setting(storedFields.service, { description: "Warn and fail only for findings about these services. The issue and the webhook always cover the whole lake." }),
	year: setting(analysisFields.year, { description: "Warn and fail only for findings about these years, such as `2019-2024` or `latest`." }),
	month: setting(storedFields.month, { description: "Warn and fail only for findings about these months, such as `2024-01,2024-02` or `2024-01..2024-06`." }),
	source: setting(text().optional(), { description: "The mirror or folder that you fetch trips from. It is used only in the commands that the findings suggest." }),
	...checkFields,
	...issueInputs
};
({
	...fields,
	...awsInputs
}), { ...findingsOutputs };
async function main(action) {
	mask(action.env.INPUT_WEBHOOK?.trim());
	const typed = readInputs(fields);
	const [selection, webhook] = [selectionOf(typed), parseWebhook(typed.webhook)];
	requireToken(typed);
	const lake = await lakeAt(typed.lake, lakeAccess(action));
	const settings = {
		...typed,
		...locationsOf(typed, lake)
	};
	const context = {
		...action,
		lake,
		catalog: await openCatalog(settings.catalog, lake)
	};
	const whole = await withCommitRetry("Accept findings", context, () => checkLake(context, settings.accept && {
		names: settings.accept,
		selection
	}));
	const result = narrowed(whole, selection);
	refuseNothing(lake, result);
	const { findings } = result;
	for (const found of findings) action.log.warn(describeFinding(found, settings));
	action.log.info(describeCheck(result));
	const issueUrl = settings.issue && !isPullRequest(action.env) ? await syncIssue(whole, settings, action) : "";
	if (webhook && !lake.isScratch) await withCommitRetry("Note the alert", context, () => notifyWebhook(webhook, whole, settings, context));
	setOutputs({
		count: findings.length,
		findings,
		issueUrl
	});
	const toIssue = issueUrl ? link("The issue", issueUrl) : void 0;
	await writeSummary(heading("Data quality"), ...findingsMarkdown(result, settings), toIssue);
	if (settings.strict && findings.length > 0) throw new Failure(`Input strict allows no findings. Fix or accept the ${counted(findings.length, "finding")} above.`);
}
export { main };
