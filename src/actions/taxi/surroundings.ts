import type { Surroundings } from '../../shared/surroundings.js'
import { text } from '../../shared/text/fields.js'
import { actionAws } from '../support/aws.js'
import type { ActionContext } from '../support/run.js'

/** It has no default, as a variable that is not set would otherwise send the results to a disk that goes with the job. */
export const lakeInput = { lake: text('a folder or an s3://bucket/prefix URL; if it comes from a variable, set that') }

export const surroundings = (context: ActionContext): Surroundings => ({ ...context, aws: actionAws() })
