name: Fetch a TLC dataset
description: Streams one month of TLC's trip records into a lake and checks it, unless it is already there.
inputs:
  dataset:
    description: The name that TLC gives the file, as in `fhvhv_tripdata_2024-01`. Several, with commas between them, go two at a time.
    required: true
  lake:
    description: A folder, or an `s3://bucket/prefix` URL. Required, unless the job sets `TLC_LAKE`.
  force:
    description: Downloads it even if the lake's copy is current.
    default: "false"
  source:
    description: A mirror's URL or a folder of trip files. Without it, `TLC_SOURCE`, or else TLC's site.
  catalog:
    description: A `mysql://` URL, from a secret. Without it, `TLC_CATALOG`, or else receipts in the lake.
  retry-seconds:
    description: How long to back off in all before a month fails.
    default: "30"
  stall-seconds:
    description: How long the source may be silent.
    default: "60"
  role-to-assume:
    description: >-
      An IAM role to sign in to with the job's OIDC token, again whenever the credentials near their end. Needs the
      permission `id-token: write`. Without it, `TLC_ROLE_TO_ASSUME`, or else the AWS SDK's usual environment.
  aws-region:
    description: The region. Without it, `AWS_REGION`.
outputs:
  outcome:
    description: "`fetched`, `skipped`, `unpublished` or `failed`. This and the next two are of the first dataset."
  rows:
    description: The rows in the file.
  sha256:
    description: Its SHA-256.
  skipped:
    description: "`true` if the lake already had all that was asked for."
runs:
  using: node24
  main: ../../dist/fetch-dataset.js
branding:
  icon: download
  color: yellow
