export const id = 4905;
export const ids = [4905];
export const modules = {

/***/ 21081:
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

/***/ 92944:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Shelf),
/* harmony export */   V: () => (/* binding */ MODEL_SERVICES)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23424);
/* harmony import */ var _lake_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9487);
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
        const index = await (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .V)(lake, key);
        if (index)
            (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseNewer */ ._$)(lake.url(key), index.version, VERSION);
        else if (await lake.stat(key))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${lake.url(key)} is damaged. Delete it, and train again.`);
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
        const found = await (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .V)(this.lake, key);
        if (typeof found?.version !== 'number') {
            const again = `tlc train ${this.kind} --service ${this.service} --month ${folder.split('/')[0]} --force`;
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${this.lake.url(key)} is missing or damaged. Run: ${again}`);
        }
        (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseNewer */ ._$)(this.lake.url(key), found.version, VERSION);
        return found;
    }
    /** Switches a finished run in. */
    async add(entry, asDefault) {
        const months = [...this.months.filter(({ month }) => month !== entry.month), entry];
        months.sort((a, b) => a.month.localeCompare(b.month));
        const index = { version: VERSION, default: asDefault ? entry : this.default, months };
        await (0,_lake_json_js__WEBPACK_IMPORTED_MODULE_0__/* .writeJson */ .G)(this.lake, this.key('index.json'), index);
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

/***/ 37322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Nx: () => (/* binding */ REPORT_KEY),
  LP: () => (/* binding */ refuseNoLake),
  AX: () => (/* binding */ reportIsCurrent),
  u5: () => (/* binding */ writeReport)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./.cache/bundle/base/errors.js
var errors = __webpack_require__(23424);
// EXTERNAL MODULE: ./.cache/bundle/base/hash.js
var hash = __webpack_require__(96067);
// EXTERNAL MODULE: ./.cache/bundle/base/package-files.js
var package_files = __webpack_require__(64765);
// EXTERNAL MODULE: ./.cache/bundle/datasets/month.js
var datasets_month = __webpack_require__(18849);
// EXTERNAL MODULE: ./.cache/bundle/lake/format.js
var format = __webpack_require__(6406);
// EXTERNAL MODULE: ./.cache/bundle/tables/stored.js
var stored = __webpack_require__(83648);
// EXTERNAL MODULE: ./.cache/bundle/datasets/services.js
var services = __webpack_require__(70999);
// EXTERNAL MODULE: ./.cache/bundle/quality/counts.js
var counts = __webpack_require__(71567);
// EXTERNAL MODULE: ./.cache/bundle/text/numbers.js
var numbers = __webpack_require__(68063);
;// CONCATENATED MODULE: ./.cache/bundle/report/words.js
const SERVICE_NAMES = { fhvhv: 'Ride apps', yellow: 'Yellow taxis', green: 'Green taxis' };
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

;// CONCATENATED MODULE: ./.cache/bundle/report/news.js
// The sentences that open the report: each service's newest month, against the calendar month before it.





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
/** The rows of the newest month, the largest first, and those of the month before. */
function lastTwo(rows) {
    const month = rows.reduce((newest, { year_month }) => (`${year_month}` > newest ? `${year_month}` : newest), '');
    const of = (wanted) => rows.filter(({ year_month }) => year_month === wanted);
    if (!month)
        return { when: '', now: [], before: [] };
    const now = of(month).sort((a, b) => Number(b.trips) - Number(a.trips));
    return { when: monthName(month), now, before: of((0,datasets_month/* addMonths */.PS)(month, -1)) };
}
/** `up 1.5 points`, or `unchanged` for what rounds to nothing. */
function moved(change, unit) {
    const size = Math.abs(change).toFixed(1);
    return Number(size) === 0 ? 'unchanged' : `${change > 0 ? 'up' : 'down'} ${size}${unit}`;
}
function volume(rows) {
    const { when, now: [row], before: [old], } = lastTwo(rows);
    if (!row)
        return undefined;
    const made = `${serviceName(`${row.service}`)} made ${(0,numbers/* counted */.hS)(Number(row.trips), 'trip')} in ${when}`;
    if (!old?.trips)
        return `${made}; there are no figures for the month before.`;
    const change = moved(100 * ((0,counts/* tripsADay */.Y7)(row) / (0,counts/* tripsADay */.Y7)(old) - 1), '%');
    return `${made}: ${(0,numbers/* count */.U9)(Math.round((0,counts/* tripsADay */.Y7)(row)))} a day, ${change} on the month before.`;
}
function share(rows) {
    const { when, now: [leader], before, } = lastTwo(rows);
    if (!leader)
        return undefined;
    const old = before.find(({ company }) => company === leader.company);
    const change = old ? `, ${moved(Number(leader.share_pct) - Number(old.share_pct), ' points')}` : '';
    return `${leader.company} led the ride apps in ${when} with ${Number(leader.share_pct).toFixed(1)}% of their trips${change}.`;
}
function waits(rows) {
    const { now, before } = lastTwo(rows.filter((row) => row.median_pickup_min !== null));
    const parts = now.slice(0, 2).map(({ company, median_pickup_min: minutes }) => {
        const old = before.find((row) => row.company === company);
        const change = old ? ` (${moved(Number(minutes) - Number(old.median_pickup_min), '')})` : '';
        return `${Number(minutes).toFixed(1)} minutes with ${company}${change}`;
    });
    return parts.length > 0 ? `The median wait for a pickup was ${parts.join(' and ')}.` : undefined;
}
/** For the largest service among those with the newest month. */
function zones(rows) {
    const { when, now } = lastTwo(rows.filter(({ rank }) => rank !== null));
    const [top] = now;
    if (!top)
        return undefined;
    const [riser] = risers(now.filter(({ service }) => service === top.service));
    const rise = riser
        ? `; ${zoneName(riser)} gained the most share, ${Number(riser.share_change_pp).toFixed(2)} points`
        : '';
    return `${zoneName(top)} was the busiest pickup zone for ${serviceName(`${top.service}`).toLowerCase()} in ${when}${rise}.`;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./.cache/bundle/report/page.js


const escaped = (text) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
const stampTag = (stamp) => `<meta name="tlc-report" content="${stamp}">`;
/** One file. Its policy lets the browser run this script alone, and load nothing. */
function renderPage({ generated, sentences, data, script, style, stamp, now }) {
    const title = generated ? 'Generated trips' : 'New York taxi and ride app trips';
    const hash = (0,external_node_crypto_.createHash)('sha256').update(script).digest('base64');
    const items = sentences.map((sentence) => `<li>${escaped(sentence)}</li>`).join('\n');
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

// EXTERNAL MODULE: ./.cache/bundle/models/metrics.js
var metrics = __webpack_require__(21081);
// EXTERNAL MODULE: ./.cache/bundle/models/shelf.js
var shelf = __webpack_require__(92944);
// EXTERNAL MODULE: ./.cache/bundle/zones/zones.js
var zones_zones = __webpack_require__(2270);
;// CONCATENATED MODULE: ./.cache/bundle/report/data/models.js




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
    return models.length > 0 ? { models, zones: await (0,zones_zones/* readZones */.Wo)(lake) } : undefined;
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

// EXTERNAL MODULE: ./.cache/bundle/quality/finding.js
var finding = __webpack_require__(25378);
;// CONCATENATED MODULE: ./.cache/bundle/report/data/quality.js




async function qualityData({ packed, check }) {
    const table = await packed('data_quality');
    const findings = check.findings.map((found) => ({ message: found.message, command: (0,finding/* mendLine */.HI)(found) }));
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

;// CONCATENATED MODULE: ./.cache/bundle/report/packed.js
function pack(rows, columns = Object.keys(rows[0] ?? {})) {
    return Object.fromEntries(columns.map((name) => [name, rows.map((row) => row[name] ?? null)]));
}
function unpack(packed) {
    const columns = Object.entries(packed);
    return (columns[0]?.[1] ?? []).map((_, at) => Object.fromEntries(columns.map(([name, cells]) => [name, cells[at] ?? null])));
}

;// CONCATENATED MODULE: ./.cache/bundle/report/data/zones.js



const SHAPES_KEY = `reference/${zones_zones/* ZONE_SHAPES */.Uq}`;
async function zonesData(source) {
    const rows = await source.rows('popular_location');
    if (!rows[0])
        return undefined;
    // This is most of the page's weight, and rank_change says the same as prev_rank.
    const columns = Object.keys(rows[0]).filter((name) => name !== 'prev_rank');
    return { table: pack(rows, columns), shapes: await readShapes(source) };
}
async function readShapes({ lake, log }) {
    const zip = await lake.read(SHAPES_KEY);
    if (!zip)
        return undefined;
    const { parseShapes } = await Promise.all(/* import() */[__webpack_require__.e(9756), __webpack_require__.e(3451)]).then(__webpack_require__.bind(__webpack_require__, 53451));
    return parseShapes(zip).catch((error) => {
        log.warn(`The report has no map, as ${lake.url(SHAPES_KEY)} cannot be read (${(0,errors/* messageOf */.bD)(error)}). Delete it, and fetch again.`);
        return undefined;
    });
}

;// CONCATENATED MODULE: ./.cache/bundle/report/sections.js
// The data part of each section. Its browser part has the same name in browser/sections.ts, which sets the order.



/** Each gives a value that JSON can hold, or undefined to leave its section out. */
const SECTION_DATA = {
    share: (source) => source.packed('market_share'),
    waits: (source) => source.packed('avg_elapsed_by_month'),
    zones: zonesData,
    demand: (source) => source.packed('demand_by_hour'),
    daily: (source) => source.packed('daily_metrics'),
    pay: (source) => source.packed('driver_pay'),
    models: modelsData,
    quality: qualityData,
    freshness: freshnessData,
};
/** Whatever a section reads from the lake lies below one of these, so that a change there makes the page stale. */
const INPUT_FOLDERS = ['output/analyze', 'output/models', 'reference'];

// EXTERNAL MODULE: ./.cache/bundle/tables/definitions.js
var definitions = __webpack_require__(11045);
;// CONCATENATED MODULE: ./.cache/bundle/report/source.js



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

;// CONCATENATED MODULE: ./.cache/bundle/report/report.js











const REPORT_KEY = 'output/report/index.html';
/** Writes the page for everything that the lake holds. */
async function writeReport(check, context) {
    const { lake, clock } = context;
    const made = await ingredients(check, context);
    const source = reportSource(context, check);
    const parts = Object.entries(SECTION_DATA).map(async ([name, read]) => [name, await read(source)]);
    const data = Object.fromEntries(await Promise.all(parts));
    const sentences = await news(source);
    const html = renderPage({ ...made, generated: check.generated, sentences, data, now: clock.now() });
    await lake.write(REPORT_KEY, html);
    return { html, sentences };
}
/** Whether the stored page was made from what the lake holds now. It reads no table. */
async function reportIsCurrent(check, context) {
    const [page, { stamp }] = await Promise.all([context.lake.read(REPORT_KEY), ingredients(check, context)]);
    return page?.includes(stampTag(stamp)) ?? false;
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
    return { script, style, stamp: (0,hash/* fingerprint */.Rj)(script, style, manifest, inputs, check, (0,datasets_month/* lastWholeMonth */.O7)(clock.now())) };
}


/***/ }),

/***/ 53110:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ headlines)
/* harmony export */ });
/* harmony import */ var _definitions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11045);
/* harmony import */ var _stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83648);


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


/***/ })

};
