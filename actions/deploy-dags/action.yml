name: Deploy Airflow DAGs
description: Stages a folder of DAGs on an Airflow node, checks it, and switches to it atomically.
inputs:
  source:
    description: The folder of DAGs in the checkout. Needed to `deploy`, `plan` and `stage`, unless `release` names a kept one.
  destination:
    description: Airflow's DAGs folder on this node. Needed for all but `plan`.
  operation:
    description: "`deploy`, `rollback`, or a part of a deployment to several nodes: `plan`, `stage`, `switch`, `confirm`, `undo`."
    default: deploy
  release:
    description: >-
      The hash of a release. Needed to `switch`, `confirm` and `undo`. With `source`, the files must have this hash;
      without, it names a release that the node still keeps.
  releases:
    description: Where releases are kept, outside the DAGs folder. Without it, `<destination>.releases/<repository name>`.
  python:
    description: The Python of Airflow's environment. Without it, the one beside `airflow` on the PATH, or else `python3`.
  with-tlc:
    description: Put this action's `tlc` command and Spark scripts in the release. This project's DAGs need them.
    default: "true"
  create-pool:
    description: While staging, create the pool that this project's DAGs use if it is missing. The node must reach Airflow's database.
    default: "false"
  nodes:
    description: For `plan`, the labels of the nodes' runners with commas between them. `label=/path` gives one its own DAGs folder.
outputs:
  release:
    description: The hash of the release that was planned or staged, or else of the one that the node is now on.
  previous:
    description: The hash of the release that `rollback` would return to.
  changed:
    description: Whether the node is on another release than before.
  matrix:
    description: From `plan`, a job matrix with `node`, `folder` and `first` for each node.
runs:
  using: node24
  main: ../../dist/deploy-dags.js
branding:
  icon: upload
  color: yellow
