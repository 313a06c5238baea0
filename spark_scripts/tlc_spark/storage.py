"""Files at any Hadoop URL, through the JVM that Spark already has."""

from __future__ import annotations

import re
import uuid
from typing import Any, NamedTuple

from pyspark.sql import SparkSession

from tlc_spark.errors import Failure


class Entry(NamedTuple):
    url: str
    name: str
    is_folder: bool
    size: int
    modified_ms: int


def join(url: str, *parts: str) -> str:
    return "/".join([url.rstrip("/"), *parts])


def parent(url: str) -> str:
    return url.rstrip("/").rpartition("/")[0]


def literal(url: str) -> str:
    """A URL for Spark's readers, which would take some characters as a pattern."""
    return re.sub(r"([\\*?\[\]{}])", r"\\\1", url)


class Storage:
    def __init__(self, spark: SparkSession) -> None:
        context: Any = spark.sparkContext
        self._jvm = context._jvm
        self._conf = context._jsc.hadoopConfiguration()

    def qualified(self, url: str) -> str:
        system, path = self._open(url)
        return str(system.makeQualified(path).toString())

    def exists(self, url: str) -> bool:
        system, path = self._open(url)
        return bool(system.exists(path))

    def entries(self, url: str) -> list[Entry]:
        """What a folder holds, or the file itself. Nothing if there is neither."""
        system, path = self._open(url)
        found = system.listStatus(path) if system.exists(path) else []
        urls = [(str(status.getPath().toString()), status) for status in found]
        return sorted(
            Entry(url, url.rpartition("/")[2], status.isDirectory(), status.getLen(), status.getModificationTime())
            for url, status in urls
        )

    def read_text(self, url: str) -> str:
        system, path = self._open(url)
        if not system.exists(path):
            raise Failure(f"{url} does not exist. Check the path.")
        stream = system.open(path)
        try:
            return bytes(self._jvm.org.apache.commons.io.IOUtils.toByteArray(stream)).decode("utf-8-sig")
        finally:
            stream.close()

    def write_text(self, url: str, text: str) -> None:
        """All or nothing."""
        aside = join(parent(url), f".{uuid.uuid4()}.partial")
        system, path = self._open(aside)
        stream = system.create(path, True)
        try:
            stream.write(bytearray(text.encode()))
        finally:
            stream.close()
        self.move(aside, url)

    def move(self, source: str, target: str) -> None:
        system, from_path = self._open(source)
        _, to_path = self._open(target)
        system.mkdirs(to_path.getParent())
        # Only a local file system renames onto a file that exists.
        if system.getUri().getScheme() != "file":
            system.delete(to_path, False)
        if not system.rename(from_path, to_path):
            raise Failure(f"Cannot write {target}. Check the permissions there.")

    def remove(self, url: str) -> None:
        system, path = self._open(url)
        system.delete(path, True)

    def _open(self, url: str) -> tuple[Any, Any]:
        path = self._jvm.org.apache.hadoop.fs.Path(url)
        system = path.getFileSystem(self._conf)
        # The usual local file system keeps a .crc beside each file, which goes stale when the other engine writes.
        return (system.getRawFileSystem() if system.getUri().getScheme() == "file" else system), path
