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

env:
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
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          lake: ${{ vars.TLC_LAKE }}
          source: ${{ vars.TLC_SOURCE }}
          service: ${{ vars.TLC_SERVICE }}
          year: ${{ inputs.year }}

  fetch:
    name: Fetch ${{ matrix.dataset }}
    needs: plan
    if: needs.plan.outputs.has-work == 'true'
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
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          lake: ${{ vars.TLC_LAKE }}
          source: ${{ vars.TLC_SOURCE }}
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
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          lake: ${{ vars.TLC_LAKE }}
          year: ${{ needs.plan.outputs.years }}
      - id: cluster
        if: steps.job.outputs.job
        uses: OWNER/tlc-actions/actions/emr-cluster@v1
        with:
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          service-role: ${{ vars.EMR_SERVICE_ROLE }}
          instance-profile: ${{ vars.EMR_INSTANCE_PROFILE }}
          subnet-id: ${{ vars.EMR_SUBNET_ID }}
          log-uri: ${{ vars.TLC_LAKE }}/logs/emr
      - if: steps.job.outputs.job
        uses: OWNER/tlc-actions/actions/emr-step@v1
        with:
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          cluster-id: ${{ steps.cluster.outputs.cluster-id }}
          steps: ${{ steps.job.outputs.steps }}
      - if: ${{ !cancelled() && steps.cluster.outcome == 'success' }}
        uses: OWNER/tlc-actions/actions/spark-job@v1
        with:
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          operation: store
          lake: ${{ vars.TLC_LAKE }}
          job: ${{ steps.job.outputs.job }}
      - uses: OWNER/tlc-actions/actions/report@v1
        with:
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          lake: ${{ vars.TLC_LAKE }}
