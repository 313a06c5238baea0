SELECT
  service,
  date,
  sum(trips) AS trips,
  round(sum(fare_e4) / 10000, 2) AS revenue,
  round(sum(distance_e4) / (10000 * sum(trips)), 2) AS avg_distance,
  round(sum(fare_e4) / (10000 * sum(trips)), 2) AS avg_fare
FROM trip_counts
WHERE has_distance AND has_fare
GROUP BY service, date
