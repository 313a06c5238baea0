// The settings of a step, declared as fields that every entry point parses in the same way. This file loads no SDK.

import type { z } from 'zod'
import { parseS3Url } from '../../shared/aws/s3-url.js'
import { setting, withInfo } from '../../shared/settings.js'
import {
  asNumber,
  asText,
  decimal,
  type Fields,
  field,
  flag,
  list,
  oneOf,
  pairs,
  text,
  wholeNumber,
} from '../../shared/text/fields.js'
import { words } from '../../shared/text/shell-words.js'
import { forEachVariables } from './for-each-values.js'
import { sparkConf, variables } from './key-values.js'
import { entryPoint, type InstalledPackages, packages, project } from './packages/fields.js'

export const DEFAULT_POLL_SECONDS = 15
export const DEFAULT_RETRY_WAIT_SECONDS = 60
export const MINUTE = 60_000
export const WEEK_MINUTES = 7 * 24 * 60

export const s3Url: z.ZodType<string> = field('an s3://bucket/prefix URL', (value) => {
  const location = parseS3Url(asText(value)?.trim() ?? '')
  return location && `s3://${location.bucket}/${location.key}`.replace(/\/$/, '')
})

const memory = field('an amount with its unit, such as 4g or 512m', (value) => {
  const [, amount, unit] = /^([\d.,]+) ?([mg])i?b?$/i.exec(asText(value)?.trim() ?? '') ?? []
  const mebibytes = Math.round((asNumber(amount) ?? 0) * (unit?.toLowerCase() === 'g' ? 1024 : 1))
  if (mebibytes === 0) return undefined
  return mebibytes % 1024 === 0 ? `${mebibytes / 1024}g` : `${mebibytes}m`
})

const minutes = setting(decimal(0.01, WEEK_MINUTES), { placeholder: 'minutes' })
const files = setting(list().optional(), { placeholder: 'a,b', repeatable: true })

export const pollSeconds: z.ZodType<number | undefined> = setting(decimal(0.01, 600).optional(), {
  description: 'How often to poll EMR for status, in seconds.',
  placeholder: 'seconds',
  defaultText: String(DEFAULT_POLL_SECONDS),
})
export const roleArn: z.ZodType<string> = text(
  'the ARN of a role, as in arn:aws:iam::123456789012:role/NAME',
  /^arn:[\w-]+:iam::\d{12}:role\/\S+$/,
)

const fileFields = withInfo(
  { group: 'Files and packages' },
  {
    pyFiles: setting(files, {
      description:
        'Python files, archives or folders to import from. Give URLs or paths, with commas or line breaks between them.',
    }),
    jars: setting(files, { description: 'More jars for the classpath, as URLs or paths.' }),
    files: setting(files, { description: "Files to put in the job's working folder, as URLs or paths." }),
    archives: setting(files, {
      description:
        "Archives to unpack in the job's working folder, as URLs or paths. Add `#name` to choose the folder's name. A local folder is zipped first.",
    }),
    requirements: setting(text('the path of a pip requirements file').optional(), {
      description: 'The path of a pip requirements file. Its packages are installed for the driver and the executors.',
      placeholder: 'file',
    }),
    project,
    packages,
  },
)

const sparkFields = withInfo(
  { group: 'Spark' },
  {
    env: setting(variables.optional(), {
      description:
        'Environment variables for the driver and the executors, one `NAME=value` on each line. Values are passed as written.',
      placeholder: 'NAME=value',
      repeatable: true,
    }),
    mainClass: setting(text('the full name of a class', /^[\w.$]+$/).optional(), {
      description: 'The class to run, if the script is a jar.',
      placeholder: 'class',
    }),
    deployMode: setting(oneOf('cluster', 'client').optional(), {
      description:
        "Spark's deploy mode on an EMR cluster: `cluster` runs the driver under YARN, and `client` runs it on the primary node.",
      defaultText: '`cluster`',
    }),
    driverCores: setting(wholeNumber(1, 1024).optional(), { description: 'The number of cores for the driver.' }),
    driverMemory: setting(memory.optional(), {
      description: 'The memory for the driver, such as `4g`.',
      placeholder: 'size',
    }),
    executorCores: setting(wholeNumber(1, 1024).optional(), { description: 'The number of cores for each executor.' }),
    executorMemory: setting(memory.optional(), {
      description: 'The memory for each executor, such as `4g`.',
      placeholder: 'size',
    }),
    sparkConf: setting(sparkConf.optional(), {
      description: 'Spark settings, one `key=value` on each line.',
      placeholder: 'key=value',
      repeatable: true,
    }),
    dockerImage: setting(text('an image, as in registry/name:tag', /^\w[\w.:/@-]*$/).optional(), {
      description:
        'On an EMR cluster, a Docker image to run the driver and the executors in. The image needs `python3`, and the cluster must trust its registry.',
      placeholder: 'image',
    }),
  },
)

export const WHAT_TO_RUN = 'What to run'

