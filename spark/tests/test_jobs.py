import csv
import json
from datetime import date, datetime, timedelta, timezone
from pathlib import Path

import pytest
from pyspark.errors import PythonException
from pyspark.sql import functions as sql
from throughline_spark import Settings, track, track_stream
from throughline_spark.batch import planned, routed

with (Path(__file__).parents[2] / "public/samples/romeo-and-juliet.csv").open() as file:
    ROWS = list(csv.reader(file))[1:]
# With a gap that leaves whole tasks empty, and a name that needs escaping.
RENAMED = {"Romeo": "Ro\\meo, 李"}
PLAY = [(RENAMED.get(a, a), RENAMED.get(b, b), int(scene) + 12 * (int(scene) > 15)) for a, b, scene in ROWS]
FIVE = ["Juliet", "Mercutio", "Tybalt", "Friar Laurence", "Paris"]
QUERIES = [
    {"id": "adapts", "query": FIVE, "lambda_in": 2, "lambda_out": 3},
    {"id": "five", "query": FIVE},
    {"id": "three", "query": FIVE[:3], "alpha": 0.9},
]
CONTACTS = "source string, target string, time long"


@pytest.fixture
def queries(spark):
    return spark.createDataFrame(QUERIES, "id string, query array<string>, alpha double, lambda_in int, lambda_out int")


def rows_of(answers):
    return sorted((row.asDict(recursive=True) for row in answers.collect()), key=lambda row: (row["id"], row["first"]))


def test_a_batch_on_two_executors_gives_the_command_lines_answers(spark, queries, command_line):
    contacts = spark.createDataFrame([*PLAY, ("Nurse", "Nurse", 90)], CONTACTS)
    answers = track(contacts, queries, Settings(snapshot="1", window=6), queries_per_task=1, windows_per_task=4)
    expected = command_line(PLAY, QUERIES, "--snapshot=1", "--window=6")
    assert rows_of(answers) == expected
    assert any(row["joined"] for row in expected)
    # The driver is listed too.
    assert len(spark.sparkContext._jsc.sc().statusTracker().getExecutorInfos()) == 3


@pytest.mark.parametrize(
    ("kind", "start", "zone"),
    [("timestamp", datetime(2020, 1, 1, 23, 30, tzinfo=timezone.utc), "+02:00"), ("date", date(2020, 1, 1), "+00:00")],
)
def test_dates_are_cut_as_the_command_line_cuts_them(spark, queries, command_line, kind, start, zone):
    rows = [(a, b, start + timedelta(days=10 * scene)) for a, b, scene in PLAY + PLAY[::2]]
    contacts = spark.createDataFrame(rows, CONTACTS.replace("long", kind))
    settings = Settings(snapshot="1mo", window=3, skip_empty=True, directed=True, min_contacts=2, utc_offset=zone)
    flags = ["--snapshot=1mo", "--window=3", "--skip-empty", "--directed", "--min-contacts=2", f"--utc-offset={zone}"]
    assert rows_of(track(contacts, queries, settings)) == command_line(rows, QUERIES, *flags)


def test_a_task_gets_only_the_snapshots_of_its_windows(spark):
    tasks = planned(QUERIES, 10, Settings(snapshot="1", window=3), 5, 3)
    spans = [(first, last, [query["id"] for query in own]) for first, last, own in tasks]
    assert spans == [(0, 9, ["adapts"]), *((*span, ["five", "three"]) for span in [(0, 4), (3, 7), (6, 9)])]

    edges = spark.createDataFrame([("a", "b", bin) for bin in range(10)], "source string, target string, bin long")
    lines = routed(edges, spark.createDataFrame([(0, 0, 4), (1, 3, 7)], "task long, since long, until long"))
    sent = sorted((row.task, row.bin) for row in lines.where("line != ''").collect())
    assert sent == [(0, bin) for bin in range(5)] + [(1, bin) for bin in range(3, 8)]


def test_bad_input_is_refused_with_its_cause(spark, queries):
    contacts, settings = spark.createDataFrame(PLAY, CONTACTS), Settings(snapshot="1", window=3)
    with pytest.raises(ValueError, match="no column time"):
        track(contacts.drop("time"), queries, settings)
    with pytest.raises(TypeError, match="Cast it"):
        track(contacts.withColumn("time", sql.lit("noon")), queries, settings)
    with pytest.raises(ValueError, match="an id of its own"):
        track(contacts, queries.union(queries), settings)
    with pytest.raises(ValueError, match="soon"):
        track(contacts, queries, Settings(snapshot="soon", window=3))
    with pytest.raises(PythonException, match="lacks an end or a time"):
        track(spark.createDataFrame([("a", None, 1)], CONTACTS), queries, settings)


def test_a_stream_that_is_stopped_and_restarted_gives_the_command_lines_answers(spark, queries, command_line, tmp_path):
    arriving, output = tmp_path / "arriving", str(tmp_path / "answers")
    arriving.mkdir()

    def run_on(name, rows):
        """Starts the job afresh, so that it knows only what is in Spark's checkpoint."""
        lines = (json.dumps(dict(zip(["source", "target", "time"], row, strict=True))) for row in reversed(rows))
        (arriving / name).write_text("\n".join(lines))
        contacts = spark.readStream.schema(CONTACTS).json(str(arriving))
        answers = track_stream(contacts, queries, Settings(snapshot="1", window=6, lateness="1"))
        job = answers.writeStream.option("checkpointLocation", str(tmp_path / "checkpoint")).start(output, "parquet")
        job.processAllAvailable()
        job.stop()
        return spark.read.parquet(output)

    # It stops with two snapshots open and inside Romeo's streak, and one row comes a scene late.
    early, tardy = [row for row in PLAY if row[2] <= 10], next(row for row in PLAY if row[2] == 9)
    first = [row for row in early if row != tardy]
    assert run_on("first", first).agg(sql.max("last")).collect()[0][0] == 7
    too_late, broken, closing = ("Juliet", "Tybalt", 8), ("Juliet", None, 20), ("x", "y", PLAY[-1][2] + 2)
    found = run_on("second", [row for row in PLAY if row not in first] + [too_late, broken, closing])
    assert rows_of(found.drop("late", "rejected")) == command_line(PLAY, QUERIES, "--snapshot=1", "--window=6")
    assert tuple(found.agg(sql.max("late"), sql.max("rejected")).collect()[0]) == (1, 1)


def test_the_path_rules_of_the_settings_and_of_a_query_are_the_command_lines(spark, command_line):
    asked = [{"id": "shared", "query": FIVE}, {"id": "own", "query": FIVE, "one_hop": False, "max_wait": 1}]
    queries = spark.createDataFrame(asked, "id string, query array<string>, one_hop boolean, max_wait int")
    settings = Settings(snapshot="1", window=6, one_hop=True, max_wait=3)
    expected = command_line(PLAY, asked, "--snapshot=1", "--window=6", "--one-hop", "--max-wait=3")
    assert rows_of(track(spark.createDataFrame(PLAY, CONTACTS), queries, settings)) == expected
    assert expected != command_line(PLAY, asked, "--snapshot=1", "--window=6")
