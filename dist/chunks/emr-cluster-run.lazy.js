export { attachOnCluster, runOnCluster, usageOfSteps } from "./emr-cluster-run.js";
