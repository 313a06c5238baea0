"""The default fare model: a line in the distance, plus the effects of the zones, plus boosted trees on what is left.

It is fitted twice, with the distance and without it.
"""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from typing import Any, NamedTuple

from pyspark.ml import PipelineModel, Transformer
from pyspark.ml.feature import VectorAssembler
from pyspark.ml.regression import GBTRegressor
from pyspark.sql import DataFrame

from tlc_spark.models.effects import fit_effects
from tlc_spark.models.fare_data import FEATURES, LABEL, draw, with_features
from tlc_spark.models.files import FEWEST_TRIPS, SEED
from tlc_spark.models.keys import adding, double, lookup
from tlc_spark.models.trees import portable_trees

PARAMETERS: dict[str, Any] = {
    "trees": {"lossType": "absolute", "maxIter": 14, "maxDepth": 4, "stepSize": 1.0, "minInstancesPerNode": 20},
    # Dollars. Spark's steps under an absolute loss are at most stepSize of the label's unit, so this is that unit.
    "treeUnit": 1.5,
    # Dollars. Spark fits the first tree to squared errors whatever the loss, and an outlier would drag it along.
    "largestResidual": 10,
    # A larger month is sampled, which bounds the time.
    "mostTrips": 1_000_000,
    "mostTripsForTrees": 300_000,
    "caution": {
        "metered": {"same_zone": 5, "pickup": 5, "dropoff": 5, "route": 4, "pair": 10},
        "quote": {"same_zone": 1, "pickup": 3, "dropoff": 3, "route": 0.5, "pair": 4},
    },
}
TRIPS_A_PARTITION = 50_000


class Part(NamedTuple):
    stages: list[Transformer]
    portable: dict[str, Any]


def fit(train: DataFrame) -> tuple[PipelineModel, dict[str, Any]]:
    """The pipeline, which adds `quote_total` and `predicted_total`, and its portable form."""
    trips = with_features(at_most(train, "mostTrips"))
    usual = f"distance BETWEEN 0.1 AND 30 AND {LABEL} < 500"
    [row] = trips.selectExpr(
        f"regr_slope(IF({usual}, {LABEL}, NULL), distance) AS slope",
        f"regr_intercept(IF({usual}, {LABEL}, NULL), distance) AS intercept",
        f"percentile({LABEL}, 0.5) AS median",
        f"percentile(nullif({LABEL}, 0), 0.01) AS least",
        "count_if(distance > 0) AS metered",
    ).collect()
    least = row.least or 0.0
    measured = trips.where("distance > 0") if row.metered >= FEWEST_TRIPS / 2 else trips
    with ThreadPoolExecutor() as pool:
        beside = pool.submit(fit_part, "quote", trips, row.median, {})
        metered = fit_part("metered", measured, row.intercept or row.median, {"distance": row.slope or 0.0})
    quote = beside.result()
    totals = {
        "quote_total": f"greatest(quote, {double(least)})",
        "predicted_total": f"greatest(IF(distance > 0, metered, quote), {double(least)})",
    }
    pipeline = PipelineModel([adding(FEATURES), *quote.stages, *metered.stages, adding(totals)])
    return pipeline, {"least": least, "quote": quote.portable, "metered": metered.portable}


def at_most(trips: DataFrame, limit: str) -> DataFrame:
    return trips.where(f"{draw(limit, max(1, trips.count()))} < {PARAMETERS[limit]}")


def fit_part(name: str, trips: DataFrame, intercept: float, slopes: dict[str, float]) -> Part:
    """Its stages add the column `name`."""
    line = " + ".join([double(intercept), *(f"{double(slope)} * {number}" for number, slope in slopes.items())])
    placed, tables = fit_effects(trips, f"{LABEL} - ({line})", PARAMETERS["caution"][name])

    # The sums run in the order of src/trips/models/predictor.ts, so that a tree's split falls the same way there.
    effects = " + ".join(f"{name}_{key}" for key in tables)
    sums = adding({f"{name}_effects": effects, f"{name}_estimate": f"{line} + ({effects})"})
    inputs = {own: f"{name}_{own}" for own in [*tables, "effects", "estimate"]}
    inputs.update({number: number for number in ["passengers", "hour", "weekday", *slopes]})
    assembler = VectorAssembler(inputCols=list(inputs.values()), outputCol=f"{name}_features")

    unit, bound = PARAMETERS["treeUnit"], PARAMETERS["largestResidual"]
    some = at_most(placed, "mostTripsForTrees")
    learned = assembler.transform(sums.transform(some.withColumnsRenamed({key: inputs[key] for key in tables})))
    label = f"greatest(-{bound}, least({bound}, {LABEL} - {name}_estimate)) / {double(unit)} AS label"
    learned = learned.selectExpr(f"{name}_features", label)
    learned = learned.repartition(1 + some.count() // TRIPS_A_PARTITION)
    boosting = GBTRegressor(featuresCol=f"{name}_features", predictionCol=f"{name}_trees", seed=SEED)
    trees = boosting.setParams(**PARAMETERS["trees"]).fit(learned.localCheckpoint())

    total = adding({name: f"{name}_estimate + {double(unit)} * {name}_trees"})
    stages = [*(lookup(inputs[key], key, table) for key, table in tables.items()), sums, assembler, trees, total]
    portable = {"intercept": intercept, "slopes": slopes, "effects": tables}
    return Part(stages, {**portable, "trees": portable_trees(trees, list(inputs), unit)})
