export const id = 8931;
export const ids = [8931];
export const modules = {

/***/ 71833:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ headlines)
/* harmony export */ });
/* harmony import */ var _definitions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13202);
/* harmony import */ var _stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50105);


const TOP_ZONES = 5;
/** Small extracts of the tables for each service's newest month, in the years given or else in the whole lake. */
async function headlines(lake, years) {
    const among = years ?? (await (0,_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .analysedYears */ .Wq)(lake));
    const extract = async (title, name, header, pick = (rows) => rows) => ({
        title,
        header,
        rows: pick(newest(await (0,_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .readTable */ .xz)(lake, (0,_definitions_js__WEBPACK_IMPORTED_MODULE_0__/* .tableNamed */ .uE)(name), among))).map((row) => header.map((column) => row[column] ?? null)),
    });
    const all = await Promise.all([
        extract('Market share', 'market_share', ['year_month', 'company', 'trips', 'share_pct']),
        extract('Minutes from request to pickup', 'avg_elapsed_by_month', [
            'year_month',
            'company',
            'avg_pickup_min',
            'median_pickup_min',
            'p90_pickup_min',
        ]),
        extract('Busiest pickup zones', 'popular_location', ['service', 'year_month', 'rank', 'zone', 'location_id', 'trips', 'rank_change'], topZones),
        extract('Data quality', 'data_quality', [
            'service',
            'year_month',
            'file_rows',
            'trips',
            'outside_month',
            'days_without_trips',
        ]),
    ]);
    return all.filter(({ rows }) => rows.length > 0);
}
/** The rows come sorted, so a service's last row is of its newest month. */
function newest(rows) {
    const months = new Map(rows.map((row) => [row.service, row.year_month]));
    return rows.filter((row) => row.year_month === months.get(row.service));
}
function topZones(rows) {
    const ranked = rows.filter(({ rank }) => rank !== null).sort((a, b) => Number(a.rank) - Number(b.rank));
    const services = new Set(rows.map(({ service }) => service));
    return [...services].flatMap((name) => ranked.filter(({ service }) => service === name).slice(0, TOP_ZONES));
}


/***/ }),

/***/ 19576:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ gainPct),
/* harmony export */   K$: () => (/* binding */ SCORE_NAMES),
/* harmony export */   QN: () => (/* binding */ UNITS)
/* harmony export */ });
const SCORE_NAMES = {
    default: 'default model',
    reference: 'reference model',
    quote: 'default model, no distance',
    pairMedian: "zone pair's median",
    overallMedian: 'overall median',
};
const UNITS = { fare: 'dollars', wait: 'minutes' };
/** By how many percent the default model's MAE is below that of the reference, or of the overall median. */
function gainPct({ scores }) {
    const plain = scores.reference ?? scores.overallMedian;
    return scores.default && plain?.mae ? 100 * (1 - scores.default.mae / plain.mae) : undefined;
}


/***/ }),

/***/ 12209:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Shelf),
/* harmony export */   V: () => (/* binding */ MODEL_SERVICES)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71144);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81239);
// Where models lie. Each training run has a folder with a name that is never used twice. The index, written last,
// says which folders are whole and which one is the default, so a reader never meets half a model.


