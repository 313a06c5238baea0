-- The tables are written in Spark's dialect. These make DuckDB mean the same by it.
CREATE TEMP MACRO unix_micros(t) AS epoch_us(t);
CREATE TEMP MACRO div(a, b) AS a // b;
CREATE TEMP MACRO weekday(t) AS isodow(t) - 1;
-- Spark rounds the decimal digits that a double prints as, half away from zero.
CREATE TEMP MACRO round(x) AS system.main.round(x), (x, places) AS coalesce(
  CAST(system.main.round(TRY_CAST(CAST(x AS VARCHAR) AS DECIMAL(38, 18)), places) AS DOUBLE), CAST(x AS DOUBLE)
);
