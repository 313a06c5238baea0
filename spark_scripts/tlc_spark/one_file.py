"""Writes rows as a single Parquet file, which unlike Spark's folders can be replaced in one move."""

from __future__ import annotations

import uuid

from pyspark.sql import DataFrame

from tlc_spark.storage import Storage, join


def write_one_file(storage: Storage, rows: DataFrame, url: str, work_folder: str) -> None:
    aside = join(work_folder, f".{uuid.uuid4()}.partial")
    rows.coalesce(1).write.parquet(aside)
    [part] = [entry for entry in storage.entries(aside) if entry.name.endswith(".parquet")]
    storage.move(part.url, url)
    storage.remove(aside)
