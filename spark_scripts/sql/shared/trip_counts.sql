-- Trips by company, day and pickup zone. Amounts are added up as whole ten-thousandths, so that a sum is the same in
-- any order and on either engine.
SELECT
  service,
  year_month,
  company,
  CAST(pickup_at AS DATE) AS date,
  pu_location_id,
  coalesce(distance > 0, false) AS has_distance,
  coalesce(fare > 0, false) AS has_fare,
  count(*) AS trips,
  sum(floor(distance * 10000 + 0.5e0)) AS distance_e4,
  sum(floor(fare * 10000 + 0.5e0)) AS fare_e4,
  count_if(distance > 500) AS extreme_distance,
  count_if(dropoff_before_pickup) AS dropoff_before_pickup,
  count_if(clock_change) AS clock_change,
  count_if(lossy_cast) AS lossy_casts
FROM trips
GROUP BY 1, 2, 3, 4, 5, 6, 7
