name: Analyze TLC trips
description: Brings a lake's tables up to date with DuckDB, on the runner itself.
inputs:
  lake:
    description: A folder, or an `s3://bucket/prefix` URL.
    required: true
  service:
    description: "`fhvhv`, `yellow` or `green`, or several with commas between them. Without it, all that the lake holds."
  year:
    description: Years with commas between them, or `latest`. With neither `year` nor `month`, all that the lake holds.
  month:
    description: Months, as in `2024-01,2024-02`.
  tables:
    description: Only these tables.
  force:
    description: Computes what is up to date too.
    default: "false"
  role-to-assume:
    description: >-
      An IAM role to sign in to with the job's OIDC token, again whenever the credentials near their end. Needs the
      permission `id-token: write`. Without it, the AWS SDK's usual environment applies.
  aws-region:
    description: The region. Without it, `AWS_REGION`.
outputs:
  years:
    description: The years that were looked at, with commas between them. Empty for an empty lake.
    value: ${{ steps.analyze.outputs.years }}
  count:
    description: How many months were computed.
    value: ${{ steps.analyze.outputs.count }}
runs:
  using: composite
  steps:
    - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
      with:
        node-version: 24
        package-manager-cache: false
    - name: Install DuckDB
      shell: bash
      working-directory: ${{ github.action_path }}/../..
      run: npm ci --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error
    - id: analyze
      name: Analyze
      shell: bash
      env:
        INPUT_LAKE: ${{ inputs.lake }}
        INPUT_SERVICE: ${{ inputs.service }}
        INPUT_YEAR: ${{ inputs.year }}
        INPUT_MONTH: ${{ inputs.month }}
        INPUT_TABLES: ${{ inputs.tables }}
        INPUT_FORCE: ${{ inputs.force }}
        INPUT_ROLE_TO_ASSUME: ${{ inputs.role-to-assume }}
        INPUT_AWS_REGION: ${{ inputs.aws-region }}
      run: exec node "$GITHUB_ACTION_PATH/../../dist/analyze.js"
branding:
  icon: bar-chart-2
  color: yellow
