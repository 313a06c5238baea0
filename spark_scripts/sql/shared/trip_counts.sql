-- Trips by company, hour and the rules that they break. Each test, key or sum costs about as much as decoding a
-- column, so the rules share one key, a bit each, and only the few trips that break any are tested for which.
--
-- The screen for those: an amount that is clamped between 0 and its limit, and is then one of the two, is suspect. So
-- are null and NaN. DuckDB compares trip by trip, but calls these functions once for each value in a file's dictionary.
WITH counted AS (
  SELECT
    license,
    div(pickup_us, 3600000000) AS hours,
    CASE
      WHEN array_contains(sequence(0, ${most_miles}, ${most_miles}), least(greatest(distance, 0), ${most_miles}))
        OR array_contains(sequence(0, ${most_dollars}, ${most_dollars}), least(greatest(fare, 0), ${most_dollars}))
        OR dropoff_at < pickup_at OR clock_change
      THEN CASE WHEN distance <= ${most_miles} THEN if(distance > 0, 0, 1) WHEN distance < ${amount_limit} THEN 4 ELSE 1 END
        + CASE
          WHEN fare <= 0 THEN 2
            + if(fare < 0 AND fare > -${amount_limit} AND total_amount < 0 AND total_amount > -${amount_limit}, 64, 0)
            + if(fare < -${most_dollars}, 128, 0)
          WHEN fare <= ${most_dollars} THEN 0
          WHEN fare < ${amount_limit} THEN 32
          ELSE 2
        END
        + if(dropoff_at < pickup_at, 8, 0)
        + if(clock_change, 16, 0)
      ELSE 0
    END + CASE
      WHEN tips IS NULL AND driver_pay IS NULL THEN 256 + 512
      WHEN array_contains(sequence(0, ${most_dollars}, ${most_dollars}), least(greatest(driver_pay, 0), ${most_dollars}))
        -- A tip of 0 is usual.
        OR array_contains(sequence(${most_dollars}, ${most_dollars}), least(tips, ${most_dollars})) OR sign(tips) < 0
      THEN if(tips >= 0 AND tips <= ${most_dollars}, 0, 256) + if(driver_pay > 0 AND driver_pay <= ${most_dollars}, 0, 512)
      ELSE 0
    END AS faults,
    count(*) AS trips,
    sum(distance) AS distance,
    sum(fare) AS fare,
    sum(tips) AS tips,
    sum(driver_pay) AS pay
  FROM (
    ${in_month}
  )
  GROUP BY 1, 2, 3
)

-- Sums become whole ten-thousandths, which drops the error that depends on the order of adding. They are null where
-- the amounts do not count. A fare that is too large for the revenue is not taken off it when it is reversed. A pay of
-- zero is one that was not reported.
SELECT
  ${dataset},
  ${company} AS company,
  date_from_unix_date(CAST(div(hours, 24) AS INT)) AS date,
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
  CASE WHEN (faults & 256) = 0 THEN floor(tips * 10000 + 0.5e0) END AS tips_e4,
  CASE WHEN (faults & 512) = 0 THEN floor(pay * 10000 + 0.5e0) END AS pay_e4
FROM counted
