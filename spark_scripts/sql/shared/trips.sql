-- The trips of one file. `raw` is that file with the names and types of services.json, and `unreadable`, which is true
-- where text could not be read as the number or time it should be. The month is put in as text, so that the planner
-- can drop the tests for a clock change from the ten months that have none.
WITH timed AS (
  SELECT
    *,
    -- 02:00 on the second Sunday of March, and 01:00 on the first Sunday of November.
    date_trunc('WEEK', TIMESTAMP '${year}-03-08 00:00:00') + INTERVAL 146 HOUR AS skipped_from,
    date_trunc('WEEK', TIMESTAMP '${year}-03-08 00:00:00') + INTERVAL 147 HOUR AS skipped_to,
    date_trunc('WEEK', TIMESTAMP '${year}-11-01 00:00:00') + INTERVAL 145 HOUR AS repeated_from,
    date_trunc('WEEK', TIMESTAMP '${year}-11-01 00:00:00') + INTERVAL 146 HOUR AS repeated_to,
    unix_micros(request_at) AS request_us,
    unix_micros(pickup_at) AS pickup_us,
    try_cast(pu_zone AS INT) AS pu_id,
    try_cast(do_zone AS INT) AS do_id
  FROM raw
  WHERE pickup_at >= TIMESTAMP '${year}-${month}-01 00:00:00'
    AND pickup_at < TIMESTAMP '${year}-${month}-01 00:00:00' + INTERVAL 1 MONTH
),

-- Whole seconds between two wall-clock times, less the hour that the clocks skipped between them.
gaps AS (
  SELECT
    *,
    div(unix_micros(on_scene_at) - request_us, 1000000)
      - CASE WHEN ${month} = 3 AND request_at < skipped_from AND on_scene_at >= skipped_to THEN 3600 ELSE 0 END
      AS on_scene_gap,
    div(pickup_us - request_us, 1000000)
      - CASE WHEN ${month} = 3 AND request_at < skipped_from AND pickup_at >= skipped_to THEN 3600 ELSE 0 END
      AS pickup_gap,
    div(unix_micros(dropoff_at) - pickup_us, 1000000)
      - CASE WHEN ${month} = 3 AND pickup_at < skipped_from AND dropoff_at >= skipped_to THEN 3600 ELSE 0 END
      AS dropoff_gap
  FROM timed
)

-- The bound on amounts turns NaN and infinity into null.
SELECT
  ${dataset},
  license,
  ${company} AS company,
  request_at,
  pickup_at,
  CASE WHEN pu_id = pu_zone THEN pu_id ELSE 264 END AS pu_location_id,
  CASE WHEN do_id = do_zone THEN do_id ELSE 264 END AS do_location_id,
  pickup_gap,
  CASE WHEN pickup_gap ${counts_as_wait} THEN pickup_gap END AS wait_seconds,
  CASE WHEN on_scene_gap ${counts_as_wait} THEN on_scene_gap END AS on_scene_seconds,
  on_scene_gap IS NOT NULL AS has_on_scene,
  CASE
    WHEN trip_time BETWEEN 0 AND 1000000000 THEN CAST(floor(trip_time) AS INT)
    WHEN dropoff_gap BETWEEN 0 AND 1000000000 THEN CAST(dropoff_gap AS INT)
  END AS trip_seconds,
  CASE WHEN abs(distance) < 1e9 THEN distance END AS distance,
  CASE WHEN abs(passengers) < 1e9 THEN passengers END AS passengers,
  CASE WHEN abs(fare) < 1e9 THEN fare END AS fare,
  CASE WHEN abs(tips) < 1e9 THEN tips END AS tips,
  CASE WHEN abs(total_amount) < 1e9 THEN total_amount END AS total_amount,
  CASE WHEN abs(driver_pay) < 1e9 THEN driver_pay END AS driver_pay,
  dropoff_at < pickup_at AS dropoff_before_pickup,
  (${month} = 3 AND pickup_at >= skipped_from AND pickup_at < skipped_to)
    OR (${month} = 11 AND pickup_at >= repeated_from AND pickup_at < repeated_to) AS clock_change,
  unreadable OR pu_id IS DISTINCT FROM pu_zone AS lossy_cast
FROM gaps
