from typing import Optional

from airflow.sdk import Param


def optional_text(description: str, default: Optional[str] = None) -> Param:
    """A parameter that tlc checks. A year may as well come as a number."""
    return Param(default, type=["string", "integer", "null"], description=description)
