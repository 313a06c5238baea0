"""What pyspark.ml imports and a cluster's Python may lack. `tlc train` ships it; a script run by hand may not."""

from __future__ import annotations

import atexit
import importlib.util
import shutil
import site
import subprocess
import sys
import tempfile

from tlc_spark.definitions import read_text
from tlc_spark.errors import Failure

# Each module, and the line of requirements.txt that provides it.
PACKAGES = {"numpy": "numpy", "distutils": "setuptools"}


def provide_dependencies() -> None:
    """Installs what is missing into a folder that lasts as long as this process."""
    # From Python 3.12 on, distutils is there once setuptools has been imported.
    if not importlib.util.find_spec("distutils") and importlib.util.find_spec("setuptools"):
        importlib.import_module("setuptools")
    missing = tuple(package for module, package in PACKAGES.items() if not importlib.util.find_spec(module))
    if not missing:
        return
    names = " and ".join(missing)
    print(f"{sys.executable} lacks {names}: installing a copy for this step alone", flush=True)
    wanted = [line.split()[0] for line in read_text("requirements.txt").splitlines() if line.startswith(missing)]
    folder = tempfile.mkdtemp(prefix="tlc-packages-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-cache-dir", "--only-binary=:all:"]
    if subprocess.run([*pip, "--target", folder, *wanted]).returncode != 0:
        raise Failure(
            f"Training needs {names}, and pip could not get a copy. Install one for {sys.executable}, or use tlc train."
        )
    site.addsitedir(folder)
