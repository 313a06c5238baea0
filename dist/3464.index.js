export const id = 3464;
export const ids = [3464];
export const modules = {

/***/ 45276:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ withMySql),
/* harmony export */   s: () => (/* binding */ inTransaction)
/* harmony export */ });
/* harmony import */ var aws_ssl_profiles__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45675);
/* harmony import */ var mysql2_promise__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27588);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71144);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95502);




const REMEDIES = [
    [/ACCESS_DENIED/, "Check the user, the password and the user's rights on this database."],
    [/ECONNREFUSED|ETIMEDOUT|ENOTFOUND|EAI_AGAIN/, 'Check the host and port, and that this machine can reach them.'],
    [/SSL|CERT|TLS/, 'Check ssl and ssl-ca in the URL, and that the host is the one named in the certificate.'],
];
function explain(code, error) {
    // The driver's own words name options that a URL cannot set.
    if (code === 'PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED') {
        return 'Signing in without TLS could expose the password. Add ?ssl=verify or ?ssl-ca=FILE to the URL, or ?ssl=off on a network that you trust.';
    }
    const remedy = REMEDIES.find(([pattern]) => pattern.test(code))?.[1] ?? '';
    return `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. ${remedy}`.trim();
}
/**
 * Lends `use` a connection to the database, which is created if need be.
 * Connections are short, because the networks in front of runners drop idle ones.
 */
