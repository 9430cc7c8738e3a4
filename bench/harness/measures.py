"""How runs are counted and averaged."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from statistics import geometric_mean
from typing import TypeVar

from .record import ANSWERED, Run

SHIFT_SECONDS = 0.1
CLOCK_SECONDS = 1e-6
"""The finest time that a solver reports, and the floor of any time that is divided by."""

Item = TypeVar("Item")
Label = TypeVar("Label")


def grouped(items: Iterable[Item], label: Callable[[Item], Label]) -> dict[Label, list[Item]]:
    groups = defaultdict(list)
    for item in items:
        groups[label(item)].append(item)
    return dict(groups)


def proven(run: Run) -> bool:
    """A proof that came in the grace period is too late to count."""
    return run.status == "optimal" and (run.seconds or 0) <= run.limits.seconds


def charged_seconds(run: Run) -> float:
    return max(run.seconds or 0, CLOCK_SECONDS) if proven(run) else run.limits.seconds


def weight(run: Run) -> float:
    """A run with no valid answer has the empty set."""
    return run.weight if run.status in ANSWERED and run.weight is not None else 0


def bound(run: Run) -> float:
    """A run with no valid answer has the number of vertices."""
    return run.bound if run.status in ANSWERED and run.bound is not None else run.graph.vertices


def gap(run: Run) -> float:
    return 1 - weight(run) / bound(run) if bound(run) else 0


def mean_seconds(runs: Iterable[Run]) -> float:
    """The shifted geometric mean, in which neither the shortest runs nor the longest decide."""
    return geometric_mean(charged_seconds(run) + SHIFT_SECONDS for run in runs) - SHIFT_SECONDS


def fit_exponential(points: list[tuple[float, float]]) -> float | None:
    """The b of a least-squares fit of log y to log(c b^x), if there are three different x."""
    if len({x for x, _ in points}) < 3:
        return None
    middle = sum(x for x, _ in points) / len(points)
    return math.exp(sum((x - middle) * math.log(y) for x, y in points) / sum((x - middle) ** 2 for x, _ in points))
