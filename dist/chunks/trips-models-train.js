import { randomUUID } from "node:crypto";
import { withStatus } from "./shared-context.js";
import { Failure, messageOf } from "./shared-errors.js";
import { fingerprint } from "./shared-hash.js";
import { packageFile } from "./shared-package-files.js";
import { withLease } from "./shared-storage-lease.js";
import { packageScripts } from "./trips-analysis-spark-scripts.js";
import { sourceKey } from "./trips-lake-datasets-dataset.js";
import { checksumOf } from "./trips-lake-datasets-stored.js";
import { ensureFormat } from "./trips-lake-datasets-selection.js";
import { tableNamed } from "./trips-lake-tables-definitions.js";
import { parquetKey } from "./trips-lake-tables-manifest.js";
import { executePlan } from "./trips-pipeline-executor.js";
import { planRun } from "./trips-pipeline-prepare.js";
import { ModelRegistry, estimate, measureRange } from "./trips-models-registry.js";
import { count } from "./shared-text-numbers.js";
import { fareTotal, waitMinutes } from "./trips-models-model.js";
// src/trips/models/promotion.ts
const HALF_A_CENT = .005;
/**
* A model is clearly worse if its error is higher by more than this share and by more than this many standard errors.
*/
const CLEARLY_WORSE = {
	share: .02,
	standardErrors: 2
};
function predictionsOf(model, trip) {
	if (model.kind === "wait") return waitMinutes(model, trip);
	const quote = fareTotal(model, {
		...trip,
		distance: void 0
	});
	return {
		total: fareTotal(model, trip),
		quote,
		reference: estimate(model.reference, trip)
	};
}
/** Throws unless model.json gives the same predictions as the Spark pipeline that it was exported from. */
function checkAgainstSpark(model, sample) {
	for (const trip of sample) for (const [name, ours] of Object.entries(predictionsOf(model, trip))) {
		if (Math.abs(ours - Number(trip[name])) < HALF_A_CENT) continue;
		throw new Failure(`The new model was discarded: its model.json predicts ${ours} for ${name}, where Spark gave ${trip[name]}. Check that the Spark scripts and this command are of the same release.`);
	}
}
function decidePromotion(candidate, current, sample) {
	if (!current) return {
		promoted: true,
		verdict: "It became the default model, because there was none before."
	};
	if (current.month > candidate.month) return {
		promoted: false,
		verdict: `The default stayed the model of ${current.month}, which is newer.`
	};
	const [ours, theirs] = [errorsOf(candidate, sample), errorsOf(current, sample)];
	const gaps = ours.map((error, at) => error - (theirs[at] ?? 0));
	const gap = mean(gaps);
	const standardError = Math.sqrt(mean(gaps.map((one) => (one - gap) ** 2)) / gaps.length);
	const worse = gap > CLEARLY_WORSE.share * mean(theirs) && gap > CLEARLY_WORSE.standardErrors * standardError;
	const figures = `on the same ${count(sample.length)} trips its MAE is ${mean(ours).toFixed(2)}, against ${mean(theirs).toFixed(2)} for the model of ${current.month}`;
	return {
		promoted: !worse,
		verdict: `It ${worse ? "did not become" : "became"} the default: ${figures}.`
	};
}
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
function errorsOf(model, sample) {
	const answer = (trip) => model.kind === "fare" ? fareTotal(model, trip) : waitMinutes(model, trip).median;
	return sample.map((trip) => Math.abs(answer(trip) - trip.actual));
}
// src/trips/models/train.ts
/**
* Trains a model unless it is up to date. The new model becomes the default unless it is for an older month than the
* current default, or clearly worse.
*/
async function train(spec, force, context) {
	const { kind, dataset, later } = spec;
	const { lake } = context;
	await ensureFormat(lake);
	const files = later ? [dataset.file, later.file] : [dataset.file];
	const inputs = fingerprint(packageScripts().hash, await Promise.all(files.map((file) => checksumOf(lake, file))));
	return withLease(lake, `${kind}-model-${dataset.service}`, context, async (lease) => {
		const registry = await ModelRegistry.open(lake, kind, dataset.service);
		const current = force ? void 0 : registry.months.find((one) => one.month === dataset.month && one.inputs === inputs);
		const { folder, verdict } = current ?? await trainNewModel(spec, inputs, registry, lease, context);
		return {
			...await registry.metrics(folder),
			url: lake.url(registry.key(folder)),
			skipped: current !== void 0,
			isDefault: registry.default?.folder === folder,
			verdict,
			rangeCoveragePct: (await registry.range(folder))?.laterCoveragePct
		};
	});
}
async function trainNewModel(spec, inputs, registry, lease, context) {
	const { lake, runner, clock, log } = context;
	const { month, name } = spec.dataset;
	if (spec.kind === "wait") await updateEtaSet(spec, context);
	log.info(`${name}: training the ${spec.kind} model`);
	const folder = `${month}/${clock.now()}-${randomUUID().slice(0, 8)}`;
	try {
		const steps = trainingSteps(spec, registry.key(folder), runner.url);
		const [failure] = (await withStatus(log, name, `training the ${spec.kind} model`, () => runner.run(steps))).values();
		context.signal?.throwIfAborted();
		if (failure) throw new Failure(failure);
		await lake.removeFolder(workKey(registry.key(folder)));
		const model = await registry.model(folder);
		const { trips, pairs, heldOut } = await registry.file(folder, "sample.json");
		await lake.remove(registry.key(folder, "sample.json"));
		checkAgainstSpark(model, trips);
		if (pairs && heldOut) {
			const { later } = await registry.metrics(folder);
			await registry.saveRange(folder, measureRange({
				pairs,
				heldOut,
				later: later && trips
			}));
		}
		const { promoted, verdict } = decidePromotion(model, await currentDefault(registry, context), trips);
		const entry = {
			month,
			folder,
			inputs,
			verdict
		};
		await lease.confirm();
		await registry.add(entry, promoted);
		if (!promoted && month >= (registry.default?.month ?? "")) log.warn(`${name}: the new model is clearly worse. ${verdict}`);
		return entry;
	} finally {
		await lease.confirm().then(async () => (await ModelRegistry.open(lake, registry.kind, registry.service)).removeUnusedRuns()).catch(() => {});
	}
}
/** Loads the default model. A damaged default counts as none, so that a new model can replace it. */
async function currentDefault(registry, { log }) {
	try {
		return registry.default && await registry.model(registry.default.folder);
	} catch (error) {
		if (!(error instanceof Failure)) throw error;
		log.warn(`The default model is replaced without a comparison. ${messageOf(error)}`);
		return;
	}
}
async function updateEtaSet({ dataset, later }, context) {
	const { duckDbEngine } = await import("./trips-analysis-duckdb-engine.lazy.js");
	const months = later ? [dataset.month, later.month] : [dataset.month];
	const request = {
		services: [dataset.service],
		months,
		tables: [ETA_SET]
	};
	const options = {
		engine: duckDbEngine(context),
		batchSize: 1e400
	};
	const [failed] = (await executePlan(await planRun(request, context), options, context)).analysis.failed;
	if (failed) throw new Failure(`The ETA set of ${failed.dataset} could not be made: ${failed.error}`);
}
const ETA_SET = tableNamed("elapsed_for_eta_prediction");
/** The temporary folder in which each fare step leaves its output for the next step. */
const workKey = (folder) => `${folder}/work`;
/** Returns the Spark steps that write a model into `folder`. `url` converts a key of the lake to a URL for Spark. */
function trainingSteps({ kind, dataset, later }, folder, url) {
	const file = (of) => url(kind === "fare" ? sourceKey(of) : parquetKey(ETA_SET, of));
	const trips = [
		"--src",
		file(dataset),
		...later ? ["--later", file(later)] : []
	];
	const work = url(workKey(folder));
	const chain = kind === "fare" ? {
		prepare_fare_data: [
			...trips,
			"--output",
			work
		],
		tune_fare_model: [
			"--src",
			work,
			"--output",
			work
		],
		train_fare_model: [
			"--src",
			work,
			"--output",
			url(folder)
		]
	} : { train_wait_model: [
		...trips,
		"--output",
		url(folder)
	] };
	return Object.entries(chain).map(([name, args], at) => ({
		name,
		script: `${name}.py`,
		args,
		needs: Object.keys(chain).slice(0, at),
		priority: 0,
		requirements: packageFile("spark_scripts", "requirements.txt")
	}));
}
export { train };
