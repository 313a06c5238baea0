import { count, megabytes } from "./shared-text-numbers.js";
// src/shared/progress/format.ts
function formatDuration(ms) {
	const seconds = Math.round(ms / 1e3);
	if (seconds < 60) return `${seconds} s`;
	const minutes = Math.floor(seconds / 60);
	return minutes < 60 ? `${minutes} min ${seconds % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
/**
* Formats progress without its title, such as `120.0 of 480.0 MB, 40.0 MB/s, 9 s left` or `2 of 8 tables, driver_pay, 3
* s so far`.
*/
function formatProgress({ done = 0, total, unit, note, elapsedMs, perSecond }) {
	const soFar = `${formatDuration(elapsedMs)} so far`;
	if (unit !== "bytes") return [
		total && `${count(done)} of ${count(total)} ${unit}`,
		note,
		soFar
	].filter(Boolean).join(", ");
	const amount = total ? `${megabytes(done).replace(" MB", "")} of ${megabytes(total)}` : megabytes(done);
	if (perSecond === void 0) return amount;
	const time = total && perSecond > 0 ? `${formatDuration(Math.max(total - done, 0) / perSecond * 1e3)} left` : soFar;
	return `${amount}, ${megabytes(perSecond)}/s, ${time}`;
}
const formatLogLine = (snapshot) => `${snapshot.title}: ${formatProgress(snapshot)}`;
export { formatDuration, formatLogLine, formatProgress };
