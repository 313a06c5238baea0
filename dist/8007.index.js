export const id = 8007;
export const ids = [8007];
export const modules = {

/***/ 56610:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(71144);
/* harmony import */ var _shared_storage_open_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35249);
/* harmony import */ var _shared_storage_save_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(34224);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39506);
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(43589);
/* harmony import */ var _trips_lake_catalog_open_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57173);
/* harmony import */ var _trips_open_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97796);
/* harmony import */ var _trips_quality_check_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59592);
/* harmony import */ var _trips_quality_describe_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(76291);
/* harmony import */ var _trips_quality_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99901);
/* harmony import */ var _trips_quality_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48963);
/* harmony import */ var _trips_quality_webhook_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77469);
/* harmony import */ var _trips_settings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(86709);
/* harmony import */ var _check_findings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8194);
/* harmony import */ var _check_issue_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32533);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(38152);
/* harmony import */ var _support_mask_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(25161);
/* harmony import */ var _support_outputs_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(14171);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(55701);
/* harmony import */ var _taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(60235);




















const inputs = {
    ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .storedFields */ .FB,
    year: _trips_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .analysisFields */ .Ic.year,
    ..._trips_quality_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .checkFields */ .o,
    ..._taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_15__/* .lakeInput */ .a,
    ..._trips_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .catalogFields */ .P5,
    source: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)().optional(),
    ..._check_issue_js__WEBPACK_IMPORTED_MODULE_10__/* .issueInputs */ .pi,
};
async function main(action) {
    (0,_support_mask_js__WEBPACK_IMPORTED_MODULE_12__/* .mask */ .d)(action.env.INPUT_WEBHOOK?.trim());
    const typed = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .readInputs */ .K)(inputs);
    const [selection, webhook] = [(0,_trips_open_js__WEBPACK_IMPORTED_MODULE_3__/* .selectionOf */ .Wm)(typed), (0,_trips_quality_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .parseWebhook */ .d)(typed.webhook)];
    (0,_check_issue_js__WEBPACK_IMPORTED_MODULE_10__/* .requireToken */ .Fw)(typed);
    const lake = await (0,_shared_storage_open_js__WEBPACK_IMPORTED_MODULE_0__/* .lakeAt */ .fc)(typed.lake, (0,_taxi_surroundings_js__WEBPACK_IMPORTED_MODULE_15__/* .surroundings */ .i)(action));
    const settings = { ...typed, ...(0,_trips_open_js__WEBPACK_IMPORTED_MODULE_3__/* .placesOf */ .ek)(typed, lake) };
    const context = { ...action, lake, catalog: await (0,_trips_lake_catalog_open_js__WEBPACK_IMPORTED_MODULE_2__/* .openCatalog */ .O)(settings.catalog, lake) };
    const whole = await (0,_shared_storage_save_js__WEBPACK_IMPORTED_MODULE_16__/* .saving */ .f)('Accept findings', context, () => (0,_trips_quality_check_js__WEBPACK_IMPORTED_MODULE_4__/* .checkLake */ .Ce)(context, settings.accept && { names: settings.accept, selection }));
    const result = (0,_trips_quality_check_js__WEBPACK_IMPORTED_MODULE_4__/* .narrowed */ .fQ)(whole, selection);
    (0,_trips_quality_check_js__WEBPACK_IMPORTED_MODULE_4__/* .refuseNothing */ .OX)(lake, result);
    const { findings } = result;
    for (const found of findings)
        action.log.warn((0,_trips_quality_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .describeFinding */ .jb)(found, settings));
    action.log.info((0,_trips_quality_describe_js__WEBPACK_IMPORTED_MODULE_17__/* .describeCheck */ .c)(result));
    const issueUrl = settings.issue ? await (0,_check_issue_js__WEBPACK_IMPORTED_MODULE_10__/* .keepIssue */ .px)(whole, settings, action) : '';
    if (webhook)
        await (0,_shared_storage_save_js__WEBPACK_IMPORTED_MODULE_16__/* .saving */ .f)('Note the alert', context, () => (0,_trips_quality_webhook_js__WEBPACK_IMPORTED_MODULE_7__/* .tellWebhook */ .T)(webhook, whole, settings, context));
    (0,_support_outputs_js__WEBPACK_IMPORTED_MODULE_13__/* .setOutputs */ .n)({ count: findings.length, findings, issueUrl });
    const toIssue = issueUrl ? (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_14__/* .link */ .nf)('The issue', issueUrl) : undefined;
    await (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_14__/* .writeSummary */ .Sy)((0,_support_summary_js__WEBPACK_IMPORTED_MODULE_14__/* .heading */ .R_)('Data quality'), ...(0,_check_findings_js__WEBPACK_IMPORTED_MODULE_9__/* .findingsMarkdown */ .O)(result, settings), toIssue);
    if (settings.strict && findings.length > 0) {
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_18__/* .Failure */ .HR(`Input strict allows no findings. Mend or accept the ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_19__/* .counted */ .hS)(findings.length, 'finding')} above.`);
    }
}


