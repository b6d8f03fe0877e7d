"""The memory of `track --follow` over a long stream whose vertices keep changing."""

import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from workloads import built

CONTACTS = 50_000_000
PER_SNAPSHOT = 10_000
# Each snapshot draws from 2,000 vertices, of which 500 are new. Only the query's stay for ever.
VERTICES, TURNOVER, QUERY = 2000, 500, 6
READINGS = (1_000_000, 10_000_000, 25_000_000, CONTACTS)


@dataclass(frozen=True)
class Reading:
    contacts: int
    vertices: int
    seconds: float
    peak_megabytes: float


def measure_stream(folder: Path) -> list[Reading]:
    query = [f"--query=v{vertex}" for vertex in range(QUERY)]
    flags = ["--follow", "--snapshot=1", "--window=4", "--columns=1,2,3", f"--checkpoint={folder / 'checkpoint'}"]
    command = [built("--bin", "throughline"), "track", "-", *flags, *query]
    random, readings, start = np.random.default_rng(1), [], time.perf_counter()
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, text=True) as run:
        assert run.stdin is not None
        for snapshot in range(CONTACTS // PER_SNAPSHOT):
            ends = random.integers(VERTICES, size=(PER_SNAPSHOT, 2))
            ends = np.where(ends < QUERY, ends, ends + TURNOVER * snapshot)
            run.stdin.write("".join([f"v{source},v{target},{snapshot}\n" for source, target in ends.tolist()]))
            if (contacts := (snapshot + 1) * PER_SNAPSHOT) in READINGS:
                peak = Path(f"/proc/{run.pid}/status").read_text().split("VmHWM:")[1].split()[0]
                vertices = VERTICES + TURNOVER * snapshot
                readings.append(Reading(contacts, vertices, time.perf_counter() - start, int(peak) / 1000))
    if run.returncode != 0:
        raise subprocess.CalledProcessError(run.returncode, command)
    return readings
