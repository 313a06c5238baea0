name: Set up tlc
description: Puts the tlc command on the PATH, with Node 24 and DuckDB.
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
    - name: Add tlc to the PATH
      shell: bash
      run: exec node "$GITHUB_ACTION_PATH/../../dist/setup-tlc.js"
branding:
  icon: terminal
  color: yellow
