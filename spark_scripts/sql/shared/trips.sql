-- The trips of one file, with null for each value that does not count. The limit on amounts catches NaN and infinity too.
SELECT
  ${dataset},
  ${company} AS company,
  ${trip_columns}
FROM (
  ${in_month}
)
