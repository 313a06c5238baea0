"""The files that come with the DAGs. A release is laid out as the repository is."""

import json
from pathlib import Path

# With its links resolved, so that a task keeps to one release even if the node switches to another meanwhile.
ROOT = Path(__file__).resolve().parents[2]
TLC = ROOT / "dist" / "tlc.js"

_steps = json.loads((ROOT / "spark_scripts" / "steps.json").read_text(encoding="utf-8"))
_services = json.loads((ROOT / "spark_scripts" / "services.json").read_text(encoding="utf-8"))

SERVICES: list[str] = list(_services["services"])
POOL: str = _steps["pool"]
PRIORITIES: dict[str, int] = {table["name"]: table["priority"] for table in _steps["tables"]}
