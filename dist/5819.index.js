export const id = 5819;
export const ids = [5819];
export const modules = {

/***/ 6763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

var node_https__WEBPACK_IMPORTED_MODULE_1___namespace_cache;
var node_http__WEBPACK_IMPORTED_MODULE_0___namespace_cache;
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ proxyAgents)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var agent_base__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98894);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81970);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3669);





const KEEP = { keepAlive: true };
/** For the `requestHandler` of every AWS client, as the SDK by itself knows of no proxy. */
function proxyAgents({ proxy }) {
    return proxy ? { httpAgent: new ByHost(proxy), httpsAgent: new ByHost(proxy) } : {};
}
/** Decides for each request, as a client learns its hosts only when it sends one. */
class ByHost extends agent_base__WEBPACK_IMPORTED_MODULE_2__.Agent {
    proxyOf;
    agents = new Map();
    constructor(proxyOf) {
        super(KEEP);
        this.proxyOf = proxyOf;
    }
    connect(_request, { secureEndpoint, host = '', port }) {
        const origin = `http${secureEndpoint ? 's' : ''}://${/^[^[].*:/.test(host) ? `[${host}]` : host}:${port}`;
        const agent = this.agents.get(origin) ?? newAgent(this.proxyOf(new URL(origin)), secureEndpoint);
        this.agents.set(origin, agent);
        return agent;
    }
    destroy() {
        for (const agent of this.agents.values())
            agent.destroy();
        super.destroy();
    }
}
function newAgent(proxy, secure) {
    if (!proxy)
        return new (secure ? /*#__PURE__*/ (node_https__WEBPACK_IMPORTED_MODULE_1___namespace_cache || (node_https__WEBPACK_IMPORTED_MODULE_1___namespace_cache = __webpack_require__.t(node_https__WEBPACK_IMPORTED_MODULE_1__, 2))) : /*#__PURE__*/ (node_http__WEBPACK_IMPORTED_MODULE_0___namespace_cache || (node_http__WEBPACK_IMPORTED_MODULE_0___namespace_cache = __webpack_require__.t(node_http__WEBPACK_IMPORTED_MODULE_0__, 2)))).Agent(KEEP);
    return secure ? new https_proxy_agent__WEBPACK_IMPORTED_MODULE_4__.HttpsProxyAgent(proxy, KEEP) : new http_proxy_agent__WEBPACK_IMPORTED_MODULE_3__.HttpProxyAgent(proxy);
}


/***/ }),

/***/ 5819:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  glueTarget: () => (/* binding */ glueTarget)
});

// EXTERNAL MODULE: ./node_modules/@aws-sdk/client-glue/dist-cjs/index.js
var dist_cjs = __webpack_require__(46542);
// EXTERNAL MODULE: ./.cache/bundle/shared/aws/agents.js
var agents = __webpack_require__(6763);
// EXTERNAL MODULE: ./.cache/bundle/shared/errors.js
var errors = __webpack_require__(71144);
// EXTERNAL MODULE: ./node_modules/hyparquet-writer/src/write.js + 26 modules
var write = __webpack_require__(25498);
// EXTERNAL MODULE: ./.cache/bundle/trips/publish/target.js
var target = __webpack_require__(49113);
;// CONCATENATED MODULE: ./.cache/bundle/trips/publish/snapshots.js
// Parquet copies of whole tables, each in a folder of its own, as Athena reads every file in a folder.


const TYPES = {
    text: { type: 'BYTE_ARRAY', converted_type: 'UTF8' },
    date: { type: 'INT32', converted_type: 'DATE' },
    integer: { type: 'INT64' },
    decimal: { type: 'DOUBLE' },
    percent: { type: 'DOUBLE' },
    real: { type: 'DOUBLE' },
};
/** The snapshots of one table for one Glue database, so that pruning for one never breaks another. */
class Snapshots {
    lake;
    load;
    folder;
    constructor(lake, database, load) {
        this.lake = lake;
        this.load = load;
        this.folder = `output/snapshots/${database}/${load.table.name}`;
    }
    /** Each as the URL of its folder, newest first. */
    async locations() {
        return (await this.folders()).map((folder) => this.locationOf(folder));
    }
    /** Gives its location. */
    async write(now) {
        const folder = `${this.folder}/${(0,target/* stampOf */.Zs)(now)}`;
        await this.lake.write(`${folder}/${this.load.table.name}.parquet`, toParquet(this.load));
        return this.locationOf(folder);
    }
    /** Leaves `keep` in all, the one in use among them. */
    async prune(inUse, keep) {
        const others = (await this.folders()).filter((folder) => this.locationOf(folder) !== inUse);
        for (const folder of others.slice(keep - 1))
            await this.lake.removeFolder(folder);
    }
    locationOf(folder) {
        return `${this.lake.url(folder)}/`;
    }
    async folders() {
        const files = await this.lake.list(this.folder);
        return [
            ...new Set(files.flatMap(({ key }) => /^(.*\/\d{8}t\d{9}z)\/[^/]+\.parquet$/.exec(key)?.[1] ?? [])),
        ].reverse();
    }
}
function toParquet(load) {
    const columns = Object.entries(load.table.columns);
    const columnData = columns.map(([name, type]) => ({
        name,
        data: load.rows.map(({ [name]: cell = null }) => {
            if (cell === null)
                return null;
            return type === 'integer' ? BigInt(cell) : type === 'date' ? Date.parse(`${cell}`) / 86_400_000 : cell;
        }),
    }));
    const schema = [
        { name: 'root', num_children: columns.length },
        ...columns.map(([name, type]) => ({ name, repetition_type: 'OPTIONAL', ...TYPES[type] })),
    ];
    const kvMetadata = [{ key: 'description', value: (0,target/* describeLoad */.sF)(load) }];
    return new Uint8Array((0,write/* parquetWriteBuffer */.G)({ columnData, schema, kvMetadata }));
}

