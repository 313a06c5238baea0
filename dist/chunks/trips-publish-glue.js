import { __commonJSMin, __requireESM } from "./rolldown-runtime.js";
import { client_exports, dist_es_exports, httpAuthSchemes_exports, init_client, init_dist_es, init_httpAuthSchemes, init_protocols as init_protocols$1, init_protocols$1 as init_protocols, init_retry, protocols_exports as protocols_exports$1, protocols_exports$1 as protocols_exports, require_dist_cjs as require_dist_cjs$1, require_dist_cjs$2, retry_exports } from "./aws-sdk-credential-provider-node.js";
import { checksum_exports, client_exports as client_exports$1, config_exports, endpoints_exports, init_checksum, init_client as init_client$1, init_config, init_endpoints, init_schema, init_serde, schema_exports, serde_exports } from "./smithy-core-checksum.js";
import { proxyAgents } from "./shared-aws-agents.js";
import { Failure, messageOf, refuseNewer } from "./shared-errors.js";
import { FOLDERS } from "./shared-storage-paths.js";
import { DAY_MS } from "./shared-time.js";
import { describeLoad, timestampName } from "./trips-publish-target.js";
// node_modules/@aws-sdk/client-glue/dist-cjs/index.js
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
	const { defaultProvider } = require_dist_cjs$1();
	const { toUtf8, fromUtf8, toBase64, fromBase64, calculateBodyLength } = (init_serde(), __requireESM(serde_exports));
	const { streamCollector, NodeHttpHandler } = require_dist_cjs$2();
	const { AwsJson1_1Protocol } = (init_protocols$1(), __requireESM(protocols_exports$1));
	const { Sha256 } = (init_checksum(), __requireESM(checksum_exports));
	const defaultGlueHttpAuthSchemeParametersProvider = async (config, context, input) => {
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
				name: "glue",
				region: authParameters.region
			},
			propertiesExtractor: (config, context) => ({ signingProperties: {
				config,
				context
			} })
		};
	}
	const defaultGlueHttpAuthSchemeProvider = (authParameters) => {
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
			defaultSigningName: "glue"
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
	var packageInfo = { version: "3.1177.0" };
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
			["https://glue-fips.{Region}.{PartitionResult#dualStackDnsSuffix}", i],
			[a, "FIPS and DualStack are enabled, but this partition does not support one or both"],
			["https://glue-fips.{Region}.{PartitionResult#dnsSuffix}", i],
			[a, "FIPS is enabled but this partition does not support FIPS"],
			["https://glue.{Region}.{PartitionResult#dualStackDnsSuffix}", i],
			[a, "DualStack is enabled but this partition does not support DualStack"],
			["https://glue.{Region}.{PartitionResult#dnsSuffix}", i],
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
	var GlueServiceException = class GlueServiceException extends ServiceException {
		static shapeId = "smithy.ts.sdk.synthetic.com.amazonaws.glue#GlueServiceException";
		constructor(options) {
			super(options);
			Object.setPrototypeOf(this, GlueServiceException.prototype);
		}
	};
	var AccessDeniedException = class AccessDeniedException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#AccessDeniedException";
		name = "AccessDeniedException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "AccessDeniedException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, AccessDeniedException.prototype);
			this.Message = opts.Message;
		}
	};
	var AlreadyExistsException = class AlreadyExistsException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#AlreadyExistsException";
		name = "AlreadyExistsException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "AlreadyExistsException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, AlreadyExistsException.prototype);
			this.Message = opts.Message;
		}
	};
	var ConcurrentModificationException = class ConcurrentModificationException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#ConcurrentModificationException";
		name = "ConcurrentModificationException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "ConcurrentModificationException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ConcurrentModificationException.prototype);
			this.Message = opts.Message;
		}
	};
	var EntityNotFoundException = class EntityNotFoundException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#EntityNotFoundException";
		name = "EntityNotFoundException";
		$fault = "client";
		Message;
		FromFederationSource;
		constructor(opts) {
			super({
				name: "EntityNotFoundException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, EntityNotFoundException.prototype);
			this.Message = opts.Message;
			this.FromFederationSource = opts.FromFederationSource;
		}
	};
	var InternalServiceException = class InternalServiceException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#InternalServiceException";
		name = "InternalServiceException";
		$fault = "server";
		Message;
		constructor(opts) {
			super({
				name: "InternalServiceException",
				$fault: "server",
				...opts
			});
			Object.setPrototypeOf(this, InternalServiceException.prototype);
			this.Message = opts.Message;
		}
	};
	var InvalidInputException = class InvalidInputException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#InvalidInputException";
		name = "InvalidInputException";
		$fault = "client";
		Message;
		FromFederationSource;
		constructor(opts) {
			super({
				name: "InvalidInputException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, InvalidInputException.prototype);
			this.Message = opts.Message;
			this.FromFederationSource = opts.FromFederationSource;
		}
	};
	var ThrottlingException = class ThrottlingException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#ThrottlingException";
		name = "ThrottlingException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "ThrottlingException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ThrottlingException.prototype);
			this.Message = opts.Message;
		}
	};
	var GlueEncryptionException = class GlueEncryptionException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#GlueEncryptionException";
		name = "GlueEncryptionException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "GlueEncryptionException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, GlueEncryptionException.prototype);
			this.Message = opts.Message;
		}
	};
	var OperationTimeoutException = class OperationTimeoutException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#OperationTimeoutException";
		name = "OperationTimeoutException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "OperationTimeoutException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, OperationTimeoutException.prototype);
			this.Message = opts.Message;
		}
	};
	var ResourceNumberLimitExceededException = class ResourceNumberLimitExceededException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#ResourceNumberLimitExceededException";
		name = "ResourceNumberLimitExceededException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "ResourceNumberLimitExceededException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ResourceNumberLimitExceededException.prototype);
			this.Message = opts.Message;
		}
	};
	var ResourceNotReadyException = class ResourceNotReadyException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#ResourceNotReadyException";
		name = "ResourceNotReadyException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "ResourceNotReadyException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ResourceNotReadyException.prototype);
			this.Message = opts.Message;
		}
	};
	var FederationSourceException = class FederationSourceException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#FederationSourceException";
		name = "FederationSourceException";
		$fault = "client";
		FederationSourceErrorCode;
		Message;
		constructor(opts) {
			super({
				name: "FederationSourceException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, FederationSourceException.prototype);
			this.FederationSourceErrorCode = opts.FederationSourceErrorCode;
			this.Message = opts.Message;
		}
	};
	var FederationSourceRetryableException = class FederationSourceRetryableException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#FederationSourceRetryableException";
		name = "FederationSourceRetryableException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "FederationSourceRetryableException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, FederationSourceRetryableException.prototype);
			this.Message = opts.Message;
		}
	};
	var InvalidStateException = class InvalidStateException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#InvalidStateException";
		name = "InvalidStateException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "InvalidStateException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, InvalidStateException.prototype);
			this.Message = opts.Message;
		}
	};
	var IllegalSessionStateException = class IllegalSessionStateException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#IllegalSessionStateException";
		name = "IllegalSessionStateException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "IllegalSessionStateException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, IllegalSessionStateException.prototype);
			this.Message = opts.Message;
		}
	};
	var FederatedResourceAlreadyExistsException = class FederatedResourceAlreadyExistsException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#FederatedResourceAlreadyExistsException";
		name = "FederatedResourceAlreadyExistsException";
		$fault = "client";
		Message;
		AssociatedGlueResource;
		constructor(opts) {
			super({
				name: "FederatedResourceAlreadyExistsException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, FederatedResourceAlreadyExistsException.prototype);
			this.Message = opts.Message;
			this.AssociatedGlueResource = opts.AssociatedGlueResource;
		}
	};
	var ColumnStatisticsTaskRunningException = class ColumnStatisticsTaskRunningException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#ColumnStatisticsTaskRunningException";
		name = "ColumnStatisticsTaskRunningException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "ColumnStatisticsTaskRunningException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ColumnStatisticsTaskRunningException.prototype);
			this.Message = opts.Message;
		}
	};
	var IdempotentParameterMismatchException = class IdempotentParameterMismatchException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#IdempotentParameterMismatchException";
		name = "IdempotentParameterMismatchException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "IdempotentParameterMismatchException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, IdempotentParameterMismatchException.prototype);
			this.Message = opts.Message;
		}
	};
	var ValidationException = class ValidationException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#ValidationException";
		name = "ValidationException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "ValidationException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ValidationException.prototype);
			this.Message = opts.Message;
		}
	};
	var ConflictException = class ConflictException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#ConflictException";
		name = "ConflictException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "ConflictException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ConflictException.prototype);
			this.Message = opts.Message;
		}
	};
	var IntegrationConflictOperationFault = class IntegrationConflictOperationFault extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#IntegrationConflictOperationFault";
		name = "IntegrationConflictOperationFault";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "IntegrationConflictOperationFault",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, IntegrationConflictOperationFault.prototype);
			this.Message = opts.Message;
		}
	};
	var IntegrationQuotaExceededFault = class IntegrationQuotaExceededFault extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#IntegrationQuotaExceededFault";
		name = "IntegrationQuotaExceededFault";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "IntegrationQuotaExceededFault",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, IntegrationQuotaExceededFault.prototype);
			this.Message = opts.Message;
		}
	};
	var InternalServerException = class InternalServerException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#InternalServerException";
		name = "InternalServerException";
		$fault = "server";
		Message;
		constructor(opts) {
			super({
				name: "InternalServerException",
				$fault: "server",
				...opts
			});
			Object.setPrototypeOf(this, InternalServerException.prototype);
			this.Message = opts.Message;
		}
	};
	var KMSKeyNotAccessibleFault = class KMSKeyNotAccessibleFault extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#KMSKeyNotAccessibleFault";
		name = "KMSKeyNotAccessibleFault";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "KMSKeyNotAccessibleFault",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, KMSKeyNotAccessibleFault.prototype);
			this.Message = opts.Message;
		}
	};
	var ResourceNotFoundException = class ResourceNotFoundException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#ResourceNotFoundException";
		name = "ResourceNotFoundException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "ResourceNotFoundException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ResourceNotFoundException.prototype);
			this.Message = opts.Message;
		}
	};
	var OperationNotSupportedException = class OperationNotSupportedException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#OperationNotSupportedException";
		name = "OperationNotSupportedException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "OperationNotSupportedException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, OperationNotSupportedException.prototype);
			this.Message = opts.Message;
		}
	};
	var CrawlerRunningException = class CrawlerRunningException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#CrawlerRunningException";
		name = "CrawlerRunningException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "CrawlerRunningException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, CrawlerRunningException.prototype);
			this.Message = opts.Message;
		}
	};
	var SchedulerTransitioningException = class SchedulerTransitioningException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#SchedulerTransitioningException";
		name = "SchedulerTransitioningException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "SchedulerTransitioningException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, SchedulerTransitioningException.prototype);
			this.Message = opts.Message;
		}
	};
	var IntegrationNotFoundFault = class IntegrationNotFoundFault extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#IntegrationNotFoundFault";
		name = "IntegrationNotFoundFault";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "IntegrationNotFoundFault",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, IntegrationNotFoundFault.prototype);
			this.Message = opts.Message;
		}
	};
	var InvalidIntegrationStateFault = class InvalidIntegrationStateFault extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#InvalidIntegrationStateFault";
		name = "InvalidIntegrationStateFault";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "InvalidIntegrationStateFault",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, InvalidIntegrationStateFault.prototype);
			this.Message = opts.Message;
		}
	};
	var ConditionCheckFailureException = class ConditionCheckFailureException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#ConditionCheckFailureException";
		name = "ConditionCheckFailureException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "ConditionCheckFailureException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ConditionCheckFailureException.prototype);
			this.Message = opts.Message;
		}
	};
	var TargetResourceNotFound = class TargetResourceNotFound extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#TargetResourceNotFound";
		name = "TargetResourceNotFound";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "TargetResourceNotFound",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, TargetResourceNotFound.prototype);
			this.Message = opts.Message;
		}
	};
	var PermissionTypeMismatchException = class PermissionTypeMismatchException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#PermissionTypeMismatchException";
		name = "PermissionTypeMismatchException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "PermissionTypeMismatchException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, PermissionTypeMismatchException.prototype);
			this.Message = opts.Message;
		}
	};
	var ConcurrentRunsExceededException = class ConcurrentRunsExceededException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#ConcurrentRunsExceededException";
		name = "ConcurrentRunsExceededException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "ConcurrentRunsExceededException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ConcurrentRunsExceededException.prototype);
			this.Message = opts.Message;
		}
	};
	var IllegalWorkflowStateException = class IllegalWorkflowStateException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#IllegalWorkflowStateException";
		name = "IllegalWorkflowStateException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "IllegalWorkflowStateException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, IllegalWorkflowStateException.prototype);
			this.Message = opts.Message;
		}
	};
	var SessionBusyException = class SessionBusyException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#SessionBusyException";
		name = "SessionBusyException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "SessionBusyException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, SessionBusyException.prototype);
			this.Message = opts.Message;
		}
	};
	var IllegalBlueprintStateException = class IllegalBlueprintStateException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#IllegalBlueprintStateException";
		name = "IllegalBlueprintStateException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "IllegalBlueprintStateException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, IllegalBlueprintStateException.prototype);
			this.Message = opts.Message;
		}
	};
	var NoScheduleException = class NoScheduleException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#NoScheduleException";
		name = "NoScheduleException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "NoScheduleException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, NoScheduleException.prototype);
			this.Message = opts.Message;
		}
	};
	var SchedulerRunningException = class SchedulerRunningException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#SchedulerRunningException";
		name = "SchedulerRunningException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "SchedulerRunningException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, SchedulerRunningException.prototype);
			this.Message = opts.Message;
		}
	};
	var MaterializedViewRefreshTaskRunningException = class MaterializedViewRefreshTaskRunningException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#MaterializedViewRefreshTaskRunningException";
		name = "MaterializedViewRefreshTaskRunningException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "MaterializedViewRefreshTaskRunningException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, MaterializedViewRefreshTaskRunningException.prototype);
			this.Message = opts.Message;
		}
	};
	var MLTransformNotReadyException = class MLTransformNotReadyException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#MLTransformNotReadyException";
		name = "MLTransformNotReadyException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "MLTransformNotReadyException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, MLTransformNotReadyException.prototype);
			this.Message = opts.Message;
		}
	};
	var ColumnStatisticsTaskNotRunningException = class ColumnStatisticsTaskNotRunningException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#ColumnStatisticsTaskNotRunningException";
		name = "ColumnStatisticsTaskNotRunningException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "ColumnStatisticsTaskNotRunningException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ColumnStatisticsTaskNotRunningException.prototype);
			this.Message = opts.Message;
		}
	};
	var ColumnStatisticsTaskStoppingException = class ColumnStatisticsTaskStoppingException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#ColumnStatisticsTaskStoppingException";
		name = "ColumnStatisticsTaskStoppingException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "ColumnStatisticsTaskStoppingException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, ColumnStatisticsTaskStoppingException.prototype);
			this.Message = opts.Message;
		}
	};
	var CrawlerNotRunningException = class CrawlerNotRunningException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#CrawlerNotRunningException";
		name = "CrawlerNotRunningException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "CrawlerNotRunningException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, CrawlerNotRunningException.prototype);
			this.Message = opts.Message;
		}
	};
	var CrawlerStoppingException = class CrawlerStoppingException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#CrawlerStoppingException";
		name = "CrawlerStoppingException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "CrawlerStoppingException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, CrawlerStoppingException.prototype);
			this.Message = opts.Message;
		}
	};
	var SchedulerNotRunningException = class SchedulerNotRunningException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#SchedulerNotRunningException";
		name = "SchedulerNotRunningException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "SchedulerNotRunningException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, SchedulerNotRunningException.prototype);
			this.Message = opts.Message;
		}
	};
	var MaterializedViewRefreshTaskNotRunningException = class MaterializedViewRefreshTaskNotRunningException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#MaterializedViewRefreshTaskNotRunningException";
		name = "MaterializedViewRefreshTaskNotRunningException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "MaterializedViewRefreshTaskNotRunningException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, MaterializedViewRefreshTaskNotRunningException.prototype);
			this.Message = opts.Message;
		}
	};
	var MaterializedViewRefreshTaskStoppingException = class MaterializedViewRefreshTaskStoppingException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#MaterializedViewRefreshTaskStoppingException";
		name = "MaterializedViewRefreshTaskStoppingException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "MaterializedViewRefreshTaskStoppingException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, MaterializedViewRefreshTaskStoppingException.prototype);
			this.Message = opts.Message;
		}
	};
	var VersionMismatchException = class VersionMismatchException extends GlueServiceException {
		static shapeId = "com.amazonaws.glue#VersionMismatchException";
		name = "VersionMismatchException";
		$fault = "client";
		Message;
		constructor(opts) {
			super({
				name: "VersionMismatchException",
				$fault: "client",
				...opts
			});
			Object.setPrototypeOf(this, VersionMismatchException.prototype);
			this.Message = opts.Message;
		}
	};
	const _A = "Action";
	const _AA = "ApplicationArn";
	const _AAC = "AdditionalAuditContext";
	const _AAF = "AndAllFilters";
	const _AAd = "AddArguments";
	const _AC = "AuthorizationCode";
	const _ACI = "AuthenticationConfigurationInput";
	const _ACP = "AuthorizationCodeProperties";
	const _ACPt = "AthenaConnectionProperties";
	const _ACR = "AllColumnsRequested";
	const _ACS = "AthenaConnectorSource";
	const _ACT = "AccuracyCostTradeoff";
	const _ACU = "AuthorizationCodeUrl";
	const _ACd = "AdditionalContext";
	const _ACl = "AllocatedCapacity";
	const _ACu = "AuditContext";
	const _ACut = "AuthConfiguration";
	const _ACuth = "AuthenticationConfiguration";
	const _ACutho = "AuthorizedColumns";
	const _ADE = "AccessDeniedException";
	const _ADO = "AdditionalDeltaOptions";
	const _ADQ = "AutoDataQuality";
	const _ADS = "AdditionalDataSources";
	const _AE = "AnnotationError";
	const _AEB = "AvoidEmptyBatches";
	const _AEC = "AdditionalEncryptionContext";
	const _AEE = "AlreadyExistsException";
	const _AEL = "AnnotationErrorList";
	const _AER = "AssetsExportResult";
	const _AEs = "AssetsExport";
	const _AF = "AggFunc";
	const _AFE = "AssetFormEntry";
	const _AFI = "AssetFormInput";
	const _AFIM = "AssetFormInputMap";
	const _AFM = "AssetFormMap";
	const _AFTEDA = "AllowFullTableExternalDataAccess";
	const _AFt = "AttributeFilter";
	const _AGR = "AssociatedGlueResource";
	const _AGT = "AssociateGlossaryTerms";
	const _AGTR = "AssociateGlossaryTermsRequest";
	const _AGTRs = "AssociateGlossaryTermsResponse";
	const _AHO = "AdditionalHudiOptions";
	const _AI = "AssetIdentifier";
	const _AIO = "AdditionalIcebergOptions";
	const _AITBR = "AddIdleTimeBetweenReads";
	const _AIc = "AccountId";
	const _AIn = "AnalysisId";
	const _AIs = "AssetId";
	const _AKKI = "AwsKmsKeyId";
	const _AL = "AverageLength";
	const _ALc = "ActionList";
	const _ALd = "AdditionalLocations";
	const _ALn = "AnnotationList";
	const _ALr = "ArtifactLocation";
	const _AM = "ApplyMapping";
	const _AMg = "AggregatedMetrics";
	const _AN = "AttachmentName";
	const _AO = "AggregateOperation";
	const _AOFCE = "ApplyOverrideForComputeEnvironment";
	const _AOd = "AdvancedOptions";
	const _AOdd = "AdditionalOptions";
	const _AOg = "AggregateOperations";
	const _AP = "AthenaProperties";
	const _APK = "AddPublicKeys";
	const _APOM = "AdditionalPlanOptionsMap";
	const _APu = "AuthenticationParameters";
	const _APut = "AutoPushdown";
	const _AR = "AnalyzerResults";
	const _ARAO = "AmazonRedshiftAdvancedOption";
	const _ARAOm = "AmazonRedshiftAdvancedOptions";
	const _ARND = "AmazonRedshiftNodeData";
	const _ARO = "AdditionalRunOptions";
	const _ARP = "AdditionalRequestParameters";
	const _ARS = "AmazonRedshiftSource";
	const _ART = "AmazonRedshiftTarget";
	const _ARTd = "AddRecordTimestamp";
	const _AS = "AuthStrategy";
	const _ASC = "AllowSingleColumn";
	const _AT = "AccessToken";
	const _ATET = "AuthTokenExpirationTime";
	const _ATFO = "AssetTypeFormOutput";
	const _ATFOM = "AssetTypeFormOutputMap";
	const _ATG = "AttributesToGet";
	const _ATI = "AssetTypeItem";
	const _ATIL = "AssetTypeItemList";
	const _ATIs = "AssetTypeId";
	const _ATIss = "AssetTypeIdentifier";
	const _ATc = "AccessType";
	const _ATn = "AnalyzedTime";
	const _ATu = "AuthenticationType";
	const _ATut = "AuthenticationTypes";
	const _ATuth = "AuthToken";
	const _AUM = "AutoUpgradeMetadata";
	const _AUPRC = "AreaUnderPRCurve";
	const _AV = "AllowedValue";
	const _AVc = "ActualValue";
	const _AVl = "AllowedValues";
	const _AWSMCAR = "AWSManagedClientApplicationReference";
	const _AZ = "AvailabilityZone";
	const _Ac = "Actions";
	const _Ag = "Aggregate";
	const _Agg = "Aggs";
	const _Al = "Alias";
	const _An = "Annotations";
	const _Ar = "Arguments";
	const _Arg = "Args";
	const _As = "Assets";
	const _Ass = "Assign";
	const _At = "Attachments";
	const _Att = "Attempt";
	const _Attr = "Attribute";
	const _B = "Blueprints";
	const _BAC = "BasicAuthenticationCredentials";
	const _BAP = "BasicAuthenticationProperties";
	const _BC = "BetweenConfiguration";
	const _BCP = "BatchCreatePartition";
	const _BCPR = "BatchCreatePartitionRequest";
	const _BCPRa = "BatchCreatePartitionResponse";
	const _BCSD = "BinaryColumnStatisticsData";
	const _BCSDo = "BooleanColumnStatisticsData";
	const _BCT = "BasicCatalogTarget";
	const _BCu = "BucketColumns";
	const _BD = "BlueprintDetails";
	const _BDC = "BatchDeleteConnection";
	const _BDCR = "BatchDeleteConnectionRequest";
	const _BDCRa = "BatchDeleteConnectionResponse";
	const _BDP = "BatchDeletePartition";
	const _BDPR = "BatchDeletePartitionRequest";
	const _BDPRa = "BatchDeletePartitionResponse";
	const _BDPVL = "BatchDeletePartitionValueList";
	const _BDT = "BatchDeleteTable";
	const _BDTR = "BatchDeleteTableRequest";
	const _BDTRa = "BatchDeleteTableResponse";
	const _BDTV = "BatchDeleteTableVersion";
	const _BDTVR = "BatchDeleteTableVersionRequest";
	const _BDTVRa = "BatchDeleteTableVersionResponse";
	const _BE = "BackfillError";
	const _BEPL = "BackfillErroredPartitionsList";
	const _BEa = "BackfillErrors";
	const _BEi = "BinEdges";
	const _BF = "BoundedFiles";
	const _BGB = "BatchGetBlueprints";
	const _BGBR = "BatchGetBlueprintsRequest";
	const _BGBRa = "BatchGetBlueprintsResponse";
	const _BGC = "BatchGetCrawlers";
	const _BGCET = "BatchGetCustomEntityTypes";
	const _BGCETR = "BatchGetCustomEntityTypesRequest";
	const _BGCETRa = "BatchGetCustomEntityTypesResponse";
	const _BGCR = "BatchGetCrawlersRequest";
	const _BGCRa = "BatchGetCrawlersResponse";
	const _BGDE = "BatchGetDevEndpoints";
	const _BGDER = "BatchGetDevEndpointsRequest";
	const _BGDERa = "BatchGetDevEndpointsResponse";
	const _BGDQR = "BatchGetDataQualityResult";
	const _BGDQRER = "BatchGetDataQualityRulesetEvaluationRun";
	const _BGDQRERR = "BatchGetDataQualityRulesetEvaluationRunRequest";
	const _BGDQRERRa = "BatchGetDataQualityRulesetEvaluationRunResponse";
	const _BGDQRR = "BatchGetDataQualityResultRequest";
	const _BGDQRRa = "BatchGetDataQualityResultResponse";
	const _BGDQRV = "BatchGetDataQualityResultV2";
	const _BGDQRVR = "BatchGetDataQualityResultV2Request";
	const _BGDQRVRa = "BatchGetDataQualityResultV2Response";
	const _BGIF = "BatchGetIterableForms";
	const _BGIFR = "BatchGetIterableFormsRequest";
	const _BGIFRa = "BatchGetIterableFormsResponse";
	const _BGJ = "BatchGetJobs";
	const _BGJR = "BatchGetJobsRequest";
	const _BGJRa = "BatchGetJobsResponse";
	const _BGP = "BatchGetPartition";
	const _BGPR = "BatchGetPartitionRequest";
	const _BGPRa = "BatchGetPartitionResponse";
	const _BGPVL = "BatchGetPartitionValueList";
	const _BGT = "BatchGetTriggers";
	const _BGTO = "BatchGetTableOptimizer";
	const _BGTOE = "BatchGetTableOptimizerEntry";
	const _BGTOEa = "BatchGetTableOptimizerError";
	const _BGTOEat = "BatchGetTableOptimizerEntries";
	const _BGTOEatc = "BatchGetTableOptimizerErrors";
	const _BGTOR = "BatchGetTableOptimizerRequest";
	const _BGTORa = "BatchGetTableOptimizerResponse";
	const _BGTR = "BatchGetTriggersRequest";
	const _BGTRa = "BatchGetTriggersResponse";
	const _BGW = "BatchGetWorkflows";
	const _BGWR = "BatchGetWorkflowsRequest";
	const _BGWRa = "BatchGetWorkflowsResponse";
	const _BL = "BlueprintLocation";
	const _BN = "BlueprintName";
	const _BNr = "BranchName";
	const _BPDQSA = "BatchPutDataQualityStatisticAnnotation";
	const _BPDQSAR = "BatchPutDataQualityStatisticAnnotationRequest";
	const _BPDQSARa = "BatchPutDataQualityStatisticAnnotationResponse";
	const _BR = "BlueprintRun";
	const _BRl = "BlueprintRuns";
	const _BS = "BatchSize";
	const _BSJR = "BatchStopJobRun";
	const _BSJRE = "BatchStopJobRunError";
	const _BSJREL = "BatchStopJobRunErrorList";
	const _BSJRR = "BatchStopJobRunRequest";
	const _BSJRRa = "BatchStopJobRunResponse";
	const _BSJRSS = "BatchStopJobRunSuccessfulSubmission";
	const _BSJRSSL = "BatchStopJobRunSuccessfulSubmissionList";
	const _BSL = "BlueprintServiceLocation";
	const _BSo = "BootstrapServers";
	const _BSou = "BoundedSize";
	const _BTO = "BatchTableOptimizer";
	const _BTOa = "BatchTableOptimizers";
	const _BUP = "BatchUpdatePartition";
	const _BUPFE = "BatchUpdatePartitionFailureEntry";
	const _BUPFL = "BatchUpdatePartitionFailureList";
	const _BUPR = "BatchUpdatePartitionRequest";
	const _BUPRE = "BatchUpdatePartitionRequestEntry";
	const _BUPREL = "BatchUpdatePartitionRequestEntryList";
	const _BUPRa = "BatchUpdatePartitionResponse";
	const _BW = "BatchWindow";
	const _Bl = "Blueprint";
	const _Br = "Branch";
	const _C = "Column";
	const _CA = "CreatedAfter";
	const _CAC = "CustomAuthenticationCredentials";
	const _CACP = "ConnectorAuthorizationCodeProperties";
	const _CACo = "ConnectorAuthenticationConfiguration";
	const _CAP = "CustomAuthenticationProperties";
	const _CAa = "CatalogArn";
	const _CAr = "CreatedAt";
	const _CB = "CreatedBefore";
	const _CBR = "CreateBlueprintRequest";
	const _CBRr = "CreateBlueprintResponse";
	const _CBr = "CreatedBy";
	const _CBre = "CreateBlueprint";
	const _CC = "CrawlerConnection";
	const _CCCR = "CreateCsvClassifierRequest";
	const _CCE = "CompatibleComputeEnvironments";
	const _CCET = "CreateCustomEntityType";
	const _CCETR = "CreateCustomEntityTypeRequest";
	const _CCETRr = "CreateCustomEntityTypeResponse";
	const _CCFE = "ConditionCheckFailureException";
	const _CCP = "ClientCredentialsProperties";
	const _CCR = "CreateCatalogRequest";
	const _CCRr = "CreateCatalogResponse";
	const _CCRre = "CreateClassifierRequest";
	const _CCRrea = "CreateClassifierResponse";
	const _CCRreat = "CreateConnectionRequest";
	const _CCRreate = "CreateConnectionResponse";
	const _CCRreater = "CreateCrawlerRequest";
	const _CCRreatera = "CreateCrawlerResponse";
	const _CCS = "CreateConnectionStatus";
	const _CCSTS = "CreateColumnStatisticsTaskSettings";
	const _CCSTSR = "CreateColumnStatisticsTaskSettingsRequest";
	const _CCSTSRr = "CreateColumnStatisticsTaskSettingsResponse";
	const _CCo = "CompactionConfiguration";
	const _CCr = "CreateCatalog";
	const _CCre = "CreateClassifier";
	const _CCrea = "CreateConnection";
	const _CCreat = "CreateCrawler";
	const _CCs = "CsvClassifier";
	const _CCu = "CustomCode";
	const _CCur = "CursorConfiguration";
	const _CD = "CatalogDatabase";
	const _CDC = "CustomDatatypeConfigured";
	const _CDDP = "CreateDatabaseDefaultPermissions";
	const _CDE = "CreateDevEndpoint";
	const _CDER = "CreateDevEndpointRequest";
	const _CDERr = "CreateDevEndpointResponse";
	const _CDQEC = "CreateDataQualityEvaluationConfig";
	const _CDQECR = "CreateDataQualityEvaluationConfigRequest";
	const _CDQECRr = "CreateDataQualityEvaluationConfigResponse";
	const _CDQR = "CreateDataQualityRuleset";
	const _CDQRER = "CancelDataQualityRulesetEvaluationRun";
	const _CDQRERR = "CancelDataQualityRulesetEvaluationRunRequest";
	const _CDQRERRa = "CancelDataQualityRulesetEvaluationRunResponse";
	const _CDQRR = "CreateDataQualityRulesetRequest";
	const _CDQRRR = "CancelDataQualityRuleRecommendationRun";
	const _CDQRRRR = "CancelDataQualityRuleRecommendationRunRequest";
	const _CDQRRRRa = "CancelDataQualityRuleRecommendationRunResponse";
	const _CDQRRr = "CreateDataQualityRulesetResponse";
	const _CDR = "CreateDatabaseRequest";
	const _CDRr = "CreateDatabaseResponse";
	const _CDS = "CatalogDeltaSource";
	const _CDSo = "ConnectorDataSource";
	const _CDT = "ConnectorDataTarget";
	const _CDr = "CrawlerDetails";
	const _CDre = "CreateDatabase";
	const _CDu = "CustomDatatypes";
	const _CE = "ConflictException";
	const _CEC = "ComputeEnvironmentConfiguration";
	const _CECM = "ComputeEnvironmentConfigurationMap";
	const _CECo = "ComputeEnvironmentConfigurations";
	const _CEL = "ConditionExpressionList";
	const _CEM = "CatalogEncryptionMode";
	const _CESR = "CatalogEncryptionServiceRole";
	const _CET = "CustomEntityTypes";
	const _CETNF = "CustomEntityTypesNotFound";
	const _CETr = "CrawlElapsedTime";
	const _CETu = "CustomEntityType";
	const _CEa = "CatalogEntry";
	const _CEat = "CatalogEntries";
	const _CEo = "ColumnError";
	const _CEol = "ColumnErrors";
	const _CEom = "ComputeEnvironment";
	const _CEon = "ConditionExpression";
	const _CEond = "ConditionExpressions";
	const _CF = "CrawlsFilter";
	const _CFL = "CrawlsFilterList";
	const _CFe = "CellFilters";
	const _CG = "CreateGlossary";
	const _CGCN = "CodeGenConfigurationNode";
	const _CGCNo = "CodeGenConfigurationNodes";
	const _CGCR = "CreateGrokClassifierRequest";
	const _CGE = "CodeGenEdge";
	const _CGICC = "CreateGlueIdentityCenterConfiguration";
	const _CGICCR = "CreateGlueIdentityCenterConfigurationRequest";
	const _CGICCRr = "CreateGlueIdentityCenterConfigurationResponse";
	const _CGN = "CodeGenNode";
	const _CGNA = "CodeGenNodeArg";
	const _CGNAo = "CodeGenNodeArgs";
	const _CGR = "CreateGlossaryRequest";
	const _CGRr = "CreateGlossaryResponse";
	const _CGT = "CreateGlossaryTerm";
	const _CGTR = "CreateGlossaryTermRequest";
	const _CGTRr = "CreateGlossaryTermResponse";
	const _CH = "CrawlerHistory";
	const _CHL = "CrawlerHistoryList";
	const _CHS = "CatalogHudiSource";
	const _CHo = "ContainsHeader";
	const _CI = "CatalogId";
	const _CID = "CatalogID";
	const _CIL = "ColumnImportanceList";
	const _CIR = "CreateIntegrationRequest";
	const _CIRP = "CreateIntegrationResourceProperty";
	const _CIRPR = "CreateIntegrationResourcePropertyRequest";
	const _CIRPRr = "CreateIntegrationResourcePropertyResponse";
	const _CIRr = "CreateIntegrationResponse";
	const _CIS = "CatalogIcebergSource";
	const _CISa = "CatalogImportStatus";
	const _CITI = "CreateIcebergTableInput";
	const _CITP = "CreateIntegrationTableProperties";
	const _CITPR = "CreateIntegrationTablePropertiesRequest";
	const _CITPRr = "CreateIntegrationTablePropertiesResponse";
	const _CIa = "CatalogInput";
	const _CIl = "ClientId";
	const _CIlu = "ClusterId";
	const _CIo = "ColumnImportance";
	const _CIol = "ColumnImportances";
	const _CIom = "CommitId";
	const _CIon = "ConnectionInput";
	const _CIr = "CrawlId";
	const _CIre = "CreateIntegration";
	const _CIu = "CustomerId";
	const _CJ = "CreateJob";
	const _CJCR = "CreateJsonClassifierRequest";
	const _CJR = "CreateJobRequest";
	const _CJRr = "CreateJobResponse";
	const _CKS = "CatalogKafkaSource";
	const _CKSa = "CatalogKinesisSource";
	const _CL = "ConnectionsList";
	const _CLGP = "CustomLogGroupPrefix";
	const _CLS = "CrawlerLineageSettings";
	const _CLa = "CatalogList";
	const _CLl = "ClassifierList";
	const _CLo = "ConnectionList";
	const _CLol = "ColumnList";
	const _CLon = "ConditionList";
	const _CLr = "CrawlerList";
	const _CLra = "CrawlList";
	const _CLu = "CustomLibraries";
	const _CM = "CompactionMetrics";
	const _CME = "ConcurrentModificationException";
	const _CML = "CrawlerMetricsList";
	const _CMLT = "CreateMLTransform";
	const _CMLTR = "CreateMLTransformRequest";
	const _CMLTRR = "CancelMLTaskRunRequest";
	const _CMLTRRa = "CancelMLTaskRunResponse";
	const _CMLTRa = "CancelMLTaskRun";
	const _CMLTRr = "CreateMLTransformResponse";
	const _CMo = "ConfusionMatrix";
	const _CMon = "ConfigurationMap";
	const _CMr = "CrawlerMetrics";
	const _CMre = "CredentialMap";
	const _CN = "CrawlerName";
	const _CND = "CrawlerNodeDetails";
	const _CNDT = "CreateNativeDeltaTable";
	const _CNF = "CrawlersNotFound";
	const _CNL = "ConnectionNameList";
	const _CNLo = "ColumnNameList";
	const _CNLr = "CrawlerNameList";
	const _CNRE = "CrawlerNotRunningException";
	const _CNl = "ClassName";
	const _CNo = "ConnectionName";
	const _CNol = "ColumnName";
	const _CNolu = "ColumnNames";
	const _CNon = "ConnectorName";
	const _CNr = "CrawlerNames";
	const _CO = "CreatedOn";
	const _COAP = "ConnectorOAuth2Properties";
	const _CONO = "ConnectionOptionNameOverrides";
	const _COo = "CompletedOn";
	const _COon = "ConnectionOptions";
	const _COonf = "ConfigurationObject";
	const _CP = "CatalogProperties";
	const _CPC = "ConnectionPropertiesConfiguration";
	const _CPE = "ConnectionPasswordEncryption";
	const _CPI = "CreatePartitionIndex";
	const _CPIR = "CreatePartitionIndexRequest";
	const _CPIRr = "CreatePartitionIndexResponse";
	const _CPL = "ConnectorPropertyList";
	const _CPNO = "ConnectionPropertyNameOverrides";
	const _CPO = "CatalogPropertiesOutput";
	const _CPR = "CreatePartitionRequest";
	const _CPRO = "ConnectionPropertiesRequiredOverrides";
	const _CPRr = "CreatePartitionResponse";
	const _CPo = "ConnectionProperties";
	const _CPon = "ConnectorProperty";
	const _CPont = "ContentPath";
	const _CPr = "CreatePartition";
	const _CPu = "CustomProperties";
	const _CPus = "CustomPatterns";
	const _CR = "ColumnsReferenced";
	const _CRE = "CrawlerRunningException";
	const _CREE = "ConcurrentRunsExceededException";
	const _CREM = "CompositeRuleEvaluationMethod";
	const _CRF = "ColumnRowFilter";
	const _CRFL = "ColumnRowFilterList";
	const _CRI = "CreateRegistryInput";
	const _CRN = "CreatedRulesetName";
	const _CRR = "CreateRegistryResponse";
	const _CRS = "CatalogRedshiftSchema";
	const _CRT = "CatalogRedshiftTable";
	const _CRr = "CreateRegistry";
	const _CS = "CatalogSource";
	const _CSC = "CrawlerSecurityConfiguration";
	const _CSCP = "CatalogSchemaChangePolicy";
	const _CSCR = "CreateSecurityConfigurationRequest";
	const _CSCRr = "CreateSecurityConfigurationResponse";
	const _CSCr = "CreateSecurityConfiguration";
	const _CSD = "ColumnStatisticsData";
	const _CSE = "CrawlerStoppingException";
	const _CSEo = "ColumnStatisticsError";
	const _CSEol = "ColumnStatisticsErrors";
	const _CSI = "CreateSchemaInput";
	const _CSIu = "CurrentSchemaId";
	const _CSL = "ColumnStatisticsList";
	const _CSR = "CancelStatementRequest";
	const _CSRa = "CancelStatementResponse";
	const _CSRr = "CreateSchemaResponse";
	const _CSRre = "CreateScriptRequest";
	const _CSRrea = "CreateScriptResponse";
	const _CSRreat = "CreateSessionRequest";
	const _CSRreate = "CreateSessionResponse";
	const _CSTNRE = "ColumnStatisticsTaskNotRunningException";
	const _CSTR = "ColumnStatisticsTaskRun";
	const _CSTRE = "ColumnStatisticsTaskRunningException";
	const _CSTRI = "ColumnStatisticsTaskRunId";
	const _CSTRIo = "ColumnStatisticsTaskRunIds";
	const _CSTRL = "ColumnStatisticsTaskRunsList";
	const _CSTRo = "ColumnStatisticsTaskRuns";
	const _CSTS = "ColumnStatisticsTaskSettings";
	const _CSTSE = "ColumnStatisticsTaskStoppingException";
	const _CSV = "ConnectionSchemaVersion";
	const _CSVV = "CheckSchemaVersionValidity";
	const _CSVVI = "CheckSchemaVersionValidityInput";
	const _CSVVR = "CheckSchemaVersionValidityResponse";
	const _CSa = "CancelStatement";
	const _CSl = "ClientSecret";
	const _CSo = "ColumnStatistics";
	const _CSon = "ContinuousSync";
	const _CSonv = "ConversionSpec";
	const _CSr = "CrawlState";
	const _CSre = "CreateSchema";
	const _CSrea = "CreateScript";
	const _CSreat = "CreateSession";
	const _CT = "CatalogTable";
	const _CTA = "ConnectionTypeArn";
	const _CTB = "ConnectionTypeBrief";
	const _CTC = "CatalogTableConfig";
	const _CTCO = "CatalogTableConfigOptions";
	const _CTDP = "CreateTableDefaultPermissions";
	const _CTL = "CatalogTargetList";
	const _CTLo = "ConnectionTypeList";
	const _CTO = "CreateTableOptimizer";
	const _CTOR = "CreateTableOptimizerRequest";
	const _CTORr = "CreateTableOptimizerResponse";
	const _CTR = "CreateTableRequest";
	const _CTRr = "CreateTableResponse";
	const _CTRre = "CreateTriggerRequest";
	const _CTRrea = "CreateTriggerResponse";
	const _CTS = "CreatedTimeStamp";
	const _CTV = "ConnectionTypeVariants";
	const _CTVL = "ConnectionTypeVariantList";
	const _CTVN = "ConnectionTypeVariantName";
	const _CTVo = "ConnectionTypeVariant";
	const _CTa = "CatalogTarget";
	const _CTat = "CatalogTargets";
	const _CTata = "CatalogType";
	const _CTl = "ClientToken";
	const _CTo = "ConnectionType";
	const _CTol = "ColumnType";
	const _CTom = "ComputationType";
	const _CTomp = "CompressionType";
	const _CTon = "ConnectionTable";
	const _CTonn = "ConnectionTypes";
	const _CTont = "ContentType";
	const _CTr = "CreateTime";
	const _CTra = "CrawlerTargets";
	const _CTre = "CreationTime";
	const _CTrea = "CreatedTimestamp";
	const _CTreat = "CreatedTime";
	const _CTreate = "CreateTable";
	const _CTreater = "CreateTrigger";
	const _CUDF = "CreateUserDefinedFunction";
	const _CUDFR = "CreateUserDefinedFunctionRequest";
	const _CUDFRr = "CreateUserDefinedFunctionResponse";
	const _CUP = "CreateUsageProfile";
	const _CUPR = "CreateUsageProfileRequest";
	const _CUPRr = "CreateUsageProfileResponse";
	const _CW = "ContextWords";
	const _CWE = "CloudWatchEncryption";
	const _CWEM = "CloudWatchEncryptionMode";
	const _CWME = "CloudWatchMetricsEnabled";
	const _CWR = "CreateWorkflowRequest";
	const _CWRr = "CreateWorkflowResponse";
	const _CWr = "CreateWorkflow";
	const _CXMLCR = "CreateXMLClassifierRequest";
	const _Ca = "Capabilities";
	const _Cat = "Catalog";
	const _Cate = "Categories";
	const _Categ = "Category";
	const _Ch = "Children";
	const _Cl = "Classifier";
	const _Cla = "Classifiers";
	const _Clas = "Classification";
	const _Co = "Connection";
	const _Cod = "Code";
	const _Col = "Columns";
	const _Com = "Comment";
	const _Comm = "Command";
	const _Comp = "Compatibility";
	const _Compa = "Compaction";
	const _Compar = "Comparator";
	const _Compr = "Compression";
	const _Compre = "Compressed";
	const _Con = "Content";
	const _Cond = "Condition";
	const _Condi = "Conditions";
	const _Conf = "Configuration";
	const _Conn = "Connections";
	const _Cou = "Count";
	const _Cr = "Crawlers";
	const _Cra = "Crawl";
	const _Craw = "Crawler";
	const _Crawl = "Crawls";
	const _D = "Description";
	const _DA = "DefaultArguments";
	const _DAR = "DeleteAssetRequest";
	const _DARe = "DeleteAssetResponse";
	const _DARel = "DeleteAttachmentRequest";
	const _DARele = "DeleteAttachmentResponse";
	const _DAe = "DeleteArguments";
	const _DAel = "DeleteAsset";
	const _DAele = "DeleteAttachment";
	const _DB = "DeleteBehavior";
	const _DBR = "DeleteBlueprintRequest";
	const _DBRe = "DeleteBlueprintResponse";
	const _DBe = "DeleteBlueprint";
	const _DC = "DeleteCatalog";
	const _DCES = "DataCatalogEncryptionSettings";
	const _DCET = "DeleteCustomEntityType";
	const _DCETR = "DeleteCustomEntityTypeRequest";
	const _DCETRe = "DeleteCustomEntityTypeResponse";
	const _DCR = "DeleteCatalogRequest";
	const _DCRe = "DeleteCatalogResponse";
	const _DCRel = "DeleteClassifierRequest";
	const _DCRele = "DeleteClassifierResponse";
	const _DCRelet = "DeleteConnectionRequest";
	const _DCRelete = "DeleteConnectionResponse";
	const _DCReleter = "DeleteCrawlerRequest";
	const _DCReletera = "DeleteCrawlerResponse";
	const _DCSD = "DateColumnStatisticsData";
	const _DCSDe = "DecimalColumnStatisticsData";
	const _DCSDo = "DoubleColumnStatisticsData";
	const _DCSFP = "DeleteColumnStatisticsForPartition";
	const _DCSFPR = "DeleteColumnStatisticsForPartitionRequest";
	const _DCSFPRe = "DeleteColumnStatisticsForPartitionResponse";
	const _DCSFT = "DeleteColumnStatisticsForTable";
	const _DCSFTR = "DeleteColumnStatisticsForTableRequest";
	const _DCSFTRe = "DeleteColumnStatisticsForTableResponse";
	const _DCSTS = "DeleteColumnStatisticsTaskSettings";
	const _DCSTSR = "DeleteColumnStatisticsTaskSettingsRequest";
	const _DCSTSRe = "DeleteColumnStatisticsTaskSettingsResponse";
	const _DCT = "DeleteConnectionType";
	const _DCTR = "DeleteConnectionTypeRequest";
	const _DCTRe = "DeleteConnectionTypeResponse";
	const _DCTRes = "DescribeConnectionTypeRequest";
	const _DCTResc = "DescribeConnectionTypeResponse";
	const _DCTe = "DescribeConnectionType";
	const _DCe = "DeleteClassifier";
	const _DCel = "DeleteConnection";
	const _DCele = "DeleteCrawler";
	const _DD = "DropDuplicates";
	const _DDB = "DynamoDB";
	const _DDBCS = "DynamoDBCatalogSource";
	const _DDBELTCAO = "DDBELTCatalogAdditionalOptions";
	const _DDBELTCO = "DDBELTConnectionOptions";
	const _DDBELTCS = "DynamoDBELTConnectorSource";
	const _DDBT = "DynamoDBTargets";
	const _DDBTL = "DynamoDBTargetList";
	const _DDBTy = "DynamoDBTarget";
	const _DDE = "DeleteDevEndpoint";
	const _DDER = "DeleteDevEndpointRequest";
	const _DDERe = "DeleteDevEndpointResponse";
	const _DDQEC = "DeleteDataQualityEvaluationConfig";
	const _DDQECR = "DeleteDataQualityEvaluationConfigRequest";
	const _DDQECRe = "DeleteDataQualityEvaluationConfigResponse";
	const _DDQR = "DeleteDataQualityRuleset";
	const _DDQRR = "DeleteDataQualityRulesetRequest";
	const _DDQRRe = "DeleteDataQualityRulesetResponse";
	const _DDR = "DeleteDatabaseRequest";
	const _DDRe = "DeleteDatabaseResponse";
	const _DDe = "DeleteDatabase";
	const _DDi = "DistributionData";
	const _DE = "DevEndpoints";
	const _DECL = "DevEndpointCustomLibraries";
	const _DEL = "DevEndpointList";
	const _DEN = "DevEndpointNames";
	const _DENF = "DevEndpointsNotFound";
	const _DEQA = "DlqEventQueueArn";
	const _DER = "DescribeEntityRequest";
	const _DERe = "DescribeEntityResponse";
	const _DEa = "DagEdges";
	const _DEe = "DevEndpoint";
	const _DEes = "DescribeEntity";
	const _DEy = "DynamodbExport";
	const _DF = "DataFormat";
	const _DFT = "DeleteFormType";
	const _DFTR = "DeleteFormTypeRequest";
	const _DFTRe = "DeleteFormTypeResponse";
	const _DFa = "DataFilter";
	const _DFr = "DropFields";
	const _DG = "DeleteGlossary";
	const _DGICC = "DeleteGlueIdentityCenterConfiguration";
	const _DGICCR = "DeleteGlueIdentityCenterConfigurationRequest";
	const _DGICCRe = "DeleteGlueIdentityCenterConfigurationResponse";
	const _DGR = "DeleteGlossaryRequest";
	const _DGRe = "DeleteGlossaryResponse";
	const _DGT = "DeleteGlossaryTerm";
	const _DGTR = "DeleteGlossaryTermRequest";
	const _DGTRe = "DeleteGlossaryTermResponse";
	const _DGTRi = "DisassociateGlossaryTermsRequest";
	const _DGTRis = "DisassociateGlossaryTermsResponse";
	const _DGTi = "DisassociateGlossaryTerms";
	const _DH = "DpuHours";
	const _DI = "DatabaseInput";
	const _DIA = "DatapointInclusionAnnotation";
	const _DII = "DescribeInboundIntegrations";
	const _DIIR = "DescribeInboundIntegrationsRequest";
	const _DIIRe = "DescribeInboundIntegrationsResponse";
	const _DIR = "DeleteIntegrationRequest";
	const _DIRP = "DeleteIntegrationResourceProperty";
	const _DIRPR = "DeleteIntegrationResourcePropertyRequest";
	const _DIRPRe = "DeleteIntegrationResourcePropertyResponse";
	const _DIRe = "DeleteIntegrationResponse";
	const _DIRes = "DescribeIntegrationsRequest";
	const _DIResc = "DescribeIntegrationsResponse";
	const _DITP = "DeleteIntegrationTableProperties";
	const _DITPR = "DeleteIntegrationTablePropertiesRequest";
	const _DITPRe = "DeleteIntegrationTablePropertiesResponse";
	const _DIa = "DatabaseIdentifier";
	const _DIe = "DestinationId";
	const _DIel = "DeleteIntegration";
	const _DIes = "DescribeIntegrations";
	const _DJ = "DeleteJob";
	const _DJDBCS = "DirectJDBCSource";
	const _DJN = "DependentJobName";
	const _DJR = "DeleteJobRequest";
	const _DJRe = "DeleteJobResponse";
	const _DKS = "DirectKinesisSource";
	const _DKSi = "DirectKafkaSource";
	const _DL = "DatabaseList";
	const _DLA = "DataLakeAccess";
	const _DLAP = "DataLakeAccessProperties";
	const _DLAPO = "DataLakeAccessPropertiesOutput";
	const _DLP = "DataLakePrincipal";
	const _DLPI = "DataLakePrincipalIdentifier";
	const _DMLT = "DeleteMLTransform";
	const _DMLTR = "DeleteMLTransformRequest";
	const _DMLTRe = "DeleteMLTransformResponse";
	const _DN = "DatabaseName";
	const _DNF = "DropNullFields";
	const _DNa = "DagNodes";
	const _DNe = "DecimalNumber";
	const _DNi = "DisplayName";
	const _DOS = "DataOperationScopes";
	const _DP = "DetectionParameters";
	const _DPI = "DeletePartitionIndex";
	const _DPIR = "DeletePartitionIndexRequest";
	const _DPIRe = "DeletePartitionIndexResponse";
	const _DPK = "DeletePublicKeys";
	const _DPO = "DataPreviewOptions";
	const _DPR = "DeletePartitionRequest";
	const _DPRe = "DeletePartitionResponse";
	const _DPUH = "DPUHour";
	const _DPUS = "DPUSeconds";
	const _DPe = "DeletePartition";
	const _DQAM = "DataQualityAggregatedMetrics";
	const _DQAR = "DataQualityAnalyzerResult";
	const _DQARa = "DataQualityAnalyzerResults";
	const _DQCV = "DataQualityConfigurationV2";
	const _DQE = "DataQualityEncryption";
	const _DQEC = "DataQualityEvaluationConfig";
	const _DQECARO = "DataQualityEvaluationConfigAdditionalRunOptions";
	const _DQECDS = "DataQualityEvaluationConfigDataSource";
	const _DQECGT = "DataQualityEvaluationConfigGlueTables";
	const _DQECL = "DataQualityEvaluationConfigList";
	const _DQECLD = "DataQualityEvaluationConfigListDetails";
	const _DQECLDS = "DataQualityEvaluationConfigListDataSource";
	const _DQECLGT = "DataQualityEvaluationConfigListGlueTables";
	const _DQECa = "DataQualityEvaluationConfigs";
	const _DQEM = "DataQualityEncryptionMode";
	const _DQERARO = "DataQualityEvaluationRunAdditionalRunOptions";
	const _DQGT = "DataQualityGlueTable";
	const _DQMV = "DataQualityMetricValues";
	const _DQO = "DataQualityObservation";
	const _DQOD = "DataQualityObservationDescription";
	const _DQOa = "DataQualityObservations";
	const _DQR = "DataQualityResult";
	const _DQRD = "DataQualityResultDescription";
	const _DQRDL = "DataQualityResultDescriptionList";
	const _DQRER = "DataQualityRulesetEvaluationRun";
	const _DQRERD = "DataQualityRulesetEvaluationRunDescription";
	const _DQRERF = "DataQualityRulesetEvaluationRunFilter";
	const _DQRERL = "DataQualityRulesetEvaluationRunList";
	const _DQRERLa = "DataQualityRulesetEvaluationRunsList";
	const _DQRFC = "DataQualityResultFilterCriteria";
	const _DQRFCa = "DataQualityRulesetFilterCriteria";
	const _DQRL = "DataQualityResultsList";
	const _DQRLD = "DataQualityRulesetListDetails";
	const _DQRLa = "DataQualityRulesetList";
	const _DQRPO = "DQResultsPublishingOptions";
	const _DQRR = "DataQualityRuleResults";
	const _DQRRD = "DataQualityRuleResultDescription";
	const _DQRRO = "DataQualityRuleResultsOptions";
	const _DQRRRARO = "DataQualityRuleRecommendationRunAdditionalRunOptions";
	const _DQRRRD = "DataQualityRuleRecommendationRunDescription";
	const _DQRRRF = "DataQualityRuleRecommendationRunFilter";
	const _DQRRRL = "DataQualityRuleRecommendationRunList";
	const _DQRRa = "DataQualityRuleResult";
	const _DQRVD = "DataQualityResultsV2Description";
	const _DQRVDL = "DataQualityResultsV2DescriptionList";
	const _DQRVFC = "DataQualityResultsV2FilterCriteria";
	const _DQRVI = "DataQualityResultV2Item";
	const _DQRVL = "DataQualityResultV2List";
	const _DQSC = "DataQualitySecurityConfiguration";
	const _DQSJOFO = "DQStopJobOnFailureOptions";
	const _DQT = "DataQualityTelemetry";
	const _DQTT = "DataQualityTargetTable";
	const _DR = "DistributionResults";
	const _DRI = "DeleteRegistryInput";
	const _DRLSP = "DefaultRLSPolicy";
	const _DRO = "DistributionResultsOptions";
	const _DRP = "DefaultRunProperties";
	const _DRPR = "DeleteResourcePolicyRequest";
	const _DRPRe = "DeleteResourcePolicyResponse";
	const _DRPe = "DeleteResourcePolicy";
	const _DRR = "DeleteRegistryResponse";
	const _DRe = "DeleteRegistry";
	const _DS = "DetectSchema";
	const _DSAV = "DataStoreApiVersion";
	const _DSB = "DynamodbS3Bucket";
	const _DSBO = "DynamodbS3BucketOwner";
	const _DSC = "DeleteSecurityConfiguration";
	const _DSCP = "DirectSchemaChangePolicy";
	const _DSCR = "DeleteSecurityConfigurationRequest";
	const _DSCRe = "DeleteSecurityConfigurationResponse";
	const _DSI = "DeleteSchemaInput";
	const _DSIe = "DefaultSpecId";
	const _DSIes = "DescribeShardInterval";
	const _DSM = "DataSourceMap";
	const _DSOI = "DefaultSortOrderId";
	const _DSP = "DynamodbS3Prefix";
	const _DSR = "DeleteSchemaResponse";
	const _DSRA = "DynamodbStsRoleArn";
	const _DSRe = "DeleteSessionRequest";
	const _DSRel = "DeleteSessionResponse";
	const _DSV = "DeleteSchemaVersions";
	const _DSVI = "DeleteSchemaVersionsInput";
	const _DSVR = "DeleteSchemaVersionsResponse";
	const _DSa = "DataSource";
	const _DSe = "DetectionSensitivity";
	const _DSel = "DeleteSchema";
	const _DSele = "DeleteSession";
	const _DT = "DynamicTransform";
	const _DTA = "DynamodbTableArn";
	const _DTF = "DateTimeFormat";
	const _DTL = "DeltaTargetList";
	const _DTM = "DataTypeMapping";
	const _DTO = "DeleteTableOptimizer";
	const _DTOR = "DeleteTableOptimizerRequest";
	const _DTORe = "DeleteTableOptimizerResponse";
	const _DTR = "DataTransferRole";
	const _DTRe = "DeleteTableRequest";
	const _DTRel = "DeleteTableResponse";
	const _DTRele = "DeleteTriggerRequest";
	const _DTRelet = "DeleteTriggerResponse";
	const _DTV = "DeleteTableVersion";
	const _DTVR = "DeleteTableVersionRequest";
	const _DTVRe = "DeleteTableVersionResponse";
	const _DTa = "DataType";
	const _DTe = "DeltaTargets";
	const _DTel = "DeltaTarget";
	const _DTele = "DeleteTable";
	const _DTelet = "DeleteTrigger";
	const _DTelt = "DeltaTables";
	const _DUDDBJ = "DynamodbUnnestDDBJson";
	const _DUDF = "DeleteUserDefinedFunction";
	const _DUDFR = "DeleteUserDefinedFunctionRequest";
	const _DUDFRe = "DeleteUserDefinedFunctionResponse";
	const _DUP = "DeleteUsageProfile";
	const _DUPR = "DeleteUsageProfileRequest";
	const _DUPRe = "DeleteUsageProfileResponse";
	const _DV = "DefaultValue";
	const _DVT = "DisableValueTrimming";
	const _DVi = "DistributionValue";
	const _DVia = "DialectVersion";
	const _DVo = "DoubleValue";
	const _DW = "DeleteWorkflow";
	const _DWR = "DeleteWorkflowRequest";
	const _DWRe = "DeleteWorkflowResponse";
	const _Da = "Data";
	const _Dat = "Database";
	const _Data = "Datatype";
	const _Date = "Date";
	const _De = "Delimiter";
	const _Def = "Definer";
	const _Des = "Descriptors";
	const _Det = "Details";
	const _Di = "Dimensions";
	const _Dia = "Dialect";
	const _Dif = "Diff";
	const _Dir = "Direction";
	const _Do = "Doc";
	const _Dr = "Dropped";
	const _E = "Errors";
	const _EA = "EndAt";
	const _EAM = "EnableAdditionalMetadata";
	const _EAR = "EncryptionAtRest";
	const _EAr = "ErroredActions";
	const _EAx = "ExecutionAttempt";
	const _EBA = "EventBusArn";
	const _EBC = "EventBatchingCondition";
	const _EBI = "EncryptedById";
	const _EBN = "ErrorByName";
	const _EC = "EvaluationContext";
	const _ECLM = "EmitConsumerLagMetrics";
	const _ECM = "EntityConfigurationMap";
	const _ECO = "ExecutionCompletedOn";
	const _ECS = "ExcludeColumnSchema";
	const _ECn = "EncryptionConfiguration";
	const _ECnt = "EntityConfiguration";
	const _ECnti = "EntityConfigurations";
	const _ECr = "ErrorCode";
	const _ECx = "ExecutionClass";
	const _ECxe = "ExecutionCount";
	const _ED = "ErrorDetail";
	const _EDM = "EvaluatedDistributionsMap";
	const _EDQ = "EvaluateDataQuality";
	const _EDQMF = "EvaluateDataQualityMultiFrame";
	const _EDr = "ErrorDetails";
	const _EDv = "EvaluatedDistributions";
	const _EEC = "ExportEncryptionConfiguration";
	const _EH = "EnableHybrid";
	const _EJSP = "ExtraJarsS3Path";
	const _EK = "EncryptionKey";
	const _EKM = "EncryptedKeyMetadata";
	const _EL = "EvaluationLevel";
	const _ELTRP = "ExportLabelsTaskRunProperties";
	const _ELd = "EdgeList";
	const _ELn = "EntityList";
	const _EM = "ErrorMessage";
	const _EMM = "EvaluatedMetricsMap";
	const _EMv = "EvaluationMessage";
	const _EMva = "EvaluatedMetrics";
	const _EMval = "EvaluationMetrics";
	const _EN = "EndpointName";
	const _ENFE = "EntityNotFoundException";
	const _ENn = "EntityName";
	const _ENr = "ErrorName";
	const _EO = "EndingOffsets";
	const _EP = "ExecutionProperty";
	const _EPL = "EnforceProvidedLabels";
	const _EPLSP = "ExtraPythonLibsS3Path";
	const _EPr = "ErrorPath";
	const _EPx = "ExtractedParameter";
	const _EQA = "EventQueueArn";
	const _ER = "EvaluatedRule";
	const _ERM = "EvaluationRunMode";
	const _ERSP = "ExecutionRoleSessionPolicy";
	const _ES = "ErrorString";
	const _ESO = "ExecutionStartedOn";
	const _ESP = "EnableSamplePath";
	const _ET = "EndTime";
	const _ETTD = "EntityTypesToDetect";
	const _ETx = "ExecutionTime";
	const _ETxe = "ExecutionTimestamp";
	const _EU = "EndpointUrl";
	const _EUC = "EnableUpdateCatalog";
	const _EV = "ExpectedValue";
	const _EVr = "ErrorValue";
	const _Ed = "Edge";
	const _Edg = "Edges";
	const _En = "Entries";
	const _Eng = "Engine";
	const _Ent = "Entity";
	const _Enti = "Entities";
	const _Er = "Error";
	const _Es = "Escaper";
	const _Ex = "Expression";
	const _Exc = "Exclusions";
	const _F = "Failures";
	const _FA = "FailedActions";
	const _FC = "FederatedCatalog";
	const _FCARN = "FanoutConsumerARN";
	const _FCi = "FilterConfiguration";
	const _FCil = "FilterClause";
	const _FCile = "FileCount";
	const _FD = "FederatedDatabase";
	const _FDM = "FieldDefinitionMap";
	const _FDT = "FieldDataType";
	const _FDi = "FieldDefinition";
	const _FE = "FlagsEnabled";
	const _FEi = "FilterExpression";
	const _FEil = "FilterExpressions";
	const _FFS = "FromFederationSource";
	const _FI = "FunctionInput";
	const _FIA = "FailedInclusionAnnotations";
	const _FIi = "FieldId";
	const _FL = "FieldsList";
	const _FM = "FilterMode";
	const _FMM = "FindMatchesMetrics";
	const _FMP = "FindMatchesParameters";
	const _FMTRP = "FindMatchesTaskRunProperties";
	const _FMV = "FillMissingValues";
	const _FN = "FieldName";
	const _FNu = "FunctionName";
	const _FO = "FilterOperator";
	const _FOi = "FilterOverrides";
	const _FP = "FilledPath";
	const _FPi = "FilterPredicate";
	const _FPr = "FromPath";
	const _FR = "FailureReason";
	const _FRAEE = "FederatedResourceAlreadyExistsException";
	const _FRu = "FullRefresh";
	const _FS = "FunctionSpec";
	const _FSC = "FilterStringConfiguration";
	const _FSE = "FederationSourceException";
	const _FSEC = "FederationSourceErrorCode";
	const _FSRE = "FederationSourceRetryableException";
	const _FSVN = "FirstSchemaVersionNumber";
	const _FT = "FederatedTable";
	const _FTI = "FormTypeId";
	const _FTIL = "FormTypeItemList";
	const _FTIo = "FormTypeIdentifier";
	const _FTIor = "FormTypeItem";
	const _FTi = "FieldType";
	const _FTr = "FromType";
	const _FTu = "FunctionType";
	const _FV = "FieldValue";
	const _FVi = "FilterValue";
	const _FVil = "FilterValues";
	const _FVo = "FormatVersion";
	const _F_ = "F1";
	const _Fi = "Filter";
	const _Fie = "Fields";
	const _Fiel = "Field";
	const _Fil = "Filters";
	const _Fo = "Format";
	const _Fol = "Folder";
	const _For = "Forms";
	const _Forc = "Force";
	const _Fr = "From";
	const _G = "Groups";
	const _GA = "GetAsset";
	const _GAI = "GetAssetInput";
	const _GAO = "GetAssetOutput";
	const _GAT = "GetAssetType";
	const _GATR = "GetAssetTypeRequest";
	const _GATRe = "GetAssetTypeResponse";
	const _GB = "GetBlueprint";
	const _GBR = "GetBlueprintRequest";
	const _GBRR = "GetBlueprintRunRequest";
	const _GBRRe = "GetBlueprintRunResponse";
	const _GBRRet = "GetBlueprintRunsRequest";
	const _GBRRetl = "GetBlueprintRunsResponse";
	const _GBRe = "GetBlueprintResponse";
	const _GBRet = "GetBlueprintRun";
	const _GBRetl = "GetBlueprintRuns";
	const _GC = "GrokClassifier";
	const _GCET = "GetCustomEntityType";
	const _GCETR = "GetCustomEntityTypeRequest";
	const _GCETRe = "GetCustomEntityTypeResponse";
	const _GCF = "GetConnectionsFilter";
	const _GCIS = "GetCatalogImportStatus";
	const _GCISR = "GetCatalogImportStatusRequest";
	const _GCISRe = "GetCatalogImportStatusResponse";
	const _GCM = "GetCrawlerMetrics";
	const _GCMR = "GetCrawlerMetricsRequest";
	const _GCMRe = "GetCrawlerMetricsResponse";
	const _GCR = "GetCatalogRequest";
	const _GCRe = "GetCatalogResponse";
	const _GCRet = "GetCatalogsRequest";
	const _GCReta = "GetCatalogsResponse";
	const _GCRetl = "GetClassifierRequest";
	const _GCRetla = "GetClassifierResponse";
	const _GCRetlas = "GetClassifiersRequest";
	const _GCRetlass = "GetClassifiersResponse";
	const _GCReto = "GetConnectionRequest";
	const _GCReton = "GetConnectionResponse";
	const _GCRetonn = "GetConnectionsRequest";
	const _GCRetonne = "GetConnectionsResponse";
	const _GCRetr = "GetCrawlerRequest";
	const _GCRetra = "GetCrawlerResponse";
	const _GCRetraw = "GetCrawlersRequest";
	const _GCRetrawl = "GetCrawlersResponse";
	const _GCS = "GovernedCatalogSource";
	const _GCSFP = "GetColumnStatisticsForPartition";
	const _GCSFPR = "GetColumnStatisticsForPartitionRequest";
	const _GCSFPRe = "GetColumnStatisticsForPartitionResponse";
	const _GCSFT = "GetColumnStatisticsForTable";
	const _GCSFTR = "GetColumnStatisticsForTableRequest";
	const _GCSFTRe = "GetColumnStatisticsForTableResponse";
	const _GCSTR = "GetColumnStatisticsTaskRun";
	const _GCSTRR = "GetColumnStatisticsTaskRunRequest";
	const _GCSTRRe = "GetColumnStatisticsTaskRunResponse";
	const _GCSTRRet = "GetColumnStatisticsTaskRunsRequest";
	const _GCSTRReto = "GetColumnStatisticsTaskRunsResponse";
	const _GCSTRe = "GetColumnStatisticsTaskRuns";
	const _GCSTS = "GetColumnStatisticsTaskSettings";
	const _GCSTSR = "GetColumnStatisticsTaskSettingsRequest";
	const _GCSTSRe = "GetColumnStatisticsTaskSettingsResponse";
	const _GCT = "GovernedCatalogTarget";
	const _GCe = "GetCatalog";
	const _GCet = "GetCatalogs";
	const _GCetl = "GetClassifier";
	const _GCetla = "GetClassifiers";
	const _GCeto = "GetConnection";
	const _GCeton = "GetConnections";
	const _GCetr = "GetCrawler";
	const _GCetra = "GetCrawlers";
	const _GD = "GetDatabase";
	const _GDCEC = "GetDataCatalogExportConfiguration";
	const _GDCECI = "GetDataCatalogExportConfigurationInput";
	const _GDCECO = "GetDataCatalogExportConfigurationOutput";
	const _GDCES = "GetDataCatalogEncryptionSettings";
	const _GDCESR = "GetDataCatalogEncryptionSettingsRequest";
	const _GDCESRe = "GetDataCatalogEncryptionSettingsResponse";
	const _GDE = "GetDevEndpoint";
	const _GDER = "GetDevEndpointRequest";
	const _GDERe = "GetDevEndpointResponse";
	const _GDERet = "GetDevEndpointsRequest";
	const _GDERete = "GetDevEndpointsResponse";
	const _GDEe = "GetDevEndpoints";
	const _GDG = "GetDataflowGraph";
	const _GDGR = "GetDataflowGraphRequest";
	const _GDGRe = "GetDataflowGraphResponse";
	const _GDQEC = "GetDataQualityEvaluationConfig";
	const _GDQECR = "GetDataQualityEvaluationConfigRequest";
	const _GDQECRe = "GetDataQualityEvaluationConfigResponse";
	const _GDQM = "GetDataQualityModel";
	const _GDQMR = "GetDataQualityModelRequest";
	const _GDQMRR = "GetDataQualityModelResultRequest";
	const _GDQMRRe = "GetDataQualityModelResultResponse";
	const _GDQMRe = "GetDataQualityModelResponse";
	const _GDQMRet = "GetDataQualityModelResult";
	const _GDQR = "GetDataQualityResult";
	const _GDQRER = "GetDataQualityRulesetEvaluationRun";
	const _GDQRERR = "GetDataQualityRulesetEvaluationRunRequest";
	const _GDQRERRe = "GetDataQualityRulesetEvaluationRunResponse";
	const _GDQRR = "GetDataQualityResultRequest";
	const _GDQRRR = "GetDataQualityRuleRecommendationRun";
	const _GDQRRRR = "GetDataQualityRuleRecommendationRunRequest";
	const _GDQRRRRe = "GetDataQualityRuleRecommendationRunResponse";
	const _GDQRRe = "GetDataQualityResultResponse";
	const _GDQRRet = "GetDataQualityRulesetRequest";
	const _GDQRReta = "GetDataQualityRulesetResponse";
	const _GDQRV = "GetDataQualityResultV2";
	const _GDQRVR = "GetDataQualityResultV2Request";
	const _GDQRVRe = "GetDataQualityResultV2Response";
	const _GDQRe = "GetDataQualityRuleset";
	const _GDR = "GetDatabaseRequest";
	const _GDRe = "GetDatabaseResponse";
	const _GDRet = "GetDatabasesRequest";
	const _GDReta = "GetDatabasesResponse";
	const _GDU = "GetDashboardUrl";
	const _GDUR = "GetDashboardUrlRequest";
	const _GDURe = "GetDashboardUrlResponse";
	const _GDe = "GetDatabases";
	const _GEE = "GlueEncryptionException";
	const _GER = "GetEntityRecords";
	const _GERR = "GetEntityRecordsRequest";
	const _GERRe = "GetEntityRecordsResponse";
	const _GF = "GroupFilters";
	const _GFL = "GroupFiltersList";
	const _GFT = "GetFormType";
	const _GFTR = "GetFormTypeRequest";
	const _GFTRe = "GetFormTypeResponse";
	const _GFr = "GroupFiles";
	const _GG = "GetGlossary";
	const _GGICC = "GetGlueIdentityCenterConfiguration";
	const _GGICCR = "GetGlueIdentityCenterConfigurationRequest";
	const _GGICCRe = "GetGlueIdentityCenterConfigurationResponse";
	const _GGR = "GetGlossaryRequest";
	const _GGRe = "GetGlossaryResponse";
	const _GGT = "GetGlossaryTerm";
	const _GGTR = "GetGlossaryTermRequest";
	const _GGTRe = "GetGlossaryTermResponse";
	const _GI = "GlossaryIdentifier";
	const _GIL = "GlossaryItemList";
	const _GIRP = "GetIntegrationResourceProperty";
	const _GIRPR = "GetIntegrationResourcePropertyRequest";
	const _GIRPRe = "GetIntegrationResourcePropertyResponse";
	const _GITP = "GetIntegrationTableProperties";
	const _GITPR = "GetIntegrationTablePropertiesRequest";
	const _GITPRe = "GetIntegrationTablePropertiesResponse";
	const _GIl = "GlossaryId";
	const _GIlo = "GlossaryItem";
	const _GJ = "GetJob";
	const _GJB = "GetJobBookmark";
	const _GJBR = "GetJobBookmarkRequest";
	const _GJBRe = "GetJobBookmarkResponse";
	const _GJR = "GetJobRequest";
	const _GJRR = "GetJobRunRequest";
	const _GJRRe = "GetJobRunResponse";
	const _GJRRet = "GetJobRunsRequest";
	const _GJRReto = "GetJobRunsResponse";
	const _GJRe = "GetJobResponse";
	const _GJRet = "GetJobsRequest";
	const _GJReto = "GetJobsResponse";
	const _GJRetob = "GetJobRun";
	const _GJRetobu = "GetJobRuns";
	const _GJUA = "GetJobUpgradeAnalysis";
	const _GJUAR = "GetJobUpgradeAnalysisRequest";
	const _GJUARe = "GetJobUpgradeAnalysisResponse";
	const _GJe = "GetJobs";
	const _GM = "GovernanceMode";
	const _GMLT = "GetMLTransform";
	const _GMLTR = "GetMLTransformRequest";
	const _GMLTRR = "GetMLTaskRunRequest";
	const _GMLTRRe = "GetMLTaskRunResponse";
	const _GMLTRRet = "GetMLTaskRunsRequest";
	const _GMLTRReta = "GetMLTaskRunsResponse";
	const _GMLTRe = "GetMLTransformResponse";
	const _GMLTRet = "GetMLTransformsRequest";
	const _GMLTReta = "GetMLTaskRun";
	const _GMLTRetas = "GetMLTaskRuns";
	const _GMLTRetr = "GetMLTransformsResponse";
	const _GMLTe = "GetMLTransforms";
	const _GMR = "GetMappingRequest";
	const _GMRe = "GetMappingResponse";
	const _GMVRTR = "GetMaterializedViewRefreshTaskRun";
	const _GMVRTRR = "GetMaterializedViewRefreshTaskRunRequest";
	const _GMVRTRRe = "GetMaterializedViewRefreshTaskRunResponse";
	const _GMe = "GetMapping";
	const _GN = "GroupName";
	const _GP = "GrokPattern";
	const _GPI = "GetPartitionIndexes";
	const _GPIR = "GetPartitionIndexesRequest";
	const _GPIRe = "GetPartitionIndexesResponse";
	const _GPR = "GetPartitionRequest";
	const _GPRe = "GetPartitionResponse";
	const _GPRet = "GetPartitionsRequest";
	const _GPReta = "GetPartitionsResponse";
	const _GPRetl = "GetPlanRequest";
	const _GPRetla = "GetPlanResponse";
	const _GPe = "GetPartition";
	const _GPet = "GetPartitions";
	const _GPetl = "GetPlan";
	const _GPl = "GluePolicy";
	const _GR = "GetRegistry";
	const _GRI = "GetRegistryInput";
	const _GRP = "GetResourcePolicies";
	const _GRPR = "GetResourcePoliciesRequest";
	const _GRPRL = "GetResourcePoliciesResponseList";
	const _GRPRe = "GetResourcePoliciesResponse";
	const _GRPRet = "GetResourcePolicyRequest";
	const _GRPRete = "GetResourcePolicyResponse";
	const _GRPe = "GetResourcePolicy";
	const _GRR = "GetRegistryResponse";
	const _GS = "GlueSchema";
	const _GSBD = "GetSchemaByDefinition";
	const _GSBDI = "GetSchemaByDefinitionInput";
	const _GSBDR = "GetSchemaByDefinitionResponse";
	const _GSC = "GlobalSourceConfiguration";
	const _GSCR = "GetSecurityConfigurationRequest";
	const _GSCRe = "GetSecurityConfigurationResponse";
	const _GSCRet = "GetSecurityConfigurationsRequest";
	const _GSCRete = "GetSecurityConfigurationsResponse";
	const _GSCe = "GetSecurityConfiguration";
	const _GSCet = "GetSecurityConfigurations";
	const _GSE = "GetSessionEndpoint";
	const _GSER = "GetSessionEndpointRequest";
	const _GSERe = "GetSessionEndpointResponse";
	const _GSI = "GetSchemaInput";
	const _GSLFJR = "GetSystemLogsForJobRun";
	const _GSLFJRR = "GetSystemLogsForJobRunRequest";
	const _GSLFJRRe = "GetSystemLogsForJobRunResponse";
	const _GSLFS = "GetSystemLogsForSession";
	const _GSLFSR = "GetSystemLogsForSessionRequest";
	const _GSLFSRe = "GetSystemLogsForSessionResponse";
	const _GSPL = "GlueStudioPathList";
	const _GSR = "GetSchemaResponse";
	const _GSRe = "GetSessionRequest";
	const _GSRet = "GetSessionResponse";
	const _GSRett = "GetStatementRequest";
	const _GSRetta = "GetStatementResponse";
	const _GSSC = "GlueStudioSchemaColumn";
	const _GSSCL = "GlueStudioSchemaColumnList";
	const _GST = "GlueStudioType";
	const _GSV = "GetSchemaVersion";
	const _GSVD = "GetSchemaVersionsDiff";
	const _GSVDI = "GetSchemaVersionsDiffInput";
	const _GSVDR = "GetSchemaVersionsDiffResponse";
	const _GSVI = "GetSchemaVersionInput";
	const _GSVR = "GetSchemaVersionResponse";
	const _GSe = "GetSchema";
	const _GSet = "GetSession";
	const _GSett = "GetStatement";
	const _GSl = "GlueSchemas";
	const _GSr = "GroupSize";
	const _GT = "GlossaryTerms";
	const _GTI = "GlossaryTermIdentifiers";
	const _GTIL = "GlossaryTermItemList";
	const _GTIl = "GlossaryTermItem";
	const _GTO = "GetTableOptimizer";
	const _GTOR = "GetTableOptimizerRequest";
	const _GTORe = "GetTableOptimizerResponse";
	const _GTR = "GetTableRequest";
	const _GTRe = "GetTableResponse";
	const _GTRet = "GetTablesRequest";
	const _GTReta = "GetTablesResponse";
	const _GTRetag = "GetTagsRequest";
	const _GTRetags = "GetTagsResponse";
	const _GTRetr = "GetTriggerRequest";
	const _GTRetri = "GetTriggerResponse";
	const _GTRetrig = "GetTriggersRequest";
	const _GTRetrigg = "GetTriggersResponse";
	const _GTV = "GetTableVersion";
	const _GTVL = "GetTableVersionsList";
	const _GTVR = "GetTableVersionRequest";
	const _GTVRe = "GetTableVersionResponse";
	const _GTVRet = "GetTableVersionsRequest";
	const _GTVReta = "GetTableVersionsResponse";
	const _GTVe = "GetTableVersions";
	const _GTe = "GetTable";
	const _GTet = "GetTables";
	const _GTeta = "GetTags";
	const _GTetr = "GetTrigger";
	const _GTetri = "GetTriggers";
	const _GTl = "GlueTables";
	const _GTlu = "GlueTable";
	const _GUDF = "GetUserDefinedFunction";
	const _GUDFR = "GetUserDefinedFunctionRequest";
	const _GUDFRe = "GetUserDefinedFunctionResponse";
	const _GUDFRet = "GetUserDefinedFunctionsRequest";
	const _GUDFRets = "GetUserDefinedFunctionsResponse";
	const _GUDFe = "GetUserDefinedFunctions";
	const _GUP = "GetUsageProfile";
	const _GUPM = "GetUnfilteredPartitionMetadata";
	const _GUPMR = "GetUnfilteredPartitionMetadataRequest";
	const _GUPMRe = "GetUnfilteredPartitionMetadataResponse";
	const _GUPMRet = "GetUnfilteredPartitionsMetadataRequest";
	const _GUPMRetn = "GetUnfilteredPartitionsMetadataResponse";
	const _GUPMe = "GetUnfilteredPartitionsMetadata";
	const _GUPR = "GetUsageProfileRequest";
	const _GUPRe = "GetUsageProfileResponse";
	const _GUTM = "GetUnfilteredTableMetadata";
	const _GUTMR = "GetUnfilteredTableMetadataRequest";
	const _GUTMRe = "GetUnfilteredTableMetadataResponse";
	const _GV = "GlueVersion";
	const _GVI = "GlueVersionId";
	const _GW = "GetWorkflow";
	const _GWR = "GetWorkflowRequest";
	const _GWRP = "GetWorkflowRunProperties";
	const _GWRPR = "GetWorkflowRunPropertiesRequest";
	const _GWRPRe = "GetWorkflowRunPropertiesResponse";
	const _GWRR = "GetWorkflowRunRequest";
	const _GWRRe = "GetWorkflowRunResponse";
	const _GWRRet = "GetWorkflowRunsRequest";
	const _GWRReto = "GetWorkflowRunsResponse";
	const _GWRe = "GetWorkflowResponse";
	const _GWRet = "GetWorkflowRun";
	const _GWReto = "GetWorkflowRuns";
	const _Gr = "Graph";
	const _H = "Header";
	const _HBK = "HighBoundKey";
	const _HD = "HasDatabases";
	const _HK = "HeaderKey";
	const _HP = "HidePassword";
	const _HRV = "HostRuntimeVersion";
	const _HT = "HudiTargets";
	const _HTL = "HudiTargetList";
	const _HTu = "HudiTarget";
	const _I = "Inputs";
	const _IA = "InclusionAnnotations";
	const _IAL = "InclusionAnnotationList";
	const _IAn = "InstanceArn";
	const _IAnc = "InclusionAnnotation";
	const _IAnt = "IntegrationArn";
	const _IB = "IncludeBlueprint";
	const _IBSE = "IllegalBlueprintStateException";
	const _IBm = "ImportedBy";
	const _IC = "ImportCompleted";
	const _ICC = "IcebergCompactionConfiguration";
	const _ICM = "IcebergCompactionMetrics";
	const _ICOF = "IntegrationConflictOperationFault";
	const _ICTG = "ImportCatalogToGlue";
	const _ICTGR = "ImportCatalogToGlueRequest";
	const _ICTGRm = "ImportCatalogToGlueResponse";
	const _ICn = "IntegrationConfig";
	const _ICs = "IsCreateable";
	const _ID = "InitialDefault";
	const _IDOC = "IsDefaultOnCreate";
	const _IE = "IsEnabled";
	const _IEK = "IcebergEncryptedKey";
	const _IEL = "IntegrationErrorList";
	const _IELt = "ItemErrorList";
	const _IEn = "IntegrationError";
	const _IEs = "IsEmpty";
	const _IEt = "ItemError";
	const _IF = "IsFilterable";
	const _IFE = "IterableFormEntry";
	const _IFI = "IdentifierFieldIds";
	const _IFIL = "IterableFormItemList";
	const _IFIt = "IterableFormItem";
	const _IFL = "IntegrationFilterList";
	const _IFLI = "IterableFormListItem";
	const _IFLIL = "IterableFormListItemList";
	const _IFM = "IterableFormMap";
	const _IFN = "IterableFormName";
	const _IFn = "IntegrationFilter";
	const _IFnp = "InputFormat";
	const _IFt = "IterableForms";
	const _IG = "IncludeGraph";
	const _IH = "IncludeHeaders";
	const _II = "ItemIdentifier";
	const _IIE = "InvalidInputException";
	const _IIL = "InboundIntegrationsList";
	const _IISF = "InvalidIntegrationStateFault";
	const _IIc = "IcebergInput";
	const _IIn = "IntegrationIdentifier";
	const _IInb = "InboundIntegrations";
	const _IInbo = "InboundIntegration";
	const _IIt = "ItemId";
	const _IIte = "ItemIdentifiers";
	const _IL = "IntegrationsList";
	const _ILTRP = "ImportLabelsTaskRunProperties";
	const _IM = "IcebergMetrics";
	const _IMDV = "IsMultiDialectView";
	const _IMV = "IsMaterializedView";
	const _IMs = "IsManaged";
	const _IN = "IntegrationName";
	const _INFF = "IntegrationNotFoundFault";
	const _INO = "IsNegOne";
	const _INS = "IsNullString";
	const _INn = "IndexName";
	const _INs = "IsNullable";
	const _INt = "ItemName";
	const _IO = "IsOrderable";
	const _IOFDC = "IcebergOrphanFileDeletionConfiguration";
	const _IOFDM = "IcebergOrphanFileDeletionMetrics";
	const _IOP = "IcebergOptimizationProperties";
	const _IOPO = "IcebergOptimizationPropertiesOutput";
	const _IOs = "IsOptional";
	const _IP = "IsPartitionable";
	const _IPE = "IsParentEntity";
	const _IPF = "IcebergPartitionField";
	const _IPK = "IsPrimaryKey";
	const _IPME = "IdempotentParameterMismatchException";
	const _IPS = "IncludeParameterSpec";
	const _IPSFL = "IcebergPartitionSpecFieldList";
	const _IPSL = "IcebergPartitionSpecList";
	const _IPSLn = "IntegrationPartitionSpecList";
	const _IPSc = "IcebergPartitionSpec";
	const _IPm = "ImputedPath";
	const _IPn = "IntegrationPartition";
	const _IPs = "IsProtected";
	const _IQ = "IsQueryable";
	const _IQEF = "IntegrationQuotaExceededFault";
	const _IR = "IamRole";
	const _IRC = "IcebergRetentionConfiguration";
	const _IRM = "IcebergRetentionMetrics";
	const _IRP = "IntegrationResourceProperty";
	const _IRPF = "IntegrationResourcePropertyFilter";
	const _IRPFL = "IntegrationResourcePropertyFilterList";
	const _IRPL = "IntegrationResourcePropertyList";
	const _IRT = "InputRecordTables";
	const _IRWLF = "IsRegisteredWithLakeFormation";
	const _IRn = "IncludeRoot";
	const _IRs = "IsRetrievable";
	const _IS = "ImportStatus";
	const _ISD = "IncludeStatusDetails";
	const _ISE = "InternalServerException";
	const _ISEn = "InternalServiceException";
	const _ISEnv = "InvalidStateException";
	const _ISF = "IcebergSortField";
	const _ISFL = "IcebergStructFieldList";
	const _ISFc = "IcebergStructField";
	const _ISL = "IcebergSchemaList";
	const _ISO = "IcebergSortOrder";
	const _ISOFL = "IcebergSortOrderFieldList";
	const _ISOL = "IcebergSortOrderList";
	const _ISP = "InputS3Path";
	const _ISSE = "IllegalSessionStateException";
	const _ISc = "IcebergSchema";
	const _ISn = "IndexStatus";
	const _ISs = "IsStale";
	const _IT = "ImportTime";
	const _ITBRIM = "IdleTimeBetweenReadsInMs";
	const _ITL = "IcebergTargetList";
	const _ITLn = "IntegrationTagsList";
	const _ITM = "IcebergTableMetadata";
	const _ITP = "IntegrationTableProperties";
	const _ITPF = "IntegrationTablePropertiesFilter";
	const _ITPFL = "IntegrationTablePropertiesFilterList";
	const _ITPL = "IntegrationTablePropertiesList";
	const _ITU = "IcebergTableUpdate";
	const _ITUL = "IcebergTableUpdateList";
	const _ITc = "IcebergTargets";
	const _ITce = "IcebergTarget";
	const _ITd = "IdleTimeout";
	const _ITn = "IntegrationType";
	const _IU = "IsUpdateable";
	const _IUs = "IsUpsertable";
	const _IWSE = "IllegalWorkflowStateException";
	const _Id = "Id";
	const _Ide = "Identifier";
	const _Ids = "Ids";
	const _Im = "Importance";
	const _In = "Integrations";
	const _Ind = "Index";
	const _Int = "Integration";
	const _It = "Items";
	const _J = "Jobs";
	const _JB = "JobBookmark";
	const _JBE = "JobBookmarksEncryption";
	const _JBEM = "JobBookmarksEncryptionMode";
	const _JBEo = "JobBookmarkEntry";
	const _JBK = "JobBookmarkKeys";
	const _JBKSO = "JobBookmarkKeysSortOrder";
	const _JC = "JsonClassifier";
	const _JCo = "JobCommand";
	const _JCob = "JobConfiguration";
	const _JCoi = "JoinColumn";
	const _JCoin = "JoinColumns";
	const _JD = "JobDetails";
	const _JDBCCO = "JDBCConnectorOptions";
	const _JDBCCS = "JDBCConnectorSource";
	const _JDBCCT = "JDBCConnectorTarget";
	const _JDIH = "JobDurationInHour";
	const _JI = "JobId";
	const _JL = "JobList";
	const _JM = "JobMode";
	const _JN = "JobName";
	const _JND = "JobNodeDetails";
	const _JNF = "JobsNotFound";
	const _JNo = "JobNames";
	const _JP = "JsonPath";
	const _JR = "JobRun";
	const _JRI = "JobRunId";
	const _JRIo = "JobRunIds";
	const _JRL = "JobRunList";
	const _JRQE = "JobRunQueuingEnabled";
	const _JRS = "JobRunState";
	const _JRo = "JobRuns";
	const _JT = "JwtToken";
	const _JTL = "JdbcTargetList";
	const _JTd = "JdbcTargets";
	const _JTdb = "JdbcTarget";
	const _JTo = "JoinType";
	const _JU = "JobUpdate";
	const _JWTBP = "JWTBearerProperties";
	const _Jd = "Jdbc";
	const _Jo = "Join";
	const _Job = "Job";
	const _K = "Key";
	const _KA = "KmsArn";
	const _KI = "KeyId";
	const _KK = "KmsKey";
	const _KKA = "KmsKeyArn";
	const _KKI = "KmsKeyId";
	const _KMSKNAF = "KMSKeyNotAccessibleFault";
	const _KO = "KeyOverride";
	const _KSE = "KeySchemaElement";
	const _KSEL = "KeySchemaElementList";
	const _KSSO = "KafkaStreamingSourceOptions";
	const _KSSOi = "KinesisStreamingSourceOptions";
	const _Ke = "Keys";
	const _L = "Level";
	const _LAD = "LastActiveDefinition";
	const _LAT = "LastAccessTime";
	const _LATR = "ListAssetTypesRequest";
	const _LATRi = "ListAssetTypesResponse";
	const _LATa = "LastAnalyzedTime";
	const _LATi = "ListAssetTypes";
	const _LB = "LowerBound";
	const _LBK = "LowBoundKey";
	const _LBR = "ListBlueprintsRequest";
	const _LBRi = "ListBlueprintsResponse";
	const _LBi = "ListBlueprints";
	const _LC = "LineageConfiguration";
	const _LCET = "ListCustomEntityTypes";
	const _LCETR = "ListCustomEntityTypesRequest";
	const _LCETRi = "ListCustomEntityTypesResponse";
	const _LCI = "LastColumnId";
	const _LCIa = "LastCrawlInfo";
	const _LCIas = "LastCommitId";
	const _LCR = "ListCrawlersRequest";
	const _LCRi = "ListCrawlersResponse";
	const _LCRis = "ListCrawlsRequest";
	const _LCRist = "ListCrawlsResponse";
	const _LCSD = "LongColumnStatisticsData";
	const _LCSTR = "ListColumnStatisticsTaskRuns";
	const _LCSTRR = "ListColumnStatisticsTaskRunsRequest";
	const _LCSTRRi = "ListColumnStatisticsTaskRunsResponse";
	const _LCT = "ListConnectionTypes";
	const _LCTR = "ListConnectionTypesRequest";
	const _LCTRi = "ListConnectionTypesResponse";
	const _LCVT = "LastConnectionValidationTime";
	const _LCa = "LastCrawl";
	const _LCab = "LabelCount";
	const _LCi = "ListCrawlers";
	const _LCis = "ListCrawls";
	const _LD = "LongDescription";
	const _LDE = "ListDevEndpoints";
	const _LDER = "ListDevEndpointsRequest";
	const _LDERi = "ListDevEndpointsResponse";
	const _LDQEC = "ListDataQualityEvaluationConfigs";
	const _LDQECR = "ListDataQualityEvaluationConfigsRequest";
	const _LDQECRi = "ListDataQualityEvaluationConfigsResponse";
	const _LDQR = "ListDataQualityResults";
	const _LDQRER = "ListDataQualityRulesetEvaluationRuns";
	const _LDQRERR = "ListDataQualityRulesetEvaluationRunsRequest";
	const _LDQRERRi = "ListDataQualityRulesetEvaluationRunsResponse";
	const _LDQRR = "ListDataQualityResultsRequest";
	const _LDQRRR = "ListDataQualityRuleRecommendationRuns";
	const _LDQRRRR = "ListDataQualityRuleRecommendationRunsRequest";
	const _LDQRRRRi = "ListDataQualityRuleRecommendationRunsResponse";
	const _LDQRRi = "ListDataQualityResultsResponse";
	const _LDQRRis = "ListDataQualityRulesetsRequest";
	const _LDQRRist = "ListDataQualityRulesetsResponse";
	const _LDQRV = "ListDataQualityResultsV2";
	const _LDQRVR = "ListDataQualityResultsV2Request";
	const _LDQRVRi = "ListDataQualityResultsV2Response";
	const _LDQRi = "ListDataQualityRulesets";
	const _LDQS = "ListDataQualityStatistics";
	const _LDQSA = "ListDataQualityStatisticAnnotations";
	const _LDQSAR = "ListDataQualityStatisticAnnotationsRequest";
	const _LDQSARi = "ListDataQualityStatisticAnnotationsResponse";
	const _LDQSR = "ListDataQualityStatisticsRequest";
	const _LDQSRi = "ListDataQualityStatisticsResponse";
	const _LE = "ListEntities";
	const _LEA = "LastExecutionAttempt";
	const _LER = "ListEntitiesRequest";
	const _LERi = "ListEntitiesResponse";
	const _LFC = "LakeFormationConfiguration";
	const _LFT = "ListFormTypes";
	const _LFTR = "ListFormTypesRequest";
	const _LFTRi = "ListFormTypesResponse";
	const _LG = "LogGroup";
	const _LGN = "LogGroupName";
	const _LGR = "ListGlossariesRequest";
	const _LGRi = "ListGlossariesResponse";
	const _LGT = "ListGlossaryTerms";
	const _LGTR = "ListGlossaryTermsRequest";
	const _LGTRi = "ListGlossaryTermsResponse";
	const _LGi = "ListGlossaries";
	const _LIF = "ListIterableForms";
	const _LIFR = "ListIterableFormsRequest";
	const _LIFRi = "ListIterableFormsResponse";
	const _LIRP = "ListIntegrationResourceProperties";
	const _LIRPR = "ListIntegrationResourcePropertiesRequest";
	const _LIRPRi = "ListIntegrationResourcePropertiesResponse";
	const _LITP = "ListIntegrationTableProperties";
	const _LITPR = "ListIntegrationTablePropertiesRequest";
	const _LITPRi = "ListIntegrationTablePropertiesResponse";
	const _LJ = "ListJobs";
	const _LJR = "ListJobsRequest";
	const _LJRi = "ListJobsResponse";
	const _LL = "LowerLimit";
	const _LM = "LastModified";
	const _LMA = "LastModifiedAfter";
	const _LMB = "LastModifiedBefore";
	const _LMLT = "ListMLTransforms";
	const _LMLTR = "ListMLTransformsRequest";
	const _LMLTRi = "ListMLTransformsResponse";
	const _LMO = "LastModifiedOn";
	const _LMT = "LastModifiedTimestamp";
	const _LMVRTR = "ListMaterializedViewRefreshTaskRuns";
	const _LMVRTRR = "ListMaterializedViewRefreshTaskRunsRequest";
	const _LMVRTRRi = "ListMaterializedViewRefreshTaskRunsResponse";
	const _LN = "LineNumber";
	const _LO = "LogicalOperator";
	const _LP = "LimitParameter";
	const _LPI = "LastPartitionId";
	const _LPL = "LimitedPathList";
	const _LR = "LastRun";
	const _LRI = "ListRegistriesInput";
	const _LRR = "ListRegistriesResponse";
	const _LRS = "LastRuntimeSeconds";
	const _LRT = "LastRefreshType";
	const _LRi = "ListRegistries";
	const _LS = "LogStream";
	const _LSGTRP = "LabelingSetGenerationTaskRunProperties";
	const _LSI = "ListSchemasInput";
	const _LSR = "ListSchemasResponse";
	const _LSRi = "ListSessionsRequest";
	const _LSRis = "ListSessionsResponse";
	const _LSRist = "ListStatementsRequest";
	const _LSRistt = "ListStatementsResponse";
	const _LSV = "LatestSchemaVersion";
	const _LSVI = "ListSchemaVersionsInput";
	const _LSVR = "ListSchemaVersionsResponse";
	const _LSVi = "ListSchemaVersions";
	const _LSi = "ListSchemas";
	const _LSis = "ListSessions";
	const _LSist = "ListStatements";
	const _LT = "ListType";
	const _LTOR = "ListTableOptimizerRuns";
	const _LTORR = "ListTableOptimizerRunsRequest";
	const _LTORRi = "ListTableOptimizerRunsResponse";
	const _LTR = "ListTriggersRequest";
	const _LTRi = "ListTriggersResponse";
	const _LTi = "ListTriggers";
	const _LU = "LastUpdated";
	const _LUB = "LastUpdatedBy";
	const _LUP = "ListUsageProfiles";
	const _LUPR = "ListUsageProfilesRequest";
	const _LUPRi = "ListUsageProfilesResponse";
	const _LUS = "LastUpdateStatus";
	const _LUT = "LastUpdatedTime";
	const _LUo = "LogoUrl";
	const _LUoc = "LocationUri";
	const _LUog = "LogUri";
	const _LV = "LibraryVersion";
	const _LVa = "LatestVersion";
	const _LVo = "LongValue";
	const _LW = "ListWorkflows";
	const _LWR = "ListWorkflowsRequest";
	const _LWRi = "ListWorkflowsResponse";
	const _La = "Language";
	const _Lab = "Labels";
	const _Labe = "Label";
	const _Li = "Limit";
	const _Lo = "Location";
	const _Log = "Logical";
	const _M = "Message";
	const _MA = "MergeAction";
	const _MB = "MissingBlueprints";
	const _MBO = "MetricBasedObservation";
	const _MBa = "MaxBand";
	const _MC = "MergeClause";
	const _MCR = "MaxConcurrentRuns";
	const _MCa = "MatchCriteria";
	const _MCax = "MaxCapacity";
	const _MDBT = "MongoDBTargets";
	const _MDBTL = "MongoDBTargetList";
	const _MDBTo = "MongoDBTarget";
	const _ME = "MappingEntry";
	const _MF = "MapFilter";
	const _MFIB = "MaxFilesInBand";
	const _MFRPS = "MaxFetchRecordsPerShard";
	const _MFTIM = "MaxFetchTimeInMs";
	const _MI = "MetadataInfo";
	const _MIM = "MetadataInfoMap";
	const _MIR = "ModifyIntegrationRequest";
	const _MIRo = "ModifyIntegrationResponse";
	const _MIo = "ModifyIntegration";
	const _MK = "MetadataKey";
	const _MKV = "MetadataKeyValue";
	const _MKVP = "MetadataKeyValuePair";
	const _ML = "MaximumLength";
	const _MLT = "MLTransform";
	const _MLTNRE = "MLTransformNotReadyException";
	const _MLUDE = "MLUserDataEncryption";
	const _MLa = "MappingList";
	const _MLe = "MetadataList";
	const _MN = "MetricName";
	const _MO = "MetadataOperation";
	const _MOPT = "MaxOffsetsPerTrigger";
	const _MP = "MessagePrefix";
	const _MPa = "MatchPattern";
	const _MPi = "MinPartitions";
	const _MR = "MaxRetries";
	const _MRIM = "MaxRetryIntervalMs";
	const _MRN = "ManagedRulesetName";
	const _MRPR = "MaxRecordPerRead";
	const _MRS = "MedianRuntimeSeconds";
	const _MRTW = "MaxRowsToWrite";
	const _MRa = "MaxRecords";
	const _MRax = "MaxResults";
	const _MSQLCS = "MySQLCatalogSource";
	const _MSQLCT = "MySQLCatalogTarget";
	const _MSQLSCS = "MicrosoftSQLServerCatalogSource";
	const _MSQLSCT = "MicrosoftSQLServerCatalogTarget";
	const _MTD = "MaximumTraversalDepth";
	const _MUDE = "MlUserDataEncryption";
	const _MUDEM = "MlUserDataEncryptionMode";
	const _MV = "MinValue";
	const _MVRTNRE = "MaterializedViewRefreshTaskNotRunningException";
	const _MVRTR = "MaterializedViewRefreshTaskRun";
	const _MVRTRE = "MaterializedViewRefreshTaskRunningException";
	const _MVRTRI = "MaterializedViewRefreshTaskRunId";
	const _MVRTRL = "MaterializedViewRefreshTaskRunsList";
	const _MVRTRa = "MaterializedViewRefreshTaskRuns";
	const _MVRTSE = "MaterializedViewRefreshTaskStoppingException";
	const _MVa = "MaxValue";
	const _MVas = "MaskValue";
	const _MVax = "MaximumValue";
	const _MVe = "MetadataValue";
	const _MVet = "MetricValues";
	const _MVi = "MinimumValue";
	const _MW = "MissingWorkflows";
	const _MWM = "MergeWhenMatched";
	const _MWN = "ManagedWorkgroupName";
	const _MWNM = "MergeWhenNotMatched";
	const _MWS = "ManagedWorkgroupStatus";
	const _MWa = "MaintenanceWindow";
	const _Ma = "Mapping";
	const _Map = "Mappings";
	const _Mar = "Marker";
	const _Me = "Merge";
	const _Mo = "Model";
	const _Mu = "Multiline";
	const _N = "Name";
	const _NCBL = "NullCheckBoxList";
	const _NDA = "NotifyDelayAfter";
	const _NDT = "NativeDataType";
	const _NFN = "NumFalseNegatives";
	const _NFP = "NumFalsePositives";
	const _NI = "NodeIds";
	const _NL = "NodeList";
	const _NLCTE = "NumLeftCharsToExclude";
	const _NO = "NullOrder";
	const _NOA = "NonOverridableArguments";
	const _NOB = "NumberOfBuckets";
	const _NOBC = "NumberOfBytesCompacted";
	const _NOD = "NumberOfDpus";
	const _NODFD = "NumberOfDataFilesDeleted";
	const _NODV = "NumberOfDistinctValues";
	const _NOF = "NumberOfFalses";
	const _NOFC = "NumberOfFilesCompacted";
	const _NOMFD = "NumberOfManifestFilesDeleted";
	const _NOMLD = "NumberOfManifestListsDeleted";
	const _NON = "NumberOfNulls";
	const _NONu = "NumberOfNodes";
	const _NOOFD = "NumberOfOrphanFilesDeleted";
	const _NOT = "NumberOfTrues";
	const _NOW = "NumberOfWorkers";
	const _NP = "NotificationProperty";
	const _NPe = "NextPage";
	const _NPu = "NumPartitions";
	const _NR = "NumRetries";
	const _NRCTE = "NumRightCharsToExclude";
	const _NRe = "NewRules";
	const _NRu = "NumberRows";
	const _NSE = "NoScheduleException";
	const _NSV = "NextSchemaVersion";
	const _NT = "NodeType";
	const _NTL = "NullTextList";
	const _NTN = "NumTrueNegatives";
	const _NTP = "NumTruePositives";
	const _NTPu = "NumberTargetPartitions";
	const _NTe = "NextToken";
	const _NVF = "NullValueField";
	const _NVFu = "NullValueFields";
	const _Na = "Names";
	const _Ne = "Negated";
	const _No = "Node";
	const _Nod = "Nodes";
	const _O = "Observations";
	const _OAC = "OAuth2Credentials";
	const _OACA = "OAuth2ClientApplication";
	const _OAF = "OrAnyFilters";
	const _OAGT = "OAuth2GrantType";
	const _OAP = "OAuth2Properties";
	const _OAPI = "OAuth2PropertiesInput";
	const _OB = "OrderBy";
	const _OC = "OffsetConfiguration";
	const _OCN = "OutputColumnName";
	const _OCRPWD = "OverwriteChildResourcePermissionsWithDefault";
	const _OE = "ObservationsEnabled";
	const _OF = "OutputFormat";
	const _OFD = "OrphanFileDeletion";
	const _OFDC = "OrphanFileDeletionConfiguration";
	const _OFDM = "OrphanFileDeletionMetrics";
	const _OI = "OrderId";
	const _OL = "OptionList";
	const _OLr = "OrderList";
	const _OM = "ObservationMode";
	const _OMVL = "OtherMetadataValueList";
	const _OMVLI = "OtherMetadataValueListItem";
	const _OMp = "OperatorMappings";
	const _ON = "OwnerName";
	const _ONSE = "OperationNotSupportedException";
	const _OP = "OffsetParameter";
	const _OPp = "OptimizePerformance";
	const _OR = "ObservationResults";
	const _ORO = "ObservationResultsOptions";
	const _OS = "OutputSchemas";
	const _OSP = "OutputS3Path";
	const _OSQLCS = "OracleSQLCatalogSource";
	const _OSQLCT = "OracleSQLCatalogTarget";
	const _OSb = "ObservationScope";
	const _OT = "OwnerType";
	const _OTE = "OperationTimeoutException";
	const _OTFI = "OpenTableFormatInput";
	const _Op = "Operation";
	const _Opt = "Option";
	const _Or = "Order";
	const _Ou = "Output";
	const _Ow = "Owner";
	const _P = "Password";
	const _PA = "PreAction";
	const _PAR = "PutAssetRequest";
	const _PARu = "PutAssetResponse";
	const _PARut = "PutAttachmentRequest";
	const _PARutt = "PutAttachmentResponse";
	const _PAo = "PostAction";
	const _PAr = "PrivateAddress";
	const _PAu = "PublishedAfter";
	const _PAub = "PublicAddress";
	const _PAut = "PutAsset";
	const _PAutt = "PutAttachment";
	const _PB = "PublishedBefore";
	const _PBr = "ProcessedBytes";
	const _PC = "PartitionColumn";
	const _PCI = "ParentCatalogId";
	const _PCP = "PythonConnectionProperties";
	const _PCPR = "PhysicalConnectionPropertiesRequired";
	const _PCR = "PhysicalConnectionRequirements";
	const _PCa = "PaginationConfiguration";
	const _PCar = "PartitionCount";
	const _PCr = "ProfileConfiguration";
	const _PDCEC = "PutDataCatalogExportConfiguration";
	const _PDCECI = "PutDataCatalogExportConfigurationInput";
	const _PDCECO = "PutDataCatalogExportConfigurationOutput";
	const _PDCES = "PutDataCatalogEncryptionSettings";
	const _PDCESR = "PutDataCatalogEncryptionSettingsRequest";
	const _PDCESRu = "PutDataCatalogEncryptionSettingsResponse";
	const _PDQPA = "PutDataQualityProfileAnnotation";
	const _PDQPAR = "PutDataQualityProfileAnnotationRequest";
	const _PDQPARu = "PutDataQualityProfileAnnotationResponse";
	const _PDQRV = "PublishDataQualityResultV2";
	const _PDQRVR = "PublishDataQualityResultV2Request";
	const _PDQRVRu = "PublishDataQualityResultV2Response";
	const _PE = "PitrEnabled";
	const _PEC = "PolicyExistsCondition";
	const _PEN = "ParentEntityName";
	const _PEa = "PartitionError";
	const _PEar = "PartitionErrors";
	const _PF = "ParentField";
	const _PFT = "PutFormType";
	const _PFTR = "PutFormTypeRequest";
	const _PFTRu = "PutFormTypeResponse";
	const _PH = "PolicyHash";
	const _PHC = "PolicyHashCondition";
	const _PI = "ProfileId";
	const _PID = "PartitionIndexDescriptor";
	const _PIDL = "PartitionIndexDescriptorList";
	const _PIID = "PIIDetection";
	const _PIJ = "PolicyInJson";
	const _PIL = "PartitionInputList";
	const _PILa = "PartitionIndexList";
	const _PIa = "PartitionInput";
	const _PIar = "PartitionIndex";
	const _PIart = "PartitionIndexes";
	const _PIr = "PredecessorsIncluded";
	const _PK = "PartitionKeys";
	const _PKCN = "PrimaryKeyColumnName";
	const _PKr = "PrimaryKeys";
	const _PKri = "PrimaryKey";
	const _PKu = "PublicKey";
	const _PKub = "PublicKeys";
	const _PL = "PropertyLocation";
	const _PLa = "PartitionList";
	const _PLr = "PredecessorList";
	const _PM = "PropertiesMap";
	const _PN = "ProfileName";
	const _PO = "PublishingOptions";
	const _PP = "PartitionPredicate";
	const _PPL = "PrincipalPermissionsList";
	const _PPQ = "PreProcessingQuery";
	const _PPr = "PrincipalPermissions";
	const _PPro = "PropertyPredicate";
	const _PPy = "PythonProperties";
	const _PR = "ProfilingResults";
	const _PRA = "ParentResourceArn";
	const _PRI = "PreviousRunId";
	const _PRO = "ProfilingResultsOptions";
	const _PRP = "PutResourcePolicy";
	const _PRPR = "PutResourcePolicyRequest";
	const _PRPRu = "PutResourcePolicyResponse";
	const _PRT = "PrecisionRecallTradeoff";
	const _PRa = "PauseRuns";
	const _PRr = "PredecessorRuns";
	const _PS = "ParameterSpec";
	const _PSQLCS = "PostgreSQLCatalogSource";
	const _PSQLCT = "PostgreSQLCatalogTarget";
	const _PSVM = "PutSchemaVersionMetadata";
	const _PSVMI = "PutSchemaVersionMetadataInput";
	const _PSVMR = "PutSchemaVersionMetadataResponse";
	const _PSa = "PartitionSpec";
	const _PSar = "PartitionSpecs";
	const _PSy = "PythonScript";
	const _PT = "PropertyType";
	const _PTD = "PartitionsToDelete";
	const _PTG = "PartitionsToGet";
	const _PTM = "PollTimeoutMs";
	const _PTME = "PermissionTypeMismatchException";
	const _PTi = "PiiType";
	const _PTo = "PollingTime";
	const _PTr = "PropertyTypes";
	const _PV = "PartitionValues";
	const _PVL = "PartitionValueList";
	const _PVr = "PredictedValue";
	const _PVy = "PythonVersion";
	const _PWRP = "PutWorkflowRunProperties";
	const _PWRPR = "PutWorkflowRunPropertiesRequest";
	const _PWRPRu = "PutWorkflowRunPropertiesResponse";
	const _Pa = "Partitions";
	const _Par = "Parameters";
	const _Para = "Param";
	const _Part = "Partition";
	const _Pat = "Paths";
	const _Path = "Path";
	const _Patt = "Pattern";
	const _Pe = "Permissions";
	const _Pr = "Prompt";
	const _Pre = "Predicate";
	const _Prec = "Precision";
	const _Pred = "Predecessor";
	const _Pri = "Principal";
	const _Pro = "Properties";
	const _Prob = "Prob";
	const _Prof = "Profiles";
	const _Prog = "Progress";
	const _Prop = "Property";
	const _Prov = "Provider";
	const _Q = "Query";
	const _QAI = "QueryAuthorizationId";
	const _QAOT = "QueryAsOfTime";
	const _QC = "QuoteCharacter";
	const _QCu = "QuoteChar";
	const _QI = "QueryId";
	const _QPN = "QueryParameterName";
	const _QS = "QuoteSymbol";
	const _QSC = "QuerySessionContext";
	const _QST = "QueryStartTime";
	const _QSV = "QuoteStringValues";
	const _QSVM = "QuerySchemaVersionMetadata";
	const _QSVMI = "QuerySchemaVersionMetadataInput";
	const _QSVMR = "QuerySchemaVersionMetadataResponse";
	const _R = "Record";
	const _RA = "RoleArn";
	const _RAL = "ReplaceAllLabels";
	const _RAe = "ResourceArn";
	const _RAec = "RecipeAction";
	const _RAeci = "RecipeArn";
	const _RAeco = "RecordedAfter";
	const _RAeg = "RegistryArn";
	const _RAu = "RunningActions";
	const _RB = "RecrawlBehavior";
	const _RBe = "RequestedBy";
	const _RBec = "RecordedBefore";
	const _RC = "RequestedColumns";
	const _RCPE = "ReturnConnectionPasswordEncrypted";
	const _RCS = "RelationalCatalogSource";
	const _RCT = "RegisterConnectionType";
	const _RCTR = "RegisterConnectionTypeRequest";
	const _RCTRe = "RegisterConnectionTypeResponse";
	const _RCe = "RestConfiguration";
	const _RCed = "RedactChar";
	const _RCeq = "RequestedChange";
	const _RCes = "ResponseConfiguration";
	const _RCet = "RetentionConfiguration";
	const _RCu = "RuleCount";
	const _RCun = "RunConfiguration";
	const _RD = "ReferencedDatasets";
	const _RDF = "ResponseDateFormat";
	const _RDN = "RedshiftDatabaseName";
	const _REM = "RollbackErrorMessage";
	const _REMe = "ResponseExtractionMapping";
	const _RERI = "RulesetEvaluationRunId";
	const _RF = "RenameField";
	const _RFE = "RowFilterExpression";
	const _RFo = "RowFilter";
	const _RI = "ResultIds";
	const _RIM = "RetryIntervalMs";
	const _RIe = "RegistryId";
	const _RIef = "RefreshInterval";
	const _RIes = "ResultId";
	const _RIeso = "ResourceId";
	const _RIu = "RunIds";
	const _RIun = "RunId";
	const _RIund = "RunIdentifier";
	const _RJB = "ResetJobBookmark";
	const _RJBR = "ResetJobBookmarkRequest";
	const _RJBRe = "ResetJobBookmarkResponse";
	const _RLD = "RegistryListDefinition";
	const _RLI = "RegistryListItem";
	const _RLR = "RowLevelResults";
	const _RLRO = "RowLevelResultsOptions";
	const _RLSP = "RLSProperties";
	const _RM = "RequestMethod";
	const _RMM = "RuleMetricsMap";
	const _RMe = "RecommendationMode";
	const _RMet = "RetentionMetrics";
	const _RMu = "RuleMetrics";
	const _RMun = "RunMetrics";
	const _RN = "RulesetName";
	const _RNF = "ResultsNotFound";
	const _RNFE = "ResourceNotFoundException";
	const _RNFu = "RunsNotFound";
	const _RNLEE = "ResourceNumberLimitExceededException";
	const _RNRE = "ResourceNotReadyException";
	const _RNe = "RegistryName";
	const _RNep = "RepositoryName";
	const _RNu = "RulesetNames";
	const _RO = "RequestOrigin";
	const _ROe = "RecordedOn";
	const _ROep = "RepositoryOwner";
	const _RP = "RecrawlPolicy";
	const _RPA = "ResourcePropertyArn";
	const _RPE = "ResultsPublishingEnabled";
	const _RPL = "RecordPollingLimit";
	const _RPO = "ResultPublishedOn";
	const _RPe = "ResultPath";
	const _RPeq = "RequestPath";
	const _RPequ = "RequestParameters";
	const _RPu = "RunProperties";
	const _RR = "RuleResults";
	const _RRA = "RootResourceArn";
	const _RRI = "RecommendationRunId";
	const _RRe = "RecommendedRuleset";
	const _RRec = "RecipeReference";
	const _RS = "RedshiftSource";
	const _RSN = "RoleSessionName";
	const _RSP = "ResultsS3Prefix";
	const _RSR = "RunStatementRequest";
	const _RSRu = "RunStatementResponse";
	const _RST = "ResourceShareType";
	const _RSV = "RegisterSchemaVersion";
	const _RSVI = "RegisterSchemaVersionInput";
	const _RSVM = "RemoveSchemaVersionMetadata";
	const _RSVMI = "RemoveSchemaVersionMetadataInput";
	const _RSVMR = "RemoveSchemaVersionMetadataResponse";
	const _RSVR = "RegisterSchemaVersionResponse";
	const _RSe = "RegexString";
	const _RSec = "RecipeSteps";
	const _RSeci = "RecipeStep";
	const _RSef = "RefreshSeconds";
	const _RSu = "RunStatement";
	const _RT = "RefreshToken";
	const _RTD = "RedshiftTmpDir";
	const _RTe = "RedshiftTarget";
	const _RTed = "RedactText";
	const _RTef = "RefreshType";
	const _RTeq = "RequestTime";
	const _RTes = "ResourceType";
	const _RTesu = "ResultType";
	const _RTo = "RowTag";
	const _RU = "RedirectUri";
	const _RUF = "RecordUpdateField";
	const _RUL = "ResourceUriList";
	const _RUe = "ResourceUri";
	const _RUes = "ResourceUris";
	const _RV = "RecipeVersion";
	const _RWR = "ResumeWorkflowRun";
	const _RWRR = "ResumeWorkflowRunRequest";
	const _RWRRe = "ResumeWorkflowRunResponse";
	const _Re = "Results";
	const _Rec = "Recipe";
	const _Reca = "Recall";
	const _Reco = "Records";
	const _Recu = "Recursive";
	const _Recur = "Recurse";
	const _Reg = "Region";
	const _Regi = "Registries";
	const _Rep = "Replace";
	const _Repo = "Repository";
	const _Repr = "Representations";
	const _Req = "Required";
	const _Res = "Result";
	const _Ret = "Retention";
	const _Ro = "Route";
	const _Rol = "Role";
	const _Ru = "Runs";
	const _Rul = "Ruleset";
	const _Rule = "Rulesets";
	const _Run = "Run";
	const _Runt = "Runtime";
	const _S = "Schema";
	const _SA = "SecretArn";
	const _SAF = "SearchAttributeFilter";
	const _SAI = "SearchAssetsInput";
	const _SAKKI = "SseAwsKmsKeyId";
	const _SAO = "SearchAssetsOutput";
	const _SASD = "StoredAsSubDirectories";
	const _SAT = "SupportedAuthenticationTypes";
	const _SAc = "SchemaArn";
	const _SAca = "ScanAll";
	const _SAe = "SearchAssets";
	const _SAk = "SkipArchive";
	const _SAo = "SourceArn";
	const _SAq = "SqlAliases";
	const _SAql = "SqlAlias";
	const _SAs = "SseAlgorithm";
	const _SAt = "StartAt";
	const _SAta = "StartedAfter";
	const _SAtat = "StatisticAnnotation";
	const _SAto = "StoppedActions";
	const _SAtr = "StreamArn";
	const _SAu = "SucceededActions";
	const _SB = "StartedBefore";
	const _SBE = "SessionBusyException";
	const _SBR = "StartBlueprintRun";
	const _SBRR = "StartBlueprintRunRequest";
	const _SBRRt = "StartBlueprintRunResponse";
	const _SC = "SecurityConfiguration";
	const _SCD = "SourceControlDetails";
	const _SCDS = "S3CatalogDeltaSource";
	const _SCE = "SupportedComputeEnvironments";
	const _SCHS = "S3CatalogHudiSource";
	const _SCIS = "S3CatalogIcebergSource";
	const _SCL = "SecurityConfigurationList";
	const _SCN = "SkewedColumnNames";
	const _SCP = "SchemaChangePolicy";
	const _SCPp = "SparkConnectionProperties";
	const _SCR = "StartCrawlerRequest";
	const _SCRt = "StartCrawlerResponse";
	const _SCRto = "StopCrawlerRequest";
	const _SCRtop = "StopCrawlerResponse";
	const _SCS = "SparkConnectorSource";
	const _SCSD = "StringColumnStatisticsData";
	const _SCSR = "StartCrawlerScheduleRequest";
	const _SCSRt = "StartCrawlerScheduleResponse";
	const _SCSRto = "StopCrawlerScheduleRequest";
	const _SCSRtop = "StopCrawlerScheduleResponse";
	const _SCSTR = "StartColumnStatisticsTaskRun";
	const _SCSTRR = "StartColumnStatisticsTaskRunRequest";
	const _SCSTRRt = "StartColumnStatisticsTaskRunResponse";
	const _SCSTRRto = "StopColumnStatisticsTaskRunRequest";
	const _SCSTRRtop = "StopColumnStatisticsTaskRunResponse";
	const _SCSTRS = "StartColumnStatisticsTaskRunSchedule";
	const _SCSTRSR = "StartColumnStatisticsTaskRunScheduleRequest";
	const _SCSTRSRt = "StartColumnStatisticsTaskRunScheduleResponse";
	const _SCSTRSRto = "StopColumnStatisticsTaskRunScheduleRequest";
	const _SCSTRSRtop = "StopColumnStatisticsTaskRunScheduleResponse";
	const _SCSTRSt = "StopColumnStatisticsTaskRunSchedule";
	const _SCSTRt = "StopColumnStatisticsTaskRun";
	const _SCSa = "S3CatalogSource";
	const _SCSs = "S3CsvSource";
	const _SCSt = "StartCrawlerSchedule";
	const _SCSto = "StopCrawlerSchedule";
	const _SCT = "SparkConnectorTarget";
	const _SCTa = "S3CatalogTarget";
	const _SCV = "SkewedColumnValues";
	const _SCVLM = "SkewedColumnValueLocationMaps";
	const _SC_ = "SPARK_CONNECT";
	const _SCc = "SchemaCheckpoint";
	const _SCca = "ScalaCode";
	const _SCch = "SchemaColumn";
	const _SCe = "SelectedColumns";
	const _SCec = "SecurityConfigurations";
	const _SCes = "SessionConfiguration";
	const _SCess = "SessionCommand";
	const _SCo = "SourceConfiguration";
	const _SCor = "SortCriteria";
	const _SCort = "SortCriterion";
	const _SCorto = "SortColumns";
	const _SCp = "SparkConnect";
	const _SCt = "StartCrawler";
	const _SCto = "StopCrawler";
	const _SD = "SchemaDefinition";
	const _SDCT = "S3DeltaCatalogTarget";
	const _SDDT = "S3DeltaDirectTarget";
	const _SDI = "SerDeInfo";
	const _SDO = "SupportedDataOperations";
	const _SDPO = "StreamingDataPreviewOptions";
	const _SDQRER = "StartDataQualityRulesetEvaluationRun";
	const _SDQRERR = "StartDataQualityRulesetEvaluationRunRequest";
	const _SDQRERRt = "StartDataQualityRulesetEvaluationRunResponse";
	const _SDQRRR = "StartDataQualityRuleRecommendationRun";
	const _SDQRRRR = "StartDataQualityRuleRecommendationRunRequest";
	const _SDQRRRRt = "StartDataQualityRuleRecommendationRunResponse";
	const _SDS = "S3DeltaSource";
	const _SDSAO = "S3DirectSourceAdditionalOptions";
	const _SDT = "S3DirectTarget";
	const _SDTc = "SchemaDiffType";
	const _SDh = "ShortDescription";
	const _SDo = "SortDirection";
	const _SDt = "StatisticsData";
	const _SDta = "StateDetail";
	const _SDtat = "StatusDetails";
	const _SDto = "StorageDescriptor";
	const _SDu = "SupportedDialect";
	const _SE = "StillEstimating";
	const _SEBC = "StartingEventBatchCondition";
	const _SEL = "S3EncryptionList";
	const _SELTR = "StartExportLabelsTaskRun";
	const _SELTRR = "StartExportLabelsTaskRunRequest";
	const _SELTRRt = "StartExportLabelsTaskRunResponse";
	const _SEM = "S3EncryptionMode";
	const _SES = "S3ExcelSource";
	const _SEc = "ScheduleExpression";
	const _SEe = "SessionEndpoint";
	const _SEn = "S3Encryption";
	const _SF = "SelectFields";
	const _SFC = "SelectFromCollection";
	const _SFCL = "SearchFilterClauseList";
	const _SFCe = "SearchFilterClause";
	const _SFO = "SupportedFilterOperators";
	const _SFV = "SearchFilterValue";
	const _SFa = "SampleFraction";
	const _SFe = "SelectedFields";
	const _SFk = "SkipFirst";
	const _SFki = "SkipFooter";
	const _SFp = "SplitFields";
	const _SGI = "SecurityGroupIds";
	const _SGIL = "SecurityGroupIdList";
	const _SGPT = "S3GlueParquetTarget";
	const _SHCT = "S3HudiCatalogTarget";
	const _SHDT = "S3HudiDirectTarget";
	const _SHDTy = "S3HyperDirectTarget";
	const _SHS = "S3HudiSource";
	const _SI = "StatisticId";
	const _SICT = "S3IcebergCatalogTarget";
	const _SIDT = "S3IcebergDirectTarget";
	const _SILTR = "StartImportLabelsTaskRun";
	const _SILTRR = "StartImportLabelsTaskRunRequest";
	const _SILTRRt = "StartImportLabelsTaskRunResponse";
	const _SIc = "SchemaId";
	const _SIe = "SessionId";
	const _SIer = "SerdeInfo";
	const _SIk = "SkewedInfo";
	const _SIo = "SourceId";
	const _SIp = "SpecId";
	const _SIu = "SubnetId";
	const _SJOFO = "StopJobOnFailureOptions";
	const _SJOFT = "StopJobOnFailureTiming";
	const _SJR = "StartJobRun";
	const _SJRR = "StartJobRunRequest";
	const _SJRRt = "StartJobRunResponse";
	const _SJS = "S3JsonSource";
	const _SJUA = "StartJobUpgradeAnalysis";
	const _SJUAR = "StartJobUpgradeAnalysisRequest";
	const _SJUARt = "StartJobUpgradeAnalysisResponse";
	const _SJUARto = "StopJobUpgradeAnalysisRequest";
	const _SJUARtop = "StopJobUpgradeAnalysisResponse";
	const _SJUAt = "StopJobUpgradeAnalysis";
	const _SL = "S3Location";
	const _SLD = "SchemaListDefinition";
	const _SLI = "SchemaListItem";
	const _SLU = "SystemLogsUrl";
	const _SLc = "ScriptLocation";
	const _SLe = "SerializationLibrary";
	const _SLes = "SessionList";
	const _SLt = "StatementList";
	const _SM = "StatusMessage";
	const _SMF = "SearchMapFilter";
	const _SMFV = "SearchMapFilterValue";
	const _SMLETR = "StartMLEvaluationTaskRun";
	const _SMLETRR = "StartMLEvaluationTaskRunRequest";
	const _SMLETRRt = "StartMLEvaluationTaskRunResponse";
	const _SMLLSGTR = "StartMLLabelingSetGenerationTaskRun";
	const _SMLLSGTRR = "StartMLLabelingSetGenerationTaskRunRequest";
	const _SMLLSGTRRt = "StartMLLabelingSetGenerationTaskRunResponse";
	const _SMR = "StatisticModelResult";
	const _SMRt = "StatisticModelResults";
	const _SMVRTR = "StartMaterializedViewRefreshTaskRun";
	const _SMVRTRR = "StartMaterializedViewRefreshTaskRunRequest";
	const _SMVRTRRt = "StartMaterializedViewRefreshTaskRunResponse";
	const _SMVRTRRto = "StopMaterializedViewRefreshTaskRunRequest";
	const _SMVRTRRtop = "StopMaterializedViewRefreshTaskRunResponse";
	const _SMVRTRt = "StopMaterializedViewRefreshTaskRun";
	const _SN = "SchemaName";
	const _SND = "SnowflakeNodeData";
	const _SNRE = "SchedulerNotRunningException";
	const _SNe = "SegmentNumber";
	const _SNt = "StreamName";
	const _SNta = "StatisticName";
	const _SO = "StartedOn";
	const _SOC = "StartOnCreation";
	const _SOD = "StatementOutputData";
	const _SOS = "SubObjectStatistics";
	const _SOSL = "SubObjectsStatisticsList";
	const _SOSu = "SubObjectsStatistics";
	const _SOVI = "SubObjectVersionIds";
	const _SOo = "SortOrders";
	const _SOor = "SortOrder";
	const _SOt = "StreamingOptions";
	const _SOta = "StartingOffsets";
	const _SOtat = "StatementOutput";
	const _SOu = "SubObjects";
	const _SP = "SparkProperties";
	const _SPI = "SparkPipelineInfo";
	const _SPM = "StatisticPropertiesMap";
	const _SPP = "SourceProcessingProperties";
	const _SPPe = "SearchPropertyPredicates";
	const _SPS = "S3ParquetSource";
	const _SPT = "SupportedPermissionTypes";
	const _SPa = "SamplePath";
	const _SPe = "SecurityProtocol";
	const _SPo = "SourceProperties";
	const _SPou = "SourcePath";
	const _SPt = "StartingPosition";
	const _SPta = "StatisticProperties";
	const _SPu = "SubscribePattern";
	const _SQ = "SampleQuery";
	const _SQq = "SqlQuery";
	const _SQt = "StripQuotes";
	const _SR = "StatusReason";
	const _SRE = "SchedulerRunningException";
	const _SRI = "SearchResultItem";
	const _SRIL = "SearchResultItemList";
	const _SRO = "StatisticRecordedOn";
	const _SRc = "SchemaReference";
	const _SS = "SensitiveString";
	const _SSAO = "S3SourceAdditionalOptions";
	const _SSL = "StatisticSummaryList";
	const _SSQL = "SparkSQL";
	const _SSR = "StopSessionRequest";
	const _SSRt = "StopSessionResponse";
	const _SSVN = "SecondSchemaVersionNumber";
	const _SSa = "SampleSize";
	const _SSc = "SchemaStatus";
	const _SSe = "SettingSource";
	const _SSea = "SearchSort";
	const _SSn = "SnowflakeSource";
	const _SSt = "StatisticSummary";
	const _SSto = "StopSession";
	const _SSu = "SuccessfulSubmissions";
	const _ST = "SourceType";
	const _STC = "SourceTableConfig";
	const _STCR = "S3TablesConfigurationResult";
	const _STCa = "S3TablesConfiguration";
	const _STE = "SchedulerTransitioningException";
	const _STES = "S3TablesExportState";
	const _STEa = "S3TablesExport";
	const _STL = "S3TargetList";
	const _STR = "SearchTablesRequest";
	const _STRe = "SearchTablesResponse";
	const _STRt = "StartTriggerRequest";
	const _STRta = "StartTriggerResponse";
	const _STRto = "StopTriggerRequest";
	const _STRtop = "StopTriggerResponse";
	const _STa = "S3Targets";
	const _STar = "S3Target";
	const _STc = "ScheduleType";
	const _STe = "SessionType";
	const _STea = "SearchText";
	const _STear = "SearchTables";
	const _STn = "SnowflakeTarget";
	const _STo = "SourceTable";
	const _STt = "StagingTable";
	const _STta = "StartTime";
	const _STtar = "StartingTimestamp";
	const _STtart = "StartTrigger";
	const _STto = "StopTrigger";
	const _SU = "SensitiveUrl";
	const _SV = "SourceVersion";
	const _SVE = "SchemaVersionErrors";
	const _SVEI = "SchemaVersionErrorItem";
	const _SVEL = "SchemaVersionErrorList";
	const _SVI = "SchemaVersionId";
	const _SVL = "SchemaVersionList";
	const _SVLI = "SchemaVersionListItem";
	const _SVN = "SchemaVersionNumber";
	const _SVS = "SchemaVersionStatus";
	const _SVp = "SparkVersion";
	const _SVt = "StringValue";
	const _SVu = "SupportedValues";
	const _SWR = "StartWorkflowRun";
	const _SWRR = "StartWorkflowRunRequest";
	const _SWRRt = "StartWorkflowRunResponse";
	const _SWRRto = "StopWorkflowRunRequest";
	const _SWRRtop = "StopWorkflowRunResponse";
	const _SWRt = "StopWorkflowRun";
	const _S_ = "S3";
	const _Sc = "Scope";
	const _Sca = "Scale";
	const _Sch = "Schedule";
	const _Sche = "Schemas";
	const _Sco = "Scopes";
	const _Scor = "Score";
	const _Se = "Serde";
	const _Seg = "Segment";
	const _Sep = "Separator";
	const _Ses = "Session";
	const _Sess = "Sessions";
	const _Si = "Sinks";
	const _So = "Source";
	const _Sor = "Sort";
	const _Sp = "Spigot";
	const _St = "Status";
	const _Sta = "State";
	const _Stat = "Statement";
	const _State = "Statements";
	const _Stati = "Statistics";
	const _Su = "Succeeded";
	const _Sum = "Summary";
	const _T = "Timeout";
	const _TA = "TargetArn";
	const _TAi = "TimeoutActions";
	const _TAo = "TotalActions";
	const _TBA = "TableBucketArn";
	const _TC = "TargetColumn";
	const _TCI = "TestConnectionInput";
	const _TCP = "TransformConfigParameter";
	const _TCPL = "TransformConfigParameterList";
	const _TCR = "TestConnectionRequest";
	const _TCRe = "TestConnectionResponse";
	const _TCa = "TablesCreated";
	const _TCe = "TestConnection";
	const _TD = "TempDir";
	const _TDIAMR = "TmpDirIAMRole";
	const _TDa = "TablesDeleted";
	const _TDar = "TargetDatabase";
	const _TDr = "TriggerDetails";
	const _TE = "ThrottlingException";
	const _TEa = "TableError";
	const _TEab = "TableErrors";
	const _TEr = "TransformEncryption";
	const _TF = "TimestampFilter";
	const _TFB = "TotalFileBytes";
	const _TFC = "TransformFilterCriteria";
	const _TFh = "ThresholdFraction";
	const _TI = "TransactionId";
	const _TIA = "TimestampedInclusionAnnotation";
	const _TIa = "TableInput";
	const _TIab = "TableIdentifier";
	const _TIr = "TransformId";
	const _TIra = "TransformIds";
	const _TK = "ToKey";
	const _TL = "TableList";
	const _TLS = "TimeLeftSeconds";
	const _TLa = "TableLocation";
	const _TLr = "TransformList";
	const _TLri = "TriggerList";
	const _TN = "TableName";
	const _TND = "TriggerNodeDetails";
	const _TNF = "TriggersNotFound";
	const _TNP = "TableNamePattern";
	const _TNa = "TargetNamespace";
	const _TNo = "TopicName";
	const _TNr = "TriggerNames";
	const _TNra = "TransformName";
	const _TNri = "TriggerName";
	const _TO = "TableOptimizers";
	const _TOC = "TableOptimizerConfiguration";
	const _TOR = "TableOptimizerRuns";
	const _TORa = "TableOptimizerRun";
	const _TOVC = "TableOptimizerVpcConfiguration";
	const _TOa = "TableOptimizer";
	const _TP = "TablePrefix";
	const _TPP = "TargetProcessingProperties";
	const _TPa = "TargetParameter";
	const _TPar = "TargetPath";
	const _TPe = "TextPlain";
	const _TPr = "TransformParameters";
	const _TR = "TaskRuns";
	const _TRC = "TargetRedshiftCatalog";
	const _TRF = "TotalRowsFailed";
	const _TRFC = "TaskRunFilterCriteria";
	const _TRFo = "TotalRulesFailed";
	const _TRI = "TaskRunId";
	const _TRL = "TaskRunList";
	const _TRNF = "TargetResourceNotFound";
	const _TRP = "TotalRowsProcessed";
	const _TRPa = "TaskRunProperties";
	const _TRPo = "TotalRowsPassed";
	const _TRPot = "TotalRulesProcessed";
	const _TRPota = "TotalRulesPassed";
	const _TRR = "TagResourceRequest";
	const _TRRa = "TagResourceResponse";
	const _TRSC = "TaskRunSortCriteria";
	const _TRSCN = "TaskRunSecurityConfigurationName";
	const _TRT = "TaskRunType";
	const _TRa = "TaskRun";
	const _TRag = "TagResource";
	const _TS = "TableSchema";
	const _TSC = "TransformSortCriteria";
	const _TSa = "TableStatus";
	const _TSo = "TotalSegments";
	const _TSr = "TransformSchema";
	const _TT = "TargetTable";
	const _TTA = "TagsToAdd";
	const _TTC = "TargetTableConfig";
	const _TTD = "TablesToDelete";
	const _TTN = "TargetTableName";
	const _TTR = "TagsToRemove";
	const _TTa = "TargetType";
	const _TTab = "TableType";
	const _TTas = "TaskType";
	const _TTo = "ToType";
	const _TTr = "TransformType";
	const _TU = "TokenUrl";
	const _TUP = "TokenUrlParameters";
	const _TUPM = "TokenUrlParametersMap";
	const _TUa = "TablesUpdated";
	const _TUab = "TableUuid";
	const _TUr = "TriggerUpdate";
	const _TV = "TargetVersion";
	const _TVE = "TableVersionError";
	const _TVEa = "TableVersionErrors";
	const _TVa = "TableVersion";
	const _TVab = "TableVersions";
	const _Ta = "Table";
	const _Tab = "Tables";
	const _Tag = "Tags";
	const _Tag_ = "Tag";
	const _Tar = "Target";
	const _Targ = "Targets";
	const _Te = "Template";
	const _Tel = "Telemetry";
	const _To = "Topk";
	const _Tr = "Triggers";
	const _Tra = "Transforms";
	const _Trac = "Traceback";
	const _Tran = "Transform";
	const _Tri = "Trigger";
	const _Ty = "Type";
	const _U = "Upsert";
	const _UA = "UpdatedAt";
	const _UAR = "UpdateAssetRequest";
	const _UARp = "UpdateAssetResponse";
	const _UAp = "UpdateAsset";
	const _UB = "UpdateBehavior";
	const _UBR = "UpdateBlueprintRequest";
	const _UBRp = "UpdateBlueprintResponse";
	const _UBSE = "UserBackgroundSessionsEnabled";
	const _UBp = "UpperBound";
	const _UBpd = "UpdatedBy";
	const _UBpda = "UpdateBlueprint";
	const _UC = "UpdateCatalog";
	const _UCCR = "UpdateCsvClassifierRequest";
	const _UCR = "UpdateCatalogRequest";
	const _UCRp = "UpdateCatalogResponse";
	const _UCRpd = "UpdateClassifierRequest";
	const _UCRpda = "UpdateClassifierResponse";
	const _UCRpdat = "UpdateConnectionRequest";
	const _UCRpdate = "UpdateConnectionResponse";
	const _UCRpdater = "UpdateCrawlerRequest";
	const _UCRpdatera = "UpdateCrawlerResponse";
	const _UCS = "UpdateCrawlerSchedule";
	const _UCSFP = "UpdateColumnStatisticsForPartition";
	const _UCSFPR = "UpdateColumnStatisticsForPartitionRequest";
	const _UCSFPRp = "UpdateColumnStatisticsForPartitionResponse";
	const _UCSFT = "UpdateColumnStatisticsForTable";
	const _UCSFTR = "UpdateColumnStatisticsForTableRequest";
	const _UCSFTRp = "UpdateColumnStatisticsForTableResponse";
	const _UCSL = "UpdateColumnStatisticsList";
	const _UCSR = "UpdateCrawlerScheduleRequest";
	const _UCSRp = "UpdateCrawlerScheduleResponse";
	const _UCSTS = "UpdateColumnStatisticsTaskSettings";
	const _UCSTSR = "UpdateColumnStatisticsTaskSettingsRequest";
	const _UCSTSRp = "UpdateColumnStatisticsTaskSettingsResponse";
	const _UCp = "UpdateClassifier";
	const _UCpd = "UpdateConnection";
	const _UCpda = "UpdateCrawler";
	const _UD = "UpdateDatabase";
	const _UDE = "UpdateDevEndpoint";
	const _UDER = "UpdateDevEndpointRequest";
	const _UDERp = "UpdateDevEndpointResponse";
	const _UDF = "UserDefinedFunction";
	const _UDFI = "UserDefinedFunctionInput";
	const _UDFL = "UserDefinedFunctionList";
	const _UDFs = "UserDefinedFunctions";
	const _UDQEC = "UpdateDataQualityEvaluationConfig";
	const _UDQECR = "UpdateDataQualityEvaluationConfigRequest";
	const _UDQECRp = "UpdateDataQualityEvaluationConfigResponse";
	const _UDQR = "UpdateDataQualityRuleset";
	const _UDQRR = "UpdateDataQualityRulesetRequest";
	const _UDQRRp = "UpdateDataQualityRulesetResponse";
	const _UDR = "UpdateDatabaseRequest";
	const _UDRp = "UpdateDatabaseResponse";
	const _UEL = "UpdateEtlLibraries";
	const _UG = "UpdateGlossary";
	const _UGCR = "UpdateGrokClassifierRequest";
	const _UGICC = "UpdateGlueIdentityCenterConfiguration";
	const _UGICCR = "UpdateGlueIdentityCenterConfigurationRequest";
	const _UGICCRp = "UpdateGlueIdentityCenterConfigurationResponse";
	const _UGR = "UpdateGlossaryRequest";
	const _UGRp = "UpdateGlossaryResponse";
	const _UGT = "UpdateGlossaryTerm";
	const _UGTR = "UpdateGlossaryTermRequest";
	const _UGTRp = "UpdateGlossaryTermResponse";
	const _UI = "UniqueId";
	const _UII = "UpdateIcebergInput";
	const _UIRP = "UpdateIntegrationResourceProperty";
	const _UIRPR = "UpdateIntegrationResourcePropertyRequest";
	const _UIRPRp = "UpdateIntegrationResourcePropertyResponse";
	const _UITI = "UpdateIcebergTableInput";
	const _UITP = "UpdateIntegrationTableProperties";
	const _UITPR = "UpdateIntegrationTablePropertiesRequest";
	const _UITPRp = "UpdateIntegrationTablePropertiesResponse";
	const _UJ = "UpdateJob";
	const _UJCR = "UpdateJsonClassifierRequest";
	const _UJFSC = "UpdateJobFromSourceControl";
	const _UJFSCR = "UpdateJobFromSourceControlRequest";
	const _UJFSCRp = "UpdateJobFromSourceControlResponse";
	const _UJR = "UpdateJobRequest";
	const _UJRp = "UpdateJobResponse";
	const _UK = "UnprocessedKeys";
	const _UKp = "UpsertKeys";
	const _UL = "UpperLimit";
	const _ULFC = "UseLakeFormationCredentials";
	const _UMCACI = "UserManagedClientApplicationClientId";
	const _UMCACS = "UserManagedClientApplicationClientSecret";
	const _UMLT = "UpdateMLTransform";
	const _UMLTR = "UpdateMLTransformRequest";
	const _UMLTRp = "UpdateMLTransformResponse";
	const _UOTFI = "UpdateOpenTableFormatInput";
	const _UP = "UnfilteredPartitions";
	const _UPD = "UsageProfileDefinition";
	const _UPDL = "UsageProfileDefinitionList";
	const _UPL = "UnfilteredPartitionList";
	const _UPR = "UpdatePartitionRequest";
	const _UPRp = "UpdatePartitionResponse";
	const _UPn = "UnfilteredPartition";
	const _UPp = "UpdatePartition";
	const _UR = "UntagResource";
	const _URI = "UpdateRegistryInput";
	const _URO = "UpsertRedshiftOptions";
	const _URR = "UntagResourceRequest";
	const _URRn = "UntagResourceResponse";
	const _URRp = "UpdateRegistryResponse";
	const _URTO = "UpsertRedshiftTargetOptions";
	const _URp = "UpdateRegistry";
	const _US = "UnnestSpec";
	const _USCFJ = "UpdateSourceControlFromJob";
	const _USCFJR = "UpdateSourceControlFromJobRequest";
	const _USCFJRp = "UpdateSourceControlFromJobResponse";
	const _USI = "UpdateSchemaInput";
	const _USR = "UpdateSchemaResponse";
	const _USp = "UpdateSchema";
	const _UT = "UpdateTime";
	const _UTO = "UpdateTableOptimizer";
	const _UTOR = "UpdateTableOptimizerRequest";
	const _UTORp = "UpdateTableOptimizerResponse";
	const _UTR = "UpdateTableRequest";
	const _UTRp = "UpdateTableResponse";
	const _UTRpd = "UpdateTriggerRequest";
	const _UTRpda = "UpdateTriggerResponse";
	const _UTn = "UnionType";
	const _UTp = "UpdatedTime";
	const _UTpd = "UpdateTable";
	const _UTpda = "UpdateTrigger";
	const _UUDF = "UpdateUserDefinedFunction";
	const _UUDFR = "UpdateUserDefinedFunctionRequest";
	const _UUDFRp = "UpdateUserDefinedFunctionResponse";
	const _UUP = "UpdateUsageProfile";
	const _UUPR = "UpdateUsageProfileRequest";
	const _UUPRp = "UpdateUsageProfileResponse";
	const _UV = "UnscaledValue";
	const _UW = "UpdateWorkflow";
	const _UWR = "UpdateWorkflowRequest";
	const _UWRp = "UpdateWorkflowResponse";
	const _UXMLCR = "UpdateXMLClassifierRequest";
	const _Un = "Union";
	const _Up = "Updates";
	const _Ur = "Url";
	const _Uri = "Uri";
	const _Us = "Username";
	const _V = "Value";
	const _VC = "ValidateCredentials";
	const _VCa = "ValidationConnection";
	const _VD = "ViewDefinition";
	const _VDI = "ViewDefinitionInput";
	const _VE = "ValidationException";
	const _VEC = "ValidationEndpointConfiguration";
	const _VET = "ViewExpandedText";
	const _VFCE = "ValidateForComputeEnvironments";
	const _VH = "VcpuHours";
	const _VI = "VersionIds";
	const _VIe = "VersionId";
	const _VIp = "VpcId";
	const _VM = "ValidationMessage";
	const _VME = "VersionMismatchException";
	const _VN = "VersionNumber";
	const _VOT = "ViewOriginalText";
	const _VR = "ValidationRule";
	const _VRI = "ViewRepresentationInput";
	const _VRIL = "ViewRepresentationInputList";
	const _VRL = "ViewRepresentationList";
	const _VRi = "ViewRepresentation";
	const _VUA = "ViewUpdateAction";
	const _VV = "ViewValidations";
	const _VVI = "ViewVersionId";
	const _VVL = "ViewValidationList";
	const _VVT = "ViewVersionToken";
	const _VVTi = "ViewValidationText";
	const _VVi = "ViewValidation";
	const _Va = "Valid";
	const _Val = "Values";
	const _Ve = "Vendor";
	const _Ver = "Version";
	const _Vers = "Versions";
	const _W = "Workflows";
	const _WA = "WaitingActions";
	const _WD = "WriteDefault";
	const _WDQRRE = "WriteDataQualityRuleResultsEnabled";
	const _WDRE = "WriteDistributionResultsEnabled";
	const _WG = "WorkflowGraph";
	const _WH = "WithHeader";
	const _WHr = "WriteHeader";
	const _WM = "WriteManifest";
	const _WN = "WorkflowName";
	const _WO = "WriteOrder";
	const _WORE = "WriteObservationResultsEnabled";
	const _WPRE = "WriteProfilingResultsEnabled";
	const _WR = "WorkflowRun";
	const _WRI = "WorkflowRunId";
	const _WRP = "WorkflowRunProperties";
	const _WRS = "WorkflowRunStatistics";
	const _WRo = "WorkflowRuns";
	const _WS = "WindowSize";
	const _WT = "WorkerType";
	const _Wo = "Workflow";
	const _XMLC = "XMLClassifier";
	const _YEA = "YarnEndpointAddress";
	const _ZRSIP = "ZeppelinRemoteSparkInterpreterPort";
	const _aI = "analysisId";
	const _aT = "analysisType";
	const _aUES = "autoUpgradeEvaluationSummary";
	const _aUESu = "autoUpgradeEligibilitySummary";
	const _c = "client";
	const _cC = "compactionConfiguration";
	const _cEF = "cleanExpiredFiles";
	const _cI = "catalogId";
	const _cM = "compactionMetrics";
	const _cS = "configurationSource";
	const _cSo = "compactionStrategy";
	const _co = "configuration";
	const _dFT = "deleteFileThreshold";
	const _dN = "databaseName";
	const _e = "error";
	const _eM = "errorMessage";
	const _eT = "eventType";
	const _eTn = "endTimestamp";
	const _en = "enabled";
	const _gCN = "glueConnectionName";
	const _gI = "glossaryIdentifier";
	const _h = "http";
	const _hE = "httpError";
	const _hQ = "httpQuery";
	const _iC = "icebergConfiguration";
	const _iFN = "iterableFormName";
	const _iI = "itemIdentifier";
	const _jN = "jobName";
	const _jNs = "jsonName";
	const _k = "key";
	const _l = "location";
	const _lR = "lastRun";
	const _m = "metrics";
	const _mIF = "minInputFiles";
	const _mR = "maxResults";
	const _nOSTR = "numberOfSnapshotsToRetain";
	const _nT = "nextToken";
	const _oFDC = "orphanFileDeletionConfiguration";
	const _oFDM = "orphanFileDeletionMetrics";
	const _oFRPID = "orphanFileRetentionPeriodInDays";
	const _rA = "roleArn";
	const _rC = "retentionConfiguration";
	const _rM = "retentionMetrics";
	const _rRIH = "runRateInHours";
	const _s = "smithy.ts.sdk.synthetic.com.amazonaws.glue";
	const _sA = "scanAll";
	const _sR = "scanRate";
	const _sRPID = "snapshotRetentionPeriodInDays";
	const _sT = "startTimestamp";
	const _sV = "sourceVersion";
	const _se = "server";
	const _st = "status";
	const _str = "strategy";
	const _t = "type";
	const _tN = "tableName";
	const _tO = "tableOptimizer";
	const _tV = "targetVersion";
	const _uC = "upgradeConsent";
	const _v = "value";
	const _vC = "vpcConfiguration";
	const n0 = "com.amazonaws.glue";
	const _s_registry = new TypeRegistry(_s);
	var GlueServiceException$ = [
		-3,
		_s,
		"GlueServiceException",
		0,
		[],
		[]
	];
	_s_registry.registerError(GlueServiceException$, GlueServiceException);
	const n0_registry = new TypeRegistry(n0);
	var AccessDeniedException$ = [
		-3,
		n0,
		_ADE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(AccessDeniedException$, AccessDeniedException);
	var AlreadyExistsException$ = [
		-3,
		n0,
		_AEE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(AlreadyExistsException$, AlreadyExistsException);
	var ColumnStatisticsTaskNotRunningException$ = [
		-3,
		n0,
		_CSTNRE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(ColumnStatisticsTaskNotRunningException$, ColumnStatisticsTaskNotRunningException);
	var ColumnStatisticsTaskRunningException$ = [
		-3,
		n0,
		_CSTRE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(ColumnStatisticsTaskRunningException$, ColumnStatisticsTaskRunningException);
	var ColumnStatisticsTaskStoppingException$ = [
		-3,
		n0,
		_CSTSE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(ColumnStatisticsTaskStoppingException$, ColumnStatisticsTaskStoppingException);
	var ConcurrentModificationException$ = [
		-3,
		n0,
		_CME,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(ConcurrentModificationException$, ConcurrentModificationException);
	var ConcurrentRunsExceededException$ = [
		-3,
		n0,
		_CREE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(ConcurrentRunsExceededException$, ConcurrentRunsExceededException);
	var ConditionCheckFailureException$ = [
		-3,
		n0,
		_CCFE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(ConditionCheckFailureException$, ConditionCheckFailureException);
	var ConflictException$ = [
		-3,
		n0,
		_CE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(ConflictException$, ConflictException);
	var CrawlerNotRunningException$ = [
		-3,
		n0,
		_CNRE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(CrawlerNotRunningException$, CrawlerNotRunningException);
	var CrawlerRunningException$ = [
		-3,
		n0,
		_CRE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(CrawlerRunningException$, CrawlerRunningException);
	var CrawlerStoppingException$ = [
		-3,
		n0,
		_CSE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(CrawlerStoppingException$, CrawlerStoppingException);
	var EntityNotFoundException$ = [
		-3,
		n0,
		_ENFE,
		{ [_e]: _c },
		[_M, _FFS],
		[0, 2]
	];
	n0_registry.registerError(EntityNotFoundException$, EntityNotFoundException);
	var FederatedResourceAlreadyExistsException$ = [
		-3,
		n0,
		_FRAEE,
		{ [_e]: _c },
		[_M, _AGR],
		[0, 0]
	];
	n0_registry.registerError(FederatedResourceAlreadyExistsException$, FederatedResourceAlreadyExistsException);
	var FederationSourceException$ = [
		-3,
		n0,
		_FSE,
		{ [_e]: _c },
		[_FSEC, _M],
		[0, 0]
	];
	n0_registry.registerError(FederationSourceException$, FederationSourceException);
	var FederationSourceRetryableException$ = [
		-3,
		n0,
		_FSRE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(FederationSourceRetryableException$, FederationSourceRetryableException);
	var GlueEncryptionException$ = [
		-3,
		n0,
		_GEE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(GlueEncryptionException$, GlueEncryptionException);
	var IdempotentParameterMismatchException$ = [
		-3,
		n0,
		_IPME,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(IdempotentParameterMismatchException$, IdempotentParameterMismatchException);
	var IllegalBlueprintStateException$ = [
		-3,
		n0,
		_IBSE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(IllegalBlueprintStateException$, IllegalBlueprintStateException);
	var IllegalSessionStateException$ = [
		-3,
		n0,
		_ISSE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(IllegalSessionStateException$, IllegalSessionStateException);
	var IllegalWorkflowStateException$ = [
		-3,
		n0,
		_IWSE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(IllegalWorkflowStateException$, IllegalWorkflowStateException);
	var IntegrationConflictOperationFault$ = [
		-3,
		n0,
		_ICOF,
		{
			[_e]: _c,
			[_hE]: 409
		},
		[_M],
		[0]
	];
	n0_registry.registerError(IntegrationConflictOperationFault$, IntegrationConflictOperationFault);
	var IntegrationNotFoundFault$ = [
		-3,
		n0,
		_INFF,
		{
			[_e]: _c,
			[_hE]: 404
		},
		[_M],
		[0]
	];
	n0_registry.registerError(IntegrationNotFoundFault$, IntegrationNotFoundFault);
	var IntegrationQuotaExceededFault$ = [
		-3,
		n0,
		_IQEF,
		{
			[_e]: _c,
			[_hE]: 402
		},
		[_M],
		[0]
	];
	n0_registry.registerError(IntegrationQuotaExceededFault$, IntegrationQuotaExceededFault);
	var InternalServerException$ = [
		-3,
		n0,
		_ISE,
		{
			[_e]: _se,
			[_hE]: 500
		},
		[_M],
		[0]
	];
	n0_registry.registerError(InternalServerException$, InternalServerException);
	var InternalServiceException$ = [
		-3,
		n0,
		_ISEn,
		{ [_e]: _se },
		[_M],
		[0]
	];
	n0_registry.registerError(InternalServiceException$, InternalServiceException);
	var InvalidInputException$ = [
		-3,
		n0,
		_IIE,
		{ [_e]: _c },
		[_M, _FFS],
		[0, 2]
	];
	n0_registry.registerError(InvalidInputException$, InvalidInputException);
	var InvalidIntegrationStateFault$ = [
		-3,
		n0,
		_IISF,
		{
			[_e]: _c,
			[_hE]: 400
		},
		[_M],
		[0]
	];
	n0_registry.registerError(InvalidIntegrationStateFault$, InvalidIntegrationStateFault);
	var InvalidStateException$ = [
		-3,
		n0,
		_ISEnv,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(InvalidStateException$, InvalidStateException);
	var KMSKeyNotAccessibleFault$ = [
		-3,
		n0,
		_KMSKNAF,
		{
			[_e]: _c,
			[_hE]: 400
		},
		[_M],
		[0]
	];
	n0_registry.registerError(KMSKeyNotAccessibleFault$, KMSKeyNotAccessibleFault);
	var MaterializedViewRefreshTaskNotRunningException$ = [
		-3,
		n0,
		_MVRTNRE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(MaterializedViewRefreshTaskNotRunningException$, MaterializedViewRefreshTaskNotRunningException);
	var MaterializedViewRefreshTaskRunningException$ = [
		-3,
		n0,
		_MVRTRE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(MaterializedViewRefreshTaskRunningException$, MaterializedViewRefreshTaskRunningException);
	var MaterializedViewRefreshTaskStoppingException$ = [
		-3,
		n0,
		_MVRTSE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(MaterializedViewRefreshTaskStoppingException$, MaterializedViewRefreshTaskStoppingException);
	var MLTransformNotReadyException$ = [
		-3,
		n0,
		_MLTNRE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(MLTransformNotReadyException$, MLTransformNotReadyException);
	var NoScheduleException$ = [
		-3,
		n0,
		_NSE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(NoScheduleException$, NoScheduleException);
	var OperationNotSupportedException$ = [
		-3,
		n0,
		_ONSE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(OperationNotSupportedException$, OperationNotSupportedException);
	var OperationTimeoutException$ = [
		-3,
		n0,
		_OTE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(OperationTimeoutException$, OperationTimeoutException);
	var PermissionTypeMismatchException$ = [
		-3,
		n0,
		_PTME,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(PermissionTypeMismatchException$, PermissionTypeMismatchException);
	var ResourceNotFoundException$ = [
		-3,
		n0,
		_RNFE,
		{
			[_e]: _c,
			[_hE]: 404
		},
		[_M],
		[0]
	];
	n0_registry.registerError(ResourceNotFoundException$, ResourceNotFoundException);
	var ResourceNotReadyException$ = [
		-3,
		n0,
		_RNRE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(ResourceNotReadyException$, ResourceNotReadyException);
	var ResourceNumberLimitExceededException$ = [
		-3,
		n0,
		_RNLEE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(ResourceNumberLimitExceededException$, ResourceNumberLimitExceededException);
	var SchedulerNotRunningException$ = [
		-3,
		n0,
		_SNRE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(SchedulerNotRunningException$, SchedulerNotRunningException);
	var SchedulerRunningException$ = [
		-3,
		n0,
		_SRE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(SchedulerRunningException$, SchedulerRunningException);
	var SchedulerTransitioningException$ = [
		-3,
		n0,
		_STE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(SchedulerTransitioningException$, SchedulerTransitioningException);
	var SessionBusyException$ = [
		-3,
		n0,
		_SBE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(SessionBusyException$, SessionBusyException);
	var TargetResourceNotFound$ = [
		-3,
		n0,
		_TRNF,
		{
			[_e]: _c,
			[_hE]: 404
		},
		[_M],
		[0]
	];
	n0_registry.registerError(TargetResourceNotFound$, TargetResourceNotFound);
	var ThrottlingException$ = [
		-3,
		n0,
		_TE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(ThrottlingException$, ThrottlingException);
	var ValidationException$ = [
		-3,
		n0,
		_VE,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(ValidationException$, ValidationException);
	var VersionMismatchException$ = [
		-3,
		n0,
		_VME,
		{ [_e]: _c },
		[_M],
		[0]
	];
	n0_registry.registerError(VersionMismatchException$, VersionMismatchException);
	const errorTypeRegistries = [_s_registry, n0_registry];
	var AccessToken = [
		0,
		n0,
		_AT,
		8,
		0
	];
	var AuthorizationCode = [
		0,
		n0,
		_AC,
		8,
		0
	];
	var DataQualityObservationDescription = [
		0,
		n0,
		_DQOD,
		8,
		0
	];
	var DataQualityRuleResultDescription = [
		0,
		n0,
		_DQRRD,
		8,
		0
	];
	var JwtToken = [
		0,
		n0,
		_JT,
		8,
		0
	];
	var Password = [
		0,
		n0,
		_P,
		8,
		0
	];
	var _Record = [
		0,
		n0,
		_R,
		8,
		15
	];
	var RefreshToken = [
		0,
		n0,
		_RT,
		8,
		0
	];
	var SensitiveString = [
		0,
		n0,
		_SS,
		8,
		0
	];
	var SensitiveUrl = [
		0,
		n0,
		_SU,
		8,
		0
	];
	var UserManagedClientApplicationClientSecret = [
		0,
		n0,
		_UMCACS,
		8,
		0
	];
	var Action$ = [
		3,
		n0,
		_A,
		0,
		[
			_JN,
			_Ar,
			_T,
			_SC,
			_NP,
			_CN
		],
		[
			0,
			128,
			1,
			0,
			() => NotificationProperty$,
			0
		]
	];
	var Aggregate$ = [
		3,
		n0,
		_Ag,
		0,
		[
			_N,
			_I,
			_G,
			_Agg
		],
		[
			0,
			64,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			],
			() => AggregateOperations
		],
		4
	];
	var AggregateOperation$ = [
		3,
		n0,
		_AO,
		0,
		[_C, _AF],
		[64, 0],
		2
	];
	var AllowedValue$ = [
		3,
		n0,
		_AV,
		0,
		[_V, _D],
		[0, 0],
		1
	];
	var AmazonRedshiftAdvancedOption$ = [
		3,
		n0,
		_ARAO,
		0,
		[_K, _V],
		[0, 0]
	];
	var AmazonRedshiftNodeData$ = [
		3,
		n0,
		_ARND,
		0,
		[
			_ATc,
			_ST,
			_Co,
			_S,
			_Ta,
			_CD,
			_CT,
			_CRS,
			_CRT,
			_TD,
			_IR,
			_AOd,
			_SQ,
			_PA,
			_PAo,
			_A,
			_TP,
			_U,
			_MA,
			_MWM,
			_MWNM,
			_MC,
			_CC,
			_TS,
			_STt,
			_SCe
		],
		[
			0,
			0,
			() => Option$,
			() => Option$,
			() => Option$,
			() => Option$,
			() => Option$,
			0,
			0,
			0,
			() => Option$,
			() => AmazonRedshiftAdvancedOptions,
			0,
			0,
			0,
			0,
			0,
			2,
			0,
			0,
			0,
			0,
			0,
			() => OptionList,
			0,
			() => OptionList
		]
	];
	var AmazonRedshiftSource$ = [
		3,
		n0,
		_ARS,
		0,
		[_N, _Da],
		[0, () => AmazonRedshiftNodeData$]
	];
	var AmazonRedshiftTarget$ = [
		3,
		n0,
		_ART,
		0,
		[
			_N,
			_Da,
			_I
		],
		[
			0,
			() => AmazonRedshiftNodeData$,
			64
		]
	];
	var AnnotationError$ = [
		3,
		n0,
		_AE,
		0,
		[
			_PI,
			_SI,
			_FR
		],
		[
			0,
			0,
			0
		]
	];
	var ApplyMapping$ = [
		3,
		n0,
		_AM,
		0,
		[
			_N,
			_I,
			_Ma
		],
		[
			0,
			64,
			() => Mappings
		],
		3
	];
	var AssetFormEntry$ = [
		3,
		n0,
		_AFE,
		0,
		[_FTI, _Con],
		[0, 0]
	];
	var AssetFormInput$ = [
		3,
		n0,
		_AFI,
		0,
		[_FTIo, _Con],
		[0, 0]
	];
	var AssetsExport$ = [
		3,
		n0,
		_AEs,
		0,
		[_STEa],
		[0]
	];
	var AssetsExportResult$ = [
		3,
		n0,
		_AER,
		0,
		[_STEa, _STES],
		[0, () => S3TablesExportState$]
	];
	var AssetTypeFormOutput$ = [
		3,
		n0,
		_ATFO,
		0,
		[_FTI],
		[0]
	];
	var AssetTypeItem$ = [
		3,
		n0,
		_ATI,
		0,
		[_Id, _N],
		[0, 0]
	];
	var AssociateGlossaryTermsRequest$ = [
		3,
		n0,
		_AGTR,
		0,
		[
			_AI,
			_GTI,
			_IFN,
			_II,
			_CTl
		],
		[
			[0, 1],
			64,
			0,
			0,
			[0, 4]
		],
		2
	];
	var AssociateGlossaryTermsResponse$ = [
		3,
		n0,
		_AGTRs,
		0,
		[
			_AIs,
			_IFN,
			_IIt,
			_GT
		],
		[
			0,
			0,
			0,
			64
		]
	];
	var AthenaConnectorSource$ = [
		3,
		n0,
		_ACS,
		0,
		[
			_N,
			_CNo,
			_CNon,
			_CTo,
			_SN,
			_CTon,
			_OS
		],
		[
			0,
			0,
			0,
			0,
			0,
			0,
			() => GlueSchemas
		],
		5
	];
	var AuditContext$ = [
		3,
		n0,
		_ACu,
		0,
		[
			_AAC,
			_RC,
			_ACR
		],
		[
			0,
			64,
			2
		]
	];
	var AuthConfiguration$ = [
		3,
		n0,
		_ACut,
		0,
		[
			_ATu,
			_SA,
			_OAP,
			_BAP,
			_CAP
		],
		[
			() => Property$,
			() => Property$,
			() => PropertiesMap,
			() => PropertiesMap,
			() => PropertiesMap
		],
		1
	];
	var AuthenticationConfiguration$ = [
		3,
		n0,
		_ACuth,
		0,
		[
			_ATu,
			_SA,
			_KKA,
			_OAP
		],
		[
			0,
			0,
			0,
			() => OAuth2Properties$
		]
	];
	var AuthenticationConfigurationInput$ = [
		3,
		n0,
		_ACI,
		0,
		[
			_ATu,
			_OAP,
			_SA,
			_KKA,
			_BAC,
			_CAC
		],
		[
			0,
			[() => OAuth2PropertiesInput$, 0],
			0,
			0,
			[() => BasicAuthenticationCredentials$, 0],
			[() => CredentialMap, 0]
		]
	];
	var AuthorizationCodeProperties$ = [
		3,
		n0,
		_ACP,
		0,
		[_AC, _RU],
		[[() => AuthorizationCode, 0], 0]
	];
	var AutoDataQuality$ = [
		3,
		n0,
		_ADQ,
		0,
		[_IE, _EC],
		[2, 0]
	];
	var AutoUpgradeMetadata$ = [
		3,
		n0,
		_AUM,
		0,
		[
			_TV,
			_SV,
			_St,
			_AIn
		],
		[
			0,
			0,
			0,
			0
		]
	];
	var BackfillError$ = [
		3,
		n0,
		_BE,
		0,
		[_Cod, _Pa],
		[0, () => BackfillErroredPartitionsList]
	];
	var BasicAuthenticationCredentials$ = [
		3,
		n0,
		_BAC,
		0,
		[_Us, _P],
		[0, [() => Password, 0]]
	];
	var BasicAuthenticationProperties$ = [
		3,
		n0,
		_BAP,
		0,
		[_Us, _P],
		[() => ConnectorProperty$, () => ConnectorProperty$]
	];
	var BasicCatalogTarget$ = [
		3,
		n0,
		_BCT,
		0,
		[
			_N,
			_I,
			_Dat,
			_Ta,
			_PK
		],
		[
			0,
			64,
			0,
			0,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			]
		],
		4
	];
	var BatchCreatePartitionRequest$ = [
		3,
		n0,
		_BCPR,
		0,
		[
			_DN,
			_TN,
			_PIL,
			_CI
		],
		[
			0,
			0,
			() => PartitionInputList,
			0
		],
		3
	];
	var BatchCreatePartitionResponse$ = [
		3,
		n0,
		_BCPRa,
		0,
		[_E],
		[() => PartitionErrors]
	];
	var BatchDeleteConnectionRequest$ = [
		3,
		n0,
		_BDCR,
		0,
		[_CNL, _CI],
		[64, 0],
		1
	];
	var BatchDeleteConnectionResponse$ = [
		3,
		n0,
		_BDCRa,
		0,
		[_Su, _E],
		[64, () => ErrorByName]
	];
	var BatchDeletePartitionRequest$ = [
		3,
		n0,
		_BDPR,
		0,
		[
			_DN,
			_TN,
			_PTD,
			_CI
		],
		[
			0,
			0,
			() => BatchDeletePartitionValueList,
			0
		],
		3
	];
	var BatchDeletePartitionResponse$ = [
		3,
		n0,
		_BDPRa,
		0,
		[_E],
		[() => PartitionErrors]
	];
	var BatchDeleteTableRequest$ = [
		3,
		n0,
		_BDTR,
		0,
		[
			_DN,
			_TTD,
			_CI,
			_TI
		],
		[
			0,
			64,
			0,
			0
		],
		2
	];
	var BatchDeleteTableResponse$ = [
		3,
		n0,
		_BDTRa,
		0,
		[_E],
		[() => TableErrors]
	];
	var BatchDeleteTableVersionRequest$ = [
		3,
		n0,
		_BDTVR,
		0,
		[
			_DN,
			_TN,
			_VI,
			_CI
		],
		[
			0,
			0,
			64,
			0
		],
		3
	];
	var BatchDeleteTableVersionResponse$ = [
		3,
		n0,
		_BDTVRa,
		0,
		[_E],
		[() => TableVersionErrors]
	];
	var BatchGetBlueprintsRequest$ = [
		3,
		n0,
		_BGBR,
		0,
		[
			_Na,
			_IB,
			_IPS
		],
		[
			64,
			2,
			2
		],
		1
	];
	var BatchGetBlueprintsResponse$ = [
		3,
		n0,
		_BGBRa,
		0,
		[_B, _MB],
		[() => Blueprints, 64]
	];
	var BatchGetCrawlersRequest$ = [
		3,
		n0,
		_BGCR,
		0,
		[_CNr],
		[64],
		1
	];
	var BatchGetCrawlersResponse$ = [
		3,
		n0,
		_BGCRa,
		0,
		[_Cr, _CNF],
		[() => CrawlerList, 64]
	];
	var BatchGetCustomEntityTypesRequest$ = [
		3,
		n0,
		_BGCETR,
		0,
		[_Na],
		[64],
		1
	];
	var BatchGetCustomEntityTypesResponse$ = [
		3,
		n0,
		_BGCETRa,
		0,
		[_CET, _CETNF],
		[() => CustomEntityTypes, 64]
	];
	var BatchGetDataQualityResultRequest$ = [
		3,
		n0,
		_BGDQRR,
		0,
		[_RI],
		[64],
		1
	];
	var BatchGetDataQualityResultResponse$ = [
		3,
		n0,
		_BGDQRRa,
		0,
		[_Re, _RNF],
		[[() => DataQualityResultsList, 0], 64],
		1
	];
	var BatchGetDataQualityResultV2Request$ = [
		3,
		n0,
		_BGDQRVR,
		0,
		[_RI],
		[64],
		1
	];
	var BatchGetDataQualityResultV2Response$ = [
		3,
		n0,
		_BGDQRVRa,
		0,
		[_Re, _RNF],
		[[() => DataQualityResultV2List, 0], 64],
		1
	];
	var BatchGetDataQualityRulesetEvaluationRunRequest$ = [
		3,
		n0,
		_BGDQRERR,
		0,
		[_RIu],
		[64],
		1
	];
	var BatchGetDataQualityRulesetEvaluationRunResponse$ = [
		3,
		n0,
		_BGDQRERRa,
		0,
		[_Ru, _RNFu],
		[() => DataQualityRulesetEvaluationRunsList, 64]
	];
	var BatchGetDevEndpointsRequest$ = [
		3,
		n0,
		_BGDER,
		0,
		[_DEN],
		[64],
		1
	];
	var BatchGetDevEndpointsResponse$ = [
		3,
		n0,
		_BGDERa,
		0,
		[_DE, _DENF],
		[() => DevEndpointList, 64]
	];
	var BatchGetIterableFormsRequest$ = [
		3,
		n0,
		_BGIFR,
		0,
		[
			_AI,
			_IFN,
			_IIte
		],
		[
			[0, 1],
			[0, 1],
			64
		],
		3
	];
	var BatchGetIterableFormsResponse$ = [
		3,
		n0,
		_BGIFRa,
		0,
		[_It, _E],
		[() => IterableFormItemList, () => ItemErrorList]
	];
	var BatchGetJobsRequest$ = [
		3,
		n0,
		_BGJR,
		0,
		[_JNo],
		[64],
		1
	];
	var BatchGetJobsResponse$ = [
		3,
		n0,
		_BGJRa,
		0,
		[_J, _JNF],
		[[() => JobList, 0], 64]
	];
	var BatchGetPartitionRequest$ = [
		3,
		n0,
		_BGPR,
		0,
		[
			_DN,
			_TN,
			_PTG,
			_CI,
			_ACu,
			_QSC
		],
		[
			0,
			0,
			() => BatchGetPartitionValueList,
			0,
			() => AuditContext$,
			() => QuerySessionContext$
		],
		3
	];
	var BatchGetPartitionResponse$ = [
		3,
		n0,
		_BGPRa,
		0,
		[_Pa, _UK],
		[() => PartitionList, () => BatchGetPartitionValueList]
	];
	var BatchGetTableOptimizerEntry$ = [
		3,
		n0,
		_BGTOE,
		0,
		[
			_cI,
			_dN,
			_tN,
			_t
		],
		[
			0,
			0,
			0,
			0
		]
	];
	var BatchGetTableOptimizerError$ = [
		3,
		n0,
		_BGTOEa,
		0,
		[
			_e,
			_cI,
			_dN,
			_tN,
			_t
		],
		[
			() => ErrorDetail$,
			0,
			0,
			0,
			0
		]
	];
	var BatchGetTableOptimizerRequest$ = [
		3,
		n0,
		_BGTOR,
		0,
		[_En],
		[() => BatchGetTableOptimizerEntries],
		1
	];
	var BatchGetTableOptimizerResponse$ = [
		3,
		n0,
		_BGTORa,
		0,
		[_TO, _F],
		[() => BatchTableOptimizers, () => BatchGetTableOptimizerErrors]
	];
	var BatchGetTriggersRequest$ = [
		3,
		n0,
		_BGTR,
		0,
		[_TNr],
		[64],
		1
	];
	var BatchGetTriggersResponse$ = [
		3,
		n0,
		_BGTRa,
		0,
		[_Tr, _TNF],
		[() => TriggerList, 64]
	];
	var BatchGetWorkflowsRequest$ = [
		3,
		n0,
		_BGWR,
		0,
		[_Na, _IG],
		[64, 2],
		1
	];
	var BatchGetWorkflowsResponse$ = [
		3,
		n0,
		_BGWRa,
		0,
		[_W, _MW],
		[() => Workflows, 64]
	];
	var BatchPutDataQualityStatisticAnnotationRequest$ = [
		3,
		n0,
		_BPDQSAR,
		0,
		[_IA, _CTl],
		[() => InclusionAnnotationList, 0],
		1
	];
	var BatchPutDataQualityStatisticAnnotationResponse$ = [
		3,
		n0,
		_BPDQSARa,
		0,
		[_FIA],
		[() => AnnotationErrorList]
	];
	var BatchStopJobRunError$ = [
		3,
		n0,
		_BSJRE,
		0,
		[
			_JN,
			_JRI,
			_ED
		],
		[
			0,
			0,
			() => ErrorDetail$
		]
	];
	var BatchStopJobRunRequest$ = [
		3,
		n0,
		_BSJRR,
		0,
		[_JN, _JRIo],
		[0, 64],
		2
	];
	var BatchStopJobRunResponse$ = [
		3,
		n0,
		_BSJRRa,
		0,
		[_SSu, _E],
		[() => BatchStopJobRunSuccessfulSubmissionList, () => BatchStopJobRunErrorList]
	];
	var BatchStopJobRunSuccessfulSubmission$ = [
		3,
		n0,
		_BSJRSS,
		0,
		[_JN, _JRI],
		[0, 0]
	];
	var BatchTableOptimizer$ = [
		3,
		n0,
		_BTO,
		0,
		[
			_cI,
			_dN,
			_tN,
			_tO
		],
		[
			0,
			0,
			0,
			() => TableOptimizer$
		]
	];
	var BatchUpdatePartitionFailureEntry$ = [
		3,
		n0,
		_BUPFE,
		0,
		[_PVL, _ED],
		[64, () => ErrorDetail$]
	];
	var BatchUpdatePartitionRequest$ = [
		3,
		n0,
		_BUPR,
		0,
		[
			_DN,
			_TN,
			_En,
			_CI
		],
		[
			0,
			0,
			() => BatchUpdatePartitionRequestEntryList,
			0
		],
		3
	];
	var BatchUpdatePartitionRequestEntry$ = [
		3,
		n0,
		_BUPRE,
		0,
		[_PVL, _PIa],
		[64, () => PartitionInput$],
		2
	];
	var BatchUpdatePartitionResponse$ = [
		3,
		n0,
		_BUPRa,
		0,
		[_E],
		[() => BatchUpdatePartitionFailureList]
	];
	var BetweenConfiguration$ = [
		3,
		n0,
		_BC,
		0,
		[
			_LBK,
			_HBK,
			_Te
		],
		[
			0,
			0,
			0
		]
	];
	var BinaryColumnStatisticsData$ = [
		3,
		n0,
		_BCSD,
		0,
		[
			_ML,
			_AL,
			_NON
		],
		[
			1,
			1,
			1
		],
		3
	];
	var Blueprint$ = [
		3,
		n0,
		_Bl,
		0,
		[
			_N,
			_D,
			_CO,
			_LMO,
			_PS,
			_BL,
			_BSL,
			_St,
			_EM,
			_LAD
		],
		[
			0,
			0,
			4,
			4,
			0,
			0,
			0,
			0,
			0,
			() => LastActiveDefinition$
		]
	];
	var BlueprintDetails$ = [
		3,
		n0,
		_BD,
		0,
		[_BN, _RIun],
		[0, 0]
	];
	var BlueprintRun$ = [
		3,
		n0,
		_BR,
		0,
		[
			_BN,
			_RIun,
			_WN,
			_Sta,
			_SO,
			_COo,
			_EM,
			_REM,
			_Par,
			_RA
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
			0
		]
	];
	var BooleanColumnStatisticsData$ = [
		3,
		n0,
		_BCSDo,
		0,
		[
			_NOT,
			_NOF,
			_NON
		],
		[
			1,
			1,
			1
		],
		3
	];
	var CancelDataQualityRuleRecommendationRunRequest$ = [
		3,
		n0,
		_CDQRRRR,
		0,
		[_RIun],
		[0],
		1
	];
	var CancelDataQualityRuleRecommendationRunResponse$ = [
		3,
		n0,
		_CDQRRRRa,
		0,
		[],
		[]
	];
	var CancelDataQualityRulesetEvaluationRunRequest$ = [
		3,
		n0,
		_CDQRERR,
		0,
		[_RIun],
		[0],
		1
	];
	var CancelDataQualityRulesetEvaluationRunResponse$ = [
		3,
		n0,
		_CDQRERRa,
		0,
		[],
		[]
	];
	var CancelMLTaskRunRequest$ = [
		3,
		n0,
		_CMLTRR,
		0,
		[_TIr, _TRI],
		[0, 0],
		2
	];
	var CancelMLTaskRunResponse$ = [
		3,
		n0,
		_CMLTRRa,
		0,
		[
			_TIr,
			_TRI,
			_St
		],
		[
			0,
			0,
			0
		]
	];
	var CancelStatementRequest$ = [
		3,
		n0,
		_CSR,
		0,
		[
			_SIe,
			_Id,
			_RO
		],
		[
			0,
			1,
			0
		],
		2
	];
	var CancelStatementResponse$ = [
		3,
		n0,
		_CSRa,
		0,
		[],
		[]
	];
	var Capabilities$ = [
		3,
		n0,
		_Ca,
		0,
		[
			_SAT,
			_SDO,
			_SCE
		],
		[
			64,
			64,
			64
		],
		3
	];
	var Catalog$ = [
		3,
		n0,
		_Cat,
		0,
		[
			_N,
			_CI,
			_RAe,
			_D,
			_Par,
			_CTr,
			_UT,
			_TRC,
			_FC,
			_CP,
			_CTDP,
			_CDDP,
			_AFTEDA
		],
		[
			0,
			0,
			0,
			0,
			128,
			4,
			4,
			() => TargetRedshiftCatalog$,
			() => FederatedCatalog$,
			() => CatalogPropertiesOutput$,
			() => PrincipalPermissionsList,
			() => PrincipalPermissionsList,
			0
		],
		1
	];
	var CatalogDeltaSource$ = [
		3,
		n0,
		_CDS,
		0,
		[
			_N,
			_Dat,
			_Ta,
			_ADO,
			_OS
		],
		[
			0,
			0,
			0,
			128,
			() => GlueSchemas
		],
		3
	];
	var CatalogEntry$ = [
		3,
		n0,
		_CEa,
		0,
		[_DN, _TN],
		[0, 0],
		2
	];
	var CatalogHudiSource$ = [
		3,
		n0,
		_CHS,
		0,
		[
			_N,
			_Dat,
			_Ta,
			_AHO,
			_OS
		],
		[
			0,
			0,
			0,
			128,
			() => GlueSchemas
		],
		3
	];
	var CatalogIcebergSource$ = [
		3,
		n0,
		_CIS,
		0,
		[
			_N,
			_Dat,
			_Ta,
			_AIO,
			_OS
		],
		[
			0,
			0,
			0,
			128,
			() => GlueSchemas
		],
		3
	];
	var CatalogImportStatus$ = [
		3,
		n0,
		_CISa,
		0,
		[
			_IC,
			_IT,
			_IBm
		],
		[
			2,
			4,
			0
		]
	];
	var CatalogInput$ = [
		3,
		n0,
		_CIa,
		0,
		[
			_D,
			_FC,
			_Par,
			_TRC,
			_CP,
			_CTDP,
			_CDDP,
			_AFTEDA,
			_OCRPWD
		],
		[
			0,
			() => FederatedCatalog$,
			128,
			() => TargetRedshiftCatalog$,
			() => CatalogProperties$,
			() => PrincipalPermissionsList,
			() => PrincipalPermissionsList,
			0,
			0
		]
	];
	var CatalogKafkaSource$ = [
		3,
		n0,
		_CKS,
		0,
		[
			_N,
			_Ta,
			_Dat,
			_WS,
			_DS,
			_SOt,
			_DPO
		],
		[
			0,
			0,
			0,
			1,
			2,
			() => KafkaStreamingSourceOptions$,
			() => StreamingDataPreviewOptions$
		],
		3
	];
	var CatalogKinesisSource$ = [
		3,
		n0,
		_CKSa,
		0,
		[
			_N,
			_Ta,
			_Dat,
			_WS,
			_DS,
			_SOt,
			_DPO
		],
		[
			0,
			0,
			0,
			1,
			2,
			() => KinesisStreamingSourceOptions$,
			() => StreamingDataPreviewOptions$
		],
		3
	];
	var CatalogProperties$ = [
		3,
		n0,
		_CP,
		0,
		[
			_DLAP,
			_IOP,
			_CPu
		],
		[
			() => DataLakeAccessProperties$,
			() => IcebergOptimizationProperties$,
			128
		]
	];
	var CatalogPropertiesOutput$ = [
		3,
		n0,
		_CPO,
		0,
		[
			_DLAP,
			_IOP,
			_CPu
		],
		[
			() => DataLakeAccessPropertiesOutput$,
			() => IcebergOptimizationPropertiesOutput$,
			128
		]
	];
	var CatalogSchemaChangePolicy$ = [
		3,
		n0,
		_CSCP,
		0,
		[_EUC, _UB],
		[2, 0]
	];
	var CatalogSource$ = [
		3,
		n0,
		_CS,
		0,
		[
			_N,
			_Dat,
			_Ta,
			_PP,
			_OS
		],
		[
			0,
			0,
			0,
			0,
			() => GlueSchemas
		],
		3
	];
	var CatalogTableConfigOptions$ = [
		3,
		n0,
		_CTCO,
		0,
		[
			_DN,
			_TN,
			_SL,
			_CI
		],
		[
			0,
			0,
			0,
			0
		]
	];
	var CatalogTarget$ = [
		3,
		n0,
		_CTa,
		0,
		[
			_DN,
			_Tab,
			_CNo,
			_EQA,
			_DEQA
		],
		[
			0,
			64,
			0,
			0,
			0
		],
		2
	];
	var CheckSchemaVersionValidityInput$ = [
		3,
		n0,
		_CSVVI,
		0,
		[_DF, _SD],
		[0, 0],
		2
	];
	var CheckSchemaVersionValidityResponse$ = [
		3,
		n0,
		_CSVVR,
		0,
		[_Va, _Er],
		[2, 0]
	];
	var Classifier$ = [
		3,
		n0,
		_Cl,
		0,
		[
			_GC,
			_XMLC,
			_JC,
			_CCs
		],
		[
			() => GrokClassifier$,
			() => XMLClassifier$,
			() => JsonClassifier$,
			() => CsvClassifier$
		]
	];
	var ClientCredentialsProperties$ = [
		3,
		n0,
		_CCP,
		0,
		[
			_TU,
			_RM,
			_CTont,
			_CIl,
			_CSl,
			_Sc,
			_TUP
		],
		[
			() => ConnectorProperty$,
			0,
			0,
			() => ConnectorProperty$,
			() => ConnectorProperty$,
			() => ConnectorProperty$,
			() => ConnectorPropertyList
		]
	];
	var CloudWatchEncryption$ = [
		3,
		n0,
		_CWE,
		0,
		[_CWEM, _KKA],
		[0, 0]
	];
	var CodeGenConfigurationNode$ = [
		3,
		n0,
		_CGCN,
		0,
		[
			_ACS,
			_JDBCCS,
			_SCS,
			_CS,
			_RS,
			_SCSa,
			_SCSs,
			_SJS,
			_SPS,
			_RCS,
			_DDBCS,
			_JDBCCT,
			_SCT,
			_CTa,
			_RTe,
			_SCTa,
			_SGPT,
			_SDT,
			_AM,
			_SF,
			_DFr,
			_RF,
			_Sp,
			_Jo,
			_SFp,
			_SFC,
			_FMV,
			_Fi,
			_CCu,
			_SSQL,
			_DKS,
			_DKSi,
			_CKSa,
			_CKS,
			_DNF,
			_Me,
			_Un,
			_PIID,
			_Ag,
			_DD,
			_GCT,
			_GCS,
			_MSQLSCS,
			_MSQLCS,
			_OSQLCS,
			_PSQLCS,
			_MSQLSCT,
			_MSQLCT,
			_OSQLCT,
			_PSQLCT,
			_Ro,
			_DT,
			_EDQ,
			_SCHS,
			_CHS,
			_SHS,
			_SHCT,
			_SHDT,
			_DJDBCS,
			_SCDS,
			_CDS,
			_SDS,
			_SDCT,
			_SDDT,
			_ARS,
			_ART,
			_EDQMF,
			_Rec,
			_SSn,
			_STn,
			_CDSo,
			_CDT,
			_SCIS,
			_CIS,
			_SICT,
			_SIDT,
			_SES,
			_SHDTy,
			_DDBELTCS
		],
		[
			() => AthenaConnectorSource$,
			() => JDBCConnectorSource$,
			() => SparkConnectorSource$,
			() => CatalogSource$,
			() => RedshiftSource$,
			() => S3CatalogSource$,
			() => S3CsvSource$,
			() => S3JsonSource$,
			() => S3ParquetSource$,
			() => RelationalCatalogSource$,
			() => DynamoDBCatalogSource$,
			() => JDBCConnectorTarget$,
			() => SparkConnectorTarget$,
			() => BasicCatalogTarget$,
			() => RedshiftTarget$,
			() => S3CatalogTarget$,
			() => S3GlueParquetTarget$,
			() => S3DirectTarget$,
			() => ApplyMapping$,
			() => SelectFields$,
			() => DropFields$,
			() => RenameField$,
			() => Spigot$,
			() => Join$,
			() => SplitFields$,
			() => SelectFromCollection$,
			() => FillMissingValues$,
			() => Filter$,
			() => CustomCode$,
			() => SparkSQL$,
			() => DirectKinesisSource$,
			() => DirectKafkaSource$,
			() => CatalogKinesisSource$,
			() => CatalogKafkaSource$,
			() => DropNullFields$,
			() => Merge$,
			() => Union$,
			() => PIIDetection$,
			() => Aggregate$,
			() => DropDuplicates$,
			() => GovernedCatalogTarget$,
			() => GovernedCatalogSource$,
			() => MicrosoftSQLServerCatalogSource$,
			() => MySQLCatalogSource$,
			() => OracleSQLCatalogSource$,
			() => PostgreSQLCatalogSource$,
			() => MicrosoftSQLServerCatalogTarget$,
			() => MySQLCatalogTarget$,
			() => OracleSQLCatalogTarget$,
			() => PostgreSQLCatalogTarget$,
			() => Route$,
			() => DynamicTransform$,
			() => EvaluateDataQuality$,
			() => S3CatalogHudiSource$,
			() => CatalogHudiSource$,
			() => S3HudiSource$,
			() => S3HudiCatalogTarget$,
			() => S3HudiDirectTarget$,
			() => DirectJDBCSource$,
			() => S3CatalogDeltaSource$,
			() => CatalogDeltaSource$,
			() => S3DeltaSource$,
			() => S3DeltaCatalogTarget$,
			() => S3DeltaDirectTarget$,
			() => AmazonRedshiftSource$,
			() => AmazonRedshiftTarget$,
			() => EvaluateDataQualityMultiFrame$,
			() => Recipe$,
			() => SnowflakeSource$,
			() => SnowflakeTarget$,
			() => ConnectorDataSource$,
			() => ConnectorDataTarget$,
			() => S3CatalogIcebergSource$,
			() => CatalogIcebergSource$,
			() => S3IcebergCatalogTarget$,
			() => S3IcebergDirectTarget$,
			() => S3ExcelSource$,
			() => S3HyperDirectTarget$,
			() => DynamoDBELTConnectorSource$
		]
	];
	var CodeGenEdge$ = [
		3,
		n0,
		_CGE,
		0,
		[
			_So,
			_Tar,
			_TPa
		],
		[
			0,
			0,
			0
		],
		2
	];
	var CodeGenNode$ = [
		3,
		n0,
		_CGN,
		0,
		[
			_Id,
			_NT,
			_Arg,
			_LN
		],
		[
			0,
			0,
			() => CodeGenNodeArgs,
			1
		],
		3
	];
	var CodeGenNodeArg$ = [
		3,
		n0,
		_CGNA,
		0,
		[
			_N,
			_V,
			_Para
		],
		[
			0,
			0,
			2
		],
		2
	];
	var Column$ = [
		3,
		n0,
		_C,
		0,
		[
			_N,
			_Ty,
			_Com,
			_Par
		],
		[
			0,
			0,
			0,
			128
		],
		1
	];
	var ColumnError$ = [
		3,
		n0,
		_CEo,
		0,
		[_CNol, _Er],
		[0, () => ErrorDetail$]
	];
	var ColumnImportance$ = [
		3,
		n0,
		_CIo,
		0,
		[_CNol, _Im],
		[0, 1]
	];
	var ColumnRowFilter$ = [
		3,
		n0,
		_CRF,
		0,
		[_CNol, _RFE],
		[0, 0]
	];
	var ColumnStatistics$ = [
		3,
		n0,
		_CSo,
		0,
		[
			_CNol,
			_CTol,
			_ATn,
			_SDt
		],
		[
			0,
			0,
			4,
			() => ColumnStatisticsData$
		],
		4
	];
	var ColumnStatisticsData$ = [
		3,
		n0,
		_CSD,
		0,
		[
			_Ty,
			_BCSDo,
			_DCSD,
			_DCSDe,
			_DCSDo,
			_LCSD,
			_SCSD,
			_BCSD
		],
		[
			0,
			() => BooleanColumnStatisticsData$,
			() => DateColumnStatisticsData$,
			() => DecimalColumnStatisticsData$,
			() => DoubleColumnStatisticsData$,
			() => LongColumnStatisticsData$,
			() => StringColumnStatisticsData$,
			() => BinaryColumnStatisticsData$
		],
		1
	];
	var ColumnStatisticsError$ = [
		3,
		n0,
		_CSEo,
		0,
		[_CSo, _Er],
		[() => ColumnStatistics$, () => ErrorDetail$]
	];
	var ColumnStatisticsTaskRun$ = [
		3,
		n0,
		_CSTR,
		0,
		[
			_CIu,
			_CSTRI,
			_DN,
			_TN,
			_CNLo,
			_CID,
			_Rol,
			_SSa,
			_SC,
			_NOW,
			_WT,
			_CTom,
			_St,
			_CTre,
			_LU,
			_STta,
			_ET,
			_EM,
			_DPUS
		],
		[
			0,
			0,
			0,
			0,
			64,
			0,
			0,
			1,
			0,
			1,
			0,
			0,
			0,
			4,
			4,
			4,
			4,
			0,
			1
		]
	];
	var ColumnStatisticsTaskSettings$ = [
		3,
		n0,
		_CSTS,
		0,
		[
			_DN,
			_TN,
			_Sch,
			_CNLo,
			_CID,
			_Rol,
			_SSa,
			_SC,
			_STc,
			_SSe,
			_LEA
		],
		[
			0,
			0,
			() => Schedule$,
			64,
			0,
			0,
			1,
			0,
			0,
			0,
			() => ExecutionAttempt$
		]
	];
	var CompactionConfiguration$ = [
		3,
		n0,
		_CCo,
		0,
		[_iC],
		[() => IcebergCompactionConfiguration$]
	];
	var CompactionMetrics$ = [
		3,
		n0,
		_CM,
		0,
		[_IM],
		[() => IcebergCompactionMetrics$]
	];
	var ComputeEnvironmentConfiguration$ = [
		3,
		n0,
		_CEC,
		0,
		[
			_N,
			_D,
			_CEom,
			_SAT,
			_COon,
			_CPNO,
			_CONO,
			_CPRO,
			_PCPR
		],
		[
			0,
			0,
			0,
			64,
			() => PropertiesMap,
			128,
			128,
			64,
			2
		],
		8
	];
	var Condition$ = [
		3,
		n0,
		_Cond,
		0,
		[
			_LO,
			_JN,
			_Sta,
			_CN,
			_CSr
		],
		[
			0,
			0,
			0,
			0,
			0
		]
	];
	var ConditionExpression$ = [
		3,
		n0,
		_CEon,
		0,
		[
			_Cond,
			_TC,
			_V
		],
		[
			0,
			0,
			0
		],
		2
	];
	var ConfigurationObject$ = [
		3,
		n0,
		_COonf,
		0,
		[
			_DV,
			_AVl,
			_MV,
			_MVa
		],
		[
			0,
			64,
			0,
			0
		]
	];
	var ConfusionMatrix$ = [
		3,
		n0,
		_CMo,
		0,
		[
			_NTP,
			_NFP,
			_NTN,
			_NFN
		],
		[
			1,
			1,
			1,
			1
		]
	];
	var Connection$ = [
		3,
		n0,
		_Co,
		0,
		[
			_N,
			_D,
			_CTo,
			_MCa,
			_CPo,
			_SP,
			_AP,
			_PPy,
			_PCR,
			_CTre,
			_LUT,
			_LUB,
			_St,
			_SR,
			_LCVT,
			_ACuth,
			_CSV,
			_CCE
		],
		[
			0,
			0,
			0,
			64,
			128,
			128,
			128,
			128,
			() => PhysicalConnectionRequirements$,
			4,
			4,
			0,
			0,
			0,
			4,
			() => AuthenticationConfiguration$,
			1,
			64
		]
	];
	var ConnectionInput$ = [
		3,
		n0,
		_CIon,
		0,
		[
			_N,
			_CTo,
			_CPo,
			_D,
			_MCa,
			_SP,
			_AP,
			_PPy,
			_PCR,
			_ACuth,
			_VC,
			_VFCE
		],
		[
			0,
			0,
			128,
			0,
			64,
			128,
			128,
			128,
			() => PhysicalConnectionRequirements$,
			[() => AuthenticationConfigurationInput$, 0],
			2,
			64
		],
		3
	];
	var ConnectionPasswordEncryption$ = [
		3,
		n0,
		_CPE,
		0,
		[_RCPE, _AKKI],
		[2, 0],
		1
	];
	var ConnectionPropertiesConfiguration$ = [
		3,
		n0,
		_CPC,
		0,
		[_Ur, _ARP],
		[() => ConnectorProperty$, () => ConnectorPropertyList]
	];
	var ConnectionsList$ = [
		3,
		n0,
		_CL,
		0,
		[_Conn],
		[64]
	];
	var ConnectionTypeBrief$ = [
		3,
		n0,
		_CTB,
		0,
		[
			_CTo,
			_DNi,
			_Ve,
			_D,
			_Cate,
			_Ca,
			_LUo,
			_CTV
		],
		[
			0,
			0,
			0,
			0,
			64,
			() => Capabilities$,
			0,
			() => ConnectionTypeVariantList
		]
	];
	var ConnectionTypeVariant$ = [
		3,
		n0,
		_CTVo,
		0,
		[
			_CTVN,
			_DNi,
			_D,
			_LUo
		],
		[
			0,
			0,
			0,
			0
		]
	];
	var ConnectorAuthenticationConfiguration$ = [
		3,
		n0,
		_CACo,
		0,
		[
			_ATut,
			_OAP,
			_BAP,
			_CAP
		],
		[
			64,
			() => ConnectorOAuth2Properties$,
			() => BasicAuthenticationProperties$,
			() => CustomAuthenticationProperties$
		],
		1
	];
	var ConnectorAuthorizationCodeProperties$ = [
		3,
		n0,
		_CACP,
		0,
		[
			_ACU,
			_AC,
			_RU,
			_TU,
			_RM,
			_CTont,
			_CIl,
			_CSl,
			_Sc,
			_Pr,
			_TUP
		],
		[
			() => ConnectorProperty$,
			() => ConnectorProperty$,
			() => ConnectorProperty$,
			() => ConnectorProperty$,
			0,
			0,
			() => ConnectorProperty$,
			() => ConnectorProperty$,
			() => ConnectorProperty$,
			() => ConnectorProperty$,
			() => ConnectorPropertyList
		]
	];
	var ConnectorDataSource$ = [
		3,
		n0,
		_CDSo,
		0,
		[
			_N,
			_CTo,
			_Da,
			_OS
		],
		[
			0,
			0,
			128,
			() => GlueSchemas
		],
		3
	];
	var ConnectorDataTarget$ = [
		3,
		n0,
		_CDT,
		0,
		[
			_N,
			_CTo,
			_Da,
			_I
		],
		[
			0,
			0,
			128,
			64
		],
		3
	];
	var ConnectorOAuth2Properties$ = [
		3,
		n0,
		_COAP,
		0,
		[
			_OAGT,
			_CCP,
			_JWTBP,
			_ACP
		],
		[
			0,
			() => ClientCredentialsProperties$,
			() => JWTBearerProperties$,
			() => ConnectorAuthorizationCodeProperties$
		],
		1
	];
	var ConnectorProperty$ = [
		3,
		n0,
		_CPon,
		0,
		[
			_N,
			_Req,
			_PT,
			_KO,
			_DV,
			_AVl,
			_PL,
			_Fo
		],
		[
			0,
			2,
			0,
			0,
			0,
			64,
			0,
			0
		],
		3
	];
	var Crawl$ = [
		3,
		n0,
		_Cra,
		0,
		[
			_Sta,
			_SO,
			_COo,
			_EM,
			_LG,
			_LS
		],
		[
			0,
			4,
			4,
			0,
			0,
			0
		]
	];
	var Crawler$ = [
		3,
		n0,
		_Craw,
		0,
		[
			_N,
			_Rol,
			_Targ,
			_DN,
			_D,
			_Cla,
			_RP,
			_SCP,
			_LC,
			_Sta,
			_TP,
			_Sch,
			_CETr,
			_CTre,
			_LU,
			_LCa,
			_Ver,
			_Conf,
			_CSC,
			_LFC,
			_CI
		],
		[
			0,
			0,
			() => CrawlerTargets$,
			0,
			0,
			64,
			() => RecrawlPolicy$,
			() => SchemaChangePolicy$,
			() => LineageConfiguration$,
			0,
			0,
			() => Schedule$,
			1,
			4,
			4,
			() => LastCrawlInfo$,
			1,
			0,
			0,
			() => LakeFormationConfiguration$,
			0
		]
	];
	var CrawlerHistory$ = [
		3,
		n0,
		_CH,
		0,
		[
			_CIr,
			_Sta,
			_STta,
			_ET,
			_Sum,
			_EM,
			_LG,
			_LS,
			_MP,
			_DPUH
		],
		[
			0,
			0,
			4,
			4,
			0,
			0,
			0,
			0,
			0,
			1
		]
	];
	var CrawlerMetrics$ = [
		3,
		n0,
		_CMr,
		0,
		[
			_CN,
			_TLS,
			_SE,
			_LRS,
			_MRS,
			_TCa,
			_TUa,
			_TDa
		],
		[
			0,
			1,
			2,
			1,
			1,
			1,
			1,
			1
		]
	];
	var CrawlerNodeDetails$ = [
		3,
		n0,
		_CND,
		0,
		[_Crawl],
		[() => CrawlList]
	];
	var CrawlerTargets$ = [
		3,
		n0,
		_CTra,
		0,
		[
			_STa,
			_JTd,
			_MDBT,
			_DDBT,
			_CTat,
			_DTe,
			_ITc,
			_HT
		],
		[
			() => S3TargetList,
			() => JdbcTargetList,
			() => MongoDBTargetList,
			() => DynamoDBTargetList,
			() => CatalogTargetList,
			() => DeltaTargetList,
			() => IcebergTargetList,
			() => HudiTargetList
		]
	];
	var CrawlsFilter$ = [
		3,
		n0,
		_CF,
		0,
		[
			_FN,
			_FO,
			_FV
		],
		[
			0,
			0,
			0
		]
	];
	var CreateBlueprintRequest$ = [
		3,
		n0,
		_CBR,
		0,
		[
			_N,
			_BL,
			_D,
			_Tag
		],
		[
			0,
			0,
			0,
			128
		],
		2
	];
	var CreateBlueprintResponse$ = [
		3,
		n0,
		_CBRr,
		0,
		[_N],
		[0]
	];
	var CreateCatalogRequest$ = [
		3,
		n0,
		_CCR,
		0,
		[
			_N,
			_CIa,
			_Tag
		],
		[
			0,
			() => CatalogInput$,
			128
		],
		2
	];
	var CreateCatalogResponse$ = [
		3,
		n0,
		_CCRr,
		0,
		[],
		[]
	];
	var CreateClassifierRequest$ = [
		3,
		n0,
		_CCRre,
		0,
		[
			_GC,
			_XMLC,
			_JC,
			_CCs
		],
		[
			() => CreateGrokClassifierRequest$,
			() => CreateXMLClassifierRequest$,
			() => CreateJsonClassifierRequest$,
			() => CreateCsvClassifierRequest$
		]
	];
	var CreateClassifierResponse$ = [
		3,
		n0,
		_CCRrea,
		0,
		[],
		[]
	];
	var CreateColumnStatisticsTaskSettingsRequest$ = [
		3,
		n0,
		_CCSTSR,
		0,
		[
			_DN,
			_TN,
			_Rol,
			_Sch,
			_CNLo,
			_SSa,
			_CID,
			_SC,
			_Tag
		],
		[
			0,
			0,
			0,
			0,
			64,
			1,
			0,
			0,
			128
		],
		3
	];
	var CreateColumnStatisticsTaskSettingsResponse$ = [
		3,
		n0,
		_CCSTSRr,
		0,
		[],
		[]
	];
	var CreateConnectionRequest$ = [
		3,
		n0,
		_CCRreat,
		0,
		[
			_CIon,
			_CI,
			_Tag
		],
		[
			[() => ConnectionInput$, 0],
			0,
			128
		],
		1
	];
	var CreateConnectionResponse$ = [
		3,
		n0,
		_CCRreate,
		0,
		[_CCS],
		[0]
	];
	var CreateCrawlerRequest$ = [
		3,
		n0,
		_CCRreater,
		0,
		[
			_N,
			_Rol,
			_Targ,
			_DN,
			_D,
			_Sch,
			_Cla,
			_TP,
			_SCP,
			_RP,
			_LC,
			_LFC,
			_Conf,
			_CSC,
			_Tag,
			_CI
		],
		[
			0,
			0,
			() => CrawlerTargets$,
			0,
			0,
			0,
			64,
			0,
			() => SchemaChangePolicy$,
			() => RecrawlPolicy$,
			() => LineageConfiguration$,
			() => LakeFormationConfiguration$,
			0,
			0,
			128,
			0
		],
		3
	];
	var CreateCrawlerResponse$ = [
		3,
		n0,
		_CCRreatera,
		0,
		[],
		[]
	];
	var CreateCsvClassifierRequest$ = [
		3,
		n0,
		_CCCR,
		0,
		[
			_N,
			_De,
			_QS,
			_CHo,
			_H,
			_DVT,
			_ASC,
			_CDC,
			_CDu,
			_Se
		],
		[
			0,
			0,
			0,
			0,
			64,
			2,
			2,
			2,
			64,
			0
		],
		1
	];
	var CreateCustomEntityTypeRequest$ = [
		3,
		n0,
		_CCETR,
		0,
		[
			_N,
			_RSe,
			_CW,
			_Tag
		],
		[
			0,
			0,
			64,
			128
		],
		2
	];
	var CreateCustomEntityTypeResponse$ = [
		3,
		n0,
		_CCETRr,
		0,
		[_N],
		[0]
	];
	var CreateDatabaseRequest$ = [
		3,
		n0,
		_CDR,
		0,
		[
			_DI,
			_CI,
			_Tag
		],
		[
			() => DatabaseInput$,
			0,
			128
		],
		1
	];
	var CreateDatabaseResponse$ = [
		3,
		n0,
		_CDRr,
		0,
		[],
		[]
	];
	var CreateDataQualityEvaluationConfigRequest$ = [
		3,
		n0,
		_CDQECR,
		0,
		[
			_N,
			_L,
			_DSa,
			_Rol,
			_RN,
			_MRN,
			_Tr,
			_SEc,
			_SAt,
			_EA,
			_NOW,
			_T,
			_ARO,
			_ADS,
			_Tag,
			_CTl
		],
		[
			0,
			0,
			() => DataQualityEvaluationConfigDataSource$,
			0,
			0,
			0,
			64,
			0,
			4,
			4,
			1,
			1,
			() => DataQualityEvaluationConfigAdditionalRunOptions$,
			() => DataSourceMap,
			128,
			[0, 4]
		],
		4
	];
	var CreateDataQualityEvaluationConfigResponse$ = [
		3,
		n0,
		_CDQECRr,
		0,
		[_N, _ERM],
		[0, 0]
	];
	var CreateDataQualityRulesetRequest$ = [
		3,
		n0,
		_CDQRR,
		0,
		[
			_N,
			_Rul,
			_D,
			_Tag,
			_TT,
			_DQSC,
			_CTl
		],
		[
			0,
			0,
			0,
			128,
			() => DataQualityTargetTable$,
			0,
			0
		],
		2
	];
	var CreateDataQualityRulesetResponse$ = [
		3,
		n0,
		_CDQRRr,
		0,
		[_N],
		[0]
	];
	var CreateDevEndpointRequest$ = [
		3,
		n0,
		_CDER,
		0,
		[
			_EN,
			_RA,
			_SGI,
			_SIu,
			_PKu,
			_PKub,
			_NONu,
			_WT,
			_GV,
			_NOW,
			_EPLSP,
			_EJSP,
			_SC,
			_Tag,
			_Ar
		],
		[
			0,
			0,
			64,
			0,
			0,
			64,
			1,
			0,
			0,
			1,
			0,
			0,
			0,
			128,
			128
		],
		2
	];
	var CreateDevEndpointResponse$ = [
		3,
		n0,
		_CDERr,
		0,
		[
			_EN,
			_St,
			_SGI,
			_SIu,
			_RA,
			_YEA,
			_ZRSIP,
			_NONu,
			_WT,
			_GV,
			_NOW,
			_AZ,
			_VIp,
			_EPLSP,
			_EJSP,
			_FR,
			_SC,
			_CTrea,
			_Ar
		],
		[
			0,
			0,
			64,
			0,
			0,
			0,
			1,
			1,
			0,
			0,
			1,
			0,
			0,
			0,
			0,
			0,
			0,
			4,
			128
		]
	];
	var CreateGlossaryRequest$ = [
		3,
		n0,
		_CGR,
		0,
		[
			_N,
			_D,
			_CTl
		],
		[
			0,
			0,
			[0, 4]
		],
		1
	];
	var CreateGlossaryResponse$ = [
		3,
		n0,
		_CGRr,
		0,
		[
			_Id,
			_N,
			_D
		],
		[
			0,
			0,
			0
		]
	];
	var CreateGlossaryTermRequest$ = [
		3,
		n0,
		_CGTR,
		0,
		[
			_GI,
			_N,
			_SDh,
			_LD,
			_CTl
		],
		[
			0,
			0,
			0,
			0,
			[0, 4]
		],
		2
	];
	var CreateGlossaryTermResponse$ = [
		3,
		n0,
		_CGTRr,
		0,
		[
			_Id,
			_GIl,
			_N,
			_SDh,
			_LD
		],
		[
			0,
			0,
			0,
			0,
			0
		]
	];
	var CreateGlueIdentityCenterConfigurationRequest$ = [
		3,
		n0,
		_CGICCR,
		0,
		[
			_IAn,
			_Sco,
			_UBSE
		],
		[
			0,
			64,
			2
		],
		1
	];
	var CreateGlueIdentityCenterConfigurationResponse$ = [
		3,
		n0,
		_CGICCRr,
		0,
		[_AA],
		[0]
	];
	var CreateGrokClassifierRequest$ = [
		3,
		n0,
		_CGCR,
		0,
		[
			_Clas,
			_N,
			_GP,
			_CPus
		],
		[
			0,
			0,
			0,
			0
		],
		3
	];
	var CreateIcebergTableInput$ = [
		3,
		n0,
		_CITI,
		0,
		[
			_Lo,
			_S,
			_PSa,
			_WO,
			_Pro
		],
		[
			0,
			() => IcebergSchema$,
			() => IcebergPartitionSpec$,
			() => IcebergSortOrder$,
			128
		],
		2
	];
	var CreateIntegrationRequest$ = [
		3,
		n0,
		_CIR,
		0,
		[
			_IN,
			_SAo,
			_TA,
			_D,
			_DFa,
			_KKI,
			_AEC,
			_Tag,
			_ICn
		],
		[
			0,
			0,
			0,
			0,
			0,
			0,
			128,
			() => IntegrationTagsList,
			() => IntegrationConfig$
		],
		3
	];
	var CreateIntegrationResourcePropertyRequest$ = [
		3,
		n0,
		_CIRPR,
		0,
		[
			_RAe,
			_SPP,
			_TPP,
			_Tag
		],
		[
			0,
			() => SourceProcessingProperties$,
			() => TargetProcessingProperties$,
			() => IntegrationTagsList
		],
		1
	];
	var CreateIntegrationResourcePropertyResponse$ = [
		3,
		n0,
		_CIRPRr,
		0,
		[
			_RAe,
			_RPA,
			_SPP,
			_TPP
		],
		[
			0,
			0,
			() => SourceProcessingProperties$,
			() => TargetProcessingProperties$
		],
		1
	];
	var CreateIntegrationResponse$ = [
		3,
		n0,
		_CIRr,
		0,
		[
			_SAo,
			_TA,
			_IN,
			_IAnt,
			_St,
			_CTr,
			_D,
			_KKI,
			_AEC,
			_Tag,
			_E,
			_DFa,
			_ICn
		],
		[
			0,
			0,
			0,
			0,
			0,
			4,
			0,
			0,
			128,
			() => IntegrationTagsList,
			() => IntegrationErrorList,
			0,
			() => IntegrationConfig$
		],
		6
	];
	var CreateIntegrationTablePropertiesRequest$ = [
		3,
		n0,
		_CITPR,
		0,
		[
			_RAe,
			_TN,
			_STC,
			_TTC
		],
		[
			0,
			0,
			() => SourceTableConfig$,
			() => TargetTableConfig$
		],
		2
	];
	var CreateIntegrationTablePropertiesResponse$ = [
		3,
		n0,
		_CITPRr,
		0,
		[],
		[]
	];
	var CreateJobRequest$ = [
		3,
		n0,
		_CJR,
		0,
		[
			_N,
			_Rol,
			_Comm,
			_JM,
			_JRQE,
			_D,
			_LUog,
			_EP,
			_DA,
			_NOA,
			_Conn,
			_MR,
			_ACl,
			_T,
			_MCax,
			_SC,
			_Tag,
			_NP,
			_GV,
			_NOW,
			_WT,
			_CGCNo,
			_ECx,
			_SCD,
			_MWa
		],
		[
			0,
			0,
			() => JobCommand$,
			0,
			2,
			0,
			0,
			() => ExecutionProperty$,
			128,
			128,
			() => ConnectionsList$,
			1,
			1,
			1,
			1,
			0,
			128,
			() => NotificationProperty$,
			0,
			1,
			0,
			[() => CodeGenConfigurationNodes, 0],
			0,
			() => SourceControlDetails$,
			0
		],
		3
	];
	var CreateJobResponse$ = [
		3,
		n0,
		_CJRr,
		0,
		[_N],
		[0]
	];
	var CreateJsonClassifierRequest$ = [
		3,
		n0,
		_CJCR,
		0,
		[_N, _JP],
		[0, 0],
		2
	];
	var CreateMLTransformRequest$ = [
		3,
		n0,
		_CMLTR,
		0,
		[
			_N,
			_IRT,
			_Par,
			_Rol,
			_D,
			_GV,
			_MCax,
			_WT,
			_NOW,
			_T,
			_MR,
			_Tag,
			_TEr
		],
		[
			0,
			() => GlueTables,
			() => TransformParameters$,
			0,
			0,
			0,
			1,
			0,
			1,
			1,
			1,
			128,
			() => TransformEncryption$
		],
		4
	];
	var CreateMLTransformResponse$ = [
		3,
		n0,
		_CMLTRr,
		0,
		[_TIr],
		[0]
	];
	var CreatePartitionIndexRequest$ = [
		3,
		n0,
		_CPIR,
		0,
		[
			_DN,
			_TN,
			_PIar,
			_CI
		],
		[
			0,
			0,
			() => PartitionIndex$,
			0
		],
		3
	];
	var CreatePartitionIndexResponse$ = [
		3,
		n0,
		_CPIRr,
		0,
		[],
		[]
	];
	var CreatePartitionRequest$ = [
		3,
		n0,
		_CPR,
		0,
		[
			_DN,
			_TN,
			_PIa,
			_CI
		],
		[
			0,
			0,
			() => PartitionInput$,
			0
		],
		3
	];
	var CreatePartitionResponse$ = [
		3,
		n0,
		_CPRr,
		0,
		[],
		[]
	];
	var CreateRegistryInput$ = [
		3,
		n0,
		_CRI,
		0,
		[
			_RNe,
			_D,
			_Tag
		],
		[
			0,
			0,
			128
		],
		1
	];
	var CreateRegistryResponse$ = [
		3,
		n0,
		_CRR,
		0,
		[
			_RAeg,
			_RNe,
			_D,
			_Tag
		],
		[
			0,
			0,
			0,
			128
		]
	];
	var CreateSchemaInput$ = [
		3,
		n0,
		_CSI,
		0,
		[
			_SN,
			_DF,
			_RIe,
			_Comp,
			_D,
			_Tag,
			_SD
		],
		[
			0,
			0,
			() => RegistryId$,
			0,
			0,
			128,
			0
		],
		2
	];
	var CreateSchemaResponse$ = [
		3,
		n0,
		_CSRr,
		0,
		[
			_RNe,
			_RAeg,
			_SN,
			_SAc,
			_D,
			_DF,
			_Comp,
			_SCc,
			_LSV,
			_NSV,
			_SSc,
			_Tag,
			_SVI,
			_SVS
		],
		[
			0,
			0,
			0,
			0,
			0,
			0,
			0,
			1,
			1,
			1,
			0,
			128,
			0,
			0
		]
	];
	var CreateScriptRequest$ = [
		3,
		n0,
		_CSRre,
		0,
		[
			_DNa,
			_DEa,
			_La
		],
		[
			() => DagNodes,
			() => DagEdges,
			0
		]
	];
	var CreateScriptResponse$ = [
		3,
		n0,
		_CSRrea,
		0,
		[_PSy, _SCca],
		[0, 0]
	];
	var CreateSecurityConfigurationRequest$ = [
		3,
		n0,
		_CSCR,
		0,
		[_N, _ECn],
		[0, () => EncryptionConfiguration$],
		2
	];
	var CreateSecurityConfigurationResponse$ = [
		3,
		n0,
		_CSCRr,
		0,
		[_N, _CTrea],
		[0, 4]
	];
	var CreateSessionRequest$ = [
		3,
		n0,
		_CSRreat,
		0,
		[
			_Id,
			_Rol,
			_Comm,
			_D,
			_T,
			_ITd,
			_DA,
			_Conn,
			_MCax,
			_NOW,
			_WT,
			_SC,
			_GV,
			_Tag,
			_RO,
			_STe
		],
		[
			0,
			0,
			() => SessionCommand$,
			0,
			1,
			1,
			128,
			() => ConnectionsList$,
			1,
			1,
			0,
			0,
			0,
			128,
			0,
			0
		],
		3
	];
	var CreateSessionResponse$ = [
		3,
		n0,
		_CSRreate,
		0,
		[_Ses],
		[() => Session$]
	];
	var CreateTableOptimizerRequest$ = [
		3,
		n0,
		_CTOR,
		0,
		[
			_CI,
			_DN,
			_TN,
			_Ty,
			_TOC
		],
		[
			0,
			0,
			0,
			0,
			() => TableOptimizerConfiguration$
		],
		5
	];
	var CreateTableOptimizerResponse$ = [
		3,
		n0,
		_CTORr,
		0,
		[],
		[]
	];
	var CreateTableRequest$ = [
		3,
		n0,
		_CTR,
		0,
		[
			_DN,
			_CI,
			_N,
			_TIa,
			_PIart,
			_TI,
			_OTFI
		],
		[
			0,
			0,
			0,
			() => TableInput$,
			() => PartitionIndexList,
			0,
			() => OpenTableFormatInput$
		],
		1
	];
	var CreateTableResponse$ = [
		3,
		n0,
		_CTRr,
		0,
		[],
		[]
	];
	var CreateTriggerRequest$ = [
		3,
		n0,
		_CTRre,
		0,
		[
			_N,
			_Ty,
			_Ac,
			_WN,
			_Sch,
			_Pre,
			_D,
			_SOC,
			_Tag,
			_EBC
		],
		[
			0,
			0,
			() => ActionList,
			0,
			0,
			() => Predicate$,
			0,
			2,
			128,
			() => EventBatchingCondition$
		],
		3
	];
	var CreateTriggerResponse$ = [
		3,
		n0,
		_CTRrea,
		0,
		[_N],
		[0]
	];
	var CreateUsageProfileRequest$ = [
		3,
		n0,
		_CUPR,
		0,
		[
			_N,
			_Conf,
			_D,
			_Tag
		],
		[
			0,
			() => ProfileConfiguration$,
			0,
			128
		],
		2
	];
	var CreateUsageProfileResponse$ = [
		3,
		n0,
		_CUPRr,
		0,
		[_N],
		[0]
	];
	var CreateUserDefinedFunctionRequest$ = [
		3,
		n0,
		_CUDFR,
		0,
		[
			_DN,
			_FI,
			_CI
		],
		[
			0,
			() => UserDefinedFunctionInput$,
			0
		],
		2
	];
	var CreateUserDefinedFunctionResponse$ = [
		3,
		n0,
		_CUDFRr,
		0,
		[],
		[]
	];
	var CreateWorkflowRequest$ = [
		3,
		n0,
		_CWR,
		0,
		[
			_N,
			_D,
			_DRP,
			_Tag,
			_MCR
		],
		[
			0,
			0,
			128,
			128,
			1
		],
		1
	];
	var CreateWorkflowResponse$ = [
		3,
		n0,
		_CWRr,
		0,
		[_N],
		[0]
	];
	var CreateXMLClassifierRequest$ = [
		3,
		n0,
		_CXMLCR,
		0,
		[
			_Clas,
			_N,
			_RTo
		],
		[
			0,
			0,
			0
		],
		2
	];
	var CsvClassifier$ = [
		3,
		n0,
		_CCs,
		0,
		[
			_N,
			_CTre,
			_LU,
			_Ver,
			_De,
			_QS,
			_CHo,
			_H,
			_DVT,
			_ASC,
			_CDC,
			_CDu,
			_Se
		],
		[
			0,
			4,
			4,
			1,
			0,
			0,
			0,
			64,
			2,
			2,
			2,
			64,
			0
		],
		1
	];
	var CursorConfiguration$ = [
		3,
		n0,
		_CCur,
		0,
		[_NPe, _LP],
		[() => ExtractedParameter$, () => ExtractedParameter$],
		1
	];
	var CustomAuthenticationProperties$ = [
		3,
		n0,
		_CAP,
		0,
		[_APu],
		[() => ConnectorPropertyList],
		1
	];
	var CustomCode$ = [
		3,
		n0,
		_CCu,
		0,
		[
			_N,
			_I,
			_Cod,
			_CNl,
			_OS
		],
		[
			0,
			64,
			0,
			0,
			() => GlueSchemas
		],
		4
	];
	var CustomEntityType$ = [
		3,
		n0,
		_CETu,
		0,
		[
			_N,
			_RSe,
			_CW
		],
		[
			0,
			0,
			64
		],
		2
	];
	var Database$ = [
		3,
		n0,
		_Dat,
		0,
		[
			_N,
			_D,
			_LUoc,
			_Par,
			_CTr,
			_CTDP,
			_TDar,
			_CI,
			_FD
		],
		[
			0,
			0,
			0,
			128,
			4,
			() => PrincipalPermissionsList,
			() => DatabaseIdentifier$,
			0,
			() => FederatedDatabase$
		],
		1
	];
	var DatabaseIdentifier$ = [
		3,
		n0,
		_DIa,
		0,
		[
			_CI,
			_DN,
			_Reg
		],
		[
			0,
			0,
			0
		]
	];
	var DatabaseInput$ = [
		3,
		n0,
		_DI,
		0,
		[
			_N,
			_D,
			_LUoc,
			_Par,
			_CTDP,
			_TDar,
			_FD
		],
		[
			0,
			0,
			0,
			128,
			() => PrincipalPermissionsList,
			() => DatabaseIdentifier$,
			() => FederatedDatabase$
		],
		1
	];
	var DataCatalogEncryptionSettings$ = [
		3,
		n0,
		_DCES,
		0,
		[_EAR, _CPE],
		[() => EncryptionAtRest$, () => ConnectionPasswordEncryption$]
	];
	var DataLakeAccessProperties$ = [
		3,
		n0,
		_DLAP,
		0,
		[
			_DLA,
			_DTR,
			_KK,
			_CTata
		],
		[
			2,
			0,
			0,
			0
		]
	];
	var DataLakeAccessPropertiesOutput$ = [
		3,
		n0,
		_DLAPO,
		0,
		[
			_DLA,
			_DTR,
			_KK,
			_MWN,
			_MWS,
			_RDN,
			_SM,
			_CTata
		],
		[
			2,
			0,
			0,
			0,
			0,
			0,
			0,
			0
		]
	];
	var DataLakePrincipal$ = [
		3,
		n0,
		_DLP,
		0,
		[_DLPI],
		[0]
	];
	var DatapointInclusionAnnotation$ = [
		3,
		n0,
		_DIA,
		0,
		[
			_PI,
			_SI,
			_IAnc
		],
		[
			0,
			0,
			0
		]
	];
	var DataQualityAggregatedMetrics$ = [
		3,
		n0,
		_DQAM,
		0,
		[
			_TRP,
			_TRPo,
			_TRF,
			_TRPot,
			_TRPota,
			_TRFo
		],
		[
			1,
			1,
			1,
			1,
			1,
			1
		]
	];
	var DataQualityAnalyzerResult$ = [
		3,
		n0,
		_DQAR,
		0,
		[
			_N,
			_D,
			_EMv,
			_EMva,
			_EDv
		],
		[
			0,
			[() => DataQualityRuleResultDescription, 0],
			[() => DataQualityRuleResultDescription, 0],
			[() => EvaluatedMetricsMap, 0],
			[() => EvaluatedDistributionsMap, 0]
		]
	];
	var DataQualityConfigurationV2$ = [
		3,
		n0,
		_DQCV,
		0,
		[_OE, _OM],
		[0, 0]
	];
	var DataQualityEncryption$ = [
		3,
		n0,
		_DQE,
		0,
		[_DQEM, _KKA],
		[0, 0]
	];
	var DataQualityEvaluationConfigAdditionalRunOptions$ = [
		3,
		n0,
		_DQECARO,
		0,
		[
			_CWME,
			_RSP,
			_CREM,
			_RLR,
			_PR,
			_OSb,
			_OM,
			_DQRR,
			_OR,
			_CLGP
		],
		[
			2,
			0,
			0,
			() => RowLevelResultsOptions$,
			() => ProfilingResultsOptions$,
			0,
			0,
			() => DataQualityRuleResultsOptions$,
			() => ObservationResultsOptions$,
			0
		]
	];
	var DataQualityEvaluationConfigDataSource$ = [
		3,
		n0,
		_DQECDS,
		0,
		[_GTl],
		[() => DataQualityEvaluationConfigGlueTables$]
	];
	var DataQualityEvaluationConfigGlueTables$ = [
		3,
		n0,
		_DQECGT,
		0,
		[
			_CI,
			_DN,
			_TNP,
			_PPQ,
			_CNo,
			_AOdd
		],
		[
			0,
			0,
			0,
			0,
			0,
			128
		],
		1
	];
	var DataQualityEvaluationConfigListDataSource$ = [
		3,
		n0,
		_DQECLDS,
		0,
		[_GTl],
		[() => DataQualityEvaluationConfigListGlueTables$]
	];
	var DataQualityEvaluationConfigListDetails$ = [
		3,
		n0,
		_DQECLD,
		0,
		[
			_N,
			_ERM,
			_CO,
			_LMO,
			_L,
			_DSa,
			_RN,
			_MRN,
			_PRa
		],
		[
			0,
			0,
			4,
			4,
			0,
			() => DataQualityEvaluationConfigListDataSource$,
			0,
			0,
			2
		]
	];
	var DataQualityEvaluationConfigListGlueTables$ = [
		3,
		n0,
		_DQECLGT,
		0,
		[
			_CI,
			_DN,
			_TNP
		],
		[
			0,
			0,
			0
		],
		1
	];
	var DataQualityEvaluationRunAdditionalRunOptions$ = [
		3,
		n0,
		_DQERARO,
		0,
		[
			_CWME,
			_RSP,
			_CREM,
			_CLGP,
			_RLR,
			_PR,
			_OSb,
			_OM,
			_DQRR,
			_OR
		],
		[
			2,
			0,
			0,
			0,
			() => RowLevelResultsOptions$,
			() => ProfilingResultsOptions$,
			0,
			0,
			() => DataQualityRuleResultsOptions$,
			() => ObservationResultsOptions$
		]
	];
	var DataQualityGlueTable$ = [
		3,
		n0,
		_DQGT,
		0,
		[
			_DN,
			_TN,
			_CI,
			_CNo,
			_AOdd,
			_PPQ
		],
		[
			0,
			0,
			0,
			0,
			128,
			0
		],
		2
	];
	var DataQualityMetricValues$ = [
		3,
		n0,
		_DQMV,
		0,
		[
			_AVc,
			_EV,
			_LL,
			_UL
		],
		[
			1,
			1,
			1,
			1
		]
	];
	var DataQualityObservation$ = [
		3,
		n0,
		_DQO,
		0,
		[_D, _MBO],
		[[() => DataQualityObservationDescription, 0], () => MetricBasedObservation$]
	];
	var DataQualityResult$ = [
		3,
		n0,
		_DQR,
		0,
		[
			_RIes,
			_ERM,
			_DQEC,
			_PI,
			_Scor,
			_DSa,
			_RN,
			_EC,
			_SO,
			_COo,
			_JN,
			_JRI,
			_RERI,
			_RR,
			_AR,
			_O,
			_AMg
		],
		[
			0,
			0,
			0,
			0,
			1,
			() => DataSource$,
			0,
			0,
			4,
			4,
			0,
			0,
			0,
			[() => DataQualityRuleResults, 0],
			[() => DataQualityAnalyzerResults, 0],
			[() => DataQualityObservations, 0],
			() => DataQualityAggregatedMetrics$
		]
	];
	var DataQualityResultDescription$ = [
		3,
		n0,
		_DQRD,
		0,
		[
			_RIes,
			_ERM,
			_DQEC,
			_DSa,
			_JN,
			_JRI,
			_SO
		],
		[
			0,
			0,
			0,
			() => DataSource$,
			0,
			0,
			4
		]
	];
	var DataQualityResultFilterCriteria$ = [
		3,
		n0,
		_DQRFC,
		0,
		[
			_DSa,
			_JN,
			_JRI,
			_SAta,
			_SB,
			_ERM,
			_DQEC
		],
		[
			() => DataSource$,
			0,
			0,
			4,
			4,
			0,
			0
		]
	];
	var DataQualityResultsV2Description$ = [
		3,
		n0,
		_DQRVD,
		0,
		[
			_RIes,
			_ERM,
			_DQEC,
			_DSa,
			_RPO,
			_Di,
			_EC,
			_Des
		],
		[
			0,
			0,
			0,
			() => DataSource$,
			4,
			128,
			0,
			128
		]
	];
	var DataQualityResultsV2FilterCriteria$ = [
		3,
		n0,
		_DQRVFC,
		0,
		[
			_DSa,
			_PAu,
			_PB,
			_Di,
			_EC,
			_ERM,
			_DQEC
		],
		[
			() => DataSource$,
			4,
			4,
			128,
			0,
			0,
			0
		]
	];
	var DataQualityResultV2Item$ = [
		3,
		n0,
		_DQRVI,
		0,
		[
			_RIes,
			_ERM,
			_DQEC,
			_DSa,
			_Di,
			_Tag,
			_ESO,
			_ECO,
			_RPO,
			_Scor,
			_RR,
			_AR,
			_O,
			_EC,
			_Des,
			_AMg,
			_RN
		],
		[
			0,
			0,
			0,
			() => DataSource$,
			128,
			128,
			4,
			4,
			4,
			1,
			[() => DataQualityRuleResults, 0],
			[() => DataQualityAnalyzerResults, 0],
			[() => DataQualityObservations, 0],
			0,
			128,
			() => DataQualityAggregatedMetrics$,
			0
		],
		1
	];
	var DataQualityRuleRecommendationRunAdditionalRunOptions$ = [
		3,
		n0,
		_DQRRRARO,
		0,
		[_CLGP],
		[0]
	];
	var DataQualityRuleRecommendationRunDescription$ = [
		3,
		n0,
		_DQRRRD,
		0,
		[
			_RIun,
			_St,
			_SO,
			_DSa,
			_CRN,
			_RMe
		],
		[
			0,
			0,
			4,
			() => DataSource$,
			0,
			0
		]
	];
	var DataQualityRuleRecommendationRunFilter$ = [
		3,
		n0,
		_DQRRRF,
		0,
		[
			_DSa,
			_SB,
			_SAta
		],
		[
			() => DataSource$,
			4,
			4
		],
		1
	];
	var DataQualityRuleResult$ = [
		3,
		n0,
		_DQRRa,
		0,
		[
			_N,
			_D,
			_EMv,
			_Res,
			_EMva,
			_ER,
			_RMu,
			_Lab
		],
		[
			0,
			[() => DataQualityRuleResultDescription, 0],
			[() => DataQualityRuleResultDescription, 0],
			0,
			[() => EvaluatedMetricsMap, 0],
			[() => DataQualityRuleResultDescription, 0],
			[() => RuleMetricsMap, 0],
			128
		]
	];
	var DataQualityRuleResultsOptions$ = [
		3,
		n0,
		_DQRRO,
		0,
		[_WDQRRE, _CTC],
		[2, () => CatalogTableConfigOptions$]
	];
	var DataQualityRulesetEvaluationRun$ = [
		3,
		n0,
		_DQRER,
		0,
		[
			_RIun,
			_DSa,
			_Rol,
			_NOW,
			_T,
			_ARO,
			_St,
			_ES,
			_SO,
			_LMO,
			_COo,
			_ETx,
			_RNu,
			_RI,
			_ADS
		],
		[
			0,
			() => DataSource$,
			0,
			1,
			1,
			() => DataQualityEvaluationRunAdditionalRunOptions$,
			0,
			0,
			4,
			4,
			4,
			1,
			64,
			64,
			() => DataSourceMap
		]
	];
	var DataQualityRulesetEvaluationRunDescription$ = [
		3,
		n0,
		_DQRERD,
		0,
		[
			_RIun,
			_St,
			_SO,
			_DSa
		],
		[
			0,
			0,
			4,
			() => DataSource$
		]
	];
	var DataQualityRulesetEvaluationRunFilter$ = [
		3,
		n0,
		_DQRERF,
		0,
		[
			_DSa,
			_SB,
			_SAta,
			_RN
		],
		[
			() => DataSource$,
			4,
			4,
			0
		],
		1
	];
	var DataQualityRulesetFilterCriteria$ = [
		3,
		n0,
		_DQRFCa,
		0,
		[
			_N,
			_D,
			_CB,
			_CA,
			_LMB,
			_LMA,
			_TT
		],
		[
			0,
			0,
			4,
			4,
			4,
			4,
			() => DataQualityTargetTable$
		]
	];
	var DataQualityRulesetListDetails$ = [
		3,
		n0,
		_DQRLD,
		0,
		[
			_N,
			_D,
			_CO,
			_LMO,
			_TT,
			_RRI,
			_RCu
		],
		[
			0,
			0,
			4,
			4,
			() => DataQualityTargetTable$,
			0,
			1
		]
	];
	var DataQualityTargetTable$ = [
		3,
		n0,
		_DQTT,
		0,
		[
			_TN,
			_DN,
			_CI
		],
		[
			0,
			0,
			0
		],
		2
	];
	var DataQualityTelemetry$ = [
		3,
		n0,
		_DQT,
		0,
		[
			_VH,
			_FE,
			_LV,
			_SVp,
			_HRV,
			_Eng
		],
		[
			1,
			128,
			0,
			0,
			0,
			0
		]
	];
	var DataSource$ = [
		3,
		n0,
		_DSa,
		0,
		[_GTlu, _DQGT],
		[() => GlueTable$, () => DataQualityGlueTable$]
	];
	var Datatype$ = [
		3,
		n0,
		_Data,
		0,
		[_Id, _Labe],
		[0, 0],
		2
	];
	var DateColumnStatisticsData$ = [
		3,
		n0,
		_DCSD,
		0,
		[
			_NON,
			_NODV,
			_MVi,
			_MVax
		],
		[
			1,
			1,
			4,
			4
		],
		2
	];
	var DDBELTCatalogAdditionalOptions$ = [
		3,
		n0,
		_DDBELTCAO,
		0,
		[_DEy, _DUDDBJ],
		[0, 2]
	];
	var DDBELTConnectionOptions$ = [
		3,
		n0,
		_DDBELTCO,
		0,
		[
			_DTA,
			_DEy,
			_DUDDBJ,
			_DSB,
			_DSP,
			_DSBO,
			_DSRA
		],
		[
			0,
			0,
			2,
			0,
			0,
			0,
			0
		],
		1
	];
	var DecimalColumnStatisticsData$ = [
		3,
		n0,
		_DCSDe,
		0,
		[
			_NON,
			_NODV,
			_MVi,
			_MVax
		],
		[
			1,
			1,
			() => DecimalNumber$,
			() => DecimalNumber$
		],
		2
	];
	var DecimalNumber$ = [
		3,
		n0,
		_DNe,
		0,
		[_UV, _Sca],
		[21, 1],
		2
	];
	var DeleteAssetRequest$ = [
		3,
		n0,
		_DAR,
		0,
		[_Ide],
		[[0, 1]],
		1
	];
	var DeleteAssetResponse$ = [
		3,
		n0,
		_DARe,
		0,
		[],
		[]
	];
	var DeleteAttachmentRequest$ = [
		3,
		n0,
		_DARel,
		0,
		[
			_AI,
			_AN,
			_IFN,
			_II
		],
		[
			[0, 1],
			[0, 1],
			[0, { [_hQ]: _iFN }],
			[0, { [_hQ]: _iI }]
		],
		2
	];
	var DeleteAttachmentResponse$ = [
		3,
		n0,
		_DARele,
		0,
		[
			_AIs,
			_IFN,
			_IIt
		],
		[
			0,
			0,
			0
		]
	];
	var DeleteBlueprintRequest$ = [
		3,
		n0,
		_DBR,
		0,
		[_N],
		[0],
		1
	];
	var DeleteBlueprintResponse$ = [
		3,
		n0,
		_DBRe,
		0,
		[_N],
		[0]
	];
	var DeleteCatalogRequest$ = [
		3,
		n0,
		_DCR,
		0,
		[_CI],
		[0],
		1
	];
	var DeleteCatalogResponse$ = [
		3,
		n0,
		_DCRe,
		0,
		[],
		[]
	];
	var DeleteClassifierRequest$ = [
		3,
		n0,
		_DCRel,
		0,
		[_N],
		[0],
		1
	];
	var DeleteClassifierResponse$ = [
		3,
		n0,
		_DCRele,
		0,
		[],
		[]
	];
	var DeleteColumnStatisticsForPartitionRequest$ = [
		3,
		n0,
		_DCSFPR,
		0,
		[
			_DN,
			_TN,
			_PV,
			_CNol,
			_CI
		],
		[
			0,
			0,
			64,
			0,
			0
		],
		4
	];
	var DeleteColumnStatisticsForPartitionResponse$ = [
		3,
		n0,
		_DCSFPRe,
		0,
		[],
		[]
	];
	var DeleteColumnStatisticsForTableRequest$ = [
		3,
		n0,
		_DCSFTR,
		0,
		[
			_DN,
			_TN,
			_CNol,
			_CI
		],
		[
			0,
			0,
			0,
			0
		],
		3
	];
	var DeleteColumnStatisticsForTableResponse$ = [
		3,
		n0,
		_DCSFTRe,
		0,
		[],
		[]
	];
	var DeleteColumnStatisticsTaskSettingsRequest$ = [
		3,
		n0,
		_DCSTSR,
		0,
		[
			_DN,
			_TN,
			_CID
		],
		[
			0,
			0,
			0
		],
		2
	];
	var DeleteColumnStatisticsTaskSettingsResponse$ = [
		3,
		n0,
		_DCSTSRe,
		0,
		[],
		[]
	];
	var DeleteConnectionRequest$ = [
		3,
		n0,
		_DCRelet,
		0,
		[_CNo, _CI],
		[0, 0],
		1
	];
	var DeleteConnectionResponse$ = [
		3,
		n0,
		_DCRelete,
		0,
		[],
		[]
	];
	var DeleteConnectionTypeRequest$ = [
		3,
		n0,
		_DCTR,
		0,
		[_CTo],
		[0],
		1
	];
	var DeleteConnectionTypeResponse$ = [
		3,
		n0,
		_DCTRe,
		0,
		[],
		[]
	];
	var DeleteCrawlerRequest$ = [
		3,
		n0,
		_DCReleter,
		0,
		[_N],
		[0],
		1
	];
	var DeleteCrawlerResponse$ = [
		3,
		n0,
		_DCReletera,
		0,
		[],
		[]
	];
	var DeleteCustomEntityTypeRequest$ = [
		3,
		n0,
		_DCETR,
		0,
		[_N],
		[0],
		1
	];
	var DeleteCustomEntityTypeResponse$ = [
		3,
		n0,
		_DCETRe,
		0,
		[_N],
		[0]
	];
	var DeleteDatabaseRequest$ = [
		3,
		n0,
		_DDR,
		0,
		[_N, _CI],
		[0, 0],
		1
	];
	var DeleteDatabaseResponse$ = [
		3,
		n0,
		_DDRe,
		0,
		[],
		[]
	];
	var DeleteDataQualityEvaluationConfigRequest$ = [
		3,
		n0,
		_DDQECR,
		0,
		[_N],
		[0],
		1
	];
	var DeleteDataQualityEvaluationConfigResponse$ = [
		3,
		n0,
		_DDQECRe,
		0,
		[],
		[]
	];
	var DeleteDataQualityRulesetRequest$ = [
		3,
		n0,
		_DDQRR,
		0,
		[_N],
		[0],
		1
	];
	var DeleteDataQualityRulesetResponse$ = [
		3,
		n0,
		_DDQRRe,
		0,
		[],
		[]
	];
	var DeleteDevEndpointRequest$ = [
		3,
		n0,
		_DDER,
		0,
		[_EN],
		[0],
		1
	];
	var DeleteDevEndpointResponse$ = [
		3,
		n0,
		_DDERe,
		0,
		[],
		[]
	];
	var DeleteFormTypeRequest$ = [
		3,
		n0,
		_DFTR,
		0,
		[_Ide],
		[[0, 1]],
		1
	];
	var DeleteFormTypeResponse$ = [
		3,
		n0,
		_DFTRe,
		0,
		[],
		[]
	];
	var DeleteGlossaryRequest$ = [
		3,
		n0,
		_DGR,
		0,
		[_Ide],
		[[0, 1]],
		1
	];
	var DeleteGlossaryResponse$ = [
		3,
		n0,
		_DGRe,
		0,
		[],
		[]
	];
	var DeleteGlossaryTermRequest$ = [
		3,
		n0,
		_DGTR,
		0,
		[_Ide],
		[[0, 1]],
		1
	];
	var DeleteGlossaryTermResponse$ = [
		3,
		n0,
		_DGTRe,
		0,
		[],
		[]
	];
	var DeleteGlueIdentityCenterConfigurationRequest$ = [
		3,
		n0,
		_DGICCR,
		0,
		[],
		[]
	];
	var DeleteGlueIdentityCenterConfigurationResponse$ = [
		3,
		n0,
		_DGICCRe,
		0,
		[],
		[]
	];
	var DeleteIntegrationRequest$ = [
		3,
		n0,
		_DIR,
		0,
		[_IIn],
		[0],
		1
	];
	var DeleteIntegrationResourcePropertyRequest$ = [
		3,
		n0,
		_DIRPR,
		0,
		[_RAe],
		[0],
		1
	];
	var DeleteIntegrationResourcePropertyResponse$ = [
		3,
		n0,
		_DIRPRe,
		0,
		[],
		[]
	];
	var DeleteIntegrationResponse$ = [
		3,
		n0,
		_DIRe,
		0,
		[
			_SAo,
			_TA,
			_IN,
			_IAnt,
			_St,
			_CTr,
			_D,
			_KKI,
			_AEC,
			_Tag,
			_E,
			_DFa
		],
		[
			0,
			0,
			0,
			0,
			0,
			4,
			0,
			0,
			128,
			() => IntegrationTagsList,
			() => IntegrationErrorList,
			0
		],
		6
	];
	var DeleteIntegrationTablePropertiesRequest$ = [
		3,
		n0,
		_DITPR,
		0,
		[_RAe, _TN],
		[0, 0],
		2
	];
	var DeleteIntegrationTablePropertiesResponse$ = [
		3,
		n0,
		_DITPRe,
		0,
		[],
		[]
	];
	var DeleteJobRequest$ = [
		3,
		n0,
		_DJR,
		0,
		[_JN],
		[0],
		1
	];
	var DeleteJobResponse$ = [
		3,
		n0,
		_DJRe,
		0,
		[_JN],
		[0]
	];
	var DeleteMLTransformRequest$ = [
		3,
		n0,
		_DMLTR,
		0,
		[_TIr],
		[0],
		1
	];
	var DeleteMLTransformResponse$ = [
		3,
		n0,
		_DMLTRe,
		0,
		[_TIr],
		[0]
	];
	var DeletePartitionIndexRequest$ = [
		3,
		n0,
		_DPIR,
		0,
		[
			_DN,
			_TN,
			_INn,
			_CI
		],
		[
			0,
			0,
			0,
			0
		],
		3
	];
	var DeletePartitionIndexResponse$ = [
		3,
		n0,
		_DPIRe,
		0,
		[],
		[]
	];
	var DeletePartitionRequest$ = [
		3,
		n0,
		_DPR,
		0,
		[
			_DN,
			_TN,
			_PV,
			_CI
		],
		[
			0,
			0,
			64,
			0
		],
		3
	];
	var DeletePartitionResponse$ = [
		3,
		n0,
		_DPRe,
		0,
		[],
		[]
	];
	var DeleteRegistryInput$ = [
		3,
		n0,
		_DRI,
		0,
		[_RIe],
		[() => RegistryId$],
		1
	];
	var DeleteRegistryResponse$ = [
		3,
		n0,
		_DRR,
		0,
		[
			_RNe,
			_RAeg,
			_St
		],
		[
			0,
			0,
			0
		]
	];
	var DeleteResourcePolicyRequest$ = [
		3,
		n0,
		_DRPR,
		0,
		[_PHC, _RAe],
		[0, 0]
	];
	var DeleteResourcePolicyResponse$ = [
		3,
		n0,
		_DRPRe,
		0,
		[],
		[]
	];
	var DeleteSchemaInput$ = [
		3,
		n0,
		_DSI,
		0,
		[_SIc],
		[() => SchemaId$],
		1
	];
	var DeleteSchemaResponse$ = [
		3,
		n0,
		_DSR,
		0,
		[
			_SAc,
			_SN,
			_St
		],
		[
			0,
			0,
			0
		]
	];
	var DeleteSchemaVersionsInput$ = [
		3,
		n0,
		_DSVI,
		0,
		[_SIc, _Vers],
		[() => SchemaId$, 0],
		2
	];
	var DeleteSchemaVersionsResponse$ = [
		3,
		n0,
		_DSVR,
		0,
		[_SVE],
		[() => SchemaVersionErrorList]
	];
	var DeleteSecurityConfigurationRequest$ = [
		3,
		n0,
		_DSCR,
		0,
		[_N],
		[0],
		1
	];
	var DeleteSecurityConfigurationResponse$ = [
		3,
		n0,
		_DSCRe,
		0,
		[],
		[]
	];
	var DeleteSessionRequest$ = [
		3,
		n0,
		_DSRe,
		0,
		[_Id, _RO],
		[0, 0],
		1
	];
	var DeleteSessionResponse$ = [
		3,
		n0,
		_DSRel,
		0,
		[_Id],
		[0]
	];
	var DeleteTableOptimizerRequest$ = [
		3,
		n0,
		_DTOR,
		0,
		[
			_CI,
			_DN,
			_TN,
			_Ty
		],
		[
			0,
			0,
			0,
			0
		],
		4
	];
	var DeleteTableOptimizerResponse$ = [
		3,
		n0,
		_DTORe,
		0,
		[],
		[]
	];
	var DeleteTableRequest$ = [
		3,
		n0,
		_DTRe,
		0,
		[
			_DN,
			_N,
			_CI,
			_TI
		],
		[
			0,
			0,
			0,
			0
		],
		2
	];
	var DeleteTableResponse$ = [
		3,
		n0,
		_DTRel,
		0,
		[],
		[]
	];
	var DeleteTableVersionRequest$ = [
		3,
		n0,
		_DTVR,
		0,
		[
			_DN,
			_TN,
			_VIe,
			_CI
		],
		[
			0,
			0,
			0,
			0
		],
		3
	];
	var DeleteTableVersionResponse$ = [
		3,
		n0,
		_DTVRe,
		0,
		[],
		[]
	];
	var DeleteTriggerRequest$ = [
		3,
		n0,
		_DTRele,
		0,
		[_N],
		[0],
		1
	];
	var DeleteTriggerResponse$ = [
		3,
		n0,
		_DTRelet,
		0,
		[_N],
		[0]
	];
	var DeleteUsageProfileRequest$ = [
		3,
		n0,
		_DUPR,
		0,
		[_N],
		[0],
		1
	];
	var DeleteUsageProfileResponse$ = [
		3,
		n0,
		_DUPRe,
		0,
		[],
		[]
	];
	var DeleteUserDefinedFunctionRequest$ = [
		3,
		n0,
		_DUDFR,
		0,
		[
			_DN,
			_FNu,
			_CI
		],
		[
			0,
			0,
			0
		],
		2
	];
	var DeleteUserDefinedFunctionResponse$ = [
		3,
		n0,
		_DUDFRe,
		0,
		[],
		[]
	];
	var DeleteWorkflowRequest$ = [
		3,
		n0,
		_DWR,
		0,
		[_N],
		[0],
		1
	];
	var DeleteWorkflowResponse$ = [
		3,
		n0,
		_DWRe,
		0,
		[_N],
		[0]
	];
	var DeltaTarget$ = [
		3,
		n0,
		_DTel,
		0,
		[
			_DTelt,
			_CNo,
			_WM,
			_CNDT
		],
		[
			64,
			0,
			2,
			2
		]
	];
	var DescribeConnectionTypeRequest$ = [
		3,
		n0,
		_DCTRes,
		0,
		[_CTo],
		[0],
		1
	];
	var DescribeConnectionTypeResponse$ = [
		3,
		n0,
		_DCTResc,
		0,
		[
			_CTo,
			_D,
			_Ca,
			_CPo,
			_COon,
			_ACuth,
			_CECo,
			_PCR,
			_ACPt,
			_PCP,
			_SCPp,
			_RCe
		],
		[
			0,
			0,
			() => Capabilities$,
			() => PropertiesMap,
			() => PropertiesMap,
			() => AuthConfiguration$,
			() => ComputeEnvironmentConfigurationMap,
			() => PropertiesMap,
			() => PropertiesMap,
			() => PropertiesMap,
			() => PropertiesMap,
			() => RestConfiguration$
		]
	];
	var DescribeEntityRequest$ = [
		3,
		n0,
		_DER,
		0,
		[
			_CNo,
			_ENn,
			_CI,
			_NTe,
			_DSAV
		],
		[
			0,
			0,
			0,
			0,
			0
		],
		2
	];
	var DescribeEntityResponse$ = [
		3,
		n0,
		_DERe,
		0,
		[_Fie, _NTe],
		[() => FieldsList, 0]
	];
	var DescribeInboundIntegrationsRequest$ = [
		3,
		n0,
		_DIIR,
		0,
		[
			_IAnt,
			_Mar,
			_MRa,
			_TA
		],
		[
			0,
			0,
			1,
			0
		]
	];
	var DescribeInboundIntegrationsResponse$ = [
		3,
		n0,
		_DIIRe,
		0,
		[_IInb, _Mar],
		[() => InboundIntegrationsList, 0]
	];
	var DescribeIntegrationsRequest$ = [
		3,
		n0,
		_DIRes,
		0,
		[
			_IIn,
			_Mar,
			_MRa,
			_Fil
		],
		[
			0,
			0,
			1,
			() => IntegrationFilterList
		]
	];
	var DescribeIntegrationsResponse$ = [
		3,
		n0,
		_DIResc,
		0,
		[_In, _Mar],
		[() => IntegrationsList, 0]
	];
	var DevEndpoint$ = [
		3,
		n0,
		_DEe,
		0,
		[
			_EN,
			_RA,
			_SGI,
			_SIu,
			_YEA,
			_PAr,
			_ZRSIP,
			_PAub,
			_St,
			_WT,
			_GV,
			_NOW,
			_NONu,
			_AZ,
			_VIp,
			_EPLSP,
			_EJSP,
			_FR,
			_LUS,
			_CTrea,
			_LMT,
			_PKu,
			_PKub,
			_SC,
			_Ar
		],
		[
			0,
			0,
			64,
			0,
			0,
			0,
			1,
			0,
			0,
			0,
			0,
			1,
			1,
			0,
			0,
			0,
			0,
			0,
			0,
			4,
			4,
			0,
			64,
			0,
			128
		]
	];
	var DevEndpointCustomLibraries$ = [
		3,
		n0,
		_DECL,
		0,
		[_EPLSP, _EJSP],
		[0, 0]
	];
	var DirectJDBCSource$ = [
		3,
		n0,
		_DJDBCS,
		0,
		[
			_N,
			_Dat,
			_Ta,
			_CNo,
			_CTo,
			_RTD,
			_OS
		],
		[
			0,
			0,
			0,
			0,
			0,
			0,
			() => GlueSchemas
		],
		5
	];
	var DirectKafkaSource$ = [
		3,
		n0,
		_DKSi,
		0,
		[
			_N,
			_SOt,
			_WS,
			_DS,
			_DPO
		],
		[
			0,
			() => KafkaStreamingSourceOptions$,
			1,
			2,
			() => StreamingDataPreviewOptions$
		],
		1
	];
	var DirectKinesisSource$ = [
		3,
		n0,
		_DKS,
		0,
		[
			_N,
			_WS,
			_DS,
			_SOt,
			_DPO
		],
		[
			0,
			1,
			2,
			() => KinesisStreamingSourceOptions$,
			() => StreamingDataPreviewOptions$
		],
		1
	];
	var DirectSchemaChangePolicy$ = [
		3,
		n0,
		_DSCP,
		0,
		[
			_EUC,
			_UB,
			_Ta,
			_Dat
		],
		[
			2,
			0,
			0,
			0
		]
	];
	var DisassociateGlossaryTermsRequest$ = [
		3,
		n0,
		_DGTRi,
		0,
		[
			_AI,
			_GTI,
			_IFN,
			_II,
			_CTl
		],
		[
			[0, 1],
			64,
			0,
			0,
			[0, 4]
		],
		2
	];
	var DisassociateGlossaryTermsResponse$ = [
		3,
		n0,
		_DGTRis,
		0,
		[
			_AIs,
			_IFN,
			_IIt,
			_GT
		],
		[
			0,
			0,
			0,
			64
		]
	];
	var DistributionData$ = [
		3,
		n0,
		_DDi,
		0,
		[
			_BEi,
			_Cou,
			_DTa
		],
		[
			64,
			65,
			0
		]
	];
	var DistributionResultsOptions$ = [
		3,
		n0,
		_DRO,
		0,
		[_WDRE, _CTC],
		[2, () => CatalogTableConfigOptions$]
	];
	var DoubleColumnStatisticsData$ = [
		3,
		n0,
		_DCSDo,
		0,
		[
			_NON,
			_NODV,
			_MVi,
			_MVax
		],
		[
			1,
			1,
			1,
			1
		],
		2
	];
	var DQResultsPublishingOptions$ = [
		3,
		n0,
		_DQRPO,
		0,
		[
			_EC,
			_RSP,
			_CWME,
			_RPE
		],
		[
			0,
			0,
			2,
			2
		]
	];
	var DQStopJobOnFailureOptions$ = [
		3,
		n0,
		_DQSJOFO,
		0,
		[_SJOFT],
		[0]
	];
	var DropDuplicates$ = [
		3,
		n0,
		_DD,
		0,
		[
			_N,
			_I,
			_Col
		],
		[
			0,
			64,
			[
				1,
				n0,
				_LPL,
				0,
				64
			]
		],
		2
	];
	var DropFields$ = [
		3,
		n0,
		_DFr,
		0,
		[
			_N,
			_I,
			_Pat
		],
		[
			0,
			64,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			]
		],
		3
	];
	var DropNullFields$ = [
		3,
		n0,
		_DNF,
		0,
		[
			_N,
			_I,
			_NCBL,
			_NTL
		],
		[
			0,
			64,
			() => NullCheckBoxList$,
			() => NullValueFields
		],
		2
	];
	var DynamicTransform$ = [
		3,
		n0,
		_DT,
		0,
		[
			_N,
			_TNra,
			_I,
			_FNu,
			_Path,
			_Par,
			_Ver,
			_OS
		],
		[
			0,
			0,
			64,
			0,
			0,
			() => TransformConfigParameterList,
			0,
			() => GlueSchemas
		],
		5
	];
	var DynamoDBCatalogSource$ = [
		3,
		n0,
		_DDBCS,
		0,
		[
			_N,
			_Dat,
			_Ta,
			_PE,
			_AOdd
		],
		[
			0,
			0,
			0,
			2,
			() => DDBELTCatalogAdditionalOptions$
		],
		3
	];
	var DynamoDBELTConnectorSource$ = [
		3,
		n0,
		_DDBELTCS,
		0,
		[
			_N,
			_COon,
			_OS
		],
		[
			0,
			() => DDBELTConnectionOptions$,
			() => GlueSchemas
		],
		1
	];
	var DynamoDBTarget$ = [
		3,
		n0,
		_DDBTy,
		0,
		[
			_Path,
			_sA,
			_sR
		],
		[
			0,
			2,
			1
		]
	];
	var Edge$ = [
		3,
		n0,
		_Ed,
		0,
		[_SIo, _DIe],
		[0, 0]
	];
	var EncryptionAtRest$ = [
		3,
		n0,
		_EAR,
		0,
		[
			_CEM,
			_SAKKI,
			_CESR
		],
		[
			0,
			0,
			0
		],
		1
	];
	var EncryptionConfiguration$ = [
		3,
		n0,
		_ECn,
		0,
		[
			_SEn,
			_CWE,
			_JBE,
			_DQE
		],
		[
			() => S3EncryptionList,
			() => CloudWatchEncryption$,
			() => JobBookmarksEncryption$,
			() => DataQualityEncryption$
		]
	];
	var Entity$ = [
		3,
		n0,
		_Ent,
		0,
		[
			_ENn,
			_Labe,
			_IPE,
			_D,
			_Categ,
			_CPu
		],
		[
			0,
			0,
			2,
			0,
			0,
			128
		]
	];
	var EntityConfiguration$ = [
		3,
		n0,
		_ECnt,
		0,
		[_SCo, _S],
		[() => SourceConfiguration$, () => FieldDefinitionMap]
	];
	var ErrorDetail$ = [
		3,
		n0,
		_ED,
		0,
		[_ECr, _EM],
		[0, 0]
	];
	var ErrorDetails$ = [
		3,
		n0,
		_EDr,
		0,
		[_ECr, _EM],
		[0, 0]
	];
	var EvaluateDataQuality$ = [
		3,
		n0,
		_EDQ,
		0,
		[
			_N,
			_I,
			_Rul,
			_Ou,
			_PO,
			_SJOFO
		],
		[
			0,
			64,
			0,
			0,
			() => DQResultsPublishingOptions$,
			() => DQStopJobOnFailureOptions$
		],
		3
	];
	var EvaluateDataQualityMultiFrame$ = [
		3,
		n0,
		_EDQMF,
		0,
		[
			_N,
			_I,
			_Rul,
			_ADS,
			_PO,
			_AOdd,
			_SJOFO
		],
		[
			0,
			64,
			0,
			128,
			() => DQResultsPublishingOptions$,
			128,
			() => DQStopJobOnFailureOptions$
		],
		3
	];
	var EvaluationMetrics$ = [
		3,
		n0,
		_EMval,
		0,
		[_TTr, _FMM],
		[0, () => FindMatchesMetrics$],
		1
	];
	var EventBatchingCondition$ = [
		3,
		n0,
		_EBC,
		0,
		[_BS, _BW],
		[1, 1],
		1
	];
	var ExecutionAttempt$ = [
		3,
		n0,
		_EAx,
		0,
		[
			_St,
			_CSTRI,
			_ETxe,
			_EM
		],
		[
			0,
			0,
			4,
			0
		]
	];
	var ExecutionProperty$ = [
		3,
		n0,
		_EP,
		0,
		[_MCR],
		[1]
	];
	var ExportEncryptionConfiguration$ = [
		3,
		n0,
		_EEC,
		0,
		[_SAs, _KKA],
		[0, 0]
	];
	var ExportLabelsTaskRunProperties$ = [
		3,
		n0,
		_ELTRP,
		0,
		[_OSP],
		[0]
	];
	var ExtractedParameter$ = [
		3,
		n0,
		_EPx,
		0,
		[
			_K,
			_DV,
			_PL,
			_V
		],
		[
			0,
			0,
			0,
			() => ResponseExtractionMapping$
		]
	];
	var FederatedCatalog$ = [
		3,
		n0,
		_FC,
		0,
		[
			_Ide,
			_CNo,
			_CTo
		],
		[
			0,
			0,
			0
		]
	];
	var FederatedDatabase$ = [
		3,
		n0,
		_FD,
		0,
		[
			_Ide,
			_CNo,
			_CTo
		],
		[
			0,
			0,
			0
		]
	];
	var FederatedTable$ = [
		3,
		n0,
		_FT,
		0,
		[
			_Ide,
			_DIa,
			_CNo,
			_CTo
		],
		[
			0,
			0,
			0,
			0
		]
	];
	var Field$ = [
		3,
		n0,
		_Fiel,
		0,
		[
			_FN,
			_Labe,
			_D,
			_FTi,
			_IPK,
			_INs,
			_IRs,
			_IF,
			_IP,
			_ICs,
			_IU,
			_IUs,
			_IDOC,
			_SVu,
			_SFO,
			_PF,
			_NDT,
			_CPu
		],
		[
			0,
			0,
			0,
			0,
			2,
			2,
			2,
			2,
			2,
			2,
			2,
			2,
			2,
			64,
			64,
			0,
			0,
			128
		]
	];
	var FieldDefinition$ = [
		3,
		n0,
		_FDi,
		0,
		[
			_N,
			_FDT,
			_RDF,
			_IP,
			_INs,
			_IQ,
			_IO,
			_FOi
		],
		[
			0,
			0,
			0,
			2,
			2,
			2,
			2,
			() => FilterOverrides$
		],
		2
	];
	var FillMissingValues$ = [
		3,
		n0,
		_FMV,
		0,
		[
			_N,
			_I,
			_IPm,
			_FP
		],
		[
			0,
			64,
			0,
			0
		],
		3
	];
	var Filter$ = [
		3,
		n0,
		_Fi,
		0,
		[
			_N,
			_I,
			_LO,
			_Fil
		],
		[
			0,
			64,
			0,
			() => FilterExpressions
		],
		4
	];
	var FilterConfiguration$ = [
		3,
		n0,
		_FCi,
		0,
		[
			_FM,
			_OMp,
			_DTF,
			_SQt,
			_BC,
			_FSC
		],
		[
			0,
			128,
			0,
			2,
			() => BetweenConfiguration$,
			() => FilterStringConfiguration$
		],
		1
	];
	var FilterExpression$ = [
		3,
		n0,
		_FEi,
		0,
		[
			_Op,
			_Val,
			_Ne
		],
		[
			0,
			() => FilterValues,
			2
		],
		2
	];
	var FilterOverrides$ = [
		3,
		n0,
		_FOi,
		0,
		[
			_FN,
			_OMp,
			_BC,
			_DTF
		],
		[
			0,
			128,
			() => BetweenConfiguration$,
			0
		]
	];
	var FilterStringConfiguration$ = [
		3,
		n0,
		_FSC,
		0,
		[
			_QPN,
			_QSV,
			_QC
		],
		[
			0,
			2,
			0
		],
		1
	];
	var FilterValue$ = [
		3,
		n0,
		_FVi,
		0,
		[_Ty, _V],
		[0, 64],
		2
	];
	var FindMatchesMetrics$ = [
		3,
		n0,
		_FMM,
		0,
		[
			_AUPRC,
			_Prec,
			_Reca,
			_F_,
			_CMo,
			_CIol
		],
		[
			1,
			1,
			1,
			1,
			() => ConfusionMatrix$,
			() => ColumnImportanceList
		]
	];
	var FindMatchesParameters$ = [
		3,
		n0,
		_FMP,
		0,
		[
			_PKCN,
			_PRT,
			_ACT,
			_EPL
		],
		[
			0,
			1,
			1,
			2
		]
	];
	var FindMatchesTaskRunProperties$ = [
		3,
		n0,
		_FMTRP,
		0,
		[
			_JI,
			_JN,
			_JRI
		],
		[
			0,
			0,
			0
		]
	];
	var FormTypeItem$ = [
		3,
		n0,
		_FTIor,
		0,
		[_Id, _N],
		[0, 0]
	];
	var GetAssetInput$ = [
		3,
		n0,
		_GAI,
		0,
		[_Ide],
		[[0, 1]],
		1
	];
	var GetAssetOutput$ = [
		3,
		n0,
		_GAO,
		0,
		[
			_Id,
			_ATIs,
			_N,
			_D,
			_CAr,
			_UA,
			_GT,
			_For,
			_At,
			_IFt
		],
		[
			0,
			0,
			0,
			0,
			4,
			4,
			64,
			() => AssetFormMap,
			() => AssetFormMap,
			() => IterableFormMap
		],
		2
	];
	var GetAssetTypeRequest$ = [
		3,
		n0,
		_GATR,
		0,
		[_Ide],
		[[0, 1]],
		1
	];
	var GetAssetTypeResponse$ = [
		3,
		n0,
		_GATRe,
		0,
		[
			_Id,
			_N,
			_For
		],
		[
			0,
			0,
			() => AssetTypeFormOutputMap
		]
	];
	var GetBlueprintRequest$ = [
		3,
		n0,
		_GBR,
		0,
		[
			_N,
			_IB,
			_IPS
		],
		[
			0,
			2,
			2
		],
		1
	];
	var GetBlueprintResponse$ = [
		3,
		n0,
		_GBRe,
		0,
		[_Bl],
		[() => Blueprint$]
	];
	var GetBlueprintRunRequest$ = [
		3,
		n0,
		_GBRR,
		0,
		[_BN, _RIun],
		[0, 0],
		2
	];
	var GetBlueprintRunResponse$ = [
		3,
		n0,
		_GBRRe,
		0,
		[_BR],
		[() => BlueprintRun$]
	];
	var GetBlueprintRunsRequest$ = [
		3,
		n0,
		_GBRRet,
		0,
		[
			_BN,
			_NTe,
			_MRax
		],
		[
			0,
			0,
			1
		],
		1
	];
	var GetBlueprintRunsResponse$ = [
		3,
		n0,
		_GBRRetl,
		0,
		[_BRl, _NTe],
		[() => BlueprintRuns, 0]
	];
	var GetCatalogImportStatusRequest$ = [
		3,
		n0,
		_GCISR,
		0,
		[_CI],
		[0]
	];
	var GetCatalogImportStatusResponse$ = [
		3,
		n0,
		_GCISRe,
		0,
		[_IS],
		[() => CatalogImportStatus$]
	];
	var GetCatalogRequest$ = [
		3,
		n0,
		_GCR,
		0,
		[_CI],
		[0],
		1
	];
	var GetCatalogResponse$ = [
		3,
		n0,
		_GCRe,
		0,
		[_Cat],
		[() => Catalog$]
	];
	var GetCatalogsRequest$ = [
		3,
		n0,
		_GCRet,
		0,
		[
			_PCI,
			_NTe,
			_MRax,
			_Recu,
			_IRn,
			_HD
		],
		[
			0,
			0,
			1,
			2,
			2,
			2
		]
	];
	var GetCatalogsResponse$ = [
		3,
		n0,
		_GCReta,
		0,
		[_CLa, _NTe],
		[() => CatalogList, 0],
		1
	];
	var GetClassifierRequest$ = [
		3,
		n0,
		_GCRetl,
		0,
		[_N],
		[0],
		1
	];
	var GetClassifierResponse$ = [
		3,
		n0,
		_GCRetla,
		0,
		[_Cl],
		[() => Classifier$]
	];
	var GetClassifiersRequest$ = [
		3,
		n0,
		_GCRetlas,
		0,
		[_MRax, _NTe],
		[1, 0]
	];
	var GetClassifiersResponse$ = [
		3,
		n0,
		_GCRetlass,
		0,
		[_Cla, _NTe],
		[() => ClassifierList, 0]
	];
	var GetColumnStatisticsForPartitionRequest$ = [
		3,
		n0,
		_GCSFPR,
		0,
		[
			_DN,
			_TN,
			_PV,
			_CNolu,
			_CI
		],
		[
			0,
			0,
			64,
			64,
			0
		],
		4
	];
	var GetColumnStatisticsForPartitionResponse$ = [
		3,
		n0,
		_GCSFPRe,
		0,
		[_CSL, _E],
		[() => ColumnStatisticsList, () => ColumnErrors]
	];
	var GetColumnStatisticsForTableRequest$ = [
		3,
		n0,
		_GCSFTR,
		0,
		[
			_DN,
			_TN,
			_CNolu,
			_CI
		],
		[
			0,
			0,
			64,
			0
		],
		3
	];
	var GetColumnStatisticsForTableResponse$ = [
		3,
		n0,
		_GCSFTRe,
		0,
		[_CSL, _E],
		[() => ColumnStatisticsList, () => ColumnErrors]
	];
	var GetColumnStatisticsTaskRunRequest$ = [
		3,
		n0,
		_GCSTRR,
		0,
		[_CSTRI],
		[0],
		1
	];
	var GetColumnStatisticsTaskRunResponse$ = [
		3,
		n0,
		_GCSTRRe,
		0,
		[_CSTR],
		[() => ColumnStatisticsTaskRun$]
	];
	var GetColumnStatisticsTaskRunsRequest$ = [
		3,
		n0,
		_GCSTRRet,
		0,
		[
			_DN,
			_TN,
			_MRax,
			_NTe,
			_CID
		],
		[
			0,
			0,
			1,
			0,
			0
		],
		2
	];
	var GetColumnStatisticsTaskRunsResponse$ = [
		3,
		n0,
		_GCSTRReto,
		0,
		[_CSTRo, _NTe],
		[() => ColumnStatisticsTaskRunsList, 0]
	];
	var GetColumnStatisticsTaskSettingsRequest$ = [
		3,
		n0,
		_GCSTSR,
		0,
		[
			_DN,
			_TN,
			_CID
		],
		[
			0,
			0,
			0
		],
		2
	];
	var GetColumnStatisticsTaskSettingsResponse$ = [
		3,
		n0,
		_GCSTSRe,
		0,
		[_CSTS],
		[() => ColumnStatisticsTaskSettings$]
	];
	var GetConnectionRequest$ = [
		3,
		n0,
		_GCReto,
		0,
		[
			_N,
			_CI,
			_HP,
			_AOFCE
		],
		[
			0,
			0,
			2,
			0
		],
		1
	];
	var GetConnectionResponse$ = [
		3,
		n0,
		_GCReton,
		0,
		[_Co],
		[() => Connection$]
	];
	var GetConnectionsFilter$ = [
		3,
		n0,
		_GCF,
		0,
		[
			_MCa,
			_CTo,
			_CSV
		],
		[
			64,
			0,
			1
		]
	];
	var GetConnectionsRequest$ = [
		3,
		n0,
		_GCRetonn,
		0,
		[
			_CI,
			_Fi,
			_HP,
			_NTe,
			_MRax
		],
		[
			0,
			() => GetConnectionsFilter$,
			2,
			0,
			1
		]
	];
	var GetConnectionsResponse$ = [
		3,
		n0,
		_GCRetonne,
		0,
		[_CLo, _NTe],
		[() => ConnectionList, 0]
	];
	var GetCrawlerMetricsRequest$ = [
		3,
		n0,
		_GCMR,
		0,
		[
			_CNLr,
			_MRax,
			_NTe
		],
		[
			64,
			1,
			0
		]
	];
	var GetCrawlerMetricsResponse$ = [
		3,
		n0,
		_GCMRe,
		0,
		[_CML, _NTe],
		[() => CrawlerMetricsList, 0]
	];
	var GetCrawlerRequest$ = [
		3,
		n0,
		_GCRetr,
		0,
		[_N],
		[0],
		1
	];
	var GetCrawlerResponse$ = [
		3,
		n0,
		_GCRetra,
		0,
		[_Craw],
		[() => Crawler$]
	];
	var GetCrawlersRequest$ = [
		3,
		n0,
		_GCRetraw,
		0,
		[_MRax, _NTe],
		[1, 0]
	];
	var GetCrawlersResponse$ = [
		3,
		n0,
		_GCRetrawl,
		0,
		[_Cr, _NTe],
		[() => CrawlerList, 0]
	];
	var GetCustomEntityTypeRequest$ = [
		3,
		n0,
		_GCETR,
		0,
		[_N],
		[0],
		1
	];
	var GetCustomEntityTypeResponse$ = [
		3,
		n0,
		_GCETRe,
		0,
		[
			_N,
			_RSe,
			_CW
		],
		[
			0,
			0,
			64
		]
	];
	var GetDashboardUrlRequest$ = [
		3,
		n0,
		_GDUR,
		0,
		[
			_RIeso,
			_RTes,
			_RO
		],
		[
			0,
			0,
			0
		],
		2
	];
	var GetDashboardUrlResponse$ = [
		3,
		n0,
		_GDURe,
		0,
		[_Ur],
		[[() => SensitiveUrl, 0]],
		1
	];
	var GetDatabaseRequest$ = [
		3,
		n0,
		_GDR,
		0,
		[_N, _CI],
		[0, 0],
		1
	];
	var GetDatabaseResponse$ = [
		3,
		n0,
		_GDRe,
		0,
		[_Dat],
		[() => Database$]
	];
	var GetDatabasesRequest$ = [
		3,
		n0,
		_GDRet,
		0,
		[
			_CI,
			_NTe,
			_MRax,
			_RST,
			_ATG
		],
		[
			0,
			0,
			1,
			0,
			64
		]
	];
	var GetDatabasesResponse$ = [
		3,
		n0,
		_GDReta,
		0,
		[_DL, _NTe],
		[() => DatabaseList, 0],
		1
	];
	var GetDataCatalogEncryptionSettingsRequest$ = [
		3,
		n0,
		_GDCESR,
		0,
		[_CI],
		[0]
	];
	var GetDataCatalogEncryptionSettingsResponse$ = [
		3,
		n0,
		_GDCESRe,
		0,
		[_DCES],
		[() => DataCatalogEncryptionSettings$]
	];
	var GetDataCatalogExportConfigurationInput$ = [
		3,
		n0,
		_GDCECI,
		0,
		[],
		[]
	];
	var GetDataCatalogExportConfigurationOutput$ = [
		3,
		n0,
		_GDCECO,
		0,
		[
			_CAr,
			_UA,
			_STCa,
			_As
		],
		[
			4,
			4,
			() => S3TablesConfigurationResult$,
			() => AssetsExportResult$
		]
	];
	var GetDataflowGraphRequest$ = [
		3,
		n0,
		_GDGR,
		0,
		[_PSy],
		[0]
	];
	var GetDataflowGraphResponse$ = [
		3,
		n0,
		_GDGRe,
		0,
		[_DNa, _DEa],
		[() => DagNodes, () => DagEdges]
	];
	var GetDataQualityEvaluationConfigRequest$ = [
		3,
		n0,
		_GDQECR,
		0,
		[_N],
		[0],
		1
	];
	var GetDataQualityEvaluationConfigResponse$ = [
		3,
		n0,
		_GDQECRe,
		0,
		[
			_N,
			_ERM,
			_CO,
			_LMO,
			_L,
			_DSa,
			_RN,
			_MRN,
			_Tr,
			_SEc,
			_SAt,
			_EA,
			_PRa,
			_Rol,
			_NOW,
			_T,
			_ARO,
			_ADS
		],
		[
			0,
			0,
			4,
			4,
			0,
			() => DataQualityEvaluationConfigDataSource$,
			0,
			0,
			64,
			0,
			4,
			4,
			2,
			0,
			1,
			1,
			() => DataQualityEvaluationConfigAdditionalRunOptions$,
			() => DataSourceMap
		]
	];
	var GetDataQualityModelRequest$ = [
		3,
		n0,
		_GDQMR,
		0,
		[_PI, _SI],
		[0, 0],
		1
	];
	var GetDataQualityModelResponse$ = [
		3,
		n0,
		_GDQMRe,
		0,
		[
			_St,
			_SO,
			_COo,
			_FR
		],
		[
			0,
			4,
			4,
			0
		]
	];
	var GetDataQualityModelResultRequest$ = [
		3,
		n0,
		_GDQMRR,
		0,
		[_SI, _PI],
		[0, 0],
		2
	];
	var GetDataQualityModelResultResponse$ = [
		3,
		n0,
		_GDQMRRe,
		0,
		[_COo, _Mo],
		[4, () => StatisticModelResults]
	];
	var GetDataQualityResultRequest$ = [
		3,
		n0,
		_GDQRR,
		0,
		[_RIes],
		[0],
		1
	];
	var GetDataQualityResultResponse$ = [
		3,
		n0,
		_GDQRRe,
		0,
		[
			_RIes,
			_ERM,
			_DQEC,
			_PI,
			_Scor,
			_DSa,
			_RN,
			_EC,
			_SO,
			_COo,
			_JN,
			_JRI,
			_RERI,
			_RR,
			_AR,
			_O,
			_AMg
		],
		[
			0,
			0,
			0,
			0,
			1,
			() => DataSource$,
			0,
			0,
			4,
			4,
			0,
			0,
			0,
			[() => DataQualityRuleResults, 0],
			[() => DataQualityAnalyzerResults, 0],
			[() => DataQualityObservations, 0],
			() => DataQualityAggregatedMetrics$
		]
	];
	var GetDataQualityResultV2Request$ = [
		3,
		n0,
		_GDQRVR,
		0,
		[_RIes],
		[0],
		1
	];
	var GetDataQualityResultV2Response$ = [
		3,
		n0,
		_GDQRVRe,
		0,
		[
			_RIes,
			_ERM,
			_DQEC,
			_DSa,
			_PI,
			_Di,
			_Tag,
			_ESO,
			_ECO,
			_RPO,
			_Scor,
			_RR,
			_AR,
			_O,
			_EC,
			_Des,
			_AMg,
			_RN
		],
		[
			0,
			0,
			0,
			() => DataSource$,
			0,
			128,
			128,
			4,
			4,
			4,
			1,
			[() => DataQualityRuleResults, 0],
			[() => DataQualityAnalyzerResults, 0],
			[() => DataQualityObservations, 0],
			0,
			128,
			() => DataQualityAggregatedMetrics$,
			0
		]
	];
	var GetDataQualityRuleRecommendationRunRequest$ = [
		3,
		n0,
		_GDQRRRR,
		0,
		[_RIun],
		[0],
		1
	];
	var GetDataQualityRuleRecommendationRunResponse$ = [
		3,
		n0,
		_GDQRRRRe,
		0,
		[
			_RIun,
			_DSa,
			_Rol,
			_NOW,
			_T,
			_St,
			_ES,
			_SO,
			_LMO,
			_COo,
			_ETx,
			_RRe,
			_CRN,
			_DQSC,
			_ARO,
			_RMe
		],
		[
			0,
			() => DataSource$,
			0,
			1,
			1,
			0,
			0,
			4,
			4,
			4,
			1,
			0,
			0,
			0,
			() => DataQualityRuleRecommendationRunAdditionalRunOptions$,
			0
		]
	];
	var GetDataQualityRulesetEvaluationRunRequest$ = [
		3,
		n0,
		_GDQRERR,
		0,
		[_RIun],
		[0],
		1
	];
	var GetDataQualityRulesetEvaluationRunResponse$ = [
		3,
		n0,
		_GDQRERRe,
		0,
		[
			_RIun,
			_DSa,
			_Rol,
			_NOW,
			_T,
			_ARO,
			_St,
			_ES,
			_SO,
			_LMO,
			_COo,
			_ETx,
			_RNu,
			_RI,
			_ADS
		],
		[
			0,
			() => DataSource$,
			0,
			1,
			1,
			() => DataQualityEvaluationRunAdditionalRunOptions$,
			0,
			0,
			4,
			4,
			4,
			1,
			64,
			64,
			() => DataSourceMap
		]
	];
	var GetDataQualityRulesetRequest$ = [
		3,
		n0,
		_GDQRRet,
		0,
		[_N],
		[0],
		1
	];
	var GetDataQualityRulesetResponse$ = [
		3,
		n0,
		_GDQRReta,
		0,
		[
			_N,
			_D,
			_Rul,
			_TT,
			_CO,
			_LMO,
			_RRI,
			_DQSC
		],
		[
			0,
			0,
			0,
			() => DataQualityTargetTable$,
			4,
			4,
			0,
			0
		]
	];
	var GetDevEndpointRequest$ = [
		3,
		n0,
		_GDER,
		0,
		[_EN],
		[0],
		1
	];
	var GetDevEndpointResponse$ = [
		3,
		n0,
		_GDERe,
		0,
		[_DEe],
		[() => DevEndpoint$]
	];
	var GetDevEndpointsRequest$ = [
		3,
		n0,
		_GDERet,
		0,
		[_MRax, _NTe],
		[1, 0]
	];
	var GetDevEndpointsResponse$ = [
		3,
		n0,
		_GDERete,
		0,
		[_DE, _NTe],
		[() => DevEndpointList, 0]
	];
	var GetEntityRecordsRequest$ = [
		3,
		n0,
		_GERR,
		0,
		[
			_ENn,
			_Li,
			_CNo,
			_CI,
			_NTe,
			_DSAV,
			_COon,
			_FPi,
			_OB,
			_SFe
		],
		[
			0,
			1,
			0,
			0,
			0,
			0,
			128,
			0,
			0,
			64
		],
		2
	];
	var GetEntityRecordsResponse$ = [
		3,
		n0,
		_GERRe,
		0,
		[_Reco, _NTe],
		[[() => Records, 0], 0]
	];
	var GetFormTypeRequest$ = [
		3,
		n0,
		_GFTR,
		0,
		[_Ide],
		[[0, 1]],
		1
	];
	var GetFormTypeResponse$ = [
		3,
		n0,
		_GFTRe,
		0,
		[
			_Id,
			_N,
			_S
		],
		[
			0,
			0,
			0
		]
	];
	var GetGlossaryRequest$ = [
		3,
		n0,
		_GGR,
		0,
		[_Ide],
		[[0, 1]],
		1
	];
	var GetGlossaryResponse$ = [
		3,
		n0,
		_GGRe,
		0,
		[
			_Id,
			_N,
			_D
		],
		[
			0,
			0,
			0
		]
	];
	var GetGlossaryTermRequest$ = [
		3,
		n0,
		_GGTR,
		0,
		[_Ide],
		[[0, 1]],
		1
	];
	var GetGlossaryTermResponse$ = [
		3,
		n0,
		_GGTRe,
		0,
		[
			_Id,
			_GIl,
			_N,
			_SDh,
			_LD
		],
		[
			0,
			0,
			0,
			0,
			0
		]
	];
	var GetGlueIdentityCenterConfigurationRequest$ = [
		3,
		n0,
		_GGICCR,
		0,
		[],
		[]
	];
	var GetGlueIdentityCenterConfigurationResponse$ = [
		3,
		n0,
		_GGICCRe,
		0,
		[
			_AA,
			_IAn,
			_Sco,
			_UBSE
		],
		[
			0,
			0,
			64,
			2
		]
	];
	var GetIntegrationResourcePropertyRequest$ = [
		3,
		n0,
		_GIRPR,
		0,
		[_RAe],
		[0],
		1
	];
	var GetIntegrationResourcePropertyResponse$ = [
		3,
		n0,
		_GIRPRe,
		0,
		[
			_RAe,
			_RPA,
			_SPP,
			_TPP
		],
		[
			0,
			0,
			() => SourceProcessingProperties$,
			() => TargetProcessingProperties$
		]
	];
	var GetIntegrationTablePropertiesRequest$ = [
		3,
		n0,
		_GITPR,
		0,
		[_RAe, _TN],
		[0, 0],
		2
	];
	var GetIntegrationTablePropertiesResponse$ = [
		3,
		n0,
		_GITPRe,
		0,
		[
			_RAe,
			_TN,
			_STC,
			_TTC
		],
		[
			0,
			0,
			() => SourceTableConfig$,
			() => TargetTableConfig$
		]
	];
	var GetJobBookmarkRequest$ = [
		3,
		n0,
		_GJBR,
		0,
		[_JN, _RIun],
		[0, 0],
		1
	];
	var GetJobBookmarkResponse$ = [
		3,
		n0,
		_GJBRe,
		0,
		[_JBEo],
		[() => JobBookmarkEntry$]
	];
	var GetJobRequest$ = [
		3,
		n0,
		_GJR,
		0,
		[_JN],
		[0],
		1
	];
	var GetJobResponse$ = [
		3,
		n0,
		_GJRe,
		0,
		[_Job],
		[[() => Job$, 0]]
	];
	var GetJobRunRequest$ = [
		3,
		n0,
		_GJRR,
		0,
		[
			_JN,
			_RIun,
			_PIr
		],
		[
			0,
			0,
			2
		],
		2
	];
	var GetJobRunResponse$ = [
		3,
		n0,
		_GJRRe,
		0,
		[_JR],
		[() => JobRun$]
	];
	var GetJobRunsRequest$ = [
		3,
		n0,
		_GJRRet,
		0,
		[
			_JN,
			_NTe,
			_MRax
		],
		[
			0,
			0,
			1
		],
		1
	];
	var GetJobRunsResponse$ = [
		3,
		n0,
		_GJRReto,
		0,
		[_JRo, _NTe],
		[() => JobRunList, 0]
	];
	var GetJobsRequest$ = [
		3,
		n0,
		_GJRet,
		0,
		[_NTe, _MRax],
		[0, 1]
	];
	var GetJobsResponse$ = [
		3,
		n0,
		_GJReto,
		0,
		[_J, _NTe],
		[[() => JobList, 0], 0]
	];
	var GetJobUpgradeAnalysisRequest$ = [
		3,
		n0,
		_GJUAR,
		0,
		[_aI, _jN],
		[0, 0],
		2
	];
	var GetJobUpgradeAnalysisResponse$ = [
		3,
		n0,
		_GJUARe,
		0,
		[
			_jN,
			_aI,
			_st,
			_tV,
			_sV,
			_aT,
			_aUES,
			_eM,
			_aUESu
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
			0
		],
		4
	];
	var GetMappingRequest$ = [
		3,
		n0,
		_GMR,
		0,
		[
			_So,
			_Si,
			_Lo
		],
		[
			() => CatalogEntry$,
			() => CatalogEntries,
			() => Location$
		],
		1
	];
	var GetMappingResponse$ = [
		3,
		n0,
		_GMRe,
		0,
		[_Ma],
		[() => MappingList],
		1
	];
	var GetMaterializedViewRefreshTaskRunRequest$ = [
		3,
		n0,
		_GMVRTRR,
		0,
		[_CI, _MVRTRI],
		[0, 0],
		2
	];
	var GetMaterializedViewRefreshTaskRunResponse$ = [
		3,
		n0,
		_GMVRTRRe,
		0,
		[_MVRTR],
		[() => MaterializedViewRefreshTaskRun$]
	];
	var GetMLTaskRunRequest$ = [
		3,
		n0,
		_GMLTRR,
		0,
		[_TIr, _TRI],
		[0, 0],
		2
	];
	var GetMLTaskRunResponse$ = [
		3,
		n0,
		_GMLTRRe,
		0,
		[
			_TIr,
			_TRI,
			_St,
			_LGN,
			_Pro,
			_ES,
			_SO,
			_LMO,
			_COo,
			_ETx
		],
		[
			0,
			0,
			0,
			0,
			() => TaskRunProperties$,
			0,
			4,
			4,
			4,
			1
		]
	];
	var GetMLTaskRunsRequest$ = [
		3,
		n0,
		_GMLTRRet,
		0,
		[
			_TIr,
			_NTe,
			_MRax,
			_Fi,
			_Sor
		],
		[
			0,
			0,
			1,
			() => TaskRunFilterCriteria$,
			() => TaskRunSortCriteria$
		],
		1
	];
	var GetMLTaskRunsResponse$ = [
		3,
		n0,
		_GMLTRReta,
		0,
		[_TR, _NTe],
		[() => TaskRunList, 0]
	];
	var GetMLTransformRequest$ = [
		3,
		n0,
		_GMLTR,
		0,
		[_TIr],
		[0],
		1
	];
	var GetMLTransformResponse$ = [
		3,
		n0,
		_GMLTRe,
		0,
		[
			_TIr,
			_N,
			_D,
			_St,
			_CO,
			_LMO,
			_IRT,
			_Par,
			_EMval,
			_LCab,
			_S,
			_Rol,
			_GV,
			_MCax,
			_WT,
			_NOW,
			_T,
			_MR,
			_TEr
		],
		[
			0,
			0,
			0,
			0,
			4,
			4,
			() => GlueTables,
			() => TransformParameters$,
			() => EvaluationMetrics$,
			1,
			() => TransformSchema,
			0,
			0,
			1,
			0,
			1,
			1,
			1,
			() => TransformEncryption$
		]
	];
	var GetMLTransformsRequest$ = [
		3,
		n0,
		_GMLTRet,
		0,
		[
			_NTe,
			_MRax,
			_Fi,
			_Sor
		],
		[
			0,
			1,
			() => TransformFilterCriteria$,
			() => TransformSortCriteria$
		]
	];
	var GetMLTransformsResponse$ = [
		3,
		n0,
		_GMLTRetr,
		0,
		[_Tra, _NTe],
		[() => TransformList, 0],
		1
	];
	var GetPartitionIndexesRequest$ = [
		3,
		n0,
		_GPIR,
		0,
		[
			_DN,
			_TN,
			_CI,
			_NTe
		],
		[
			0,
			0,
			0,
			0
		],
		2
	];
	var GetPartitionIndexesResponse$ = [
		3,
		n0,
		_GPIRe,
		0,
		[_PIDL, _NTe],
		[() => PartitionIndexDescriptorList, 0]
	];
	var GetPartitionRequest$ = [
		3,
		n0,
		_GPR,
		0,
		[
			_DN,
			_TN,
			_PV,
			_CI,
			_ACu
		],
		[
			0,
			0,
			64,
			0,
			() => AuditContext$
		],
		3
	];
	var GetPartitionResponse$ = [
		3,
		n0,
		_GPRe,
		0,
		[_Part],
		[() => Partition$]
	];
	var GetPartitionsRequest$ = [
		3,
		n0,
		_GPRet,
		0,
		[
			_DN,
			_TN,
			_CI,
			_Ex,
			_NTe,
			_Seg,
			_MRax,
			_ECS,
			_TI,
			_QAOT,
			_ACu
		],
		[
			0,
			0,
			0,
			0,
			0,
			() => Segment$,
			1,
			2,
			0,
			4,
			() => AuditContext$
		],
		2
	];
	var GetPartitionsResponse$ = [
		3,
		n0,
		_GPReta,
		0,
		[_Pa, _NTe],
		[() => PartitionList, 0]
	];
	var GetPlanRequest$ = [
		3,
		n0,
		_GPRetl,
		0,
		[
			_Ma,
			_So,
			_Si,
			_Lo,
			_La,
			_APOM
		],
		[
			() => MappingList,
			() => CatalogEntry$,
			() => CatalogEntries,
			() => Location$,
			0,
			128
		],
		2
	];
	var GetPlanResponse$ = [
		3,
		n0,
		_GPRetla,
		0,
		[_PSy, _SCca],
		[0, 0]
	];
	var GetRegistryInput$ = [
		3,
		n0,
		_GRI,
		0,
		[_RIe],
		[() => RegistryId$],
		1
	];
	var GetRegistryResponse$ = [
		3,
		n0,
		_GRR,
		0,
		[
			_RNe,
			_RAeg,
			_D,
			_St,
			_CTreat,
			_UTp
		],
		[
			0,
			0,
			0,
			0,
			0,
			0
		]
	];
	var GetResourcePoliciesRequest$ = [
		3,
		n0,
		_GRPR,
		0,
		[_NTe, _MRax],
		[0, 1]
	];
	var GetResourcePoliciesResponse$ = [
		3,
		n0,
		_GRPRe,
		0,
		[_GRPRL, _NTe],
		[() => GetResourcePoliciesResponseList, 0]
	];
	var GetResourcePolicyRequest$ = [
		3,
		n0,
		_GRPRet,
		0,
		[_RAe],
		[0]
	];
	var GetResourcePolicyResponse$ = [
		3,
		n0,
		_GRPRete,
		0,
		[
			_PIJ,
			_PH,
			_CTr,
			_UT
		],
		[
			0,
			0,
			4,
			4
		]
	];
	var GetSchemaByDefinitionInput$ = [
		3,
		n0,
		_GSBDI,
		0,
		[_SIc, _SD],
		[() => SchemaId$, 0],
		2
	];
	var GetSchemaByDefinitionResponse$ = [
		3,
		n0,
		_GSBDR,
		0,
		[
			_SVI,
			_SAc,
			_DF,
			_St,
			_CTreat
		],
		[
			0,
			0,
			0,
			0,
			0
		]
	];
	var GetSchemaInput$ = [
		3,
		n0,
		_GSI,
		0,
		[_SIc],
		[() => SchemaId$],
		1
	];
	var GetSchemaResponse$ = [
		3,
		n0,
		_GSR,
		0,
		[
			_RNe,
			_RAeg,
			_SN,
			_SAc,
			_D,
			_DF,
			_Comp,
			_SCc,
			_LSV,
			_NSV,
			_SSc,
			_CTreat,
			_UTp
		],
		[
			0,
			0,
			0,
			0,
			0,
			0,
			0,
			1,
			1,
			1,
			0,
			0,
			0
		]
	];
	var GetSchemaVersionInput$ = [
		3,
		n0,
		_GSVI,
		0,
		[
			_SIc,
			_SVI,
			_SVN
		],
		[
			() => SchemaId$,
			0,
			() => SchemaVersionNumber$
		]
	];
	var GetSchemaVersionResponse$ = [
		3,
		n0,
		_GSVR,
		0,
		[
			_SVI,
			_SD,
			_DF,
			_SAc,
			_VN,
			_St,
			_CTreat
		],
		[
			0,
			0,
			0,
			0,
			1,
			0,
			0
		]
	];
	var GetSchemaVersionsDiffInput$ = [
		3,
		n0,
		_GSVDI,
		0,
		[
			_SIc,
			_FSVN,
			_SSVN,
			_SDTc
		],
		[
			() => SchemaId$,
			() => SchemaVersionNumber$,
			() => SchemaVersionNumber$,
			0
		],
		4
	];
	var GetSchemaVersionsDiffResponse$ = [
		3,
		n0,
		_GSVDR,
		0,
		[_Dif],
		[0]
	];
	var GetSecurityConfigurationRequest$ = [
		3,
		n0,
		_GSCR,
		0,
		[_N],
		[0],
		1
	];
	var GetSecurityConfigurationResponse$ = [
		3,
		n0,
		_GSCRe,
		0,
		[_SC],
		[() => SecurityConfiguration$]
	];
	var GetSecurityConfigurationsRequest$ = [
		3,
		n0,
		_GSCRet,
		0,
		[_MRax, _NTe],
		[1, 0]
	];
	var GetSecurityConfigurationsResponse$ = [
		3,
		n0,
		_GSCRete,
		0,
		[_SCec, _NTe],
		[() => SecurityConfigurationList, 0]
	];
	var GetSessionEndpointRequest$ = [
		3,
		n0,
		_GSER,
		0,
		[_SIe],
		[0],
		1
	];
	var GetSessionEndpointResponse$ = [
		3,
		n0,
		_GSERe,
		0,
		[_SCp],
		[[() => SessionEndpoint$, { [_jNs]: _SC_ }]],
		1
	];
	var GetSessionRequest$ = [
		3,
		n0,
		_GSRe,
		0,
		[_Id, _RO],
		[0, 0],
		1
	];
	var GetSessionResponse$ = [
		3,
		n0,
		_GSRet,
		0,
		[_Ses],
		[() => Session$]
	];
	var GetStatementRequest$ = [
		3,
		n0,
		_GSRett,
		0,
		[
			_SIe,
			_Id,
			_RO
		],
		[
			0,
			1,
			0
		],
		2
	];
	var GetStatementResponse$ = [
		3,
		n0,
		_GSRetta,
		0,
		[_Stat],
		[() => Statement$]
	];
	var GetSystemLogsForJobRunRequest$ = [
		3,
		n0,
		_GSLFJRR,
		0,
		[_JN, _RIun],
		[0, 0],
		2
	];
	var GetSystemLogsForJobRunResponse$ = [
		3,
		n0,
		_GSLFJRRe,
		0,
		[_SLU],
		[0]
	];
	var GetSystemLogsForSessionRequest$ = [
		3,
		n0,
		_GSLFSR,
		0,
		[_Id],
		[0],
		1
	];
	var GetSystemLogsForSessionResponse$ = [
		3,
		n0,
		_GSLFSRe,
		0,
		[_SLU],
		[0]
	];
	var GetTableOptimizerRequest$ = [
		3,
		n0,
		_GTOR,
		0,
		[
			_CI,
			_DN,
			_TN,
			_Ty
		],
		[
			0,
			0,
			0,
			0
		],
		4
	];
	var GetTableOptimizerResponse$ = [
		3,
		n0,
		_GTORe,
		0,
		[
			_CI,
			_DN,
			_TN,
			_TOa
		],
		[
			0,
			0,
			0,
			() => TableOptimizer$
		]
	];
	var GetTableRequest$ = [
		3,
		n0,
		_GTR,
		0,
		[
			_DN,
			_N,
			_CI,
			_TI,
			_QAOT,
			_ACu,
			_ISD,
			_ATG
		],
		[
			0,
			0,
			0,
			0,
			4,
			() => AuditContext$,
			2,
			64
		],
		2
	];
	var GetTableResponse$ = [
		3,
		n0,
		_GTRe,
		0,
		[_Ta],
		[() => Table$]
	];
	var GetTablesRequest$ = [
		3,
		n0,
		_GTRet,
		0,
		[
			_DN,
			_CI,
			_Ex,
			_NTe,
			_MRax,
			_TI,
			_QAOT,
			_ACu,
			_RST,
			_ISD,
			_ATG
		],
		[
			0,
			0,
			0,
			0,
			1,
			0,
			4,
			() => AuditContext$,
			0,
			2,
			64
		],
		1
	];
	var GetTablesResponse$ = [
		3,
		n0,
		_GTReta,
		0,
		[_TL, _NTe],
		[() => TableList, 0]
	];
	var GetTableVersionRequest$ = [
		3,
		n0,
		_GTVR,
		0,
		[
			_DN,
			_TN,
			_CI,
			_VIe,
			_ACu
		],
		[
			0,
			0,
			0,
			0,
			() => AuditContext$
		],
		2
	];
	var GetTableVersionResponse$ = [
		3,
		n0,
		_GTVRe,
		0,
		[_TVa],
		[() => TableVersion$]
	];
	var GetTableVersionsRequest$ = [
		3,
		n0,
		_GTVRet,
		0,
		[
			_DN,
			_TN,
			_CI,
			_NTe,
			_MRax,
			_ACu
		],
		[
			0,
			0,
			0,
			0,
			1,
			() => AuditContext$
		],
		2
	];
	var GetTableVersionsResponse$ = [
		3,
		n0,
		_GTVReta,
		0,
		[_TVab, _NTe],
		[() => GetTableVersionsList, 0]
	];
	var GetTagsRequest$ = [
		3,
		n0,
		_GTRetag,
		0,
		[_RAe],
		[0],
		1
	];
	var GetTagsResponse$ = [
		3,
		n0,
		_GTRetags,
		0,
		[_Tag],
		[128]
	];
	var GetTriggerRequest$ = [
		3,
		n0,
		_GTRetr,
		0,
		[_N],
		[0],
		1
	];
	var GetTriggerResponse$ = [
		3,
		n0,
		_GTRetri,
		0,
		[_Tri],
		[() => Trigger$]
	];
	var GetTriggersRequest$ = [
		3,
		n0,
		_GTRetrig,
		0,
		[
			_NTe,
			_DJN,
			_MRax
		],
		[
			0,
			0,
			1
		]
	];
	var GetTriggersResponse$ = [
		3,
		n0,
		_GTRetrigg,
		0,
		[_Tr, _NTe],
		[() => TriggerList, 0]
	];
	var GetUnfilteredPartitionMetadataRequest$ = [
		3,
		n0,
		_GUPMR,
		0,
		[
			_CI,
			_DN,
			_TN,
			_PV,
			_SPT,
			_Reg,
			_ACu,
			_QSC
		],
		[
			0,
			0,
			0,
			64,
			64,
			0,
			() => AuditContext$,
			() => QuerySessionContext$
		],
		5
	];
	var GetUnfilteredPartitionMetadataResponse$ = [
		3,
		n0,
		_GUPMRe,
		0,
		[
			_Part,
			_ACutho,
			_IRWLF
		],
		[
			() => Partition$,
			64,
			2
		]
	];
	var GetUnfilteredPartitionsMetadataRequest$ = [
		3,
		n0,
		_GUPMRet,
		0,
		[
			_CI,
			_DN,
			_TN,
			_SPT,
			_Reg,
			_Ex,
			_ACu,
			_NTe,
			_Seg,
			_MRax,
			_QSC
		],
		[
			0,
			0,
			0,
			64,
			0,
			0,
			() => AuditContext$,
			0,
			() => Segment$,
			1,
			() => QuerySessionContext$
		],
		4
	];
	var GetUnfilteredPartitionsMetadataResponse$ = [
		3,
		n0,
		_GUPMRetn,
		0,
		[_UP, _NTe],
		[() => UnfilteredPartitionList, 0]
	];
	var GetUnfilteredTableMetadataRequest$ = [
		3,
		n0,
		_GUTMR,
		0,
		[
			_CI,
			_DN,
			_N,
			_SPT,
			_Reg,
			_ACu,
			_PRA,
			_RRA,
			_SDu,
			_Pe,
			_QSC
		],
		[
			0,
			0,
			0,
			64,
			0,
			() => AuditContext$,
			0,
			0,
			() => SupportedDialect$,
			64,
			() => QuerySessionContext$
		],
		4
	];
	var GetUnfilteredTableMetadataResponse$ = [
		3,
		n0,
		_GUTMRe,
		0,
		[
			_Ta,
			_ACutho,
			_IRWLF,
			_CFe,
			_QAI,
			_IMDV,
			_IMV,
			_RAe,
			_IPs,
			_Pe,
			_RFo
		],
		[
			() => Table$,
			64,
			2,
			() => ColumnRowFilterList,
			0,
			2,
			2,
			0,
			2,
			64,
			0
		]
	];
	var GetUsageProfileRequest$ = [
		3,
		n0,
		_GUPR,
		0,
		[_N],
		[0],
		1
	];
	var GetUsageProfileResponse$ = [
		3,
		n0,
		_GUPRe,
		0,
		[
			_N,
			_D,
			_Conf,
			_CO,
			_LMO
		],
		[
			0,
			0,
			() => ProfileConfiguration$,
			4,
			4
		]
	];
	var GetUserDefinedFunctionRequest$ = [
		3,
		n0,
		_GUDFR,
		0,
		[
			_DN,
			_FNu,
			_CI
		],
		[
			0,
			0,
			0
		],
		2
	];
	var GetUserDefinedFunctionResponse$ = [
		3,
		n0,
		_GUDFRe,
		0,
		[_UDF],
		[() => UserDefinedFunction$]
	];
	var GetUserDefinedFunctionsRequest$ = [
		3,
		n0,
		_GUDFRet,
		0,
		[
			_Patt,
			_CI,
			_DN,
			_FTu,
			_NTe,
			_MRax
		],
		[
			0,
			0,
			0,
			0,
			0,
			1
		],
		1
	];
	var GetUserDefinedFunctionsResponse$ = [
		3,
		n0,
		_GUDFRets,
		0,
		[_UDFs, _NTe],
		[() => UserDefinedFunctionList, 0]
	];
	var GetWorkflowRequest$ = [
		3,
		n0,
		_GWR,
		0,
		[_N, _IG],
		[0, 2],
		1
	];
	var GetWorkflowResponse$ = [
		3,
		n0,
		_GWRe,
		0,
		[_Wo],
		[() => Workflow$]
	];
	var GetWorkflowRunPropertiesRequest$ = [
		3,
		n0,
		_GWRPR,
		0,
		[_N, _RIun],
		[0, 0],
		2
	];
	var GetWorkflowRunPropertiesResponse$ = [
		3,
		n0,
		_GWRPRe,
		0,
		[_RPu],
		[128]
	];
	var GetWorkflowRunRequest$ = [
		3,
		n0,
		_GWRR,
		0,
		[
			_N,
			_RIun,
			_IG
		],
		[
			0,
			0,
			2
		],
		2
	];
	var GetWorkflowRunResponse$ = [
		3,
		n0,
		_GWRRe,
		0,
		[_Run],
		[() => WorkflowRun$]
	];
	var GetWorkflowRunsRequest$ = [
		3,
		n0,
		_GWRRet,
		0,
		[
			_N,
			_IG,
			_NTe,
			_MRax
		],
		[
			0,
			2,
			0,
			1
		],
		1
	];
	var GetWorkflowRunsResponse$ = [
		3,
		n0,
		_GWRReto,
		0,
		[_Ru, _NTe],
		[() => WorkflowRuns, 0]
	];
	var GlossaryItem$ = [
		3,
		n0,
		_GIlo,
		0,
		[
			_Id,
			_N,
			_D
		],
		[
			0,
			0,
			0
		]
	];
	var GlossaryTermItem$ = [
		3,
		n0,
		_GTIl,
		0,
		[
			_Id,
			_N,
			_SDh
		],
		[
			0,
			0,
			0
		]
	];
	var GluePolicy$ = [
		3,
		n0,
		_GPl,
		0,
		[
			_PIJ,
			_PH,
			_CTr,
			_UT
		],
		[
			0,
			0,
			4,
			4
		]
	];
	var GlueSchema$ = [
		3,
		n0,
		_GS,
		0,
		[_Col],
		[() => GlueStudioSchemaColumnList]
	];
	var GlueStudioSchemaColumn$ = [
		3,
		n0,
		_GSSC,
		0,
		[
			_N,
			_Ty,
			_GST
		],
		[
			0,
			0,
			0
		],
		1
	];
	var GlueTable$ = [
		3,
		n0,
		_GTlu,
		0,
		[
			_DN,
			_TN,
			_CI,
			_CNo,
			_AOdd
		],
		[
			0,
			0,
			0,
			0,
			128
		],
		2
	];
	var GovernedCatalogSource$ = [
		3,
		n0,
		_GCS,
		0,
		[
			_N,
			_Dat,
			_Ta,
			_PP,
			_AOdd
		],
		[
			0,
			0,
			0,
			0,
			() => S3SourceAdditionalOptions$
		],
		3
	];
	var GovernedCatalogTarget$ = [
		3,
		n0,
		_GCT,
		0,
		[
			_N,
			_I,
			_Ta,
			_Dat,
			_PK,
			_SCP
		],
		[
			0,
			64,
			0,
			0,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			],
			() => CatalogSchemaChangePolicy$
		],
		4
	];
	var GrokClassifier$ = [
		3,
		n0,
		_GC,
		0,
		[
			_N,
			_Clas,
			_GP,
			_CTre,
			_LU,
			_Ver,
			_CPus
		],
		[
			0,
			0,
			0,
			4,
			4,
			1,
			0
		],
		3
	];
	var GroupFilters$ = [
		3,
		n0,
		_GF,
		0,
		[
			_GN,
			_Fil,
			_LO
		],
		[
			0,
			() => FilterExpressions,
			0
		],
		3
	];
	var HudiTarget$ = [
		3,
		n0,
		_HTu,
		0,
		[
			_Pat,
			_CNo,
			_Exc,
			_MTD
		],
		[
			64,
			0,
			64,
			1
		]
	];
	var IcebergCompactionConfiguration$ = [
		3,
		n0,
		_ICC,
		0,
		[
			_str,
			_mIF,
			_dFT
		],
		[
			0,
			1,
			1
		]
	];
	var IcebergCompactionMetrics$ = [
		3,
		n0,
		_ICM,
		0,
		[
			_NOBC,
			_NOFC,
			_DH,
			_NOD,
			_JDIH
		],
		[
			1,
			1,
			1,
			1,
			1
		]
	];
	var IcebergEncryptedKey$ = [
		3,
		n0,
		_IEK,
		0,
		[
			_KI,
			_EKM,
			_EBI,
			_Pro
		],
		[
			0,
			0,
			0,
			128
		],
		2
	];
	var IcebergInput$ = [
		3,
		n0,
		_IIc,
		0,
		[
			_MO,
			_Ver,
			_CITI
		],
		[
			0,
			0,
			() => CreateIcebergTableInput$
		],
		1
	];
	var IcebergOptimizationProperties$ = [
		3,
		n0,
		_IOP,
		0,
		[
			_RA,
			_Compa,
			_Ret,
			_OFD
		],
		[
			0,
			128,
			128,
			128
		]
	];
	var IcebergOptimizationPropertiesOutput$ = [
		3,
		n0,
		_IOPO,
		0,
		[
			_RA,
			_Compa,
			_Ret,
			_OFD,
			_LUT
		],
		[
			0,
			128,
			128,
			128,
			4
		]
	];
	var IcebergOrphanFileDeletionConfiguration$ = [
		3,
		n0,
		_IOFDC,
		0,
		[
			_oFRPID,
			_l,
			_rRIH
		],
		[
			1,
			0,
			1
		]
	];
	var IcebergOrphanFileDeletionMetrics$ = [
		3,
		n0,
		_IOFDM,
		0,
		[
			_NOOFD,
			_DH,
			_NOD,
			_JDIH
		],
		[
			1,
			1,
			1,
			1
		]
	];
	var IcebergPartitionField$ = [
		3,
		n0,
		_IPF,
		0,
		[
			_SIo,
			_Tran,
			_N,
			_FIi
		],
		[
			1,
			0,
			0,
			1
		],
		3
	];
	var IcebergPartitionSpec$ = [
		3,
		n0,
		_IPSc,
		0,
		[_Fie, _SIp],
		[() => IcebergPartitionSpecFieldList, 1],
		1
	];
	var IcebergRetentionConfiguration$ = [
		3,
		n0,
		_IRC,
		0,
		[
			_sRPID,
			_nOSTR,
			_cEF,
			_rRIH
		],
		[
			1,
			1,
			2,
			1
		]
	];
	var IcebergRetentionMetrics$ = [
		3,
		n0,
		_IRM,
		0,
		[
			_NODFD,
			_NOMFD,
			_NOMLD,
			_DH,
			_NOD,
			_JDIH
		],
		[
			1,
			1,
			1,
			1,
			1,
			1
		]
	];
	var IcebergSchema$ = [
		3,
		n0,
		_ISc,
		0,
		[
			_Fie,
			_SIc,
			_IFI,
			_Ty
		],
		[
			() => IcebergStructFieldList,
			1,
			65,
			0
		],
		1
	];
	var IcebergSortField$ = [
		3,
		n0,
		_ISF,
		0,
		[
			_SIo,
			_Tran,
			_Dir,
			_NO
		],
		[
			1,
			0,
			0,
			0
		],
		4
	];
	var IcebergSortOrder$ = [
		3,
		n0,
		_ISO,
		0,
		[_OI, _Fie],
		[1, () => IcebergSortOrderFieldList],
		2
	];
	var IcebergStructField$ = [
		3,
		n0,
		_ISFc,
		0,
		[
			_Id,
			_N,
			_Ty,
			_Req,
			_Do,
			_ID,
			_WD
		],
		[
			1,
			0,
			15,
			2,
			0,
			15,
			15
		],
		4
	];
	var IcebergTableMetadata$ = [
		3,
		n0,
		_ITM,
		0,
		[
			_FVo,
			_TUab,
			_Lo,
			_Pro,
			_Sche,
			_CSIu,
			_LCI,
			_PSar,
			_DSIe,
			_LPI,
			_SOo,
			_DSOI
		],
		[
			0,
			0,
			0,
			128,
			() => IcebergSchemaList,
			1,
			1,
			() => IcebergPartitionSpecList,
			1,
			1,
			() => IcebergSortOrderList,
			1
		]
	];
	var IcebergTableUpdate$ = [
		3,
		n0,
		_ITU,
		0,
		[
			_S,
			_Lo,
			_PSa,
			_SOor,
			_Pro,
			_A,
			_EK,
			_KI
		],
		[
			() => IcebergSchema$,
			0,
			() => IcebergPartitionSpec$,
			() => IcebergSortOrder$,
			128,
			0,
			() => IcebergEncryptedKey$,
			0
		],
		2
	];
	var IcebergTarget$ = [
		3,
		n0,
		_ITce,
		0,
		[
			_Pat,
			_CNo,
			_Exc,
			_MTD
		],
		[
			64,
			0,
			64,
			1
		]
	];
	var ImportCatalogToGlueRequest$ = [
		3,
		n0,
		_ICTGR,
		0,
		[_CI],
		[0]
	];
	var ImportCatalogToGlueResponse$ = [
		3,
		n0,
		_ICTGRm,
		0,
		[],
		[]
	];
	var ImportLabelsTaskRunProperties$ = [
		3,
		n0,
		_ILTRP,
		0,
		[_ISP, _Rep],
		[0, 2]
	];
	var InboundIntegration$ = [
		3,
		n0,
		_IInbo,
		0,
		[
			_SAo,
			_TA,
			_IAnt,
			_St,
			_CTr,
			_ICn,
			_E
		],
		[
			0,
			0,
			0,
			0,
			4,
			() => IntegrationConfig$,
			() => IntegrationErrorList
		],
		5
	];
	var Integration$ = [
		3,
		n0,
		_Int,
		0,
		[
			_SAo,
			_TA,
			_IN,
			_IAnt,
			_St,
			_CTr,
			_D,
			_KKI,
			_AEC,
			_Tag,
			_ICn,
			_E,
			_DFa
		],
		[
			0,
			0,
			0,
			0,
			0,
			4,
			0,
			0,
			128,
			() => IntegrationTagsList,
			() => IntegrationConfig$,
			() => IntegrationErrorList,
			0
		],
		6
	];
	var IntegrationConfig$ = [
		3,
		n0,
		_ICn,
		0,
		[
			_RIef,
			_SPo,
			_CSon,
			_TNa
		],
		[
			0,
			128,
			2,
			0
		]
	];
	var IntegrationError$ = [
		3,
		n0,
		_IEn,
		0,
		[_ECr, _EM],
		[0, 0]
	];
	var IntegrationFilter$ = [
		3,
		n0,
		_IFn,
		0,
		[_N, _Val],
		[0, 64]
	];
	var IntegrationPartition$ = [
		3,
		n0,
		_IPn,
		0,
		[
			_FN,
			_FS,
			_CSonv
		],
		[
			0,
			0,
			0
		]
	];
	var IntegrationResourceProperty$ = [
		3,
		n0,
		_IRP,
		0,
		[
			_RAe,
			_RPA,
			_SPP,
			_TPP
		],
		[
			0,
			0,
			() => SourceProcessingProperties$,
			() => TargetProcessingProperties$
		],
		1
	];
	var IntegrationResourcePropertyFilter$ = [
		3,
		n0,
		_IRPF,
		0,
		[_N, _Val],
		[0, 64]
	];
	var IntegrationTableProperties$ = [
		3,
		n0,
		_ITP,
		0,
		[
			_RAe,
			_TN,
			_STC,
			_TTC
		],
		[
			0,
			0,
			() => SourceTableConfig$,
			() => TargetTableConfig$
		],
		2
	];
	var IntegrationTablePropertiesFilter$ = [
		3,
		n0,
		_ITPF,
		0,
		[_N, _Val],
		[0, 64]
	];
	var ItemError$ = [
		3,
		n0,
		_IEt,
		0,
		[
			_II,
			_Cod,
			_M
		],
		[
			0,
			0,
			0
		]
	];
	var IterableFormEntry$ = [
		3,
		n0,
		_IFE,
		0,
		[_FTI],
		[0]
	];
	var IterableFormItem$ = [
		3,
		n0,
		_IFIt,
		0,
		[
			_IIt,
			_INt,
			_GT,
			_For,
			_At
		],
		[
			0,
			0,
			64,
			() => AssetFormMap,
			() => AssetFormMap
		]
	];
	var IterableFormListItem$ = [
		3,
		n0,
		_IFLI,
		0,
		[
			_IIt,
			_INt,
			_D,
			_GT
		],
		[
			0,
			0,
			0,
			64
		]
	];
	var JDBCConnectorOptions$ = [
		3,
		n0,
		_JDBCCO,
		0,
		[
			_FPi,
			_PC,
			_LB,
			_UBp,
			_NPu,
			_JBK,
			_JBKSO,
			_DTM
		],
		[
			0,
			0,
			1,
			1,
			1,
			64,
			0,
			128
		]
	];
	var JDBCConnectorSource$ = [
		3,
		n0,
		_JDBCCS,
		0,
		[
			_N,
			_CNo,
			_CNon,
			_CTo,
			_AOdd,
			_CTon,
			_Q,
			_OS
		],
		[
			0,
			0,
			0,
			0,
			() => JDBCConnectorOptions$,
			0,
			0,
			() => GlueSchemas
		],
		4
	];
	var JDBCConnectorTarget$ = [
		3,
		n0,
		_JDBCCT,
		0,
		[
			_N,
			_I,
			_CNo,
			_CTon,
			_CNon,
			_CTo,
			_AOdd,
			_OS
		],
		[
			0,
			64,
			0,
			0,
			0,
			0,
			128,
			() => GlueSchemas
		],
		6
	];
	var JdbcTarget$ = [
		3,
		n0,
		_JTdb,
		0,
		[
			_CNo,
			_Path,
			_Exc,
			_EAM
		],
		[
			0,
			0,
			64,
			64
		]
	];
	var Job$ = [
		3,
		n0,
		_Job,
		0,
		[
			_N,
			_JM,
			_JRQE,
			_D,
			_LUog,
			_Rol,
			_CO,
			_LMO,
			_EP,
			_Comm,
			_DA,
			_NOA,
			_Conn,
			_MR,
			_ACl,
			_T,
			_MCax,
			_WT,
			_NOW,
			_SC,
			_NP,
			_GV,
			_CGCNo,
			_ECx,
			_SCD,
			_MWa,
			_PN,
			_AUM
		],
		[
			0,
			0,
			2,
			0,
			0,
			0,
			4,
			4,
			() => ExecutionProperty$,
			() => JobCommand$,
			128,
			128,
			() => ConnectionsList$,
			1,
			1,
			1,
			1,
			0,
			1,
			0,
			() => NotificationProperty$,
			0,
			[() => CodeGenConfigurationNodes, 0],
			0,
			() => SourceControlDetails$,
			0,
			0,
			() => AutoUpgradeMetadata$
		]
	];
	var JobBookmarkEntry$ = [
		3,
		n0,
		_JBEo,
		0,
		[
			_JN,
			_Ver,
			_Run,
			_Att,
			_PRI,
			_RIun,
			_JB
		],
		[
			0,
			1,
			1,
			1,
			0,
			0,
			0
		]
	];
	var JobBookmarksEncryption$ = [
		3,
		n0,
		_JBE,
		0,
		[_JBEM, _KKA],
		[0, 0]
	];
	var JobCommand$ = [
		3,
		n0,
		_JCo,
		0,
		[
			_N,
			_SLc,
			_PVy,
			_Runt
		],
		[
			0,
			0,
			0,
			0
		]
	];
	var JobNodeDetails$ = [
		3,
		n0,
		_JND,
		0,
		[_JRo],
		[() => JobRunList]
	];
	var JobRun$ = [
		3,
		n0,
		_JR,
		0,
		[
			_Id,
			_Att,
			_PRI,
			_TNri,
			_JN,
			_JM,
			_JRQE,
			_SO,
			_LMO,
			_COo,
			_JRS,
			_Ar,
			_EM,
			_PRr,
			_ACl,
			_ETx,
			_T,
			_MCax,
			_WT,
			_NOW,
			_SC,
			_LGN,
			_NP,
			_GV,
			_DPUS,
			_ECx,
			_MWa,
			_PN,
			_SDta,
			_ERSP
		],
		[
			0,
			1,
			0,
			0,
			0,
			0,
			2,
			4,
			4,
			4,
			0,
			128,
			0,
			() => PredecessorList,
			1,
			1,
			1,
			1,
			0,
			1,
			0,
			0,
			() => NotificationProperty$,
			0,
			1,
			0,
			0,
			0,
			0,
			0
		]
	];
	var JobUpdate$ = [
		3,
		n0,
		_JU,
		0,
		[
			_JM,
			_JRQE,
			_D,
			_LUog,
			_Rol,
			_EP,
			_Comm,
			_DA,
			_NOA,
			_Conn,
			_MR,
			_ACl,
			_T,
			_MCax,
			_WT,
			_NOW,
			_SC,
			_NP,
			_GV,
			_CGCNo,
			_ECx,
			_SCD,
			_MWa
		],
		[
			0,
			2,
			0,
			0,
			0,
			() => ExecutionProperty$,
			() => JobCommand$,
			128,
			128,
			() => ConnectionsList$,
			1,
			1,
			1,
			1,
			0,
			1,
			0,
			() => NotificationProperty$,
			0,
			[() => CodeGenConfigurationNodes, 0],
			0,
			() => SourceControlDetails$,
			0
		]
	];
	var Join$ = [
		3,
		n0,
		_Jo,
		0,
		[
			_N,
			_I,
			_JTo,
			_Col
		],
		[
			0,
			64,
			0,
			() => JoinColumns
		],
		4
	];
	var JoinColumn$ = [
		3,
		n0,
		_JCoi,
		0,
		[_Fr, _Ke],
		[0, [
			1,
			n0,
			_GSPL,
			0,
			64
		]],
		2
	];
	var JsonClassifier$ = [
		3,
		n0,
		_JC,
		0,
		[
			_N,
			_JP,
			_CTre,
			_LU,
			_Ver
		],
		[
			0,
			0,
			4,
			4,
			1
		],
		2
	];
	var JWTBearerProperties$ = [
		3,
		n0,
		_JWTBP,
		0,
		[
			_TU,
			_RM,
			_CTont,
			_JT,
			_TUP
		],
		[
			() => ConnectorProperty$,
			0,
			0,
			() => ConnectorProperty$,
			() => ConnectorPropertyList
		]
	];
	var KafkaStreamingSourceOptions$ = [
		3,
		n0,
		_KSSO,
		0,
		[
			_BSo,
			_SPe,
			_CNo,
			_TNo,
			_Ass,
			_SPu,
			_Clas,
			_De,
			_SOta,
			_EO,
			_PTM,
			_NR,
			_RIM,
			_MOPT,
			_MPi,
			_IH,
			_ARTd,
			_ECLM,
			_STtar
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
			0,
			0,
			1,
			1,
			1,
			1,
			1,
			2,
			0,
			0,
			5
		]
	];
	var KeySchemaElement$ = [
		3,
		n0,
		_KSE,
		0,
		[_N, _Ty],
		[0, 0],
		2
	];
	var KinesisStreamingSourceOptions$ = [
		3,
		n0,
		_KSSOi,
		0,
		[
			_EU,
			_SNt,
			_Clas,
			_De,
			_SPt,
			_MFTIM,
			_MFRPS,
			_MRPR,
			_AITBR,
			_ITBRIM,
			_DSIes,
			_NR,
			_RIM,
			_MRIM,
			_AEB,
			_SAtr,
			_RA,
			_RSN,
			_ARTd,
			_ECLM,
			_STtar,
			_FCARN
		],
		[
			0,
			0,
			0,
			0,
			0,
			1,
			1,
			1,
			2,
			1,
			1,
			1,
			1,
			1,
			2,
			0,
			0,
			0,
			0,
			0,
			5,
			0
		]
	];
	var LabelingSetGenerationTaskRunProperties$ = [
		3,
		n0,
		_LSGTRP,
		0,
		[_OSP],
		[0]
	];
	var LakeFormationConfiguration$ = [
		3,
		n0,
		_LFC,
		0,
		[_ULFC, _AIc],
		[2, 0]
	];
	var LastActiveDefinition$ = [
		3,
		n0,
		_LAD,
		0,
		[
			_D,
			_LMO,
			_PS,
			_BL,
			_BSL
		],
		[
			0,
			4,
			0,
			0,
			0
		]
	];
	var LastCrawlInfo$ = [
		3,
		n0,
		_LCIa,
		0,
		[
			_St,
			_EM,
			_LG,
			_LS,
			_MP,
			_STta
		],
		[
			0,
			0,
			0,
			0,
			0,
			4
		]
	];
	var LineageConfiguration$ = [
		3,
		n0,
		_LC,
		0,
		[_CLS],
		[0]
	];
	var ListAssetTypesRequest$ = [
		3,
		n0,
		_LATR,
		0,
		[_MRax, _NTe],
		[[1, { [_hQ]: _mR }], [0, { [_hQ]: _nT }]]
	];
	var ListAssetTypesResponse$ = [
		3,
		n0,
		_LATRi,
		0,
		[_It, _NTe],
		[() => AssetTypeItemList, 0]
	];
	var ListBlueprintsRequest$ = [
		3,
		n0,
		_LBR,
		0,
		[
			_NTe,
			_MRax,
			_Tag
		],
		[
			0,
			1,
			128
		]
	];
	var ListBlueprintsResponse$ = [
		3,
		n0,
		_LBRi,
		0,
		[_B, _NTe],
		[64, 0]
	];
	var ListColumnStatisticsTaskRunsRequest$ = [
		3,
		n0,
		_LCSTRR,
		0,
		[_MRax, _NTe],
		[1, 0]
	];
	var ListColumnStatisticsTaskRunsResponse$ = [
		3,
		n0,
		_LCSTRRi,
		0,
		[_CSTRIo, _NTe],
		[64, 0]
	];
	var ListConnectionTypesRequest$ = [
		3,
		n0,
		_LCTR,
		0,
		[_MRax, _NTe],
		[1, 0]
	];
	var ListConnectionTypesResponse$ = [
		3,
		n0,
		_LCTRi,
		0,
		[_CTonn, _NTe],
		[() => ConnectionTypeList, 0]
	];
	var ListCrawlersRequest$ = [
		3,
		n0,
		_LCR,
		0,
		[
			_MRax,
			_NTe,
			_Tag
		],
		[
			1,
			0,
			128
		]
	];
	var ListCrawlersResponse$ = [
		3,
		n0,
		_LCRi,
		0,
		[_CNr, _NTe],
		[64, 0]
	];
	var ListCrawlsRequest$ = [
		3,
		n0,
		_LCRis,
		0,
		[
			_CN,
			_MRax,
			_Fil,
			_NTe
		],
		[
			0,
			1,
			() => CrawlsFilterList,
			0
		],
		1
	];
	var ListCrawlsResponse$ = [
		3,
		n0,
		_LCRist,
		0,
		[_Crawl, _NTe],
		[() => CrawlerHistoryList, 0]
	];
	var ListCustomEntityTypesRequest$ = [
		3,
		n0,
		_LCETR,
		0,
		[
			_NTe,
			_MRax,
			_Tag
		],
		[
			0,
			1,
			128
		]
	];
	var ListCustomEntityTypesResponse$ = [
		3,
		n0,
		_LCETRi,
		0,
		[_CET, _NTe],
		[() => CustomEntityTypes, 0]
	];
	var ListDataQualityEvaluationConfigsRequest$ = [
		3,
		n0,
		_LDQECR,
		0,
		[
			_L,
			_MRax,
			_NTe
		],
		[
			0,
			1,
			0
		]
	];
	var ListDataQualityEvaluationConfigsResponse$ = [
		3,
		n0,
		_LDQECRi,
		0,
		[_DQECa, _NTe],
		[() => DataQualityEvaluationConfigList, 0]
	];
	var ListDataQualityResultsRequest$ = [
		3,
		n0,
		_LDQRR,
		0,
		[
			_Fi,
			_NTe,
			_MRax
		],
		[
			() => DataQualityResultFilterCriteria$,
			0,
			1
		]
	];
	var ListDataQualityResultsResponse$ = [
		3,
		n0,
		_LDQRRi,
		0,
		[_Re, _NTe],
		[() => DataQualityResultDescriptionList, 0],
		1
	];
	var ListDataQualityResultsV2Request$ = [
		3,
		n0,
		_LDQRVR,
		0,
		[
			_Fi,
			_NTe,
			_MRax
		],
		[
			() => DataQualityResultsV2FilterCriteria$,
			0,
			1
		]
	];
	var ListDataQualityResultsV2Response$ = [
		3,
		n0,
		_LDQRVRi,
		0,
		[_Re, _NTe],
		[() => DataQualityResultsV2DescriptionList, 0],
		1
	];
	var ListDataQualityRuleRecommendationRunsRequest$ = [
		3,
		n0,
		_LDQRRRR,
		0,
		[
			_Fi,
			_NTe,
			_MRax,
			_Tag
		],
		[
			() => DataQualityRuleRecommendationRunFilter$,
			0,
			1,
			128
		]
	];
	var ListDataQualityRuleRecommendationRunsResponse$ = [
		3,
		n0,
		_LDQRRRRi,
		0,
		[_Ru, _NTe],
		[() => DataQualityRuleRecommendationRunList, 0]
	];
	var ListDataQualityRulesetEvaluationRunsRequest$ = [
		3,
		n0,
		_LDQRERR,
		0,
		[
			_Fi,
			_NTe,
			_MRax
		],
		[
			() => DataQualityRulesetEvaluationRunFilter$,
			0,
			1
		]
	];
	var ListDataQualityRulesetEvaluationRunsResponse$ = [
		3,
		n0,
		_LDQRERRi,
		0,
		[_Ru, _NTe],
		[() => DataQualityRulesetEvaluationRunList, 0]
	];
	var ListDataQualityRulesetsRequest$ = [
		3,
		n0,
		_LDQRRis,
		0,
		[
			_NTe,
			_MRax,
			_Fi,
			_Tag
		],
		[
			0,
			1,
			() => DataQualityRulesetFilterCriteria$,
			128
		]
	];
	var ListDataQualityRulesetsResponse$ = [
		3,
		n0,
		_LDQRRist,
		0,
		[_Rule, _NTe],
		[() => DataQualityRulesetList, 0]
	];
	var ListDataQualityStatisticAnnotationsRequest$ = [
		3,
		n0,
		_LDQSAR,
		0,
		[
			_SI,
			_PI,
			_TF,
			_MRax,
			_NTe
		],
		[
			0,
			0,
			() => TimestampFilter$,
			1,
			0
		]
	];
	var ListDataQualityStatisticAnnotationsResponse$ = [
		3,
		n0,
		_LDQSARi,
		0,
		[_An, _NTe],
		[() => AnnotationList, 0]
	];
	var ListDataQualityStatisticsRequest$ = [
		3,
		n0,
		_LDQSR,
		0,
		[
			_SI,
			_PI,
			_TF,
			_MRax,
			_NTe
		],
		[
			0,
			0,
			() => TimestampFilter$,
			1,
			0
		]
	];
	var ListDataQualityStatisticsResponse$ = [
		3,
		n0,
		_LDQSRi,
		0,
		[_Stati, _NTe],
		[[() => StatisticSummaryList, 0], 0]
	];
	var ListDevEndpointsRequest$ = [
		3,
		n0,
		_LDER,
		0,
		[
			_NTe,
			_MRax,
			_Tag
		],
		[
			0,
			1,
			128
		]
	];
	var ListDevEndpointsResponse$ = [
		3,
		n0,
		_LDERi,
		0,
		[_DEN, _NTe],
		[64, 0]
	];
	var ListEntitiesRequest$ = [
		3,
		n0,
		_LER,
		0,
		[
			_CNo,
			_CI,
			_PEN,
			_NTe,
			_DSAV
		],
		[
			0,
			0,
			0,
			0,
			0
		]
	];
	var ListEntitiesResponse$ = [
		3,
		n0,
		_LERi,
		0,
		[_Enti, _NTe],
		[() => EntityList, 0]
	];
	var ListFormTypesRequest$ = [
		3,
		n0,
		_LFTR,
		0,
		[_MRax, _NTe],
		[[1, { [_hQ]: _mR }], [0, { [_hQ]: _nT }]]
	];
	var ListFormTypesResponse$ = [
		3,
		n0,
		_LFTRi,
		0,
		[_It, _NTe],
		[() => FormTypeItemList, 0],
		1
	];
	var ListGlossariesRequest$ = [
		3,
		n0,
		_LGR,
		0,
		[_MRax, _NTe],
		[[1, { [_hQ]: _mR }], [0, { [_hQ]: _nT }]]
	];
	var ListGlossariesResponse$ = [
		3,
		n0,
		_LGRi,
		0,
		[_It, _NTe],
		[() => GlossaryItemList, 0]
	];
	var ListGlossaryTermsRequest$ = [
		3,
		n0,
		_LGTR,
		0,
		[
			_GI,
			_MRax,
			_NTe
		],
		[
			[0, { [_hQ]: _gI }],
			[1, { [_hQ]: _mR }],
			[0, { [_hQ]: _nT }]
		],
		1
	];
	var ListGlossaryTermsResponse$ = [
		3,
		n0,
		_LGTRi,
		0,
		[_It, _NTe],
		[() => GlossaryTermItemList, 0]
	];
	var ListIntegrationResourcePropertiesRequest$ = [
		3,
		n0,
		_LIRPR,
		0,
		[
			_Mar,
			_Fil,
			_MRa
		],
		[
			0,
			() => IntegrationResourcePropertyFilterList,
			1
		]
	];
	var ListIntegrationResourcePropertiesResponse$ = [
		3,
		n0,
		_LIRPRi,
		0,
		[_IRPL, _Mar],
		[() => IntegrationResourcePropertyList, 0]
	];
	var ListIntegrationTablePropertiesRequest$ = [
		3,
		n0,
		_LITPR,
		0,
		[
			_Mar,
			_Fil,
			_MRa
		],
		[
			0,
			() => IntegrationTablePropertiesFilterList,
			1
		]
	];
	var ListIntegrationTablePropertiesResponse$ = [
		3,
		n0,
		_LITPRi,
		0,
		[_ITPL, _Mar],
		[() => IntegrationTablePropertiesList, 0]
	];
	var ListIterableFormsRequest$ = [
		3,
		n0,
		_LIFR,
		0,
		[
			_AI,
			_IFN,
			_MRax,
			_NTe
		],
		[
			[0, 1],
			[0, 1],
			[1, { [_hQ]: _mR }],
			[0, { [_hQ]: _nT }]
		],
		2
	];
	var ListIterableFormsResponse$ = [
		3,
		n0,
		_LIFRi,
		0,
		[_It, _NTe],
		[() => IterableFormListItemList, 0]
	];
	var ListJobsRequest$ = [
		3,
		n0,
		_LJR,
		0,
		[
			_NTe,
			_MRax,
			_Tag
		],
		[
			0,
			1,
			128
		]
	];
	var ListJobsResponse$ = [
		3,
		n0,
		_LJRi,
		0,
		[_JNo, _NTe],
		[64, 0]
	];
	var ListMaterializedViewRefreshTaskRunsRequest$ = [
		3,
		n0,
		_LMVRTRR,
		0,
		[
			_CI,
			_DN,
			_TN,
			_MRax,
			_NTe
		],
		[
			0,
			0,
			0,
			1,
			0
		],
		1
	];
	var ListMaterializedViewRefreshTaskRunsResponse$ = [
		3,
		n0,
		_LMVRTRRi,
		0,
		[_MVRTRa, _NTe],
		[() => MaterializedViewRefreshTaskRunsList, 0]
	];
	var ListMLTransformsRequest$ = [
		3,
		n0,
		_LMLTR,
		0,
		[
			_NTe,
			_MRax,
			_Fi,
			_Sor,
			_Tag
		],
		[
			0,
			1,
			() => TransformFilterCriteria$,
			() => TransformSortCriteria$,
			128
		]
	];
	var ListMLTransformsResponse$ = [
		3,
		n0,
		_LMLTRi,
		0,
		[_TIra, _NTe],
		[64, 0],
		1
	];
	var ListRegistriesInput$ = [
		3,
		n0,
		_LRI,
		0,
		[_MRax, _NTe],
		[1, 0]
	];
	var ListRegistriesResponse$ = [
		3,
		n0,
		_LRR,
		0,
		[_Regi, _NTe],
		[() => RegistryListDefinition, 0]
	];
	var ListSchemasInput$ = [
		3,
		n0,
		_LSI,
		0,
		[
			_RIe,
			_MRax,
			_NTe
		],
		[
			() => RegistryId$,
			1,
			0
		]
	];
	var ListSchemasResponse$ = [
		3,
		n0,
		_LSR,
		0,
		[_Sche, _NTe],
		[() => SchemaListDefinition, 0]
	];
	var ListSchemaVersionsInput$ = [
		3,
		n0,
		_LSVI,
		0,
		[
			_SIc,
			_MRax,
			_NTe
		],
		[
			() => SchemaId$,
			1,
			0
		],
		1
	];
	var ListSchemaVersionsResponse$ = [
		3,
		n0,
		_LSVR,
		0,
		[_Sche, _NTe],
		[() => SchemaVersionList, 0]
	];
	var ListSessionsRequest$ = [
		3,
		n0,
		_LSRi,
		0,
		[
			_NTe,
			_MRax,
			_Tag,
			_RO
		],
		[
			0,
			1,
			128,
			0
		]
	];
	var ListSessionsResponse$ = [
		3,
		n0,
		_LSRis,
		0,
		[
			_Ids,
			_Sess,
			_NTe
		],
		[
			64,
			() => SessionList,
			0
		]
	];
	var ListStatementsRequest$ = [
		3,
		n0,
		_LSRist,
		0,
		[
			_SIe,
			_RO,
			_NTe
		],
		[
			0,
			0,
			0
		],
		1
	];
	var ListStatementsResponse$ = [
		3,
		n0,
		_LSRistt,
		0,
		[_State, _NTe],
		[() => StatementList, 0]
	];
	var ListTableOptimizerRunsRequest$ = [
		3,
		n0,
		_LTORR,
		0,
		[
			_CI,
			_DN,
			_TN,
			_Ty,
			_MRax,
			_NTe
		],
		[
			0,
			0,
			0,
			0,
			1,
			0
		],
		4
	];
	var ListTableOptimizerRunsResponse$ = [
		3,
		n0,
		_LTORRi,
		0,
		[
			_CI,
			_DN,
			_TN,
			_NTe,
			_TOR
		],
		[
			0,
			0,
			0,
			0,
			() => TableOptimizerRuns
		]
	];
	var ListTriggersRequest$ = [
		3,
		n0,
		_LTR,
		0,
		[
			_NTe,
			_DJN,
			_MRax,
			_Tag
		],
		[
			0,
			0,
			1,
			128
		]
	];
	var ListTriggersResponse$ = [
		3,
		n0,
		_LTRi,
		0,
		[_TNr, _NTe],
		[64, 0]
	];
	var ListUsageProfilesRequest$ = [
		3,
		n0,
		_LUPR,
		0,
		[_NTe, _MRax],
		[0, 1]
	];
	var ListUsageProfilesResponse$ = [
		3,
		n0,
		_LUPRi,
		0,
		[_Prof, _NTe],
		[() => UsageProfileDefinitionList, 0]
	];
	var ListWorkflowsRequest$ = [
		3,
		n0,
		_LWR,
		0,
		[_NTe, _MRax],
		[0, 1]
	];
	var ListWorkflowsResponse$ = [
		3,
		n0,
		_LWRi,
		0,
		[_W, _NTe],
		[64, 0]
	];
	var Location$ = [
		3,
		n0,
		_Lo,
		0,
		[
			_Jd,
			_S_,
			_DDB
		],
		[
			() => CodeGenNodeArgs,
			() => CodeGenNodeArgs,
			() => CodeGenNodeArgs
		]
	];
	var LongColumnStatisticsData$ = [
		3,
		n0,
		_LCSD,
		0,
		[
			_NON,
			_NODV,
			_MVi,
			_MVax
		],
		[
			1,
			1,
			1,
			1
		],
		2
	];
	var Mapping$ = [
		3,
		n0,
		_Ma,
		0,
		[
			_TK,
			_FPr,
			_FTr,
			_TTo,
			_Dr,
			_Ch
		],
		[
			0,
			64,
			0,
			0,
			2,
			() => Mappings
		]
	];
	var MappingEntry$ = [
		3,
		n0,
		_ME,
		0,
		[
			_STo,
			_SPou,
			_ST,
			_TT,
			_TPar,
			_TTa
		],
		[
			0,
			0,
			0,
			0,
			0,
			0
		]
	];
	var MaterializedViewRefreshTaskRun$ = [
		3,
		n0,
		_MVRTR,
		0,
		[
			_CIu,
			_MVRTRI,
			_DN,
			_TN,
			_CI,
			_Rol,
			_St,
			_CTre,
			_LU,
			_STta,
			_ET,
			_EM,
			_DPUS,
			_RTef,
			_PBr
		],
		[
			0,
			0,
			0,
			0,
			0,
			0,
			0,
			4,
			4,
			4,
			4,
			0,
			1,
			0,
			1
		]
	];
	var Merge$ = [
		3,
		n0,
		_Me,
		0,
		[
			_N,
			_I,
			_So,
			_PKr
		],
		[
			0,
			64,
			0,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			]
		],
		4
	];
	var MetadataInfo$ = [
		3,
		n0,
		_MI,
		0,
		[
			_MVe,
			_CTreat,
			_OMVL
		],
		[
			0,
			0,
			() => OtherMetadataValueList
		]
	];
	var MetadataKeyValuePair$ = [
		3,
		n0,
		_MKVP,
		0,
		[_MK, _MVe],
		[0, 0]
	];
	var MetricBasedObservation$ = [
		3,
		n0,
		_MBO,
		0,
		[
			_MN,
			_SI,
			_MVet,
			_NRe
		],
		[
			0,
			0,
			() => DataQualityMetricValues$,
			64
		]
	];
	var MicrosoftSQLServerCatalogSource$ = [
		3,
		n0,
		_MSQLSCS,
		0,
		[
			_N,
			_Dat,
			_Ta
		],
		[
			0,
			0,
			0
		],
		3
	];
	var MicrosoftSQLServerCatalogTarget$ = [
		3,
		n0,
		_MSQLSCT,
		0,
		[
			_N,
			_I,
			_Dat,
			_Ta
		],
		[
			0,
			64,
			0,
			0
		],
		4
	];
	var MLTransform$ = [
		3,
		n0,
		_MLT,
		0,
		[
			_TIr,
			_N,
			_D,
			_St,
			_CO,
			_LMO,
			_IRT,
			_Par,
			_EMval,
			_LCab,
			_S,
			_Rol,
			_GV,
			_MCax,
			_WT,
			_NOW,
			_T,
			_MR,
			_TEr
		],
		[
			0,
			0,
			0,
			0,
			4,
			4,
			() => GlueTables,
			() => TransformParameters$,
			() => EvaluationMetrics$,
			1,
			() => TransformSchema,
			0,
			0,
			1,
			0,
			1,
			1,
			1,
			() => TransformEncryption$
		]
	];
	var MLUserDataEncryption$ = [
		3,
		n0,
		_MLUDE,
		0,
		[_MUDEM, _KKI],
		[0, 0],
		1
	];
	var ModifyIntegrationRequest$ = [
		3,
		n0,
		_MIR,
		0,
		[
			_IIn,
			_D,
			_DFa,
			_ICn,
			_IN
		],
		[
			0,
			0,
			0,
			() => IntegrationConfig$,
			0
		],
		1
	];
	var ModifyIntegrationResponse$ = [
		3,
		n0,
		_MIRo,
		0,
		[
			_SAo,
			_TA,
			_IN,
			_IAnt,
			_St,
			_CTr,
			_D,
			_KKI,
			_AEC,
			_Tag,
			_E,
			_DFa,
			_ICn
		],
		[
			0,
			0,
			0,
			0,
			0,
			4,
			0,
			0,
			128,
			() => IntegrationTagsList,
			() => IntegrationErrorList,
			0,
			() => IntegrationConfig$
		],
		6
	];
	var MongoDBTarget$ = [
		3,
		n0,
		_MDBTo,
		0,
		[
			_CNo,
			_Path,
			_SAca
		],
		[
			0,
			0,
			2
		]
	];
	var MySQLCatalogSource$ = [
		3,
		n0,
		_MSQLCS,
		0,
		[
			_N,
			_Dat,
			_Ta
		],
		[
			0,
			0,
			0
		],
		3
	];
	var MySQLCatalogTarget$ = [
		3,
		n0,
		_MSQLCT,
		0,
		[
			_N,
			_I,
			_Dat,
			_Ta
		],
		[
			0,
			64,
			0,
			0
		],
		4
	];
	var Node$ = [
		3,
		n0,
		_No,
		0,
		[
			_Ty,
			_N,
			_UI,
			_TDr,
			_JD,
			_CDr
		],
		[
			0,
			0,
			0,
			() => TriggerNodeDetails$,
			() => JobNodeDetails$,
			() => CrawlerNodeDetails$
		]
	];
	var NotificationProperty$ = [
		3,
		n0,
		_NP,
		0,
		[_NDA],
		[1]
	];
	var NullCheckBoxList$ = [
		3,
		n0,
		_NCBL,
		0,
		[
			_IEs,
			_INS,
			_INO
		],
		[
			2,
			2,
			2
		]
	];
	var NullValueField$ = [
		3,
		n0,
		_NVF,
		0,
		[_V, _Data],
		[0, () => Datatype$],
		2
	];
	var OAuth2ClientApplication$ = [
		3,
		n0,
		_OACA,
		0,
		[_UMCACI, _AWSMCAR],
		[0, 0]
	];
	var OAuth2Credentials$ = [
		3,
		n0,
		_OAC,
		0,
		[
			_UMCACS,
			_AT,
			_RT,
			_JT
		],
		[
			[() => UserManagedClientApplicationClientSecret, 0],
			[() => AccessToken, 0],
			[() => RefreshToken, 0],
			[() => JwtToken, 0]
		]
	];
	var OAuth2Properties$ = [
		3,
		n0,
		_OAP,
		0,
		[
			_OAGT,
			_OACA,
			_TU,
			_TUPM
		],
		[
			0,
			() => OAuth2ClientApplication$,
			0,
			128
		]
	];
	var OAuth2PropertiesInput$ = [
		3,
		n0,
		_OAPI,
		0,
		[
			_OAGT,
			_OACA,
			_TU,
			_TUPM,
			_ACP,
			_OAC
		],
		[
			0,
			() => OAuth2ClientApplication$,
			0,
			128,
			[() => AuthorizationCodeProperties$, 0],
			[() => OAuth2Credentials$, 0]
		]
	];
	var ObservationResultsOptions$ = [
		3,
		n0,
		_ORO,
		0,
		[_WORE, _CTC],
		[2, () => CatalogTableConfigOptions$]
	];
	var OffsetConfiguration$ = [
		3,
		n0,
		_OC,
		0,
		[_OP, _LP],
		[() => ExtractedParameter$, () => ExtractedParameter$],
		2
	];
	var OpenTableFormatInput$ = [
		3,
		n0,
		_OTFI,
		0,
		[_IIc],
		[() => IcebergInput$]
	];
	var Option$ = [
		3,
		n0,
		_Opt,
		0,
		[
			_V,
			_Labe,
			_D
		],
		[
			0,
			0,
			0
		]
	];
	var OracleSQLCatalogSource$ = [
		3,
		n0,
		_OSQLCS,
		0,
		[
			_N,
			_Dat,
			_Ta
		],
		[
			0,
			0,
			0
		],
		3
	];
	var OracleSQLCatalogTarget$ = [
		3,
		n0,
		_OSQLCT,
		0,
		[
			_N,
			_I,
			_Dat,
			_Ta
		],
		[
			0,
			64,
			0,
			0
		],
		4
	];
	var Order$ = [
		3,
		n0,
		_Or,
		0,
		[_C, _SOor],
		[0, 1],
		2
	];
	var OrphanFileDeletionConfiguration$ = [
		3,
		n0,
		_OFDC,
		0,
		[_iC],
		[() => IcebergOrphanFileDeletionConfiguration$]
	];
	var OrphanFileDeletionMetrics$ = [
		3,
		n0,
		_OFDM,
		0,
		[_IM],
		[() => IcebergOrphanFileDeletionMetrics$]
	];
	var OtherMetadataValueListItem$ = [
		3,
		n0,
		_OMVLI,
		0,
		[_MVe, _CTreat],
		[0, 0]
	];
	var PaginationConfiguration$ = [
		3,
		n0,
		_PCa,
		0,
		[_CCur, _OC],
		[() => CursorConfiguration$, () => OffsetConfiguration$]
	];
	var Partition$ = [
		3,
		n0,
		_Part,
		0,
		[
			_Val,
			_DN,
			_TN,
			_CTre,
			_LAT,
			_SDto,
			_Par,
			_LATa,
			_CI
		],
		[
			64,
			0,
			0,
			4,
			4,
			() => StorageDescriptor$,
			128,
			4,
			0
		]
	];
	var PartitionError$ = [
		3,
		n0,
		_PEa,
		0,
		[_PV, _ED],
		[64, () => ErrorDetail$]
	];
	var PartitionIndex$ = [
		3,
		n0,
		_PIar,
		0,
		[_Ke, _INn],
		[64, 0],
		2
	];
	var PartitionIndexDescriptor$ = [
		3,
		n0,
		_PID,
		0,
		[
			_INn,
			_Ke,
			_ISn,
			_BEa
		],
		[
			0,
			() => KeySchemaElementList,
			0,
			() => BackfillErrors
		],
		3
	];
	var PartitionInput$ = [
		3,
		n0,
		_PIa,
		0,
		[
			_Val,
			_LAT,
			_SDto,
			_Par,
			_LATa
		],
		[
			64,
			4,
			() => StorageDescriptor$,
			128,
			4
		]
	];
	var PartitionValueList$ = [
		3,
		n0,
		_PVL,
		0,
		[_Val],
		[64],
		1
	];
	var PhysicalConnectionRequirements$ = [
		3,
		n0,
		_PCR,
		0,
		[
			_SIu,
			_SGIL,
			_AZ
		],
		[
			0,
			64,
			0
		]
	];
	var PIIDetection$ = [
		3,
		n0,
		_PIID,
		0,
		[
			_N,
			_I,
			_PTi,
			_ETTD,
			_OCN,
			_SFa,
			_TFh,
			_MVas,
			_RTed,
			_RCed,
			_MPa,
			_NLCTE,
			_NRCTE,
			_DP,
			_DSe
		],
		[
			0,
			64,
			0,
			64,
			0,
			1,
			1,
			0,
			0,
			0,
			0,
			1,
			1,
			0,
			0
		],
		4
	];
	var PostgreSQLCatalogSource$ = [
		3,
		n0,
		_PSQLCS,
		0,
		[
			_N,
			_Dat,
			_Ta
		],
		[
			0,
			0,
			0
		],
		3
	];
	var PostgreSQLCatalogTarget$ = [
		3,
		n0,
		_PSQLCT,
		0,
		[
			_N,
			_I,
			_Dat,
			_Ta
		],
		[
			0,
			64,
			0,
			0
		],
		4
	];
	var Predecessor$ = [
		3,
		n0,
		_Pred,
		0,
		[_JN, _RIun],
		[0, 0]
	];
	var Predicate$ = [
		3,
		n0,
		_Pre,
		0,
		[_Log, _Condi],
		[0, () => ConditionList]
	];
	var PrincipalPermissions$ = [
		3,
		n0,
		_PPr,
		0,
		[_Pri, _Pe],
		[() => DataLakePrincipal$, 64]
	];
	var ProfileConfiguration$ = [
		3,
		n0,
		_PCr,
		0,
		[_SCes, _JCob],
		[() => ConfigurationMap, () => ConfigurationMap]
	];
	var ProfilingResultsOptions$ = [
		3,
		n0,
		_PRO,
		0,
		[
			_WPRE,
			_CTC,
			_DR
		],
		[
			2,
			() => CatalogTableConfigOptions$,
			() => DistributionResultsOptions$
		]
	];
	var Property$ = [
		3,
		n0,
		_Prop,
		0,
		[
			_N,
			_D,
			_Req,
			_PTr,
			_DV,
			_AVl,
			_DOS,
			_KO,
			_PL
		],
		[
			0,
			0,
			2,
			64,
			0,
			() => AllowedValues,
			64,
			0,
			0
		],
		4
	];
	var PropertyPredicate$ = [
		3,
		n0,
		_PPro,
		0,
		[
			_K,
			_V,
			_Compar
		],
		[
			0,
			0,
			0
		]
	];
	var PublishDataQualityResultV2Request$ = [
		3,
		n0,
		_PDQRVR,
		0,
		[
			_Di,
			_Scor,
			_RR,
			_EC,
			_Tag,
			_ESO,
			_ECO,
			_AR,
			_O,
			_AMg,
			_Stati,
			_RCun,
			_CTl,
			_Des,
			_RN,
			_DQSC,
			_Tel
		],
		[
			128,
			1,
			[() => DataQualityRuleResults, 0],
			0,
			128,
			4,
			4,
			[() => DataQualityAnalyzerResults, 0],
			[() => DataQualityObservations, 0],
			() => DataQualityAggregatedMetrics$,
			[() => StatisticSummaryList, 0],
			() => DataQualityConfigurationV2$,
			[0, 4],
			128,
			0,
			0,
			() => DataQualityTelemetry$
		],
		4
	];
	var PublishDataQualityResultV2Response$ = [
		3,
		n0,
		_PDQRVRu,
		0,
		[_RIes],
		[0],
		1
	];
	var PutAssetRequest$ = [
		3,
		n0,
		_PAR,
		0,
		[
			_Ide,
			_N,
			_For,
			_ATIss,
			_D,
			_CTl
		],
		[
			0,
			0,
			() => AssetFormInputMap,
			0,
			0,
			[0, 4]
		],
		3
	];
	var PutAssetResponse$ = [
		3,
		n0,
		_PARu,
		0,
		[
			_Id,
			_N,
			_ATIs,
			_D,
			_CAr,
			_For
		],
		[
			0,
			0,
			0,
			0,
			4,
			() => AssetFormMap
		],
		3
	];
	var PutAttachmentRequest$ = [
		3,
		n0,
		_PARut,
		0,
		[
			_AI,
			_AN,
			_Con,
			_IFN,
			_II,
			_FTIo,
			_CTl
		],
		[
			[0, 1],
			0,
			0,
			0,
			0,
			0,
			[0, 4]
		],
		3
	];
	var PutAttachmentResponse$ = [
		3,
		n0,
		_PARutt,
		0,
		[
			_AIs,
			_IFN,
			_IIt,
			_AN,
			_FTI
		],
		[
			0,
			0,
			0,
			0,
			0
		]
	];
	var PutDataCatalogEncryptionSettingsRequest$ = [
		3,
		n0,
		_PDCESR,
		0,
		[_DCES, _CI],
		[() => DataCatalogEncryptionSettings$, 0],
		1
	];
	var PutDataCatalogEncryptionSettingsResponse$ = [
		3,
		n0,
		_PDCESRu,
		0,
		[],
		[]
	];
	var PutDataCatalogExportConfigurationInput$ = [
		3,
		n0,
		_PDCECI,
		0,
		[
			_CTl,
			_STCa,
			_As
		],
		[
			[0, 4],
			() => S3TablesConfiguration$,
			() => AssetsExport$
		]
	];
	var PutDataCatalogExportConfigurationOutput$ = [
		3,
		n0,
		_PDCECO,
		0,
		[_STCa, _As],
		[() => S3TablesConfiguration$, () => AssetsExport$]
	];
	var PutDataQualityProfileAnnotationRequest$ = [
		3,
		n0,
		_PDQPAR,
		0,
		[_PI, _IAnc],
		[0, 0],
		2
	];
	var PutDataQualityProfileAnnotationResponse$ = [
		3,
		n0,
		_PDQPARu,
		0,
		[],
		[]
	];
	var PutFormTypeRequest$ = [
		3,
		n0,
		_PFTR,
		0,
		[
			_N,
			_S,
			_CTl
		],
		[
			0,
			0,
			[0, 4]
		],
		2
	];
	var PutFormTypeResponse$ = [
		3,
		n0,
		_PFTRu,
		0,
		[
			_Id,
			_N,
			_S
		],
		[
			0,
			0,
			0
		]
	];
	var PutResourcePolicyRequest$ = [
		3,
		n0,
		_PRPR,
		0,
		[
			_PIJ,
			_RAe,
			_PHC,
			_PEC,
			_EH
		],
		[
			0,
			0,
			0,
			0,
			0
		],
		1
	];
	var PutResourcePolicyResponse$ = [
		3,
		n0,
		_PRPRu,
		0,
		[_PH],
		[0]
	];
	var PutSchemaVersionMetadataInput$ = [
		3,
		n0,
		_PSVMI,
		0,
		[
			_MKV,
			_SIc,
			_SVN,
			_SVI
		],
		[
			() => MetadataKeyValuePair$,
			() => SchemaId$,
			() => SchemaVersionNumber$,
			0
		],
		1
	];
	var PutSchemaVersionMetadataResponse$ = [
		3,
		n0,
		_PSVMR,
		0,
		[
			_SAc,
			_SN,
			_RNe,
			_LVa,
			_VN,
			_SVI,
			_MK,
			_MVe
		],
		[
			0,
			0,
			0,
			2,
			1,
			0,
			0,
			0
		]
	];
	var PutWorkflowRunPropertiesRequest$ = [
		3,
		n0,
		_PWRPR,
		0,
		[
			_N,
			_RIun,
			_RPu
		],
		[
			0,
			0,
			128
		],
		3
	];
	var PutWorkflowRunPropertiesResponse$ = [
		3,
		n0,
		_PWRPRu,
		0,
		[],
		[]
	];
	var QuerySchemaVersionMetadataInput$ = [
		3,
		n0,
		_QSVMI,
		0,
		[
			_SIc,
			_SVN,
			_SVI,
			_MLe,
			_MRax,
			_NTe
		],
		[
			() => SchemaId$,
			() => SchemaVersionNumber$,
			0,
			() => MetadataList,
			1,
			0
		]
	];
	var QuerySchemaVersionMetadataResponse$ = [
		3,
		n0,
		_QSVMR,
		0,
		[
			_MIM,
			_SVI,
			_NTe
		],
		[
			() => MetadataInfoMap,
			0,
			0
		]
	];
	var QuerySessionContext$ = [
		3,
		n0,
		_QSC,
		0,
		[
			_QI,
			_QST,
			_CIlu,
			_QAI,
			_ACd
		],
		[
			0,
			4,
			0,
			0,
			128
		]
	];
	var Recipe$ = [
		3,
		n0,
		_Rec,
		0,
		[
			_N,
			_I,
			_RRec,
			_RSec
		],
		[
			0,
			64,
			() => RecipeReference$,
			() => RecipeSteps
		],
		2
	];
	var RecipeAction$ = [
		3,
		n0,
		_RAec,
		0,
		[_Op, _Par],
		[0, 128],
		1
	];
	var RecipeReference$ = [
		3,
		n0,
		_RRec,
		0,
		[_RAeci, _RV],
		[0, 0],
		2
	];
	var RecipeStep$ = [
		3,
		n0,
		_RSeci,
		0,
		[_A, _CEond],
		[() => RecipeAction$, () => ConditionExpressionList],
		1
	];
	var RecrawlPolicy$ = [
		3,
		n0,
		_RP,
		0,
		[_RB],
		[0]
	];
	var RedshiftSource$ = [
		3,
		n0,
		_RS,
		0,
		[
			_N,
			_Dat,
			_Ta,
			_RTD,
			_TDIAMR
		],
		[
			0,
			0,
			0,
			0,
			0
		],
		3
	];
	var RedshiftTarget$ = [
		3,
		n0,
		_RTe,
		0,
		[
			_N,
			_I,
			_Dat,
			_Ta,
			_RTD,
			_TDIAMR,
			_URO
		],
		[
			0,
			64,
			0,
			0,
			0,
			0,
			() => UpsertRedshiftTargetOptions$
		],
		4
	];
	var RegisterConnectionTypeRequest$ = [
		3,
		n0,
		_RCTR,
		0,
		[
			_CTo,
			_ITn,
			_CPo,
			_CACo,
			_RCe,
			_D,
			_Tag
		],
		[
			0,
			0,
			() => ConnectionPropertiesConfiguration$,
			() => ConnectorAuthenticationConfiguration$,
			() => RestConfiguration$,
			0,
			128
		],
		5
	];
	var RegisterConnectionTypeResponse$ = [
		3,
		n0,
		_RCTRe,
		0,
		[_CTA],
		[0]
	];
	var RegisterSchemaVersionInput$ = [
		3,
		n0,
		_RSVI,
		0,
		[_SIc, _SD],
		[() => SchemaId$, 0],
		2
	];
	var RegisterSchemaVersionResponse$ = [
		3,
		n0,
		_RSVR,
		0,
		[
			_SVI,
			_VN,
			_St
		],
		[
			0,
			1,
			0
		]
	];
	var RegistryId$ = [
		3,
		n0,
		_RIe,
		0,
		[_RNe, _RAeg],
		[0, 0]
	];
	var RegistryListItem$ = [
		3,
		n0,
		_RLI,
		0,
		[
			_RNe,
			_RAeg,
			_D,
			_St,
			_CTreat,
			_UTp
		],
		[
			0,
			0,
			0,
			0,
			0,
			0
		]
	];
	var RelationalCatalogSource$ = [
		3,
		n0,
		_RCS,
		0,
		[
			_N,
			_Dat,
			_Ta
		],
		[
			0,
			0,
			0
		],
		3
	];
	var RemoveSchemaVersionMetadataInput$ = [
		3,
		n0,
		_RSVMI,
		0,
		[
			_MKV,
			_SIc,
			_SVN,
			_SVI
		],
		[
			() => MetadataKeyValuePair$,
			() => SchemaId$,
			() => SchemaVersionNumber$,
			0
		],
		1
	];
	var RemoveSchemaVersionMetadataResponse$ = [
		3,
		n0,
		_RSVMR,
		0,
		[
			_SAc,
			_SN,
			_RNe,
			_LVa,
			_VN,
			_SVI,
			_MK,
			_MVe
		],
		[
			0,
			0,
			0,
			2,
			1,
			0,
			0,
			0
		]
	];
	var RenameField$ = [
		3,
		n0,
		_RF,
		0,
		[
			_N,
			_I,
			_SPou,
			_TPar
		],
		[
			0,
			64,
			64,
			64
		],
		4
	];
	var ResetJobBookmarkRequest$ = [
		3,
		n0,
		_RJBR,
		0,
		[_JN, _RIun],
		[0, 0],
		1
	];
	var ResetJobBookmarkResponse$ = [
		3,
		n0,
		_RJBRe,
		0,
		[_JBEo],
		[() => JobBookmarkEntry$]
	];
	var ResourceUri$ = [
		3,
		n0,
		_RUe,
		0,
		[
			_RTes,
			_Uri,
			_LM
		],
		[
			0,
			0,
			4
		]
	];
	var ResponseConfiguration$ = [
		3,
		n0,
		_RCes,
		0,
		[_RPe, _EPr],
		[0, 0],
		1
	];
	var ResponseExtractionMapping$ = [
		3,
		n0,
		_REMe,
		0,
		[_CPont, _HK],
		[0, 0]
	];
	var RestConfiguration$ = [
		3,
		n0,
		_RCe,
		0,
		[
			_GSC,
			_VEC,
			_ECnti
		],
		[
			() => SourceConfiguration$,
			() => SourceConfiguration$,
			() => EntityConfigurationMap
		]
	];
	var ResumeWorkflowRunRequest$ = [
		3,
		n0,
		_RWRR,
		0,
		[
			_N,
			_RIun,
			_NI
		],
		[
			0,
			0,
			64
		],
		3
	];
	var ResumeWorkflowRunResponse$ = [
		3,
		n0,
		_RWRRe,
		0,
		[_RIun, _NI],
		[0, 64]
	];
	var RetentionConfiguration$ = [
		3,
		n0,
		_RCet,
		0,
		[_iC],
		[() => IcebergRetentionConfiguration$]
	];
	var RetentionMetrics$ = [
		3,
		n0,
		_RMet,
		0,
		[_IM],
		[() => IcebergRetentionMetrics$]
	];
	var RLSProperties$ = [
		3,
		n0,
		_RLSP,
		0,
		[_DRLSP],
		[0]
	];
	var Route$ = [
		3,
		n0,
		_Ro,
		0,
		[
			_N,
			_I,
			_GFL
		],
		[
			0,
			64,
			() => GroupFiltersList
		],
		3
	];
	var RowLevelResultsOptions$ = [
		3,
		n0,
		_RLRO,
		0,
		[
			_MRTW,
			_RTesu,
			_CTC
		],
		[
			1,
			0,
			() => CatalogTableConfigOptions$
		]
	];
	var RunIdentifier$ = [
		3,
		n0,
		_RIund,
		0,
		[_RIun, _JRI],
		[0, 0]
	];
	var RunMetrics$ = [
		3,
		n0,
		_RMun,
		0,
		[
			_NOBC,
			_NOFC,
			_NOD,
			_JDIH
		],
		[
			0,
			0,
			0,
			0
		]
	];
	var RunStatementRequest$ = [
		3,
		n0,
		_RSR,
		0,
		[
			_SIe,
			_Cod,
			_RO
		],
		[
			0,
			0,
			0
		],
		2
	];
	var RunStatementResponse$ = [
		3,
		n0,
		_RSRu,
		0,
		[_Id],
		[1]
	];
	var S3CatalogDeltaSource$ = [
		3,
		n0,
		_SCDS,
		0,
		[
			_N,
			_Dat,
			_Ta,
			_ADO,
			_OS
		],
		[
			0,
			0,
			0,
			128,
			() => GlueSchemas
		],
		3
	];
	var S3CatalogHudiSource$ = [
		3,
		n0,
		_SCHS,
		0,
		[
			_N,
			_Dat,
			_Ta,
			_AHO,
			_OS
		],
		[
			0,
			0,
			0,
			128,
			() => GlueSchemas
		],
		3
	];
	var S3CatalogIcebergSource$ = [
		3,
		n0,
		_SCIS,
		0,
		[
			_N,
			_Dat,
			_Ta,
			_AIO,
			_OS
		],
		[
			0,
			0,
			0,
			128,
			() => GlueSchemas
		],
		3
	];
	var S3CatalogSource$ = [
		3,
		n0,
		_SCSa,
		0,
		[
			_N,
			_Dat,
			_Ta,
			_PP,
			_AOdd
		],
		[
			0,
			0,
			0,
			0,
			() => S3SourceAdditionalOptions$
		],
		3
	];
	var S3CatalogTarget$ = [
		3,
		n0,
		_SCTa,
		0,
		[
			_N,
			_I,
			_Ta,
			_Dat,
			_PK,
			_SCP,
			_ADQ
		],
		[
			0,
			64,
			0,
			0,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			],
			() => CatalogSchemaChangePolicy$,
			() => AutoDataQuality$
		],
		4
	];
	var S3CsvSource$ = [
		3,
		n0,
		_SCSs,
		0,
		[
			_N,
			_Pat,
			_Sep,
			_QCu,
			_CTomp,
			_Exc,
			_GSr,
			_GFr,
			_Recur,
			_MBa,
			_MFIB,
			_AOdd,
			_Es,
			_Mu,
			_WH,
			_WHr,
			_SFk,
			_OPp,
			_OS
		],
		[
			0,
			64,
			0,
			0,
			0,
			64,
			0,
			0,
			2,
			1,
			1,
			() => S3DirectSourceAdditionalOptions$,
			0,
			2,
			2,
			2,
			2,
			2,
			() => GlueSchemas
		],
		4
	];
	var S3DeltaCatalogTarget$ = [
		3,
		n0,
		_SDCT,
		0,
		[
			_N,
			_I,
			_Ta,
			_Dat,
			_PK,
			_AOdd,
			_SCP,
			_ADQ,
			_OS
		],
		[
			0,
			64,
			0,
			0,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			],
			128,
			() => CatalogSchemaChangePolicy$,
			() => AutoDataQuality$,
			() => GlueSchemas
		],
		4
	];
	var S3DeltaDirectTarget$ = [
		3,
		n0,
		_SDDT,
		0,
		[
			_N,
			_I,
			_Path,
			_Compr,
			_Fo,
			_PK,
			_NTPu,
			_AOdd,
			_SCP,
			_ADQ
		],
		[
			0,
			64,
			0,
			0,
			0,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			],
			0,
			128,
			() => DirectSchemaChangePolicy$,
			() => AutoDataQuality$
		],
		5
	];
	var S3DeltaSource$ = [
		3,
		n0,
		_SDS,
		0,
		[
			_N,
			_Pat,
			_ADO,
			_AOdd,
			_OS
		],
		[
			0,
			64,
			128,
			() => S3DirectSourceAdditionalOptions$,
			() => GlueSchemas
		],
		2
	];
	var S3DirectSourceAdditionalOptions$ = [
		3,
		n0,
		_SDSAO,
		0,
		[
			_BSou,
			_BF,
			_ESP,
			_SPa
		],
		[
			1,
			1,
			2,
			0
		]
	];
	var S3DirectTarget$ = [
		3,
		n0,
		_SDT,
		0,
		[
			_N,
			_I,
			_Path,
			_Fo,
			_PK,
			_Compr,
			_NTPu,
			_SCP,
			_ADQ,
			_OS
		],
		[
			0,
			64,
			0,
			0,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			],
			0,
			0,
			() => DirectSchemaChangePolicy$,
			() => AutoDataQuality$,
			() => GlueSchemas
		],
		4
	];
	var S3Encryption$ = [
		3,
		n0,
		_SEn,
		0,
		[_SEM, _KKA],
		[0, 0]
	];
	var S3ExcelSource$ = [
		3,
		n0,
		_SES,
		0,
		[
			_N,
			_Pat,
			_CTomp,
			_Exc,
			_GSr,
			_GFr,
			_Recur,
			_MBa,
			_MFIB,
			_AOdd,
			_NRu,
			_SFki,
			_OS
		],
		[
			0,
			64,
			0,
			64,
			0,
			0,
			2,
			1,
			1,
			() => S3DirectSourceAdditionalOptions$,
			1,
			1,
			() => GlueSchemas
		],
		2
	];
	var S3GlueParquetTarget$ = [
		3,
		n0,
		_SGPT,
		0,
		[
			_N,
			_I,
			_Path,
			_PK,
			_Compr,
			_NTPu,
			_SCP,
			_ADQ
		],
		[
			0,
			64,
			0,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			],
			0,
			0,
			() => DirectSchemaChangePolicy$,
			() => AutoDataQuality$
		],
		3
	];
	var S3HudiCatalogTarget$ = [
		3,
		n0,
		_SHCT,
		0,
		[
			_N,
			_I,
			_Ta,
			_Dat,
			_AOdd,
			_PK,
			_SCP,
			_ADQ,
			_OS
		],
		[
			0,
			64,
			0,
			0,
			128,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			],
			() => CatalogSchemaChangePolicy$,
			() => AutoDataQuality$,
			() => GlueSchemas
		],
		5
	];
	var S3HudiDirectTarget$ = [
		3,
		n0,
		_SHDT,
		0,
		[
			_N,
			_I,
			_Path,
			_Compr,
			_Fo,
			_AOdd,
			_NTPu,
			_PK,
			_SCP,
			_ADQ
		],
		[
			0,
			64,
			0,
			0,
			0,
			128,
			0,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			],
			() => DirectSchemaChangePolicy$,
			() => AutoDataQuality$
		],
		6
	];
	var S3HudiSource$ = [
		3,
		n0,
		_SHS,
		0,
		[
			_N,
			_Pat,
			_AHO,
			_AOdd,
			_OS
		],
		[
			0,
			64,
			128,
			() => S3DirectSourceAdditionalOptions$,
			() => GlueSchemas
		],
		2
	];
	var S3HyperDirectTarget$ = [
		3,
		n0,
		_SHDTy,
		0,
		[
			_N,
			_I,
			_Path,
			_Fo,
			_PK,
			_Compr,
			_SCP,
			_ADQ,
			_OS
		],
		[
			0,
			64,
			0,
			0,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			],
			0,
			() => DirectSchemaChangePolicy$,
			() => AutoDataQuality$,
			() => GlueSchemas
		],
		3
	];
	var S3IcebergCatalogTarget$ = [
		3,
		n0,
		_SICT,
		0,
		[
			_N,
			_I,
			_Ta,
			_Dat,
			_PK,
			_AOdd,
			_SCP,
			_ADQ
		],
		[
			0,
			64,
			0,
			0,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			],
			128,
			() => CatalogSchemaChangePolicy$,
			() => AutoDataQuality$
		],
		4
	];
	var S3IcebergDirectTarget$ = [
		3,
		n0,
		_SIDT,
		0,
		[
			_N,
			_I,
			_Path,
			_Fo,
			_Compr,
			_PK,
			_AOdd,
			_SCP,
			_ADQ,
			_NTPu,
			_OS
		],
		[
			0,
			64,
			0,
			0,
			0,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			],
			128,
			() => DirectSchemaChangePolicy$,
			() => AutoDataQuality$,
			0,
			() => GlueSchemas
		],
		5
	];
	var S3JsonSource$ = [
		3,
		n0,
		_SJS,
		0,
		[
			_N,
			_Pat,
			_CTomp,
			_Exc,
			_GSr,
			_GFr,
			_Recur,
			_MBa,
			_MFIB,
			_AOdd,
			_JP,
			_Mu,
			_OS
		],
		[
			0,
			64,
			0,
			64,
			0,
			0,
			2,
			1,
			1,
			() => S3DirectSourceAdditionalOptions$,
			0,
			2,
			() => GlueSchemas
		],
		2
	];
	var S3ParquetSource$ = [
		3,
		n0,
		_SPS,
		0,
		[
			_N,
			_Pat,
			_CTomp,
			_Exc,
			_GSr,
			_GFr,
			_Recur,
			_MBa,
			_MFIB,
			_AOdd,
			_OS
		],
		[
			0,
			64,
			0,
			64,
			0,
			0,
			2,
			1,
			1,
			() => S3DirectSourceAdditionalOptions$,
			() => GlueSchemas
		],
		2
	];
	var S3SourceAdditionalOptions$ = [
		3,
		n0,
		_SSAO,
		0,
		[_BSou, _BF],
		[1, 1]
	];
	var S3TablesConfiguration$ = [
		3,
		n0,
		_STCa,
		0,
		[_ECn],
		[() => ExportEncryptionConfiguration$]
	];
	var S3TablesConfigurationResult$ = [
		3,
		n0,
		_STCR,
		0,
		[_TBA, _ECn],
		[0, () => ExportEncryptionConfiguration$]
	];
	var S3TablesExportState$ = [
		3,
		n0,
		_STES,
		0,
		[_St],
		[0]
	];
	var S3Target$ = [
		3,
		n0,
		_STar,
		0,
		[
			_Path,
			_Exc,
			_CNo,
			_SSa,
			_EQA,
			_DEQA
		],
		[
			0,
			64,
			0,
			1,
			0,
			0
		]
	];
	var Schedule$ = [
		3,
		n0,
		_Sch,
		0,
		[_SEc, _Sta],
		[0, 0]
	];
	var SchemaChangePolicy$ = [
		3,
		n0,
		_SCP,
		0,
		[_UB, _DB],
		[0, 0]
	];
	var SchemaColumn$ = [
		3,
		n0,
		_SCch,
		0,
		[_N, _DTa],
		[0, 0]
	];
	var SchemaId$ = [
		3,
		n0,
		_SIc,
		0,
		[
			_SAc,
			_SN,
			_RNe
		],
		[
			0,
			0,
			0
		]
	];
	var SchemaListItem$ = [
		3,
		n0,
		_SLI,
		0,
		[
			_RNe,
			_SN,
			_SAc,
			_D,
			_SSc,
			_CTreat,
			_UTp
		],
		[
			0,
			0,
			0,
			0,
			0,
			0,
			0
		]
	];
	var SchemaReference$ = [
		3,
		n0,
		_SRc,
		0,
		[
			_SIc,
			_SVI,
			_SVN
		],
		[
			() => SchemaId$,
			0,
			1
		]
	];
	var SchemaVersionErrorItem$ = [
		3,
		n0,
		_SVEI,
		0,
		[_VN, _EDr],
		[1, () => ErrorDetails$]
	];
	var SchemaVersionListItem$ = [
		3,
		n0,
		_SVLI,
		0,
		[
			_SAc,
			_SVI,
			_VN,
			_St,
			_CTreat
		],
		[
			0,
			0,
			1,
			0,
			0
		]
	];
	var SchemaVersionNumber$ = [
		3,
		n0,
		_SVN,
		0,
		[_LVa, _VN],
		[2, 1]
	];
	var SearchAssetsInput$ = [
		3,
		n0,
		_SAI,
		0,
		[
			_STea,
			_MRax,
			_NTe,
			_Sor,
			_FCil
		],
		[
			0,
			1,
			0,
			() => SearchSort$,
			() => SearchFilterClause$
		]
	];
	var SearchAssetsOutput$ = [
		3,
		n0,
		_SAO,
		0,
		[_It, _NTe],
		[() => SearchResultItemList, 0]
	];
	var SearchAttributeFilter$ = [
		3,
		n0,
		_SAF,
		0,
		[
			_Attr,
			_Compar,
			_V
		],
		[
			0,
			0,
			() => SearchFilterValue$
		],
		1
	];
	var SearchMapFilter$ = [
		3,
		n0,
		_SMF,
		0,
		[
			_Attr,
			_K,
			_V
		],
		[
			0,
			0,
			() => SearchMapFilterValue$
		],
		3
	];
	var SearchResultItem$ = [
		3,
		n0,
		_SRI,
		0,
		[
			_Id,
			_N,
			_D,
			_CAr,
			_UA,
			_ATIs
		],
		[
			0,
			0,
			0,
			4,
			4,
			0
		]
	];
	var SearchSort$ = [
		3,
		n0,
		_SSea,
		0,
		[_Attr, _Or],
		[0, 0],
		1
	];
	var SearchTablesRequest$ = [
		3,
		n0,
		_STR,
		0,
		[
			_CI,
			_NTe,
			_Fil,
			_STea,
			_SCor,
			_MRax,
			_RST,
			_ISD
		],
		[
			0,
			0,
			() => SearchPropertyPredicates,
			0,
			() => SortCriteria,
			1,
			0,
			2
		]
	];
	var SearchTablesResponse$ = [
		3,
		n0,
		_STRe,
		0,
		[_NTe, _TL],
		[0, () => TableList]
	];
	var SecurityConfiguration$ = [
		3,
		n0,
		_SC,
		0,
		[
			_N,
			_CTS,
			_ECn
		],
		[
			0,
			4,
			() => EncryptionConfiguration$
		]
	];
	var Segment$ = [
		3,
		n0,
		_Seg,
		0,
		[_SNe, _TSo],
		[1, 1],
		2
	];
	var SelectFields$ = [
		3,
		n0,
		_SF,
		0,
		[
			_N,
			_I,
			_Pat
		],
		[
			0,
			64,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			]
		],
		3
	];
	var SelectFromCollection$ = [
		3,
		n0,
		_SFC,
		0,
		[
			_N,
			_I,
			_Ind
		],
		[
			0,
			64,
			1
		],
		3
	];
	var SerDeInfo$ = [
		3,
		n0,
		_SDI,
		0,
		[
			_N,
			_SLe,
			_Par
		],
		[
			0,
			0,
			128
		]
	];
	var Session$ = [
		3,
		n0,
		_Ses,
		0,
		[
			_Id,
			_CO,
			_St,
			_EM,
			_D,
			_Rol,
			_Comm,
			_DA,
			_Conn,
			_Prog,
			_MCax,
			_SC,
			_GV,
			_NOW,
			_WT,
			_COo,
			_ETx,
			_DPUS,
			_ITd,
			_PN,
			_STe
		],
		[
			0,
			4,
			0,
			0,
			0,
			0,
			() => SessionCommand$,
			128,
			() => ConnectionsList$,
			1,
			1,
			0,
			0,
			1,
			0,
			4,
			1,
			1,
			1,
			0,
			0
		]
	];
	var SessionCommand$ = [
		3,
		n0,
		_SCess,
		0,
		[_N, _PVy],
		[0, 0]
	];
	var SessionEndpoint$ = [
		3,
		n0,
		_SEe,
		0,
		[
			_Ur,
			_ATuth,
			_ATET
		],
		[
			0,
			[() => SensitiveString, 0],
			4
		],
		3
	];
	var SkewedInfo$ = [
		3,
		n0,
		_SIk,
		0,
		[
			_SCN,
			_SCV,
			_SCVLM
		],
		[
			64,
			64,
			128
		]
	];
	var SnowflakeNodeData$ = [
		3,
		n0,
		_SND,
		0,
		[
			_ST,
			_Co,
			_S,
			_Ta,
			_Dat,
			_TD,
			_IR,
			_AOdd,
			_SQ,
			_PA,
			_PAo,
			_A,
			_U,
			_MA,
			_MWM,
			_MWNM,
			_MC,
			_STt,
			_SCe,
			_APut,
			_TS
		],
		[
			0,
			() => Option$,
			0,
			0,
			0,
			0,
			() => Option$,
			128,
			0,
			0,
			0,
			0,
			2,
			0,
			0,
			0,
			0,
			0,
			() => OptionList,
			2,
			() => OptionList
		]
	];
	var SnowflakeSource$ = [
		3,
		n0,
		_SSn,
		0,
		[
			_N,
			_Da,
			_OS
		],
		[
			0,
			() => SnowflakeNodeData$,
			() => GlueSchemas
		],
		2
	];
	var SnowflakeTarget$ = [
		3,
		n0,
		_STn,
		0,
		[
			_N,
			_Da,
			_I
		],
		[
			0,
			() => SnowflakeNodeData$,
			64
		],
		2
	];
	var SortCriterion$ = [
		3,
		n0,
		_SCort,
		0,
		[_FN, _Sor],
		[0, 0]
	];
	var SourceConfiguration$ = [
		3,
		n0,
		_SCo,
		0,
		[
			_RM,
			_RPeq,
			_RPequ,
			_RCes,
			_PCa,
			_FCi
		],
		[
			0,
			0,
			() => ConnectorPropertyList,
			() => ResponseConfiguration$,
			() => PaginationConfiguration$,
			() => FilterConfiguration$
		]
	];
	var SourceControlDetails$ = [
		3,
		n0,
		_SCD,
		0,
		[
			_Prov,
			_Repo,
			_Ow,
			_Br,
			_Fol,
			_LCIas,
			_AS,
			_ATuth
		],
		[
			0,
			0,
			0,
			0,
			0,
			0,
			0,
			0
		]
	];
	var SourceProcessingProperties$ = [
		3,
		n0,
		_SPP,
		0,
		[_RA],
		[0]
	];
	var SourceTableConfig$ = [
		3,
		n0,
		_STC,
		0,
		[
			_Fie,
			_FPi,
			_PKri,
			_RUF
		],
		[
			64,
			0,
			64,
			0
		]
	];
	var SparkConnectorSource$ = [
		3,
		n0,
		_SCS,
		0,
		[
			_N,
			_CNo,
			_CNon,
			_CTo,
			_AOdd,
			_OS
		],
		[
			0,
			0,
			0,
			0,
			128,
			() => GlueSchemas
		],
		4
	];
	var SparkConnectorTarget$ = [
		3,
		n0,
		_SCT,
		0,
		[
			_N,
			_I,
			_CNo,
			_CNon,
			_CTo,
			_AOdd,
			_OS
		],
		[
			0,
			64,
			0,
			0,
			0,
			128,
			() => GlueSchemas
		],
		5
	];
	var SparkSQL$ = [
		3,
		n0,
		_SSQL,
		0,
		[
			_N,
			_I,
			_SQq,
			_SAq,
			_OS
		],
		[
			0,
			64,
			0,
			() => SqlAliases,
			() => GlueSchemas
		],
		4
	];
	var Spigot$ = [
		3,
		n0,
		_Sp,
		0,
		[
			_N,
			_I,
			_Path,
			_To,
			_Prob
		],
		[
			0,
			64,
			0,
			1,
			1
		],
		3
	];
	var SplitFields$ = [
		3,
		n0,
		_SFp,
		0,
		[
			_N,
			_I,
			_Pat
		],
		[
			0,
			64,
			[
				1,
				n0,
				_GSPL,
				0,
				64
			]
		],
		3
	];
	var SqlAlias$ = [
		3,
		n0,
		_SAql,
		0,
		[_Fr, _Al],
		[0, 0],
		2
	];
	var StartBlueprintRunRequest$ = [
		3,
		n0,
		_SBRR,
		0,
		[
			_BN,
			_RA,
			_Par
		],
		[
			0,
			0,
			0
		],
		2
	];
	var StartBlueprintRunResponse$ = [
		3,
		n0,
		_SBRRt,
		0,
		[_RIun],
		[0]
	];
	var StartColumnStatisticsTaskRunRequest$ = [
		3,
		n0,
		_SCSTRR,
		0,
		[
			_DN,
			_TN,
			_Rol,
			_CNLo,
			_SSa,
			_CID,
			_SC
		],
		[
			0,
			0,
			0,
			64,
			1,
			0,
			0
		],
		3
	];
	var StartColumnStatisticsTaskRunResponse$ = [
		3,
		n0,
		_SCSTRRt,
		0,
		[_CSTRI],
		[0]
	];
	var StartColumnStatisticsTaskRunScheduleRequest$ = [
		3,
		n0,
		_SCSTRSR,
		0,
		[
			_DN,
			_TN,
			_CID
		],
		[
			0,
			0,
			0
		],
		2
	];
	var StartColumnStatisticsTaskRunScheduleResponse$ = [
		3,
		n0,
		_SCSTRSRt,
		0,
		[],
		[]
	];
	var StartCrawlerRequest$ = [
		3,
		n0,
		_SCR,
		0,
		[_N],
		[0],
		1
	];
	var StartCrawlerResponse$ = [
		3,
		n0,
		_SCRt,
		0,
		[],
		[]
	];
	var StartCrawlerScheduleRequest$ = [
		3,
		n0,
		_SCSR,
		0,
		[_CN],
		[0],
		1
	];
	var StartCrawlerScheduleResponse$ = [
		3,
		n0,
		_SCSRt,
		0,
		[],
		[]
	];
	var StartDataQualityRuleRecommendationRunRequest$ = [
		3,
		n0,
		_SDQRRRR,
		0,
		[
			_DSa,
			_Rol,
			_NOW,
			_T,
			_CRN,
			_DQSC,
			_CTl,
			_ARO,
			_RMe
		],
		[
			() => DataSource$,
			0,
			1,
			1,
			0,
			0,
			0,
			() => DataQualityRuleRecommendationRunAdditionalRunOptions$,
			0
		],
		2
	];
	var StartDataQualityRuleRecommendationRunResponse$ = [
		3,
		n0,
		_SDQRRRRt,
		0,
		[_RIun],
		[0]
	];
	var StartDataQualityRulesetEvaluationRunRequest$ = [
		3,
		n0,
		_SDQRERR,
		0,
		[
			_DSa,
			_Rol,
			_RNu,
			_NOW,
			_T,
			_CTl,
			_ARO,
			_ADS
		],
		[
			() => DataSource$,
			0,
			64,
			1,
			1,
			0,
			() => DataQualityEvaluationRunAdditionalRunOptions$,
			() => DataSourceMap
		],
		3
	];
	var StartDataQualityRulesetEvaluationRunResponse$ = [
		3,
		n0,
		_SDQRERRt,
		0,
		[_RIun],
		[0]
	];
	var StartExportLabelsTaskRunRequest$ = [
		3,
		n0,
		_SELTRR,
		0,
		[_TIr, _OSP],
		[0, 0],
		2
	];
	var StartExportLabelsTaskRunResponse$ = [
		3,
		n0,
		_SELTRRt,
		0,
		[_TRI],
		[0]
	];
	var StartImportLabelsTaskRunRequest$ = [
		3,
		n0,
		_SILTRR,
		0,
		[
			_TIr,
			_ISP,
			_RAL
		],
		[
			0,
			0,
			2
		],
		2
	];
	var StartImportLabelsTaskRunResponse$ = [
		3,
		n0,
		_SILTRRt,
		0,
		[_TRI],
		[0]
	];
	var StartingEventBatchCondition$ = [
		3,
		n0,
		_SEBC,
		0,
		[_BS, _BW],
		[1, 1]
	];
	var StartJobRunRequest$ = [
		3,
		n0,
		_SJRR,
		0,
		[
			_JN,
			_JRQE,
			_JRI,
			_Ar,
			_ACl,
			_T,
			_MCax,
			_SC,
			_NP,
			_WT,
			_NOW,
			_ECx,
			_ERSP
		],
		[
			0,
			2,
			0,
			128,
			1,
			1,
			1,
			0,
			() => NotificationProperty$,
			0,
			1,
			0,
			0
		],
		1
	];
	var StartJobRunResponse$ = [
		3,
		n0,
		_SJRRt,
		0,
		[_JRI],
		[0]
	];
	var StartJobUpgradeAnalysisRequest$ = [
		3,
		n0,
		_SJUAR,
		0,
		[
			_jN,
			_aI,
			_uC
		],
		[
			0,
			0,
			0
		],
		1
	];
	var StartJobUpgradeAnalysisResponse$ = [
		3,
		n0,
		_SJUARt,
		0,
		[_aI, _jN],
		[0, 0]
	];
	var StartMaterializedViewRefreshTaskRunRequest$ = [
		3,
		n0,
		_SMVRTRR,
		0,
		[
			_CI,
			_DN,
			_TN,
			_FRu
		],
		[
			0,
			0,
			0,
			2
		],
		3
	];
	var StartMaterializedViewRefreshTaskRunResponse$ = [
		3,
		n0,
		_SMVRTRRt,
		0,
		[_MVRTRI],
		[0]
	];
	var StartMLEvaluationTaskRunRequest$ = [
		3,
		n0,
		_SMLETRR,
		0,
		[_TIr],
		[0],
		1
	];
	var StartMLEvaluationTaskRunResponse$ = [
		3,
		n0,
		_SMLETRRt,
		0,
		[_TRI],
		[0]
	];
	var StartMLLabelingSetGenerationTaskRunRequest$ = [
		3,
		n0,
		_SMLLSGTRR,
		0,
		[_TIr, _OSP],
		[0, 0],
		2
	];
	var StartMLLabelingSetGenerationTaskRunResponse$ = [
		3,
		n0,
		_SMLLSGTRRt,
		0,
		[_TRI],
		[0]
	];
	var StartTriggerRequest$ = [
		3,
		n0,
		_STRt,
		0,
		[_N],
		[0],
		1
	];
	var StartTriggerResponse$ = [
		3,
		n0,
		_STRta,
		0,
		[_N],
		[0]
	];
	var StartWorkflowRunRequest$ = [
		3,
		n0,
		_SWRR,
		0,
		[_N, _RPu],
		[0, 128],
		1
	];
	var StartWorkflowRunResponse$ = [
		3,
		n0,
		_SWRRt,
		0,
		[_RIun],
		[0]
	];
	var Statement$ = [
		3,
		n0,
		_Stat,
		0,
		[
			_Id,
			_Cod,
			_Sta,
			_Ou,
			_Prog,
			_SO,
			_COo
		],
		[
			1,
			0,
			0,
			() => StatementOutput$,
			1,
			1,
			1
		]
	];
	var StatementOutput$ = [
		3,
		n0,
		_SOtat,
		0,
		[
			_Da,
			_ECxe,
			_St,
			_ENr,
			_EVr,
			_Trac
		],
		[
			() => StatementOutputData$,
			1,
			0,
			0,
			0,
			64
		]
	];
	var StatementOutputData$ = [
		3,
		n0,
		_SOD,
		0,
		[_TPe],
		[0]
	];
	var StatisticAnnotation$ = [
		3,
		n0,
		_SAtat,
		0,
		[
			_PI,
			_SI,
			_SRO,
			_IAnc
		],
		[
			0,
			0,
			4,
			() => TimestampedInclusionAnnotation$
		]
	];
	var StatisticModelResult$ = [
		3,
		n0,
		_SMR,
		0,
		[
			_LB,
			_UBp,
			_PVr,
			_AVc,
			_Date,
			_IAnc
		],
		[
			1,
			1,
			1,
			1,
			4,
			0
		]
	];
	var StatisticSummary$ = [
		3,
		n0,
		_SSt,
		0,
		[
			_SI,
			_PI,
			_RIund,
			_SNta,
			_DVo,
			_DVi,
			_EL,
			_CR,
			_RD,
			_SPta,
			_ROe,
			_IAnc
		],
		[
			0,
			0,
			() => RunIdentifier$,
			0,
			1,
			() => DistributionData$,
			0,
			64,
			64,
			[() => StatisticPropertiesMap, 0],
			4,
			() => TimestampedInclusionAnnotation$
		]
	];
	var StatusDetails$ = [
		3,
		n0,
		_SDtat,
		0,
		[_RCeq, _VV],
		[() => Table$, () => ViewValidationList]
	];
	var StopColumnStatisticsTaskRunRequest$ = [
		3,
		n0,
		_SCSTRRto,
		0,
		[
			_DN,
			_TN,
			_CID
		],
		[
			0,
			0,
			0
		],
		2
	];
	var StopColumnStatisticsTaskRunResponse$ = [
		3,
		n0,
		_SCSTRRtop,
		0,
		[],
		[]
	];
	var StopColumnStatisticsTaskRunScheduleRequest$ = [
		3,
		n0,
		_SCSTRSRto,
		0,
		[
			_DN,
			_TN,
			_CID
		],
		[
			0,
			0,
			0
		],
		2
	];
	var StopColumnStatisticsTaskRunScheduleResponse$ = [
		3,
		n0,
		_SCSTRSRtop,
		0,
		[],
		[]
	];
	var StopCrawlerRequest$ = [
		3,
		n0,
		_SCRto,
		0,
		[_N],
		[0],
		1
	];
	var StopCrawlerResponse$ = [
		3,
		n0,
		_SCRtop,
		0,
		[],
		[]
	];
	var StopCrawlerScheduleRequest$ = [
		3,
		n0,
		_SCSRto,
		0,
		[_CN],
		[0],
		1
	];
	var StopCrawlerScheduleResponse$ = [
		3,
		n0,
		_SCSRtop,
		0,
		[],
		[]
	];
	var StopJobUpgradeAnalysisRequest$ = [
		3,
		n0,
		_SJUARto,
		0,
		[_jN, _aI],
		[0, 0],
		2
	];
	var StopJobUpgradeAnalysisResponse$ = [
		3,
		n0,
		_SJUARtop,
		0,
		[],
		[]
	];
	var StopMaterializedViewRefreshTaskRunRequest$ = [
		3,
		n0,
		_SMVRTRRto,
		0,
		[
			_CI,
			_DN,
			_TN
		],
		[
			0,
			0,
			0
		],
		3
	];
	var StopMaterializedViewRefreshTaskRunResponse$ = [
		3,
		n0,
		_SMVRTRRtop,
		0,
		[],
		[]
	];
	var StopSessionRequest$ = [
		3,
		n0,
		_SSR,
		0,
		[_Id, _RO],
		[0, 0],
		1
	];
	var StopSessionResponse$ = [
		3,
		n0,
		_SSRt,
		0,
		[_Id],
		[0]
	];
	var StopTriggerRequest$ = [
		3,
		n0,
		_STRto,
		0,
		[_N],
		[0],
		1
	];
	var StopTriggerResponse$ = [
		3,
		n0,
		_STRtop,
		0,
		[_N],
		[0]
	];
	var StopWorkflowRunRequest$ = [
		3,
		n0,
		_SWRRto,
		0,
		[_N, _RIun],
		[0, 0],
		2
	];
	var StopWorkflowRunResponse$ = [
		3,
		n0,
		_SWRRtop,
		0,
		[],
		[]
	];
	var StorageDescriptor$ = [
		3,
		n0,
		_SDto,
		0,
		[
			_Col,
			_Lo,
			_ALd,
			_IFnp,
			_OF,
			_Compre,
			_NOB,
			_SIer,
			_BCu,
			_SCorto,
			_Par,
			_SIk,
			_SASD,
			_SRc
		],
		[
			() => ColumnList,
			0,
			64,
			0,
			0,
			2,
			1,
			() => SerDeInfo$,
			64,
			() => OrderList,
			128,
			() => SkewedInfo$,
			2,
			() => SchemaReference$
		]
	];
	var StreamingDataPreviewOptions$ = [
		3,
		n0,
		_SDPO,
		0,
		[_PTo, _RPL],
		[1, 1]
	];
	var StringColumnStatisticsData$ = [
		3,
		n0,
		_SCSD,
		0,
		[
			_ML,
			_AL,
			_NON,
			_NODV
		],
		[
			1,
			1,
			1,
			1
		],
		4
	];
	var SubObjectStatistics$ = [
		3,
		n0,
		_SOS,
		0,
		[
			_ST,
			_GVI,
			_PCar,
			_FCile,
			_TFB
		],
		[
			0,
			0,
			1,
			1,
			1
		]
	];
	var SupportedDialect$ = [
		3,
		n0,
		_SDu,
		0,
		[_Dia, _DVia],
		[0, 0]
	];
	var Table$ = [
		3,
		n0,
		_Ta,
		0,
		[
			_N,
			_DN,
			_D,
			_Ow,
			_CTr,
			_UT,
			_LAT,
			_LATa,
			_Ret,
			_SDto,
			_PK,
			_VOT,
			_VET,
			_TTab,
			_Par,
			_CBr,
			_IRWLF,
			_TT,
			_CI,
			_VIe,
			_FT,
			_VD,
			_IMDV,
			_IMV,
			_ITM,
			_St,
			_RLSP
		],
		[
			0,
			0,
			0,
			0,
			4,
			4,
			4,
			4,
			1,
			() => StorageDescriptor$,
			() => ColumnList,
			0,
			0,
			0,
			128,
			0,
			2,
			() => TableIdentifier$,
			0,
			0,
			() => FederatedTable$,
			() => ViewDefinition$,
			2,
			2,
			() => IcebergTableMetadata$,
			() => TableStatus$,
			() => RLSProperties$
		],
		1
	];
	var TableError$ = [
		3,
		n0,
		_TEa,
		0,
		[_TN, _ED],
		[0, () => ErrorDetail$]
	];
	var TableIdentifier$ = [
		3,
		n0,
		_TIab,
		0,
		[
			_CI,
			_DN,
			_N,
			_Reg
		],
		[
			0,
			0,
			0,
			0
		]
	];
	var TableInput$ = [
		3,
		n0,
		_TIa,
		0,
		[
			_N,
			_D,
			_Ow,
			_LAT,
			_LATa,
			_Ret,
			_SDto,
			_PK,
			_VOT,
			_VET,
			_TTab,
			_Par,
			_TT,
			_FT,
			_VD
		],
		[
			0,
			0,
			0,
			4,
			4,
			1,
			() => StorageDescriptor$,
			() => ColumnList,
			0,
			0,
			0,
			128,
			() => TableIdentifier$,
			() => FederatedTable$,
			() => ViewDefinitionInput$
		],
		1
	];
	var TableOptimizer$ = [
		3,
		n0,
		_TOa,
		0,
		[
			_t,
			_co,
			_lR,
			_cS
		],
		[
			0,
			() => TableOptimizerConfiguration$,
			() => TableOptimizerRun$,
			0
		]
	];
	var TableOptimizerConfiguration$ = [
		3,
		n0,
		_TOC,
		0,
		[
			_rA,
			_en,
			_vC,
			_cC,
			_rC,
			_oFDC
		],
		[
			0,
			2,
			() => TableOptimizerVpcConfiguration$,
			() => CompactionConfiguration$,
			() => RetentionConfiguration$,
			() => OrphanFileDeletionConfiguration$
		]
	];
	var TableOptimizerRun$ = [
		3,
		n0,
		_TORa,
		0,
		[
			_eT,
			_sT,
			_eTn,
			_m,
			_e,
			_cM,
			_cSo,
			_rM,
			_oFDM
		],
		[
			0,
			4,
			4,
			() => RunMetrics$,
			0,
			() => CompactionMetrics$,
			0,
			() => RetentionMetrics$,
			() => OrphanFileDeletionMetrics$
		]
	];
	var TableStatus$ = [
		3,
		n0,
		_TSa,
		0,
		[
			_RBe,
			_UBpd,
			_RTeq,
			_UT,
			_A,
			_Sta,
			_Er,
			_Det
		],
		[
			0,
			0,
			4,
			4,
			0,
			0,
			() => ErrorDetail$,
			() => StatusDetails$
		]
	];
	var TableVersion$ = [
		3,
		n0,
		_TVa,
		0,
		[_Ta, _VIe],
		[() => Table$, 0]
	];
	var TableVersionError$ = [
		3,
		n0,
		_TVE,
		0,
		[
			_TN,
			_VIe,
			_ED
		],
		[
			0,
			0,
			() => ErrorDetail$
		]
	];
	var Tag$ = [
		3,
		n0,
		_Tag_,
		0,
		[_k, _v],
		[0, 0]
	];
	var TagResourceRequest$ = [
		3,
		n0,
		_TRR,
		0,
		[_RAe, _TTA],
		[0, 128],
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
	var TargetProcessingProperties$ = [
		3,
		n0,
		_TPP,
		0,
		[
			_RA,
			_KA,
			_CNo,
			_EBA
		],
		[
			0,
			0,
			0,
			0
		]
	];
	var TargetRedshiftCatalog$ = [
		3,
		n0,
		_TRC,
		0,
		[_CAa],
		[0],
		1
	];
	var TargetTableConfig$ = [
		3,
		n0,
		_TTC,
		0,
		[
			_US,
			_PSa,
			_TTN,
			_IAnt
		],
		[
			0,
			() => IntegrationPartitionSpecList,
			0,
			0
		]
	];
	var TaskRun$ = [
		3,
		n0,
		_TRa,
		0,
		[
			_TIr,
			_TRI,
			_St,
			_LGN,
			_Pro,
			_ES,
			_SO,
			_LMO,
			_COo,
			_ETx
		],
		[
			0,
			0,
			0,
			0,
			() => TaskRunProperties$,
			0,
			4,
			4,
			4,
			1
		]
	];
	var TaskRunFilterCriteria$ = [
		3,
		n0,
		_TRFC,
		0,
		[
			_TRT,
			_St,
			_SB,
			_SAta
		],
		[
			0,
			0,
			4,
			4
		]
	];
	var TaskRunProperties$ = [
		3,
		n0,
		_TRPa,
		0,
		[
			_TTas,
			_ILTRP,
			_ELTRP,
			_LSGTRP,
			_FMTRP
		],
		[
			0,
			() => ImportLabelsTaskRunProperties$,
			() => ExportLabelsTaskRunProperties$,
			() => LabelingSetGenerationTaskRunProperties$,
			() => FindMatchesTaskRunProperties$
		]
	];
	var TaskRunSortCriteria$ = [
		3,
		n0,
		_TRSC,
		0,
		[_C, _SDo],
		[0, 0],
		2
	];
	var TestConnectionInput$ = [
		3,
		n0,
		_TCI,
		0,
		[
			_CTo,
			_CPo,
			_ACuth
		],
		[
			0,
			128,
			[() => AuthenticationConfigurationInput$, 0]
		],
		2
	];
	var TestConnectionRequest$ = [
		3,
		n0,
		_TCR,
		0,
		[
			_CNo,
			_CI,
			_TCI
		],
		[
			0,
			0,
			[() => TestConnectionInput$, 0]
		]
	];
	var TestConnectionResponse$ = [
		3,
		n0,
		_TCRe,
		0,
		[],
		[]
	];
	var TimestampedInclusionAnnotation$ = [
		3,
		n0,
		_TIA,
		0,
		[_V, _LMO],
		[0, 4]
	];
	var TimestampFilter$ = [
		3,
		n0,
		_TF,
		0,
		[_RBec, _RAeco],
		[4, 4]
	];
	var TransformConfigParameter$ = [
		3,
		n0,
		_TCP,
		0,
		[
			_N,
			_Ty,
			_VR,
			_VM,
			_V,
			_LT,
			_IOs
		],
		[
			0,
			0,
			0,
			0,
			64,
			0,
			2
		],
		2
	];
	var TransformEncryption$ = [
		3,
		n0,
		_TEr,
		0,
		[_MUDE, _TRSCN],
		[() => MLUserDataEncryption$, 0]
	];
	var TransformFilterCriteria$ = [
		3,
		n0,
		_TFC,
		0,
		[
			_N,
			_TTr,
			_St,
			_GV,
			_CB,
			_CA,
			_LMB,
			_LMA,
			_S
		],
		[
			0,
			0,
			0,
			0,
			4,
			4,
			4,
			4,
			() => TransformSchema
		]
	];
	var TransformParameters$ = [
		3,
		n0,
		_TPr,
		0,
		[_TTr, _FMP],
		[0, () => FindMatchesParameters$],
		1
	];
	var TransformSortCriteria$ = [
		3,
		n0,
		_TSC,
		0,
		[_C, _SDo],
		[0, 0],
		2
	];
	var Trigger$ = [
		3,
		n0,
		_Tri,
		0,
		[
			_N,
			_WN,
			_Id,
			_Ty,
			_Sta,
			_D,
			_Sch,
			_Ac,
			_Pre,
			_EBC
		],
		[
			0,
			0,
			0,
			0,
			0,
			0,
			0,
			() => ActionList,
			() => Predicate$,
			() => EventBatchingCondition$
		]
	];
	var TriggerNodeDetails$ = [
		3,
		n0,
		_TND,
		0,
		[_Tri],
		[() => Trigger$]
	];
	var TriggerUpdate$ = [
		3,
		n0,
		_TUr,
		0,
		[
			_N,
			_D,
			_Sch,
			_Ac,
			_Pre,
			_EBC
		],
		[
			0,
			0,
			0,
			() => ActionList,
			() => Predicate$,
			() => EventBatchingCondition$
		]
	];
	var UnfilteredPartition$ = [
		3,
		n0,
		_UPn,
		0,
		[
			_Part,
			_ACutho,
			_IRWLF
		],
		[
			() => Partition$,
			64,
			2
		]
	];
	var Union$ = [
		3,
		n0,
		_Un,
		0,
		[
			_N,
			_I,
			_UTn
		],
		[
			0,
			64,
			0
		],
		3
	];
	var UntagResourceRequest$ = [
		3,
		n0,
		_URR,
		0,
		[_RAe, _TTR],
		[0, 64],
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
	var UpdateAssetRequest$ = [
		3,
		n0,
		_UAR,
		0,
		[
			_Ide,
			_N,
			_D,
			_CTl
		],
		[
			[0, 1],
			0,
			0,
			[0, 4]
		],
		1
	];
	var UpdateAssetResponse$ = [
		3,
		n0,
		_UARp,
		0,
		[
			_Id,
			_N,
			_D,
			_UA
		],
		[
			0,
			0,
			0,
			4
		],
		1
	];
	var UpdateBlueprintRequest$ = [
		3,
		n0,
		_UBR,
		0,
		[
			_N,
			_BL,
			_D
		],
		[
			0,
			0,
			0
		],
		2
	];
	var UpdateBlueprintResponse$ = [
		3,
		n0,
		_UBRp,
		0,
		[_N],
		[0]
	];
	var UpdateCatalogRequest$ = [
		3,
		n0,
		_UCR,
		0,
		[_CI, _CIa],
		[0, () => CatalogInput$],
		2
	];
	var UpdateCatalogResponse$ = [
		3,
		n0,
		_UCRp,
		0,
		[],
		[]
	];
	var UpdateClassifierRequest$ = [
		3,
		n0,
		_UCRpd,
		0,
		[
			_GC,
			_XMLC,
			_JC,
			_CCs
		],
		[
			() => UpdateGrokClassifierRequest$,
			() => UpdateXMLClassifierRequest$,
			() => UpdateJsonClassifierRequest$,
			() => UpdateCsvClassifierRequest$
		]
	];
	var UpdateClassifierResponse$ = [
		3,
		n0,
		_UCRpda,
		0,
		[],
		[]
	];
	var UpdateColumnStatisticsForPartitionRequest$ = [
		3,
		n0,
		_UCSFPR,
		0,
		[
			_DN,
			_TN,
			_PV,
			_CSL,
			_CI
		],
		[
			0,
			0,
			64,
			() => UpdateColumnStatisticsList,
			0
		],
		4
	];
	var UpdateColumnStatisticsForPartitionResponse$ = [
		3,
		n0,
		_UCSFPRp,
		0,
		[_E],
		[() => ColumnStatisticsErrors]
	];
	var UpdateColumnStatisticsForTableRequest$ = [
		3,
		n0,
		_UCSFTR,
		0,
		[
			_DN,
			_TN,
			_CSL,
			_CI
		],
		[
			0,
			0,
			() => UpdateColumnStatisticsList,
			0
		],
		3
	];
	var UpdateColumnStatisticsForTableResponse$ = [
		3,
		n0,
		_UCSFTRp,
		0,
		[_E],
		[() => ColumnStatisticsErrors]
	];
	var UpdateColumnStatisticsTaskSettingsRequest$ = [
		3,
		n0,
		_UCSTSR,
		0,
		[
			_DN,
			_TN,
			_Rol,
			_Sch,
			_CNLo,
			_SSa,
			_CID,
			_SC
		],
		[
			0,
			0,
			0,
			0,
			64,
			1,
			0,
			0
		],
		2
	];
	var UpdateColumnStatisticsTaskSettingsResponse$ = [
		3,
		n0,
		_UCSTSRp,
		0,
		[],
		[]
	];
	var UpdateConnectionRequest$ = [
		3,
		n0,
		_UCRpdat,
		0,
		[
			_N,
			_CIon,
			_CI
		],
		[
			0,
			[() => ConnectionInput$, 0],
			0
		],
		2
	];
	var UpdateConnectionResponse$ = [
		3,
		n0,
		_UCRpdate,
		0,
		[],
		[]
	];
	var UpdateCrawlerRequest$ = [
		3,
		n0,
		_UCRpdater,
		0,
		[
			_N,
			_Rol,
			_DN,
			_D,
			_Targ,
			_Sch,
			_Cla,
			_TP,
			_SCP,
			_RP,
			_LC,
			_LFC,
			_Conf,
			_CSC,
			_CI
		],
		[
			0,
			0,
			0,
			0,
			() => CrawlerTargets$,
			0,
			64,
			0,
			() => SchemaChangePolicy$,
			() => RecrawlPolicy$,
			() => LineageConfiguration$,
			() => LakeFormationConfiguration$,
			0,
			0,
			0
		],
		1
	];
	var UpdateCrawlerResponse$ = [
		3,
		n0,
		_UCRpdatera,
		0,
		[],
		[]
	];
	var UpdateCrawlerScheduleRequest$ = [
		3,
		n0,
		_UCSR,
		0,
		[_CN, _Sch],
		[0, 0],
		1
	];
	var UpdateCrawlerScheduleResponse$ = [
		3,
		n0,
		_UCSRp,
		0,
		[],
		[]
	];
	var UpdateCsvClassifierRequest$ = [
		3,
		n0,
		_UCCR,
		0,
		[
			_N,
			_De,
			_QS,
			_CHo,
			_H,
			_DVT,
			_ASC,
			_CDC,
			_CDu,
			_Se
		],
		[
			0,
			0,
			0,
			0,
			64,
			2,
			2,
			2,
			64,
			0
		],
		1
	];
	var UpdateDatabaseRequest$ = [
		3,
		n0,
		_UDR,
		0,
		[
			_N,
			_DI,
			_CI
		],
		[
			0,
			() => DatabaseInput$,
			0
		],
		2
	];
	var UpdateDatabaseResponse$ = [
		3,
		n0,
		_UDRp,
		0,
		[],
		[]
	];
	var UpdateDataQualityEvaluationConfigRequest$ = [
		3,
		n0,
		_UDQECR,
		0,
		[
			_N,
			_DSa,
			_RN,
			_MRN,
			_Tr,
			_SEc,
			_SAt,
			_EA,
			_PRa,
			_Rol,
			_NOW,
			_T,
			_ARO,
			_ADS
		],
		[
			0,
			() => DataQualityEvaluationConfigDataSource$,
			0,
			0,
			64,
			0,
			4,
			4,
			2,
			0,
			1,
			1,
			() => DataQualityEvaluationConfigAdditionalRunOptions$,
			() => DataSourceMap
		],
		1
	];
	var UpdateDataQualityEvaluationConfigResponse$ = [
		3,
		n0,
		_UDQECRp,
		0,
		[
			_N,
			_ERM,
			_CO,
			_LMO,
			_L,
			_DSa,
			_RN,
			_MRN,
			_Tr,
			_SEc,
			_SAt,
			_EA,
			_PRa,
			_Rol,
			_NOW,
			_T,
			_ARO,
			_ADS
		],
		[
			0,
			0,
			4,
			4,
			0,
			() => DataQualityEvaluationConfigDataSource$,
			0,
			0,
			64,
			0,
			4,
			4,
			2,
			0,
			1,
			1,
			() => DataQualityEvaluationConfigAdditionalRunOptions$,
			() => DataSourceMap
		]
	];
	var UpdateDataQualityRulesetRequest$ = [
		3,
		n0,
		_UDQRR,
		0,
		[
			_N,
			_D,
			_Rul
		],
		[
			0,
			0,
			0
		],
		1
	];
	var UpdateDataQualityRulesetResponse$ = [
		3,
		n0,
		_UDQRRp,
		0,
		[
			_N,
			_D,
			_Rul
		],
		[
			0,
			0,
			0
		]
	];
	var UpdateDevEndpointRequest$ = [
		3,
		n0,
		_UDER,
		0,
		[
			_EN,
			_PKu,
			_APK,
			_DPK,
			_CLu,
			_UEL,
			_DAe,
			_AAd
		],
		[
			0,
			0,
			64,
			64,
			() => DevEndpointCustomLibraries$,
			2,
			64,
			128
		],
		1
	];
	var UpdateDevEndpointResponse$ = [
		3,
		n0,
		_UDERp,
		0,
		[],
		[]
	];
	var UpdateGlossaryRequest$ = [
		3,
		n0,
		_UGR,
		0,
		[
			_Ide,
			_N,
			_D,
			_CTl
		],
		[
			[0, 1],
			0,
			0,
			[0, 4]
		],
		1
	];
	var UpdateGlossaryResponse$ = [
		3,
		n0,
		_UGRp,
		0,
		[
			_Id,
			_N,
			_D
		],
		[
			0,
			0,
			0
		]
	];
	var UpdateGlossaryTermRequest$ = [
		3,
		n0,
		_UGTR,
		0,
		[
			_Ide,
			_N,
			_SDh,
			_LD,
			_CTl
		],
		[
			[0, 1],
			0,
			0,
			0,
			[0, 4]
		],
		1
	];
	var UpdateGlossaryTermResponse$ = [
		3,
		n0,
		_UGTRp,
		0,
		[
			_Id,
			_GIl,
			_N,
			_SDh,
			_LD
		],
		[
			0,
			0,
			0,
			0,
			0
		]
	];
	var UpdateGlueIdentityCenterConfigurationRequest$ = [
		3,
		n0,
		_UGICCR,
		0,
		[_Sco, _UBSE],
		[64, 2]
	];
	var UpdateGlueIdentityCenterConfigurationResponse$ = [
		3,
		n0,
		_UGICCRp,
		0,
		[],
		[]
	];
	var UpdateGrokClassifierRequest$ = [
		3,
		n0,
		_UGCR,
		0,
		[
			_N,
			_Clas,
			_GP,
			_CPus
		],
		[
			0,
			0,
			0,
			0
		],
		1
	];
	var UpdateIcebergInput$ = [
		3,
		n0,
		_UII,
		0,
		[_UITI],
		[() => UpdateIcebergTableInput$],
		1
	];
	var UpdateIcebergTableInput$ = [
		3,
		n0,
		_UITI,
		0,
		[_Up],
		[() => IcebergTableUpdateList],
		1
	];
	var UpdateIntegrationResourcePropertyRequest$ = [
		3,
		n0,
		_UIRPR,
		0,
		[
			_RAe,
			_SPP,
			_TPP
		],
		[
			0,
			() => SourceProcessingProperties$,
			() => TargetProcessingProperties$
		],
		1
	];
	var UpdateIntegrationResourcePropertyResponse$ = [
		3,
		n0,
		_UIRPRp,
		0,
		[
			_RAe,
			_RPA,
			_SPP,
			_TPP
		],
		[
			0,
			0,
			() => SourceProcessingProperties$,
			() => TargetProcessingProperties$
		]
	];
	var UpdateIntegrationTablePropertiesRequest$ = [
		3,
		n0,
		_UITPR,
		0,
		[
			_RAe,
			_TN,
			_STC,
			_TTC
		],
		[
			0,
			0,
			() => SourceTableConfig$,
			() => TargetTableConfig$
		],
		2
	];
	var UpdateIntegrationTablePropertiesResponse$ = [
		3,
		n0,
		_UITPRp,
		0,
		[],
		[]
	];
	var UpdateJobFromSourceControlRequest$ = [
		3,
		n0,
		_UJFSCR,
		0,
		[
			_JN,
			_Prov,
			_RNep,
			_ROep,
			_BNr,
			_Fol,
			_CIom,
			_AS,
			_ATuth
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
			0
		]
	];
	var UpdateJobFromSourceControlResponse$ = [
		3,
		n0,
		_UJFSCRp,
		0,
		[_JN],
		[0]
	];
	var UpdateJobRequest$ = [
		3,
		n0,
		_UJR,
		0,
		[_JN, _JU],
		[0, [() => JobUpdate$, 0]],
		2
	];
	var UpdateJobResponse$ = [
		3,
		n0,
		_UJRp,
		0,
		[_JN],
		[0]
	];
	var UpdateJsonClassifierRequest$ = [
		3,
		n0,
		_UJCR,
		0,
		[_N, _JP],
		[0, 0],
		1
	];
	var UpdateMLTransformRequest$ = [
		3,
		n0,
		_UMLTR,
		0,
		[
			_TIr,
			_N,
			_D,
			_Par,
			_Rol,
			_GV,
			_MCax,
			_WT,
			_NOW,
			_T,
			_MR
		],
		[
			0,
			0,
			0,
			() => TransformParameters$,
			0,
			0,
			1,
			0,
			1,
			1,
			1
		],
		1
	];
	var UpdateMLTransformResponse$ = [
		3,
		n0,
		_UMLTRp,
		0,
		[_TIr],
		[0]
	];
	var UpdateOpenTableFormatInput$ = [
		3,
		n0,
		_UOTFI,
		0,
		[_UII],
		[() => UpdateIcebergInput$]
	];
	var UpdatePartitionRequest$ = [
		3,
		n0,
		_UPR,
		0,
		[
			_DN,
			_TN,
			_PVL,
			_PIa,
			_CI
		],
		[
			0,
			0,
			64,
			() => PartitionInput$,
			0
		],
		4
	];
	var UpdatePartitionResponse$ = [
		3,
		n0,
		_UPRp,
		0,
		[],
		[]
	];
	var UpdateRegistryInput$ = [
		3,
		n0,
		_URI,
		0,
		[_RIe, _D],
		[() => RegistryId$, 0],
		2
	];
	var UpdateRegistryResponse$ = [
		3,
		n0,
		_URRp,
		0,
		[_RNe, _RAeg],
		[0, 0]
	];
	var UpdateSchemaInput$ = [
		3,
		n0,
		_USI,
		0,
		[
			_SIc,
			_SVN,
			_Comp,
			_D
		],
		[
			() => SchemaId$,
			() => SchemaVersionNumber$,
			0,
			0
		],
		1
	];
	var UpdateSchemaResponse$ = [
		3,
		n0,
		_USR,
		0,
		[
			_SAc,
			_SN,
			_RNe
		],
		[
			0,
			0,
			0
		]
	];
	var UpdateSourceControlFromJobRequest$ = [
		3,
		n0,
		_USCFJR,
		0,
		[
			_JN,
			_Prov,
			_RNep,
			_ROep,
			_BNr,
			_Fol,
			_CIom,
			_AS,
			_ATuth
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
			0
		]
	];
	var UpdateSourceControlFromJobResponse$ = [
		3,
		n0,
		_USCFJRp,
		0,
		[_JN],
		[0]
	];
	var UpdateTableOptimizerRequest$ = [
		3,
		n0,
		_UTOR,
		0,
		[
			_CI,
			_DN,
			_TN,
			_Ty,
			_TOC
		],
		[
			0,
			0,
			0,
			0,
			() => TableOptimizerConfiguration$
		],
		5
	];
	var UpdateTableOptimizerResponse$ = [
		3,
		n0,
		_UTORp,
		0,
		[],
		[]
	];
	var UpdateTableRequest$ = [
		3,
		n0,
		_UTR,
		0,
		[
			_DN,
			_CI,
			_N,
			_TIa,
			_SAk,
			_TI,
			_VIe,
			_VUA,
			_Forc,
			_UOTFI
		],
		[
			0,
			0,
			0,
			() => TableInput$,
			2,
			0,
			0,
			0,
			2,
			() => UpdateOpenTableFormatInput$
		],
		1
	];
	var UpdateTableResponse$ = [
		3,
		n0,
		_UTRp,
		0,
		[],
		[]
	];
	var UpdateTriggerRequest$ = [
		3,
		n0,
		_UTRpd,
		0,
		[_N, _TUr],
		[0, () => TriggerUpdate$],
		2
	];
	var UpdateTriggerResponse$ = [
		3,
		n0,
		_UTRpda,
		0,
		[_Tri],
		[() => Trigger$]
	];
	var UpdateUsageProfileRequest$ = [
		3,
		n0,
		_UUPR,
		0,
		[
			_N,
			_Conf,
			_D
		],
		[
			0,
			() => ProfileConfiguration$,
			0
		],
		2
	];
	var UpdateUsageProfileResponse$ = [
		3,
		n0,
		_UUPRp,
		0,
		[_N],
		[0]
	];
	var UpdateUserDefinedFunctionRequest$ = [
		3,
		n0,
		_UUDFR,
		0,
		[
			_DN,
			_FNu,
			_FI,
			_CI
		],
		[
			0,
			0,
			() => UserDefinedFunctionInput$,
			0
		],
		3
	];
	var UpdateUserDefinedFunctionResponse$ = [
		3,
		n0,
		_UUDFRp,
		0,
		[],
		[]
	];
	var UpdateWorkflowRequest$ = [
		3,
		n0,
		_UWR,
		0,
		[
			_N,
			_D,
			_DRP,
			_MCR
		],
		[
			0,
			0,
			128,
			1
		],
		1
	];
	var UpdateWorkflowResponse$ = [
		3,
		n0,
		_UWRp,
		0,
		[_N],
		[0]
	];
	var UpdateXMLClassifierRequest$ = [
		3,
		n0,
		_UXMLCR,
		0,
		[
			_N,
			_Clas,
			_RTo
		],
		[
			0,
			0,
			0
		],
		1
	];
	var UpsertRedshiftTargetOptions$ = [
		3,
		n0,
		_URTO,
		0,
		[
			_TLa,
			_CNo,
			_UKp
		],
		[
			0,
			0,
			64
		]
	];
	var UsageProfileDefinition$ = [
		3,
		n0,
		_UPD,
		0,
		[
			_N,
			_D,
			_CO,
			_LMO
		],
		[
			0,
			0,
			4,
			4
		]
	];
	var UserDefinedFunction$ = [
		3,
		n0,
		_UDF,
		0,
		[
			_FNu,
			_DN,
			_CNl,
			_ON,
			_FTu,
			_OT,
			_CTr,
			_RUes,
			_ALr,
			_GM,
			_CI
		],
		[
			0,
			0,
			0,
			0,
			0,
			0,
			4,
			() => ResourceUriList,
			0,
			0,
			0
		]
	];
	var UserDefinedFunctionInput$ = [
		3,
		n0,
		_UDFI,
		0,
		[
			_FNu,
			_CNl,
			_ON,
			_FTu,
			_OT,
			_RUes,
			_ALr,
			_GM
		],
		[
			0,
			0,
			0,
			0,
			0,
			() => ResourceUriList,
			0,
			0
		]
	];
	var ViewDefinition$ = [
		3,
		n0,
		_VD,
		0,
		[
			_IPs,
			_IMs,
			_Def,
			_VVI,
			_VVT,
			_RSef,
			_LRT,
			_SOu,
			_SOVI,
			_SOSu,
			_Repr,
			_SPI
		],
		[
			2,
			2,
			0,
			1,
			0,
			1,
			0,
			64,
			65,
			() => SubObjectsStatisticsList,
			() => ViewRepresentationList,
			128
		]
	];
	var ViewDefinitionInput$ = [
		3,
		n0,
		_VDI,
		0,
		[
			_IPs,
			_IMs,
			_Def,
			_Repr,
			_VVI,
			_VVT,
			_RSef,
			_LRT,
			_SOu,
			_SOVI,
			_SOSu,
			_SPI
		],
		[
			2,
			2,
			0,
			() => ViewRepresentationInputList,
			1,
			0,
			1,
			0,
			64,
			65,
			() => SubObjectsStatisticsList,
			128
		]
	];
	var ViewRepresentation$ = [
		3,
		n0,
		_VRi,
		0,
		[
			_Dia,
			_DVia,
			_VOT,
			_VET,
			_VCa,
			_ISs
		],
		[
			0,
			0,
			0,
			0,
			0,
			2
		]
	];
	var ViewRepresentationInput$ = [
		3,
		n0,
		_VRI,
		0,
		[
			_Dia,
			_DVia,
			_VOT,
			_VCa,
			_VET
		],
		[
			0,
			0,
			0,
			0,
			0
		]
	];
	var ViewValidation$ = [
		3,
		n0,
		_VVi,
		0,
		[
			_Dia,
			_DVia,
			_VVTi,
			_UT,
			_Sta,
			_Er
		],
		[
			0,
			0,
			0,
			4,
			0,
			() => ErrorDetail$
		]
	];
	var Workflow$ = [
		3,
		n0,
		_Wo,
		0,
		[
			_N,
			_D,
			_DRP,
			_CO,
			_LMO,
			_LR,
			_Gr,
			_MCR,
			_BD
		],
		[
			0,
			0,
			128,
			4,
			4,
			() => WorkflowRun$,
			() => WorkflowGraph$,
			1,
			() => BlueprintDetails$
		]
	];
	var WorkflowGraph$ = [
		3,
		n0,
		_WG,
		0,
		[_Nod, _Edg],
		[() => NodeList, () => EdgeList]
	];
	var WorkflowRun$ = [
		3,
		n0,
		_WR,
		0,
		[
			_N,
			_WRI,
			_PRI,
			_WRP,
			_SO,
			_COo,
			_St,
			_EM,
			_Stati,
			_Gr,
			_SEBC
		],
		[
			0,
			0,
			0,
			128,
			4,
			4,
			0,
			0,
			() => WorkflowRunStatistics$,
			() => WorkflowGraph$,
			() => StartingEventBatchCondition$
		]
	];
	var WorkflowRunStatistics$ = [
		3,
		n0,
		_WRS,
		0,
		[
			_TAo,
			_TAi,
			_FA,
			_SAto,
			_SAu,
			_RAu,
			_EAr,
			_WA
		],
		[
			1,
			1,
			1,
			1,
			1,
			1,
			1,
			1
		]
	];
	var XMLClassifier$ = [
		3,
		n0,
		_XMLC,
		0,
		[
			_N,
			_Clas,
			_CTre,
			_LU,
			_Ver,
			_RTo
		],
		[
			0,
			0,
			4,
			4,
			1,
			0
		],
		2
	];
	var ActionList = [
		1,
		n0,
		_ALc,
		0,
		() => Action$
	];
	var AggregateOperations = [
		1,
		n0,
		_AOg,
		0,
		() => AggregateOperation$
	];
	var AllowedValues = [
		1,
		n0,
		_AVl,
		0,
		() => AllowedValue$
	];
	var AmazonRedshiftAdvancedOptions = [
		1,
		n0,
		_ARAOm,
		0,
		() => AmazonRedshiftAdvancedOption$
	];
	var AnnotationErrorList = [
		1,
		n0,
		_AEL,
		0,
		() => AnnotationError$
	];
	var AnnotationList = [
		1,
		n0,
		_ALn,
		0,
		() => StatisticAnnotation$
	];
	var AssetTypeItemList = [
		1,
		n0,
		_ATIL,
		0,
		() => AssetTypeItem$
	];
	var BackfillErroredPartitionsList = [
		1,
		n0,
		_BEPL,
		0,
		() => PartitionValueList$
	];
	var BackfillErrors = [
		1,
		n0,
		_BEa,
		0,
		() => BackfillError$
	];
	var BatchDeletePartitionValueList = [
		1,
		n0,
		_BDPVL,
		0,
		() => PartitionValueList$
	];
	var BatchGetPartitionValueList = [
		1,
		n0,
		_BGPVL,
		0,
		() => PartitionValueList$
	];
	var BatchGetTableOptimizerEntries = [
		1,
		n0,
		_BGTOEat,
		0,
		() => BatchGetTableOptimizerEntry$
	];
	var BatchGetTableOptimizerErrors = [
		1,
		n0,
		_BGTOEatc,
		0,
		() => BatchGetTableOptimizerError$
	];
	var BatchStopJobRunErrorList = [
		1,
		n0,
		_BSJREL,
		0,
		() => BatchStopJobRunError$
	];
	var BatchStopJobRunSuccessfulSubmissionList = [
		1,
		n0,
		_BSJRSSL,
		0,
		() => BatchStopJobRunSuccessfulSubmission$
	];
	var BatchTableOptimizers = [
		1,
		n0,
		_BTOa,
		0,
		() => BatchTableOptimizer$
	];
	var BatchUpdatePartitionFailureList = [
		1,
		n0,
		_BUPFL,
		0,
		() => BatchUpdatePartitionFailureEntry$
	];
	var BatchUpdatePartitionRequestEntryList = [
		1,
		n0,
		_BUPREL,
		0,
		() => BatchUpdatePartitionRequestEntry$
	];
	var BlueprintRuns = [
		1,
		n0,
		_BRl,
		0,
		() => BlueprintRun$
	];
	var Blueprints = [
		1,
		n0,
		_B,
		0,
		() => Blueprint$
	];
	var CatalogEntries = [
		1,
		n0,
		_CEat,
		0,
		() => CatalogEntry$
	];
	var CatalogList = [
		1,
		n0,
		_CLa,
		0,
		() => Catalog$
	];
	var CatalogTargetList = [
		1,
		n0,
		_CTL,
		0,
		() => CatalogTarget$
	];
	var ClassifierList = [
		1,
		n0,
		_CLl,
		0,
		() => Classifier$
	];
	var CodeGenNodeArgs = [
		1,
		n0,
		_CGNAo,
		0,
		() => CodeGenNodeArg$
	];
	var ColumnErrors = [
		1,
		n0,
		_CEol,
		0,
		() => ColumnError$
	];
	var ColumnImportanceList = [
		1,
		n0,
		_CIL,
		0,
		() => ColumnImportance$
	];
	var ColumnList = [
		1,
		n0,
		_CLol,
		0,
		() => Column$
	];
	var ColumnRowFilterList = [
		1,
		n0,
		_CRFL,
		0,
		() => ColumnRowFilter$
	];
	var ColumnStatisticsErrors = [
		1,
		n0,
		_CSEol,
		0,
		() => ColumnStatisticsError$
	];
	var ColumnStatisticsList = [
		1,
		n0,
		_CSL,
		0,
		() => ColumnStatistics$
	];
	var ColumnStatisticsTaskRunsList = [
		1,
		n0,
		_CSTRL,
		0,
		() => ColumnStatisticsTaskRun$
	];
	var ConditionExpressionList = [
		1,
		n0,
		_CEL,
		0,
		() => ConditionExpression$
	];
	var ConditionList = [
		1,
		n0,
		_CLon,
		0,
		() => Condition$
	];
	var ConnectionList = [
		1,
		n0,
		_CLo,
		0,
		() => Connection$
	];
	var ConnectionTypeList = [
		1,
		n0,
		_CTLo,
		0,
		() => ConnectionTypeBrief$
	];
	var ConnectionTypeVariantList = [
		1,
		n0,
		_CTVL,
		0,
		() => ConnectionTypeVariant$
	];
	var ConnectorPropertyList = [
		1,
		n0,
		_CPL,
		0,
		() => ConnectorProperty$
	];
	var CrawlerHistoryList = [
		1,
		n0,
		_CHL,
		0,
		() => CrawlerHistory$
	];
	var CrawlerList = [
		1,
		n0,
		_CLr,
		0,
		() => Crawler$
	];
	var CrawlerMetricsList = [
		1,
		n0,
		_CML,
		0,
		() => CrawlerMetrics$
	];
	var CrawlList = [
		1,
		n0,
		_CLra,
		0,
		() => Crawl$
	];
	var CrawlsFilterList = [
		1,
		n0,
		_CFL,
		0,
		() => CrawlsFilter$
	];
	var CustomEntityTypes = [
		1,
		n0,
		_CET,
		0,
		() => CustomEntityType$
	];
	var DagEdges = [
		1,
		n0,
		_DEa,
		0,
		() => CodeGenEdge$
	];
	var DagNodes = [
		1,
		n0,
		_DNa,
		0,
		() => CodeGenNode$
	];
	var DatabaseList = [
		1,
		n0,
		_DL,
		0,
		() => Database$
	];
	var DataQualityAnalyzerResults = [
		1,
		n0,
		_DQARa,
		0,
		[() => DataQualityAnalyzerResult$, 0]
	];
	var DataQualityEvaluationConfigList = [
		1,
		n0,
		_DQECL,
		0,
		() => DataQualityEvaluationConfigListDetails$
	];
	var DataQualityObservations = [
		1,
		n0,
		_DQOa,
		0,
		[() => DataQualityObservation$, 0]
	];
	var DataQualityResultDescriptionList = [
		1,
		n0,
		_DQRDL,
		0,
		() => DataQualityResultDescription$
	];
	var DataQualityResultsList = [
		1,
		n0,
		_DQRL,
		0,
		[() => DataQualityResult$, 0]
	];
	var DataQualityResultsV2DescriptionList = [
		1,
		n0,
		_DQRVDL,
		0,
		() => DataQualityResultsV2Description$
	];
	var DataQualityResultV2List = [
		1,
		n0,
		_DQRVL,
		0,
		[() => DataQualityResultV2Item$, 0]
	];
	var DataQualityRuleRecommendationRunList = [
		1,
		n0,
		_DQRRRL,
		0,
		() => DataQualityRuleRecommendationRunDescription$
	];
	var DataQualityRuleResults = [
		1,
		n0,
		_DQRR,
		0,
		[() => DataQualityRuleResult$, 0]
	];
	var DataQualityRulesetEvaluationRunList = [
		1,
		n0,
		_DQRERL,
		0,
		() => DataQualityRulesetEvaluationRunDescription$
	];
	var DataQualityRulesetEvaluationRunsList = [
		1,
		n0,
		_DQRERLa,
		0,
		() => DataQualityRulesetEvaluationRun$
	];
	var DataQualityRulesetList = [
		1,
		n0,
		_DQRLa,
		0,
		() => DataQualityRulesetListDetails$
	];
	var DeltaTargetList = [
		1,
		n0,
		_DTL,
		0,
		() => DeltaTarget$
	];
	var DevEndpointList = [
		1,
		n0,
		_DEL,
		0,
		() => DevEndpoint$
	];
	var DynamoDBTargetList = [
		1,
		n0,
		_DDBTL,
		0,
		() => DynamoDBTarget$
	];
	var EdgeList = [
		1,
		n0,
		_ELd,
		0,
		() => Edge$
	];
	var EntityList = [
		1,
		n0,
		_ELn,
		0,
		() => Entity$
	];
	var FieldsList = [
		1,
		n0,
		_FL,
		0,
		() => Field$
	];
	var FilterExpressions = [
		1,
		n0,
		_FEil,
		0,
		() => FilterExpression$
	];
	var FilterValues = [
		1,
		n0,
		_FVil,
		0,
		() => FilterValue$
	];
	var FormTypeItemList = [
		1,
		n0,
		_FTIL,
		0,
		() => FormTypeItem$
	];
	var GetResourcePoliciesResponseList = [
		1,
		n0,
		_GRPRL,
		0,
		() => GluePolicy$
	];
	var GetTableVersionsList = [
		1,
		n0,
		_GTVL,
		0,
		() => TableVersion$
	];
	var GlossaryItemList = [
		1,
		n0,
		_GIL,
		0,
		() => GlossaryItem$
	];
	var GlossaryTermItemList = [
		1,
		n0,
		_GTIL,
		0,
		() => GlossaryTermItem$
	];
	var GlueSchemas = [
		1,
		n0,
		_GSl,
		0,
		() => GlueSchema$
	];
	var GlueStudioSchemaColumnList = [
		1,
		n0,
		_GSSCL,
		0,
		() => GlueStudioSchemaColumn$
	];
	var GlueTables = [
		1,
		n0,
		_GTl,
		0,
		() => GlueTable$
	];
	var GroupFiltersList = [
		1,
		n0,
		_GFL,
		0,
		() => GroupFilters$
	];
	var HudiTargetList = [
		1,
		n0,
		_HTL,
		0,
		() => HudiTarget$
	];
	var IcebergPartitionSpecFieldList = [
		1,
		n0,
		_IPSFL,
		0,
		() => IcebergPartitionField$
	];
	var IcebergPartitionSpecList = [
		1,
		n0,
		_IPSL,
		0,
		() => IcebergPartitionSpec$
	];
	var IcebergSchemaList = [
		1,
		n0,
		_ISL,
		0,
		() => IcebergSchema$
	];
	var IcebergSortOrderFieldList = [
		1,
		n0,
		_ISOFL,
		0,
		() => IcebergSortField$
	];
	var IcebergSortOrderList = [
		1,
		n0,
		_ISOL,
		0,
		() => IcebergSortOrder$
	];
	var IcebergStructFieldList = [
		1,
		n0,
		_ISFL,
		0,
		() => IcebergStructField$
	];
	var IcebergTableUpdateList = [
		1,
		n0,
		_ITUL,
		0,
		() => IcebergTableUpdate$
	];
	var IcebergTargetList = [
		1,
		n0,
		_ITL,
		0,
		() => IcebergTarget$
	];
	var InboundIntegrationsList = [
		1,
		n0,
		_IIL,
		0,
		() => InboundIntegration$
	];
	var InclusionAnnotationList = [
		1,
		n0,
		_IAL,
		0,
		() => DatapointInclusionAnnotation$
	];
	var IntegrationErrorList = [
		1,
		n0,
		_IEL,
		0,
		() => IntegrationError$
	];
	var IntegrationFilterList = [
		1,
		n0,
		_IFL,
		0,
		() => IntegrationFilter$
	];
	var IntegrationPartitionSpecList = [
		1,
		n0,
		_IPSLn,
		0,
		() => IntegrationPartition$
	];
	var IntegrationResourcePropertyFilterList = [
		1,
		n0,
		_IRPFL,
		0,
		() => IntegrationResourcePropertyFilter$
	];
	var IntegrationResourcePropertyList = [
		1,
		n0,
		_IRPL,
		0,
		() => IntegrationResourceProperty$
	];
	var IntegrationsList = [
		1,
		n0,
		_IL,
		0,
		() => Integration$
	];
	var IntegrationTablePropertiesFilterList = [
		1,
		n0,
		_ITPFL,
		0,
		() => IntegrationTablePropertiesFilter$
	];
	var IntegrationTablePropertiesList = [
		1,
		n0,
		_ITPL,
		0,
		() => IntegrationTableProperties$
	];
	var IntegrationTagsList = [
		1,
		n0,
		_ITLn,
		0,
		() => Tag$
	];
	var ItemErrorList = [
		1,
		n0,
		_IELt,
		0,
		() => ItemError$
	];
	var IterableFormItemList = [
		1,
		n0,
		_IFIL,
		0,
		() => IterableFormItem$
	];
	var IterableFormListItemList = [
		1,
		n0,
		_IFLIL,
		0,
		() => IterableFormListItem$
	];
	var JdbcTargetList = [
		1,
		n0,
		_JTL,
		0,
		() => JdbcTarget$
	];
	var JobList = [
		1,
		n0,
		_JL,
		0,
		[() => Job$, 0]
	];
	var JobRunList = [
		1,
		n0,
		_JRL,
		0,
		() => JobRun$
	];
	var JoinColumns = [
		1,
		n0,
		_JCoin,
		0,
		() => JoinColumn$
	];
	var KeySchemaElementList = [
		1,
		n0,
		_KSEL,
		0,
		() => KeySchemaElement$
	];
	var MappingList = [
		1,
		n0,
		_MLa,
		0,
		() => MappingEntry$
	];
	var Mappings = [
		1,
		n0,
		_Map,
		0,
		() => Mapping$
	];
	var MaterializedViewRefreshTaskRunsList = [
		1,
		n0,
		_MVRTRL,
		0,
		() => MaterializedViewRefreshTaskRun$
	];
	var MetadataList = [
		1,
		n0,
		_MLe,
		0,
		() => MetadataKeyValuePair$
	];
	var MongoDBTargetList = [
		1,
		n0,
		_MDBTL,
		0,
		() => MongoDBTarget$
	];
	var NodeList = [
		1,
		n0,
		_NL,
		0,
		() => Node$
	];
	var NullValueFields = [
		1,
		n0,
		_NVFu,
		0,
		() => NullValueField$
	];
	var OptionList = [
		1,
		n0,
		_OL,
		0,
		() => Option$
	];
	var OrderList = [
		1,
		n0,
		_OLr,
		0,
		() => Order$
	];
	var OtherMetadataValueList = [
		1,
		n0,
		_OMVL,
		0,
		() => OtherMetadataValueListItem$
	];
	var PartitionErrors = [
		1,
		n0,
		_PEar,
		0,
		() => PartitionError$
	];
	var PartitionIndexDescriptorList = [
		1,
		n0,
		_PIDL,
		0,
		() => PartitionIndexDescriptor$
	];
	var PartitionIndexList = [
		1,
		n0,
		_PILa,
		0,
		() => PartitionIndex$
	];
	var PartitionInputList = [
		1,
		n0,
		_PIL,
		0,
		() => PartitionInput$
	];
	var PartitionList = [
		1,
		n0,
		_PLa,
		0,
		() => Partition$
	];
	var PredecessorList = [
		1,
		n0,
		_PLr,
		0,
		() => Predecessor$
	];
	var PrincipalPermissionsList = [
		1,
		n0,
		_PPL,
		0,
		() => PrincipalPermissions$
	];
	var RecipeSteps = [
		1,
		n0,
		_RSec,
		0,
		() => RecipeStep$
	];
	var Records = [
		1,
		n0,
		_Reco,
		8,
		[() => _Record, 0]
	];
	var RegistryListDefinition = [
		1,
		n0,
		_RLD,
		0,
		() => RegistryListItem$
	];
	var ResourceUriList = [
		1,
		n0,
		_RUL,
		0,
		() => ResourceUri$
	];
	var S3EncryptionList = [
		1,
		n0,
		_SEL,
		0,
		() => S3Encryption$
	];
	var S3TargetList = [
		1,
		n0,
		_STL,
		0,
		() => S3Target$
	];
	var SchemaListDefinition = [
		1,
		n0,
		_SLD,
		0,
		() => SchemaListItem$
	];
	var SchemaVersionErrorList = [
		1,
		n0,
		_SVEL,
		0,
		() => SchemaVersionErrorItem$
	];
	var SchemaVersionList = [
		1,
		n0,
		_SVL,
		0,
		() => SchemaVersionListItem$
	];
	var SearchFilterClauseList = [
		1,
		n0,
		_SFCL,
		0,
		() => SearchFilterClause$
	];
	var SearchPropertyPredicates = [
		1,
		n0,
		_SPPe,
		0,
		() => PropertyPredicate$
	];
	var SearchResultItemList = [
		1,
		n0,
		_SRIL,
		0,
		() => SearchResultItem$
	];
	var SecurityConfigurationList = [
		1,
		n0,
		_SCL,
		0,
		() => SecurityConfiguration$
	];
	var SessionList = [
		1,
		n0,
		_SLes,
		0,
		() => Session$
	];
	var SortCriteria = [
		1,
		n0,
		_SCor,
		0,
		() => SortCriterion$
	];
	var SqlAliases = [
		1,
		n0,
		_SAq,
		0,
		() => SqlAlias$
	];
	var StatementList = [
		1,
		n0,
		_SLt,
		0,
		() => Statement$
	];
	var StatisticModelResults = [
		1,
		n0,
		_SMRt,
		0,
		() => StatisticModelResult$
	];
	var StatisticSummaryList = [
		1,
		n0,
		_SSL,
		0,
		[() => StatisticSummary$, 0]
	];
	var SubObjectsStatisticsList = [
		1,
		n0,
		_SOSL,
		0,
		() => SubObjectStatistics$
	];
	var TableErrors = [
		1,
		n0,
		_TEab,
		0,
		() => TableError$
	];
	var TableList = [
		1,
		n0,
		_TL,
		0,
		() => Table$
	];
	var TableOptimizerRuns = [
		1,
		n0,
		_TOR,
		0,
		() => TableOptimizerRun$
	];
	var TableVersionErrors = [
		1,
		n0,
		_TVEa,
		0,
		() => TableVersionError$
	];
	var TaskRunList = [
		1,
		n0,
		_TRL,
		0,
		() => TaskRun$
	];
	var TransformConfigParameterList = [
		1,
		n0,
		_TCPL,
		0,
		() => TransformConfigParameter$
	];
	var TransformList = [
		1,
		n0,
		_TLr,
		0,
		() => MLTransform$
	];
	var TransformSchema = [
		1,
		n0,
		_TSr,
		0,
		() => SchemaColumn$
	];
	var TriggerList = [
		1,
		n0,
		_TLri,
		0,
		() => Trigger$
	];
	var UnfilteredPartitionList = [
		1,
		n0,
		_UPL,
		0,
		() => UnfilteredPartition$
	];
	var UpdateColumnStatisticsList = [
		1,
		n0,
		_UCSL,
		0,
		() => ColumnStatistics$
	];
	var UsageProfileDefinitionList = [
		1,
		n0,
		_UPDL,
		0,
		() => UsageProfileDefinition$
	];
	var UserDefinedFunctionList = [
		1,
		n0,
		_UDFL,
		0,
		() => UserDefinedFunction$
	];
	var ViewRepresentationInputList = [
		1,
		n0,
		_VRIL,
		0,
		() => ViewRepresentationInput$
	];
	var ViewRepresentationList = [
		1,
		n0,
		_VRL,
		0,
		() => ViewRepresentation$
	];
	var ViewValidationList = [
		1,
		n0,
		_VVL,
		0,
		() => ViewValidation$
	];
	var WorkflowRuns = [
		1,
		n0,
		_WRo,
		0,
		() => WorkflowRun$
	];
	var Workflows = [
		1,
		n0,
		_W,
		0,
		() => Workflow$
	];
	var AssetFormInputMap = [
		2,
		n0,
		_AFIM,
		0,
		0,
		() => AssetFormInput$
	];
	var AssetFormMap = [
		2,
		n0,
		_AFM,
		0,
		0,
		() => AssetFormEntry$
	];
	var AssetTypeFormOutputMap = [
		2,
		n0,
		_ATFOM,
		0,
		0,
		() => AssetTypeFormOutput$
	];
	var CodeGenConfigurationNodes = [
		2,
		n0,
		_CGCNo,
		8,
		0,
		() => CodeGenConfigurationNode$
	];
	var ComputeEnvironmentConfigurationMap = [
		2,
		n0,
		_CECM,
		0,
		0,
		() => ComputeEnvironmentConfiguration$
	];
	var ConfigurationMap = [
		2,
		n0,
		_CMon,
		0,
		0,
		() => ConfigurationObject$
	];
	var CredentialMap = [
		2,
		n0,
		_CMre,
		8,
		0,
		0
	];
	var DataSourceMap = [
		2,
		n0,
		_DSM,
		0,
		0,
		() => DataSource$
	];
	var EntityConfigurationMap = [
		2,
		n0,
		_ECM,
		0,
		0,
		() => EntityConfiguration$
	];
	var ErrorByName = [
		2,
		n0,
		_EBN,
		0,
		0,
		() => ErrorDetail$
	];
	var EvaluatedDistributionsMap = [
		2,
		n0,
		_EDM,
		8,
		0,
		() => DistributionData$
	];
	var EvaluatedMetricsMap = [
		2,
		n0,
		_EMM,
		8,
		0,
		1
	];
	var FieldDefinitionMap = [
		2,
		n0,
		_FDM,
		0,
		0,
		() => FieldDefinition$
	];
	var IterableFormMap = [
		2,
		n0,
		_IFM,
		0,
		0,
		() => IterableFormEntry$
	];
	var MetadataInfoMap = [
		2,
		n0,
		_MIM,
		0,
		0,
		() => MetadataInfo$
	];
	var PropertiesMap = [
		2,
		n0,
		_PM,
		0,
		0,
		() => Property$
	];
	var RuleMetricsMap = [
		2,
		n0,
		_RMM,
		8,
		0,
		1
	];
	var StatisticPropertiesMap = [
		2,
		n0,
		_SPM,
		8,
		0,
		0
	];
	var SearchFilterClause$ = [
		4,
		n0,
		_SFCe,
		0,
		[
			_AAF,
			_OAF,
			_AFt,
			_MF
		],
		[
			() => SearchFilterClauseList,
			() => SearchFilterClauseList,
			() => SearchAttributeFilter$,
			() => SearchMapFilter$
		]
	];
	var SearchFilterValue$ = [
		4,
		n0,
		_SFV,
		0,
		[_SVt, _LVo],
		[0, 1]
	];
	var SearchMapFilterValue$ = [
		4,
		n0,
		_SMFV,
		0,
		[_SVt],
		[0]
	];
	var TableOptimizerVpcConfiguration$ = [
		4,
		n0,
		_TOVC,
		0,
		[_gCN],
		[0]
	];
	var AssociateGlossaryTerms$ = [
		9,
		n0,
		_AGT,
		{ [_h]: [
			"POST",
			"/assets/{AssetIdentifier}/associate-glossary-terms",
			200
		] },
		() => AssociateGlossaryTermsRequest$,
		() => AssociateGlossaryTermsResponse$
	];
	var BatchCreatePartition$ = [
		9,
		n0,
		_BCP,
		0,
		() => BatchCreatePartitionRequest$,
		() => BatchCreatePartitionResponse$
	];
	var BatchDeleteConnection$ = [
		9,
		n0,
		_BDC,
		0,
		() => BatchDeleteConnectionRequest$,
		() => BatchDeleteConnectionResponse$
	];
	var BatchDeletePartition$ = [
		9,
		n0,
		_BDP,
		0,
		() => BatchDeletePartitionRequest$,
		() => BatchDeletePartitionResponse$
	];
	var BatchDeleteTable$ = [
		9,
		n0,
		_BDT,
		0,
		() => BatchDeleteTableRequest$,
		() => BatchDeleteTableResponse$
	];
	var BatchDeleteTableVersion$ = [
		9,
		n0,
		_BDTV,
		0,
		() => BatchDeleteTableVersionRequest$,
		() => BatchDeleteTableVersionResponse$
	];
	var BatchGetBlueprints$ = [
		9,
		n0,
		_BGB,
		0,
		() => BatchGetBlueprintsRequest$,
		() => BatchGetBlueprintsResponse$
	];
	var BatchGetCrawlers$ = [
		9,
		n0,
		_BGC,
		0,
		() => BatchGetCrawlersRequest$,
		() => BatchGetCrawlersResponse$
	];
	var BatchGetCustomEntityTypes$ = [
		9,
		n0,
		_BGCET,
		0,
		() => BatchGetCustomEntityTypesRequest$,
		() => BatchGetCustomEntityTypesResponse$
	];
	var BatchGetDataQualityResult$ = [
		9,
		n0,
		_BGDQR,
		0,
		() => BatchGetDataQualityResultRequest$,
		() => BatchGetDataQualityResultResponse$
	];
	var BatchGetDataQualityResultV2$ = [
		9,
		n0,
		_BGDQRV,
		0,
		() => BatchGetDataQualityResultV2Request$,
		() => BatchGetDataQualityResultV2Response$
	];
	var BatchGetDataQualityRulesetEvaluationRun$ = [
		9,
		n0,
		_BGDQRER,
		0,
		() => BatchGetDataQualityRulesetEvaluationRunRequest$,
		() => BatchGetDataQualityRulesetEvaluationRunResponse$
	];
	var BatchGetDevEndpoints$ = [
		9,
		n0,
		_BGDE,
		0,
		() => BatchGetDevEndpointsRequest$,
		() => BatchGetDevEndpointsResponse$
	];
	var BatchGetIterableForms$ = [
		9,
		n0,
		_BGIF,
		{ [_h]: [
			"POST",
			"/assets/{AssetIdentifier}/iterable-forms/{IterableFormName}/batch-get",
			200
		] },
		() => BatchGetIterableFormsRequest$,
		() => BatchGetIterableFormsResponse$
	];
	var BatchGetJobs$ = [
		9,
		n0,
		_BGJ,
		0,
		() => BatchGetJobsRequest$,
		() => BatchGetJobsResponse$
	];
	var BatchGetPartition$ = [
		9,
		n0,
		_BGP,
		0,
		() => BatchGetPartitionRequest$,
		() => BatchGetPartitionResponse$
	];
	var BatchGetTableOptimizer$ = [
		9,
		n0,
		_BGTO,
		0,
		() => BatchGetTableOptimizerRequest$,
		() => BatchGetTableOptimizerResponse$
	];
	var BatchGetTriggers$ = [
		9,
		n0,
		_BGT,
		0,
		() => BatchGetTriggersRequest$,
		() => BatchGetTriggersResponse$
	];
	var BatchGetWorkflows$ = [
		9,
		n0,
		_BGW,
		0,
		() => BatchGetWorkflowsRequest$,
		() => BatchGetWorkflowsResponse$
	];
	var BatchPutDataQualityStatisticAnnotation$ = [
		9,
		n0,
		_BPDQSA,
		0,
		() => BatchPutDataQualityStatisticAnnotationRequest$,
		() => BatchPutDataQualityStatisticAnnotationResponse$
	];
	var BatchStopJobRun$ = [
		9,
		n0,
		_BSJR,
		0,
		() => BatchStopJobRunRequest$,
		() => BatchStopJobRunResponse$
	];
	var BatchUpdatePartition$ = [
		9,
		n0,
		_BUP,
		0,
		() => BatchUpdatePartitionRequest$,
		() => BatchUpdatePartitionResponse$
	];
	var CancelDataQualityRuleRecommendationRun$ = [
		9,
		n0,
		_CDQRRR,
		0,
		() => CancelDataQualityRuleRecommendationRunRequest$,
		() => CancelDataQualityRuleRecommendationRunResponse$
	];
	var CancelDataQualityRulesetEvaluationRun$ = [
		9,
		n0,
		_CDQRER,
		0,
		() => CancelDataQualityRulesetEvaluationRunRequest$,
		() => CancelDataQualityRulesetEvaluationRunResponse$
	];
	var CancelMLTaskRun$ = [
		9,
		n0,
		_CMLTRa,
		0,
		() => CancelMLTaskRunRequest$,
		() => CancelMLTaskRunResponse$
	];
	var CancelStatement$ = [
		9,
		n0,
		_CSa,
		0,
		() => CancelStatementRequest$,
		() => CancelStatementResponse$
	];
	var CheckSchemaVersionValidity$ = [
		9,
		n0,
		_CSVV,
		0,
		() => CheckSchemaVersionValidityInput$,
		() => CheckSchemaVersionValidityResponse$
	];
	var CreateBlueprint$ = [
		9,
		n0,
		_CBre,
		0,
		() => CreateBlueprintRequest$,
		() => CreateBlueprintResponse$
	];
	var CreateCatalog$ = [
		9,
		n0,
		_CCr,
		0,
		() => CreateCatalogRequest$,
		() => CreateCatalogResponse$
	];
	var CreateClassifier$ = [
		9,
		n0,
		_CCre,
		0,
		() => CreateClassifierRequest$,
		() => CreateClassifierResponse$
	];
	var CreateColumnStatisticsTaskSettings$ = [
		9,
		n0,
		_CCSTS,
		0,
		() => CreateColumnStatisticsTaskSettingsRequest$,
		() => CreateColumnStatisticsTaskSettingsResponse$
	];
	var CreateConnection$ = [
		9,
		n0,
		_CCrea,
		0,
		() => CreateConnectionRequest$,
		() => CreateConnectionResponse$
	];
	var CreateCrawler$ = [
		9,
		n0,
		_CCreat,
		0,
		() => CreateCrawlerRequest$,
		() => CreateCrawlerResponse$
	];
	var CreateCustomEntityType$ = [
		9,
		n0,
		_CCET,
		0,
		() => CreateCustomEntityTypeRequest$,
		() => CreateCustomEntityTypeResponse$
	];
	var CreateDatabase$ = [
		9,
		n0,
		_CDre,
		0,
		() => CreateDatabaseRequest$,
		() => CreateDatabaseResponse$
	];
	var CreateDataQualityEvaluationConfig$ = [
		9,
		n0,
		_CDQEC,
		2,
		() => CreateDataQualityEvaluationConfigRequest$,
		() => CreateDataQualityEvaluationConfigResponse$
	];
	var CreateDataQualityRuleset$ = [
		9,
		n0,
		_CDQR,
		2,
		() => CreateDataQualityRulesetRequest$,
		() => CreateDataQualityRulesetResponse$
	];
	var CreateDevEndpoint$ = [
		9,
		n0,
		_CDE,
		0,
		() => CreateDevEndpointRequest$,
		() => CreateDevEndpointResponse$
	];
	var CreateGlossary$ = [
		9,
		n0,
		_CG,
		{ [_h]: [
			"POST",
			"/glossaries",
			200
		] },
		() => CreateGlossaryRequest$,
		() => CreateGlossaryResponse$
	];
	var CreateGlossaryTerm$ = [
		9,
		n0,
		_CGT,
		{ [_h]: [
			"POST",
			"/glossary-terms",
			200
		] },
		() => CreateGlossaryTermRequest$,
		() => CreateGlossaryTermResponse$
	];
	var CreateGlueIdentityCenterConfiguration$ = [
		9,
		n0,
		_CGICC,
		0,
		() => CreateGlueIdentityCenterConfigurationRequest$,
		() => CreateGlueIdentityCenterConfigurationResponse$
	];
	var CreateIntegration$ = [
		9,
		n0,
		_CIre,
		0,
		() => CreateIntegrationRequest$,
		() => CreateIntegrationResponse$
	];
	var CreateIntegrationResourceProperty$ = [
		9,
		n0,
		_CIRP,
		0,
		() => CreateIntegrationResourcePropertyRequest$,
		() => CreateIntegrationResourcePropertyResponse$
	];
	var CreateIntegrationTableProperties$ = [
		9,
		n0,
		_CITP,
		0,
		() => CreateIntegrationTablePropertiesRequest$,
		() => CreateIntegrationTablePropertiesResponse$
	];
	var CreateJob$ = [
		9,
		n0,
		_CJ,
		0,
		() => CreateJobRequest$,
		() => CreateJobResponse$
	];
	var CreateMLTransform$ = [
		9,
		n0,
		_CMLT,
		0,
		() => CreateMLTransformRequest$,
		() => CreateMLTransformResponse$
	];
	var CreatePartition$ = [
		9,
		n0,
		_CPr,
		0,
		() => CreatePartitionRequest$,
		() => CreatePartitionResponse$
	];
	var CreatePartitionIndex$ = [
		9,
		n0,
		_CPI,
		0,
		() => CreatePartitionIndexRequest$,
		() => CreatePartitionIndexResponse$
	];
	var CreateRegistry$ = [
		9,
		n0,
		_CRr,
		0,
		() => CreateRegistryInput$,
		() => CreateRegistryResponse$
	];
	var CreateSchema$ = [
		9,
		n0,
		_CSre,
		0,
		() => CreateSchemaInput$,
		() => CreateSchemaResponse$
	];
	var CreateScript$ = [
		9,
		n0,
		_CSrea,
		0,
		() => CreateScriptRequest$,
		() => CreateScriptResponse$
	];
	var CreateSecurityConfiguration$ = [
		9,
		n0,
		_CSCr,
		0,
		() => CreateSecurityConfigurationRequest$,
		() => CreateSecurityConfigurationResponse$
	];
	var CreateSession$ = [
		9,
		n0,
		_CSreat,
		0,
		() => CreateSessionRequest$,
		() => CreateSessionResponse$
	];
	var CreateTable$ = [
		9,
		n0,
		_CTreate,
		0,
		() => CreateTableRequest$,
		() => CreateTableResponse$
	];
	var CreateTableOptimizer$ = [
		9,
		n0,
		_CTO,
		0,
		() => CreateTableOptimizerRequest$,
		() => CreateTableOptimizerResponse$
	];
	var CreateTrigger$ = [
		9,
		n0,
		_CTreater,
		0,
		() => CreateTriggerRequest$,
		() => CreateTriggerResponse$
	];
	var CreateUsageProfile$ = [
		9,
		n0,
		_CUP,
		0,
		() => CreateUsageProfileRequest$,
		() => CreateUsageProfileResponse$
	];
	var CreateUserDefinedFunction$ = [
		9,
		n0,
		_CUDF,
		0,
		() => CreateUserDefinedFunctionRequest$,
		() => CreateUserDefinedFunctionResponse$
	];
	var CreateWorkflow$ = [
		9,
		n0,
		_CWr,
		0,
		() => CreateWorkflowRequest$,
		() => CreateWorkflowResponse$
	];
	var DeleteAsset$ = [
		9,
		n0,
		_DAel,
		{ [_h]: [
			"DELETE",
			"/assets/{Identifier}",
			200
		] },
		() => DeleteAssetRequest$,
		() => DeleteAssetResponse$
	];
	var DeleteAttachment$ = [
		9,
		n0,
		_DAele,
		{ [_h]: [
			"DELETE",
			"/assets/{AssetIdentifier}/attachments/{AttachmentName}",
			200
		] },
		() => DeleteAttachmentRequest$,
		() => DeleteAttachmentResponse$
	];
	var DeleteBlueprint$ = [
		9,
		n0,
		_DBe,
		0,
		() => DeleteBlueprintRequest$,
		() => DeleteBlueprintResponse$
	];
	var DeleteCatalog$ = [
		9,
		n0,
		_DC,
		0,
		() => DeleteCatalogRequest$,
		() => DeleteCatalogResponse$
	];
	var DeleteClassifier$ = [
		9,
		n0,
		_DCe,
		0,
		() => DeleteClassifierRequest$,
		() => DeleteClassifierResponse$
	];
	var DeleteColumnStatisticsForPartition$ = [
		9,
		n0,
		_DCSFP,
		0,
		() => DeleteColumnStatisticsForPartitionRequest$,
		() => DeleteColumnStatisticsForPartitionResponse$
	];
	var DeleteColumnStatisticsForTable$ = [
		9,
		n0,
		_DCSFT,
		0,
		() => DeleteColumnStatisticsForTableRequest$,
		() => DeleteColumnStatisticsForTableResponse$
	];
	var DeleteColumnStatisticsTaskSettings$ = [
		9,
		n0,
		_DCSTS,
		0,
		() => DeleteColumnStatisticsTaskSettingsRequest$,
		() => DeleteColumnStatisticsTaskSettingsResponse$
	];
	var DeleteConnection$ = [
		9,
		n0,
		_DCel,
		0,
		() => DeleteConnectionRequest$,
		() => DeleteConnectionResponse$
	];
	var DeleteConnectionType$ = [
		9,
		n0,
		_DCT,
		0,
		() => DeleteConnectionTypeRequest$,
		() => DeleteConnectionTypeResponse$
	];
	var DeleteCrawler$ = [
		9,
		n0,
		_DCele,
		0,
		() => DeleteCrawlerRequest$,
		() => DeleteCrawlerResponse$
	];
	var DeleteCustomEntityType$ = [
		9,
		n0,
		_DCET,
		0,
		() => DeleteCustomEntityTypeRequest$,
		() => DeleteCustomEntityTypeResponse$
	];
	var DeleteDatabase$ = [
		9,
		n0,
		_DDe,
		0,
		() => DeleteDatabaseRequest$,
		() => DeleteDatabaseResponse$
	];
	var DeleteDataQualityEvaluationConfig$ = [
		9,
		n0,
		_DDQEC,
		0,
		() => DeleteDataQualityEvaluationConfigRequest$,
		() => DeleteDataQualityEvaluationConfigResponse$
	];
	var DeleteDataQualityRuleset$ = [
		9,
		n0,
		_DDQR,
		0,
		() => DeleteDataQualityRulesetRequest$,
		() => DeleteDataQualityRulesetResponse$
	];
	var DeleteDevEndpoint$ = [
		9,
		n0,
		_DDE,
		0,
		() => DeleteDevEndpointRequest$,
		() => DeleteDevEndpointResponse$
	];
	var DeleteFormType$ = [
		9,
		n0,
		_DFT,
		{ [_h]: [
			"DELETE",
			"/form-types/{Identifier}",
			200
		] },
		() => DeleteFormTypeRequest$,
		() => DeleteFormTypeResponse$
	];
	var DeleteGlossary$ = [
		9,
		n0,
		_DG,
		{ [_h]: [
			"DELETE",
			"/glossaries/{Identifier}",
			200
		] },
		() => DeleteGlossaryRequest$,
		() => DeleteGlossaryResponse$
	];
	var DeleteGlossaryTerm$ = [
		9,
		n0,
		_DGT,
		{ [_h]: [
			"DELETE",
			"/glossary-terms/{Identifier}",
			200
		] },
		() => DeleteGlossaryTermRequest$,
		() => DeleteGlossaryTermResponse$
	];
	var DeleteGlueIdentityCenterConfiguration$ = [
		9,
		n0,
		_DGICC,
		0,
		() => DeleteGlueIdentityCenterConfigurationRequest$,
		() => DeleteGlueIdentityCenterConfigurationResponse$
	];
	var DeleteIntegration$ = [
		9,
		n0,
		_DIel,
		0,
		() => DeleteIntegrationRequest$,
		() => DeleteIntegrationResponse$
	];
	var DeleteIntegrationResourceProperty$ = [
		9,
		n0,
		_DIRP,
		0,
		() => DeleteIntegrationResourcePropertyRequest$,
		() => DeleteIntegrationResourcePropertyResponse$
	];
	var DeleteIntegrationTableProperties$ = [
		9,
		n0,
		_DITP,
		0,
		() => DeleteIntegrationTablePropertiesRequest$,
		() => DeleteIntegrationTablePropertiesResponse$
	];
	var DeleteJob$ = [
		9,
		n0,
		_DJ,
		0,
		() => DeleteJobRequest$,
		() => DeleteJobResponse$
	];
	var DeleteMLTransform$ = [
		9,
		n0,
		_DMLT,
		0,
		() => DeleteMLTransformRequest$,
		() => DeleteMLTransformResponse$
	];
	var DeletePartition$ = [
		9,
		n0,
		_DPe,
		0,
		() => DeletePartitionRequest$,
		() => DeletePartitionResponse$
	];
	var DeletePartitionIndex$ = [
		9,
		n0,
		_DPI,
		0,
		() => DeletePartitionIndexRequest$,
		() => DeletePartitionIndexResponse$
	];
	var DeleteRegistry$ = [
		9,
		n0,
		_DRe,
		0,
		() => DeleteRegistryInput$,
		() => DeleteRegistryResponse$
	];
	var DeleteResourcePolicy$ = [
		9,
		n0,
		_DRPe,
		0,
		() => DeleteResourcePolicyRequest$,
		() => DeleteResourcePolicyResponse$
	];
	var DeleteSchema$ = [
		9,
		n0,
		_DSel,
		0,
		() => DeleteSchemaInput$,
		() => DeleteSchemaResponse$
	];
	var DeleteSchemaVersions$ = [
		9,
		n0,
		_DSV,
		0,
		() => DeleteSchemaVersionsInput$,
		() => DeleteSchemaVersionsResponse$
	];
	var DeleteSecurityConfiguration$ = [
		9,
		n0,
		_DSC,
		0,
		() => DeleteSecurityConfigurationRequest$,
		() => DeleteSecurityConfigurationResponse$
	];
	var DeleteSession$ = [
		9,
		n0,
		_DSele,
		0,
		() => DeleteSessionRequest$,
		() => DeleteSessionResponse$
	];
	var DeleteTable$ = [
		9,
		n0,
		_DTele,
		0,
		() => DeleteTableRequest$,
		() => DeleteTableResponse$
	];
	var DeleteTableOptimizer$ = [
		9,
		n0,
		_DTO,
		0,
		() => DeleteTableOptimizerRequest$,
		() => DeleteTableOptimizerResponse$
	];
	var DeleteTableVersion$ = [
		9,
		n0,
		_DTV,
		0,
		() => DeleteTableVersionRequest$,
		() => DeleteTableVersionResponse$
	];
	var DeleteTrigger$ = [
		9,
		n0,
		_DTelet,
		0,
		() => DeleteTriggerRequest$,
		() => DeleteTriggerResponse$
	];
	var DeleteUsageProfile$ = [
		9,
		n0,
		_DUP,
		0,
		() => DeleteUsageProfileRequest$,
		() => DeleteUsageProfileResponse$
	];
	var DeleteUserDefinedFunction$ = [
		9,
		n0,
		_DUDF,
		0,
		() => DeleteUserDefinedFunctionRequest$,
		() => DeleteUserDefinedFunctionResponse$
	];
	var DeleteWorkflow$ = [
		9,
		n0,
		_DW,
		0,
		() => DeleteWorkflowRequest$,
		() => DeleteWorkflowResponse$
	];
	var DescribeConnectionType$ = [
		9,
		n0,
		_DCTe,
		0,
		() => DescribeConnectionTypeRequest$,
		() => DescribeConnectionTypeResponse$
	];
	var DescribeEntity$ = [
		9,
		n0,
		_DEes,
		0,
		() => DescribeEntityRequest$,
		() => DescribeEntityResponse$
	];
	var DescribeInboundIntegrations$ = [
		9,
		n0,
		_DII,
		0,
		() => DescribeInboundIntegrationsRequest$,
		() => DescribeInboundIntegrationsResponse$
	];
	var DescribeIntegrations$ = [
		9,
		n0,
		_DIes,
		0,
		() => DescribeIntegrationsRequest$,
		() => DescribeIntegrationsResponse$
	];
	var DisassociateGlossaryTerms$ = [
		9,
		n0,
		_DGTi,
		{ [_h]: [
			"POST",
			"/assets/{AssetIdentifier}/disassociate-glossary-terms",
			200
		] },
		() => DisassociateGlossaryTermsRequest$,
		() => DisassociateGlossaryTermsResponse$
	];
	var GetAsset$ = [
		9,
		n0,
		_GA,
		{ [_h]: [
			"GET",
			"/assets/{Identifier}",
			200
		] },
		() => GetAssetInput$,
		() => GetAssetOutput$
	];
	var GetAssetType$ = [
		9,
		n0,
		_GAT,
		{ [_h]: [
			"GET",
			"/asset-types/{Identifier}",
			200
		] },
		() => GetAssetTypeRequest$,
		() => GetAssetTypeResponse$
	];
	var GetBlueprint$ = [
		9,
		n0,
		_GB,
		0,
		() => GetBlueprintRequest$,
		() => GetBlueprintResponse$
	];
	var GetBlueprintRun$ = [
		9,
		n0,
		_GBRet,
		0,
		() => GetBlueprintRunRequest$,
		() => GetBlueprintRunResponse$
	];
	var GetBlueprintRuns$ = [
		9,
		n0,
		_GBRetl,
		0,
		() => GetBlueprintRunsRequest$,
		() => GetBlueprintRunsResponse$
	];
	var GetCatalog$ = [
		9,
		n0,
		_GCe,
		0,
		() => GetCatalogRequest$,
		() => GetCatalogResponse$
	];
	var GetCatalogImportStatus$ = [
		9,
		n0,
		_GCIS,
		0,
		() => GetCatalogImportStatusRequest$,
		() => GetCatalogImportStatusResponse$
	];
	var GetCatalogs$ = [
		9,
		n0,
		_GCet,
		0,
		() => GetCatalogsRequest$,
		() => GetCatalogsResponse$
	];
	var GetClassifier$ = [
		9,
		n0,
		_GCetl,
		0,
		() => GetClassifierRequest$,
		() => GetClassifierResponse$
	];
	var GetClassifiers$ = [
		9,
		n0,
		_GCetla,
		0,
		() => GetClassifiersRequest$,
		() => GetClassifiersResponse$
	];
	var GetColumnStatisticsForPartition$ = [
		9,
		n0,
		_GCSFP,
		0,
		() => GetColumnStatisticsForPartitionRequest$,
		() => GetColumnStatisticsForPartitionResponse$
	];
	var GetColumnStatisticsForTable$ = [
		9,
		n0,
		_GCSFT,
		0,
		() => GetColumnStatisticsForTableRequest$,
		() => GetColumnStatisticsForTableResponse$
	];
	var GetColumnStatisticsTaskRun$ = [
		9,
		n0,
		_GCSTR,
		0,
		() => GetColumnStatisticsTaskRunRequest$,
		() => GetColumnStatisticsTaskRunResponse$
	];
	var GetColumnStatisticsTaskRuns$ = [
		9,
		n0,
		_GCSTRe,
		0,
		() => GetColumnStatisticsTaskRunsRequest$,
		() => GetColumnStatisticsTaskRunsResponse$
	];
	var GetColumnStatisticsTaskSettings$ = [
		9,
		n0,
		_GCSTS,
		0,
		() => GetColumnStatisticsTaskSettingsRequest$,
		() => GetColumnStatisticsTaskSettingsResponse$
	];
	var GetConnection$ = [
		9,
		n0,
		_GCeto,
		0,
		() => GetConnectionRequest$,
		() => GetConnectionResponse$
	];
	var GetConnections$ = [
		9,
		n0,
		_GCeton,
		0,
		() => GetConnectionsRequest$,
		() => GetConnectionsResponse$
	];
	var GetCrawler$ = [
		9,
		n0,
		_GCetr,
		0,
		() => GetCrawlerRequest$,
		() => GetCrawlerResponse$
	];
	var GetCrawlerMetrics$ = [
		9,
		n0,
		_GCM,
		0,
		() => GetCrawlerMetricsRequest$,
		() => GetCrawlerMetricsResponse$
	];
	var GetCrawlers$ = [
		9,
		n0,
		_GCetra,
		0,
		() => GetCrawlersRequest$,
		() => GetCrawlersResponse$
	];
	var GetCustomEntityType$ = [
		9,
		n0,
		_GCET,
		0,
		() => GetCustomEntityTypeRequest$,
		() => GetCustomEntityTypeResponse$
	];
	var GetDashboardUrl$ = [
		9,
		n0,
		_GDU,
		0,
		() => GetDashboardUrlRequest$,
		() => GetDashboardUrlResponse$
	];
	var GetDatabase$ = [
		9,
		n0,
		_GD,
		0,
		() => GetDatabaseRequest$,
		() => GetDatabaseResponse$
	];
	var GetDatabases$ = [
		9,
		n0,
		_GDe,
		0,
		() => GetDatabasesRequest$,
		() => GetDatabasesResponse$
	];
	var GetDataCatalogEncryptionSettings$ = [
		9,
		n0,
		_GDCES,
		0,
		() => GetDataCatalogEncryptionSettingsRequest$,
		() => GetDataCatalogEncryptionSettingsResponse$
	];
	var GetDataCatalogExportConfiguration$ = [
		9,
		n0,
		_GDCEC,
		{ [_h]: [
			"POST",
			"/get-data-catalog-export-configuration",
			200
		] },
		() => GetDataCatalogExportConfigurationInput$,
		() => GetDataCatalogExportConfigurationOutput$
	];
	var GetDataflowGraph$ = [
		9,
		n0,
		_GDG,
		0,
		() => GetDataflowGraphRequest$,
		() => GetDataflowGraphResponse$
	];
	var GetDataQualityEvaluationConfig$ = [
		9,
		n0,
		_GDQEC,
		0,
		() => GetDataQualityEvaluationConfigRequest$,
		() => GetDataQualityEvaluationConfigResponse$
	];
	var GetDataQualityModel$ = [
		9,
		n0,
		_GDQM,
		0,
		() => GetDataQualityModelRequest$,
		() => GetDataQualityModelResponse$
	];
	var GetDataQualityModelResult$ = [
		9,
		n0,
		_GDQMRet,
		0,
		() => GetDataQualityModelResultRequest$,
		() => GetDataQualityModelResultResponse$
	];
	var GetDataQualityResult$ = [
		9,
		n0,
		_GDQR,
		0,
		() => GetDataQualityResultRequest$,
		() => GetDataQualityResultResponse$
	];
	var GetDataQualityResultV2$ = [
		9,
		n0,
		_GDQRV,
		0,
		() => GetDataQualityResultV2Request$,
		() => GetDataQualityResultV2Response$
	];
	var GetDataQualityRuleRecommendationRun$ = [
		9,
		n0,
		_GDQRRR,
		0,
		() => GetDataQualityRuleRecommendationRunRequest$,
		() => GetDataQualityRuleRecommendationRunResponse$
	];
	var GetDataQualityRuleset$ = [
		9,
		n0,
		_GDQRe,
		0,
		() => GetDataQualityRulesetRequest$,
		() => GetDataQualityRulesetResponse$
	];
	var GetDataQualityRulesetEvaluationRun$ = [
		9,
		n0,
		_GDQRER,
		0,
		() => GetDataQualityRulesetEvaluationRunRequest$,
		() => GetDataQualityRulesetEvaluationRunResponse$
	];
	var GetDevEndpoint$ = [
		9,
		n0,
		_GDE,
		0,
		() => GetDevEndpointRequest$,
		() => GetDevEndpointResponse$
	];
	var GetDevEndpoints$ = [
		9,
		n0,
		_GDEe,
		0,
		() => GetDevEndpointsRequest$,
		() => GetDevEndpointsResponse$
	];
	var GetEntityRecords$ = [
		9,
		n0,
		_GER,
		0,
		() => GetEntityRecordsRequest$,
		() => GetEntityRecordsResponse$
	];
	var GetFormType$ = [
		9,
		n0,
		_GFT,
		{ [_h]: [
			"GET",
			"/form-types/{Identifier}",
			200
		] },
		() => GetFormTypeRequest$,
		() => GetFormTypeResponse$
	];
	var GetGlossary$ = [
		9,
		n0,
		_GG,
		{ [_h]: [
			"GET",
			"/glossaries/{Identifier}",
			200
		] },
		() => GetGlossaryRequest$,
		() => GetGlossaryResponse$
	];
	var GetGlossaryTerm$ = [
		9,
		n0,
		_GGT,
		{ [_h]: [
			"GET",
			"/glossary-terms/{Identifier}",
			200
		] },
		() => GetGlossaryTermRequest$,
		() => GetGlossaryTermResponse$
	];
	var GetGlueIdentityCenterConfiguration$ = [
		9,
		n0,
		_GGICC,
		0,
		() => GetGlueIdentityCenterConfigurationRequest$,
		() => GetGlueIdentityCenterConfigurationResponse$
	];
	var GetIntegrationResourceProperty$ = [
		9,
		n0,
		_GIRP,
		0,
		() => GetIntegrationResourcePropertyRequest$,
		() => GetIntegrationResourcePropertyResponse$
	];
	var GetIntegrationTableProperties$ = [
		9,
		n0,
		_GITP,
		0,
		() => GetIntegrationTablePropertiesRequest$,
		() => GetIntegrationTablePropertiesResponse$
	];
	var GetJob$ = [
		9,
		n0,
		_GJ,
		0,
		() => GetJobRequest$,
		() => GetJobResponse$
	];
	var GetJobBookmark$ = [
		9,
		n0,
		_GJB,
		0,
		() => GetJobBookmarkRequest$,
		() => GetJobBookmarkResponse$
	];
	var GetJobRun$ = [
		9,
		n0,
		_GJRetob,
		0,
		() => GetJobRunRequest$,
		() => GetJobRunResponse$
	];
	var GetJobRuns$ = [
		9,
		n0,
		_GJRetobu,
		0,
		() => GetJobRunsRequest$,
		() => GetJobRunsResponse$
	];
	var GetJobs$ = [
		9,
		n0,
		_GJe,
		0,
		() => GetJobsRequest$,
		() => GetJobsResponse$
	];
	var GetJobUpgradeAnalysis$ = [
		9,
		n0,
		_GJUA,
		0,
		() => GetJobUpgradeAnalysisRequest$,
		() => GetJobUpgradeAnalysisResponse$
	];
	var GetMapping$ = [
		9,
		n0,
		_GMe,
		0,
		() => GetMappingRequest$,
		() => GetMappingResponse$
	];
	var GetMaterializedViewRefreshTaskRun$ = [
		9,
		n0,
		_GMVRTR,
		0,
		() => GetMaterializedViewRefreshTaskRunRequest$,
		() => GetMaterializedViewRefreshTaskRunResponse$
	];
	var GetMLTaskRun$ = [
		9,
		n0,
		_GMLTReta,
		0,
		() => GetMLTaskRunRequest$,
		() => GetMLTaskRunResponse$
	];
	var GetMLTaskRuns$ = [
		9,
		n0,
		_GMLTRetas,
		0,
		() => GetMLTaskRunsRequest$,
		() => GetMLTaskRunsResponse$
	];
	var GetMLTransform$ = [
		9,
		n0,
		_GMLT,
		0,
		() => GetMLTransformRequest$,
		() => GetMLTransformResponse$
	];
	var GetMLTransforms$ = [
		9,
		n0,
		_GMLTe,
		0,
		() => GetMLTransformsRequest$,
		() => GetMLTransformsResponse$
	];
	var GetPartition$ = [
		9,
		n0,
		_GPe,
		0,
		() => GetPartitionRequest$,
		() => GetPartitionResponse$
	];
	var GetPartitionIndexes$ = [
		9,
		n0,
		_GPI,
		0,
		() => GetPartitionIndexesRequest$,
		() => GetPartitionIndexesResponse$
	];
	var GetPartitions$ = [
		9,
		n0,
		_GPet,
		0,
		() => GetPartitionsRequest$,
		() => GetPartitionsResponse$
	];
	var GetPlan$ = [
		9,
		n0,
		_GPetl,
		0,
		() => GetPlanRequest$,
		() => GetPlanResponse$
	];
	var GetRegistry$ = [
		9,
		n0,
		_GR,
		0,
		() => GetRegistryInput$,
		() => GetRegistryResponse$
	];
	var GetResourcePolicies$ = [
		9,
		n0,
		_GRP,
		0,
		() => GetResourcePoliciesRequest$,
		() => GetResourcePoliciesResponse$
	];
	var GetResourcePolicy$ = [
		9,
		n0,
		_GRPe,
		0,
		() => GetResourcePolicyRequest$,
		() => GetResourcePolicyResponse$
	];
	var GetSchema$ = [
		9,
		n0,
		_GSe,
		0,
		() => GetSchemaInput$,
		() => GetSchemaResponse$
	];
	var GetSchemaByDefinition$ = [
		9,
		n0,
		_GSBD,
		0,
		() => GetSchemaByDefinitionInput$,
		() => GetSchemaByDefinitionResponse$
	];
	var GetSchemaVersion$ = [
		9,
		n0,
		_GSV,
		0,
		() => GetSchemaVersionInput$,
		() => GetSchemaVersionResponse$
	];
	var GetSchemaVersionsDiff$ = [
		9,
		n0,
		_GSVD,
		0,
		() => GetSchemaVersionsDiffInput$,
		() => GetSchemaVersionsDiffResponse$
	];
	var GetSecurityConfiguration$ = [
		9,
		n0,
		_GSCe,
		0,
		() => GetSecurityConfigurationRequest$,
		() => GetSecurityConfigurationResponse$
	];
	var GetSecurityConfigurations$ = [
		9,
		n0,
		_GSCet,
		0,
		() => GetSecurityConfigurationsRequest$,
		() => GetSecurityConfigurationsResponse$
	];
	var GetSession$ = [
		9,
		n0,
		_GSet,
		0,
		() => GetSessionRequest$,
		() => GetSessionResponse$
	];
	var GetSessionEndpoint$ = [
		9,
		n0,
		_GSE,
		0,
		() => GetSessionEndpointRequest$,
		() => GetSessionEndpointResponse$
	];
	var GetStatement$ = [
		9,
		n0,
		_GSett,
		0,
		() => GetStatementRequest$,
		() => GetStatementResponse$
	];
	var GetSystemLogsForJobRun$ = [
		9,
		n0,
		_GSLFJR,
		0,
		() => GetSystemLogsForJobRunRequest$,
		() => GetSystemLogsForJobRunResponse$
	];
	var GetSystemLogsForSession$ = [
		9,
		n0,
		_GSLFS,
		0,
		() => GetSystemLogsForSessionRequest$,
		() => GetSystemLogsForSessionResponse$
	];
	var GetTable$ = [
		9,
		n0,
		_GTe,
		0,
		() => GetTableRequest$,
		() => GetTableResponse$
	];
	var GetTableOptimizer$ = [
		9,
		n0,
		_GTO,
		0,
		() => GetTableOptimizerRequest$,
		() => GetTableOptimizerResponse$
	];
	var GetTables$ = [
		9,
		n0,
		_GTet,
		0,
		() => GetTablesRequest$,
		() => GetTablesResponse$
	];
	var GetTableVersion$ = [
		9,
		n0,
		_GTV,
		0,
		() => GetTableVersionRequest$,
		() => GetTableVersionResponse$
	];
	var GetTableVersions$ = [
		9,
		n0,
		_GTVe,
		0,
		() => GetTableVersionsRequest$,
		() => GetTableVersionsResponse$
	];
	var GetTags$ = [
		9,
		n0,
		_GTeta,
		0,
		() => GetTagsRequest$,
		() => GetTagsResponse$
	];
	var GetTrigger$ = [
		9,
		n0,
		_GTetr,
		0,
		() => GetTriggerRequest$,
		() => GetTriggerResponse$
	];
	var GetTriggers$ = [
		9,
		n0,
		_GTetri,
		0,
		() => GetTriggersRequest$,
		() => GetTriggersResponse$
	];
	var GetUnfilteredPartitionMetadata$ = [
		9,
		n0,
		_GUPM,
		0,
		() => GetUnfilteredPartitionMetadataRequest$,
		() => GetUnfilteredPartitionMetadataResponse$
	];
	var GetUnfilteredPartitionsMetadata$ = [
		9,
		n0,
		_GUPMe,
		0,
		() => GetUnfilteredPartitionsMetadataRequest$,
		() => GetUnfilteredPartitionsMetadataResponse$
	];
	var GetUnfilteredTableMetadata$ = [
		9,
		n0,
		_GUTM,
		0,
		() => GetUnfilteredTableMetadataRequest$,
		() => GetUnfilteredTableMetadataResponse$
	];
	var GetUsageProfile$ = [
		9,
		n0,
		_GUP,
		0,
		() => GetUsageProfileRequest$,
		() => GetUsageProfileResponse$
	];
	var GetUserDefinedFunction$ = [
		9,
		n0,
		_GUDF,
		0,
		() => GetUserDefinedFunctionRequest$,
		() => GetUserDefinedFunctionResponse$
	];
	var GetUserDefinedFunctions$ = [
		9,
		n0,
		_GUDFe,
		0,
		() => GetUserDefinedFunctionsRequest$,
		() => GetUserDefinedFunctionsResponse$
	];
	var GetWorkflow$ = [
		9,
		n0,
		_GW,
		0,
		() => GetWorkflowRequest$,
		() => GetWorkflowResponse$
	];
	var GetWorkflowRun$ = [
		9,
		n0,
		_GWRet,
		0,
		() => GetWorkflowRunRequest$,
		() => GetWorkflowRunResponse$
	];
	var GetWorkflowRunProperties$ = [
		9,
		n0,
		_GWRP,
		0,
		() => GetWorkflowRunPropertiesRequest$,
		() => GetWorkflowRunPropertiesResponse$
	];
	var GetWorkflowRuns$ = [
		9,
		n0,
		_GWReto,
		0,
		() => GetWorkflowRunsRequest$,
		() => GetWorkflowRunsResponse$
	];
	var ImportCatalogToGlue$ = [
		9,
		n0,
		_ICTG,
		0,
		() => ImportCatalogToGlueRequest$,
		() => ImportCatalogToGlueResponse$
	];
	var ListAssetTypes$ = [
		9,
		n0,
		_LATi,
		{ [_h]: [
			"GET",
			"/asset-types",
			200
		] },
		() => ListAssetTypesRequest$,
		() => ListAssetTypesResponse$
	];
	var ListBlueprints$ = [
		9,
		n0,
		_LBi,
		0,
		() => ListBlueprintsRequest$,
		() => ListBlueprintsResponse$
	];
	var ListColumnStatisticsTaskRuns$ = [
		9,
		n0,
		_LCSTR,
		0,
		() => ListColumnStatisticsTaskRunsRequest$,
		() => ListColumnStatisticsTaskRunsResponse$
	];
	var ListConnectionTypes$ = [
		9,
		n0,
		_LCT,
		0,
		() => ListConnectionTypesRequest$,
		() => ListConnectionTypesResponse$
	];
	var ListCrawlers$ = [
		9,
		n0,
		_LCi,
		0,
		() => ListCrawlersRequest$,
		() => ListCrawlersResponse$
	];
	var ListCrawls$ = [
		9,
		n0,
		_LCis,
		0,
		() => ListCrawlsRequest$,
		() => ListCrawlsResponse$
	];
	var ListCustomEntityTypes$ = [
		9,
		n0,
		_LCET,
		0,
		() => ListCustomEntityTypesRequest$,
		() => ListCustomEntityTypesResponse$
	];
	var ListDataQualityEvaluationConfigs$ = [
		9,
		n0,
		_LDQEC,
		0,
		() => ListDataQualityEvaluationConfigsRequest$,
		() => ListDataQualityEvaluationConfigsResponse$
	];
	var ListDataQualityResults$ = [
		9,
		n0,
		_LDQR,
		0,
		() => ListDataQualityResultsRequest$,
		() => ListDataQualityResultsResponse$
	];
	var ListDataQualityResultsV2$ = [
		9,
		n0,
		_LDQRV,
		0,
		() => ListDataQualityResultsV2Request$,
		() => ListDataQualityResultsV2Response$
	];
	var ListDataQualityRuleRecommendationRuns$ = [
		9,
		n0,
		_LDQRRR,
		0,
		() => ListDataQualityRuleRecommendationRunsRequest$,
		() => ListDataQualityRuleRecommendationRunsResponse$
	];
	var ListDataQualityRulesetEvaluationRuns$ = [
		9,
		n0,
		_LDQRER,
		0,
		() => ListDataQualityRulesetEvaluationRunsRequest$,
		() => ListDataQualityRulesetEvaluationRunsResponse$
	];
	var ListDataQualityRulesets$ = [
		9,
		n0,
		_LDQRi,
		0,
		() => ListDataQualityRulesetsRequest$,
		() => ListDataQualityRulesetsResponse$
	];
	var ListDataQualityStatisticAnnotations$ = [
		9,
		n0,
		_LDQSA,
		0,
		() => ListDataQualityStatisticAnnotationsRequest$,
		() => ListDataQualityStatisticAnnotationsResponse$
	];
	var ListDataQualityStatistics$ = [
		9,
		n0,
		_LDQS,
		0,
		() => ListDataQualityStatisticsRequest$,
		() => ListDataQualityStatisticsResponse$
	];
	var ListDevEndpoints$ = [
		9,
		n0,
		_LDE,
		0,
		() => ListDevEndpointsRequest$,
		() => ListDevEndpointsResponse$
	];
	var ListEntities$ = [
		9,
		n0,
		_LE,
		0,
		() => ListEntitiesRequest$,
		() => ListEntitiesResponse$
	];
	var ListFormTypes$ = [
		9,
		n0,
		_LFT,
		{ [_h]: [
			"GET",
			"/form-types",
			200
		] },
		() => ListFormTypesRequest$,
		() => ListFormTypesResponse$
	];
	var ListGlossaries$ = [
		9,
		n0,
		_LGi,
		{ [_h]: [
			"GET",
			"/glossaries",
			200
		] },
		() => ListGlossariesRequest$,
		() => ListGlossariesResponse$
	];
	var ListGlossaryTerms$ = [
		9,
		n0,
		_LGT,
		{ [_h]: [
			"GET",
			"/glossary-terms",
			200
		] },
		() => ListGlossaryTermsRequest$,
		() => ListGlossaryTermsResponse$
	];
	var ListIntegrationResourceProperties$ = [
		9,
		n0,
		_LIRP,
		0,
		() => ListIntegrationResourcePropertiesRequest$,
		() => ListIntegrationResourcePropertiesResponse$
	];
	var ListIntegrationTableProperties$ = [
		9,
		n0,
		_LITP,
		0,
		() => ListIntegrationTablePropertiesRequest$,
		() => ListIntegrationTablePropertiesResponse$
	];
	var ListIterableForms$ = [
		9,
		n0,
		_LIF,
		{ [_h]: [
			"GET",
			"/assets/{AssetIdentifier}/iterable-forms/{IterableFormName}",
			200
		] },
		() => ListIterableFormsRequest$,
		() => ListIterableFormsResponse$
	];
	var ListJobs$ = [
		9,
		n0,
		_LJ,
		0,
		() => ListJobsRequest$,
		() => ListJobsResponse$
	];
	var ListMaterializedViewRefreshTaskRuns$ = [
		9,
		n0,
		_LMVRTR,
		0,
		() => ListMaterializedViewRefreshTaskRunsRequest$,
		() => ListMaterializedViewRefreshTaskRunsResponse$
	];
	var ListMLTransforms$ = [
		9,
		n0,
		_LMLT,
		0,
		() => ListMLTransformsRequest$,
		() => ListMLTransformsResponse$
	];
	var ListRegistries$ = [
		9,
		n0,
		_LRi,
		0,
		() => ListRegistriesInput$,
		() => ListRegistriesResponse$
	];
	var ListSchemas$ = [
		9,
		n0,
		_LSi,
		0,
		() => ListSchemasInput$,
		() => ListSchemasResponse$
	];
	var ListSchemaVersions$ = [
		9,
		n0,
		_LSVi,
		0,
		() => ListSchemaVersionsInput$,
		() => ListSchemaVersionsResponse$
	];
	var ListSessions$ = [
		9,
		n0,
		_LSis,
		0,
		() => ListSessionsRequest$,
		() => ListSessionsResponse$
	];
	var ListStatements$ = [
		9,
		n0,
		_LSist,
		0,
		() => ListStatementsRequest$,
		() => ListStatementsResponse$
	];
	var ListTableOptimizerRuns$ = [
		9,
		n0,
		_LTOR,
		0,
		() => ListTableOptimizerRunsRequest$,
		() => ListTableOptimizerRunsResponse$
	];
	var ListTriggers$ = [
		9,
		n0,
		_LTi,
		0,
		() => ListTriggersRequest$,
		() => ListTriggersResponse$
	];
	var ListUsageProfiles$ = [
		9,
		n0,
		_LUP,
		0,
		() => ListUsageProfilesRequest$,
		() => ListUsageProfilesResponse$
	];
	var ListWorkflows$ = [
		9,
		n0,
		_LW,
		0,
		() => ListWorkflowsRequest$,
		() => ListWorkflowsResponse$
	];
	var ModifyIntegration$ = [
		9,
		n0,
		_MIo,
		0,
		() => ModifyIntegrationRequest$,
		() => ModifyIntegrationResponse$
	];
	var PublishDataQualityResultV2$ = [
		9,
		n0,
		_PDQRV,
		2,
		() => PublishDataQualityResultV2Request$,
		() => PublishDataQualityResultV2Response$
	];
	var PutAsset$ = [
		9,
		n0,
		_PAut,
		{ [_h]: [
			"PUT",
			"/assets",
			200
		] },
		() => PutAssetRequest$,
		() => PutAssetResponse$
	];
	var PutAttachment$ = [
		9,
		n0,
		_PAutt,
		{ [_h]: [
			"POST",
			"/assets/{AssetIdentifier}/attachment",
			200
		] },
		() => PutAttachmentRequest$,
		() => PutAttachmentResponse$
	];
	var PutDataCatalogEncryptionSettings$ = [
		9,
		n0,
		_PDCES,
		0,
		() => PutDataCatalogEncryptionSettingsRequest$,
		() => PutDataCatalogEncryptionSettingsResponse$
	];
	var PutDataCatalogExportConfiguration$ = [
		9,
		n0,
		_PDCEC,
		{ [_h]: [
			"POST",
			"/put-data-catalog-export-configuration",
			200
		] },
		() => PutDataCatalogExportConfigurationInput$,
		() => PutDataCatalogExportConfigurationOutput$
	];
	var PutDataQualityProfileAnnotation$ = [
		9,
		n0,
		_PDQPA,
		0,
		() => PutDataQualityProfileAnnotationRequest$,
		() => PutDataQualityProfileAnnotationResponse$
	];
	var PutFormType$ = [
		9,
		n0,
		_PFT,
		{ [_h]: [
			"PUT",
			"/form-types",
			200
		] },
		() => PutFormTypeRequest$,
		() => PutFormTypeResponse$
	];
	var PutResourcePolicy$ = [
		9,
		n0,
		_PRP,
		0,
		() => PutResourcePolicyRequest$,
		() => PutResourcePolicyResponse$
	];
	var PutSchemaVersionMetadata$ = [
		9,
		n0,
		_PSVM,
		0,
		() => PutSchemaVersionMetadataInput$,
		() => PutSchemaVersionMetadataResponse$
	];
	var PutWorkflowRunProperties$ = [
		9,
		n0,
		_PWRP,
		0,
		() => PutWorkflowRunPropertiesRequest$,
		() => PutWorkflowRunPropertiesResponse$
	];
	var QuerySchemaVersionMetadata$ = [
		9,
		n0,
		_QSVM,
		0,
		() => QuerySchemaVersionMetadataInput$,
		() => QuerySchemaVersionMetadataResponse$
	];
	var RegisterConnectionType$ = [
		9,
		n0,
		_RCT,
		0,
		() => RegisterConnectionTypeRequest$,
		() => RegisterConnectionTypeResponse$
	];
	var RegisterSchemaVersion$ = [
		9,
		n0,
		_RSV,
		0,
		() => RegisterSchemaVersionInput$,
		() => RegisterSchemaVersionResponse$
	];
	var RemoveSchemaVersionMetadata$ = [
		9,
		n0,
		_RSVM,
		0,
		() => RemoveSchemaVersionMetadataInput$,
		() => RemoveSchemaVersionMetadataResponse$
	];
	var ResetJobBookmark$ = [
		9,
		n0,
		_RJB,
		0,
		() => ResetJobBookmarkRequest$,
		() => ResetJobBookmarkResponse$
	];
	var ResumeWorkflowRun$ = [
		9,
		n0,
		_RWR,
		0,
		() => ResumeWorkflowRunRequest$,
		() => ResumeWorkflowRunResponse$
	];
	var RunStatement$ = [
		9,
		n0,
		_RSu,
		0,
		() => RunStatementRequest$,
		() => RunStatementResponse$
	];
	var SearchAssets$ = [
		9,
		n0,
		_SAe,
		{ [_h]: [
			"POST",
			"/search-assets",
			200
		] },
		() => SearchAssetsInput$,
		() => SearchAssetsOutput$
	];
	var SearchTables$ = [
		9,
		n0,
		_STear,
		0,
		() => SearchTablesRequest$,
		() => SearchTablesResponse$
	];
	var StartBlueprintRun$ = [
		9,
		n0,
		_SBR,
		0,
		() => StartBlueprintRunRequest$,
		() => StartBlueprintRunResponse$
	];
	var StartColumnStatisticsTaskRun$ = [
		9,
		n0,
		_SCSTR,
		0,
		() => StartColumnStatisticsTaskRunRequest$,
		() => StartColumnStatisticsTaskRunResponse$
	];
	var StartColumnStatisticsTaskRunSchedule$ = [
		9,
		n0,
		_SCSTRS,
		0,
		() => StartColumnStatisticsTaskRunScheduleRequest$,
		() => StartColumnStatisticsTaskRunScheduleResponse$
	];
	var StartCrawler$ = [
		9,
		n0,
		_SCt,
		0,
		() => StartCrawlerRequest$,
		() => StartCrawlerResponse$
	];
	var StartCrawlerSchedule$ = [
		9,
		n0,
		_SCSt,
		0,
		() => StartCrawlerScheduleRequest$,
		() => StartCrawlerScheduleResponse$
	];
	var StartDataQualityRuleRecommendationRun$ = [
		9,
		n0,
		_SDQRRR,
		2,
		() => StartDataQualityRuleRecommendationRunRequest$,
		() => StartDataQualityRuleRecommendationRunResponse$
	];
	var StartDataQualityRulesetEvaluationRun$ = [
		9,
		n0,
		_SDQRER,
		2,
		() => StartDataQualityRulesetEvaluationRunRequest$,
		() => StartDataQualityRulesetEvaluationRunResponse$
	];
	var StartExportLabelsTaskRun$ = [
		9,
		n0,
		_SELTR,
		0,
		() => StartExportLabelsTaskRunRequest$,
		() => StartExportLabelsTaskRunResponse$
	];
	var StartImportLabelsTaskRun$ = [
		9,
		n0,
		_SILTR,
		0,
		() => StartImportLabelsTaskRunRequest$,
		() => StartImportLabelsTaskRunResponse$
	];
	var StartJobRun$ = [
		9,
		n0,
		_SJR,
		0,
		() => StartJobRunRequest$,
		() => StartJobRunResponse$
	];
	var StartJobUpgradeAnalysis$ = [
		9,
		n0,
		_SJUA,
		0,
		() => StartJobUpgradeAnalysisRequest$,
		() => StartJobUpgradeAnalysisResponse$
	];
	var StartMaterializedViewRefreshTaskRun$ = [
		9,
		n0,
		_SMVRTR,
		0,
		() => StartMaterializedViewRefreshTaskRunRequest$,
		() => StartMaterializedViewRefreshTaskRunResponse$
	];
	var StartMLEvaluationTaskRun$ = [
		9,
		n0,
		_SMLETR,
		0,
		() => StartMLEvaluationTaskRunRequest$,
		() => StartMLEvaluationTaskRunResponse$
	];
	var StartMLLabelingSetGenerationTaskRun$ = [
		9,
		n0,
		_SMLLSGTR,
		0,
		() => StartMLLabelingSetGenerationTaskRunRequest$,
		() => StartMLLabelingSetGenerationTaskRunResponse$
	];
	var StartTrigger$ = [
		9,
		n0,
		_STtart,
		0,
		() => StartTriggerRequest$,
		() => StartTriggerResponse$
	];
	var StartWorkflowRun$ = [
		9,
		n0,
		_SWR,
		0,
		() => StartWorkflowRunRequest$,
		() => StartWorkflowRunResponse$
	];
	var StopColumnStatisticsTaskRun$ = [
		9,
		n0,
		_SCSTRt,
		0,
		() => StopColumnStatisticsTaskRunRequest$,
		() => StopColumnStatisticsTaskRunResponse$
	];
	var StopColumnStatisticsTaskRunSchedule$ = [
		9,
		n0,
		_SCSTRSt,
		0,
		() => StopColumnStatisticsTaskRunScheduleRequest$,
		() => StopColumnStatisticsTaskRunScheduleResponse$
	];
	var StopCrawler$ = [
		9,
		n0,
		_SCto,
		0,
		() => StopCrawlerRequest$,
		() => StopCrawlerResponse$
	];
	var StopCrawlerSchedule$ = [
		9,
		n0,
		_SCSto,
		0,
		() => StopCrawlerScheduleRequest$,
		() => StopCrawlerScheduleResponse$
	];
	var StopJobUpgradeAnalysis$ = [
		9,
		n0,
		_SJUAt,
		0,
		() => StopJobUpgradeAnalysisRequest$,
		() => StopJobUpgradeAnalysisResponse$
	];
	var StopMaterializedViewRefreshTaskRun$ = [
		9,
		n0,
		_SMVRTRt,
		0,
		() => StopMaterializedViewRefreshTaskRunRequest$,
		() => StopMaterializedViewRefreshTaskRunResponse$
	];
	var StopSession$ = [
		9,
		n0,
		_SSto,
		0,
		() => StopSessionRequest$,
		() => StopSessionResponse$
	];
	var StopTrigger$ = [
		9,
		n0,
		_STto,
		0,
		() => StopTriggerRequest$,
		() => StopTriggerResponse$
	];
	var StopWorkflowRun$ = [
		9,
		n0,
		_SWRt,
		0,
		() => StopWorkflowRunRequest$,
		() => StopWorkflowRunResponse$
	];
	var TagResource$ = [
		9,
		n0,
		_TRag,
		0,
		() => TagResourceRequest$,
		() => TagResourceResponse$
	];
	var TestConnection$ = [
		9,
		n0,
		_TCe,
		0,
		() => TestConnectionRequest$,
		() => TestConnectionResponse$
	];
	var UntagResource$ = [
		9,
		n0,
		_UR,
		0,
		() => UntagResourceRequest$,
		() => UntagResourceResponse$
	];
	var UpdateAsset$ = [
		9,
		n0,
		_UAp,
		{ [_h]: [
			"PUT",
			"/assets/{Identifier}",
			200
		] },
		() => UpdateAssetRequest$,
		() => UpdateAssetResponse$
	];
	var UpdateBlueprint$ = [
		9,
		n0,
		_UBpda,
		0,
		() => UpdateBlueprintRequest$,
		() => UpdateBlueprintResponse$
	];
	var UpdateCatalog$ = [
		9,
		n0,
		_UC,
		0,
		() => UpdateCatalogRequest$,
		() => UpdateCatalogResponse$
	];
	var UpdateClassifier$ = [
		9,
		n0,
		_UCp,
		0,
		() => UpdateClassifierRequest$,
		() => UpdateClassifierResponse$
	];
	var UpdateColumnStatisticsForPartition$ = [
		9,
		n0,
		_UCSFP,
		0,
		() => UpdateColumnStatisticsForPartitionRequest$,
		() => UpdateColumnStatisticsForPartitionResponse$
	];
	var UpdateColumnStatisticsForTable$ = [
		9,
		n0,
		_UCSFT,
		0,
		() => UpdateColumnStatisticsForTableRequest$,
		() => UpdateColumnStatisticsForTableResponse$
	];
	var UpdateColumnStatisticsTaskSettings$ = [
		9,
		n0,
		_UCSTS,
		0,
		() => UpdateColumnStatisticsTaskSettingsRequest$,
		() => UpdateColumnStatisticsTaskSettingsResponse$
	];
	var UpdateConnection$ = [
		9,
		n0,
		_UCpd,
		0,
		() => UpdateConnectionRequest$,
		() => UpdateConnectionResponse$
	];
	var UpdateCrawler$ = [
		9,
		n0,
		_UCpda,
		0,
		() => UpdateCrawlerRequest$,
		() => UpdateCrawlerResponse$
	];
	var UpdateCrawlerSchedule$ = [
		9,
		n0,
		_UCS,
		0,
		() => UpdateCrawlerScheduleRequest$,
		() => UpdateCrawlerScheduleResponse$
	];
	var UpdateDatabase$ = [
		9,
		n0,
		_UD,
		0,
		() => UpdateDatabaseRequest$,
		() => UpdateDatabaseResponse$
	];
	var UpdateDataQualityEvaluationConfig$ = [
		9,
		n0,
		_UDQEC,
		0,
		() => UpdateDataQualityEvaluationConfigRequest$,
		() => UpdateDataQualityEvaluationConfigResponse$
	];
	var UpdateDataQualityRuleset$ = [
		9,
		n0,
		_UDQR,
		0,
		() => UpdateDataQualityRulesetRequest$,
		() => UpdateDataQualityRulesetResponse$
	];
	var UpdateDevEndpoint$ = [
		9,
		n0,
		_UDE,
		0,
		() => UpdateDevEndpointRequest$,
		() => UpdateDevEndpointResponse$
	];
	var UpdateGlossary$ = [
		9,
		n0,
		_UG,
		{ [_h]: [
			"PUT",
			"/glossaries/{Identifier}",
			200
		] },
		() => UpdateGlossaryRequest$,
		() => UpdateGlossaryResponse$
	];
	var UpdateGlossaryTerm$ = [
		9,
		n0,
		_UGT,
		{ [_h]: [
			"PUT",
			"/glossary-terms/{Identifier}",
			200
		] },
		() => UpdateGlossaryTermRequest$,
		() => UpdateGlossaryTermResponse$
	];
	var UpdateGlueIdentityCenterConfiguration$ = [
		9,
		n0,
		_UGICC,
		0,
		() => UpdateGlueIdentityCenterConfigurationRequest$,
		() => UpdateGlueIdentityCenterConfigurationResponse$
	];
	var UpdateIntegrationResourceProperty$ = [
		9,
		n0,
		_UIRP,
		0,
		() => UpdateIntegrationResourcePropertyRequest$,
		() => UpdateIntegrationResourcePropertyResponse$
	];
	var UpdateIntegrationTableProperties$ = [
		9,
		n0,
		_UITP,
		0,
		() => UpdateIntegrationTablePropertiesRequest$,
		() => UpdateIntegrationTablePropertiesResponse$
	];
	var UpdateJob$ = [
		9,
		n0,
		_UJ,
		0,
		() => UpdateJobRequest$,
		() => UpdateJobResponse$
	];
	var UpdateJobFromSourceControl$ = [
		9,
		n0,
		_UJFSC,
		0,
		() => UpdateJobFromSourceControlRequest$,
		() => UpdateJobFromSourceControlResponse$
	];
	var UpdateMLTransform$ = [
		9,
		n0,
		_UMLT,
		0,
		() => UpdateMLTransformRequest$,
		() => UpdateMLTransformResponse$
	];
	var UpdatePartition$ = [
		9,
		n0,
		_UPp,
		0,
		() => UpdatePartitionRequest$,
		() => UpdatePartitionResponse$
	];
	var UpdateRegistry$ = [
		9,
		n0,
		_URp,
		0,
		() => UpdateRegistryInput$,
		() => UpdateRegistryResponse$
	];
	var UpdateSchema$ = [
		9,
		n0,
		_USp,
		0,
		() => UpdateSchemaInput$,
		() => UpdateSchemaResponse$
	];
	var UpdateSourceControlFromJob$ = [
		9,
		n0,
		_USCFJ,
		0,
		() => UpdateSourceControlFromJobRequest$,
		() => UpdateSourceControlFromJobResponse$
	];
	var UpdateTable$ = [
		9,
		n0,
		_UTpd,
		0,
		() => UpdateTableRequest$,
		() => UpdateTableResponse$
	];
	var UpdateTableOptimizer$ = [
		9,
		n0,
		_UTO,
		0,
		() => UpdateTableOptimizerRequest$,
		() => UpdateTableOptimizerResponse$
	];
	var UpdateTrigger$ = [
		9,
		n0,
		_UTpda,
		0,
		() => UpdateTriggerRequest$,
		() => UpdateTriggerResponse$
	];
	var UpdateUsageProfile$ = [
		9,
		n0,
		_UUP,
		0,
		() => UpdateUsageProfileRequest$,
		() => UpdateUsageProfileResponse$
	];
	var UpdateUserDefinedFunction$ = [
		9,
		n0,
		_UUDF,
		0,
		() => UpdateUserDefinedFunctionRequest$,
		() => UpdateUserDefinedFunctionResponse$
	];
	var UpdateWorkflow$ = [
		9,
		n0,
		_UW,
		0,
		() => UpdateWorkflowRequest$,
		() => UpdateWorkflowResponse$
	];
	const getRuntimeConfig$1 = (config) => {
		return {
			apiVersion: "2017-03-31",
			base64Decoder: config?.base64Decoder ?? fromBase64,
			base64Encoder: config?.base64Encoder ?? toBase64,
			disableHostPrefix: config?.disableHostPrefix ?? false,
			endpointProvider: config?.endpointProvider ?? defaultEndpointResolver,
			extensions: config?.extensions ?? [],
			httpAuthSchemeProvider: config?.httpAuthSchemeProvider ?? defaultGlueHttpAuthSchemeProvider,
			httpAuthSchemes: config?.httpAuthSchemes ?? [{
				schemeId: "aws.auth#sigv4",
				identityProvider: (ipc) => ipc.getIdentityProvider("aws.auth#sigv4"),
				signer: new AwsSdkSigV4Signer()
			}],
			logger: config?.logger ?? new NoOpLogger(),
			protocol: config?.protocol ?? AwsJson1_1Protocol,
			protocolSettings: config?.protocolSettings ?? {
				defaultNamespace: "com.amazonaws.glue",
				errorTypeRegistries,
				version: "2017-03-31",
				serviceTarget: "AWSGlue"
			},
			serviceId: config?.serviceId ?? "Glue",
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
	var GlueClient = class extends Client {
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
				httpAuthSchemeParametersProvider: defaultGlueHttpAuthSchemeParametersProvider,
				identityProviderConfigProvider: async (config) => new DefaultIdentityProviderConfig({ "aws.auth#sigv4": config.credentials })
			}));
			this.middlewareStack.use(getHttpSigningPlugin(this.config));
		}
		destroy() {
			super.destroy();
		}
	};
	const command = makeBuilder(commonParams, "AWSGlue", "GlueClient", getEndpointPlugin);
	const _ep0 = {};
	const _mw0 = (Command, cs, config, o) => [];
	var AssociateGlossaryTermsCommand = class extends command(_ep0, _mw0, "AssociateGlossaryTerms", AssociateGlossaryTerms$) {};
	var BatchCreatePartitionCommand = class extends command(_ep0, _mw0, "BatchCreatePartition", BatchCreatePartition$) {};
	var BatchDeleteConnectionCommand = class extends command(_ep0, _mw0, "BatchDeleteConnection", BatchDeleteConnection$) {};
	var BatchDeletePartitionCommand = class extends command(_ep0, _mw0, "BatchDeletePartition", BatchDeletePartition$) {};
	var BatchDeleteTableCommand = class extends command(_ep0, _mw0, "BatchDeleteTable", BatchDeleteTable$) {};
	var BatchDeleteTableVersionCommand = class extends command(_ep0, _mw0, "BatchDeleteTableVersion", BatchDeleteTableVersion$) {};
	var BatchGetBlueprintsCommand = class extends command(_ep0, _mw0, "BatchGetBlueprints", BatchGetBlueprints$) {};
	var BatchGetCrawlersCommand = class extends command(_ep0, _mw0, "BatchGetCrawlers", BatchGetCrawlers$) {};
	var BatchGetCustomEntityTypesCommand = class extends command(_ep0, _mw0, "BatchGetCustomEntityTypes", BatchGetCustomEntityTypes$) {};
	var BatchGetDataQualityResultCommand = class extends command(_ep0, _mw0, "BatchGetDataQualityResult", BatchGetDataQualityResult$) {};
	var BatchGetDataQualityResultV2Command = class extends command(_ep0, _mw0, "BatchGetDataQualityResultV2", BatchGetDataQualityResultV2$) {};
	var BatchGetDataQualityRulesetEvaluationRunCommand = class extends command(_ep0, _mw0, "BatchGetDataQualityRulesetEvaluationRun", BatchGetDataQualityRulesetEvaluationRun$) {};
	var BatchGetDevEndpointsCommand = class extends command(_ep0, _mw0, "BatchGetDevEndpoints", BatchGetDevEndpoints$) {};
	var BatchGetIterableFormsCommand = class extends command(_ep0, _mw0, "BatchGetIterableForms", BatchGetIterableForms$) {};
	var BatchGetJobsCommand = class extends command(_ep0, _mw0, "BatchGetJobs", BatchGetJobs$) {};
	var BatchGetPartitionCommand = class extends command(_ep0, _mw0, "BatchGetPartition", BatchGetPartition$) {};
	var BatchGetTableOptimizerCommand = class extends command(_ep0, _mw0, "BatchGetTableOptimizer", BatchGetTableOptimizer$) {};
	var BatchGetTriggersCommand = class extends command(_ep0, _mw0, "BatchGetTriggers", BatchGetTriggers$) {};
	var BatchGetWorkflowsCommand = class extends command(_ep0, _mw0, "BatchGetWorkflows", BatchGetWorkflows$) {};
	var BatchPutDataQualityStatisticAnnotationCommand = class extends command(_ep0, _mw0, "BatchPutDataQualityStatisticAnnotation", BatchPutDataQualityStatisticAnnotation$) {};
	var BatchStopJobRunCommand = class extends command(_ep0, _mw0, "BatchStopJobRun", BatchStopJobRun$) {};
	var BatchUpdatePartitionCommand = class extends command(_ep0, _mw0, "BatchUpdatePartition", BatchUpdatePartition$) {};
	var CancelDataQualityRuleRecommendationRunCommand = class extends command(_ep0, _mw0, "CancelDataQualityRuleRecommendationRun", CancelDataQualityRuleRecommendationRun$) {};
	var CancelDataQualityRulesetEvaluationRunCommand = class extends command(_ep0, _mw0, "CancelDataQualityRulesetEvaluationRun", CancelDataQualityRulesetEvaluationRun$) {};
	var CancelMLTaskRunCommand = class extends command(_ep0, _mw0, "CancelMLTaskRun", CancelMLTaskRun$) {};
	var CancelStatementCommand = class extends command(_ep0, _mw0, "CancelStatement", CancelStatement$) {};
	var CheckSchemaVersionValidityCommand = class extends command(_ep0, _mw0, "CheckSchemaVersionValidity", CheckSchemaVersionValidity$) {};
	var CreateBlueprintCommand = class extends command(_ep0, _mw0, "CreateBlueprint", CreateBlueprint$) {};
	var CreateCatalogCommand = class extends command(_ep0, _mw0, "CreateCatalog", CreateCatalog$) {};
	var CreateClassifierCommand = class extends command(_ep0, _mw0, "CreateClassifier", CreateClassifier$) {};
	var CreateColumnStatisticsTaskSettingsCommand = class extends command(_ep0, _mw0, "CreateColumnStatisticsTaskSettings", CreateColumnStatisticsTaskSettings$) {};
	var CreateConnectionCommand = class extends command(_ep0, _mw0, "CreateConnection", CreateConnection$) {};
	var CreateCrawlerCommand = class extends command(_ep0, _mw0, "CreateCrawler", CreateCrawler$) {};
	var CreateCustomEntityTypeCommand = class extends command(_ep0, _mw0, "CreateCustomEntityType", CreateCustomEntityType$) {};
	var CreateDatabaseCommand = class extends command(_ep0, _mw0, "CreateDatabase", CreateDatabase$) {};
	var CreateDataQualityEvaluationConfigCommand = class extends command(_ep0, _mw0, "CreateDataQualityEvaluationConfig", CreateDataQualityEvaluationConfig$) {};
	var CreateDataQualityRulesetCommand = class extends command(_ep0, _mw0, "CreateDataQualityRuleset", CreateDataQualityRuleset$) {};
	var CreateDevEndpointCommand = class extends command(_ep0, _mw0, "CreateDevEndpoint", CreateDevEndpoint$) {};
	var CreateGlossaryCommand = class extends command(_ep0, _mw0, "CreateGlossary", CreateGlossary$) {};
	var CreateGlossaryTermCommand = class extends command(_ep0, _mw0, "CreateGlossaryTerm", CreateGlossaryTerm$) {};
	var CreateGlueIdentityCenterConfigurationCommand = class extends command(_ep0, _mw0, "CreateGlueIdentityCenterConfiguration", CreateGlueIdentityCenterConfiguration$) {};
	var CreateIntegrationCommand = class extends command(_ep0, _mw0, "CreateIntegration", CreateIntegration$) {};
	var CreateIntegrationResourcePropertyCommand = class extends command(_ep0, _mw0, "CreateIntegrationResourceProperty", CreateIntegrationResourceProperty$) {};
	var CreateIntegrationTablePropertiesCommand = class extends command(_ep0, _mw0, "CreateIntegrationTableProperties", CreateIntegrationTableProperties$) {};
	var CreateJobCommand = class extends command(_ep0, _mw0, "CreateJob", CreateJob$) {};
	var CreateMLTransformCommand = class extends command(_ep0, _mw0, "CreateMLTransform", CreateMLTransform$) {};
	var CreatePartitionCommand = class extends command(_ep0, _mw0, "CreatePartition", CreatePartition$) {};
	var CreatePartitionIndexCommand = class extends command(_ep0, _mw0, "CreatePartitionIndex", CreatePartitionIndex$) {};
	var CreateRegistryCommand = class extends command(_ep0, _mw0, "CreateRegistry", CreateRegistry$) {};
	var CreateSchemaCommand = class extends command(_ep0, _mw0, "CreateSchema", CreateSchema$) {};
	var CreateScriptCommand = class extends command(_ep0, _mw0, "CreateScript", CreateScript$) {};
	var CreateSecurityConfigurationCommand = class extends command(_ep0, _mw0, "CreateSecurityConfiguration", CreateSecurityConfiguration$) {};
	var CreateSessionCommand = class extends command(_ep0, _mw0, "CreateSession", CreateSession$) {};
	var CreateTableCommand = class extends command(_ep0, _mw0, "CreateTable", CreateTable$) {};
	var CreateTableOptimizerCommand = class extends command(_ep0, _mw0, "CreateTableOptimizer", CreateTableOptimizer$) {};
	var CreateTriggerCommand = class extends command(_ep0, _mw0, "CreateTrigger", CreateTrigger$) {};
	var CreateUsageProfileCommand = class extends command(_ep0, _mw0, "CreateUsageProfile", CreateUsageProfile$) {};
	var CreateUserDefinedFunctionCommand = class extends command(_ep0, _mw0, "CreateUserDefinedFunction", CreateUserDefinedFunction$) {};
	var CreateWorkflowCommand = class extends command(_ep0, _mw0, "CreateWorkflow", CreateWorkflow$) {};
	var DeleteAssetCommand = class extends command(_ep0, _mw0, "DeleteAsset", DeleteAsset$) {};
	var DeleteAttachmentCommand = class extends command(_ep0, _mw0, "DeleteAttachment", DeleteAttachment$) {};
	var DeleteBlueprintCommand = class extends command(_ep0, _mw0, "DeleteBlueprint", DeleteBlueprint$) {};
	var DeleteCatalogCommand = class extends command(_ep0, _mw0, "DeleteCatalog", DeleteCatalog$) {};
	var DeleteClassifierCommand = class extends command(_ep0, _mw0, "DeleteClassifier", DeleteClassifier$) {};
	var DeleteColumnStatisticsForPartitionCommand = class extends command(_ep0, _mw0, "DeleteColumnStatisticsForPartition", DeleteColumnStatisticsForPartition$) {};
	var DeleteColumnStatisticsForTableCommand = class extends command(_ep0, _mw0, "DeleteColumnStatisticsForTable", DeleteColumnStatisticsForTable$) {};
	var DeleteColumnStatisticsTaskSettingsCommand = class extends command(_ep0, _mw0, "DeleteColumnStatisticsTaskSettings", DeleteColumnStatisticsTaskSettings$) {};
	var DeleteConnectionCommand = class extends command(_ep0, _mw0, "DeleteConnection", DeleteConnection$) {};
	var DeleteConnectionTypeCommand = class extends command(_ep0, _mw0, "DeleteConnectionType", DeleteConnectionType$) {};
	var DeleteCrawlerCommand = class extends command(_ep0, _mw0, "DeleteCrawler", DeleteCrawler$) {};
	var DeleteCustomEntityTypeCommand = class extends command(_ep0, _mw0, "DeleteCustomEntityType", DeleteCustomEntityType$) {};
	var DeleteDatabaseCommand = class extends command(_ep0, _mw0, "DeleteDatabase", DeleteDatabase$) {};
	var DeleteDataQualityEvaluationConfigCommand = class extends command(_ep0, _mw0, "DeleteDataQualityEvaluationConfig", DeleteDataQualityEvaluationConfig$) {};
	var DeleteDataQualityRulesetCommand = class extends command(_ep0, _mw0, "DeleteDataQualityRuleset", DeleteDataQualityRuleset$) {};
	var DeleteDevEndpointCommand = class extends command(_ep0, _mw0, "DeleteDevEndpoint", DeleteDevEndpoint$) {};
	var DeleteFormTypeCommand = class extends command(_ep0, _mw0, "DeleteFormType", DeleteFormType$) {};
	var DeleteGlossaryCommand = class extends command(_ep0, _mw0, "DeleteGlossary", DeleteGlossary$) {};
	var DeleteGlossaryTermCommand = class extends command(_ep0, _mw0, "DeleteGlossaryTerm", DeleteGlossaryTerm$) {};
	var DeleteGlueIdentityCenterConfigurationCommand = class extends command(_ep0, _mw0, "DeleteGlueIdentityCenterConfiguration", DeleteGlueIdentityCenterConfiguration$) {};
	var DeleteIntegrationCommand = class extends command(_ep0, _mw0, "DeleteIntegration", DeleteIntegration$) {};
	var DeleteIntegrationResourcePropertyCommand = class extends command(_ep0, _mw0, "DeleteIntegrationResourceProperty", DeleteIntegrationResourceProperty$) {};
	var DeleteIntegrationTablePropertiesCommand = class extends command(_ep0, _mw0, "DeleteIntegrationTableProperties", DeleteIntegrationTableProperties$) {};
	var DeleteJobCommand = class extends command(_ep0, _mw0, "DeleteJob", DeleteJob$) {};
	var DeleteMLTransformCommand = class extends command(_ep0, _mw0, "DeleteMLTransform", DeleteMLTransform$) {};
	var DeletePartitionCommand = class extends command(_ep0, _mw0, "DeletePartition", DeletePartition$) {};
	var DeletePartitionIndexCommand = class extends command(_ep0, _mw0, "DeletePartitionIndex", DeletePartitionIndex$) {};
	var DeleteRegistryCommand = class extends command(_ep0, _mw0, "DeleteRegistry", DeleteRegistry$) {};
	var DeleteResourcePolicyCommand = class extends command(_ep0, _mw0, "DeleteResourcePolicy", DeleteResourcePolicy$) {};
	var DeleteSchemaCommand = class extends command(_ep0, _mw0, "DeleteSchema", DeleteSchema$) {};
	var DeleteSchemaVersionsCommand = class extends command(_ep0, _mw0, "DeleteSchemaVersions", DeleteSchemaVersions$) {};
	var DeleteSecurityConfigurationCommand = class extends command(_ep0, _mw0, "DeleteSecurityConfiguration", DeleteSecurityConfiguration$) {};
	var DeleteSessionCommand = class extends command(_ep0, _mw0, "DeleteSession", DeleteSession$) {};
	var DeleteTableCommand = class extends command(_ep0, _mw0, "DeleteTable", DeleteTable$) {};
	var DeleteTableOptimizerCommand = class extends command(_ep0, _mw0, "DeleteTableOptimizer", DeleteTableOptimizer$) {};
	var DeleteTableVersionCommand = class extends command(_ep0, _mw0, "DeleteTableVersion", DeleteTableVersion$) {};
	var DeleteTriggerCommand = class extends command(_ep0, _mw0, "DeleteTrigger", DeleteTrigger$) {};
	var DeleteUsageProfileCommand = class extends command(_ep0, _mw0, "DeleteUsageProfile", DeleteUsageProfile$) {};
	var DeleteUserDefinedFunctionCommand = class extends command(_ep0, _mw0, "DeleteUserDefinedFunction", DeleteUserDefinedFunction$) {};
	var DeleteWorkflowCommand = class extends command(_ep0, _mw0, "DeleteWorkflow", DeleteWorkflow$) {};
	var DescribeConnectionTypeCommand = class extends command(_ep0, _mw0, "DescribeConnectionType", DescribeConnectionType$) {};
	var DescribeEntityCommand = class extends command(_ep0, _mw0, "DescribeEntity", DescribeEntity$) {};
	var DescribeInboundIntegrationsCommand = class extends command(_ep0, _mw0, "DescribeInboundIntegrations", DescribeInboundIntegrations$) {};
	var DescribeIntegrationsCommand = class extends command(_ep0, _mw0, "DescribeIntegrations", DescribeIntegrations$) {};
	var DisassociateGlossaryTermsCommand = class extends command(_ep0, _mw0, "DisassociateGlossaryTerms", DisassociateGlossaryTerms$) {};
	var GetAssetCommand = class extends command(_ep0, _mw0, "GetAsset", GetAsset$) {};
	var GetAssetTypeCommand = class extends command(_ep0, _mw0, "GetAssetType", GetAssetType$) {};
	var GetBlueprintCommand = class extends command(_ep0, _mw0, "GetBlueprint", GetBlueprint$) {};
	var GetBlueprintRunCommand = class extends command(_ep0, _mw0, "GetBlueprintRun", GetBlueprintRun$) {};
	var GetBlueprintRunsCommand = class extends command(_ep0, _mw0, "GetBlueprintRuns", GetBlueprintRuns$) {};
	var GetCatalogCommand = class extends command(_ep0, _mw0, "GetCatalog", GetCatalog$) {};
	var GetCatalogImportStatusCommand = class extends command(_ep0, _mw0, "GetCatalogImportStatus", GetCatalogImportStatus$) {};
	var GetCatalogsCommand = class extends command(_ep0, _mw0, "GetCatalogs", GetCatalogs$) {};
	var GetClassifierCommand = class extends command(_ep0, _mw0, "GetClassifier", GetClassifier$) {};
	var GetClassifiersCommand = class extends command(_ep0, _mw0, "GetClassifiers", GetClassifiers$) {};
	var GetColumnStatisticsForPartitionCommand = class extends command(_ep0, _mw0, "GetColumnStatisticsForPartition", GetColumnStatisticsForPartition$) {};
	var GetColumnStatisticsForTableCommand = class extends command(_ep0, _mw0, "GetColumnStatisticsForTable", GetColumnStatisticsForTable$) {};
	var GetColumnStatisticsTaskRunCommand = class extends command(_ep0, _mw0, "GetColumnStatisticsTaskRun", GetColumnStatisticsTaskRun$) {};
	var GetColumnStatisticsTaskRunsCommand = class extends command(_ep0, _mw0, "GetColumnStatisticsTaskRuns", GetColumnStatisticsTaskRuns$) {};
	var GetColumnStatisticsTaskSettingsCommand = class extends command(_ep0, _mw0, "GetColumnStatisticsTaskSettings", GetColumnStatisticsTaskSettings$) {};
	var GetConnectionCommand = class extends command(_ep0, _mw0, "GetConnection", GetConnection$) {};
	var GetConnectionsCommand = class extends command(_ep0, _mw0, "GetConnections", GetConnections$) {};
	var GetCrawlerCommand = class extends command(_ep0, _mw0, "GetCrawler", GetCrawler$) {};
	var GetCrawlerMetricsCommand = class extends command(_ep0, _mw0, "GetCrawlerMetrics", GetCrawlerMetrics$) {};
	var GetCrawlersCommand = class extends command(_ep0, _mw0, "GetCrawlers", GetCrawlers$) {};
	var GetCustomEntityTypeCommand = class extends command(_ep0, _mw0, "GetCustomEntityType", GetCustomEntityType$) {};
	var GetDashboardUrlCommand = class extends command(_ep0, _mw0, "GetDashboardUrl", GetDashboardUrl$) {};
	var GetDatabaseCommand = class extends command(_ep0, _mw0, "GetDatabase", GetDatabase$) {};
	var GetDatabasesCommand = class extends command(_ep0, _mw0, "GetDatabases", GetDatabases$) {};
	var GetDataCatalogEncryptionSettingsCommand = class extends command(_ep0, _mw0, "GetDataCatalogEncryptionSettings", GetDataCatalogEncryptionSettings$) {};
	var GetDataCatalogExportConfigurationCommand = class extends command(_ep0, _mw0, "GetDataCatalogExportConfiguration", GetDataCatalogExportConfiguration$) {};
	var GetDataflowGraphCommand = class extends command(_ep0, _mw0, "GetDataflowGraph", GetDataflowGraph$) {};
	var GetDataQualityEvaluationConfigCommand = class extends command(_ep0, _mw0, "GetDataQualityEvaluationConfig", GetDataQualityEvaluationConfig$) {};
	var GetDataQualityModelCommand = class extends command(_ep0, _mw0, "GetDataQualityModel", GetDataQualityModel$) {};
	var GetDataQualityModelResultCommand = class extends command(_ep0, _mw0, "GetDataQualityModelResult", GetDataQualityModelResult$) {};
	var GetDataQualityResultCommand = class extends command(_ep0, _mw0, "GetDataQualityResult", GetDataQualityResult$) {};
	var GetDataQualityResultV2Command = class extends command(_ep0, _mw0, "GetDataQualityResultV2", GetDataQualityResultV2$) {};
	var GetDataQualityRuleRecommendationRunCommand = class extends command(_ep0, _mw0, "GetDataQualityRuleRecommendationRun", GetDataQualityRuleRecommendationRun$) {};
	var GetDataQualityRulesetCommand = class extends command(_ep0, _mw0, "GetDataQualityRuleset", GetDataQualityRuleset$) {};
	var GetDataQualityRulesetEvaluationRunCommand = class extends command(_ep0, _mw0, "GetDataQualityRulesetEvaluationRun", GetDataQualityRulesetEvaluationRun$) {};
	var GetDevEndpointCommand = class extends command(_ep0, _mw0, "GetDevEndpoint", GetDevEndpoint$) {};
	var GetDevEndpointsCommand = class extends command(_ep0, _mw0, "GetDevEndpoints", GetDevEndpoints$) {};
	var GetEntityRecordsCommand = class extends command(_ep0, _mw0, "GetEntityRecords", GetEntityRecords$) {};
	var GetFormTypeCommand = class extends command(_ep0, _mw0, "GetFormType", GetFormType$) {};
	var GetGlossaryCommand = class extends command(_ep0, _mw0, "GetGlossary", GetGlossary$) {};
	var GetGlossaryTermCommand = class extends command(_ep0, _mw0, "GetGlossaryTerm", GetGlossaryTerm$) {};
	var GetGlueIdentityCenterConfigurationCommand = class extends command(_ep0, _mw0, "GetGlueIdentityCenterConfiguration", GetGlueIdentityCenterConfiguration$) {};
	var GetIntegrationResourcePropertyCommand = class extends command(_ep0, _mw0, "GetIntegrationResourceProperty", GetIntegrationResourceProperty$) {};
	var GetIntegrationTablePropertiesCommand = class extends command(_ep0, _mw0, "GetIntegrationTableProperties", GetIntegrationTableProperties$) {};
	var GetJobBookmarkCommand = class extends command(_ep0, _mw0, "GetJobBookmark", GetJobBookmark$) {};
	var GetJobCommand = class extends command(_ep0, _mw0, "GetJob", GetJob$) {};
	var GetJobRunCommand = class extends command(_ep0, _mw0, "GetJobRun", GetJobRun$) {};
	var GetJobRunsCommand = class extends command(_ep0, _mw0, "GetJobRuns", GetJobRuns$) {};
	var GetJobsCommand = class extends command(_ep0, _mw0, "GetJobs", GetJobs$) {};
	var GetJobUpgradeAnalysisCommand = class extends command(_ep0, _mw0, "GetJobUpgradeAnalysis", GetJobUpgradeAnalysis$) {};
	var GetMappingCommand = class extends command(_ep0, _mw0, "GetMapping", GetMapping$) {};
	var GetMaterializedViewRefreshTaskRunCommand = class extends command(_ep0, _mw0, "GetMaterializedViewRefreshTaskRun", GetMaterializedViewRefreshTaskRun$) {};
	var GetMLTaskRunCommand = class extends command(_ep0, _mw0, "GetMLTaskRun", GetMLTaskRun$) {};
	var GetMLTaskRunsCommand = class extends command(_ep0, _mw0, "GetMLTaskRuns", GetMLTaskRuns$) {};
	var GetMLTransformCommand = class extends command(_ep0, _mw0, "GetMLTransform", GetMLTransform$) {};
	var GetMLTransformsCommand = class extends command(_ep0, _mw0, "GetMLTransforms", GetMLTransforms$) {};
	var GetPartitionCommand = class extends command(_ep0, _mw0, "GetPartition", GetPartition$) {};
	var GetPartitionIndexesCommand = class extends command(_ep0, _mw0, "GetPartitionIndexes", GetPartitionIndexes$) {};
	var GetPartitionsCommand = class extends command(_ep0, _mw0, "GetPartitions", GetPartitions$) {};
	var GetPlanCommand = class extends command(_ep0, _mw0, "GetPlan", GetPlan$) {};
	var GetRegistryCommand = class extends command(_ep0, _mw0, "GetRegistry", GetRegistry$) {};
	var GetResourcePoliciesCommand = class extends command(_ep0, _mw0, "GetResourcePolicies", GetResourcePolicies$) {};
	var GetResourcePolicyCommand = class extends command(_ep0, _mw0, "GetResourcePolicy", GetResourcePolicy$) {};
	var GetSchemaByDefinitionCommand = class extends command(_ep0, _mw0, "GetSchemaByDefinition", GetSchemaByDefinition$) {};
	var GetSchemaCommand = class extends command(_ep0, _mw0, "GetSchema", GetSchema$) {};
	var GetSchemaVersionCommand = class extends command(_ep0, _mw0, "GetSchemaVersion", GetSchemaVersion$) {};
	var GetSchemaVersionsDiffCommand = class extends command(_ep0, _mw0, "GetSchemaVersionsDiff", GetSchemaVersionsDiff$) {};
	var GetSecurityConfigurationCommand = class extends command(_ep0, _mw0, "GetSecurityConfiguration", GetSecurityConfiguration$) {};
	var GetSecurityConfigurationsCommand = class extends command(_ep0, _mw0, "GetSecurityConfigurations", GetSecurityConfigurations$) {};
	var GetSessionCommand = class extends command(_ep0, _mw0, "GetSession", GetSession$) {};
	var GetSessionEndpointCommand = class extends command(_ep0, _mw0, "GetSessionEndpoint", GetSessionEndpoint$) {};
	var GetStatementCommand = class extends command(_ep0, _mw0, "GetStatement", GetStatement$) {};
	var GetSystemLogsForJobRunCommand = class extends command(_ep0, _mw0, "GetSystemLogsForJobRun", GetSystemLogsForJobRun$) {};
	var GetSystemLogsForSessionCommand = class extends command(_ep0, _mw0, "GetSystemLogsForSession", GetSystemLogsForSession$) {};
	var GetTableCommand = class extends command(_ep0, _mw0, "GetTable", GetTable$) {};
	var GetTableOptimizerCommand = class extends command(_ep0, _mw0, "GetTableOptimizer", GetTableOptimizer$) {};
	var GetTablesCommand = class extends command(_ep0, _mw0, "GetTables", GetTables$) {};
	var GetTableVersionCommand = class extends command(_ep0, _mw0, "GetTableVersion", GetTableVersion$) {};
	var GetTableVersionsCommand = class extends command(_ep0, _mw0, "GetTableVersions", GetTableVersions$) {};
	var GetTagsCommand = class extends command(_ep0, _mw0, "GetTags", GetTags$) {};
	var GetTriggerCommand = class extends command(_ep0, _mw0, "GetTrigger", GetTrigger$) {};
	var GetTriggersCommand = class extends command(_ep0, _mw0, "GetTriggers", GetTriggers$) {};
	var GetUnfilteredPartitionMetadataCommand = class extends command(_ep0, _mw0, "GetUnfilteredPartitionMetadata", GetUnfilteredPartitionMetadata$) {};
	var GetUnfilteredPartitionsMetadataCommand = class extends command(_ep0, _mw0, "GetUnfilteredPartitionsMetadata", GetUnfilteredPartitionsMetadata$) {};
	var GetUnfilteredTableMetadataCommand = class extends command(_ep0, _mw0, "GetUnfilteredTableMetadata", GetUnfilteredTableMetadata$) {};
	var GetUsageProfileCommand = class extends command(_ep0, _mw0, "GetUsageProfile", GetUsageProfile$) {};
	var GetUserDefinedFunctionCommand = class extends command(_ep0, _mw0, "GetUserDefinedFunction", GetUserDefinedFunction$) {};
	var GetUserDefinedFunctionsCommand = class extends command(_ep0, _mw0, "GetUserDefinedFunctions", GetUserDefinedFunctions$) {};
	var GetWorkflowCommand = class extends command(_ep0, _mw0, "GetWorkflow", GetWorkflow$) {};
	var GetWorkflowRunCommand = class extends command(_ep0, _mw0, "GetWorkflowRun", GetWorkflowRun$) {};
	var GetWorkflowRunPropertiesCommand = class extends command(_ep0, _mw0, "GetWorkflowRunProperties", GetWorkflowRunProperties$) {};
	var GetWorkflowRunsCommand = class extends command(_ep0, _mw0, "GetWorkflowRuns", GetWorkflowRuns$) {};
	var ImportCatalogToGlueCommand = class extends command(_ep0, _mw0, "ImportCatalogToGlue", ImportCatalogToGlue$) {};
	var ListAssetTypesCommand = class extends command(_ep0, _mw0, "ListAssetTypes", ListAssetTypes$) {};
	var ListBlueprintsCommand = class extends command(_ep0, _mw0, "ListBlueprints", ListBlueprints$) {};
	var ListColumnStatisticsTaskRunsCommand = class extends command(_ep0, _mw0, "ListColumnStatisticsTaskRuns", ListColumnStatisticsTaskRuns$) {};
	var ListConnectionTypesCommand = class extends command(_ep0, _mw0, "ListConnectionTypes", ListConnectionTypes$) {};
	var ListCrawlersCommand = class extends command(_ep0, _mw0, "ListCrawlers", ListCrawlers$) {};
	var ListCrawlsCommand = class extends command(_ep0, _mw0, "ListCrawls", ListCrawls$) {};
	var ListCustomEntityTypesCommand = class extends command(_ep0, _mw0, "ListCustomEntityTypes", ListCustomEntityTypes$) {};
	var ListDataQualityEvaluationConfigsCommand = class extends command(_ep0, _mw0, "ListDataQualityEvaluationConfigs", ListDataQualityEvaluationConfigs$) {};
	var ListDataQualityResultsCommand = class extends command(_ep0, _mw0, "ListDataQualityResults", ListDataQualityResults$) {};
	var ListDataQualityResultsV2Command = class extends command(_ep0, _mw0, "ListDataQualityResultsV2", ListDataQualityResultsV2$) {};
	var ListDataQualityRuleRecommendationRunsCommand = class extends command(_ep0, _mw0, "ListDataQualityRuleRecommendationRuns", ListDataQualityRuleRecommendationRuns$) {};
	var ListDataQualityRulesetEvaluationRunsCommand = class extends command(_ep0, _mw0, "ListDataQualityRulesetEvaluationRuns", ListDataQualityRulesetEvaluationRuns$) {};
	var ListDataQualityRulesetsCommand = class extends command(_ep0, _mw0, "ListDataQualityRulesets", ListDataQualityRulesets$) {};
	var ListDataQualityStatisticAnnotationsCommand = class extends command(_ep0, _mw0, "ListDataQualityStatisticAnnotations", ListDataQualityStatisticAnnotations$) {};
	var ListDataQualityStatisticsCommand = class extends command(_ep0, _mw0, "ListDataQualityStatistics", ListDataQualityStatistics$) {};
	var ListDevEndpointsCommand = class extends command(_ep0, _mw0, "ListDevEndpoints", ListDevEndpoints$) {};
	var ListEntitiesCommand = class extends command(_ep0, _mw0, "ListEntities", ListEntities$) {};
	var ListFormTypesCommand = class extends command(_ep0, _mw0, "ListFormTypes", ListFormTypes$) {};
	var ListGlossariesCommand = class extends command(_ep0, _mw0, "ListGlossaries", ListGlossaries$) {};
	var ListGlossaryTermsCommand = class extends command(_ep0, _mw0, "ListGlossaryTerms", ListGlossaryTerms$) {};
	var ListIntegrationResourcePropertiesCommand = class extends command(_ep0, _mw0, "ListIntegrationResourceProperties", ListIntegrationResourceProperties$) {};
	var ListIntegrationTablePropertiesCommand = class extends command(_ep0, _mw0, "ListIntegrationTableProperties", ListIntegrationTableProperties$) {};
	var ListIterableFormsCommand = class extends command(_ep0, _mw0, "ListIterableForms", ListIterableForms$) {};
	var ListJobsCommand = class extends command(_ep0, _mw0, "ListJobs", ListJobs$) {};
	var ListMaterializedViewRefreshTaskRunsCommand = class extends command(_ep0, _mw0, "ListMaterializedViewRefreshTaskRuns", ListMaterializedViewRefreshTaskRuns$) {};
	var ListMLTransformsCommand = class extends command(_ep0, _mw0, "ListMLTransforms", ListMLTransforms$) {};
	var ListRegistriesCommand = class extends command(_ep0, _mw0, "ListRegistries", ListRegistries$) {};
	var ListSchemasCommand = class extends command(_ep0, _mw0, "ListSchemas", ListSchemas$) {};
	var ListSchemaVersionsCommand = class extends command(_ep0, _mw0, "ListSchemaVersions", ListSchemaVersions$) {};
	var ListSessionsCommand = class extends command(_ep0, _mw0, "ListSessions", ListSessions$) {};
	var ListStatementsCommand = class extends command(_ep0, _mw0, "ListStatements", ListStatements$) {};
	var ListTableOptimizerRunsCommand = class extends command(_ep0, _mw0, "ListTableOptimizerRuns", ListTableOptimizerRuns$) {};
	var ListTriggersCommand = class extends command(_ep0, _mw0, "ListTriggers", ListTriggers$) {};
	var ListUsageProfilesCommand = class extends command(_ep0, _mw0, "ListUsageProfiles", ListUsageProfiles$) {};
	var ListWorkflowsCommand = class extends command(_ep0, _mw0, "ListWorkflows", ListWorkflows$) {};
	var ModifyIntegrationCommand = class extends command(_ep0, _mw0, "ModifyIntegration", ModifyIntegration$) {};
	var PublishDataQualityResultV2Command = class extends command(_ep0, _mw0, "PublishDataQualityResultV2", PublishDataQualityResultV2$) {};
	var PutAssetCommand = class extends command(_ep0, _mw0, "PutAsset", PutAsset$) {};
	var PutAttachmentCommand = class extends command(_ep0, _mw0, "PutAttachment", PutAttachment$) {};
	var PutDataCatalogEncryptionSettingsCommand = class extends command(_ep0, _mw0, "PutDataCatalogEncryptionSettings", PutDataCatalogEncryptionSettings$) {};
	var PutDataCatalogExportConfigurationCommand = class extends command(_ep0, _mw0, "PutDataCatalogExportConfiguration", PutDataCatalogExportConfiguration$) {};
	var PutDataQualityProfileAnnotationCommand = class extends command(_ep0, _mw0, "PutDataQualityProfileAnnotation", PutDataQualityProfileAnnotation$) {};
	var PutFormTypeCommand = class extends command(_ep0, _mw0, "PutFormType", PutFormType$) {};
	var PutResourcePolicyCommand = class extends command(_ep0, _mw0, "PutResourcePolicy", PutResourcePolicy$) {};
	var PutSchemaVersionMetadataCommand = class extends command(_ep0, _mw0, "PutSchemaVersionMetadata", PutSchemaVersionMetadata$) {};
	var PutWorkflowRunPropertiesCommand = class extends command(_ep0, _mw0, "PutWorkflowRunProperties", PutWorkflowRunProperties$) {};
	var QuerySchemaVersionMetadataCommand = class extends command(_ep0, _mw0, "QuerySchemaVersionMetadata", QuerySchemaVersionMetadata$) {};
	var RegisterConnectionTypeCommand = class extends command(_ep0, _mw0, "RegisterConnectionType", RegisterConnectionType$) {};
	var RegisterSchemaVersionCommand = class extends command(_ep0, _mw0, "RegisterSchemaVersion", RegisterSchemaVersion$) {};
	var RemoveSchemaVersionMetadataCommand = class extends command(_ep0, _mw0, "RemoveSchemaVersionMetadata", RemoveSchemaVersionMetadata$) {};
	var ResetJobBookmarkCommand = class extends command(_ep0, _mw0, "ResetJobBookmark", ResetJobBookmark$) {};
	var ResumeWorkflowRunCommand = class extends command(_ep0, _mw0, "ResumeWorkflowRun", ResumeWorkflowRun$) {};
	var RunStatementCommand = class extends command(_ep0, _mw0, "RunStatement", RunStatement$) {};
	var SearchAssetsCommand = class extends command(_ep0, _mw0, "SearchAssets", SearchAssets$) {};
	var SearchTablesCommand = class extends command(_ep0, _mw0, "SearchTables", SearchTables$) {};
	var StartBlueprintRunCommand = class extends command(_ep0, _mw0, "StartBlueprintRun", StartBlueprintRun$) {};
	var StartColumnStatisticsTaskRunCommand = class extends command(_ep0, _mw0, "StartColumnStatisticsTaskRun", StartColumnStatisticsTaskRun$) {};
	var StartColumnStatisticsTaskRunScheduleCommand = class extends command(_ep0, _mw0, "StartColumnStatisticsTaskRunSchedule", StartColumnStatisticsTaskRunSchedule$) {};
	var StartCrawlerCommand = class extends command(_ep0, _mw0, "StartCrawler", StartCrawler$) {};
	var StartCrawlerScheduleCommand = class extends command(_ep0, _mw0, "StartCrawlerSchedule", StartCrawlerSchedule$) {};
	var StartDataQualityRuleRecommendationRunCommand = class extends command(_ep0, _mw0, "StartDataQualityRuleRecommendationRun", StartDataQualityRuleRecommendationRun$) {};
	var StartDataQualityRulesetEvaluationRunCommand = class extends command(_ep0, _mw0, "StartDataQualityRulesetEvaluationRun", StartDataQualityRulesetEvaluationRun$) {};
	var StartExportLabelsTaskRunCommand = class extends command(_ep0, _mw0, "StartExportLabelsTaskRun", StartExportLabelsTaskRun$) {};
	var StartImportLabelsTaskRunCommand = class extends command(_ep0, _mw0, "StartImportLabelsTaskRun", StartImportLabelsTaskRun$) {};
	var StartJobRunCommand = class extends command(_ep0, _mw0, "StartJobRun", StartJobRun$) {};
	var StartJobUpgradeAnalysisCommand = class extends command(_ep0, _mw0, "StartJobUpgradeAnalysis", StartJobUpgradeAnalysis$) {};
	var StartMaterializedViewRefreshTaskRunCommand = class extends command(_ep0, _mw0, "StartMaterializedViewRefreshTaskRun", StartMaterializedViewRefreshTaskRun$) {};
	var StartMLEvaluationTaskRunCommand = class extends command(_ep0, _mw0, "StartMLEvaluationTaskRun", StartMLEvaluationTaskRun$) {};
	var StartMLLabelingSetGenerationTaskRunCommand = class extends command(_ep0, _mw0, "StartMLLabelingSetGenerationTaskRun", StartMLLabelingSetGenerationTaskRun$) {};
	var StartTriggerCommand = class extends command(_ep0, _mw0, "StartTrigger", StartTrigger$) {};
	var StartWorkflowRunCommand = class extends command(_ep0, _mw0, "StartWorkflowRun", StartWorkflowRun$) {};
	var StopColumnStatisticsTaskRunCommand = class extends command(_ep0, _mw0, "StopColumnStatisticsTaskRun", StopColumnStatisticsTaskRun$) {};
	var StopColumnStatisticsTaskRunScheduleCommand = class extends command(_ep0, _mw0, "StopColumnStatisticsTaskRunSchedule", StopColumnStatisticsTaskRunSchedule$) {};
	var StopCrawlerCommand = class extends command(_ep0, _mw0, "StopCrawler", StopCrawler$) {};
	var StopCrawlerScheduleCommand = class extends command(_ep0, _mw0, "StopCrawlerSchedule", StopCrawlerSchedule$) {};
	var StopJobUpgradeAnalysisCommand = class extends command(_ep0, _mw0, "StopJobUpgradeAnalysis", StopJobUpgradeAnalysis$) {};
	var StopMaterializedViewRefreshTaskRunCommand = class extends command(_ep0, _mw0, "StopMaterializedViewRefreshTaskRun", StopMaterializedViewRefreshTaskRun$) {};
	var StopSessionCommand = class extends command(_ep0, _mw0, "StopSession", StopSession$) {};
	var StopTriggerCommand = class extends command(_ep0, _mw0, "StopTrigger", StopTrigger$) {};
	var StopWorkflowRunCommand = class extends command(_ep0, _mw0, "StopWorkflowRun", StopWorkflowRun$) {};
	var TagResourceCommand = class extends command(_ep0, _mw0, "TagResource", TagResource$) {};
	var TestConnectionCommand = class extends command(_ep0, _mw0, "TestConnection", TestConnection$) {};
	var UntagResourceCommand = class extends command(_ep0, _mw0, "UntagResource", UntagResource$) {};
	var UpdateAssetCommand = class extends command(_ep0, _mw0, "UpdateAsset", UpdateAsset$) {};
	var UpdateBlueprintCommand = class extends command(_ep0, _mw0, "UpdateBlueprint", UpdateBlueprint$) {};
	var UpdateCatalogCommand = class extends command(_ep0, _mw0, "UpdateCatalog", UpdateCatalog$) {};
	var UpdateClassifierCommand = class extends command(_ep0, _mw0, "UpdateClassifier", UpdateClassifier$) {};
	var UpdateColumnStatisticsForPartitionCommand = class extends command(_ep0, _mw0, "UpdateColumnStatisticsForPartition", UpdateColumnStatisticsForPartition$) {};
	var UpdateColumnStatisticsForTableCommand = class extends command(_ep0, _mw0, "UpdateColumnStatisticsForTable", UpdateColumnStatisticsForTable$) {};
	var UpdateColumnStatisticsTaskSettingsCommand = class extends command(_ep0, _mw0, "UpdateColumnStatisticsTaskSettings", UpdateColumnStatisticsTaskSettings$) {};
	var UpdateConnectionCommand = class extends command(_ep0, _mw0, "UpdateConnection", UpdateConnection$) {};
	var UpdateCrawlerCommand = class extends command(_ep0, _mw0, "UpdateCrawler", UpdateCrawler$) {};
	var UpdateCrawlerScheduleCommand = class extends command(_ep0, _mw0, "UpdateCrawlerSchedule", UpdateCrawlerSchedule$) {};
	var UpdateDatabaseCommand = class extends command(_ep0, _mw0, "UpdateDatabase", UpdateDatabase$) {};
	var UpdateDataQualityEvaluationConfigCommand = class extends command(_ep0, _mw0, "UpdateDataQualityEvaluationConfig", UpdateDataQualityEvaluationConfig$) {};
	var UpdateDataQualityRulesetCommand = class extends command(_ep0, _mw0, "UpdateDataQualityRuleset", UpdateDataQualityRuleset$) {};
	var UpdateDevEndpointCommand = class extends command(_ep0, _mw0, "UpdateDevEndpoint", UpdateDevEndpoint$) {};
	var UpdateGlossaryCommand = class extends command(_ep0, _mw0, "UpdateGlossary", UpdateGlossary$) {};
	var UpdateGlossaryTermCommand = class extends command(_ep0, _mw0, "UpdateGlossaryTerm", UpdateGlossaryTerm$) {};
	var UpdateGlueIdentityCenterConfigurationCommand = class extends command(_ep0, _mw0, "UpdateGlueIdentityCenterConfiguration", UpdateGlueIdentityCenterConfiguration$) {};
	var UpdateIntegrationResourcePropertyCommand = class extends command(_ep0, _mw0, "UpdateIntegrationResourceProperty", UpdateIntegrationResourceProperty$) {};
	var UpdateIntegrationTablePropertiesCommand = class extends command(_ep0, _mw0, "UpdateIntegrationTableProperties", UpdateIntegrationTableProperties$) {};
	var UpdateJobCommand = class extends command(_ep0, _mw0, "UpdateJob", UpdateJob$) {};
	var UpdateJobFromSourceControlCommand = class extends command(_ep0, _mw0, "UpdateJobFromSourceControl", UpdateJobFromSourceControl$) {};
	var UpdateMLTransformCommand = class extends command(_ep0, _mw0, "UpdateMLTransform", UpdateMLTransform$) {};
	var UpdatePartitionCommand = class extends command(_ep0, _mw0, "UpdatePartition", UpdatePartition$) {};
	var UpdateRegistryCommand = class extends command(_ep0, _mw0, "UpdateRegistry", UpdateRegistry$) {};
	var UpdateSchemaCommand = class extends command(_ep0, _mw0, "UpdateSchema", UpdateSchema$) {};
	var UpdateSourceControlFromJobCommand = class extends command(_ep0, _mw0, "UpdateSourceControlFromJob", UpdateSourceControlFromJob$) {};
	var UpdateTableCommand = class extends command(_ep0, _mw0, "UpdateTable", UpdateTable$) {};
	var UpdateTableOptimizerCommand = class extends command(_ep0, _mw0, "UpdateTableOptimizer", UpdateTableOptimizer$) {};
	var UpdateTriggerCommand = class extends command(_ep0, _mw0, "UpdateTrigger", UpdateTrigger$) {};
	var UpdateUsageProfileCommand = class extends command(_ep0, _mw0, "UpdateUsageProfile", UpdateUsageProfile$) {};
	var UpdateUserDefinedFunctionCommand = class extends command(_ep0, _mw0, "UpdateUserDefinedFunction", UpdateUserDefinedFunction$) {};
	var UpdateWorkflowCommand = class extends command(_ep0, _mw0, "UpdateWorkflow", UpdateWorkflow$) {};
	const paginateDescribeEntity = createPaginator(GlueClient, DescribeEntityCommand, "NextToken", "NextToken", "");
	const paginateGetBlueprintRuns = createPaginator(GlueClient, GetBlueprintRunsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetClassifiers = createPaginator(GlueClient, GetClassifiersCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetColumnStatisticsTaskRuns = createPaginator(GlueClient, GetColumnStatisticsTaskRunsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetConnections = createPaginator(GlueClient, GetConnectionsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetCrawlerMetrics = createPaginator(GlueClient, GetCrawlerMetricsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetCrawlers = createPaginator(GlueClient, GetCrawlersCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetDatabases = createPaginator(GlueClient, GetDatabasesCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetDevEndpoints = createPaginator(GlueClient, GetDevEndpointsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetJobRuns = createPaginator(GlueClient, GetJobRunsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetJobs = createPaginator(GlueClient, GetJobsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetMLTaskRuns = createPaginator(GlueClient, GetMLTaskRunsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetMLTransforms = createPaginator(GlueClient, GetMLTransformsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetPartitionIndexes = createPaginator(GlueClient, GetPartitionIndexesCommand, "NextToken", "NextToken", "");
	const paginateGetPartitions = createPaginator(GlueClient, GetPartitionsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetResourcePolicies = createPaginator(GlueClient, GetResourcePoliciesCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetSecurityConfigurations = createPaginator(GlueClient, GetSecurityConfigurationsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetTables = createPaginator(GlueClient, GetTablesCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetTableVersions = createPaginator(GlueClient, GetTableVersionsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetTriggers = createPaginator(GlueClient, GetTriggersCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetUnfilteredPartitionsMetadata = createPaginator(GlueClient, GetUnfilteredPartitionsMetadataCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetUserDefinedFunctions = createPaginator(GlueClient, GetUserDefinedFunctionsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateGetWorkflowRuns = createPaginator(GlueClient, GetWorkflowRunsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListAssetTypes = createPaginator(GlueClient, ListAssetTypesCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListBlueprints = createPaginator(GlueClient, ListBlueprintsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListColumnStatisticsTaskRuns = createPaginator(GlueClient, ListColumnStatisticsTaskRunsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListConnectionTypes = createPaginator(GlueClient, ListConnectionTypesCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListCrawlers = createPaginator(GlueClient, ListCrawlersCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListCustomEntityTypes = createPaginator(GlueClient, ListCustomEntityTypesCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListDataQualityEvaluationConfigs = createPaginator(GlueClient, ListDataQualityEvaluationConfigsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListDataQualityResults = createPaginator(GlueClient, ListDataQualityResultsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListDataQualityResultsV2 = createPaginator(GlueClient, ListDataQualityResultsV2Command, "NextToken", "NextToken", "MaxResults");
	const paginateListDataQualityRuleRecommendationRuns = createPaginator(GlueClient, ListDataQualityRuleRecommendationRunsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListDataQualityRulesetEvaluationRuns = createPaginator(GlueClient, ListDataQualityRulesetEvaluationRunsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListDataQualityRulesets = createPaginator(GlueClient, ListDataQualityRulesetsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListDevEndpoints = createPaginator(GlueClient, ListDevEndpointsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListEntities = createPaginator(GlueClient, ListEntitiesCommand, "NextToken", "NextToken", "");
	const paginateListFormTypes = createPaginator(GlueClient, ListFormTypesCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListGlossaries = createPaginator(GlueClient, ListGlossariesCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListGlossaryTerms = createPaginator(GlueClient, ListGlossaryTermsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListIterableForms = createPaginator(GlueClient, ListIterableFormsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListJobs = createPaginator(GlueClient, ListJobsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListMaterializedViewRefreshTaskRuns = createPaginator(GlueClient, ListMaterializedViewRefreshTaskRunsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListMLTransforms = createPaginator(GlueClient, ListMLTransformsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListRegistries = createPaginator(GlueClient, ListRegistriesCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListSchemas = createPaginator(GlueClient, ListSchemasCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListSchemaVersions = createPaginator(GlueClient, ListSchemaVersionsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListSessions = createPaginator(GlueClient, ListSessionsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListTableOptimizerRuns = createPaginator(GlueClient, ListTableOptimizerRunsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListTriggers = createPaginator(GlueClient, ListTriggersCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListUsageProfiles = createPaginator(GlueClient, ListUsageProfilesCommand, "NextToken", "NextToken", "MaxResults");
	const paginateListWorkflows = createPaginator(GlueClient, ListWorkflowsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateSearchAssets = createPaginator(GlueClient, SearchAssetsCommand, "NextToken", "NextToken", "MaxResults");
	const paginateSearchTables = createPaginator(GlueClient, SearchTablesCommand, "NextToken", "NextToken", "MaxResults");
	const commands = {
		AssociateGlossaryTermsCommand,
		BatchCreatePartitionCommand,
		BatchDeleteConnectionCommand,
		BatchDeletePartitionCommand,
		BatchDeleteTableCommand,
		BatchDeleteTableVersionCommand,
		BatchGetBlueprintsCommand,
		BatchGetCrawlersCommand,
		BatchGetCustomEntityTypesCommand,
		BatchGetDataQualityResultCommand,
		BatchGetDataQualityResultV2Command,
		BatchGetDataQualityRulesetEvaluationRunCommand,
		BatchGetDevEndpointsCommand,
		BatchGetIterableFormsCommand,
		BatchGetJobsCommand,
		BatchGetPartitionCommand,
		BatchGetTableOptimizerCommand,
		BatchGetTriggersCommand,
		BatchGetWorkflowsCommand,
		BatchPutDataQualityStatisticAnnotationCommand,
		BatchStopJobRunCommand,
		BatchUpdatePartitionCommand,
		CancelDataQualityRuleRecommendationRunCommand,
		CancelDataQualityRulesetEvaluationRunCommand,
		CancelMLTaskRunCommand,
		CancelStatementCommand,
		CheckSchemaVersionValidityCommand,
		CreateBlueprintCommand,
		CreateCatalogCommand,
		CreateClassifierCommand,
		CreateColumnStatisticsTaskSettingsCommand,
		CreateConnectionCommand,
		CreateCrawlerCommand,
		CreateCustomEntityTypeCommand,
		CreateDatabaseCommand,
		CreateDataQualityEvaluationConfigCommand,
		CreateDataQualityRulesetCommand,
		CreateDevEndpointCommand,
		CreateGlossaryCommand,
		CreateGlossaryTermCommand,
		CreateGlueIdentityCenterConfigurationCommand,
		CreateIntegrationCommand,
		CreateIntegrationResourcePropertyCommand,
		CreateIntegrationTablePropertiesCommand,
		CreateJobCommand,
		CreateMLTransformCommand,
		CreatePartitionCommand,
		CreatePartitionIndexCommand,
		CreateRegistryCommand,
		CreateSchemaCommand,
		CreateScriptCommand,
		CreateSecurityConfigurationCommand,
		CreateSessionCommand,
		CreateTableCommand,
		CreateTableOptimizerCommand,
		CreateTriggerCommand,
		CreateUsageProfileCommand,
		CreateUserDefinedFunctionCommand,
		CreateWorkflowCommand,
		DeleteAssetCommand,
		DeleteAttachmentCommand,
		DeleteBlueprintCommand,
		DeleteCatalogCommand,
		DeleteClassifierCommand,
		DeleteColumnStatisticsForPartitionCommand,
		DeleteColumnStatisticsForTableCommand,
		DeleteColumnStatisticsTaskSettingsCommand,
		DeleteConnectionCommand,
		DeleteConnectionTypeCommand,
		DeleteCrawlerCommand,
		DeleteCustomEntityTypeCommand,
		DeleteDatabaseCommand,
		DeleteDataQualityEvaluationConfigCommand,
		DeleteDataQualityRulesetCommand,
		DeleteDevEndpointCommand,
		DeleteFormTypeCommand,
		DeleteGlossaryCommand,
		DeleteGlossaryTermCommand,
		DeleteGlueIdentityCenterConfigurationCommand,
		DeleteIntegrationCommand,
		DeleteIntegrationResourcePropertyCommand,
		DeleteIntegrationTablePropertiesCommand,
		DeleteJobCommand,
		DeleteMLTransformCommand,
		DeletePartitionCommand,
		DeletePartitionIndexCommand,
		DeleteRegistryCommand,
		DeleteResourcePolicyCommand,
		DeleteSchemaCommand,
		DeleteSchemaVersionsCommand,
		DeleteSecurityConfigurationCommand,
		DeleteSessionCommand,
		DeleteTableCommand,
		DeleteTableOptimizerCommand,
		DeleteTableVersionCommand,
		DeleteTriggerCommand,
		DeleteUsageProfileCommand,
		DeleteUserDefinedFunctionCommand,
		DeleteWorkflowCommand,
		DescribeConnectionTypeCommand,
		DescribeEntityCommand,
		DescribeInboundIntegrationsCommand,
		DescribeIntegrationsCommand,
		DisassociateGlossaryTermsCommand,
		GetAssetCommand,
		GetAssetTypeCommand,
		GetBlueprintCommand,
		GetBlueprintRunCommand,
		GetBlueprintRunsCommand,
		GetCatalogCommand,
		GetCatalogImportStatusCommand,
		GetCatalogsCommand,
		GetClassifierCommand,
		GetClassifiersCommand,
		GetColumnStatisticsForPartitionCommand,
		GetColumnStatisticsForTableCommand,
		GetColumnStatisticsTaskRunCommand,
		GetColumnStatisticsTaskRunsCommand,
		GetColumnStatisticsTaskSettingsCommand,
		GetConnectionCommand,
		GetConnectionsCommand,
		GetCrawlerCommand,
		GetCrawlerMetricsCommand,
		GetCrawlersCommand,
		GetCustomEntityTypeCommand,
		GetDashboardUrlCommand,
		GetDatabaseCommand,
		GetDatabasesCommand,
		GetDataCatalogEncryptionSettingsCommand,
		GetDataCatalogExportConfigurationCommand,
		GetDataflowGraphCommand,
		GetDataQualityEvaluationConfigCommand,
		GetDataQualityModelCommand,
		GetDataQualityModelResultCommand,
		GetDataQualityResultCommand,
		GetDataQualityResultV2Command,
		GetDataQualityRuleRecommendationRunCommand,
		GetDataQualityRulesetCommand,
		GetDataQualityRulesetEvaluationRunCommand,
		GetDevEndpointCommand,
		GetDevEndpointsCommand,
		GetEntityRecordsCommand,
		GetFormTypeCommand,
		GetGlossaryCommand,
		GetGlossaryTermCommand,
		GetGlueIdentityCenterConfigurationCommand,
		GetIntegrationResourcePropertyCommand,
		GetIntegrationTablePropertiesCommand,
		GetJobCommand,
		GetJobBookmarkCommand,
		GetJobRunCommand,
		GetJobRunsCommand,
		GetJobsCommand,
		GetJobUpgradeAnalysisCommand,
		GetMappingCommand,
		GetMaterializedViewRefreshTaskRunCommand,
		GetMLTaskRunCommand,
		GetMLTaskRunsCommand,
		GetMLTransformCommand,
		GetMLTransformsCommand,
		GetPartitionCommand,
		GetPartitionIndexesCommand,
		GetPartitionsCommand,
		GetPlanCommand,
		GetRegistryCommand,
		GetResourcePoliciesCommand,
		GetResourcePolicyCommand,
		GetSchemaCommand,
		GetSchemaByDefinitionCommand,
		GetSchemaVersionCommand,
		GetSchemaVersionsDiffCommand,
		GetSecurityConfigurationCommand,
		GetSecurityConfigurationsCommand,
		GetSessionCommand,
		GetSessionEndpointCommand,
		GetStatementCommand,
		GetSystemLogsForJobRunCommand,
		GetSystemLogsForSessionCommand,
		GetTableCommand,
		GetTableOptimizerCommand,
		GetTablesCommand,
		GetTableVersionCommand,
		GetTableVersionsCommand,
		GetTagsCommand,
		GetTriggerCommand,
		GetTriggersCommand,
		GetUnfilteredPartitionMetadataCommand,
		GetUnfilteredPartitionsMetadataCommand,
		GetUnfilteredTableMetadataCommand,
		GetUsageProfileCommand,
		GetUserDefinedFunctionCommand,
		GetUserDefinedFunctionsCommand,
		GetWorkflowCommand,
		GetWorkflowRunCommand,
		GetWorkflowRunPropertiesCommand,
		GetWorkflowRunsCommand,
		ImportCatalogToGlueCommand,
		ListAssetTypesCommand,
		ListBlueprintsCommand,
		ListColumnStatisticsTaskRunsCommand,
		ListConnectionTypesCommand,
		ListCrawlersCommand,
		ListCrawlsCommand,
		ListCustomEntityTypesCommand,
		ListDataQualityEvaluationConfigsCommand,
		ListDataQualityResultsCommand,
		ListDataQualityResultsV2Command,
		ListDataQualityRuleRecommendationRunsCommand,
		ListDataQualityRulesetEvaluationRunsCommand,
		ListDataQualityRulesetsCommand,
		ListDataQualityStatisticAnnotationsCommand,
		ListDataQualityStatisticsCommand,
		ListDevEndpointsCommand,
		ListEntitiesCommand,
		ListFormTypesCommand,
		ListGlossariesCommand,
		ListGlossaryTermsCommand,
		ListIntegrationResourcePropertiesCommand,
		ListIntegrationTablePropertiesCommand,
		ListIterableFormsCommand,
		ListJobsCommand,
		ListMaterializedViewRefreshTaskRunsCommand,
		ListMLTransformsCommand,
		ListRegistriesCommand,
		ListSchemasCommand,
		ListSchemaVersionsCommand,
		ListSessionsCommand,
		ListStatementsCommand,
		ListTableOptimizerRunsCommand,
		ListTriggersCommand,
		ListUsageProfilesCommand,
		ListWorkflowsCommand,
		ModifyIntegrationCommand,
		PublishDataQualityResultV2Command,
		PutAssetCommand,
		PutAttachmentCommand,
		PutDataCatalogEncryptionSettingsCommand,
		PutDataCatalogExportConfigurationCommand,
		PutDataQualityProfileAnnotationCommand,
		PutFormTypeCommand,
		PutResourcePolicyCommand,
		PutSchemaVersionMetadataCommand,
		PutWorkflowRunPropertiesCommand,
		QuerySchemaVersionMetadataCommand,
		RegisterConnectionTypeCommand,
		RegisterSchemaVersionCommand,
		RemoveSchemaVersionMetadataCommand,
		ResetJobBookmarkCommand,
		ResumeWorkflowRunCommand,
		RunStatementCommand,
		SearchAssetsCommand,
		SearchTablesCommand,
		StartBlueprintRunCommand,
		StartColumnStatisticsTaskRunCommand,
		StartColumnStatisticsTaskRunScheduleCommand,
		StartCrawlerCommand,
		StartCrawlerScheduleCommand,
		StartDataQualityRuleRecommendationRunCommand,
		StartDataQualityRulesetEvaluationRunCommand,
		StartExportLabelsTaskRunCommand,
		StartImportLabelsTaskRunCommand,
		StartJobRunCommand,
		StartJobUpgradeAnalysisCommand,
		StartMaterializedViewRefreshTaskRunCommand,
		StartMLEvaluationTaskRunCommand,
		StartMLLabelingSetGenerationTaskRunCommand,
		StartTriggerCommand,
		StartWorkflowRunCommand,
		StopColumnStatisticsTaskRunCommand,
		StopColumnStatisticsTaskRunScheduleCommand,
		StopCrawlerCommand,
		StopCrawlerScheduleCommand,
		StopJobUpgradeAnalysisCommand,
		StopMaterializedViewRefreshTaskRunCommand,
		StopSessionCommand,
		StopTriggerCommand,
		StopWorkflowRunCommand,
		TagResourceCommand,
		TestConnectionCommand,
		UntagResourceCommand,
		UpdateAssetCommand,
		UpdateBlueprintCommand,
		UpdateCatalogCommand,
		UpdateClassifierCommand,
		UpdateColumnStatisticsForPartitionCommand,
		UpdateColumnStatisticsForTableCommand,
		UpdateColumnStatisticsTaskSettingsCommand,
		UpdateConnectionCommand,
		UpdateCrawlerCommand,
		UpdateCrawlerScheduleCommand,
		UpdateDatabaseCommand,
		UpdateDataQualityEvaluationConfigCommand,
		UpdateDataQualityRulesetCommand,
		UpdateDevEndpointCommand,
		UpdateGlossaryCommand,
		UpdateGlossaryTermCommand,
		UpdateGlueIdentityCenterConfigurationCommand,
		UpdateIntegrationResourcePropertyCommand,
		UpdateIntegrationTablePropertiesCommand,
		UpdateJobCommand,
		UpdateJobFromSourceControlCommand,
		UpdateMLTransformCommand,
		UpdatePartitionCommand,
		UpdateRegistryCommand,
		UpdateSchemaCommand,
		UpdateSourceControlFromJobCommand,
		UpdateTableCommand,
		UpdateTableOptimizerCommand,
		UpdateTriggerCommand,
		UpdateUsageProfileCommand,
		UpdateUserDefinedFunctionCommand,
		UpdateWorkflowCommand
	};
	const paginators = {
		paginateDescribeEntity,
		paginateGetBlueprintRuns,
		paginateGetClassifiers,
		paginateGetColumnStatisticsTaskRuns,
		paginateGetConnections,
		paginateGetCrawlerMetrics,
		paginateGetCrawlers,
		paginateGetDatabases,
		paginateGetDevEndpoints,
		paginateGetJobRuns,
		paginateGetJobs,
		paginateGetMLTaskRuns,
		paginateGetMLTransforms,
		paginateGetPartitionIndexes,
		paginateGetPartitions,
		paginateGetResourcePolicies,
		paginateGetSecurityConfigurations,
		paginateGetTables,
		paginateGetTableVersions,
		paginateGetTriggers,
		paginateGetUnfilteredPartitionsMetadata,
		paginateGetUserDefinedFunctions,
		paginateGetWorkflowRuns,
		paginateListAssetTypes,
		paginateListBlueprints,
		paginateListColumnStatisticsTaskRuns,
		paginateListConnectionTypes,
		paginateListCrawlers,
		paginateListCustomEntityTypes,
		paginateListDataQualityEvaluationConfigs,
		paginateListDataQualityResults,
		paginateListDataQualityResultsV2,
		paginateListDataQualityRuleRecommendationRuns,
		paginateListDataQualityRulesetEvaluationRuns,
		paginateListDataQualityRulesets,
		paginateListDevEndpoints,
		paginateListEntities,
		paginateListFormTypes,
		paginateListGlossaries,
		paginateListGlossaryTerms,
		paginateListIterableForms,
		paginateListJobs,
		paginateListMaterializedViewRefreshTaskRuns,
		paginateListMLTransforms,
		paginateListRegistries,
		paginateListSchemas,
		paginateListSchemaVersions,
		paginateListSessions,
		paginateListTableOptimizerRuns,
		paginateListTriggers,
		paginateListUsageProfiles,
		paginateListWorkflows,
		paginateSearchAssets,
		paginateSearchTables
	};
	var Glue = class extends GlueClient {};
	createAggregatedClient(commands, Glue, { paginators });
	exports.CreateDatabaseCommand = CreateDatabaseCommand;
	exports.CreateTableCommand = CreateTableCommand;
	exports.GetDatabaseCommand = GetDatabaseCommand;
	exports.GetTableCommand = GetTableCommand;
	exports.GlueClient = GlueClient;
	exports.UpdateTableCommand = UpdateTableCommand;
}));
// node_modules/hyparquet-writer/src/bytewriter.js
/**
* @import {Writer} from '../src/types.js'
*/
/**
* Writes data to an auto-expanding ArrayBuffer.
*
* @implements {Writer}
*/
var ByteWriter = class {
	/**
	* @param {number} [initalSize]
	*/
	constructor(initalSize = 1024) {
		this.buffer = new ArrayBuffer(initalSize);
		this.view = new DataView(this.buffer);
		this.offset = 0;
		this.index = 0;
	}
	/**
	* @param {number} size
	*/
	ensure(size) {
		if (this.index + size > this.buffer.byteLength) {
			const newSize = Math.max(this.buffer.byteLength * 2, this.index + size);
			const newBuffer = new ArrayBuffer(newSize);
			new Uint8Array(newBuffer).set(new Uint8Array(this.buffer));
			this.buffer = newBuffer;
			this.view = new DataView(this.buffer);
		}
	}
	finish() {}
	getBuffer() {
		return this.buffer.slice(0, this.index);
	}
	getBytes() {
		return new Uint8Array(this.buffer, 0, this.index);
	}
	/**
	* @param {number} value
	*/
	appendUint8(value) {
		this.ensure(1);
		this.view.setUint8(this.index, value);
		this.offset++;
		this.index++;
	}
	/**
	* @param {number} value
	*/
	appendUint32(value) {
		this.ensure(4);
		this.view.setUint32(this.index, value, true);
		this.offset += 4;
		this.index += 4;
	}
	/**
	* @param {number} value
	*/
	appendInt32(value) {
		this.ensure(4);
		this.view.setInt32(this.index, value, true);
		this.offset += 4;
		this.index += 4;
	}
	/**
	* @param {bigint} value
	*/
	appendInt64(value) {
		this.ensure(8);
		this.view.setBigInt64(this.index, BigInt(value), true);
		this.offset += 8;
		this.index += 8;
	}
	/**
	* @param {number} value
	*/
	appendFloat32(value) {
		this.ensure(4);
		this.view.setFloat32(this.index, value, true);
		this.offset += 4;
		this.index += 4;
	}
	/**
	* @param {number} value
	*/
	appendFloat64(value) {
		this.ensure(8);
		this.view.setFloat64(this.index, value, true);
		this.offset += 8;
		this.index += 8;
	}
	/**
	* @param {ArrayBuffer} value
	*/
	appendBuffer(value) {
		this.appendBytes(new Uint8Array(value));
	}
	/**
	* @param {Uint8Array} value
	*/
	appendBytes(value) {
		this.ensure(value.length);
		new Uint8Array(this.buffer, this.index, value.length).set(value);
		this.offset += value.length;
		this.index += value.length;
	}
	/**
	* Convert a 32-bit signed integer to varint (1-5 bytes).
	* Writes out groups of 7 bits at a time, setting high bit if more to come.
	*
	* @param {number} value
	*/
	appendVarInt(value) {
		while (true) if ((value & -128) === 0) {
			this.appendUint8(value);
			return;
		} else {
			this.appendUint8(value & 127 | 128);
			value >>>= 7;
		}
	}
	/**
	* Convert a bigint to varint (1-10 bytes for 64-bit range).
	*
	* @param {bigint} value
	*/
	appendVarBigInt(value) {
		while (true) if ((value & -128n) === 0n) {
			this.appendUint8(Number(value));
			return;
		} else {
			this.appendUint8(Number(value & 127n | 128n));
			value >>= 7n;
		}
	}
	/**
	* Convert number to zigzag encoding and write as varint.
	*
	* @param {number | bigint} value
	*/
	appendZigZag(value) {
		if (typeof value === "number") this.appendVarInt(value << 1 ^ value >> 31);
		else this.appendVarBigInt(value << 1n ^ value >> 63n);
	}
};
// node_modules/hyparquet-writer/node_modules/hyparquet/src/xxhash.js
const MASK = 18446744073709551615n;
const PRIME1 = 11400714785074694791n;
const PRIME2 = 14029467366897019727n;
const PRIME3 = 1609587929392839161n;
const PRIME4 = 9650029242287828579n;
const PRIME5 = 2870177450012600261n;
/**
* @param {bigint} x
* @param {bigint} r rotation amount in bits (1..63)
* @returns {bigint}
*/
function rotl64(x, r) {
	return (x << r | x >> 64n - r) & MASK;
}
/**
* @param {bigint} acc
* @param {bigint} val
* @returns {bigint}
*/
function round(acc, val) {
	acc = acc + val * PRIME2 & MASK;
	acc = rotl64(acc, 31n);
	return acc * PRIME1 & MASK;
}
/**
* @param {bigint} acc
* @param {bigint} val
* @returns {bigint}
*/
function mergeRound(acc, val) {
	acc ^= round(0n, val);
	return acc * PRIME1 + PRIME4 & MASK;
}
/**
* Compute the 64-bit xxHash of a byte buffer.
*
* @param {Uint8Array} input
* @param {bigint} [seed]
* @returns {bigint} 64-bit hash
*/
function xxhash64(input, seed = 0n) {
	const view = new DataView(input.buffer, input.byteOffset, input.byteLength);
	const len = input.byteLength;
	let offset = 0;
	let h64;
	if (len >= 32) {
		let v1 = seed + PRIME1 + PRIME2 & MASK;
		let v2 = seed + PRIME2 & MASK;
		let v3 = seed;
		let v4 = seed - PRIME1 & MASK;
		while (offset + 32 <= len) {
			v1 = round(v1, view.getBigUint64(offset, true));
			offset += 8;
			v2 = round(v2, view.getBigUint64(offset, true));
			offset += 8;
			v3 = round(v3, view.getBigUint64(offset, true));
			offset += 8;
			v4 = round(v4, view.getBigUint64(offset, true));
			offset += 8;
		}
		h64 = rotl64(v1, 1n) + rotl64(v2, 7n) + rotl64(v3, 12n) + rotl64(v4, 18n) & MASK;
		h64 = mergeRound(h64, v1);
		h64 = mergeRound(h64, v2);
		h64 = mergeRound(h64, v3);
		h64 = mergeRound(h64, v4);
	} else h64 = seed + PRIME5 & MASK;
	h64 = h64 + BigInt(len) & MASK;
	while (offset + 8 <= len) {
		h64 ^= round(0n, view.getBigUint64(offset, true));
		h64 = rotl64(h64, 27n) * PRIME1 + PRIME4 & MASK;
		offset += 8;
	}
	if (offset + 4 <= len) {
		h64 ^= BigInt(view.getUint32(offset, true)) * PRIME1 & MASK;
		h64 = rotl64(h64, 23n) * PRIME2 + PRIME3 & MASK;
		offset += 4;
	}
	while (offset < len) {
		h64 ^= BigInt(view.getUint8(offset)) * PRIME5 & MASK;
		h64 = rotl64(h64, 11n) * PRIME1 & MASK;
		offset += 1;
	}
	h64 ^= h64 >> 33n;
	h64 = h64 * PRIME2 & MASK;
	h64 ^= h64 >> 29n;
	h64 = h64 * PRIME3 & MASK;
	h64 ^= h64 >> 32n;
	return h64;
}
// node_modules/hyparquet-writer/node_modules/hyparquet/src/bloom.js
/**
* @import {BloomFilter, DataReader, ParquetQueryFilter, SchemaElement} from '../src/types.js'
*/
const textEncoder$1 = new TextEncoder();
new Uint32Array([
	0x47b6137b,
	0x44974d91,
	0x8824ad5b,
	0xa2b7289d,
	0x705495c7,
	770785867,
	0x9efc4947,
	0x5c6bfb31
]);
/**
* Hash a JS filter value as its parquet PLAIN-encoded bytes, suitable for a
* bloom filter lookup. Returns undefined when the column's parser is lossy or
* ambiguous (DATE, TIMESTAMP_*, DECIMAL, JSON, BSON, INT96, FLOAT16, UUID,
* GEOMETRY, GEOGRAPHY, INTERVAL) or when the JS value type doesn't match the
* column. Callers must treat undefined as "bloom filter cannot help."
*
* @param {any} value
* @param {SchemaElement} element
* @returns {bigint | undefined}
*/
function hashParquetValue(value, element) {
	if (value === null || value === void 0) return void 0;
	const { type, converted_type, logical_type } = element;
	if (type === "BOOLEAN") {
		if (typeof value !== "boolean") return void 0;
		return xxhash64(new Uint8Array([value ? 1 : 0]));
	}
	if (type === "FLOAT") {
		if (typeof value !== "number") return void 0;
		const buf = /* @__PURE__ */ new ArrayBuffer(4);
		new DataView(buf).setFloat32(0, value, true);
		return xxhash64(new Uint8Array(buf));
	}
	if (type === "DOUBLE") {
		if (typeof value !== "number") return void 0;
		const buf = /* @__PURE__ */ new ArrayBuffer(8);
		new DataView(buf).setFloat64(0, value, true);
		return xxhash64(new Uint8Array(buf));
	}
	if (type === "INT32") {
		if (converted_type === "DATE" || converted_type === "DECIMAL" || converted_type === "TIME_MILLIS") return void 0;
		if (logical_type?.type === "DATE" || logical_type?.type === "TIME" || logical_type?.type === "DECIMAL") return void 0;
		if (typeof value !== "number" || !Number.isInteger(value)) return void 0;
		const buf = /* @__PURE__ */ new ArrayBuffer(4);
		new DataView(buf).setInt32(0, value | 0, true);
		return xxhash64(new Uint8Array(buf));
	}
	if (type === "INT64") {
		if (converted_type === "TIMESTAMP_MILLIS" || converted_type === "TIMESTAMP_MICROS") return void 0;
		if (converted_type === "TIME_MICROS" || converted_type === "DECIMAL") return void 0;
		if (logical_type?.type === "TIMESTAMP" || logical_type?.type === "TIME" || logical_type?.type === "DECIMAL") return void 0;
		let bigValue;
		if (typeof value === "bigint") bigValue = value;
		else if (typeof value === "number" && Number.isSafeInteger(value)) bigValue = BigInt(value);
		else return void 0;
		const buf = /* @__PURE__ */ new ArrayBuffer(8);
		new DataView(buf).setBigUint64(0, BigInt.asUintN(64, bigValue), true);
		return xxhash64(new Uint8Array(buf));
	}
	if (type === "BYTE_ARRAY") {
		if (converted_type === "JSON" || converted_type === "BSON" || converted_type === "DECIMAL") return void 0;
		if (logical_type?.type === "JSON" || logical_type?.type === "BSON" || logical_type?.type === "VARIANT") return void 0;
		if (logical_type?.type === "GEOMETRY" || logical_type?.type === "GEOGRAPHY") return void 0;
		if (typeof value === "string") return xxhash64(textEncoder$1.encode(value));
		if (value instanceof Uint8Array) return xxhash64(value);
		return;
	}
	if (type === "FIXED_LEN_BYTE_ARRAY") {
		if (converted_type === "DECIMAL" || converted_type === "INTERVAL") return void 0;
		if (logical_type?.type === "DECIMAL" || logical_type?.type === "UUID" || logical_type?.type === "FLOAT16") return void 0;
		if (logical_type?.type === "GEOMETRY" || logical_type?.type === "GEOGRAPHY") return void 0;
		if (value instanceof Uint8Array) return xxhash64(value);
		return;
	}
}
// node_modules/hyparquet-writer/src/thrift.js
/**
* @import {ThriftField, ThriftType, Writer} from '../src/types.js'
*/
const STOP = 0;
const TRUE = 1;
const FALSE = 2;
const BYTE = 3;
const I32 = 5;
const I64 = 6;
const BINARY = 8;
const LIST = 9;
const STRUCT = 12;
/** A Thrift struct whose field ids and Compact Protocol types are already resolved. */
var ThriftStruct = class {
	/**
	* @param {ThriftField[]} fields
	*/
	constructor(fields) {
		this.fields = fields;
	}
};
/**
* Serialize a JS object in TCompactProtocol format.
*
* Expects keys named like "field_1", "field_2", etc. in ascending order.
*
* @param {Writer} writer
* @param {{ [key: `field_${number}`]: any }} data
*/
function serializeTCompactProtocol(writer, data) {
	writeElement(writer, STRUCT, data);
}
/**
* Write a single value of a given compact type.
*
* @param {Writer} writer
* @param {number} type
* @param {ThriftType} value
*/
function writeElement(writer, type, value) {
	if (type === TRUE) return;
	if (type === FALSE) return;
	if (type === BYTE && typeof value === "number") writer.appendUint8(value);
	else if (type === I32 && typeof value === "number") writer.appendZigZag(value);
	else if (type === I64 && typeof value === "bigint") writer.appendZigZag(value);
	else if (type === 7 && typeof value === "number") writer.appendFloat64(value);
	else if (type === BINARY && typeof value === "string") {
		const bytes = new TextEncoder().encode(value);
		writer.appendVarInt(bytes.length);
		writer.appendBytes(bytes);
	} else if (type === BINARY && value instanceof Uint8Array) {
		writer.appendVarInt(value.byteLength);
		writer.appendBytes(value);
	} else if (type === LIST && Array.isArray(value)) {
		const elemType = getCompactTypeForList(value);
		if (value.length > 14) {
			writer.appendUint8(240 | elemType);
			writer.appendVarInt(value.length);
		} else writer.appendUint8(value.length << 4 | elemType);
		if (elemType === FALSE) for (const v of value) writer.appendUint8(v ? 1 : 0);
		else for (const v of value) writeElement(writer, elemType, v);
	} else if (type === STRUCT && value instanceof ThriftStruct) {
		let lastFid = 0;
		for (const [fid, fieldType, fieldValue] of value.fields) {
			if (fieldValue === void 0) continue;
			lastFid = writeStructField(writer, lastFid, fid, fieldType, fieldValue);
		}
		writer.appendUint8(STOP);
	} else if (type === STRUCT && typeof value === "object") {
		let lastFid = 0;
		for (const [k, v] of Object.entries(value)) {
			if (v === void 0) continue;
			const fid = parseInt(k.replace(/^field_/, ""), 10);
			if (Number.isNaN(fid)) throw new Error(`thrift invalid field name: ${k}. Expected "field_###"`);
			const t = getCompactTypeForValue(v);
			lastFid = writeStructField(writer, lastFid, fid, t, v);
		}
		writer.appendUint8(STOP);
	} else throw new Error(`thrift invalid type ${type} for value ${value}`);
}
/**
* @param {Writer} writer
* @param {number} lastFid
* @param {number} fid
* @param {number} type
* @param {ThriftType} value
* @returns {number}
*/
function writeStructField(writer, lastFid, fid, type, value) {
	const delta = fid - lastFid;
	if (delta <= 0) throw new Error(`thrift non-monotonic field id: fid=${fid}, lastFid=${lastFid}`);
	if (delta > 15) {
		writer.appendUint8(type);
		writer.appendZigZag(fid);
	} else writer.appendUint8(delta << 4 | type);
	writeElement(writer, type, value);
	return fid;
}
/**
* Infer type from JS value
*
* @param {any} value
* @returns {number} CompactType
*/
function getCompactTypeForValue(value) {
	if (value === true) return TRUE;
	if (value === false) return FALSE;
	if (Number.isInteger(value)) return I32;
	if (typeof value === "number") return 7;
	if (typeof value === "bigint") return I64;
	if (typeof value === "string") return BINARY;
	if (value instanceof Uint8Array) return BINARY;
	if (Array.isArray(value)) return LIST;
	if (value && typeof value === "object") return STRUCT;
	throw new Error(`Cannot determine thrift compact type for: ${value}`);
}
/**
* Infer type for list elements, expand types as needed
*
* @param {any[]} value
* @returns {number} CompactType
*/
function getCompactTypeForList(value) {
	let elemType = 0;
	for (const v of value) {
		let t = getCompactTypeForValue(v);
		if (t === TRUE) t = FALSE;
		if (!elemType) elemType = t;
		if (elemType === 7 && t === I32) t = 7;
		if (elemType === I32 && t === 7) elemType = 7;
		if (t !== elemType) throw new Error(`thrift invalid type for list element: ${v} (expected type ${elemType})`);
	}
	return elemType ?? BYTE;
}
// node_modules/hyparquet-writer/src/bloom.js
/**
* @import {SchemaElement} from 'hyparquet'
* @import {PageIndexes, Writer} from '../src/types.js'
*/
const SALT = new Uint32Array([
	0x47b6137b,
	0x44974d91,
	0x8824ad5b,
	0xa2b7289d,
	0x705495c7,
	770785867,
	0x9efc4947,
	0x5c6bfb31
]);
const MIN_BYTES = 32;
const MAX_BYTES = 0x8000000;
/**
* Map the high 32 bits of a hash to a block index in [0, numBlocks).
*
* @param {bigint} hash
* @param {number} numBlocks
* @returns {number}
*/
function blockIndex(hash, numBlocks) {
	return Number((hash >> 32n) * BigInt(numBlocks) >> 32n);
}
/**
* Per-block mask: 8 uint32 words, each with a single bit set at position `(low32 * SALT[i]) >> 27`.
*
* @param {bigint} hash
* @returns {Uint32Array}
*/
function blockMask(hash) {
	const m = /* @__PURE__ */ new Uint32Array(8);
	const low = Number(hash & 4294967295n) | 0;
	for (let i = 0; i < 8; i++) m[i] = 1 << (Math.imul(low, SALT[i]) >>> 27);
	return m;
}
/**
* Insert a hash into a Split Block Bloom Filter.
*
* @param {Uint32Array} blocks bloom filter words (8 * numBlocks long)
* @param {bigint} hash 64-bit xxhash of the parquet-plain-encoded value
*/
function sbbfInsert(blocks, hash) {
	const offset = blockIndex(hash, blocks.length >> 3) << 3;
	const m = blockMask(hash);
	for (let i = 0; i < 8; i++) blocks[offset + i] |= m[i];
}
/**
* Round up to the next power of two (32-bit).
*
* @param {number} n
* @returns {number}
*/
function nextPowerOfTwo(n) {
	let p = 1;
	while (p < n) p <<= 1;
	return p;
}
/**
* Optimal SBBF size in bytes for a given number of distinct values and
* target false-positive probability. Matches parquet-java's BlockSplitBloomFilter:
* derives bits from m = -8 * ndv / ln(1 - p^(1/8)) and rounds up to a power of two
* between one block and MAX_BYTES. Arrow C++ rejects a bitset that is not a power of two.
*
* @param {number} ndv expected number of distinct values
* @param {number} fpp target false positive probability, in (0, 1)
* @returns {number} bloom filter size in bytes (power of two, at least 32)
*/
function optimalNumBytes(ndv, fpp) {
	if (!(fpp > 0 && fpp < 1)) throw new Error(`bloom filter fpp must be in (0, 1), got ${fpp}`);
	if (!(ndv >= 0)) throw new Error(`bloom filter ndv must be >= 0, got ${ndv}`);
	const m = -8 * ndv / Math.log(1 - fpp ** (1 / 8));
	const numBytes = Math.ceil(m / 8);
	if (!(numBytes <= MAX_BYTES)) return MAX_BYTES;
	return nextPowerOfTwo(Math.max(numBytes, MIN_BYTES));
}
/**
* Collects distinct hashes of column values and finalizes them into an SBBF
* sized for the actual distinct count. `finalize` returns `undefined` if any
* non-null value was unhashable (the filter would have false negatives), if
* no values were seen, or if `maxBytes` is below one block. Above `maxBytes`
* the filter is capped at the largest power of two that fits, like parquet-java.
*/
var BloomBuilder = class {
	/**
	* @param {SchemaElement} element
	* @param {{ fpp?: number, maxBytes?: number }} [options]
	*/
	constructor(element, { fpp = .01, maxBytes = 1048576 } = {}) {
		/** @type {SchemaElement} */
		this.element = element;
		this.fpp = fpp;
		this.maxBytes = maxBytes;
		/** @type {Set<bigint>} */
		this.hashes = /* @__PURE__ */ new Set();
		this.skipped = 0;
	}
	/** @param {any} value */
	insert(value) {
		if (value === null || value === void 0) return;
		const h = hashParquetValue(value, this.element);
		if (h === void 0) {
			this.skipped++;
			return;
		}
		this.hashes.add(h);
	}
	/** @returns {Uint32Array | undefined} */
	finalize() {
		if (this.skipped > 0 || this.hashes.size === 0) return void 0;
		let numBytes = optimalNumBytes(this.hashes.size, this.fpp);
		while (numBytes > this.maxBytes && numBytes > MIN_BYTES) numBytes >>= 1;
		if (numBytes > this.maxBytes) return void 0;
		const blocks = new Uint32Array(numBytes >> 2);
		for (const h of this.hashes) sbbfInsert(blocks, h);
		return blocks;
	}
};
/**
* Write a parquet bloom filter: BloomFilterHeader thrift struct followed by
* the raw little-endian bytes of the SBBF blocks. Always uses BLOCK / XXHASH /
* UNCOMPRESSED, the only variants parquet currently defines.
*
* @param {Writer} writer
* @param {Uint32Array} blocks bloom filter words (8 * numBlocks long)
*/
function writeBloomFilter(writer, blocks) {
	if (blocks.length % 8 !== 0) throw new Error(`bloom filter block count must be a multiple of 8 uint32 words, got ${blocks.length}`);
	serializeTCompactProtocol(writer, {
		field_1: blocks.byteLength,
		field_2: { field_1: {} },
		field_3: { field_1: {} },
		field_4: { field_1: {} }
	});
	for (let i = 0; i < blocks.length; i++) writer.appendUint32(blocks[i]);
}
/**
* Write all pending bloom filters in a contiguous block and patch each chunk's
* meta_data.bloom_filter_offset / bloom_filter_length so readers can find them.
* Clustering matches parquet-mr's tail placement: a reader fetching the footer
* region can pull every bloom in one range request.
*
* @param {Writer} writer
* @param {PageIndexes[]} pageIndexes
*/
function writeBlooms(writer, pageIndexes) {
	for (const { chunk, bloomFilter } of pageIndexes) {
		if (!bloomFilter || !chunk.meta_data) continue;
		const offset = writer.offset;
		writeBloomFilter(writer, bloomFilter);
		chunk.meta_data.bloom_filter_offset = BigInt(offset);
		chunk.meta_data.bloom_filter_length = writer.offset - offset;
	}
}
// node_modules/hyparquet-writer/node_modules/hyparquet/src/constants.js
/** @type {import('../src/types.d.ts').ParquetType[]} */
const ParquetTypes = [
	"BOOLEAN",
	"INT32",
	"INT64",
	"INT96",
	"FLOAT",
	"DOUBLE",
	"BYTE_ARRAY",
	"FIXED_LEN_BYTE_ARRAY"
];
/** @type {import('../src/types.d.ts').Encoding[]} */
const Encodings = [
	"PLAIN",
	"GROUP_VAR_INT",
	"PLAIN_DICTIONARY",
	"RLE",
	"BIT_PACKED",
	"DELTA_BINARY_PACKED",
	"DELTA_LENGTH_BYTE_ARRAY",
	"DELTA_BYTE_ARRAY",
	"RLE_DICTIONARY",
	"BYTE_STREAM_SPLIT"
];
/** @type {import('../src/types.d.ts').FieldRepetitionType[]} */
const FieldRepetitionTypes = [
	"REQUIRED",
	"OPTIONAL",
	"REPEATED"
];
/** @type {import('../src/types.d.ts').ConvertedType[]} */
const ConvertedTypes = [
	"UTF8",
	"MAP",
	"MAP_KEY_VALUE",
	"LIST",
	"ENUM",
	"DECIMAL",
	"DATE",
	"TIME_MILLIS",
	"TIME_MICROS",
	"TIMESTAMP_MILLIS",
	"TIMESTAMP_MICROS",
	"UINT_8",
	"UINT_16",
	"UINT_32",
	"UINT_64",
	"INT_8",
	"INT_16",
	"INT_32",
	"INT_64",
	"JSON",
	"BSON",
	"INTERVAL"
];
/** @type {import('../src/types.d.ts').CompressionCodec[]} */
const CompressionCodecs = [
	"UNCOMPRESSED",
	"SNAPPY",
	"GZIP",
	"LZO",
	"BROTLI",
	"LZ4",
	"ZSTD",
	"LZ4_RAW"
];
/** @type {import('../src/types.d.ts').PageType[]} */
const PageTypes = [
	"DATA_PAGE",
	"INDEX_PAGE",
	"DICTIONARY_PAGE",
	"DATA_PAGE_V2"
];
/** @type {import('../src/types.d.ts').BoundaryOrder[]} */
const BoundaryOrders = [
	"UNORDERED",
	"ASCENDING",
	"DESCENDING"
];
/** @type {import('../src/types.d.ts').EdgeInterpolationAlgorithm[]} */
const EdgeInterpolationAlgorithms = [
	"SPHERICAL",
	"VINCENTY",
	"THOMAS",
	"ANDOYER",
	"KARNEY"
];
// node_modules/hyparquet-writer/src/delta.js
/**
* Delta Binary Packed encoding for parquet.
* Encodes integers as deltas with variable bit-width packing.
*
* @import {DecodedArray} from 'hyparquet'
* @import {Writer} from '../src/types.js'
*/
const BLOCK_SIZE = 128;
const MINIBLOCKS_PER_BLOCK = 4;
const VALUES_PER_MINIBLOCK = BLOCK_SIZE / MINIBLOCKS_PER_BLOCK;
/**
* Write values using delta binary packed encoding.
* Deltas wrap around in two's complement at the width of the physical type.
*
* @param {Writer} writer
* @param {DecodedArray} values
* @param {'INT32' | 'INT64'} type
*/
function deltaBinaryPack(writer, values, type) {
	if (values.length === 0) {
		writer.appendVarInt(BLOCK_SIZE);
		writer.appendVarInt(MINIBLOCKS_PER_BLOCK);
		writer.appendVarInt(0);
		writer.appendVarInt(0);
		return;
	}
	if (typeof values[0] !== "number" && typeof values[0] !== "bigint") throw new Error("deltaBinaryPack only supports number or bigint arrays");
	if (usesInt32NumberPath(values)) deltaBinaryPackInt32(writer, values, type === "INT32");
	else deltaBinaryPackBigInt(writer, values, type === "INT32" ? 32 : 64);
}
/**
* Return whether all values can use exact Number arithmetic. Unwrapped deltas
* of int32 values can span 33 signed bits, but they and their adjusted deltas
* remain exactly representable as JavaScript numbers.
*
* @param {DecodedArray} values
* @returns {values is DecodedArray & ArrayLike<number>}
*/
function usesInt32NumberPath(values) {
	if (values instanceof Int32Array) return true;
	for (let i = 0; i < values.length; i++) {
		const value = values[i];
		if (typeof value !== "number" || value !== (value | 0)) return false;
	}
	return true;
}
/**
* Write signed 32-bit values without allocating or operating on BigInts.
*
* @param {Writer} writer
* @param {ArrayLike<number>} values
* @param {boolean} wrap - wrap deltas to int32, for the INT32 physical type
*/
function deltaBinaryPackInt32(writer, values, wrap) {
	const count = values.length;
	writer.appendVarInt(BLOCK_SIZE);
	writer.appendVarInt(MINIBLOCKS_PER_BLOCK);
	writer.appendVarInt(count);
	appendZigZagNumber(writer, values[0]);
	/** @type {Array<Uint8Array | undefined>} */
	const packedByBitWidth = [];
	const blockDeltas = new Float64Array(BLOCK_SIZE);
	const bitWidths = new Uint8Array(MINIBLOCKS_PER_BLOCK);
	let index = 1;
	while (index < count) {
		const blockEnd = Math.min(index + BLOCK_SIZE, count);
		const blockSize = blockEnd - index;
		const firstDelta = wrap ? values[index] - values[index - 1] | 0 : values[index] - values[index - 1];
		let previous = values[index];
		let constantEnd = index + 1;
		while (constantEnd < blockEnd) {
			const value = values[constantEnd];
			if ((wrap ? value - previous | 0 : value - previous) !== firstDelta) break;
			previous = value;
			constantEnd++;
		}
		if (constantEnd === blockEnd) {
			appendZigZagNumber(writer, firstDelta);
			writer.appendUint32(0);
			index = blockEnd;
			continue;
		}
		let minDelta = firstDelta;
		blockDeltas[0] = minDelta;
		for (let i = 1; i < blockSize; i++) {
			const delta = wrap ? values[index + i] - values[index + i - 1] | 0 : values[index + i] - values[index + i - 1];
			blockDeltas[i] = delta;
			if (delta < minDelta) minDelta = delta;
		}
		appendZigZagNumber(writer, minDelta);
		for (let mb = 0; mb < MINIBLOCKS_PER_BLOCK; mb++) {
			const mbStart = mb * VALUES_PER_MINIBLOCK;
			const mbEnd = Math.min(mbStart + VALUES_PER_MINIBLOCK, blockSize);
			let maxAdjusted = 0;
			for (let i = mbStart; i < mbEnd; i++) {
				const adjusted = blockDeltas[i] - minDelta;
				if (adjusted > maxAdjusted) maxAdjusted = adjusted;
			}
			bitWidths[mb] = bitWidthNumber(maxAdjusted);
		}
		writer.appendBytes(bitWidths);
		for (let mb = 0; mb < MINIBLOCKS_PER_BLOCK; mb++) {
			const bitWidth = bitWidths[mb];
			if (bitWidth === 0) continue;
			const mbStart = mb * VALUES_PER_MINIBLOCK;
			const mbEnd = Math.min(mbStart + VALUES_PER_MINIBLOCK, blockSize);
			const packed = packedByBitWidth[bitWidth] ??= new Uint8Array(bitWidth * 4);
			let byteIndex = 0;
			let buffer = 0;
			let bitsUsed = 0;
			if (bitWidth <= 25) for (let i = 0; i < VALUES_PER_MINIBLOCK; i++) {
				const adjusted = mbStart + i < mbEnd ? blockDeltas[mbStart + i] - minDelta : 0;
				buffer |= adjusted << bitsUsed;
				bitsUsed += bitWidth;
				while (bitsUsed >= 8) {
					packed[byteIndex++] = buffer & 255;
					buffer >>>= 8;
					bitsUsed -= 8;
				}
			}
			else for (let i = 0; i < VALUES_PER_MINIBLOCK; i++) {
				const adjusted = mbStart + i < mbEnd ? blockDeltas[mbStart + i] - minDelta : 0;
				buffer += adjusted * 2 ** bitsUsed;
				bitsUsed += bitWidth;
				while (bitsUsed >= 8) {
					packed[byteIndex++] = buffer % 256;
					buffer = Math.floor(buffer / 256);
					bitsUsed -= 8;
				}
			}
			writer.appendBytes(packed);
		}
		index = blockEnd;
	}
}
/**
* BigInt fallback for INT64 values and numeric input outside the INT32 range.
*
* @param {Writer} writer
* @param {DecodedArray} values
* @param {number} bits - physical type width that deltas wrap at
*/
function deltaBinaryPackBigInt(writer, values, bits) {
	const count = values.length;
	writer.appendVarInt(BLOCK_SIZE);
	writer.appendVarInt(MINIBLOCKS_PER_BLOCK);
	writer.appendVarInt(count);
	writer.appendZigZag(BigInt.asIntN(bits, BigInt(values[0])));
	const blockDeltas = new BigInt64Array(BLOCK_SIZE);
	const bitWidths = new Uint8Array(MINIBLOCKS_PER_BLOCK);
	let index = 1;
	while (index < count) {
		const blockEnd = Math.min(index + BLOCK_SIZE, count);
		const blockSize = blockEnd - index;
		let minDelta = 0n;
		for (let i = 0; i < blockSize; i++) {
			blockDeltas[i] = BigInt(values[index + i]) - BigInt(values[index + i - 1]);
			if (bits === 32) blockDeltas[i] = BigInt.asIntN(32, blockDeltas[i]);
			const delta = blockDeltas[i];
			if (i === 0 || delta < minDelta) minDelta = delta;
		}
		writer.appendZigZag(minDelta);
		for (let mb = 0; mb < MINIBLOCKS_PER_BLOCK; mb++) {
			const mbStart = mb * VALUES_PER_MINIBLOCK;
			const mbEnd = Math.min(mbStart + VALUES_PER_MINIBLOCK, blockSize);
			let maxAdjusted = 0n;
			for (let i = mbStart; i < mbEnd; i++) {
				const adjusted = blockDeltas[i] - minDelta;
				if (adjusted > maxAdjusted) maxAdjusted = adjusted;
			}
			bitWidths[mb] = bitWidth(maxAdjusted);
		}
		writer.appendBytes(bitWidths);
		for (let mb = 0; mb < MINIBLOCKS_PER_BLOCK; mb++) {
			const bitWidth = bitWidths[mb];
			if (bitWidth === 0) continue;
			const mbStart = mb * VALUES_PER_MINIBLOCK;
			const mbEnd = Math.min(mbStart + VALUES_PER_MINIBLOCK, blockSize);
			let buffer = 0n;
			let bitsUsed = 0;
			for (let i = 0; i < VALUES_PER_MINIBLOCK; i++) {
				const adjusted = mbStart + i < mbEnd ? blockDeltas[mbStart + i] - minDelta : 0n;
				buffer |= adjusted << BigInt(bitsUsed);
				bitsUsed += bitWidth;
				while (bitsUsed >= 8) {
					writer.appendUint8(Number(buffer & 255n));
					buffer >>= 8n;
					bitsUsed -= 8;
				}
			}
		}
		index = blockEnd;
	}
}
/**
* Zigzag-encode an exactly represented integer and write it as a varint without
* truncating through JavaScript's 32-bit bitwise operators.
*
* @param {Writer} writer
* @param {number} value
*/
function appendZigZagNumber(writer, value) {
	let encoded = value < 0 ? -value * 2 - 1 : value * 2;
	while (encoded >= 128) {
		writer.appendUint8(encoded % 128 + 128);
		encoded = Math.floor(encoded / 128);
	}
	writer.appendUint8(encoded);
}
/**
* Minimum bits needed to store an adjusted INT32 delta.
*
* @param {number} value
* @returns {number}
*/
function bitWidthNumber(value) {
	if (value === 0) return 0;
	return value > 0xffffffff ? 33 : 32 - Math.clz32(value);
}
/**
* Write byte arrays using delta length encoding.
* Encodes lengths using delta binary packed, then writes raw bytes.
*
* @param {Writer} writer
* @param {DecodedArray} values
*/
function deltaLengthByteArray(writer, values) {
	const lengths = new Int32Array(values.length);
	for (let i = 0; i < values.length; i++) {
		const value = values[i];
		if (!(value instanceof Uint8Array)) throw new Error("deltaLengthByteArray expects Uint8Array values");
		lengths[i] = value.length;
	}
	deltaBinaryPack(writer, lengths, "INT32");
	for (const value of values) writer.appendBytes(value);
}
/**
* Write byte arrays using delta encoding with prefix compression.
* Stores common prefixes with previous value to improve compression.
*
* @param {Writer} writer
* @param {DecodedArray} values
*/
function deltaByteArray(writer, values) {
	if (values.length === 0) {
		deltaBinaryPack(writer, [], "INT32");
		deltaBinaryPack(writer, [], "INT32");
		return;
	}
	const prefixLengths = new Int32Array(values.length);
	const suffixLengths = new Int32Array(values.length);
	const value = values[0];
	if (!(value instanceof Uint8Array)) throw new Error("deltaByteArray expects Uint8Array values");
	prefixLengths[0] = 0;
	suffixLengths[0] = value.length;
	for (let i = 1; i < values.length; i++) {
		const prev = values[i - 1];
		const curr = values[i];
		let prefixLen;
		if (curr === prev) prefixLen = curr.length;
		else {
			if (!(curr instanceof Uint8Array)) throw new Error("deltaByteArray expects Uint8Array values");
			prefixLen = 0;
			const maxPrefix = Math.min(prev.length, curr.length);
			while (prefixLen < maxPrefix && prev[prefixLen] === curr[prefixLen]) prefixLen++;
		}
		prefixLengths[i] = prefixLen;
		suffixLengths[i] = curr.length - prefixLen;
	}
	deltaBinaryPack(writer, prefixLengths, "INT32");
	deltaBinaryPack(writer, suffixLengths, "INT32");
	for (let i = 0; i < values.length; i++) if (suffixLengths[i] > 0) writer.appendBytes(values[i].subarray(prefixLengths[i]));
}
/**
* Minimum bits needed to store value.
*
* @param {bigint} value
* @returns {number}
*/
function bitWidth(value) {
	if (value === 0n) return 0;
	let bits = 0;
	while (value > 0n) {
		bits++;
		value >>= 1n;
	}
	return bits;
}
// node_modules/hyparquet-writer/src/encoding.js
/**
* @import {DecodedArray} from 'hyparquet'
* @import {Writer} from '../src/types.js'
*/
/**
* @param {Writer} writer
* @param {DecodedArray} values
* @param {number} bitWidth
* @returns {number} bytes written
*/
function writeRleBitPackedHybrid(writer, values, bitWidth) {
	const offsetStart = writer.offset;
	let pendingBitPackedGroups = 0;
	let bitPackedStart = 0;
	let i = 0;
	while (i < values.length) {
		let rleCount = 1;
		const firstVal = values[i];
		while (i + rleCount < values.length && values[i + rleCount] === firstVal) rleCount++;
		if (rleCount >= 8) {
			if (pendingBitPackedGroups) {
				writeBitPackedGroups(writer, values, bitPackedStart, pendingBitPackedGroups, bitWidth);
				pendingBitPackedGroups = 0;
			}
			writeRleRun(writer, firstVal, rleCount, bitWidth);
			i += rleCount;
		} else {
			if (pendingBitPackedGroups === 0) bitPackedStart = i;
			pendingBitPackedGroups++;
			i += 8;
		}
	}
	if (pendingBitPackedGroups) writeBitPackedGroups(writer, values, bitPackedStart, pendingBitPackedGroups, bitWidth);
	return writer.offset - offsetStart;
}
/**
* Write a single RLE run: a repeated value and its count.
*
* @param {Writer} writer
* @param {number} value
* @param {number} count
* @param {number} bitWidth
*/
function writeRleRun(writer, value, count, bitWidth) {
	writer.appendVarInt(count << 1);
	const width = bitWidth + 7 >> 3;
	for (let j = 0; j < width; j++) writer.appendUint8(value >> (j << 3) & 255);
}
/**
* Write consecutive bit-packed groups of 8 values each.
*
* @param {Writer} writer
* @param {DecodedArray} values
* @param {number} start index of first value
* @param {number} numGroups number of 8-value groups
* @param {number} bitWidth
*/
function writeBitPackedGroups(writer, values, start, numGroups, bitWidth) {
	writer.appendVarInt(numGroups << 1 | 1);
	if (bitWidth === 0) return;
	const mask = (1 << bitWidth) - 1;
	let buffer = 0;
	let bitsUsed = 0;
	const totalValues = numGroups * 8;
	for (let i = 0; i < totalValues; i++) {
		const idx = start + i;
		const v = idx < values.length ? values[idx] & mask : 0;
		buffer |= v << bitsUsed;
		bitsUsed += bitWidth;
		while (bitsUsed >= 8) {
			writer.appendUint8(buffer & 255);
			buffer >>>= 8;
			bitsUsed -= 8;
		}
	}
	if (bitsUsed > 0) writer.appendUint8(buffer & 255);
}
// node_modules/hyparquet-writer/src/plain.js
/**
* @import {DecodedArray, ParquetType} from 'hyparquet'
* @import {Writer} from '../src/types.js'
* @param {Writer} writer
* @param {DecodedArray} values
* @param {ParquetType} type
* @param {number | undefined} fixedLength
*/
function writePlain(writer, values, type, fixedLength) {
	if (type === "BOOLEAN") writePlainBoolean(writer, values);
	else if (type === "INT32") writePlainInt32(writer, values);
	else if (type === "INT64") writePlainInt64(writer, values);
	else if (type === "FLOAT") writePlainFloat(writer, values);
	else if (type === "DOUBLE") writePlainDouble(writer, values);
	else if (type === "BYTE_ARRAY") writePlainByteArray(writer, values);
	else if (type === "FIXED_LEN_BYTE_ARRAY") {
		if (!fixedLength) throw new Error("parquet FIXED_LEN_BYTE_ARRAY expected type_length");
		writePlainByteArrayFixed(writer, values, fixedLength);
	} else throw new Error(`parquet unsupported type: ${type}`);
}
/**
* @param {Writer} writer
* @param {DecodedArray} values
*/
function writePlainBoolean(writer, values) {
	let currentByte = 0;
	for (let i = 0; i < values.length; i++) {
		const value = values[i];
		if (typeof value !== "boolean") throw new Error("parquet expected boolean value, got " + value);
		const bitOffset = i % 8;
		if (value) currentByte |= 1 << bitOffset;
		if (bitOffset === 7) {
			writer.appendUint8(currentByte);
			currentByte = 0;
		}
	}
	if (values.length % 8) writer.appendUint8(currentByte);
}
/**
* @param {Writer} writer
* @param {DecodedArray} values
*/
function writePlainInt32(writer, values) {
	for (const value of values) {
		if (!Number.isSafeInteger(value)) throw new Error("parquet expected integer value, got " + value);
		if (value < -0x80000000 || value > 0x7fffffff) throw new Error("parquet expected int32 value, got " + value);
		writer.appendInt32(value);
	}
}
/**
* @param {Writer} writer
* @param {DecodedArray} values
*/
function writePlainInt64(writer, values) {
	for (const value of values) {
		if (typeof value !== "bigint") throw new Error("parquet expected bigint value, got " + value);
		writer.appendInt64(value);
	}
}
/**
* @param {Writer} writer
* @param {DecodedArray} values
*/
function writePlainFloat(writer, values) {
	for (const value of values) {
		if (typeof value !== "number") throw new Error("parquet expected number value, got " + value);
		writer.appendFloat32(value);
	}
}
/**
* @param {Writer} writer
* @param {DecodedArray} values
*/
function writePlainDouble(writer, values) {
	for (const value of values) {
		if (typeof value !== "number") throw new Error("parquet expected number value, got " + value);
		writer.appendFloat64(value);
	}
}
/**
* @param {Writer} writer
* @param {DecodedArray} values
*/
function writePlainByteArray(writer, values) {
	for (const value of values) {
		let bytes = value;
		if (typeof bytes === "string") bytes = new TextEncoder().encode(value);
		if (!(bytes instanceof Uint8Array)) throw new Error("parquet expected Uint8Array value, got " + typeof bytes);
		writer.appendUint32(bytes.length);
		writer.appendBytes(bytes);
	}
}
/**
* @param {Writer} writer
* @param {DecodedArray} values
* @param {number} fixedLength
*/
function writePlainByteArrayFixed(writer, values, fixedLength) {
	for (const value of values) {
		if (!(value instanceof Uint8Array)) throw new Error("parquet expected Uint8Array value, got " + typeof value);
		if (value.length !== fixedLength) throw new Error(`parquet expected Uint8Array of length ${fixedLength}`);
		writer.appendBytes(value);
	}
}
// node_modules/hyparquet-writer/node_modules/hyparquet/src/schema.js
/**
* Build a tree from the schema elements.
*
* @param {SchemaElement[]} schema
* @param {number} rootIndex index of the root element
* @param {string[]} path path to the element
* @returns {SchemaTree} tree of schema elements
*/
function schemaTree(schema, rootIndex, path) {
	const element = schema[rootIndex];
	const children = [];
	let count = 1;
	if (element.num_children) while (children.length < element.num_children) {
		const childElement = schema[rootIndex + count];
		const child = schemaTree(schema, rootIndex + count, [...path, childElement.name]);
		count += child.count;
		children.push(child);
	}
	return {
		count,
		element,
		children,
		path
	};
}
/**
* Get schema elements from the root to the given element name.
*
* @param {SchemaElement[]} schema
* @param {string[]} name path to the element
* @returns {SchemaTree[]} list of schema elements
*/
function getSchemaPath(schema, name) {
	return getTreePath(schemaTree(schema, 0, []), name);
}
/**
* Get schema tree nodes from the root of a prebuilt tree to the given element name.
*
* @param {SchemaTree} tree root of the schema tree
* @param {string[]} name path to the element
* @returns {SchemaTree[]} list of schema elements
*/
function getTreePath(tree, name) {
	const path = [tree];
	for (const part of name) {
		const child = tree.children.find((child) => child.element.name === part);
		if (!child) throw new Error(`parquet schema element not found: ${name}`);
		path.push(child);
		tree = child;
	}
	return path;
}
/**
* Get the max definition level for a given schema path.
*
* @param {SchemaTree[]} schemaPath
* @returns {number} max definition level
*/
function getMaxDefinitionLevel(schemaPath) {
	let maxLevel = 0;
	for (const { element } of schemaPath.slice(1)) if (element.repetition_type !== "REQUIRED") maxLevel++;
	return maxLevel;
}
/**
* Check if a column is list-like.
*
* @param {SchemaTree} schema
* @returns {boolean} true if list-like
*/
function isListLike(schema) {
	if (!schema) return false;
	if (schema.element.converted_type !== "LIST") return false;
	if (schema.children.length > 1) return false;
	const firstChild = schema.children[0];
	if (firstChild.children.length > 1) return false;
	if (firstChild.element.repetition_type !== "REPEATED") return false;
	return true;
}
/**
* Check if a column is map-like.
*
* @param {SchemaTree} schema
* @returns {boolean} true if map-like
*/
function isMapLike(schema) {
	if (!schema) return false;
	if (schema.element.converted_type !== "MAP") return false;
	if (schema.children.length > 1) return false;
	const firstChild = schema.children[0];
	if (firstChild.children.length !== 2) return false;
	if (firstChild.element.repetition_type !== "REPEATED") return false;
	if (firstChild.children.find((child) => child.element.name === "key")?.element.repetition_type === "REPEATED") return false;
	if (firstChild.children.find((child) => child.element.name === "value")?.element.repetition_type === "REPEATED") return false;
	return true;
}
new TextDecoder();
/**
* Return a tree of schema elements from parquet metadata.
*
* @param {{schema: SchemaElement[]}} metadata parquet metadata object
* @returns {SchemaTree} tree of schema elements
*/
function parquetSchema({ schema }) {
	return getSchemaPath(schema, [])[0];
}
// node_modules/hyparquet-writer/node_modules/hyparquet/src/utils.js
/**
* Replace bigint, date, etc with legal JSON types.
*
* @param {any} obj object to convert
* @returns {unknown} converted object
*/
function toJson(obj) {
	if (obj === void 0) return null;
	if (typeof obj === "bigint") return Number(obj);
	if (Object.is(obj, -0)) return 0;
	if (Array.isArray(obj)) return obj.map(toJson);
	if (obj instanceof Uint8Array) return Array.from(obj);
	if (obj instanceof Date) return obj.toISOString();
	if (obj instanceof Object) {
		/** @type {Record<string, unknown>} */
		const newObj = {};
		for (const key of Object.keys(obj)) {
			if (obj[key] === void 0) continue;
			newObj[key] = toJson(obj[key]);
		}
		return newObj;
	}
	return obj;
}
// node_modules/hyparquet-writer/src/variant.js
const encoder = new TextEncoder();
const INT64_MIN = -(2n ** 63n);
const INT64_MAX = 2n ** 63n - 1n;
const VARIANT_NULL = new Uint8Array([0]);
const RESERVED_SHREDDING_FIELDS = /* @__PURE__ */ new Set(["value", "typed_value"]);
/** @type {Map<string, number>} */
const EMPTY_KEY_INDEX = /* @__PURE__ */ new Map();
const EMPTY_METADATA = writeVariantMetadata([]);
/**
* Encode an array of arbitrary JS values into variant binary format.
* Each row becomes { metadata, value } (or null for missing values).
* When shredding is provided, produces { metadata, value, typed_value } per row.
*
* @import {BasicType, ShredType} from '../src/types.js'
* @param {any[]} values
* @param {ShredType | undefined} shredding
* @param {{ name: string, required: boolean }} [column]
* @returns {Array<Record<string, any> | null>}
*/
function encodeVariantColumn(values, shredding, column) {
	if (column?.required) {
		for (let i = 0; i < values.length; i++) if (values[i] === void 0) throw new Error(`required variant column ${column.name} has undefined value at index ${i}`);
	}
	/** @type {ByteWriter[]} */
	const scratchWriters = [];
	const shreddingConfig = shredding && normalizeShreddingConfig(shredding);
	if (shreddingConfig) {
		/** @type {Map<string, { metadata: Uint8Array, keyIndex: Map<string, number> }>} */
		const metadataCache = /* @__PURE__ */ new Map();
		return values.map((value) => {
			if (value === void 0) return null;
			/** @type {Set<string>} */
			const keys = /* @__PURE__ */ new Set();
			collectKeys(value, keys);
			const { metadata, keyIndex } = getVariantRowMetadata(keys, metadataCache);
			return {
				metadata,
				...encodeShredded(value, shreddingConfig, keyIndex, true, scratchWriters)
			};
		});
	}
	const dictionary = buildVariantDictionary(values);
	const metadata = writeVariantMetadata(dictionary);
	/** @type {Map<string, number>} */
	const keyIndex = /* @__PURE__ */ new Map();
	for (let i = 0; i < dictionary.length; i++) keyIndex.set(dictionary[i], i);
	return values.map((value) => {
		if (value === void 0) return null;
		return {
			metadata,
			value: writeVariantValue(value, keyIndex, scratchWriters)
		};
	});
}
/**
* Recursively encode a value against a shred type into a { value, typed_value }
* shredded group (the metadata wrapper is added by the caller at the top level).
*
* Shape rules (per the Variant shredding spec):
* - scalar: matches the type -> typed_value holds the value, value is null;
*   otherwise fall back to a binary variant in value.
* - object: shredded fields go into the typed_value struct (absent fields are
*   omitted), remaining fields are packed into a binary value.
* - array: each element is recursively shredded into the typed_value LIST, value
*   is null. A non-array value falls back to a binary value.
*
* @param {any} value
* @param {ShredType} shredType
* @param {Map<string, number>} keyIndex
* @param {boolean} allowPartialObjects
* @param {ByteWriter[]} scratchWriters
* @returns {{ value: Uint8Array | null, typed_value: any }}
*/
function encodeShredded(value, shredType, keyIndex, allowPartialObjects, scratchWriters) {
	if (value === null || value === void 0) return {
		value: VARIANT_NULL,
		typed_value: null
	};
	if (Array.isArray(shredType)) {
		if (!Array.isArray(value)) return {
			value: writeVariantValue(value, keyIndex, scratchWriters),
			typed_value: null
		};
		const elemShred = shredType[0];
		return {
			value: null,
			typed_value: value.map((el) => encodeShredded(el, elemShred, keyIndex, false, scratchWriters))
		};
	}
	if (typeof shredType === "object") {
		if (typeof value !== "object" || Array.isArray(value) || value instanceof Date || value instanceof Uint8Array) return {
			value: writeVariantValue(value, keyIndex, scratchWriters),
			typed_value: null
		};
		/** @type {Record<string, any>} */
		const remaining = {};
		let hasRemaining = false;
		for (const k of Object.keys(value)) {
			if (k in shredType || value[k] === void 0) continue;
			remaining[k] = value[k];
			hasRemaining = true;
		}
		if (hasRemaining && !allowPartialObjects) return {
			value: writeVariantValue(value, keyIndex, scratchWriters),
			typed_value: null
		};
		const fieldNames = Object.keys(shredType);
		if (fieldNames.some((fieldName) => (!Object.prototype.hasOwnProperty.call(value, fieldName) || value[fieldName] === void 0) && keyIndex.has(fieldName))) return {
			value: writeVariantValue(value, keyIndex, scratchWriters),
			typed_value: null
		};
		/** @type {Record<string, any>} */
		const typedValue = {};
		for (const fieldName of fieldNames) {
			if (!Object.prototype.hasOwnProperty.call(value, fieldName) || value[fieldName] === void 0) continue;
			typedValue[fieldName] = encodeShredded(value[fieldName], shredType[fieldName], keyIndex, false, scratchWriters);
		}
		return {
			value: hasRemaining ? writeVariantValue(remaining, keyIndex, scratchWriters) : null,
			typed_value: typedValue
		};
	}
	if (matchesType(value, shredType)) return {
		value: null,
		typed_value: value
	};
	return {
		value: writeVariantValue(value, keyIndex, scratchWriters),
		typed_value: null
	};
}
/**
* Build metadata and keyIndex, sharing across rows with the same dictionary.
*
* @param {Set<string>} keys
* @param {Map<string, { metadata: Uint8Array, keyIndex: Map<string, number> }>} metadataCache
* @returns {{ metadata: Uint8Array, keyIndex: Map<string, number> }}
*/
function getVariantRowMetadata(keys, metadataCache) {
	if (keys.size === 0) return {
		metadata: EMPTY_METADATA,
		keyIndex: EMPTY_KEY_INDEX
	};
	const dictionary = [...keys].sort();
	const cacheKey = dictionary.join("\0");
	const cached = metadataCache.get(cacheKey);
	if (cached) return cached;
	const metadata = writeVariantMetadata(dictionary);
	const keyIndex = /* @__PURE__ */ new Map();
	for (let i = 0; i < dictionary.length; i++) keyIndex.set(dictionary[i], i);
	const rowMetadata = {
		metadata,
		keyIndex
	};
	metadataCache.set(cacheKey, rowMetadata);
	return rowMetadata;
}
/**
* Check if a JS value matches a BasicType for shredding.
*
* @param {any} value
* @param {BasicType} type
* @returns {boolean}
*/
function matchesType(value, type) {
	if (value === null || value === void 0) return false;
	switch (type) {
		case "BOOLEAN": return typeof value === "boolean";
		case "INT32": return typeof value === "number" && Number.isInteger(value) && value >= -0x80000000 && value <= 0x7fffffff;
		case "INT64": return typeof value === "bigint" && value >= INT64_MIN && value <= INT64_MAX;
		case "FLOAT": return typeof value === "number";
		case "DOUBLE": return typeof value === "number";
		case "STRING": return typeof value === "string";
		case "TIMESTAMP": return value instanceof Date;
		default: return false;
	}
}
const MAX_SHRED_DEPTH = 3;
const MAX_SHRED_LEAVES = 256;
/**
* Auto-detect a shredding config by recursively analyzing values for consistent
* structure. Detects scalar fields, nested objects, and arrays. Only structured
* top-level values (objects/arrays) are shredded; a column of bare scalars is
* left unshredded. Descent is bounded (see MAX_SHRED_DEPTH/MAX_SHRED_LEAVES) to
* avoid exploding deeply nested variants into a column per leaf.
*
* @param {any[]} values
* @returns {ShredType | undefined}
*/
function autoDetectShredding(values) {
	const detected = detectShred(values, 0);
	if (detected === void 0 || typeof detected !== "object") return void 0;
	const normalized = normalizeShreddingConfig(detected);
	if (normalized === void 0 || countShredLeaves(normalized) > MAX_SHRED_LEAVES) return void 0;
	return normalized;
}
/**
* Count the typed leaf columns a shred type expands into (per array element).
*
* @param {ShredType} shredType
* @returns {number}
*/
function countShredLeaves(shredType) {
	if (Array.isArray(shredType)) return shredType.length ? countShredLeaves(shredType[0]) : 0;
	if (shredType && typeof shredType === "object") {
		let leaves = 0;
		for (const key of Object.keys(shredType)) leaves += countShredLeaves(shredType[key]);
		return leaves;
	}
	return 1;
}
/**
* Recursively detect a shred type from a pool of sample values at one position.
* Returns undefined when the values are not consistently shreddable, or when a
* container is nested deeper than MAX_SHRED_DEPTH (left as binary fallback).
*
* @param {any[]} values
* @param {number} depth container nesting levels already descended
* @returns {ShredType | undefined}
*/
function detectShred(values, depth) {
	/** @type {any[]} */
	const nonNull = [];
	for (const v of values) if (v !== null && v !== void 0) nonNull.push(v);
	if (!nonNull.length) return void 0;
	if (nonNull.some(isPlainObject)) {
		if (depth >= MAX_SHRED_DEPTH) return void 0;
		/** @type {Map<string, any[]>} field name -> its present values */
		const fieldValues = /* @__PURE__ */ new Map();
		for (const v of nonNull) {
			if (!isPlainObject(v)) continue;
			for (const [key, fieldValue] of Object.entries(v)) {
				if (fieldValue === void 0) continue;
				const arr = fieldValues.get(key);
				if (arr) arr.push(fieldValue);
				else fieldValues.set(key, [fieldValue]);
			}
		}
		/** @type {Record<string, ShredType>} */
		const shredding = {};
		for (const [key, vals] of fieldValues) {
			const fieldShred = detectShred(vals, depth + 1);
			if (fieldShred !== void 0) shredding[key] = fieldShred;
		}
		return Object.keys(shredding).length > 0 ? shredding : void 0;
	}
	if (nonNull.every(Array.isArray)) {
		if (depth >= MAX_SHRED_DEPTH) return void 0;
		/** @type {any[]} */
		const elements = [];
		for (const arr of nonNull) for (const el of arr) elements.push(el);
		const elemShred = detectShred(elements, depth + 1);
		return elemShred === void 0 ? void 0 : [elemShred];
	}
	/** @type {string | undefined} */
	let jsType;
	for (const v of nonNull) {
		if (Array.isArray(v)) return void 0;
		const t = v instanceof Date ? "date" : typeof v;
		if (jsType === void 0) jsType = t;
		else if (jsType !== t) return void 0;
	}
	return jsType ? jsTypeToBasicType(jsType) : void 0;
}
/**
* True for plain objects (not null, array, Date, or Uint8Array).
*
* @param {any} v
* @returns {boolean}
*/
function isPlainObject(v) {
	return typeof v === "object" && v !== null && !Array.isArray(v) && !(v instanceof Date) && !(v instanceof Uint8Array);
}
/**
* Recursively strip field names reserved by the shredded variant wrapper layout
* (`value`, `typed_value`). Returns undefined when an object level empties out.
*
* @param {ShredType} shredding
* @returns {ShredType | undefined}
*/
function normalizeShreddingConfig(shredding) {
	if (Array.isArray(shredding)) {
		const elem = shredding.length ? normalizeShreddingConfig(shredding[0]) : void 0;
		return elem === void 0 ? void 0 : [elem];
	}
	if (typeof shredding === "object") {
		/** @type {Record<string, ShredType>} */
		const normalized = {};
		for (const [key, type] of Object.entries(shredding)) {
			if (RESERVED_SHREDDING_FIELDS.has(key)) continue;
			const norm = normalizeShreddingConfig(type);
			if (norm !== void 0) normalized[key] = norm;
		}
		return Object.keys(normalized).length > 0 ? normalized : void 0;
	}
	return shredding;
}
/**
* Map a JS typeof string to a BasicType for shredding.
*
* @param {string} jsType
* @returns {BasicType | undefined}
*/
function jsTypeToBasicType(jsType) {
	switch (jsType) {
		case "boolean": return "BOOLEAN";
		case "string": return "STRING";
		case "number": return "DOUBLE";
		case "bigint": return "INT64";
		case "date": return "TIMESTAMP";
		default: return;
	}
}
/**
* Recursively collect all unique object keys from the column values.
* Returns a sorted string array.
*
* @param {any[]} values
* @returns {string[]}
*/
function buildVariantDictionary(values) {
	/** @type {Set<string>} */
	const keys = /* @__PURE__ */ new Set();
	collectKeys(values, keys);
	return [...keys].sort();
}
/**
* @param {any} value
* @param {Set<string>} keys
*/
function collectKeys(value, keys) {
	if (value === null || value === void 0) return;
	if (Array.isArray(value)) {
		for (const item of value) collectKeys(item, keys);
		return;
	}
	if (value instanceof Date || value instanceof Uint8Array) return;
	if (typeof value === "object") for (const key of Object.keys(value)) {
		keys.add(key);
		collectKeys(value[key], keys);
	}
}
/**
* Encode variant metadata binary.
* Format: header byte, dictionary size, offsets, UTF-8 string data.
*
* @param {string[]} dictionary sorted array of unique keys
* @returns {Uint8Array}
*/
function writeVariantMetadata(dictionary) {
	const n = dictionary.length;
	/** @type {Uint8Array[]} */
	const encoded = new Array(n);
	let totalStringBytes = 0;
	for (let i = 0; i < n; i++) {
		const e = encoder.encode(dictionary[i]);
		encoded[i] = e;
		totalStringBytes += e.length;
	}
	const offsetSize = byteWidth(totalStringBytes);
	const header = 17 | offsetSize - 1 << 6;
	const totalSize = 1 + offsetSize + (n + 1) * offsetSize + totalStringBytes;
	const bytes = new Uint8Array(totalSize);
	let offset = 0;
	bytes[offset++] = header;
	for (let j = 0; j < offsetSize; j++) bytes[offset++] = n >> j * 8 & 255;
	let strOffset = 0;
	for (let i = 0; i < n; i++) {
		for (let j = 0; j < offsetSize; j++) bytes[offset++] = strOffset >> j * 8 & 255;
		strOffset += encoded[i].length;
	}
	for (let j = 0; j < offsetSize; j++) bytes[offset++] = strOffset >> j * 8 & 255;
	for (let i = 0; i < n; i++) {
		bytes.set(encoded[i], offset);
		offset += encoded[i].length;
	}
	return bytes;
}
/**
* Encode a single JS value to variant binary format.
*
* @param {any} value
* @param {Map<string, number>} keyIndex map from key string to dictionary index
* @param {ByteWriter[]} scratchWriters
* @returns {Uint8Array}
*/
function writeVariantValue(value, keyIndex, scratchWriters) {
	const writer = new ByteWriter(8);
	writeValue(value, writer, keyIndex, scratchWriters);
	return writer.getBytes();
}
/**
* @param {any} val
* @param {ByteWriter} writer
* @param {Map<string, number>} keyIndex
* @param {ByteWriter[]} scratchWriters
*/
function writeValue(val, writer, keyIndex, scratchWriters) {
	if (val === null || val === void 0) {
		writer.appendUint8(0);
		return;
	}
	if (val === true) {
		writer.appendUint8(4);
		return;
	}
	if (val === false) {
		writer.appendUint8(8);
		return;
	}
	if (typeof val === "bigint") {
		if (val < INT64_MIN || val > INT64_MAX) throw new RangeError(`variant bigint out of int64 range: ${val}`);
		writer.appendUint8(24);
		writer.appendInt64(val);
		return;
	}
	if (typeof val === "number") {
		if (Number.isInteger(val)) {
			if (val >= -128 && val <= 127) {
				writer.appendUint8(12);
				writer.appendUint8(val & 255);
				return;
			}
			if (val >= -32768 && val <= 32767) {
				writer.appendUint8(16);
				appendUnsignedLE(writer, val, 2);
				return;
			}
			if (val >= -0x80000000 && val <= 0x7fffffff) {
				writer.appendUint8(20);
				writer.appendInt32(val);
				return;
			}
		}
		writer.appendUint8(28);
		writer.appendFloat64(val);
		return;
	}
	if (typeof val === "string") {
		const strBytes = encoder.encode(val);
		if (strBytes.length <= 63) {
			writer.appendUint8(strBytes.length << 2 | 1);
			writer.appendBytes(strBytes);
		} else {
			writer.appendUint8(64);
			writer.appendUint32(strBytes.length);
			writer.appendBytes(strBytes);
		}
		return;
	}
	if (val instanceof Date) {
		writer.appendUint8(52);
		writer.appendInt64(BigInt(val.getTime()) * 1000n);
		return;
	}
	if (val instanceof Uint8Array) {
		writer.appendUint8(60);
		writer.appendUint32(val.length);
		writer.appendBytes(val);
		return;
	}
	if (Array.isArray(val)) {
		writeVariantArray(val, writer, keyIndex, scratchWriters);
		return;
	}
	if (typeof val === "object") {
		writeVariantObject(val, writer, keyIndex, scratchWriters);
		return;
	}
	throw new Error(`variant cannot encode value: ${val}`);
}
/**
* @param {Record<string, any>} obj
* @param {ByteWriter} writer
* @param {Map<string, number>} keyIndex
* @param {ByteWriter[]} scratchWriters
*/
function writeVariantObject(obj, writer, keyIndex, scratchWriters) {
	const entries = Object.keys(obj).filter((key) => obj[key] !== void 0).map((key) => {
		const id = keyIndex.get(key);
		if (id === void 0) throw new Error(`variant key not in dictionary: ${key}`);
		return {
			id,
			key
		};
	});
	entries.sort((a, b) => a.id - b.id);
	const numElements = entries.length;
	const idWidth = byteWidth(numElements > 0 ? entries[numElements - 1].id : 0);
	const scratch = scratchWriters.pop() ?? new ByteWriter(8);
	const offsets = new Array(numElements + 1);
	offsets[0] = 0;
	for (let i = 0; i < numElements; i++) {
		writeValue(obj[entries[i].key], scratch, keyIndex, scratchWriters);
		offsets[i + 1] = scratch.index;
	}
	const offsetWidth = byteWidth(offsets[numElements]);
	const isLarge = numElements > 255 ? 1 : 0;
	writer.appendUint8((offsetWidth - 1 | idWidth - 1 << 2 | isLarge << 4) << 2 | 2);
	if (isLarge) writer.appendUint32(numElements);
	else writer.appendUint8(numElements);
	for (const { id } of entries) appendUnsignedLE(writer, id, idWidth);
	for (const off of offsets) appendUnsignedLE(writer, off, offsetWidth);
	writer.appendBytes(scratch.getBytes());
	scratch.index = 0;
	scratch.offset = 0;
	scratchWriters.push(scratch);
}
/**
* @param {any[]} arr
* @param {ByteWriter} writer
* @param {Map<string, number>} keyIndex
* @param {ByteWriter[]} scratchWriters
*/
function writeVariantArray(arr, writer, keyIndex, scratchWriters) {
	const numElements = arr.length;
	const scratch = scratchWriters.pop() ?? new ByteWriter(8);
	const offsets = new Array(numElements + 1);
	offsets[0] = 0;
	for (let i = 0; i < numElements; i++) {
		writeValue(arr[i], scratch, keyIndex, scratchWriters);
		offsets[i + 1] = scratch.index;
	}
	const offsetWidth = byteWidth(offsets[numElements]);
	const isLarge = numElements > 255 ? 1 : 0;
	writer.appendUint8((offsetWidth - 1 | isLarge << 2) << 2 | 3);
	if (isLarge) writer.appendUint32(numElements);
	else writer.appendUint8(numElements);
	for (const off of offsets) appendUnsignedLE(writer, off, offsetWidth);
	writer.appendBytes(scratch.getBytes());
	scratch.index = 0;
	scratch.offset = 0;
	scratchWriters.push(scratch);
}
/**
* Determine the minimum byte width needed to represent a value.
*
* @param {number} maxValue
* @returns {number} 1, 2, 3, or 4
*/
function byteWidth(maxValue) {
	if (maxValue <= 255) return 1;
	if (maxValue <= 65535) return 2;
	if (maxValue <= 0xffffff) return 3;
	return 4;
}
/**
* Write an unsigned integer in little-endian format into a ByteWriter.
*
* @param {ByteWriter} writer
* @param {number} value
* @param {number} width byte width (1-4)
*/
function appendUnsignedLE(writer, value, width) {
	for (let i = 0; i < width; i++) writer.appendUint8(value >> i * 8 & 255);
}
// node_modules/hyparquet-writer/src/schema.js
/**
* @import {ConvertedType, DecodedArray, FieldRepetitionType, ParquetType, SchemaElement, SchemaTree} from 'hyparquet'
* @import {BasicType, ColumnSource, ShredType} from '../src/types.js'
*/
/**
* Infer a schema from column data.
* Accepts optional schemaOverrides to override the type of columns by name.
*
* @param {object} options
* @param {ColumnSource[]} options.columnData
* @param {Record<string, SchemaElement>} [options.schemaOverrides]
* @returns {SchemaElement[]}
*/
function schemaFromColumnData({ columnData, schemaOverrides }) {
	/** @type {SchemaElement[]} */
	const schema = [{
		name: "root",
		num_children: columnData.length
	}];
	for (const { name, data, type, nullable, shredding } of columnData) if (schemaOverrides?.[name]) {
		const override = schemaOverrides[name];
		if (type || nullable !== void 0) throw new Error(`cannot provide both type and schema override for column ${name}`);
		if (override.name !== name) throw new Error(`schema override for column ${name} must have matching name, got ${override.name}`);
		if (override.type === "FIXED_LEN_BYTE_ARRAY" && !override.type_length) throw new Error("schema override for FIXED_LEN_BYTE_ARRAY must include type_length");
		if (override.num_children) throw new Error("schema override does not support nested types");
		schema.push(override);
	} else if (type === "VARIANT") {
		const repetition_type = nullable === false ? "REQUIRED" : "OPTIONAL";
		const shreddingConfig = shredding && shredding !== true ? normalizeShreddingConfig(shredding) : void 0;
		if (shreddingConfig) schema.push({
			name,
			repetition_type,
			num_children: 3,
			logical_type: { type: "VARIANT" }
		}, {
			name: "metadata",
			type: "BYTE_ARRAY",
			repetition_type: "REQUIRED"
		}, {
			name: "value",
			type: "BYTE_ARRAY",
			repetition_type: "OPTIONAL"
		}, ...buildVariantTypedValue(shreddingConfig));
		else schema.push({
			name,
			repetition_type,
			num_children: 2,
			logical_type: { type: "VARIANT" }
		}, {
			name: "metadata",
			type: "BYTE_ARRAY",
			repetition_type: "REQUIRED"
		}, {
			name: "value",
			type: "BYTE_ARRAY",
			repetition_type: "OPTIONAL"
		});
	} else if (type) schema.push(basicTypeToSchemaElement(name, type, nullable));
	else schema.push(autoSchemaElement(name, data.slice(0, 1e3)));
	return schema;
}
/**
* Build the flat preorder SchemaElement subtree for a shredded variant
* `typed_value` node, recursively, from a shred type. The first returned element
* is always named `typed_value`. Supports scalars, object structs, and LIST arrays.
*
* @param {ShredType} shredType
* @returns {SchemaElement[]}
*/
function buildVariantTypedValue(shredType) {
	if (Array.isArray(shredType)) return [
		{
			name: "typed_value",
			repetition_type: "OPTIONAL",
			converted_type: "LIST",
			num_children: 1
		},
		{
			name: "list",
			repetition_type: "REPEATED",
			num_children: 1
		},
		{
			name: "element",
			repetition_type: "REQUIRED",
			num_children: 2
		},
		{
			name: "value",
			type: "BYTE_ARRAY",
			repetition_type: "OPTIONAL"
		},
		...buildVariantTypedValue(shredType[0])
	];
	if (typeof shredType === "object") {
		const fieldNames = Object.keys(shredType);
		/** @type {SchemaElement[]} */
		const elements = [{
			name: "typed_value",
			repetition_type: "OPTIONAL",
			num_children: fieldNames.length
		}];
		for (const fieldName of fieldNames) elements.push({
			name: fieldName,
			repetition_type: "OPTIONAL",
			num_children: 2
		}, {
			name: "value",
			type: "BYTE_ARRAY",
			repetition_type: "OPTIONAL"
		}, ...buildVariantTypedValue(shredType[fieldName]));
		return elements;
	}
	return [shreddedLeafElement(shredType)];
}
/**
* Map a BasicType to the typed_value leaf SchemaElement for shredded scalars.
*
* @param {BasicType} type
* @returns {SchemaElement}
*/
function shreddedLeafElement(type) {
	switch (type) {
		case "STRING": return {
			name: "typed_value",
			type: "BYTE_ARRAY",
			converted_type: "UTF8",
			repetition_type: "OPTIONAL"
		};
		case "INT32": return {
			name: "typed_value",
			type: "INT32",
			repetition_type: "OPTIONAL"
		};
		case "INT64": return {
			name: "typed_value",
			type: "INT64",
			repetition_type: "OPTIONAL"
		};
		case "DOUBLE": return {
			name: "typed_value",
			type: "DOUBLE",
			repetition_type: "OPTIONAL"
		};
		case "FLOAT": return {
			name: "typed_value",
			type: "FLOAT",
			repetition_type: "OPTIONAL"
		};
		case "BOOLEAN": return {
			name: "typed_value",
			type: "BOOLEAN",
			repetition_type: "OPTIONAL"
		};
		case "TIMESTAMP": return {
			name: "typed_value",
			type: "INT64",
			converted_type: "TIMESTAMP_MICROS",
			repetition_type: "OPTIONAL"
		};
		default: throw new Error(`unsupported shredded field type: ${type}`);
	}
}
/**
* @param {string} name
* @param {Exclude<BasicType, 'VARIANT'>} type
* @param {boolean} [nullable]
* @returns {SchemaElement}
*/
function basicTypeToSchemaElement(name, type, nullable) {
	const repetition_type = nullable === false ? "REQUIRED" : "OPTIONAL";
	if (type === "STRING") return {
		name,
		type: "BYTE_ARRAY",
		converted_type: "UTF8",
		repetition_type
	};
	if (type === "JSON") return {
		name,
		type: "BYTE_ARRAY",
		converted_type: "JSON",
		repetition_type
	};
	if (type === "TIMESTAMP") return {
		name,
		type: "INT64",
		converted_type: "TIMESTAMP_MILLIS",
		repetition_type
	};
	if (type === "UUID") return {
		name,
		type: "FIXED_LEN_BYTE_ARRAY",
		type_length: 16,
		logical_type: { type: "UUID" },
		repetition_type
	};
	if (type === "FLOAT16") return {
		name,
		type: "FIXED_LEN_BYTE_ARRAY",
		type_length: 2,
		logical_type: { type: "FLOAT16" },
		repetition_type
	};
	if (type === "GEOMETRY") return {
		name,
		type: "BYTE_ARRAY",
		logical_type: { type: "GEOMETRY" },
		repetition_type
	};
	if (type === "GEOGRAPHY") return {
		name,
		type: "BYTE_ARRAY",
		logical_type: { type: "GEOGRAPHY" },
		repetition_type
	};
	return {
		name,
		type,
		repetition_type
	};
}
/**
* Automatically determine a SchemaElement from an array of values.
*
* @param {string} name the column name
* @param {DecodedArray} values the column values
* @returns {SchemaElement}
*/
function autoSchemaElement(name, values) {
	/** @type {ParquetType | undefined} */
	let type;
	/** @type {FieldRepetitionType} */
	let repetition_type = "REQUIRED";
	/** @type {ConvertedType | undefined} */
	let converted_type;
	if (values instanceof Int32Array) return {
		name,
		type: "INT32",
		repetition_type
	};
	if (values instanceof BigInt64Array) return {
		name,
		type: "INT64",
		repetition_type
	};
	if (values instanceof Float32Array) return {
		name,
		type: "FLOAT",
		repetition_type
	};
	if (values instanceof Float64Array) return {
		name,
		type: "DOUBLE",
		repetition_type
	};
	for (const value of values) if (value === null || value === void 0) repetition_type = "OPTIONAL";
	else {
		/** @type {ParquetType} */
		let valueType;
		/** @type {ConvertedType | undefined} */
		let valueConvertedType;
		if (typeof value === "boolean") valueType = "BOOLEAN";
		else if (typeof value === "bigint") valueType = "INT64";
		else if (Number.isInteger(value)) valueType = "INT32";
		else if (typeof value === "number") valueType = "DOUBLE";
		else if (value instanceof Uint8Array) valueType = "BYTE_ARRAY";
		else if (typeof value === "string") {
			valueType = "BYTE_ARRAY";
			valueConvertedType = "UTF8";
		} else if (value instanceof Date) {
			valueType = "INT64";
			valueConvertedType = "TIMESTAMP_MILLIS";
		} else if (typeof value === "object") {
			valueType = "BYTE_ARRAY";
			valueConvertedType = "JSON";
		} else throw new Error(`cannot determine parquet type for: ${value}`);
		if (type === void 0) {
			type = valueType;
			converted_type = valueConvertedType;
		} else if (type === "INT32" && valueType === "DOUBLE") type = "DOUBLE";
		else if (type === "DOUBLE" && valueType === "INT32") continue;
		else if (type !== valueType || converted_type !== valueConvertedType) throw new Error(`parquet cannot write mixed types: ${converted_type ?? type} and ${valueConvertedType ?? valueType}`);
	}
	if (!type) {
		type = "BYTE_ARRAY";
		repetition_type = "OPTIONAL";
	}
	return {
		name,
		type,
		repetition_type,
		converted_type
	};
}
/**
* Get the max repetition level for a given schema path.
*
* @param {SchemaElement[]} schemaPath
* @returns {number} max repetition level
*/
function getMaxRepetitionLevel(schemaPath) {
	let maxLevel = 0;
	for (const element of schemaPath) if (element.repetition_type === "REPEATED") maxLevel++;
	return maxLevel;
}
/**
* Create a function that resolves element paths against a schema.
* The schema tree is built once, so resolving every column of a wide schema
* costs O(columns) instead of the O(columns²) of calling getSchemaPath per column.
*
* @param {SchemaElement[]} schema
* @returns {(path: string[]) => SchemaTree[]} schema elements from the root to the named element
*/
function schemaPathResolver(schema) {
	const root = parquetSchema({ schema });
	/** @type {Map<SchemaTree, Map<string, SchemaTree>>} */
	const childrenByName = /* @__PURE__ */ new Map();
	return (path) => {
		let tree = root;
		const schemaPath = [tree];
		for (const part of path) {
			let children = childrenByName.get(tree);
			if (!children) {
				children = /* @__PURE__ */ new Map();
				for (const child of tree.children) if (!children.has(child.element.name)) children.set(child.element.name, child);
				childrenByName.set(tree, children);
			}
			const child = children.get(part);
			if (!child) throw new Error(`parquet schema element not found: ${path}`);
			schemaPath.push(child);
			tree = child;
		}
		return schemaPath;
	};
}
// node_modules/hyparquet-writer/src/splitstream.js
/**
* Write values using BYTE_STREAM_SPLIT encoding.
* This encoding writes all first bytes of values, then all second bytes, etc.
* Can improve compression for floating-point and fixed-width numeric data.
*
* @import {DecodedArray, ParquetType} from 'hyparquet'
* @import {Writer} from '../src/types.js'
* @param {Writer} writer
* @param {DecodedArray} values
* @param {ParquetType} type
* @param {number | undefined} typeLength
*/
function writeByteStreamSplit(writer, values, type, typeLength) {
	const count = values.length;
	/** @type {Uint8Array} */
	let bytes;
	/** @type {number} */
	let width;
	if (type === "FLOAT") {
		const typed = values instanceof Float32Array ? values : new Float32Array(numberArray(values));
		bytes = new Uint8Array(typed.buffer, typed.byteOffset, typed.byteLength);
		width = 4;
	} else if (type === "DOUBLE") {
		const typed = values instanceof Float64Array ? values : new Float64Array(numberArray(values));
		bytes = new Uint8Array(typed.buffer, typed.byteOffset, typed.byteLength);
		width = 8;
	} else if (type === "INT32") {
		const typed = values instanceof Int32Array ? values : new Int32Array(numberArray(values));
		bytes = new Uint8Array(typed.buffer, typed.byteOffset, typed.byteLength);
		width = 4;
	} else if (type === "INT64") {
		const typed = bigIntArray(values);
		bytes = new Uint8Array(typed.buffer, typed.byteOffset, typed.byteLength);
		width = 8;
	} else if (type === "FIXED_LEN_BYTE_ARRAY") {
		if (!typeLength) throw new Error("parquet byte_stream_split missing type_length");
		width = typeLength;
		bytes = new Uint8Array(count * width);
		for (let i = 0; i < count; i++) bytes.set(values[i], i * width);
	} else throw new Error(`parquet byte_stream_split unsupported type: ${type}`);
	for (let b = 0; b < width; b++) for (let i = 0; i < count; i++) writer.appendUint8(bytes[i * width + b]);
}
/**
* @param {DecodedArray} values
* @returns {number[]}
*/
function numberArray(values) {
	if (Array.isArray(values) && values.every((v) => typeof v === "number")) return values;
	throw new Error("Expected number array for BYTE_STREAM_SPLIT encoding");
}
/**
* @param {DecodedArray} values
* @returns {BigInt64Array}
*/
function bigIntArray(values) {
	if (values instanceof BigInt64Array) return values;
	if (Array.isArray(values) && values.every((v) => typeof v === "bigint")) return new BigInt64Array(values);
	throw new Error("Expected bigint array for BYTE_STREAM_SPLIT encoding");
}
// node_modules/hyparquet-writer/src/datapage.js
/**
* @param {Object} options
* @param {Writer} options.writer
* @param {ColumnEncoder} options.column
* @param {Encoding} options.encoding
* @param {PageData} options.pageData
* @returns {number} uncompressed page size including the header
*/
function writeDataPageV2({ writer, column, encoding, pageData }) {
	const { columnName, element, codec, compressors } = column;
	const { type, type_length, repetition_type } = element;
	if (!type) throw new Error(`column ${columnName} cannot determine type`);
	if (repetition_type === "REPEATED") throw new Error(`column ${columnName} repeated types not supported`);
	const levelWriter = new ByteWriter();
	const { definition_levels_byte_length, repetition_levels_byte_length, num_nulls, num_values, num_rows } = writeLevels(levelWriter, column, pageData);
	const nonnull = num_nulls ? pageData.values.filter((v) => v !== null && v !== void 0) : pageData.values;
	const page = new ByteWriter();
	if (encoding === "PLAIN") writePlain(page, nonnull, type, type_length);
	else if (encoding === "RLE") {
		if (type !== "BOOLEAN") throw new Error("RLE encoding only supported for BOOLEAN type");
		const rleData = new ByteWriter();
		writeRleBitPackedHybrid(rleData, nonnull, 1);
		page.appendUint32(rleData.offset);
		page.appendBytes(rleData.getBytes());
	} else if (encoding === "PLAIN_DICTIONARY" || encoding === "RLE_DICTIONARY") {
		let maxValue = 0;
		for (const v of nonnull) if (v > maxValue) maxValue = v;
		const bitWidth = Math.ceil(Math.log2(maxValue + 1));
		page.appendUint8(bitWidth);
		writeRleBitPackedHybrid(page, nonnull, bitWidth);
	} else if (encoding === "DELTA_BINARY_PACKED") {
		if (type !== "INT32" && type !== "INT64") throw new Error("DELTA_BINARY_PACKED encoding only supported for INT32 and INT64 types");
		deltaBinaryPack(page, nonnull, type);
	} else if (encoding === "DELTA_LENGTH_BYTE_ARRAY") {
		if (type !== "BYTE_ARRAY") throw new Error("DELTA_LENGTH_BYTE_ARRAY encoding only supported for BYTE_ARRAY type");
		deltaLengthByteArray(page, nonnull);
	} else if (encoding === "DELTA_BYTE_ARRAY") {
		if (type !== "BYTE_ARRAY") throw new Error("DELTA_BYTE_ARRAY encoding only supported for BYTE_ARRAY type");
		deltaByteArray(page, nonnull);
	} else if (encoding === "BYTE_STREAM_SPLIT") writeByteStreamSplit(page, nonnull, type, type_length);
	else throw new Error(`parquet unsupported encoding: ${encoding}`);
	const pageBytes = page.getBytes();
	const compressedBytes = compressors[codec]?.(pageBytes) ?? pageBytes;
	const headerStart = writer.offset;
	writePageHeader(writer, {
		type: "DATA_PAGE_V2",
		uncompressed_page_size: levelWriter.offset + page.offset,
		compressed_page_size: levelWriter.offset + compressedBytes.length,
		data_page_header_v2: {
			num_values,
			num_nulls,
			num_rows,
			encoding,
			definition_levels_byte_length,
			repetition_levels_byte_length,
			is_compressed: !!codec
		}
	});
	const headerSize = writer.offset - headerStart;
	writer.appendBytes(levelWriter.getBytes());
	writer.appendBytes(compressedBytes);
	return headerSize + levelWriter.offset + page.offset;
}
/**
* @param {Writer} writer
* @param {PageHeader} header
*/
function writePageHeader(writer, header) {
	serializeTCompactProtocol(writer, {
		field_1: PageTypes.indexOf(header.type),
		field_2: header.uncompressed_page_size,
		field_3: header.compressed_page_size,
		field_4: header.crc,
		field_5: header.data_page_header && {
			field_1: header.data_page_header.num_values,
			field_2: Encodings.indexOf(header.data_page_header.encoding),
			field_3: Encodings.indexOf(header.data_page_header.definition_level_encoding),
			field_4: Encodings.indexOf(header.data_page_header.repetition_level_encoding)
		},
		field_7: header.dictionary_page_header && {
			field_1: header.dictionary_page_header.num_values,
			field_2: Encodings.indexOf(header.dictionary_page_header.encoding)
		},
		field_8: header.data_page_header_v2 && {
			field_1: header.data_page_header_v2.num_values,
			field_2: header.data_page_header_v2.num_nulls,
			field_3: header.data_page_header_v2.num_rows,
			field_4: Encodings.indexOf(header.data_page_header_v2.encoding),
			field_5: header.data_page_header_v2.definition_levels_byte_length,
			field_6: header.data_page_header_v2.repetition_levels_byte_length,
			field_7: header.data_page_header_v2.is_compressed ? void 0 : false
		}
	});
}
/**
* @import {DecodedArray, Encoding, PageHeader} from 'hyparquet'
* @import {ColumnEncoder, PageData, ThriftObject, Writer} from '../src/types.js'
* @param {Writer} writer
* @param {ColumnEncoder} column
* @param {PageData} dataPage
* @returns {{
*   definition_levels_byte_length: number
*   repetition_levels_byte_length: number
*   num_values: number
*   num_nulls: number
*   num_rows: number
* }}
*/
function writeLevels(writer, column, dataPage) {
	const { schemaPath } = column;
	const { values, definitionLevels, repetitionLevels, maxDefinitionLevel } = dataPage;
	const num_values = definitionLevels.length || values.length;
	let num_nulls = 0;
	let num_rows = 0;
	if (repetitionLevels.length) {
		for (let i = 0; i < repetitionLevels.length; i++) if (repetitionLevels[i] === 0) num_rows++;
	} else num_rows = values.length;
	if (definitionLevels.length) {
		for (let i = 0; i < definitionLevels.length; i++) if (definitionLevels[i] < maxDefinitionLevel) num_nulls++;
	}
	const maxRepetitionLevel = getMaxRepetitionLevel(schemaPath);
	let repetition_levels_byte_length = 0;
	if (maxRepetitionLevel) repetition_levels_byte_length = writeRleBitPackedHybrid(writer, repetitionLevels, Math.ceil(Math.log2(maxRepetitionLevel + 1)));
	let definition_levels_byte_length = 0;
	if (maxDefinitionLevel) definition_levels_byte_length = writeRleBitPackedHybrid(writer, definitionLevels, Math.ceil(Math.log2(maxDefinitionLevel + 1)));
	return {
		definition_levels_byte_length,
		repetition_levels_byte_length,
		num_values,
		num_nulls,
		num_rows
	};
}
// node_modules/hyparquet-writer/src/dictionary.js
const textEncoder = new TextEncoder();
/**
* @import {DecodedArray, Encoding, ParquetType} from 'hyparquet'
* @import {ColumnEncoder, Writer} from './types.js'
*/
/**
* Estimate the byte size of a value for page size calculation.
*
* @param {any} value
* @param {ParquetType} type
* @param {number} [type_length]
* @returns {number}
*/
function estimateValueSize(value, type, type_length) {
	if (value === null || value === void 0) return 0;
	if (type === "BOOLEAN") return .125;
	if (type === "INT32" || type === "FLOAT") return 4;
	if (type === "INT64" || type === "DOUBLE") return 8;
	if (type === "INT96") return 12;
	if (type === "FIXED_LEN_BYTE_ARRAY") return type_length ?? 0;
	if (type === "BYTE_ARRAY") {
		if (value instanceof Uint8Array) return value.byteLength;
		if (typeof value === "string") return value.length;
	}
	return 0;
}
/**
* FNV-1a hash of a byte array, used to bucket byte-array dictionary values
* without allocating a string key per value.
*
* @param {Uint8Array} bytes
* @returns {number}
*/
function hashBytes(bytes) {
	let h = 0x811c9dc5;
	for (let i = 0; i < bytes.length; i++) {
		h ^= bytes[i];
		h = Math.imul(h, 16777619);
	}
	return h >>> 0;
}
/**
* @param {Uint8Array} a
* @param {Uint8Array} b
* @returns {boolean}
*/
function bytesEqual(a, b) {
	if (a.length !== b.length) return false;
	for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
	return true;
}
const sampleRejectionRatio = .9;
/**
* Decide whether to dictionary-encode a column, and if so build the dictionary
* and per-row indexes. Returns {} to fall back to plain encoding.
*
* Sampling is spread across the complete column chunk and weighted by value
* bytes. It only rejects columns whose sampled distinct bytes exceed 90% of
* sampled value bytes. Other columns are built and kept when distinct-value
* bytes are at most half the total value bytes, so dictionary encoding offers
* a material win. There is no fixed size cap by default; a low-cardinality
* column of large values is exactly where a big dictionary pays for itself,
* and capping it at page size caused 20-100x file bloat (#35). Callers can
* still impose a hard cap via `dictionarySize`.
*
* When `encoding` explicitly requests RLE_DICTIONARY, the dictionary is built
* unconditionally (no sampling, no size or win checks), so the written pages
* always match the requested encoding.
*
* @param {DecodedArray} values
* @param {ParquetType} type
* @param {number | undefined} type_length
* @param {Encoding | undefined} encoding
* @param {number} [dictionarySize] - optional hard cap on distinct-value bytes
* @param {boolean} [required] - reject null or undefined values
* @returns {{ dictionary?: any[], indexes?: number[] }}
*/
function useDictionary(values, type, type_length, encoding, dictionarySize, required) {
	if (encoding && encoding !== "RLE_DICTIONARY") return {};
	if (type === "BOOLEAN") return {};
	const forced = encoding === "RLE_DICTIONARY";
	const byteArrayPrefixSize = type === "BYTE_ARRAY" ? 4 : 0;
	if (!forced) {
		const sampleSize = Math.min(values.length, 1e3);
		const sampleSizes = /* @__PURE__ */ new Map();
		const sampleHashes = /* @__PURE__ */ new Map();
		let sampleDictionarySize = 0;
		let sampleTotalSize = 0;
		for (let i = 0; i < sampleSize; i++) {
			const value = values[sampleSize === 1 ? 0 : Math.floor(i * (values.length - 1) / (sampleSize - 1))];
			let key = value;
			if (value instanceof Uint8Array) {
				key = sampleHashes.get(value);
				if (key === void 0) {
					key = hashBytes(value);
					sampleHashes.set(value, key);
				}
			}
			let valueSize = sampleSizes.get(key);
			if (valueSize === void 0) {
				valueSize = estimateValueSize(value, type, type_length) + (value === null || value === void 0 ? 0 : byteArrayPrefixSize);
				sampleSizes.set(key, valueSize);
				sampleDictionarySize += valueSize;
			}
			sampleTotalSize += valueSize;
		}
		if (!sampleTotalSize || sampleDictionarySize / sampleTotalSize > sampleRejectionRatio) return {};
	}
	/** @type {any[]} */
	const dictionary = [];
	/** @type {number[]} */
	const indexes = new Array(values.length);
	/** @type {Map<any, number>} */
	const valueIndex = /* @__PURE__ */ new Map();
	/** @type {number[]} */
	const valueSizes = [];
	/** @type {Map<number, number[]>} */
	const hashBuckets = /* @__PURE__ */ new Map();
	let dictSize = 0;
	let physicalDictSize = 0;
	let totalSize = 0;
	let nonNullCount = 0;
	for (let i = 0; i < values.length; i++) {
		const value = values[i];
		if (value === null || value === void 0) {
			if (required) throw new Error("parquet required value is undefined");
			continue;
		}
		nonNullCount++;
		let index;
		if (value instanceof Uint8Array) {
			totalSize += value.byteLength;
			index = valueIndex.get(value);
			if (index !== void 0) {
				indexes[i] = index;
				continue;
			}
			const hash = hashBytes(value);
			const bucket = hashBuckets.get(hash);
			if (bucket) {
				for (const j of bucket) if (bytesEqual(dictionary[j], value)) {
					index = j;
					break;
				}
			}
			if (index === void 0) {
				dictSize += value.byteLength;
				if (!forced && dictionarySize) {
					physicalDictSize += value.byteLength;
					if (physicalDictSize > dictionarySize) return {};
				}
				index = dictionary.length;
				dictionary.push(value);
				if (bucket) bucket.push(index);
				else hashBuckets.set(hash, [index]);
			}
			valueIndex.set(value, index);
		} else {
			index = valueIndex.get(value);
			const valueSize = index === void 0 ? estimateValueSize(value, type, type_length) : valueSizes[index];
			totalSize += valueSize;
			if (index === void 0) {
				dictSize += valueSize;
				if (!forced && dictionarySize) {
					physicalDictSize += typeof value === "string" ? textEncoder.encode(value).byteLength : valueSize;
					if (physicalDictSize > dictionarySize) return {};
				}
				index = dictionary.length;
				dictionary.push(value);
				valueSizes[index] = valueSize;
				valueIndex.set(value, index);
			}
		}
		indexes[i] = index;
	}
	const bitWidth = Math.ceil(Math.log2(dictionary.length));
	const indexSize = Math.ceil(nonNullCount * bitWidth / 8);
	const plainSize = totalSize + nonNullCount * byteArrayPrefixSize;
	const dictionaryValueSize = dictSize + dictionary.length * byteArrayPrefixSize;
	if (!forced && 2 * (dictionaryValueSize + indexSize) > plainSize) return {};
	return {
		dictionary,
		indexes
	};
}
/**
* @param {Writer} writer
* @param {ColumnEncoder} column
* @param {DecodedArray} dictionary
* @returns {number} uncompressed page size including the header
*/
function writeDictionaryPage(writer, column, dictionary) {
	const { element, codec, compressors } = column;
	const { type, type_length } = element;
	if (!type) throw new Error(`column ${column.columnName} cannot determine type`);
	const dictionaryPage = new ByteWriter();
	writePlain(dictionaryPage, dictionary, type, type_length);
	const dictionaryBytes = dictionaryPage.getBytes();
	const compressedBytes = compressors[codec]?.(dictionaryBytes) ?? dictionaryBytes;
	const headerStart = writer.offset;
	writePageHeader(writer, {
		type: "DICTIONARY_PAGE",
		uncompressed_page_size: dictionaryBytes.byteLength,
		compressed_page_size: compressedBytes.byteLength,
		dictionary_page_header: {
			num_values: dictionary.length,
			encoding: "PLAIN"
		}
	});
	const headerSize = writer.offset - headerStart;
	writer.appendBytes(compressedBytes);
	return headerSize + dictionaryBytes.byteLength;
}
// node_modules/hyparquet-writer/src/geospatial.js
/**
* Compute geospatial statistics for GEOMETRY and GEOGRAPHY columns.
*
* @import {BoundingBox, DecodedArray, Geometry, GeospatialStatistics} from 'hyparquet/src/types.js'
* @param {DecodedArray} values
* @returns {GeospatialStatistics | undefined}
*/
function geospatialStatistics(values) {
	/** @type {Set<number>} */
	const typeCodes = /* @__PURE__ */ new Set();
	/** @type {Partial<BoundingBox> | undefined} */
	let partial;
	for (const value of values) {
		if (value === null || value === void 0) continue;
		if (typeof value !== "object") throw new Error("geospatial column expects GeoJSON geometries");
		partial = extendBoundsFromGeometry(partial, value);
		typeCodes.add(geometryTypeCodeWithDimension(value));
	}
	/** @type {BoundingBox | undefined} */
	let bbox;
	const { xmin, ymin, xmax, ymax } = partial ?? {};
	if (xmin !== void 0 && ymin !== void 0 && xmax !== void 0 && ymax !== void 0) bbox = {
		...partial,
		xmin,
		ymin,
		xmax,
		ymax
	};
	if (typeCodes.size || bbox) return {
		bbox,
		geospatial_types: typeCodes.size ? Array.from(typeCodes).sort((a, b) => a - b) : []
	};
}
/**
* @param {Partial<BoundingBox> | undefined} bbox
* @param {Geometry} geometry
* @returns {Partial<BoundingBox> | undefined}
*/
function extendBoundsFromGeometry(bbox, geometry) {
	if (geometry.type === "GeometryCollection") {
		for (const child of geometry.geometries || []) bbox = extendBoundsFromGeometry(bbox, child);
		return bbox;
	}
	return extendBoundsFromCoordinates(bbox, geometry.coordinates);
}
/**
* Recurse through nested coordinate arrays. At a leaf position [x,y,(z),(m)],
* each dimension is filtered independently. NaN/non-finite values in one
* dimension does not skip the others.
* @param {Partial<BoundingBox> | undefined} bbox
* @param {any[]} coordinates
* @returns {Partial<BoundingBox> | undefined}
*/
function extendBoundsFromCoordinates(bbox, coordinates) {
	if (typeof coordinates[0] === "number") {
		bbox = updateAxis(bbox, "xmin", "xmax", coordinates[0]);
		bbox = updateAxis(bbox, "ymin", "ymax", coordinates[1]);
		if (coordinates.length > 2) bbox = updateAxis(bbox, "zmin", "zmax", coordinates[2]);
		if (coordinates.length > 3) bbox = updateAxis(bbox, "mmin", "mmax", coordinates[3]);
		return bbox;
	}
	for (const child of coordinates) bbox = extendBoundsFromCoordinates(bbox, child);
	return bbox;
}
/**
* @param {Partial<BoundingBox> | undefined} bbox
* @param {'xmin' | 'ymin' | 'zmin' | 'mmin'} minKey
* @param {'xmax' | 'ymax' | 'zmax' | 'mmax'} maxKey
* @param {number | undefined} value
* @returns {Partial<BoundingBox> | undefined}
*/
function updateAxis(bbox, minKey, maxKey, value) {
	if (value === void 0 || !Number.isFinite(value)) return bbox;
	if (!bbox) bbox = {};
	const min = bbox[minKey];
	const max = bbox[maxKey];
	if (min === void 0 || value < min) bbox[minKey] = value;
	if (max === void 0 || value > max) bbox[maxKey] = value;
	return bbox;
}
/**
* @param {Geometry} geometry
* @returns {number}
*/
function geometryTypeCodeWithDimension(geometry) {
	const base = geometryTypeCodes[geometry.type];
	if (base === void 0) throw new Error(`unknown geometry type: ${geometry.type}`);
	const dim = inferGeometryDimensions$1(geometry);
	if (dim === 2) return base;
	if (dim === 3) return base + 1e3;
	if (dim === 4) return base + 3e3;
	throw new Error(`unsupported geometry dimensions: ${dim}`);
}
const geometryTypeCodes = {
	Point: 1,
	LineString: 2,
	Polygon: 3,
	MultiPoint: 4,
	MultiLineString: 5,
	MultiPolygon: 6,
	GeometryCollection: 7
};
/**
* Determine the maximum coordinate dimensions for the geometry.
* @param {Geometry} geometry
* @returns {number}
*/
function inferGeometryDimensions$1(geometry) {
	if (geometry.type === "GeometryCollection") {
		let maxDim = 0;
		for (const child of geometry.geometries || []) maxDim = Math.max(maxDim, inferGeometryDimensions$1(child));
		return maxDim || 2;
	}
	return inferCoordinateDimensions$1(geometry.coordinates);
}
/**
* @param {any[]} value
* @returns {number}
*/
function inferCoordinateDimensions$1(value) {
	if (!value.length) return 2;
	if (typeof value[0] === "number") return value.length;
	let maxDim = 0;
	for (const item of value) maxDim = Math.max(maxDim, inferCoordinateDimensions$1(item));
	return maxDim || 2;
}
// node_modules/hyparquet-writer/src/wkb.js
/**
* @import {Geometry, Position} from 'hyparquet/src/types.js'
*/
/**
* Serialize a GeoJSON geometry into ISO WKB.
*
* @param {Geometry} geometry
* @returns {Uint8Array}
*/
function geojsonToWkb(geometry) {
	const writer = new ByteWriter();
	writeGeometry(writer, geometry);
	return writer.getBytes();
}
/**
* @param {ByteWriter} writer
* @param {Geometry} geometry
*/
function writeGeometry(writer, geometry) {
	if (typeof geometry !== "object") throw new Error("geometry values must be GeoJSON geometries");
	const typeCode = geometryTypeCode(geometry.type);
	const dim = inferGeometryDimensions(geometry);
	let flag = 0;
	if (dim === 3) flag = 1;
	else if (dim === 4) flag = 3;
	else if (dim > 4) throw new Error(`unsupported geometry dimensions: ${dim}`);
	writer.appendUint8(1);
	writer.appendUint32(typeCode + flag * 1e3);
	if (geometry.type === "Point") writePosition(writer, geometry.coordinates, dim);
	else if (geometry.type === "LineString") writeLine(writer, geometry.coordinates, dim);
	else if (geometry.type === "Polygon") {
		writer.appendUint32(geometry.coordinates.length);
		for (const ring of geometry.coordinates) writeLine(writer, ring, dim);
	} else if (geometry.type === "MultiPoint") {
		writer.appendUint32(geometry.coordinates.length);
		for (const coordinates of geometry.coordinates) writeGeometry(writer, {
			type: "Point",
			coordinates
		});
	} else if (geometry.type === "MultiLineString") {
		writer.appendUint32(geometry.coordinates.length);
		for (const coordinates of geometry.coordinates) writeGeometry(writer, {
			type: "LineString",
			coordinates
		});
	} else if (geometry.type === "MultiPolygon") {
		writer.appendUint32(geometry.coordinates.length);
		for (const coordinates of geometry.coordinates) writeGeometry(writer, {
			type: "Polygon",
			coordinates
		});
	} else if (geometry.type === "GeometryCollection") {
		writer.appendUint32(geometry.geometries.length);
		for (const child of geometry.geometries) writeGeometry(writer, child);
	} else throw new Error("unsupported geometry type");
}
/**
* @param {ByteWriter} writer
* @param {Position} position
* @param {number} dim
*/
function writePosition(writer, position, dim) {
	if (position.length < dim) throw new Error("geometry position dimensions mismatch");
	for (let i = 0; i < dim; i++) writer.appendFloat64(position[i]);
}
/**
* @param {ByteWriter} writer
* @param {Position[]} coordinates
* @param {number} dim
*/
function writeLine(writer, coordinates, dim) {
	writer.appendUint32(coordinates.length);
	for (const position of coordinates) writePosition(writer, position, dim);
}
/**
* @param {Geometry['type']} type
* @returns {number}
*/
function geometryTypeCode(type) {
	if (type === "Point") return 1;
	if (type === "LineString") return 2;
	if (type === "Polygon") return 3;
	if (type === "MultiPoint") return 4;
	if (type === "MultiLineString") return 5;
	if (type === "MultiPolygon") return 6;
	if (type === "GeometryCollection") return 7;
	throw new Error(`unknown geometry type: ${type}`);
}
/**
* Determine the maximum coordinate dimensions for the geometry.
*
* @param {Geometry} geometry
* @returns {number}
*/
function inferGeometryDimensions(geometry) {
	if (geometry.type === "GeometryCollection") {
		let maxDim = 0;
		for (const child of geometry.geometries) maxDim = Math.max(maxDim, inferGeometryDimensions(child));
		return maxDim || 2;
	}
	return inferCoordinateDimensions(geometry.coordinates);
}
/**
* @param {any} value
* @returns {number}
*/
function inferCoordinateDimensions(value) {
	if (!Array.isArray(value)) return 2;
	if (!value.length) return 2;
	if (typeof value[0] === "number") return value.length;
	let maxDim = 0;
	for (const item of value) maxDim = Math.max(maxDim, inferCoordinateDimensions(item));
	return maxDim || 2;
}
// node_modules/hyparquet-writer/src/unconvert.js
/**
* @import {DecodedArray, SchemaElement} from 'hyparquet'
* @import {MinMaxType} from 'hyparquet/src/types.js'
* @import {ChunkStatistics, ThriftObject} from '../src/types.js'
*/
const dayMillis = 864e5;
/**
* Convert values while reusing the result for repeated primitives or object
* references. This prevents repeated logical values from retaining a separate
* byte array for every row. The cache is released when conversion returns.
*
* @param {DecodedArray} values
* @param {(value: any) => any} convert
* @returns {any[]}
*/
function mapConverted(values, convert) {
	const cache = /* @__PURE__ */ new Map();
	return Array.from(values, (value) => {
		if (cache.has(value)) return cache.get(value);
		const result = convert(value);
		cache.set(value, result);
		return result;
	});
}
/**
* Convert from rich to primitive types.
*
* @param {SchemaElement} element
* @param {DecodedArray} values
* @returns {DecodedArray}
*/
function unconvert(element, values) {
	const { type, converted_type: ctype, logical_type: ltype } = element;
	if (ctype === "DECIMAL") {
		const factor = 10 ** (element.scale || 0);
		return Array.from(values, (v) => {
			if (v === null || v === void 0) return v;
			if (typeof v === "bigint") return unconvertDecimal(element, v);
			if (typeof v !== "number") throw new Error("DECIMAL must be a number or bigint");
			return unconvertDecimal(element, BigInt(Math.round(v * factor)));
		});
	}
	if (ctype === "DATE") return Array.from(values).map((v) => {
		if (v instanceof Date) return Math.floor(v.getTime() / dayMillis);
		return v;
	});
	if (ctype === "TIMESTAMP_MILLIS") return Array.from(values).map((v) => {
		if (v === null || v === void 0) return v;
		if (v instanceof Date) return BigInt(v.getTime());
		return BigInt(v);
	});
	if (ctype === "TIMESTAMP_MICROS") return Array.from(values).map((v) => {
		if (v === null || v === void 0) return v;
		if (v instanceof Date) return BigInt(v.getTime() * 1e3);
		return BigInt(v);
	});
	if (ctype === "JSON") {
		if (!Array.isArray(values)) throw new Error("JSON must be an array");
		const encoder = new TextEncoder();
		return mapConverted(values, (v) => v === null || v === void 0 ? v : encoder.encode(JSON.stringify(toJson(v))));
	}
	if (ctype === "UTF8") {
		if (!Array.isArray(values)) throw new Error("strings must be an array");
		const encoder = new TextEncoder();
		return values.map((v) => typeof v === "string" ? encoder.encode(v) : v);
	}
	if (ctype === "UINT_32" || ltype?.type === "INTEGER" && ltype.bitWidth === 32 && !ltype.isSigned) {
		if (values instanceof Uint32Array) return values;
		if (values instanceof Int32Array) return new Uint32Array(values.buffer, values.byteOffset, values.length);
		return Array.from(values).map((v) => {
			if (v === null || v === void 0) return v;
			if (!Number.isSafeInteger(v)) throw new Error("expected integer value, got " + v);
			if (v < 0 || v > 0xffffffff) throw new Error("expected uint32 value, got " + v);
			if (v > 0x7fffffff) return v - 4294967296;
			return v;
		});
	}
	if (ltype?.type === "FLOAT16") {
		if (type !== "FIXED_LEN_BYTE_ARRAY") throw new Error("FLOAT16 must be FIXED_LEN_BYTE_ARRAY type");
		if (element.type_length !== 2) throw new Error("FLOAT16 expected type_length to be 2 bytes");
		return Array.from(values).map(unconvertFloat16);
	}
	if (ltype?.type === "UUID") {
		if (!Array.isArray(values)) throw new Error("UUID must be an array");
		if (type !== "FIXED_LEN_BYTE_ARRAY") throw new Error("UUID must be FIXED_LEN_BYTE_ARRAY type");
		if (element.type_length !== 16) throw new Error("UUID expected type_length to be 16 bytes");
		return values.map(unconvertUuid);
	}
	if (ltype?.type === "TIMESTAMP") return Array.from(values).map((v) => {
		if (v === null || v === void 0) return v;
		if (v instanceof Date) {
			const millis = BigInt(v.getTime());
			if (ltype.unit === "NANOS") return millis * 1000000n;
			if (ltype.unit === "MICROS") return millis * 1000n;
			return millis;
		}
		return BigInt(v);
	});
	if (ltype?.type === "GEOMETRY" || ltype?.type === "GEOGRAPHY") {
		if (!Array.isArray(values)) throw new Error("geometry must be an array");
		return mapConverted(values, (v) => {
			if (v === null || v === void 0) return v;
			return geojsonToWkb(v);
		});
	}
	return values;
}
/**
* @param {Uint8Array | string | undefined} value
* @returns {Uint8Array | undefined}
*/
function unconvertUuid(value) {
	if (value === void 0 || value === null) return;
	if (value instanceof Uint8Array) return value;
	if (typeof value === "string") {
		if (!/^[0-9a-f]{8}-?[0-9a-f]{4}-?[0-9a-f]{4}-?[0-9a-f]{4}-?[0-9a-f]{12}$/i.test(value)) throw new Error("UUID must be a valid UUID string");
		value = value.replace(/-/g, "").toLowerCase();
		const bytes = /* @__PURE__ */ new Uint8Array(16);
		for (let i = 0; i < 16; i++) bytes[i] = parseInt(value.slice(i * 2, i * 2 + 2), 16);
		return bytes;
	}
	throw new Error("UUID must be a string or Uint8Array");
}
const STATS_TRUNCATE_LENGTH = 16;
const utf8Decoder = new TextDecoder("utf-8", {
	fatal: true,
	ignoreBOM: true
});
/**
* Truncate a byte-array statistic to at most `length` bytes.
*
* A prefix is a valid lower bound (min). A max is rounded up to a short value
* that is still >= the original. STRING and ENUM bounds are cut on a code point
* boundary so they stay valid UTF-8. A prefix of a JSON or BSON document is not
* a valid document, so those bounds are kept whole. When no short upper bound
* exists, the max is kept whole.
*
* @param {Uint8Array} bytes
* @param {SchemaElement} element
* @param {boolean} isMax
* @param {number} length
* @returns {Uint8Array}
*/
function truncateStatistic(bytes, element, isMax, length) {
	if (bytes.length <= length || !isTruncatable(element)) return bytes;
	return (isUtf8(element) ? truncateUtf8(bytes, isMax, length) : truncateBytes(bytes, isMax, length)) ?? bytes;
}
/**
* @param {SchemaElement} element
* @returns {boolean}
*/
function isTruncatable({ type, converted_type, logical_type }) {
	if (type !== "BYTE_ARRAY") return false;
	if (converted_type === "DECIMAL" || converted_type === "JSON" || converted_type === "BSON") return false;
	return logical_type?.type !== "JSON" && logical_type?.type !== "BSON";
}
/**
* @param {SchemaElement} element
* @returns {boolean}
*/
function isUtf8({ converted_type, logical_type }) {
	return converted_type === "UTF8" || converted_type === "ENUM" || logical_type?.type === "STRING" || logical_type?.type === "ENUM";
}
/**
* Byte-wise truncation. A max increments the last byte that is < 0xFF after
* dropping trailing 0xFF bytes.
*
* @param {Uint8Array} bytes
* @param {boolean} isMax
* @param {number} length
* @returns {Uint8Array | undefined}
*/
function truncateBytes(bytes, isMax, length) {
	const prefix = new Uint8Array(bytes.subarray(0, length));
	if (!isMax) return prefix;
	let i = prefix.length - 1;
	while (i >= 0 && prefix[i] === 255) i--;
	if (i < 0) return void 0;
	const rounded = prefix.slice(0, i + 1);
	rounded[i] += 1;
	return rounded;
}
/**
* UTF-8 truncation on a code point boundary. A max increments the last code
* point that has a successor fitting the length, skipping surrogates.
* Invalid UTF-8 falls back to byte-wise truncation.
*
* @param {Uint8Array} bytes
* @param {boolean} isMax
* @param {number} length
* @returns {Uint8Array | undefined}
*/
function truncateUtf8(bytes, isMax, length) {
	let end = length;
	while (end > 0 && (bytes[end] & 192) === 128) end--;
	if (!isMax) return new Uint8Array(bytes.subarray(0, end));
	let text;
	try {
		text = utf8Decoder.decode(bytes.subarray(0, end));
	} catch {
		return truncateBytes(bytes, isMax, length);
	}
	const codePoints = Array.from(text, (c) => c.codePointAt(0) ?? 0);
	const encoder = new TextEncoder();
	for (let i = codePoints.length - 1; i >= 0; i--) {
		end--;
		while (end > 0 && (bytes[end] & 192) === 128) end--;
		const code = codePoints[i];
		if (code === 1114111) continue;
		const next = code === 55295 ? 57344 : code + 1;
		const suffix = encoder.encode(String.fromCodePoint(next));
		if (end + suffix.length > length) continue;
		const rounded = new Uint8Array(end + suffix.length);
		rounded.set(bytes.subarray(0, end));
		rounded.set(suffix, end);
		return rounded;
	}
}
/**
* Returns false when a min/max value had to be truncated, otherwise undefined.
*
* We only emit the (optional) exactness flag when it is false; an absent flag
* means the value is exact, which keeps the footer small for untruncated columns.
*
* @param {MinMaxType | undefined} value
* @param {SchemaElement} element
* @param {boolean} isMax
* @param {number} length
* @returns {boolean | undefined}
*/
function minMaxIsExact(value, element, isMax, length) {
	if (value === void 0 || value === null) return void 0;
	if (!isTruncatable(element)) return void 0;
	const bytes = value instanceof Uint8Array ? value : new TextEncoder().encode(value.toString());
	return truncateStatistic(bytes, element, isMax, length) === bytes ? void 0 : false;
}
/**
* Uncovert from rich type to byte array for metadata statistics.
*
* @param {MinMaxType | undefined} value
* @param {SchemaElement} element
* @param {boolean} isMax whether this is a max value (rounds truncation up)
* @param {number} [truncateLength] max bytes for a byte-array value
* @returns {Uint8Array | undefined}
*/
function unconvertMinMax(value, element, isMax, truncateLength = STATS_TRUNCATE_LENGTH) {
	if (value === void 0 || value === null) return void 0;
	const { type, converted_type } = element;
	if (type === "BOOLEAN") return new Uint8Array([value ? 1 : 0]);
	if (element.logical_type?.type === "UUID" && (typeof value === "string" || value instanceof Uint8Array)) return unconvertUuid(value);
	if (converted_type === "DECIMAL") {
		if (typeof value !== "number" && typeof value !== "bigint") throw new Error("DECIMAL must be a number or bigint");
		const factor = 10 ** (element.scale || 0);
		const out = unconvertDecimal(element, typeof value === "bigint" ? value : BigInt(Math.round(value * factor)));
		if (out instanceof Uint8Array) return out;
		if (typeof out === "number") {
			const buffer = /* @__PURE__ */ new ArrayBuffer(4);
			new DataView(buffer).setInt32(0, out, true);
			return new Uint8Array(buffer);
		}
		if (typeof out === "bigint") {
			const buffer = /* @__PURE__ */ new ArrayBuffer(8);
			new DataView(buffer).setBigInt64(0, out, true);
			return new Uint8Array(buffer);
		}
	}
	if (element.logical_type?.type === "FLOAT16" && typeof value === "number") return unconvertFloat16(value);
	if (type === "BYTE_ARRAY" || type === "FIXED_LEN_BYTE_ARRAY") return truncateStatistic(value instanceof Uint8Array ? value : new TextEncoder().encode(value.toString()), element, isMax, truncateLength);
	if (type === "FLOAT" && typeof value === "number") {
		const buffer = /* @__PURE__ */ new ArrayBuffer(4);
		new DataView(buffer).setFloat32(0, value, true);
		return new Uint8Array(buffer);
	}
	if (type === "DOUBLE" && typeof value === "number") {
		const buffer = /* @__PURE__ */ new ArrayBuffer(8);
		new DataView(buffer).setFloat64(0, value, true);
		return new Uint8Array(buffer);
	}
	if (type === "INT32" && typeof value === "number") {
		const buffer = /* @__PURE__ */ new ArrayBuffer(4);
		new DataView(buffer).setInt32(0, value, true);
		return new Uint8Array(buffer);
	}
	if (type === "INT64" && (typeof value === "bigint" || typeof value === "number" && Number.isInteger(value))) {
		const buffer = /* @__PURE__ */ new ArrayBuffer(8);
		new DataView(buffer).setBigInt64(0, BigInt(value), true);
		return new Uint8Array(buffer);
	}
	if (type === "INT32" && converted_type === "DATE" && value instanceof Date) {
		const buffer = /* @__PURE__ */ new ArrayBuffer(4);
		new DataView(buffer).setInt32(0, Math.floor(value.getTime() / dayMillis), true);
		return new Uint8Array(buffer);
	}
	if (type === "INT64" && converted_type === "TIMESTAMP_MILLIS" && value instanceof Date) {
		const buffer = /* @__PURE__ */ new ArrayBuffer(8);
		new DataView(buffer).setBigInt64(0, BigInt(value.getTime()), true);
		return new Uint8Array(buffer);
	}
	if (type === "INT64" && converted_type === "TIMESTAMP_MICROS" && value instanceof Date) {
		const buffer = /* @__PURE__ */ new ArrayBuffer(8);
		new DataView(buffer).setBigInt64(0, BigInt(value.getTime() * 1e3), true);
		return new Uint8Array(buffer);
	}
	if (type === "INT64" && element.logical_type?.type === "TIMESTAMP" && value instanceof Date) {
		const millis = BigInt(value.getTime());
		const { unit } = element.logical_type;
		let bigintValue = millis;
		if (unit === "NANOS") bigintValue = millis * 1000000n;
		else if (unit === "MICROS") bigintValue = millis * 1000n;
		const buffer = /* @__PURE__ */ new ArrayBuffer(8);
		new DataView(buffer).setBigInt64(0, bigintValue, true);
		return new Uint8Array(buffer);
	}
	throw new Error(`unsupported type for statistics: ${type} with value ${value}`);
}
/**
* @param {ChunkStatistics} stats
* @param {SchemaElement} element
* @param {number} [truncateLength] max bytes for a byte-array min/max
* @returns {ThriftObject}
*/
function unconvertStatistics(stats, element, truncateLength = STATS_TRUNCATE_LENGTH) {
	return {
		field_1: unconvertMinMax(stats.max, element, true, truncateLength),
		field_2: unconvertMinMax(stats.min, element, false, truncateLength),
		field_3: stats.null_count,
		field_4: stats.distinct_count,
		field_5: unconvertMinMax(stats.max_value, element, true, truncateLength),
		field_6: unconvertMinMax(stats.min_value, element, false, truncateLength),
		field_7: stats.is_max_value_exact ?? minMaxIsExact(stats.max_value ?? stats.max, element, true, truncateLength),
		field_8: stats.is_min_value_exact ?? minMaxIsExact(stats.min_value ?? stats.min, element, false, truncateLength),
		field_9: stats.nan_count
	};
}
/**
* @param {SchemaElement} element
* @param {bigint} value
* @returns {number | bigint | Uint8Array}
*/
function unconvertDecimal({ type, type_length }, value) {
	if (type === "INT32") return Number(value);
	if (type === "INT64") return value;
	if (type === "FIXED_LEN_BYTE_ARRAY" && !type_length) throw new Error("fixed length byte array type_length is required");
	if (!type_length && !value) return /* @__PURE__ */ new Uint8Array();
	const bytes = [];
	while (true) {
		const byte = Number(value & 255n);
		bytes.unshift(byte);
		value >>= 8n;
		if (type_length) {
			if (bytes.length >= type_length) break;
		} else {
			const sign = byte & 128;
			if (!sign && value === 0n || sign && value === -1n) break;
		}
	}
	return new Uint8Array(bytes);
}
/**
* @param {number | undefined} value
* @returns {Uint8Array | undefined}
*/
function unconvertFloat16(value) {
	if (value === void 0 || value === null) return;
	if (typeof value !== "number") throw new Error("parquet float16 expected number value");
	if (Number.isNaN(value)) return new Uint8Array([0, 126]);
	const sign = value < 0 || Object.is(value, -0) ? 1 : 0;
	const abs = Math.abs(value);
	if (!isFinite(abs)) return new Uint8Array([0, sign << 7 | 124]);
	if (abs === 0) return new Uint8Array([0, sign << 7]);
	if (abs >= 65520) return new Uint8Array([0, sign << 7 | 124]);
	let exponent = -14;
	if (abs >= 2 ** -14) {
		const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
		view.setFloat64(0, abs);
		exponent = (view.getUint32(0) >>> 20 & 2047) - 1023;
	}
	const scaled = abs / 2 ** (exponent - 10);
	let significand = Math.floor(scaled);
	const remainder = scaled - significand;
	if (remainder > .5 || remainder === .5 && significand % 2) significand++;
	const magnitude = abs < 2 ** -14 ? significand : (exponent + 14) * 1024 + significand;
	const bits16 = sign << 15 | magnitude;
	return new Uint8Array([bits16 & 255, bits16 >> 8]);
}
// node_modules/hyparquet-writer/src/column.js
/**
* @import {ColumnChunk, DecodedArray, Encoding, OffsetIndex, ParquetType, SchemaElement} from 'hyparquet'
* @import {PageEncodingStats} from 'hyparquet/src/types.js'
* @import {ChunkStatistics, ColumnEncoder, PageColumnIndex, PageData, Writer} from '../src/types.js'
*/
/**
* Write a column chunk to the writer.
*
* @param {object} options
* @param {Writer} options.writer
* @param {ColumnEncoder} options.column
* @param {PageData} options.pageData
* @returns {{ chunk: ColumnChunk, columnIndex?: PageColumnIndex, offsetIndex?: OffsetIndex, bloomFilter?: Uint32Array }}
*/
function writeColumn({ writer, column, pageData }) {
	const { columnName, element, schemaPath, stats, pageSize, dictionarySize, encoding: userEncoding } = column;
	const { type, type_length } = element;
	if (!type) throw new Error(`column ${columnName} cannot determine type`);
	const { values, definitionLevels, repetitionLevels, maxDefinitionLevel } = pageData;
	const offsetStart = writer.offset;
	let uncompressedSize = 0;
	/** @type {Encoding[]} */
	const encodings = [];
	const isGeospatial = element?.logical_type?.type === "GEOMETRY" || element?.logical_type?.type === "GEOGRAPHY";
	const geospatial_statistics = stats && isGeospatial ? geospatialStatistics(values) : void 0;
	let bloomFilter;
	if (column.bloomFilter) {
		const builder = new BloomBuilder(element, typeof column.bloomFilter === "object" ? column.bloomFilter : void 0);
		for (const v of values) builder.insert(v);
		bloomFilter = builder.finalize();
	}
	/** @type {bigint | undefined} */
	let dictionary_page_offset;
	const selectPhysical = element.converted_type !== "UTF8";
	const dictionaryValues = selectPhysical ? unconvert(element, values) : values;
	if (type === "INT64") {
		const unsigned = element.converted_type === "UINT_64" || element.logical_type?.type === "INTEGER" && !element.logical_type.isSigned;
		const min = unsigned ? 0n : -(2n ** 63n);
		const max = unsigned ? 2n ** 64n - 1n : 2n ** 63n - 1n;
		for (const value of dictionaryValues) if (value !== null && value !== void 0 && (value < min || value > max)) throw new RangeError(`parquet INT64 value out of range: ${value}`);
	}
	const statisticsValues = element.converted_type === "JSON" ? dictionaryValues : values;
	const statistics = stats ? getStatistics(statisticsValues, element) : void 0;
	const { dictionary, indexes } = useDictionary(dictionaryValues, type, type_length, userEncoding, dictionarySize, maxDefinitionLevel === 0);
	/** @type {Encoding} */
	let encoding;
	/** @type {DecodedArray} */
	let writeValues;
	let writeType = type;
	if (dictionary && indexes) {
		writeValues = indexes;
		writeType = "INT32";
		encoding = "RLE_DICTIONARY";
		dictionary_page_offset = BigInt(writer.offset);
		const unconverted = selectPhysical ? dictionary : unconvert(element, dictionary);
		uncompressedSize += writeDictionaryPage(writer, column, unconverted);
		encodings.push("PLAIN");
	} else {
		writeValues = selectPhysical ? dictionaryValues : unconvert(element, values);
		encoding = userEncoding && userEncoding !== "RLE_DICTIONARY" ? userEncoding : type === "BOOLEAN" && values.length > 16 ? "RLE" : "PLAIN";
	}
	encodings.push(encoding);
	const pageBoundaries = getPageBoundaries(writeValues, writeType, type_length, pageSize, repetitionLevels);
	/** @type {PageColumnIndex | undefined} */
	let columnIndex = column.columnIndex && pageBoundaries.length > 1 ? {
		null_pages: [],
		min_values: [],
		max_values: [],
		boundary_order: "UNORDERED",
		null_counts: [],
		nan_counts: isFloat(element) ? [] : void 0
	} : void 0;
	/** @type {OffsetIndex | undefined} */
	const offsetIndex = column.offsetIndex && pageBoundaries.length > 1 ? { page_locations: [] } : void 0;
	const data_page_offset = BigInt(writer.offset);
	let first_row_index = 0n;
	let prevStart = 0;
	let prevMinValue;
	let prevMaxValue;
	let ascending = true;
	let descending = true;
	for (const { start, end } of pageBoundaries) {
		const pageOffset = writer.offset;
		const pageChunk = {
			values: writeValues.slice(start, end),
			definitionLevels: definitionLevels.slice(start, end),
			repetitionLevels: repetitionLevels.slice(start, end),
			maxDefinitionLevel
		};
		uncompressedSize += writeDataPageV2({
			writer,
			column,
			encoding,
			pageData: pageChunk
		});
		if (columnIndex) {
			const { min_value, max_value, null_count = 0n, nan_count } = getStatistics(statisticsValues.slice(start, end), element);
			const nullPage = null_count === BigInt(end - start);
			const minBytes = unconvertMinMax(min_value, element, false, column.statisticsTruncateLength);
			const maxBytes = unconvertMinMax(max_value, element, true, column.statisticsTruncateLength);
			if (!nullPage && (!minBytes || !maxBytes)) columnIndex = void 0;
			else {
				columnIndex.null_pages.push(nullPage);
				columnIndex.min_values.push(minBytes ?? /* @__PURE__ */ new Uint8Array());
				columnIndex.max_values.push(maxBytes ?? /* @__PURE__ */ new Uint8Array());
				columnIndex.null_counts?.push(null_count);
				if (nan_count !== void 0) columnIndex.nan_counts?.push(nan_count);
				if (prevMinValue !== void 0 && min_value !== void 0) {
					const order = compareValues(prevMinValue, min_value);
					if (order > 0) ascending = false;
					if (order < 0) descending = false;
				}
				if (prevMaxValue !== void 0 && max_value !== void 0) {
					const order = compareValues(prevMaxValue, max_value);
					if (order > 0) ascending = false;
					if (order < 0) descending = false;
				}
				prevMinValue = min_value;
				prevMaxValue = max_value;
			}
		}
		if (offsetIndex) {
			if (repetitionLevels.length) {
				for (let i = prevStart + 1; i <= start; i++) if (repetitionLevels[i] === 0) first_row_index++;
			} else first_row_index = BigInt(start);
			offsetIndex.page_locations.push({
				offset: BigInt(pageOffset),
				compressed_page_size: writer.offset - pageOffset,
				first_row_index
			});
		}
		prevStart = start;
	}
	if (columnIndex) {
		if (ascending) columnIndex.boundary_order = "ASCENDING";
		else if (descending) columnIndex.boundary_order = "DESCENDING";
	}
	/** @type {PageEncodingStats[] | undefined} */
	let encoding_stats;
	if (stats) {
		encoding_stats = [];
		if (dictionary_page_offset !== void 0) encoding_stats.push({
			page_type: "DICTIONARY_PAGE",
			encoding: "PLAIN",
			count: 1
		});
		encoding_stats.push({
			page_type: "DATA_PAGE_V2",
			encoding,
			count: pageBoundaries.length
		});
	}
	return {
		chunk: {
			meta_data: {
				type,
				encodings,
				path_in_schema: schemaPath.slice(1).map((s) => s.name),
				codec: column.codec ?? "UNCOMPRESSED",
				num_values: BigInt(values.length),
				total_compressed_size: BigInt(writer.offset - offsetStart),
				total_uncompressed_size: BigInt(uncompressedSize),
				data_page_offset,
				dictionary_page_offset,
				statistics,
				encoding_stats,
				geospatial_statistics
			},
			file_offset: BigInt(offsetStart)
		},
		columnIndex,
		offsetIndex,
		bloomFilter
	};
}
/**
* Split values into pages by estimated byte size. A page can only begin at a
* row boundary (repetition level 0), as data page v2 requires: a row never
* spans pages, so a page may run past pageSize to reach the next row.
*
* @param {DecodedArray} values
* @param {ParquetType} type
* @param {number | undefined} type_length
* @param {number} pageSize
* @param {number[]} [repetitionLevels] empty for unrepeated columns
* @returns {{start: number, end: number}[]}
*/
function getPageBoundaries(values, type, type_length, pageSize, repetitionLevels = []) {
	if (!pageSize) return [{
		start: 0,
		end: values.length
	}];
	const boundaries = [];
	let start = 0;
	let accumulatedBytes = 0;
	for (let i = 0; i < values.length; i++) {
		const valueSize = estimateValueSize(values[i], type, type_length);
		accumulatedBytes += valueSize;
		const rowStart = !repetitionLevels.length || repetitionLevels[i] === 0;
		if (accumulatedBytes >= pageSize && i > start && rowStart) {
			boundaries.push({
				start,
				end: i
			});
			start = i;
			accumulatedBytes = valueSize;
		}
	}
	if (start < values.length) boundaries.push({
		start,
		end: values.length
	});
	return boundaries;
}
/**
* @param {DecodedArray} values
* @param {SchemaElement} element
* @returns {ChunkStatistics}
*/
function getStatistics(values, element) {
	let min_value = void 0;
	let max_value = void 0;
	let null_count = 0n;
	let nan_count = isFloat(element) ? 0n : void 0;
	for (const value of values) {
		if (value === null || value === void 0) {
			null_count++;
			continue;
		}
		const statisticValue = physicalStatistic(value, element);
		if (typeof statisticValue === "object" && !(statisticValue instanceof Uint8Array)) continue;
		if (typeof statisticValue === "number" && Number.isNaN(statisticValue)) {
			if (nan_count !== void 0) nan_count++;
			continue;
		}
		if (min_value === void 0 || compareValues(statisticValue, min_value) < 0) min_value = statisticValue;
		if (max_value === void 0 || compareValues(statisticValue, max_value) > 0) max_value = statisticValue;
	}
	if (min_value === 0) min_value = -0;
	if (max_value === 0) max_value = 0;
	return {
		min_value,
		max_value,
		null_count,
		nan_count
	};
}
/**
* @param {SchemaElement} element
* @returns {boolean}
*/
function isFloat({ type, logical_type }) {
	return type === "FLOAT" || type === "DOUBLE" || logical_type?.type === "FLOAT16";
}
/**
* Normalize values that have more than one input representation, so that
* statistics compare them as the physical values they are written as. DECIMAL
* numbers are logical values while bigints are already unscaled, and a Date in
* a DATE or TIMESTAMP column is stored in the column's unit.
*
* @param {any} value
* @param {SchemaElement} element
* @returns {any}
*/
function physicalStatistic(value, element) {
	if (element.converted_type === "DECIMAL" && typeof value === "number") return BigInt(Math.round(value * 10 ** (element.scale || 0)));
	if (value instanceof Date && (element.type === "INT32" || element.type === "INT64")) return unconvert(element, [value])[0];
	return value;
}
/**
* Compare primitive statistic values or Parquet byte arrays. Byte arrays use
* unsigned lexicographic order, as required for BYTE_ARRAY min/max bounds.
*
* @param {any} left
* @param {any} right
* @returns {number}
*/
function compareValues(left, right) {
	if (left instanceof Uint8Array && right instanceof Uint8Array) {
		const length = Math.min(left.length, right.length);
		for (let i = 0; i < length; i += 1) if (left[i] !== right[i]) return left[i] - right[i];
		return left.length - right.length;
	}
	if (typeof left === "string" && typeof right === "string") return compareStrings(left, right);
	if (left < right) return -1;
	if (left > right) return 1;
	return 0;
}
/**
* Compare strings in UTF-8 byte order, which is code point order. JavaScript
* `<` compares UTF-16 code units, which misorders supplementary characters
* (surrogate pairs) against U+E000..U+FFFF. Lone surrogates compare as U+FFFD,
* matching how TextEncoder writes them.
*
* @param {string} left
* @param {string} right
* @returns {number}
*/
function compareStrings(left, right) {
	if (left === right) return 0;
	const length = Math.min(left.length, right.length);
	let i = 0;
	while (i < length && left.charCodeAt(i) === right.charCodeAt(i)) i++;
	if (i > 0) {
		const prev = left.charCodeAt(i - 1);
		if (prev >= 55296 && prev <= 56319) i--;
	}
	while (i < left.length && i < right.length) {
		const a = codePointAt(left, i);
		const b = codePointAt(right, i);
		if (a !== b) return a - b;
		i += a > 65535 ? 2 : 1;
	}
	return left.length - right.length;
}
/**
* @param {string} str
* @param {number} i
* @returns {number}
*/
function codePointAt(str, i) {
	const code = str.codePointAt(i) ?? 65533;
	return code >= 55296 && code <= 57343 ? 65533 : code;
}
// node_modules/hyparquet-writer/src/dremel.js
/**
* @import {DecodedArray, SchemaElement, SchemaTree} from 'hyparquet'
* @import {PageData} from '../src/types.js'
*/
/**
* Encode column values into repetition and definition levels following the
* Dremel algorithm. Returns page data for one subcolumn (leaf node in the schema).
*
* @param {SchemaTree[]} treePath schema tree nodes from root to leaf
* @param {DecodedArray} rows top-level column data
* @returns {PageData}
*/
function encodeNestedValues(treePath, rows) {
	const schemaPath = treePath.map((n) => n.element);
	if (treePath.length < 2) throw new Error("parquet schema path must include column");
	/** @type {number[]} */
	const definitionLevels = [];
	/** @type {number[]} */
	const repetitionLevels = [];
	const maxDefinitionLevel = getMaxDefinitionLevel(treePath);
	if (treePath.length === 2 && maxDefinitionLevel === 0) return {
		values: rows,
		definitionLevels,
		repetitionLevels,
		maxDefinitionLevel
	};
	if (treePath.length === 2 && maxDefinitionLevel === 1) {
		const definitionLevels = new Array(rows.length);
		for (let i = 0; i < rows.length; i++) definitionLevels[i] = rows[i] === null || rows[i] === void 0 ? 0 : 1;
		return {
			values: rows,
			definitionLevels,
			repetitionLevels,
			maxDefinitionLevel
		};
	}
	const repLevelPrior = new Array(treePath.length);
	let repeatedCount = 0;
	for (let i = 0; i < treePath.length; i++) {
		repLevelPrior[i] = repeatedCount;
		if (schemaPath[i].repetition_type === "REPEATED") repeatedCount++;
	}
	/** @type {any[]} */
	const values = [];
	for (const row of rows) visit(1, row, 0, 0, false);
	return {
		values,
		definitionLevels,
		repetitionLevels,
		maxDefinitionLevel
	};
	/**
	* Recursively walk the schema path, emitting definition/repetition pairs.
	*
	* @param {number} depth index into schemaPath
	* @param {any} value value at the current depth
	* @param {number} defLevel definition level accumulated so far
	* @param {number} repLevel repetition level for the next emitted slot
	* @param {boolean} allowNull whether the current value is allowed to be null
	*/
	function visit(depth, value, defLevel, repLevel, allowNull) {
		const element = schemaPath[depth];
		const repetition = element.repetition_type || "REQUIRED";
		if (depth === treePath.length - 1) {
			if (value === null || value === void 0) {
				if (repetition === "REQUIRED" && !allowNull) throw new Error("parquet required value is undefined");
				definitionLevels.push(defLevel);
			} else definitionLevels.push(repetition === "REQUIRED" ? defLevel : defLevel + 1);
			repetitionLevels.push(repLevel);
			values.push(value);
			return;
		}
		if (repetition === "REPEATED") {
			if (value === null || value === void 0) {
				if (!allowNull) throw new Error("parquet required value is undefined");
				visit(depth + 1, void 0, defLevel, repLevel, true);
				return;
			}
			if (!Array.isArray(value)) throw new Error(`parquet repeated field ${element.name} must be an array`);
			if (!value.length) {
				visit(depth + 1, void 0, defLevel, repLevel, true);
				return;
			}
			const isMapEntry = isMapLike(treePath[depth - 1]);
			const childElement = schemaPath[depth + 1];
			for (let i = 0; i < value.length; i++) {
				let childValue = value[i];
				if (isMapEntry && childValue && typeof childValue === "object" && childElement) childValue = childValue[childElement.name];
				const childRep = i === 0 ? repLevel : repLevelPrior[depth] + 1;
				visit(depth + 1, childValue, defLevel + 1, childRep, false);
			}
			return;
		}
		if (repetition === "OPTIONAL") {
			if (value === null || value === void 0) visit(depth + 1, void 0, defLevel, repLevel, true);
			else {
				const childValue = getChildValue(depth, value);
				const childIsNull = childValue === null || childValue === void 0;
				const isLogicalContainer = isListLike(treePath[depth]) || isMapLike(treePath[depth]);
				const nextDef = element.num_children && !element.type && !isLogicalContainer || !childIsNull ? defLevel + 1 : defLevel;
				visit(depth + 1, childValue, nextDef, repLevel, childIsNull);
			}
			return;
		}
		if (value === null || value === void 0) {
			if (!allowNull) throw new Error("parquet required value is undefined");
			visit(depth + 1, void 0, defLevel, repLevel, true);
		} else visit(depth + 1, getChildValue(depth, value), defLevel, repLevel, false);
	}
	/**
	* Select the child value for the next schema element in the path.
	* Normalizes maps to {key, value} entries.
	*
	* @param {number} depth current schema depth
	* @param {any} currentValue current value at this depth
	* @returns {any}
	*/
	function getChildValue(depth, currentValue) {
		if (currentValue === null || currentValue === void 0) return void 0;
		const child = schemaPath[depth + 1];
		if (!child) return void 0;
		if (isListLike(treePath[depth])) return currentValue;
		if (isMapLike(treePath[depth])) return normalizeMap(currentValue, schemaPath[depth]);
		if (typeof currentValue === "object" && !Array.isArray(currentValue)) return currentValue[child.name];
		throw new Error(`parquet expected struct, got ${currentValue}`);
	}
}
/**
* Normalize a map value to an array of {key, value} entries.
* Accepts Map, plain object, array of [k, v] pairs, or array of {key, value}.
*
* @param {any} value
* @param {SchemaElement} element
* @returns {{key: any, value: any}[]}
*/
function normalizeMap(value, element) {
	if (value instanceof Map) return Array.from(value.entries(), ([k, v]) => ({
		key: k,
		value: v
	}));
	if (Array.isArray(value)) return value.map((entry) => {
		if (entry && typeof entry === "object" && "key" in entry && "value" in entry) return entry;
		if (Array.isArray(entry) && entry.length === 2) return {
			key: entry[0],
			value: entry[1]
		};
		throw new Error("parquet map entry must provide key and value");
	});
	if (typeof value === "object") return Object.entries(value).map(([k, v]) => ({
		key: k,
		value: v
	}));
	throw new Error(`parquet map field ${element.name} must be Map, array, or object`);
}
// node_modules/hyparquet-writer/src/indexes.js
/**
* @import {ColumnChunk, OffsetIndex} from 'hyparquet'
* @import {PageColumnIndex, PageIndexes, Writer} from '../src/types.js'
*/
/**
* Write ColumnIndex and OffsetIndex for the given columns.
*
* @param {Writer} writer
* @param {PageIndexes[]} pageIndexes
*/
function writeIndexes(writer, pageIndexes) {
	for (const { chunk, columnIndex } of pageIndexes) writeColumnIndex(writer, chunk, columnIndex);
	for (const { chunk, offsetIndex } of pageIndexes) writeOffsetIndex(writer, chunk, offsetIndex);
}
/**
* @param {Writer} writer
* @param {ColumnChunk} columnChunk
* @param {PageColumnIndex} [columnIndex]
*/
function writeColumnIndex(writer, columnChunk, columnIndex) {
	if (!columnIndex || columnIndex.min_values.length <= 1) return;
	const columnIndexOffset = writer.offset;
	serializeTCompactProtocol(writer, {
		field_1: columnIndex.null_pages,
		field_2: columnIndex.min_values,
		field_3: columnIndex.max_values,
		field_4: BoundaryOrders.indexOf(columnIndex.boundary_order),
		field_5: columnIndex.null_counts,
		field_8: columnIndex.nan_counts
	});
	columnChunk.column_index_offset = BigInt(columnIndexOffset);
	columnChunk.column_index_length = writer.offset - columnIndexOffset;
}
/**
* @param {Writer} writer
* @param {ColumnChunk} columnChunk
* @param {OffsetIndex} [offsetIndex]
*/
function writeOffsetIndex(writer, columnChunk, offsetIndex) {
	if (!offsetIndex || offsetIndex.page_locations.length <= 1) return;
	const offsetIndexOffset = writer.offset;
	serializeTCompactProtocol(writer, { field_1: offsetIndex.page_locations.map((p) => ({
		field_1: p.offset,
		field_2: p.compressed_page_size,
		field_3: p.first_row_index
	})) });
	columnChunk.offset_index_offset = BigInt(offsetIndexOffset);
	columnChunk.offset_index_length = writer.offset - offsetIndexOffset;
}
// node_modules/hyparquet-writer/src/metadata.js
/**
* @import {BoundingBox, FileMetaData, LogicalType, SchemaElement, TimeUnit} from 'hyparquet'
* @import {PreconvertedThriftStruct, ThriftObject, Writer} from '../src/types.js'
*/
/**
* Write Parquet file metadata as thrift.
*
* @param {Writer} writer
* @param {FileMetaData} metadata
* @param {number} [statisticsTruncateLength] max bytes for a byte-array min/max
*/
function writeMetadata(writer, metadata, statisticsTruncateLength) {
	const resolveSchemaPath = schemaPathResolver(metadata.schema);
	/** @type {ThriftObject} */
	const compact = {
		field_1: metadata.version,
		field_2: metadata.schema.map((element) => ({
			field_1: element.type && ParquetTypes.indexOf(element.type),
			field_2: element.type_length,
			field_3: element.repetition_type && FieldRepetitionTypes.indexOf(element.repetition_type),
			field_4: element.name,
			field_5: element.num_children,
			field_6: element.converted_type && ConvertedTypes.indexOf(element.converted_type),
			field_7: element.scale,
			field_8: element.precision,
			field_9: element.field_id,
			field_10: logicalType(element.logical_type)
		})),
		field_3: metadata.num_rows,
		field_4: metadata.row_groups.map((rg) => ({
			field_1: rg.columns.map((c) => ({
				field_1: c.file_path,
				field_2: c.file_offset,
				field_3: c.meta_data && {
					field_1: ParquetTypes.indexOf(c.meta_data.type),
					field_2: c.meta_data.encodings.map((e) => Encodings.indexOf(e)),
					field_3: c.meta_data.path_in_schema,
					field_4: CompressionCodecs.indexOf(c.meta_data.codec),
					field_5: c.meta_data.num_values,
					field_6: c.meta_data.total_uncompressed_size,
					field_7: c.meta_data.total_compressed_size,
					field_8: c.meta_data.key_value_metadata && c.meta_data.key_value_metadata.map((kv) => ({
						field_1: kv.key,
						field_2: kv.value
					})),
					field_9: c.meta_data.data_page_offset,
					field_10: c.meta_data.index_page_offset,
					field_11: c.meta_data.dictionary_page_offset,
					field_12: c.meta_data.statistics && unconvertStatistics(c.meta_data.statistics, schemaElement(c.meta_data.path_in_schema), statisticsTruncateLength),
					field_13: c.meta_data.encoding_stats && c.meta_data.encoding_stats.map((es) => ({
						field_1: PageTypes.indexOf(es.page_type),
						field_2: Encodings.indexOf(es.encoding),
						field_3: es.count
					})),
					field_14: c.meta_data.bloom_filter_offset,
					field_15: c.meta_data.bloom_filter_length,
					field_16: c.meta_data.size_statistics && {
						field_1: c.meta_data.size_statistics.unencoded_byte_array_data_bytes,
						field_2: c.meta_data.size_statistics.repetition_level_histogram,
						field_3: c.meta_data.size_statistics.definition_level_histogram
					},
					field_17: c.meta_data.geospatial_statistics && {
						field_1: c.meta_data.geospatial_statistics.bbox && thriftBoundingBox(c.meta_data.geospatial_statistics.bbox),
						field_2: c.meta_data.geospatial_statistics.geospatial_types
					}
				},
				field_4: c.offset_index_offset,
				field_5: c.offset_index_length,
				field_6: c.column_index_offset,
				field_7: c.column_index_length,
				field_9: c.encrypted_column_metadata
			})),
			field_2: rg.total_byte_size,
			field_3: rg.num_rows,
			field_4: rg.sorting_columns && rg.sorting_columns.map((sc) => ({
				field_1: sc.column_idx,
				field_2: sc.descending,
				field_3: sc.nulls_first
			})),
			field_5: rg.file_offset,
			field_6: rg.total_compressed_size
		})),
		field_5: metadata.key_value_metadata && metadata.key_value_metadata.map((kv) => ({
			field_1: kv.key,
			field_2: kv.value
		})),
		field_6: metadata.created_by,
		field_7: metadata.schema.filter((element) => element.type).map(() => ({ field_1: {} }))
	};
	const metadataStart = writer.offset;
	serializeTCompactProtocol(writer, compact);
	const metadataLength = writer.offset - metadataStart;
	writer.appendUint32(metadataLength);
	/**
	* Resolve schema element for statistics using the stored path.
	*
	* @param {string[]} path
	* @returns {SchemaElement}
	*/
	function schemaElement(path) {
		const tree = resolveSchemaPath(path);
		return tree[tree.length - 1].element;
	}
}
/**
* Convert bounds to a struct with explicitly typed DOUBLE fields.
*
* @param {BoundingBox} bbox
* @returns {PreconvertedThriftStruct}
*/
function thriftBoundingBox(bbox) {
	return new ThriftStruct([
		[
			1,
			7,
			bbox.xmin
		],
		[
			2,
			7,
			bbox.xmax
		],
		[
			3,
			7,
			bbox.ymin
		],
		[
			4,
			7,
			bbox.ymax
		],
		[
			5,
			7,
			bbox.zmin
		],
		[
			6,
			7,
			bbox.zmax
		],
		[
			7,
			7,
			bbox.mmin
		],
		[
			8,
			7,
			bbox.mmax
		]
	]);
}
/**
* @param {LogicalType | undefined} type
* @returns {ThriftObject | undefined}
*/
function logicalType(type) {
	if (!type) return;
	if (type.type === "STRING") return { field_1: {} };
	if (type.type === "MAP") return { field_2: {} };
	if (type.type === "LIST") return { field_3: {} };
	if (type.type === "ENUM") return { field_4: {} };
	if (type.type === "DECIMAL") return { field_5: {
		field_1: type.scale,
		field_2: type.precision
	} };
	if (type.type === "DATE") return { field_6: {} };
	if (type.type === "TIME") return { field_7: {
		field_1: type.isAdjustedToUTC,
		field_2: timeUnit(type.unit)
	} };
	if (type.type === "TIMESTAMP") return { field_8: {
		field_1: type.isAdjustedToUTC,
		field_2: timeUnit(type.unit)
	} };
	if (type.type === "INTEGER") return { field_10: {
		field_1: type.bitWidth,
		field_2: type.isSigned
	} };
	if (type.type === "NULL") return { field_11: {} };
	if (type.type === "JSON") return { field_12: {} };
	if (type.type === "BSON") return { field_13: {} };
	if (type.type === "UUID") return { field_14: {} };
	if (type.type === "FLOAT16") return { field_15: {} };
	if (type.type === "VARIANT") return { field_16: {} };
	if (type.type === "GEOMETRY") return { field_17: { field_1: type.crs } };
	if (type.type === "GEOGRAPHY") return { field_18: {
		field_1: type.crs,
		field_2: type.algorithm && EdgeInterpolationAlgorithms.indexOf(type.algorithm)
	} };
}
/**
* @param {TimeUnit} unit
* @returns {ThriftObject}
*/
function timeUnit(unit) {
	if (unit === "NANOS") return { field_3: {} };
	if (unit === "MICROS") return { field_2: {} };
	return { field_1: {} };
}
// node_modules/hyparquet-writer/src/snappy.js
/**
* The MIT License (MIT)
* Copyright (c) 2016 Zhipeng Jia
* https://github.com/zhipeng-jia/snappyjs
*/
/**
* @import {Writer} from '../src/types.js'
*/
const MAX_HASH_TABLE_BITS = 14;
const MAX_OFFSET = 65535;
const globalHashTables = new Array(15);
/**
* Compress snappy data.
* Returns Snappy-compressed bytes as Uint8Array.
*
* @param {Uint8Array} input - uncompressed data
* @returns {Uint8Array}
*/
function snappyCompress(input) {
	const writer = new ByteWriter();
	writer.appendVarInt(input.length);
	compressInput(writer, input);
	return writer.getBytes();
}
/**
* Hash function used in the reference implementation.
*
* @param {number} key
* @param {number} hashFuncShift
* @returns {number}
*/
function hashFunc(key, hashFuncShift) {
	return Math.imul(key, 506832829) >>> hashFuncShift;
}
/**
* Load a 32-bit little-endian integer from a byte array.
*
* @param {Uint8Array} array
* @param {number} pos
* @returns {number}
*/
function load32(array, pos) {
	return array[pos] + (array[pos + 1] << 8) + (array[pos + 2] << 16) + (array[pos + 3] << 24);
}
/**
* Compare two 32-bit sequences for equality.
*
* @param {Uint8Array} array
* @param {number} pos1
* @param {number} pos2
* @returns {boolean}
*/
function equals32(array, pos1, pos2) {
	return array[pos1] === array[pos2] && array[pos1 + 1] === array[pos2 + 1] && array[pos1 + 2] === array[pos2 + 2] && array[pos1 + 3] === array[pos2 + 3];
}
/**
* Emit a literal chunk of data.
* @param {Writer} writer
* @param {Uint8Array} input
* @param {number} ip
* @param {number} len
*/
function emitLiteral(writer, input, ip, len) {
	if (len <= 60) writer.appendUint8(len - 1 << 2);
	else {
		const value = len - 1;
		const bytes = value < 256 ? 1 : value < 65536 ? 2 : value < 16777216 ? 3 : 4;
		writer.appendUint8(59 + bytes << 2);
		for (let i = 0; i < bytes; i++) writer.appendUint8(value >>> i * 8);
	}
	writer.appendBytes(input.subarray(ip, ip + len));
}
/**
* Emit a copy of previous data.
* @param {Writer} writer
* @param {number} offset
* @param {number} len
*/
function emitCopyLessThan64(writer, offset, len) {
	if (len < 12 && offset < 2048) {
		writer.appendUint8(1 + (len - 4 << 2) + (offset >>> 8 << 5));
		writer.appendUint8(offset & 255);
	} else {
		writer.appendUint8(2 + (len - 1 << 2));
		writer.appendUint8(offset & 255);
		writer.appendUint8(offset >>> 8);
	}
}
/**
* Emit a copy of previous data.
* @param {Writer} writer
* @param {number} offset
* @param {number} len
*/
function emitCopy(writer, offset, len) {
	while (len >= 68) {
		emitCopyLessThan64(writer, offset, 64);
		len -= 64;
	}
	if (len > 64) {
		emitCopyLessThan64(writer, offset, 60);
		len -= 60;
	}
	emitCopyLessThan64(writer, offset, len);
}
/**
* Compress input data.
* @param {Writer} writer
* @param {Uint8Array} input
*/
function compressInput(writer, input) {
	const inputSize = input.length;
	let hashTableBits = 1;
	while (1 << hashTableBits <= inputSize && hashTableBits <= MAX_HASH_TABLE_BITS) hashTableBits++;
	hashTableBits--;
	const hashFuncShift = 32 - hashTableBits;
	globalHashTables[hashTableBits] ??= new Uint32Array(1 << hashTableBits);
	const hashTable = globalHashTables[hashTableBits];
	hashTable.fill(0);
	const ipEnd = inputSize;
	let ipLimit;
	let ip = 0;
	let nextEmit = 0;
	let hash, nextHash;
	let nextIp, candidate, skip;
	let bytesBetweenHashLookups;
	let base, matched, offset;
	let prevHash, curHash;
	let flag = true;
	const INPUT_MARGIN = 15;
	if (inputSize >= INPUT_MARGIN) {
		ipLimit = ipEnd - INPUT_MARGIN;
		ip++;
		nextHash = hashFunc(load32(input, ip), hashFuncShift);
		while (flag) {
			skip = 32;
			nextIp = ip;
			do {
				ip = nextIp;
				hash = nextHash;
				bytesBetweenHashLookups = skip >>> 5;
				skip++;
				nextIp = ip + bytesBetweenHashLookups;
				if (ip > ipLimit) {
					flag = false;
					break;
				}
				nextHash = hashFunc(load32(input, nextIp), hashFuncShift);
				candidate = hashTable[hash];
				hashTable[hash] = ip;
			} while (ip - candidate > MAX_OFFSET || !equals32(input, ip, candidate));
			if (!flag) break;
			emitLiteral(writer, input, nextEmit, ip - nextEmit);
			do {
				base = ip;
				matched = 4;
				while (ip + matched < ipEnd && input[ip + matched] === input[candidate + matched]) matched++;
				ip += matched;
				offset = base - candidate;
				emitCopy(writer, offset, matched);
				nextEmit = ip;
				if (ip >= ipLimit) {
					flag = false;
					break;
				}
				prevHash = hashFunc(load32(input, ip - 1), hashFuncShift);
				hashTable[prevHash] = ip - 1;
				curHash = hashFunc(load32(input, ip), hashFuncShift);
				candidate = hashTable[curHash];
				hashTable[curHash] = ip;
			} while (ip - candidate <= MAX_OFFSET && equals32(input, ip, candidate));
			if (!flag) break;
			ip++;
			nextHash = hashFunc(load32(input, ip), hashFuncShift);
		}
	}
	if (nextEmit < ipEnd) emitLiteral(writer, input, nextEmit, ipEnd - nextEmit);
}
// node_modules/hyparquet-writer/src/parquet-writer.js
/**
* @import {ColumnChunk, CompressionCodec, FileMetaData, KeyValue, RowGroup, SchemaElement, SchemaTree} from 'hyparquet'
* @import {ColumnEncoder, ColumnSource, Compressors, PageIndexes, Writer} from '../src/types.js'
*/
/**
* ParquetWriter class allows incremental writing of parquet files.
*/
var ParquetWriter = class {
	/**
	* @param {object} options
	* @param {Writer} options.writer
	* @param {SchemaElement[]} options.schema
	* @param {CompressionCodec} [options.codec]
	* @param {Compressors} [options.compressors]
	* @param {boolean} [options.statistics]
	* @param {number} [options.statisticsTruncateLength]
	* @param {KeyValue[]} [options.kvMetadata]
	* @param {string} [options.createdBy]
	*/
	constructor({ writer, schema, codec = "SNAPPY", compressors, statistics = true, statisticsTruncateLength, kvMetadata, createdBy = "hyparquet" }) {
		if (statisticsTruncateLength !== void 0 && statisticsTruncateLength !== 1e400 && !(Number.isInteger(statisticsTruncateLength) && statisticsTruncateLength > 0)) throw new Error("statisticsTruncateLength must be a positive integer or Infinity");
		this.writer = writer;
		/** @type {SchemaElement[]} */
		this.schema = schema;
		/** @type {CompressionCodec} */
		this.codec = codec;
		this.compressors = {
			SNAPPY: snappyCompress,
			...compressors
		};
		this.statistics = statistics;
		this.statisticsTruncateLength = statisticsTruncateLength;
		/** @type {KeyValue[] | undefined} */
		this.kvMetadata = kvMetadata;
		this.createdBy = createdBy;
		/** @type {RowGroup[]} */
		this.row_groups = [];
		this.num_rows = 0n;
		/** @type {PageIndexes[]} */
		this.pendingIndexes = [];
		this.writer.appendUint32(827474256);
	}
	/**
	* Write data to the file.
	* Will split data into row groups of the specified size.
	* Calls writer.flush() (if defined) after each row group; if it returns a
	* Promise, subsequent row groups await it before encoding more data.
	*
	* @param {object} options
	* @param {ColumnSource[]} options.columnData
	* @param {number | number[]} [options.rowGroupSize]
	* @param {number} [options.pageSize]
	* @param {number} [options.dictionarySize]
	* @returns {void | Promise<void>}
	*/
	write({ columnData, rowGroupSize = [1e3, 1e5], pageSize = 1048576, dictionarySize }) {
		for (const { codec = this.codec } of columnData) if (codec !== "UNCOMPRESSED" && !this.compressors[codec]) throw new Error(`parquet no compressor for codec ${codec}`);
		const columnDataRows = columnData[0]?.data?.length || 0;
		const resolveSchemaPath = schemaPathResolver(this.schema);
		/** @type {Promise<void> | undefined} */
		let pending;
		for (const { groupStartIndex, groupSize } of groupIterator({
			columnDataRows,
			rowGroupSize
		})) {
			const writeGroup = () => {
				const groupStartOffset = this.writer.offset;
				/** @type {ColumnChunk[]} */
				const columns = [];
				for (let j = 0; j < columnData.length; j++) {
					const { name, data, encoding, codec = this.codec, columnIndex = false, offsetIndex = true, shredding, bloomFilter, statistics = this.statistics } = columnData[j];
					if (columnIndex && !offsetIndex) throw new Error("parquet ColumnIndex cannot be present without OffsetIndex");
					if (data.length !== columnDataRows) throw new Error("parquet columns must have the same length");
					const groupData = data.slice(groupStartIndex, groupStartIndex + groupSize);
					const columnPath = resolveSchemaPath([name]);
					const leafPaths = getLeafSchemaPaths(columnPath);
					const columnElement = columnPath.at(-1)?.element;
					const shreddingConfig = shredding && shredding !== true ? shredding : void 0;
					const isVariant = columnElement?.logical_type?.type === "VARIANT";
					const isRequired = columnElement?.repetition_type === "REQUIRED";
					const rows = isVariant ? encodeVariantColumn(Array.from(groupData), shreddingConfig, {
						name,
						required: isRequired
					}) : groupData;
					for (const leafPath of leafPaths) {
						const schemaPath = leafPath.map((node) => node.element);
						/** @type {ColumnEncoder} */
						const column = {
							columnName: schemaPath.slice(1).map((s) => s.name).join("."),
							element: schemaPath[schemaPath.length - 1],
							schemaPath,
							codec,
							compressors: this.compressors,
							stats: statistics,
							statisticsTruncateLength: this.statisticsTruncateLength,
							pageSize,
							dictionarySize,
							columnIndex,
							offsetIndex,
							encoding,
							bloomFilter
						};
						const pageData = encodeNestedValues(leafPath, rows);
						const result = writeColumn({
							writer: this.writer,
							column,
							pageData
						});
						columns.push(result.chunk);
						this.pendingIndexes.push(result);
					}
				}
				let total_byte_size = 0n;
				for (const { meta_data } of columns) total_byte_size += meta_data?.total_uncompressed_size ?? 0n;
				this.num_rows += BigInt(groupSize);
				this.row_groups.push({
					columns,
					total_byte_size,
					num_rows: BigInt(groupSize),
					total_compressed_size: BigInt(this.writer.offset - groupStartOffset)
				});
				return this.writer.flush?.();
			};
			if (pending) pending = pending.then(writeGroup);
			else {
				const r = writeGroup();
				if (r) pending = Promise.resolve(r);
			}
		}
		return pending;
	}
	/**
	* Finish writing the file.
	*
	* @returns {void | Promise<void>}
	*/
	finish() {
		writeIndexes(this.writer, this.pendingIndexes);
		writeBlooms(this.writer, this.pendingIndexes);
		/** @type {FileMetaData} */
		const metadata = {
			version: 2,
			created_by: this.createdBy,
			schema: this.schema,
			num_rows: this.num_rows,
			row_groups: this.row_groups,
			metadata_length: 0,
			key_value_metadata: this.kvMetadata
		};
		delete metadata.metadata_length;
		writeMetadata(this.writer, metadata, this.statisticsTruncateLength);
		this.writer.appendUint32(827474256);
		return this.writer.finish();
	}
};
/**
* Target row count for the i-th row group. When rowGroupSize is an array, the
* last entry repeats once the array is exhausted.
*
* @param {number | number[]} rowGroupSize - Size of each row group or an array of sizes
* @param {number} i - zero-based group index
* @returns {number}
*/
function groupSize(rowGroupSize, i) {
	return Array.isArray(rowGroupSize) ? rowGroupSize[Math.min(i, rowGroupSize.length - 1)] : rowGroupSize;
}
/**
* Create an iterator for row groups based on the specified row group size.
* If rowGroupSize is an array, it will return groups based on the sizes in the array.
* When the array runs out, it will continue with the last size.
*
* @param {object} options
* @param {number} options.columnDataRows - Total number of rows in the column data
* @param {number | number[]} options.rowGroupSize - Size of each row group or an array of sizes
* @returns {Array<{groupStartIndex: number, groupSize: number}>}
*/
function groupIterator({ columnDataRows, rowGroupSize }) {
	if (Array.isArray(rowGroupSize) && !rowGroupSize.length) throw new Error("rowGroupSize array cannot be empty");
	const groups = [];
	let groupIndex = 0;
	let groupStartIndex = 0;
	while (groupStartIndex < columnDataRows) {
		const size = groupSize(rowGroupSize, groupIndex);
		groups.push({
			groupStartIndex,
			groupSize: Math.min(size, columnDataRows - groupStartIndex)
		});
		groupStartIndex += size;
		groupIndex++;
	}
	return groups;
}
/**
* Expand a schema path to all primitive leaf nodes under the column.
*
* @param {SchemaTree[]} schemaPath
* @returns {SchemaTree[][]}
*/
function getLeafSchemaPaths(schemaPath) {
	/** @type {SchemaTree[][]} */
	const leaves = [];
	dfs(schemaPath);
	return leaves;
	/**
	* @param {SchemaTree[]} path
	*/
	function dfs(path) {
		const node = path[path.length - 1];
		if (!node.children.length) {
			leaves.push(path);
			return;
		}
		for (const child of node.children) dfs([...path, child]);
	}
}
// node_modules/hyparquet-writer/src/write.js
/**
* @import {ParquetWriteOptions} from '../src/types.js'
*/
/**
* Write data as parquet to a file or stream.
*
* @param {ParquetWriteOptions} options
* @returns {void | Promise<void>}
*/
function parquetWrite({ writer, columnData, schema, codec = "SNAPPY", compressors, statistics = true, statisticsTruncateLength, rowGroupSize = [1e3, 1e5], kvMetadata, createdBy, pageSize = 1048576, dictionarySize }) {
	columnData = columnData.map((col) => {
		if (col.shredding === true && col.type === "VARIANT") {
			const detected = autoDetectShredding(Array.from(col.data));
			return detected ? {
				...col,
				shredding: detected
			} : {
				...col,
				shredding: void 0
			};
		}
		if (col.shredding !== void 0 && col.shredding !== true && col.type === "VARIANT") {
			const shredding = normalizeShreddingConfig(col.shredding);
			return shredding ? {
				...col,
				shredding
			} : {
				...col,
				shredding: void 0
			};
		}
		return col;
	});
	if (!schema) schema = schemaFromColumnData({ columnData });
	else if (columnData.some(({ type }) => type)) throw new Error("cannot provide both schema and columnData type");
	const pq = new ParquetWriter({
		writer,
		schema,
		codec,
		compressors,
		statistics,
		statisticsTruncateLength,
		kvMetadata,
		createdBy
	});
	const w = pq.write({
		columnData,
		rowGroupSize,
		pageSize,
		dictionarySize
	});
	return w ? w.then(() => pq.finish()) : pq.finish();
}
/**
* Write data as parquet to an ArrayBuffer.
*
* @param {Omit<ParquetWriteOptions, 'writer'>} options
* @returns {ArrayBuffer}
*/
function parquetWriteBuffer(options) {
	const writer = new ByteWriter();
	parquetWrite({
		...options,
		writer
	});
	return writer.getBuffer();
}
// src/trips/publish/snapshots.ts
var import_dist_cjs = require_dist_cjs();
const TYPES$1 = {
	text: {
		type: "BYTE_ARRAY",
		converted_type: "UTF8"
	},
	date: {
		type: "INT32",
		converted_type: "DATE"
	},
	integer: { type: "INT64" },
	decimal: { type: "DOUBLE" },
	percent: { type: "DOUBLE" },
	real: { type: "DOUBLE" }
};
/** The snapshots of one table. Each Glue database has its own, so pruning for one database never breaks another. */
var Snapshots = class {
	lake;
	load;
	folder;
	constructor(lake, database, load) {
		this.lake = lake;
		this.load = load;
		this.folder = `${FOLDERS.snapshots}/${database}/${load.table.name}`;
	}
	/** Returns the URL of each snapshot's folder, newest first. */
	async locations() {
		return (await this.folders()).map((folder) => this.locationOf(folder));
	}
	/** Writes a new snapshot, and returns the URL of its folder. */
	async write(now) {
		const folder = `${this.folder}/${timestampName(now)}`;
		await this.lake.write(`${folder}/${this.load.table.name}.parquet`, toParquet(this.load));
		return this.locationOf(folder);
	}
	/** Deletes the oldest snapshots until `keep` remain. The snapshot in use is always one of those. */
	async prune(inUse, keep) {
		const others = (await this.folders()).filter((folder) => this.locationOf(folder) !== inUse);
		for (const folder of others.slice(keep - 1)) await this.lake.removeFolder(folder);
	}
	locationOf(folder) {
		return `${this.lake.url(folder)}/`;
	}
	async folders() {
		const files = await this.lake.list(this.folder);
		return [...new Set(files.flatMap(({ key }) => /^(.*\/\d{8}t\d{9}z)\/[^/]+\.parquet$/.exec(key)?.[1] ?? []))].reverse();
	}
};
function toParquet(load) {
	const columns = Object.entries(load.table.columns);
	const columnData = columns.map(([name, type]) => ({
		name,
		data: load.rows.map(({ [name]: cell = null }) => {
			if (cell === null) return null;
			return type === "integer" ? BigInt(cell) : type === "date" ? Date.parse(`${cell}`) / DAY_MS : cell;
		})
	}));
	const schema = [{
		name: "root",
		num_children: columns.length
	}, ...columns.map(([name, type]) => ({
		name,
		repetition_type: "OPTIONAL",
		...TYPES$1[type]
	}))];
	const kvMetadata = [{
		key: "description",
		value: describeLoad(load)
	}];
	return new Uint8Array(parquetWriteBuffer({
		columnData,
		schema,
		kvMetadata
	}));
}
// src/trips/publish/glue.ts
const TYPES = {
	text: "string",
	date: "date",
	integer: "bigint",
	decimal: "double",
	percent: "double",
	real: "double"
};
const HIVE = "org.apache.hadoop.hive.ql.io.parquet";
function glueTarget(database, keep, context) {
	const { lake, clock, aws, signal } = context;
	const name = `Glue database ${database}`;
	const requestHandler = {
		...proxyAgents(aws),
		connectionTimeout: 1e4,
		requestTimeout: 6e4,
		throwOnRequestTimeout: true
	};
	const glue = new import_dist_cjs.GlueClient({
		credentials: aws.credentials,
		maxAttempts: 6,
		requestHandler
	});
	const DatabaseName = database;
	async function inspect(load) {
		const found = (await glue.send(new import_dist_cjs.GetTableCommand({
			DatabaseName,
			Name: load.table.name
		})).catch(ignoreNotFound))?.Table;
		const what = `The table ${load.table.name} in ${name}`;
		if (found && !found.Parameters?.tlc_format) throw new Failure(`${what} was not made by tlc-actions. Remove it, or publish to another database.`);
		refuseNewer(what, Number(found?.Parameters?.tlc_format ?? 1), 1);
		const snapshots = new Snapshots(lake, database, load);
		const location = found?.StorageDescriptor?.Location ?? "";
		const current = found?.Parameters?.tlc_content === load.content && (await snapshots.locations()).includes(location);
		return {
			load,
			exists: found !== void 0,
			snapshots,
			location,
			current
		};
	}
	async function publish(loads) {
		if (!await glue.send(new import_dist_cjs.GetDatabaseCommand({ Name: database })).catch(ignoreNotFound)) await glue.send(new import_dist_cjs.CreateDatabaseCommand({ DatabaseInput: { Name: database } }));
		const tables = await Promise.all(loads.map(inspect));
		const changed = tables.filter(({ current }) => !current);
		const now = clock.now();
		for (const table of changed) table.location = await table.snapshots.write(now);
		signal?.throwIfAborted();
		for (const { load, exists, location } of changed) {
			const request = {
				DatabaseName,
				TableInput: tableInput(load, location)
			};
			if (exists) await glue.send(new import_dist_cjs.UpdateTableCommand({
				...request,
				SkipArchive: true
			}));
			else await glue.send(new import_dist_cjs.CreateTableCommand(request));
		}
		for (const { snapshots, location } of tables) await snapshots.prune(location, keep);
		return changed.map(({ load }) => load);
	}
	const rethrowAsFailure = (error) => {
		if (error instanceof Failure) throw error;
		throw new Failure(`${name}: ${messageOf(error).replace(/\.$/, "")}. Check the region, the credentials and their permissions for Glue.`, { cause: error });
	};
	return {
		name,
		publish: (loads) => publish(loads).catch(rethrowAsFailure)
	};
}
function ignoreNotFound(error) {
	if (error.name !== "EntityNotFoundException") throw error;
}
function tableInput(load, location) {
	return {
		Name: load.table.name,
		Description: describeLoad(load),
		TableType: "EXTERNAL_TABLE",
		Parameters: {
			EXTERNAL: "TRUE",
			classification: "parquet",
			numRows: `${load.rows.length}`,
			tlc_format: `1`,
			tlc_content: load.content
		},
		PartitionKeys: [],
		StorageDescriptor: {
			Location: location,
			Columns: Object.entries(load.table.columns).map(([Name, type]) => ({
				Name,
				Type: TYPES[type]
			})),
			InputFormat: `${HIVE}.MapredParquetInputFormat`,
			OutputFormat: `${HIVE}.MapredParquetOutputFormat`,
			SerdeInfo: {
				SerializationLibrary: `${HIVE}.serde.ParquetHiveSerDe`,
				Parameters: { "serialization.format": "1" }
			}
		}
	};
}
export { glueTarget };
