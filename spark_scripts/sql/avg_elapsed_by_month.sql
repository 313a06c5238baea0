WITH counted AS (
  SELECT *, CASE WHEN wait_seconds IS NULL THEN 0 ELSE trips END AS pickup_trips
  FROM wait_counts
),

ranked AS (
  SELECT
    *,
    sum(pickup_trips) OVER (PARTITION BY year_month, company ORDER BY wait_seconds) AS up_to_here,
    sum(pickup_trips) OVER (PARTITION BY year_month, company) AS in_all
  FROM counted
)

-- A quantile by nearest rank is the shortest wait that at least that share of the waits do not exceed.
SELECT
  year_month,
  company,
  sum(trips) AS trips,
  sum(on_scene_trips) AS on_scene_trips,
  round(sum(on_scene_seconds) / nullif(60 * sum(on_scene_trips), 0), 2) AS avg_on_scene_min,
  sum(pickup_trips) AS pickup_trips,
  round(sum(wait_seconds * pickup_trips) / nullif(60 * sum(pickup_trips), 0), 2) AS avg_pickup_min,
  round(min(CASE WHEN 2 * up_to_here >= in_all THEN wait_seconds END) / 60, 2) AS median_pickup_min,
  round(min(CASE WHEN 10 * up_to_here >= 9 * in_all THEN wait_seconds END) / 60, 2) AS p90_pickup_min
FROM ranked
GROUP BY year_month, company
