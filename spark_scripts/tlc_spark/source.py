"""Reads one of TLC's files as trips, or as a rollup of them."""

from __future__ import annotations

from pyspark.sql import DataFrame, SparkSession

from tlc_spark import definitions
from tlc_spark.datasets import Dataset
from tlc_spark.errors import Failure
from tlc_spark.storage import literal


def read_file(spark: SparkSession, url: str) -> DataFrame:
    return spark.read.parquet(literal(url))


def rows_of(name: str, file: DataFrame, dataset: Dataset) -> DataFrame:
    """The rows of sql/shared/<name>.sql: the trips or a rollup. It replaces the session's view `raw`."""
    raw_view(file, dataset).createOrReplaceTempView("raw")
    sql = definitions.shared_sql(name).replace("${year}", dataset.year).replace("${month}", dataset.month[5:])
    labels = ", ".join(f"'{value}' AS {column}" for column, value in dataset.columns.items())
    return file.sparkSession.sql(sql.replace("${dataset}", labels))


def raw_view(file: DataFrame, dataset: Dataset) -> DataFrame:
    schema = definitions.services()
    service = schema["services"][dataset.service]
    found = {name.lower(): kind for name, kind in file.dtypes}
    lacking = [[name for name in layout if name.lower() not in found] for layout in service["layouts"]]
    if all(lacking):
        raise Failure(f"{dataset.name} has no column {', '.join(lacking[0])}. Fetch it again from TLC.")

    columns = []
    unreadable = ["false"]
    for raw, wanted in schema["types"].items():
        name = service["columns"].get(raw, "").lower()
        value = cast(name, found.get(name), wanted)
        columns.append(f"{value} AS {raw}")
        if found.get(name) == "string" and wanted != "STRING":
            unreadable.append(f"(`{name}` IS NOT NULL AND {value} IS NULL)")
    return file.selectExpr(*columns, f"{' OR '.join(unreadable)} AS unreadable")


def cast(name: str, found: str | None, wanted: str) -> str:
    if wanted == "TIMESTAMP" and found == "bigint":
        # Nanoseconds, which Spark reads only as numbers.
        return f"timestamp_micros(`{name}` DIV 1000)"
    if found is None or (wanted == "TIMESTAMP" and not found.startswith(("timestamp", "string"))):
        return f"CAST(NULL AS {wanted})"
    return f"try_cast(`{name}` AS {wanted})"
