-- How many of each company's trips had each gap from request to pickup. The rules are applied after counting, to
-- thousands of rows instead of millions.
WITH counted AS (
  SELECT
    ${dataset},
    license,
    pickup_gap,
    count(*) AS trips,
    count_if(has_on_scene) AS has_on_scene,
    count(on_scene_seconds) AS on_scene_trips,
    sum(on_scene_seconds) AS on_scene_seconds
  FROM trips
  WHERE service = 'fhvhv'
  GROUP BY ALL
)

SELECT *, ${company} AS company, CASE WHEN pickup_gap ${counts_as_wait} THEN pickup_gap END AS wait_seconds
FROM counted
