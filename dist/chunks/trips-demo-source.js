import { stringify } from "./csv-stringify-sync.js";
import { literal, withDuckDb } from "./shared-duckdb-database.js";
import { count } from "./shared-text-numbers.js";
import { addMonths, datasetOf, daysOf, monthsBetween } from "./trips-lake-datasets-dataset.js";
import { ZONE_LIST } from "./trips-lake-zones.js";
import { DAY_MS } from "./shared-time.js";
// src/trips/demo/trips.ts
/** From this month on, TLC's files use Zstandard instead of gzip, and narrower integer types. */
const NEW_STYLE = "2023-02";
const DRAWS = [
	"jitter",
	"firm",
	"origin",
	"target",
	"far",
	"far2",
	"wait",
	"wait2",
	"speed",
	"price",
	"tip",
	"dirt"
];
async function writeTrips(database, dataset, rows, path) {
	const isNew = dataset.month >= NEW_STYLE;
	const columns = {
		fhvhv: fhvhvColumns(isNew),
		fhv: FHV_COLUMNS
	}[dataset.service] ?? taxiColumns(dataset, isNew);
	await database.run(`COPY (${rides(dataset, rows)} SELECT ${columns} FROM priced) TO ${literal(path)}
    (FORMAT parquet, COMPRESSION ${isNew ? "zstd" : "gzip"}, ROW_GROUP_SIZE 1048576)`);
}
/**
* The SQL that all services share. Each name in DRAWS is a pseudo-random number from 0 to 1 for each row, and ranges of
* `dirt` select the rows that get a bad value.
*/
function rides({ name, month }, rows) {
	const start = Date.parse(`${month}-01T00:00:00Z`);
	const days = (Date.parse(`${addMonths(month, 1)}-01T00:00:00Z`) - start) / DAY_MS;
	const draws = DRAWS.map((draw) => `(hash(hash(i), ${literal(`${name} ${draw}`)}) % 1000003 + 0.5) / 1000003 AS ${draw}`);
	const drift = Math.sin(start / 1e10);
	return `WITH drawn AS (SELECT i, ${draws.join(", ")} FROM range(${rows}) AS numbers(i)),
    even AS (SELECT *, ${start / DAY_MS} + ${days} * (i + 0.5) / ${rows} AS day FROM drawn),
    -- Trips are bunched into evenings and weekends, and lie in the file roughly in order of time.
    weekly AS (SELECT *, day + 0.12 * (sin(2 * pi() * (day + 1.3) / 7) - sin(2 * pi() * (${start / DAY_MS} + 1.3) / 7))
      * sqrt(sin(pi() * (i + 0.5) / ${rows})) AS shifted FROM even),
    placed AS (SELECT *,
      make_timestamp(1000000 * CAST(CASE
        WHEN dirt < 0.00005 THEN ${start / 1e3} - 3600 * jitter - 1
        WHEN dirt < 0.00007 THEN 1230768000 + 86400 * jitter
        ELSE greatest(${start / 1e3}, least(${start / 1e3 + days * 86400 - 1},
          86400 * (shifted + 0.1 * (sin(2 * pi() * (shifted - 0.19)) + 0.93)) + 1800 * (jitter - 0.5)))
      END AS BIGINT)) AS pickup,
      CASE WHEN dirt BETWEEN 0.1 AND 0.103 THEN 264 + i % 2
        ELSE 1 + CAST(abs(floor(263 * pow(origin, 1.7) + 1.5 * sin(origin * 40 + ${start / 3e9}) * origin)) AS INT) * 79 % 263 END AS pu,
      CASE WHEN target > 0.96 THEN 265 ELSE 1 + CAST(floor(263 * pow(target / 0.96, 1.5)) AS INT) * 79 % 263 END AS dest,
      CASE WHEN firm < ${.72 + .015 * drift} THEN 'HV0003' ELSE 'HV0005' END AS license,
      round(0.3 - 2.2 * ln(far) * (0.4 + 1.4 * far2), 2) AS miles,
      CAST(45 - ${105 + 8 * drift} * ln(wait * wait2) * (0.8 + 0.4 * origin + 0.2 * firm) AS INT) AS waited
      FROM weekly),
    timed AS (SELECT *, CAST(120 + miles * (110 + 170 * speed) AS INT) AS seconds FROM placed),
    priced AS (SELECT *,
      CASE WHEN dirt BETWEEN 0.2 AND 0.204 THEN 0 WHEN dirt BETWEEN 0.21 AND 0.21002 THEN 259000 ELSE miles END AS distance,
      CASE WHEN dirt BETWEEN 0.3 AND 0.303 THEN -1 ELSE 1 END
        * round((3.5 + 2.1 * miles + seconds / 130) * (0.8 + 0.7 * price * price), 2) AS fare,
      pickup + to_seconds(CASE WHEN dirt BETWEEN 0.4 AND 0.4003 THEN -600 ELSE seconds END) AS dropoff
      FROM timed)`;
}
const FHV_COLUMNS = `'B0' || (1000 + i % 7) AS dispatching_base_num, pickup AS pickup_datetime, dropoff AS dropOff_datetime,
  CASE WHEN firm < 0.2 THEN CAST(pu AS DOUBLE) END AS PUlocationID, CAST(dest AS DOUBLE) AS DOlocationID,
  CASE WHEN tip > 0.99 THEN 1 END AS SR_Flag, 'B0' || (1000 + i % 5) AS Affiliated_base_number`;
