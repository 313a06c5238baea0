// A step backend runs single steps on one target, such as an EMR cluster. The scheduler knows only this interface.
import { Failure } from '../../shared/errors.js'
import type { DiagnosisInput } from '../diagnosis/diagnose.js'
import type { TargetAdvice } from '../diagnosis/known-causes.js'
import type { EventLogs } from './event-logs.js'
import type { ScannedLog } from './read-log.js'
import type { Step } from './settings.js'

export type FinalState = 'COMPLETED' | 'FAILED' | 'CANCELLED' | 'INTERRUPTED' | 'TIMED_OUT'

/** The status of a step, as its backend last reported it. */
export interface StepStatus {
  id: string
  name: string
  state: 'PENDING' | 'RUNNING' | FinalState
  /** The reason that the backend gave for the step's final state. */
  reason?: string
  createdAt?: Date
  startedAt?: Date
  endedAt?: Date
}

/** Identifies a submitted step, even if the reply with its id never arrived. */
export interface StepHandle {
  name: string
  id?: string
}

export interface StepLogs extends Omit<DiagnosisInput, 'advice'> {
  output?: ScannedLog
  /** The id of the step's YARN application, once its log has named it. */
  applicationId?: string
  /** The folder that holds the logs, or that will hold them. */
  folder: string
  /** How much of the logs has arrived. `almost-complete` means that one more poll will return all of them. */
  arrived: 'partial' | 'almost-complete' | 'complete'
}

/** The backend refused to start a step, and the attempt had no effect. */
export class StepRejectedError extends Failure {}

export interface StepBackend {
  advice: TargetAdvice
  /**
   * Returns the step's name on the backend. Every attempt of one job must get the same name, and no other job may get
   * it.
   */
  submittedName(step: Step): string
  /**
   * Finds the work of an earlier attempt: the newest step of each name, provided that it is active or completed.
   * Without `resume`, this returns nothing unless a step with one of these names is still active.
   */
  findEarlierSteps(names: string[], resume?: boolean): Promise<StepStatus[]>
  /** Starts the step exactly once and returns its id. Throws a `StepRejectedError` if the backend refuses the step. */
  submit(step: Step): Promise<string>
  /** Returns the current status of the steps. A step that was just submitted may be missing. */
  poll(ids: string[]): Promise<StepStatus[]>
  /** Stops the steps and waits until they have stopped. */
  cancel(handles: StepHandle[]): Promise<void>
  /** Asks the steps to stop without waiting, because this process is about to exit. It must never throw. */
  requestCancel(handles: StepHandle[]): Promise<void>
  logs(step: StepStatus): Promise<StepLogs>
  /** Says where the event log of a step with `profile` is. Returns undefined if that is not known yet. */
  eventLogs(step: Step, status: StepStatus): Promise<EventLogs | undefined>
  /** Waits until it is time for the next poll. */
  pause(): Promise<void>
  /**
   * Returns what the driver has printed since the last call. Only backends that can read live output implement this.
   */
  newOutput?(id: string): Promise<string>
  /** Returns why the backend itself has gone, such as a terminated cluster, or undefined if it is still there. */
  terminationReason?(): Promise<string | undefined>
}

export const isFinished = ({ state }: StepStatus): boolean => state !== 'PENDING' && state !== 'RUNNING'
