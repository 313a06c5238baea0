name: Deploy Spark scripts
description: Uploads the Spark scripts to a lake under the hash of their content.
inputs:
  lake:
    description: A folder, or an `s3://bucket/prefix` URL. Required, unless the job sets `TLC_LAKE`.
  source:
    description: A folder of scripts in the checkout. Without it, the `spark_scripts/` that comes with this action.
  role-to-assume:
    description: >-
      An IAM role to sign in to with the job's OIDC token, again whenever the credentials near their end. Needs the
      permission `id-token: write`. Without it, `TLC_ROLE_TO_ASSUME`, or else the AWS SDK's usual environment.
  aws-region:
    description: The region. Without it, `AWS_REGION`.
outputs:
  hash:
    description: The content hash. Pass this between jobs, as GitHub drops an output that holds part of a secret.
  uri:
    description: The URL of the scripts' folder, `scripts/<hash>` in the lake.
  py-files:
    description: The URL of the zip with the subfolders and JSON files, for `--py-files`.
  uploaded:
    description: How many files were uploaded; 0 if they were all there.
runs:
  using: node24
  main: ../../dist/deploy-scripts.js
branding:
  icon: upload
  color: yellow
