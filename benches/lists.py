"""Reading a million rows that each list a group, against the same contacts as a pair to a row."""

import json
import random
import subprocess
import time
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

from workloads import built

ROWS = 1_000_000
PEOPLE = 200_000
COMMUNITY = 50


@dataclass(frozen=True)
class ListReading:
    name: str
    rows: int
    contacts: int
    edges: int
    seconds: float
    peak_megabytes: float


def write_files(folder: Path, size: int) -> tuple[Path, Path]:
    """Each group is drawn from one community, in one of 50 years."""
    generator = random.Random(1)
    lists, pairs = folder / "lists.csv", folder / "pairs.csv"
    with lists.open("w") as list_file, pairs.open("w") as pair_file:
        list_file.write("authors,year\n")
        pair_file.write("source,target,year\n")
        for row in range(ROWS):
            first, year = generator.randrange(0, PEOPLE, COMMUNITY), 1970 + 50 * row // ROWS
            members = [f"p{first + member}" for member in generator.sample(range(COMMUNITY), size)]
            list_file.write(f"{';'.join(members)},{year}\n")
            pair_file.writelines(f"{a},{b},{year}\n" for a, b in combinations(members, 2))
    return lists, pairs


def read(name: str, file: Path) -> ListReading:
    peak, seconds = file.with_suffix(".peak"), []
    command = ["/usr/bin/time", "-f", "%M", "-o", str(peak), built("--bin", "throughline"), "info", str(file)]
    for _ in range(3):
        start = time.perf_counter()
        info = json.loads(subprocess.check_output([*command, "--format=json"], stderr=subprocess.DEVNULL))
        seconds.append(time.perf_counter() - start)
    return ListReading(name, info["rows"], info["contacts"], info["edges"], min(seconds), int(peak.read_text()) / 1024)


def measure_lists(folder: Path) -> list[ListReading]:
    readings = []
    for size in (2, 4, 6):
        lists, pairs = write_files(folder, size)
        readings += [read(f"Groups of {size}", lists), read("The same as pairs", pairs)]
        if readings[-1].edges != readings[-2].edges:
            raise RuntimeError("the lists and the pairs gave different networks")
    return readings
