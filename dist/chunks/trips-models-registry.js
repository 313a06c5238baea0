import { Failure, UsageError, refuseNewer } from "./shared-errors.js";
import { readJson, writeJson } from "./shared-storage-json.js";
import { FOLDERS } from "./shared-storage-paths.js";
// src/trips/models/predictor.ts
/** A route is a pair of zones in either direction. */
const routeKey = (from, to) => `${Math.min(from, to)} ${Math.max(from, to)}`;
/** The keys that effects are looked up by. They must match spark_scripts/tlc_spark/models/keys.py. */
function keysOf({ from, to = from, hour, weekday, company }) {
	return {
		company,
		hour,
		weekday,
		weekend_hour: hour + (weekday > 5 ? 24 : 0),
		same_zone: from === to ? 1 : 0,
		pickup: from,
		dropoff: to,
		route: routeKey(from, to),
		pair: `${from} ${to}`
	};
}
function lookUp(table, key) {
	return key !== void 0 && key !== null && Object.hasOwn(table, `${key}`) ? table[`${key}`] : void 0;
}
/** A key value that was not in the training data, such as a new zone, has an effect of 0. */
function estimate(predictor, trip) {
	const { hour, weekday, passengers = 1, distance = 0 } = trip;
	const numbers = {
		hour,
		weekday,
		passengers,
		distance
	};
	const keys = keysOf(trip);
	const byKey = Object.entries(predictor.effects).map(([key, table]) => [key, lookUp(table, keys[key]) ?? 0]);
	const effects = byKey.reduce((sum, [, effect]) => sum + effect, 0);
	const line = Object.entries(predictor.slopes).reduce((sum, [name, slope]) => sum + slope * (numbers[name] ?? 0), predictor.intercept);
	const inputs = {
		...Object.fromEntries(byKey),
		...numbers,
		effects,
		estimate: line + effects
	};
	return predictor.trees.reduce((sum, tree) => sum + leafOf(tree, inputs), inputs.estimate);
}
function leafOf(tree, inputs) {
	if (typeof tree === "number") return tree;
	const [input, threshold, atMost, above] = tree;
	return leafOf((inputs[input] ?? 0) <= threshold ? atMost : above, inputs);
}
/** The range leaves out this share of the held-out trips at each end, and so holds 8 in 10. */
const TAIL = .1;
/** With fewer training trips than these, a zone or a route counts as one that the model hardly saw. */
const FEW_TRIPS = {
	zone: 20,
	route: 5
};
/** The fewest held-out trips on which a range is measured. */
const MIN_HELD_OUT = 50;
const GROUPS = [
	"rareZone",
	"newRoute",
	"rareRoute",
	"sameZone",
	"usual"
];
function measureRange({ pairs, heldOut, later }) {
	const counts = {
		pickups: {},
		dropoffs: {},
		routes: {}
	};
	for (const [from, to, trips] of pairs) {
		const add = (table, key) => {
			table[key] = (table[key] ?? 0) + trips;
		};
		add(counts.pickups, from);
		add(counts.dropoffs, to);
		add(counts.routes, routeKey(from, to));
	}
	const withDistance = heldOut.filter(({ distance }) => distance);
	const quote = factorsByGroup(heldOut, "quote", counts);
	const range = {
		version: 1,
		...counts,
		longestMiles: Math.ceil(quantile(withDistance.map(({ distance = 0 }) => distance), .999) ?? 0),
		metered: withDistance.length >= MIN_HELD_OUT ? factorsByGroup(withDistance, "total", counts) : quote,
		quote
	};
	return later ? {
		...range,
		laterCoveragePct: coveragePct(range, later)
	} : range;
}
/** Returns the ends of the range around `total`, which is the model's prediction for the trip. */
function rangeAround(total, trip, range) {
	const [low, high] = range[trip.distance ? "metered" : "quote"][groupOf(trip, range)];
	return [total * low, total * high];
}
/** Returns how many training trips shared the trip's pickup zone, its drop-off zone, and its route. */
function tripsSeen({ from, to = from }, { pickups, dropoffs, routes }) {
	return {
		pickup: pickups[from] ?? 0,
		dropoff: dropoffs[to] ?? 0,
		route: routes[routeKey(from, to)] ?? 0
	};
}
function groupOf(trip, counts) {
	const { pickup, dropoff, route } = tripsSeen(trip, counts);
	if (Math.min(pickup, dropoff) < FEW_TRIPS.zone) return "rareZone";
	if (route < FEW_TRIPS.route) return route === 0 ? "newRoute" : "rareRoute";
	return trip.from === trip.to ? "sameZone" : "usual";
}
/** A group with too few held-out trips gets the widest range that was measured, so that it never looks more certain. */
function factorsByGroup(trips, predicted, counts) {
	const factorsOf = (some) => {
		const ratios = some.filter((trip) => trip[predicted] > 0).map((trip) => trip.actual / trip[predicted]);
		const factor = (share) => Number((quantile(ratios, share) ?? 1).toFixed(3));
		return [Math.min(1, factor(TAIL)), Math.max(1, factor(.9))];
	};
	const measured = new Map(GROUPS.flatMap((group) => {
		const members = trips.filter((trip) => groupOf(trip, counts) === group);
		return members.length >= MIN_HELD_OUT ? [[group, factorsOf(members)]] : [];
	}));
	const ends = [factorsOf(trips), ...measured.values()].flat();
	const widest = [Math.min(...ends), Math.max(...ends)];
	return Object.fromEntries(GROUPS.map((group) => [group, measured.get(group) ?? widest]));
}
function coveragePct(range, trips) {
	const isInside = (total, trip) => {
		const [low, high] = rangeAround(total, trip, range);
		return low <= trip.actual && trip.actual <= high;
	};
	const pct = (inside) => Number((100 * inside.length / trips.length).toFixed(1));
	return {
		metered: pct(trips.filter((trip) => isInside(trip.total, trip))),
		quote: pct(trips.filter((trip) => isInside(trip.quote, {
			...trip,
			distance: void 0
		})))
	};
}
const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];
// src/trips/models/registry.ts
/** The format version of the index and of the JSON files that Spark writes into a model's folder. */
const VERSION = 1;
const RANGE_FILE = "range.json";
const MODEL_SERVICES = {
	fare: ["yellow", "green"],
	wait: ["fhvhv"]
};
/** The models of one kind for one service. */
var ModelRegistry = class ModelRegistry {
	lake;
	kind;
	service;
	index;
	constructor(lake, kind, service, index) {
		this.lake = lake;
		this.kind = kind;
		this.service = service;
		this.index = index;
	}
	static async open(lake, kind, service) {
		const registry = new ModelRegistry(lake, kind, service, {
			version: VERSION,
			months: []
		});
		const format = {
			version: VERSION,
			ifDeleted: "train the models again"
		};
		registry.index = await readJson(lake, registry.key("index.json"), format) ?? registry.index;
		return registry;
	}
	/** Opens the registries of those `services` that have a model. */
	static async openWithModels(lake, kind, services = MODEL_SERVICES[kind]) {
		return (await Promise.all(services.map((service) => ModelRegistry.open(lake, kind, service)))).filter((registry) => registry.default);
	}
	get default() {
		return this.index.default;
	}
	get months() {
		return this.index.months;
	}
	key(...parts) {
		return [
			FOLDERS.models,
			this.kind,
			this.service,
			...parts
		].join("/");
	}
	async model(folder) {
		const model = await this.file(folder, "model.json");
		const range = await this.range(folder);
		return range ? {
			...model,
			range
		} : model;
	}
	/** Returns undefined for a wait model, and for a fare model that was trained before quotes had a range. */
	async range(folder) {
		return await this.lake.stat(this.key(folder, RANGE_FILE)) && this.file(folder, RANGE_FILE, 1);
	}
	saveRange(folder, range) {
		return writeJson(this.lake, this.key(folder, RANGE_FILE), range);
	}
	metrics(folder) {
		return this.file(folder, "metrics.json");
	}
	async file(folder, name, version = VERSION) {
		const key = this.key(folder, name);
		const again = `tlc train ${this.kind} --service ${this.service} --month ${folder.split("/")[0]} --force`;
		const found = await readJson(this.lake, key, { ifDeleted: `run ${again} to replace it` });
		if (typeof found?.version !== "number") throw new Failure(`${this.lake.url(key)} is missing or damaged. Run: ${again}`);
		refuseNewer(this.lake.url(key), found.version, version);
		return found;
	}
	/** Adds a finished training run to the index, which makes it visible to readers. */
	async add(entry, asDefault) {
		const months = [...this.months.filter(({ month }) => month !== entry.month), entry];
		months.sort((a, b) => a.month.localeCompare(b.month));
		const index = {
			version: VERSION,
			default: asDefault ? entry : this.default,
			months
		};
		await writeJson(this.lake, this.key("index.json"), index);
		this.index = index;
	}
	/**
	* Removes the folders of runs that were replaced, failed or were killed. The caller must hold the training lease, or
	* this could delete a run in progress.
	*/
	async removeUnusedRuns() {
		const kept = new Set([this.default, ...this.months].map((entry) => entry?.folder));
		const runs = (await this.lake.list(this.key())).flatMap(({ key }) => /^\/(\d{4}-\d\d\/\d+-\w+)\//.exec(key.slice(this.key().length))?.[1] ?? []);
		for (const run of new Set(runs)) if (!kept.has(run)) await this.lake.removeFolder(this.key(run));
	}
};
/**
* Returns those of the `named` services that can have this kind of model. The others are ignored, because TLC_SERVICE
* is shared with other commands.
*/
function servicesFor(kind, named) {
	if (kind === "wait") return MODEL_SERVICES.wait;
	const supported = named?.filter((service) => MODEL_SERVICES.fare.includes(service));
	if (supported?.length !== 0) return supported;
	throw new UsageError(`The service ${named} has no fare model. Give --service ${MODEL_SERVICES.fare.join(" or ")}.`);
}
/**
* Loads the model of `month`, or else the default model. `service` is only needed if more than one service has a model.
*/
async function chooseModel(lake, kind, { service, month }) {
	const services = servicesFor(kind, service);
	const [registry, another] = await ModelRegistry.openWithModels(lake, kind, services);
	const command = `tlc train ${kind}${kind === "fare" && services ? ` --service ${services}` : ""}`;
	if (!registry) throw new Failure(`${lake.url()} has no ${services?.join(" or ") ?? "taxi"} ${kind} model. Run: ${command}`);
	if (another) throw new UsageError(`Both ${registry.service} and ${another.service} have a ${kind} model. Give one as --service.`);
	const entry = month ? registry.months.find((one) => one.month === month) : registry.default;
	if (entry) return registry.model(entry.folder);
	const months = registry.months.map((one) => one.month).join(", ");
	throw new Failure(`${registry.service} has no ${kind} model of ${month}, only of ${months}. Run: ${command} --month ${month}`);
}
export { FEW_TRIPS, MODEL_SERVICES, ModelRegistry, chooseModel, estimate, lookUp, measureRange, rangeAround, servicesFor, tripsSeen };
