from collections.abc import Iterable
from typing import Any

from airflow.sdk import TriggerRule, task

from tlc_airflow.command import TlcError


def fail_run_with(tasks: Iterable[Any]) -> None:
    """Airflow judges a run by its last tasks, so one that carries on after a failure would turn the run green."""

    @task(trigger_rule=TriggerRule.ONE_FAILED, retries=0)
    def fail_run() -> None:
        raise TlcError("Another task of this run failed. Its log says why.")

    fail_run().set_upstream(list(tasks))
