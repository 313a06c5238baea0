from typing import Any

from airflow.sdk import get_current_context, task

from tlc_airflow.command import TlcError


def judge_run_after(*last: Any) -> None:
    """Airflow judges a run by its last tasks, so one that carries on after a failure would turn the run green.

    This is a teardown, as those run even when someone has stopped the run by marking it failed.
    """

    @task(retries=0)
    def outcome() -> None:
        instance = get_current_context()["ti"]
        states = instance.get_task_states(dag_id=instance.dag_id, run_ids=[instance.run_id])[instance.run_id]
        failed = sorted(name for name, state in states.items() if state == "failed")
        if failed:
            raise TlcError(f"These tasks failed, and their logs say why: {', '.join(failed)}.")

    outcome().as_teardown(on_failure_fail_dagrun=True).set_upstream(list(last))
