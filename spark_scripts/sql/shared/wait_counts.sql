-- How many of each company's trips had each gap from request to pickup. The rules for that gap and for companies are
-- applied after counting, to thousands of rows instead of millions.
WITH labelled AS (
  SELECT *, ${dataset}, CASE WHEN on_scene_gap ${counts_as_wait} THEN on_scene_gap END AS on_scene_wait
  FROM (
    ${in_month}
  )
),

counted AS (
  SELECT
    license,
    pickup_gap,
    count(*) AS trips,
    count(on_scene_gap) AS has_on_scene,
    count(on_scene_wait) AS on_scene_trips,
    sum(on_scene_wait) AS on_scene_seconds
  FROM labelled
  WHERE service = 'fhvhv'
  GROUP BY license, pickup_gap
)

SELECT
  ${dataset},
  ${company} AS company,
  pickup_gap,
  CASE WHEN pickup_gap ${counts_as_wait} THEN pickup_gap END AS wait_seconds,
  trips,
  has_on_scene,
  on_scene_trips,
  on_scene_seconds
FROM counted
