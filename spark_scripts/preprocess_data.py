"""Stores the trips of TLC's files in one schema. Months that are already there are left as they are."""

from tlc_spark.preprocess import main

if __name__ == "__main__":
    main()
