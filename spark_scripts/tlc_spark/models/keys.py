"""The ways of grouping trips that an effect can be looked up by, and the lookup as a stage of a pipeline."""

from __future__ import annotations

import base64
import json
from collections.abc import Mapping

from pyspark.ml.feature import SQLTransformer

KEYS = {
    "company": "company",
    "hour": "hour",
    "weekday": "weekday",
    "weekend_hour": "hour + IF(weekday > 5, 24, 0)",
    "same_zone": "IF(pu_location_id = do_location_id, 1, 0)",
    "pickup": "pu_location_id",
    "dropoff": "do_location_id",
    "route": "concat_ws(' ', least(pu_location_id, do_location_id), greatest(pu_location_id, do_location_id))",
    "pair": "concat_ws(' ', pu_location_id, do_location_id)",
}


def key_sql(key: str) -> str:
    return f"CAST({KEYS[key]} AS STRING)"


def double(value: float) -> str:
    """A literal that Spark reads as this very double, and not as a decimal."""
    return f"{float(value)!r}D"


def adding(columns: Mapping[str, str]) -> SQLTransformer:
    added = ", ".join(f"{sql} AS {name}" for name, sql in columns.items())
    return SQLTransformer(statement=f"SELECT *, {added} FROM __THIS__")


def lookup(column: str, key: str, values: Mapping[str, float], otherwise: float = 0.0) -> SQLTransformer:
    """Carries its table inside the statement, so that a saved pipeline needs neither other files nor our code."""
    # Keys come from the data. In base 64 they cannot be taken for SQL.
    packed = base64.b64encode(json.dumps(values, separators=(",", ":")).encode()).decode()
    table = f"SELECT explode(from_json(CAST(unbase64('{packed}') AS STRING), 'map<string, double>')) AS (k, v)"
    return SQLTransformer(
        statement=f"SELECT /*+ BROADCAST(known) */ trip.*, coalesce(known.v, {double(otherwise)}) AS {column} "
        f"FROM __THIS__ trip LEFT JOIN ({table}) known ON known.k = {key_sql(key)}"
    )
