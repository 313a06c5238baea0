name: TLC report
description: Writes a lake's report as one web page, and puts the headline tables in the job summary.
inputs:
  lake:
    description: The lake, as a folder or an `s3://bucket/prefix` URL.
    required: true
  catalog:
    description: The `mysql://` URL of the catalog, if the receipts are not in the lake.
  path:
    description: A local folder to copy the page to, as `index.html`, for an artifact or GitHub Pages.
  role-to-assume:
    description: >-
      An IAM role to sign in to with the job's OIDC token. Needs the permission `id-token: write`. Without it, the AWS
      SDK's usual environment applies.
  aws-region:
    description: The region. Without it, `AWS_REGION`.
outputs:
  key:
    description: Where the page is, relative to the lake.
  file:
    description: The path of the local copy, if `path` was given.
runs:
  using: node24
  main: ../../dist/report.js
branding:
  icon: bar-chart-2
  color: orange
