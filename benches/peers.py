"""SciPy and TGLib on the same windows, in milliseconds."""

import gzip
import importlib
import importlib.util
import tempfile
import timeit
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from statistics import mean
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra
from workloads import REPEATS, Case, Workload

Numbers = NDArray[np.int64]


def quickest(run: Callable[[], object]) -> float:
    return 1000 * min(timeit.repeat(run, number=1, repeat=REPEATS))


class Peers:
    """One network, read outside any timing as an array of edges per snapshot."""

    def __init__(self, workload: Workload) -> None:
        source, target, time = (int(column) - 1 for column in workload.columns.split(","))
        self.ids: dict[str, int] = {}
        edges: dict[int, set[tuple[int, int]]] = defaultdict(set)
        with gzip.open(workload.file, "rt") as file:
            for cells in map(str.split, file):
                a, b = sorted(self.ids.setdefault(cells[end], len(self.ids)) for end in (source, target))
                if a != b:
                    edges[int(cells[time]) // workload.width].add((a, b))
        self.snapshots: list[Numbers] = [np.array(sorted(edges[key])) for key in sorted(edges)]

    def matrix(self, case: Case) -> "csr_array[np.float64]":
        """The window's time-expanded graph, with a copy of every vertex per snapshot."""
        count, window = len(self.ids), self.snapshots[case.first : case.last + 1]
        contacts = np.concatenate([edges + count * index for index, edges in enumerate(window)])
        waiting = np.arange(count * (len(window) - 1))
        tails = np.concatenate([contacts[:, 0], contacts[:, 1], waiting]).astype(np.int32)
        heads = np.concatenate([contacts[:, 1], contacts[:, 0], waiting + count]).astype(np.int32)
        weights = np.concatenate([np.full(2 * len(contacts), case.alpha), np.full(len(waiting), 1 - case.alpha)])
        return csr_array((weights, (tails, heads)), shape=(count * len(window), count * len(window)))

    def search(self, case: Case, matrix: "csr_array[np.float64]") -> None:
        """One Dijkstra per query vertex, from all of its copies at once."""
        for name in case.query:
            dijkstra(matrix, indices=np.arange(self.ids[name], matrix.shape[0], len(self.ids)), min_only=True)

    def scipy_window(self, case: Case) -> float:
        return quickest(lambda: self.search(case, self.matrix(case)))

    def scipy_source(self, case: Case) -> float:
        return quickest(partial(self.search, case, self.matrix(case))) / len(case.query)

    def tglib_graph(self, first: int, last: int) -> Any:
        with tempfile.NamedTemporaryFile("w") as file:
            for time in range(first, last + 1):
                file.writelines(f"{a} {b} {time} 1\n{b} {a} {time} 1\n" for a, b in self.snapshots[time])
            file.flush()
            return importlib.import_module("tglib").load_ordered_edge_list(file.name, True)

    def tglib_waits(self, case: Case) -> dict[int, int]:
        """The least wait from the case's first vertex to each that it reaches. TGLib counts the last hop as 1 more."""
        graph, source = self.tglib_graph(case.first, case.last), self.ids[case.query[0]]
        nodes = dict(graph.getNodeMap().items())
        if source not in nodes:
            return {}
        durations = importlib.import_module("tglib").minimum_durations(
            graph, nodes[source], (case.first, case.last + 1)
        )
        waits = {vertex: durations[node] - 1 for vertex, node in nodes.items() if vertex != source}
        return {vertex: wait for vertex, wait in waits.items() if wait <= case.last - case.first}

    def tglib_source(self, cases: list[Case]) -> float | None:
        """The mean for `minimum_durations`, on a graph of the window alone; None if TGLib is not installed."""
        if importlib.util.find_spec("tglib") is None:
            return None
        tglib = importlib.import_module("tglib")
        times = []
        for first, last in {(case.first, case.last) for case in cases}:
            graph = self.tglib_graph(first, last)
            nodes = graph.getNodeMap()
            for case in (case for case in cases if (case.first, case.last) == (first, last)):
                # A vertex with no contact in the window is unknown to it, and counts as taking no time.
                sources = [nodes[self.ids[name]] for name in case.query if self.ids[name] in nodes]
                searches = (partial(tglib.minimum_durations, graph, node, (first, last + 1)) for node in sources)
                times.append(sum(map(quickest, searches)) / len(case.query))
        return mean(times)
