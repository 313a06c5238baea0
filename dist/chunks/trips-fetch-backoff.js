import { Failure } from "./shared-errors.js";
import { addMonths, datasetOf, lastOverdueMonth } from "./trips-lake-datasets-dataset.js";
import { firstMonthOnSite } from "./trips-lake-datasets-services.js";
import { ZONE_LIST } from "./trips-lake-zones.js";
import { Refused, Transient, contentHash, isHttp } from "./trips-fetch-folder-source.js";
import { Retries } from "./shared-retry.js";
// src/trips/fetch/compare.ts
const linkOf = (source, dataset, entry) => entry?.editedLink ?? source.tripLink(dataset);
const isHeld = (entry, file) => file !== void 0 && file.size === entry?.receipt?.size;
/** Compares the lake's copy of a month with the source's. It throws, without retrying, if the source does not answer. */
async function compare(dataset, entry, file, context) {
	const link = linkOf(context.source, dataset, entry);
	const receipt = isHeld(entry, file) ? entry?.receipt : void 0;
	if (!receipt) {
		const { service, month } = dataset;
		const isExpectedOnSite = month >= firstMonthOnSite(service) && month <= lastOverdueMonth(context.clock.now());
		return isHttp(link) && !entry?.editedLink && !isExpectedOnSite && !await lookUp(dataset, link, context) ? "unpublished" : "missing";
	}
	const remote = await lookUp(dataset, link, context);
	if (!remote) return "withdrawn";
	if (!(remote.size === void 0 || remote.size === (receipt.converted ?? receipt).size)) return "changed";
	if (isHttp(link)) return remote.etag === receipt.etag ? "current" : "changed";
	const [etag, sha256 = receipt.sha256] = receipt.etag?.split(" ") ?? [];
	return remote.etag === etag || await contentHash(link) === sha256 ? "current" : "changed";
}
/**
* Returns the file's size and version, or undefined if the source does not have it. A refusal proves that only while
* the source serves other files, because a bucket that has been closed or moved refuses everything in the same way.
*/
async function lookUp(dataset, link, context) {
	const first = await probeMonth(link, context);
	if (!(first instanceof Refused)) return first;
	if (!isHttp(link)) return void 0;
	if (!await servesOthers(dataset, link, first, context)) {
		const cause = first.status === 403 ? "this machine is blocked or has no access" : "the source has moved";
		throw new Transient(`${first.message}, as do months known to exist, so ${cause}`);
	}
	for (let again = 0; first.ambiguous && again < 2; again++) {
		const answer = await probeMonth(link, context);
		if (!(answer instanceof Refused)) return answer;
	}
}
/** Asks once for a trip file's size and version. A refusal is returned, and any other failure is thrown. */
async function probeMonth(link, { source }) {
	const answer = await source.via(link).probe(link).catch(returnRefusal);
	if (!(answer instanceof Refused) && link.startsWith(`${source.location}/`)) source.lastServed = link;
	return answer;
}
async function servesOthers(dataset, link, refusal, context) {
	const { source } = context;
	const tried = /* @__PURE__ */ new Set([link]);
	for await (const other of linksLikelyToExist(dataset, context)) {
		if (!tried.has(other) && !(await probeMonth(other, context) instanceof Refused)) return true;
		tried.add(other);
	}
	if (refusal.status === 403) return false;
	const zones = source.referenceLink(ZONE_LIST);
	return !(await source.via(zones).probe(zones).catch(returnRefusal) instanceof Refused);
}
/** The cheapest come first, so that the catalog is rarely read. */
async function* linksLikelyToExist({ name, service, month }, context) {
	const { source, catalog, clock } = context;
	const linkTo = (other) => source.tripLink(datasetOf(service, other));
	if (source.lastServed) yield source.lastServed;
	yield linkTo(lastOverdueMonth(clock.now()));
	const fetched = [...(await catalog.entries()).values()].findLast(({ dataset, receipt }) => dataset !== name && receipt?.link.startsWith(`${source.location}/`));
	if (fetched?.receipt) yield fetched.receipt.link;
	else yield* [
		addMonths(month, -1),
		addMonths(month, -2),
		addMonths(month, -3),
		firstMonthOnSite(service)
	].map(linkTo);
}
function returnRefusal(error) {
	if (error instanceof Refused) return error;
	throw error;
}
// src/trips/fetch/backoff.ts
/** Retries the transient failures of one file after 2, 4, 8, 16 s and so on, until the delays add up to `totalMs`. */
var Backoff = class extends Retries {
	what;
	onRetry;
	constructor(what, totalMs, context, onRetry = async () => {}) {
		super({
			firstMs: 2e3,
			totalMs
		}, context);
		this.what = what;
		this.onRetry = onRetry;
	}
	async after(error) {
		this.context.signal?.throwIfAborted();
		if (!(error instanceof Transient) || error instanceof Refused && !error.ambiguous) throw error;
		const announce = (delayMs) => {
			this.context.log.warn(`${this.what}: ${error.message}; trying again in ${delayMs / 1e3} s`);
			return this.onRetry(error);
		};
		if (await this.wait({ announce })) return;
		const tried = this.attempt === 1 ? "once" : `${this.attempt} times`;
		throw new Failure(`${error.message} (tried ${tried})`, { cause: error });
	}
	async run(attempt) {
		for (;;) try {
			return await attempt();
		} catch (error) {
			await this.after(error);
		}
	}
};
export { Backoff, compare, isHeld, linkOf, lookUp, probeMonth };
