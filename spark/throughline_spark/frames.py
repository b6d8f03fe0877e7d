"""The DataFrames that go in and come out."""

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as sql
from pyspark.sql.types import DateType, NumericType, TimestampNTZType, TimestampType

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


def as_text(contacts: DataFrame) -> tuple[DataFrame, bool]:
    """The contacts as strings, and whether their times are dates. Those become Unix seconds."""
    require(contacts, "contacts", ("source", "target", "time"))
    kind, time = contacts.schema["time"].dataType, sql.col("time")
    if isinstance(kind, TimestampType):
        time = sql.concat(sql.unix_micros(time).cast("string"), sql.lit("e-6"))
    elif isinstance(kind, DateType | TimestampNTZType):
        # A cast would bring in the session's time zone.
        micros = sql.expr("timestampdiff(MICROSECOND, TIMESTAMP_NTZ '1970-01-01', CAST(time AS TIMESTAMP_NTZ))")
        time = sql.concat(micros.cast("string"), sql.lit("e-6"))
    elif not isinstance(kind, NumericType):
        raise TypeError(f"the column time is of type {kind.simpleString()}. Cast it to a number or a timestamp")
    ends = [sql.col(end).cast("string").alias(end) for end in ("source", "target")]
    return contacts.select(*ends, time.cast("string").alias("time")), not isinstance(kind, NumericType)


def line(time: str) -> Column:
    """A contact as the core reads it."""
    return sql.to_json(sql.array("source", "target", sql.col(time).cast("string"))).alias("line")


def answers(lines: DataFrame, *job_fields: str) -> DataFrame:
    """The fields of the questions come last, so that a program which reads columns by position finds the others."""
    schema = ", ".join([ANSWER, *job_fields, QUESTION_FIELDS])
    return lines.select(sql.from_json("answer", schema, {"mode": "FAILFAST"}).alias("row")).select("row.*")
