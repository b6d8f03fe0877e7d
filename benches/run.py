"""Prints the tables of docs/performance.md. Run it through scripts/bench."""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from statistics import mean, median

from large_queries import large_workloads
from lists import measure_lists
from path_rules import RULES, check_against_tglib, with_settings
from peers import Peers
from questions import CONNECTOR_CASES, SCHOOLS, circle_against_networkx, class_recovery, shares_of_the_way
from reading import measure_reading
from scaling import measure
from streaming import measure_stream
from workloads import HARD, ORDINARY, REPEATS, Workload

# Tracking a case takes every window, so only some are.
TRACK_EVERY = 7
# An ordinary job is so short that its fixed costs show. The hard ones compare the solving alone.
TRACKED = [*ORDINARY, HARD[0]]


def table(title: str, header: str, rows: Sequence[Sequence[str]]) -> None:
    lines = [header.split("|"), ["---"] * len(rows[0]), *rows]
    print(f"## {title}\n", *(f"| {' | '.join(line)} |" for line in lines), sep="\n", end="\n\n", flush=True)


def ms(value: float) -> str:
    return f"{value:.3g} ms" if value < 1000 else f"{value / 1000:.3g} s"


def against_peers() -> None:
    solves, sources = [], []
    for workload in ORDINARY:
        cases, peers, ours = workload.cases(), Peers(workload), workload.time_natively()
        solve, scipy = mean(ours["solve_ms"]), mean(map(peers.scipy_window, cases))
        proved = f"{sum(ours['proved'])} of {len(cases)}"
        spread = [ms(median(ours["solve_ms"])), ms(max(ours["solve_ms"]))]
        solves.append([workload.name, proved, *spread, ms(solve), ms(scipy), f"{scipy / solve:.1f}×"])
        source, scipy, tglib = mean(ours["source_ms"]), mean(map(peers.scipy_source, cases)), peers.tglib_source(cases)
        versus_tglib = ["needs Python 3.10", ""] if tglib is None else [ms(tglib), f"{tglib / source:.2f}×"]
        sources.append([workload.name, ms(source), ms(scipy), f"{scipy / source:.1f}×", *versus_tglib])
    table("Solving one window", "Network|Proved|Median|Slowest|Mean|SciPy's mean|Speed-up", solves)
    table("Distances from one source", "Network|Mean|SciPy|Speed-up|TGLib|Speed-up", sources)


def path_rules(folder: Path) -> None:
    solves, sources = [], []
    for workload in ORDINARY:
        usual, row = mean(workload.time_natively()["solve_ms"]), [workload.name]
        for rules in RULES.values():
            ours = with_settings(workload, rules, folder).time_natively()
            row.append(f"{mean(ours['solve_ms']) / usual:.2f}×, {sum(ours['proved'])} proved")
        solves.append(row)
        peers = Peers(workload)
        if (tglib := peers.tglib_source(workload.cases())) is not None:
            source = mean(with_settings(workload, {"one_hop": True, "alpha": 0}, folder).time_natively()["source_ms"])
            compared = f"{check_against_tglib(workload, peers):,}"
            sources.append([workload.name, compared, ms(source), ms(tglib), f"{tglib / source:.2f}×"])
    table("Solving under the path rules", "|".join(["Network", *RULES]), solves)
    if sources:
        table("One hop from one source", "Network|Equal distances|Mean|TGLib|Speed-up", sources)


def reading(folder: Path) -> None:
    each = measure_reading(folder)
    peer = f"{ms(each.duckdb_ms)} on {each.duckdb_threads} threads"
    row = ["tij_pres_SFHH.txt", f"{each.rows:,}", ms(each.ours_ms), peer, f"{each.duckdb_ms / each.ours_ms:.2f}×"]
    table("Reading a file", "File|Rows|Throughline|DuckDB|Speed-up", [row])


def reading_lists(folder: Path) -> None:
    rows = [
        [each.name, f"{each.rows:,}", f"{each.contacts:,}", ms(1000 * each.seconds), f"{each.peak_megabytes:.0f} MB"]
        for each in measure_lists(folder)
    ]
    table("Reading lists", "File|Rows|Contacts|Time|Peak memory", rows)


def proofs(title: str, workloads: Sequence[Workload]) -> None:
    timings = {workload.name: workload.time_natively(repeats=1) for workload in workloads}
    timings["All"] = {
        key: [value for each in timings.values() for value in each[key]] for key in ("proved", "solve_ms")
    }
    rows = [
        [name, f"{sum(each['proved'])} of {len(each['proved'])}", ms(max(each["solve_ms"])), ms(sum(each["solve_ms"]))]
        for name, each in timings.items()
    ]
    table(title, "Cases|Proved|Slowest|Together", rows)


def connectors() -> None:
    rows = []
    for limit in [1, 2, 3, 5, 10]:
        runs = [each.time_natively(3 if limit <= 3 else 1, question={"Connectors": limit}) for each in CONNECTOR_CASES]
        proved, times = ([value for run in runs for value in run[key]] for key in ("proved", "solve_ms"))
        rows.append([str(limit), f"{sum(proved)} of {len(proved)}", ms(median(times)), ms(mean(times)), ms(max(times))])
    table("The best connectors", "k|Proved|Median|Mean|Slowest", rows)
    rows = [
        [workload.name, str(count), *(f"{share:.0%}" for share in shares)]
        for workload in CONNECTOR_CASES
        for count, shares in [shares_of_the_way(workload, [1, 2, 3, 5])]
    ]
    table("The way to the floor", "Network|Queries|The paper's community|k = 1|2|3|5", rows)


