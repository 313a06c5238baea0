from datetime import timedelta

from airflow.sdk import CronTriggerTimetable


def at(cron: str) -> CronTriggerTimetable:
    """A DAG that has never run waits for its next time. Airflow's own grace is a tenth of the interval: three days.

    With none at all, the first run would be lost if the file were parsed before the scheduler had started it.
    """
    return CronTriggerTimetable(cron, timezone="UTC", run_immediately=timedelta(minutes=15))
