"""How time falls with threads, measured and projected, and how the paper's algorithm grows with the graph."""

from __future__ import annotations

from dataclasses import dataclass

from .measures import SHIFT_SECONDS, charged_seconds, grouped, proven
from .record import ANSWERED, Run

PROJECTED_CORES = (16, 64, 256)
GROWTH_SUITE = "growth"
GROWTH_SOLVER = "maxchordal:paper:bare"


@dataclass(frozen=True)
class SpeedUp:
    alone: Run
    together: Run

    @property
    def ratio(self) -> float:
        return charged_seconds(self.alone) / charged_seconds(self.together)


def speed_ups(runs: list[Run]) -> list[SpeedUp]:
    """For the proofs that are long enough on one thread to be worth timing."""
    return [
        SpeedUp(alone, together)
        for same in grouped(runs, lambda run: run.key._replace(threads=0)).values()
        for alone in same
        if alone.threads == 1 and proven(alone) and charged_seconds(alone) >= SHIFT_SECONDS
        for together in same
        if together.threads > 1
    ]


@dataclass(frozen=True)
class Parallelism:
    run: Run
    work_seconds: float
    critical_path_seconds: float

    def projected(self, cores: int) -> float:
        """Brent's bound: the critical path is serial, and the rest is shared evenly."""
        return self.work_seconds / (
            (self.work_seconds - self.critical_path_seconds) / cores + self.critical_path_seconds
        )


def parallelisms(runs: list[Run]) -> list[Parallelism]:
    found = []
    for run in runs:
        counters = run.statistics.get("parallelism", {})
        work, path = (counters.get(name, 0) / 1e6 for name in ("work_microseconds", "critical_path_microseconds"))
        if run.status in ANSWERED and work >= SHIFT_SECONDS and path > 0:
            found.append(Parallelism(run, work, min(path, work)))
    return found


def growth(runs: list[Run]) -> list[tuple[float, float]]:
    """Vertices and seconds of the bare paper engine's proofs, under the setting that has the most."""
    proofs = [run for run in runs if (run.suite, run.solver) == (GROWTH_SUITE, GROWTH_SOLVER) and proven(run)]
    settings = grouped(proofs, lambda run: (run.threads, run.graph_class, run.limits)).values()
    return sorted((run.graph.vertices, charged_seconds(run)) for run in max(settings, key=len)) if proofs else []
