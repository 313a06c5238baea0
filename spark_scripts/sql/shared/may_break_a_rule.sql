-- A quick test that is true for every trip that breaks a rule in trip_counts.sql, and for hardly any other trip. It means:
--   the distance is not strictly between 0 and its limit, or the fare is not, or one of the times breaks a rule.
-- An amount that is clamped between 0 and its limit equals one of the two if it is out of range, null or NaN. DuckDB
-- calls these functions once for each value in a Parquet dictionary, but would run a comparison for each trip. That saves
-- about 15% of the time of trip_counts.sql.
(
  array_contains(sequence(0, ${most_miles}, ${most_miles}), least(greatest(distance, 0), ${most_miles}))
  OR array_contains(sequence(0, ${most_dollars}, ${most_dollars}), least(greatest(fare, 0), ${most_dollars}))
) AND service <> 'fhv'
OR (dropoff_at < pickup_at AND NOT ${is_no_dropoff})
OR clock_change
