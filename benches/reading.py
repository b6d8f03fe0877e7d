"""Reading, binning and merging one large file, against DuckDB doing the same."""

import json
import subprocess
import zipfile
from dataclasses import dataclass
from pathlib import Path

import duckdb
from peers import quickest
from workloads import SHARED, built

WIDTH = 3600

# DuckDB is told the layout and may take the ids as numbers. We detect it, keep them as text, and start a process.
MERGE = f"""
    CREATE OR REPLACE TABLE edges AS
    SELECT DISTINCT least(i, j), greatest(i, j), t // {WIDTH}
    FROM read_csv(?, delim = ' ', header = false, auto_detect = false,
                  columns = {{'i': 'INTEGER', 'j': 'INTEGER', 't': 'BIGINT'}})
    WHERE i <> j
"""


@dataclass(frozen=True)
class Reading:
    rows: int
    ours_ms: float
    duckdb_ms: float
    duckdb_threads: int


def measure_reading(folder: Path) -> Reading:
    with zipfile.ZipFile(SHARED / "data" / "tij_pres_SFHH.txt.zip") as archive:
        file = archive.extract("tij_pres_SFHH.txt", folder)
    command = [built("--bin", "throughline"), "info", file, f"--snapshot={WIDTH}", "--skip-empty", "--format=json"]
    database = duckdb.connect()

    def ours() -> dict[str, int]:
        info: dict[str, int] = json.loads(subprocess.check_output(command, stderr=subprocess.DEVNULL))
        return info

    def number(query: str) -> int:
        return int(database.sql(query).fetchall()[0][0])

    # In turns, so that a slow spell of the machine hits both.
    rounds = [(quickest(ours), quickest(lambda: database.execute(MERGE, [file]))) for _ in range(3)]
    ours_ms, duckdb_ms = map(min, zip(*rounds, strict=True))
    if number("SELECT count(*) FROM edges") != ours()["edges"]:
        raise RuntimeError("DuckDB found another number of edges")
    return Reading(ours()["rows"], ours_ms, duckdb_ms, number("SELECT current_setting('threads')"))