/** Covers the index and the JSON files in a model's folder. */
const VERSION = 1;
const MODEL_SERVICES = { fare: ['yellow', 'green'], wait: ['fhvhv'] };
/** The models of one kind for one service. */
class Shelf {
    lake;
    kind;
    service;
    index;
    constructor(lake, kind, service, index) {
        this.lake = lake;
        this.kind = kind;
        this.service = service;
        this.index = index;
    }
    static async open(lake, kind, service) {
        const shelf = new Shelf(lake, kind, service, { version: VERSION, months: [] });
        const key = shelf.key('index.json');
        const index = await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .V)(lake, key);
        if (index)
            (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseNewer */ ._$)(lake.url(key), index.version, VERSION);
        else if (await lake.stat(key))
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${lake.url(key)} is damaged. Delete it, and train again.`);
        shelf.index = index ?? shelf.index;
        return shelf;
    }
    /** Those that hold a model. */
    static async filled(lake, kind, services = MODEL_SERVICES[kind]) {
        const shelves = await Promise.all(services.map((service) => Shelf.open(lake, kind, service)));
        return shelves.filter((shelf) => shelf.default);
    }
    get default() {
        return this.index.default;
    }
    get months() {
        return this.index.months;
    }
    key(...parts) {
        return ['output/models', this.kind, this.service, ...parts].join('/');
    }
    model(folder) {
        return this.file(folder, 'model.json');
    }
    metrics(folder) {
        return this.file(folder, 'metrics.json');
    }
    async file(folder, name) {
        const key = this.key(folder, name);
        const found = await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .V)(this.lake, key);
        if (typeof found?.version !== 'number') {
            const again = `tlc train ${this.kind} --service ${this.service} --month ${folder.split('/')[0]} --force`;
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${this.lake.url(key)} is missing or damaged. Run: ${again}`);
        }
        (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseNewer */ ._$)(this.lake.url(key), found.version, VERSION);
        return found;
    }
    /** Switches a finished run in. */
    async add(entry, asDefault) {
        const months = [...this.months.filter(({ month }) => month !== entry.month), entry];
        months.sort((a, b) => a.month.localeCompare(b.month));
        const index = { version: VERSION, default: asDefault ? entry : this.default, months };
        await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_0__/* .writeJson */ .G)(this.lake, this.key('index.json'), index);
        this.index = index;
    }
    /** Removes the runs that the index does not name: replaced, failed or killed. Only under the training claim. */
    async sweep() {
        const kept = new Set([this.default, ...this.months].map((entry) => entry?.folder));
        const files = await this.lake.list(this.key());
        const runs = files.flatMap(({ key }) => /^\/(\d{4}-\d\d\/\d+-\w+)\//.exec(key.slice(this.key().length))?.[1] ?? []);
        for (const run of new Set(runs))
            if (!kept.has(run))
                await this.lake.removeFolder(this.key(run));
    }
}


/***/ }),

/***/ 24955:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Nx: () => (/* binding */ REPORT_KEY),
  LP: () => (/* binding */ refuseNoLake),
  A0: () => (/* binding */ updateReport)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./.cache/bundle/shared/context.js + 1 modules
var shared_context = __webpack_require__(34779);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./.cache/bundle/shared/hash.js
var hash = __webpack_require__(14971);
// EXTERNAL MODULE: ./.cache/bundle/shared/package-files.js
var package_files = __webpack_require__(89797);
// EXTERNAL MODULE: ./.cache/bundle/shared/storage/open.js
var storage_open = __webpack_require__(35249);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/format.js
var format = __webpack_require__(57345);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/stored.js
var stored = __webpack_require__(50105);
// EXTERNAL MODULE: ./.cache/bundle/shared/text/numbers.js
var numbers = __webpack_require__(43589);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/month.js
var datasets_month = __webpack_require__(92842);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/datasets/services.js
var services = __webpack_require__(37754);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/per-day.js
var per_day = __webpack_require__(43652);
;// CONCATENATED MODULE: ./.cache/bundle/trips/report/compare.js
// Holding a month against an earlier one, and telling a solid figure from a sliver. The browser runs this too.

