-- Trips by pickup zone, and by whether a value of theirs could not be read. Whole numbers are the quickest keys.
WITH counted AS (
  SELECT
    pu_zone,
    if(unreadable, 1, 0) AS has_unreadable,
    count(*) AS trips
  FROM ${rollup_rows}
  GROUP BY pu_zone, has_unreadable
)

SELECT
  ${dataset},
  ${pu_location_id} AS pu_location_id,
  has_unreadable = 1 OR try_cast(pu_zone AS INT) IS DISTINCT FROM pu_zone AS lossy_cast,
  trips
FROM counted
