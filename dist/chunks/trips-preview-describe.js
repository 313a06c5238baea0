import { count, counted, megabytes } from "./shared-text-numbers.js";
import { formatTable } from "./shared-text-table.js";
import { datasetNamed, describeMonths } from "./trips-lake-datasets-dataset.js";
import { describeFailedTest, describeWaiting } from "./trips-pipeline-derived.js";
// src/trips/preview/describe.ts
const LONGEST_CELL = 60;
const STATUSES = {
	new: "new table",
	edited: "edited",
	affected: "reads a table that changes",
	removed: "its file is removed",
	deleted: "deleted by drop-tables"
};
const monthsIn = (names) => describeMonths(names.flatMap((name) => datasetNamed(name) ?? []));
function previewSections(preview) {
	const { tables, tests, failedTests, waiting, warnings, errors } = preview;
	const testFailures = failedTests.map((test) => {
		const { columns, sample, error } = test.result;
		const severity = test.severity === "warn" && !error ? " It is only a warning." : "";
		return `${describeFailedTest(test)}${severity}${error ? "" : `\n${formatTable(columns, sample.map((row) => row.map(shown)))}`}`;
	});
	return [
		{
			title: "Errors",
			text: errors.filter((error) => !failedTests.some((test) => describeFailedTest(test) === error)).join("\n")
		},
		{
			title: "Warnings",
			text: [...warnings, ...waiting.map(describeWaiting)].join("\n")
		},
		{
			title: "Tests",
			text: testFailures.join("\n\n") || (tests > 0 ? "No test failed." : "")
		},
		...tables.map((table) => ({
			title: `${table.name}: ${STATUSES[table.status]}`,
			text: describeTable(table)
		}))
	].filter(({ text }) => text);
}
/** The overall result, and what applying the change costs. */
function previewSummary({ tables, failedTests, download }) {
	const cost = download.months.length > 0 ? `will download ${counted(download.months.length, "month")} again (${megabytes(download.bytes)}), as their trips were dropped: ${monthsIn(download.months)}` : "will download nothing";
	return [
		tables.length > 0 ? `This changes ${counted(tables.length, "table")}. Applying it ${cost}.` : "No table is new or edited.",
		failedTests.length > 0 && `${counted(failedTests.length, "test")} failed.`,
		"The lake was not changed."
	].filter(Boolean).join(" ");
}
function describeTable({ status, months, columns, oldKey, rows, sample }) {
	if (status === "removed") return "It is no longer computed. Its rows stay, until drop-tables names it.";
	if (status === "deleted") return "All its rows are deleted.";
	if (!columns || !rows || !sample) return "It was not computed: there is an error above, or the lake has no month for it.";
	const list = (label, items) => items.length > 0 ? `${label}: ${items.join(", ")}` : [];
	const counts = Object.entries(rows).map(([kind, number]) => `${count(number)} ${kind}`);
	return [[
		list(status === "new" ? "Columns" : "Columns added", columns.added),
		list("Columns removed", columns.removed),
		list("Types changed", columns.retyped.map((column) => `${column.name} from ${column.old} to ${column.new}`)),
		list("The key changed, and was", oldKey ?? []),
		`Rows${months ? ` of ${monthsIn(months)}` : ""}: ${counts.join(", ")}`
	].flat().join("\n"), ...samples(sample)].join("\n\n");
}
function samples({ added, removed, changed }) {
	const block = (title, rows) => rows[0] ? `${title}\n${formatTable(Object.keys(rows[0]), rows.map((row) => Object.values(row).map(shown)))}` : [];
	return [
		block("First changed rows:", changed.flatMap(({ key, values }) => Object.entries(values).map(([name, value]) => ({
			...key,
			"changed column": name,
			"old value": value.old,
			"new value": value.new
		})))),
		block("First added rows:", added),
		block("First removed rows:", removed)
	].flat();
}
/** Numbers are shown exactly as they are stored, since a change may be in the last digit. */
function shown(cell) {
	const text = `${cell ?? "null"}`;
	return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}...` : text;
}
export { previewSections, previewSummary };
