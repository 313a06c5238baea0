import { resolve } from "node:path";
import { setting } from "./shared-settings.js";
import { openLake } from "./shared-storage-open.js";
import { text } from "./shared-text-fields.js";
import { counted } from "./shared-text-numbers.js";
import { PY_FILES, deployScripts } from "./trips-analysis-spark-scripts.js";
import { heading, paragraph } from "./shared-text-markdown.js";
import { actionAws, awsInputs } from "./actions-support-aws.js";
import { readInputs, workspace } from "./actions-support-inputs.js";
import { group } from "./actions-support-log.js";
import { setOutputs } from "./actions-support-outputs.js";
import { writeSummary } from "./actions-support-summary.js";
import { folderOrS3Input } from "./actions-taxi-lake-access.js";
// src/actions/deploy-scripts.ts
const fields = {
	...folderOrS3Input,
	source: setting(text().optional(), {
		description: "A folder of Spark scripts in the checkout.",
		defaultText: "the `spark_scripts/` that comes with this action"
	})
};
({
	...fields,
	...awsInputs
});
async function main({ log }) {
	const inputs = readInputs(fields);
	const lake = await openLake(inputs.lake, actionAws());
	const { hash, key, uploaded } = await group("Uploading", () => deployScripts(lake, inputs.source && resolve(workspace(), inputs.source)));
	setOutputs({
		hash,
		uri: lake.url(key),
		pyFiles: lake.url(`${key}/${PY_FILES}`),
		uploaded
	});
	const outcome = uploaded > 0 ? `Uploaded ${counted(uploaded, "file")} to ${lake.url(key)}.` : `${lake.url(key)} is up to date.`;
	log.info(outcome);
	await writeSummary(heading("Spark scripts"), paragraph(outcome));
}
export { main };
