"""The two halves of a spark-submit whose JVM outlives its script. See warm-spark.ts."""

import fcntl
import json
import os
import runpy
import signal
import sys
import time
from pathlib import Path


def hold(slot):
    """Run by the real spark-submit, whose JVM lasts while this does."""
    gateway = {name: value for name, value in os.environ.items() if name.startswith("PYSPARK_GATEWAY")}
    Path(f"{slot}.new").write_text(json.dumps(gateway))
    Path(f"{slot}.new").rename(slot)
    signal.pause()


def take(slots):
    """The first slot that is free. Its lock goes with this process."""
    for _ in range(2400):
        for slot in filter(os.path.exists, slots):
            try:
                fcntl.flock(os.open(slot, os.O_RDONLY), fcntl.LOCK_EX | fcntl.LOCK_NB)
                return slot
            except BlockingIOError:
                pass
        time.sleep(0.1)
    sys.exit(f"No JVM came free. See {slots[0]}.log")


def submit(slots, *args):
    slot = take(slots.split(","))
    os.environ.update(json.loads(Path(slot).read_text()))
    from pyspark import SparkContext

    SparkContext._ensure_initialized()
    jvm = SparkContext._jvm
    left_open = getattr(getattr(jvm.org.apache.spark, "SparkContext$"), "MODULE$").getActive()
    if left_open.isDefined():
        left_open.get().stop()
    before = jvm.java.lang.System.getProperties().clone()
    while args[0].startswith("--"):
        option, value, *args = args
        if option == "--py-files":
            sys.path[:0] = value.split(",")
        elif option == "--conf":
            jvm.java.lang.System.setProperty(*value.split("=", 1))
        elif option not in ("--master", "--name"):
            sys.exit(f"This spark-submit does not know {option}")
    sys.argv = list(args)
    with open(f"{slot}.log") as log:
        log.seek(0, os.SEEK_END)
        try:
            runpy.run_path(args[0], run_name="__main__")
        finally:
            jvm.java.lang.System.setProperties(before)
            sys.stderr.write(log.read())


{"hold": hold, "submit": submit}[sys.argv[1]](*sys.argv[2:])
