"""The Spark session that every script starts."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

from pyspark.sql import SparkSession

Item = TypeVar("Item")
Result = TypeVar("Result")

# TLC's times are New York wall-clock times with no zone. A session in UTC has no daylight saving, so it leaves them
# unchanged.
SETTINGS = {
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.parquet.inferTimestampNTZ.enabled": "false",
    "spark.sql.legacy.parquet.nanosAsLong": "true",
    "spark.sql.parquet.datetimeRebaseModeInRead": "CORRECTED",
    "spark.sql.parquet.datetimeRebaseModeInWrite": "CORRECTED",
    "spark.sql.parquet.int96RebaseModeInRead": "CORRECTED",
    "spark.sql.caseSensitive": "false",
    # Tables are computed side by side, so a small broadcast may wait for a free core for longer than Spark's 5 minutes.
    "spark.sql.broadcastTimeout": "-1",
}

SHUFFLE_PARTITIONS = "spark.sql.shuffle.partitions"
# With this many partitions, one partition of the largest month fits in a small executor. Spark merges partitions that
# turn out to be small.
MIN_CLUSTER_PARTITIONS = 64
# Some clusters set a huge maximum number of executors to mean "no limit", so the figure is capped.
MAX_SLOTS = 1000


@contextmanager
def spark_session(name: str) -> Iterator[SparkSession]:
    """Starts a session on the master that spark-submit was given.

    After an error the session is deliberately not stopped, so that YARN records the application as failed.
    """
    builder = SparkSession.builder.appName(name)
    for key, value in SETTINGS.items():
        builder = builder.config(key, value)
    spark = builder.getOrCreate()
    if not spark.sparkContext.getConf().contains(SHUFFLE_PARTITIONS):
        spark.conf.set(SHUFFLE_PARTITIONS, str(shuffle_partitions(spark)))
    yield spark
    spark.stop()


def is_local(spark: SparkSession) -> bool:
    return (spark.sparkContext.master or "").startswith("local")


def task_slots(spark: SparkSession) -> int:
    """Returns how many tasks can run at once. Spark's defaultParallelism counts only executors that have started."""
    context = spark.sparkContext
    if is_local(spark):
        return context.defaultParallelism
    conf = context.getConf()
    executors = conf.get("spark.dynamicAllocation.maxExecutors") or conf.get("spark.executor.instances") or "0"
    planned = int(executors) * int(conf.get("spark.executor.cores") or "1")
    return max(context.defaultParallelism, min(planned, MAX_SLOTS))


def shuffle_partitions(spark: SparkSession) -> int:
    least = 4 if is_local(spark) else MIN_CLUSTER_PARTITIONS
    return max(least, 2 * task_slots(spark))


def run_in_parallel(
    spark: SparkSession, work: Callable[[SparkSession, Item], Result], items: Sequence[Item]
) -> list[Result]:
    """Calls `work` for the items concurrently, to keep all cores busy. Each call gets its own session and views."""
    with ThreadPoolExecutor(max_workers=max(4, min(task_slots(spark), 24))) as pool:
        jobs = [pool.submit(work, new_session(spark), item) for item in items]
    return [job.result() for job in jobs]


def new_session(spark: SparkSession) -> SparkSession:
    """A new session does not inherit the settings that were changed after Spark started, so this one is copied."""
    session = spark.newSession()
    session.conf.set(SHUFFLE_PARTITIONS, str(spark.conf.get(SHUFFLE_PARTITIONS)))
    return session
