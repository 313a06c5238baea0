"""Cross-validates the reference fare model. --src is what prepare_fare_data.py wrote."""

from tlc_spark.models.fare_reference import main

if __name__ == "__main__":
    main()
