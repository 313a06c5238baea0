-- A gap as in in_month.sql. It stands apart so that it is worked out only for the few trips that need it.
div(unix_micros(dropoff_at) - pickup_us, 1000000)
  - CASE WHEN ${month} = 3 AND pickup_at < skipped_from AND dropoff_at >= skipped_to THEN 3600 ELSE 0 END
