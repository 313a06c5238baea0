-- Pickups by weekday (1 is Monday) and hour.
SELECT
  service,
  year_month,
  weekday(pickup_at) + 1 AS weekday,
  hour(pickup_at) AS hour,
  count(*) AS trips
FROM trips
GROUP BY 1, 2, 3, 4
