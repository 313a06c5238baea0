# The whole pipeline from your own repository, on S3 and EMR, with the cluster's life inside one job.
# Copy this to .github/workflows/ and replace OWNER. docs/aws-setup.md gives the variables.
name: TLC pipeline

on:
  schedule:
    - cron: "17 6 * * *"
  workflow_dispatch:
    inputs:
      year:
        description: A year to fetch in full. Leave it empty for the next missing months.
        type: string

permissions: {}

concurrency:
  group: tlc-${{ inputs.year }}
  queue: max

env:
  TLC_LAKE: ${{ vars.TLC_LAKE }}
  TLC_SOURCE: ${{ vars.TLC_SOURCE }}
  TLC_ROLE_TO_ASSUME: ${{ vars.AWS_ROLE_ARN }}
  AWS_REGION: ${{ vars.AWS_REGION }}

jobs:
  plan:
    name: Plan
    runs-on: ubuntu-24.04
    permissions:
      id-token: write # to sign in to AWS
    outputs:
      matrix: ${{ steps.plan.outputs.matrix }}
      has-work: ${{ steps.plan.outputs.has-work }}
      years: ${{ steps.plan.outputs.years-to-analyze }}
    steps:
      - id: plan
        uses: OWNER/tlc-actions/actions/plan-datasets@v1
        with:
          service: ${{ vars.TLC_SERVICE }}
          year: ${{ inputs.year }}

  fetch:
    name: Fetch ${{ matrix.dataset }}
    needs: plan
    if: ${{ !cancelled() && needs.plan.outputs.has-work == 'true' }}
    runs-on: ubuntu-24.04
    permissions:
      id-token: write # to sign in to AWS
    strategy:
      fail-fast: false
      max-parallel: 2
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: OWNER/tlc-actions/actions/fetch-dataset@v1
        with:
          dataset: ${{ matrix.dataset }}

  analyze:
    name: Analyze
    needs: [plan, fetch]
    if: ${{ !cancelled() && needs.plan.outputs.years != '' }}
    runs-on: ubuntu-24.04
    permissions:
      id-token: write # to sign in to AWS
    steps:
      - id: job
        uses: OWNER/tlc-actions/actions/spark-job@v1
        with:
          year: ${{ needs.plan.outputs.years }}
      - id: cluster
        if: steps.job.outputs.job
        uses: OWNER/tlc-actions/actions/emr-cluster@v1
        with:
          service-role: ${{ vars.EMR_SERVICE_ROLE }}
          instance-profile: ${{ vars.EMR_INSTANCE_PROFILE }}
          subnet-id: ${{ vars.EMR_SUBNET_ID }}
          log-uri: ${{ env.TLC_LAKE }}/logs/emr
      - if: steps.job.outputs.job
        uses: OWNER/tlc-actions/actions/emr-step@v1
        with:
          cluster-id: ${{ steps.cluster.outputs.cluster-id }}
          steps: ${{ steps.job.outputs.steps }}
      - if: ${{ !cancelled() && steps.cluster.outcome == 'success' }}
        uses: OWNER/tlc-actions/actions/spark-job@v1
        with:
          operation: store
          job: ${{ steps.job.outputs.job }}
      - uses: OWNER/tlc-actions/actions/report@v1
