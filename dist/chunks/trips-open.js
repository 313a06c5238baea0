import { __toESM } from "./rolldown-runtime.js";
import { existsSync } from "node:fs";
import { resolve, sep } from "node:path";
import { Failure, UsageError, codeOf, messageOf, oneLine, quoted } from "./shared-errors.js";
import { lakeAt } from "./shared-storage-open.js";
import { parseFields } from "./shared-text-fields.js";
import { unescape } from "node:querystring";
import { fileURLToPath } from "node:url";
import { isFolder } from "./shared-files.js";
import { MAX_DOWNLOAD_BYTES, Refused, SourceBlocked, TLC_SITE, Transient, disk, isHttp, localFolder, shown } from "./trips-fetch-folder-source.js";
import { proxyDispatcher } from "./shared-http.js";
import { withStatus } from "./shared-context.js";
import { Retries } from "./shared-retry.js";
import { openCatalog } from "./trips-lake-catalog-open.js";
import { lastWholeMonth, yearOf } from "./trips-lake-datasets-dataset.js";
import { SERVICES, firstMonth } from "./trips-lake-datasets-services.js";
import { readFormat } from "./trips-lake-datasets-selection.js";
import { TABLES, hasRowPerTrip } from "./trips-lake-tables-definitions.js";
import { actionsOf } from "./trips-pipeline-planner.js";
import { policyFor } from "./trips-analysis-fingerprints.js";
import { sourceFields } from "./trips-settings.js";
// src/trips/fetch/throttle.ts
const INTERVAL_MS = 1e3;
const BLOCK_WAIT_MS = 9e5;
/**
* Another host that answers with CloudFront's headers may be a proxy of TLC's site, or just a mirror on CloudFront.
* It gets this many requests without delay, and then one a second. That is at most 440 in four minutes, which is below
* TLC's limit, and most runs never have to wait.
*/
const CLOUDFRONT_BURST = 200;
/** All requests of a run to one host pass through one `Throttle`. */
var Throttle = class {
	origin;
	retryMs;
	context;
	/** How many requests may be sent without delay. A mirror has no limit until it shows a reason for one. */
	burst;
	/** When the next request would be due if all requests so far had been sent a second apart. */
	dueAt = 0;
	/** Settles when the current block has ended, or has been given up on. */
	waiting;
	failure;
	/** With a `retryMs` of 0 a block fails at once. Otherwise it is waited out for 15 minutes, or `retryMs` if longer. */
	constructor(origin, retryMs, context) {
		this.origin = origin;
		this.retryMs = retryMs;
		this.context = context;
		this.burst = new URL(origin).hostname === new URL("https://d37ci6vzurychx.cloudfront.net").hostname ? 1 : 1e400;
	}
	noteCloudFront() {
		this.burst = Math.min(this.burst, CLOUDFRONT_BURST);
	}
	/** Sends a request in its turn. The first request to meet a block polls the host, and the others wait for that one. */
	async send(request) {
		for (;;) {
			while (this.waiting) await this.waiting;
			if (this.failure) throw this.failure;
			await this.pace();
			if (this.waiting || this.failure) continue;
			const attempt = await request();
			if ("reply" in attempt) return attempt.reply;
			if (this.waiting || this.failure) continue;
			const reply = withStatus(this.context.log, this.origin, "waiting for a block to end", () => this.waitOutBlock(attempt, request)).finally(() => {
				this.waiting = void 0;
			});
			this.waiting = reply.catch(() => {});
			return reply;
		}
	}
	async pace() {
		if (this.burst === 1e400) return;
		const { clock, signal } = this.context;
		const dueAt = Math.max(this.dueAt, clock.now());
		this.dueAt = dueAt + INTERVAL_MS;
		const delayMs = dueAt - (this.burst - 1) * INTERVAL_MS - clock.now();
		if (delayMs > 0) await clock.sleep(delayMs, signal);
	}
	async waitOutBlock(first, request) {
		const { clock, log } = this.context;
		const totalMs = this.retryMs > 0 ? Math.max(this.retryMs, BLOCK_WAIT_MS) : 0;
		const limit = `${Math.round(totalMs / 6e4)} minutes`;
		const retries = new Retries({
			firstMs: 2e3,
			totalMs
		}, this.context);
		const start = clock.now();
		let attempt = first;
		while ("block" in attempt) {
			if (retries.attempt === 1 && totalMs > 0) log.warn(`${this.origin} is blocking this machine: ${attempt.block}. TLC's site lifts a block after about 5 minutes. Waiting for up to ${limit}.`);
			if (!await retries.wait({ atLeastMs: attempt.retryAfterMs })) {
				const waited = totalMs > 0 ? `It still did after ${limit}` : "With retry-seconds 0, the run does not wait";
				this.failure = new SourceBlocked(`${this.origin} is blocking this machine: ${attempt.block}. ${waited}. Try later, or give a mirror as the source.`);
				throw this.failure;
			}
			attempt = await request();
		}
		log.info(`${this.origin} answers again after ${Math.round((clock.now() - start) / 1e3)} s.`);
		this.burst = 1;
		this.dueAt = clock.now() + INTERVAL_MS;
		return attempt.reply;
	}
};
// src/trips/fetch/http-client.ts
const DEADLINE_MS = 72e5;
const DIAGNOSTIC_HEADERS = [
	"server",
	"content-type",
	"x-cache",
	"x-amzn-waf-action",
	"retry-after"
];
/** Sends throttled requests with timeouts. It never returns a block as a reply: it waits, or throws `SourceBlocked`. */
var HttpClient = class {
	options;
	context;
	throttles = /* @__PURE__ */ new Map();
	dispatcher;
	constructor(options, context) {
		this.options = options;
		this.context = context;
	}
	async request(method, link, headers = {}) {
		if (!URL.canParse(link)) throw new Failure(`${shown(link)} is not a valid URL`);
		const { origin } = new URL(link);
		const { login, retryMs = 3e4 } = this.options;
		const authorization = login?.origin === origin ? login.authorization : void 0;
		const throttle = this.throttles.get(origin) ?? new Throttle(origin, retryMs, this.context);
		this.throttles.set(origin, throttle);
		return throttle.send(async () => {
			const reply = await this.send(method, link, {
				authorization,
				...headers
			});
			if (isFromCloudFront(reply)) throttle.noteCloudFront();
			if (!isBlock(reply)) return { reply };
			reply.body.destroy();
			return {
				block: `it answered ${describe(reply)}`,
				retryAfterMs: this.retryAfterMs(reply)
			};
		});
	}
	/** Returns the failure for a connection that could not be made, broke or stalled. `suffix` ends its message. */
	connectionFailure(link, error, suffix = "") {
		if (error instanceof Failure) return error;
		const code = codeOf(error) ?? "";
		const cause = /(HEADERS|BODY)_TIMEOUT/.test(code) ? `stalled for ${this.options.stallMs / 1e3} s` : messageOf(error);
		return new (/CERT|SIGNATURE/.test(code) ? Failure : Transient)(`${shown(link)}: ${cause}${suffix}`);
	}
	async send(method, link, headers) {
		const { stallMs, env = {} } = this.options;
		const { request } = await import("./undici.lazy.js").then((m) => /* @__PURE__ */ __toESM(m.default, 1));
		this.dispatcher ??= proxyDispatcher(env);
		try {
			const reply = await request(link, {
				method,
				dispatcher: await this.dispatcher,
				headers: {
					"user-agent": "tlc-actions",
					"accept-encoding": "identity",
					...headers
				},
				maxRedirections: 5,
				headersTimeout: stallMs,
				bodyTimeout: stallMs,
				signal: this.context.signal
			});
			const deadline = setTimeout(() => reply.body.destroy(new Failure(`${shown(link)} took over two hours`)), DEADLINE_MS).unref();
			reply.body.on("error", () => {}).on("close", () => clearTimeout(deadline));
			return reply;
		} catch (error) {
			throw this.connectionFailure(link, error);
		}
	}
	/** Retry-After is either a number of seconds or a date. */
	retryAfterMs(reply) {
		const value = header(reply, "retry-after") ?? "";
		return (/^\d+$/.test(value) ? Number(value) * 1e3 : Date.parse(value) - this.context.clock.now()) || 0;
	}
};
const header = ({ headers }, name) => [headers[name]].flat()[0];
const headerMatches = (reply, name, pattern) => pattern.test(header(reply, name) ?? "");
/** A proxy may replace the header `server`, but usually passes the others on. */
const isFromCloudFront = (reply) => [
	"server",
	"x-cache",
	"via"
].some((name) => headerMatches(reply, name, /cloudfront/i)) || header(reply, "x-amz-cf-id") !== void 0;
/** TLC's site answers 403 both for a block and for a missing file. A block is a web page from CloudFront itself. */
function isBlock(reply) {
	if (reply.statusCode === 429 || header(reply, "x-amzn-waf-action")) return true;
	return reply.statusCode === 403 && isFromCloudFront(reply) && headerMatches(reply, "content-type", /^text\/html/i);
}
/** For a missing file, the 403 is an XML error from the S3 bucket behind CloudFront. */
const isFromS3 = (reply) => headerMatches(reply, "server", /^AmazonS3/i) && headerMatches(reply, "content-type", /^application\/xml/i);
/** The status of a reply, with the headers that help to explain it. */
function describe(reply, ...more) {
	const details = [...DIAGNOSTIC_HEADERS.flatMap((name) => header(reply, name) ? `${name}: ${header(reply, name)}` : []), ...more].join("; ");
	return oneLine(`${reply.statusCode}${details && ` [${details}]`}`);
}
/** Returns the failure for a reply with an unexpected status. */
async function statusFailure(link, reply) {
	const status = reply.statusCode;
	const first = await reply.body[Symbol.asyncIterator]().next().catch(() => void 0);
	reply.body.destroy();
	const body = first?.value ? [`body: ${String(first.value.subarray(0, 120))}`] : [];
	const message = `${shown(link)} answered ${describe(reply, ...body)}`;
	if ([
		403,
		404,
		410
	].includes(status)) return new Refused(message, status === 403 && !isFromS3(reply), status);
	return new (status < 300 || status === 408 || status >= 500 ? Transient : Failure)(message);
}
// src/trips/fetch/http-transport.ts
/** The download cannot continue from where it broke, and has to start again. */
var CannotResume = class extends Transient {};
var HttpTransport = class {
	http;
	constructor(http) {
		this.http = http;
	}
	async probe(link) {
		let reply = await this.http.request(link.includes("?") ? "GET" : "HEAD", link);
		if (reply.statusCode === 405 || reply.statusCode === 501) reply = await this.http.request("GET", link);
		if (reply.statusCode !== 200) throw await statusFailure(link, reply);
		reply.body.destroy();
		if (header(reply, "content-type")?.startsWith("text/html")) throw new Transient(`${shown(link)} answered with a web page`);
		return fileOf(reply);
	}
	async open(link, retries) {
		const reply = await this.http.request("GET", link);
		if (reply.statusCode !== 200) throw await statusFailure(link, reply);
		const file = fileOf(reply);
		if ((file.size ?? 0) > MAX_DOWNLOAD_BYTES) {
			reply.body.destroy();
			throw new Failure(`${shown(link)} is ${file.size} bytes, and the limit is 20 GiB`);
		}
		return {
			...file,
			chunks: this.chunks(link, file, reply, retries)
		};
	}
	async *chunks(link, file, first, retries) {
		let received = 0;
		for (let reply = first;; reply = void 0) {
			const before = received;
			try {
				reply ??= await this.resume(link, file, received);
				let skip = reply.statusCode === 200 ? received : 0;
				for await (const chunk of reply.body) {
					const fresh = chunk.subarray(skip);
					skip -= chunk.length - fresh.length;
					received += fresh.length;
					if (fresh.length) yield fresh;
				}
				if (received < (file.size ?? 0)) throw new Error("the connection closed");
				return;
			} catch (error) {
				if (error instanceof CannotResume) throw error;
				const progress = ` after ${received} of ${file.size ?? "an unknown number of"} bytes`;
				const failure = this.http.connectionFailure(link, error, progress);
				if (!file.etag) throw failure;
				if (received - before >= 65536) retries.reset();
				await retries.after(failure);
			}
		}
	}
	async resume(link, file, offset) {
		const reply = await this.http.request("GET", link, {
			range: `bytes=${offset}-`,
			"if-range": file.etag ?? ""
		});
		if (![
			200,
			206,
			416
		].includes(reply.statusCode)) throw await statusFailure(link, reply);
		if ((reply.statusCode === 200 || header(reply, "content-range")?.startsWith(`bytes ${offset}-`)) && fileOf(reply).etag === file.etag) return reply;
		reply.body.destroy();
		throw new CannotResume(`${shown(link)} changed during the download`);
	}
};
function fileOf(reply) {
	const length = header(reply, "content-length");
	return {
		size: length ? Number(length) : void 0,
		etag: header(reply, "etag") ?? header(reply, "last-modified")
	};
}
// src/trips/fetch/open-source.ts
/** Opens a URL or a folder as the source. Open it once for a run, because it keeps track of rate limits and blocks. */
function openSource(location, options, context) {
	const url = isHttp(location) && URL.canParse(location) ? new URL(location) : void 0;
	const http = new HttpTransport(new HttpClient({
		...options,
		login: url && loginOf(url)
	}, context));
	const via = (link) => isHttp(link) ? http : disk;
	if (url) return {
		...site(url),
		via
	};
	const folder = resolve(location.startsWith("file:///") ? fileURLToPath(location) : location);
	if (!isFolder(folder)) throw new UsageError(`source ${quoted(shown(location))} is not a folder or an http(s) URL. Give one of those.`);
	return {
		...localFolder(folder, context.log),
		via
	};
}
function loginOf({ origin, username, password }) {
	const login = Buffer.from(unescape(`${username}:${password}`)).toString("base64");
	return username ? {
		origin,
		authorization: `Basic ${login}`
	} : void 0;
}
function site({ origin, pathname }) {
	const location = origin + pathname.replace(/(\/trip-data)?\/*$/, "");
	return {
		location,
		tripLink: ({ name }) => `${location}/trip-data/${name}.parquet`,
		referenceLink: (name) => `${location}/misc/${name}`
	};
}
// src/trips/open.ts
function openSourceAt({ source = TLC_SITE, stallSeconds, retrySeconds }, context) {
	return openSource(source, {
		stallMs: stallSeconds * 1e3,
		retryMs: retrySeconds * 1e3,
		env: context.env
	}, context);
}
async function openFetch(settings, context) {
	const source = openSourceAt(settings, context);
	const lake = await lakeAt(settings.lake, context);
	const catalog = await openCatalog(settings.catalog, lake);
	if ((await readFormat(lake))?.generated && !`${source.location}${sep}`.startsWith(`${lake.url()}${sep}`)) throw new UsageError(`The lake ${lake.url()} holds the demo's generated trips. Give real trips a lake of their own.`);
	return {
		...context,
		source,
		lake,
		catalog,
		retryMs: settings.retrySeconds * 1e3
	};
}
/**
* What `analyze` needs to check that the source still has a month before its trips are dropped. A month is looked
* for where its receipt says that it came from. A given source takes the place of a URL, or of a file that has moved.
*/
async function openSourceForChecks(settings, context) {
	const catalog = await openCatalog(settings.catalog, context.lake);
	const limits = parseFields(sourceFields, () => void 0);
	const entries = await catalog.entries();
	const lastUrl = [...entries.values()].flatMap(({ receipt }) => receipt?.link ?? []).findLast(isHttp);
	const source = openSourceAt({
		...limits,
		source: settings.source ?? lastUrl?.replace(/\/[^/]*$/, "")
	}, context);
	const tripLink = (dataset) => {
		const origin = entries.get(dataset.name)?.receipt?.link ?? "";
		return settings.source && !existsSync(origin) ? source.tripLink(dataset) : origin;
	};
	return {
		...context,
		catalog,
		retryMs: limits.retrySeconds * 1e3,
		source: {
			...source,
			tripLink
		}
	};
}
/** For a fetch that no analysis follows. */
function requireRoomForTrips(lake) {
	const { keepsTrips, where } = policyFor(lake);
	if (keepsTrips) return;
	throw new UsageError(`A lake ${where} keeps no trips, so a fetch alone would be lost. Use tlc run, or the action at the root.`);
}
/** For the commands that are suggested to the user. A branch goes by its URL, which works anywhere and has no password. */
const locationsOf = (typed, lake) => ({
	source: typed.source,
	lake: policyFor(lake).commitsPerMonth ? lake.url() : typed.lake
});
const deadlineOf = ({ timeLimit }, start) => timeLimit === void 0 ? void 0 : start + timeLimit * 6e4;
function selectionOf({ service, year, month }) {
	return {
		services: service ?? SERVICES,
		years: year,
		months: month
	};
}
/** Refuses the settings that this lake cannot honour. */
function planRequest(settings, lake) {
	const { keepsTrips, where } = policyFor(lake);
	const { engine = "duckdb", tables, force, dropTables, keepTrips = keepsTrips ? 1e400 : 0 } = settings;
	if (!keepsTrips && keepTrips > 0) throw new UsageError(`A lake ${where} keeps no trips. Leave keep-trips out, or give a folder or S3 as the lake.`);
	if (!keepsTrips && engine !== "duckdb") throw new UsageError(`Spark cannot read a lake ${where}. Use the engine duckdb, or give a folder or S3 as the lake.`);
	const perTrip = TABLES.find((table) => hasRowPerTrip(table) && tables?.some(({ name }) => name === table.name));
	if (perTrip && keepTrips === 0) throw new UsageError(`${perTrip.name} has a row for each trip, and this lake keeps none. Leave it out of tables.`);
	return {
		...selectionOf(settings),
		tables,
		force,
		dropTables,
		keepTrips
	};
}
/** Local Spark takes long to start, and a cluster takes too long to start twice. */
const BATCH_SIZES = {
	duckdb: 1,
	spark: 6
};
/** Batches are worth their cost if they save disk space, let a time limit end the run, or overlap with downloads. */
function batching({ request, plan }, engine, deadline) {
	const prefetch = engine === "duckdb";
	return {
		batchSize: request.keepTrips !== 1e400 || deadline !== void 0 || prefetch && actionsOf(plan, "fetch").length > 1 ? BATCH_SIZES[engine] ?? 1e400 : 1e400,
		prefetch,
		deadline
	};
}
/** Refuses a year or a month for which none of the services can have a file. */
function fetchRequest(settings, now) {
	const first = settings.service.map(firstMonth).sort()[0] ?? "";
	const thisYear = `${new Date(now).getUTCFullYear()}`;
	const early = [...(settings.year ?? []).filter((year) => year < yearOf(first)), ...(settings.month ?? []).filter((month) => month < first)];
	if (early.length > 0) {
		const services = settings.service.join(" and ");
		throw new UsageError(`${brief(early)} is before ${first}, the first month of ${services} that can be read. Give a later one.`);
	}
	const future = [...settings.year ?? [], ...settings.month ?? []].filter((named) => yearOf(named) > thisYear);
	if (future.length > 0) throw new UsageError(`${brief(future)} is in the future. Give ${lastWholeMonth(now)} or earlier.`);
	return {
		...selectionOf(settings),
		since: settings.since,
		missingMonths: settings.batch
	};
}
const brief = (named) => named.length > 3 ? `${named[0]} to ${named.at(-1)}` : named.join(", ");
export { batching, deadlineOf, fetchRequest, locationsOf, openFetch, openSourceAt, openSourceForChecks, planRequest, requireRoomForTrips, selectionOf };
