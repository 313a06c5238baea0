WITH counted AS (
  SELECT
    service,
    year_month,
    12 * CAST(left(year_month, 4) AS INT) + CAST(right(year_month, 2) AS INT) AS month_number,
    pu_location_id AS location_id,
    pu_location_id NOT IN (264, 265) AS is_place,
    sum(trips) AS trips
  FROM zone_counts
  GROUP BY service, year_month, pu_location_id
),

ranked AS (
  SELECT
    *,
    sum(trips) OVER (PARTITION BY service, year_month) AS month_trips,
    CASE WHEN is_place THEN rank() OVER (PARTITION BY service, year_month, is_place ORDER BY trips DESC) END AS rank
  FROM counted
)

SELECT
  this.service,
  this.year_month,
  this.location_id,
  zones.zone,
  zones.borough,
  this.trips,
  round(100 * this.trips / this.month_trips, 4) AS share_pct,
  this.rank,
  prev.rank AS prev_rank,
  prev.rank - this.rank AS rank_change,
  -- Over a common denominator, so that there is one division and nothing is rounded twice.
  round(
    100 * (this.trips * prev.month_trips - prev.trips * this.month_trips) / (this.month_trips * prev.month_trips), 4
  ) AS share_change_pp
FROM ranked AS this
LEFT JOIN ranked AS prev
  ON prev.service = this.service AND prev.location_id = this.location_id AND prev.month_number = this.month_number - 1
LEFT JOIN zones ON zones.location_id = this.location_id
