export const id = 5929;
export const ids = [5929];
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

/***/ 85929:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MySqlCatalog: () => (/* binding */ MySqlCatalog)
});

// EXTERNAL MODULE: ./.cache/bundle/shared/mysql/connection.js
var mysql_connection = __webpack_require__(45276);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
;// CONCATENATED MODULE: ./.cache/bundle/trips/lake/catalog/mysql-schema.js

/**
 * Entry n takes the tables to format n + 1. Add entries; never change one that was released.
 * MySQL commits each of these statements by itself, so each must be harmless when run twice.
 */
const MIGRATIONS = [
    [
        `CREATE TABLE IF NOT EXISTS dataset_meta (
      id INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
      name VARCHAR(64) NOT NULL UNIQUE,
      service VARCHAR(16) NOT NULL,
      month CHAR(7) NOT NULL,
      dataset_link TEXT NOT NULL,
      default_link TEXT NOT NULL,
      state VARCHAR(16) NOT NULL DEFAULT 'missing',
      error TEXT,
      updated_at DATETIME(3) NOT NULL,
      fetched_link TEXT,
      size_bytes BIGINT,
      etag VARCHAR(512),
      sha256 CHAR(64),
      row_count BIGINT,
      file_columns MEDIUMTEXT,
      converted_from VARCHAR(16),
      converted_bytes BIGINT,
      fetched_at DATETIME(3)
    ) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin`,
        // Fails on a dataset_meta that some other program made, before anything is written to it.
        'SELECT name, default_link, state FROM dataset_meta LIMIT 0',
        `CREATE TABLE IF NOT EXISTS dataset_log (
      id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
      dataset_id INT NOT NULL,
      logged_at DATETIME(3) NOT NULL,
      state VARCHAR(16) NOT NULL,
      error TEXT,
      sha256 CHAR(64),
      KEY (dataset_id)
    ) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin`,
    ],
];
async function versionOf(connection) {
    try {
        const [rows] = await connection.query('SELECT MAX(version) AS version FROM catalog_format');
        return rows[0]?.version ?? 0;
    }
    catch (error) {
        if ((0,errors/* codeOf */.$N)(error) === 'ER_NO_SUCH_TABLE')
            return 0;
        throw error;
    }
}
async function migrate(connection, migrations = MIGRATIONS) {
    if ((await versionOf(connection)) === migrations.length)
        return;
    // The lock goes when the connection does.
    const [locks] = await connection.query("SELECT GET_LOCK('tlc_catalog_format', 60) AS held");
    if (locks[0]?.held !== 1)
        throw new errors/* Failure */.HR('Another run is still upgrading the MySQL catalog. Run again when it ends.');
    const version = await versionOf(connection);
    (0,errors/* refuseNewer */._$)('The MySQL catalog', version, migrations.length);
    await connection.query('CREATE TABLE IF NOT EXISTS catalog_format (version INT NOT NULL PRIMARY KEY)');
    for (const [index, statements] of migrations.entries()) {
        if (index < version)
            continue;
        for (const statement of statements)
            await connection.query(statement).catch(explainForeignTable);
        await connection.execute('INSERT INTO catalog_format (version) VALUES (?)', [index + 1]);
    }
}
function explainForeignTable(error) {
    if ((0,errors/* codeOf */.$N)(error) !== 'ER_BAD_FIELD_ERROR')
        throw error;
    throw new errors/* Failure */.HR("The catalog's database has a dataset_meta table from another program. Name another database.");
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/lake/catalog/mysql-catalog.js


// dataset_link follows the source only while it equals default_link, that is, until somebody edits it.
const REGISTER = `
  INSERT INTO dataset_meta (name, service, month, dataset_link, default_link, updated_at) VALUES (?, ?, ?, ?, ?, ?)
  ON DUPLICATE KEY UPDATE dataset_link = IF(dataset_link = default_link, ?, dataset_link), default_link = ?`;
const SAVE_RECEIPT = `
  UPDATE dataset_meta SET fetched_link = ?, size_bytes = ?, etag = ?, sha256 = ?, row_count = ?, file_columns = ?,
    converted_from = ?, converted_bytes = ?, fetched_at = ?
  WHERE name = ?`;
const APPEND_LOG = `
  INSERT INTO dataset_log (dataset_id, logged_at, state, error, sha256)
  SELECT id, updated_at, state, error, ? FROM dataset_meta WHERE name = ?`;
const HISTORY = `
  SELECT log.state, log.error, log.logged_at AS updated_at
  FROM dataset_log log INNER JOIN dataset_meta meta ON meta.id = log.dataset_id
  WHERE meta.name = ? ORDER BY log.id`;
class MySqlCatalog {
    address;
    migrated;
    constructor(address) {
        this.address = address;
    }
    register(listings, at) {
        return this.connected(async (connection) => {
            const [rows] = await connection.query('SELECT name, default_link FROM dataset_meta');
            const known = new Map(rows.map((row) => [row.name, row.default_link]));
            for (const { dataset, link } of listings) {
                if (known.get(dataset.name) === link)
                    continue;
                await connection.execute(REGISTER, [
                    dataset.name,
                    dataset.service,
                    dataset.month,
                    link,
                    link,
                    new Date(at),
                    link,
                    link,
                ]);
            }
        });
    }
    async entries() {
        const rows = await this.select('SELECT * FROM dataset_meta ORDER BY name', []);
        return new Map(rows.map((row) => [row.name, entryOf(row)]));
    }
    async entry({ name }) {
        return (await this.select('SELECT * FROM dataset_meta WHERE name = ?', [name])).map(entryOf)[0];
    }
    record({ name }, { state, at, error }, receipt) {
        return this.connected((connection) => (0,mysql_connection/* inTransaction */.s)(connection, async () => {
            const values = [state, error?.slice(0, 8000) ?? null, new Date(at), name];
            await connection.execute('UPDATE dataset_meta SET state = ?, error = ?, updated_at = ? WHERE name = ?', values);
            if (receipt)
                await connection.execute(SAVE_RECEIPT, [...receiptValues(receipt), name]);
            await connection.execute(APPEND_LOG, [receipt?.sha256 ?? null, name]);
        }));
    }
    async history({ name }) {
        return (await this.select(HISTORY, [name])).map(eventOf);
    }
    select(sql, values) {
        return this.connected(async (connection) => (await connection.execute(sql, values))[0]);
    }
    async connected(use) {
        this.migrated ??= (0,mysql_connection/* withMySql */.H)(this.address, migrate);
        await this.migrated;
        return (0,mysql_connection/* withMySql */.H)(this.address, use);
    }
}
function receiptValues({ link, size, etag, sha256, rows, columns, converted, fetchedAt, }) {
    const conversion = [converted?.from ?? null, converted?.size ?? null];
    return [link, size, etag ?? null, sha256, rows, JSON.stringify(columns), ...conversion, new Date(fetchedAt)];
}
function eventOf(row) {
    return { state: row.state, at: row.updated_at.toISOString(), error: row.error ?? undefined };
}
function entryOf(row) {
    const link = row.dataset_link.trim();
    return {
        dataset: row.name,
        ...eventOf(row),
        editedLink: link && link !== row.default_link ? link : undefined,
        receipt: row.sha256 ? receiptOf(row) : undefined,
    };
}
function receiptOf(row) {
    return {
        link: row.fetched_link,
        size: row.size_bytes,
        sha256: row.sha256,
        rows: row.row_count,
        etag: row.etag ?? undefined,
        columns: JSON.parse(row.file_columns),
        converted: row.converted_from ? { from: row.converted_from, size: row.converted_bytes } : undefined,
        fetchedAt: row.fetched_at.toISOString(),
    };
}


/***/ })

};
