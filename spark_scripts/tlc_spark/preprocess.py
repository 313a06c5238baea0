"""The step that stores trips in one schema, with their rollups."""

from __future__ import annotations

import argparse
import hashlib
import json
import time
import uuid

from pyspark.sql import DataFrame, SparkSession

from tlc_spark import definitions, preprocessed
from tlc_spark.datasets import Dataset, add_selection, dataset_named, select
from tlc_spark.errors import Failure, cause_of
from tlc_spark.one_file import write_one_file
from tlc_spark.session import side_by_side, spark_session
from tlc_spark.source import read_file, refuse_other_months, rows_of
from tlc_spark.storage import Entry, Storage, join, parent

ABANDONED_MS = 24 * 3_600_000
# Few times repeat, so a dictionary of them costs more to build than it saves.
NO_DICTIONARY = {f"parquet.enable.dictionary#{name}": "false" for name in ("request_at", "pickup_at")}


def main() -> None:
    parser = argparse.ArgumentParser(description="Store the trips of TLC's files in one schema.")
    parser.add_argument("--src", required=True, help="a file with TLC's name, a folder of them, or one of year folders")
    parser.add_argument("--output", required=True, help="the folder for the trips; it gets year folders as --src has")
    parser.add_argument("--force", action="store_true", help="also redo the months that are up to date")
    parser.add_argument("--unreadable", help="carry on past a month that fails, and say why in this JSON file")
    add_selection(parser)
    args = parser.parse_args()

    with spark_session("preprocess_data") as spark:
        storage = Storage(spark)
        src, output = storage.qualified(args.src), storage.qualified(args.output)
        files = source_files(storage, src)

        unreadable: dict[str, str] = {}

        def work(session: SparkSession, dataset: Dataset) -> None:
            file = files[dataset]
            folder = output if src in (file.url, parent(file.url)) else join(output, dataset.year)
            try:
                preprocess(session, storage, dataset, file, folder, args.force)
            except Exception as error:
                unreadable[dataset.name] = f"{dataset.name} cannot be preprocessed: {cause_of(error)}"
                if not args.unreadable or len(chosen) == 1:
                    raise Failure(unreadable[dataset.name]) from error
                print(unreadable[dataset.name])

        chosen = select(files, args, storage)
        side_by_side(spark, work, chosen)
        if args.unreadable:
            storage.write_text(storage.qualified(args.unreadable), json.dumps(unreadable))


def source_files(storage: Storage, src: str) -> dict[Dataset, Entry]:
    entries = preprocessed.files_below(storage, src)
    named = [(dataset_named(entry.name.removesuffix(".parquet")), entry) for entry in entries]
    return {dataset: entry for dataset, entry in named if dataset}


def preprocess(spark: SparkSession, storage: Storage, dataset: Dataset, file: Entry, folder: str, force: bool) -> None:
    sql = [definitions.shared_sql(name) for name in ["trips", *definitions.rollups()]]
    recipe = f"{file.size} {file.modified_ms} {sql} {definitions.services()}"
    made_from = hashlib.sha256(recipe.encode()).hexdigest()[:16]
    pointer = preprocessed.pointer_url(folder, dataset)
    old = preprocessed.read_pointer(storage, pointer, dataset) if storage.exists(pointer) else None
    if old and not force and old.made_from == made_from and is_whole(storage, old):
        print(f"{dataset.name}: up to date")
        return

    rows = read_file(spark, file.url)
    refuse_other_months(rows, dataset)
    target = join(folder, f"{dataset.name}.{uuid.uuid4().hex[:8]}")
    trips = rows_of("trips", rows, dataset).drop(*dataset.columns)  # a constant costs as much to write as any column
    with_wall_clock(trips).write.options(**NO_DICTIONARY).parquet(target)
    month = preprocessed.Month(dataset, target, parts_in(storage, target), rows.count(), made_from)
    for name in definitions.rollups():
        write_one_file(storage, rows_of(name, rows, dataset), month.rollup_url(name), target)
    preprocessed.write_pointer(storage, month)
    remove_replaced(storage, month, old)
    print(f"{dataset.name}: preprocessed {month.file_rows} rows")


def with_wall_clock(trips: DataFrame) -> DataFrame:
    """Stores times with no zone, so that no reader converts them."""
    return trips.selectExpr(
        *[f"CAST({name} AS TIMESTAMP_NTZ) AS {name}" if kind == "timestamp" else name for name, kind in trips.dtypes]
    )


def parts_in(storage: Storage, folder: str) -> list[str]:
    return [entry.name for entry in storage.entries(folder) if entry.name.endswith(".parquet")]


def is_whole(storage: Storage, month: preprocessed.Month) -> bool:
    rollups = [month.rollup_url(name) for name in definitions.rollups()]
    return month.parts == parts_in(storage, month.folder) and all(map(storage.exists, rollups))


def remove_replaced(storage: Storage, new: preprocessed.Month, old: preprocessed.Month | None) -> None:
    """Removes the copy that was current, and what killed runs left. Another run may still be writing the rest."""
    for entry in storage.entries(parent(new.folder)):
        if not entry.name.startswith(f"{new.dataset.name}.") or not entry.is_folder or entry.url == new.folder:
            continue
        written = storage.newest_file_ms(entry.url)
        if (old and entry.url == old.folder) or (written is not None and written < time.time() * 1000 - ABANDONED_MS):
            storage.remove(entry.url)
