"""Median effects: how far trips of a zone, or of a pair of zones, typically lie from the estimate so far."""

from __future__ import annotations

from collections.abc import Mapping

from pyspark.sql import DataFrame

from tlc_spark.models.fare_data import FOLDS, draw
from tlc_spark.models.keys import key_sql


def fit_effects(
    trips: DataFrame, residual: str, caution: Mapping[str, float]
) -> tuple[DataFrame, dict[str, dict[str, float]]]:
    """Fits each key's effect to what the keys before it left over. A group of n trips gets n / (n + caution) of it.

    Gives the trips with a column for each key, and the tables. The columns are out of fold: a trip's own total has no
    part in them, or the trees that learn from them would trust a rare pair far too much.
    """
    # A copy of the trips for each fold that is left out, and one more with none left out.
    copies = trips.selectExpr(
        "*", f"{draw('fold', FOLDS)} AS fold", f"explode(sequence(0, {FOLDS})) AS left_out", f"{residual} AS residual"
    )
    for key, weight in caution.items():
        seen = "IF(fold <> left_out, residual, NULL)"
        group = f"OVER (PARTITION BY left_out, {key_sql(key)})"
        effect = f"percentile({seen}, 0.5) {group} * count({seen}) {group} / (count({seen}) {group} + {weight}D)"
        copies = copies.selectExpr("*", f"coalesce(round({effect}, 2), 0D) AS {key}")
        copies = copies.withColumn("residual", copies["residual"] - copies[key])
    copies = copies.where(f"left_out IN (fold, {FOLDS})").localCheckpoint()

    entries = ", ".join(f"('{key}' AS name, {key_sql(key)} AS key, {key} AS effect)" for key in caution)
    rows = copies.where(f"left_out = {FOLDS}").selectExpr(f"inline(array({entries}))").where("effect <> 0")
    tables: dict[str, dict[str, float]] = {key: {} for key in caution}
    for name, key, value in sorted(rows.distinct().collect()):
        tables[name][key] = value
    return copies.where("left_out = fold").select(*trips.columns, *caution), tables
