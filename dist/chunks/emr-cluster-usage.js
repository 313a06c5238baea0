import { messageOf } from "./shared-errors.js";
import { MINUTE } from "./emr-job-settings.js";
import { listInstances } from "./emr-cluster-find.js";
// src/emr/cluster/usage.ts
/** On-demand prices in dollars per hour, for EC2 and EMR together, without storage. */
const PRICES = { "us-east-1 m5.xlarge": .24 };
/** Returns a cluster's usage so far. If EMR cannot list the instances, returns undefined instead of failing the run. */
async function clusterUsage(emr, id, { since = 0, until = Number.POSITIVE_INFINITY, hourlyPrice } = {}) {
	let instances;
	try {
		instances = await listInstances({
			...emr,
			retryTimeoutMs: MINUTE / 2
		}, id);
	} catch (error) {
		emr.log.info(`No cost estimate. ${messageOf(error)}`);
		return;
	}
	const now = emr.clock.now();
	let [instanceHours, dollars] = [0, 0];
	for (const { InstanceType, Status } of instances) {
		const { CreationDateTime: start, EndDateTime: end } = Status?.Timeline ?? {};
		const hours = (Math.min(end?.getTime() ?? now, until) - Math.max(start?.getTime() ?? now, since)) / (60 * MINUTE);
		if (hours <= 0) continue;
		instanceHours += hours;
		dollars += hours * (hourlyPrice ?? PRICES[`${emr.region} ${InstanceType}`] ?? NaN);
	}
	return {
		instanceHours,
		dollars: Number.isNaN(dollars) ? void 0 : dollars
	};
}
const costOf = ({ dollars }) => dollars?.toFixed(2);
function describeUsage(usage) {
	const cost = costOf(usage);
	const estimate = cost ? `about $${cost} without storage` : "give hourly-price for a cost estimate";
	return `${usage.instanceHours.toFixed(2)} instance-hours; ${estimate}`;
}
export { clusterUsage, costOf, describeUsage };
