# Runs a PySpark script with Spark on the runner for each pull request, which needs no AWS, and on EMR Serverless for main.
# Copy this to .github/workflows/, replace OWNER, and name your own script. docs/aws-setup.md gives the variables.
name: Spark job

on:
  pull_request:
  push:
    branches: [main]

permissions: {}

jobs:
  try:
    name: On the runner
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-24.04
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: OWNER/tlc-actions/actions/emr-step@v1
        with:
          target: local
          script: jobs/job.py
          requirements: jobs/requirements.txt
          args: --output out/my-job

  run:
    name: On Serverless
    if: github.event_name == 'push'
    runs-on: ubuntu-24.04
    permissions:
      contents: read
      id-token: write # to sign in to AWS
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: OWNER/tlc-actions/actions/emr-step@v1
        with:
          target: serverless
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          aws-region: ${{ vars.AWS_REGION }}
          execution-role: ${{ vars.EMR_EXECUTION_ROLE }}
          log-uri: ${{ vars.TLC_LAKE }}/logs
          script: jobs/job.py
          requirements: jobs/requirements.txt
          args: --output ${{ vars.TLC_LAKE }}/my-job
