version: 2
updates:
  # An update needs `npm run bundle` on its branch: CI fails while dist/ is stale.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
    groups:
      aws-sdk:
        patterns: ["@aws-sdk/*"]
      development:
        dependency-type: development
  - package-ecosystem: pip
    directories: [/requirements, /spark_scripts]
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
    groups:
      python:
        patterns: ["*"]
    ignore:
      # It follows the Spark of EMR's default release.
      - dependency-name: pyspark
        update-types: [version-update:semver-major, version-update:semver-minor]
  - package-ecosystem: github-actions
    directories: [/, /examples]
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
    groups:
      actions:
        patterns: ["*"]
    ignore:
      - dependency-name: OWNER/tlc-actions*
