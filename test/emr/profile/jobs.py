"""Spark jobs for the profile's tests. A job is named after the finding that it must get, or starts with `sound`."""

import sys
import time
from collections.abc import Iterator

from pyspark import TaskContext
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F


def run(frame: DataFrame) -> None:
    frame.write.format("noop").mode("overwrite").save()


def digest(rounds: int) -> F.Column:
    """Returns a column that takes processor time to compute."""
    value = F.col("id").cast("string")
    for _ in range(rounds):
        value = F.sha2(value, 256)
    return value


def sound_tiny(spark: SparkSession) -> None:
    spark.range(100).count()


def sound_queries(spark: SparkSession) -> None:
    """Many short queries on a cold JVM, most of them with one task."""
    spark.range(50_000).withColumn("key", F.col("id") % 7).coalesce(1).write.parquet("small")
    small = spark.read.parquet("small")
    for key in range(7):
        small.where(F.col("key") == key).join(small.groupBy("key").count(), "key").agg(F.avg("count")).collect()


def sound_shuffle(spark: SparkSession) -> None:
    """An even join and aggregation, with Spark's default of 200 shuffle partitions."""
    spark.conf.set("spark.sql.adaptive.enabled", "false")
    left = spark.range(0, 3_000_000, 1, 8).select((F.col("id") % 100_000).alias("key"), digest(3).alias("text"))
    right = spark.range(0, 100_000, 1, 2).select(F.col("id").alias("key"))
    left.join(right, "key").groupBy("key").agg(F.max("text").alias("text")).agg(F.min("text")).collect()


def sound_python(spark: SparkSession) -> None:
    """The first tasks are slower than the others, because they start Python."""
    spark.sparkContext.range(0, 20_000_000, 1, 16).map(lambda n: (n % 100, n)).reduceByKey(max, 4).collect()


def skew(spark: SparkSession) -> None:
    key = F.when(F.col("id") % 10 > 0, 0).otherwise(F.col("id"))
    spark.range(0, 2_000_000, 1, 4).withColumn("key", key).repartition(16, "key").agg(F.max(digest(12))).collect()


def spill(spark: SparkSession) -> None:
    run(spark.range(0, 2_000_000, 1, 4).select(digest(1).alias("text")).repartition(2).sortWithinPartitions("text"))


def driver_time(spark: SparkSession) -> None:
    spark.range(1000).collect()
    time.sleep(15)
    spark.range(2000).collect()


def idle_cores(spark: SparkSession) -> None:
    spark.sparkContext.range(0, 15, 1, 1).map(lambda _: time.sleep(1)).count()


def small_tasks(spark: SparkSession) -> None:
    run(spark.range(0, 3000, 1, 3000))


def gc(spark: SparkSession) -> None:
    """Each row is a large array that is thrown away at once, in a heap with little room for new objects."""
    words = F.split(F.repeat(F.concat(F.col("id").cast("string"), F.lit(" ")), 200_000), " ")
    spark.range(0, 160, 1, 4).agg(F.sum(F.size(words))).collect()


def retried_tasks(spark: SparkSession) -> None:
    def fail_once(rows: Iterator[int]) -> Iterator[int]:
        task = TaskContext.get()
        if task and task.partitionId() % 4 == 0 and task.attemptNumber() == 0:
            raise ConnectionError("the service is busy")
        return rows

    spark.sparkContext.range(0, 1000, 1, 8).mapPartitions(fail_once).count()


# Each job, with the arguments that it needs from spark-submit.
JOBS = {
    sound_tiny: [],
    sound_queries: ["--master", "local[8]"],
    sound_shuffle: [],
    sound_python: [],
    skew: [],
    spill: ["--driver-memory", "512m", "--conf", "spark.memory.fraction=0.2"],
    driver_time: [],
    idle_cores: ["--master", "local[4]"],
    small_tasks: [],
    gc: ["--driver-memory", "512m", "--driver-java-options", "-XX:+UseSerialGC -Xmn16m"],
    retried_tasks: ["--master", "local[2,3]"],
}

if __name__ == "__main__":
    session = SparkSession.builder.appName(sys.argv[1]).getOrCreate()
    globals()[sys.argv[1]](session)
    session.stop()
