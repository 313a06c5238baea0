CASE WHEN try_cast(pu_zone AS INT) = pu_zone THEN try_cast(pu_zone AS INT) ELSE 264 END
