export interface Frame {
  /** Its path inside its archive or package, or else its base name: the folder is the cluster's own. */
  file: string
  line: number
}

/** An exception that was found in a log, Python's or Java's. */
export interface Thrown {
  /** What to tell the user, as in `ValueError: no such month`. */
  error: string
  /** The message of each exception in the chain, whole, the deepest first. */
  messages: string[]
  /** Those in the user's own code, the innermost first. */
  frames: Frame[]
  /** Raised in a Python worker, and carried to the driver. */
  inWorker?: boolean
  /** As it is shown. */
  text: string
}
