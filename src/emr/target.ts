// A target is somewhere that steps can run, such as an EMR cluster. Each target is defined in the `target.ts` of its own
// folder and listed in `registry.ts`. Those files are read on every start, so they must load no AWS SDK: a target
// imports its heavy modules inside `run` and `stop`.

import type { Configuration } from '@aws-sdk/client-emr'
import type { RunContext } from '../shared/context.js'
import { setting } from '../shared/settings.js'
import type { Fields, Shape } from '../shared/text/fields.js'
import type { Owner } from './client/ownership.js'
import type { Emr } from './client/session.js'
import type { JobHandle } from './job/handle.js'
import type { Job } from './job/job.js'
import { DEFAULT_RELEASE, releaseLabel } from './job/releases.js'
import type { Report } from './job/results.js'
import { type RunSettings, roleArn, s3Url } from './job/settings.js'

/** The settings that more than one target takes. Each target lists the ones that it uses in its `fields`. */
export const sharedTargetFields = {
  executionRole: setting(roleArn.optional(), {
    description:
      'The ARN of the IAM role that the steps run as. EMR Serverless requires it. On a cluster, it is an optional runtime role.',
    placeholder: 'arn',
  }),
  release: setting(releaseLabel.optional(), {
    description: 'The EMR release. On this machine, it selects the version of Spark that the release has.',
    placeholder: 'label',
    defaultText: `\`${DEFAULT_RELEASE}\``,
  }),
  stagingUri: setting(s3Url.optional(), {
    description: 'The `s3://` prefix that local files are uploaded to.',
    placeholder: 'url',
    defaultText: '`staging/` under the prefix of the logs',
  }),
}

/** `S` is the shape of the target's settings. `State` is what the target needs to cancel its steps from another process. */
export interface Target<S extends Shape = Shape, State = unknown> {
  /** The value of the `target` setting that selects this target. */
  name: string
  /** Other values that select this target, such as the name that `--engine` has for the same thing. */
  aliases?: string[]
  /** Says what the target is in the documentation, such as "an existing EMR cluster". */
  description: string
  /**
   * The settings that this target takes, besides those that all targets take. Each must be optional and have no
   * default, because a setting that has a value is refused when the selected target does not list it.
   */
  fields: S
  /** Whether the target remembers completed steps, so that its backend can find them for `resume`. */
  canResume?: boolean
  /** Throws a `UsageError` if the settings are incomplete or conflict. It must call no service. */
  validate?(settings: Fields<S>, label: (key: string) => string): void
  /** Runs the job to its end, usually by passing a `StepBackend` to `runSteps`. */
  run(request: TargetRequest<S>, context: TargetContext<State>): Promise<Report>
  /**
   * Waits for the steps that `run` left running, usually through `attachToSteps`. A target without this method refuses
   * `wait: false`. A target with it must put a `resourceId` in its report.
   */
  attach?(handle: JobHandle, settings: TargetRequest<S>['settings'], context: TargetContext<State>): Promise<Report>
  /** Cancels the steps that `run` last passed to `saveUnfinished`, after the process that ran them was interrupted. */
  stop?(state: State, context: StopContext): Promise<void>
}

export interface TargetRequest<S extends Shape = Shape> {
  settings: Fields<S> & RunSettings & { showOutput: boolean; resume: boolean; wait: boolean }
  job: Job
  /** The folder that relative paths start from. */
  checkout: string
}

export interface StopContext {
  owner: Owner
  /** Connects to EMR. A target that needs no AWS account never calls this. */
  connect(): Promise<Emr>
}

export interface TargetContext<State = unknown> extends RunContext, StopContext {
  /** Reads the classifications in EMR_SECRET_CONFIG, and masks their values in all later output. */
  secretClassifications(): Promise<Configuration[]>
  /** Takes the id of the cluster or application before anything runs there. The action publishes it as an output. */
  onResolved?(ids: Record<string, string>): void
  /**
   * Saves what `stop` would need. Call it before each step is sent, and with `undefined` once no step is active. It is
   * present only if a post step will call `stop`.
   */
  saveUnfinished?(state: State | undefined): void
}
