-- How many trips waited each number of seconds for their pickup. Null stands for a wait that does not count.
SELECT
  service,
  year_month,
  company,
  wait_seconds,
  count(*) AS trips,
  count(on_scene_seconds) AS on_scene_trips,
  sum(on_scene_seconds) AS on_scene_seconds,
  count_if(negative_wait) AS negative_wait,
  count_if(long_wait) AS long_wait,
  count_if(bad_on_scene) AS bad_on_scene
FROM trips
WHERE service = 'fhvhv'
GROUP BY 1, 2, 3, 4
