"""The words around the tables, the same in the summary and on the page."""

from __future__ import annotations

from .contests import Field
from .measures import SHIFT_SECONDS, fit_exponential, grouped
from .record import Run
from .solvers import is_ours

HEADLINE = (
    "Times faster is the ratio of two shifted geometric means: of the fastest peer for each graph, and of maxchordal. "
    f"The shift is {SHIFT_SECONDS} s, and a run with no proof counts as the time limit. Twice as slow counts the cases "
    "above a second where we take at least twice the fastest peer's time. A case is open if nobody proves it, and as "
    "good means at least as good as every peer's."
)
GAPS = "The weight found, the proven bound, and the gap as a share of the bound. The least gap is in bold."
SPEED_UP = f"Geometric means against one thread, over the proofs that take one thread {SHIFT_SECONDS} s or more."
PROJECTION = (
    "A projection, not a measurement: W / ((W - C) / p + C) on p cores, from the work W and the critical path C that "
    f"each run recorded. Geometric means over the runs with {SHIFT_SECONDS} s of work or more. It leaves out memory "
    "bandwidth, the cost of sharing work, and any change in the search itself."
)


def growth(points: list[tuple[float, float]]) -> str:
    base = fit_exponential(points)
    fit = f" A least-squares fit gives {base:.2f}^n: a measurement on these graphs, not a bound." if base else ""
    sizes = f"{points[0][0]} to {points[-1][0]}"
    return f"Proofs by the paper's algorithm, with no presolve and no local search, on {sizes} vertices.{fit}"


def provenance(runs: list[Run]) -> list[tuple[str, str]]:
    ours = [run for run in runs if is_ours(run.solver)]
    dates = sorted({run.date[:10] for run in runs})
    facts = {
        "machine": [str(run.machine) for run in runs],
        "commit": [run.commit for run in ours or runs],
        "solvers": [f"{run.solver.partition(':')[0]} ({run.version})" for run in runs if run.version],
        "memory limit": [f"{run.limits.memory_bytes / 2**30:g} GiB" for run in runs],
        "runs side by side": [str(run.jobs) for run in runs],
        "date": [" to ".join(dict.fromkeys([dates[0], dates[-1]]))],
    }
    return [(name, "; ".join(dict.fromkeys(values))) for name, values in facts.items() if values]


def cautions(runs: list[Run], fields: list[Field]) -> list[str]:
    """What makes the figures less than one fair comparison."""
    found = []
    if len({run.machine for run in runs}) > 1:
        found.append("The runs are from more than one machine.")
    if len({run.build for run in runs if run.build}) > 1:
        found.append("The runs are from more than one build of maxchordal.")
    for field in fields:
        peers = grouped((run for contest in field.contests for run in contest.peers), lambda run: run.solver)
        if lacking := sum(len(contest.peers) < len(peers) for contest in field.contests):
            found.append(f"{field.suites} ({field.setting}): {lacking} case(s) lack a run of some peer.")
        if field.contests and (alone := len(field.cases) - len(field.contests)):
            found.append(f"{field.suites} ({field.setting}): {alone} case(s) that only one side ran are left out.")
    return found
