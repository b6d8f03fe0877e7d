from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Literal

QUERY_SETTINGS = (
    *("window", "alpha", "one_hop", "max_wait", "lambda_in", "lambda_out"),
    *("solver", "budget", "depth", "connectors", "circle"),
)


@dataclass(frozen=True, kw_only=True)
class Settings:
    """Each means what the command line's flag of that name does. A λ of 0 turns its rule off."""

    snapshot: str
    window: int
    alpha: float = 0.5
    lambda_in: int = 0
    lambda_out: int = 0
    solver: Literal["best", "paper"] = "best"
    budget: float = 1
    depth: int = 1
    skip_empty: bool = False
    directed: bool = False
    min_contacts: int = 1
    lateness: str = "0"
    utc_offset: str = "+00:00"
    time_unit: Literal["s", "ms", "us", "ns"] = "s"
    connectors: int | None = None
    circle: int | Literal["auto"] | None = None
    query_group: str | Sequence[str] | None = None
    one_hop: bool = False
    max_wait: int | str | None = None

    def for_core(self) -> dict[str, object]:
        """The command takes the settings of the queries apart from those of the snapshots."""
        fields = asdict(self)
        # The driver turns groups into vertices, so the command never sees one.
        del fields["query_group"]
        of_queries = {name: fields.pop(name) for name in QUERY_SETTINGS}
        del of_queries["depth" if self.solver == "best" else "budget"]
        return {**fields, "settings": of_queries}
