-- Trips by company, hour and the rules that they break. Each test, key or sum costs about as much as decoding a
-- column, so the rules share two keys, a bit each, and only the few trips that break any are tested for which.
WITH counted AS (
  SELECT
    license,
    div(pickup_us, 3600000000) AS hours,
    CASE
      -- Plainly sound: both amounts lie between 0 and their limits. abs() is quicker than a second comparison.
      WHEN abs(distance - ${most_miles} / 2) < ${most_miles} / 2
        AND abs(fare - ${most_dollars} / 2) < ${most_dollars} / 2
        AND dropoff_at >= pickup_at AND NOT clock_change
      THEN 0
      ELSE if(distance > 0 AND distance < ${amount_limit}, 0, 1)
        + if(fare > 0 AND fare < ${amount_limit}, 0, 2)
        + if(distance > ${most_miles} AND distance < ${amount_limit}, 4, 0)
        + if(dropoff_at < pickup_at, 8, 0)
        + if(clock_change, 16, 0)
        + if(fare > ${most_dollars} AND fare < ${amount_limit}, 32, 0)
        + if(fare < 0 AND fare > -${amount_limit} AND total_amount < 0 AND total_amount > -${amount_limit}, 64, 0)
        + if(fare < -${most_dollars}, 128, 0)
    END AS faults,
    CASE
      WHEN abs(tips - ${most_dollars} / 2) <= ${most_dollars} / 2 AND abs(driver_pay - ${most_dollars} / 2) < ${most_dollars} / 2
      THEN 0
      ELSE if(tips >= 0 AND tips <= ${most_dollars}, 0, 1) + if(driver_pay > 0 AND driver_pay <= ${most_dollars}, 0, 2)
    END AS pay_faults,
    count(*) AS trips,
    sum(distance) AS distance,
    sum(fare) AS fare,
    sum(tips) AS tips,
    sum(driver_pay) AS pay
  FROM (
    ${in_month}
  )
  GROUP BY 1, 2, 3, 4
)

-- Sums become whole ten-thousandths, which drops the error that depends on the order of adding. They are null where
-- the amounts do not count. A fare that is too large for the revenue is not taken off it when it is reversed. A pay of
-- zero is one that was not reported.
SELECT
  ${dataset},
  ${company} AS company,
  DATE '1970-01-01' + CAST(div(hours, 24) AS INT) AS date,
  CAST(hours % 24 AS INT) AS hour,
  (faults & 1) = 0 AS has_distance,
  (faults & 2) = 0 AS has_fare,
  (faults & 4) > 0 AS extreme_distance,
  (faults & 8) > 0 AS dropoff_before_pickup,
  (faults & 16) > 0 AS clock_change,
  (faults & 32) > 0 AS extreme_fare,
  (faults & 64) > 0 AS reversal,
  trips,
  CASE WHEN (faults & (1 + 4)) = 0 THEN floor(distance * 10000 + 0.5e0) END AS distance_e4,
  CASE WHEN (faults & (2 + 32)) = 0 THEN floor(fare * 10000 + 0.5e0) END AS fare_e4,
  CASE WHEN (faults & (64 + 128)) = 64 THEN floor(-fare * 10000 + 0.5e0) END AS reversed_e4,
  CASE WHEN (pay_faults & 1) = 0 THEN floor(tips * 10000 + 0.5e0) END AS tips_e4,
  CASE WHEN (pay_faults & 2) = 0 THEN floor(pay * 10000 + 0.5e0) END AS pay_e4
FROM counted