async function withMySql(address, use) {
    let connection;
    try {
        connection = await connect(address);
        await useDatabase(connection, address.database);
        return await use(connection);
    }
    catch (error) {
        const code = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error);
        if (!code)
            throw error;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${(0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .describeAddress */ .K)(address)}: ${explain(code, error)}`, { cause: error });
    }
    finally {
        await connection?.end().catch(() => connection?.destroy());
    }
}
function connect({ host, port, user, password, tls, ca, trustsNetwork }) {
    const trusted = ca ?? (tls === 'rds' ? aws_ssl_profiles__WEBPACK_IMPORTED_MODULE_0__.ca : undefined);
    const ssl = tls === 'off' ? undefined : { ca: trusted, rejectUnauthorized: true, verifyIdentity: true };
    return mysql2_promise__WEBPACK_IMPORTED_MODULE_1__.createConnection({
        host,
        port,
        user,
        password,
        ssl,
        allowPublicKeyRetrieval: trustsNetwork,
        timezone: 'Z',
        charset: 'utf8mb4',
        connectTimeout: 20_000,
    });
}
async function useDatabase(connection, database) {
    const name = mysql2_promise__WEBPACK_IMPORTED_MODULE_1__.escapeId(database);
    try {
        await connection.query(`USE ${name}`);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'ER_BAD_DB_ERROR')
            throw error;
        await connection.query(`CREATE DATABASE IF NOT EXISTS ${name} CHARACTER SET utf8mb4`);
        await connection.query(`USE ${name}`);
    }
}
/** Commits if `work` succeeds. Otherwise the server rolls back when the connection ends. */
async function inTransaction(connection, work) {
    await connection.beginTransaction();
    await work();
    await connection.commit();
}


/***/ }),

/***/ 3464:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mySqlTarget: () => (/* binding */ mySqlTarget)
/* harmony export */ });
/* harmony import */ var mysql2_promise__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27588);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71144);
/* harmony import */ var _shared_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14971);
/* harmony import */ var _shared_mysql_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95502);
/* harmony import */ var _shared_mysql_connection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45276);
/* harmony import */ var _lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20231);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49113);







const { escapeId } = mysql2_promise__WEBPACK_IMPORTED_MODULE_0__;
const ROWS_AT_ONCE = 2000;
const TYPES = {
    text: 'TEXT',
    date: 'DATE',
    integer: 'BIGINT',
    decimal: 'DECIMAL(20, 2)',
    percent: 'DECIMAL(20, 4)',
    real: 'DOUBLE',
};
function mySqlTarget(address) {
    const name = (0,_shared_mysql_address_js__WEBPACK_IMPORTED_MODULE_2__/* .describeAddress */ .K)(address);
    return { name, publish: (loads) => (0,_shared_mysql_connection_js__WEBPACK_IMPORTED_MODULE_3__/* .withMySql */ .H)(address, (connection) => replaceTables(connection, loads, name)) };
}
/**
 * Rows are replaced in one transaction for all tables. MySQL cannot create a table inside one, so a table that is new
 * or has other columns now is filled under another name, and renamed into place.
 */
async function replaceTables(connection, loads, where) {
    // Nothing is cut short in silence, and a backslash escapes, as the driver assumes.
    await connection.query("SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION'");
    const comments = await tableComments(connection);
    const [refilled, rebuilt] = [[], []];
    for (const load of loads) {
        const comment = comments.get(load.table.name);
        if (comment !== undefined)
            refuseForeign(`The table ${load.table.name} in ${where}`, comment);
        if (comment !== commentOf(load))
            rebuilt.push(load);
        else if (!(await holds(connection, load)))
            refilled.push(load);
    }
    const [fresh, old] = [(name) => `tlc_new_${name}`, (name) => `tlc_old_${name}`];
    const drop = (names) => connection.query('DROP TABLE IF EXISTS ??', [names]);
    for (const load of rebuilt) {
        const { name } = load.table;
        await drop([fresh(name), old(name)]);
        await connection.query(`CREATE TABLE ${escapeId(fresh(name))} ${layoutOf(load)} COMMENT ?`, [commentOf(load)]);
    }
    await (0,_shared_mysql_connection_js__WEBPACK_IMPORTED_MODULE_3__/* .inTransaction */ .s)(connection, async () => {
        for (const load of rebuilt)
            await insert(connection, fresh(load.table.name), load);
        for (const load of refilled) {
            await connection.query('DELETE FROM ??', [load.table.name]);
            await insert(connection, load.table.name, load);
        }
    });
    if (rebuilt.length > 0) {
        const names = rebuilt.map(({ table }) => table.name);
        const moves = names.flatMap((name) => [...(comments.has(name) ? [[name, old(name)]] : []), [fresh(name), name]]);
        await connection.query(`RENAME TABLE ${moves.map(() => '?? TO ??').join(', ')}`, moves.flat());
        await drop(names.map(old));
    }
    return [...rebuilt, ...refilled];
}
async function tableComments(connection) {
    const [rows] = await connection.query('SELECT table_name AS name, table_comment AS comment FROM information_schema.tables WHERE table_schema = DATABASE()');
    return new Map(rows.map(({ name, comment }) => [name, comment]));
}
/** An own table's key may hold nulls, which a primary key can't, and more columns of text than fit at full length. */
function layoutOf({ table: { columns, key, own }, rows }) {
    const isWhole = rows.every((row) => key.every((name) => row[name] !== null));
    const texts = key.filter((name) => columns[name] === 'text');
    const isShort = (name) => own && ['service', 'year_month'].includes(name);
    const length = Math.min(191, Math.floor(700 / texts.filter((name) => !isShort(name)).length));
    const lines = Object.entries(columns).map(([name, type]) => {
        const kind = texts.includes(name) ? `VARCHAR(${isShort(name) ? 10 : length})` : TYPES[type];
        return `${escapeId(name)} ${kind}${key.includes(name) && isWhole ? ' NOT NULL' : ''}`;
    });
    const index = `${isWhole ? 'PRIMARY' : 'UNIQUE'} KEY (${escapeId(key)})`;
    return `(${lines.join(', ')}, ${index}) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin`;
}
const commentOf = (load) => `${(0,_target_js__WEBPACK_IMPORTED_MODULE_5__/* .describeLoad */ .sF)(load)}. tlc-actions format ${_target_js__WEBPACK_IMPORTED_MODULE_5__/* .FORMAT */ .uB}, layout ${(0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .Rj)(layoutOf(load))}`;
function refuseForeign(what, comment) {
    const format = /tlc-actions format (\d+)/.exec(comment)?.[1];
    if (!format)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`${what} was not made by tlc-actions. Rename it, or publish to another database.`);
    (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .refuseNewer */ ._$)(what, Number(format), _target_js__WEBPACK_IMPORTED_MODULE_5__/* .FORMAT */ .uB);
}
/** The rows themselves are compared, so that an edit made by hand is mended. */
async function holds(connection, { table, rows }) {
    const columns = Object.entries(table.columns);
    const [found] = await connection.query({ sql: 'SELECT * FROM ??', dateStrings: true }, [table.name]);
    const typed = found.map((row) => Object.fromEntries(columns.map(([name, type]) => [name, (0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_4__/* .cellOf */ .WC)(row[name], type)])));
    return (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .Rj)((0,_lake_tables_rows_js__WEBPACK_IMPORTED_MODULE_4__/* .sortedByKey */ .AN)(table, typed)) === (0,_shared_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .Rj)(rows);
}
async function insert(connection, into, { table, rows }) {
    const columns = Object.keys(table.columns);
    for (const batch of (0,_target_js__WEBPACK_IMPORTED_MODULE_5__/* .inBatches */ .oq)(rows, ROWS_AT_ONCE)) {
        const values = batch.map((row) => columns.map((name) => row[name]));
        await connection.query('INSERT INTO ?? (??) VALUES ?', [into, columns, values]);
    }
}


/***/ })

};
