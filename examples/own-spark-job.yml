# Runs a PySpark script from your repository on a cluster that ends with the job.
# Copy this to .github/workflows/, replace OWNER, and name your own script. docs/aws-setup.md gives the variables.
name: Spark job

on:
  workflow_dispatch:

permissions: {}

jobs:
  spark:
    name: Spark
    runs-on: ${{ vars.TLC_RUNS_ON || 'ubuntu-24.04' }}
    permissions:
      contents: read
      id-token: write # to sign in to AWS
    env:
      AWS_REGION: ${{ vars.AWS_REGION }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: cluster
        uses: OWNER/tlc-actions/actions/emr-cluster@v1
        with:
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          service-role: ${{ vars.EMR_SERVICE_ROLE }}
          instance-profile: ${{ vars.EMR_INSTANCE_PROFILE }}
          subnet-id: ${{ vars.EMR_SUBNET_ID }}
          log-uri: ${{ vars.TLC_LAKE }}/logs
      - uses: OWNER/tlc-actions/actions/emr-step@v1
        with:
          role-to-assume: ${{ vars.AWS_ROLE_ARN }}
          cluster-id: ${{ steps.cluster.outputs.cluster-id }}
          script: jobs/job.py
          args: --output ${{ vars.TLC_LAKE }}/my-job
