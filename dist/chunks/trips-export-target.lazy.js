export { TargetFailure, copyToParquet, openTargetFile, openTargetFolder, writeTargetFile } from "./trips-export-target.js";
