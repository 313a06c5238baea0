-- Each figure takes the trips on which all of its own amounts count.
WITH amounts AS (
  SELECT
    year_month,
    company,
    trips,
    distance_e4,
    fare_e4,
    tips_e4,
    pay_e4,
    distance_e4 IS NOT NULL AS has_distance,
    fare_e4 IS NOT NULL AS has_fare,
    tips_e4 IS NOT NULL AS has_tips,
    pay_e4 IS NOT NULL AS has_pay
  FROM trip_counts
)

SELECT
  year_month,
  company,
  sum(trips) AS trips,
  coalesce(sum(trips) FILTER (WHERE has_pay), 0) AS paid_trips,
  round(sum(fare_e4) FILTER (WHERE has_fare) / (10000 * sum(trips) FILTER (WHERE has_fare)), 2) AS avg_fare,
  round(sum(tips_e4) FILTER (WHERE has_tips) / (10000 * sum(trips) FILTER (WHERE has_tips)), 2) AS avg_tips,
  round(sum(pay_e4) FILTER (WHERE has_pay) / (10000 * sum(trips) FILTER (WHERE has_pay)), 2) AS avg_driver_pay,
  round(
    sum(fare_e4) FILTER (WHERE has_fare AND has_distance)
      / nullif(sum(distance_e4) FILTER (WHERE has_fare AND has_distance), 0), 2
  ) AS fare_per_mile,
  round(
    sum(tips_e4) FILTER (WHERE has_tips AND has_distance)
      / nullif(sum(distance_e4) FILTER (WHERE has_tips AND has_distance), 0), 2
  ) AS tips_per_mile,
  round(
    sum(pay_e4) FILTER (WHERE has_pay AND has_distance)
      / nullif(sum(distance_e4) FILTER (WHERE has_pay AND has_distance), 0), 2
  ) AS driver_pay_per_mile,
  round(
    100 * sum(tips_e4) FILTER (WHERE has_tips AND has_fare)
      / nullif(sum(fare_e4) FILTER (WHERE has_tips AND has_fare), 0), 4
  ) AS tips_pct,
  round(
    100 * sum(pay_e4) FILTER (WHERE has_pay AND has_fare)
      / nullif(sum(fare_e4) FILTER (WHERE has_pay AND has_fare), 0), 4
  ) AS driver_pay_pct
FROM amounts
GROUP BY year_month, company