/***/ }),

/***/ 8194:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ findingsMarkdown)
/* harmony export */ });
/* harmony import */ var _trips_lake_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64266);
/* harmony import */ var _trips_quality_describe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76291);
/* harmony import */ var _support_summary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55701);



/** The body of an issue may have 65,536 characters. */
const MAX_LENGTH = 60_000;
/** Each finding with its command, for a job summary or an issue. */
function findingsMarkdown(result, places) {
    const blocks = [(0,_support_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)((0,_trips_quality_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .describeCheck */ .c)(result))];
    let length = 0;
    for (const [at, found] of result.findings.entries()) {
        // A name after an @ would be told of the issue.
        const pair = [(0,_support_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(found.message.replaceAll('@', '@\u200b')), (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)((0,_trips_lake_places_js__WEBPACK_IMPORTED_MODULE_0__/* .mendLine */ .H)(found, places))];
        length += pair.reduce((sum, { markdown }) => sum + markdown.length + 2, 0);
        if (length > MAX_LENGTH)
            return [...blocks, (0,_support_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(`Run tlc check for the other ${result.findings.length - at}.`)];
        blocks.push(...pair);
    }
    return blocks;
}


/***/ }),

/***/ 32533:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fw: () => (/* binding */ requireToken),
/* harmony export */   pi: () => (/* binding */ issueInputs),
/* harmony export */   px: () => (/* binding */ keepIssue)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92413);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71144);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14971);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39506);
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43589);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8194);






const TIMEOUT_MS = 120_000;
const FOOTER = 'A finding that is true of the data is cleared by its `--accept` command, or by the input `accept`. ' +
    'Each check rewrites this issue, and closes it when nothing is left.';
const REMEDIES = {
    401: 'Check the input token.',
    403: 'Give the job the permission "issues: write", or set the input issue to false.',
    410: "Turn on issues in the repository's settings, or set the input issue to false.",
};
const issueInputs = {
    issue: _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.default(true),
    issueLabel: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)('one label, with no comma', /^[^,]{1,50}$/).default('data-quality'),
    token: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)().default(''),
};
function requireToken({ issue, token }) {
    if (issue && !token)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb('Input token is empty. Give one, or set issue to false.');
}
/** Gives the URL of the lake's issue while it is open. Trouble with GitHub is a warning, as findings are. */
function keepIssue(result, settings, context) {
    return update(result, settings, context).catch((error) => {
        context.signal.throwIfAborted();
        const remedy = REMEDIES[error?.status] ?? 'The next check tries again.';
        context.log.warn(`The issue was not updated: ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).replace(/( - https:\S+|\.)$/, '')}. ${remedy}`);
        return '';
    });
}
async function update(result, settings, context) {
    const { env, log } = context;
    const signal = AbortSignal.any([context.signal, AbortSignal.timeout(TIMEOUT_MS)]);
    const octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(settings.token, { request: { signal } });
    const { issues } = octokit.rest;
    const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/');
    const marker = `<!-- tlc-actions findings ${(0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .Rj)(settings.lake.replace(/^\.\/|\/+$/g, ''))} -->`;
    // Anyone can write the marker in a public repository, but only its maintainers can set a label.
    const labelled = { owner, repo, labels: settings.issueLabel, state: 'all', per_page: 100 };
    const ours = (await octokit.paginate(issues.listForRepo, labelled)).filter(({ body, pull_request }) => !pull_request && body?.startsWith(marker));
    const issue = ours.find(({ state }) => state === 'open') ?? ours[0];
    const { length } = result.findings;
    const state = length > 0 ? 'open' : 'closed';
    const title = `${result.generated ? 'Generated' : 'TLC'} trip data: ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(length, 'finding')}`;
    const body = [marker, ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .findingsMarkdown */ .O)(result, settings).map(({ markdown }) => markdown), FOOTER].join('\n\n');
    if (state === 'closed' && issue?.state !== 'open')
        return '';
    if (!issue) {
        const { data } = await issues.create({ owner, repo, title, body, labels: [settings.issueLabel] });
        log.info(`Opened ${data.html_url}`);
        return data.html_url;
    }
    if (issue.body !== body || issue.state !== state) {
        const which = { owner, repo, issue_number: issue.number };
        await issues.update({ ...which, title, body, state });
        log.info(`${length > 0 ? 'Updated' : 'Closed'} ${issue.html_url}`);
        // An edit notifies nobody, and a comment does.
        const grew = issue.state === 'open' && body.split('\n').some((line) => /^tlc /.test(line) && !issue.body?.includes(line));
        if (grew)
            await issues.createComment({ ...which, body: 'There are new findings: see the list above.' });
    }
    return length > 0 ? issue.html_url : '';
}


