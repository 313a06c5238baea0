-- The rules that a trip breaks are added up into one number, a bit for each rule. Grouping by the rules' names
-- instead would take 15% to 20% more time.
1 AS flag_bad_distance,
2 AS flag_extreme_distance,
4 AS flag_bad_fare,
8 AS flag_extreme_fare,
16 AS flag_extreme_negative_fare,
32 AS flag_reversal,
64 AS flag_dropoff_before_pickup,
128 AS flag_clock_change,
256 AS flag_bad_tips,
512 AS flag_bad_pay