;// CONCATENATED MODULE: ./.cache/bundle/trips/publish/glue.js





const glue_TYPES = {
    text: 'string',
    date: 'date',
    integer: 'bigint',
    decimal: 'double',
    percent: 'double',
    real: 'double',
};
const HIVE = 'org.apache.hadoop.hive.ql.io.parquet';
function glueTarget(database, keep, context) {
    const { lake, clock, aws, signal } = context;
    const name = `Glue database ${database}`;
    const requestHandler = {
        ...(0,agents/* proxyAgents */.H)(aws),
        connectionTimeout: 10_000,
        requestTimeout: 60_000,
        throwOnRequestTimeout: true,
    };
    const glue = new dist_cjs/* GlueClient */.lPz({ credentials: aws.credentials, maxAttempts: 6, requestHandler });
    const DatabaseName = database;
    async function inspect(load) {
        const found = (await glue.send(new dist_cjs/* GetTableCommand */.QuZ({ DatabaseName, Name: load.table.name })).catch(orAbsent))?.Table;
        const what = `The table ${load.table.name} in ${name}`;
        if (found && !found.Parameters?.tlc_format) {
            throw new errors/* Failure */.HR(`${what} was not made by tlc-actions. Remove it, or publish to another database.`);
        }
        (0,errors/* refuseNewer */._$)(what, Number(found?.Parameters?.tlc_format ?? target/* FORMAT */.uB), target/* FORMAT */.uB);
        const snapshots = new Snapshots(lake, database, load);
        const location = found?.StorageDescriptor?.Location ?? '';
        const current = found?.Parameters?.tlc_content === load.content && (await snapshots.locations()).includes(location);
        return { load, exists: found !== undefined, snapshots, location, current };
    }
    async function publish(loads) {
        if (!(await glue.send(new dist_cjs/* GetDatabaseCommand */.vU({ Name: database })).catch(orAbsent))) {
            await glue.send(new dist_cjs/* CreateDatabaseCommand */.x_P({ DatabaseInput: { Name: database } }));
        }
        const tables = await Promise.all(loads.map(inspect));
        const changed = tables.filter(({ current }) => !current);
        // Every file is in place before any table points at one.
        const now = clock.now();
        for (const table of changed)
            table.location = await table.snapshots.write(now);
        signal?.throwIfAborted();
        for (const { load, exists, location } of changed) {
            const request = { DatabaseName, TableInput: tableInput(load, location) };
            if (exists)
                await glue.send(new dist_cjs/* UpdateTableCommand */.NQf({ ...request, SkipArchive: true }));
            else
                await glue.send(new dist_cjs/* CreateTableCommand */.IxS(request));
        }
        for (const { snapshots, location } of tables)
            await snapshots.prune(location, keep);
        return changed.map(({ load }) => load);
    }
    const explained = (error) => {
        if (error instanceof errors/* Failure */.HR)
            throw error;
        const remedy = 'Check the region, the credentials and their permissions for Glue.';
        throw new errors/* Failure */.HR(`${name}: ${(0,errors/* messageOf */.bD)(error).replace(/\.$/, '')}. ${remedy}`, { cause: error });
    };
    return { name, publish: (loads) => publish(loads).catch(explained) };
}
function orAbsent(error) {
    if (error.name !== 'EntityNotFoundException')
        throw error;
}
function tableInput(load, location) {
    return {
        Name: load.table.name,
        Description: (0,target/* describeLoad */.sF)(load),
        TableType: 'EXTERNAL_TABLE',
        Parameters: {
            EXTERNAL: 'TRUE',
            classification: 'parquet',
            // Redshift plans its queries by it.
            numRows: `${load.rows.length}`,
            tlc_format: `${target/* FORMAT */.uB}`,
            tlc_content: load.content,
        },
        PartitionKeys: [],
        StorageDescriptor: {
            Location: location,
            Columns: Object.entries(load.table.columns).map(([Name, type]) => ({ Name, Type: glue_TYPES[type] })),
            InputFormat: `${HIVE}.MapredParquetInputFormat`,
            OutputFormat: `${HIVE}.MapredParquetOutputFormat`,
            SerdeInfo: {
                SerializationLibrary: `${HIVE}.serde.ParquetHiveSerDe`,
                Parameters: { 'serialization.format': '1' },
            },
        },
    };
}


/***/ })

};
