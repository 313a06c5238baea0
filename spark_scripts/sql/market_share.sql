SELECT
  year_month,
  company,
  sum(trips) AS trips,
  round(100 * sum(trips) / sum(sum(trips)) OVER (PARTITION BY year_month), 4) AS share_pct
FROM wait_counts
GROUP BY year_month, company
