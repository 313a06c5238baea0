import { withStatus } from "./shared-context.js";
import { Failure } from "./shared-errors.js";
import { addMonths, datasetNamed, datasetOf, daysOf, lastOverdueMonth, monthRuns, monthsBetween, yearOf } from "./trips-lake-datasets-dataset.js";
import { array, object, string } from "./shared-text-fields.js";
import { readFormat, selects, withLatestYear } from "./trips-lake-datasets-selection.js";
import { SERVICES, columnKey, knownColumn, tripEndsWithCoordinates } from "./trips-lake-datasets-services.js";
import { inputProblem, isDerivedStale, listTasks, outdatedRows, readState } from "./trips-pipeline-planner.js";
import { readJson, writeJson } from "./shared-storage-json.js";
import { keys } from "./shared-storage-paths.js";
import { count, counted } from "./shared-text-numbers.js";
import { commandLine } from "./trips-lake-locations.js";
import { currentTests, describeFailedTest, passed } from "./trips-pipeline-derived.js";
import { hasManyOutside, readOtherMonths } from "./trips-analysis-other-months.js";
import { isDropped } from "./trips-lake-datasets-stored.js";
import { tableNamed } from "./trips-lake-tables-definitions.js";
import { datasetOfRow } from "./trips-lake-tables-rows.js";
import { readTable } from "./trips-lake-tables-stored.js";
import { describeOtherMonths } from "./trips-lake-trip-file-footer.js";
// src/trips/quality/accepted.ts
const FORMAT = {
	schema: object({ ids: array(string()) }),
	ifDeleted: "the findings that you accepted are reported again"
};
async function acceptedIds(lake) {
	return (await readJson(lake, keys.acceptedFindings, FORMAT))?.ids ?? [];
}
/**
* Each of `names` is a finding's id, the start of an id such as `schema:green`, or `all`. Only the ids of the given
* findings are stored, so a finding that appears later is still reported.
*/
async function accept(lake, names, findings, log) {
	const before = await acceptedIds(lake);
	const ids = new Set(before);
	for (const name of names) {
		const covers = (id) => name === "all" || `${id}:`.startsWith(`${name}:`);
		const meant = findings.filter(({ id }) => covers(id));
		if (meant.length === 0 && name.includes(":") && !before.some(covers)) log.warn(`Nothing was accepted for ${name}: there is no such finding.`);
		for (const { id } of meant) ids.add(id);
	}
	if (ids.size > before.length) await writeJson(lake, keys.acceptedFindings, { ids: [...ids].sort() });
}
// src/trips/quality/finding.ts
const KINDS = [
	"missing",
	"late",
	"failed",
	"receipt",
	"unanalysed",
	"mixed",
	"derived",
	"test",
	"days",
	"doubled",
	"thin",
	"company",
	"volume",
	"rule",
	"schema"
];
/** Builds a finding about some months, which must be consecutive. */
function finding(kind, service, months, { says, detail, fix }) {
	const ends = [.../* @__PURE__ */ new Set([months[0], months.at(-1)])];
	const id = [
		kind,
		service,
		["late", "company"].includes(kind) ? months[0] : ends.join(".."),
		detail ?? []
	].flat().join(":");
	const which = months.length > 3 && fix?.[0] === "run" && !["unanalysed", "mixed"].includes(kind) ? `--since ${months[0]} --batch ${months.length}` : `--month ${months}`;
	return {
		id,
		kind,
		service,
		months,
		message: `${service} ${ends.join(" to ")} ${says}.`,
		commands: fix?.map((command) => `tlc ${command} --service ${service} ${which}`) ?? [`tlc check --accept ${id}`]
	};
}
const among = (findings, selection) => findings.filter(({ service, months }) => !service || months.some((month) => selects(selection, datasetOf(service, month))));
const describeFinding = (found, locations) => found.commands.length > 0 ? `${found.message} Run: ${commandLine(found, locations)}` : found.message;
// src/trips/quality/calendar.ts
/**
* If a lake's newest month was more than this many months old when it was fetched, the lake is assumed to be for
* historical data, and no month is reported as late.
*/
const FOLLOWING_MONTHS = 12;
/** Finds the gaps between the `known` months, which must be sorted. */
function missingMonths(service, known) {
	const [first, last] = [known[0], known.at(-1)];
	if (!first || !last) return [];
	const absent = monthsBetween(first, last).filter((month) => !known.includes(month));
	return monthRuns(absent).map((months) => finding("missing", service, months, {
		says: `is missing: a gap of ${counted(months.length, "month")} between other months`,
		fix: ["run"]
	}));
}
function lateMonths(service, newest, now) {
	const fetchedIn = newest?.receipt?.fetchedAt.slice(0, 7);
	if (!newest || !fetchedIn || fetchedIn > addMonths(newest.month, FOLLOWING_MONTHS)) return [];
	const months = monthsBetween(addMonths(newest.month, 1), lastOverdueMonth(now));
	if (months.length === 0) return [];
	return [finding("late", service, months, {
		says: `is late: TLC should have published it by now, and the lake ends at ${newest.month}`,
		fix: ["run"]
	})];
}
// src/trips/quality/derived.ts
const findingAbout = (kind, name, message, commands) => ({
	id: `${kind}:${name}`,
	kind,
	service: null,
	months: [],
	message,
	commands
});
function derivedFindings(state) {
	const tables = state.derived.flatMap((derived) => {
		const trouble = derivedTrouble(state, derived);
		const { name } = derived.table;
		const commands = derived.result.error ? [] : ["tlc analyze"];
		return trouble ? findingAbout("derived", name, `The derived table ${name} ${trouble}`, commands) : [];
	});
	const tests = currentTests(state, { services: SERVICES }).flatMap(({ test, result }) => {
		if (!result || passed(result)) return [];
		const commands = test.severity === "warn" ? [`tlc check --accept test:${test.name}`] : [];
		return findingAbout("test", test.name, describeFailedTest({
			...test,
			result
		}), commands);
	});
	return [...tables, ...tests];
}
/** Why the table is not current. It completes a sentence that starts with the table's name. */
function derivedTrouble(state, derived) {
	const { table, result } = derived;
	if (table.retired || state.months.size === 0) return void 0;
	const stored = result.csv ? "keeps its last good rows" : "has no rows yet";
	const problem = inputProblem(state, table.query);
	if (problem) return `${stored}, because ${problem.input} ${problem.says}.`;
	if (!isDerivedStale(state, derived)) return void 0;
	return result.error ? `failed, and ${stored}. ${result.error}` : "is out of date.";
}
// src/trips/quality/files.ts
const CHANGES_NAMED = 10;
const PANDAS_INDEX = /^(index|__index_level_\d+__|Unnamed: 0) is/;
/** For each type that the pipeline needs, the Parquet types that it can be read from. */
const READS = {
	STRING: /^string/,
	TIMESTAMP: /^(timestamp|string)/,
	DOUBLE: /^(int|float|double|decimal|string)/
};
function receiptMismatch({ service, month }, receipt, stored) {
	const found = (says, detail) => [finding("receipt", service, [month], {
		says,
		detail,
		fix: ["fetch --force", "analyze"]
	})];
	if (!stored) return found("has a receipt, but its file is gone from the lake", "gone");
	const { file, sha256 } = stored;
	if (sha256 === receipt.sha256) return [];
	return found(`no longer matches its receipt: ${file.size === receipt.size ? "the file has another SHA-256" : `the file has ${count(file.size)} bytes, not ${count(receipt.size)}`}`, sha256.slice(0, 8));
}
function failedFetch({ service, month }, entry) {
	if (entry?.state !== "failed") return [];
	const says = `could not be fetched: ${(entry.error ?? "no reason was recorded").replace(/\.$/, "")}`;
	return [finding("failed", service, [month], {
		says,
		fix: ["run"]
	})];
}
/**
* Compares each month's columns with those of the nearest earlier month. `lossy` lists the months with values that could
* not be read. TLC's early layouts, which have coordinates, are known to differ from the later ones and are left out.
*/
function schemaChanges(service, months, lossy = []) {
	const described = months.flatMap(({ month, receipt }) => receipt ? {
		month,
		columns: receipt.columns
	} : []).filter(({ columns }) => tripEndsWithCoordinates(service, Object.keys(columns)).length === 0);
	return described.flatMap(({ month, columns }, at) => {
		const before = described[at - 1];
		const changes = before ? differences(service, before.columns, columns, lossy.includes(month)) : [];
		if (changes.length === 0) return [];
		const more = changes.length > CHANGES_NAMED ? [`and ${changes.length - CHANGES_NAMED} more`] : [];
		const listed = [...changes.slice(0, CHANGES_NAMED), ...more].join("; ");
		return finding("schema", service, [month], { says: `has another schema than ${before?.month}: ${listed}` });
	});
}
/** A column's new spelling does not count as a change. A new type counts only if values are lost by it. */
function differences(service, before, after, isLossy) {
	const byKey = (columns) => new Map(Object.entries(columns).map(([name, type]) => [columnKey(name), {
		name,
		type
	}]));
	const [old, now] = [byKey(before), byKey(after)];
	const gone = [...old].flatMap(([key, { name }]) => now.has(key) ? [] : `${name} is gone`);
	const changed = [...now].flatMap(([key, { name, type }]) => {
		const was = old.get(key)?.type;
		if (!was) return `${name} is new`;
		const wanted = knownColumn(service, name)?.type;
		const reads = (found) => !wanted || READS[wanted].test(found) && !(isLossy && found === "string");
		return was === type || [was, type].includes("null") || reads(type) ? [] : `${name} went from ${was} to ${type}`;
	});
	return [...gone, ...changed].filter((change) => !PANDAS_INDEX.test(change));
}
// src/trips/quality/statistics.ts
/** A difference of fewer standard deviations than this is treated as chance, so small samples raise no findings. */
const DEVIATIONS = 5;
const differsSignificantly = (seen, expected) => Math.abs(seen - expected) > DEVIATIONS * Math.sqrt(Math.max(seen, expected));
/** Whether chance alone could leave `empty` days without a trip, if `trips` are spread randomly over `days`. */
function emptyByChance(empty, days, trips) {
	const share = Math.exp(-trips / days);
	return trips > 0 && empty <= days * share + DEVIATIONS * Math.sqrt(days * share * (1 - share));
}
/** The median. For an even number of values, it is the lower of the two in the middle. */
const median = (values) => values.toSorted((a, b) => a - b)[values.length - 1 >> 1];
// src/trips/quality/companies.ts
const LARGE_PCT = 10;
/** A company counts as missing when its share of the trips falls below this fraction of its earlier share. */
const MIN_REMAINING_SHARE = .1;
/**
* Finds large companies that disappear, by comparing each month with the nearest earlier month. An absence of several
* months is one finding.
*/
function missingCompanies(rows) {
	const months = [...new Set(rows.map(({ year_month }) => String(year_month)))].sort();
	const inMonth = (month) => rows.filter(({ year_month }) => year_month === month);
	return months.flatMap((before, at) => inMonth(before).flatMap(({ company, share_pct }) => {
		const share = Number(share_pct);
		const tripsIn = (month) => Number(inMonth(month).find((row) => row.company === company)?.trips ?? 0);
		const expectedIn = (month) => share / 100 * inMonth(month).reduce((sum, row) => sum + Number(row.trips), 0);
		const later = months.slice(at + 1);
		const back = later.findIndex((month) => tripsIn(month) >= MIN_REMAINING_SHARE * expectedIn(month));
		const away = back < 0 ? later : later.slice(0, back);
		if (share < LARGE_PCT || away.length === 0 || !differsSignificantly(tripsIn(away[0]), expectedIn(away[0]))) return [];
		return finding("company", "fhvhv", away, {
			says: `has ${away.some(tripsIn) ? "next to no" : "no"} trips of ${company}, which had ${share.toFixed(1)}% of them in ${before}`,
			detail: `${company}`.toLowerCase().replace(/[^\w.-]+/g, "-")
		});
	}));
}
// src/trips/lake/tables/per-day.ts
/** The trips per day of a row that has `year_month` and `trips`. This also runs in the browser, for the report. */
const tripsADay = (row) => Number(row.trips) / daysOf(`${row.year_month}`).length;
// src/trips/quality/counts.ts
/**
* A change in trips per day above this share is a finding. From December to January, trips usually fall by about a
* tenth, and fell by a quarter in the worst winter.
*/
const SHARP_CHANGE = .3;
const JUMP = {
	times: 2,
	points: 2
};
const USUAL_MONTHS = 6;
const DAYS_NAMED = 10;
const NOT_RULES = [
	"service",
	"year_month",
	"file_rows",
	"trips",
	"days_without_trips"
];
const OVERLAPPING_RULES = ["bad_distance_or_fare", "reversals"];
/** The columns of data_quality that each count the rows that break one rule. */
const RULES = Object.keys(tableNamed("data_quality").columns).filter((name) => ![...NOT_RULES, ...OVERLAPPING_RULES].includes(name));
const monthOf = (row) => String(row.year_month);
/**
* Finds months that have days with no trips. `daily` is the service's daily_metrics, and is used to name those days.
*/
function emptyDays(service, rows, daily) {
	const dates = new Set(daily.map(({ date }) => date));
	return rows.flatMap((row) => {
		const number = Number(row.days_without_trips);
		if (number === 0 || emptyByChance(number, daysOf(monthOf(row)).length, Number(row.trips))) return [];
		const days = daysOf(monthOf(row)).filter((day) => !dates.has(day));
		const named = days.length === number && number <= DAYS_NAMED ? `: ${days.join(", ")}` : "";
		return finding("days", service, [monthOf(row)], {
			says: `has no trips on ${counted(number, "day")}${named}`,
			detail: `${number}`
		});
	});
}
/**
* Finds sharp changes in trips per day. A return to the level of two months earlier is not reported, because the
* unusual month in between already has a finding.
*/
function volumeChanges(service, rows) {
	const byMonth = new Map(rows.map((row) => [monthOf(row), row]));
	const isSharp = (row, base) => Math.abs(tripsADay(row) - tripsADay(base)) > SHARP_CHANGE * tripsADay(base) && differsSignificantly(Number(row.trips), tripsADay(base) * daysOf(monthOf(row)).length);
	return rows.flatMap((row) => {
		const [before, earlier] = [-1, -2].map((back) => byMonth.get(addMonths(monthOf(row), back)));
		if (!before || !isSharp(row, before)) return [];
		if (earlier && isSharp(before, earlier) && !isSharp(row, earlier)) return [];
		const [now, then] = [tripsADay(row), tripsADay(before)];
		const change = then > 0 ? `${Math.round(100 * Math.abs(now - then) / then)}% ` : "";
		const figures = `${count(Math.round(now))} against ${count(Math.round(then))}`;
		return finding("volume", service, [monthOf(row)], { says: `has ${change}${now < then ? "fewer" : "more"} trips a day than ${monthOf(before)}: ${figures}` });
	});
}
/** Finds rules whose share of the rows jumps above its median in the preceding months. */
function ruleJumps(service, rows) {
	const filled = rows.filter((row) => Number(row.file_rows) > 0);
	return filled.flatMap((row, at) => RULES.flatMap((rule) => {
		const share = (of) => 100 * Number(of[rule]) / Number(of.file_rows);
		const usual = median(filled.slice(Math.max(0, at - USUAL_MONTHS), at).map(share));
		if (usual === void 0 || share(row) < Math.max(usual * JUMP.times, usual + JUMP.points)) return [];
		if (!differsSignificantly(Number(row[rule]), usual * Number(row.file_rows) / 100)) return [];
		const figures = `${counted(Number(row[rule]), "row")}, or ${share(row).toFixed(1)}%`;
		return finding("rule", service, [monthOf(row)], {
			says: `has a jump in ${rule}: ${figures}, where ${usual.toFixed(1)}% is usual`,
			detail: rule
		});
	}));
}
/**
* Reports a file with many rows from other months. This finding replaces a jump in `outside_month` and has the same id,
* but needs no earlier month to compare with.
*/
function rowsOfOtherMonths(service, row, others) {
	const rows = `${count(Number(row.outside_month))} of its ${counted(Number(row.file_rows), "row")}`;
	const which = others.length > 0 ? `: ${describeOtherMonths(others)}` : "";
	return finding("rule", service, [monthOf(row)], {
		says: `has ${rows} from other months, which are left out${which}`,
		detail: "outside_month"
	});
}
// src/trips/quality/days.ts
/**
* Days look duplicated when their trips, as a multiple of the usual trips, reach `times` on one day and `beside` on the
* rest of the run, and the days next to the run are below `step` of its level. Real demand does not jump like that.
*/
const DOUBLED = {
	times: 1.7,
	beside: 1.45,
	step: .66
};
/**
* A day has too few trips when it is under this share of its usual trips. The limits are for runs of one, two, and
* three or more such days. They stay below the blizzard of 2021-02-01, which left green taxis a tenth of their trips,
* and four tenths on the next day.
*/
const THIN = [
	.07,
	.15,
	.25
];
/**
* A day is near a baseline if it is `within` this share of it. A baseline is used only if enough of the month's days
* are near it: `ofOtherMonth` for a neighbouring month's baseline, and `ofOwnMonth` for the month's own.
*/
const NEAR = {
	within: .2,
	ofOtherMonth: .25,
	ofOwnMonth: .4
};
/** With fewer usual trips on a day than this, even an empty day counts as near the baseline, so it shows nothing. */
const LEAST_USUAL = 3;
const ratioToUsual = ({ trips, usual }) => trips / usual;
const medianRatio = (days) => median(days.map(ratioToUsual)) ?? 0;
const weekdayOf = (date) => new Date(date).getUTCDay();
function unusualDays(service, months, daily) {
	const trips = new Map(daily.map((row) => [String(row.date), Number(row.trips)]));
	return months.flatMap((month) => {
		const days = withUsualTrips(month, months, trips);
		const [doubled, thin] = [doubledRuns(days), thinRuns(days)];
		const twice = `has ${medianRatio(doubled.flat()).toFixed(1)} times the usual trips on ${describeRuns(doubled)}, which may be there twice`;
		const few = `has only ${Math.max(1, Math.round(100 * medianRatio(thin.flat())))}% of the usual trips on ${describeRuns(thin)}`;
		return [doubled.length > 0 ? finding("doubled", service, [month], { says: twice }) : [], thin.length > 0 ? finding("thin", service, [month], { says: few }) : []].flat();
	});
}
/**
* Returns the month's days, each with its usual number of trips. A neighbouring month is the preferred baseline,
* because it reveals a problem that covers most of this month. If no baseline fits, as when the city shut down in 2020,
* this returns no days and leaves the month to the check on volume.
*/
function withUsualTrips(month, held, trips) {
	const under = (week) => daysOf(month).map((date) => ({
		date,
		trips: trips.get(date) ?? 0,
		usual: week(date)
	}));
	const nearShare = (days) => {
		return days.filter(({ trips, usual }) => Math.abs(trips - usual) <= NEAR.within * usual + Math.sqrt(usual)).length / days.length;
	};
	const fits = [...[addMonths(month, -1), addMonths(month, 1)].filter((other) => held.includes(other)).map((other) => ({
		days: under(weekdayMedians(other, trips)),
		needs: NEAR.ofOtherMonth
	})), {
		days: under(weekdayMedians(month, trips)),
		needs: NEAR.ofOwnMonth
	}].filter(({ days, needs }) => days.every(({ usual }) => usual >= LEAST_USUAL) && nearShare(days) >= needs);
	return (fits.find(({ days }) => nearShare(days) >= .9) ?? fits[0])?.days ?? [];
}
/** Returns the median trips for each weekday, ignoring days that are far from the month's median. */
function weekdayMedians(month, trips) {
	const days = daysOf(month).flatMap((date) => trips.get(date) ? {
		date,
		trips: trips.get(date) ?? 0
	} : []);
	const level = median(days.map((day) => day.trips)) ?? 0;
	const ordinary = days.filter((day) => day.trips > .4 * level && day.trips < 1.6 * level);
	return (date) => median(ordinary.flatMap((day) => weekdayOf(day.date) === weekdayOf(date) ? day.trips : [])) ?? level;
}
function runsOf(days, holds) {
	const runs = [[]];
	for (const day of days) if (holds(day)) runs.at(-1)?.push(day);
	else runs.push([]);
	return runs.filter((run) => run.length > 0);
}
const isSignificant = (run) => differsSignificantly(run.reduce((sum, day) => sum + day.trips, 0), run.reduce((sum, day) => sum + day.usual, 0));
function doubledRuns(days) {
	const standsOut = (run) => {
		const first = days.findIndex((day) => run.includes(day));
		return [days.slice(0, first).slice(-3), days.slice(first + run.length).slice(0, 3)].some((side) => side.length > 0 && medianRatio(side) < DOUBLED.step * medianRatio(run));
	};
	return runsOf(days, (day) => ratioToUsual(day) >= DOUBLED.beside).filter((run) => run.some((day) => ratioToUsual(day) >= DOUBLED.times) && standsOut(run) && isSignificant(run));
}
/**
* Days with no trips count towards the length of a run, but are left out of the result because `emptyDays` reports
* them.
*/
function thinRuns(days) {
	const thin = THIN.flatMap((share, at) => runsOf(days, (day) => ratioToUsual(day) < share).filter((run) => run.length > at && isSignificant(run))).flat();
	return runsOf(days, (day) => day.trips > 0 && thin.includes(day));
}
const describeRuns = (runs) => runs.map((run) => [.../* @__PURE__ */ new Set([run[0]?.date, run.at(-1)?.date])].join(" to ")).join(", ");
// src/trips/quality/tables.ts
/** Checks only the current rows. Stale months are reported as unanalysed, unless `damaged` already lists them. */
async function checkTables(service, state, lake, damaged) {
	const tables = [
		"data_quality",
		"daily_metrics",
		"market_share"
	].map(tableNamed);
	const tasks = listTasks(state, {
		services: [service],
		tables
	});
	const monthsOf = (name, current = true) => tasks.flatMap(({ table, stale, dataset }) => table.name === name && !stale === current ? dataset.month : []);
	const rowsOf = async (name) => {
		const [table, months] = [tableNamed(name), monthsOf(name)];
		const names = new Set(months.map((month) => datasetOf(service, month).name));
		return (await readTable(lake, table, [...new Set(months.map(yearOf))])).filter((row) => names.has(datasetOfRow(table, row)));
	};
	const [rows, daily] = [await rowsOf("data_quality"), await rowsOf("daily_metrics")];
	const strays = [];
	for (const row of rows.filter(hasManyOutside)) {
		const others = await readOtherMonths(lake, datasetOf(service, String(row.year_month)), row);
		strays.push(rowsOfOtherMonths(service, row, others));
	}
	const stale = monthRuns(monthsOf("data_quality", false).filter((month) => !damaged.includes(month)));
	const isGone = (month) => tasks.some(({ dataset }) => dataset.month === month && isDropped(dataset));
	const says = "is in the lake, but its tables are missing or out of date";
	return {
		findings: [
			...stale.map((months) => finding("unanalysed", service, months, {
				says,
				fix: [months.some(isGone) ? "run" : "analyze"]
			})),
			...mixedDefinitions(service, state),
			...emptyDays(service, rows, daily),
			...unusualDays(service, monthsOf("daily_metrics"), daily),
			...missingCompanies(await rowsOf("market_share")),
			...volumeChanges(service, rows),
			...strays,
			...ruleJumps(service, rows).filter(({ id }) => !strays.some((stray) => stray.id === id))
		],
		lossy: rows.flatMap((row) => row.lossy_casts ? String(row.year_month) : [])
	};
}
/** The months for which a table still has rows that its present definition did not compute. */
function mixedDefinitions(service, state) {
	const runsOf = (datasets) => monthRuns(datasets.flatMap((dataset) => dataset.service === service ? dataset.month : []));
	return outdatedRows(state).flatMap(({ table: { name }, earlier, uncovered, isMixed }) => {
		const says = `still has rows from an earlier definition of ${name}${isMixed ? ", so the table mixes two definitions" : ", and no month has rows from the new one yet"}`;
		const dropFix = [`analyze --drop-tables ${name}:${service}`];
		return [...runsOf(earlier).map((months) => finding("mixed", service, months, {
			says,
			detail: name,
			fix: ["run"]
		})), ...runsOf(uncovered).map((months) => finding("mixed", service, months, {
			says: `still has rows in ${name}, which no longer covers ${service}`,
			detail: name,
			fix: dropFix
		}))];
	});
}
// src/trips/quality/check.ts
/**
* Checks the whole lake, because each month is compared with its neighbours. With `accepting`, it first accepts the
* named findings of the selected months.
*/
async function checkLake(context, accepting) {
	const { lake, log } = context;
	const generated = (await readFormat(lake))?.generated ?? false;
	const state = await readState(lake);
	const known = await knownMonths(state, context.catalog);
	const all = [];
	for (const service of SERVICES) {
		const ofService = known.filter((dataset) => dataset.service === service);
		if (ofService.length > 0) all.push(...await withStatus(log, service, "checking", () => checkService(service, ofService, state, context)));
	}
	all.push(...derivedFindings(state));
	if (accepting) await accept(lake, accepting.names, among(all, withLatestYear(accepting.selection, known)), log);
	const ids = await acceptedIds(lake);
	return {
		generated,
		held: known.flatMap(({ name, service, month, file, receipt }) => file ? {
			name,
			service,
			month,
			fetchedAt: receipt?.fetchedAt
		} : []),
		findings: all.filter(({ id }) => !ids.includes(id)),
		accepted: all.filter(({ id }) => ids.includes(id))
	};
}
/** Returns only the months and findings that the selection covers. */
function narrowed({ generated, held, findings, accepted }, asked) {
	const selection = withLatestYear(asked, held);
	return {
		generated,
		held: held.filter((dataset) => selects(selection, dataset)),
		findings: among(findings, selection),
		accepted: among(accepted, selection)
	};
}
/** Throws if there was nothing to check, so that a mistyped lake or year is not reported as clean data. */
function refuseNothing(lake, { held, findings }) {
	if (held.length + findings.length > 0) return;
	throw new Failure(`${lake.url()} holds no such trips. Fetch them first, or check the lake, the service and the year.`);
}
/** Lists, in order, each month that has a file (even a dropped one), a receipt, or a failed fetch. */
async function knownMonths({ months: stored }, catalog) {
	const entries = await catalog.entries();
	return [.../* @__PURE__ */ new Set([...stored.keys(), ...entries.keys()])].sort().flatMap((name) => {
		const [dataset, file, entry] = [
			datasetNamed(name),
			stored.get(name)?.file,
			entries.get(name)
		];
		return dataset && (file || entry?.receipt || entry?.state === "failed") ? {
			...dataset,
			file,
			entry,
			receipt: entry?.receipt
		} : [];
	});
}
async function checkService(service, known, state, { lake, clock }) {
	const fetched = known.filter(({ file, receipt }) => file || receipt);
	const mismatches = fetched.flatMap((dataset) => dataset.receipt ? receiptMismatch(dataset, dataset.receipt, state.months.get(dataset.name)) : []);
	const tables = await checkTables(service, state, lake, mismatches.flatMap(({ months }) => months));
	const failed = known.flatMap((dataset) => failedFetch(dataset, dataset.entry));
	return [
		...missingMonths(service, fetched.map(({ month }) => month)),
		...lateMonths(service, fetched.at(-1), clock.now()),
		...failed,
		...mismatches,
		...schemaChanges(service, fetched, tables.lossy),
		...tables.findings
	].sort((a, b) => `${a.months[0]}`.localeCompare(`${b.months[0]}`));
}
export { KINDS, RULES, checkLake, derivedTrouble, describeFinding, narrowed, refuseNothing, tripsADay };
