"""Writes the ranking of pickup zones by month. --src is what preprocess_data.py wrote."""

from tlc_spark.analyze import main

if __name__ == "__main__":
    main("popular_location")
