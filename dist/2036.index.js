export const id = 2036;
export const ids = [2036];
export const modules = {

/***/ 22036:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   assumeRole: () => (/* binding */ assumeRole)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_sts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71695);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23424);


/** Trades an OIDC token for an hour's credentials. An SDK client given this calls it again as they near their end. */
async function assumeRole({ roleArn, sessionName, region, token }) {
    const request = { RoleArn: roleArn, RoleSessionName: sessionName, WebIdentityToken: await token() };
    const requestHandler = { connectionTimeout: 10_000, requestTimeout: 30_000, throwOnRequestTimeout: true };
    const sts = new _aws_sdk_client_sts__WEBPACK_IMPORTED_MODULE_0__/* .STSClient */ .iM({ region, maxAttempts: 6, requestHandler });
    try {
        const { Credentials: given } = await sts.send(new _aws_sdk_client_sts__WEBPACK_IMPORTED_MODULE_0__/* .AssumeRoleWithWebIdentityCommand */ .WH(request));
        if (!given?.AccessKeyId || !given.SecretAccessKey)
            throw new Error('the reply holds no credentials');
        return {
            accessKeyId: given.AccessKeyId,
            secretAccessKey: given.SecretAccessKey,
            sessionToken: given.SessionToken,
            expiration: given.Expiration,
        };
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`Cannot assume the role ${roleArn}: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).replace(/\.$/, '')}. ` +
            "Check that its trust policy names this repository and branch as the token's subject does.", { cause: error });
    }
    finally {
        sts.destroy();
    }
}


/***/ })

};
