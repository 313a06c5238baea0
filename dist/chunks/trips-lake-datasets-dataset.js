import { keys } from "./shared-storage-paths.js";
import { DAY_MS } from "./shared-time.js";
import { SERVICES } from "./trips-lake-datasets-services.js";
// src/trips/lake/datasets/month.ts
const indexOf = (month) => Number(month.slice(0, 4)) * 12 + Number(month.slice(5)) - 1;
function addMonths(month, count) {
	const index = indexOf(month) + count;
	return `${Math.floor(index / 12)}-${String(index % 12 + 1).padStart(2, "0")}`;
}
/** Lists the months from `first` to `last`, including both. */
function monthsBetween(first, last) {
	return Array.from({ length: indexOf(last) - indexOf(first) + 1 }, (_, offset) => addMonths(first, offset));
}
/** Splits sorted months into runs of consecutive months. */
function monthRuns(months) {
	const starts = months.flatMap((month, at) => months[at - 1] === addMonths(month, -1) ? [] : at);
	return starts.map((start, at) => months.slice(start, starts[at + 1]));
}
/** Lists the days of the month, each as `YYYY-MM-DD`. */
function daysOf(month) {
	const length = (Date.parse(addMonths(month, 1)) - Date.parse(month)) / DAY_MS;
	return Array.from({ length }, (_, at) => `${month}-${String(at + 1).padStart(2, "0")}`);
}
const yearOf = (month) => month.slice(0, 4);
/** The newest month that has ended. */
const lastWholeMonth = (now) => addMonths(new Date(now).toISOString().slice(0, 7), -1);
/** The newest month that TLC should have published by now. TLC usually takes two months, and has taken four. */
const lastOverdueMonth = (now) => addMonths(lastWholeMonth(now), -5);
// src/trips/lake/datasets/dataset.ts
const NAME = new RegExp(`^(${SERVICES.join("|")})_tripdata_(\\d{4}-(?:0[1-9]|1[0-2]))$`);
function datasetOf(service, month) {
	return {
		name: `${service}_tripdata_${month}`,
		service,
		month
	};
}
function datasetNamed(name) {
	const [, service, month] = NAME.exec(name) ?? [];
	return month ? datasetOf(service, month) : void 0;
}
/** Sorts datasets by service, and then by month. */
const byName = (a, b) => Number(a.name > b.name) - Number(a.name < b.name);
const previousDataset = ({ service, month }) => datasetOf(service, addMonths(month, -1));
const nextDataset = ({ service, month }) => datasetOf(service, addMonths(month, 1));
const sourceKey = ({ name, month }) => keys.tripFile(yearOf(month), name);
const yearsOf = (datasets) => [...new Set(datasets.map(({ month }) => yearOf(month)))].sort();
/** Describes months for a message, such as `green 2022-01 to 2022-03, yellow 2020-01`. */
const describeMonths = (datasets) => [...new Set(datasets.map(({ service }) => service))].flatMap((name) => monthRuns(datasets.flatMap(({ service, month }) => service === name ? month : []).sort()).map((months) => `${name} ${[.../* @__PURE__ */ new Set([months[0], months.at(-1)])].join(" to ")}`)).join(", ");
export { addMonths, byName, datasetNamed, datasetOf, daysOf, describeMonths, lastOverdueMonth, lastWholeMonth, monthRuns, monthsBetween, nextDataset, previousDataset, sourceKey, yearOf, yearsOf };
