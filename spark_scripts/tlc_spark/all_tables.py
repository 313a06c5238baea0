"""The step that does the work of preprocess_data.py and of the tables' scripts, and starts Spark only once."""

from __future__ import annotations

import argparse
import json

from pyspark.sql import SparkSession

from tlc_spark import analyze, definitions, preprocess
from tlc_spark.session import run_in_parallel, spark_session
from tlc_spark.storage import Storage


def main() -> None:
    parser = argparse.ArgumentParser(description="Preprocess trips and compute several tables.")
    parser.add_argument("--steps", required=True, help="a JSON file with the arguments of preprocess and of each table")
    parser.add_argument("--finished", required=True, help="the JSON file in which to list the tables that succeeded")
    args = parser.parse_args()

    with spark_session("analyze_tables") as spark:
        storage = Storage(spark)
        steps: dict[str, list[str]] = json.loads(storage.read_text(args.steps))
        preprocess.run(spark, preprocess.arguments().parse_args(steps.pop("preprocess")))
        finished: list[str] = []

        def compute(session: SparkSession, name: str) -> None:
            analyze.run(session, definitions.table(name), analyze.arguments(name).parse_args(steps[name]))
            finished.append(name)

        try:
            run_in_parallel(spark, compute, list(steps))
        finally:
            # A table that fails makes the step fail, but the other tables can still be stored.
            storage.write_text(storage.qualified(args.finished), json.dumps(finished))
