-- Pickups by weekday (1 is Monday) and hour.
SELECT
  service,
  year_month,
  weekday(date) + 1 AS weekday,
  hour,
  sum(trips) AS trips
FROM trip_counts
GROUP BY 1, 2, 3, 4
