import { setting } from "./shared-settings.js";
import { text } from "./shared-text-fields.js";
import { actionAws, awsInputs } from "./actions-support-aws.js";
import { GITHUB_TOKEN, readInputs, workspace } from "./actions-support-inputs.js";
import { mask } from "./actions-support-log.js";
// src/actions/taxi/lake-access.ts
/** There is no default folder, because a variable that was never set would then send the results to the runner's disk. */
const lakeInput = { lake: setting(text("a folder, an s3://bucket/prefix URL or branch:NAME, here or in the job's TLC_LAKE; if it comes from a variable, set that"), {
	description: "The lake, which is where the trips and all results are stored: a folder, an `s3://bucket/prefix` URL, `branch:NAME` in this repository, or `git+URL#BRANCH`.",
	jobVariable: "TLC_LAKE"
}) };
/** For the actions that cannot work on a git branch. */
const folderOrS3Input = { lake: setting(lakeInput.lake, { description: "The lake, which is where the trips and all results are stored: a folder or an `s3://bucket/prefix` URL." }) };
/** The inputs that `lakeAccess` reads. */
const accessInputs = {
	token: setting(text().optional(), {
		description: "The GitHub token for a lake on a branch.",
		actionDefault: GITHUB_TOKEN
	}),
	...awsInputs
};
/** Whether the job runs on changes that have not been merged. */
const isPullRequest = (env) => /^(pull_request|merge_group)/.test(env.GITHUB_EVENT_NAME ?? "");
/** Whether a step's inputs can add, change or delete custom tables. */
const changesTables = ({ tableFolder, dropTables }) => tableFolder !== void 0 || dropTables !== void 0;
/** On a pull request, nothing is pushed to a lake on a branch. With `protectS3`, a lake on S3 is not changed either. */
function lakeAccess(context, protectS3 = false) {
	const { token } = readInputs({ token: accessInputs.token });
	if (token) mask(token, Buffer.from(`x-access-token:${token}`).toString("base64"));
	const shared = protectS3 ? ["branch", "s3"] : ["branch"];
	const limits = isPullRequest(context.env) ? {
		dryRunOn: shared,
		confinedTo: workspace()
	} : {};
	return {
		...context,
		aws: actionAws(),
		token,
		...limits
	};
}
export { accessInputs, changesTables, folderOrS3Input, isPullRequest, lakeAccess, lakeInput };
