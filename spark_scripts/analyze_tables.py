"""Preprocesses the trips and computes several built-in tables, all in one Spark application."""

from tlc_spark.all_tables import main

if __name__ == "__main__":
    main()
