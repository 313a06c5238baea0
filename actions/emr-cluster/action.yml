name: EMR cluster
description: Creates, terminates or reaps Amazon EMR clusters, without leaving one running or starting one twice.
inputs:
  operation:
    description: "`create`, `terminate` or `reap`."
    default: create
  name:
    description: >-
      The cluster's name; `tlc-actions` if empty. `terminate` ends every cluster of this name that the run created, so
      give clusters with different lifetimes different names.
  cluster-id:
    description: >-
      For `create`: a cluster to use if it is alive, and to replace if it is not. For `terminate`: the cluster to end;
      it may be empty or gone.
  log-uri:
    description: The `s3://` prefix for EMR's logs. `create` requires it.
  keep:
    description: Hands the cluster on to later jobs. Otherwise it is terminated when this job ends.
    default: "false"
  shared:
    description: >-
      Uses any live cluster of this name, or else creates one for all runs to share, which only its idle timeout or
      `force` ends.
    default: "false"
  release:
    description: The EMR release label.
    default: emr-7.14.0
  applications:
    description: The applications to install, with commas between them.
    default: Spark
  instance-type:
    description: The EC2 type of the nodes.
    default: m5.xlarge
  primary-instance-type:
    description: The type of the primary node, if it differs.
  core-count:
    description: The number of core nodes, besides the primary.
    default: "2"
  spot-task-count:
    description: The number of Spot task nodes. They are bought on demand if Spot has none within five minutes of the launch.
    default: "0"
  max-nodes:
    description: Turns managed scaling on, up to this many core and task nodes.
  step-concurrency:
    description: How many steps run at a time. Executors are sized so that each gets its share.
    default: "2"
  subnet-id:
    description: The subnet, or several for EMR to choose from.
  security-groups:
    description: Security groups to add to every node, besides those that EMR manages.
  key-pair:
    description: An EC2 key pair, for SSH. The actions need none.
  service-role:
    description: EMR's service role.
    default: EMR_DefaultRole
  instance-profile:
    description: The instance profile of the nodes.
    default: EMR_EC2_DefaultRole
  tags:
    description: A `key=value` on each line.
  bootstrap-actions:
    description: An `s3://` script and its arguments on each line.
  trusted-registries:
    description: The Docker registries that a step's `docker-image` may come from.
  glue-catalog:
    description: Makes the Glue Data Catalog Spark's metastore.
    default: "false"
  config:
    description: >-
      Any other RunJobFlow fields, or a list of classifications, as JSON or YAML or the path of such a file. They win over
      the other inputs. The runner prints inputs, so give secret settings in the variable `EMR_SECRET_CONFIG`, in the same form.
  idle-timeout-minutes:
    description: EMR ends the cluster once it has been idle for this long. It cannot be turned off.
    default: "30"
  launch-timeout-minutes:
    description: A cluster that is not ready by then is terminated.
    default: "30"
  launch-attempts:
    description: How often to try when EC2 has no capacity or EMR has a fault of its own.
    default: "2"
  force:
    description: For `terminate`. Ends `cluster-id` even if it is shared or this repository did not create it.
    default: "false"
  max-age-hours:
    description: For `reap`. An older cluster is ended whatever the state of its run.
    default: "12"
  dry-run:
    description: Launches and ends nothing. `create` shows its request, and the others say what they would end.
    default: "false"
  github-token:
    description: "For `reap`. Needs the permission `actions: read`."
    default: ${{ github.token }}
  hourly-price:
    description: Dollars an hour for one instance, EMR's fee included, for the cost estimate. Known for m5.xlarge in us-east-1.
  role-to-assume:
    description: >-
      An IAM role to sign in to with the job's OIDC token, again whenever the credentials near their end. Needs the
      permission `id-token: write`. Without it, `TLC_ROLE_TO_ASSUME`, or else the AWS SDK's usual environment.
  aws-region:
    description: The region. Without it, `AWS_REGION`.
  poll-seconds:
    description: Seconds between two looks at EMR. Without it, `TLC_EMR_POLL_SECONDS`, or else 15.
  job-key:
    description: Tells this leg of a matrix from the others, so that a retried job finds its own work again.
    default: ${{ toJSON(matrix) }}
outputs:
  cluster-id:
    description: "After `create`: the id of the cluster, which is ready for steps."
  created:
    description: "After `create`: `false` if the cluster was passed in or shared, and running already."
  terminated:
    description: "After `terminate` and `reap`: the ids of the clusters that were ended, as a JSON list."
  cancelled:
    description: "After `reap`: the ids of the Serverless runs that were cancelled, as a JSON list."
runs:
  using: node24
  main: ../../dist/emr-cluster.js
  post: ../../dist/emr-cluster-post.js
branding:
  icon: server
  color: orange
