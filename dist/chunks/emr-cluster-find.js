import { Failure, quoted } from "./shared-errors.js";
import { consoleUrl, isNotFound } from "./emr-client-session.js";
import { call, pages, pollUntilFound } from "./emr-client-retries.js";
import { sentence } from "./emr-diagnosis-log-text.js";
import { clusterRemedy } from "./emr-diagnosis-service-remedies.js";
// src/emr/cluster/find.ts
const READY = ["RUNNING", "WAITING"];
const ALIVE = [
	"STARTING",
	"BOOTSTRAPPING",
	...READY
];
const isReady = ({ Status }) => READY.some((state) => state === Status?.State);
const isAlive = ({ Status }) => ALIVE.some((state) => state === Status?.State);
/** Returns undefined if EMR still does not know the id after a brief wait. */
function describeCluster(emr, id) {
	return pollUntilFound(emr, async () => {
		try {
			return {
				...(await call(emr, "DescribeCluster", { ClusterId: id })).Cluster,
				Id: id
			};
		} catch (error) {
			if (isNotFound(error)) return void 0;
			throw error;
		}
	});
}
async function requireCluster(emr, id) {
	const cluster = await describeCluster(emr, id);
	if (cluster) return cluster;
	throw new Failure(`There is no cluster ${id} in ${emr.region}. Check the id, the region and the account.`);
}
async function liveClusterIds(emr, name) {
	const ids = /* @__PURE__ */ new Set();
	for await (const { Clusters = [] } of pages(emr, "ListClusters", { ClusterStates: ALIVE })) for (const { Id, Name } of Clusters) if (Id && (name === void 0 || Name === name)) ids.add(Id);
	return [...ids];
}
/** Returns the live clusters with a name. Each is described separately, because ListClusters returns no tags. */
async function liveClusters(emr, name) {
	const clusters = [];
	for (const id of await liveClusterIds(emr, name)) {
		const cluster = await describeCluster(emr, id);
		if (cluster && isAlive(cluster)) clusters.push(cluster);
	}
	return clusters;
}
/** Yields the other clusters that have this cluster's name and were created after a time, newest first. */
async function* sameNamedClusters(emr, cluster, CreatedAfter) {
	const others = [];
	for await (const { Clusters = [] } of pages(emr, "ListClusters", { CreatedAfter })) others.push(...Clusters.filter(({ Id, Name }) => Name === cluster.Name && Id !== cluster.Id));
	const createdAt = ({ Status }) => Number(Status?.Timeline?.CreationDateTime);
	for (const { Id = "" } of others.sort((a, b) => createdAt(b) - createdAt(a))) {
		const described = await describeCluster(emr, Id);
		if (described) yield described;
	}
}
/** Returns the id of the only live cluster with this name, whoever created it. */
async function findCluster(emr, name) {
	const first = await liveClusterIds(emr, name);
	const [id, ...others] = first.length > 0 ? first : await liveClusterIds(emr, name);
	if (!id) throw new Failure(`No live cluster in ${emr.region} is named ${quoted(name)}. Check the name, or start it.`);
	if (others.length === 0) return id;
	throw new Failure(`Several live clusters are named ${quoted(name)}: ${[id, ...others].join(", ")}. Give the id of one of them.`);
}
/** Returns the reason that EMR gives for a cluster's termination. */
function endReason({ Status = {} }) {
	const { Code, Message } = Status.StateChangeReason ?? {};
	const details = (Status.ErrorDetails ?? []).map(({ ErrorMessage }) => ErrorMessage);
	return [.../* @__PURE__ */ new Set([
		Code,
		Message,
		...details
	])].filter(Boolean).join(": ") || "no reason given";
}
function describeTermination(cluster) {
	const reason = endReason(cluster);
	return sentence(`Cluster ${cluster.Id} is ${cluster.Status?.State} (${reason})`, clusterRemedy(reason));
}
/** Lists the cluster's instances, including terminated ones. */
async function listInstances(emr, ClusterId) {
	const instances = [];
	for await (const { Instances = [] } of pages(emr, "ListInstances", { ClusterId })) instances.push(...Instances);
	return instances;
}
/** Returns the cluster's log URI as `s3://`. EMR reports it with Hadoop's `s3n://` or `s3a://` scheme. */
const logRoot = ({ LogUri }) => LogUri?.replace(/^s3[an]:/, "s3:").replace(/\/+$/, "");
const clusterUrl = (emr, id) => consoleUrl(emr, `clusterDetails/${id}`);
export { clusterUrl, describeCluster, describeTermination, endReason, findCluster, isAlive, isReady, listInstances, liveClusterIds, liveClusters, logRoot, requireCluster, sameNamedClusters };
