"""Writes trips and revenue by day. --src is what preprocess_data.py wrote."""

from tlc_spark.analyze import main

if __name__ == "__main__":
    main("daily_metrics")
