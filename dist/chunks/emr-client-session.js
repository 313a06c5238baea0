import { __commonJSMin, __requireESM } from "./rolldown-runtime.js";
import { parseS3Url } from "./shared-aws-s3-url.js";
import { Failure, UsageError, codeOf, messageOf } from "./shared-errors.js";
import { openLake } from "./shared-storage-open.js";
import { MINUTE } from "./emr-job-settings.js";
import { require_dist_cjs as require_dist_cjs$1 } from "./aws-sdk-client-emr.js";
import { client_exports, dist_es_exports, httpAuthSchemes_exports, init_client, init_dist_es, init_httpAuthSchemes, init_protocols as init_protocols$1, init_protocols$1 as init_protocols, init_retry, protocols_exports as protocols_exports$1, protocols_exports$1 as protocols_exports, require_dist_cjs as require_dist_cjs$2, require_dist_cjs$2 as require_dist_cjs$3, retry_exports } from "./aws-sdk-credential-provider-node.js";
import { checksum_exports, client_exports as client_exports$1, config_exports, endpoints_exports, init_checksum, init_client as init_client$1, init_config, init_endpoints, init_schema, init_serde, schema_exports, serde_exports } from "./smithy-core-checksum.js";
import { proxyAgents } from "./shared-aws-agents.js";
import { statusOf } from "./shared-aws-status.js";
import { sentence } from "./emr-diagnosis-log-text.js";
import { callRemedy } from "./emr-diagnosis-service-remedies.js";
// src/emr/client/errors.ts
var EmrError = class extends Failure {
	kind;
	status;
	constructor(message, kind, status, cause) {
		super(message, { cause });
		this.kind = kind;
		this.status = status;
	}
};
function isKind(error, kind) {
	return error instanceof EmrError && error.kind === kind;
}
/** Whether EMR does not know an id, or does not know it yet. For clusters, EMR reports this as an invalid request. */
function isNotFound(error) {
	return isKind(error, "refused") && /^(InvalidRequest|ResourceNotFound)Exception$/.test(error.cause.name);
}
function isDenied(error) {
	return isKind(error, "refused") && /^AccessDenied/.test(error.cause.name);
}
/** Whether an idempotency token has already been used for a different request. */
function isConflict(error) {
	return isKind(error, "refused") && error.cause.name === "ConflictException";
}
function emrError(operation, input, error) {
	const { ClusterId, JobFlowId, JobFlowIds, applicationId } = input;
	const cluster = ClusterId ?? JobFlowId ?? JobFlowIds;
	const subject = cluster ? ` for cluster ${cluster}` : applicationId ? ` for application ${applicationId}` : "";
	const cause = messageOf(error);
	const remedy = error instanceof Failure ? void 0 : callRemedy(`${error.name} ${cause}`);
	return new EmrError(`EMR ${operation} failed${subject}: ${sentence(cause, remedy)}`, kindOf(error), statusOf(error), error);
}
function kindOf(error) {
	const { name } = error;
	const status = statusOf(error) ?? 0;
	if (error instanceof Failure || name === "CredentialsProviderError") return "refused";
	if (/Throttl|RequestLimitExceeded/.test(name) || status === 429) return "busy";
	if (/^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN)$/.test(codeOf(error) ?? "")) return "busy";
	if (/ExpiredToken/.test(name)) return "expired";
	return status >= 400 && status < 500 && status !== 408 && !/^InternalServer/.test(name) ? "refused" : "unclear";
}
// node_modules/@aws-sdk/client-emr-serverless/dist-cjs/index.js
var require_dist_cjs = /* @__PURE__ */ __commonJSMin(((exports) => {
	const { awsEndpointFunctions, emitWarningIfUnsupportedVersion: emitWarningIfUnsupportedVersion$1, createDefaultUserAgentProvider, getDefaultSocketTimeout, NODE_APP_ID_CONFIG_OPTIONS, getAwsRegionExtensionConfiguration, resolveAwsRegionExtensionConfiguration, resolveUserAgentConfig, resolveHostHeaderConfig, getUserAgentPlugin, getHostHeaderPlugin, getLoggerPlugin, getRecursionDetectionPlugin } = (init_client(), __requireESM(client_exports));
	const { getHttpAuthSchemeEndpointRuleSetPlugin, DefaultIdentityProviderConfig, getHttpSigningPlugin, createPaginator } = (init_dist_es(), __requireESM(dist_es_exports));
	const { normalizeProvider, getSmithyContext, ServiceException, NoOpLogger, emitWarningIfUnsupportedVersion, loadConfigsForDefaultMode, getDefaultExtensionConfiguration, resolveDefaultRuntimeConfig, Client, makeBuilder, createAggregatedClient } = (init_client$1(), __requireESM(client_exports$1));
	const { Command: $Command } = (init_client$1(), __requireESM(client_exports$1));
	const { resolveDefaultsModeConfig, loadConfig, NODE_USE_FIPS_ENDPOINT_CONFIG_OPTIONS, NODE_USE_DUALSTACK_ENDPOINT_CONFIG_OPTIONS, NODE_REGION_CONFIG_OPTIONS, NODE_REGION_CONFIG_FILE_OPTIONS, resolveRegionConfig } = (init_config(), __requireESM(config_exports));
	const { BinaryDecisionDiagram, EndpointCache, decideEndpoint, customEndpointFunctions, resolveEndpointConfig, getEndpointPlugin } = (init_endpoints(), __requireESM(endpoints_exports));
	const { parseUrl, getHttpHandlerExtensionConfiguration, resolveHttpHandlerRuntimeConfig, getContentLengthPlugin } = (init_protocols(), __requireESM(protocols_exports));
	const { DEFAULT_RETRY_MODE, NODE_RETRY_MODE_CONFIG_OPTIONS, NODE_MAX_ATTEMPT_CONFIG_OPTIONS, resolveRetryConfig, getRetryPlugin } = (init_retry(), __requireESM(retry_exports));
	const { TypeRegistry, getSchemaSerdePlugin } = (init_schema(), __requireESM(schema_exports));
	const { resolveAwsSdkSigV4Config, AwsSdkSigV4Signer, NODE_AUTH_SCHEME_PREFERENCE_OPTIONS } = (init_httpAuthSchemes(), __requireESM(httpAuthSchemes_exports));
	const { defaultProvider } = require_dist_cjs$2();
	const { toUtf8, fromUtf8, toBase64, fromBase64, calculateBodyLength } = (init_serde(), __requireESM(serde_exports));
	const { streamCollector, NodeHttpHandler } = require_dist_cjs$3();
	const { AwsRestJsonProtocol } = (init_protocols$1(), __requireESM(protocols_exports$1));
	const { Sha256 } = (init_checksum(), __requireESM(checksum_exports));
	const defaultEMRServerlessHttpAuthSchemeParametersProvider = async (config, context, input) => {
		return {
			operation: getSmithyContext(context).operation,
			region: await normalizeProvider(config.region)() || (() => {
				throw new Error("expected `region` to be configured for `aws.auth#sigv4`");
			})()
		};
	};
	function createAwsAuthSigv4HttpAuthOption(authParameters) {
		return {
			schemeId: "aws.auth#sigv4",
			signingProperties: {
				name: "emr-serverless",
				region: authParameters.region
			},
			propertiesExtractor: (config, context) => ({ signingProperties: {
				config,
				context
			} })
		};
	}
	const defaultEMRServerlessHttpAuthSchemeProvider = (authParameters) => {
		const options = [];
		switch (authParameters.operation) {
			default: options.push(createAwsAuthSigv4HttpAuthOption(authParameters));
		}
		return options;
	};
	const resolveHttpAuthSchemeConfig = (config) => {
		const config_0 = resolveAwsSdkSigV4Config(config);
		return Object.assign(config_0, { authSchemePreference: normalizeProvider(config.authSchemePreference ?? []) });
	};
	const resolveClientEndpointParameters = (options) => {
		return Object.assign(options, {
			useDualstackEndpoint: options.useDualstackEndpoint ?? false,
			useFipsEndpoint: options.useFipsEndpoint ?? false,
			defaultSigningName: "emr-serverless"
		});
	};
	const commonParams = {
		UseFIPS: {
			type: "builtInParams",
			name: "useFipsEndpoint"
		},
		Endpoint: {
			type: "builtInParams",
			name: "endpoint"
		},
		Region: {
			type: "builtInParams",
			name: "region"
		},
		UseDualStack: {
			type: "builtInParams",
			name: "useDualstackEndpoint"
		}
	};
	var packageInfo = { version: "3.1168.0" };
	const k = "ref";
	const a = -1;
	const b = true;
	const c = "isSet";
	const d = "PartitionResult";
	const e = "booleanEquals";
	const f = "getAttr";
	const g = { [k]: "Endpoint" };
	const h = { [k]: d };
	const i = {};
	const j = [{ [k]: "Region" }];
	const _data = {
		conditions: [
			[c, [g]],
			[c, j],
			[
				"aws.partition",
				j,
				d
			],
			[e, [{ [k]: "UseFIPS" }, b]],
			[e, [{ [k]: "UseDualStack" }, b]],
			[e, [{
				fn: f,
				argv: [h, "supportsDualStack"]
			}, b]],
			[e, [{
				fn: f,
				argv: [h, "supportsFIPS"]
			}, b]]
		],
		results: [
			[a],
			[a, "Invalid Configuration: FIPS and custom endpoint are not supported"],
			[a, "Invalid Configuration: Dualstack and custom endpoint are not supported"],
			[g, i],
			["https://emr-serverless-fips.{Region}.{PartitionResult#dualStackDnsSuffix}", i],
			[a, "FIPS and DualStack are enabled, but this partition does not support one or both"],
			["https://emr-serverless-fips.{Region}.{PartitionResult#dnsSuffix}", i],
			[a, "FIPS is enabled but this partition does not support FIPS"],
			["https://emr-serverless.{Region}.{PartitionResult#dualStackDnsSuffix}", i],
			[a, "DualStack is enabled but this partition does not support DualStack"],
			["https://emr-serverless.{Region}.{PartitionResult#dnsSuffix}", i],
			[a, "Invalid Configuration: Missing Region"]
		]
	};
	const root = 2;
	const nodes = new Int32Array([
		-1,
		1,
		-1,
		0,
		12,
		3,
		1,
		4,
		0x5f5e10b,
		2,
		5,
		0x5f5e10b,
		3,
		8,
		6,
		4,
		7,
		0x5f5e10a,
		5,
		0x5f5e108,
		0x5f5e109,
		4,
		10,
		9,
		6,
		0x5f5e106,
		0x5f5e107,
		5,
		11,
		0x5f5e105,
		6,
		0x5f5e104,
		0x5f5e105,
		3,
		0x5f5e101,
		13,
		4,
		0x5f5e102,
		0x5f5e103
	]);
	const bdd = BinaryDecisionDiagram.from(nodes, root, _data.conditions, _data.results);
	const cache = new EndpointCache({
		size: 50,
		params: [
			"Endpoint",
			"Region",
			"UseDualStack",
			"UseFIPS"
		]
	});
	const defaultEndpointResolver = (endpointParams, context = {}) => {
		return cache.get(endpointParams, () => decideEndpoint(bdd, {
			endpointParams,
			logger: context.logger
		}));
	};
	customEndpointFunctions.aws = awsEndpointFunctions;
	var EMRServerlessServiceException = class EMRServerlessServiceException extends ServiceException {
		static shapeId = "smithy.ts.sdk.synthetic.com.amazonaws.emrserverless#EMRServerlessServiceException";
		constructor(options) {
			super(options);
			Object.setPrototypeOf(this, EMRServerlessServiceException.prototype);
		}
	};
	var ConflictException = class ConflictException extends EMRServerlessServiceException {
		static shapeId = "com.amazonaws.emrserverless#ConflictException";
		name = "ConflictException";
		$fault = "client";
		constructor(opts) {
			super({
				name: "ConflictException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ConflictException.prototype);
		}
	};
	var InternalServerException = class InternalServerException extends EMRServerlessServiceException {
		static shapeId = "com.amazonaws.emrserverless#InternalServerException";
		name = "InternalServerException";
		$fault = "server";
		constructor(opts) {
			super({
				name: "InternalServerException",
				$fault: "server",
				...opts
			});
			Object.setPrototypeOf(this, InternalServerException.prototype);
		}
	};
	var ResourceNotFoundException = class ResourceNotFoundException extends EMRServerlessServiceException {
		static shapeId = "com.amazonaws.emrserverless#ResourceNotFoundException";
		name = "ResourceNotFoundException";
		$fault = "client";
		constructor(opts) {
			super({
				name: "ResourceNotFoundException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ResourceNotFoundException.prototype);
		}
	};
	var ValidationException = class ValidationException extends EMRServerlessServiceException {
		static shapeId = "com.amazonaws.emrserverless#ValidationException";
		name = "ValidationException";
		$fault = "client";
		constructor(opts) {
			super({
				name: "ValidationException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ValidationException.prototype);
		}
	};
	var ServiceQuotaExceededException = class ServiceQuotaExceededException extends EMRServerlessServiceException {
		static shapeId = "com.amazonaws.emrserverless#ServiceQuotaExceededException";
		name = "ServiceQuotaExceededException";
		$fault = "client";
		constructor(opts) {
			super({
				name: "ServiceQuotaExceededException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ServiceQuotaExceededException.prototype);
		}
	};
	const _A = "Application";
	const _AL = "ApplicationList";
	const _AS = "ApplicationSummary";
	const _ASC = "AutoStartConfig";
	const _ASCu = "AutoStopConfig";
	const _C = "Configuration";
	const _CA = "CreateApplication";
	const _CAR = "CreateApplicationRequest";
	const _CARr = "CreateApplicationResponse";
	const _CE = "ConflictException";
	const _CJR = "CancelJobRun";
	const _CJRR = "CancelJobRunRequest";
	const _CJRRa = "CancelJobRunResponse";
	const _CL = "ConfigurationList";
	const _CO = "ConfigurationOverrides";
	const _CWLC = "CloudWatchLoggingConfiguration";
	const _DA = "DeleteApplication";
	const _DAR = "DeleteApplicationRequest";
	const _DARe = "DeleteApplicationResponse";
	const _DEC = "DiskEncryptionConfiguration";
	const _EPA = "EntryPointArgument";
	const _EPAn = "EntryPointArguments";
	const _EPP = "EntryPointPath";
	const _GA = "GetApplication";
	const _GAR = "GetApplicationRequest";
	const _GARe = "GetApplicationResponse";
	const _GDFJR = "GetDashboardForJobRun";
	const _GDFJRR = "GetDashboardForJobRunRequest";
	const _GDFJRRe = "GetDashboardForJobRunResponse";
	const _GJR = "GetJobRun";
	const _GJRR = "GetJobRunRequest";
	const _GJRRe = "GetJobRunResponse";
	const _GRD = "GetResourceDashboard";
	const _GRDR = "GetResourceDashboardRequest";
	const _GRDRe = "GetResourceDashboardResponse";
	const _GS = "GetSession";
	const _GSE = "GetSessionEndpoint";
	const _GSER = "GetSessionEndpointRequest";
	const _GSERe = "GetSessionEndpointResponse";
	const _GSR = "GetSessionRequest";
	const _GSRe = "GetSessionResponse";
	const _H = "Hive";
	const _HCP = "HiveCliParameters";
	const _IC = "ImageConfiguration";
	const _ICC = "IdentityCenterConfiguration";
	const _ICCI = "IdentityCenterConfigurationInput";
	const _ICCM = "InitialCapacityConfigMap";
	const _ICCn = "InitialCapacityConfig";
	const _ICI = "ImageConfigurationInput";
	const _ICn = "InteractiveConfiguration";
	const _ISE = "InternalServerException";
	const _ISP = "InitScriptPath";
	const _JD = "JobDriver";
	const _JLCAC = "JobLevelCostAllocationConfiguration";
	const _JR = "JobRun";
	const _JRA = "JobRunAttempts";
	const _JRAS = "JobRunAttemptSummary";
	const _JREIP = "JobRunExecutionIamPolicy";
	const _JRS = "JobRunSummary";
	const _JRo = "JobRuns";
	const _LA = "ListApplications";
	const _LAR = "ListApplicationsRequest";
	const _LARi = "ListApplicationsResponse";
	const _LJR = "ListJobRuns";
	const _LJRA = "ListJobRunAttempts";
	const _LJRAR = "ListJobRunAttemptsRequest";
	const _LJRARi = "ListJobRunAttemptsResponse";
	const _LJRR = "ListJobRunsRequest";
	const _LJRRi = "ListJobRunsResponse";
	const _LS = "ListSessions";
	const _LSR = "ListSessionsRequest";
	const _LSRi = "ListSessionsResponse";
	const _LTFR = "ListTagsForResource";
	const _LTFRR = "ListTagsForResourceRequest";
	const _LTFRRi = "ListTagsForResourceResponse";
	const _LTM = "LogTypeMap";
	const _MAR = "MaximumAllowedResources";
	const _MC = "MonitoringConfiguration";
	const _MPMC = "ManagedPersistenceMonitoringConfiguration";
	const _NC = "NetworkConfiguration";
	const _PMC = "PrometheusMonitoringConfiguration";
	const _Q = "Query";
	const _RNFE = "ResourceNotFoundException";
	const _RP = "RetryPolicy";
	const _RU = "ResourceUtilization";
	const _S = "Session";
	const _SA = "StartApplication";
	const _SAR = "StartApplicationRequest";
	const _SARt = "StartApplicationResponse";
	const _SARto = "StopApplicationRequest";
	const _SARtop = "StopApplicationResponse";
	const _SAT = "SessionAuthToken";
	const _SAt = "StopApplication";
	const _SC = "SchedulerConfiguration";
	const _SCO = "SessionConfigurationOverrides";
	const _SJR = "StartJobRun";
	const _SJRR = "StartJobRunRequest";
	const _SJRRt = "StartJobRunResponse";
	const _SMC = "S3MonitoringConfiguration";
	const _SPM = "SensitivePropertiesMap";
	const _SQEE = "ServiceQuotaExceededException";
	const _SS = "SessionSummary";
	const _SSP = "SparkSubmitParameters";
	const _SSR = "StartSessionRequest";
	const _SSRt = "StartSessionResponse";
	const _SSp = "SparkSubmit";
	const _SSt = "StartSession";
	const _Se = "Sessions";
	const _TR = "TagResource";
	const _TRR = "TagResourceRequest";
	const _TRRa = "TagResourceResponse";
	const _TRU = "TotalResourceUtilization";
	const _TS = "TerminateSession";
	const _TSR = "TerminateSessionRequest";
	const _TSRe = "TerminateSessionResponse";
	const _UA = "UpdateApplication";
	const _UAR = "UpdateApplicationRequest";
	const _UARp = "UpdateApplicationResponse";
	const _UR = "UntagResource";
	const _URR = "UntagResourceRequest";
	const _URRn = "UntagResourceResponse";
	const _VE = "ValidationException";
	const _WRC = "WorkerResourceConfig";
	const _WTS = "WorkerTypeSpecification";
	const _WTSI = "WorkerTypeSpecificationInput";
	const _WTSIM = "WorkerTypeSpecificationInputMap";
	const _WTSM = "WorkerTypeSpecificationMap";
	const _a = "arn";
	const _aC = "applicationConfiguration";
	const _aCA = "attemptCreatedAt";
	const _aI = "applicationId";
	const _aLDR = "applicationLevelDigestResolution";
	const _aSC = "autoStartConfiguration";
	const _aSCu = "autoStopConfiguration";
	const _aSPL = "accessSystemProfileLogs";
	const _aT = "authToken";
	const _aTEA = "authTokenExpiresAt";
	const _aUA = "attemptUpdatedAt";
	const _ap = "application";
	const _app = "applications";
	const _ar = "architecture";
	const _at = "attempt";
	const _bRU = "billedResourceUtilization";
	const _c = "client";
	const _cA = "createdAt";
	const _cAA = "createdAtAfter";
	const _cAB = "createdAtBefore";
	const _cB = "createdBy";
	const _cO = "configurationOverrides";
	const _cT = "clientToken";
	const _cWLC = "cloudWatchLoggingConfiguration";
	const _cl = "classification";
	const _co = "configurations";
	const _cp = "cpu";
	const _d = "disk";
	const _dEC = "diskEncryptionConfiguration";
	const _dT = "diskType";
	const _e = "error";
	const _eA = "endedAt";
	const _eC = "encryptionContext";
	const _eIP = "executionIamPolicy";
	const _eKA = "encryptionKeyArn";
	const _eP = "entryPoint";
	const _ePA = "entryPointArguments";
	const _eR = "executionRole";
	const _eRA = "executionRoleArn";
	const _eTM = "executionTimeoutMinutes";
	const _en = "enabled";
	const _end = "endpoint";
	const _h = "hive";
	const _hE = "httpError";
	const _hQ = "httpQuery";
	const _ht = "http";
	const _i = "id";
	const _iC = "initialCapacity";
	const _iCAA = "identityCenterApplicationArn";
	const _iCC = "identityCenterConfiguration";
	const _iCIA = "identityCenterInstanceArn";
	const _iCm = "imageConfiguration";
	const _iCn = "interactiveConfiguration";
	const _iQF = "initQueryFile";
	const _iS = "idleSince";
	const _iTM = "idleTimeoutMinutes";
	const _iU = "imageUri";
	const _jCA = "jobCreatedAt";
	const _jD = "jobDriver";
	const _jLCAC = "jobLevelCostAllocationConfiguration";
	const _jR = "jobRun";
	const _jRA = "jobRunAttempts";
	const _jRI = "jobRunId";
	const _jRo = "jobRuns";
	const _lEE = "livyEndpointEnabled";
	const _lGN = "logGroupName";
	const _lSNP = "logStreamNamePrefix";
	const _lT = "logTypes";
	const _lU = "logUri";
	const _m = "message";
	const _mA = "maxAttempts";
	const _mC = "maximumCapacity";
	const _mCR = "maxConcurrentRuns";
	const _mCo = "monitoringConfiguration";
	const _mFAPH = "maxFailedAttemptsPerHour";
	const _mGBH = "memoryGBHour";
	const _mPMC = "managedPersistenceMonitoringConfiguration";
	const _mR = "maxResults";
	const _me = "memory";
	const _mo = "mode";
	const _n = "name";
	const _nC = "networkConfiguration";
	const _nT = "nextToken";
	const _p = "properties";
	const _pA = "policyArns";
	const _pMC = "prometheusMonitoringConfiguration";
	const _pa = "parameters";
	const _po = "policy";
	const _q = "query";
	const _qDM = "queuedDurationMilliseconds";
	const _qTM = "queueTimeoutMinutes";
	const _rA = "resourceArn";
	const _rC = "runtimeConfiguration";
	const _rI = "resourceId";
	const _rID = "resolvedImageDigest";
	const _rL = "releaseLabel";
	const _rP = "retryPolicy";
	const _rT = "resourceType";
	const _rWU = "remoteWriteUrl";
	const _s = "smithy.ts.sdk.synthetic.com.amazonaws.emrserverless";
	const _sA = "startedAt";
	const _sC = "schedulerConfiguration";
	const _sD = "stateDetails";
	const _sE = "studioEnabled";
	const _sEe = "sessionEnabled";
	const _sGBH = "storageGBHour";
	const _sGI = "securityGroupIds";
	const _sGPIS = "shutdownGracePeriodInSeconds";
	const _sI = "sessionId";
	const _sIu = "subnetIds";
	const _sMC = "s3MonitoringConfiguration";
	const _sS = "sparkSubmit";
	const _sSP = "sparkSubmitParameters";
	const _se = "server";
	const _ses = "session";
	const _sess = "sessions";
	const _st = "state";
	const _sta = "states";
	const _t = "type";
	const _tEDS = "totalExecutionDurationSeconds";
	const _tK = "tagKeys";
	const _tRU = "totalResourceUtilization";
	const _ta = "tags";
	const _u = "url";
	const _uA = "updatedAt";
	const _uBSE = "userBackgroundSessionsEnabled";
	const _vCPUH = "vCPUHour";
	const _wC = "workerCount";
	const _wCo = "workerConfiguration";
	const _wTS = "workerTypeSpecifications";
	const n0 = "com.amazonaws.emrserverless";
	const _s_registry = new TypeRegistry(_s);
	var EMRServerlessServiceException$ = [
		-3,
		_s,
		"EMRServerlessServiceException",
		0,
		[],
		[]
	];
	_s_registry.registerError(EMRServerlessServiceException$, EMRServerlessServiceException);
	const n0_registry = new TypeRegistry(n0);
	var ConflictException$ = [
		-3,
		n0,
		_CE,
		{
			[_e]: _c,
			[_hE]: 409
		},
		[_m],
		[0],
		1
	];
	n0_registry.registerError(ConflictException$, ConflictException);
	var InternalServerException$ = [
		-3,
		n0,
		_ISE,
		{
			[_e]: _se,
			[_hE]: 500
		},
		[_m],
		[0],
		1
	];
	n0_registry.registerError(InternalServerException$, InternalServerException);
	var ResourceNotFoundException$ = [
		-3,
		n0,
		_RNFE,
		{
			[_e]: _c,
			[_hE]: 404
		},
		[_m],
		[0],
		1
	];
	n0_registry.registerError(ResourceNotFoundException$, ResourceNotFoundException);
	var ServiceQuotaExceededException$ = [
		-3,
		n0,
		_SQEE,
		{
			[_e]: _c,
			[_hE]: 402
		},
		[_m],
		[0],
		1
	];
	n0_registry.registerError(ServiceQuotaExceededException$, ServiceQuotaExceededException);
	var ValidationException$ = [
		-3,
		n0,
		_VE,
		{
			[_e]: _c,
			[_hE]: 400
		},
		[_m],
		[0],
		1
	];
	n0_registry.registerError(ValidationException$, ValidationException);
	const errorTypeRegistries = [_s_registry, n0_registry];
	var EntryPointArgument = [
		0,
		n0,
		_EPA,
		8,
		0
	];
	var EntryPointPath = [
		0,
		n0,
		_EPP,
		8,
		0
	];
	var HiveCliParameters = [
		0,
		n0,
		_HCP,
		8,
		0
	];
	var InitScriptPath = [
		0,
		n0,
		_ISP,
		8,
		0
	];
	var Query = [
		0,
		n0,
		_Q,
		8,
		0
	];
	var SessionAuthToken = [
		0,
		n0,
		_SAT,
		8,
		0
	];
	var SparkSubmitParameters = [
		0,
		n0,
		_SSP,
		8,
		0
	];
	var Application$ = [
		3,
		n0,
		_A,
		0,
		[
			_aI,
			_a,
			_rL,
			_t,
			_st,
			_cA,
			_uA,
			_n,
			_sD,
			_iC,
			_mC,
			_ta,
			_aSC,
			_aSCu,
			_nC,
			_ar,
			_iCm,
			_wTS,
			_rC,
			_mCo,
			_dEC,
			_iCn,
			_sC,
			_iCC,
			_jLCAC
		],
		[
			0,
			0,
			0,
			0,
			0,
			4,
			4,
			0,
			0,
			() => InitialCapacityConfigMap,
			() => MaximumAllowedResources$,
			128,
			() => AutoStartConfig$,
			() => AutoStopConfig$,
			() => NetworkConfiguration$,
			0,
			() => ImageConfiguration$,
			() => WorkerTypeSpecificationMap,
			[() => ConfigurationList, 0],
			() => MonitoringConfiguration$,
			() => DiskEncryptionConfiguration$,
			() => InteractiveConfiguration$,
			() => SchedulerConfiguration$,
			() => IdentityCenterConfiguration$,
			() => JobLevelCostAllocationConfiguration$
		],
		7
	];
	var ApplicationSummary$ = [
		3,
		n0,
		_AS,
		0,
		[
			_i,
			_a,
			_rL,
			_t,
			_st,
			_cA,
			_uA,
			_n,
			_sD,
			_ar
		],
		[
			0,
			0,
			0,
			0,
			0,
			4,
			4,
			0,
			0,
			0
		],
		7
	];
	var AutoStartConfig$ = [
		3,
		n0,
		_ASC,
		0,
		[_en],
		[2]
	];
	var AutoStopConfig$ = [
		3,
		n0,
		_ASCu,
		0,
		[_en, _iTM],
		[2, 1]
	];
	var CancelJobRunRequest$ = [
		3,
		n0,
		_CJRR,
		0,
		[
			_aI,
			_jRI,
			_sGPIS
		],
		[
			[0, 1],
			[0, 1],
			[1, { [_hQ]: _sGPIS }]
		],
		2
	];
	var CancelJobRunResponse$ = [
		3,
		n0,
		_CJRRa,
		0,
		[_aI, _jRI],
		[0, 0],
		2
	];
	var CloudWatchLoggingConfiguration$ = [
		3,
		n0,
		_CWLC,
		0,
		[
			_en,
			_lGN,
			_lSNP,
			_eKA,
			_lT
		],
		[
			2,
			0,
			0,
			0,
			[
				2,
				n0,
				_LTM,
				0,
				0,
				64
			]
		],
		1
	];
	var Configuration$ = [
		3,
		n0,
		_C,
		0,
		[
			_cl,
			_p,
			_co
		],
		[
			0,
			[() => SensitivePropertiesMap, 0],
			[() => ConfigurationList, 0]
		],
		1
	];
	var ConfigurationOverrides$ = [
		3,
		n0,
		_CO,
		0,
		[
			_aC,
			_mCo,
			_dEC
		],
		[
			[() => ConfigurationList, 0],
			() => MonitoringConfiguration$,
			() => DiskEncryptionConfiguration$
		]
	];
	var CreateApplicationRequest$ = [
		3,
		n0,
		_CAR,
		0,
		[
			_rL,
			_t,
			_n,
			_cT,
			_iC,
			_mC,
			_ta,
			_aSC,
			_aSCu,
			_nC,
			_ar,
			_iCm,
			_wTS,
			_rC,
			_mCo,
			_dEC,
			_iCn,
			_sC,
			_iCC,
			_jLCAC
		],
		[
			0,
			0,
			0,
			[0, 4],
			() => InitialCapacityConfigMap,
			() => MaximumAllowedResources$,
			128,
			() => AutoStartConfig$,
			() => AutoStopConfig$,
			() => NetworkConfiguration$,
			0,
			() => ImageConfigurationInput$,
			() => WorkerTypeSpecificationInputMap,
			[() => ConfigurationList, 0],
			() => MonitoringConfiguration$,
			() => DiskEncryptionConfiguration$,
			() => InteractiveConfiguration$,
			() => SchedulerConfiguration$,
			() => IdentityCenterConfigurationInput$,
			() => JobLevelCostAllocationConfiguration$
		],
		2
	];
	var CreateApplicationResponse$ = [
		3,
		n0,
		_CARr,
		0,
		[
			_aI,
			_a,
			_n
		],
		[
			0,
			0,
			0
		],
		2
	];
	var DeleteApplicationRequest$ = [
		3,
		n0,
		_DAR,
		0,
		[_aI],
		[[0, 1]],
		1
	];
	var DeleteApplicationResponse$ = [
		3,
		n0,
		_DARe,
		0,
		[],
		[]
	];
	var DiskEncryptionConfiguration$ = [
		3,
		n0,
		_DEC,
		0,
		[_eC, _eKA],
		[128, 0]
	];
	var GetApplicationRequest$ = [
		3,
		n0,
		_GAR,
		0,
		[_aI],
		[[0, 1]],
		1
	];
	var GetApplicationResponse$ = [
		3,
		n0,
		_GARe,
		0,
		[_ap],
		[[() => Application$, 0]],
		1
	];
	var GetDashboardForJobRunRequest$ = [
		3,
		n0,
		_GDFJRR,
		0,
		[
			_aI,
			_jRI,
			_at,
			_aSPL
		],
		[
			[0, 1],
			[0, 1],
			[1, { [_hQ]: _at }],
			[2, { [_hQ]: _aSPL }]
		],
		2
	];
	var GetDashboardForJobRunResponse$ = [
		3,
		n0,
		_GDFJRRe,
		0,
		[_u],
		[0]
	];
	var GetJobRunRequest$ = [
		3,
		n0,
		_GJRR,
		0,
		[
			_aI,
			_jRI,
			_at
		],
		[
			[0, 1],
			[0, 1],
			[1, { [_hQ]: _at }]
		],
		2
	];
	var GetJobRunResponse$ = [
		3,
		n0,
		_GJRRe,
		0,
		[_jR],
		[[() => JobRun$, 0]],
		1
	];
	var GetResourceDashboardRequest$ = [
		3,
		n0,
		_GRDR,
		0,
		[
			_aI,
			_rI,
			_rT,
			_aSPL
		],
		[
			[0, 1],
			[0, { [_hQ]: _rI }],
			[0, { [_hQ]: _rT }],
			[2, { [_hQ]: _aSPL }]
		],
		3
	];
	var GetResourceDashboardResponse$ = [
		3,
		n0,
		_GRDRe,
		0,
		[_u],
		[0]
	];
	var GetSessionEndpointRequest$ = [
		3,
		n0,
		_GSER,
		0,
		[_aI, _sI],
		[[0, 1], [0, 1]],
		2
	];
	var GetSessionEndpointResponse$ = [
		3,
		n0,
		_GSERe,
		0,
		[
			_aI,
			_sI,
			_end,
			_aT,
			_aTEA
		],
		[
			0,
			0,
			0,
			[() => SessionAuthToken, 0],
			4
		],
		5
	];
	var GetSessionRequest$ = [
		3,
		n0,
		_GSR,
		0,
		[_aI, _sI],
		[[0, 1], [0, 1]],
		2
	];
	var GetSessionResponse$ = [
		3,
		n0,
		_GSRe,
		0,
		[_ses],
		[[() => Session$, 0]],
		1
	];
	var Hive$ = [
		3,
		n0,
		_H,
		0,
		[
			_q,
			_iQF,
			_pa
		],
		[
			[() => Query, 0],
			[() => InitScriptPath, 0],
			[() => HiveCliParameters, 0]
		],
		1
	];
	var IdentityCenterConfiguration$ = [
		3,
		n0,
		_ICC,
		0,
		[
			_iCIA,
			_iCAA,
			_uBSE
		],
		[
			0,
			0,
			2
		]
	];
	var IdentityCenterConfigurationInput$ = [
		3,
		n0,
		_ICCI,
		0,
		[_iCIA, _uBSE],
		[0, 2]
	];
	var ImageConfiguration$ = [
		3,
		n0,
		_IC,
		0,
		[
			_iU,
			_rID,
			_aLDR
		],
		[
			0,
			0,
			2
		],
		1
	];
	var ImageConfigurationInput$ = [
		3,
		n0,
		_ICI,
		0,
		[_iU, _aLDR],
		[0, 2]
	];
	var InitialCapacityConfig$ = [
		3,
		n0,
		_ICCn,
		0,
		[_wC, _wCo],
		[1, () => WorkerResourceConfig$],
		1
	];
	var InteractiveConfiguration$ = [
		3,
		n0,
		_ICn,
		0,
		[
			_sE,
			_lEE,
			_sEe
		],
		[
			2,
			2,
			2
		]
	];
	var JobLevelCostAllocationConfiguration$ = [
		3,
		n0,
		_JLCAC,
		0,
		[_en],
		[2]
	];
	var JobRun$ = [
		3,
		n0,
		_JR,
		0,
		[
			_aI,
			_jRI,
			_a,
			_cB,
			_cA,
			_uA,
			_eR,
			_st,
			_sD,
			_rL,
			_jD,
			_n,
			_eIP,
			_cO,
			_ta,
			_tRU,
			_nC,
			_tEDS,
			_eTM,
			_bRU,
			_mo,
			_rP,
			_at,
			_aCA,
			_aUA,
			_sA,
			_eA,
			_qDM,
			_iCm,
			_wTS
		],
		[
			0,
			0,
			0,
			0,
			4,
			4,
			0,
			0,
			0,
			0,
			[() => JobDriver$, 0],
			0,
			() => JobRunExecutionIamPolicy$,
			[() => ConfigurationOverrides$, 0],
			128,
			() => TotalResourceUtilization$,
			() => NetworkConfiguration$,
			1,
			1,
			() => ResourceUtilization$,
			0,
			() => RetryPolicy$,
			1,
			4,
			4,
			4,
			4,
			1,
			() => ImageConfiguration$,
			() => WorkerTypeSpecificationMap
		],
		11
	];
	var JobRunAttemptSummary$ = [
		3,
		n0,
		_JRAS,
		0,
		[
			_aI,
			_i,
			_a,
			_cB,
			_jCA,
			_cA,
			_uA,
			_eR,
			_st,
			_sD,
			_rL,
			_n,
			_mo,
			_t,
			_at
		],
		[
			0,
			0,
			0,
			0,
			4,
			4,
			4,
			0,
			0,
			0,
			0,
			0,
			0,
			0,
			1
		],
		11
	];
	var JobRunExecutionIamPolicy$ = [
		3,
		n0,
		_JREIP,
		0,
		[_po, _pA],
		[0, 64]
	];
	var JobRunSummary$ = [
		3,
		n0,
		_JRS,
		0,
		[
			_aI,
			_i,
			_a,
			_cB,
			_cA,
			_uA,
			_eR,
			_st,
			_sD,
			_rL,
			_n,
			_mo,
			_t,
			_at,
			_aCA,
			_aUA
		],
		[
			0,
			0,
			0,
			0,
			4,
			4,
			0,
			0,
			0,
			0,
			0,
			0,
			0,
			1,
			4,
			4
		],
		10
	];
	var ListApplicationsRequest$ = [
		3,
		n0,
		_LAR,
		0,
		[
			_nT,
			_mR,
			_sta
		],
		[
			[0, { [_hQ]: _nT }],
			[1, { [_hQ]: _mR }],
			[64, { [_hQ]: _sta }]
		]
	];
	var ListApplicationsResponse$ = [
		3,
		n0,
		_LARi,
		0,
		[_app, _nT],
		[() => ApplicationList, 0],
		1
	];
	var ListJobRunAttemptsRequest$ = [
		3,
		n0,
		_LJRAR,
		0,
		[
			_aI,
			_jRI,
			_nT,
			_mR
		],
		[
			[0, 1],
			[0, 1],
			[0, { [_hQ]: _nT }],
			[1, { [_hQ]: _mR }]
		],
		2
	];
	var ListJobRunAttemptsResponse$ = [
		3,
		n0,
		_LJRARi,
		0,
		[_jRA, _nT],
		[() => JobRunAttempts, 0],
		1
	];
	var ListJobRunsRequest$ = [
		3,
		n0,
		_LJRR,
		0,
		[
			_aI,
			_nT,
			_mR,
			_cAA,
			_cAB,
			_sta,
			_mo
		],
		[
			[0, 1],
			[0, { [_hQ]: _nT }],
			[1, { [_hQ]: _mR }],
			[4, { [_hQ]: _cAA }],
			[4, { [_hQ]: _cAB }],
			[64, { [_hQ]: _sta }],
			[0, { [_hQ]: _mo }]
		],
		1
	];
	var ListJobRunsResponse$ = [
		3,
		n0,
		_LJRRi,
		0,
		[_jRo, _nT],
		[() => JobRuns, 0],
		1
	];
	var ListSessionsRequest$ = [
		3,
		n0,
		_LSR,
		0,
		[
			_aI,
			_nT,
			_mR,
			_sta,
			_cAA,
			_cAB
		],
		[
			[0, 1],
			[0, { [_hQ]: _nT }],
			[1, { [_hQ]: _mR }],
			[64, { [_hQ]: _sta }],
			[4, { [_hQ]: _cAA }],
			[4, { [_hQ]: _cAB }]
		],
		1
	];
	var ListSessionsResponse$ = [
		3,
		n0,
		_LSRi,
		0,
		[_sess, _nT],
		[() => Sessions, 0],
		1
	];
	var ListTagsForResourceRequest$ = [
		3,
		n0,
		_LTFRR,
		0,
		[_rA],
		[[0, 1]],
		1
	];
	var ListTagsForResourceResponse$ = [
		3,
		n0,
		_LTFRRi,
		0,
		[_ta],
		[128]
	];
	var ManagedPersistenceMonitoringConfiguration$ = [
		3,
		n0,
		_MPMC,
		0,
		[_en, _eKA],
		[2, 0]
	];
	var MaximumAllowedResources$ = [
		3,
		n0,
		_MAR,
		0,
		[
			_cp,
			_me,
			_d
		],
		[
			0,
			0,
			0
		],
		2
	];
	var MonitoringConfiguration$ = [
		3,
		n0,
		_MC,
		0,
		[
			_sMC,
			_mPMC,
			_cWLC,
			_pMC
		],
		[
			() => S3MonitoringConfiguration$,
			() => ManagedPersistenceMonitoringConfiguration$,
			() => CloudWatchLoggingConfiguration$,
			() => PrometheusMonitoringConfiguration$
		]
	];
	var NetworkConfiguration$ = [
		3,
		n0,
		_NC,
		0,
		[_sIu, _sGI],
		[64, 64]
	];
	var PrometheusMonitoringConfiguration$ = [
		3,
		n0,
		_PMC,
		0,
		[_rWU],
		[0]
	];
	var ResourceUtilization$ = [
		3,
		n0,
		_RU,
		0,
		[
			_vCPUH,
			_mGBH,
			_sGBH
		],
		[
			1,
			1,
			1
		]
	];
	var RetryPolicy$ = [
		3,
		n0,
		_RP,
		0,
		[_mA, _mFAPH],
		[1, 1]
	];
	var S3MonitoringConfiguration$ = [
		3,
		n0,
		_SMC,
		0,
		[_lU, _eKA],
		[0, 0]
	];
	var SchedulerConfiguration$ = [
		3,
		n0,
		_SC,
		0,
		[_qTM, _mCR],
		[1, 1]
	];
	var Session$ = [
		3,
		n0,
		_S,
		0,
		[
			_aI,
			_sI,
			_a,
			_st,
			_sD,
			_rL,
			_eRA,
			_cB,
			_cA,
			_uA,
			_n,
			_sA,
			_eA,
			_iS,
			_cO,
			_nC,
			_iTM,
			_ta,
			_tRU,
			_bRU,
			_tEDS
		],
		[
			0,
			0,
			0,
			0,
			0,
			0,
			0,
			0,
			4,
			4,
			0,
			4,
			4,
			4,
			[() => SessionConfigurationOverrides$, 0],
			() => NetworkConfiguration$,
			1,
			128,
			() => TotalResourceUtilization$,
			() => ResourceUtilization$,
			1
		],
		10
	];
	var SessionConfigurationOverrides$ = [
		3,
		n0,
		_SCO,
		0,
		[_rC],
		[[() => ConfigurationList, 0]]
	];
	var SessionSummary$ = [
		3,
		n0,
		_SS,
		0,
		[
			_aI,
			_sI,
			_a,
			_st,
			_sD,
			_rL,
			_eRA,
			_cB,
			_cA,
			_uA,
			_n
		],
		[
			0,
			0,
			0,
			0,
			0,
			0,
			0,
			0,
			4,
			4,
			0
		],
		10
	];
	var SparkSubmit$ = [
		3,
		n0,
		_SSp,
		0,
		[
			_eP,
			_ePA,
			_sSP
		],
		[
			[() => EntryPointPath, 0],
			[() => EntryPointArguments, 0],
			[() => SparkSubmitParameters, 0]
		],
		1
	];
	var StartApplicationRequest$ = [
		3,
		n0,
		_SAR,
		0,
		[_aI],
		[[0, 1]],
		1
	];
	var StartApplicationResponse$ = [
		3,
		n0,
		_SARt,
		0,
		[],
		[]
	];
	var StartJobRunRequest$ = [
		3,
		n0,
		_SJRR,
		0,
		[
			_aI,
			_eRA,
			_cT,
			_eIP,
			_jD,
			_cO,
			_ta,
			_eTM,
			_n,
			_mo,
			_rP
		],
		[
			[0, 1],
			0,
			[0, 4],
			() => JobRunExecutionIamPolicy$,
			[() => JobDriver$, 0],
			[() => ConfigurationOverrides$, 0],
			128,
			1,
			0,
			0,
			() => RetryPolicy$
		],
		2
	];
	var StartJobRunResponse$ = [
		3,
		n0,
		_SJRRt,
		0,
		[
			_aI,
			_jRI,
			_a
		],
		[
			0,
			0,
			0
		],
		3
	];
	var StartSessionRequest$ = [
		3,
		n0,
		_SSR,
		0,
		[
			_aI,
			_eRA,
			_cT,
			_cO,
			_ta,
			_iTM,
			_n
		],
		[
			[0, 1],
			0,
			[0, 4],
			[() => SessionConfigurationOverrides$, 0],
			128,
			1,
			0
		],
		2
	];
	var StartSessionResponse$ = [
		3,
		n0,
		_SSRt,
		0,
		[
			_aI,
			_sI,
			_a
		],
		[
			0,
			0,
			0
		],
		3
	];
	var StopApplicationRequest$ = [
		3,
		n0,
		_SARto,
		0,
		[_aI],
		[[0, 1]],
		1
	];
	var StopApplicationResponse$ = [
		3,
		n0,
		_SARtop,
		0,
		[],
		[]
	];
	var TagResourceRequest$ = [
		3,
		n0,
		_TRR,
		0,
		[_rA, _ta],
		[[0, 1], 128],
		2
	];
	var TagResourceResponse$ = [
		3,
		n0,
		_TRRa,
		0,
		[],
		[]
	];
	var TerminateSessionRequest$ = [
		3,
		n0,
		_TSR,
		0,
		[_aI, _sI],
		[[0, 1], [0, 1]],
		2
	];
	var TerminateSessionResponse$ = [
		3,
		n0,
		_TSRe,
		0,
		[_aI, _sI],
		[0, 0],
		2
	];
	var TotalResourceUtilization$ = [
		3,
		n0,
		_TRU,
		0,
		[
			_vCPUH,
			_mGBH,
			_sGBH
		],
		[
			1,
			1,
			1
		]
	];
	var UntagResourceRequest$ = [
		3,
		n0,
		_URR,
		0,
		[_rA, _tK],
		[[0, 1], [64, { [_hQ]: _tK }]],
		2
	];
	var UntagResourceResponse$ = [
		3,
		n0,
		_URRn,
		0,
		[],
		[]
	];
	var UpdateApplicationRequest$ = [
		3,
		n0,
		_UAR,
		0,
		[
			_aI,
			_cT,
			_iC,
			_mC,
			_aSC,
			_aSCu,
			_nC,
			_ar,
			_iCm,
			_wTS,
			_iCn,
			_rL,
			_rC,
			_mCo,
			_dEC,
			_sC,
			_iCC,
			_jLCAC
		],
		[
			[0, 1],
			[0, 4],
			() => InitialCapacityConfigMap,
			() => MaximumAllowedResources$,
			() => AutoStartConfig$,
			() => AutoStopConfig$,
			() => NetworkConfiguration$,
			0,
			() => ImageConfigurationInput$,
			() => WorkerTypeSpecificationInputMap,
			() => InteractiveConfiguration$,
			0,
			[() => ConfigurationList, 0],
			() => MonitoringConfiguration$,
			() => DiskEncryptionConfiguration$,
			() => SchedulerConfiguration$,
			() => IdentityCenterConfigurationInput$,
			() => JobLevelCostAllocationConfiguration$
		],
		1
	];
	var UpdateApplicationResponse$ = [
		3,
		n0,
		_UARp,
		0,
		[_ap],
		[[() => Application$, 0]],
		1
	];
	var WorkerResourceConfig$ = [
		3,
		n0,
		_WRC,
		0,
		[
			_cp,
			_me,
			_d,
			_dT
		],
		[
			0,
			0,
			0,
			0
		],
		2
	];
	var WorkerTypeSpecification$ = [
		3,
		n0,
		_WTS,
		0,
		[_iCm],
		[() => ImageConfiguration$]
	];
	var WorkerTypeSpecificationInput$ = [
		3,
		n0,
		_WTSI,
		0,
		[_iCm],
		[() => ImageConfigurationInput$]
	];
	var ApplicationList = [
		1,
		n0,
		_AL,
		0,
		() => ApplicationSummary$
	];
	var ConfigurationList = [
		1,
		n0,
		_CL,
		0,
		[() => Configuration$, 0]
	];
	var EntryPointArguments = [
		1,
		n0,
		_EPAn,
		0,
		[() => EntryPointArgument, 0]
	];
	var JobRunAttempts = [
		1,
		n0,
		_JRA,
		0,
		() => JobRunAttemptSummary$
	];
	var JobRuns = [
		1,
		n0,
		_JRo,
		0,
		() => JobRunSummary$
	];
	var Sessions = [
		1,
		n0,
		_Se,
		0,
		() => SessionSummary$
	];
	var InitialCapacityConfigMap = [
		2,
		n0,
		_ICCM,
		0,
		0,
		() => InitialCapacityConfig$
	];
	var SensitivePropertiesMap = [
		2,
		n0,
		_SPM,
		8,
		0,
		0
	];
	var WorkerTypeSpecificationInputMap = [
		2,
		n0,
		_WTSIM,
		0,
		0,
		() => WorkerTypeSpecificationInput$
	];
	var WorkerTypeSpecificationMap = [
		2,
		n0,
		_WTSM,
		0,
		0,
		() => WorkerTypeSpecification$
	];
	var JobDriver$ = [
		4,
		n0,
		_JD,
		0,
		[_sS, _h],
		[[() => SparkSubmit$, 0], [() => Hive$, 0]]
	];
	var CancelJobRun$ = [
		9,
		n0,
		_CJR,
		{ [_ht]: [
			"DELETE",
			"/applications/{applicationId}/jobruns/{jobRunId}",
			200
		] },
		() => CancelJobRunRequest$,
		() => CancelJobRunResponse$
	];
	var CreateApplication$ = [
		9,
		n0,
		_CA,
		{ [_ht]: [
			"POST",
			"/applications",
			200
		] },
		() => CreateApplicationRequest$,
		() => CreateApplicationResponse$
	];
	var DeleteApplication$ = [
		9,
		n0,
		_DA,
		{ [_ht]: [
			"DELETE",
			"/applications/{applicationId}",
			200
		] },
		() => DeleteApplicationRequest$,
		() => DeleteApplicationResponse$
	];
	var GetApplication$ = [
		9,
		n0,
		_GA,
		{ [_ht]: [
			"GET",
			"/applications/{applicationId}",
			200
		] },
		() => GetApplicationRequest$,
		() => GetApplicationResponse$
	];
	var GetDashboardForJobRun$ = [
		9,
		n0,
		_GDFJR,
		{ [_ht]: [
			"GET",
			"/applications/{applicationId}/jobruns/{jobRunId}/dashboard",
			200
		] },
		() => GetDashboardForJobRunRequest$,
		() => GetDashboardForJobRunResponse$
	];
	var GetJobRun$ = [
		9,
		n0,
		_GJR,
		{ [_ht]: [
			"GET",
			"/applications/{applicationId}/jobruns/{jobRunId}",
			200
		] },
		() => GetJobRunRequest$,
		() => GetJobRunResponse$
	];
	var GetResourceDashboard$ = [
		9,
		n0,
		_GRD,
		{ [_ht]: [
			"GET",
			"/applications/{applicationId}/dashboard",
			200
		] },
		() => GetResourceDashboardRequest$,
		() => GetResourceDashboardResponse$
	];
	var GetSession$ = [
		9,
		n0,
		_GS,
		{ [_ht]: [
			"GET",
			"/applications/{applicationId}/sessions/{sessionId}",
			200
		] },
		() => GetSessionRequest$,
		() => GetSessionResponse$
	];
	var GetSessionEndpoint$ = [
		9,
		n0,
		_GSE,
		{ [_ht]: [
			"GET",
			"/applications/{applicationId}/sessions/{sessionId}/endpoint",
			200
		] },
		() => GetSessionEndpointRequest$,
		() => GetSessionEndpointResponse$
	];
	var ListApplications$ = [
		9,
		n0,
		_LA,
		{ [_ht]: [
			"GET",
			"/applications",
			200
		] },
		() => ListApplicationsRequest$,
		() => ListApplicationsResponse$
	];
	var ListJobRunAttempts$ = [
		9,
		n0,
		_LJRA,
		{ [_ht]: [
			"GET",
			"/applications/{applicationId}/jobruns/{jobRunId}/attempts",
			200
		] },
		() => ListJobRunAttemptsRequest$,
		() => ListJobRunAttemptsResponse$
	];
	var ListJobRuns$ = [
		9,
		n0,
		_LJR,
		{ [_ht]: [
			"GET",
			"/applications/{applicationId}/jobruns",
			200
		] },
		() => ListJobRunsRequest$,
		() => ListJobRunsResponse$
	];
	var ListSessions$ = [
		9,
		n0,
		_LS,
		{ [_ht]: [
			"GET",
			"/applications/{applicationId}/sessions",
			200
		] },
		() => ListSessionsRequest$,
		() => ListSessionsResponse$
	];
	var ListTagsForResource$ = [
		9,
		n0,
		_LTFR,
		{ [_ht]: [
			"GET",
			"/tags/{resourceArn}",
			200
		] },
		() => ListTagsForResourceRequest$,
		() => ListTagsForResourceResponse$
	];
	var StartApplication$ = [
		9,
		n0,
		_SA,
		{ [_ht]: [
			"POST",
			"/applications/{applicationId}/start",
			200
		] },
		() => StartApplicationRequest$,
		() => StartApplicationResponse$
	];
	var StartJobRun$ = [
		9,
		n0,
		_SJR,
		{ [_ht]: [
			"POST",
			"/applications/{applicationId}/jobruns",
			200
		] },
		() => StartJobRunRequest$,
		() => StartJobRunResponse$
	];
	var StartSession$ = [
		9,
		n0,
		_SSt,
		{ [_ht]: [
			"POST",
			"/applications/{applicationId}/sessions",
			200
		] },
		() => StartSessionRequest$,
		() => StartSessionResponse$
	];
	var StopApplication$ = [
		9,
		n0,
		_SAt,
		{ [_ht]: [
			"POST",
			"/applications/{applicationId}/stop",
			200
		] },
		() => StopApplicationRequest$,
		() => StopApplicationResponse$
	];
	var TagResource$ = [
		9,
		n0,
		_TR,
		{ [_ht]: [
			"POST",
			"/tags/{resourceArn}",
			200
		] },
		() => TagResourceRequest$,
		() => TagResourceResponse$
	];
	var TerminateSession$ = [
		9,
		n0,
		_TS,
		{ [_ht]: [
			"DELETE",
			"/applications/{applicationId}/sessions/{sessionId}",
			200
		] },
		() => TerminateSessionRequest$,
		() => TerminateSessionResponse$
	];
	var UntagResource$ = [
		9,
		n0,
		_UR,
		{ [_ht]: [
			"DELETE",
			"/tags/{resourceArn}",
			200
		] },
		() => UntagResourceRequest$,
		() => UntagResourceResponse$
	];
	var UpdateApplication$ = [
		9,
		n0,
		_UA,
		{ [_ht]: [
			"PATCH",
			"/applications/{applicationId}",
			200
		] },
		() => UpdateApplicationRequest$,
		() => UpdateApplicationResponse$
	];
	const getRuntimeConfig$1 = (config) => {
		return {
			apiVersion: "2021-07-13",
			base64Decoder: config?.base64Decoder ?? fromBase64,
			base64Encoder: config?.base64Encoder ?? toBase64,
			disableHostPrefix: config?.disableHostPrefix ?? false,
			endpointProvider: config?.endpointProvider ?? defaultEndpointResolver,
			extensions: config?.extensions ?? [],
			httpAuthSchemeProvider: config?.httpAuthSchemeProvider ?? defaultEMRServerlessHttpAuthSchemeProvider,
			httpAuthSchemes: config?.httpAuthSchemes ?? [{
				schemeId: "aws.auth#sigv4",
				identityProvider: (ipc) => ipc.getIdentityProvider("aws.auth#sigv4"),
				signer: new AwsSdkSigV4Signer()
			}],
			logger: config?.logger ?? new NoOpLogger(),
			protocol: config?.protocol ?? AwsRestJsonProtocol,
			protocolSettings: config?.protocolSettings ?? {
				defaultNamespace: "com.amazonaws.emrserverless",
				errorTypeRegistries,
				version: "2021-07-13",
				serviceTarget: "AwsToledoWebService"
			},
			serviceId: config?.serviceId ?? "EMR Serverless",
			sha256: config?.sha256 ?? Sha256,
			urlParser: config?.urlParser ?? parseUrl,
			utf8Decoder: config?.utf8Decoder ?? fromUtf8,
			utf8Encoder: config?.utf8Encoder ?? toUtf8
		};
	};
	const getRuntimeConfig = (config) => {
		emitWarningIfUnsupportedVersion(process.version);
		const defaultsMode = resolveDefaultsModeConfig(config);
		const defaultConfigProvider = () => defaultsMode().then(loadConfigsForDefaultMode);
		const clientSharedValues = getRuntimeConfig$1(config);
		emitWarningIfUnsupportedVersion$1(process.version);
		const loaderConfig = {
			profile: config?.profile,
			logger: clientSharedValues.logger
		};
		return {
			...clientSharedValues,
			...config,
			runtime: "node",
			defaultsMode,
			authSchemePreference: config?.authSchemePreference ?? loadConfig(NODE_AUTH_SCHEME_PREFERENCE_OPTIONS, loaderConfig),
			bodyLengthChecker: config?.bodyLengthChecker ?? calculateBodyLength,
			credentialDefaultProvider: config?.credentialDefaultProvider ?? defaultProvider,
			defaultSocketTimeout: getDefaultSocketTimeout(config?.requestHandler, 9e5),
			defaultUserAgentProvider: config?.defaultUserAgentProvider ?? createDefaultUserAgentProvider({
				serviceId: clientSharedValues.serviceId,
				clientVersion: packageInfo.version
			}),
			maxAttempts: config?.maxAttempts ?? loadConfig(NODE_MAX_ATTEMPT_CONFIG_OPTIONS, config),
			region: config?.region ?? loadConfig(NODE_REGION_CONFIG_OPTIONS, {
				...NODE_REGION_CONFIG_FILE_OPTIONS,
				...loaderConfig
			}),
			requestHandler: NodeHttpHandler.create(config?.requestHandler ?? defaultConfigProvider),
			retryMode: config?.retryMode ?? loadConfig({
				...NODE_RETRY_MODE_CONFIG_OPTIONS,
				default: async () => (await defaultConfigProvider()).retryMode || DEFAULT_RETRY_MODE
			}, config),
			streamCollector: config?.streamCollector ?? streamCollector,
			useDualstackEndpoint: config?.useDualstackEndpoint ?? loadConfig(NODE_USE_DUALSTACK_ENDPOINT_CONFIG_OPTIONS, loaderConfig),
			useFipsEndpoint: config?.useFipsEndpoint ?? loadConfig(NODE_USE_FIPS_ENDPOINT_CONFIG_OPTIONS, loaderConfig),
			userAgentAppId: config?.userAgentAppId ?? loadConfig(NODE_APP_ID_CONFIG_OPTIONS, loaderConfig)
		};
	};
	const getHttpAuthExtensionConfiguration = (runtimeConfig) => {
		const _httpAuthSchemes = runtimeConfig.httpAuthSchemes;
		let _httpAuthSchemeProvider = runtimeConfig.httpAuthSchemeProvider;
		let _credentials = runtimeConfig.credentials;
		return {
			setHttpAuthScheme(httpAuthScheme) {
				const index = _httpAuthSchemes.findIndex((scheme) => scheme.schemeId === httpAuthScheme.schemeId);
				if (index === -1) _httpAuthSchemes.push(httpAuthScheme);
				else _httpAuthSchemes.splice(index, 1, httpAuthScheme);
			},
			httpAuthSchemes() {
				return _httpAuthSchemes;
			},
			setHttpAuthSchemeProvider(httpAuthSchemeProvider) {
				_httpAuthSchemeProvider = httpAuthSchemeProvider;
			},
			httpAuthSchemeProvider() {
				return _httpAuthSchemeProvider;
			},
			setCredentials(credentials) {
				_credentials = credentials;
			},
			credentials() {
				return _credentials;
			}
		};
	};
	const resolveHttpAuthRuntimeConfig = (config) => {
		return {
			httpAuthSchemes: config.httpAuthSchemes(),
			httpAuthSchemeProvider: config.httpAuthSchemeProvider(),
			credentials: config.credentials()
		};
	};
	const resolveRuntimeExtensions = (runtimeConfig, extensions) => {
		const extensionConfiguration = Object.assign(getAwsRegionExtensionConfiguration(runtimeConfig), getDefaultExtensionConfiguration(runtimeConfig), getHttpHandlerExtensionConfiguration(runtimeConfig), getHttpAuthExtensionConfiguration(runtimeConfig));
		extensions.forEach((extension) => extension.configure(extensionConfiguration));
		return Object.assign(runtimeConfig, resolveAwsRegionExtensionConfiguration(extensionConfiguration), resolveDefaultRuntimeConfig(extensionConfiguration), resolveHttpHandlerRuntimeConfig(extensionConfiguration), resolveHttpAuthRuntimeConfig(extensionConfiguration));
	};
	var EMRServerlessClient = class extends Client {
		config;
		constructor(...[configuration]) {
			const _config_0 = getRuntimeConfig(configuration || {});
			super(_config_0);
			this.initConfig = _config_0;
			const _config_1 = resolveClientEndpointParameters(_config_0);
			const _config_2 = resolveUserAgentConfig(_config_1);
			const _config_3 = resolveRetryConfig(_config_2);
			const _config_4 = resolveRegionConfig(_config_3);
			const _config_5 = resolveHostHeaderConfig(_config_4);
			const _config_6 = resolveEndpointConfig(_config_5);
			const _config_7 = resolveHttpAuthSchemeConfig(_config_6);
			const _config_8 = resolveRuntimeExtensions(_config_7, configuration?.extensions || []);
			this.config = _config_8;
			this.middlewareStack.use(getSchemaSerdePlugin(this.config));
			this.middlewareStack.use(getUserAgentPlugin(this.config));
			this.middlewareStack.use(getRetryPlugin(this.config));
			this.middlewareStack.use(getContentLengthPlugin(this.config));
			this.middlewareStack.use(getHostHeaderPlugin(this.config));
			this.middlewareStack.use(getLoggerPlugin(this.config));
			this.middlewareStack.use(getRecursionDetectionPlugin(this.config));
			this.middlewareStack.use(getHttpAuthSchemeEndpointRuleSetPlugin(this.config, {
				httpAuthSchemeParametersProvider: defaultEMRServerlessHttpAuthSchemeParametersProvider,
				identityProviderConfigProvider: async (config) => new DefaultIdentityProviderConfig({ "aws.auth#sigv4": config.credentials })
			}));
			this.middlewareStack.use(getHttpSigningPlugin(this.config));
		}
		destroy() {
			super.destroy();
		}
	};
	const command = makeBuilder(commonParams, "AwsToledoWebService", "EMRServerlessClient", getEndpointPlugin);
	const _ep0 = {};
	const _mw0 = (Command, cs, config, o) => [];
	var CancelJobRunCommand = class extends command(_ep0, _mw0, "CancelJobRun", CancelJobRun$) {};
	var CreateApplicationCommand = class extends command(_ep0, _mw0, "CreateApplication", CreateApplication$) {};
	var DeleteApplicationCommand = class extends command(_ep0, _mw0, "DeleteApplication", DeleteApplication$) {};
	var GetApplicationCommand = class extends command(_ep0, _mw0, "GetApplication", GetApplication$) {};
	var GetDashboardForJobRunCommand = class extends command(_ep0, _mw0, "GetDashboardForJobRun", GetDashboardForJobRun$) {};
	var GetJobRunCommand = class extends command(_ep0, _mw0, "GetJobRun", GetJobRun$) {};
	var GetResourceDashboardCommand = class extends command(_ep0, _mw0, "GetResourceDashboard", GetResourceDashboard$) {};
	var GetSessionCommand = class extends command(_ep0, _mw0, "GetSession", GetSession$) {};
	var GetSessionEndpointCommand = class extends command(_ep0, _mw0, "GetSessionEndpoint", GetSessionEndpoint$) {};
	var ListApplicationsCommand = class extends command(_ep0, _mw0, "ListApplications", ListApplications$) {};
	var ListJobRunAttemptsCommand = class extends command(_ep0, _mw0, "ListJobRunAttempts", ListJobRunAttempts$) {};
	var ListJobRunsCommand = class extends command(_ep0, _mw0, "ListJobRuns", ListJobRuns$) {};
	var ListSessionsCommand = class extends command(_ep0, _mw0, "ListSessions", ListSessions$) {};
	var ListTagsForResourceCommand = class extends command(_ep0, _mw0, "ListTagsForResource", ListTagsForResource$) {};
	var StartApplicationCommand = class extends command(_ep0, _mw0, "StartApplication", StartApplication$) {};
	var StartJobRunCommand = class extends command(_ep0, _mw0, "StartJobRun", StartJobRun$) {};
	var StartSessionCommand = class extends command(_ep0, _mw0, "StartSession", StartSession$) {};
	var StopApplicationCommand = class extends command(_ep0, _mw0, "StopApplication", StopApplication$) {};
	var TagResourceCommand = class extends command(_ep0, _mw0, "TagResource", TagResource$) {};
	var TerminateSessionCommand = class extends command(_ep0, _mw0, "TerminateSession", TerminateSession$) {};
	var UntagResourceCommand = class extends command(_ep0, _mw0, "UntagResource", UntagResource$) {};
	var UpdateApplicationCommand = class extends command(_ep0, _mw0, "UpdateApplication", UpdateApplication$) {};
	const paginateListApplications = createPaginator(EMRServerlessClient, ListApplicationsCommand, "nextToken", "nextToken", "maxResults");
	const paginateListJobRunAttempts = createPaginator(EMRServerlessClient, ListJobRunAttemptsCommand, "nextToken", "nextToken", "maxResults");
	const paginateListJobRuns = createPaginator(EMRServerlessClient, ListJobRunsCommand, "nextToken", "nextToken", "maxResults");
	const paginateListSessions = createPaginator(EMRServerlessClient, ListSessionsCommand, "nextToken", "nextToken", "maxResults");
	const commands = {
		CancelJobRunCommand,
		CreateApplicationCommand,
		DeleteApplicationCommand,
		GetApplicationCommand,
		GetDashboardForJobRunCommand,
		GetJobRunCommand,
		GetResourceDashboardCommand,
		GetSessionCommand,
		GetSessionEndpointCommand,
		ListApplicationsCommand,
		ListJobRunAttemptsCommand,
		ListJobRunsCommand,
		ListSessionsCommand,
		ListTagsForResourceCommand,
		StartApplicationCommand,
		StartJobRunCommand,
		StartSessionCommand,
		StopApplicationCommand,
		TagResourceCommand,
		TerminateSessionCommand,
		UntagResourceCommand,
		UpdateApplicationCommand
	};
	const paginators = {
		paginateListApplications,
		paginateListJobRunAttempts,
		paginateListJobRuns,
		paginateListSessions
	};
	var EMRServerless = class extends EMRServerlessClient {};
	createAggregatedClient(commands, EMRServerless, { paginators });
	exports.CancelJobRunCommand = CancelJobRunCommand;
	exports.CreateApplicationCommand = CreateApplicationCommand;
	exports.EMRServerlessClient = EMRServerlessClient;
	exports.GetApplicationCommand = GetApplicationCommand;
	exports.GetJobRunCommand = GetJobRunCommand;
	exports.ListApplicationsCommand = ListApplicationsCommand;
	exports.ListJobRunsCommand = ListJobRunsCommand;
	exports.StartJobRunCommand = StartJobRunCommand;
}));
// src/emr/client/api.ts
var import_dist_cjs = require_dist_cjs$1();
var import_dist_cjs$1 = require_dist_cjs();
const SERVERLESS = {
	CancelJobRun: import_dist_cjs$1.CancelJobRunCommand,
	CreateApplication: import_dist_cjs$1.CreateApplicationCommand,
	GetApplication: import_dist_cjs$1.GetApplicationCommand,
	GetJobRun: import_dist_cjs$1.GetJobRunCommand,
	ListApplications: import_dist_cjs$1.ListApplicationsCommand,
	ListJobRuns: import_dist_cjs$1.ListJobRunsCommand,
	StartJobRun: import_dist_cjs$1.StartJobRunCommand
};
const COMMANDS = {
	...SERVERLESS,
	AddJobFlowSteps: import_dist_cjs.AddJobFlowStepsCommand,
	CancelSteps: import_dist_cjs.CancelStepsCommand,
	DescribeCluster: import_dist_cjs.DescribeClusterCommand,
	ListClusters: import_dist_cjs.ListClustersCommand,
	ListInstances: import_dist_cjs.ListInstancesCommand,
	ListSteps: import_dist_cjs.ListStepsCommand,
	RunJobFlow: import_dist_cjs.RunJobFlowCommand,
	TerminateJobFlows: import_dist_cjs.TerminateJobFlowsCommand
};
const DEADLINES = {
	connectionTimeout: 1e4,
	requestTimeout: 3e4,
	throwOnRequestTimeout: true
};
/**
* Sends each request exactly once. The SDK's own retries are off, because they could create a cluster or a step twice.
*/
var EmrApi = class {
	settings;
	/** Whether EMR has ever replied. This distinguishes an outage from a wrong endpoint. */
	reached = false;
	client;
	serverless;
	constructor(settings) {
		this.settings = settings;
		this.client = new import_dist_cjs.EMRClient(this.config());
	}
	region() {
		return this.client.config.region().catch(() => {
			throw new UsageError("No AWS region is set. Set AWS_REGION, or give an action the input aws-region.");
		});
	}
	/** Discards the cached credentials, so that the next request fetches new ones. */
	resetCredentials() {
		this.client = new import_dist_cjs.EMRClient(this.config());
		this.serverless = void 0;
	}
	async send(operation, input, abortSignal) {
		const Command = COMMANDS[operation];
		try {
			const output = await this.clientFor(operation).send(new Command(input), { abortSignal });
			this.reached = true;
			return output;
		} catch (error) {
			abortSignal?.throwIfAborted();
			const failure = emrError(operation, input, error);
			this.reached ||= failure.status !== void 0;
			throw failure;
		}
	}
	clientFor(operation) {
		if (!(operation in SERVERLESS)) return this.client;
		this.serverless ??= new import_dist_cjs$1.EMRServerlessClient(this.config());
		return this.serverless;
	}
	config() {
		const { credentials, requestHandler = {
			...DEADLINES,
			...proxyAgents(this.settings)
		} } = this.settings;
		return {
			credentials,
			requestHandler,
			maxAttempts: 1
		};
	}
};
// src/emr/client/session.ts
async function connectEmr(aws, context, pollSeconds = 15) {
	const { log, clock, signal } = context;
	const api = new EmrApi(aws);
	const open = (url) => openLake(url, aws);
	return {
		log,
		clock,
		signal,
		api,
		open,
		region: await api.region(),
		pollMs: pollSeconds * 1e3,
		retryTimeoutMs: 15 * MINUTE
	};
}
/** Sleeps with jitter, because the whole AWS account shares EMR's rate limits. */
function pause(emr, ms = emr.pollMs) {
	return emr.clock.sleep(ms * (.8 + .4 * Math.random()), emr.signal);
}
/**
* Runs clean-up work after an error. A failure of the clean-up is only logged, so that it cannot hide the original
* error. After a cancellation the timeouts are short, because the process has only seconds left.
*/
async function cleanUp(emr, work) {
	const quickSession = {
		...emr,
		signal: void 0,
		pollMs: Math.min(emr.pollMs, 1e3),
		retryTimeoutMs: 5e3
	};
	await work(emr.signal?.aborted ? quickSession : emr).catch((error) => emr.log.warn(`Could not clean up. ${messageOf(error)}`));
}
/** Returns the URL of an EMR page in the AWS console. */
function consoleUrl({ region }, page) {
	return `https://${region}.console.aws.amazon.com/emr/home?region=${region}#/${page}`;
}
/** Returns the URL of an S3 folder in the AWS console. */
function folderUrl({ region }, folder) {
	const { bucket, key = "" } = parseS3Url(folder) ?? {};
	return bucket && `https://${region}.console.aws.amazon.com/s3/buckets/${bucket}?prefix=${encodeURIComponent(`${key}/`)}`;
}
export { cleanUp, connectEmr, consoleUrl, folderUrl, isConflict, isDenied, isKind, isNotFound, pause };
