-- Counts the trips, and adds up their amounts, for each company, hour and set of broken rules. The rules are described in
-- docs/tables.md. NaN is greater than every number in both engines, so the upper limits exclude it.
WITH counted AS (
  SELECT
    license,
    div(pickup_us, 3600000000) AS hours,
    -- A new rule needs a flag in rule_flags.sql. A rule inside the CASE must be added to may_break_a_rule.sql too.
    CASE WHEN ${may_break_a_rule} THEN
      if(distance > 0 AND distance < ${amount_limit}, 0, flag_bad_distance)
      + if(distance > ${most_miles} AND distance < ${amount_limit}, flag_extreme_distance, 0)
      + if(fare > 0 AND fare < ${amount_limit}, 0, flag_bad_fare)
      + if(fare > ${most_dollars} AND fare < ${amount_limit}, flag_extreme_fare, 0)
      + if(fare < -${most_dollars}, flag_extreme_negative_fare, 0)
      + if(fare < 0 AND fare > -${amount_limit} AND total_amount < 0 AND total_amount > -${amount_limit}, flag_reversal, 0)
      + if(dropoff_at < pickup_at AND NOT ${is_no_dropoff}, flag_dropoff_before_pickup, 0)
      + if(clock_change, flag_clock_change, 0)
    ELSE 0 END
      + if(tips >= 0 AND tips <= ${most_dollars}, 0, flag_bad_tips)
      -- A pay of 0 means that the pay was not reported.
      + if(driver_pay > 0 AND driver_pay <= ${most_dollars}, 0, flag_bad_pay)
      AS broken_rules,
    count(*) AS trips,
    sum(distance) AS distance,
    sum(fare) AS fare,
    sum(tips) AS tips,
    sum(driver_pay) AS pay
  FROM ${rollup_rows}
  GROUP BY license, hours, broken_rules
),

flagged AS (
  SELECT
    *,
    -- Plain FHV files have no distances and no fares.
    service <> 'fhv' AND (broken_rules & flag_bad_distance) = 0 AS has_distance,
    service <> 'fhv' AND (broken_rules & flag_bad_fare) = 0 AS has_fare,
    (broken_rules & flag_bad_tips) = 0 AS has_tips,
    (broken_rules & flag_bad_pay) = 0 AS has_pay,
    (broken_rules & flag_extreme_distance) > 0 AS extreme_distance,
    (broken_rules & flag_extreme_fare) > 0 AS extreme_fare,
    (broken_rules & flag_extreme_negative_fare) > 0 AS extreme_negative_fare,
    (broken_rules & flag_reversal) > 0 AS reversal,
    (broken_rules & flag_dropoff_before_pickup) > 0 AS dropoff_before_pickup,
    (broken_rules & flag_clock_change) > 0 AS clock_change
  FROM (SELECT *, ${dataset}, ${rule_flags} FROM counted)
)

-- Each sum is rounded to whole ten-thousandths, which removes the error that depends on the order of adding. A sum is
-- null if its amounts do not count.
SELECT
  service,
  year_month,
  ${company} AS company,
  date_from_unix_date(CAST(div(hours, 24) AS INT)) AS date,
  CAST(hours % 24 AS INT) AS hour,
  has_distance,
  has_fare,
  extreme_distance,
  dropoff_before_pickup,
  clock_change,
  extreme_fare,
  reversal,
  trips,
  CASE WHEN has_distance AND NOT extreme_distance THEN floor(distance * 10000 + 0.5e0) END AS distance_e4,
  CASE WHEN has_fare AND NOT extreme_fare THEN floor(fare * 10000 + 0.5e0) END AS fare_e4,
  -- An extreme fare is not part of the revenue, so its reversal is not taken off the revenue either.
  CASE WHEN reversal AND NOT extreme_negative_fare THEN floor(-fare * 10000 + 0.5e0) END AS reversed_e4,
  CASE WHEN has_tips THEN floor(tips * 10000 + 0.5e0) END AS tips_e4,
  CASE WHEN has_pay THEN floor(pay * 10000 + 0.5e0) END AS pay_e4
FROM flagged
