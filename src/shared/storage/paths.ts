// Where each thing lies in a lake. These paths are part of the released format: add to them, but never change one.
// docs/lake.md says what each holds.

export const FOLDERS = {
  trips: 'source',
  reference: 'reference',
  receipts: 'catalog/receipts',
  checksums: 'catalog/checksums',
  dropped: 'catalog/dropped',
  leases: 'catalog/claims',
  customTables: 'catalog/own',
  customViews: 'catalog/own/views',
  manifests: 'catalog/analysis',
  tables: 'output/analyze',
  tableFiles: 'output/tables',
  preprocessed: 'output/preprocess',
  sparkJobs: 'output/staging',
  models: 'output/models',
  snapshots: 'output/snapshots',
  scripts: 'scripts',
  logs: 'logs',
  emrLogs: 'logs/emr',
} as const

/** Stands in for the year in the paths of a derived table, which has all its years in one file. */
export const ALL_YEARS = 'all'

/** The key of each file, or of the folder for one item. A `dataset` is a name such as `fhvhv_tripdata_2024-01`. */
export const keys = {
  format: 'catalog/format.json',
  referenceVersions: 'catalog/reference.json',
  acceptedFindings: 'catalog/accepted.json',
  customTableIndex: `${FOLDERS.customTables}/tables.json`,
  testResults: 'catalog/tests.json',
  report: 'output/report/index.html',
  tableFileIndex: 'catalog/table-files.json',
  dataPackage: `${FOLDERS.tableFiles}/datapackage.json`,
  readme: 'README.md',
  tableFile: (table: string): string => `${FOLDERS.tableFiles}/${table}.csv`,
  tripFile: (year: string, dataset: string): string => `${FOLDERS.trips}/${year}/${dataset}.parquet`,
  reference: (file: string): string => `${FOLDERS.reference}/${file}`,
  receipt: (dataset: string): string => `${FOLDERS.receipts}/${dataset}.json`,
  checksum: (dataset: string): string => `${FOLDERS.checksums}/${dataset}.json`,
  dropped: (dataset: string): string => `${FOLDERS.dropped}/${dataset}.json`,
  otherMonths: (dataset: string): string => `catalog/other-months/${dataset}.json`,
  rollupFolder: (dataset: string, rollup: string): string => `catalog/rollups/${dataset}/${rollup}`,
  manifest: (year: string, table: string): string => `${FOLDERS.manifests}/${year}/${table}.json`,
  customView: (fingerprint: string): string => `${FOLDERS.customViews}/${fingerprint}.json`,
  webhook: (fingerprint: string): string => `catalog/webhooks/${fingerprint}.json`,
  tableFolder: (year: string, table: string): string => `${FOLDERS.tables}/${year}/${table}`,
  failedStepLog: (step: string): string => `${FOLDERS.logs}/failed/${step}.log`,
} as const
