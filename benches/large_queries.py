"""Seeded queries of 30 and 50 vertices, drawn by activity, which are the hardest for the `best` solver to prove."""

import json
import random
from dataclasses import replace
from pathlib import Path

import numpy as np
from peers import Peers
from workloads import HARD, ORDINARY, Case, Workload

NETWORKS = [HARD[0], ORDINARY[1], *HARD[1:]]
SIZES = [30, 50]
QUERIES_PER_SEED = 8
SEEDS = [1, 2, 3]


def draw_case(generator: random.Random, network: Peers, like: Case, size: int) -> Case:
    """A query in the window of `like`, and at its α. A vertex's chance is proportional to its contacts there."""
    names = list(network.ids)
    ends = np.concatenate(network.snapshots[like.first : like.last + 1]).ravel()
    if len(np.unique(ends)) < size:
        raise ValueError(f"snapshots {like.first} to {like.last} have fewer than {size} vertices")
    query: set[str] = set()
    while len(query) < size:
        query.add(names[ends[generator.randrange(len(ends))]])
    return replace(like, query=sorted(query))


def large_workloads(folder: Path) -> list[Workload]:
    """One workload for each network and size, with the cases of all seeds in a new file in `folder`."""
    generators, workloads = [random.Random(seed) for seed in SEEDS], []
    for workload in NETWORKS:
        network, known = Peers(workload), workload.cases()
        for size in SIZES:
            cases = [
                draw_case(generator, network, generator.choice(known), size)
                for generator in generators
                for _ in range(QUERIES_PER_SEED)
            ]
            cases_file = folder / f"{workload.name}-{size}.jsonl"
            cases_file.write_text("".join(f"{json.dumps(vars(case))}\n" for case in cases))
            name = f"{workload.name.removeprefix('hard-')}, {size} vertices"
            workloads.append(replace(workload, name=name, cases_file=cases_file))
    return workloads
