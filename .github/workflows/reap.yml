# The last guard against a forgotten cluster: ends those whose run is over, and those that are too old.
name: Reap

on:
  schedule:
    - cron: "41 * * * *"
  workflow_dispatch:
    inputs:
      dry-run:
        description: Only say what would be terminated
        type: boolean
        default: false

permissions: {}

concurrency:
  group: tlc-reap

jobs:
  reap:
    name: Reap
    runs-on: ${{ vars.TLC_RUNS_ON || 'ubuntu-24.04' }}
    timeout-minutes: 30
    permissions:
      actions: read # to ask whether a cluster's run has ended
      contents: read
      id-token: write # to sign in to AWS
    steps:
      - if: ${{ !vars.AWS_REGION }}
        run: echo "::notice::Nothing to reap, as the repository variable AWS_REGION is not set."
      - if: vars.AWS_REGION
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - if: vars.AWS_REGION
        uses: ./actions/emr-cluster
        with:
          operation: reap
          dry-run: ${{ inputs.dry-run }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          aws-region: ${{ vars.AWS_REGION }}
