import { formatDuration, formatLogLine } from "./shared-progress-format.js";
// src/shared/progress/reporter.ts
const LINE_EVERY_MS = 3e4;
const LONGEST_SILENCE_MS = 5e4;
/** Speed is averaged over this recent period only, so that a stall is visible. */
const SPEED_OVER_MS = 1e4;
var ProgressReporter = class {
	plain;
	clock;
	/** Without a screen, progress is written to the log. */
	screen;
	tasks = /* @__PURE__ */ new Set();
	startedAt;
	lastOutputAt;
	constructor(plain, clock) {
		this.plain = plain;
		this.clock = clock;
		this.startedAt = clock.now();
		this.lastOutputAt = this.startedAt;
	}
	log = {
		info: (message) => this.writeLine(() => this.plain.info(message)),
		warn: (message) => this.writeLine(() => this.plain.warn(message)),
		detail: (title, text) => this.writeLine(() => this.plain.detail(title, text)),
		progress: (title, poll) => {
			const at = this.clock.now();
			const task = {
				title,
				poll,
				startedAt: at,
				loggedAt: at,
				samples: [{
					at,
					done: poll().done ?? 0
				}]
			};
			this.tasks.add(task);
			this.draw();
			return () => {
				this.tasks.delete(task);
				this.draw();
			};
		}
	};
	/**
	* Starts a timer that reports progress, and does not keep the process alive. Returns a function that stops the timer
	* and clears the screen.
	*/
	start() {
		const timer = setInterval(() => this.tick(), 200).unref();
		return () => {
			clearInterval(timer);
			this.tasks.clear();
			this.draw();
		};
	}
	tick() {
		const now = this.clock.now();
		if (this.screen && this.tasks.size > 0) {
			this.lastOutputAt = now;
			this.draw();
			return;
		}
		for (const task of this.tasks) {
			const snapshot = this.read(task);
			if (now - task.loggedAt < LINE_EVERY_MS) continue;
			task.loggedAt = now;
			this.log.info(formatLogLine(snapshot));
		}
		if (now - this.lastOutputAt >= LONGEST_SILENCE_MS) this.log.info(`Still working, after ${formatDuration(now - this.startedAt)}`);
	}
	writeLine(write) {
		this.screen?.show([]);
		write();
		this.lastOutputAt = this.clock.now();
		this.draw();
	}
	draw() {
		this.screen?.show([...this.tasks].map((task) => this.read(task)));
	}
	read({ title, poll, startedAt, samples }) {
		const [progress, at] = [poll(), this.clock.now()];
		const done = progress.done ?? 0;
		samples.push({
			at,
			done
		});
		while (at - (samples[1]?.at ?? at) >= SPEED_OVER_MS) samples.shift();
		const [first = {
			at,
			done
		}] = samples;
		const perSecond = at > first.at ? (done - first.done) * 1e3 / (at - first.at) : void 0;
		return {
			...progress,
			title,
			elapsedMs: at - startedAt,
			perSecond
		};
	}
};
export { ProgressReporter };
