"""Tracks every trio of vertices in a small file, and lists who connects them most often."""

import sys

from pyspark.sql import SparkSession
from pyspark.sql import functions as sql
from throughline_spark import Settings, track

spark = SparkSession.builder.appName("throughline").getOrCreate()
spark.sparkContext.setLogLevel("ERROR")
contacts = spark.read.csv(sys.argv[1], header=True, inferSchema=True).toDF("source", "target", "time")
names = contacts.select(sql.explode(sql.array("source", "target")).alias("name")).distinct()
trios = names.toDF("a").crossJoin(names.toDF("b")).crossJoin(names.toDF("c")).where("a < b and b < c")
queries = trios.select(sql.concat_ws(", ", "a", "b", "c").alias("id"), sql.array("a", "b", "c").alias("query"))

answers = track(contacts, queries, Settings(snapshot="1", window=6), queries_per_task=200)
connectors = answers.select(sql.explode(sql.array_except("members", "query")).alias("connector"))
connectors.groupBy("connector").count().orderBy(sql.desc("count"), "connector").show(5)
