"""Prints what the saved pipelines predict for a CSV file, as a user with nothing but Spark would get it."""

import json
import sys

from pyspark.ml import PipelineModel
from pyspark.sql import SparkSession
from pyspark.sql.functions import expr

path, fare, reference, wait = sys.argv[1:]
spark = SparkSession.builder.getOrCreate()
spark.sparkContext.setLogLevel("WARN")
trips = spark.read.csv(path, header=True, inferSchema=True)
requests = trips.withColumns({"hour": expr("hour(pickup_datetime)"), "weekday": expr("weekday(pickup_datetime) + 1")})


def answers(folder, frame, *columns):
    return PipelineModel.load(folder).transform(frame).orderBy("id").select(*columns).collect()


totals = [answers(folder, trips, "predicted_total") for folder in (fare, reference)]
print(json.dumps([*totals, answers(wait, requests, "median_wait_min", "p90_wait_min")]))
