-- Trips by day, pickup zone and the rules that they break. Each test, key or sum costs about as much as decoding a
-- column, so the rules share one key, a bit each, and only the few trips that break any are tested for which.
WITH counted AS (
  SELECT
    CAST(pickup_at AS DATE) AS date,
    pu_zone,
    CASE
      -- Plainly sound: both amounts lie between 0 and their limits. abs() is quicker than a second comparison.
      WHEN abs(distance - ${most_miles} / 2) < ${most_miles} / 2
        AND abs(fare - ${most_dollars} / 2) < ${most_dollars} / 2
        AND dropoff_at >= pickup_at AND NOT clock_change AND NOT unreadable
      THEN 0
      ELSE if(distance > 0 AND distance < ${amount_limit}, 0, 1)
        + if(fare > 0 AND fare < ${amount_limit}, 0, 2)
        + if(distance > ${most_miles} AND distance < ${amount_limit}, 4, 0)
        + if(dropoff_at < pickup_at, 8, 0)
        + if(clock_change, 16, 0)
        + if(unreadable, 32, 0)
        + if(fare > ${most_dollars} AND fare < ${amount_limit}, 64, 0)
        + if(fare < 0 AND fare > -${amount_limit} AND total_amount < 0 AND total_amount > -${amount_limit}, 128, 0)
        + if(fare < -${most_dollars}, 256, 0)
    END AS faults,
    count(*) AS trips,
    sum(distance) AS distance,
    sum(fare) AS fare
  FROM (
    ${in_month}
  )
  GROUP BY 1, 2, 3
)

-- Sums become whole ten-thousandths, which drops the error that depends on the order of adding. They are null where
-- the amounts do not count. A fare that is too large for the revenue is not taken off it when it is reversed.
SELECT
  ${dataset},
  date,
  ${pu_location_id} AS pu_location_id,
  (faults & 1) = 0 AS has_distance,
  (faults & 2) = 0 AS has_fare,
  (faults & 4) > 0 AS extreme_distance,
  (faults & 8) > 0 AS dropoff_before_pickup,
  (faults & 16) > 0 AS clock_change,
  (faults & 32) > 0 OR try_cast(pu_zone AS INT) IS DISTINCT FROM pu_zone AS lossy_cast,
  trips,
  CASE WHEN (faults & (1 + 4)) = 0 THEN floor(distance * 10000 + 0.5e0) END AS distance_e4,
  CASE WHEN (faults & (2 + 64)) = 0 THEN floor(fare * 10000 + 0.5e0) END AS fare_e4,
  (faults & 64) > 0 AS extreme_fare,
  (faults & 128) > 0 AS reversal,
  CASE WHEN (faults & (128 + 256)) = 128 THEN floor(-fare * 10000 + 0.5e0) END AS reversed_e4
FROM counted
