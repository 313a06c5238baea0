"""Fits, scores and saves the wait model. --src is a file that prepare_eta_prediction.py wrote."""

from tlc_spark.models.wait import main

if __name__ == "__main__":
    main()
