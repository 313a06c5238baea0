# Runs a Python project that writes an Iceberg table. A pull request tries it on the runner, which needs no AWS. Each night
# it runs on EMR Serverless for the day before. To backfill, start it from the Actions tab with a range of days.
# Copy this to .github/workflows/, replace OWNER, and name your own entry point. docs/projects.md describes the project,
# and docs/aws-setup.md gives the variables.
name: Daily sales

on:
  pull_request:
  schedule:
    - cron: "23 3 * * *"
  workflow_dispatch:
    inputs:
      days:
        description: The days to compute, such as 2026-01-01..2026-01-31
        required: true

permissions: {}

env:
  ICEBERG: org.apache.iceberg:iceberg-spark-runtime-3.5_2.12:1.10.0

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
          project: .
          entry-point: daily
          args: --day 2026-01-01
          packages: ${{ env.ICEBERG }}
          spark-conf: |
            spark.sql.catalog.lake=org.apache.iceberg.spark.SparkCatalog
            spark.sql.catalog.lake.type=hadoop
            spark.sql.catalog.lake.warehouse=${{ runner.temp }}/warehouse

  run:
    name: On Serverless
    if: github.event_name != 'pull_request'
    runs-on: ubuntu-24.04
    permissions:
      contents: read
      id-token: write # to sign in to AWS
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: yesterday
        run: echo "day=$(date --utc --date=yesterday +%F)" >> "$GITHUB_OUTPUT"
      - uses: OWNER/tlc-actions/actions/emr-step@v1
        with:
          target: serverless
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          aws-region: ${{ vars.AWS_REGION }}
          execution-role: ${{ vars.EMR_EXECUTION_ROLE }}
          log-uri: ${{ vars.TLC_LAKE }}/logs
          project: .
          entry-point: daily
          for-each: day=${{ inputs.days || steps.yesterday.outputs.day }}
          args: --day {day}
          packages: |
            ${{ env.ICEBERG }}
            org.apache.iceberg:iceberg-aws-bundle:1.10.0
          spark-conf: |
            spark.sql.catalog.lake=org.apache.iceberg.spark.SparkCatalog
            spark.sql.catalog.lake.type=glue
            spark.sql.catalog.lake.warehouse=${{ vars.TLC_LAKE }}/warehouse
          retries: 2 # after a lost worker, but not after an error in the code
          resume: true # "Re-run failed jobs" skips the days that completed
          max-vcpu: 8
          tags: team=sales
