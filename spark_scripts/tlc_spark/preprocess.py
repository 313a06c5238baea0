"""The step that stores trips in one common schema, with their rollups (the counts that most tables are made from)."""

from __future__ import annotations

import argparse
import hashlib
import json
import time
import uuid
from dataclasses import replace

from pyspark.sql import DataFrame, SparkSession

from tlc_spark import definitions, preprocessed
from tlc_spark.datasets import Dataset, add_selection, dataset_named, select
from tlc_spark.errors import Failure, cause_of
from tlc_spark.preprocessed import Month, TripFile
from tlc_spark.session import run_in_parallel, spark_session
from tlc_spark.source import read_file, require_trips_in_month, rows_of
from tlc_spark.storage import Entry, Storage, join, parent, write_one_file

ABANDONED_MS = 24 * 3_600_000
# Timestamps rarely repeat, so dictionary encoding them costs more than it saves.
NO_DICTIONARY = {f"parquet.enable.dictionary#{name}": "false" for name in ("request_at", "pickup_at")}


def arguments() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description="Store the trips of TLC's files in one schema.")
    parser.add_argument("--src", required=True, help="a trip file, or a folder of them, directly or in year folders")
    parser.add_argument("--output", required=True, help="the folder for the trips; it has year folders if --src does")
    parser.add_argument("--force", action="store_true", help="also redo the months that are up to date")
    parser.add_argument("--unreadable", help="continue if a month fails, and record the reason in this JSON file")
    parser.add_argument("--rollups", type=rollup_names, help="store only these rollups (or none), and no trips")
    add_selection(parser)
    return parser


def rollup_names(text: str) -> list[str]:
    names = [] if text == "none" else text.replace(",", " ").split()
    if not set(names) <= set(definitions.rollups()):
        raise argparse.ArgumentTypeError(f"{text!r} is wrong. Give none, or some of {','.join(definitions.rollups())}.")
    return names


def main() -> None:
    args = arguments().parse_args()
    with spark_session("preprocess_data") as spark:
        run(spark, args)


def run(spark: SparkSession, args: argparse.Namespace) -> None:
    storage = Storage(spark)
    src, output = storage.qualified(args.src), storage.qualified(args.output)
    files = source_files(storage, src)
    chosen = select(files, args, storage)
    unreadable: dict[str, str] = {}

    def work(session: SparkSession, dataset: Dataset) -> None:
        file = files[dataset]
        folder = output if src in (file.url, parent(file.url)) else join(output, dataset.year)
        try:
            preprocess(session, dataset, file, folder, args.rollups, args.force)
        except Exception as error:
            unreadable[dataset.name] = f"{dataset.name} cannot be preprocessed: {cause_of(error)}"
            if not args.unreadable or len(chosen) == 1:
                raise Failure(unreadable[dataset.name]) from error
            print(unreadable[dataset.name])

    run_in_parallel(spark, work, chosen)
    if args.unreadable:
        storage.write_text(storage.qualified(args.unreadable), json.dumps(unreadable))


def source_files(storage: Storage, src: str) -> dict[Dataset, Entry]:
    entries = preprocessed.files_below(storage, src)
    named = [(dataset_named(entry.name.removesuffix(".parquet")), entry) for entry in entries]
    return {dataset: entry for dataset, entry in named if dataset}


def preprocess(
    spark: SparkSession, dataset: Dataset, file: Entry, folder: str, only_rollups: list[str] | None, force: bool
) -> None:
    """Stores a month's trips and all of its rollups or, with `only_rollups`, just those rollups."""
    storage = Storage(spark)
    sql = [definitions.shared_sql(name) for name in ["trips", *definitions.rollups()]]
    inputs = f"{file.size} {file.modified_ms} {sql} {definitions.services()}"
    made_from = hashlib.sha256(inputs.encode()).hexdigest()[:16]
    pointer = preprocessed.pointer_url(folder, dataset)
    old = preprocessed.read_pointer(storage, pointer, dataset) if storage.exists(pointer) else None
    # A month that has a copy of its trips keeps one, because the user's own jobs may read it.
    with_trips = only_rollups is None or bool(old and old.parts)
    rollups = definitions.rollups() if with_trips else only_rollups or []
    is_current = old and not force and old.made_from == made_from and old.parts == parts_in(storage, old.folder)
    if old and is_current and (old.parts or not with_trips):
        missing = [name for name in rollups if not storage.exists(old.rollup_url(name))]
        write_rollups(spark, old, file, missing)
        print(f"{dataset.name}: {'added ' + ', '.join(missing) if missing else 'up to date'}")
        return

    rows = read_file(spark, file.url)
    require_trips_in_month(rows, dataset)
    month = Month(dataset, join(folder, f"{dataset.name}.{uuid.uuid4().hex[:8]}"), [], rows.count(), made_from)
    if with_trips:
        # The service and the month are in the folder's name. As constant columns they would be slow to write.
        trips = rows_of("trips", rows, dataset).drop(*dataset.columns)
        with_wall_clock(trips).write.options(**NO_DICTIONARY).parquet(month.folder)
        month = replace(month, parts=parts_in(storage, month.folder))
    else:
        month = replace(month, version=preprocessed.VERSION, source=TripFile(file.url, file.size))
    write_rollups(spark, month, file, rollups)
    preprocessed.write_pointer(storage, month)
    remove_replaced(storage, month, old)
    print(f"{dataset.name}: preprocessed {month.file_rows} rows")


def write_rollups(spark: SparkSession, month: Month, file: Entry, names: list[str]) -> None:
    """Computes the rollups side by side, because a scan of a file with one row group is a single task."""

    def write(session: SparkSession, name: str) -> None:
        rows = rows_of(name, read_file(session, file.url), month.dataset)
        write_one_file(Storage(session), rows, month.rollup_url(name), month.folder)

    run_in_parallel(spark, write, names)


def with_wall_clock(trips: DataFrame) -> DataFrame:
    """Casts timestamps to a type without a time zone, so that no reader converts them."""
    return trips.selectExpr(
        *[f"CAST({name} AS TIMESTAMP_NTZ) AS {name}" if kind == "timestamp" else name for name, kind in trips.dtypes]
    )


def parts_in(storage: Storage, folder: str) -> list[str]:
    return [entry.name for entry in storage.entries(folder) if entry.name.endswith(".parquet")]


def remove_replaced(storage: Storage, new: Month, old: Month | None) -> None:
    """Removes the month's previous folder, and folders that killed runs left behind.

    A folder written in the last day is kept, because another run may still be writing it.
    """
    for entry in storage.entries(parent(new.folder)):
        if not entry.name.startswith(f"{new.dataset.name}.") or not entry.is_folder or entry.url == new.folder:
            continue
        written = storage.newest_file_ms(entry.url)
        if (old and entry.url == old.folder) or (written is not None and written < time.time() * 1000 - ABANDONED_MS):
            storage.remove(entry.url)
