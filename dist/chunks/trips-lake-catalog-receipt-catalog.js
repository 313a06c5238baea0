import { posix } from "node:path";
import { pLimit } from "./p-limit.js";
import { array, number, object, string } from "./shared-text-fields.js";
import { readJson, writeJson } from "./shared-storage-json.js";
import { FOLDERS, keys } from "./shared-storage-paths.js";
import { datasetNamed } from "./trips-lake-datasets-dataset.js";
// src/trips/lake/catalog/receipt-catalog.ts
const FORMAT = {
	schema: object({
		log: array(object({
			state: string(),
			at: string()
		})),
		receipt: object({
			link: string(),
			size: number(),
			sha256: string()
		}).optional()
	}),
	ifDeleted: "the next run downloads the month again"
};
/** Keeps a JSON file for each dataset in the lake. Only the run that holds a dataset's lease writes its file. */
var ReceiptCatalog = class {
	lake;
	constructor(lake) {
		this.lake = lake;
	}
	/** A month that has no receipt file already counts as missing, so there is nothing to write. */
	async register() {}
	async entries() {
		const datasets = (await this.lake.list(FOLDERS.receipts)).flatMap(({ key }) => datasetNamed(posix.basename(key, ".json")) ?? []);
		const entries = await pLimit(16).map(datasets, (dataset) => this.entry(dataset));
		return new Map(entries.flatMap((entry) => entry ? [[entry.dataset, entry]] : []));
	}
	async entry(dataset) {
		const { receipt, log } = await this.read(dataset);
		const last = log.at(-1);
		return last && {
			dataset: dataset.name,
			...last,
			receipt
		};
	}
	async record(dataset, event, receipt) {
		const file = await this.read(dataset);
		const log = [...file.log, event].slice(-100);
		await writeJson(this.lake, keys.receipt(dataset.name), {
			dataset: dataset.name,
			receipt: receipt ?? file.receipt,
			log
		});
	}
	async history(dataset) {
		return (await this.read(dataset)).log;
	}
	async read(dataset) {
		return {
			dataset: dataset.name,
			log: [],
			...await readJson(this.lake, keys.receipt(dataset.name), FORMAT)
		};
	}
};
export { ReceiptCatalog };
