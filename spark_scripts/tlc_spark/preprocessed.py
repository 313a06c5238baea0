"""The layout of preprocessed trips.

Each month is a folder of Parquet files with a unique name. A pointer file next to the folder is written last, and names
the folder that is complete and current. A reader therefore never sees a partial month or a mix of two runs.

A month may have no copy of its trips, and only some of the rollups. Its pointer then names the trip file, from which a
reader computes whatever the folder lacks.
"""

from __future__ import annotations

import json
import posixpath
import re
from dataclasses import dataclass

from tlc_spark.datasets import Dataset, dataset_named
from tlc_spark.errors import Failure
from tlc_spark.storage import Entry, Storage, join, parent

# In format 1, trip_counts is grouped by day and zone, and has no columns for tips, pay, extreme fares or reversals.
# In format 2, a month has its trips and all rollups. Format 3 is written only for a month that lacks some of those.
COMPLETE_VERSION = 2
VERSION = 3


@dataclass(frozen=True)
class TripFile:
    url: str
    size: int


@dataclass(frozen=True)
class Month:
    dataset: Dataset
    folder: str
    parts: list[str]
    file_rows: int
    made_from: str
    version: int = COMPLETE_VERSION
    source: TripFile | None = None

    def rollup_url(self, name: str) -> str:
        """The rollup's Parquet file. Its name keeps Spark, or a search for *.parquet, from mistaking it for trips."""
        return join(self.folder, "_rollups", name)


def is_year(url: str) -> bool:
    return re.search(r"/\d{4}/*$", url) is not None


def files_below(storage: Storage, url: str) -> list[Entry]:
    """Returns the files in a folder and in its year folders."""
    entries = storage.entries(url)
    years = [storage.entries(entry.url) for entry in entries if entry.is_folder and is_year(entry.url)]
    return [entry for listing in [entries, *years] for entry in listing if not entry.is_folder]


def pointer_url(folder: str, dataset: Dataset) -> str:
    return join(folder, f"_{dataset.name}.json")


def find_pointers(storage: Storage, url: str) -> dict[Dataset, str]:
    named = [(dataset_named(entry.name[1:].removesuffix(".json")), entry) for entry in files_below(storage, url)]
    return {dataset: entry.url for dataset, entry in named if dataset}


def read_pointer(storage: Storage, url: str, dataset: Dataset) -> Month:
    pointer = json.loads(storage.read_text(url))
    if pointer["version"] > VERSION:
        raise Failure(f"{url} was written by a later release. Upgrade the Spark scripts.")
    folder = join(parent(url), pointer["folder"])
    source = pointer.get("source")
    file = TripFile(absolute(source["url"], parent(url)), source["size"]) if source else None
    facts = {name: pointer[name] for name in ("parts", "file_rows", "made_from", "version")}
    return Month(dataset, folder, **facts, source=file)


def write_pointer(storage: Storage, month: Month) -> None:
    folder, _, name = month.folder.rpartition("/")
    facts = {"folder": name, "parts": month.parts, "file_rows": month.file_rows, "made_from": month.made_from}
    if month.source:
        facts["source"] = {"url": relative(month.source.url, folder), "size": month.source.size}
    storage.write_text(pointer_url(folder, month.dataset), json.dumps({"version": month.version, **facts}, indent=2))


def relative(url: str, folder: str) -> str:
    """Returns `url` relative to a folder of the same bucket or file system, so that a lake can be moved as a whole."""
    (root, path), (folder_root, folder_path) = split_root(url), split_root(folder)
    return posixpath.relpath(path, folder_path) if root == folder_root else url


def absolute(url: str, folder: str) -> str:
    root, path = split_root(folder)
    return url if split_root(url)[0] else root + posixpath.normpath(posixpath.join(path, url))


def split_root(url: str) -> tuple[str, str]:
    """Splits `s3://bucket/a/b` into `s3://bucket` and `/a/b`. A relative path has no root."""
    root = re.match(r"[\w+]+:(//[^/]*)?(?=/|$)|", url)
    end = root.end() if root else 0
    return url[:end], url[end:] or "/"
