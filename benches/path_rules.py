"""Solving and searching under the rules on paths, against the default rule and against TGLib."""

import json
import subprocess
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from peers import Peers
from workloads import Workload, built

RULES: dict[str, Mapping[str, object]] = {
    "One hop": {"one_hop": True},
    "Wait of 1": {"max_wait": 1},
    "Both": {"one_hop": True, "max_wait": 1},
}
COMPARED_CASES = 10


def with_settings(workload: Workload, settings: Mapping[str, object], folder: Path) -> Workload:
    cases_file = folder / "cases-with-settings.jsonl"
    cases_file.write_text("".join(json.dumps({**vars(case), **settings}) + "\n" for case in workload.cases()))
    return replace(workload, cases_file=cases_file)


def check_against_tglib(workload: Workload, peers: Peers) -> int:
    """Gives how many least waits were compared, which are the distances at α = 0."""
    compared = 0
    for case in workload.cases()[:: len(workload.cases()) // COMPARED_CASES]:
        flags = [f"--columns={workload.columns}", f"--snapshot={workload.width}", "--skip-empty", "--format=json"]
        flags += ["--one-hop", "--alpha=0", f"--from={case.query[0]}", f"--first={case.first}", f"--last={case.last}"]
        command = [built("--bin", "throughline"), "distances", str(workload.file), *flags]
        rows = map(json.loads, subprocess.check_output(command, stderr=subprocess.DEVNULL).splitlines())
        ours = {peers.ids[row["to"]]: row["wait"] for row in rows if row["wait"] is not None}
        if ours != peers.tglib_waits(case):
            raise ValueError(f"TGLib has other distances in {workload.name} for {case}")
        compared += len(ours)
    return compared
