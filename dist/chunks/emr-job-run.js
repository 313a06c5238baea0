import { Failure, messageOf } from "./shared-errors.js";
import { StepRejectedError, createDiagnosis, diagnose, diagnoseFailure, diagnosisFrom, failureLogPoller, findEarlierRuns, isFinished, logPoller, logTail, logsPendingNote, pickOutputs, showOutput } from "./emr-job-read-log.js";
import { MINUTE } from "./emr-job-settings.js";
import { detachedMinutesIn, withoutKey } from "./emr-job-step-name.js";
import { checkSteps } from "./emr-job-step-list.js";
import { withStatus } from "./shared-context.js";
// src/emr/job/review.ts
function reviewFailure(status, wait) {
	const poll = failureLogPoller(status, wait);
	return async () => {
		const logs = await poll();
		return logs === void 0 ? void 0 : { diagnosis: diagnosisFrom(logs, status, wait) };
	};
}
/** A refused step has no logs, so the service's message decides whether the cause is transient. */
function reviewRefusal(diagnosis, advice) {
	const { transient } = diagnose({
		advice,
		serviceReason: diagnosis.error
	});
	return async () => ({ diagnosis: {
		...diagnosis,
		transient
	} });
}
function reviewOutputs(names, status, wait) {
	const poll = logPoller(status, wait);
	const unreadable = (note) => ({
		diagnosis: {
			...createDiagnosis("It completed, but its outputs could not be read from its logs"),
			note
		},
		logsMissing: true
	});
	return async () => {
		const logs = await poll();
		if (logs === void 0) return void 0;
		if (typeof logs === "string") return unreadable(logs);
		if (!logs.output && wait.context.clock.now() < wait.deadline) return void 0;
		return logs.arrived === "partial" || !logs.output ? unreadable(logsPendingNote(logs)) : pickOutputs(names, logs.output.printed);
	};
}
// src/emr/job/scheduler.ts
const MAX_POLLS_UNTIL_VISIBLE = 6;
const isActive = ({ sent, outcome }) => Boolean(sent) && !outcome;
const isQueued = ({ status }) => (status?.state ?? "PENDING") === "PENDING";
/** A run that an earlier attempt submitted counts as the first. */
const hasRetriesLeft = ({ step, attempts }) => (step.retries ?? 0) >= Math.max(attempts, 1);
/** Whether another process started the step with `wait: false`. Such a step is cancelled only at its time limit. */
const wasDetached = ({ attempts, handle }) => attempts === 0 && detachedMinutesIn(handle.name) !== void 0;
const runLimitOf = ({ step, handle }, options) => detachedMinutesIn(handle.name) ?? step.runTimeoutMinutes ?? options.runTimeoutMinutes;
const runTimeoutDiagnosis = (minutes) => createDiagnosis(`It was still running after ${Number(minutes.toFixed(2))} minutes`, "Give it more resources, or raise run-timeout-minutes.");
/**
* Runs steps in the order of their dependencies and priorities, retries them, and enforces their timeouts. Backends do
* none of this.
*/
var Scheduler = class {
	backend;
	options;
	context;
	all;
	constructor(backend, steps, options, context) {
		this.backend = backend;
		this.options = options;
		this.context = context;
		this.all = steps.map((step) => ({
			step,
			handle: { name: backend.submittedName(step) },
			attempts: 0,
			since: 0
		}));
	}
	/** Runs the steps to their end. `afterPoll` is called after each poll, with the steps that were active before it. */
	run(afterPoll) {
		return this.cancelOnError(async () => {
			await this.adoptEarlierSteps();
			await afterPoll(this.all.filter(wasDetached));
			for (;;) {
				await this.pollReviews();
				await this.submitReady(this.options.maxParallel);
				if (!this.all.some((tracked) => isActive(tracked) || tracked.review || tracked.retryAt)) return;
				await this.pause();
				await this.poll(this.active(), afterPoll);
				await this.enforceDeadlines();
			}
		});
	}
	/** Submits all steps and leaves them running. If it cannot submit all of them, it cancels those that it submitted. */
	detach() {
		return this.cancelOnError(async () => {
			await this.adoptEarlierSteps();
			const awaited = this.active().find((tracked) => !wasDetached(tracked));
			if (!awaited) {
				await this.submitReady(Number.POSITIVE_INFINITY);
				await this.untilVisible();
				if (this.all.some(({ outcome }) => outcome === "REFUSED")) await this.cancelSubmitted();
			}
			for (const tracked of this.active()) tracked.outcome = "DETACHED";
			this.notifyActive();
			if (awaited) throw new Failure(`Step ${awaited.step.name} is already running as ${awaited.handle.id}, and is not detached. Let it end first.`);
		});
	}
	/** Waits until the backend lists the new steps, so that a clean-up that follows at once can see them. */
	async untilVisible() {
		const ids = this.active().flatMap(({ handle }) => handle.id ?? []);
		for (let polls = 1; polls < MAX_POLLS_UNTIL_VISIBLE && (await this.backend.poll(ids)).length < ids.length; polls++) await this.backend.pause();
	}
	async cancelSubmitted() {
		await this.backend.cancel(this.handles());
		for (const tracked of this.active().filter((active) => !wasDetached(active))) this.end(tracked, "CANCELLED", createDiagnosis("Another step was refused, so there is no handle to wait for"));
	}
	async cancelOnError(work) {
		const end = this.context.log.progress?.("Spark", () => this.workProgress());
		try {
			await work();
			return this.all;
		} catch (error) {
			await this.backend.requestCancel(this.handles());
			throw error;
		} finally {
			end?.();
		}
	}
	workProgress() {
		const states = this.all.flatMap((tracked) => {
			const { step, status, review, retryAt } = tracked;
			if (review || retryAt) return `${step.name} is waiting for ${review ? "its logs" : "a retry"}`;
			return isActive(tracked) ? `${step.name} is ${status?.state ?? "PENDING"}` : [];
		});
		return {
			done: this.all.filter(({ outcome, review }) => outcome && !review).length,
			total: this.all.length > 1 ? this.all.length : void 0,
			unit: "steps",
			note: states.join(", ")
		};
	}
	/** Takes over the steps that an earlier attempt left active or completed, so that they are not run again. */
	async adoptEarlierSteps() {
		const { submitted, resume } = this.options;
		const steps = this.all.map(({ step }) => step);
		const earlier = submitted ? void 0 : await findEarlierRuns(this.backend, steps, resume, this.context.log);
		for (const [index, tracked] of this.all.entries()) {
			const status = submitted?.[index] ?? earlier?.get(tracked.step);
			if (!status) continue;
			Object.assign(tracked, {
				handle: { name: status.name },
				since: this.context.clock.now()
			});
			tracked.resumed = !submitted && isFinished(status);
			this.observe(tracked, status);
			const what = tracked.resumed ? `not run again, because it completed earlier as ${status.id}` : `attached to ${status.id}, which is ${status.state}`;
			this.context.log.info(`${tracked.step.name}: ${what}`);
		}
		if (this.all.some(({ sent }) => sent)) this.notifyActive();
	}
	async submitReady(maxParallel) {
		for (let tracked = this.next(); tracked && this.active().length < maxParallel; tracked = this.next()) {
			Object.assign(tracked, {
				sent: true,
				retryAt: void 0,
				attempts: tracked.attempts + 1
			});
			this.notifyActive();
			try {
				tracked.handle.id = await this.backend.submit(tracked.step);
				tracked.since = this.context.clock.now();
				this.announce(tracked, `submitted as ${tracked.handle.id}`);
				this.notifyActive();
			} catch (error) {
				if (!(error instanceof StepRejectedError)) throw error;
				const diagnosis = {
					...createDiagnosis(error.message),
					note: error.message
				};
				this.end(tracked, "REFUSED", diagnosis);
				if (hasRetriesLeft(tracked)) tracked.review = reviewRefusal(diagnosis, this.backend.advice);
			}
		}
	}
	next() {
		const now = this.context.clock.now();
		const completed = new Set(this.all.filter(({ outcome, review }) => outcome === "COMPLETED" && !review).map(({ step }) => step.name));
		return this.all.filter(({ sent, retryAt = now }) => !sent && retryAt <= now).filter(({ step }) => (step.needs ?? []).every((need) => completed.has(need))).sort((a, b) => (b.step.priority ?? 0) - (a.step.priority ?? 0))[0];
	}
	/** Waits until the next poll or, if there is nothing to poll, until the first retry is due. */
	pause() {
		if (this.all.some((tracked) => isActive(tracked) || tracked.review)) return this.backend.pause();
		const { clock, signal } = this.context;
		const due = Math.min(...this.all.flatMap(({ retryAt }) => retryAt ?? []));
		return clock.sleep(Math.max(due - clock.now(), 0), signal);
	}
	async poll(active, afterPoll) {
		const changed = (await this.backend.poll(active.flatMap(({ handle }) => handle.id ?? []))).flatMap((status) => {
			const tracked = active.find(({ handle }) => handle.id === status.id);
			return tracked && this.observe(tracked, status) ? tracked : [];
		});
		const ended = changed.filter(({ outcome }) => outcome);
		if (ended.length > 0) this.notifyActive();
		for (const tracked of changed.filter(isActive)) this.announce(tracked, tracked.status?.state ?? "");
		await afterPoll(active);
		for (const tracked of ended) this.announce(tracked, tracked.status?.state ?? "");
	}
	/** Records a step's new status, and returns whether its state changed. */
	observe(tracked, status) {
		const changed = status.state !== (tracked.status?.state ?? "PENDING");
		Object.assign(tracked, {
			sent: true,
			status,
			handle: {
				...tracked.handle,
				id: status.id
			}
		});
		if (changed) tracked.since = this.context.clock.now();
		if (!isFinished(status)) return changed;
		tracked.outcome = status.state;
		const { backend, context, options } = this;
		const wait = {
			backend,
			context,
			deadline: tracked.since + options.logWaitMinutes * MINUTE
		};
		const { outputs = [] } = tracked.step;
		if (status.state === "COMPLETED" && outputs.length > 0) tracked.review = reviewOutputs(outputs, status, wait);
		if (status.state === "FAILED" && hasRetriesLeft(tracked)) tracked.review = reviewFailure(status, wait);
		return changed;
	}
	async pollReviews() {
		const { log, clock } = this.context;
		for (const tracked of this.all) {
			const verdict = await tracked.review?.();
			if (!verdict) continue;
			const { diagnosis, outputs, logsMissing } = verdict;
			const { name, retries, retryWaitSeconds = 60 } = tracked.step;
			Object.assign(tracked, {
				review: void 0,
				diagnosis,
				outputs
			});
			if (!diagnosis) continue;
			if (tracked.resumed && !logsMissing) {
				log.info(`${name}: its earlier run lacks an output, so it runs again`);
				this.reset(tracked, 0);
			} else if (tracked.outcome === "COMPLETED") this.end(tracked, "FAILED", diagnosis);
			else if (!diagnosis.transient) log.info(`${name}: not retried, because the cause is not known to be transient`);
			else if (!await this.backend.terminationReason?.()) {
				const attempts = Math.max(tracked.attempts, 1);
				log.warn(`${name}: retry ${attempts} of ${retries} in ${retryWaitSeconds} s. It failed: ${diagnosis.cause}`);
				Object.assign(this.reset(tracked, attempts), { retryAt: clock.now() + retryWaitSeconds * 1e3 });
			}
		}
	}
	/** Forgets a step's latest run, so that the step is submitted again. */
	reset(tracked, attempts) {
		const handle = { name: this.backend.submittedName(tracked.step) };
		return Object.assign(tracked, {
			sent: false,
			resumed: false,
			status: void 0,
			outcome: void 0,
			diagnosis: void 0
		}, {
			handle,
			attempts
		});
	}
	async enforceDeadlines() {
		const polledAt = this.context.clock.now();
		const anyRunning = !this.active().every(isQueued);
		for (const tracked of this.active()) {
			const [queued, detached] = [isQueued(tracked), wasDetached(tracked)];
			if (detached && queued && anyRunning) tracked.since = polledAt;
			const since = detached && !queued && tracked.status?.startedAt?.getTime() || tracked.since;
			const limit = queued ? this.options.queueTimeoutMinutes : runLimitOf(tracked, this.options);
			if (polledAt - since < limit * 6e4) continue;
			this.context.log.info(`${tracked.step.name}: timed out, so it is being cancelled`);
			await this.backend.cancel([tracked.handle]);
			const stillQueued = createDiagnosis(`It was still queued after ${limit} minutes`, "Free some capacity, or raise queue-timeout-minutes.");
			this.end(tracked, "TIMED_OUT", queued ? stillQueued : runTimeoutDiagnosis(limit));
		}
	}
	end(tracked, outcome, diagnosis) {
		Object.assign(tracked, {
			outcome,
			diagnosis,
			since: this.context.clock.now()
		});
		this.announce(tracked, outcome);
		this.notifyActive();
	}
	announce(tracked, message) {
		if (this.options.announce) this.options.announce(tracked);
		else this.context.log.info(`${tracked.step.name}: ${message}`);
	}
	active() {
		return this.all.filter(isActive);
	}
	handles() {
		return this.active().flatMap((tracked) => wasDetached(tracked) ? [] : { ...tracked.handle });
	}
	notifyActive() {
		this.options.onActive?.(this.handles());
	}
};
// src/emr/job/step-profile.ts
async function profileStep(step, status, wait) {
	const { log, signal } = wait.context;
	try {
		return await withStatus(log, step.name, "waiting for its event log", () => waitForProfile(step, status, wait));
	} catch (error) {
		signal?.throwIfAborted();
		log.warn(`${step.name} has no profile. ${messageOf(error)}`);
		return;
	}
}
async function waitForProfile(step, status, wait) {
	const { backend, context, deadline } = wait;
	const { newestProfileIn } = await import("./emr-profile-read.js");
	for (;;) {
		const logs = await backend.eventLogs(step, status);
		const isLastTry = logs?.hasArrived || status.state !== "COMPLETED" || context.clock.now() >= deadline;
		try {
			if (!logs) throw new Error("The step's log does not name its application yet. Raise log-wait-minutes.");
			const profile = await newestProfileIn(logs.lake, logs.folder, context, logs.isOfStep);
			if (profile.application.finished || isLastTry) return profile;
		} catch (error) {
			if (isLastTry || context.signal?.aborted) throw error;
		}
		await backend.pause();
	}
}
// src/emr/job/run.ts
/**
* Runs steps and returns a result for each, in the order given. Their files must already be where the backend can read
* them. A failed step only skips the steps that need it, and does not make this function throw: use `requireCompleted`
* for that. After a cancellation or an error, the active steps are cancelled.
*/
async function runSteps(backend, steps, options, context) {
	checkSteps(steps);
	return options.wait === false ? detach(backend, steps, options, context) : waitFor(backend, steps, options, context);
}
/** Waits for the steps of a handle. `statuses` are those that `where`, such as `cluster j-1`, has of these steps. */
function attachToSteps(backend, { handle, statuses, where }, options, context) {
	const submitted = handle.steps.map(({ id }) => {
		const status = statuses.find((candidate) => candidate.id === id);
		if (!status) throw goneFailure(`the step ${id}, which ${where} does not have`);
		return status;
	});
	const steps = submitted.map(({ name }, index) => ({
		name: withoutKey(name),
		outputs: handle.steps[index]?.outputs,
		profile: options.profile
	}));
	return waitFor({
		...backend,
		submittedName: ({ name }) => name
	}, steps, {
		...options,
		submitted
	}, context);
}
/** `what` completes the sentence "The handle names ...". */
const goneFailure = (what) => new Failure(`The handle names ${what}. Check the region and the account, or start the job again.`);
async function detach(backend, steps, options, context) {
	const { maxParallel, runTimeoutMinutes } = options;
	if (steps.length > maxParallel) context.log.warn(`With wait: false, all ${steps.length} steps are submitted at once, whatever max-parallel is.`);
	if (options.showOutput) context.log.warn("With wait: false, show-output has no effect. Give it together with attach.");
	const all = await new Scheduler(backend, steps.map((step) => ({
		...step,
		detachedMinutes: step.runTimeoutMinutes ?? runTimeoutMinutes
	})), options, context).detach();
	for (const tracked of all.filter(({ outcome }) => outcome === "DETACHED")) {
		const minutes = Number(runLimitOf(tracked, options).toFixed(2));
		context.log.info(`${tracked.step.name}: detached, and may run for ${minutes} minutes (run-timeout-minutes)`);
	}
	return all.map((tracked) => resultOf(tracked.outcome === "DETACHED" ? {
		...tracked,
		status: void 0
	} : tracked));
}
async function waitFor(backend, steps, options, context) {
	const follow = async (polled) => {
		for (const { step, status } of polled) {
			const text = status && status.state !== "PENDING" && await backend.newOutput?.(status.id).catch(() => "");
			if (text) context.log.detail(`${step.name} printed:`, text.replace(/^\tat .*\)\n/gm, ""));
		}
	};
	const all = await new Scheduler(backend, steps, options, context).run(follow);
	const backendFailure = all.some(({ outcome }) => outcome !== "COMPLETED") ? await backend.terminationReason?.() : void 0;
	for (const tracked of all) {
		const { step, status, outcome, since, diagnosis } = tracked;
		const wait = {
			backend,
			context,
			deadline: since + options.logWaitMinutes * MINUTE
		};
		if (step.profile && status && status.state !== "PENDING" && !tracked.resumed) tracked.profile = await profileStep(step, status, wait);
		if (outcome === "COMPLETED") {
			if (options.showOutput && status) await showOutput(step.name, status, wait);
			continue;
		}
		let found = explainWithoutLogs(tracked, all, options);
		if (outcome === "FAILED" && status && !diagnosis) found = await diagnoseFailure(status, wait);
		if (outcome === "TIMED_OUT" && status && status.state !== "PENDING") found = {
			...found,
			...await logTail(status, wait)
		};
		if (backendFailure && outcome && outcome !== "TIMED_OUT" && status?.state !== "COMPLETED" && !found.frames) found = {
			...outcome === "FAILED" ? found : createDiagnosis(backendFailure),
			note: backendFailure
		};
		const shownLive = backend.newOutput && found.frames && found.logUrl?.includes("stdout");
		if (found.excerpt && !shownLive) context.log.detail(`${step.name}, from ${found.logUrl}:`, found.excerpt);
		tracked.diagnosis = found;
	}
	return all.map(resultOf);
}
/** Explains why a step did not complete, using only what the scheduler knows. */
function explainWithoutLogs(tracked, all, options) {
	const { step, status, outcome, diagnosis } = tracked;
	if (diagnosis) return diagnosis;
	if (outcome === "TIMED_OUT") return runTimeoutDiagnosis(runLimitOf(tracked, options));
	if (outcome) return createDiagnosis(status?.reason || "Something outside this run stopped it");
	const unmet = all.filter((other) => step.needs?.includes(other.step.name) && other.outcome !== "COMPLETED");
	return createDiagnosis(`It needs ${unmet.map((other) => other.step.name).join(" and ")}, which did not complete`);
}
function resultOf(tracked) {
	const { step, handle, status, outcome = "SKIPPED", attempts, resumed, outputs, profile, diagnosis, since } = tracked;
	const { createdAt, startedAt, endedAt = new Date(since) } = status ?? {};
	const seconds = (from, to) => from && to && Math.max(Math.round((to.getTime() - from.getTime()) / 1e3), 0);
	return {
		name: step.name,
		id: handle.id,
		state: outcome,
		queuedSeconds: seconds(createdAt, startedAt ?? endedAt),
		runSeconds: seconds(startedAt, endedAt),
		...attempts > 1 && { attempts },
		...resumed && { resumed },
		...outputs && { outputs },
		...profile && { profile },
		diagnosis
	};
}
export { attachToSteps, goneFailure, runSteps };
