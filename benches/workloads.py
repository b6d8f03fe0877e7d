"""The networks and cases that are timed, and the native programs that time them."""

import json
import os
import subprocess
from dataclasses import dataclass
from functools import cache
from pathlib import Path

SHARED = Path(os.environ["THROUGHLINE_DATA"])
REPEATS = 5


@dataclass(frozen=True)
class Case:
    query: list[str]
    alpha: float
    first: int
    last: int


@dataclass(frozen=True)
class Workload:
    name: str
    file: Path
    columns: str
    width: int
    cases_file: Path

    def cases(self) -> list[Case]:
        lines = map(json.loads, self.cases_file.read_text().splitlines())
        return [Case(line["query"], line["alpha"], line["first"], line["last"]) for line in lines]

    def time_natively(
        self, repeats: int = REPEATS, track_every: int = 0, question: object = None
    ) -> dict[str, list[float]]:
        """Milliseconds per case. Every `track_every`-th case is also tracked through all windows.

        A `question`, such as `{"Connectors": 3}`, is asked in place of the paper's.
        """
        arguments = [self.file, self.columns, self.width, self.cases_file, repeats, track_every]
        arguments += [json.dumps(question)] if question else []
        timings: dict[str, list[float]] = json.loads(
            subprocess.check_output([built("--bench", "native"), *map(str, arguments)])
        )
        return timings


@cache
def built(kind: str, name: str) -> str:
    """Builds one target for release, and gives its path."""
    command = ["cargo", "build", "--quiet", "--locked", "--release", "--message-format=json", kind, name]
    messages = map(json.loads, subprocess.check_output(command).splitlines())
    return next(
        str(each["executable"]) for each in messages if each.get("executable") and each["target"]["name"] == name
    )


def public(name: str, file: str, columns: str, width: int) -> Workload:
    return Workload(name, SHARED / "data" / file, columns, width, SHARED / "cases" / f"{name}.jsonl")


ORDINARY = [
    public("primaryschool", "primaryschool.csv.gz", "2,3,1", 3600),
    public("highschool", "HighSchool2013_proximity_net.csv.gz", "2,3,1", 3600),
    public("dblp", "dblp.tsv.gz", "1,2,3", 1),
]
HARD = [
    public("hard-primaryschool", "primaryschool.csv.gz", "2,3,1", 3600),
    public("hard-collegemsg", "CollegeMsg.txt.gz", "1,2,3", 604800),
    public("hard-mathoverflow", "sx-mathoverflow.txt.gz", "1,2,3", 7776000),
]
