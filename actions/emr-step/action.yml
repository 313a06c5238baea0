name: EMR step
description: Runs PySpark scripts or jars on an Amazon EMR cluster, on EMR Serverless or on the runner, waits for them, and says why one failed.
inputs:
  target:
    description: "`cluster`, `serverless`, or `local` for Spark on the runner with no AWS."
    default: cluster
  cluster-id:
    description: The cluster to run on. Give this or `cluster-name`.
  cluster-name:
    description: The name of a shared cluster to run on. It is never terminated.
  application-id:
    description: For `serverless`. An application to use. Without it, this repository's own for the `release` is found or created.
  execution-role:
    description: The ARN of the role that the job runs as. `serverless` requires it; on a cluster it is a runtime role.
  log-uri:
    description: For `serverless`, which requires it unless the application has its own. The `s3://` prefix for the job's logs.
  release:
    description: For `serverless` and `local`. The EMR release label, which for `local` chooses the Spark version; `emr-7.14.0` if empty.
  script:
    description: A Python script or a jar, as an `s3://` URL or a file in the checkout. Give this, `command` or `steps`.
  command:
    description: For a cluster. Any command for `command-runner.jar`, such as `s3-dist-cp`, written as `args` are. It runs with no shell.
  name:
    description: The name of the step that runs `script`. Without it, the script's own.
  args:
    description: The script's arguments, as words that quotes can join, or as a JSON list. Nothing is expanded.
  steps:
    description: >-
      A list of steps, as JSON or YAML or the path of such a file. Each has `script` or `command`, and may have `name`,
      `needs`, `priority` (the highest goes first), `args`, and any input from `py-files` to `run-timeout-minutes`.
  max-parallel:
    description: How many of `steps` are under way at a time.
    default: "2"
  py-files:
    description: Python files, archives or folders to import from, as URLs or paths, with commas or line breaks between them.
  jars:
    description: Further jars, likewise.
  files:
    description: Files to put in the job's working folder, likewise.
  archives:
    description: Archives to unpack in the job's working folder, likewise, each with an optional `#name`. A folder is zipped.
  requirements:
    description: A pip requirements file in the checkout. The packages reach the driver and the executors.
  env:
    description: Variables for the driver and the executors, a `NAME=value` on each line. Nothing is expanded.
  main-class:
    description: The class to run, for a jar.
  deploy-mode:
    description: "On a cluster: `cluster`, the default, or `client`."
  driver-cores:
    description: The driver's cores.
  driver-memory:
    description: The driver's memory, such as `4g`.
  executor-cores:
    description: Each executor's cores.
  executor-memory:
    description: Each executor's memory.
  spark-conf:
    description: Further Spark settings, a `key=value` on each line.
  docker-image:
    description: For a cluster. An image for the driver and the executors to run in. It needs a `python3`, and the cluster must trust its registry.
  run-timeout-minutes:
    description: A step that runs for longer is cancelled.
    default: "240"
  queue-timeout-minutes:
    description: A step that waits to start for longer is cancelled.
    default: "120"
  launch-timeout-minutes:
    description: How long to wait for a cluster or an application that is still starting.
    default: "30"
  log-wait-minutes:
    description: How long to wait for a step's logs to reach S3.
    default: "8"
  show-output:
    description: After a success too, waits for the driver's output and prints it.
    default: "false"
  staging-uri:
    description: The `s3://` prefix that files from the checkout are uploaded to. Without it, `staging/` under the log URI.
  source-folder:
    description: Where the checkout has the code of scripts that are given as URLs, so that an error is shown on its line.
  hourly-price:
    description: For a cluster. Dollars an hour for one instance, EMR's fee included, for the cost estimate. Known for m5.xlarge in us-east-1.
  role-to-assume:
    description: >-
      An IAM role to sign in to with the job's OIDC token, again whenever the credentials near their end. Needs the
      permission `id-token: write`. Without it, `TLC_ROLE_TO_ASSUME`, or else the AWS SDK's usual environment.
  aws-region:
    description: The region. Without it, `AWS_REGION`.
  poll-seconds:
    description: Seconds between two looks at EMR. Without it, `TLC_EMR_POLL_SECONDS`, or else 15.
  job-key:
    description: Tells this leg of a matrix from the others, so that a retried job finds its own work again.
    default: ${{ toJSON(matrix) }}
outputs:
  cluster-id:
    description: The cluster that the steps ran on.
  application-id:
    description: The Serverless application that they ran on.
  step-id:
    description: The id of the step, or of the first in `steps`.
  results:
    description: A JSON list with each step's `name`, `id`, `state`, `queuedSeconds` and `runSeconds`.
runs:
  using: node24
  main: ../../dist/emr-step.js
  post: ../../dist/emr-step-post.js
branding:
  icon: zap
  color: orange
