"""A conventional Spark pipeline to compare with. One job preprocesses the year, and four jobs each scan its output.

Arguments: the job's name, what it reads, and where it writes.
"""

import sys

from pyspark.sql import Column, DataFrame, SparkSession, Window
from pyspark.sql import functions as F

COMPANIES = {"HV0002": "Juno", "HV0003": "Uber", "HV0004": "Via", "HV0005": "Lyft"}
SKIPPED_HOUR = 1710036000  # 2024-03-10 02:00


def wait_until(end: str) -> Column:
    start_s, end_s = F.unix_seconds("request_datetime"), F.unix_seconds(end)
    seconds = end_s - start_s - F.when((start_s < SKIPPED_HOUR) & (end_s >= SKIPPED_HOUR + 3600), 3600).otherwise(0)
    return F.when(seconds.between(0, 7200), seconds.cast("int"))


def preprocess(rows: DataFrame) -> DataFrame:
    names = F.create_map(*[F.lit(text) for pair in COMPANIES.items() for text in pair])
    month = F.substring("_metadata.file_name", -15, 7)
    return rows.where(F.trunc("pickup_datetime", "month") == F.concat(month, F.lit("-01")).cast("date")).select(
        month.alias("year_month"),
        F.coalesce(names[F.col("hvfhs_license_num")], "hvfhs_license_num", F.lit("Unknown")).alias("company"),
        "request_datetime",
        "pickup_datetime",
        F.coalesce("PULocationID", F.lit(264)).cast("int").alias("pu_location_id"),
        F.coalesce("DOLocationID", F.lit(264)).cast("int").alias("do_location_id"),
        wait_until("on_scene_datetime").alias("on_scene_seconds"),
        wait_until("pickup_datetime").alias("wait_seconds"),
        F.col("trip_time").cast("int").alias("trip_seconds"),
        "trip_miles",
        "base_passenger_fare",
        "tips",
        "driver_pay",
    )


def elapsed_for_eta_prediction(trips: DataFrame) -> DataFrame:
    return trips.where(F.col("wait_seconds").isNotNull()).select(
        "company",
        F.to_date("request_datetime").alias("date"),
        F.hour("request_datetime").alias("hour"),
        (F.weekday("request_datetime") + 1).alias("weekday"),
        "pu_location_id",
        "do_location_id",
        "on_scene_seconds",
        "wait_seconds",
        "trip_seconds",
    )


def avg_elapsed_by_month(trips: DataFrame) -> DataFrame:
    def quantile(share: float) -> Column:
        return F.expr(f"round(percentile_disc({share}) WITHIN GROUP (ORDER BY wait_seconds) / 60, 2)")

    return trips.groupBy("year_month", "company").agg(
        F.count("*").alias("trips"),
        F.count("on_scene_seconds").alias("on_scene_trips"),
        F.round(F.avg("on_scene_seconds") / 60, 2).alias("avg_on_scene_min"),
        F.count("wait_seconds").alias("pickup_trips"),
        F.round(F.avg("wait_seconds") / 60, 2).alias("avg_pickup_min"),
        quantile(0.5).alias("median_pickup_min"),
        quantile(0.9).alias("p90_pickup_min"),
    )


def share() -> Column:
    return 100 * F.col("trips") / F.sum("trips").over(Window.partitionBy("year_month"))


def market_share(trips: DataFrame) -> DataFrame:
    counts = trips.groupBy("year_month", "company").agg(F.count("*").alias("trips"))
    return counts.withColumn("share_pct", F.round(share(), 4))


def popular_location(trips: DataFrame) -> DataFrame:
    is_place = ~F.col("location_id").isin(264, 265)
    by_trips = Window.partitionBy("year_month", is_place).orderBy(F.desc("trips"))
    by_month = Window.partitionBy("location_id").orderBy("year_month")
    counts = trips.groupBy("year_month", F.col("pu_location_id").alias("location_id")).agg(F.count("*").alias("trips"))
    return counts.withColumns({"share": share(), "rank": F.when(is_place, F.rank().over(by_trips))}).select(
        F.lit("fhvhv").alias("service"),
        "year_month",
        "location_id",
        "trips",
        F.round("share", 4).alias("share_pct"),
        "rank",
        F.lag("rank").over(by_month).alias("prev_rank"),
        (F.lag("rank").over(by_month) - F.col("rank")).alias("rank_change"),
        F.round(F.col("share") - F.lag("share").over(by_month), 4).alias("share_change_pp"),
    )


def main(name: str, src: str, output: str) -> None:
    spark = (
        SparkSession.builder.appName(name)
        .config("spark.sql.session.timeZone", "UTC")
        .config("spark.sql.parquet.inferTimestampNTZ.enabled", "false")
        .config("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS")
        .config("spark.sql.shuffle.partitions", "8")
        .getOrCreate()
    )
    large = {job.__name__: job for job in (preprocess, elapsed_for_eta_prediction)}
    small = {job.__name__: job for job in (avg_elapsed_by_month, market_share, popular_location)}
    if name in large:
        large[name](spark.read.parquet(src)).write.mode("overwrite").parquet(output)
    else:
        small[name](spark.read.parquet(src)).coalesce(1).write.mode("overwrite").csv(output, header=True)
    spark.stop()


if __name__ == "__main__":
    main(*sys.argv[1:])
