-- How many of each company's trips had each gap from request to pickup. The rules for that gap and for companies are
-- applied after counting, to thousands of rows instead of millions.
WITH counted AS (
  SELECT
    license,
    pickup_gap,
    on_scene_at IS NULL AS no_arrival,
    on_scene_gap ${counts_as_wait} AS is_on_scene_wait,
    count(*) AS trips,
    sum(on_scene_gap) AS on_scene_gaps
  FROM ${rollup_rows}
  GROUP BY license, pickup_gap, no_arrival, is_on_scene_wait
)

SELECT
  service,
  year_month,
  ${company} AS company,
  pickup_gap,
  CASE WHEN pickup_gap ${counts_as_wait} THEN pickup_gap END AS wait_seconds,
  trips,
  if(no_arrival OR pickup_gap IS NULL, 0, trips) AS has_on_scene,
  if(is_on_scene_wait, trips, 0) AS on_scene_trips,
  CASE WHEN is_on_scene_wait THEN on_scene_gaps END AS on_scene_seconds
FROM (SELECT *, ${dataset} FROM counted)
WHERE service = 'fhvhv'
