export { jobSteps, runJob } from "./trips-analysis-spark-steps.js";
