"""The DataFrames that go in and come out."""

from pyspark.sql import Column, DataFrame, SparkSession
from pyspark.sql import functions as sql
from pyspark.sql.types import DateType, NumericType, TimestampNTZType, TimestampType

from .core import TimeKind

ANSWER = (
    "id string, first long, last long, first_time string, last_time string, query array<string>, members array<string>, "
    "outliers array<string>, edges long, inefficiency double, lower_bound double, optimal boolean, "
    "joined array<string>, left array<string>"
)
QUESTION_FIELDS = "separation double, separation_floor double, scores array<struct<vertex: string, score: double>>"


def require(frame: DataFrame, name: str, columns: tuple[str, ...]) -> None:
    missing = [column for column in columns if column not in frame.columns]
    if missing:
        raise ValueError(f"the {name} have no column {', '.join(missing)}. Rename theirs to {', '.join(columns)}")


def session_of(contacts: DataFrame) -> SparkSession:
    """The command is sent to the executors through the SparkContext, which a session of Spark Connect lacks."""
    spark = contacts.sparkSession
    try:
        _ = spark.sparkContext
    except (AttributeError, NotImplementedError) as error:
        raise RuntimeError(
            "Throughline does not run over Spark Connect, because it must send its command to the executors. "
            "Use a classic session, as spark-submit starts, without spark.remote or SPARK_REMOTE"
        ) from error
    return spark


def as_text(contacts: DataFrame) -> tuple[DataFrame, TimeKind]:
    """The contacts as strings. Dates become seconds from the start of 1970, on their own wall clock if zoneless."""
    require(contacts, "contacts", ("source", "target", "time"))
    data_type, time = contacts.schema["time"].dataType, sql.col("time")
    if isinstance(data_type, TimestampType):
        kind, text = TimeKind.INSTANT, as_seconds(sql.unix_micros(time))
    elif isinstance(data_type, DateType | TimestampNTZType):
        kind, text = TimeKind.ZONELESS, as_seconds(wall_micros(time.cast("timestamp_ntz")))
    elif isinstance(data_type, NumericType):
        kind, text = TimeKind.NUMBER, time.cast("string")
    else:
        raise TypeError(f"the column time is of type {data_type.simpleString()}. Cast it to a number or a timestamp")
    ends = [sql.col(end).cast("string").alias(end) for end in ("source", "target")]
    return contacts.select(*ends, text.alias("time")), kind


def wall_micros(time: Column) -> Column:
    """This adds up the fields, because timestampdiff and casts to timestamp go through the session's time zone."""
    hours = sql.unix_date(time.cast("date")).cast("long") * 24 + sql.hour(time)
    micros_of_minute = (sql.extract(sql.lit("SECOND"), time) * 1_000_000).cast("long")
    return (hours * 60 + sql.minute(time)) * 60_000_000 + micros_of_minute


def as_seconds(micros: Column) -> Column:
    return sql.concat(micros.cast("string"), sql.lit("e-6"))


def line(time: str) -> Column:
    """A contact as the core reads it."""
    return sql.to_json(sql.array("source", "target", sql.col(time).cast("string"))).alias("line")


def answers(lines: DataFrame, *job_fields: str) -> DataFrame:
    """The fields of the questions come last, so that a program which reads columns by position finds the others."""
    schema = ", ".join([ANSWER, *job_fields, QUESTION_FIELDS])
    return lines.select(sql.from_json("answer", schema, {"mode": "FAILFAST"}).alias("row")).select("row.*")
