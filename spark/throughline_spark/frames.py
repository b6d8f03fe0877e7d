"""The DataFrames that go in and come out."""

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as sql
from pyspark.sql.types import DateType, NumericType, TimestampNTZType, TimestampType

from .core import Query

ANSWER = (
    "id string, first long, last long, first_time string, last_time string, query array<string>, members array<string>, "
    "outliers array<string>, edges long, inefficiency double, lower_bound double, optimal boolean, "
    "joined array<string>, left array<string>"
)
OWN_SETTINGS = ("alpha", "lambda_in", "lambda_out")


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


def collected(queries: DataFrame) -> list[Query]:
    require(queries, "queries", ("id", "query"))
    own = [
        sql.col(name).cast("double" if name == "alpha" else "long") for name in OWN_SETTINGS if name in queries.columns
    ]
    rows = queries.select(sql.col("id").cast("string"), sql.col("query").cast("array<string>"), *own).collect()
    if not rows or len({row.id for row in rows}) < len(rows):
        raise ValueError("there must be at least one query, and each needs an id of its own")
    return [row.asDict() for row in rows]


def answers(lines: DataFrame, more_fields: str = "") -> DataFrame:
    return lines.select(sql.from_json("answer", ANSWER + more_fields, {"mode": "FAILFAST"}).alias("row")).select(
        "row.*"
    )
