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
  list,
  oneOf,
  text,
  wholeNumber,
} from '../../shared/text/fields.js'
import { words } from '../../shared/text/shell-words.js'
import { sparkConf, variables } from './key-values.js'
import { entryPoint, type InstalledPackages, packages, project } from './packages/fields.js'

export const DEFAULT_POLL_SECONDS = 15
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
  ...jobFields,
}

/** A step has a script, an entry point or a command. `readJob` turns an entry point into a script. */
export interface Step extends Partial<Fields<typeof stepFields>> {
  name: string
  /** The step's project and requirements, once they are installed. */
  installed?: InstalledPackages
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
