import { Failure, explain, isBug } from "./shared-errors.js";
import { parseHeartbeat } from "./shared-heartbeat.js";
import { setting } from "./shared-settings.js";
import { actionsOf, coveredYears, refuseDuckDbDialect, withCommitRetry } from "./trips-pipeline-planner.js";
import { lakeAt, withDryRun } from "./shared-storage-open.js";
import { registerTables } from "./trips-custom-tables-register.js";
import { updateReport, updateTableFiles } from "./trips-report-report.js";
import { fetchReference } from "./trips-fetch-fetch.js";
import { LATEST, asksOnlyLatest } from "./trips-lake-datasets-selection.js";
import { TABLES } from "./trips-lake-tables-definitions.js";
import { batching, deadlineOf, fetchRequest, locationsOf, openFetch, openSourceForChecks, planRequest, selectionOf } from "./trips-open.js";
import { derivedWarnings } from "./trips-pipeline-derived.js";
import { describePlan } from "./trips-pipeline-describe.js";
import { executePlan } from "./trips-pipeline-executor.js";
import { policyFor } from "./trips-analysis-fingerprints.js";
import { planRun, unpublishedMonths } from "./trips-pipeline-prepare.js";
import { checkLake, narrowed } from "./trips-quality-check.js";
import { checkFields, notifyWebhook, parseWebhook } from "./trips-quality-webhook.js";
import { GROUPS, analysisFields, catalogFields, customTableFields, dryRunFields, fetchFields, heartbeatFields, keepFields, lakeFields, sourceFields, tableFields, timeFields } from "./trips-settings.js";
// src/trips/run.ts
const pipelineFields = {
	...fetchFields,
	...tableFields,
	force: setting(tableFields.force, { description: "Compute the tables again even if they are up to date. Trip files that were deleted are fetched again." }),
	...customTableFields,
	...keepFields,
	...dryRunFields,
	...checkFields,
	...heartbeatFields
};
const analyzeFields = {
	...analysisFields,
	...customTableFields,
	...keepFields,
	...timeFields,
	...dryRunFields,
	...lakeFields,
	catalog: setting(catalogFields.catalog, { description: "The `mysql://` URL of the database that records the fetched months. It is used only with `--keep-trips`, to check that a month has another copy." }),
	source: setting(sourceFields.source, {
		description: "The URL of a mirror, or a folder of trip files. It is used only with `--keep-trips`, to check that a month has another copy.",
		group: GROUPS.storage,
		defaultText: "the source that the month was fetched from"
	})
};
/**
* Brings the tables up to date with the trips that the lake holds. With `allowEmpty`, it is no failure to ask for the
* latest year of a lake that has none yet.
*/
async function runAnalysis(settings, [engineName, openEngine], access, { allowEmpty = false } = {}) {
	const deadline = deadlineOf(settings, access.clock.now());
	const lake = await lakeAt(settings.lake, withDryRun(access, settings.dryRun));
	const request = planRequest({
		...settings,
		engine: engineName
	}, lake);
	const context = policyFor(lake).keepsTrips && request.keepTrips !== 1e400 ? await openSourceForChecks(settings, {
		...access,
		lake
	}) : {
		...access,
		lake
	};
	await registerTables(settings, context);
	const engine = await openEngine({
		...access,
		lake
	});
	const run = await planRun(request, context);
	if (engineName !== "duckdb") refuseDuckDbDialect(run.plan);
	if (coveredYears(run.state, run.request).length + actionsOf(run.plan, "delete-table").length === 0 && !(allowEmpty && asksOnlyLatest(request))) throw nothingToAnalyze(lake, request);
	if (lake.isScratch) return describePlan(run);
	const result = await executePlan(run, {
		engine,
		...batching(run, engineName, deadline)
	}, context);
	for (const warning of result.derived ? derivedWarnings(result.derived) : []) access.log.warn(warning);
	await withCommitRetry("Update the table files", context, () => updateTableFiles(context));
	return {
		...result,
		locations: locationsOf(settings, lake)
	};
}
/** The failure for an analysis that finds no month to work on. */
function nothingToAnalyze(lake, { services, years, months, tables }) {
	const covers = (name, service) => TABLES.find((table) => table.name === name)?.services.includes(service) ?? true;
	const usable = services.filter((service) => tables?.some(({ name }) => covers(name, service)) ?? true);
	if (usable.length === 0) {
		const names = tables?.map(({ name }) => name).join(" or ");
		return new Failure(`There is no ${names} of ${services.join(" or ")} trips. Name another table or service.`);
	}
	const when = [...years ?? [], ...months ?? []].filter((period) => period !== LATEST).join(", ");
	return new Failure(`${lake.url()} holds no ${usable.join(" or ")} trips${when && ` for ${when}`}. Fetch them first, or check the lake, the service and the year.`);
}
/** Fetches, analyses, checks and reports. A month that fails in one stage keeps no other month from the next stage. */
async function runPipeline(settings, { engine: [engineName, openEngine], build, follow }, access) {
	const start = access.clock.now();
	const months = {
		...fetchRequest(settings, start),
		follow
	};
	const webhook = parseWebhook(settings.webhook);
	parseHeartbeat(settings.heartbeat);
	const context = {
		...access,
		...await openFetch(settings, withDryRun(access, settings.dryRun))
	};
	const request = planRequest({
		...settings,
		engine: engineName
	}, context.lake);
	await registerTables(settings, context);
	const engine = await openEngine(context);
	await withCommitRetry("Update the taxi zones", context, () => fetchReference(context));
	const run = await planRun(request, context, months);
	if (engineName !== "duckdb") refuseDuckDbDialect(run.plan);
	const unpublished = unpublishedMonths(run);
	if (context.lake.isScratch) return describePlan(run);
	const progress = await executePlan(run, {
		engine,
		...batching(run, engineName, deadlineOf(settings, start))
	}, context);
	const fetches = actionsOf(run.plan, "fetch");
	const done = {
		...progress,
		context,
		fetches,
		unpublished,
		locations: locationsOf(settings, context.lake)
	};
	try {
		const selection = selectionOf(settings);
		const { whole, report } = await withCommitRetry("Update the report", context, async () => {
			const whole = await checkLake(context, settings.accept && {
				names: settings.accept,
				selection
			});
			await updateTableFiles(context);
			return {
				whole,
				report: whole.held.length > 0 ? await updateReport(whole, {
					...context,
					build
				}) : void 0
			};
		});
		if (webhook) await withCommitRetry("Note the alert", context, () => notifyWebhook(webhook, whole, done.locations, context));
		const asked = narrowed(whole, selection);
		const strict = settings.strict ? asked.findings.filter((found) => !isAbout(found, progress.left)) : [];
		return {
			...done,
			check: {
				whole,
				asked,
				strict
			},
			report
		};
	} catch (error) {
		if (isBug(error)) throw error;
		return {
			...done,
			error: `There is no new report. ${explain(error)}`
		};
	}
}
/** Whether a finding only says that the time limit left a month, which is no failure. */
const isAbout = ({ kind, service, months }, left) => [
	"missing",
	"late",
	"unanalysed",
	"mixed"
].includes(kind) && left.some((dataset) => dataset.service === service && months.includes(dataset.month));
export { analyzeFields, nothingToAnalyze, pipelineFields, runAnalysis, runPipeline };
