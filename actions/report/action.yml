name: TLC report
description: Writes a lake's report as one web page, and puts the headline tables in the job summary.
inputs:
  lake:
    description: A folder, an `s3://bucket/prefix` URL, `branch:NAME` or `git+URL#BRANCH`. Required, unless the job sets `TLC_LAKE`.
  catalog:
    description: The `mysql://` URL of the catalog, if the receipts are not in the lake. Without it, `TLC_CATALOG`.
  path:
    description: A local folder to copy the page to, as `index.html`, for an artifact or GitHub Pages.
  token:
    description: The token for a lake on a branch.
    default: ${{ github.token }}
  role-to-assume:
    description: >-
      An IAM role to sign in to with the job's OIDC token. Needs the permission `id-token: write`.
      Without it, `TLC_ROLE_TO_ASSUME`, or else the AWS SDK's usual environment.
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
