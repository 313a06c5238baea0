"""The step that computes one table from preprocessed trips."""

from __future__ import annotations

import argparse
import json

from pyspark.sql import SparkSession

from tlc_spark import definitions, preprocessed, table_csv, views
from tlc_spark.datasets import Dataset, add_selection, select
from tlc_spark.definitions import Table
from tlc_spark.preprocessed import Month
from tlc_spark.session import run_in_parallel, spark_session
from tlc_spark.storage import Storage, join, parent, write_one_file


def arguments(table_name: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description="Compute a table from preprocessed trips.")
    parser.add_argument("--src", required=True, help="the --output of preprocess_data.py")
    parser.add_argument("--output", required=True, help="the table's folder")
    parser.add_argument("--zones", help="TLC's zone list; by default the one in the lake that --src is in")
    parser.add_argument("--unreadable", help="the file in which preprocess_data.py named the months to leave out")
    if table_name is None:
        parser.add_argument("--table", required=True, help="a table of steps.json")
    add_selection(parser)
    return parser


def main(table_name: str | None = None) -> None:
    args = arguments(table_name).parse_args()
    with spark_session(table_name or args.table) as spark:
        run(spark, definitions.table(table_name or args.table), args)


def run(spark: SparkSession, table: Table, args: argparse.Namespace) -> None:
    storage = Storage(spark)
    src, output = storage.qualified(args.src), storage.qualified(args.output)
    pointers = preprocessed.find_pointers(storage, src)
    unreadable = json.loads(storage.read_text(args.unreadable)) if args.unreadable else {}
    available = [dataset for dataset in pointers if dataset.service in table.services]
    wanted = [
        dataset
        for dataset in select(available, args, storage, unreadable)
        if dataset.name not in unreadable and not (table.previous_month and dataset.previous.name in unreadable)
    ]
    if not wanted:
        print(f"{table.name}: no month is left to compute")
        return
    months = needed_months(storage, src, pointers, wanted, table)
    zones = views.read_zones(storage, args.zones, src)

    def write_parquet(session: SparkSession, month: Month) -> None:
        views.create(session, [month], zones, table)
        rows = session.sql(table.sql).select(*table.columns)
        write_one_file(storage, rows, join(output, f"{month.dataset.name}.parquet"), parent(output))

    if table.parquet:
        run_in_parallel(spark, write_parquet, months)
    else:
        views.create(spark, months, zones, table)
        rows = [row.asDict() for row in spark.sql(table.sql).select(*table.columns).collect()]
        storage.write_text(join(output, f"{table.name}.csv"), table_csv.render(table, rows, wanted))
    print(f"{table.name}: written to {output}")


def needed_months(
    storage: Storage, src: str, pointers: dict[Dataset, str], wanted: list[Dataset], table: Table
) -> list[Month]:
    """Returns the wanted months, plus the month before each if the table compares with it.

    If `src` is a year's folder, the December before is in the previous year's folder.
    """
    needed = set(wanted)
    if table.previous_month:
        other_years = preprocessed.find_pointers(storage, parent(src)) if preprocessed.is_year(src) else {}
        pointers = {**other_years, **pointers}
        needed |= {dataset.previous for dataset in wanted} & pointers.keys()
    return [preprocessed.read_pointer(storage, pointers[dataset], dataset) for dataset in sorted(needed)]
