-- Are there more trips when it rains? A day is wet with a tenth of an inch or more.
-- Put central_park_weather.csv beside this file. Order it from NOAA's Climate Data Online: Daily Summaries for the
-- station USW00094728 (NY City Central Park), as CSV in standard units, with PRCP. Days that it lacks are left out.
-- key: service, year_month, weather
SELECT
  service,
  year_month,
  CASE WHEN prcp >= 0.1 THEN 'wet' ELSE 'dry' END AS weather,
  round(count(*) / count(DISTINCT weather.date), 1) AS trips_a_day,
  count(DISTINCT weather.date) AS days,
  count(*) AS trips
FROM trips
JOIN central_park_weather AS weather ON weather.date = CAST(pickup_at AS DATE)
WHERE prcp IS NOT NULL
GROUP BY 1, 2, 3
