import { fingerprint } from "./shared-hash.js";
// src/emr/job/step-name.ts
const SUFFIX = / \[([0-9a-f]{12})(?:_v([0-9a-f]{8}))?(?:_detached_(\d+)s)?\]$/;
/**
* These settings change how a step is run, but not what it computes. They are left out of the key, so that a job can be
* resumed with more memory or more time.
*/
const NOT_IN_THE_KEY = [
	"needs",
	"priority",
	"runTimeoutMinutes",
	"retries",
	"retryWaitSeconds",
	"outputs",
	"profile",
	"tags",
	"driverCores",
	"driverMemory",
	"executorCores",
	"executorMemory",
	"maxVcpu",
	"sharesVcpuWith",
	"detachedMinutes",
	"filesVersion"
];
/** `scope` holds the values that identify the workflow job. */
function keyedName(step, scope) {
	const { name, filesVersion, detachedMinutes } = step;
	const work = Object.entries(step).filter(([setting, value]) => value !== void 0 && !NOT_IN_THE_KEY.includes(setting));
	return `${name} [${[
		fingerprint(scope, work.sort(([a], [b]) => a < b ? -1 : 1)).slice(0, 12),
		filesVersion && `v${filesVersion}`,
		detachedMinutes && `detached_${Math.ceil(detachedMinutes * 60)}s`
	].filter(Boolean).join("_")}]`;
}
const keyIn = (name) => SUFFIX.exec(name)?.[1];
const filesVersionIn = (name) => SUFFIX.exec(name)?.[2];
/** Returns how many minutes a detached step may run, or undefined if the step is not detached. */
function detachedMinutesIn(name) {
	const seconds = SUFFIX.exec(name)?.[3];
	return seconds === void 0 ? void 0 : Number(seconds) / 60;
}
/** Returns the name that the user gave the step. */
const withoutKey = (name) => name.replace(SUFFIX, "");
/** Returns the name with only its key, which is the same for every run of a step. */
const identityOf = (name) => name.replace(SUFFIX, " [$1]");
export { detachedMinutesIn, filesVersionIn, identityOf, keyIn, keyedName, withoutKey };
