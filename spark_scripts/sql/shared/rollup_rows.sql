-- The rows that a rollup counts. Each rollup begins with a step `counted` that groups them by name. DuckDB merges those
-- steps into one scan of the file, so a name that two rollups share must mean the same in both.
(
  SELECT
    *,
    ${dataset},
    ${rule_flags}
  FROM (
    ${in_month}
  )
)
