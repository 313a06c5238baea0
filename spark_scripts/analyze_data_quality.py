"""Writes how many rows each rule caught, by month. --src is what preprocess_data.py wrote."""

from tlc_spark.analyze import main

if __name__ == "__main__":
    main("data_quality")
