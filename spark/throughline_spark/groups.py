"""Turning the names of groups into query vertices."""

from pyspark.sql import DataFrame
from pyspark.sql import functions as sql

from .core import Query
from .frames import require

MOST_GROUPS_NAMED = 12


def with_groups(queries: list[Query], vertices: DataFrame | None, edges: DataFrame | None = None) -> list[Query]:
    """The queries, with the vertices of their groups in place of query_group.

    Given the `edges`, a group has only its vertices that are in one, as on the command line.
    """
    members = group_members({group for query in queries for group in query["query_group"]}, vertices, edges)

    def expanded(query: Query) -> Query:
        added = {vertex for group in query["query_group"] for vertex in members[group]} - set(query["query"])
        others = {key: value for key, value in query.items() if key != "query_group"}
        # The order is fixed, since a restarted stream compares its query with the checkpoint's.
        return {**others, "query": [*query["query"], *sorted(added)]}

    return [expanded(query) for query in queries]


def group_members(groups: set[str], vertices: DataFrame | None, edges: DataFrame | None) -> dict[str, list[str]]:
    """Only the groups that are asked about come to the driver."""
    if not groups:
        return {}
    if None in groups:
        raise ValueError("an array in query_group holds a null. Remove it, as array_compact does")
    if vertices is None:
        raise ValueError("query_group needs the vertices' groups. Give vertices, a DataFrame with vertex and group")
    require(vertices, "vertices", ("vertex", "group"))
    listed = vertices.select(sql.col("vertex").cast("string"), sql.col("group").cast("string")).dropna()
    wanted = listed.where(sql.col("group").isin(sorted(groups)))
    if edges is not None:
        wanted = wanted.join(edges.select(sql.explode(sql.array("source", "target")).alias("vertex")), "vertex", "semi")
    members = {group: own for group, own in wanted.groupBy("group").agg(sql.collect_set("vertex")).collect()}
    if missing := groups - members.keys():
        raise missing_group_error(min(missing), listed)
    return members


def missing_group_error(name: str, listed: DataFrame) -> ValueError:
    distance = sql.levenshtein(sql.lower("group"), sql.lower(sql.lit(name)))
    nearest = listed.select("group").distinct().orderBy(distance, sql.col("group") != name, "group")
    groups = [row.group for row in nearest.take(MOST_GROUPS_NAMED)]
    if name in groups:
        return ValueError(
            f'no vertex of the group "{name}" is in an edge. Check that its ids are those of the contacts'
        )
    if not groups:
        return ValueError(f'there is no group "{name}", because no vertex has a group. Fill the column group')
    named = ", ".join(f'"{group}"' for group in groups)
    return ValueError(f'there is no group "{name}". The nearest groups are {named}')