/***/ }),

/***/ 60235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ lakeInput),
/* harmony export */   i: () => (/* binding */ surroundings)
/* harmony export */ });
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _support_aws_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66444);
/* harmony import */ var _support_inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38152);
/* harmony import */ var _support_mask_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25161);




/** It has no default, as a variable that is not set would otherwise send the results to a disk that goes with the job. */
const lakeInput = {
    lake: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)("a folder, an s3://bucket/prefix URL or branch:NAME, here or in the job's TLC_LAKE; if it comes from a variable, set that"),
};
function surroundings(context) {
    const { token } = (0,_support_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .readInputs */ .K)({ token: (0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)().optional() });
    // The second is the form in which git sends it.
    if (token)
        (0,_support_mask_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .d)(token, Buffer.from(`x-access-token:${token}`).toString('base64'));
    return { ...context, aws: (0,_support_aws_js__WEBPACK_IMPORTED_MODULE_1__/* .actionAws */ .y)(), token };
}


/***/ }),

/***/ 34224:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ saving)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71144);

/** Each try that is lost means that another run got on, so this is reached only in a crowd. */
const TRIES = 100;
/**
 * Does `work` and makes its writes last. On a branch they become one commit, and if another run pushes first, `work`
 * is done again on top of what that run stored. So nothing is merged, and nothing is overwritten.
 */
