import { resolve } from "node:path";
import { setting } from "./shared-settings.js";
import { FolderLake } from "./shared-storage-folder-lake.js";
import { FOLDERS, keys } from "./shared-storage-paths.js";
import { text } from "./shared-text-fields.js";
import { count } from "./shared-text-numbers.js";
import { heading, link, paragraph, table } from "./shared-text-markdown.js";
import { TOO_LARGE, explainFile, explainFileError, hasMonths, headlines, readTableFiles } from "./trips-report-report.js";
import { workspace } from "./actions-support-inputs.js";
import "./actions-support-summary.js";
// src/actions/taxi/report-outcome.ts
const pathInput = { path: setting(text("a local folder", /^(?!\w{2,}:\/)/).optional(), { description: "A folder on the runner to copy the report to, as `index.html`. Use it to upload the report as an artifact or to GitHub Pages." }) };
const fileOutput = { file: "The path of the report's copy, if the input `path` was given." };
/** Returns the path of the copy, or an empty string if there is no report or no `path`. */
async function copyReport(report, path) {
	if (!report || !path) return "";
	const folder = new FolderLake(resolve(workspace(), path));
	await folder.write("index.html", await report.html()).catch(explainFileError(`${path}/index.html`));
	return folder.url("index.html");
}
async function reportMarkdown(report, { generated }, lake, env) {
	return [
		heading(generated ? "Report on generated trips, not real ones" : "Report"),
		...(await report.sentences()).map((sentence) => paragraph(sentence)),
		...(await headlines(lake)).flatMap(({ title, header, rows }) => [heading(title, 4), table(header, rows)]),
		...tableFilesMarkdown(await readTableFiles(lake), lake, env)
	];
}
/** The newest rows of each custom table, and where each table's file is. */
function tableFilesMarkdown(files, lake, env) {
	if (files.length === 0) return [];
	const place = (key) => branchLink(lake, env, key) ?? lake.url(key);
	const custom = files.flatMap((file) => file.sample ? [
		heading(file.name, 4),
		paragraph(explainFile(file), " ", file.sample.length > 0 ? `Its ${hasMonths(file) ? "newest" : "first"} rows:` : "It has no rows."),
		...file.sample.length > 0 ? [table(Object.keys(file.columns), file.sample)] : []
	] : []);
	return [
		...custom.length > 0 ? [heading("Custom tables"), ...custom] : [],
		heading("Files"),
		table([
			"table",
			"rows",
			"file"
		], files.map(({ name, rows, isTooLarge }) => isTooLarge ? [
			name,
			TOO_LARGE,
			place(FOLDERS.tables)
		] : [
			name,
			count(rows),
			place(keys.tableFile(name))
		])),
		paragraph("The columns are described in ", place(keys.dataPackage), ".")
	];
}
/** Links to a path in the lake, or to the lake itself. Returns undefined unless the lake is a branch of the job's repository. */
function branchLink(lake, env, key) {
	const repository = `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}`;
	const own = `git+${repository}#`;
	if (!lake.url().startsWith(own)) return void 0;
	const branch = lake.url().slice(own.length);
	const url = `${repository}/${key?.includes(".") ? "blob" : "tree"}/${branch.split("/").map(encodeURIComponent).join("/")}`;
	return key ? link(key, `${url}/${key}`) : link(`the branch ${branch}`, url);
}
export { branchLink, copyReport, fileOutput, pathInput, reportMarkdown };
