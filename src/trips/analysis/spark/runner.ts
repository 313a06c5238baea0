export interface SparkStep {
  name: string
  /** A file in spark_scripts/. */
  script: string
  args: string[]
  /** Steps that must succeed first. */
  needs: string[]
  /** Among steps that could start, the highest goes first. */
  priority: number
  /** Starting Spark takes longer than its work. */
  brief?: boolean
}

/** Somewhere to run our Spark scripts: this machine, a master of the user's, or EMR. */
export interface SparkRunner {
  /** The URL at which the scripts find a key of the lake. */
  url(key: string): string
  /** Runs the steps, two at a time, and gives the reason for each that failed or could not start, by name. */
  run(steps: SparkStep[]): Promise<Map<string, string>>
}
