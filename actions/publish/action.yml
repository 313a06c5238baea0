name: Publish TLC tables
description: Sends a lake's summary tables to MySQL, to Elasticsearch or OpenSearch, and to Glue.
inputs:
  lake:
    description: A folder, an `s3://bucket/prefix` URL, `branch:NAME` or `git+URL#BRANCH`. Required, unless the job sets `TLC_LAKE`.
  mysql:
    description: A database, as in `mysql://user:password@host:3306/tlc_taxi`. Keep it in a secret.
  elasticsearch:
    description: An Elasticsearch or OpenSearch server, as in `https://user:password@host:9200`. Keep it in a secret.
  elasticsearch-api-key:
    description: An encoded API key, in place of the user and password.
  index-prefix:
    description: What the aliases' names start with.
    default: tlc
  glue-database:
    description: A Glue database, which is created if need be. The lake must be on S3.
  keep-snapshots:
    description: How many Parquet snapshots of each Glue table to keep.
    default: "3"
  tables:
    description: Only these tables.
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
  changed:
    description: "`true` if any table in any target was replaced."
runs:
  using: node24
  main: ../../dist/publish.js
branding:
  icon: upload-cloud
  color: orange
