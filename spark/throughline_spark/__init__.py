"""Throughline on Apache Spark. The solving is all done by the `throughline` command, which executors call."""

from .batch import track
from .settings import Settings
from .streaming import track_stream

__all__ = ["Settings", "track", "track_stream"]
