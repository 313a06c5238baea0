"""Records the event logs in logs/ by running jobs.py on the pyspark of this Python, which takes a few minutes.

Usage: python record.py [JOB...]

Each log is stripped of this machine's paths, names and settings, and is then compressed by Spark's own codec.
"""

import json
import re
import socket
import subprocess
import sys
import tempfile
from pathlib import Path

import pyspark
from jobs import JOBS

HERE = Path(__file__).resolve().parent
VERSION = ".".join(pyspark.__version__.split(".")[:2])
KEPT_SETTINGS = re.compile(r"spark\.(master|task\.|memory\.|sql\.adaptive|app\.name)")


def record(name: str, arguments: list[str]) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        logs = Path(folder, "logs")
        logs.mkdir()
        settings = {"enabled": "true", "dir": logs.as_uri(), "compress": "false", "rolling.enabled": "false"}
        flags = [f"--conf=spark.eventLog.{key}={value}" for key, value in settings.items()]
        flags += ["--conf=spark.ui.enabled=false", f"--conf=spark.pyspark.python={sys.executable}"]
        submit = [str(Path(pyspark.__file__).parent / "bin/spark-submit"), "--master", "local[2]", *flags, *arguments]
        subprocess.run([*submit, str(HERE / "jobs.py"), name], cwd=folder, check=True, capture_output=True)
        text = next(logs.glob("local-*")).read_text(encoding="utf-8")
    for private, public in {str(HERE): "/job", folder: "/data", sys.prefix: "/python"}.items():
        text = text.replace(private, public)
    text = re.sub(rf"\b({re.escape(socket.gethostname())}|\d+\.\d+\.\d+\.\d+)\b", "localhost", text)
    return [without_settings(line) for line in text.splitlines()]


def without_settings(line: str) -> str:
    event = json.loads(line)
    if event["Event"] == "SparkListenerEnvironmentUpdate":
        kept = {key: value for key, value in event["Spark Properties"].items() if KEPT_SETTINGS.match(key)}
        event = {"Event": event["Event"], "Spark Properties": kept}
    if "User" in event:
        event["User"] = "user"
    return json.dumps(event, separators=(",", ":"))


def save(context: pyspark.SparkContext, name: str, codec: str, lines: list[str]) -> None:
    jvm = context._jvm
    assert jvm
    codecs = getattr(getattr(jvm.org.apache.spark.io, "CompressionCodec$"), "MODULE$")
    file = jvm.java.io.FileOutputStream(str(HERE / "logs" / f"{name}-{VERSION}.{codec}"))
    stream = codecs.createCodec(jvm.org.apache.spark.SparkConf(), codec).compressedContinuousOutputStream(file)
    # Spark flushes its log whenever a stage ends.
    for part in re.split(r'(?m)^(?=\{"Event":"SparkListenerStageCompleted")', "\n".join(lines) + "\n"):
        stream.write(bytearray(part.encode()))
        stream.flush()
    stream.close()


def main() -> None:
    chosen = {job.__name__: flags for job, flags in JOBS.items() if job.__name__ in (sys.argv[1:] or job.__name__)}
    logs = {name: record(name, flags) for name, flags in chosen.items()}
    with pyspark.SparkContext("local[1]") as context:
        for name, lines in logs.items():
            for codec in ["zstd", "lz4", "snappy", "lzf"] if name == "retried_tasks" else ["zstd"]:
                save(context, name, codec, lines)


main()
