"""Fits, scores and saves the fare models. --src holds what prepare_fare_data.py and tune_fare_model.py wrote."""

from tlc_spark.models.fare import main

if __name__ == "__main__":
    main()
