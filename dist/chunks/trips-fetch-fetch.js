import { pLimit } from "./p-limit.js";
import { Failure, diskRemedy, isBug, messageOf } from "./shared-errors.js";
import { withLease } from "./shared-storage-lease.js";
import { count, megabytes } from "./shared-text-numbers.js";
import { datasetNamed, sourceKey } from "./trips-lake-datasets-dataset.js";
import { forgetDropped, heldFile, recordChecksum } from "./trips-lake-datasets-stored.js";
import { ensureFormat } from "./trips-lake-datasets-selection.js";
import { Backoff, compare, linkOf } from "./trips-fetch-backoff.js";
import { BadContent, MAX_DOWNLOAD_BYTES, Refused, SourceBlocked, Transient, contentHash, isHttp, shown } from "./trips-fetch-folder-source.js";
import { createWriteStream, statSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { withProgress } from "./shared-context.js";
import { isFolder } from "./shared-files.js";
import { withScratch } from "./shared-scratch.js";
import { firstMonthWithZones, layoutFault, tripEndsWithCoordinates } from "./trips-lake-datasets-services.js";
import { createHash } from "node:crypto";
import { columnRepairs, columnsOf, parquetMetadata, timeTypeProblem, wrongMonthProblem } from "./trips-lake-trip-file-footer.js";
import { readJson, writeJson } from "./shared-storage-json.js";
import { keys } from "./shared-storage-paths.js";
import { ZONE_LIST, ZONE_SHAPES, parseZones } from "./trips-lake-zones.js";
// src/trips/fetch/reference.ts
const MAX_BYTES = 20 << 20;
/** The reference files, each with a check that throws if the bytes are not that file. */
const FILES = {
	[ZONE_LIST]: parseZones,
	[ZONE_SHAPES]: (body, link) => {
		if (body.indexOf("PK") !== 0 || !body.includes("PK")) throw new Failure(`${link} is not a whole zip file`);
	}
};
/** Fetches the zone list and shapes if the source has them. The tables work without them, so a failure is a warning. */
async function fetchReference(context) {
	const { source, lake, log } = context;
	const versions = await readJson(lake, keys.referenceVersions) ?? {};
	for (const [name, check] of Object.entries(FILES)) {
		const link = source.referenceLink(name);
		const key = keys.reference(name);
		try {
			const { etag } = await source.via(link).probe(link);
			if (etag && etag === versions[name] && await lake.stat(key)) continue;
			const body = await download(link, context);
			if (!isHttp(link) && (await lake.read(key))?.equals(body)) continue;
			check(body, link);
			await ensureFormat(lake);
			await lake.write(key, body);
			await writeJson(lake, keys.referenceVersions, Object.assign(versions, { [name]: etag }));
		} catch (error) {
			if (isBug(error)) throw error;
			if (error instanceof SourceBlocked) return log.warn(`The taxi zones were not updated. ${error.message}`);
			if (!(error instanceof Refused && !(error.ambiguous && versions[name]))) log.warn(`${name} was not updated: ${messageOf(error)}`);
			else if (name === "taxi_zone_lookup.csv" && !await lake.stat(key)) log.warn(`Zones will have no names: ${messageOf(error)}`);
		}
	}
}
/** The index of each run, by the run's source. */
const zoneIndexes = /* @__PURE__ */ new WeakMap();
/**
* Returns the index that finds the zones of coordinates. It is built from the lake's copy of the shapes or, if the lake
* has no usable copy yet, from the source's. Nothing is written to the lake, which is left to `fetchReference`.
*/
function loadZoneIndex(context) {
	const index = zoneIndexes.get(context.source) ?? buildZoneIndex(context);
	zoneIndexes.set(context.source, index);
	index.catch(() => zoneIndexes.delete(context.source));
	return index;
}
async function buildZoneIndex(context) {
	const { parseOutlines, ZoneIndex } = await import("./trips-lake-zone-shapes.lazy.js");
	const indexOf = async (zip) => new ZoneIndex(await parseOutlines(zip));
	const stored = await context.lake.read(keys.reference(ZONE_SHAPES));
	const storedIndex = stored && await indexOf(stored).catch(() => void 0);
	if (storedIndex) return storedIndex;
	const link = context.source.referenceLink(ZONE_SHAPES);
	const unavailable = (cause) => new Failure(`it has coordinates instead of zones, and the zone shapes are not available: ${cause.replace(/\.$/, "")}. Put TLC's ${ZONE_SHAPES} at ${shown(link)}, and fetch again.`);
	return indexOf(await download(link, context).catch((error) => {
		throw isBug(error) || error instanceof SourceBlocked ? error : unavailable(messageOf(error));
	})).catch((error) => {
		throw unavailable(`${ZONE_SHAPES} cannot be read (${messageOf(error)})`);
	});
}
function download(link, context) {
	const retries = new Backoff(link, context.retryMs, context);
	return retries.run(async () => {
		const chunks = [];
		let size = 0;
		for await (const chunk of (await context.source.via(link).open(link, retries)).chunks) {
			size += chunk.length;
			if (size > MAX_BYTES) throw new Failure(`${link} is over the limit of 20 MiB`);
			chunks.push(chunk);
		}
		return Buffer.concat(chunks);
	});
}
// src/trips/fetch/parquet-check.ts
const MAX_FOOTER_BYTES = 8 << 20;
const MAGIC = "PAR1";
const TRAILER_BYTES = 8;
/** The file cannot be stored as it is: either it is not Parquet, or some of its values must be converted. */
var NeedsConversion = class extends Failure {};
/** Checks that a stream is a complete trip file. Only the stream's first bytes and its footer are kept in memory. */
var ParquetCheck = class {
	dataset;
	converted;
	hash = createHash("sha256");
	ring = Buffer.allocUnsafe(8388616);
	head = Buffer.alloc(0);
	size = 0;
	/** `converted` is true for the output of a conversion, which must not be converted again. */
	constructor(dataset, converted = false) {
		this.dataset = dataset;
		this.converted = converted;
	}
	add(chunk) {
		if (this.head.length < 4) {
			this.head = Buffer.concat([this.head, chunk.subarray(0, 4)]);
			if (!MAGIC.startsWith(this.head.toString("latin1", 0, 4))) throw new NeedsConversion("it is not Parquet");
		}
		this.hash.update(chunk);
		for (let at = 0; at < chunk.length;) {
			const position = this.size % this.ring.length;
			const piece = chunk.subarray(at, at + this.ring.length - position);
			this.ring.set(piece, position);
			at += piece.length;
			this.size += piece.length;
		}
		if (this.size > MAX_DOWNLOAD_BYTES) throw new Failure("it is over the limit of 20 GiB");
	}
	finish(declaredSize) {
		const { size } = this;
		if (size === 0) throw new BadContent("it is empty");
		if (size !== (declaredSize ?? size)) throw new BadContent(`it has ${size} bytes instead of ${declaredSize}`);
		const metadata = this.footer();
		const { service } = this.dataset;
		const columns = columnsOf(metadata);
		const hasCoordinates = tripEndsWithCoordinates(service, Object.keys(columns)).length > 0;
		if (!this.converted && (hasCoordinates || columnRepairs(metadata, service).length > 0)) throw new NeedsConversion("its columns must be converted");
		const fault = layoutFault(service, Object.keys(columns)) ?? timeTypeProblem(service, columns) ?? wrongMonthProblem(metadata, this.dataset);
		if (fault) throw new Failure(fault);
		if (metadata.num_rows === 0n) throw new Failure("it has no rows");
		return {
			size,
			sha256: this.hash.digest("hex"),
			rows: Number(metadata.num_rows),
			columns
		};
	}
	footer() {
		const trailer = this.size > TRAILER_BYTES ? this.tail(TRAILER_BYTES) : void 0;
		if (trailer?.toString("latin1", 4) !== MAGIC) throw new BadContent(`it is cut short: its ${this.size} bytes end in no Parquet footer`);
		const length = trailer.readUInt32LE(0);
		const dataEnd = this.size - TRAILER_BYTES - length;
		if (dataEnd < 4) throw new BadContent("its Parquet footer is damaged");
		if (length > MAX_FOOTER_BYTES) throw new Failure(`its Parquet footer is ${length} bytes, and the limit is 8 MiB`);
		try {
			const metadata = parquetMetadata(new Uint8Array(this.tail(length + TRAILER_BYTES)).buffer);
			if (metadata.row_groups.flatMap(({ columns }) => columns).reduce((sum, { meta_data }) => sum + Number(meta_data?.total_compressed_size), 4) > dataEnd) throw new Error("it describes more data than the file holds");
			return metadata;
		} catch (error) {
			throw new BadContent(`its Parquet footer is damaged: ${messageOf(error)}`);
		}
	}
	tail(length) {
		const start = (this.size - length) % this.ring.length;
		const first = this.ring.subarray(start, start + length);
		return Buffer.concat([first, this.ring.subarray(0, length - first.length)]);
	}
};
// src/trips/fetch/store.ts
/** Makes one attempt to bring a file into the lake. The lake's copy is replaced only after every check has passed. */
async function store(transfer, context) {
	const { dataset, link } = transfer;
	const stamp = () => ({
		link: shown(link),
		fetchedAt: new Date(context.clock.now()).toISOString()
	});
	const expectsConversion = isFolder(link) || isHttp(link) && dataset.month < firstMonthWithZones(dataset.service);
	try {
		if (!expectsConversion) {
			const download = await open(transfer, context);
			return {
				...await checkAndWrite(download, new ParquetCheck(dataset), transfer, context),
				etag: download.etag,
				...stamp()
			};
		}
	} catch (error) {
		if (!(error instanceof NeedsConversion)) throw error;
	}
	return {
		...await withScratch((scratch) => convertAndWrite(scratch, transfer, context)),
		...stamp()
	};
}
/** Starts a download that reports its progress. */
async function open({ dataset, link, retries }, { source, log }) {
	const download = await source.via(link).open(link, retries);
	async function* counted() {
		let done = 0;
		const end = log.progress?.(dataset.name, () => ({
			done,
			total: download.size,
			unit: "bytes"
		}));
		try {
			for await (const chunk of download.chunks) {
				done += chunk.length;
				yield chunk;
			}
		} finally {
			end?.();
		}
	}
	return {
		...download,
		chunks: counted()
	};
}
async function convertAndWrite(scratch, transfer, context) {
	const { dataset, link, retries } = transfer;
	const { source, signal, log } = context;
	const path = isHttp(link) ? join(scratch, "download") : link;
	const { size, etag } = isHttp(link) ? await save(transfer, path, context) : await source.via(link).probe(link);
	const { convert } = await import("./trips-fetch-convert-convert.js");
	const converting = withProgress(log, dataset.name, () => ({ note: "converting" }), () => convert(path, dataset, {
		scratch,
		signal,
		loadZones: () => loadZoneIndex(context)
	})).catch((error) => {
		throw named(error, link);
	});
	const [{ parquet, from }, hash] = await Promise.all([converting, isHttp(link) ? "" : contentHash(link)]);
	return {
		...await checkAndWrite(await source.via(parquet).open(parquet, retries), new ParquetCheck(dataset, true), transfer, context),
		etag: isHttp(link) ? etag : `${etag} ${hash}`,
		converted: {
			from,
			size: size ?? statSync(path).size
		}
	};
}
async function save(transfer, path, context) {
	const download = await open(transfer, context);
	async function* limited() {
		let size = 0;
		for await (const chunk of download.chunks) {
			size += chunk.length;
			if (size > MAX_DOWNLOAD_BYTES) throw new Failure(`${shown(transfer.link)}: it is over the limit of 20 GiB`);
			yield chunk;
		}
	}
	await pipeline(limited(), createWriteStream(path), { signal: context.signal });
	return download;
}
/** Adds the file's name to an error. Bad content is retried if it came from a site, but not if it came from a folder. */
function named(error, link) {
	if (!(error instanceof Failure) || error instanceof NeedsConversion || error instanceof SourceBlocked) return error;
	return new (error instanceof BadContent && isHttp(link) ? Transient : Failure)(`${shown(link)}: ${error.message}`);
}
async function checkAndWrite(download, check, { dataset, link, lease }, { lake, signal }) {
	const checking = (step) => {
		try {
			return step();
		} catch (error) {
			throw named(error, link);
		}
	};
	let facts;
	async function* checked() {
		for await (const chunk of download.chunks) {
			signal?.throwIfAborted();
			checking(() => check.add(chunk));
			yield chunk;
		}
		facts = checking(() => check.finish(download.size));
		await lease.confirm();
	}
	await lake.writeStream(sourceKey(dataset), checked());
	const file = await lake.stat(sourceKey(dataset));
	if (!facts || file?.size !== facts.size) throw new Transient(`${lake.url(sourceKey(dataset))} is not what was just written there`);
	await recordChecksum(lake, file, facts.sha256);
	return facts;
}
// src/trips/fetch/fetch.ts
const MONTHS_AT_ONCE = 2;
/** Fetches each dataset that the lake lacks or that has changed. One that fails does not stop the others. */
async function fetchDatasets(datasets, context, force = false) {
	const { source, lake, catalog, clock, deadline = 1e400 } = context;
	if (datasets.length === 0) return [];
	await ensureFormat(lake);
	const listings = datasets.map((dataset) => ({
		dataset,
		link: source.tripLink(dataset)
	}));
	await catalog.register(listings, new Date(clock.now()).toISOString());
	return pLimit(MONTHS_AT_ONCE).map(datasets, async (dataset) => {
		if (dataset !== datasets[0] && clock.now() >= deadline) return {
			dataset: dataset.name,
			outcome: "left"
		};
		try {
			context.signal?.throwIfAborted();
			return await withLease(lake, dataset.name, context, (lease) => fetchUnderLease(dataset, lease, force, context));
		} catch (error) {
			return {
				dataset: dataset.name,
				outcome: "failed",
				error: withRemedy(error)
			};
		}
	});
}
/** After a lost race to push a commit: records these results again, unless the other run fetched the same file. */
async function recordAgain(results, { lake, catalog, clock }) {
	await ensureFormat(lake);
	for (const { dataset: name, outcome, receipt, error } of results) {
		const dataset = datasetNamed(name);
		if (!dataset || outcome !== "fetched" && outcome !== "failed") continue;
		const entry = await catalog.entry(dataset);
		if ((!receipt || receipt.sha256 === entry?.receipt?.sha256 && receipt.etag === entry.receipt.etag) && entry?.state === "fetched") continue;
		await catalog.record(dataset, {
			state: outcome,
			at: new Date(clock.now()).toISOString(),
			error
		}, receipt);
	}
}
async function fetchUnderLease(dataset, lease, force, context) {
	const { source, lake, catalog, clock, log } = context;
	const { name } = dataset;
	const record = (state, error, receipt) => catalog.record(dataset, {
		state,
		at: new Date(clock.now()).toISOString(),
		error
	}, receipt);
	const retries = new Backoff(name, context.retryMs, context, (error) => record("fetching", messageOf(error)));
	const entry = await catalog.entry(dataset);
	const file = await heldFile(lake, dataset);
	const isWantedBack = file?.dropped !== void 0 && (dataset.reason === "stale" || force);
	let hasStarted = false;
	try {
		const status = await retries.run(() => compare(dataset, entry, file, context));
		if (status === "withdrawn" && isWantedBack) throw new Failure(`Its trips were dropped, and ${source.location} no longer has them. Give a source that does.`);
		if (status === "unpublished" || status === "withdrawn" || status === "current" && !force && !isWantedBack) {
			const state = status === "unpublished" ? "missing" : "fetched";
			if (((await catalog.entry(dataset))?.state ?? "missing") !== state) await record(state);
			log.info(`${name}: ${status === "unpublished" ? "not published yet" : "already in the lake"}`);
			return {
				dataset: name,
				outcome: status === "unpublished" ? status : "skipped",
				receipt: entry?.receipt
			};
		}
		log.info(`${name}: fetching${status === "changed" ? " again, as it changed at the source" : ""}`);
		await record("fetching");
		hasStarted = true;
		const confirm = async () => {
			await context.beforeStoring?.();
			await lease.confirm();
		};
		const receipt = await retries.run(() => store({
			dataset,
			link: linkOf(source, dataset, entry),
			lease: { confirm },
			retries
		}, context));
		await record("fetched", void 0, receipt);
		if (file) await forgetDropped(lake, dataset);
		log.info(`${name}: fetched ${count(receipt.rows)} rows, ${megabytes(receipt.size)}`);
		return {
			dataset: name,
			outcome: "fetched",
			receipt
		};
	} catch (error) {
		if (error instanceof SourceBlocked && !hasStarted) throw error;
		await record("failed", withRemedy(error)).catch((other) => log.warn(`${name}: ${messageOf(other)}`));
		throw error;
	}
}
function withRemedy(error) {
	const message = messageOf(error);
	if (message.endsWith(".")) return message;
	const cause = error instanceof Failure && error.cause ? error.cause : error;
	if (cause instanceof Refused && cause.ambiguous) return `${message}. The month should exist, so this machine may be blocked: try later, or give a mirror as the source.`;
	return `${message}. ${diskRemedy(message) ?? "Check the source; the next run takes this month again."}`;
}
export { fetchDatasets, fetchReference, recordAgain };
