export { PREPROCESS, jobFolder, prepareJob, readJob, unreadableKey } from "./trips-analysis-spark-job.js";
