# Brings a year's tables up to date, on EMR or on the runner, then checks, reports and publishes.
name: Analyze

on:
  workflow_call:
    inputs:
      year:
        type: string
      engine:
        type: string
    secrets:
      TLC_CATALOG:
        required: false
      TLC_MYSQL:
        required: false
      TLC_ELASTICSEARCH:
        required: false
      TLC_ELASTICSEARCH_API_KEY:
        required: false
      TLC_WEBHOOK:
        required: false
  workflow_dispatch:
    inputs:
      year:
        description: The year, or several with commas between them. Leave it empty for the latest in the lake.
        type: string
      engine:
        description: Where to compute. The default is the variable TLC_ENGINE, or else emr.
        type: choice
        options: [default, emr, runner]
        default: default

permissions: {}

# A group keeps one run waiting and drops any before it, so only requests for the same year may share one.
concurrency:
  group: tlc-analyze-${{ inputs.year || 'latest' }}

env:
  AWS_REGION: ${{ vars.AWS_REGION }}
  CLUSTER: tlc-analyze
  YEAR: ${{ inputs.year || 'latest' }}

jobs:
  plan:
    name: Plan, or analyze on the runner
    runs-on: ${{ vars.TLC_RUNS_ON || 'ubuntu-24.04' }}
    timeout-minutes: 240
    permissions:
      contents: read
      id-token: write # to sign in to AWS
    env:
      ENGINE: ${{ inputs.engine != 'default' && inputs.engine || vars.TLC_ENGINE || 'emr' }}
    outputs:
      years: ${{ steps.job.outputs.years || steps.runner.outputs.years }}
      job: ${{ steps.job.outputs.job }}
      matrix: ${{ steps.job.outputs.matrix }}
      scripts: ${{ steps.scripts.outputs.hash }}
    steps:
      - if: env.ENGINE != 'emr' && env.ENGINE != 'runner'
        run: |
          echo "::error::The engine is neither emr nor runner. Correct the input engine or the variable TLC_ENGINE."
          exit 1
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: runner
        if: env.ENGINE == 'runner'
        uses: ./actions/analyze
        with:
          year: ${{ env.YEAR }}
          lake: ${{ vars.TLC_LAKE }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
      - id: scripts
        if: env.ENGINE == 'emr'
        uses: ./actions/deploy-scripts
        with:
          lake: ${{ vars.TLC_LAKE }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
      - id: job
        if: env.ENGINE == 'emr'
        uses: ./actions/spark-job
        with:
          year: ${{ env.YEAR }}
          scripts: ${{ steps.scripts.outputs.hash }}
          lake: ${{ vars.TLC_LAKE }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}

  preprocess:
    name: Create the cluster and preprocess
    needs: plan
    if: needs.plan.outputs.job != ''
    runs-on: ${{ vars.TLC_RUNS_ON || 'ubuntu-24.04' }}
    timeout-minutes: 330
    permissions:
      contents: read
      id-token: write # to sign in to AWS
    outputs:
      cluster-id: ${{ steps.cluster.outputs.cluster-id }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: step
        uses: ./actions/spark-job
        with:
          operation: step
          name: preprocess
          job: ${{ needs.plan.outputs.job }}
          scripts: ${{ needs.plan.outputs.scripts }}
          lake: ${{ vars.TLC_LAKE }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
      - id: cluster
        if: ${{ !vars.EMR_CLUSTER_NAME }}
        uses: ./actions/emr-cluster
        with:
          keep: true
          name: ${{ env.CLUSTER }}
          log-uri: ${{ vars.TLC_LAKE }}/logs/emr
          service-role: ${{ vars.EMR_SERVICE_ROLE }}
          instance-profile: ${{ vars.EMR_INSTANCE_PROFILE }}
          subnet-id: ${{ vars.EMR_SUBNET_ID }}
          config: ${{ vars.EMR_CONFIG }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
      - name: Run it
        uses: ./actions/emr-step
        with:
          cluster-id: ${{ steps.cluster.outputs.cluster-id }}
          cluster-name: ${{ vars.EMR_CLUSTER_NAME }}
          steps: ${{ steps.step.outputs.steps }}
          source-folder: spark_scripts
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}

  analyses:
    name: Analyze ${{ matrix.table }}
    needs: [plan, preprocess]
    runs-on: ${{ vars.TLC_RUNS_ON || 'ubuntu-24.04' }}
    timeout-minutes: 330
    permissions:
      contents: read
      id-token: write # to sign in to AWS
    strategy:
      fail-fast: false
      max-parallel: 2
      matrix: ${{ fromJSON(needs.plan.outputs.matrix || '{}') }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: step
        uses: ./actions/spark-job
        with:
          operation: step
          name: ${{ matrix.table }}
          job: ${{ needs.plan.outputs.job }}
          scripts: ${{ needs.plan.outputs.scripts }}
          lake: ${{ vars.TLC_LAKE }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
      # When this job is run again, the first cluster is gone. It then gets one of its own, which ends with it.
      - id: cluster
        if: ${{ !vars.EMR_CLUSTER_NAME }}
        uses: ./actions/emr-cluster
        with:
          cluster-id: ${{ needs.preprocess.outputs.cluster-id }}
          name: ${{ env.CLUSTER }}
          log-uri: ${{ vars.TLC_LAKE }}/logs/emr
          service-role: ${{ vars.EMR_SERVICE_ROLE }}
          instance-profile: ${{ vars.EMR_INSTANCE_PROFILE }}
          subnet-id: ${{ vars.EMR_SUBNET_ID }}
          config: ${{ vars.EMR_CONFIG }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
      - id: run
        name: Run it
        uses: ./actions/emr-step
        with:
          cluster-id: ${{ steps.cluster.outputs.cluster-id }}
          cluster-name: ${{ vars.EMR_CLUSTER_NAME }}
          steps: ${{ steps.step.outputs.steps }}
          source-folder: spark_scripts
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
      # After a failed step, this notes the failure for `tlc status`.
      - if: ${{ !cancelled() && steps.run.outcome != 'skipped' }}
        uses: ./actions/spark-job
        with:
          operation: store
          tables: ${{ matrix.table }}
          job: ${{ needs.plan.outputs.job }}
          lake: ${{ vars.TLC_LAKE }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}

  terminate:
    name: Terminate the cluster
    needs: [plan, preprocess, analyses]
    if: ${{ always() && needs.plan.outputs.job != '' && !vars.EMR_CLUSTER_NAME }}
    runs-on: ${{ vars.TLC_RUNS_ON || 'ubuntu-24.04' }}
    timeout-minutes: 30
    permissions:
      contents: read
      id-token: write # to sign in to AWS
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./actions/emr-cluster
        with:
          operation: terminate
          name: ${{ env.CLUSTER }}
          cluster-id: ${{ needs.preprocess.outputs.cluster-id }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}

  results:
    name: Check, report and publish
    needs: [plan, analyses]
    if: ${{ !cancelled() && needs.plan.outputs.years != '' }}
    runs-on: ${{ vars.TLC_RUNS_ON || 'ubuntu-24.04' }}
    timeout-minutes: 60
    permissions:
      contents: read
      id-token: write # to sign in to AWS
      issues: write # for the issue with the findings
    outputs:
      artifact: ${{ steps.pages.outcome == 'success' && format('pages-{0}', github.run_attempt) || '' }}
    env:
      PUBLISH: ${{ secrets.TLC_MYSQL != '' || secrets.TLC_ELASTICSEARCH != '' || vars.TLC_GLUE_DATABASE != '' }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./actions/check-data
        with:
          accept: ${{ vars.TLC_ACCEPT }}
          source: ${{ vars.TLC_SOURCE }}
          strict: ${{ vars.TLC_STRICT }}
          catalog: ${{ secrets.TLC_CATALOG }}
          webhook: ${{ secrets.TLC_WEBHOOK }}
          lake: ${{ vars.TLC_LAKE }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
      - id: report
        if: ${{ !cancelled() }}
        uses: ./actions/report
        with:
          path: report
          catalog: ${{ secrets.TLC_CATALOG }}
          lake: ${{ vars.TLC_LAKE }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
      - if: ${{ !cancelled() && steps.report.outcome == 'success' }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: report-${{ github.run_attempt }}
          path: report
      - id: pages
        if: vars.TLC_PAGES == 'true'
        uses: actions/upload-pages-artifact@fc324d3547104276b827a68afc52ff2a11cc49c9 # v5.0.0
        with:
          name: pages-${{ github.run_attempt }}
          path: report
      - if: env.PUBLISH == 'true'
        uses: ./actions/publish
        with:
          mysql: ${{ secrets.TLC_MYSQL }}
          elasticsearch: ${{ secrets.TLC_ELASTICSEARCH }}
          elasticsearch-api-key: ${{ secrets.TLC_ELASTICSEARCH_API_KEY }}
          glue-database: ${{ vars.TLC_GLUE_DATABASE }}
          lake: ${{ vars.TLC_LAKE }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}

  pages:
    name: Put the report on Pages
    needs: results
    if: ${{ !cancelled() && needs.results.outputs.artifact != '' }}
    runs-on: ${{ vars.TLC_RUNS_ON || 'ubuntu-24.04' }}
    timeout-minutes: 30
    permissions:
      id-token: write # to prove where the page comes from
      pages: write # to deploy it
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0
        with:
          artifact_name: ${{ needs.results.outputs.artifact }}
