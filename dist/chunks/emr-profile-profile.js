import { heading, paragraph, table } from "./shared-text-markdown.js";
import { count, counted } from "./shared-text-numbers.js";
import { formatTable } from "./shared-text-table.js";
import { formatDuration } from "./shared-progress-format.js";
// src/emr/profile/format.ts
function duration(ms) {
	if (ms < 1e3) return `${Math.round(ms)} ms`;
	return ms < 1e4 ? `${(ms / 1e3).toFixed(1)} s` : formatDuration(ms);
}
/** Formats milliseconds that were added up over cores. */
function coreTime(ms) {
	const [size, unit] = ms < 12e4 ? [1e3, "seconds"] : ms < 72e5 ? [6e4, "minutes"] : [36e5, "hours"];
	return `${(ms / size).toFixed(1)} core-${unit}`;
}
function bytes(size) {
	const power = Math.min(4, Math.floor(Math.log10(Math.max(1, size)) / 3));
	return `${(size / 1e3 ** power).toFixed(power && 1)} ${[
		"B",
		"KB",
		"MB",
		"GB",
		"TB"
	][power]}`;
}
const percent = (part, whole) => `${Math.round(100 * part / (whole || 1))}%`;
/** Says where a stage comes from: the user's line, or else the job's description, or else what the stage does. */
function stageOrigin({ name, line, operations }) {
	if (line) return line;
	const [, call] = /^(\S+) at \S+:\d+$/.exec(name) ?? [];
	if (!call) return name;
	return [.../^(\$|run$|call$)/.test(call) ? [] : [call], ...operations].join(", ") || name;
}
const stageLabel = (stage) => `stage ${stage.id} (${stageOrigin(stage)})`;
// src/emr/profile/findings.ts
const SECOND = 1e3;
const MINUTE = 60 * SECOND;
const MB = 1e6;
const lengthOf = ({ start, end }) => end - start;
const sum = (items, value) => items.reduce((total, item) => total + value(item), 0);
const allTaskMs = ({ stages }) => sum(stages, ({ taskMs }) => taskMs);
/** How many tasks could run at once during a stage, on average. It is 0 if that is not known. */
const slotsOf = (stage, { timeline }) => stage.hasOwnResources ? 0 : timeline.heldCoreMs(stage) / timeline.coresPerTask / (lengthOf(stage) || 1);
/** The part of a period's work that is this stage's. It keeps stages that ran side by side from counting twice. */
const shareOfWork = (stage, { timeline }) => Math.min(1, stage.taskMs * timeline.coresPerTask / (timeline.busyCoreMs(stage) || 1));
const skew = {
	kind: "skew",
	cost(stage, application) {
		const { succeeded, medianMs, longestMs, slowTasks } = stage.spread;
		if (longestMs < 3 * medianMs || longestMs - medianMs < 4 * SECOND || slowTasks > Math.max(1, succeeded / 4)) return 0;
		const { timeline } = application;
		const slots = Math.min(slotsOf(stage, application), stage.tasks);
		const evenMs = timeline.busyCoreMs(stage) / timeline.coresPerTask / slots;
		const delay = Math.min(longestMs - Math.max(medianMs, stage.runMs / stage.tasks), lengthOf(stage) - evenMs);
		return delay >= .2 * lengthOf(stage) ? delay : 0;
	},
	matters: (delay, application) => delay >= 2 * SECOND && delay >= .1 * lengthOf(workingPeriod(application)),
	message(stage, delay) {
		const { succeeded, medianMs, longestMs, slowTasks, medianRows, rowsOfLongest } = stage.spread;
		const rows = `It read ${counted(rowsOfLongest, "row")}, and the median task read ${count(medianRows)}.`;
		const remedy = rowsOfLongest <= 2 * medianRows ? "It read no more than twice as many rows as the median task, so look for rows that are costly or that a join multiplies. If a slow machine is the cause, set spark.speculation=true." : stage.shuffleReadBytes > stage.inputBytes ? `${rows} Filter out the most common key (often null), add a random salt to the key, or broadcast the smaller side of the join.` : `${rows} Split the largest input files, or repartition after reading them.`;
		return `${count(slowTasks)} of ${count(succeeded)} tasks held up ${stageLabel(stage)} by about ${duration(delay)}. The slowest took ${duration(longestMs)}, and the median task took ${duration(medianMs)}. ${remedy}`;
	}
};
const spill = {
	kind: "spill",
	cost(stage) {
		const data = Math.max(stage.inputBytes, stage.shuffleReadBytes, stage.shuffleWriteBytes);
		return (stage.spilledBytes >= 16 * MB || stage.spilledMemoryBytes >= 64 * MB) && stage.spilledBytes >= .25 * data ? stage.taskMs : 0;
	},
	matters: (taskMs, application) => taskMs >= .1 * allTaskMs(application),
	message: (stage) => `The tasks of ${stageLabel(stage)} ran short of memory, so they wrote ${bytes(stage.spilledBytes)} to disk (${bytes(stage.spilledMemoryBytes)} in memory) and read it back. Split its data into more than ${counted(stage.tasks, "partition")}, with repartition or spark.sql.shuffle.partitions, or raise spark.executor.memory.`
};
const idleCores = {
	kind: "idle-cores",
	cost(stage, application) {
		const { timeline, isPartial, isStreaming } = application;
		if (isPartial || isStreaming || stage.tasks > .55 * slotsOf(stage, application)) return 0;
		const held = timeline.heldCoreMs(stage);
		const idle = held - timeline.busyCoreMs(stage);
		return idle >= .45 * held ? idle * shareOfWork(stage, application) : 0;
	},
	matters(idle, application, stages) {
		return (sum(stages, ({ taskMs, tasks, spread }) => {
			const ms = Math.max(spread.longestMs, spread.succeeded < tasks ? taskMs / tasks : 0);
			return ms >= 4 * SECOND ? ms : 0;
		}) >= 8 * SECOND || sum(stages, lengthOf) >= 2 * MINUTE) && idle >= .25 * application.timeline.heldCoreMs(workingPeriod(application));
	},
	message(stage, idle, application) {
		const slots = Math.round(slotsOf(stage, application));
		return `The executors could run ${count(slots)} tasks at once, but ${stageLabel(stage)} had only ${count(stage.tasks)} for ${duration(lengthOf(stage))}. That left ${coreTime(idle)} unused. Repartition its data into at least ${count(slots)} parts, or ask for fewer executors. The usual causes are coalesce(1), a gzip file, a JDBC read, and a window with no PARTITION BY.`;
	}
};
const smallTasks = {
	kind: "small-tasks",
	cost(stage, application) {
		const { succeeded, medianMs } = stage.spread;
		if (succeeded < Math.max(100, 4 * slotsOf(stage, application))) return 0;
		return medianMs <= 100 && stage.taskMs >= 2 * stage.runMs || stage.taskMs / succeeded <= 20 || stage.usesPython && succeeded >= 1e3 && medianMs <= 250 ? lengthOf(stage) * shareOfWork(stage, application) : 0;
	},
	matters: (ms, application, stages) => sum(stages, ({ spread }) => spread.succeeded) >= 1e3 && ms >= 2 * SECOND && ms >= .2 * lengthOf(workingPeriod(application)),
	message: (stage, _, application) => `It took ${duration(lengthOf(stage))} to run ${stageLabel(stage)}, whose ${count(stage.spread.succeeded)} tasks are so short (the median is ${duration(stage.spread.medianMs)}) that much of that time went on scheduling and starting them. Use about ${count(Math.max(2, 2 * Math.round(slotsOf(stage, application))))} partitions: coalesce the data, lower spark.sql.shuffle.partitions, or merge small input files.`
};
const gc = {
	kind: "gc",
	cost: ({ gcMs, runMs }) => gcMs >= .2 * runMs ? gcMs : 0,
	matters: (gcMs, application) => gcMs >= 3 * SECOND && gcMs >= .1 * allTaskMs(application),
	message: (stage) => `Garbage collection took ${percent(stage.gcMs, stage.runMs)} of the tasks' time in ${stageLabel(stage)}, which is ${coreTime(stage.gcMs)}. Raise spark.executor.memory, run fewer cores in each executor, or cache less data in memory.`
};
const retriedTasks = {
	kind: "retried-tasks",
	cost(stage, application) {
		if (stage.attempt > 0) return Math.max(1, stage.taskMs);
		const isCommon = stage.failedTasks >= .01 * stage.tasks;
		const isCostly = () => stage.failedMs >= .02 * allTaskMs(application);
		return stage.retries > 0 && stage.failedTasks > 0 && (isCommon || isCostly()) ? Math.max(1, stage.failedMs) : 0;
	},
	matters: (lostMs, application, stages) => lostMs >= .02 * allTaskMs(application) || sum(stages, ({ attempt, tasks, failedTasks }) => attempt > 0 ? tasks : failedTasks) >= .01 * sum(application.stages, ({ tasks }) => tasks),
	message(stage, lostMs, { stages }) {
		const error = stage.firstError ?? stages.findLast((other) => other.firstError && other.start <= stage.start)?.firstError;
		const what = stage.attempt > 0 ? `Spark had to run ${counted(stage.tasks, "task")} of ${stageLabel(stage)} in a new attempt at the stage` : `${counted(stage.failedTasks, "task")} of ${stageLabel(stage)} failed, and Spark tried again`;
		const remedy = /executor/.test(error ?? "executor") ? "If executors run out of memory, raise spark.executor.memoryOverhead. If Spot nodes are taken back, use more On-Demand nodes." : "Fix that error, because a task that fails too often ends the job.";
		return `${what}, which cost ${coreTime(lostMs)}. ${error ? `The first error was: ${error.replace(/\.$/, "")}. ` : ""}${remedy}`;
	}
};
/** From the first stage to the end, which leaves out Spark's own start. */
const workingPeriod = ({ stages, start, end }) => ({
	start: stages[0]?.start ?? start,
	end
});
/** How long Spark may take to plan its first query, before the time counts as the script's. */
const [MIN_START_UP_MS, MAX_START_UP_MS] = [10 * SECOND, 40 * SECOND];
/** Planning takes a cold JVM a second or two for each query, so shorter pauses count only if there are very many. */
const LONG_PAUSE_MS = 4 * SECOND;
/** The application without Spark's own start, which ends at the first task or after the time that it may take. */
function afterStartUp({ timeline, stages, start, end, firstExecutorAt = start }) {
	const isLazy = stages[0] !== void 0 && stages[0].start < firstExecutorAt;
	const allowed = Math.min(MAX_START_UP_MS, Math.max(MIN_START_UP_MS, 8 * (firstExecutorAt - start)));
	const firstTaskAt = timeline.periodsWithoutTasks({
		start,
		end
	})[0]?.end ?? start;
	return {
		start: Math.min(firstTaskAt, isLazy ? start + MAX_START_UP_MS : firstExecutorAt + allowed),
		end
	};
}
function driverTime(application) {
	const { timeline, stages } = application;
	if (application.isPartial || application.isStreaming) return [];
	const period = afterStartUp(application);
	const isLong = (gap) => lengthOf(gap) >= LONG_PAUSE_MS;
	const gaps = timeline.periodsWithoutTasks(period).flatMap((gap) => {
		const waiting = isLong(gap) && stages.find((stage) => stage.start < gap.end && stage.end >= gap.end);
		if (!waiting) return gap;
		return waiting.start > gap.start ? {
			start: gap.start,
			end: waiting.start
		} : [];
	});
	const [longMs, allMs] = [sum(gaps.filter(isLong), lengthOf), sum(gaps, lengthOf)];
	if (!(longMs >= 8 * SECOND && longMs >= .3 * lengthOf(period)) && !(allMs >= 2 * MINUTE && allMs >= .5 * lengthOf(period))) return [];
	const longest = gaps.reduce((most, gap) => lengthOf(gap) > lengthOf(most) ? gap : most);
	const [before, after] = [stages.findLast((stage) => stage.start < longest.start), stages.find((stage) => stage.start >= longest.end)];
	const place = [before && `after ${stageLabel(before)}`, after && `before ${stageLabel(after)}`].filter(Boolean).join(" and ");
	return [{
		kind: "driver-time",
		stage: null,
		message: `The executors waited for the driver for ${duration(allMs)} of the application's ${duration(lengthOf(application))}, which left ${coreTime(sum(gaps, (gap) => timeline.heldCoreMs(gap)))} unused. The longest pause was ${duration(lengthOf(longest))}${place && `, ${place}`}. Look there for work that only the driver does, such as a loop over collected rows, toPandas, listing many files or waiting for a service. Move that work into Spark, or do it outside the Spark session.`
	}];
}
function applyRule(rule, application) {
	const found = application.stages.map((stage) => ({
		stage,
		cost: rule.cost(stage, application)
	})).filter(({ cost }) => cost > 0).sort((a, b) => b.cost - a.cost);
	const total = sum(found, ({ cost }) => cost);
	if (total === 0 || !rule.matters(total, application, found.map(({ stage }) => stage))) return [];
	const worst = found.filter(({ cost }, at) => at === 0 || cost > total / 4);
	const others = found.length - worst.length;
	return worst.map(({ stage, cost }, at) => {
		const more = others > 0 && at === worst.length - 1 ? ` The same happened in ${counted(others, "other stage")}.` : "";
		return {
			kind: rule.kind,
			stage: stage.id,
			message: rule.message(stage, cost, application) + more
		};
	});
}
function findTroubles(application) {
	return [...[
		skew,
		spill,
		idleCores,
		smallTasks,
		gc,
		retriedTasks
	].flatMap((rule) => applyRule(rule, application)), ...driverTime(application)];
}
// src/emr/profile/profile.ts
const STAGES_SHOWN = 10;
function stageProfile(stage) {
	const { id, attempt, name, line, operations, status, tasks, failedTasks, taskMs, gcMs } = stage;
	const { inputBytes, outputBytes, shuffleReadBytes, shuffleWriteBytes, spilledBytes } = stage;
	return {
		id,
		attempt,
		name,
		line,
		operations,
		status,
		tasks,
		failedTasks,
		durationMs: stage.end - stage.start,
		queuedMs: Math.max(0, Math.min(stage.firstTaskAt ?? stage.start, stage.end) - stage.start),
		taskMs,
		medianTaskMs: stage.spread.medianMs,
		longestTaskMs: stage.spread.longestMs,
		gcMs,
		inputBytes,
		outputBytes,
		shuffleReadBytes,
		shuffleWriteBytes,
		spilledBytes
	};
}
function profileOf(application) {
	const { name = null, id = null, sparkVersion = null, isFinished, isPartial, timeline } = application;
	const notes = [!isFinished && "The log has no end, so the application is still running or was killed. The figures cover the log so far.", isPartial && "The log lacks some events, so the figures are too low, and driver time and idle cores were not checked."];
	return {
		application: {
			name,
			id,
			sparkVersion,
			finished: isFinished,
			durationMs: application.end - application.start,
			noTaskMs: timeline.periodsWithoutTasks(application).reduce((total, { start, end }) => total + end - start, 0),
			peakCores: timeline.peakCores,
			heldCoreMs: timeline.heldCoreMs(application),
			usedCoreMs: timeline.busyCoreMs(application)
		},
		stages: application.stages.map(stageProfile),
		findings: findTroubles(application),
		notes: notes.flatMap((note) => note || [])
	};
}
function overview({ application, stages, notes }) {
	const { name, sparkVersion, durationMs, noTaskMs, peakCores, heldCoreMs, usedCoreMs } = application;
	const tasks = stages.reduce((total, stage) => total + stage.tasks, 0);
	const used = percent(Math.min(usedCoreMs, heldCoreMs), heldCoreMs);
	return [
		`${name ?? "The application"} ran for ${duration(durationMs)}${sparkVersion ? ` on Spark ${sparkVersion}` : ""}, with ${counted(stages.length, "stage")} and ${counted(tasks, "task")}. No task ran for ${duration(noTaskMs)} of that time.`,
		...heldCoreMs > 0 ? [`It held up to ${counted(peakCores, "core")}, for ${coreTime(heldCoreMs)} in all. Tasks used ${used} of that.`] : [],
		...notes
	];
}
const HEADER = [
	"stage",
	"time",
	"tasks",
	"median task",
	"longest task",
	"read",
	"written",
	"spilled",
	"from"
];
/** The longest stages, with a sentence that introduces them. */
function longestStages({ stages }) {
	const size = (value) => value > 0 ? bytes(value) : "";
	const runMs = ({ durationMs, queuedMs }) => durationMs - queuedMs;
	const rows = stages.toSorted((a, b) => runMs(b) - runMs(a)).slice(0, STAGES_SHOWN).map((stage) => [
		`${stage.id}${stage.attempt > 0 ? ` (attempt ${stage.attempt + 1})` : ""}${stage.status === "completed" ? "" : ` (${stage.status})`}`,
		duration(runMs(stage)),
		count(stage.tasks),
		duration(stage.medianTaskMs),
		duration(stage.longestTaskMs),
		size(stage.inputBytes + stage.shuffleReadBytes),
		size(stage.outputBytes + stage.shuffleWriteBytes),
		size(stage.spilledBytes),
		stageOrigin(stage)
	]);
	return {
		title: rows.length < stages.length ? `The ${rows.length} longest stages:` : "The stages, longest first:",
		rows
	};
}
const findingLines = ({ findings }) => findings.length > 0 ? findings.map(({ kind, message }) => `${kind}: ${message}`) : ["There are no findings."];
/** Formats a profile for a terminal or a log. */
function profileText(profile) {
	const { title, rows } = longestStages(profile);
	const stages = rows.length > 0 ? [`${title}\n${formatTable(HEADER, rows)}`] : [];
	return [
		overview(profile).join("\n"),
		...stages,
		...findingLines(profile)
	].join("\n\n");
}
/** Formats a profile for a job summary, with the findings before the stages. */
function profileMarkdown(profile, title = "Profile") {
	const stages = longestStages(profile);
	return [
		heading(title, 4),
		paragraph(overview(profile).join(" ")),
		...findingLines(profile).map((line) => paragraph(line)),
		...stages.rows.length > 0 ? [paragraph(stages.title), table(HEADER, stages.rows)] : []
	];
}
export { profileMarkdown, profileOf, profileText };
