-- Counting hours from 1970-01-01, a Thursday, is quicker than either engine's calendar.
WITH requests AS (
  SELECT *, CAST(div(unix_micros(request_at), 3600000000) AS INT) AS hours
  FROM trips
  WHERE wait_seconds IS NOT NULL
)

SELECT
  company,
  date_from_unix_date(CAST(div(hours, 24) AS INT)) AS date,
  hours % 24 AS hour,
  CAST((div(hours, 24) + 3) % 7 + 1 AS INT) AS weekday,
  pu_location_id,
  do_location_id,
  on_scene_seconds,
  wait_seconds,
  trip_seconds
FROM requests
