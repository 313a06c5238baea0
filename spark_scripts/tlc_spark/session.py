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

# Enough that a part of the largest month fits a small executor. Spark joins the parts that turn out to be small.
LEAST_ON_A_CLUSTER = 64
# A maximum of executors can be a way of saying "no limit".
MOST_SLOTS = 1000


@contextmanager
def spark_session(name: str) -> Iterator[SparkSession]:
    """The master is whatever spark-submit says. An error leaves the session open, so that YARN sees a failure."""
    builder = SparkSession.builder.appName(name)
    for key, value in SETTINGS.items():
        builder = builder.config(key, value)
    spark = builder.getOrCreate()
    if not spark.sparkContext.getConf().contains("spark.sql.shuffle.partitions"):
        spark.conf.set("spark.sql.shuffle.partitions", str(shuffle_partitions(spark)))
    yield spark
    spark.stop()


def is_local(spark: SparkSession) -> bool:
    return (spark.sparkContext.master or "").startswith("local")


def task_slots(spark: SparkSession) -> int:
    """How many tasks will run at a time. Spark's own figure counts only the executors that have started so far."""
    context = spark.sparkContext
    if is_local(spark):
        return context.defaultParallelism
    conf = context.getConf()
    executors = conf.get("spark.dynamicAllocation.maxExecutors") or conf.get("spark.executor.instances") or "0"
    planned = int(executors) * int(conf.get("spark.executor.cores") or "1")
    return max(context.defaultParallelism, min(planned, MOST_SLOTS))


def shuffle_partitions(spark: SparkSession) -> int:
    least = 4 if is_local(spark) else LEAST_ON_A_CLUSTER
    return max(least, 2 * task_slots(spark))


def side_by_side(
    spark: SparkSession, work: Callable[[SparkSession, Item], Result], items: Sequence[Item]
) -> list[Result]:
    """Runs a Spark job for each item at the same time, each with views of its own, so that no core waits."""
    with ThreadPoolExecutor(max_workers=max(4, min(task_slots(spark), 24))) as pool:
        jobs = [pool.submit(work, spark.newSession(), item) for item in items]
    return [job.result() for job in jobs]