async function saving(message, { lake, log, clock, signal }, work) {
    for (let tried = 1; tried <= TRIES; tried++) {
        const result = await work(tried > 1);
        if (!lake.save)
            return result;
        signal?.throwIfAborted();
        if (await lake.save(message))
            return result;
        log.info(`Another run pushed to ${lake.url()} first. Carrying on from what it stored.`);
        await clock.sleep(200 * Math.random(), signal);
    }
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Other runs keep pushing to ${lake.url()}. Run again when they have ended.`);
}


/***/ }),

/***/ 31490:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ NOTHING),
/* harmony export */   _: () => (/* binding */ meansNothing)
/* harmony export */ });
/** What spreadsheets, pandas, R and database exports write for an empty cell, in lower case. */
const NOTHING = ['', 'null', 'none', 'na', 'n/a', '#n/a', '<na>', 'nan', 'nat', '\\n', '-'];
const meansNothing = (cell) => NOTHING.includes(cell.toLowerCase());


/***/ }),

/***/ 2205:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ readClock),
/* harmony export */   VA: () => (/* binding */ orderSettledBy),
/* harmony export */   aQ: () => (/* binding */ readTime),
/* harmony export */   b: () => (/* binding */ inNewYork),
/* harmony export */   l4: () => (/* binding */ orderShownBy)
/* harmony export */ });
/* harmony import */ var _unreadable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56092);
// Dates and times as people and spreadsheets write them. They are New York's wall clock unless they name an offset.

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const CLOCK = /^(.+?)(?:t|,? at |,? |_|(?<=[a-z]\d{4}):)(\d{1,2})(?:[:.h]?(\d\d)(?:[:.]?(\d\d)(?:[.,]\d+)?)?|(?= ?[ap]))(?: ?([ap])\.?m\.?)?(?: ?(z|utc|gmt|e[sd]?t|america\/new_york|(?:utc|gmt)?[+-]\d\d(?::?\d\d)?))?$/;
const YEAR_FIRST = /^(\d{4})(?:[-/.](\d{1,2})[-/.](\d{1,2})|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d\d)$/;
const SPREADSHEET_DAYS = /^[3-6]\d{4}([.,]\d+)?$/;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
const WANTED = 'Give a date and a time, as in 2024-06-03 08:30.';
const plain = (typed) => typed
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'?((mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?/, '');
/** The parts of a date such as 25/06/2024, whichever of the first two is the day. */
function numbersOf(typed) {
    const text = plain(typed);
    const [, first, mark, second, year] = YEAR_LAST.exec(CLOCK.exec(text)?.[1] ?? text) ?? [];
    return year ? [Number(first), Number(second), fullYear(Number(year)), mark] : undefined;
}
const fullYear = (year) => (year < 100 ? 2000 + year : year);
/** The order that dates such as 25/06/2024 prove for the rest of their column. */
function orderShownBy(column) {
    for (const typed of column) {
        const [first = 0, second = 0] = numbersOf(typed) ?? [];
        if (first > 12)
            return 'dmy';
        if (second > 12)
            return 'mdy';
    }
    return undefined;
}
/** The order under which more of these dates exist, or else more lie in `month`, which is `YYYY-MM`. */
function orderSettledBy(month, dates) {
    const [year, number] = month.split('-').map(Number);
    const lead = { possible: 0, inMonth: 0, dotted: 0 }; // of the day-first order
    for (const [typed, rows] of dates) {
        const [first = 0, second = 0, ownYear, mark] = numbersOf(typed) ?? [];
        lead.possible += rows * (Number(first > 12) - Number(second > 12));
        if (ownYear === year)
            lead.inMonth += rows * (Number(second === number) - Number(first === number));
        if (mark === '.')
            lead.dotted += rows;
    }
    return (lead.possible || lead.inMonth || lead.dotted) > 0 ? 'dmy' : 'mdy';
}
/**
 * What the clock showed, in milliseconds as if in UTC, and how many minutes ahead of UTC it was, if the text says so.
 * With `midnight`, a date alone is the start of that day, which is how spreadsheets and R write that time.
 */
function readClock(typed, order, midnight = false) {
    const text = plain(typed);
    const [serial, fraction] = SPREADSHEET_DAYS.exec(text) ?? [];
    if (serial && (fraction || midnight)) {
        return { shown: SPREADSHEET_EPOCH + Math.round(Number(serial.replace(',', '.')) * 86_400) * 1000 };
    }
    const [, date = '', hours, minutes = '0', seconds = '0', half, zone = ''] = CLOCK.exec(text) ?? [];
    const day = readDay(date, order);
    if (day === undefined) {
        const alone = readDay(text, midnight ? order : (order ?? 'mdy'));
        if (alone !== undefined && midnight)
            return { shown: alone };
        throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_0__/* .Unreadable */ .I(`which ${alone === undefined ? 'is not a date and time' : 'has no time of day'}. ${WANTED}`);
    }
    if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 60) {
        throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_0__/* .Unreadable */ .I(`whose time of day does not exist. ${WANTED}`);
    }
    const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
    const shown = day + ((hour * 60 + Number(minutes)) * 60 + Math.min(Number(seconds), 59)) * 1000;
    if (!zone || /^[ea]/.test(zone))
        return { shown };
    const [, sign = '+', ahead = '0', more = '0'] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
    return { shown, ahead: Number(`${sign}1`) * (Number(ahead) * 60 + Number(more)) };
}
function readTime(typed, order) {
    const { shown, ahead } = readClock(typed, order);
    return ahead === undefined ? onTheWall(shown) : inNewYork(shown - ahead * 60_000);
}
/** Midnight of the day, as if in UTC. */
function readDay(date, order) {
    const [year = 0, month = 0, day = 0] = numberedDay(date, order) ?? namedDay(date) ?? [];
    const time = new Date(Date.UTC(fullYear(year), month - 1, day));
    return time.getUTCMonth() === month - 1 && time.getUTCDate() === day ? time.getTime() : undefined;
}
function numberedDay(date, order) {
    const iso = YEAR_FIRST.exec(date);
    if (iso)
        return iso.slice(1).filter(Boolean).map(Number);
    const [, one, mark, two, year] = YEAR_LAST.exec(date) ?? [];
    if (!year)
        return undefined;
    const [first, second] = [Number(one), Number(two)];
    // Nobody puts the month first between dots.
    const known = order ?? (mark === '.' || first > 12 || first === second ? 'dmy' : second > 12 ? 'mdy' : undefined);
    if (!known)
        throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_0__/* .Unreadable */ .I('where the day and the month could be either way round. Give --date-order mdy or dmy.');
    if ((known === 'dmy' ? second : first) > 12 && Math.min(first, second) <= 12) {
        throw new _unreadable_js__WEBPACK_IMPORTED_MODULE_0__/* .Unreadable */ .I(`but dates are being read with the ${known === 'dmy' ? 'day' : 'month'} first. Use one order.`);
    }
    return known === 'dmy' ? [Number(year), second, first] : [Number(year), first, second];
}
function namedDay(date) {
    const [name, ...others] = date.replace(/(?<=\d)(st|nd|rd|th)\b/, '').match(/[a-z]+/g) ?? [];
    const month = MONTHS.findIndex((full) => name && name.length >= 3 && full.startsWith(name)) + 1;
    const [first = '', second, third] = date.match(/\d+/g) ?? [];
    if (month === 0 || others.length > 0 || !second || third)
        return undefined;
    return (first.length === 4 ? [first, month, second] : [second, month, first]).map(Number);
}
function onTheWall(asIfUtc) {
    const time = new Date(asIfUtc);
    return {
        text: time.toISOString().slice(0, 16).replace('T', ' '),
        hour: time.getUTCHours(),
        weekday: time.getUTCDay() || 7,
    };
}
let newYork;
function inNewYork(instant) {
    newYork ??= new Intl.DateTimeFormat('en-US', { timeZone: 'America/New_York', timeZoneName: 'shortOffset' });
    const hours = Number(/GMT(-\d+)/.exec(newYork.format(instant))?.[1]);
    return onTheWall(instant + hours * 3_600_000);
}


/***/ }),

/***/ 56092:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Unreadable)
/* harmony export */ });
/** A value that cannot be used. The message follows "X is ...": what is wrong with it, and what to give instead. */
class Unreadable extends Error {
}


/***/ }),

/***/ 76291:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ describeCheck)
/* harmony export */ });
/* harmony import */ var _shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43589);

/** The outcome of a check in a sentence or two. */
function describeCheck({ generated, held, findings, accepted }) {
    const unverified = held.filter(({ fetchedAt }) => !fetchedAt).length;
    return [
        `Checked ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(held.length, 'month')}${generated ? ' of generated trips' : ''}: `,
        findings.length > 0 ? (0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(findings.length, 'finding') : 'no findings',
        accepted.length > 0 ? `, besides ${accepted.length} accepted.` : '.',
        unverified > 0 ? ` ${(0,_shared_text_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(unverified, 'file')} had no receipt to check against: is the catalog right?` : '',
    ].join('');
}


/***/ }),

/***/ 48963:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ parseWebhook),
/* harmony export */   o: () => (/* binding */ checkFields)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71144);
/* harmony import */ var _shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39506);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86709);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99901);




const ACCEPTABLE = new RegExp(`^(all|(${_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW.join('|')})(:[\\w.-]+)*)$`);
const checkFields = {
    strict: (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)(_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt.default(false), 'fail if the check finds anything'),
    accept: (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)((0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(`all, a finding's id, or one of ${_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW.join(', ')}`, (typed) => ACCEPTABLE.test(typed.toLowerCase()) ? typed.toLowerCase() : undefined).optional(), 'let these findings stand from now on: ids, kinds, or all', 'id,...'),
    webhook: (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .described */ .WY)((0,_shared_text_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)().optional(), 'a Slack-style webhook to tell when the findings change; as it is a secret, set TLC_WEBHOOK', 'url'),
};
/** The message leaves the value out, as all of it is secret. */
function parseWebhook(typed) {
    if (typed === undefined)
        return undefined;
    const url = URL.canParse(typed) ? new URL(typed) : undefined;
    if (url && /^https?:$/.test(url.protocol) && !url.username)
        return url;
    throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb('webhook is not a URL that can be posted to. Give one that starts with https:// and has no user name.');
}


