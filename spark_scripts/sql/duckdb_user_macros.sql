-- More of Spark's meanings, for the SQL that users write.
SET ieee_floating_point_ops = false; -- a division by zero is null
SET default_null_order = 'NULLS_FIRST_ON_ASC_LAST_ON_DESC';
CREATE TEMP MACRO dayofweek(t) AS isodow(t) % 7 + 1;
CREATE TEMP MACRO log(x) AS ln(x), (base, x) AS ln(x) / ln(base);
CREATE TEMP MACRO nvl(a, b) AS coalesce(a, b);
CREATE TEMP MACRO to_date(t) AS CAST(t AS DATE);
CREATE TEMP MACRO unix_timestamp(t) AS epoch_us(CAST(t AS TIMESTAMP)) // 1000000;
CREATE TEMP MACRO datediff(later, earlier) AS CAST(later AS DATE) - CAST(earlier AS DATE),
  (part, earlier, later) AS date_diff(part, earlier, later);
CREATE TEMP MACRO percentile(x, share) AS quantile_cont(x, share);
CREATE TEMP MACRO percentile_approx(x, share) AS quantile_disc(x, share);
-- A month's name holds no E, so it goes in before the weekday's. No name holds two letters that stand for a number.
CREATE TEMP MACRO date_format(t, pattern) AS regexp_replace(
  replace(replace(replace(replace(replace(replace(replace(replace(replace(pattern,
    'mm', strftime(t, '%M')), 'yyyy', strftime(t, '%Y')), 'MMMM', strftime(t, '%B')), 'MMM', strftime(t, '%b')),
    'MM', strftime(t, '%m')), 'dd', strftime(t, '%d')), 'HH', strftime(t, '%H')), 'ss', strftime(t, '%S')),
    'EEEE', strftime(t, '%A')), 'E+', strftime(t, '%a'));
-- Spark's cast to a whole number cuts the decimals off, where DuckDB's rounds. This goes inside each such cast.
CREATE TEMP MACRO whole(x DOUBLE) AS trunc(x), (x BIGINT) AS x, (x HUGEINT) AS x, (x) AS x;
