// src/emr/diagnosis/service-remedies.ts
const NO_CAPACITY = /insufficient.{0,20}capacity|not have sufficient|out of capacity|INSTANCE_FLEET_TIMEOUT/i;
const CALLS = [
	[/iam:PassRole/, "A role cannot be passed: allow the caller iam:PassRole on the execution role, or on the service role and the role of the instance profile."],
	[/ExpiredToken/, "The AWS credentials have expired: give the action role-to-assume, which renews them, or sign in again."],
	[/CredentialsProviderError/, "Give the action role-to-assume, or set AWS credentials in the environment."],
	[/UnrecognizedClient|InvalidSignature/, "Check the AWS credentials."],
	[/CreateServiceLinkedRole|service.linked role/i, "Allow the caller iam:CreateServiceLinkedRole for EMR's own roles."],
	[/AccessDenied/, "Allow this call in the caller's IAM policy."],
	[/runtime role/i, "Give execution-role only on a cluster whose security configuration turns runtime roles on."],
	[/InstanceProfile|service ?role/i, "Check that service-role and instance-profile name roles that exist."],
	[/release label/i, "Give a release that this region offers."],
	[/ServiceQuotaExceeded/, "Raise the account's quota in Service Quotas."],
	[/auto.?start|must be .*STARTED/i, "Start the application, or turn its automatic start on."],
	[/ECONNREFUSED|ENOTFOUND|EAI_AGAIN|Timeout/, "Check the network, the region and AWS_ENDPOINT_URL."],
	[/Throttl/, "The account makes too many EMR calls: raise poll-seconds."]
];
const CLUSTERS = [
	[NO_CAPACITY, "EC2 has no capacity: choose another instance-type, or give subnet-id several zones."],
	[/quota|vCPU limit|limit exceeded/i, "Ask for fewer instances, or raise the account's EC2 quota."],
	[/BOOTSTRAP_FAILURE/, "A bootstrap action failed: fix its script, and check that the instance profile can read it."],
	[/PassRole/, "A role cannot be passed: allow the service role iam:PassRole on the role of the instance profile."],
	[/insufficient EC2 permissions|not authorized/i, "Check the service role, and tag the VPC, subnet and security groups for-use-with-amazon-emr-managed-policies=true. An account's first Spot request also needs iam:CreateServiceLinkedRole for spot.amazonaws.com."],
	[/VALIDATION_ERROR/, "Correct the cluster settings."],
	[/idle|auto-termination/i, "It was idle for too long: raise idle-timeout-minutes."],
	[/USER_REQUEST/, "To have a terminated cluster replaced, pass its id through emr-cluster first."]
];
const lookUp = (remedies) => (text) => remedies.find(([pattern]) => pattern.test(text))?.[1];
const callRemedy = lookUp(CALLS);
const clusterRemedy = lookUp(CLUSTERS);
export { NO_CAPACITY, callRemedy, clusterRemedy };
