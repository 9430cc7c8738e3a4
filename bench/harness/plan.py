"""Which runs are asked for, and which of them a record still lacks."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from . import HarnessError
from .cases import Case
from .manifest import Row
from .record import FAILED, Key, Limits, Run
from .solvers import check_name, is_ours


@dataclass(frozen=True)
class Grid:
    solvers: list[str]
    threads: list[str] | None
    seeds: list[int]
    limits: Limits
    cores_a_job: int

    def solvers_for(self, row: Row) -> list[str]:
        """A row that names its solvers gets no others, and of those only the programs that were chosen."""
        chosen = {solver.partition(":")[0] for solver in self.solvers}
        solvers = row.solvers.split(",") if row.solvers else self.solvers
        for solver in solvers:
            check_name(solver)
        return [solver for solver in solvers if solver.partition(":")[0] in chosen]

    def threads_for(self, row: Row) -> list[int]:
        words = self.threads or (row.threads or "all").split(",")
        counts = sorted({self.cores_a_job if word == "all" else int(word) for word in words})
        if counts[0] < 1 or counts[-1] > self.cores_a_job:
            raise HarnessError(f"cannot run {','.join(words)} threads: each job has {self.cores_a_job} core(s)")
        return counts


def plan(cases: list[Case], grid: Grid) -> dict[Key, Case]:
    """Case by case, so that a record cut short still compares all solvers."""
    return {
        Key(case.row.suite, case.facts, case.row.graph_class, solver, threads, seed, grid.limits): case
        for case in cases
        for seed in grid.seeds
        for threads in grid.threads_for(case.row)
        for solver in grid.solvers_for(case.row)
    }


def still_to_run(tasks: dict[Key, Case], recorded: Mapping[Key, Run], build: str, retry: bool) -> dict[Key, Case]:
    def stands(run: Run | None) -> bool:
        if run is None or (retry and run.status in FAILED):
            return False
        return not is_ours(run.solver) or run.build == build

    return {key: case for key, case in tasks.items() if not stands(recorded.get(key))}
