-- Trips by pickup zone, and by whether a value of theirs could not be read.
WITH counted AS (
  SELECT pu_zone, unreadable, count(*) AS trips
  FROM (
    ${in_month}
  )
  GROUP BY 1, 2
)

SELECT
  ${dataset},
  ${pu_location_id} AS pu_location_id,
  unreadable OR try_cast(pu_zone AS INT) IS DISTINCT FROM pu_zone AS lossy_cast,
  trips
FROM counted
