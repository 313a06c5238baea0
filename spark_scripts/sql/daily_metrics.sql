SELECT
  service,
  date,
  coalesce(sum(trips) FILTER (WHERE has_fare), 0) AS trips,
  round(coalesce(sum(fare_e4), 0) / 10000, 2) AS revenue,
  round(
    sum(distance_e4) FILTER (WHERE has_fare) / (10000 * sum(trips) FILTER (WHERE has_fare AND NOT extreme_distance)), 2
  ) AS avg_distance,
  round(sum(fare_e4) / (10000 * sum(trips) FILTER (WHERE has_fare AND NOT extreme_fare)), 2) AS avg_fare,
  round(coalesce(sum(reversed_e4), 0) / 10000, 2) AS reversed_fares
FROM trip_counts
WHERE has_distance AND (has_fare OR reversed_e4 IS NOT NULL)
GROUP BY service, date
