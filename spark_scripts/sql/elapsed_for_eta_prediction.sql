SELECT
  company,
  CAST(request_at AS DATE) AS date,
  CAST(hour(request_at) AS INT) AS hour,
  CAST(weekday(request_at) + 1 AS INT) AS weekday,
  pu_location_id,
  do_location_id,
  on_scene_seconds,
  wait_seconds,
  trip_seconds
FROM trips
WHERE wait_seconds IS NOT NULL
