// The common causes of a failed Spark job, each with its remedy. The first pattern that matches wins.
import { jarProblem } from './missing-jars.js'
import { NO_CAPACITY } from './service-remedies.js'

export type Side = 'driver' | 'executor'

/** The parts of a diagnosis that depend on where the step ran. Each step backend provides its own. */
export interface TargetAdvice {
  /** Whether the driver and the executors share one JVM, as they do on a single machine. */
  singleJvm?: boolean
  /** Returns the remedy for a full disk. */
  diskFull?(side: Side): string
  /** The remedy for an AWS permission error. */
  accessDenied?: string
}

export interface FailureContext {
  advice: TargetAdvice
  /** Where the error was raised. */
  side: Side
  /** Whether the cluster has Spot nodes. */
  spot?: boolean
  /** Whether the job ran on EMR Serverless, where it has no internet access by default. */
  serverless?: boolean
  /** The version that Spark logged as it started. */
  sparkVersion?: string
  /** The traceback of the error that is being explained. */
  traceback?: string
}

export interface KnownCause {
  /** Replaces the error from the log, when that text is misleading or too long. */
  error?: string
  remedy?: string
  /** Whether the cause may pass by itself. */
  transient?: boolean
}

type Cause = [pattern: RegExp, explain: (where: FailureContext, match: RegExpExecArray) => KnownCause]

const whose = (side: Side): string => (side === 'driver' ? "The driver's" : "An executor's")

export const heapFull = ({ side }: FailureContext): KnownCause => ({
  error: `${whose(side)} heap is full (OutOfMemoryError)`,
  remedy: side === 'driver' ? 'Raise driver-memory, or collect less.' : 'Raise executor-memory.',
})

export const overheadExceeded = ({ side }: FailureContext): KnownCause => ({
  error: `${whose(side)} container was killed for using too much memory outside the heap`,
  remedy: `Raise spark.${side}.memoryOverhead in spark-conf.`,
})

export const nodeLost = ({ side, spot }: FailureContext): KnownCause => ({
  error: `The node that ran ${side === 'driver' ? 'the driver' : 'an executor'} was lost${spot ? ', likely a Spot node that EC2 took back' : ''}`,
  remedy: 'Run it again.',
  transient: true,
})

export const killed = ({ side }: FailureContext, code: string): KnownCause => ({
  error: `${side === 'driver' ? 'The driver' : 'An executor'} was killed (exit code ${code}), as happens when its heap or memory runs out`,
  remedy: `Raise ${side}-memory.`,
})

const remedy = (text: string) => (): KnownCause => ({ remedy: text })

/** A connection that got no answer, or a host name that could not be looked up. */
const UNREACHABLE =
  /ConnectTimeout|connect(ion)? timed out|urlopen error timed out|Network is unreachable|No route to host|Name or service not known|failure in name resolution|UnknownHostException|Could not connect to the endpoint URL/i
/** Spark's own connections between the driver and the executors. */
const BETWEEN_WORKERS = /FetchFailed|Failed to connect to [\w.-]*\/|io\.netty|Py4JNetworkError/