/***/ }),

/***/ 77469:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ tellWebhook)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71144);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14971);
/* harmony import */ var _shared_http_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17099);
/* harmony import */ var _shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81239);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76291);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99901);






const FINDINGS_NAMED = 20;
/** Slack takes `<...>` for a link or a mention, and others take `@channel` for one. */
const plain = (text) => (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(text)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/@(?=all|channel|everyone|here)/gi, '@\u200b');
/** Posts if the findings are not those that this webhook last heard of. A failure is a warning, and the next run tries again. */
async function tellWebhook(url, result, places, context) {
    const { lake, log } = context;
    const key = `catalog/webhooks/${(0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(url.href)}.json`;
    const ids = result.findings.map(({ id }) => id);
    const name = `the webhook at ${url.host}`;
    try {
        if (`${(await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .V)(lake, key))?.ids ?? []}` === `${ids}`)
            return;
        const body = JSON.stringify({ text: messageFor(result, places), mrkdwn: false });
        const headers = { 'content-type': 'application/json' };
        const { status } = await (0,_shared_http_js__WEBPACK_IMPORTED_MODULE_4__/* .callApi */ .p)(name, url, { method: 'POST', headers, body }, context);
        if (status >= 300)
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Got HTTP ${status} from ${name}. Check its URL.`);
        log.info(`Told ${name}.`);
        await (0,_shared_storage_json_js__WEBPACK_IMPORTED_MODULE_3__/* .writeJson */ .G)(lake, key, { ids });
    }
    catch (error) {
        context.signal?.throwIfAborted();
        log.warn(`The alert will be sent again by the next check. ${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    }
}
function messageFor(result, places) {
    const newest = result.findings.toSorted((a, b) => `${b.months.at(-1)}`.localeCompare(`${a.months.at(-1)}`));
    const lines = newest.slice(0, FINDINGS_NAMED).map((found) => `• ${(0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .describeFinding */ .jb)(found, places)}`);
    const more = newest.length > lines.length ? [`... and ${newest.length - lines.length} more.`] : [];
    return [`TLC trip data in ${places.lake}. ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_5__/* .describeCheck */ .c)(result)}`, ...lines, ...more].map(plain).join('\n');
}


/***/ }),

