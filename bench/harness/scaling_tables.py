"""The tables of speed-ups."""

from __future__ import annotations

from statistics import geometric_mean

from .measures import grouped, proven
from .record import Run
from .scaling import PROJECTED_CORES, parallelisms, speed_ups
from .table import Table, figure


def measured(runs: list[Run]) -> Table:
    rows = []
    groups = grouped(speed_ups(runs), lambda pair: (pair.alone.suite, pair.alone.solver, pair.together.threads))
    for (suite, solver, threads), pairs in sorted(groups.items()):
        ratios = [pair.ratio for pair in pairs]
        spread = map(figure, (geometric_mean(ratios), min(ratios), max(ratios)))
        rows.append([suite, solver, str(threads), str(len(pairs)), *spread])
    return Table(["suite", "solver", "threads", "cases", "speed-up", "least", "most"], rows, 2)


def projected(runs: list[Run]) -> Table:
    rows = []
    groups = grouped(
        parallelisms(runs), lambda each: (each.run.suite, each.run.solver, each.run.threads, proven(each.run))
    )
    for (suite, solver, threads, finished), group in sorted(groups.items()):
        means = (geometric_mean(each.projected(cores) for each in group) for cores in PROJECTED_CORES)
        ending = "proofs" if finished else "cut off by the limit"
        rows.append([suite, solver, ending, str(threads), str(len(group)), *map(figure, means)])
    header = ["suite", "solver", "runs", "measured on threads", "cases"]
    return Table(header + [f"projected, {cores} cores" for cores in PROJECTED_CORES], rows, 3)
