"""What the Spark scripts share. On a cluster it travels in --py-files, zipped with sql/ and the JSON files."""
