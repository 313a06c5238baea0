"""The default fare model: a linear term in the distance, plus zone effects, plus boosted trees on the residual.

The model has two parts. The "metered" part uses the distance. The "quote" part is for trips whose distance is unknown.
"""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, NamedTuple

from pyspark.ml import PipelineModel, Transformer
from pyspark.ml.feature import VectorAssembler
from pyspark.ml.regression import GBTRegressionModel, GBTRegressor
from pyspark.sql import DataFrame

from tlc_spark.models.effects import fit_effects
from tlc_spark.models.fare_data import FEATURES, LABEL, hash_bucket, with_features
from tlc_spark.models.files import MIN_TRIPS, SEED
from tlc_spark.models.keys import add_columns, double, lookup

# These names are stored in metrics.json.
PARAMETERS: dict[str, Any] = {
    "trees": {"lossType": "absolute", "maxIter": 14, "maxDepth": 4, "stepSize": 1.0, "minInstancesPerNode": 20},
    # In dollars. With an absolute loss, each tree moves the prediction by at most stepSize units of the label, so the
    # label is divided by this unit to set the size of a step.
    "treeUnit": 1.5,
    # In dollars. Residuals are clipped to this, because Spark fits the first tree to squared errors whatever the loss
    # is, and outliers would distort that tree.
    "largestResidual": 10,
    # A month with more trips is sampled down, to limit the training time.
    "mostTrips": 1_000_000,
    "mostTripsForTrees": 300_000,
    # The shrinkage of each key's effect. See fit_effects.
    "caution": {
        "metered": {"same_zone": 5, "pickup": 5, "dropoff": 5, "route": 4, "pair": 10},
        "quote": {"same_zone": 1, "pickup": 3, "dropoff": 3, "route": 0.5, "pair": 4},
    },
}
TRIPS_PER_PARTITION = 50_000


class Part(NamedTuple):
    stages: list[Transformer]
    portable: dict[str, Any]


def fit(train: DataFrame) -> tuple[PipelineModel, dict[str, Any]]:
    """Returns the pipeline, which adds `quote_total` and `predicted_total`, and its portable form."""
    trips = with_features(sample_down(train, "mostTrips"))
    usual = f"distance BETWEEN 0.1 AND 30 AND {LABEL} < 500"
    [row] = trips.selectExpr(
        f"regr_slope(IF({usual}, {LABEL}, NULL), distance) AS slope",
        f"regr_intercept(IF({usual}, {LABEL}, NULL), distance) AS intercept",
        f"percentile({LABEL}, 0.5) AS median",
        f"percentile(nullif({LABEL}, 0), 0.01) AS least",
        "count_if(distance > 0) AS metered",
    ).collect()
    least = row.least or 0.0
    measured = trips.where("distance > 0") if row.metered >= MIN_TRIPS / 2 else trips
    with ThreadPoolExecutor() as pool:
        quote_job = pool.submit(fit_part, "quote", trips, row.median, {})
        metered = fit_part("metered", measured, row.intercept or row.median, {"distance": row.slope or 0.0})
    quote = quote_job.result()
    totals = {
        "quote_total": f"greatest(quote, {double(least)})",
        "predicted_total": f"greatest(IF(distance > 0, metered, quote), {double(least)})",
    }
    pipeline = PipelineModel([add_columns(FEATURES), *quote.stages, *metered.stages, add_columns(totals)])
    return pipeline, {"least": least, "quote": quote.portable, "metered": metered.portable}


def count_pairs(train: DataFrame) -> list[list[int]]:
    """Returns [pickup zone, drop-off zone, trips] for each pair of zones in the trips that `fit` learns from."""
    pair = ["pu_location_id", "do_location_id"]
    counts = sample_down(train, "mostTrips").dropna(subset=pair).groupBy(*pair).count()
    return sorted(list(row) for row in counts.collect())


def sample_down(trips: DataFrame, limit: str) -> DataFrame:
    return trips.where(f"{hash_bucket(limit, max(1, trips.count()))} < {PARAMETERS[limit]}")


def fit_part(name: str, trips: DataFrame, intercept: float, slopes: dict[str, float]) -> Part:
    """Fits the "metered" or the "quote" part. The stages that it returns add a column called `name`."""
    line = " + ".join([double(intercept), *(f"{double(slope)} * {number}" for number, slope in slopes.items())])
    with_effects, tables = fit_effects(trips, f"{LABEL} - ({line})", PARAMETERS["caution"][name])

    # The terms are added in the same order as in src/trips/models/predictor.ts. Another order could round differently,
    # and send a trip down the other branch of a tree.
    effects = " + ".join(f"{name}_{key}" for key in tables)
    sums = add_columns({f"{name}_effects": effects, f"{name}_estimate": f"{line} + ({effects})"})
    inputs = {column: f"{name}_{column}" for column in [*tables, "effects", "estimate"]}
    inputs.update({number: number for number in ["passengers", "hour", "weekday", *slopes]})
    assembler = VectorAssembler(inputCols=list(inputs.values()), outputCol=f"{name}_features")

    unit, bound = PARAMETERS["treeUnit"], PARAMETERS["largestResidual"]
    some = sample_down(with_effects, "mostTripsForTrees")
    examples = assembler.transform(sums.transform(some.withColumnsRenamed({key: inputs[key] for key in tables})))
    label = f"greatest(-{bound}, least({bound}, {LABEL} - {name}_estimate)) / {double(unit)} AS label"
    examples = examples.selectExpr(f"{name}_features", label)
    examples = examples.repartition(1 + some.count() // TRIPS_PER_PARTITION)
    boosting = GBTRegressor(featuresCol=f"{name}_features", predictionCol=f"{name}_trees", seed=SEED)
    trees = boosting.setParams(**PARAMETERS["trees"]).fit(examples.localCheckpoint())

    total = add_columns({name: f"{name}_estimate + {double(unit)} * {name}_trees"})
    stages = [*(lookup(inputs[key], key, table) for key, table in tables.items()), sums, assembler, trees, total]
    portable = {"intercept": intercept, "slopes": slopes, "effects": tables}
    return Part(stages, {**portable, "trees": portable_trees(trees, list(inputs), unit)})


def portable_trees(model: GBTRegressionModel, inputs: Sequence[str], unit: float) -> list[Any]:
    """Converts the trees to nested lists.

    A leaf is the amount that it adds. A split is [input, threshold, subtree if input <= threshold, subtree otherwise].
    """

    def nested(node: Any, weight: float) -> Any:
        if node.getClass().getSimpleName() == "LeafNode":
            return node.prediction() * weight
        split = node.split()
        branches = [nested(node.leftChild(), weight), nested(node.rightChild(), weight)]
        return [inputs[split.featureIndex()], split.threshold(), *branches]

    # The Python API does not expose the nodes, so they are read from the Java objects.
    trees: Any = model.trees
    return [nested(tree._java_obj.rootNode(), weight * unit) for tree, weight in zip(trees, model.treeWeights)]
