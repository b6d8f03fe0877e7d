"""Many queries over contacts that are all there."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, islice
from operator import itemgetter

import pandas as pd
from pyspark.sql import DataFrame
from pyspark.sql import functions as sql

from .core import Core, Query
from .frames import answers, as_text, line, session_of
from .groups import with_groups
from .queries import adapts, collected
from .settings import Settings

MOST_SNAPSHOTS = 1_000_000
ANSWERS_IN_A_BATCH = 10_000

# The first and last snapshot that a task needs, and its queries.
Task = tuple[int, int, list[Query]]


def track(
    contacts: DataFrame,
    queries: DataFrame,
    settings: Settings,
    *,
    queries_per_task: int = 50,
    windows_per_task: int = 200,
    binary: str | None = None,
    vertices: DataFrame | None = None,
) -> DataFrame:
    """A row for each query and window, in no order, with the fields of `throughline track --queries`.

    `contacts` has source, target and time. `queries` has id and query, and may have the other keys of `--queries`
    but window. `vertices` has vertex and group, and is needed only for query_group.
    """
    if min(queries_per_task, windows_per_task) < 1:
        raise ValueError("queries_per_task and windows_per_task must be at least 1")
    spark, asked, (contacts, times) = session_of(contacts), collected(queries, settings), as_text(contacts)
    # Mistakes in the queries are found before the contacts are read.
    core = Core.shipped(spark, binary, settings, times, with_groups(asked, vertices))
    pairs = counted_pairs(contacts, core, settings.directed)
    edges = pairs.where(sql.col("count") >= settings.min_contacts)
    bins = snapshot_bins(edges if settings.skip_empty else pairs, settings)
    tasks = list(planned(with_groups(asked, vertices, edges), len(bins), settings, queries_per_task, windows_per_task))
    orders = spark.sparkContext.broadcast(
        [({"windows": {"position": first, "bins": [bins[first], bins[last]]}}, own) for first, last, own in tasks]
    )

    def solve(batches: Iterable[pd.DataFrame]) -> Iterator[pd.DataFrame]:
        rows = (row for batch in batches for row in zip(batch["task"], batch["line"], strict=True))
        for task, own_rows in groupby(rows, itemgetter(0)):
            work, own = orders.value[task]
            found = core.run(work, own, (text for _, text in own_rows if text))
            while some := list(islice(found, ANSWERS_IN_A_BATCH)):
                yield pd.DataFrame({"answer": some})

    spans = [(task, bins[first], bins[last]) for task, (first, last, _) in enumerate(tasks)]
    lines = routed(edges, spark.createDataFrame(spans, "task long, since long, until long"))
    return answers(
        lines.repartition(len(tasks), "task").sortWithinPartitions("task", "bin").mapInPandas(solve, "answer string")
    )


def counted_pairs(contacts: DataFrame, core: Core, directed: bool) -> DataFrame:
    """The rows of each pair in each snapshot. The core does the calendar, so that it is the command line's."""

    def with_bins(batches: Iterable[pd.DataFrame]) -> Iterator[pd.DataFrame]:
        for batch in batches:
            yield batch[["source", "target"]].assign(bin=list(core.run("bin", [], batch["line"])))

    binned = contacts.select("source", "target", line("time")).mapInPandas(
        with_bins, "source string, target string, bin string"
    )
    ends = [sql.col("source"), sql.col("target")]
    source, target = ends if directed else [sql.least(*ends), sql.greatest(*ends)]
    keys = [
        source.alias("source"),
        target.alias("target"),
        sql.get_json_object("bin", "$.bin").cast("long").alias("bin"),
    ]
    # It is read twice: for the snapshots, and for the tasks.
    return binned.where(ends[0] != ends[1]).groupBy(*keys).count().persist()


def snapshot_bins(pairs: DataFrame, settings: Settings) -> Sequence[int]:
    """All that the driver learns of the contacts."""
    bins: Sequence[int]
    if settings.skip_empty:
        bins = sorted(row.bin for row in pairs.select("bin").distinct().limit(MOST_SNAPSHOTS + 1).collect())
    else:
        first, last = pairs.agg(sql.min("bin"), sql.max("bin")).collect()[0]
        bins = range(0) if first is None else range(first, last + 1)
    if len(bins) > MOST_SNAPSHOTS:
        raise ValueError(f"there are over {MOST_SNAPSHOTS:,} snapshots. Choose a greater snapshot width")
    if len(bins) < settings.window:
        raise ValueError(f"a window of {settings.window} does not fit in {len(bins)} snapshots. Shorten it")
    return bins


def planned(
    queries: list[Query], snapshots: int, settings: Settings, queries_per_task: int, windows_per_task: int
) -> Iterator[Task]:
    """A query that adapts needs its windows in order, so only the others are split in time."""
    windows = snapshots - settings.window + 1
    for is_adaptive, stride in [(True, windows), (False, windows_per_task)]:
        alike = [query for query in queries if adapts(query, settings) == is_adaptive]
        for start in range(0, len(alike), queries_per_task):
            for first in range(0, windows, stride):
                yield first, min(first + stride, windows) + settings.window - 2, alike[start : start + queries_per_task]


def routed(edges: DataFrame, spans: DataFrame) -> DataFrame:
    """Each edge once for each task whose windows hold it, and a blank line so that a task with none still runs."""
    wanted = edges.join(sql.broadcast(spans), sql.col("bin").between(sql.col("since"), sql.col("until")))
    blanks = spans.select("task", sql.col("since").alias("bin"), sql.lit("").alias("line"))
    return wanted.select("task", "bin", line("bin")).union(blanks)
