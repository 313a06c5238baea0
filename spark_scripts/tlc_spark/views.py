"""The views that a table's SQL may read: trips, the rollups, files and zones."""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Sequence
from functools import reduce
from typing import Optional

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F

from tlc_spark import definitions
from tlc_spark.definitions import Table
from tlc_spark.errors import Failure
from tlc_spark.preprocessed import Month
from tlc_spark.source import read_file, rows_of, rows_of_raw
from tlc_spark.storage import Storage, escape_glob, join, parent

Zone = tuple[int, Optional[str], Optional[str]]
ZONE_COLUMNS = "location_id INT, zone STRING, borough STRING"


def create(spark: SparkSession, months: list[Month], zones: list[Zone], table: Table) -> None:
    """Creates the views that the table reads."""
    if not table.rollups_only:
        reduce(DataFrame.union, [read_trips(spark, month) for month in months]).createOrReplaceTempView("trips")
    for name in filter(table.reads, definitions.rollups()):
        read_rollup(spark, name, months).createOrReplaceTempView(name)
    if table.reads("files"):
        files = [(*month.dataset, month.file_rows) for month in months]
        small_table(spark, files, "service STRING, year_month STRING, file_rows BIGINT").createOrReplaceTempView(
            "files"
        )
    if table.reads("zones"):
        small_table(spark, zones, ZONE_COLUMNS).createOrReplaceTempView("zones")


def read_rollup(spark: SparkSession, name: str, months: list[Month]) -> DataFrame:
    def read(rollup: str, *some: Month) -> DataFrame:
        return spark.read.parquet(*[escape_glob(month.rollup_url(rollup)) for month in some])

    old = [month for month in months if month.version < 2 and name != "wait_counts"]
    parts = [from_format_1(name, read("trip_counts", month), read_trips(spark, month), month) for month in old]
    storage = Storage(spark)
    lacking = [month for month in months if month.source and not storage.exists(month.rollup_url(name))]
    parts += [from_trip_file(spark, name, month) for month in lacking]
    rest = [month for month in months if month not in old + lacking]
    return reduce(DataFrame.unionByName, [*parts, read(name, *rest)] if rest else parts)


def from_trip_file(spark: SparkSession, name: str, month: Month) -> DataFrame:
    """Computes the trips, or a rollup, that a preprocessed month did not store."""
    file = month.source
    if not file or [entry.size for entry in Storage(spark).entries(file.url)] != [file.size]:
        raise Failure(f"The trip file of {month.dataset.name} has changed or is gone. Run preprocess_data.py again.")
    return rows_of(name, read_file(spark, file.url), month.dataset)


def from_format_1(name: str, old: DataFrame, trips: DataFrame, month: Month) -> DataFrame:
    """Rebuilds `zone_counts` or `trip_counts` for a month stored in format 1, which had one rollup for both."""
    if name == "zone_counts":
        return old.select("service", "year_month", "pu_location_id", "lossy_cast", "trips")
    raw = trips.selectExpr("*", "company AS license", "pickup_at AS dropoff_at", "request_at AS on_scene_at")
    counts = rows_of_raw(name, raw.drop(*month.dataset.columns), month.dataset).cache()
    # The stored trips have no drop-off times, so the new counts show no drop-off before a pickup. To restore the old
    # rollup's count, add two rows: one adds that many trips with the flag set, and one subtracts them without it.
    early = old.where("dropoff_before_pickup").groupBy().sum("trips").collect()[0][0] or 0
    model = counts.orderBy(*counts.columns).limit(1)
    for column in [column for column in counts.columns if column.endswith("_e4")]:
        model = model.withColumn(column, F.lit(None))
    pair = [
        model.withColumns({"dropoff_before_pickup": F.lit(sign > 0), "trips": F.lit(sign * early)}) for sign in (1, -1)
    ]
    return reduce(DataFrame.unionByName, [counts, *pair])


def read_trips(spark: SparkSession, month: Month) -> DataFrame:
    """Reads a month's trips, with their times as TIMESTAMP, which every time function accepts.

    The times are stored as TIMESTAMP_NTZ. Overriding the schema is faster than casting them.
    """
    if month.source:
        return from_trip_file(spark, "trips", month)
    parts = [escape_glob(join(month.folder, part)) for part in month.parts]
    columns = [f"{name} {kind.removesuffix('_ntz')}" for name, kind in spark.read.parquet(*parts).dtypes]
    trips = spark.read.schema(", ".join(columns)).parquet(*parts)
    return trips.select(*[F.lit(value).alias(name) for name, value in month.dataset.columns.items()], "*")


def small_table(spark: SparkSession, rows: Sequence[Sequence[object]], schema: str) -> DataFrame:
    """Builds a DataFrame from a few rows. Unlike createDataFrame, this needs no Python on the executors."""
    names = [column.split()[0] for column in schema.split(",")]
    text = json.dumps([dict(zip(names, row)) for row in rows])
    return spark.range(1).select(F.inline(F.from_json(F.lit(text), f"ARRAY<STRUCT<{schema}>>")))


def read_zones(storage: Storage, url: str | None, src: str) -> list[Zone]:
    """Reads the zone list at `url`. Without a URL, uses the list in the lake that contains `src`, if there is one."""
    if url is None:
        lakes = [parent(parent(src)), parent(parent(parent(src)))]
        guesses = [join(lake, "reference", "taxi_zone_lookup.csv") for lake in lakes if "/" in lake.replace("//", "")]
        url = next(filter(storage.exists, guesses), None)
    if url is None:
        return []
    try:
        rows = csv.DictReader(io.StringIO(storage.read_text(url)))
        return [(int(row["LocationID"]), row["Zone"] or None, row["Borough"] or None) for row in rows]
    except (KeyError, ValueError):
        raise Failure(
            f"{url} is not a UTF-8 CSV file with LocationID, Borough and Zone. Give such a file as --zones."
        ) from None
