"""Collecting the queries on the driver, as the lines of `--queries`."""

import re

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as sql
from pyspark.sql.types import ArrayType, BooleanType

from .core import Query
from .frames import require
from .settings import Settings

# A question's number is read as text, since a cast would turn 2.5 into 2, and a circle may be auto.
COLUMN_TYPES = {
    "id": "string",
    "query": "array<string>",
    "alpha": "double",
    "one_hop": "boolean",
    "max_wait": "string",
    "lambda_in": "long",
    "lambda_out": "long",
    "connectors": "string",
    "circle": "string",
}


def collected(queries: DataFrame, settings: Settings) -> list[Query]:
    """Each has a list as its query, and another as its query_group."""
    has_groups = "query_group" in queries.columns or settings.query_group is not None
    require(queries, "queries", ("id",) if has_groups else ("id", "query"))
    rows = [row.asDict() for row in queries.select(known_columns(queries)).collect()]
    if not rows or len({row["id"] for row in rows}) < len(rows):
        raise ValueError("there must be at least one query, and each needs an id of its own")
    for row in rows:
        groups = settings.query_group if row.get("query_group") is None else row["query_group"]
        row["query_group"] = [groups] if isinstance(groups, str) else list(groups or [])
        row["query"] = row.get("query") or []
        for name in ("connectors", "circle"):
            row[name] = question_size(row["id"], name, row.get(name))
        row["max_wait"] = longest_wait(row.get("max_wait"))
    return list(rows)


def longest_wait(text: str | None) -> str | None:
    """Pandas keeps a column of whole numbers with gaps as floats and NaN. The command judges all else."""
    return None if text is None or text == "NaN" else text.removesuffix(".0")


def known_columns(queries: DataFrame) -> list[Column]:
    given = {field.name: field.dataType for field in queries.schema}
    types = {**COLUMN_TYPES, "query_group": "string"}
    if isinstance(given.get("query_group"), ArrayType):
        types["query_group"] = "array<string>"
    # A column of that name with another type is the user's own, such as the community that a query expects.
    if isinstance(given.get("community"), BooleanType):
        types["community"] = "boolean"
    return [sql.col(name).cast(kind) for name, kind in types.items() if name in given]


def question_size(query_id: str, name: str, text: str | None) -> int | str | None:
    """Pandas keeps a column of whole numbers with gaps as floats and NaN, so those are taken too."""
    if text is None or text == "NaN":
        return None
    if (name, text) == ("circle", "auto"):
        return text
    if whole := re.fullmatch(r"([0-9]+)(\.0*)?", text):
        return int(whole[1])
    allowed = "a whole number from 1, or auto" if name == "circle" else "a whole number from 1"
    raise ValueError(f'the query "{query_id}" has "{text}" as its {name}. Give {allowed}')


def adapts(query: Query, settings: Settings) -> bool:
    """A query's own question replaces that of the settings, and a circle never adapts."""
    if query.get("circle") is not None:
        return False
    if settings.circle is not None and query.get("connectors") is None and not query.get("community"):
        return False
    rules = {"lambda_in": settings.lambda_in, "lambda_out": settings.lambda_out}
    return any(usual if query.get(name) is None else query[name] for name, usual in rules.items())
