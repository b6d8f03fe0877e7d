"""Standing queries over a Structured Streaming DataFrame."""

import json
from collections.abc import Iterable, Iterator

import pandas as pd
from pyspark.sql import DataFrame
from pyspark.sql import functions as sql
from pyspark.sql.streaming.state import GroupState, GroupStateTimeout

from .core import Core
from .frames import answers, as_text, line
from .groups import with_groups
from .queries import collected
from .settings import Settings


def track_stream(
    contacts: DataFrame,
    queries: DataFrame,
    settings: Settings,
    *,
    binary: str | None = None,
    vertices: DataFrame | None = None,
) -> DataFrame:
    """As `track`, with each window's rows appended once a later contact has closed it.

    The columns late and rejected count the rows left out so far. Write it with a checkpointLocation, where Spark keeps
    each query's window and counters. A group has all its `vertices`, since any of them may yet have a contact.
    """
    spark, (contacts, dated) = contacts.sparkSession, as_text(contacts)
    asked = with_groups(collected(queries, settings), vertices)
    core = Core.shipped(spark, binary, settings, dated, asked)
    by_id = {query["id"]: query for query in asked}

    def resume(key: tuple[object, ...], batches: Iterable[pd.DataFrame], state: GroupState) -> Iterator[pd.DataFrame]:
        lines = (text for batch in batches for text in batch["line"])
        *found, last = core.run({"resume": state.get[0] if state.exists else None}, [by_id[key[0]]], lines)
        state.update((json.loads(last)["state"],))
        yield pd.DataFrame({"answer": pd.Series(found, dtype=object)})

    copies = contacts.select(sql.explode(sql.lit(list(by_id))).alias("id"), line("time"))
    found = copies.groupBy("id").applyInPandasWithState(
        resume, "answer string", "state string", "append", GroupStateTimeout.NoTimeout
    )
    return answers(found, "late long", "rejected long")
