-- The rows of one file whose pickup lies in its month, with their gaps. `raw` is that file with the names and types of
-- services.json, and `unreadable`, which is true where text could not be read as the number or time it should be. The
-- month is put in as text, so that the planner can drop the tests for a clock change from the ten months that have none.
WITH timed AS (
  SELECT
    *,
    -- 02:00 on the second Sunday of March, and 01:00 on the first Sunday of November.
    date_trunc('WEEK', TIMESTAMP '${year}-03-08 00:00:00') + INTERVAL 146 HOUR AS skipped_from,
    date_trunc('WEEK', TIMESTAMP '${year}-03-08 00:00:00') + INTERVAL 147 HOUR AS skipped_to,
    date_trunc('WEEK', TIMESTAMP '${year}-11-01 00:00:00') + INTERVAL 145 HOUR AS repeated_from,
    date_trunc('WEEK', TIMESTAMP '${year}-11-01 00:00:00') + INTERVAL 146 HOUR AS repeated_to,
    unix_micros(request_at) AS request_us,
    unix_micros(pickup_at) AS pickup_us
  FROM raw
  WHERE pickup_at >= TIMESTAMP '${year}-${month}-01 00:00:00'
    AND pickup_at < TIMESTAMP '${year}-${month}-01 00:00:00' + INTERVAL 1 MONTH
)

-- A gap is the whole seconds between two wall-clock times, less the hour that the clocks skipped between them.
SELECT
  *,
  -- Many trips have no arrival. It is -1 for those, as nulls strewn among the rows would slow each step after this.
  CASE WHEN on_scene_at IS NULL THEN -1 ELSE div(unix_micros(on_scene_at) - request_us, 1000000)
    - CASE WHEN ${month} = 3 AND request_at < skipped_from AND on_scene_at >= skipped_to THEN 3600 ELSE 0 END
  END AS on_scene_gap,
  div(pickup_us - request_us, 1000000)
    - CASE WHEN ${month} = 3 AND request_at < skipped_from AND pickup_at >= skipped_to THEN 3600 ELSE 0 END
    AS pickup_gap,
  (${month} = 3 AND pickup_at >= skipped_from AND pickup_at < skipped_to)
    OR (${month} = 11 AND pickup_at >= repeated_from AND pickup_at < repeated_to) AS clock_change
FROM timed