/***/ 51609:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rv: () => (/* binding */ asyncBufferFromFile)
/* harmony export */ });
/* harmony import */ var fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79896);
/**
 * @import {AsyncBuffer} from '../src/types.js'
 */





/**
 * Construct an AsyncBuffer for a local file using node fs package.
 *
 * @param {string} filename
 * @returns {Promise<AsyncBuffer>}
 */
async function asyncBufferFromFile(filename) {
  const { size } = await fs__WEBPACK_IMPORTED_MODULE_0__.promises.stat(filename)
  return {
    byteLength: size,
    slice(start, end) {
      if (start === end) return Promise.resolve(new ArrayBuffer(0))
      // read file slice (createReadStream end is inclusive)
      const reader = (0,fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(filename, { start, end: end === undefined ? undefined : end - 1 })
      return new Promise((resolve, reject) => {
        /** @type {any[]} */
        const chunks = []
        reader.on('data', chunk => chunks.push(chunk))
        reader.on('error', reject)
        reader.on('end', () => {
          const buffer = Buffer.concat(chunks)
          if (buffer.byteOffset === 0 && buffer.byteLength === buffer.buffer.byteLength) {
            resolve(buffer.buffer)
          } else {
            // small buffers share node's allocation pool
            resolve(buffer.buffer.slice(buffer.byteOffset, buffer.byteOffset + buffer.byteLength))
          }
        })
      })
    },
  }
}


/***/ })

};
