# Fetches the months that the lake lacks, then has every year analysed that they touch.
name: Download

on:
  schedule:
    - cron: "17 6 * * *"
  workflow_dispatch:
    inputs:
      year:
        description: A year to fetch in full. Leave it empty for the next missing months.
        type: string
      service:
        description: fhvhv, yellow or green, or several with commas between them. Leave it empty for the scheduled ones.
        type: string

permissions: {}

# A group keeps one run waiting and drops any before it, so only requests for the same work may share one.
concurrency:
  group: tlc-download-${{ inputs.year }}-${{ inputs.service }}

jobs:
  plan:
    name: Plan
    runs-on: ${{ vars.TLC_RUNS_ON || 'ubuntu-24.04' }}
    timeout-minutes: 30
    permissions:
      contents: read
      id-token: write # to sign in to AWS
    outputs:
      matrix: ${{ steps.plan.outputs.matrix }}
      has-work: ${{ steps.plan.outputs.has-work }}
      years: ${{ steps.plan.outputs.years-to-analyze }}
    steps:
      - id: unconfigured
        if: ${{ github.event_name == 'schedule' && !vars.TLC_LAKE }}
        run: echo "::notice::Skipped, as the repository variable TLC_LAKE is not set. See docs/workflows.md."
      - if: steps.unconfigured.outcome == 'skipped'
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: plan
        if: steps.unconfigured.outcome == 'skipped'
        uses: ./actions/plan-datasets
        with:
          service: ${{ inputs.service || vars.TLC_SERVICE }}
          year: ${{ inputs.year }}
          since: ${{ vars.TLC_SINCE }}
          batch: ${{ vars.TLC_BATCH }}
          source: ${{ vars.TLC_SOURCE }}
          lake: ${{ vars.TLC_LAKE }}
          catalog: ${{ secrets.TLC_CATALOG }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          aws-region: ${{ vars.AWS_REGION }}

  fetch:
    name: Fetch ${{ matrix.dataset }}
    needs: plan
    if: needs.plan.outputs.has-work == 'true'
    runs-on: ${{ vars.TLC_RUNS_ON || 'ubuntu-24.04' }}
    timeout-minutes: 150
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
      - uses: ./actions/fetch-dataset
        with:
          dataset: ${{ matrix.dataset }}
          source: ${{ vars.TLC_SOURCE }}
          lake: ${{ vars.TLC_LAKE }}
          catalog: ${{ secrets.TLC_CATALOG }}
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          aws-region: ${{ vars.AWS_REGION }}

  # It runs with nothing new too: that starts no cluster, and its check is what notices a late month.
  analyze:
    name: Analyze
    needs: [plan, fetch]
    if: ${{ !cancelled() && needs.plan.outputs.has-work != '' }}
    uses: ./.github/workflows/analyze.yml
    permissions:
      contents: read
      id-token: write # to sign in to AWS and to Pages
      issues: write # for the issue with the findings
      pages: write # for the report, if TLC_PAGES is true
    with:
      year: ${{ needs.plan.outputs.years }}
    secrets:
      TLC_CATALOG: ${{ secrets.TLC_CATALOG }}
      TLC_MYSQL: ${{ secrets.TLC_MYSQL }}
      TLC_ELASTICSEARCH: ${{ secrets.TLC_ELASTICSEARCH }}
      TLC_ELASTICSEARCH_API_KEY: ${{ secrets.TLC_ELASTICSEARCH_API_KEY }}
      TLC_WEBHOOK: ${{ secrets.TLC_WEBHOOK }}
