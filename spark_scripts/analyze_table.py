"""Writes the table of steps.json that --table names. --src is what preprocess_data.py wrote."""

from tlc_spark.analyze import main

if __name__ == "__main__":
    main()
