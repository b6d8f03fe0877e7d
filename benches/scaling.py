"""Time and memory of `track` as a seeded network grows tenfold."""

import json
import random
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from workloads import REPEATS, Workload, built

WINDOW = 4
GROUP = 25
# Five of one group and one of another, so that there are both connectors and an outlier.
QUERY = ["0", "1", "2", "3", "4", str(GROUP)]


@dataclass(frozen=True)
class Cost:
    command_seconds: float
    solving_seconds: float
    peak_megabytes: float


def write_network(path: Path, vertices: int, snapshots: int, per_snapshot: int) -> None:
    """Four contacts in five stay within a group."""
    generator = random.Random(1)
    with path.open("w") as file:
        for row in range(snapshots * per_snapshot):
            source = generator.randrange(vertices)
            is_near = generator.random() < 0.8
            target = source - source % GROUP + generator.randrange(GROUP) if is_near else generator.randrange(vertices)
            file.write(f"{source},{target},{row // per_snapshot}\n")


def measure(folder: Path, vertices: int, snapshots: int, per_snapshot: int) -> Cost:
    workload = Workload("scaling", folder / "network.csv", "1,2,3", 1, folder / "case.jsonl")
    write_network(workload.file, vertices, snapshots, per_snapshot)
    workload.cases_file.write_text(json.dumps({"query": QUERY, "alpha": 0.5, "first": 0, "last": WINDOW - 1}))
    command = [built("--bin", "throughline"), "track", str(workload.file), "--columns=1,2,3", "--snapshot=1"]
    command += [f"--window={WINDOW}", "--threads=1", *(f"-q{name}" for name in QUERY)]

    # A child of Python would be charged with Python's own memory.
    peak = folder / "peak.txt"
    seconds = []
    for _ in range(REPEATS):
        start = time.perf_counter()
        subprocess.run(["/usr/bin/time", "-f", "%M", "-o", str(peak), *command], check=True, capture_output=True)
        seconds.append(time.perf_counter() - start)
    solving = workload.time_natively(track_every=1)["track_ms"][0] / 1000
    return Cost(min(seconds), solving, int(peak.read_text()) / 1024)
