"""Writes waiting times by company and month. --src is what preprocess_data.py wrote."""

from tlc_spark.analyze import main

if __name__ == "__main__":
    main("avg_elapsed_by_month")
