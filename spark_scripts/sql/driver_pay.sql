-- Each figure takes the trips on which all of its own amounts count. A pay of zero is one that was not reported.
WITH amounts AS (
  SELECT
    year_month,
    company,
    distance > 0 AND distance <= ${most_miles} AS has_distance,
    fare > 0 AND fare <= ${most_dollars} AS has_fare,
    tips >= 0 AND tips <= ${most_dollars} AS has_tips,
    driver_pay > 0 AND driver_pay <= ${most_dollars} AS has_pay,
    count(*) AS trips,
    sum(floor(distance * 10000 + 0.5e0)) AS distance_e4,
    sum(floor(fare * 10000 + 0.5e0)) AS fare_e4,
    sum(floor(tips * 10000 + 0.5e0)) AS tips_e4,
    sum(floor(driver_pay * 10000 + 0.5e0)) AS pay_e4
  FROM trips
  GROUP BY 1, 2, 3, 4, 5, 6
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
