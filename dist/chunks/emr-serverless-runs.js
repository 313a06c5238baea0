import { Failure } from "./shared-errors.js";
import { isDenied, isKind, isNotFound } from "./emr-client-session.js";
import { call, pages, pollUntilFound } from "./emr-client-retries.js";
// src/emr/serverless/runs.ts
const ACTIVE_STATES = [
	"SUBMITTED",
	"QUEUED",
	"PENDING",
	"SCHEDULED",
	"RUNNING"
];
const MAX_HISTORY = 500;
const hasEnded = ({ state }) => state === "SUCCESS" || state === "FAILED" || state === "CANCELLED";
/** Lists runs, newest first. Without a filter, only the most recent runs are listed. */
async function listRuns(emr, applicationId, states, createdAtAfter) {
	const found = [];
	for await (const { jobRuns = [] } of pages(emr, "ListJobRuns", {
		applicationId,
		states,
		createdAtAfter
	})) {
		found.push(...jobRuns);
		if (!states && !createdAtAfter && found.length >= MAX_HISTORY) break;
	}
	return found.sort((a, b) => Number(b.createdAt) - Number(a.createdAt));
}
/** Returns undefined if the service does not know the run, or does not know it yet. */
async function getRun(emr, applicationId, jobRunId) {
	try {
		return (await call(emr, "GetJobRun", {
			applicationId,
			jobRunId
		})).jobRun;
	} catch (error) {
		if (isNotFound(error)) return void 0;
		throw error;
	}
}
/**
* Asks the service to cancel a run, without waiting. The service refuses if the run has ended or is too new to be
* known, and that is not treated as an error.
*/
async function cancelRun(emr, applicationId, jobRunId) {
	try {
		await call(emr, "CancelJobRun", {
			applicationId,
			jobRunId
		});
		emr.log.info(`Cancelling run ${jobRunId} of application ${applicationId}`);
	} catch (error) {
		if (!isNotFound(error) && (isDenied(error) || !isKind(error, "refused") || !/cancellable/i.test(error.message))) throw error;
	}
}
/** Cancels runs and confirms that they stopped. */
async function stopRuns(emr, { applicationId, steps }) {
	let active = steps.flatMap(({ id }) => id ?? []);
	for (const id of active) await cancelRun(emr, applicationId, id);
	for (const { name } of steps.filter(({ id }) => !id)) {
		const find = async () => (await listRuns(emr, applicationId, ACTIVE_STATES)).find((run) => run.name === name)?.id;
		active.push(...[await pollUntilFound(emr, find)].flatMap((id) => id ?? []));
	}
	if (await pollUntilFound(emr, async () => {
		for (const id of active) {
			const run = await getRun(emr, applicationId, id);
			if (run && hasEnded(run)) active = active.filter((other) => other !== id);
			else if (run?.state !== "CANCELLING") await cancelRun(emr, applicationId, id);
		}
		return active.length === 0 || void 0;
	})) return;
	for (const id of active) {
		const state = (await getRun(emr, applicationId, id))?.state;
		if (ACTIVE_STATES.some((name) => name === state)) throw new Failure(`Run ${id} is still ${state}. Cancel it in AWS's console.`);
		if (state === "CANCELLING") emr.log.warn(`Run ${id} is still being cancelled.`);
	}
}
export { ACTIVE_STATES, cancelRun, getRun, hasEnded, listRuns, stopRuns };