const CAUSES: Cause[] = [
  [
    /(?:unresolved dependency|download failed): ([\w.-]+)#([\w.-]+);([\w.+-]+)/,
    ({ advice, serverless }, [, ...parts]) => ({
      error: `Spark could not download ${parts.join(':')}`,
      remedy: serverless
        ? 'Without subnets, Serverless has no internet: move spark.jars.packages to packages.'
        : `It may ${advice.singleJvm ? 'not exist' : 'have no internet'}: move spark.jars.packages to packages.`,
    }),
  ],
  [
    /No space left on device|local-dirs (are bad|usable space is below)|Could not find any valid local directory/,
    ({ advice, side }) => ({
      error: `${whose(side)} disk is full (No space left on device)`,
      remedy: advice.diskFull?.(side),
    }),
  ],
  [
    /exceeding (physical )?memory limits|beyond (the '?)?physical'? memory|exit (code|status):? (is )?-104\b/i,
    overheadExceeded,
  ],
  [/memory usage exceeded configured memory size/i, (where) => killed(where, '137')],
  [
    /\*lost\* node|exit (code|status):? (is )?-100\b|Executor decommission|Spot (instance )?(interruption|termination)/i,
    nodeLost,
  ],
  [
    /bigger than spark\.driver\.maxResultSize/,
    () => ({
      error: 'The results are larger than the driver accepts',
      remedy: 'Raise spark.driver.maxResultSize in spark-conf, or collect less.',
    }),
  ],
  [
    /Not enough memory to build and broadcast|Cannot broadcast the table that is larger/,
    () => ({
      error: 'A table is too large for the driver to broadcast',
      remedy: 'Set spark.sql.autoBroadcastJoinThreshold=-1 in spark-conf.',
    }),
  ],
  [
    /SparkOutOfMemoryError/,
    ({ advice }) => ({
      error: "A task did not fit an executor's memory (SparkOutOfMemoryError)",
      remedy: `Raise ${advice.singleJvm ? 'driver' : 'executor'}-memory.`,
    }),
  ],
  [
    /OutOfMemoryError: (Direct buffer|Cannot reserve)|OutOfDirectMemoryError/,
    (where) => ({ remedy: overheadExceeded(where).remedy }),
  ],
  [/OutOfMemoryError: (unable to create|Metaspace|Requested array size)/i, () => ({})],
  // The word boundary matters: every JVM on EMR is started with -XX:OnOutOfMemoryError, and the logs repeat that.
  [/\bOutOfMemoryError\b/, heapFull],
  [
    /Python worker exited unexpectedly/,
    ({ advice }) => ({
      error: "An executor's Python worker crashed, most likely because it ran out of memory",
      remedy: advice.singleJvm
        ? 'Use less memory in your Python functions.'
        : 'Raise spark.executor.memoryOverhead in spark-conf.',
    }),
  ],
  [
    /(^|[\s.])_?(Array)?MemoryError\b/,
    (where) => (where.advice.singleJvm ? {} : { remedy: overheadExceeded(where).remedy }),
  ],
  [/ExecutorLostFailure[\s\S]*exit (?:code|status):? (?:is )?(52)\b/i, heapFull],
  [
    /ExecutorLostFailure[\s\S]*exit (?:code|status):? (?:is )?(137|143)\b/i,
    (where, [, code = '']) => killed(where, code),
  ],
  [
    /\bSlowDown\b|(S3|503).*Slow Down|Slow Down.*(S3|503)|Please reduce your request rate/,
    () => ({
      error: 'S3 answered "Slow Down" to too many requests',
      remedy: 'Read or write fewer, larger files, as with coalesce().',
      transient: true,
    }),
  ],
  [
    /initial executor number (\d+) must between min executor number \d+ and max executor number (\d+)/,
    (_, [, wanted, maximum]) => ({
      error: `It starts with ${wanted} executors, and the maximum is ${maximum}`,
      remedy: 'Raise spark.dynamicAllocation.maxExecutors in spark-conf.',
    }),
  ],
  [
    /Required (executor|AM) memory .* is above the max threshold \((\d+) MB\)/,
    (_, [, which, maximum]) => ({
      error: `${whose(which === 'AM' ? 'driver' : 'executor')} memory and overhead exceed the ${maximum} MB that a node has`,
      remedy: `Lower ${which === 'AM' ? 'driver' : 'executor'}-memory.`,
    }),
  ],
  [/Kryo serialization failed: Buffer overflow/, remedy('Raise spark.kryoserializer.buffer.max in spark-conf.')],
  [
    /Futures timed out after \[100000 milliseconds\]/,
    () => ({ error: 'No Spark session started within the 100 s that YARN waits', remedy: 'Create the session first.' }),
  ],
  [/Could not execute broadcast in/, remedy('Raise spark.sql.broadcastTimeout in spark-conf.')],
  [
    /GLIBC_[\d.]+' not found|_multiarray_umath|invalid ELF header/,
    remedy('A package was built for another Python: ship it through requirements.'),
  ],
  [/ModuleNotFoundError|No module named/, remedy('A module is missing: add it to project, requirements or py-files.')],
  [
    /ClassNotFoundException|NoClassDefFoundError|Failed to load (main )?class/,
    remedy('A class is missing: check main-class, or add its library to packages or jars.'),
  ],
  [/No FileSystem for scheme "?s3/, remedy('Spark reads S3 here only if there are AWS credentials.')],
  [
    /service limit on the maximum vCPU/,
    () => ({
      error: "The account's Serverless vCPU quota is used up",
      remedy: 'Lower max-parallel or the sizes, or raise it in Service Quotas.',
      transient: true,
    }),
  ],
  [
    /exceeded maximumCapacity/i,
    () => ({
      error: "The job needs more than the application's maximumCapacity",
      remedy: 'Lower the sizes, or give the application-id of a larger one.',
      // Other runs may be holding the application's capacity.
      transient: true,
    }),
  ],
  [
    /Service: (Amazon ?)?(S3|\w*Glue)\b.*Status Code: 50[0234]\b|An error occurred \((InternalError|ServiceUnavailable|ThrottlingException)\)|Error Code: ThrottlingException/,
    () => ({ remedy: 'An AWS service failed or was busy: run it again.', transient: true }),
  ],
  [
    /(Could not|Unable to) assume (the )?(execution|runtime) role/i,
    () => ({
      error: 'EMR could not assume the execution role',
      remedy: 'Check execution-role, and that it trusts emr-serverless.amazonaws.com.',
    }),
  ],
  [
    /Unable to push logs/,
    () => ({
      error: 'EMR was unable to push logs',
      remedy: "Check that log-uri's bucket exists and the execution role may write there.",
    }),
  ],
  [
    /Access ?(is )?Denied(?! for user)|\(403\) when calling|Status Code: 403|not authorized to perform/i,
    ({ advice }) => ({ remedy: advice.accessDenied }),
  ],
  [
    /PATH_NOT_FOUND|Path does not exist|FileNotFound(Exception|Error)(?!.*(Permission denied|Too many open))|NoSuchBucket|NoSuchKey/i,
    remedy('A path is missing: check it, and that its writer has run.'),
  ],
  [/FileAlreadyExistsException|PATH_ALREADY_EXISTS/, remedy('The output exists: overwrite it, or write elsewhere.')],
  [/image.{0,200}is not trusted/i, remedy("Add the image's registry to the cluster's trusted-registries.")],
  [/Cannot run program "[^"]*python/, remedy('Set spark.pyspark.python in spark-conf to a Python that exists.')],
  [
    /launch_container\.sh: .*(unexpected EOF|syntax error|bad substitution)/,
    () => ({
      error: "A backtick or a quote in an argument or a variable broke YARN's launch script",
      remedy: 'Pass it through args or env.',
    }),
  ],
]

export function knownCause(text: string, where: FailureContext): KnownCause | undefined {
  const jar = jarProblem(text, where.traceback, where.sparkVersion)
  if (jar) return jar
  for (const [pattern, explain] of CAUSES) {
    const match = pattern.exec(text)
    if (match) return explain(where, match)
  }
  if (!where.serverless || !UNREACHABLE.test(text) || BETWEEN_WORKERS.test(`${text} ${where.traceback}`))
    return undefined
  return { remedy: 'Without subnets, Serverless has no internet: give an application-id that has subnets.' }
}

/** Recognises a failure of the service itself. A script's own error may use the same words, so it is never tested. */
export function serviceFailure(serviceReason: string): KnownCause | undefined {
  if (/ExitCode/.test(serviceReason)) return undefined
  if (NO_CAPACITY.test(serviceReason)) return { remedy: 'AWS has no capacity now: run it again.', transient: true }
  const isInternal = /internal[ _]?(service |server )?(error|failure)/i.test(serviceReason)
  return isInternal ? { remedy: 'AWS failed: run it again.', transient: true } : undefined
}