/** A figure that rests on less than this share of the trips is neither drawn nor quoted. */
const SLIVER_PCT = 20;
const NO_PLACES = [264, 265];
/** `counted` is the column that says how many of the row's trips are behind a figure. */
const isSliver = (row, counted) => 100 * Number(row[counted]) < SLIVER_PCT * Number(row.trips);
/** Trips are seasonal, so the same month a year before comes first. */
const monthsToCompare = (month, rows) => [-12, -1].map((back) => (0,datasets_month/* addMonths */.PS)(month, back)).filter((other) => rows.some(({ year_month }) => year_month === other));
const tripsIn = (rows) => rows.reduce((sum, { trips }) => sum + Number(trips), 0);
const isPlace = ({ location_id }) => !NO_PLACES.includes(Number(location_id));
const rounded = (percent) => (Math.sign(percent) * Math.round(Math.abs(percent) * 1e4)) / 1e4 + 0;
/** The share of a month's trips whose pickup is in a known place. */
const placedPct = (zones) => (100 * tripsIn(zones.filter(isPlace))) / tripsIn(zones);
/** One month's zones with their shares and ranks, as popular_location has them. The page is lighter without. */
function ranked(zones) {
    const [all, places] = [tripsIn(zones), zones.filter(isPlace).map(({ trips }) => Number(trips))];
    places.sort((a, b) => b - a);
    return zones.map((row) => ({
        ...row,
        share_pct: rounded((100 * Number(row.trips)) / all),
        rank: isPlace(row) ? places.indexOf(Number(row.trips)) + 1 : null,
    }));
}
/** Ranked zones with their changes since another month's. */
function changedSince(zones, earlier) {
    const [all, allThen] = [tripsIn(zones), tripsIn(earlier)];
    return zones.map((row) => {
        const old = earlier.find(({ location_id }) => location_id === row.location_id);
        return {
            ...row,
            rank_change: old?.rank && row.rank ? Number(old.rank) - Number(row.rank) : null,
            share_change_pp: old ? rounded(100 * (Number(row.trips) / all - Number(old.trips) / allThen)) : null,
        };
    });
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/report/words.js
const SERVICE_NAMES = {
    fhvhv: 'Ride apps',
    yellow: 'Yellow taxis',
    green: 'Green taxis',
    fhv: 'Liveries and black cars',
};
const MONTH_NAME = new Intl.DateTimeFormat('en-US', { month: 'long', year: 'numeric', timeZone: 'UTC' });
const SERVICE_ORDER = Object.keys(SERVICE_NAMES);
const serviceName = (service) => SERVICE_NAMES[service] ?? service;
const monthName = (month) => MONTH_NAME.format(new Date(month));
/** A lake need not have the list of zones. */
const zoneName = ({ zone, location_id }) => `${zone ?? `Zone ${location_id}`}`;
/** The places whose share of the trips grew, fastest first. In points of share, so a tiny zone that doubles is no news. */
function risers(zones, direction = 1) {
    const gain = (row) => direction * Number(row.share_change_pp);
    return zones.filter((row) => row.rank !== null && gain(row) > 0).sort((a, b) => gain(b) - gain(a));
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/report/news.js
// The sentences that open the report: each service's newest month, against the same month a year before, or
// failing that the month before.






async function news({ rows, check }) {
    const quality = await rows('data_quality');
    const { length } = check.findings;
    return [
        ...services/* SERVICES */.Bg.map((service) => volume(quality.filter((row) => row.service === service))),
        share(await rows('market_share')),
        waits(await rows('avg_elapsed_by_month')),
        zones(await rows('popular_location')),
        length > 0 ? `The check of the data has ${(0,numbers/* counted */.hS)(length, 'open finding')}, listed under Data quality.` : undefined,
    ].filter((sentence) => sentence !== undefined);
}
/** The rows of the newest month, the largest first, and those of the month that it is held against, which `on` names. */
function lastTwo(rows) {
    const month = rows.reduce((newest, { year_month }) => (`${year_month}` > newest ? `${year_month}` : newest), '');
    const of = (wanted) => rows.filter(({ year_month }) => year_month === wanted);
    if (!month)
        return { when: '', on: '', now: [], before: [] };
    const [other] = monthsToCompare(month, rows);
    const on = other === (0,datasets_month/* addMonths */.PS)(month, -12) ? ` on ${monthName(other)}` : ' on the month before';
    return {
        when: monthName(month),
        on,
        now: of(month).sort((a, b) => Number(b.trips) - Number(a.trips)),
        before: of(other),
    };
}
/** `up 1.5 points`, or `unchanged` for what rounds to nothing. */
function moved(change, unit) {
    const size = Math.abs(change).toFixed(1);
    return Number(size) === 0 ? 'unchanged' : `${change > 0 ? 'up' : 'down'} ${size}${unit}`;
}
function volume(rows) {
    const { when, on, now: [row], before: [old], } = lastTwo(rows);
    if (!row)
        return undefined;
    const made = `${serviceName(`${row.service}`)} made ${(0,numbers/* counted */.hS)(Number(row.trips), 'trip')} in ${when}`;
    if (!old?.trips)
        return `${made}; there are no figures for a year before, or for the month before.`;
    const change = moved(100 * ((0,per_day/* tripsADay */.Y)(row) / (0,per_day/* tripsADay */.Y)(old) - 1), '%');
    return `${made}: ${(0,numbers/* count */.U9)(Math.round((0,per_day/* tripsADay */.Y)(row)))} a day, ${change}${on}.`;
}
function share(rows) {
    const { when, on, now: [leader], before, } = lastTwo(rows);
    if (!leader)
        return undefined;
    const old = before.find(({ company }) => company === leader.company);
    const change = old ? `, ${moved(Number(leader.share_pct) - Number(old.share_pct), ' points')}${on}` : '';
    return `${leader.company} led the ride apps in ${when} with ${Number(leader.share_pct).toFixed(1)}% of their trips${change}.`;
}
function waits(rows) {
    const { on, now, before } = lastTwo(rows.filter((row) => row.median_pickup_min !== null && !isSliver(row, 'pickup_trips')));
    const parts = now.slice(0, 2).map(({ company, median_pickup_min: minutes }) => {
        const old = before.find((row) => row.company === company);
        const change = old ? ` (${moved(Number(minutes) - Number(old.median_pickup_min), '')}${on})` : '';
        return `${Number(minutes).toFixed(1)} minutes with ${company}${change}`;
    });
    return parts.length > 0 ? `The median wait for a pickup was ${parts.join(' and ')}.` : undefined;
}
/** For the largest service among those with the newest month. */
function zones(rows) {
    const newest = lastTwo(rows).now;
    const isSolid = ({ service }) => placedPct(newest.filter((row) => row.service === service)) >= SLIVER_PCT;
    const top = newest.find((row) => row.rank !== null && isSolid(row));
    if (!top)
        return undefined;
    const { when, on, now, before } = lastTwo(rows.filter(({ service }) => service === top.service));
    const [riser] = risers(changedSince(now, before));
    const rise = riser
        ? `; ${zoneName(riser)} gained the most share${on}, ${Number(riser.share_change_pp).toFixed(2)} points`
        : '';
    return `${zoneName(top)} was the busiest pickup zone for ${serviceName(`${top.service}`).toLowerCase()} in ${when}${rise}.`;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./.cache/bundle/trips/report/page.js


const escaped = (text) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
const stampTag = (stamp) => `<meta name="tlc-report" content="${stamp}">`;
/** One file. Its policy lets the browser run this script alone, and load nothing. */
function renderPage({ generated, sentences, data, script, style, stamp, now, dated }) {
    const title = generated ? 'Generated trips' : 'New York taxi and ride app trips';
    const hash = (0,external_node_crypto_.createHash)('sha256').update(script).digest('base64');
    const items = sentences.map((sentence) => `<li>${escaped(sentence)}</li>`).join('\n');
    const today = new Date(now).toISOString().slice(0, 10);
    const credit = generated ? 'Made up by tlc demo' : 'Data: New York City Taxi and Limousine Commission';
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
${stampTag(stamp)}
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${style}</style>
</head>
<body${generated ? ' data-generated' : ''}>
<header>
<h1>${title}</h1>
<p class="last-run">${dated === 'run' ? 'Last run' : 'Last run with anything new'}: <time datetime="${today}">${today}</time></p>
${generated ? '<p class="notice">These trips are generated, not real. So are the names of the zones.</p>' : ''}
${items ? `<h2>What changed last month</h2>\n<ul class="news">\n${items}\n</ul>` : '<p>This lake has no tables yet. Run <code>tlc run</code>.</p>'}
</header>
<nav aria-label="Sections"></nav>
<main><noscript>The charts need JavaScript.</noscript></main>
<footer>${credit}. Times are New York's. Written by tlc-actions on ${new Date(now).toISOString().slice(0, 16).replace('T', ' at ')} UTC.</footer>
<script id="report-data" type="application/gzip">${(0,external_node_zlib_.gzipSync)(JSON.stringify(data)).toString('base64')}</script>
<script>${script}</script>
</body>
</html>
`;
}

// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/own.js
var own = __webpack_require__(4156);
// EXTERNAL MODULE: ./.cache/bundle/trips/lake/zones.js
var lake_zones = __webpack_require__(77935);
// EXTERNAL MODULE: ./.cache/bundle/trips/models/metrics.js
var metrics = __webpack_require__(19576);
// EXTERNAL MODULE: ./.cache/bundle/trips/models/shelf.js
var shelf = __webpack_require__(12209);
;// CONCATENATED MODULE: ./.cache/bundle/trips/report/data/models.js




async function modelsData({ lake, log }) {
    const ofKind = async (kind) => {
        try {
            return await Promise.all((await shelf/* Shelf */.$.filled(lake, kind)).map(shown));
        }
        catch (error) {
            if (!(error instanceof errors/* Failure */.HR))
                throw error;
            log.warn(`The report has no ${kind} model. ${error.message}`);
            return [];
        }
    };
    const models = [...(await ofKind('fare')), ...(await ofKind('wait'))];
    return models.length > 0 ? { models, zones: await (0,lake_zones/* readZones */.Wo)(lake) } : undefined;
}
async function shown(shelf) {
    const months = await Promise.all(shelf.months.map(({ folder }) => shelf.metrics(folder)));
    const errors = months.flatMap(({ month, heldOut, later }) => Object.entries({ 'held out': heldOut, 'next month': later }).flatMap(([scored_on, test]) => Object.entries(test?.scores ?? {}).map(([name, score]) => ({
        trained_on: month,
        scored_on,
        trips: test?.trips ?? 0,
        model: metrics/* SCORE_NAMES */.K$[name] ?? name,
        ...score,
        ...(shelf.kind === 'wait' && { p90_coverage_pct: (name === 'default' && test?.coveragePct) || null }),
    }))));
    const model = await shelf.model(shelf.default?.folder ?? '');
    if (model.kind === 'wait')
        return { model, errors };
    const { reference: _, ...answerer } = model;
    return { model: answerer, errors };
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/report/packed.js
function pack(rows, columns = Object.keys(rows[0] ?? {})) {
    return Object.fromEntries(columns.map((name) => [name, rows.map((row) => row[name] ?? null)]));
}
function unpack(packed) {
    const columns = Object.entries(packed);
    return (columns[0]?.[1] ?? []).map((_, at) => Object.fromEntries(columns.map(([name, cells]) => [name, cells[at] ?? null])));
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/report/data/overview.js




/** Trips a day in each month, for each taxi service and each ride app, and their change on a year before. */
async function overviewData({ rows }) {
    const apps = (await rows('market_share')).map((row) => ({ name: `${row.company}`, row }));
    const hasApps = ({ service, year_month }) => service === 'fhvhv' && apps.some(({ row }) => row.year_month === year_month);
    const services = (await rows('data_quality')).flatMap((row) => hasApps(row) ? [] : { name: serviceName(`${row.service}`), row });
    const all = [...services, ...apps];
    const byMonth = new Map(all.map(({ name, row }) => [`${name} ${row.year_month}`, (0,per_day/* tripsADay */.Y)(row)]));
    const points = all.map(({ name, row }) => {
        const before = byMonth.get(`${name} ${(0,datasets_month/* addMonths */.PS)(`${row.year_month}`, -12)}`);
        return {
            year_month: `${row.year_month}`,
            name,
            trips_a_day: Number((0,per_day/* tripsADay */.Y)(row).toFixed(1)),
            change_on_year_pct: before ? Number((100 * ((0,per_day/* tripsADay */.Y)(row) / before - 1)).toFixed(1)) : null,
        };
    });
    return points.length > 0 ? pack(points) : undefined;
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/report/data/own.js




/** All own tables together, compressed. With every month of every service, the page then stays under 3 MB. */
const MOST_BYTES = 450_000;
const MOST_ROWS = 50_000;
async function ownData({ lake }) {
    const { tables } = await (0,own/* readOwnTables */.Iq)(lake);
    const all = [];
    for (const table of tables) {
        const { name, key, columns, own } = table;
        const rows = await (0,stored/* readTable */.xz)(lake, table);
        const monthOf = (row) => `${row.year_month ?? row.date}`.slice(0, 7);
        const months = [...new Set(rows.map(monthOf))].sort();
        const packed = (some) => pack(some, Object.keys(columns));
        const fits = (some) => some.length <= MOST_ROWS && (0,external_node_zlib_.gzipSync)(JSON.stringify(packed(some))).length <= MOST_BYTES / tables.length;
        let shown = rows;
        while (shown.length > 1 && !fits(shown)) {
            months.splice(0, months.length >> 1);
            const fewer = shown.filter((row) => monthOf(row) >= (months[0] ?? ''));
            shown = fewer.length < shown.length ? fewer : shown.slice(0, shown.length >> 1);
        }
        all.push({ name, key, columns, retired: own?.retired ?? false, table: packed(shown), allRows: rows.length });
    }
    return all.length > 0 ? all : undefined;
}

// EXTERNAL MODULE: ./.cache/bundle/trips/lake/places.js
var places = __webpack_require__(64266);
// EXTERNAL MODULE: ./.cache/bundle/trips/quality/counts.js
var counts = __webpack_require__(8690);
;// CONCATENATED MODULE: ./.cache/bundle/trips/report/data/quality.js




async function qualityData({ packed, check }) {
    const table = await packed('data_quality');
    const findings = check.findings.map((found) => ({ message: found.message, command: (0,places/* mendLine */.H)(found) }));
    if (!table && findings.length === 0)
        return undefined;
    return { table, rules: counts/* RULES */.y0, findings, accepted: check.accepted.map(({ message }) => message) };
}
/** A row for each service that the lake holds. */
async function freshnessData({ check, clock }) {
    const rows = services/* SERVICES */.Bg.flatMap((service) => {
        const held = check.held.filter((dataset) => dataset.service === service);
        const [first, newest] = [held[0]?.month, held.at(-1)?.month];
        if (!first || !newest)
            return [];
        const fetched = held.flatMap(({ fetchedAt }) => fetchedAt?.slice(0, 10) ?? []).sort();
        return {
            service,
            first_month: first,
            newest_month: newest,
            months_behind: (0,datasets_month/* monthsBetween */.ck)(newest, (0,datasets_month/* lastWholeMonth */.O7)(clock.now())).slice(1).length,
            months_held: held.length,
            months_missing: (0,datasets_month/* monthsBetween */.ck)(first, newest).length - held.length,
            last_fetched: fetched.at(-1) ?? null,
        };
    });
    return rows.length > 0 ? rows : undefined;
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/report/data/zones.js



const SHAPES_KEY = `reference/${lake_zones/* ZONE_SHAPES */.Uq}`;
async function zonesData(source) {
    const rows = await source.rows('popular_location');
    if (!rows[0])
        return undefined;
    // This is most of the page's weight, so the browser works the shares and ranks out again.
    const columns = ['service', 'year_month', 'location_id', 'zone', 'borough', 'trips'];
    return { table: pack(rows, columns), shapes: await readShapes(source) };
}
async function readShapes({ lake, log }) {
    const zip = await lake.read(SHAPES_KEY);
    if (!zip)
        return undefined;
    const { parseShapes } = await Promise.all(/* import() */[__webpack_require__.e(9756), __webpack_require__.e(2786)]).then(__webpack_require__.bind(__webpack_require__, 72786));
    return parseShapes(zip).catch((error) => {
        log.warn(`The report has no map, as ${lake.url(SHAPES_KEY)} cannot be read (${(0,errors/* messageOf */.bD)(error)}). Delete it, and fetch again.`);
        return undefined;
    });
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/report/sections.js
// The data part of each section. Its browser part has the same name in browser/sections.ts, which sets the order.






/** Each gives a value that JSON can hold, or undefined to leave its section out. */
const SECTION_DATA = {
    overview: overviewData,
    share: (source) => source.packed('market_share'),
    waits: (source) => source.packed('avg_elapsed_by_month'),
    zones: zonesData,
    demand: (source) => source.packed('demand_by_hour'),
    daily: (source) => source.packed('daily_metrics'),
    pay: (source) => source.packed('driver_pay'),
    own: ownData,
    models: modelsData,
    quality: qualityData,
    freshness: freshnessData,
};
/** Whatever a section reads from the lake lies below one of these, so that a change there makes the page stale. */
const INPUT_FOLDERS = ['output/analyze', 'output/models', 'reference', own/* OWN_FOLDER */.w5];

// EXTERNAL MODULE: ./.cache/bundle/trips/lake/tables/definitions.js
var definitions = __webpack_require__(13202);
;// CONCATENATED MODULE: ./.cache/bundle/trips/report/source.js



function reportSource(context, check) {
    const read = new Map();
    const rows = (name) => {
        const table = read.get(name) ?? (0,stored/* readTable */.xz)(context.lake, (0,definitions/* tableNamed */.uE)(name));
        read.set(name, table);
        return table;
    };
    const packed = async (name) => ((await rows(name)).length > 0 ? pack(await rows(name)) : undefined);
    return { ...context, check, rows, packed };
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/report/report.js












const REPORT_KEY = 'output/report/index.html';
/**
 * Writes the page for everything that the lake holds, unless it is current; to tell that, it reads no table. A page goes
 * stale each day, as it says when the last run was. On a branch that would be a commit with nothing new, so there the
 * page says when the last change was, and even `force` leaves a current one alone.
 */
async function updateReport(check, context, force = false) {
    const { lake, clock } = context;
    const [stored, made] = await Promise.all([lake.read(REPORT_KEY), ingredients(check, context)]);
    const source = reportSource(context, check);
    let data;
    const page = async (dated) => {
        const parts = () => Object.entries(SECTION_DATA).map(async ([name, read]) => [name, await read(source)]);
        data ??= Promise.all(parts()).then(Object.fromEntries);
        const { generated } = check;
        return renderPage({ ...made, generated, data: await data, sentences: await news(source), dated, now });
    };
    const now = clock.now();
    const written = (force && !(0,storage_open/* isOnBranch */.sL)(lake)) || !stored?.includes(stampTag(made.stamp));
    const write = async () => lake.write(REPORT_KEY, await page((0,storage_open/* isOnBranch */.sL)(lake) ? 'change' : 'run'));
    if (written)
        await (0,shared_context/* doing */.Yp)(context.log, 'The report', 'writing', write);
    return { written, sentences: () => news(source), html: () => page('run') };
}
/** A mistyped lake must not become an empty page on somebody's site. */
async function refuseNoLake(lake, { held }) {
    if (held.length > 0 || (await (0,format/* readFormat */.C)(lake)) || (await (0,stored/* analysedYears */.Wq)(lake)).length > 0)
        return;
    throw new errors/* Failure */.HR(`${lake.url()} holds nothing to report on. Check the lake, or fill it with tlc run.`);
}
async function ingredients(check, { lake, clock, build }) {
    const read = (...path) => (0,promises_.readFile)((0,package_files/* packageFile */.n)(...path), 'utf8');
    const [script, style, manifest, inputs] = await Promise.all([
        read(build, 'report-page.js'),
        read('assets', 'report.css'),
        read('package.json'),
        Promise.all(INPUT_FOLDERS.map((folder) => lake.list(folder))),
    ]);
    const today = !(0,storage_open/* isOnBranch */.sL)(lake) && new Date(clock.now()).toISOString().slice(0, 10);
    return { script, style, stamp: (0,hash/* fingerprint */.Rj)(script, style, manifest, inputs, check, today) };
}


/***/ })

};