function fhvhvColumns(isNew) {
	const zone = isNew ? "INT" : "BIGINT";
	const base = `CASE license WHEN 'HV0003' THEN 'B03404' ELSE 'B03406' END`;
	return `license AS hvfhs_license_num, ${base} AS dispatching_base_num,
    CASE license WHEN 'HV0003' THEN ${base} END AS originating_base_num,
    pickup - to_seconds(CASE WHEN dirt > 0.99 THEN -waited WHEN dirt > 0.9898 THEN 9000 ELSE waited END) AS request_datetime,
    CASE license WHEN 'HV0003' THEN pickup - to_seconds(CAST(least(waited, 125) * jitter AS INT)) END AS on_scene_datetime,
    pickup AS pickup_datetime, dropoff AS dropoff_datetime,
    CAST(pu AS ${zone}) AS PULocationID, CAST(dest AS ${zone}) AS DOLocationID,
    CAST(distance AS DOUBLE) AS trip_miles, CAST(seconds AS BIGINT) AS trip_time, CAST(fare AS DOUBLE) AS base_passenger_fare,
    CAST(CASE WHEN miles > 9 THEN 6.55 ELSE 0 END AS DOUBLE) AS tolls, round(fare * 0.03, 2) AS bcf,
    round(fare * 0.08875, 2) AS sales_tax, CAST(CASE WHEN pu % 5 < 2 THEN 2.75 ELSE 0 END AS DOUBLE) AS congestion_surcharge,
    CAST(CASE WHEN pu IN (132, 138) THEN 2.5 ELSE 0 END AS DOUBLE) AS airport_fee,
    CASE WHEN tip < 0.2 THEN round(abs(fare) * (0.1 + tip)) ELSE 0 END AS tips,
    round(greatest(5.4, 1.16 * miles + 0.53 * seconds / 60), 2) AS driver_pay,
    CASE WHEN tip > 0.98 THEN 'Y' ELSE 'N' END AS shared_request_flag, CASE WHEN tip > 0.993 THEN 'Y' ELSE 'N' END AS shared_match_flag,
    'N' AS access_a_ride_flag, CASE WHEN speed > 0.998 THEN 'Y' ELSE 'N' END AS wav_request_flag,
    CASE WHEN speed > 0.93 THEN 'Y' ELSE 'N' END AS wav_match_flag`;
}
function taxiColumns({ service }, isNew) {
	const [prefix, zone, count] = [
		service === "yellow" ? "tpep" : "lpep",
		isNew ? "INT" : "BIGINT",
		isNew ? "BIGINT" : "DOUBLE"
	];
	const tip = "CASE WHEN tip < 0.7 THEN round(abs(fare) * (0.1 + tip / 5), 2) ELSE 0 END";
	const known = (value) => `CASE WHEN dirt < 0.97 THEN ${value} END`;
	const serviceColumns = service === "yellow" ? `${known("CAST(0 AS DOUBLE)")} AS ${isNew ? "Airport_fee" : "airport_fee"}` : `CAST(NULL AS ${isNew ? "DOUBLE" : "INT"}) AS ehail_fee, ${known(`CAST(1 AS ${count})`)} AS trip_type`;
	return `CAST(1 + i % 2 AS ${zone}) AS VendorID, pickup AS ${prefix}_pickup_datetime, dropoff AS ${prefix}_dropoff_datetime,
    ${known(`CAST(1 + floor(5 * pow(wait, 6)) AS ${count})`)} AS passenger_count, CAST(distance AS DOUBLE) AS trip_distance,
    ${known(`CAST(1 AS ${count})`)} AS RatecodeID, ${known("'N'")} AS store_and_fwd_flag,
    CAST(pu AS ${zone}) AS PULocationID, CAST(dest AS ${zone}) AS DOLocationID,
    CAST(CASE WHEN tip < 0.7 THEN 1 ELSE 2 END AS BIGINT) AS payment_type, CAST(fare AS DOUBLE) AS fare_amount,
    CAST(0.5 AS DOUBLE) AS extra, CAST(0.5 AS DOUBLE) AS mta_tax, ${tip} AS tip_amount, CAST(0 AS DOUBLE) AS tolls_amount,
    CAST(1 AS DOUBLE) AS improvement_surcharge, round(fare + 4.5 + ${tip}, 2) AS total_amount,
    ${known("CAST(2.5 AS DOUBLE)")} AS congestion_surcharge, ${serviceColumns}`;
}
// src/trips/demo/source.ts
const DEMO_MONTHS = monthsBetween("2022-11", "2023-03");
const DEMO_SERVICES = [
	"fhvhv",
	"yellow",
	"green"
];
const TRIPS_A_DAY = {
	fhvhv: 4e3,
	yellow: 1e3,
	green: 300
};
const PLACES = [
	"Alder",
	"Birch",
	"Cedar",
	"Elm",
	"Fern",
	"Hazel",
	"Holly",
	"Ivy",
	"Juniper",
	"Larch",
	"Maple",
	"Oak",
	"Pine",
	"Rowan",
	"Sage",
	"Willow",
	"Yew"
];
const KINDS = [
	"Bay",
	"Bridge",
	"Cross",
	"Docks",
	"Fields",
	"Gate",
	"Green",
	"Heights",
	"Hill",
	"Market",
	"Park",
	"Point",
	"Quay",
	"Square",
	"Village",
	"Yards"
];
const BOROUGHS = [
	"North",
	"East",
	"South",
	"West",
	"Centre"
];
/**
* Writes generated trip files and a zone list into a folder laid out like TLC's site. Files that exist are kept. The
* zone names are made up too.
*/
async function generateSource(folder, { log, signal }) {
	if (!await folder.stat(`misc/taxi_zone_lookup.csv`)) await folder.write(`misc/${ZONE_LIST}`, zoneList());
	await withDuckDb(async (database) => {
		for (const dataset of DEMO_SERVICES.flatMap((service) => DEMO_MONTHS.map((month) => datasetOf(service, month)))) {
			signal?.throwIfAborted();
			const key = `trip-data/${dataset.name}.parquet`;
			if (await folder.stat(key)) continue;
			const season = 1 + .04 * Math.sin(Number(dataset.month.slice(5)) * 2);
			const rows = Math.round((TRIPS_A_DAY[dataset.service] ?? 0) * daysOf(dataset.month).length * season);
			await folder.writeFile(key, (path) => writeTrips(database, dataset, rows, path));
			log.info(`${dataset.name}: generated ${count(rows)} rows`);
		}
	});
}
function zoneList() {
	const names = KINDS.flatMap((kind) => PLACES.map((place) => `${place} ${kind}`)).slice(0, 263);
	return stringify([
		[
			"LocationID",
			"Borough",
			"Zone",
			"service_zone"
		],
		...names.map((name, at) => [
			at + 1,
			BOROUGHS[at % BOROUGHS.length],
			name,
			"Generated"
		]),
		[
			264,
			"Unknown",
			"N/A",
			"N/A"
		],
		[
			265,
			"N/A",
			"Out of town",
			"N/A"
		]
	]);
}
export { DEMO_MONTHS, DEMO_SERVICES, generateSource, writeTrips, zoneList };
