"""Loads the DAGs from two incomplete copies and from a git repository. See loading.system.test.ts."""

import json
import os
import sys
from pathlib import Path
from unittest.mock import patch

import pendulum
from airflow.dag_processing.dagbag import BundleDagBag
from airflow.providers.git.bundles.git import GitDagBundle
from airflow.serialization.decoders import decode_timetable
from airflow.serialization.encoders import encode_timetable
from airflow.timetables.base import TimeRestriction


def load(folder, more=lambda _: {}):
    """As if in a new process."""
    path = list(sys.path)
    bag = BundleDagBag(dag_folder=folder, bundle_path=Path(folder))
    found = {"dags": sorted(bag.dag_ids), "errors": list(bag.import_errors.values())}
    found.update({} if found["errors"] else more(bag))
    sys.path[:] = path
    for name in [name for name in sys.modules if name.startswith("tlc_airflow")]:
        del sys.modules[name]
    return found


def first_run(dag, now):
    timetable = decode_timetable(encode_timetable(dag.timetable))
    with patch("airflow.timetables.trigger.utcnow", return_value=pendulum.parse(now)):
        restriction = TimeRestriction(dag.start_date, None, dag.catchup)
        return timetable.next_dagrun_info(last_automated_data_interval=None, restriction=restriction).run_after


def use(bag):
    times = ["2026-03-11T09:00:00+00:00", "2026-03-10T08:18:00+00:00"]
    return {
        "status": sys.modules["tlc_airflow.command"].tlc("status"),
        "firstRuns": {now: first_run(bag.dags["train_taxi_fare_model"], now).isoformat() for now in times},
    }


def from_git(name, repository, subdir):
    bundle = GitDagBundle(name=name, repo_url=repository, tracking_ref="main", subdir=subdir)
    bundle.initialize()
    return load(bundle.path, use)


def log_key():
    os.environ["AIRFLOW__API__SECRET_KEY"] = "shared by every node"
    from airflow.utils.serve_logs.log_server import create_app

    return create_app().state.signer.secret_key


alone, folder, repository, result = sys.argv[1:]
loaded = {
    "alone": load(alone),
    "folder": load(folder),
    "subdir": from_git("subdir", repository, "airflow_dags"),
    "whole": from_git("whole", repository, None),
    "logKey": log_key(),
}
Path(result).write_text(json.dumps(loaded))
