"""Standing queries over a Structured Streaming DataFrame."""

import json
import logging
from collections.abc import Iterable, Iterator, Mapping

import pandas as pd
from pyspark.sql import DataFrame
from pyspark.sql import functions as sql
from pyspark.sql.streaming.state import GroupState, GroupStateTimeout

from .core import Core
from .frames import answers, as_text, line, session_of
from .groups import with_groups
from .queries import collected
from .settings import Settings

METRICS_NAME = "throughline"
COUNTS = ("late", "rejected", "held")


def track_stream(
    contacts: DataFrame,
    queries: DataFrame,
    settings: Settings,
    *,
    binary: str | None = None,
    vertices: DataFrame | None = None,
) -> DataFrame:
    """As `track`, with each window's rows appended once a later contact has closed it.

    Write it with a checkpointLocation, where Spark keeps each query's window and counters. A group has all its
    `vertices`, since any of them may yet have a contact.

    The columns late and rejected count the rows left out so far. A micro-batch may have no answers, so its progress has
    the counts too, as `observedMetrics["throughline"]`, and the executors log a warning whenever they grow.
    """
    spark, (contacts, times) = session_of(contacts), as_text(contacts)
    asked = with_groups(collected(queries, settings), vertices)
    core = Core.shipped(spark, binary, settings, times, asked)
    by_id = {query["id"]: query for query in asked}

    def resume(key: tuple[object, ...], batches: Iterable[pd.DataFrame], state: GroupState) -> Iterator[pd.DataFrame]:
        lines = (text for batch in batches for text in batch["line"])
        *found, last = core.run({"resume": state.get[0] if state.exists else None}, [by_id[key[0]]], lines)
        status = json.loads(last)
        state.update((status.pop("state"),))
        # Every query sees the same rows, so one of them speaks for all.
        if status.pop("has_left_out") and key[0] == asked[0]["id"]:
            warn_of_rows_left_out(status)
        yield pd.DataFrame({"answer": [*found, None], "status": [*[None] * len(found), json.dumps(status)]})

    copies = contacts.select(sql.explode(sql.lit(list(by_id))).alias("id"), line("time"))
    found = copies.groupBy("id").applyInPandasWithState(
        resume, "answer string, status string", "state string", "append", GroupStateTimeout.NoTimeout
    )
    return answers(with_metrics(found).where(sql.col("answer").isNotNull()), "late long", "rejected long")


def with_metrics(found: DataFrame) -> DataFrame:
    """A query that was added later has seen fewer rows, so the greatest count is the stream's."""
    counts = [sql.max(sql.get_json_object("status", f"$.{name}").cast("long")).alias(name) for name in COUNTS]
    rejection = sql.max(sql.get_json_object("status", "$.last_rejection")).alias("last_rejection")
    return found.observe(METRICS_NAME, *counts, rejection)


def warn_of_rows_left_out(status: Mapping[str, object]) -> None:
    reason = f". The last was rejected because {status['last_rejection']}" if status["last_rejection"] else ""
    logging.getLogger("throughline_spark").warning(
        "Throughline has left out %s late and %s rejected rows so far%s", status["late"], status["rejected"], reason
    )
