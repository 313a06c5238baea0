# one-step.yml, with the report on GitHub Pages. Copy this to .github/workflows/ and replace OWNER.
# In the repository's settings, set the source of Pages to "GitHub Actions".
name: TLC

on:
  schedule:
    - cron: "17 6 * * *"
  workflow_dispatch:

permissions: {}

concurrency: tlc

jobs:
  tlc:
    name: Update the tables and the report
    runs-on: ubuntu-24.04
    permissions:
      contents: write # for the branch tlc-data
      issues: write # for what is wrong with the data
    env:
      ARTIFACT: pages-${{ github.run_id }}-${{ github.run_attempt }}
    outputs:
      artifact: ${{ steps.upload.outcome == 'success' && env.ARTIFACT || '' }}
    steps:
      - id: tlc
        uses: OWNER/tlc-actions@v1
        with:
          path: site
      # A month that failed turns the run red, and the report on the others still goes out.
      - id: upload
        if: ${{ !cancelled() && steps.tlc.outputs.file != '' }}
        uses: actions/upload-pages-artifact@fc324d3547104276b827a68afc52ff2a11cc49c9 # v5.0.0
        with:
          name: ${{ env.ARTIFACT }}
          path: site

  pages:
    name: Put the report on Pages
    needs: tlc
    if: ${{ !cancelled() && needs.tlc.outputs.artifact != '' }}
    runs-on: ubuntu-24.04
    permissions:
      id-token: write # to prove where the page comes from
      pages: write # to deploy it
    concurrency:
      group: pages
      queue: max
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0
        with:
          artifact_name: ${{ needs.tlc.outputs.artifact }}
