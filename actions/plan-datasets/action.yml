name: Plan TLC datasets
description: Works out which months of TLC's trip records a lake lacks, as a matrix.
inputs:
  lake:
    description: A folder, or an `s3://bucket/prefix` URL.
    required: true
  service:
    description: "`fhvhv`, `yellow` or `green`, or several with commas between them."
    default: fhvhv
  year:
    description: Years, with commas between them. With neither `year` nor `month`, the oldest missing months.
  month:
    description: Months, as in `2024-01,2024-02`.
  since:
    description: With neither `year` nor `month`, the month to start from.
  batch:
    description: With neither `year` nor `month`, how many missing months of each service to take.
    default: "2"
  source:
    description: A mirror's URL or a folder of trip files. Without it, TLC's site.
  catalog:
    description: A `mysql://` URL, from a secret. Without it, receipts in the lake.
  retry-seconds:
    description: Not needed here, as a plan asks the source once and leaves the retries to `fetch-dataset`.
    default: "30"
  stall-seconds:
    description: How long the source may be silent.
    default: "60"
  role-to-assume:
    description: >-
      An IAM role to sign in to with the job's OIDC token, again whenever the credentials near their end. Needs the
      permission `id-token: write`. Without it, the AWS SDK's usual environment applies.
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
