# Trains the wait model for fhvhv and a fare model for each taxi service, then has the report written again.
name: Train

on:
  schedule:
    - cron: "23 9 10 * *"
  workflow_dispatch:
    inputs:
      month:
        description: The month to learn from, as in 2024-01. Leave it empty for the newest in the lake.
        type: string
      service:
        description: Whose model to train. The default is each service in the variable TLC_SERVICE.
        type: choice
        options: [default, fhvhv, yellow, green]
        default: default
      engine:
        description: Where to train. The default is the variable TLC_ENGINE, or else emr.
        type: choice
        options: [default, emr, runner]
        default: default

permissions: {}

# A group keeps one run waiting and drops any before it, so only requests for the same work may share one.
concurrency:
  group: tlc-train-${{ inputs.month }}-${{ inputs.service }}

jobs:
  plan:
    name: Plan
    runs-on: ${{ vars.TLC_RUNS_ON || 'ubuntu-24.04' }}
    timeout-minutes: 5
    outputs:
      services: ${{ steps.plan.outputs.services }}
      engine: ${{ steps.plan.outputs.engine }}
    steps:
      - id: plan
        env:
          LAKE: ${{ vars.TLC_LAKE }}
          SERVICES: ${{ inputs.service != 'default' && inputs.service || vars.TLC_SERVICE || 'fhvhv' }}
          ENGINE: ${{ inputs.engine != 'default' && inputs.engine || vars.TLC_ENGINE || 'emr' }}
        run: |
          if [ -z "$LAKE" ] && [ "$GITHUB_EVENT_NAME" = schedule ]; then
            echo "::notice::Skipped, as the repository variable TLC_LAKE is not set. See docs/workflows.md."
            exit 0
          fi
          refuse() { echo "::error::$1"; exit 1; }
          [ -n "$LAKE" ] || refuse "The repository variable TLC_LAKE is not set. See docs/workflows.md."
          case "$ENGINE" in
            emr) engine=emr ;;
            runner) engine=spark ;;
            *) refuse "The engine is neither emr nor runner. Correct the input engine or the variable TLC_ENGINE." ;;
          esac
          services=$(tr '[:upper:]' '[:lower:]' <<< "$SERVICES" | tr -cs 'a-z0-9' '\n' | sort -u | sed '/^$/d; s/.*/"&"/' | paste -sd,)
          printf 'engine=%s\nservices=[%s]\n' "$engine" "$services" >> "$GITHUB_OUTPUT"

  train:
    name: Train ${{ matrix.service }}
    needs: plan
    if: needs.plan.outputs.services != ''
    runs-on: ${{ vars.TLC_RUNS_ON || 'ubuntu-24.04' }}
    # The credentials last an hour, and a cluster must be ended while they do.
    timeout-minutes: 55
    permissions:
      contents: read
      id-token: write # to sign in to AWS
    strategy:
      fail-fast: false
      max-parallel: 2
      matrix:
        service: ${{ fromJSON(needs.plan.outputs.services || '[]') }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./actions/setup-tlc
      - if: vars.AWS_ROLE_ARN
        uses: aws-actions/configure-aws-credentials@e6de054238d6b7531b4efff3b6587d9aade6a06c # v6.2.3
        with:
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          aws-region: ${{ vars.AWS_REGION }}
      - name: Train
        env:
          AWS_REGION: ${{ vars.AWS_REGION }}
          MODEL: ${{ matrix.service == 'fhvhv' && 'wait' || 'fare' }}
          TLC_SERVICE: ${{ matrix.service }}
          TLC_MONTH: ${{ inputs.month }}
          TLC_LAKE: ${{ vars.TLC_LAKE }}
          TLC_ENGINE: ${{ needs.plan.outputs.engine }}
          TLC_EMR_CLUSTER_NAME: ${{ vars.EMR_CLUSTER_NAME }}
          TLC_EMR_SERVICE_ROLE: ${{ vars.EMR_SERVICE_ROLE }}
          TLC_EMR_INSTANCE_PROFILE: ${{ vars.EMR_INSTANCE_PROFILE }}
          TLC_EMR_SUBNET_ID: ${{ vars.EMR_SUBNET_ID }}
          TLC_EMR_CONFIG: ${{ vars.EMR_CONFIG }}
        # With exec, a cancellation reaches tlc, which then ends its cluster.
        run: exec tlc train "$MODEL" > "$RUNNER_TEMP/trained.txt"
      - name: Show the errors
        if: ${{ !cancelled() }}
        run: |
          [ -s "$RUNNER_TEMP/trained.txt" ] || exit 0
          sed 's/^/    /' "$RUNNER_TEMP/trained.txt" | tee -a "$GITHUB_STEP_SUMMARY"

  report:
    name: Report
    needs: [plan, train]
    if: ${{ !cancelled() && needs.plan.outputs.services != '' }}
    uses: ./.github/workflows/analyze.yml
    permissions:
      contents: read
      id-token: write # to sign in to AWS and to Pages
      issues: write # for the issue with the findings
      pages: write # for the report, if TLC_PAGES is true
    with:
      engine: ${{ inputs.engine }}
    secrets:
      TLC_CATALOG: ${{ secrets.TLC_CATALOG }}
      TLC_MYSQL: ${{ secrets.TLC_MYSQL }}
      TLC_ELASTICSEARCH: ${{ secrets.TLC_ELASTICSEARCH }}
      TLC_ELASTICSEARCH_API_KEY: ${{ secrets.TLC_ELASTICSEARCH_API_KEY }}
      TLC_WEBHOOK: ${{ secrets.TLC_WEBHOOK }}
