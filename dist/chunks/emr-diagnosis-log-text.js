import { oneLine } from "./shared-errors.js";
// src/emr/diagnosis/log-text.ts
const MAX_LINE = 199;
const MIN_ERROR_LENGTH = 60;
const SHOWN_LENGTH = 1e3;
const JAVA_FRAME = /^\s+(at \S+\(|\.\.\. \d+ (more|common frames))/;
/** Matches a line of Spark's log, in the default layout or in the layouts of EMR and Spark 4. */
const LOG_LINE = /^(\d\d\/\d\d\/\d\d \d\d:|\d{4}-\d\d-\d\d[ T]\d\d:\S+ (INFO|WARN|ERROR) |\{"ts":)/;
/** Ends the cause with a full stop, and appends the remedy if there is one. */
function sentence(cause, remedy) {
	const trimmed = cause.replace(/[.:;\s]+$/, "");
	return `${trimmed}${/[?!]$/.test(trimmed) ? "" : "."}${remedy ? ` ${remedy}` : ""}`;
}
/**
* Joins `opening`, the error and the remedy in under 200 characters. A long error is cut in the middle, because the end
* of a path is its most useful part.
*/
function firstLine(error, remedy, opening = "") {
	const text = oneLine(error);
	const room = Math.max(MAX_LINE - opening.length - (remedy ? remedy.length + 2 : 1), MIN_ERROR_LENGTH);
	const tail = Math.floor(room / 3);
	return opening + sentence(text.length <= room ? text : `${text.slice(0, room - tail - 3)}...${text.slice(-tail)}`, remedy);
}
/** Removes the noise from an exception's text: its package name, request ids and SQL state. Other classes keep their packages. */
function simplifyError(error) {
	return error.replace(/^(?:[a-z_]\w*\.)+(?=[A-Z][\w$]*$)/, "").replace(/(^|: )(?:[a-z_]\w*\.)+(?=[A-Z][\w$]*(?::|(?:Exception|Error)$))/g, "$1").replace(/ ?\(Service: [^)]*?(?:Error Code: (\w+)[^)]*)?\).*/, (_, code) => code ? ` (${code})` : "").replace(/ SQLSTATE: \w+/, "").replace(/\.(?=\(line |; line )/, " ").replace(/ ; line/, "; line").trim();
}
/** Returns the last lines of a log, without Java's stack frames, which would crowd out the message. */
function lastLines(text) {
	return withoutJavaFrames(text.trimEnd().split("\n")).slice(-60).join("\n");
}
function withoutJavaFrames(lines) {
	return lines.filter((line) => !JAVA_FRAME.test(line)).map((line) => line.length > SHOWN_LENGTH ? `${line.slice(0, SHOWN_LENGTH)}...` : line);
}
export { JAVA_FRAME, LOG_LINE, firstLine, lastLines, sentence, simplifyError, withoutJavaFrames };
