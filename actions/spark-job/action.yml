name: TLC Spark job
description: Turns a lake's stale tables into steps for emr-step, and moves what those wrote into the tables.
inputs:
  operation:
    description: "`prepare` a job, give one `step` of it, or `store` what its steps wrote."
    default: prepare
  lake:
    description: An `s3://bucket/prefix` URL. Required, unless the job sets `TLC_LAKE`.
  service:
    description: "`fhvhv`, `yellow`, `green` or `fhv`, or several with commas between them. Without it, all that the lake holds."
  year:
    description: Years, as in `2023,2024` or `2019-2024`, or `latest`. With neither `year` nor `month`, all that the lake holds.
  month:
    description: Months, as in `2024-01,2024-02` or `2024-01..2024-06`.
  tables:
    description: Only these tables.
  table-folder:
    description: A folder of your own tables in the checkout, as SQL files, with the CSV files that they join.
  drop-tables:
    description: Deletes the results of these own tables, whose SQL files are gone.
  force:
    description: Computes what is up to date too.
    default: "false"
  job:
    description: For `step` and `store`. The output `job` of `prepare`.
  name:
    description: For `step`. `preprocess`, or the name of a table.
  scripts:
    description: The output `hash` of `deploy-scripts`. Without it, this action deploys its own scripts.
  role-to-assume:
    description: >-
      An IAM role to sign in to with the job's OIDC token, again whenever the credentials near their end. Needs the
      permission `id-token: write`. Without it, `TLC_ROLE_TO_ASSUME`, or else the AWS SDK's usual environment.
  aws-region:
    description: The region. Without it, `AWS_REGION`.
outputs:
  job:
    description: "After `prepare`: the job's id, which is good for 31 days. Empty if nothing is stale."
  count:
    description: "After `prepare`: how many tables are stale."
  matrix:
    description: 'After `prepare`: `{"table": [...]}`, in order of priority.'
  years:
    description: "After `prepare`: the years that were looked at, with commas between them. Empty for an empty lake."
  steps:
    description: "For the input `steps` of `emr-step`: all of them after `prepare`, one after `step`."
runs:
  using: node24
  main: ../../dist/spark-job.js
branding:
  icon: layers
  color: yellow
