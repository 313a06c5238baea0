-- Trips by day and pickup zone. Amounts are added up as whole ten-thousandths, so that a sum is the same in any order
-- and on either engine.
WITH counted AS (
  SELECT
    ${dataset},
    CAST(pickup_at AS DATE) AS date,
    pu_location_id,
    -- One key for both, as each key of a grouping costs as much as decoding three columns.
    CASE WHEN distance > 0 AND fare > 0 THEN 3 WHEN distance > 0 THEN 2 WHEN fare > 0 THEN 1 ELSE 0 END AS amounts,
    count(*) AS trips,
    sum(floor(distance * 10000 + 0.5e0)) AS distance_e4,
    sum(floor(fare * 10000 + 0.5e0)) AS fare_e4,
    count_if(distance > 500) AS extreme_distance,
    count_if(dropoff_before_pickup) AS dropoff_before_pickup,
    count_if(clock_change) AS clock_change,
    count_if(lossy_cast) AS lossy_casts
  FROM trips
  GROUP BY ALL
)

SELECT *, amounts IN (2, 3) AS has_distance, amounts IN (1, 3) AS has_fare
FROM counted
