// src/shared/storage/paths.ts
const FOLDERS = {
	trips: "source",
	reference: "reference",
	receipts: "catalog/receipts",
	checksums: "catalog/checksums",
	dropped: "catalog/dropped",
	leases: "catalog/claims",
	customTables: "catalog/own",
	customViews: "catalog/own/views",
	manifests: "catalog/analysis",
	tables: "output/analyze",
	tableFiles: "output/tables",
	preprocessed: "output/preprocess",
	sparkJobs: "output/staging",
	models: "output/models",
	snapshots: "output/snapshots",
	scripts: "scripts",
	logs: "logs",
	emrLogs: "logs/emr"
};
/** The key of each file, or of the folder for one item. A `dataset` is a name such as `fhvhv_tripdata_2024-01`. */
const keys = {
	format: "catalog/format.json",
	referenceVersions: "catalog/reference.json",
	acceptedFindings: "catalog/accepted.json",
	customTableIndex: `${FOLDERS.customTables}/tables.json`,
	testResults: "catalog/tests.json",
	report: "output/report/index.html",
	tableFileIndex: "catalog/table-files.json",
	dataPackage: `${FOLDERS.tableFiles}/datapackage.json`,
	readme: "README.md",
	tableFile: (table) => `${FOLDERS.tableFiles}/${table}.csv`,
	tripFile: (year, dataset) => `${FOLDERS.trips}/${year}/${dataset}.parquet`,
	reference: (file) => `${FOLDERS.reference}/${file}`,
	receipt: (dataset) => `${FOLDERS.receipts}/${dataset}.json`,
	checksum: (dataset) => `${FOLDERS.checksums}/${dataset}.json`,
	dropped: (dataset) => `${FOLDERS.dropped}/${dataset}.json`,
	otherMonths: (dataset) => `catalog/other-months/${dataset}.json`,
	rollupFolder: (dataset, rollup) => `catalog/rollups/${dataset}/${rollup}`,
	manifest: (year, table) => `${FOLDERS.manifests}/${year}/${table}.json`,
	customView: (fingerprint) => `${FOLDERS.customViews}/${fingerprint}.json`,
	webhook: (fingerprint) => `catalog/webhooks/${fingerprint}.json`,
	tableFolder: (year, table) => `${FOLDERS.tables}/${year}/${table}`,
	failedStepLog: (step) => `${FOLDERS.logs}/failed/${step}.log`
};
export { FOLDERS, keys };