def circles(folder: Path) -> None:
    ours, theirs, vertices = circle_against_networkx(folder)
    row = [str(len(ours)), f"{vertices:,.0f}", ms(mean(ours)), ms(mean(theirs)), f"{mean(theirs) / mean(ours):.0f}×"]
    table("The circle", "dblp queries|Vertices in a window|Mean|NetworkX's mean|Speed-up", [row])
    rows = [
        [school.name, str(size), *(f"{f1:.2f}" for f1 in vars(class_recovery(school, hours, size, folder)).values())]
        for school, hours in SCHOOLS
        for size in (1, 3)
    ]
    table("Recovering a class", "School|Pupils|The query alone|With its neighbours|The circle", rows)


def in_the_browser(folder: Path) -> None:
    plan = [
        {
            "file": str(each.file),
            "width": str(each.width),
            "repeats": REPEATS,
            "cases": [vars(case) for case in each.cases()[::TRACK_EVERY]],
        }
        for each in TRACKED
    ]
    (folder / "plan.json").write_text(json.dumps(plan))
    environment = {**os.environ, "THROUGHLINE_BENCH_FOLDER": str(folder)}
    subprocess.run(["playwright", "test", "--project=benchmark"], check=True, env=environment, stdout=sys.stderr)

    rows = []
    for workload, worker in zip(TRACKED, json.loads((folder / "worker.json").read_text()), strict=True):
        native = mean(workload.time_natively(track_every=TRACK_EVERY)["track_ms"])
        own, round_trip = (mean(case[key] for case in worker) for key in ("own", "roundTrip"))
        rows.append([workload.name, ms(native), ms(own), f"{own / native:.2f}×", ms(round_trip)])
    table(
        "The worker in Chromium",
        "Network|Native|Worker|Worker ÷ native|With the messages to and from the page",
        rows,
    )
    page = json.loads((folder / "page.json").read_text())
    rows = [
        [each["name"], ms(median(each["moves"])), ms(max(each["moves"])), ms(each["longestStall"])] for each in page
    ]
    table("A slider move", "Query|Median|Slowest|Longest stall of the page", rows)

    tasks = json.loads((folder / "tasks.json").read_text())
    rows = [[each["name"], ms(each["longest"]) if each["longest"] else "under 50 ms"] for each in tasks["results"]]
    table("A long network", f"sx-mathoverflow, {tasks['windows']:,} windows|Longest task", rows)
    drawn = [json.loads(path.read_text()) for path in sorted(folder.glob("network-*.json"))]
    rows = [
        [
            each["name"],
            ms(each["first"]),
            ms(each["settled"]),
            f"{each['rate']:.0f}",
            ms(each["longest"]) if each["longest"] else "under 50 ms",
            f"{each['megabytes']:.0f} MB",
        ]
        for each in drawn
    ]
    table("The Network page", "Network|First picture|Settled|Frames a second|Longest task|Peak memory", rows)
    keys = json.loads((folder / "search.json").read_text())
    table("Searching for a vertex", "Vertices|Median|Slowest", [["1,000,000", ms(median(keys)), ms(max(keys))]])
    one, two = json.loads((folder / "study.json").read_text())
    rows = [
        [name, ms(one[key]), ms(two[key]), f"{one[key] / two[key]:.2f}×"]
        for key, name in [("cold", "Including the workers' start"), ("warm", "With the workers already started")]
    ]
    table("A study", "Primary school|One worker|Two workers|Speed-up", rows)


def growth(folder: Path) -> None:
    base = measure(folder, vertices=2000, snapshots=50, per_snapshot=4000)
    rows = [
        ["The base", ms(1000 * base.command_seconds), ms(1000 * base.solving_seconds), f"{base.peak_megabytes:.0f} MB"]
    ]
    for name, size in [
        ("10× the contacts, among 10× the vertices", (20_000, 50, 40_000)),
        ("10× the contacts, among the same vertices", (2000, 50, 40_000)),
        ("10× the snapshots", (2000, 500, 4000)),
    ]:
        grown = vars(measure(folder, *size))
        rows.append([name, *(f"{grown[key] / value:.1f}×" for key, value in vars(base).items())])
    table("Scaling", "Network|The whole command|Solving alone|Peak memory", rows)


def stream(folder: Path) -> None:
    rows = [
        [f"{each.contacts:,}", f"{each.vertices:,}", ms(1000 * each.seconds), f"{each.peak_megabytes:.1f} MB"]
        for each in measure_stream(folder)
    ]
    table("A long stream", "Contacts so far|Vertices so far|Time|Peak memory", rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        against_peers()
        path_rules(Path(scratch))
        proofs("Hard cases", HARD)
        proofs("Large queries", large_workloads(Path(scratch)))
        connectors()
        circles(Path(scratch))
        reading(Path(scratch))
        reading_lists(Path(scratch))
        in_the_browser(Path(scratch))
        growth(Path(scratch))
        stream(Path(scratch))
