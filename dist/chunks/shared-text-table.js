import { oneLine } from "./shared-errors.js";
// src/shared/text/table.ts
/** Formats rows as aligned columns for a terminal. Numbers are right-aligned. */
function formatTable(header, rows) {
	const shown = (cell) => typeof cell === "number" ? cell.toLocaleString("en-US", { maximumFractionDigits: 4 }) : oneLine(cell ?? "");
	const lines = [header, ...rows].map((row) => row.map(shown));
	const widths = header.map((_, at) => Math.max(...lines.map((line) => line[at]?.length ?? 0)));
	const numeric = header.map((_, at) => rows.some((row) => typeof row[at] === "number"));
	const padded = (text, at) => numeric[at] ? text.padStart(widths[at] ?? 0) : text.padEnd(widths[at] ?? 0);
	return lines.map((line) => line.map(padded).join("  ").trimEnd()).join("\n");
}
export { formatTable };
