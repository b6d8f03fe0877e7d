import csv
import json
from dataclasses import replace
from pathlib import Path

import pytest
from throughline_spark import Settings, track, track_stream
from throughline_spark.batch import planned

SAMPLES = Path(__file__).parents[2] / "public/samples"
HOUSES = SAMPLES / "romeo-and-juliet-vertices.csv"
with (SAMPLES / "romeo-and-juliet.csv").open() as file:
    PLAY = [(a, b, int(scene)) for a, b, scene in list(csv.reader(file))[1:]]
with HOUSES.open() as file:
    VERTICES = [tuple(row) for row in csv.reader(file)][1:]
FIVE = ["Juliet", "Mercutio", "Tybalt", "Friar Laurence", "Paris"]
QUERIES = [
    {"id": "circle", "query": ["Juliet"], "circle": "3", "lambda_in": 1},
    {"id": "community", "query": FIVE, "community": True},
    {"id": "connectors", "query": FIVE, "connectors": 1, "lambda_in": 2},
    {"id": "groups", "query_group": ["Friars", "Prince's kin"], "connectors": 2},
    {"id": "natural", "query": ["Tybalt", "Paris"], "circle": "auto"},
    {"id": "usual", "query": ["Juliet", "Friar John"], "query_group": ["Friars"]},
]
COLUMNS = (
    "id string, query array<string>, query_group array<string>, community boolean, connectors int, circle string, "
    "lambda_in int"
)
CONTACTS = "source string, target string, time long"
SETTINGS = Settings(snapshot="1", window=6)
FLAGS = ["--snapshot=1", "--window=6", f"--vertices={HOUSES}"]
TRACK_COLUMNS = [
    *("id", "first", "last", "first_time", "last_time", "query", "members", "outliers", "edges", "inefficiency"),
    *("lower_bound", "optimal", "joined", "left"),
]
QUESTION_COLUMNS = ["separation", "separation_floor", "scores"]


@pytest.fixture
def contacts(spark):
    return spark.createDataFrame(PLAY, CONTACTS)


def vertices_of(spark, rows):
    return spark.createDataFrame(rows, "vertex string, group string")


def rows_of(answers):
    return sorted((row.asDict(recursive=True) for row in answers.collect()), key=lambda row: (row["id"], row["first"]))


def test_a_batch_answers_each_question_as_the_command_line_does(spark, contacts, command_line):
    vertices = vertices_of(spark, [*VERTICES, ("In no contact", "Friars"), ("Chorus", None)])
    queries, settings = spark.createDataFrame(QUERIES, COLUMNS), replace(SETTINGS, circle=2)
    answers = track(contacts, queries, settings, vertices=vertices, windows_per_task=7)
    expected = command_line(PLAY, QUERIES, *FLAGS, "--circle=2")
    assert rows_of(answers) == expected
    assert {row["id"] for row in expected if row["scores"]} == {"circle", "natural", "usual"}
    assert {row["id"] for row in expected if row["joined"]} == {"connectors"}
    assert answers.columns == TRACK_COLUMNS + QUESTION_COLUMNS


def test_the_settings_give_the_group_and_the_question_that_a_query_leaves_out(spark, contacts, command_line):
    rows = [("own", "Capulet", 4.0, "a note"), ("usual", None, float("nan"), "a note")]
    queries = spark.createDataFrame(rows, "id string, query_group string, circle double, community string")
    settings = replace(SETTINGS, connectors=2, query_group="Prince's kin")
    lines = [{"id": "own", "query_group": "Capulet", "circle": 4}, {"id": "usual", "query_group": "Prince's kin"}]
    answers = track(contacts, queries, settings, vertices=vertices_of(spark, VERTICES))
    assert rows_of(answers) == command_line(PLAY, lines, *FLAGS, "--connectors=2")


def test_a_circle_is_split_in_time_whatever_its_lambdas():
    tasks = planned(QUERIES, 10, replace(SETTINGS, circle="auto", lambda_out=2), 9, 3)
    adapting, circles = ["community", "connectors", "groups"], ["circle", "natural", "usual"]
    spans = [(first, last, [query["id"] for query in own]) for first, last, own in tasks]
    assert spans == [(0, 9, adapting), (0, 7, circles), (3, 9, circles)]


@pytest.mark.parametrize(
    ("query", "settings", "vertices", "message"),
    [
        ({"connectors": 11}, {}, None, 'the query "a": the number of connectors must be from 1 to 10, not 11'),
        ({"circle": "2.5"}, {}, None, 'the query "a" has "2.5" as its circle'),
        ({"circle": "0"}, {}, None, "the size of a circle must be auto, or from 1"),
        ({"circle": "3", "connectors": 2}, {}, None, "different questions"),
        ({}, {"circle": "auto", "connectors": 2}, None, "different questions"),
        ({}, {"connectors": 0}, None, "from 1 to 10, not 0"),
        ({"query": None}, {}, None, 'the query "a" is empty'),
        ({"query_group": ["Friars"]}, {}, None, "Give vertices"),
        ({"query_group": [None]}, {}, VERTICES, "holds a null"),
        ({}, {"query_group": "friars"}, VERTICES, 'no group "friars". The nearest groups are "Friars", '),
        ({}, {"query_group": "Friars"}, [("Juliet", None)], "no vertex has a group"),
    ],
)
def test_a_bad_question_is_refused_with_its_cause(spark, contacts, query, settings, vertices, message):
    queries = spark.createDataFrame([{"id": "a", "query": FIVE, **query}], COLUMNS)
    with pytest.raises(ValueError, match=message):
        track(contacts, queries, replace(SETTINGS, **settings), vertices=vertices and vertices_of(spark, vertices))


def test_vertices_that_do_not_fit_are_refused_with_the_cause(spark, contacts):
    queries = spark.createDataFrame([("a", "Ghosts")], "id string, query_group string")
    vertices = vertices_of(spark, [("Banquo", "Ghosts")])
    with pytest.raises(ValueError, match="the vertices have no column vertex"):
        track(contacts, queries, SETTINGS, vertices=vertices.toDF("name", "group"))
    with pytest.raises(ValueError, match='no vertex of the group "Ghosts" is in an edge'):
        track(contacts, queries, SETTINGS, vertices=vertices)


def test_a_restarted_stream_answers_each_question_as_the_command_line_does(spark, command_line, tmp_path):
    arriving, output = tmp_path / "arriving", str(tmp_path / "answers")
    arriving.mkdir()

    def run_on(name, rows, vertices):
        lines = (json.dumps(dict(zip(["source", "target", "time"], row, strict=True))) for row in rows)
        (arriving / name).write_text("\n".join(lines))
        contacts = spark.readStream.schema(CONTACTS).json(str(arriving))
        queries, settings = spark.createDataFrame(QUERIES, COLUMNS), replace(SETTINGS, connectors=3)
        answers = track_stream(contacts, queries, settings, vertices=vertices_of(spark, vertices))
        job = answers.writeStream.option("checkpointLocation", str(tmp_path / "checkpoint")).start(output, "parquet")
        job.processAllAvailable()
        job.stop()

    run_on("first", [row for row in PLAY if row[2] <= 10], VERTICES)
    # The order of the vertices is no part of a query.
    run_on("second", [row for row in PLAY if row[2] > 10] + [("x", "y", 25)], VERTICES[::-1])
    found = spark.read.parquet(output)
    assert rows_of(found.drop("late", "rejected")) == command_line(PLAY, QUERIES, *FLAGS, "--connectors=3")
    assert found.columns == [*TRACK_COLUMNS, "late", "rejected", *QUESTION_COLUMNS]
