export { attachOnServerless, runOnServerless } from "./emr-serverless-run.js";
