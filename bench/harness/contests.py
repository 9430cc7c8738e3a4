"""Sets maxchordal against the peers. Only runs with the same threads and limits are ever compared."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from .measures import bound, charged_seconds, grouped, mean_seconds, proven, weight
from .record import Run
from .solvers import OURS, is_ours

BEST_PEER = "best peer"


@dataclass(frozen=True)
class Contest:
    """One graph, class and seed."""

    ours: Run
    peers: list[Run]

    @property
    def best_peer(self) -> Run:
        return min(self.peers, key=lambda run: (not proven(run), charged_seconds(run)))

    @property
    def proof_missed(self) -> bool:
        return proven(self.best_peer) and not proven(self.ours)

    @property
    def far_slower(self) -> bool:
        seconds = charged_seconds(self.ours)
        return seconds > 1 and seconds >= 2 * charged_seconds(self.best_peer)

    @property
    def open(self) -> bool:
        return not proven(self.ours) and not proven(self.best_peer)

    @property
    def set_holds(self) -> bool:
        return weight(self.ours) >= max(map(weight, self.peers))

    @property
    def bound_holds(self) -> bool:
        return bound(self.ours) <= min(map(bound, self.peers))


@dataclass(frozen=True)
class Field:
    """Runs under the same threads and limits."""

    runs: list[Run]

    @property
    def suites(self) -> str:
        return ", ".join(grouped(self.runs, lambda run: run.suite))

    @property
    def setting(self) -> str:
        run = self.runs[0]
        return f"{run.threads} thread{'s' * (run.threads != 1)}, {run.limits.seconds:g} s"

    @cached_property
    def cases(self) -> list[list[Run]]:
        return list(grouped(self.runs, lambda run: (run.suite, run.graph.hash, run.case, run.seed)).values())

    @cached_property
    def contests(self) -> list[Contest]:
        return [
            Contest(ours, peers)
            for runs in self.cases
            if (peers := [run for run in runs if not is_ours(run.solver)])
            for ours in runs
            if ours.solver == OURS
        ]

    @cached_property
    def by_solver(self) -> dict[str, list[Run]]:
        """Ours first. Where there are contests, the cases that only one side ran are left out."""
        contested = {id(contest.ours) for contest in self.contests}
        cases = [runs for runs in self.cases if not contested or any(id(run) in contested for run in runs)]
        runs = sorted((run for runs in cases for run in runs), key=lambda run: (not is_ours(run.solver), run.solver))
        solvers = grouped(runs, lambda run: run.solver)
        if sum(not is_ours(solver) for solver in solvers) > 1 and self.contests:
            solvers[BEST_PEER] = [contest.best_peer for contest in self.contests]
        return solvers

    @property
    def lead(self) -> float:
        """How many times faster than the best peer for each graph."""
        peers = mean_seconds(contest.best_peer for contest in self.contests)
        return peers / mean_seconds(contest.ours for contest in self.contests)


def fields(runs: list[Run]) -> list[Field]:
    """One for each suite and setting."""
    suites = grouped(runs, lambda run: run.suite).values()
    return [Field(part) for suite in suites for part in grouped(suite, lambda run: (run.threads, run.limits)).values()]


def compared_fields(runs: list[Run]) -> list[Field]:
    """Without the suites that only study single engines, unless there are no others."""
    every = fields(runs)
    return [
        field for field in every if any(run.solver == OURS or not is_ours(run.solver) for run in field.runs)
    ] or every


def main_field(runs: list[Run]) -> Field:
    """All suites together, under the setting with the most contests."""
    compared = [run for field in compared_fields(runs) for run in field.runs]
    settings = map(Field, grouped(compared, lambda run: (run.threads, run.limits)).values())
    return max(settings, key=lambda field: (len(field.contests), len(field.runs)))
