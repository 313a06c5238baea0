export { openLake } from "./shared-storage-open.js";
