"""Times the batch job against the command line on the same cores. Run it with `scripts/spark spark/benchmark.py`."""

import json
import random
import subprocess
import tempfile
import time

from pyspark.sql import SparkSession
from throughline_spark import Settings, track

SCHOOL = "public/samples/primary-school.tsv.gz"

start = time.perf_counter()
spark = SparkSession.builder.config("spark.ui.showConsoleProgress", "false").getOrCreate()
spark.sparkContext.setLogLevel("ERROR")
contacts = spark.read.csv(SCHOOL, sep="\t", schema="time long, source string, target string, one string, other string")
names = sorted(row.source for row in contacts.select("source").distinct().collect())
print(f"Starting Spark: {time.perf_counter() - start:.1f} s")

for count in (100, 1000, 10_000):
    draw = random.Random(count)
    asked = [(str(number), draw.sample(names, 8)) for number in range(count)]
    with tempfile.NamedTemporaryFile("w") as file:
        print(*(json.dumps({"id": name, "query": query}) for name, query in asked), sep="\n", file=file, flush=True)
        flags = ["--snapshot=1h", "--skip-empty", "--window=3", "--format=json", f"--queries={file.name}"]
        start = time.perf_counter()
        subprocess.run(["throughline", "track", SCHOOL, *flags], capture_output=True, check=True)
        alone = time.perf_counter() - start

    start = time.perf_counter()
    queries = spark.createDataFrame(asked, "id string, query array<string>")
    answers = track(contacts, queries, Settings(snapshot="1h", window=3, skip_empty=True), queries_per_task=500)
    answers.write.format("noop").mode("overwrite").save()
    print(f"{count:,} queries: command line {alone:.1f} s, Spark {time.perf_counter() - start:.1f} s")
    spark.catalog.clearCache()
