"""Writes a row for each trip whose wait counts, as training data. --src is what preprocess_data.py wrote."""

from tlc_spark.analyze import main

if __name__ == "__main__":
    main("elapsed_for_eta_prediction")
