"""The fare and wait models. src/trips/models/ scores their portable form."""

from tlc_spark.models.dependencies import provide_dependencies

provide_dependencies()  # before any module here imports pyspark.ml
