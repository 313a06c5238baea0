# The last guard against a forgotten cluster: ends those whose run is over, and those that are too old.
name: Reap

on: # zizmor: ignore[dangerous-triggers] nothing of the run that ended is read or checked out
  workflow_run:
    workflows: [Download, Analyze, Train]
    types: [completed]
  schedule:
    - cron: "41 18 * * *"
  workflow_call:
    inputs:
      dry-run:
        description: Only say what would be terminated
        type: boolean
        default: false
      role-to-assume:
        description: The role to sign in to AWS with. The default is the variable AWS_ROLE_ARN.
        type: string
      aws-region:
        description: The default is the variable AWS_REGION.
        type: string
      runs-on:
        description: A runner's label. The default is the variable TLC_RUNS_ON, or else ubuntu-24.04.
        type: string
  workflow_dispatch:
    inputs:
      dry-run:
        description: Only say what would be terminated
        type: boolean
        default: false

permissions: {}

# One run may replace another that waits, as they would do the same.
concurrency:
  group: tlc-reap-${{ inputs.aws-region }}-${{ inputs.dry-run }}

env:
  TLC_ROLE_TO_ASSUME: ${{ inputs.role-to-assume || vars.AWS_ROLE_ARN }}
  AWS_REGION: ${{ inputs.aws-region || vars.AWS_REGION }}

jobs:
  reap:
    name: Reap
    # A job that is skipped is not billed. Only a request or a call has inputs, and those always run.
    if: >-
      !cancelled() && (toJSON(inputs.dry-run) != 'null' || vars.TLC_REAP == 'true'
      || (vars.TLC_REAP != 'false' && vars.AWS_REGION != '' && (vars.TLC_ENGINE || 'emr') != 'runner'))
    runs-on: ${{ inputs.runs-on || vars.TLC_RUNS_ON || 'ubuntu-24.04' }}
    timeout-minutes: 30
    permissions:
      actions: read # to ask whether a cluster's run has ended
      id-token: write # to sign in to AWS
    steps:
      - if: ${{ !env.AWS_REGION }}
        shell: bash
        run: echo "::notice::Nothing to reap, as the repository variable AWS_REGION is not set."
      - if: env.AWS_REGION
        uses: $/actions/emr-cluster
        with:
          operation: reap
          dry-run: ${{ inputs.dry-run }}
