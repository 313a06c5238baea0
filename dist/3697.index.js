export const id = 3697;
export const ids = [3697];
export const modules = {

/***/ 3697:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s3Client: () => (/* binding */ s3Client)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_s3__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53711);

/** A client with the deadlines that the SDK leaves out. */
async function s3Client({ s3Endpoint, credentials, idleMs = 60_000 }) {
    const config = {
        credentials,
        endpoint: s3Endpoint,
        forcePathStyle: s3Endpoint !== undefined,
        followRegionRedirects: true,
        requestHandler: {
            connectionTimeout: 10_000,
            socketTimeout: idleMs,
            requestTimeout: 10 * idleMs,
            throwOnRequestTimeout: true,
        },
    };
    const client = new _aws_sdk_client_s3__WEBPACK_IMPORTED_MODULE_0__/* .S3Client */ .YxF(config);
    // Any region will do to begin with, as S3 redirects to the bucket's own.
    return client.config.region().then(() => client, () => new _aws_sdk_client_s3__WEBPACK_IMPORTED_MODULE_0__/* .S3Client */ .YxF({ ...config, region: 'us-east-1' }));
}


/***/ })

};
