import { datasetNamed, datasetOf, lastOverdueMonth, lastWholeMonth, monthsBetween, yearsOf } from "./trips-lake-datasets-dataset.js";
import { isNamed, selects, withLatestYear } from "./trips-lake-datasets-selection.js";
import { SERVICES, firstMonth, firstMonthOnSite, firstMonthWithZones } from "./trips-lake-datasets-services.js";
import { heldFile } from "./trips-lake-datasets-stored.js";
import { actionsOf, makePlan, planComputes, readState } from "./trips-pipeline-planner.js";
import { policyFor } from "./trips-analysis-fingerprints.js";
import { existsSync, realpathSync } from "node:fs";
import { sep } from "node:path";
import { Failure, messageOf } from "./shared-errors.js";
import { isFolder } from "./shared-files.js";
import { Backoff, compare, isHeld, linkOf, lookUp, probeMonth } from "./trips-fetch-backoff.js";
import { Refused, Transient, isHttp, partsOf, shown } from "./trips-fetch-folder-source.js";
// src/trips/fetch/follow.ts
/** A year, plus one month so that the newest month can be compared with the same month a year earlier. */
const FIRST_RUN_MONTHS = 13;
/**
* Returns the earliest month of a service that a run may fetch. The early months, which have coordinates instead of
* zones, are included only if the user asks for them, the lake already reaches back to them, or they are in a folder
* from which a new lake is filled. `tried` is every dataset that the lake holds or has failed to fetch.
*/
function earliestMonth(service, request, tried, source) {
	const [withZones, first] = [firstMonthWithZones(service), firstMonth(service)];
	const asked = [...(request.years ?? []).map((year) => `${year}-01`), ...request.months ?? []];
	if (isNamed(request)) return asked.some((month) => month < withZones) ? first : withZones;
	const [lakeStart] = tried.flatMap((dataset) => dataset.service === service ? dataset.month : []).sort();
	const wanted = request.since ?? lakeStart ?? (source.offers ? first : withZones);
	if (wanted > withZones) return withZones;
	const available = source.offers ? first : firstMonthOnSite(service);
	if (wanted < available) return available;
	return wanted;
}
/**
* Returns the months of one service that a run should cover, oldest first. `all` is every month that could exist, and
* `known` are those that the lake holds or has tried. A first run takes the newest 13 published months. A later run
* takes every month from the lake's first, or from `since`, to the newest that is published.
*/
async function followedMonths(all, known, since, context) {
	const first = since ?? known[0];
	if (!first) return context.source.offers ? all.slice(-13) : firstRunMonths(all, context);
	const span = all.filter(({ month }) => month >= first);
	return context.source.offers ? span : upToNewestPublished(span, known, context);
}
async function upToNewestPublished(span, known, context) {
	let next;
	for (const dataset of span.toReversed()) {
		const refusal = known.includes(dataset.month) ? void 0 : await refusalOf(dataset, context);
		if (refusal) {
			next = {
				dataset,
				refusal
			};
			continue;
		}
		if (!isBehind(dataset, context)) return span;
		if (next?.refusal.ambiguous && !await isMissing(next.dataset, context)) return span;
		warnBehind(dataset, context);
		return span.filter(({ month }) => month <= dataset.month);
	}
	return span;
}
/** The search starts again if the source stops serving in the middle of it. */
const firstRunMonths = (all, context) => new Backoff(context.source.location, context.retryMs, context).run(() => newestPublished(all, context));
/** Later runs never go back before the months that this finds, so it must not take a block for the end of the data. */
async function newestPublished(all, context) {
	const { source, log } = context;
	const found = [];
	let last;
	for (const dataset of all.toReversed()) {
		if (found.length === FIRST_RUN_MONTHS) break;
		const refusal = await refusalOf(dataset, context);
		const isDoubtful = refusal?.ambiguous && found.length > 0;
		if (!refusal || isDoubtful && !await isMissing(dataset, context)) found.unshift(dataset);
		last = {
			dataset,
			refusal
		};
	}
	const [oldest, newest] = [found[0], found.at(-1)];
	if (!oldest || !newest) throw new Failure(`${source.location} refuses every ${all[0]?.service} month, so this machine may be blocked: try later, or give a mirror as the source.`);
	if (last?.refusal && last.dataset !== oldest) {
		const link = source.tripLink(last.dataset);
		if (await lookUp(last.dataset, link, context)) throw new Transient(`${link} was refused and then served`);
		if (last.refusal.ambiguous) log.warn(`${source.location} refuses the ${oldest.service} months before ${oldest.month} without saying why, so the lake starts there. If earlier months should exist, run again with since set to the first that you want.`);
	}
	if (isBehind(newest, context)) warnBehind(newest, context);
	return found;
}
const isBehind = (newest, { clock }) => newest.month < lastOverdueMonth(clock.now());
function warnBehind({ service, month }, { source, log }) {
	log.warn(`${source.location} has no ${service} month after ${month}, though TLC should by now`);
}
/** Returns undefined if the month is served. */
function refusalOf(dataset, context) {
	return withRetries(dataset, context, async () => {
		const answer = await probeMonth(context.source.tripLink(dataset), context);
		return answer instanceof Refused ? answer : void 0;
	});
}
function isMissing(dataset, context) {
	return withRetries(dataset, context, async () => !await lookUp(dataset, context.source.tripLink(dataset), context));
}
const withRetries = ({ name }, context, attempt) => new Backoff(name, context.retryMs, context).run(attempt);
// src/trips/pipeline/source-state.ts
async function readSourceState(request, held, context) {
	const { source, catalog, clock, log } = context;
	const knownAfter = (tried) => request.services.flatMap((service) => knownDatasets(service, request, tried, context));
	const listings = knownAfter([...held.values()]).map((dataset) => ({
		dataset,
		link: source.tripLink(dataset)
	}));
	await catalog.register(listings, new Date(clock.now()).toISOString());
	const entries = await catalog.entries();
	const failed = [...entries.values()].flatMap((entry) => didFail(entry) && datasetNamed(entry.dataset) || []);
	const known = knownAfter([...held.values(), ...failed]);
	const requested = [];
	for (const service of request.services) {
		const selected = known.filter((dataset) => dataset.service === service && selects(request, dataset));
		if (selected.length === 0) log.warn(`${source.location} has no ${service} month ${request.years ? `in ${request.years.join(", ")}` : "to offer"}`);
		const tried = [...held.values(), ...failed].flatMap((other) => other.service === service ? other.month : []).sort();
		if (isNamed(request)) requested.push(...selected);
		else {
			const span = request.follow ? await followedMonths(selected, tried, request.since, context) : selected;
			requested.push(...nextMonths(span, request, entries, held));
		}
	}
	if (isNamed(request) && source.offers && requested.length === 0) throw new Failure(`${source.location} holds none of the months asked for. Check the service, the year and the file names.`);
	const files = /* @__PURE__ */ new Map();
	for (const dataset of requested) {
		const entry = entries.get(dataset.name);
		const file = await askSource(dataset, entry, held, context);
		files.set(dataset.name, {
			...file,
			isRequested: true,
			lastFetchFailed: didFail(entry)
		});
	}
	return {
		canFetch: true,
		files
	};
}
/** Asks about more months, or about the same ones again, and adds the answers to `state`. */
async function checkAtSource(state, datasets, held, context) {
	for (const dataset of datasets) {
		const file = await askSource(dataset, await context.catalog.entry(dataset), held, context);
		state.files.set(dataset.name, {
			...state.files.get(dataset.name),
			...file
		});
	}
}
/** The size of a month's download. It is undefined if the source does not say. */
async function downloadSize(dataset, { source, catalog }) {
	const link = linkOf(source, dataset, await catalog.entry(dataset));
	return (await source.via(link).probe(link).catch((error) => {
		if (!(error instanceof Failure)) throw error;
	}))?.size;
}
/** While a site blocks this machine, every request throws the same error. */
const reported = /* @__PURE__ */ new WeakSet();
async function askSource({ name, service, month }, entry, held, context) {
	const [dataset, file] = [{
		name,
		service,
		month
	}, held.get(name)?.file];
	const status = await compare(dataset, entry, file, context).catch((error) => {
		if (!(error instanceof Failure)) throw error;
		if (!reported.has(error)) context.log.warn(`${name}: ${messageOf(error)}`);
		reported.add(error);
		return isHeld(entry, file) ? "unchecked" : "missing";
	});
	const isInsideLake = liesIn(linkOf(context.source, dataset, entry), context.lake.url());
	return {
		dataset,
		status,
		fetchedSha256: entry?.receipt?.sha256,
		isInsideLake
	};
}
/** Whether a file on disk, or any of its parts, is in the folder. Symbolic links are followed. */
function liesIn(link, folder) {
	if (isHttp(link) || !isFolder(folder)) return false;
	const inside = `${realpathSync.native(folder)}${sep}`;
	return [link, ...isFolder(link) ? partsOf(link) : []].some((path) => existsSync(path) && realpathSync.native(path).startsWith(inside));
}
const didFail = (entry) => entry?.state === "failed" || entry?.state === "fetching";
/** A folder offers just what it holds. A month that is asked for by name is added, so that it fails and is not skipped. */
function knownDatasets(service, request, tried, { source, clock }) {
	const first = earliestMonth(service, request, tried, source);
	const offered = source.offers?.filter((dataset) => dataset.service === service).map(({ month }) => month) ?? monthsBetween(first, lastWholeMonth(clock.now()));
	return [.../* @__PURE__ */ new Set([...offered, ...request.months ?? []])].filter((month) => month >= first).sort().map((month) => datasetOf(service, month));
}
/** The months of a run that names none. Those that failed before are tried on top of the batch, so they hold nothing up. */
function nextMonths(all, { since = "", missingMonths }, entries, held) {
	const datasets = all.filter(({ month }) => month >= since);
	const isInLake = ({ name }) => isHeld(entries.get(name), held.get(name)?.file);
	const triedAt = ({ name }) => Date.parse(entries.get(name)?.at ?? "");
	const failed = datasets.filter(({ name }) => didFail(entries.get(name))).sort((a, b) => triedAt(a) - triedAt(b));
	const chosen = /* @__PURE__ */ new Set([
		...datasets.filter((dataset) => !isInLake(dataset) && !failed.includes(dataset)).slice(0, missingMonths),
		...failed.slice(0, missingMonths),
		...datasets.filter(isInLake).slice(-3),
		...datasets.filter((dataset) => isInLake(dataset) && hasNewLink(entries.get(dataset.name)))
	]);
	return datasets.filter((dataset) => chosen.has(dataset));
}
const hasNewLink = (entry) => entry?.editedLink !== void 0 && shown(entry.editedLink) !== entry.receipt?.link;
// src/trips/pipeline/prepare.ts
/** `fetch` says which months to download. Without it, the source is only asked before trips are dropped. */
async function planRun(asked, context, fetch) {
	const state = await readState(context.lake);
	const request = withLatestYear(asked, [...state.months.values()]);
	const policy = policyFor(context.lake);
	if (!("source" in context)) return {
		state,
		request,
		plan: makePlan(state, request, policy)
	};
	const source = fetch ? await readSourceState(fetch, state.months, context) : {
		canFetch: false,
		files: /* @__PURE__ */ new Map()
	};
	state.source = source;
	for (const { dataset, status } of source.files.values()) {
		if (status === "unpublished") context.log.info(`${dataset.name}: not published yet`);
		if (status === "withdrawn") context.log.warn(`${dataset.name} is no longer at the source; the lake's copy stays`);
	}
	for (;;) {
		const plan = makePlan(state, request, policy);
		const relied = policy.keepsTrips ? [...actionsOf(plan, "drop-trips"), ...plan.kept] : [];
		const unasked = [...actionsOf(plan, "fetch"), ...relied.filter(({ cause }) => cause !== "tables-pending")].map(({ dataset }) => dataset).filter(({ name }) => !source.files.has(name));
		if (unasked.length === 0) return {
			state,
			request,
			plan,
			fetchContext: context
		};
		await checkAtSource(source, [...new Map(unasked.map((month) => [month.name, month])).values()], state.months, context);
	}
}
/** The recent months that TLC has yet to publish. */
const unpublishedMonths = ({ state }) => [...state.source?.files.values() ?? []].flatMap(({ dataset, status }) => status === "unpublished" ? dataset : []);
/** The months that a fetch alone would download, for `tlc plan`, `tlc fetch` and the action plan-datasets. */
const plannedDatasets = ({ plan }) => actionsOf(plan, "fetch").map(({ dataset, cause }) => ({
	...datasetOf(dataset.service, dataset.month),
	reason: cause
}));
/** The years that will have stale tables once `coming` is fetched, in any service. */
function yearsToAnalyze({ state, request }, coming) {
	const { computes, blocked } = planComputes(state, {
		...request,
		services: SERVICES
	});
	return yearsOf([...coming, ...[...computes, ...blocked].map(({ dataset }) => dataset)]);
}
/** Marks the dropped months among these that a stale table needs, so that a fetch brings their trips back. */
async function markStale(datasets, lake) {
	if (!(await Promise.all(datasets.map((dataset) => heldFile(lake, dataset)))).some((file) => file?.dropped)) return datasets;
	const { blocked } = planComputes(await readState(lake), { services: datasets.map(({ service }) => service) });
	const needed = blocked.flatMap(({ needs }) => needs.map(({ name }) => name));
	return datasets.map((dataset) => needed.includes(dataset.name) ? {
		...dataset,
		reason: "stale"
	} : dataset);
}
export { checkAtSource, downloadSize, markStale, planRun, plannedDatasets, readSourceState, unpublishedMonths, yearsToAnalyze };
