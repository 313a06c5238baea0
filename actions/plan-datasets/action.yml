name: Plan TLC datasets
description: Works out which months of TLC's trip records a lake lacks, as a matrix.
inputs:
  lake:
    description: A folder, an `s3://bucket/prefix` URL, `branch:NAME` or `git+URL#BRANCH`. Required, unless the job sets `TLC_LAKE`.
  service:
    description: "`fhvhv`, `yellow`, `green` or `fhv`, or several with commas between them."
    default: fhvhv
  year:
    description: Years, as in `2023,2024` or `2019-2024`. With neither `year` nor `month`, the oldest missing months.
  month:
    description: Months, as in `2024-01,2024-02` or `2024-01..2024-06`.
  since:
    description: With neither `year` nor `month`, the month to start from.
  batch:
    description: With neither `year` nor `month`, how many missing months of each service to take, or `all`.
    default: "2"
  table-folder:
    description: A folder of your own tables in the checkout, as SQL files, with the CSV files that they join.
  drop-tables:
    description: Deletes the results of these own tables, whose SQL files are gone.
  source:
    description: A mirror's URL or a folder of trip files. Without it, `TLC_SOURCE`, or else TLC's site.
  catalog:
    description: A `mysql://` URL, from a secret. Without it, `TLC_CATALOG`, or else receipts in the lake.
  retry-seconds:
    description: Not needed here, as a plan asks the source once and leaves the retries to `fetch-dataset`.
    default: "30"
  stall-seconds:
    description: How long the source may be silent.
    default: "60"
  token:
    description: The token for a lake on a branch.
    default: ${{ github.token }}
  role-to-assume:
    description: >-
      An IAM role to sign in to with the job's OIDC token, again whenever the credentials near their end. Needs the
      permission `id-token: write`. Without it, `TLC_ROLE_TO_ASSUME`, or else the AWS SDK's usual environment.
  aws-region:
    description: The region. Without it, `AWS_REGION`.
outputs:
  matrix:
    description: '`{"dataset": [...]}`, with at most 256 names. GitHub refuses an empty matrix, so guard its job with `has-work`.'
  datasets:
    description: The same names, with commas between them.
  count:
    description: How many there are.
  has-work:
    description: "`true` if there are any."
  years:
    description: The years that they touch, as a JSON list.
  years-to-analyze:
    description: Those years and any whose tables an earlier run left stale, with commas between them.
runs:
  using: node24
  main: ../../dist/plan-datasets.js
branding:
  icon: list
  color: yellow
