// The usual causes of failure, each with its remedy. The first pattern that matches wins.
type Remedies = [RegExp, string][]

export const NO_CAPACITY = /insufficient.{0,20}capacity|not have sufficient|out of capacity|INSTANCE_FLEET_TIMEOUT/i

const CALLS: Remedies = [
  [
    /iam:PassRole/,
    'A role cannot be passed: allow the caller iam:PassRole on the service role and on the role of the instance profile.',
  ],
  [
    /ExpiredToken/,
    'The AWS credentials have expired: give the action role-to-assume, which renews them, or sign in again.',
  ],
  [/CredentialsProviderError/, 'Give the action role-to-assume, or set AWS credentials in the environment.'],
  [/UnrecognizedClient|InvalidSignature/, 'Check the AWS credentials.'],
  [/AccessDenied/, "Allow this call in the caller's IAM policy."],
  [/InstanceProfile|service ?role/i, 'Check that service-role and instance-profile name roles that exist.'],
  [/release label/i, 'Give a release that this region offers.'],
  [/ECONNREFUSED|ENOTFOUND|EAI_AGAIN|Timeout/, 'Check the network, the region and AWS_ENDPOINT_URL.'],
  [/Throttl/, 'The account makes too many EMR calls: raise poll-seconds.'],
]

const CLUSTERS: Remedies = [
  [NO_CAPACITY, 'EC2 has no capacity: choose another instance-type, or give subnet-id several zones.'],
  [/quota|vCPU limit|limit exceeded/i, "Ask for fewer instances, or raise the account's EC2 quota."],
  [/BOOTSTRAP_FAILURE/, 'A bootstrap action failed: mend its script, and check that the instance profile can read it.'],
  [/PassRole/, 'A role cannot be passed: allow the service role iam:PassRole on the role of the instance profile.'],
  [
    /insufficient EC2 permissions|not authorized/i,
    'Check the service role, and tag the VPC, subnet and security groups for-use-with-amazon-emr-managed-policies=true.',
  ],
  [/VALIDATION_ERROR/, 'Correct the cluster settings.'],
  [/idle|auto-termination/i, 'It was idle for too long: raise idle-timeout-minutes.'],
  [/USER_REQUEST/, 'To have a dead cluster replaced, pass its id through emr-cluster first.'],
]

// The word boundary matters: every JVM on EMR is started with -XX:OnOutOfMemoryError, and the logs repeat that.
const MEMORY: Remedies = [
  [
    /\b(OutOf)?MemoryError|exceeding (physical )?memory limits|beyond (the '?)?physical'? memory|exit ?code:? (is )?(137|-104)\b/i,
    'Out of memory: raise driver-memory or executor-memory, or choose a larger instance-type.',
  ],
]

const STEPS: Remedies = [
  ...MEMORY,
  [
    /ModuleNotFoundError|No module named/,
    'A module is missing: add it to py-files, install it in a bootstrap action, or use a docker-image that has it.',
  ],
  [/ClassNotFoundException|Failed to load class/, 'A class is missing: check main-class, or add its jar to jars.'],
  [
    /Access ?Denied|403 Forbidden|Status Code: 403|not authorized to perform/i,
    "Access was denied: allow it in the role of the cluster's instance profile.",
  ],
  [
    /PATH_NOT_FOUND|Path does not exist|FileNotFound(Exception|Error)|NoSuchBucket|NoSuchKey/,
    'A path is missing: check its spelling, and that whatever writes it has run.',
  ],
  [/FileAlreadyExistsException|PATH_ALREADY_EXISTS/, 'The output exists: overwrite it, or write to a new prefix.'],
  [/No space left on device/, 'A disk is full: add core nodes, or larger EBS volumes through config.'],
  [/image.{0,200}is not trusted/i, "Add the image's registry to the cluster's trusted-registries."],
  [
    /exit ?code:? 13\b/i,
    'Exit code 13 means that no Spark session started on YARN: create the session first, and set no master in the code.',
  ],
]

const lookUp = (remedies: Remedies) => (text: string) => remedies.find(([pattern]) => pattern.test(text))?.[1]

export const callRemedy: (text: string) => string | undefined = lookUp(CALLS)
export const clusterRemedy: (text: string) => string | undefined = lookUp(CLUSTERS)
export const memoryRemedy: (text: string) => string | undefined = lookUp(MEMORY)
export const stepRemedy: (text: string) => string | undefined = lookUp(STEPS)

/** A cause with its full stop, then the remedy if there is one. */
export function sentence(cause: string, remedy?: string): string {
  return `${cause.replace(/[.\s]+$/, '')}.${remedy ? ` ${remedy}` : ''}`
}
