"""Times the best connectors and the circle, and measures how good their answers are."""

import json
import random
import subprocess
from collections import Counter
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from statistics import mean
from typing import Any

import networkx as nx
import numpy as np
from peers import Peers, quickest
from workloads import HARD, ORDINARY, SHARED, Case, Workload, built

CONNECTOR_CASES = [
    replace(each, name=name, cases_file=SHARED / "cases" / f"connectors-{name}.jsonl")
    for each in [*ORDINARY, HARD[1]]
    for name in [each.name.removeprefix("hard-")]
]
# Each school, with the length of its windows in hours.
SCHOOLS = [(ORDINARY[0], 3), (ORDINARY[1], 6)]
CIRCLE_QUERIES = 60


def run(workload: Workload, command: str, *flags: str) -> list[dict[str, Any]]:
    reading = [str(workload.file), "--columns", workload.columns, "--snapshot", str(workload.width), "--skip-empty"]
    output = subprocess.check_output(
        [built("--bin", "throughline"), command, *reading, "--format=json", *flags], stderr=subprocess.DEVNULL
    )
    return list(map(json.loads, output.splitlines()))


def solve(workload: Workload, *flags: str) -> list[dict[str, Any]]:
    return run(workload, "solve", "--batch", str(workload.cases_file), *flags)


def shares_of_the_way(workload: Workload, limits: list[int]) -> tuple[int, list[float]]:
    """How many queries are above their floor, and the mean share of the way there: the paper's, then each limit's."""
    alone = [json.loads(line)["best"]["separation"][0] for line in workload.cases_file.read_text().splitlines()]
    shares = [
        [
            (start - answer["separation"]) / (start - answer["separation_floor"])
            for start, answer in zip(alone, solve(workload, *flags), strict=True)
            if start - answer["separation_floor"] > 1e-6
        ]
        for flags in [[], *([f"--connectors={limit}"] for limit in limits)]
    ]
    return len(shares[0]), list(map(mean, shares))


def with_cases(workload: Workload, cases: list[Case], folder: Path) -> Workload:
    cases_file = folder / "circle-cases.jsonl"
    cases_file.write_text("".join(f"{json.dumps(vars(case))}\n" for case in cases))
    return replace(workload, cases_file=cases_file)


def weighted_graph(network: Peers, case: Case) -> "nx.Graph[str]":
    """The window's pairs, each weighted by the number of snapshots in which it meets."""
    names = list(network.ids)
    weights = Counter((names[a], names[b]) for a, b in np.concatenate(network.snapshots[case.first : case.last + 1]))
    graph: nx.Graph[str] = nx.Graph()
    graph.add_weighted_edges_from((*pair, weight) for pair, weight in weights.items())
    return graph


@dataclass(frozen=True)
class ClassRecovery:
    """The mean F1 against the true class."""

    query_alone: float
    neighbours: float
    circle: float


def class_recovery(workload: Workload, hours: int, size: int, folder: Path) -> ClassRecovery:
    """Draws a window, a class, and `size` of its pupils who are active there. Those pupils are the truth."""
    network, generator = Peers(workload), random.Random(size)
    group_of = {row["vertex"]: row["group"] for row in run(workload, "vertices")}
    cases: list[Case] = []
    truths, neighbourhoods = [], []
    while len(cases) < CIRCLE_QUERIES:
        first = generator.randrange(len(network.snapshots) - hours + 1)
        case = Case([], 0.5, first, first + hours - 1)
        graph = weighted_graph(network, case)
        group = generator.choice(sorted({group_of[vertex] for vertex in graph} - {"Teachers"}))
        pupils = sorted(vertex for vertex in graph if group_of[vertex] == group)
        if len(pupils) > size:
            cases.append(replace(case, query=generator.sample(pupils, size)))
            truths.append(set(pupils))
            neighbourhoods.append([other for vertex in cases[-1].query for other in [vertex, *graph[vertex]]])

    def mean_f1(found: list[list[str]]) -> float:
        pairs = zip(map(set, found), truths, strict=True)
        return mean(2 * len(members & truth) / (len(members) + len(truth)) for members, truth in pairs)

    circles = [answer["members"] for answer in solve(with_cases(workload, cases, folder), "--circle=auto")]
    return ClassRecovery(mean_f1([case.query for case in cases]), mean_f1(neighbourhoods), mean_f1(circles))


def circle_against_networkx(folder: Path) -> tuple[list[float], list[float], float]:
    """Milliseconds for our circle of 12 and for NetworkX's scores, from one dblp author; and the windows' mean size."""
    workload = ORDINARY[2]
    network = Peers(workload)
    cases = [replace(case, query=case.query[:1]) for case in workload.cases()[::10]]
    graphs = [weighted_graph(network, case) for case in cases]
    active = [(case, graph) for case, graph in zip(cases, graphs, strict=True) if case.query[0] in graph]
    ours = with_cases(workload, [case for case, _ in active], folder).time_natively(question={"Circle": 12})
    theirs = [quickest(partial(nx.pagerank, graph, personalization={case.query[0]: 1})) for case, graph in active]
    return ours["solve_ms"], theirs, mean(len(graph) for _, graph in active)
