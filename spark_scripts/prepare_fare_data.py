"""Filters and splits a month of taxi trips for the fare models. --src is a trip file."""

from tlc_spark.models.fare_data import main

if __name__ == "__main__":
    main()
