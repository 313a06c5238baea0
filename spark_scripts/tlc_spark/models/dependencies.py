"""What pyspark.ml imports and a cluster's Python may lack. `tlc train` ships it, from requirements.txt."""

from __future__ import annotations

import importlib
import importlib.util
import sys

from tlc_spark.errors import Failure


def provide_dependencies() -> None:
    # From Python 3.12 on, distutils is there once setuptools has been imported.
    for package in ["numpy", *([] if importlib.util.find_spec("distutils") else ["setuptools"])]:
        if not importlib.util.find_spec(package):
            raise Failure(f"Training needs {package}, which {sys.executable} lacks. Install it, or use tlc train.")
        importlib.import_module(package)
