-- The trips of one file. `raw` is that file with the names and types of services.json, its `service` and
-- `year_month`, and `unreadable`, which is true where text could not be read as the number or time it should be.
WITH calendar AS (
  SELECT
    *,
    CAST(concat(year_month, '-01') AS TIMESTAMP) AS month_start,
    -- 02:00 on the second Sunday of March, and 01:00 on the first Sunday of November, in microseconds.
    unix_micros(date_trunc('WEEK', CAST(concat(left(year_month, 4), '-03-08 00:00:00') AS TIMESTAMP))
      + INTERVAL 146 HOUR) AS skipped_hour,
    unix_micros(date_trunc('WEEK', CAST(concat(left(year_month, 4), '-11-01 00:00:00') AS TIMESTAMP))
      + INTERVAL 145 HOUR) AS repeated_hour,
    unix_micros(request_at) AS request_us,
    unix_micros(on_scene_at) AS on_scene_us,
    unix_micros(pickup_at) AS pickup_us,
    unix_micros(dropoff_at) AS dropoff_us
  FROM raw
),

-- Whole seconds between two wall-clock times, less the hour that the clocks skipped between them.
gaps AS (
  SELECT
    *,
    floor((on_scene_us - request_us) / 1000000)
      - CASE WHEN request_us < skipped_hour AND on_scene_us >= skipped_hour + 3600000000 THEN 3600 ELSE 0 END
      AS on_scene_gap,
    floor((pickup_us - request_us) / 1000000)
      - CASE WHEN request_us < skipped_hour AND pickup_us >= skipped_hour + 3600000000 THEN 3600 ELSE 0 END
      AS pickup_gap,
    floor((dropoff_us - pickup_us) / 1000000)
      - CASE WHEN pickup_us < skipped_hour AND dropoff_us >= skipped_hour + 3600000000 THEN 3600 ELSE 0 END
      AS dropoff_gap,
    try_cast(pu_zone AS INT) AS pu_id,
    try_cast(do_zone AS INT) AS do_id
  FROM calendar
  WHERE pickup_at >= month_start AND pickup_at < month_start + INTERVAL 1 MONTH
)

-- The bound on amounts turns NaN and infinity into null.
SELECT
  service,
  year_month,
  CASE
    WHEN license = 'HV0003' THEN 'Uber'
    WHEN license = 'HV0005' THEN 'Lyft'
    WHEN license = 'HV0004' THEN 'Via'
    WHEN license = 'HV0002' THEN 'Juno'
    WHEN license <> '' THEN license
    ELSE 'Unknown'
  END AS company,
  request_at,
  pickup_at,
  CASE WHEN pu_id = pu_zone THEN pu_id ELSE 264 END AS pu_location_id,
  CASE WHEN do_id = do_zone THEN do_id ELSE 264 END AS do_location_id,
  CASE WHEN on_scene_gap BETWEEN 0 AND 7200 THEN CAST(on_scene_gap AS INT) END AS on_scene_seconds,
  CASE WHEN pickup_gap BETWEEN 0 AND 7200 THEN CAST(pickup_gap AS INT) END AS wait_seconds,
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
  pickup_gap < 0 AS negative_wait,
  pickup_gap > 7200 AS long_wait,
  on_scene_gap NOT BETWEEN 0 AND 7200 AS bad_on_scene,
  dropoff_us < pickup_us AS dropoff_before_pickup,
  (pickup_us >= skipped_hour AND pickup_us < skipped_hour + 3600000000)
    OR (pickup_us >= repeated_hour AND pickup_us < repeated_hour + 3600000000) AS clock_change,
  unreadable OR pu_id IS DISTINCT FROM pu_zone OR do_id IS DISTINCT FROM do_zone AS lossy_cast
FROM gaps
