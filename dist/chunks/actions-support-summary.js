import { appendFile } from "node:fs/promises";
import { messageOf } from "./shared-errors.js";
import { actionLog } from "./actions-support-log.js";
// src/actions/support/summary.ts
/** GitHub drops a step's whole summary if it is larger than 1 MiB. */
const MAX_BYTES = 1e6;
/** Adds blocks to the job summary, as many as fit. A summary that cannot be written never fails the job. */
async function writeSummary(...blocks) {
	const file = process.env.GITHUB_STEP_SUMMARY;
	if (!file) return;
	let room = MAX_BYTES;
	const kept = blocks.flatMap((block) => {
		if (!block) return [];
		const size = Buffer.byteLength(block.markdown) + 2;
		if (size > room) return ["(Left out: too long for a summary.)"];
		room -= size;
		return [block.markdown];
	});
	await appendFile(file, `${kept.join("\n\n")}\n\n`).catch((error) => actionLog.warn(`Cannot write the job summary: ${messageOf(error)}`));
}
export { writeSummary };
