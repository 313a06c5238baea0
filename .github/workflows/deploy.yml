# Deploys the DAGs and the matching tlc to every Airflow node, or to none. Each node has a self-hosted runner, so this
# belongs in a private repository: see docs/airflow.md.
name: Deploy

on:
  push:
    branches: [main]
    paths:
      - airflow_dags/**
      - spark_scripts/**
      - assets/**
      - dist/**
      - package.json
      - .github/workflows/deploy.yml
  workflow_dispatch:
    inputs:
      release:
        description: To go back, the hash of a release that the nodes still keep. Leave it empty to deploy this commit.
        type: string

permissions: {}

concurrency:
  group: tlc-deploy
  queue: max

env:
  DAGS_FOLDER: ${{ vars.AIRFLOW_DAGS_FOLDER || '/opt/airflow/dags' }}
  SOURCE: ${{ !inputs.release && 'airflow_dags' || '' }}

jobs:
  plan:
    name: Plan, and deploy the Spark scripts
    if: ${{ !cancelled() }}
    runs-on: ${{ vars.TLC_RUNS_ON || 'ubuntu-24.04' }}
    timeout-minutes: 15
    permissions:
      contents: read
      id-token: write # to sign in to AWS
    outputs:
      matrix: ${{ steps.plan.outputs.matrix }}
      release: ${{ steps.plan.outputs.release }}
    steps:
      - if: ${{ !vars.AIRFLOW_NODES }}
        run: echo "::notice::No DAGs are deployed, as the repository variable AIRFLOW_NODES is not set. See docs/airflow.md."
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: plan
        if: vars.AIRFLOW_NODES
        uses: ./actions/deploy-dags
        with:
          operation: plan
          nodes: ${{ vars.AIRFLOW_NODES }}
          source: ${{ env.SOURCE }}
          release: ${{ inputs.release }}
      - if: vars.TLC_LAKE && !inputs.release
        uses: ./actions/deploy-scripts
        with:
          lake: ${{ vars.TLC_LAKE }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          aws-region: ${{ vars.AWS_REGION }}

  stage:
    name: Stage on ${{ matrix.node }}
    needs: plan
    if: ${{ !cancelled() && needs.plan.result == 'success' && needs.plan.outputs.release != '' }}
    runs-on: [self-hosted, "${{ matrix.node }}"]
    timeout-minutes: 15
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix || '{}') }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./actions/deploy-dags
        with:
          operation: stage
          release: ${{ needs.plan.outputs.release }}
          destination: ${{ matrix.folder || env.DAGS_FOLDER }}
          source: ${{ env.SOURCE }}
          python: ${{ vars.AIRFLOW_PYTHON }}
          create-pool: ${{ matrix.first }}

  switch:
    name: Switch ${{ matrix.node }}
    needs: [plan, stage]
    if: ${{ !cancelled() && needs.stage.result == 'success' }}
    runs-on: [self-hosted, "${{ matrix.node }}"]
    timeout-minutes: 15
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix || '{}') }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./actions/deploy-dags
        with:
          operation: switch
          release: ${{ needs.plan.outputs.release }}
          destination: ${{ matrix.folder || env.DAGS_FOLDER }}

  confirm:
    name: Confirm ${{ matrix.node }}
    needs: [plan, switch]
    if: ${{ !cancelled() && needs.switch.result == 'success' }}
    runs-on: [self-hosted, "${{ matrix.node }}"]
    timeout-minutes: 15
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix || '{}') }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./actions/deploy-dags
        with:
          operation: confirm
          release: ${{ needs.plan.outputs.release }}
          destination: ${{ matrix.folder || env.DAGS_FOLDER }}

  undo:
    name: Undo on ${{ matrix.node }}
    needs: [plan, stage, switch, confirm]
    if: ${{ always() && needs.stage.result == 'success' && needs.confirm.result != 'success' }}
    runs-on: [self-hosted, "${{ matrix.node }}"]
    timeout-minutes: 15
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix || '{}') }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./actions/deploy-dags
        with:
          operation: undo
          release: ${{ needs.plan.outputs.release }}
          destination: ${{ matrix.folder || env.DAGS_FOLDER }}
