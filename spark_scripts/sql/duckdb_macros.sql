-- The tables are written in Spark's dialect. These make DuckDB mean the same by it.
CREATE TEMP MACRO unix_micros(t) AS epoch_us(t);
CREATE TEMP MACRO div(a, b) AS a // b;
CREATE TEMP MACRO weekday(t) AS isodow(t) - 1;
CREATE TEMP MACRO sequence(low, high) AS generate_series(low, high, if(high < low, -1, 1)),
  (low, high, step) AS generate_series(low, high, step);
CREATE TEMP MACRO date_from_unix_date(days) AS make_date(CAST(days AS INT));
-- Spark rounds the decimal digits that a double prints as, half away from zero.
CREATE TEMP MACRO round(x) AS system.main.round(x), (x, places) AS coalesce(
  CAST(system.main.round(TRY_CAST(CAST(x AS VARCHAR) AS DECIMAL(38, 18)), places) AS DOUBLE), CAST(x AS DOUBLE)
);
