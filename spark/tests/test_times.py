"""Stray times in a stream, and every type of time against the command line."""

from datetime import datetime, timedelta
from itertools import cycle

import pytest
from pyspark.errors import PySparkAttributeError
from pyspark.sql import functions as sql
from throughline_spark import Settings, track, track_stream

QUERIES = [{"id": "three", "query": ["a", "b", "c"]}]
PAIRS = [("a", "hub"), ("hub", "b"), ("c", "hub"), ("a", "other"), ("other", "c")]
MARCH_2021, HOUR = 1_614_556_800, 3600
# These surround the start of a month, the hour that Denver skips, the one that it repeats, and the start of 1970.
WALL_TIMES = [
    *["2020-01-31 23:30:00", "2020-02-01 00:00:00", "2020-02-01 03:00:00", "2020-02-29 23:59:59.999999"],
    *["2020-03-01 00:00:00", "2020-03-08 01:30:00", "2020-03-08 02:30:00", "2020-03-08 03:30:00"],
    *["2020-11-01 00:30:00", "2020-11-01 01:30:00", "2020-11-01 02:30:00"],
    *["1969-12-31 23:59:59.5", "1970-01-01 00:00:00"],
]


@pytest.fixture
def queries(spark):
    return spark.createDataFrame(QUERIES, "id string, query array<string>")


@pytest.fixture
def session_zone(spark):
    usual = spark.conf.get("spark.sql.session.timeZone")
    yield lambda zone: spark.conf.set("spark.sql.session.timeZone", zone)
    spark.conf.set("spark.sql.session.timeZone", usual)


def hours(first, last):
    return [(*pair, MARCH_2021 + hour * HOUR + 60 * n) for hour in range(first, last) for n, pair in enumerate(PAIRS)]


def test_a_stray_time_costs_only_its_row_and_a_pause_costs_nothing(queries, command_line, micro_batches):
    zero, day_ahead, late = ("a", "b", 0), ("a", "c", MARCH_2021 + 30 * HOUR), ("b", "c", MARCH_2021)
    after_a_week = hours(176, 179)
    batches = [[*hours(0, 3), zero], [day_ahead, *hours(3, 5)], hours(5, 8), [late], after_a_week[:1], after_a_week[1:]]
    schema, settings = "source string, target string, time long", Settings(snapshot="1h", window=2)
    found, metrics = micro_batches(batches, schema, queries, settings)

    # The last snapshot is still open.
    assert found == command_line([*hours(0, 8), *after_a_week], QUERIES, "--snapshot=1h", "--window=2")[:-1]
    counts = [(batch["late"], batch["rejected"], batch["held"]) for batch in metrics]
    assert counts == [(0, 1, 0), (0, 1, 1), (0, 2, 0), (1, 2, 0), (1, 2, 1), (1, 2, 0)]
    assert "its time, 0, is a stray" in metrics[0]["last_rejection"]


@pytest.mark.parametrize(
    ("kind", "offset", "zone", "width"),
    [
        ("date", "-05:00", "America/Denver", "1mo"),
        ("date", "+05:30", "Pacific/Auckland", "1d"),
        ("timestamp_ntz", "+00:00", "America/Denver", "1h"),
        ("timestamp_ntz", "-05:00", "UTC", "1mo"),
        ("timestamp_ntz", "+05:30", "America/Denver", "1h"),
        ("timestamp", "-05:00", "America/Denver", "1mo"),
        ("timestamp", "+05:30", "Pacific/Auckland", "1h"),
        ("long", "-05:00", "Pacific/Auckland", "1d"),
        ("double", "+05:30", "America/Denver", "1h"),
    ],
)
def test_every_type_of_time_is_cut_as_the_command_line_cuts_it(
    spark, queries, command_line, session_zone, kind, offset, zone, width
):
    def seconds(text):
        return (datetime.strptime(text[:19], "%Y-%m-%d %H:%M:%S") - datetime(1970, 1, 1)) // timedelta(seconds=1)

    spellings = {"date": lambda text: text[:10], "timestamp_ntz": str, "timestamp": "{}Z".format}
    rows = [(*pair, spellings.get(kind, seconds)(text)) for pair, text in zip(cycle(PAIRS), WALL_TIMES)]
    session_zone(zone)
    texts = spark.createDataFrame(
        [(a, b, str(time)) for a, b, time in rows], "source string, target string, time string"
    )
    contacts = texts.withColumn("time", sql.col("time").cast(kind))
    answers = track(contacts, queries, Settings(snapshot=width, window=2, skip_empty=True, utc_offset=offset))
    found = sorted((row.asDict(recursive=True) for row in answers.collect()), key=lambda row: row["first"])
    flags = [f"--snapshot={width}", "--window=2", "--skip-empty", f"--utc-offset={offset}"]
    assert found == command_line(rows, QUERIES, *flags)


def test_a_stream_takes_times_with_no_zone_as_the_command_line_does(queries, command_line, micro_batches):
    rows = [(*pair, f"2020-03-08T0{hour}:30:00") for hour in range(6) for pair in PAIRS[hour % 3 :]]
    schema = "source string, target string, time timestamp_ntz"
    found, _ = micro_batches([rows], schema, queries, Settings(snapshot="1h", window=1, utc_offset="-05:00"))
    assert found == command_line(rows, QUERIES, "--snapshot=1h", "--window=1", "--utc-offset=-05:00")[:-1]


@pytest.mark.parametrize("job", [track, track_stream])
def test_spark_connect_is_refused_with_the_way_out(job):
    class ConnectSession:
        def __getattr__(self, name):
            raise PySparkAttributeError(errorClass="JVM_ATTRIBUTE_NOT_SUPPORTED", messageParameters={"attr_name": name})

    class ConnectFrame:
        sparkSession = ConnectSession()

    with pytest.raises(RuntimeError, match="does not run over Spark Connect.*classic session"):
        job(ConnectFrame(), ConnectFrame(), Settings(snapshot="1", window=1))
