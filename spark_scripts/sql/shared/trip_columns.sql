request_at,
pickup_at,
${pu_location_id} AS pu_location_id,
CASE WHEN try_cast(do_zone AS INT) = do_zone THEN try_cast(do_zone AS INT) ELSE 264 END AS do_location_id,
CASE WHEN pickup_gap ${counts_as_wait} THEN CAST(pickup_gap AS INT) END AS wait_seconds,
CASE WHEN on_scene_gap ${counts_as_wait} THEN CAST(on_scene_gap AS INT) END AS on_scene_seconds,
CASE
  WHEN trip_time BETWEEN 0 AND 1000000000 THEN CAST(trip_time - trip_time % 1 AS INT)
  WHEN ${dropoff_gap} BETWEEN 0 AND 1000000000 THEN CAST(${dropoff_gap} AS INT)
END AS trip_seconds,
CASE WHEN abs(distance) < ${amount_limit} THEN distance END AS distance,
CASE WHEN abs(passengers) < ${amount_limit} THEN passengers END AS passengers,
CASE WHEN abs(fare) < ${amount_limit} THEN fare END AS fare,
CASE WHEN abs(tips) < ${amount_limit} THEN tips END AS tips,
CASE WHEN abs(total_amount) < ${amount_limit} THEN total_amount END AS total_amount,
CASE WHEN abs(driver_pay) < ${amount_limit} THEN driver_pay END AS driver_pay
