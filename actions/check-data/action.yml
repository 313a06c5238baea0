name: Check TLC data
description: Finds missing months, damaged files and odd numbers in a lake, and keeps one issue up to date with them.
inputs:
  lake:
    description: A folder, an `s3://bucket/prefix` URL, `branch:NAME` or `git+URL#BRANCH`. Required, unless the job sets `TLC_LAKE`.
  catalog:
    description: The `mysql://` URL of the catalog, if the receipts are not in the lake. Without it, `TLC_CATALOG`.
  service:
    description: Warn and fail only for these services. The issue and the webhook always cover the whole lake.
  year:
    description: Likewise, only for these years, or for the `latest`.
  month:
    description: Likewise, only for these months, as in `2024-01,2024-02` or `2024-01..2024-06`.
  source:
    description: The mirror or folder that trips are fetched from. It is only named in the commands that mend findings.
  strict:
    description: Fail if there is any finding.
    default: "false"
  accept:
    description: Findings to let stand from now on, as ids, kinds such as `schema`, or `all`.
  issue:
    description: "Keep an issue open while there are findings. Needs the permission `issues: write`."
    default: "true"
  issue-label:
    description: The label by which the issue is found again.
    default: data-quality
  token:
    description: The token for the issue, and for a lake on a branch.
    default: ${{ github.token }}
  webhook:
    description: The URL of a Slack-style webhook, which is told when the findings change. Keep it in a secret.
  role-to-assume:
    description: >-
      An IAM role to sign in to with the job's OIDC token. Needs the permission `id-token: write`.
      Without it, `TLC_ROLE_TO_ASSUME`, or else the AWS SDK's usual environment.
  aws-region:
    description: The region. Without it, `AWS_REGION`.
outputs:
  count:
    description: The number of findings, without the accepted ones.
  findings:
    description: A JSON list with each finding's `id`, `kind`, `service`, `months`, `message` and `commands`.
  issue-url:
    description: The issue's address while it is open.
runs:
  using: node24
  main: ../../dist/check-data.js
branding:
  icon: check-circle
  color: orange
