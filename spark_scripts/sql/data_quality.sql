-- Plain FHV files have no distances and no fares, so none of theirs is bad.
WITH trip_rules AS (
  SELECT
    service,
    year_month,
    sum(trips) AS trips,
    count(DISTINCT date) AS days,
    sum(CASE WHEN service <> 'fhv' AND NOT has_distance THEN trips END) AS bad_distance,
    sum(CASE WHEN service <> 'fhv' AND NOT has_fare THEN trips END) AS bad_fare,
    sum(CASE WHEN service <> 'fhv' AND NOT (has_distance AND has_fare) THEN trips END) AS bad_distance_or_fare,
    sum(CASE WHEN extreme_distance THEN trips END) AS extreme_distance,
    sum(CASE WHEN dropoff_before_pickup THEN trips END) AS dropoff_before_pickup,
    sum(CASE WHEN clock_change THEN trips END) AS clock_change,
    sum(CASE WHEN extreme_fare THEN trips END) AS extreme_fare,
    sum(CASE WHEN reversal THEN trips END) AS reversals
  FROM trip_counts
  GROUP BY service, year_month
),

zone_rules AS (
  SELECT
    service,
    year_month,
    sum(CASE WHEN pu_location_id NOT BETWEEN 1 AND 263 THEN trips END) AS unknown_zone,
    sum(CASE WHEN lossy_cast THEN trips END) AS lossy_casts
  FROM zone_counts
  GROUP BY service, year_month
),

wait_rules AS (
  SELECT
    service,
    year_month,
    sum(CASE WHEN pickup_gap IS NULL THEN trips END) AS no_request,
    sum(CASE WHEN pickup_gap < 0 THEN trips END) AS negative_wait,
    sum(CASE WHEN pickup_gap > 0 AND wait_seconds IS NULL THEN trips END) AS long_wait,
    sum(has_on_scene - on_scene_trips) AS bad_on_scene
  FROM wait_counts
  GROUP BY service, year_month
)

SELECT
  service,
  year_month,
  file_rows,
  coalesce(trips, 0) AS trips,
  file_rows - coalesce(trips, 0) AS outside_month,
  day(last_day(CAST(concat(year_month, '-01') AS DATE))) - coalesce(days, 0) AS days_without_trips,
  coalesce(bad_distance, 0) AS bad_distance,
  coalesce(bad_fare, 0) AS bad_fare,
  coalesce(bad_distance_or_fare, 0) AS bad_distance_or_fare,
  coalesce(extreme_distance, 0) AS extreme_distance,
  coalesce(unknown_zone, 0) AS unknown_zone,
  coalesce(dropoff_before_pickup, 0) AS dropoff_before_pickup,
  coalesce(clock_change, 0) AS clock_change,
  coalesce(no_request, 0) AS no_request,
  coalesce(negative_wait, 0) AS negative_wait,
  coalesce(long_wait, 0) AS long_wait,
  coalesce(bad_on_scene, 0) AS bad_on_scene,
  coalesce(lossy_casts, 0) AS lossy_casts,
  coalesce(extreme_fare, 0) AS extreme_fare,
  coalesce(reversals, 0) AS reversals
FROM files
LEFT JOIN trip_rules USING (service, year_month)
LEFT JOIN zone_rules USING (service, year_month)
LEFT JOIN wait_rules USING (service, year_month)
