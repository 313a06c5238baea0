"""Computes one of the user's own tables."""

from tlc_spark.own_table import main

if __name__ == "__main__":
    main()
