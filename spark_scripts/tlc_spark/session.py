"""The Spark session that every script starts."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

from pyspark.sql import SparkSession

Item = TypeVar("Item")
Result = TypeVar("Result")

# TLC's times are wall-clock. A session in UTC, which has no clock changes, leaves them as they are.
SETTINGS = {
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.parquet.inferTimestampNTZ.enabled": "false",
    "spark.sql.legacy.parquet.nanosAsLong": "true",
    "spark.sql.parquet.datetimeRebaseModeInRead": "CORRECTED",
    "spark.sql.parquet.datetimeRebaseModeInWrite": "CORRECTED",
    "spark.sql.parquet.int96RebaseModeInRead": "CORRECTED",
    "spark.sql.caseSensitive": "false",
}


@contextmanager
def spark_session(name: str) -> Iterator[SparkSession]:
    """The master is whatever spark-submit says. An error leaves the session open, so that YARN sees a failure."""
    builder = SparkSession.builder.appName(name)
    for key, value in SETTINGS.items():
        builder = builder.config(key, value)
    spark = builder.getOrCreate()
    if not spark.sparkContext.getConf().contains("spark.sql.shuffle.partitions"):
        spark.conf.set("spark.sql.shuffle.partitions", str(max(4, 2 * spark.sparkContext.defaultParallelism)))
    yield spark
    spark.stop()


def side_by_side(
    spark: SparkSession, work: Callable[[SparkSession, Item], Result], items: Sequence[Item]
) -> list[Result]:
    """Runs a Spark job for each item at the same time, each with views of its own, so that no core waits."""
    with ThreadPoolExecutor(max_workers=max(4, min(spark.sparkContext.defaultParallelism, 24))) as pool:
        jobs = [pool.submit(work, spark.newSession(), item) for item in items]
    return [job.result() for job in jobs]
