"""Writes each company's share of the trips by month. --src is what preprocess_data.py wrote."""

from tlc_spark.analyze import main

if __name__ == "__main__":
    main("market_share")
