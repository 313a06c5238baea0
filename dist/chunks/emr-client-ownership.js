import { UsageError, quoted } from "./shared-errors.js";
// src/emr/client/ownership.ts
const TAG_PREFIX = "tlc-actions:";
const NOT_IN_A_TAG = /[^\p{L}\p{N} _.:/=+@-]/gu;
const FORMAT = "1";
/** AWS allows 50 tags, and the ownership tags take up to five of them. */
const MAX_TAGS = 45;
/**
* Reads the owner from GitHub's variables. The attempt number is left out, so that a retried job finds its earlier
* work.
*/
function ownerIn(env, job) {
	return {
		repository: env.GITHUB_REPOSITORY ?? "local",
		runId: env.GITHUB_RUN_ID ?? "local",
		job
	};
}
const asTag = (text) => text.replace(NOT_IN_A_TAG, "_").slice(0, 256);
function ownershipTags({ repository, runId, key, shared, keep }) {
	const values = {
		format: FORMAT,
		repository,
		"run-id": runId,
		key,
		...shared ? { shared: "true" } : keep && { keep: "true" }
	};
	return Object.entries(values).map(([name, value]) => ({
		Key: `${TAG_PREFIX}${name}`,
		Value: asTag(value)
	}));
}
/** Checks the user's own tags. `invalid` finds a character that the service does not take. */
function checkTags(tags, invalid = NOT_IN_A_TAG) {
	if (tags.length > MAX_TAGS) throw new UsageError(`There are ${tags.length} tags. Give at most ${MAX_TAGS}.`);
	for (const { Key = "", Value = "" } of tags) {
		if (/^aws:/i.test(Key) || Key.startsWith(TAG_PREFIX)) throw new UsageError(`The tag ${quoted(Key)} has a reserved prefix. Give it another key.`);
		if (!Key || Key.length > 128 || Value.length > 256 || `${Key}${Value}`.search(invalid) >= 0) throw new UsageError(`The tag ${quoted(`${Key}=${Value}`)} is not valid for EMR. Use letters, digits, spaces and _ . : / = + - @, up to 128 in the key and 256 in the value.`);
	}
}
/** Converts tags to the mapping that EMR Serverless uses. */
const tagMapping = (tags) => Object.fromEntries(tags.map(({ Key, Value }) => [Key, Value]));
const tagList = (tags = {}) => ({ Tags: Object.entries(tags).map(([Key, Value]) => ({
	Key,
	Value
})) });
/** Reads the ownership tags. Returns undefined if they are missing or have a newer format than this version knows. */
function ownershipOf({ Tags = [] }) {
	const tag = (name) => Tags.find(({ Key }) => Key === `${TAG_PREFIX}${name}`)?.Value;
	const [repository, runId, key] = [
		tag("repository"),
		tag("run-id"),
		tag("key")
	];
	if (tag("format") !== FORMAT || !repository || !runId || !key) return void 0;
	return {
		repository,
		runId,
		key,
		shared: tag("shared") !== void 0,
		keep: tag("keep") !== void 0
	};
}
/** Whether the repository created the cluster, either for a single workflow run or as a shared cluster. */
const isCreatedBy = (cluster, repository) => ownershipOf(cluster)?.repository.toLowerCase() === asTag(repository).toLowerCase();
/**
* Whether the repository created the cluster for a single workflow run, and may therefore terminate it. If `runId` is
* given, it must be that run.
*/
function isOwnedBy(cluster, { repository, runId }) {
	const found = ownershipOf(cluster);
	if (!found || found.shared || !isCreatedBy(cluster, repository)) return false;
	return runId === void 0 || found.runId === asTag(runId);
}
export { checkTags, isCreatedBy, isOwnedBy, ownerIn, ownershipOf, ownershipTags, tagList, tagMapping };
