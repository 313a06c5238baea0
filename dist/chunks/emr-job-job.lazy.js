export { checkMavenPackages, readJob, upload, withPackages } from "./emr-job-job.js";