/**
 * The settings of one Spark job. When they are given together with a list of steps, they are the defaults of each step.
 */
export const jobFields = {
  args: setting(words.optional(), {
    description:
      "The script's arguments, as words or as a JSON list. Put quotes around a word that has spaces. Variables and wildcards are not expanded.",
    placeholder: 'words',
    group: WHAT_TO_RUN,
  }),
  ...fileFields,
  ...sparkFields,
}

export const LONG_JOBS = 'Retries, backfills and long jobs'

/** The settings that say how often a step runs and what it returns. They apply to commands too. */
export const controlFields = withInfo(
  { group: LONG_JOBS },
  {
    retries: setting(wholeNumber(0, 10).optional(), {
      description:
        "How many times to run a failed step again if the cause is transient, such as a lost node, S3's Slow Down or a lack of capacity. An error in the script itself is not retried.",
      defaultText: '0',
    }),
    retryWaitSeconds: setting(decimal(0, 3600).optional(), {
      description: 'How long to wait before each retry, in seconds.',
      placeholder: 'seconds',
      defaultText: String(DEFAULT_RETRY_WAIT_SECONDS),
    }),
    forEach: setting(forEachVariables.optional(), {
      description:
        'Run one step for each value, as in `day=2026-01-01..2026-01-31` or `region=eu,us`. `{day}` is replaced in `--args`, `--env`, `--name` and `--command`. Several lines run every combination.',
      placeholder: 'name=values',
      repeatable: true,
    }),
    outputs: setting(list('names of letters, digits, _ and -', /^[A-Za-z_][\w-]{0,99}$/).optional(), {
      description:
        'The names of the values that the job returns by printing lines `::job-output NAME=VALUE`. A name that is not printed fails the step.',
      placeholder: 'a,b',
      repeatable: true,
    }),
  },
)

const profile = setting(flag.optional(), {
  description:
    "Read the step's Spark event log when the step ends, and say where the time went and what made the step slow or wasteful.",
  defaultText: '`false`',
})

export const stepFields = {
  name: setting(text('up to 200 characters on one line', /^\P{Cc}{1,200}$/u).optional(), {
    description: 'The name of the step.',
    placeholder: 'name',
    defaultText: "the script's name",
  }),
  script: setting(text('an s3:// URL or the path of a file', /^[^-]/).optional(), {
    description:
      'A Python script or a jar, as an `s3://` URL or a path. Give one of `--script`, `--entry-point`, `--command` and `--steps`.',
  }),
  entryPoint,
  command: setting(words.optional(), {
    description:
      'A command to run on an EMR cluster instead of a script, such as `s3-dist-cp`. It is split into words like `--args`, and `command-runner.jar` runs it without a shell.',
    placeholder: 'words',
  }),
  needs: list('names of steps').optional(),
  priority: wholeNumber(-1_000_000, 1_000_000).optional(),
  runTimeoutMinutes: minutes.optional(),
  tags: setting(pairs.optional(), {
    description:
      'Tags for cost allocation, one `key=value` on each line. They are put on each job run, and on the application if it has to be created.',
    placeholder: 'key=value',
    repeatable: true,
  }),
  maxVcpu: setting(wholeNumber(2, 100_000).optional(), {
    description:
      'The most vCPUs that the job may use at once, for its drivers and executors together. Steps that run at the same time get equal shares.',
    defaultText: '8 for each step',
  }),
  profile,
  ...controlFields,
  ...jobFields,
}

/** A step has a script, an entry point or a command. `readJob` turns an entry point into a script. */
export interface Step extends Partial<Fields<typeof stepFields>> {
  name: string
  /** The step's project and requirements, once they are installed. */
  installed?: InstalledPackages
  /** With `wait: false`, how long the step may run. */
  detachedMinutes?: number
  /** With `resume`, a hash of the versions of the files that the step names by an S3 URL. */
  filesVersion?: string
  /** If `maxVcpu` is a share of the job's limit, how many other steps have a share at the same time. */
  sharesVcpuWith?: number
}

export const LIMITS = 'Limits and waiting'

export const runFields = withInfo(
  { group: LIMITS },
  {
    maxParallel: setting(wholeNumber(1, 256).default(2), { description: 'How many steps may run at the same time.' }),
    launchTimeoutMinutes: setting(minutes.default(30), {
      description: 'How long to wait for a cluster or a Serverless application to start, in minutes.',
    }),
    queueTimeoutMinutes: setting(minutes.default(120), {
      description: 'Cancel a step that has waited this many minutes to start.',
    }),
    runTimeoutMinutes: setting(minutes.default(240), {
      description: 'Cancel a step that has run for this many minutes.',
    }),
    logWaitMinutes: setting(decimal(0, 60).default(8), {
      description: "How long to wait for a step's logs to reach S3, in minutes.",
      placeholder: 'minutes',
    }),
  },
)
export type RunSettings = Fields<typeof runFields>
