"""Calling the Rust core, on the driver to check a job and on executors to do it."""

import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path
from typing import Any

from pyspark import SparkFiles, cloudpickle
from pyspark.sql import SparkSession

from .settings import Settings

# So executors need pandas and PyArrow, but not this package.
cloudpickle.register_pickle_by_value(sys.modules["throughline_spark"])  # type: ignore[no-untyped-call]

Query = Mapping[str, Any]


class TimeKind(Enum):
    NUMBER = auto()
    INSTANT = auto()
    ZONELESS = auto()


@dataclass(frozen=True)
class Core:
    name: str
    settings: Mapping[str, object]

    @classmethod
    def shipped(
        cls, spark: SparkSession, binary: str | None, settings: Settings, times: TimeKind, queries: list[Query]
    ) -> "Core":
        """Sends the command to the executors, once it has accepted the settings and the queries."""
        path = shutil.which(binary or "throughline")
        if path is None:
            raise FileNotFoundError(
                f"there is no command {binary or 'throughline'}. Install it with cargo, or give its path as binary"
            )
        clock = {"dated": times != TimeKind.NUMBER, "zoneless": times == TimeKind.ZONELESS}
        core = cls(Path(path).name, {**settings.for_core(), **clock})
        list(core.run("check", queries, [], path))
        spark.sparkContext.addFile(str(Path(path).absolute()))
        return core

    def run(self, work: object, queries: list[Query], lines: Iterable[str], path: str | None = None) -> Iterator[str]:
        """Files stand in for pipes, so that a task of any size needs little memory and no second thread."""
        with tempfile.TemporaryFile("w+", encoding="utf-8") as given, tempfile.TemporaryFile() as answers:
            print(json.dumps({**self.settings, "work": work, "queries": queries}), file=given)
            given.writelines(f"{line}\n" for line in lines)
            given.seek(0)
            command = [path or SparkFiles.get(self.name), "spark-task", "--format", "json"]
            done = subprocess.run(command, stdin=given, stdout=answers, stderr=subprocess.PIPE, check=False)
            if done.returncode != 0:
                message = done.stderr.decode(errors="replace").strip().removeprefix("error: ")
                raise ValueError(message or f"throughline ended with status {done.returncode}")
            answers.seek(0)
            yield from (line.decode() for line in answers)
