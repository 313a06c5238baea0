"""The step that fits, scores and saves both fare models."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from typing import Any

from pyspark.ml import PipelineModel
from pyspark.sql import DataFrame
from pyspark.sql.functions import median

from tlc_spark.models import fare_boosted, fare_reference, scores
from tlc_spark.models.fare_data import INPUTS, LABEL, read_part
from tlc_spark.models.files import SEED, arguments, read_json, write_json
from tlc_spark.session import spark_session
from tlc_spark.storage import Storage, join

SCORE_COLUMNS = {
    "default": "predicted_total",
    "reference": "reference",
    "quote": "quote_total",
    "pairMedian": "pair_median",
}
SAMPLE_COLUMNS = {
    "from": "pu_location_id",
    "to": "do_location_id",
    **{name: name for name in ["hour", "weekday", "passengers", "distance", "reference"]},
    "actual": LABEL,
    "total": "predicted_total",
    "quote": "quote_total",
}


def main() -> None:
    parser = arguments("Train the fare models.", "the --output of prepare_fare_data.py", "the model's folder")
    parser.add_argument("--tuning", help="the --output of tune_fare_model.py; by default --src")
    args = parser.parse_args()
    with spark_session("train_fare_model") as spark:
        spark.sparkContext.setLogLevel("WARN")  # Training runs hundreds of small jobs, which would flood the log.
        # Without this limit, the event log repeats the lookup tables in every query plan.
        spark.conf.set("spark.sql.maxPlanStringLength", "10000")
        storage = Storage(spark)
        prepared = read_json(storage, args.src, "prepared.json")
        tuning = read_json(storage, args.tuning or args.src, "tuning.json")
        train = read_part(spark, args.src, "train")
        with ThreadPoolExecutor() as pool:
            linear = pool.submit(fare_reference.fit, train, tuning["best"])
            default, portable = fare_boosted.fit(train)
        reference, portable["reference"] = linear.result()
        default.write().overwrite().save(join(args.output, "pipeline"))
        reference.write().overwrite().save(join(args.output, "reference_pipeline"))

        metrics: dict[str, Any] = {"counts": {**prepared["counts"], "train": train.count()}}
        tests = [("heldOut", "held_out", prepared["month"])]
        tests += [("later", "later", prepared["later"])] if "later" in prepared else []
        samples = []
        for name, part, period in tests:
            predicted = predictions(read_part(spark, args.src, part), default, reference, train)
            samples.append(scores.sample_predictions(predicted, SAMPLE_COLUMNS)["trips"])
            metrics[name] = {"period": period, **scores.errors(predicted, LABEL, SCORE_COLUMNS)}
        metrics["parameters"] = {"seed": SEED, "default": fare_boosted.PARAMETERS, "reference": tuning}

        head = {"kind": "fare", "service": prepared["service"], "month": prepared["month"]}
        # `tlc train` measures the range of a quote on `heldOut`, and uses `pairs` to tell which trips the model knows.
        sample = {"trips": samples[-1], "heldOut": samples[0], "pairs": fare_boosted.count_pairs(train)}
        write_json(storage, args.output, "sample.json", sample, indent=None)
        write_json(storage, args.output, "metrics.json", {**head, **metrics})
        write_json(storage, args.output, "model.json", {**head, **portable}, indent=None)


def predictions(trips: DataFrame, default: PipelineModel, reference: PipelineModel, train: DataFrame) -> DataFrame:
    """Adds each model's prediction to the trips, and a baseline.

    The baseline is the median total of the trip's pair of zones. It falls back to the median of the pickup zone, and
    then to the median of all trips.
    """
    pair = ["pu_location_id", "do_location_id"]
    first = reference.transform(trips).selectExpr(*INPUTS, LABEL, "predicted_total AS reference")
    joined = default.transform(first)
    for name, keys in {"of_pair": pair, "of_pickup": pair[:1]}.items():
        joined = joined.join(train.groupBy(*keys).agg(median(LABEL).alias(name)), keys, "left")
    joined = joined.crossJoin(train.agg(median(LABEL).alias("of_all")))
    joined = joined.selectExpr("*", "coalesce(of_pair, of_pickup, of_all) AS pair_median")
    return joined.selectExpr(*sorted({*SAMPLE_COLUMNS.values(), *SCORE_COLUMNS.values()})).localCheckpoint()
