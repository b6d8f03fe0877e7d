import json
import os
import subprocess
import sys
from pathlib import Path

import pyspark
import pytest
from pyspark.sql import SparkSession
from throughline_spark import track_stream

TOP = Path(__file__).parents[2]
BINARY = TOP / os.environ.get("CARGO_TARGET_DIR", "target") / "debug/throughline"


@pytest.fixture(scope="session")
def spark(tmp_path_factory):
    os.environ.update(
        PATH=f"{BINARY.parent}{os.pathsep}{os.environ['PATH']}",
        PYSPARK_PYTHON=sys.executable,
        SPARK_HOME=str(Path(pyspark.__file__).parent),
        SPARK_LOCAL_IP="127.0.0.1",
        SPARK_SCALA_VERSION="2.13",
    )
    settings = {
        "spark.master": "local-cluster[2,1,1024]",
        "spark.ui.enabled": "false",
        "spark.sql.shuffle.partitions": "2",
        "spark.sql.warehouse.dir": str(tmp_path_factory.mktemp("warehouse")),
        # No answer may depend on it.
        "spark.sql.session.timeZone": "America/Denver",
        "spark.scheduler.minRegisteredResourcesRatio": "1",
    }
    session = SparkSession.builder.config(map=settings).getOrCreate()
    yield session
    session.stop()


@pytest.fixture
def command_line(tmp_path):
    """What `track --queries` gives for these rows, in the order of id and window."""

    def run(rows, queries, *flags):
        (tmp_path / "queries.jsonl").write_text("".join(json.dumps(query) + "\n" for query in queries))
        text = "source\ttarget\ttime\n" + "".join("\t".join(map(str, row)) + "\n" for row in rows)
        command = [BINARY, "track", "-", "--queries", tmp_path / "queries.jsonl", "--format", "json", *flags]
        output = subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout
        return sorted(map(json.loads, output.splitlines()), key=lambda row: (row["id"], row["first"]))

    return run


@pytest.fixture
def micro_batches(spark, tmp_path):
    """Feeds a streaming job these batches of rows. Returns its answers, and the metrics of each batch."""

    def run(batches, schema, queries, settings):
        arriving, output = tmp_path / "arriving", str(tmp_path / "answers")
        arriving.mkdir()
        answers = track_stream(spark.readStream.schema(schema).json(str(arriving)), queries, settings)
        job = answers.writeStream.option("checkpointLocation", str(tmp_path / "checkpoint")).start(output, "parquet")
        for number, rows in enumerate(batches):
            lines = (json.dumps(dict(zip(["source", "target", "time"], row, strict=True))) for row in rows)
            (tmp_path / "batch").write_text("\n".join(lines))
            (tmp_path / "batch").rename(arriving / str(number))
            job.processAllAvailable()
        job.stop()
        progress = [json.loads(batch.json) for batch in job.recentProgress]
        metrics = [batch["observedMetrics"]["throughline"] for batch in progress if batch["numInputRows"]]
        found = [row.asDict(recursive=True) for row in spark.read.parquet(output).drop("late", "rejected").collect()]
        return sorted(found, key=lambda row: (row["id"], row["first"])), metrics

    return run
