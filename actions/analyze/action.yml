name: Analyze TLC trips
description: Brings a lake's tables up to date with DuckDB, on the runner itself.
inputs:
  lake:
    description: A folder, or an `s3://bucket/prefix` URL.
    required: true
  service:
    description: "`fhvhv`, `yellow` or `green`, or several with commas between them. Without it, all that the lake holds."
  year:
    description: Years with commas between them, or `latest`. With neither `year` nor `month`, all that the lake holds.
  month:
    description: Months, as in `2024-01,2024-02`.
  tables:
    description: Only these tables.
  force:
    description: Computes what is up to date too.
    default: "false"
  role-to-assume:
    description: >-
      An IAM role to sign in to with the job's OIDC token, again whenever the credentials near their end. Needs the
      permission `id-token: write`. Without it, the AWS SDK's usual environment applies.
  aws-region:
    description: The region. Without it, `AWS_REGION`.
outputs:
  years:
    description: The years that were looked at, with commas between them. Empty for an empty lake.
  count:
    description: How many months were computed.
runs:
  using: node24
  main: ../../dist/analyze.js
branding:
  icon: bar-chart-2
  color: yellow
